// Package spelling reads numbers and dates as people write them in data files.
//
// Some spellings have two readings: 01/02/2024 and 1.234. No function here
// guesses between them. Each takes the convention to read by, and Evidence
// gathers which convention the other values of a column leave possible.
package spelling

import (
	"errors"
	"strconv"
	"strings"
	"time"
)

// A DateOrder says how to read a date that is all digits and does not start with a full year.
type DateOrder uint8

const (
	DayFirst DateOrder = iota
	MonthFirst
	YearFirst
)

// A DateFormat is a convention for dates.
type DateFormat struct {
	Order DateOrder
	// Stated is set when the user gave the format. It admits the spellings that
	// could as well be something else: 01.02.03, and 20240131.
	Stated bool
}

// ParseDateFormat reads a pattern such as dd/MM/yyyy. Only the order of its parts matters.
func ParseDateFormat(pattern string) (DateFormat, error) {
	pattern = strings.ToLower(pattern)
	y, m, d := strings.Index(pattern, "y"), strings.Index(pattern, "m"), strings.Index(pattern, "d")
	switch {
	case 0 <= d && d < m && m < y:
		return DateFormat{DayFirst, true}, nil
	case 0 <= m && m < d && d < y:
		return DateFormat{MonthFirst, true}, nil
	case 0 <= y && y < m && m < d:
		return DateFormat{YearFirst, true}, nil
	}
	return DateFormat{}, errors.New(`expected a date format such as "dd/mm/yyyy", "mm/dd/yyyy" or "yyyy-mm-dd"`)
}

// A Date is a day of the Gregorian calendar, with a time and a zone if the text had them.
type Date struct {
	Year, Month, Day                 int
	Hour, Minute, Second, Nanosecond int
	Offset                           int // in seconds east of UTC
	HasTime, HasOffset               bool
}

// ParseDate reads 2024-01-31, 2024/1/31, 31.01.2024, 1/31/2024, 31 Jan 2024,
// 31-Jan-2024 or January 31st, 2024. A weekday may come first, and a time may follow, as in T09:30:00.5+01:00 or 9:30 PM.
func ParseDate(text string, format DateFormat) (d Date, ok bool) {
	s := scanner{text}
	s.weekday()
	if !s.day(&d, format) || d.Month < 1 || d.Month > 12 || d.Day < 1 || d.Day > daysIn(d.Year, d.Month) {
		return Date{}, false
	}
	if s.rest != "" && !(s.time(&d) && s.zone(&d) && s.rest == "") {
		return Date{}, false
	}
	return d, true
}

func daysIn(year, month int) int {
	if month != 2 {
		return 30 + (month+month/8)%2
	}
	return time.Date(year, time.March, 0, 0, 0, 0, 0, time.UTC).Day()
}

// A scanner consumes rest.
type scanner struct{ rest string }

func isDigit(b byte) bool  { return '0' <= b && b <= '9' }
func isLetter(b byte) bool { return 'a' <= b|0x20 && b|0x20 <= 'z' }

func (s *scanner) run(member func(byte) bool) (taken string) {
	n := 0
	for n < len(s.rest) && member(s.rest[n]) {
		n++
	}
	taken, s.rest = s.rest[:n], s.rest[n:]
	return taken
}

func (s *scanner) accept(prefix string) bool {
	found := len(s.rest) >= len(prefix) && s.rest[0]|0x20 == prefix[0]|0x20 && strings.EqualFold(s.rest[:len(prefix)], prefix)
	if found {
		s.rest = s.rest[len(prefix):]
	}
	return found
}

// number returns the value of the digits if they are as many as asked, and else -1.
func number(digits string, fewest, most int) int {
	n, err := strconv.Atoi(digits)
	if len(digits) < fewest || len(digits) > most || err != nil {
		return -1
	}
	return n
}

