package json

import (
	"fmt"
	"math"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/tscheme/tscheme/vm/number"
	"github.com/tscheme/tscheme/vm/table"
	"github.com/tscheme/tscheme/vm/value"
)

// A Writer makes JSON text. It throws a Fault at a value that JSON cannot hold.
type Writer struct {
	Null   value.Value // the value that stands for null
	ASCII  bool        // escape every other character
	Indent int         // spaces for each level; with 0, everything is on one line
	// Other, if not nil, admits records, and converts any other value that is no jsexpr, or returns it as it is.
	Other func(value.Value) value.Value

	text []byte
}

// String returns the text of v.
func (w Writer) String(v value.Value) string {
	w.write(v, 0)
	return string(w.text)
}

type member struct {
	name string
	v    value.Value
}

func (w *Writer) write(v value.Value, depth int) {
	if depth > MaxDepth {
		value.Throw(value.FaultContract, fmt.Sprintf("the value has a cycle, or is nested above the limit of %d levels", MaxDepth))
	}
	value.CheckLength(len(w.text))
	switch {
	case v == w.Null:
		w.text = append(w.text, "null"...)
	case v.Is(value.KindBoolean):
		w.text = fmt.Append(w.text, v.IsTrue())
	case number.IsExactInteger(v), v.IsFlonum() && !math.IsInf(v.Flonum(), 0) && !math.IsNaN(v.Flonum()):
		w.text = append(w.text, number.Format(v, 10)...)
	case v.Is(value.KindString):
		w.quote(v.AsString().String())
	default:
		if members, brackets := w.parts(v); brackets != "" {
			w.compound(members, brackets, depth)
		} else if converted := w.convert(v); converted != v {
			w.write(converted, depth)
		} else {
			value.Throw(value.FaultContract, "JSON cannot hold the value", v)
		}
	}
}

func (w *Writer) convert(v value.Value) value.Value {
	if w.Other == nil {
		return v
	}
	return w.Other(v)
}

// parts returns the members of a list, table or record, and its brackets. For any other value those are empty.
func (w *Writer) parts(v value.Value) (members []member, brackets string) {
	if items, ok := value.ListItems(v); ok {
		for _, item := range items {
			members = append(members, member{v: item})
		}
		return members, "[]"
	}
	if r := v.AsRecord(); r != nil && w.Other != nil {
		for _, i := range r.Shape.Order {
			members = append(members, member{r.Shape.Fields[i].Name(), r.Fields()[i]})
		}
		return members, "{}"
	}
	t, ok := value.Unwrap[table.Table](v)
	if !ok {
		return nil, ""
	}
	for key, item := range table.Sorted(t) {
		if s := key.AsSymbol(); s != nil {
			members = append(members, member{s.Name, item})
		} else if s := key.AsString(); s != nil && w.Other != nil {
			members = append(members, member{s.String(), item})
		} else {
			value.Throw(value.FaultContract, "JSON cannot hold the key", key)
		}
	}
	return members, "{}"
}

func (w *Writer) compound(members []member, brackets string, depth int) {
	w.text = append(w.text, brackets[0])
	for i, m := range members {
		if i > 0 {
			w.text = append(w.text, ',')
		}
		if w.newline(depth + 1); brackets == "{}" {
			w.quote(m.name)
			w.text = append(w.text, ": "[:min(2, 1+w.Indent)]...)
		}
		w.write(m.v, depth+1)
	}
	if len(members) > 0 {
		w.newline(depth)
	}
	w.text = append(w.text, brackets[1])
}

func (w *Writer) newline(depth int) {
	if w.Indent > 0 {
		w.text = append(append(w.text, '\n'), strings.Repeat(" ", depth*w.Indent)...)
	}
}

func (w *Writer) quote(text string) {
	w.text = append(w.text, '"')
	for _, r := range text {
		switch i := strings.IndexRune(escaped, r); {
		case i >= 0 && r != '/':
			w.text = append(w.text, '\\', escapeLetters[i])
		case r < ' ' || r == '\x7f' || w.ASCII && r >= utf8.RuneSelf:
			for _, unit := range utf16.AppendRune(nil, r) {
				w.text = fmt.Appendf(w.text, `\u%04x`, unit)
			}
		default:
			w.text = utf8.AppendRune(w.text, r)
		}
	}
	w.text = append(w.text, '"')
}
