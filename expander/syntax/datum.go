package syntax

import (
	"slices"

	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/reader"
	"github.com/tscheme/tscheme/vm/value"
)

// Class implements value.Native.
func (*Syntax) Class() string { return "Syntaxof" }

// Layout implements value.Printable.
func (s *Syntax) Layout(bool) value.Layout {
	open := "#<syntax "
	if s.Span.Known() {
		open = "#<syntax:" + s.Span.String() + " "
	}
	return value.Layout{Open: open, Items: []value.Value{s.Value()}, Close: ">"}
}

// Value is syntax->datum.
func (s *Syntax) Value() value.Value { return s.strip(false) }

// Open is syntax-e.
func (s *Syntax) Open() value.Value {
	switch s.Shape {
	case reader.Atom:
		return s.Datum
	case reader.Annot, reader.Instant:
		return s.Items()[0].Open()
	}
	return s.Assemble(func(part *Syntax) value.Value { return value.Wrap(part) })
}

// Constant is Value with its strings, vectors and boxes made immutable.
func (s *Syntax) Constant() value.Value { return s.strip(true) }

func (s *Syntax) strip(immutable bool) value.Value {
	v := s.Datum
	if s.Shape != reader.Atom && (immutable || !s.verbatim) {
		v = s.Assemble(func(part *Syntax) value.Value { return part.strip(immutable) })
	}
	if !immutable {
		return v
	}
	switch v.Kind() { // text is copied, since a caller of eval may still own it
	case value.KindString:
		v = value.Text(v.AsString().String())
	case value.KindBytes:
		v = value.NewBytes(slices.Clone(v.AsBytes().Data)).Value()
	case value.KindVector, value.KindBox:
	default:
		return v
	}
	v.Header().Immutable = true
	return v
}

// Assemble makes the list, vector, box or table that the compound s stands for,
// from the values that convert gives for its parts.
func (s *Syntax) Assemble(convert func(*Syntax) value.Value) value.Value {
	if s.Shape == reader.Annot || s.Shape == reader.Instant {
		return convert(s.Items()[0])
	}
	items := make([]value.Value, len(s.Items()))
	for i, item := range s.items {
		items[i] = convert(item)
	}
	switch s.Shape {
	case reader.Vector:
		return value.NewVector(items).Value()
	case reader.Box:
		return value.NewBox(items[0]).Value()
	case reader.Hash:
		table := &reader.Syntax{Shape: reader.Hash, Datum: s.Datum}
		for _, item := range items {
			table.Items = append(table.Items, &reader.Syntax{Datum: item})
		}
		return table.Value()
	}
	if s.tail != nil {
		return value.ListWithTail(items, convert(s.tail))
	}
	return value.List(items...)
}

// FromValue is datum->syntax: the parts of v that are not syntax already get the
// given place and the scopes of context, which may be nil. Data is cut off as an
// atom where it closes a cycle.
func FromValue(context *Syntax, at source.Span, v value.Value) *Syntax {
	c := converter{model: Atom(context, at, value.Void)}
	return c.convert(v)
}

type converter struct {
	model *Syntax
	mixed bool                    // some syntax has been met
	seen  map[value.Value]*Syntax // nil for data that is still being converted
}

func (c *converter) convert(v value.Value) *Syntax {
	if s, ok := value.Unwrap[*Syntax](v); ok {
		c.mixed = true
		return s
	}
	if v.IsNull() {
		return List(c.model)
	}
	s, met := c.seen[v]
	switch {
	case s != nil:
		return s
	case met:
		return c.cut(v)
	case !v.IsPair() && v.AsVector() == nil && v.AsBox() == nil:
		return Atom(c.model, c.model.Span, v)
	case c.seen == nil:
		c.seen = make(map[value.Value]*Syntax)
	}
	c.seen[v] = nil
	s = c.compound(v)
	s.Datum, s.verbatim = v, !c.mixed
	c.seen[v] = s
	return s
}

func (c *converter) cut(v value.Value) *Syntax {
	s := Atom(c.model, c.model.Span, v)
	s.verbatim = true
	return s
}

// ClosesCycle reports whether FromValue has cut data off at s.
func (s *Syntax) ClosesCycle() bool { return s.Shape == reader.Atom && s.verbatim }

func (c *converter) compound(v value.Value) *Syntax {
	var items []*Syntax
	s := List(c.model)
	if box := v.AsBox(); box != nil {
		s.Shape = reader.Box
		return s.fill([]*Syntax{c.convert(box.Item)}, nil)
	}
	if vector := v.AsVector(); vector != nil {
		for _, item := range vector.Items {
			items = append(items, c.convert(item))
		}
		s.Shape = reader.Vector
		return s.fill(items, nil)
	}
	for n, _ := value.ListLength(v); n > 0; n-- {
		items, v = append(items, c.convert(v.AsPair().Car)), v.AsPair().Cdr
	}
	if v.IsPair() { // the list is circular
		return s.fill(items, c.cut(v))
	}
	return s.fill(items, c.convert(v))
}

// A Transformer is a macro that also sees assignments to its name: one that
// calls Procedure, or else one that stands for the identifier Target.
type Transformer struct {
	Procedure value.Value
	Target    *Syntax
}

// Class implements value.Native.
func (*Transformer) Class() string { return "Transformer" }
