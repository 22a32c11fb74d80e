// Package table implements hash tables and sets, mutable and persistent.
package table

import (
	"iter"

	"github.com/tscheme/tscheme/vm/value"
)

// An Equivalence says when two keys are the same.
type Equivalence uint8

const (
	Equal Equivalence = iota
	Eqv
	Eq
)

// Suffix is what follows "hash" or "set" in the names of this equivalence's constructors.
func (e Equivalence) Suffix() string { return [...]string{"", "eqv", "eq"}[e] }

func (e Equivalence) hash(key value.Value) uint64 {
	switch {
	case e == Eq || key.IsFixnum():
		return value.HashEq(key)
	case e == Eqv:
		return value.HashEqv(key)
	}
	return value.HashEqual(key)
}

// A comparison tells whether two keys that are not eq? are the same.
type comparison func(a, b value.Value) bool

func (e Equivalence) comparison(equal comparison) comparison {
	switch e {
	case Eq:
		return func(a, b value.Value) bool { return false }
	case Eqv:
		return value.Eqv
	}
	return equal
}

// A Table is a *Mutable or a *Persistent.
type Table interface {
	value.Table
	value.Structural
	value.Printable
	Equivalence() Equivalence
	Len() int
	Get(key value.Value) (v value.Value, ok bool)
	// Key returns the table's own key that is the same as key.
	Key(key value.Value) (own value.Value, ok bool)
	// All yields the entries, in the same order on every run.
	All() iter.Seq2[value.Value, value.Value]
	// Seek returns the first position from i on that holds an entry, and that entry.
	Seek(i int) (position int, key, v value.Value, ok bool)

	lookup(key value.Value, equal comparison) *entry
	keyDigest() uint64
}

type entry struct{ key, value value.Value }

func (e *entry) valueIfAny() (value.Value, bool) {
	if e == nil {
		return value.False, false
	}
	return e.value, true
}

func (e *entry) keyIfAny() (value.Value, bool) {
	if e == nil {
		return value.False, false
	}
	return e.key, true
}

// FromPairs makes an immutable table of alternating keys and values. Of two entries for a key, the later wins.
func FromPairs(e Equivalence, keysAndValues []value.Value) value.Value {
	return value.Wrap(NewPersistent(e).WithAll(keysAndValues))
}

func match(t Table, other value.Native, equal comparison) (mine, theirs []value.Value, ok bool) {
	u, ok := other.(Table)
	if !ok || t.Class() != u.Class() || t.Equivalence() != u.Equivalence() || t.Len() != u.Len() {
		return nil, nil, false
	}
	for key, v := range t.All() {
		e := u.lookup(key, equal)
		if e == nil {
			return nil, nil, false
		}
		if v != e.value {
			mine, theirs = append(mine, v), append(theirs, e.value)
		}
	}
	return mine, theirs, true
}

// digest sums over the entries, because equal tables may differ in order.
func digest(t Table) uint64 {
	sum := t.keyDigest()
	for key, v := range t.All() {
		// Hashing a key with parts again could disagree with the table's equivalence.
		var tag uint64
		if key.IsFixnum() || key.AsSymbol() != nil {
			tag = value.HashEq(key)
		}
		sum += value.Mix(tag, value.HashShallow(v))
	}
	return sum
}

func layout(t Table) value.Layout {
	items := make([]value.Value, 0, 2*t.Len())
	for key, v := range Sorted(t) {
		items = append(items, key, v)
	}
	name := "hash" + t.Equivalence().Suffix()
	return value.Layout{Open: "#" + name + "(", Close: ")", Items: items, Entries: true, Constructor: name, Quotable: true}
}
