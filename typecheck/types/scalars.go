package types

import (
	"math/big"
	"slices"
)

// Kinds is a set of classes of values without parts. The exact integers are not
// among them, since they are described by intervals.
type Kinds uint32

// The classes of numbers. A ratio is an exact rational that is not an integer.
// The infinities are among the negative and positive flonums.
const (
	NegativeRatio Kinds = 1 << iota
	PositiveRatio
	NegativeFloat
	NegativeZero
	PositiveZero
	PositiveFloat
	NaN
	ExactImaginary // the real part is the exact 0
	ExactComplex
	FloatComplex

	kindTrue
	kindFalse
	kindNull
	kindVoid
	kindEOF
	kindMissing
	kindChar
	kindString
	kindSymbol
	kindKeyword
	kindBytes

	allKinds = kindBytes<<1 - 1

	Ratios     = NegativeRatio | PositiveRatio
	FloatZeros = NegativeZero | PositiveZero
	Floats     = NegativeFloat | FloatZeros | PositiveFloat | NaN
	Reals      = Ratios | Floats
	NonReals   = ExactImaginary | ExactComplex | FloatComplex
	Numbers    = Reals | NonReals
)

// Scalars is a set of values without parts. It holds the integers of some
// intervals, and of each kind either finitely many values or all but finitely many.
type Scalars struct {
	kinds Kinds
	ints  intervals
	// A value is in the set if its kind is in kinds or it is among the
	// exceptions, but not both. They are in the order of compareLiterals.
	exceptions []literal
}

// NewScalars makes the set of all values of these kinds and in these intervals.
func NewScalars(kinds Kinds, ints ...Interval) Scalars {
	return Scalars{kinds: kinds, ints: tidy(slices.Clone(ints))}
}

func allScalars() Scalars { return integers.with(allKinds) }

// Kinds returns the kinds of which s holds any value.
func (s Scalars) Kinds() Kinds {
	kinds := s.kinds
	for _, l := range s.exceptions {
		kinds |= l.kind
	}
	return kinds
}

// Intervals returns the exact integers of s in ascending order. Do not change the slice.
func (s Scalars) Intervals() []Interval { return s.ints }

// Hull returns the least interval around the exact integers of s, if it has any.
func (s Scalars) Hull() (Interval, bool) {
	if len(s.ints) == 0 {
		return Interval{}, false
	}
	return Interval{s.ints[0].Lo, s.ints[len(s.ints)-1].Hi}, true
}

// IsEmpty reports whether s holds nothing.
func (s Scalars) IsEmpty() bool { return s.kinds == 0 && len(s.ints) == 0 && len(s.exceptions) == 0 }

// Union returns the values in s or t.
func (s Scalars) Union(t Scalars) Scalars {
	return s.combine(t, s.ints.union(t.ints), func(a, b Kinds) Kinds { return a | b })
}

// Intersect returns the values in both s and t.
func (s Scalars) Intersect(t Scalars) Scalars {
	return s.combine(t, s.ints.intersect(t.ints), func(a, b Kinds) Kinds { return a & b })
}

// Minus returns the values in s but not t.
func (s Scalars) Minus(t Scalars) Scalars {
	return s.combine(t, s.ints.minus(t.ints), func(a, b Kinds) Kinds { return a &^ b })
}

// combine applies a bitwise operation to the kinds, and to each exception's own bit.
func (s Scalars) combine(t Scalars, ints intervals, op func(a, b Kinds) Kinds) Scalars {
	out := Scalars{kinds: op(s.kinds, t.kinds), ints: ints}
	a, b := s.exceptions, t.exceptions
	for len(a) > 0 || len(b) > 0 {
		order := len(b) - len(a)
		if len(a) > 0 && len(b) > 0 {
			order = compareLiterals(a[0], b[0])
		}
		var l literal
		inS, inT := s.kinds, t.kinds
		if order <= 0 {
			l, a, inS = a[0], a[1:], ^inS
		}
		if order >= 0 {
			l, b, inT = b[0], b[1:], ^inT
		}
		if (op(inS, inT)^out.kinds)&l.kind != 0 {
			out.exceptions = append(out.exceptions, l)
		}
	}
	return out
}

// Within reports whether t holds all of s.
func (s Scalars) Within(t Scalars) bool {
	if s.kinds&^t.kinds != 0 {
		return false
	}
	for _, i := range s.ints {
		if !t.ints.holds(i) {
			return false
		}
	}
	missing := func(l literal) bool { return s.has(l) && !t.has(l) }
	return !slices.ContainsFunc(s.exceptions, missing) && (s.kinds == 0 || !slices.ContainsFunc(t.exceptions, missing))
}

func (s Scalars) has(l literal) bool {
	_, excepted := slices.BinarySearchFunc(s.exceptions, l, compareLiterals)
	return excepted != (s.kinds&l.kind != 0)
}

// unionOf sorts finite sets together and halves other work, so that a long literal takes n log n steps.
func unionOf(sets []Scalars) Scalars {
	switch len(sets) {
	case 0:
		return Scalars{}
	case 1:
		return sets[0]
	}
	if all(sets, func(s Scalars) bool { return s.kinds == 0 }) {
		var finite Scalars
		for _, s := range sets {
			finite.ints, finite.exceptions = append(finite.ints, s.ints...), append(finite.exceptions, s.exceptions...)
		}
		slices.SortFunc(finite.exceptions, compareLiterals)
		same := func(a, b literal) bool { return compareLiterals(a, b) == 0 }
		return Scalars{ints: tidy(finite.ints), exceptions: slices.CompactFunc(finite.exceptions, same)}
	}
	return unionOf(sets[:len(sets)/2]).Union(unionOf(sets[len(sets)/2:]))
}

// Basic returns the type that holds exactly s.
func (u *Universe) Basic(s Scalars) Type {
	k := newKey('b').int(int(s.kinds)).int(len(s.ints))
	for _, i := range s.ints {
		k = k.end(i.Lo).end(i.Hi)
	}
	for _, l := range s.exceptions {
		k = k.int(int(l.kind)).text(l.key)
	}
	return u.intern(k, func() Type { return &Basic{Scalars: s} })
}

func (k key) end(n *big.Int) key {
	switch {
	case n == nil:
		return append(k, 0)
	case n.IsInt64():
		return append(k, 1).int(int(n.Int64()))
	}
	return append(k, 2).text(n.Text(62))
}

// Range returns the exact integers from lo to hi inclusive. A nil end is unbounded.
func (u *Universe) Range(lo, hi *big.Int) Type { return u.Basic(NewScalars(0, Interval{lo, hi})) }

// Int returns the type whose one value is n.
func (u *Universe) Int(n int) Type {
	point := big.NewInt(int64(n))
	return u.Range(point, point)
}

func (s Scalars) disjoint(t Scalars) bool {
	if s.kinds&t.kinds != 0 || len(s.ints.intersect(t.ints)) > 0 {
		return false
	}
	if len(s.exceptions) > len(t.exceptions) {
		s, t = t, s
	}
	shared := func(l literal) bool { return s.has(l) && t.has(l) }
	return !slices.ContainsFunc(s.exceptions, shared) && (s.kinds == 0 || !slices.ContainsFunc(t.exceptions, shared))
}
