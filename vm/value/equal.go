package value

// Equal compares the possibly infinite trees that two values unfold to. It
// follows Adams and Dybvig, "Efficient Nondestructive Equality Checking for
// Trees and Graphs" (2008): long runs that remember nothing alternate with short
// runs that merge the objects compared into classes, and skip two objects that
// are in one class already. A short run ends only after several merges in a row,
// and merges are finite, so the comparison ends on any graph.

import (
	"bytes"
	"math"
	"slices"
)

// A Structural is a Native that equal? looks inside.
type Structural interface {
	Native
	// Match returns the parts that must be equal, index by index, for the two
	// objects to be equal, or false if they cannot be. Where pairing the parts
	// up takes a comparison, as with the keys of tables, it uses equal.
	Match(other Native, equal func(a, b Value) bool) (mine, theirs []Value, ok bool)
	// Digest returns a hash of what the object holds directly, and the parts
	// that are still to be hashed. Equal objects give equal results.
	Digest() (hash uint64, parts []Value)
}

// An Equality is a struct type's own definition of equal?. It is comparable, and subtypes inherit it.
type Equality interface {
	Equal(a, b Value) bool
	Hash(v Value) uint64
}

// Eqv is eqv?.
func Eqv(a, b Value) bool { return a == b || a.p != nil && b.p != nil && sameNumber(a, b) }

func sameNumber(a, b Value) bool {
	if a.Kind() != b.Kind() {
		return false
	}
	switch a.Kind() {
	case KindFlonum:
		return math.IsNaN(a.Flonum()) && math.IsNaN(b.Flonum())
	case KindBignum:
		return a.AsBignum().Int.Cmp(b.AsBignum().Int) == 0
	case KindRatnum:
		return a.AsRatnum().Rat.Cmp(b.AsRatnum().Rat) == 0
	case KindComplex:
		x, y := a.AsComplex(), b.AsComplex()
		return Eqv(x.Re, y.Re) && Eqv(x.Im, y.Im)
	}
	return false
}

// Equal is equal?.
func Equal(a, b Value) bool {
	switch {
	case a == b:
		return true
	case a.hasParts():
		return equalGraphs(a, b, 0)
	}
	return equalAtoms(a, b)
}

func (v Value) hasParts() bool { return v.p != nil && v.p.kind >= KindPair && v.p.kind <= KindNative }

func equalAtoms(a, b Value) bool {
	switch a.Kind() {
	case KindString:
		return b.Kind() == KindString && a.AsString().Equal(b.AsString())
	case KindBytes:
		return b.Kind() == KindBytes && bytes.Equal(a.AsBytes().Data, b.AsBytes().Data)
	}
	return Eqv(a.bare(), b.bare())
}

const (
	forgetfulRun = 2000   // objects compared between two runs of merges
	mergingRun   = 20     // merges in a row that end such a run
	maxKeyDepth  = 10_000 // of tables within the keys of tables, which recurse in Go
)

type couple struct{ a, b Value }

func equalGraphs(a, b Value, keyDepth int) bool {
	var room [16]couple
	pending := append(room[:0], couple{a, b})
	var classes partition
	fuel := forgetfulRun // counts merges once it is negative
	for len(pending) > 0 {
		a, b := pending[len(pending)-1].a, pending[len(pending)-1].b
		pending = pending[:len(pending)-1]
		if a.Kind() != b.Kind() {
			return false
		}
		if fuel <= 0 {
			if !classes.merge(a.p, b.p) {
				fuel = 0
				continue
			}
			if fuel--; fuel == -mergingRun {
				fuel = forgetfulRun
			}
		}
		var left, right [2]Value
		var xs, ys []Value
		switch a.Kind() {
		case KindPair:
			p, q := a.AsPair(), b.AsPair()
			left, right = [2]Value{p.Car, p.Cdr}, [2]Value{q.Car, q.Cdr}
			xs, ys = left[:], right[:]
		case KindBox:
			left[0], right[0] = a.AsBox().Item, b.AsBox().Item
			xs, ys = left[:1], right[:1]
		case KindVariant:
			v, w := a.AsVariant(), b.AsVariant()
			left, right = [2]Value{v.Label.Value(), v.Payload}, [2]Value{w.Label.Value(), w.Payload}
			xs, ys = left[:], right[:]
		default:
			var ok bool
			if xs, ys, ok = matchParts(a, b, keyDepth); !ok || len(xs) != len(ys) {
				return false
			}
		}
		if fuel > 0 {
			fuel = max(0, fuel-len(xs))
		}
		for i, x := range slices.Backward(xs) {
			switch y := ys[i]; {
			case x == y:
			case x.hasParts():
				pending = append(pending, couple{x, y})
			case !equalAtoms(x, y):
				return false
			}
		}
	}
	return true
}

// matchParts is Structural.Match for two vectors, records, structs or Natives.
func matchParts(a, b Value, keyDepth int) (xs, ys []Value, ok bool) {
	switch a.Kind() {
	case KindVector:
		return a.AsVector().Items, b.AsVector().Items, true
	case KindRecord:
		r, s := a.AsRecord(), b.AsRecord()
		return r.Fields(), s.Fields(), r.Shape.Plain == s.Shape.Plain
	case KindStruct:
		s, t := a.AsStruct(), b.AsStruct()
		if own := s.Type.Equality; own != nil {
			return nil, nil, own == t.Type.Equality && own.Equal(a, b)
		}
		return s.Fields(), t.Fields(), s.Type.Same(t.Type) && s.Type.Transparent
	}
	s, ok := Unwrap[Structural](a)
	if !ok {
		return nil, nil, false
	}
	if keyDepth > maxKeyDepth {
		Throw(FaultLimit, "tables are nested in each other's keys above the limit of 10000 levels")
	}
	other, _ := Unwrap[Native](b)
	return s.Match(other, func(a, b Value) bool {
		if a == b || !a.hasParts() {
			return Equal(a, b)
		}
		return equalGraphs(a, b, keyDepth+1)
	})
}

// A partition is a union-find forest. An object that it lacks is a root.
type partition struct{ parent map[*Header]*Header }

func (p *partition) find(h *Header) *Header {
	root := h
	for p.parent[root] != nil {
		root = p.parent[root]
	}
	for h != root {
		next := p.parent[h]
		p.parent[h], h = root, next
	}
	return root
}

// merge joins the classes of a and b, and reports whether they were apart.
func (p *partition) merge(a, b *Header) bool {
	if a, b = p.find(a), p.find(b); a == b {
		return false
	}
	if p.parent == nil {
		p.parent = make(map[*Header]*Header)
	}
	p.parent[a] = b
	return true
}
