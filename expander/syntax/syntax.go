// Package syntax holds syntax objects with sets of scopes, and the bindings
// that identifiers resolve to (Flatt, Binding as Sets of Scopes, 2016).
//
// Syntax is immutable to its users. Adding a scope takes constant time: it
// reaches the parts of an object only when they are asked for.
package syntax

import (
	"math"

	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/reader"
	"github.com/tscheme/tscheme/vm/value"
)

// Syntax is a datum with a place and a set of scopes.
type Syntax struct {
	Span    source.Span
	Shape   reader.Shape
	Bracket byte
	// verbatim marks a compound that was made from Datum, with no syntax inside.
	// Quoting it gives that very object back, as callers of eval expect.
	verbatim bool
	size     int32
	Datum    value.Value // of an Atom; for a Hash, the symbol that says which kind

	// Origin is the part of a template that it was made from, if Span is that of the macro's use instead.
	Origin *Syntax

	properties *property
	scopes     *set
	raw        *reader.Syntax // if set, the parts are still the reader's, and all have these scopes
	items      []*Syntax
	tail       *Syntax
	pending    *change // not yet applied to items and tail
}

// Wrap gives what the reader made the scopes of context, which may be nil.
func Wrap(context *Syntax, forms []*reader.Syntax) []*Syntax {
	list := Atom(context, source.Span{}, value.Null)
	list.raw = &reader.Syntax{Items: forms}
	return list.Items()
}

func wrap(r *reader.Syntax, scopes *set) Syntax {
	s := Syntax{Span: r.Span, Shape: r.Shape, Bracket: r.Bracket, size: 1, Datum: r.Datum, scopes: scopes}
	if r.Shape != reader.Atom {
		s.raw = r
	}
	return s
}

// Atom makes an atom with the scopes of context, which may be nil.
func Atom(context *Syntax, at source.Span, datum value.Value) *Syntax {
	s := &Syntax{Span: at, size: 1, Datum: datum}
	if context != nil {
		s.scopes = context.scopes
	}
	return s
}

// Identifier makes an identifier with the scopes and place of context.
func Identifier(context *Syntax, name string) *Syntax {
	return Atom(context, context.Span, value.Intern(name).Value())
}

// List makes a list with the scopes and place of context.
func List(context *Syntax, items ...*Syntax) *Syntax {
	s := &Syntax{Span: context.Span, Shape: reader.List, Bracket: '(', scopes: context.scopes}
	return s.fill(items, nil)
}

// Rebuild makes an object like s with other parts. A tail that is a list is spliced in.
func (s *Syntax) Rebuild(items []*Syntax, tail *Syntax) *Syntax {
	if tail != nil && len(items) == 0 {
		return tail
	}
	t := &Syntax{Span: s.Span, Shape: s.Shape, Bracket: s.Bracket, Datum: s.Datum, Origin: s.Origin, properties: s.properties, scopes: s.scopes}
	return t.fill(items, tail)
}

func (s *Syntax) fill(items []*Syntax, tail *Syntax) *Syntax {
	if tail != nil && tail.Shape == reader.List {
		items, tail = append(items[:len(items):len(items)], tail.Items()...), tail.Tail()
	}
	size := 1
	for _, item := range items {
		size += int(item.size)
	}
	if tail != nil {
		size += int(tail.size)
	}
	s.items, s.tail, s.size = items, tail, int32(min(size, math.MaxInt32))
	return s
}

// MaxSize bounds the Size of what one use of a macro gives.
const MaxSize = 4_000_000

// Size counts the nodes that macros built in s, each as often as it is shared.
func (s *Syntax) Size() int { return int(s.size) }

// Items returns the elements of a compound object. The caller must not change them.
func (s *Syntax) Items() []*Syntax {
	s.force()
	return s.items
}

// Tail returns the end of an improper list, or nil.
func (s *Syntax) Tail() *Syntax {
	s.force()
	return s.tail
}

// Drop returns the list s without its first n items.
func (s *Syntax) Drop(n int) *Syntax {
	rest := s.Rebuild(s.Items()[n:], s.Tail())
	if n > 0 && n < len(s.items) && s.Span.Contains(s.items[n].Span) {
		rest.Span.Start = s.items[n].Span.Start
	}
	return rest
}

