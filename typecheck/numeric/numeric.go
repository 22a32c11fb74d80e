// Package numeric types arithmetic by rules over intervals and sign classes,
// where a table of overloads could only approximate.
//
// A set of numbers is cut into pieces, each of one representation and one sign.
// An operation is defined on pieces, and its result on sets is the union of its
// results on all their pieces. A rule only sharpens the type that a primitive
// declares, so for a case that it does not care about it may answer "any number".
//
// The rules follow package vm/number: an exact 0 annihilates in a product and is
// the identity of a sum, and anything else that meets a flonum becomes one.
package numeric

import (
	"slices"
	"strings"

	"github.com/tscheme/tscheme/typecheck/types"
)

// Rule returns the rule for the primitive with this full name, or nil if it has none.
func Rule(u *types.Universe, name string) *types.Rule {
	r := rules{u}
	result := r.named(strings.TrimPrefix(name, "unsafe-"))
	if result == nil {
		return nil
	}
	return &types.Rule{Name: name, Result: result, Spreads: name == "max" || name == "min"}
}

type rules struct{ u *types.Universe }

type rule = func(args []types.Type, more types.Type) (types.Result, bool)

func (r rules) named(name string) rule {
	switch name {
	case "+", "fx+":
		return r.fold(exactly(0), add)
	case "-", "fx-", "fl-":
		return r.fold(exactly(0), subtract)
	case "*", "fx*":
		return r.fold(exactly(1), multiply)
	case "/", "fl/":
		return r.fold(exactly(1), divide)
	case "fl+":
		return r.fold(types.NewScalars(types.FloatZeros), add)
	case "fl*":
		return r.fold(types.NewScalars(types.PositiveFloat), multiply)
	case "max", "fxmax", "flmax":
		return r.fold(types.Scalars{}, maximum)
	case "min", "fxmin", "flmin":
		return r.fold(types.Scalars{}, minimum)
	case "gcd":
		return r.fold(exactly(0), onIntegers(gcd))
	case "lcm":
		return r.fold(exactly(1), onIntegers(lcm))
	case "bitwise-and", "fxand":
		return r.fold(exactly(-1), onIntegers(bitwiseAnd))
	case "bitwise-ior", "fxior":
		return r.fold(exactly(0), onIntegers(bitwiseOr))
	case "bitwise-xor", "fxxor":
		return r.fold(exactly(0), onIntegers(bitwiseXor))

	case "quotient", "truncate-quotient", "fxquotient":
		return r.binary(onIntegers(quotient))
	case "remainder", "truncate-remainder", "fxremainder":
		return r.binary(onIntegers(remainder))
	case "modulo", "floor-remainder", "fxmodulo":
		return r.binary(onIntegers(modulo))
	case "quotient/remainder", "truncate/":
		return r.binary(onIntegers(quotient), onIntegers(remainder))
	case "floor-quotient":
		return r.binary(onIntegers(floorQuotient))
	case "floor/":
		return r.binary(onIntegers(floorQuotient), onIntegers(modulo))
	case "arithmetic-shift", "fxlshift":
		return r.binary(onIntegers(shift))
	case "fxrshift":
		return r.binary(onIntegers(func(a, b piece) types.Interval { return shift(a, b.negated()) }))
	case "expt":
		return r.binary(power)
	case "expt@r7rs":
		return r.binary(exactPower)
	case "random":
		return r.random

	case "add1":
		return r.unary(func(out *set, a piece) { add(out, a, point(1)) })
	case "sub1":
		return r.unary(func(out *set, a piece) { add(out, a, point(-1)) })
	case "bitwise-not", "fxnot":
		return r.unary(func(out *set, a piece) { add(out, a.negated(), point(-1)) })
	case "abs", "magnitude", "fxabs", "flabs":
		return r.unary(absolute)
	case "sgn":
		return r.unary(signum)
	case "sqr", "square":
		return r.unary(func(out *set, a piece) { multiply(out, a, a) })
	case "sqrt", "sqrt@r7rs":
		return r.unary(squareRoot)
	case "flsqrt":
		return r.unary(floatSquareRoot)
	case "integer-sqrt":
		return r.unary(integerSquareRoot)
	case "exp", "flexp":
		return r.unary(exponential)
	case "atan", "sinh", "tanh":
		return r.unary(increasing)
	case "log", "asin", "acos", "cosh":
		return r.unary(partial)
	case "numerator":
		return r.unary(numerator)
	case "exact", "inexact->exact":
		return r.unary(toExact)
	case "inexact", "exact->inexact", "real->double-flonum", "->fl", "fx->fl":
		return r.unary(toInexact)
	case "real-part", "conjugate":
		return r.unary(sameIfReal)
	case "floor", "flfloor":
		return r.unary(rounding(downwards))
	case "ceiling", "flceiling":
		return r.unary(rounding(upwards))
	case "round", "truncate", "flround", "fltruncate":
		return r.unary(rounding(eitherWay))
	case "exact-floor":
		return r.unary(exactRounding(downwards))
	case "exact-ceiling":
		return r.unary(exactRounding(upwards))
	case "exact-round", "exact-truncate", "fl->fx", "fl->exact-integer":
		return r.unary(exactRounding(eitherWay))

	case "=", "fx=", "fl=":
		return r.comparison(same)
	case "<", "fx<", "fl<":
		return r.comparison(below)
	case "<=", "fx<=", "fl<=":
		return r.comparison(below | same)
	case ">", "fx>", "fl>":
		return r.comparison(above)
	case ">=", "fx>=", "fl>=":
		return r.comparison(above | same)
	case "zero?":
		return r.againstZero(same)
	case "positive?":
		return r.againstZero(above)
	case "negative?":
		return r.againstZero(below)
	}
	return nil
}

