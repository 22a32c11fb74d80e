package table

import "github.com/tscheme/tscheme/vm/value"

// A Set is the keys of a table that maps each of them to Void. It is mutable if its table is.
type Set struct{ Members Table }

// IsMutable reports whether the set's table is.
func (s *Set) IsMutable() bool {
	_, ok := s.Members.(*Mutable)
	return ok
}

// Add changes s. If s is immutable, it must be one that no program holds yet.
func (s *Set) Add(c value.Caller, member value.Value) {
	switch t := s.Members.(type) {
	case *Mutable:
		t.Set(c, member, value.Void)
	case *Persistent:
		s.Members = t.With(member, value.Void)
	}
}

// Remove is the converse of Add.
func (s *Set) Remove(c value.Caller, member value.Value) {
	switch t := s.Members.(type) {
	case *Mutable:
		t.Remove(c, member)
	case *Persistent:
		s.Members = t.Without(member)
	}
}

// Class implements value.Native.
func (s *Set) Class() string {
	if s.IsMutable() {
		return "Mutable-Setof"
	}
	return "Setof"
}

// Match implements value.Structural.
func (s *Set) Match(other value.Native, equal func(a, b value.Value) bool) (mine, theirs []value.Value, ok bool) {
	t, ok := other.(*Set)
	if !ok {
		return nil, nil, false
	}
	return s.Members.Match(t.Members, equal)
}

// Digest implements value.Structural.
func (s *Set) Digest() (uint64, []value.Value) { return s.Members.keyDigest(), nil }

// Layout implements value.Printable.
func (s *Set) Layout(bool) value.Layout {
	name := "set" + s.Members.Equivalence().Suffix()
	if t, ok := s.Members.(*Mutable); ok && t.weak {
		name = "weak-" + name
	} else if ok {
		name = "mutable-" + name
	}
	open := "#<" + name + ":"
	if s.Members.Len() > 0 {
		open += " "
	}
	var items []value.Value
	for key := range Sorted(s.Members) {
		items = append(items, key)
	}
	return value.Layout{Open: open, Close: ">", Items: items, Constructor: name}
}
