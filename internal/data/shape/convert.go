package shape

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/tscheme/tscheme/internal/data/json"
	"github.com/tscheme/tscheme/internal/data/spelling"
	"github.com/tscheme/tscheme/vm/number"
	"github.com/tscheme/tscheme/vm/value"
)

// A misfit is a value that is not of the shape wanted. Its path grows as it is returned outwards.
type misfit struct {
	wanted *Shape
	found  string
	hint   string
	at     int      // an offset into JSON, or a line of XML
	steps  []string // innermost first
}

func (m *misfit) within(step string) *misfit {
	m.steps = append(m.steps, step)
	return m
}

func (m *misfit) withinItem(i int) *misfit { return m.within("[" + strconv.Itoa(i) + "]") }

func (m *misfit) withinField(f *field) *misfit {
	switch plain := func(r rune) bool { return r > ' ' && !strings.ContainsRune(`.[]"`, r) }; {
	case f.role == value.RoleText:
		return m
	case f.role == value.RoleAttribute:
		return m.within(".@" + f.source)
	case f.source == "" || strings.TrimFunc(f.source, plain) != "":
		return m.within("[" + strconv.Quote(f.source) + "]")
	}
	return m.within("." + f.source)
}

func (m *misfit) error(file string, line int) *Error {
	const mostSteps = 40
	slices.Reverse(m.steps)
	if n := len(m.steps); n > mostSteps {
		m.steps = slices.Replace(m.steps, mostSteps/2, n-mostSteps/2, "...")
	}
	message := "expected " + m.wanted.describe() + ", found " + m.found
	if m.wanted.members() == 0 {
		m.hint = "add a sample that has a value here, or use #:override"
	}
	if m.hint != "" {
		message += "; " + m.hint
	}
	return &Error{file, line, "$" + strings.Join(m.steps, ""), message}
}

// describe words a shape of at most one member; one of more takes everything.
func (s *Shape) describe() string {
	switch {
	case s.record != nil:
		return "a record"
	case s.element != nil:
		return "a list"
	case s.members() == 0:
		return "no value"
	case s.number == integer || s.number == exact:
		return "an " + (&Shape{number: s.number}).datum(nil).AsSymbol().Name
	}
	return "a " + (&Shape{boolean: s.boolean, number: s.number, text: s.text}).datum(nil).AsSymbol().Name
}

func quoted(text string) string {
	if utf8.RuneCountInString(text) > 40 {
		return fmt.Sprintf("%.40q...", text)
	}
	return strconv.Quote(text)
}

// plainNumber reads a number as programs write it, with no separator of thousands.
func plainNumber(text string) (spelling.Number, bool) {
	if strings.Trim(text, "0123456789+-.eE") != "" {
		return spelling.Number{}, false
	}
	return spelling.ParseNumber(text, spelling.Point)
}

// fromNumber converts a number in plain spelling.
func (s *Shape) fromNumber(text []byte, isInteger bool) (value.Value, bool) {
	switch {
	case s.number == float:
		return json.Float(text), true
	case s.number != none && isInteger:
		return json.Integer(text), true
	case s.number == exact:
		n, err := number.ParseLiteral("#e"+string(text), 10)
		return n, err == nil
	}
	if whole, ok := spelling.Whole(string(text)); ok && s.number == integer {
		return json.Integer([]byte(whole)), true
	}
	return value.False, false
}

// fromText converts a string, or the text of an element. It is spelled if it may stand for a number or a boolean.
func (s *Shape) fromText(text string, spelled bool) (value.Value, *misfit) {
	if s.text == str {
		return value.Text(text), nil
	}
	trimmed, hint := strings.TrimSpace(text), ""
	switch {
	case s.text == date:
		d, ok, doubtful := s.readDate(trimmed)
		if doubtful {
			hint = twoReadings(trimmed)
		} else if ok {
			return NewDate(d), nil
		}
	case spelled && s.boolean:
		if b, ok := spelling.ParseBoolean(trimmed); ok {
			return value.Bool(b), nil
		}
	case spelled:
		if n, ok := plainNumber(trimmed); ok {
			if v, ok := s.fromNumber([]byte(n.Text), n.Integer); ok {
				return v, nil
			}
		}
	}
	if spelled && trimmed == "" && s.optional {
		return value.Missing, nil
	}
	return value.False, &misfit{wanted: s, found: quoted(text), hint: hint}
}

// readDate takes a date of either order if the samples settled none, as long as it has only one reading.
func (s *Shape) readDate(text string) (d spelling.Date, ok, doubtful bool) {
	if s.format != nil {
		d, ok = spelling.ParseDate(text, *s.format)
		return d, ok, false
	}
	d, ok = spelling.ParseDate(text, spelling.DateFormat{Order: spelling.DayFirst})
	if other, also := spelling.ParseDate(text, spelling.DateFormat{Order: spelling.MonthFirst}); also {
		return other, true, ok && d != other
	}
	return d, ok, false
}

// blank makes a record whose fields are all Undefined.
func (r *record) blank() *value.Record {
	made := value.NewRecord(r.layout)
	slots := made.Fields()
	for i := range slots {
		slots[i] = value.Undefined
	}
	return made
}

// complete fills the fields that are still Undefined, if they may be absent.
func (r *record) complete(made *value.Record, at int) (value.Value, *misfit) {
	slots := made.Fields()
	for i, slot := range r.layout.Order {
		if f := r.fields[i]; slots[slot].IsUndefined() {
			var ok bool
			if slots[slot], ok = f.shape.absent(); !ok {
				return value.False, (&misfit{wanted: f.shape, found: "no such field", at: at}).withinField(f)
			}
		}
	}
	return made.Value(), nil
}
