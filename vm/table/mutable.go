package table

import (
	"iter"
	"math/bits"
	"slices"

	"github.com/tscheme/tscheme/vm/value"
)

// A Mutable is a hash table that iterates in order of insertion. Its entries lie
// in that order, and an index with linear probing leads to them.
type Mutable struct {
	guard       value.TableGuard
	equivalence Equivalence
	weak        bool
	custom      value.Equality // replaces the equivalence, if not nil
	shift       uint8          // a hash's home slot is its bits above these
	entries     []entry        // a removed one has the key Undefined
	slots       []slot         // a power of two of them, at most half in use
	live        int
	oldest      int // no live entry comes before it
	changes     int // counts insertions and removals
}

// A slot holds a key's hash and its entry's position plus one. The zero slot is free.
type slot struct{ hash, place uint32 }

// NewMutable makes an empty table.
func NewMutable(e Equivalence) *Mutable { return &Mutable{equivalence: e} }

// NewWeak makes an empty table of the class of Racket's weak ones. It holds its keys all the same.
func NewWeak(e Equivalence) *Mutable { return &Mutable{equivalence: e, weak: true} }

// NewCustom makes an empty table that compares and hashes keys by e.
func NewCustom(e value.Equality) *Mutable { return &Mutable{custom: e} }

// Class implements value.Native.
func (t *Mutable) Class() string {
	if t.weak {
		return "Weak-HashTable"
	}
	return "Mutable-HashTable"
}

func (t *Mutable) Equivalence() Equivalence { return t.equivalence }
func (t *Mutable) Weak() bool               { return t.weak }
func (t *Mutable) Len() int                 { return t.live }

// Custom returns what NewCustom was given, or nil.
func (t *Mutable) Custom() value.Equality { return t.custom }

// hash spreads a key's hash over the high bits, by Fibonacci hashing.
func (t *Mutable) hash(key value.Value) uint32 {
	var h uint64
	if t.custom != nil {
		h = t.custom.Hash(key)
	} else {
		h = t.equivalence.hash(key)
	}
	return uint32(h * 0x9e3779b97f4a7c15 >> 32)
}

// find returns the slot of key and its entry, or the free slot where it would go and nil.
func (t *Mutable) find(key value.Value, hash uint32, equal comparison) (int, *entry) {
	if t.slots == nil {
		return 0, nil
	}
	for i := int(hash >> t.shift); ; i = (i + 1) & (len(t.slots) - 1) {
		s := t.slots[i]
		if s.place == 0 {
			return i, nil
		}
		if s.hash == hash {
			if e := &t.entries[s.place-1]; e.key == key || t.same(key, e.key, equal) {
				return i, e
			}
		}
	}
}

// same may run Scheme code, which must leave the index as find saw it.
func (t *Mutable) same(a, b value.Value, equal comparison) (same bool) {
	before := t.changes
	if t.custom != nil {
		same = t.custom.Equal(a, b)
	} else {
		same = t.equivalence.comparison(equal)(a, b)
	}
	if t.changes != before {
		value.Throw(value.FaultContract, "the hash table was changed while its keys were being compared")
	}
	return same
}

func (t *Mutable) lookup(key value.Value, equal comparison) *entry {
	_, e := t.find(key, t.hash(key), equal)
	return e
}

func (t *Mutable) Get(key value.Value) (value.Value, bool) {
	_, e := t.find(key, t.hash(key), value.Equal)
	return e.valueIfAny()
}

// Find is Get for a table that may have its own equivalence, which typed code
// may have written: the key must pass the guard as for a removal.
func (t *Mutable) Find(c value.Caller, key value.Value) (value.Value, bool) {
	if t.custom != nil && t.guard != nil {
		key, _ = t.guard.AdmitEntry(c, key, value.Undefined)
	}
	return t.Get(key)
}

func (t *Mutable) Key(key value.Value) (value.Value, bool) {
	return t.lookup(key, value.Equal).keyIfAny()
}

// Set maps key to v, once both have passed the guard. A machine is charged for the growth.
func (t *Mutable) Set(c value.Caller, key, v value.Value) {
	if t.guard != nil {
		key, v = t.guard.AdmitEntry(c, key, v)
	}
	room := cap(t.entries)
	if t.Put(key, v); cap(t.entries) > room {
		if m, ok := c.(interface{ Charge(bytes int) }); ok {
			m.Charge(cap(t.entries) * bytesPerEntry)
		}
	}
}

const bytesPerEntry = 48 // with its two slots

// Remove takes out the entry for key, if there is one and the guard allows it.
func (t *Mutable) Remove(c value.Caller, key value.Value) {
	if t.guard != nil {
		key, _ = t.guard.AdmitEntry(c, key, value.Undefined)
	}
	t.remove(key)
}

