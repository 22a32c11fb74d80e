package json

import (
	"strconv"

	"github.com/tscheme/tscheme/vm/number"
	"github.com/tscheme/tscheme/vm/table"
	"github.com/tscheme/tscheme/vm/value"
)

// Integer converts the text of an integer, of any length.
func Integer(text []byte) value.Value {
	if len(text) > 18 {
		n, _ := number.Parse(string(text), 10)
		return n
	}
	var n int64
	for _, b := range text {
		if isDigit(b) {
			n = 10*n + int64(b-'0')
		}
	}
	if text[0] == '-' {
		n = -n
	}
	return value.Int(n)
}

// Float converts the text of a number. One that is too large gives an infinity.
func Float(text []byte) value.Value {
	f, _ := strconv.ParseFloat(string(text), 64)
	return value.Float(f)
}

// Value consumes a value as Racket's jsexpr: an array is a list, and an object an immutable table of symbols.
func (s *Scanner) Value(null value.Value) value.Value {
	switch s.Next() {
	case Null:
		s.Null()
		return null
	case Boolean:
		return value.Bool(s.Boolean())
	case Number:
		if text, integer := s.Number(); integer {
			return Integer(text)
		} else {
			return Float(text)
		}
	case String:
		return value.Text(string(s.Text()))
	}
	var items []value.Value
	k := s.Next()
	for more := s.Enter(k); more; more = s.More(k) {
		if k == Object {
			items = append(items, value.Intern(string(s.Key())).Value())
		}
		items = append(items, s.Value(null))
	}
	if k == Object {
		return table.FromPairs(table.Eq, items)
	}
	return value.List(items...)
}