func (s *scanner) part() string {
	if digits := s.run(isDigit); digits != "" {
		if len(digits) <= 2 && s.rest != "" && isLetter(s.rest[0]) {
			_ = s.accept("st") || s.accept("nd") || s.accept("rd") || s.accept("th")
		}
		return digits
	}
	return s.run(isLetter)
}

func (s *scanner) separator() string {
	return s.run(func(b byte) bool { return b == '-' || b == '/' || b == '.' || b == ',' || b == ' ' })
}

func (s *scanner) weekday() {
	after := *s
	word := after.run(isLetter)
	for d := time.Sunday; word != "" && d <= time.Saturday; d++ {
		if abbreviates(word, d.String()) && after.separator() != "" {
			*s = after
		}
	}
}

func abbreviates(text, name string) bool {
	return 3 <= len(text) && len(text) <= len(name) && strings.EqualFold(name[:len(text)], text)
}

func (s *scanner) day(d *Date, format DateFormat) bool {
	a := s.part()
	if len(a) == 8 && isDigit(a[0]) && format == (DateFormat{YearFirst, true}) {
		return d.set(a[:4], a[4:6], a[6:], format)
	}
	first, b, second, c := s.separator(), s.part(), s.separator(), s.part()
	if a == "" || b == "" || first == "" || second == "" || len(first) > 2 || len(second) > 2 {
		return false
	}
	named := isLetter(a[0]) || isLetter(b[0])
	switch {
	case !named && (first != second || first[0] == ',' || first == " "):
		return false
	case isLetter(a[0]):
		return d.set(c, a, b, format)
	case len(a) == 4 || format.Order == YearFirst && !named:
		return d.set(a, b, c, format)
	case named || format.Order == DayFirst:
		return d.set(c, b, a, format)
	}
	return d.set(c, a, b, format)
}

func (d *Date) set(year, month, day string, format DateFormat) bool {
	d.Year, d.Month, d.Day = number(year, 4, 4), monthNumber(month), number(day, 1, 2)
	if short := number(year, 2, 2); short >= 0 && format.Stated {
		d.Year = 1969 + (short+31)%100 // as POSIX has it: from 1969 to 2068
	}
	return d.Year >= 0
}

func monthNumber(text string) int {
	if isDigit(text[0]) {
		return number(text, 1, 2)
	}
	for m := time.January; m <= time.December; m++ {
		if abbreviates(text, m.String()) {
			return int(m)
		}
	}
	return -1
}

func (s *scanner) time(d *Date) bool {
	if !s.accept("T") && !s.accept(", ") && !s.accept(" ") {
		return false
	}
	if d.HasTime, d.Hour = true, number(s.run(isDigit), 1, 2); !s.accept(":") {
		return false
	}
	if d.Minute = number(s.run(isDigit), 2, 2); s.accept(":") {
		if d.Second = number(s.run(isDigit), 2, 2); s.accept(".") {
			d.Nanosecond = number((s.run(isDigit) + "000000000")[:9], 9, 9)
		}
	}
	if am := s.accept(" am") || s.accept("am"); am || s.accept(" pm") || s.accept("pm") {
		if d.Hour < 1 || d.Hour > 12 {
			return false
		}
		if d.Hour %= 12; !am {
			d.Hour += 12
		}
	}
	return min(d.Hour, d.Minute, d.Second) >= 0 && d.Hour < 24 && d.Minute < 60 && d.Second <= 60
}

func (s *scanner) zone(d *Date) bool {
	if s.rest == "" {
		return true
	}
	s.accept(" ")
	if d.HasOffset = true; s.accept("Z") || s.accept("UTC") || s.accept("GMT") {
		return true
	}
	west := s.accept("-")
	if !west && !s.accept("+") {
		return false
	}
	digits := s.run(isDigit)
	if s.accept(":") {
		digits += s.run(isDigit)
	} else if len(digits) == 2 {
		digits += "00"
	}
	n := number(digits, 4, 4)
	if d.Offset = n/100*3600 + n%100*60; west {
		d.Offset = -d.Offset
	}
	return 0 <= n && n < 2400 && n%100 < 60
}
