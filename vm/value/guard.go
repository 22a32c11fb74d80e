package value

// This file is what values know of contracts: an object remembers the contracts
// that it has passed. Mutable objects keep a Guard, and immutable ones a Stamp.

import "slices"

// A Caller runs a Scheme procedure from Go. The machine is one.
type Caller interface {
	Call(procedure Value, args ...Value) Value
}

// A Guard is the contract that a mutable container keeps once it has crossed a typed boundary.
type Guard interface {
	// Admit returns what to store in place of v, or throws a contract violation.
	// The slot is the index of an element or field, 0 for a box, or one of those below.
	Admit(c Caller, slot int, v Value) Value
}

// The slots of a parameter. Its guard also sees reads, since a value may have
// been bound by parameterize before the parameter crossed.
const (
	SlotWrite = iota // a new value, before the converter
	SlotRead
)

// A TableGuard is the Guard of a mutable hash table or set.
type TableGuard interface {
	// AdmitEntry returns the entry to store, or throws a contract violation.
	// For a removal v is Undefined, and for clearing the table key is too.
	AdmitEntry(c Caller, key, v Value) (Value, Value)
}

// A Table is a hash table or a set, as contracts see it. A set's values are Void.
type Table interface {
	Native
	// Every reports whether in accepts every entry.
	Every(in Inspector) bool
	// Like makes a table of the same class and comparison from alternating keys and values.
	Like(c Caller, entries []Value) Value
	// GuardField returns where a mutable table keeps its guard, and nil for an immutable one.
	GuardField() *TableGuard
	// Store changes a mutable table without asking its guard. Undefined means what it does to AdmitEntry.
	Store(c Caller, key, v Value)
}

// An Inspector checks the entries of a Table. Each node of a persistent table
// keeps a Stamp, so a table that differs from a checked one in one entry costs one path.
type Inspector interface {
	Accepts(key, v Value) bool
	// Skips reports whether a node with this stamp, which may be nil, has passed already.
	Skips(*Stamp) bool
	// Restamp returns the new stamp of a node whose entries have all been accepted.
	Restamp(*Stamp) *Stamp
}

// A Test is the part of a contract that takes a few instructions, so the
// machine can run it in line. Its address stands for the contract in a Stamp.
type Test struct {
	Kinds  uint32      // bit k is set if every value of Kind k passes
	Lo, Hi int64       // the fixnums that pass; none if Lo > Hi
	Struct *StructType // its direct instances pass
	Also   Value       // one more value that passes, such as #f; the zero Value for none
	Frozen bool        // every frozen pair passes
	Twin   *Test       // if set, that of a contract which accepts the same, and stands for this one too
}

// InStamps returns the Test that stands for t in a Stamp.
func (t *Test) InStamps() *Test {
	if t.Twin != nil {
		return t.Twin
	}
	return t
}

// Accepts reports whether v passes as it is. If not, the full contract decides.
func (t *Test) Accepts(v Value) bool {
	if v.p == nil {
		return t.Lo <= v.Fixnum() && v.Fixnum() <= t.Hi
	}
	if t.Kinds>>(v.p.kind&31)&1 != 0 || v.p == t.Also.p {
		return true
	}
	if s := v.AsStruct(); s != nil {
		return s.Type == t.Struct
	}
	p := v.AsPair()
	return p != nil && p.Stamp != nil && (t.Frozen || p.Stamp.Has(t))
}

// A Stamp is the set of contracts that immutable data has passed. Equal
// histories share one Stamp, so stamping allocates nothing.
type Stamp struct {
	// Refuse throws the violation for writing to a pair that bears this stamp.
	Refuse func(c Caller, who string)
	passed []*Test
	next   []*Stamp // each has one more contract, which is its last
}

// Has reports whether s, which may be nil, holds the contract t.
func (s *Stamp) Has(t *Test) bool { return s != nil && slices.Contains(s.passed, t.InStamps()) }

// With returns the stamp that holds t as well.
func (s *Stamp) With(t *Test) *Stamp {
	t = t.InStamps()
	for _, next := range s.next {
		if next.passed[len(s.passed)] == t {
			return next
		}
	}
	if s.Has(t) {
		return s
	}
	next := &Stamp{Refuse: s.Refuse, passed: append(slices.Clip(s.passed), t)}
	s.next = append(s.next, next)
	return next
}

// In any object but a struct, the header's guard field holds a bit for Shared, and then one for each Kind that is let in.

// Shared reports whether untyped code already holds the object unprotected, so
// that hiding it would guard nothing. A struct keeps this in its Guard instead.
func (h *Header) Shared() bool { return h.kind != KindStruct && h.guard&1 != 0 }

// Share marks a pair, container or procedure as Shared.
func (h *Header) Share() {
	if h.kind != KindStruct && h.guard&1 == 0 {
		h.guard |= 1
	}
}

// LetsIn reports whether every value of kind k may be stored in v without asking its Guard.
func (v *Vector) LetsIn(k Kind) bool { return v.guard>>(k+1)&1 != 0 }

// SetGuard gives v a Guard that is known to admit the kinds in a set, as in Test.Kinds.
func (v *Vector) SetGuard(g Guard, kinds uint32) { v.Guard, v.guard = g, v.guard&1|uint16(kinds<<1) }

// MaxMemo is the largest Memo.
const MaxMemo = 1<<15 - 1

// Memo returns the number by which a record or variant, which has no room for
// a Stamp, remembers one. It is 0 at first, and means something only to its engine.
func (h *Header) Memo() int { return int(h.guard >> 1) }

// SetMemo changes the Memo.
func (h *Header) SetMemo(n int) { h.guard = h.guard&1 | uint16(n)<<1 }
