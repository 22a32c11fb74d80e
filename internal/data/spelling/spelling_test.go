package spelling

import (
	"strings"
	"testing"
)

func TestSpellingsOfOneDay(t *testing.T) {
	day := Date{Year: 2024, Month: 2, Day: 29}
	for _, text := range strings.Split("2024-02-29|2024/2/29|29/02/2024|29.2.2024|29 Feb 2024|29-FEB-2024|February 29, 2024|Feb. 29 2024", "|") {
		if got, ok := ParseDate(text, DateFormat{}); !ok || got != day {
			t.Errorf("%s reads as %+v, %v", text, got, ok)
		}
	}
	for pattern, text := range map[string]string{"MM/dd/yy": "2/29/24", "yy-mm-dd": "24-02-29", "yyyyMMdd": "20240229"} {
		format, _ := ParseDateFormat(pattern)
		if got, ok := ParseDate(text, format); !ok || got != day {
			t.Errorf("%s reads by %s as %+v, %v", text, pattern, got, ok)
		}
	}
}

func TestTimes(t *testing.T) {
	for text, want := range map[string]Date{
		"2024-01-31T09:30:01.5-01:30": {2024, 1, 31, 9, 30, 1, 500_000_000, -5400, true, true},
		"2024-01-31 09:30:00Z":        {2024, 1, 31, 9, 30, 0, 0, 0, true, true},
		"31/01/2024 12:05 AM":         {2024, 1, 31, 0, 5, 0, 0, 0, true, false},
		"31 Jan 2024, 1:05pm +0100":   {2024, 1, 31, 13, 5, 0, 0, 3600, true, true},
	} {
		if got, ok := ParseDate(text, DateFormat{}); !ok || got != want {
			t.Errorf("%s reads as %+v, %v", text, got, ok)
		}
	}
}

func TestWhatIsNoDate(t *testing.T) {
	for _, text := range strings.Split("|2023-02-29|2024-04-31|2024-13-01|1.2.03|20240131|1 2 2024|1/2-2024|May|1 Ma 2024|2024-01-31T24:00|2024-01-31T9|2024-01-31 x|1-2-", "|") {
		if got, ok := ParseDate(text, DateFormat{}); ok {
			t.Errorf("%q reads as %+v", text, got)
		}
	}
}

func TestNumbers(t *testing.T) {
	// Each text maps to its readings with a decimal point and with a decimal comma.
	for text, want := range map[string][2]string{
		"-12": {"-12", "-12"}, "−1e3": {"-1e3", "-1e3"}, "1.5": {"1.5", ""}, ",5": {"", ".5"},
		"1,234": {"1234", "1.234"}, "0.125": {"0.125", ""}, "1,234,567.5": {"1234567.5", ""}, "1.234,5": {"", "1234.5"},
		"1\u00a0234,5": {"", "1234.5"}, "1'234": {"1234", "1234"},
		"": {}, "-": {}, "1.": {}, "1e": {}, "12,34,567": {}, "1 2": {}, "0x10": {}, "1.2.3": {},
	} {
		for mark, want := range want {
			if got, _ := ParseNumber(text, DecimalMark(mark)); got.Text != want {
				t.Errorf("%q reads by mark %d as %q, want %q", text, mark, got.Text, want)
			}
		}
	}
}

func TestEvidence(t *testing.T) {
	var e Evidence
	for _, text := range []string{"2024-01-02", "01/01/2024", "01/02/2024"} {
		e.AddDate(text)
	}
	if _, settled := e.Settled(); settled || e.Ambiguous != "01/02/2024" {
		t.Errorf("with nothing to go on, the evidence is %+v", e)
	}
	e.AddDate("01/13/2024")
	if order, settled := e.Settled(); !settled || DateOrder(order) != MonthFirst {
		t.Errorf("after a 13th, the evidence is %+v", e)
	}
	if e.AddDate("13/01/2024"); e.Possible() {
		t.Errorf("after both orders, the evidence is %+v", e)
	}
}
