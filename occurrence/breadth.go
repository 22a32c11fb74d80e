package occurrence

// Exact narrowing can cost too much. Each failed (and a b) about the parts of one
// value may double the alternatives in its type, and each clause of a long case
// adds an exception to it. So a type may grow only to a limit, which is higher for
// a variable whose own type is broad. A fact that would take it further is not applied.

import "github.com/tscheme/tscheme/typecheck/types"

const (
	spareBreadth = 12  // alternatives beyond twice those of the variable's own type
	maxLiterals  = 256 // in a set of scalars that is still growing
	lookDepth    = 32
	saturated    = 1 << 20
)

// breadth estimates the alternatives in the normal form of t.
func breadth(t types.Type, depth int) int {
	n := 1
	if depth == 0 {
		return n
	}
	switch t := t.(type) {
	case *types.Union:
		n = 0
		for _, m := range t.Members {
			n += breadth(m, depth-1)
		}
	case *types.Intersection:
		for _, m := range t.Members {
			n = min(n*breadth(m, depth-1), saturated)
		}
	case *types.Pair:
		n = max(breadth(t.Car, depth/2), breadth(t.Cdr, depth-1))
	}
	return min(n, saturated)
}

// tooBroad reports whether n alternatives are more than the type of v may have.
func (env *Env) tooBroad(v *Variable, n int) bool {
	if n <= spareBreadth {
		return false
	}
	if v.breadth == 0 {
		for _, m := range env.u.Members(v.bound) {
			v.breadth += breadth(m, lookDepth)
		}
	}
	return n > spareBreadth+2*v.breadth
}

// Literals counts the values and intervals that t lists one by one, to hold or to leave out.
func Literals(t types.Type) int {
	switch t := t.(type) {
	case *types.Basic:
		return len(t.Exceptions()) + len(t.Intervals())
	case *types.Negation:
		return Literals(t.Of)
	}
	return 0
}

// overgrown reports whether a fact has taken the type of v from before to an after that is past the limits.
func (env *Env) overgrown(v *Variable, before, fact, after types.Type) bool {
	if n := Literals(after); n > maxLiterals && Literals(before) >= maxLiterals && n > Literals(before) {
		return true
	}
	if breadth(fact, lookDepth) == 1 {
		return false
	}
	n := breadth(after, lookDepth)
	return env.tooBroad(v, n) && n > breadth(before, lookDepth) && n > breadth(fact, lookDepth)
}

// tangled reports whether t is a long union of intersections. To ask whether
// that includes a type is to ask whether a formula is a tautology.
func tangled(t types.Type) bool {
	union, ok := t.(*types.Union)
	if !ok {
		return false
	}
	n := 0
	for _, m := range union.Members {
		if _, ok := m.(*types.Intersection); ok {
			n++
		}
	}
	return n > spareBreadth
}