// Clear takes out every entry, if the guard allows it.
func (t *Mutable) Clear(c value.Caller) {
	if t.guard != nil {
		t.guard.AdmitEntry(c, value.Undefined, value.Undefined)
	}
	t.clear()
}

// Put maps key to v, whatever the guard.
func (t *Mutable) Put(key, v value.Value) {
	hash := t.hash(key)
	i, e := t.find(key, hash, value.Equal)
	if e != nil {
		e.value = v
		return
	}
	if len(t.entries) >= len(t.slots)/2 {
		t.rebuild()
		i = t.freeSlot(hash)
	}
	t.entries = append(t.entries, entry{key, v})
	t.slots[i] = slot{hash, uint32(len(t.entries))}
	t.live++
	t.changes++
}

func (t *Mutable) freeSlot(hash uint32) int {
	i := int(hash >> t.shift)
	for t.slots[i].place != 0 {
		i = (i + 1) & (len(t.slots) - 1)
	}
	return i
}

// rebuild drops the removed entries, and leaves room for at least half as many again as remain.
func (t *Mutable) rebuild() {
	value.CheckLength(4 * t.live)
	width := max(3, bits.Len(uint(3*t.live)))
	entries := make([]entry, 0, 1<<width/2)
	var places []uint32
	if t.live == len(t.entries) {
		entries = append(entries, t.entries...)
	} else {
		places = make([]uint32, len(t.entries))
		for i, e := range t.entries {
			if !e.key.IsUndefined() {
				entries = append(entries, e)
				places[i] = uint32(len(entries))
			}
		}
	}
	old := t.slots
	t.entries, t.slots, t.shift, t.oldest = entries, make([]slot, 1<<width), uint8(32-width), 0
	for _, s := range old {
		if s.place != 0 {
			if places != nil {
				s.place = places[s.place-1]
			}
			t.slots[t.freeSlot(s.hash)] = s
		}
	}
}

func (t *Mutable) remove(key value.Value) {
	hole, e := t.find(key, t.hash(key), value.Equal)
	if e == nil {
		return
	}
	*e = entry{key: value.Undefined}
	t.live--
	t.changes++
	for t.oldest < len(t.entries) && t.entries[t.oldest].key.IsUndefined() {
		t.oldest++
	}
	// Move back each later slot of the run whose home is not after the hole (Knuth's algorithm R).
	mask := len(t.slots) - 1
	for i := (hole + 1) & mask; t.slots[i].place != 0; i = (i + 1) & mask {
		if home := int(t.slots[i].hash >> t.shift); (i-home)&mask >= (i-hole)&mask {
			t.slots[hole], hole = t.slots[i], i
		}
	}
	t.slots[hole] = slot{}
}

func (t *Mutable) clear() {
	t.entries, t.slots, t.live, t.oldest = nil, nil, 0, 0
	t.changes++
}

// Copy returns a table of the same entries. It keeps the guard only to protect an equivalence, as Find does.
func (t *Mutable) Copy() *Mutable {
	u := *t
	u.entries, u.slots = slices.Clone(t.entries), slices.Clone(t.slots)
	if u.custom == nil {
		u.guard = nil
	}
	return &u
}

func (t *Mutable) Seek(i int) (position int, key, v value.Value, ok bool) {
	for i = max(i, t.oldest); i < len(t.entries); i++ {
		if e := t.entries[i]; !e.key.IsUndefined() {
			return i, e.key, e.value, true
		}
	}
	return 0, key, v, false
}

// All lets its caller replace the value of a key, or remove one.
func (t *Mutable) All() iter.Seq2[value.Value, value.Value] {
	return func(yield func(key, v value.Value) bool) {
		for i, key, v, ok := t.Seek(0); ok && yield(key, v); {
			i, key, v, ok = t.Seek(i + 1)
		}
	}
}

func (t *Mutable) keyDigest() (sum uint64) {
	for _, s := range t.slots {
		if s.place != 0 {
			sum += value.Mix(0, uint64(s.hash))
		}
	}
	return sum
}

func (t *Mutable) Match(other value.Native, equal func(a, b value.Value) bool) (mine, theirs []value.Value, ok bool) {
	if u, ok := other.(*Mutable); !ok || t.custom != u.custom {
		return nil, nil, false
	}
	return match(t, other, equal)
}

func (t *Mutable) Digest() (uint64, []value.Value) { return digest(t), nil }
func (t *Mutable) Layout(bool) value.Layout        { return layout(t) }

// Empty returns a table like t, with no entries and no guard.
func (t *Mutable) Empty() *Mutable {
	return &Mutable{weak: t.weak, equivalence: t.equivalence, custom: t.custom}
}
