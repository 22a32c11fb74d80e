package shape

import (
	"fmt"
	"time"

	"github.com/tscheme/tscheme/internal/data/spelling"
	"github.com/tscheme/tscheme/vm/value"
)

// A Date is a value of type Date. Two are equal? if they name the same instant.
type Date spelling.Date

// NewDate makes the value of d.
func NewDate(d spelling.Date) value.Value { return value.Wrap(Date(d)) }

// Class implements value.Native.
func (Date) Class() string { return "Date" }

// DateOf makes the value of an instant, with its zone.
func DateOf(t time.Time) value.Value {
	_, offset := t.Zone()
	return NewDate(spelling.Date{Year: t.Year(), Month: int(t.Month()), Day: t.Day(), Hour: t.Hour(), Minute: t.Minute(),
		Second: t.Second(), Nanosecond: t.Nanosecond(), Offset: offset, HasTime: true, HasOffset: true})
}

// instant returns when d starts, taking it to be in UTC if it has no zone.
func (d Date) instant() time.Time {
	clock := time.Date(d.Year, time.Month(d.Month), d.Day, d.Hour, d.Minute, d.Second, d.Nanosecond, time.UTC)
	return clock.Add(-time.Duration(d.Offset) * time.Second)
}

// Time returns the instant that d starts at, in its own zone or else in UTC.
func (d Date) Time() time.Time {
	if d.Offset == 0 {
		return d.instant()
	}
	return d.instant().In(time.FixedZone("", d.Offset))
}

// Compare orders dates by instant.
func (d Date) Compare(e Date) int { return d.instant().Compare(e.instant()) }

// String is d in ISO 8601, with a time and a zone only if it has them.
func (d Date) String() string {
	layout := "2006-01-02"
	if d.HasTime {
		layout += "T15:04:05.999999999"
	}
	if d.HasOffset {
		layout += "Z07:00"
	}
	return d.Time().Format(layout)
}

// Layout implements value.Printable.
func (d Date) Layout(display bool) value.Layout {
	if display {
		return value.Layout{Open: d.String()}
	}
	return value.Layout{Open: fmt.Sprintf("#<date %s>", d)}
}

// Match implements value.Structural.
func (d Date) Match(other value.Native, _ func(a, b value.Value) bool) (mine, theirs []value.Value, ok bool) {
	e, ok := other.(Date)
	return nil, nil, ok && d.Compare(e) == 0
}

// Digest implements value.Structural.
func (d Date) Digest() (uint64, []value.Value) { return uint64(d.instant().Unix()), nil }