type (
	unaryOp  func(out *set, a piece)
	binaryOp func(out *set, a, b piece)
)

func (op binaryOp) over(a, b types.Scalars) types.Scalars {
	var out set
	right := pieces(b)
	for _, x := range pieces(a) {
		for _, y := range right {
			op(&out, x, y)
		}
	}
	return out.scalars()
}

// returns makes the result of these sets. Where one is empty the call always
// raises an error; the rule then declines, so that what follows is still checked.
func (r rules) returns(sets ...types.Scalars) (types.Result, bool) {
	ts := make([]types.Type, len(sets))
	for i, s := range sets {
		ts[i] = r.u.Basic(withoutHoles(s))
	}
	return types.Returns(ts...), !slices.Contains(ts, r.u.Nothing)
}

// withoutHoles forgets what nobody wants to read: that twice an integer is not 1,
// or that a flonum of either sign is not -0.0. That an integer is not 0 is worth keeping.
func withoutHoles(s types.Scalars) types.Scalars {
	if both := types.NegativeFloat | types.PositiveFloat; s.Kinds()&both == both {
		s = s.Union(types.NewScalars(types.Floats))
	}
	if hull, ok := s.Hull(); ok && len(s.Intervals()) > 1 {
		s = s.Union(types.NewScalars(0, hull).Minus(exactly(0)))
	}
	return s
}

func (r rules) unary(op unaryOp) rule {
	return func(args []types.Type, more types.Type) (types.Result, bool) {
		if len(args) != 1 || more != nil {
			return types.Result{}, false
		}
		var out set
		for _, a := range pieces(r.u.Scalars(args[0])) {
			op(&out, a)
		}
		return r.returns(out.scalars())
	}
}

// binary makes the rule of a primitive that gives one value for each of ops.
func (r rules) binary(ops ...binaryOp) rule {
	return func(args []types.Type, more types.Type) (types.Result, bool) {
		if len(args) != 2 || more != nil {
			return types.Result{}, false
		}
		sets := make([]types.Scalars, len(ops))
		for i, op := range ops {
			sets[i] = op.over(r.u.Scalars(args[0]), r.u.Scalars(args[1]))
		}
		return r.returns(sets...)
	}
}

// fold makes the rule of a primitive that combines its arguments from the left.
// One alone is combined with identity, or with itself if identity is empty.
func (r rules) fold(identity types.Scalars, op binaryOp) rule {
	u := r.u
	exact := func(args []types.Type) types.Scalars {
		if len(args) == 0 {
			return identity
		}
		sum := u.Scalars(args[0])
		if len(args) == 1 && !identity.IsEmpty() {
			return op.over(identity, sum)
		}
		for _, arg := range args[1:] {
			sum = op.over(sum, u.Scalars(arg))
		}
		return sum
	}
	return func(args []types.Type, more types.Type) (types.Result, bool) {
		if more == nil {
			return r.returns(exact(args))
		}
		var few types.Scalars
		for ; len(args) < 2; args = append(slices.Clip(args), more) {
			few = few.Union(exact(args))
		}
		many := u.Basic(exact(args))
		for {
			next := u.Basic(op.over(u.Scalars(many), u.Scalars(more)))
			if u.Subtype(next, many) {
				return r.returns(few.Union(u.Scalars(many)))
			}
			many = u.WidenStep(many, next)
		}
	}
}

// random types (random below) and (random from below).
func (r rules) random(args []types.Type, more types.Type) (types.Result, bool) {
	ends := []types.Interval{point(0).Interval}
	for _, arg := range args {
		if r.u.Subtype(arg, r.u.Integer) {
			hull, _ := r.u.Scalars(arg).Hull()
			ends = append(ends, hull)
		} else if r.u.Overlap(arg, r.u.Integer) {
			return types.Result{}, false
		}
	}
	if len(ends) == 1 || more != nil {
		return types.Result{}, false
	}
	from, below := ends[len(ends)-2], ends[len(ends)-1]
	return r.returns(types.NewScalars(0, types.Interval{Lo: from.Lo, Hi: types.Offset(below.Hi, -1)}))
}