func (s *Syntax) force() {
	switch {
	case s.raw != nil:
		parts := make([]Syntax, len(s.raw.Items))
		s.items = make([]*Syntax, len(parts))
		for i, r := range s.raw.Items {
			parts[i] = wrap(r, s.scopes)
			s.items[i] = &parts[i]
		}
		if s.raw.Tail != nil {
			tail := wrap(s.raw.Tail, s.scopes)
			s.tail = &tail
		}
		s.raw = nil
	case s.pending != nil:
		s.items = changeAll(s.items, s.pending)
		if s.tail != nil {
			s.tail = s.tail.changed(s.pending)
		}
		s.pending = nil
	}
}

func (s *Syntax) undergo(c *change) {
	s.scopes = c.apply(s.scopes)
	if len(s.items) > 0 {
		s.pending = compose(s.pending, c)
	}
}

func (s *Syntax) changed(c *change) *Syntax {
	t := *s
	t.undergo(c)
	return &t
}

func changeAll(items []*Syntax, c *change) []*Syntax {
	parts, changed := make([]Syntax, len(items)), make([]*Syntax, len(items))
	for i, item := range items {
		parts[i] = *item
		parts[i].undergo(c)
		changed[i] = &parts[i]
	}
	return changed
}

// Add returns s with sc added throughout.
func (s *Syntax) Add(sc *Scope) *Syntax {
	if len(s.items) > 0 {
		return s.changed(&change{op: opAdd, scope: sc})
	}
	t := *s // nothing is left pending, so no change need be allocated
	if !t.scopes.has(sc) {
		t.scopes = t.scopes.flip(sc)
	}
	return &t
}

// AddAll adds sc to each of items.
func AddAll(items []*Syntax, sc *Scope) []*Syntax {
	return changeAll(items, &change{op: opAdd, scope: sc})
}

// Remove returns s with sc removed throughout.
func (s *Syntax) Remove(sc *Scope) *Syntax { return s.changed(&change{op: opRemove, scope: sc}) }

// Flip adds sc where it is absent from s, and removes it where it is present.
func (s *Syntax) Flip(sc *Scope) *Syntax { return s.changed(&change{op: opFlip, scope: sc}) }

// Prune removes throughout s the scopes of one kind that were made after the given time.
func (s *Syntax) Prune(kind Kind, after Age) *Syntax {
	return s.changed(&change{op: opPrune, kind: kind, after: after})
}

// At returns s at another place.
func (s *Syntax) At(span source.Span) *Syntax {
	t := *s
	t.Span = span
	return &t
}

// Symbol returns the symbol of an identifier, or nil.
func (s *Syntax) Symbol() *value.Symbol {
	if s.Shape != reader.Atom {
		return nil
	}
	return s.Datum.AsSymbol()
}

// Keyword returns the keyword that s is, or nil.
func (s *Syntax) Keyword() *value.Symbol {
	if s.Shape != reader.Atom {
		return nil
	}
	return s.Datum.AsKeyword()
}

// IsIdentifier reports whether s is a symbol.
func (s *Syntax) IsIdentifier() bool { return s.Symbol() != nil }

// IsList reports whether s is a proper list.
func (s *Syntax) IsList() bool { return s.Shape == reader.List && s.Tail() == nil }

// Name returns the spelling of an identifier, or "" for other syntax.
func (s *Syntax) Name() string {
	if symbol := s.Symbol(); symbol != nil {
		return symbol.Name
	}
	return ""
}

// KeywordName returns the spelling of a keyword without its "#:", or "" for other syntax.
func (s *Syntax) KeywordName() string {
	if keyword := s.Keyword(); keyword != nil {
		return keyword.Name
	}
	return ""
}

// Text returns the contents of a string literal.
func (s *Syntax) Text() (string, bool) {
	if text := s.Datum.AsString(); text != nil && s.Shape == reader.Atom {
		return text.String(), true
	}
	return "", false
}

// Head returns the identifier that the list s starts with, or nil.
func (s *Syntax) Head() *Syntax {
	if s.Shape != reader.List {
		return nil
	}
	if items := s.Items(); len(items) > 0 && items[0].IsIdentifier() {
		return items[0]
	}
	return nil
}

// An Error is a complaint about a piece of syntax.
type Error struct {
	At      *Syntax
	Message string
}

func (e *Error) Error() string { return e.Message }
