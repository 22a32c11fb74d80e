package numbers

import (
	"math"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/number"
	"github.com/tscheme/tscheme/vm/value"
)

// Arms that several types share.
const (
	closedReals  = "(-> Integer Integer * Integer) (-> Exact-Rational Exact-Rational * Exact-Rational) (-> Float Float * Float) (-> Real Real * Real)"
	sumType      = "(case-> (-> Natural * Natural) (-> Integer * Integer) (-> Exact-Rational * Exact-Rational) (-> Float Float * Float) (-> Real * Real) (-> Number * Number))"
	extremeType  = "(case-> (-> Natural Natural * Natural) " + closedReals + ")"
	orderType    = "(-> Real Real * Boolean)"
	stepArms     = "(-> Integer Integer) (-> Exact-Rational Exact-Rational) (-> Float Float) (-> Real Real) (-> Number Number)"
	absoluteArms = "(-> Integer Natural) (-> Exact-Rational Nonnegative-Exact-Rational) (-> Float Nonnegative-Float)"
	squareType   = "(case-> " + absoluteArms + " (-> Real Nonnegative-Real) (-> Number Number))"
	quotientType = "(case-> (-> Natural Natural Natural) (-> Integer Integer Integer))"
	moduloType   = "(case-> (-> Integer Natural Natural) (-> Integer Integer Integer))"
	bothType     = "(case-> (-> Natural Natural (Values Natural Natural)) (-> Integer Integer (Values Integer Integer)))"
	divisorType  = "(case-> (-> Integer * Natural) (-> Exact-Rational * Nonnegative-Exact-Rational) (-> Real * Nonnegative-Real))"
	roundType    = "(case-> (-> Nonnegative-Exact-Rational Natural) (-> Exact-Rational Integer) (-> Nonnegative-Float Nonnegative-Float) (-> Float Float) (-> Real (U Integer Float)))"
	toWholeType  = "(case-> (-> Nonnegative-Real Natural) (-> Real Integer))"
)

var arithmetic = []prim.Decl{
	{Name: "+", In: everywhere, Rest: true, Type: sumType,
		Doc: "Adds numbers.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return fold(a, value.Int(0), number.Add) }},
	{Name: "*", In: everywhere, Rest: true, Type: sumType,
		Doc: "Multiplies numbers.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return fold(a, value.Int(1), number.Mul) }},
	{Name: "-", In: everywhere, Args: 1, Rest: true, Type: "(case-> " + closedReals + " (-> Number Number * Number))",
		Doc: "Subtracts the later numbers from the first, or negates a single one.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return fold(a, value.Int(0), number.Sub) }},
	{Name: "/", In: everywhere, Args: 1, Rest: true,
		Type: "(case-> (-> Exact-Rational Exact-Rational * Exact-Rational) (-> Float Float * Float) (-> Real Real * Real) (-> Number Number * Number))",
		Doc:  "Divides the first number by the later ones, or inverts a single one.",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return fold(a, value.Int(1), number.Div) }},
	{Name: "add1", In: "racket/base", Args: 1, Type: "(case-> (-> Natural Positive-Integer) " + stepArms + ")",
		Doc: "Adds 1.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.Add(a[0], value.Int(1)) }},
	{Name: "sub1", In: "racket/base", Args: 1, Type: "(case-> (-> Positive-Integer Natural) " + stepArms + ")",
		Doc: "Subtracts 1.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.Sub(a[0], value.Int(1)) }},
	{Name: "abs", In: everywhere, Args: 1, Type: "(case-> " + absoluteArms + " (-> Real Nonnegative-Real))",
		Doc: "Returns the absolute value of a real number.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.Abs(a[0]) }},
	{Name: "square", In: "r7rs/base", Args: 1, Type: squareType,
		Doc: "Multiplies a number by itself.", Fn: square},
	{Name: "sqr", In: "racket/math", Args: 1, Type: squareType,
		Doc: "Multiplies a number by itself.", Fn: square},
	{Name: "sgn", In: "racket/math", Args: 1, Type: "(case-> (-> Exact-Rational (U -1 0 1)) (-> Float Float) (-> Real Real))",
		Doc: "Returns -1, 0 or 1, as exact as the argument, by its sign.", Fn: signum},
	{Name: "max", In: everywhere, Args: 1, Rest: true, Type: extremeType,
		Doc: "Returns the greatest of some real numbers, inexact if any is.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return fold(a, a[0], number.Max) }},
	{Name: "min", In: everywhere, Args: 1, Rest: true, Type: extremeType,
		Doc: "Returns the least of some real numbers, inexact if any is.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return fold(a, a[0], number.Min) }},

	{Name: "=", In: everywhere, Args: 1, Rest: true, Type: "(-> Number Number * Boolean)",
		Doc: "Tests whether numbers are all equal.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return chain(a, number.Equal) }},
	{Name: "<", In: everywhere, Args: 1, Rest: true, Type: orderType,
		Doc: "Tests whether real numbers increase.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return chain(a, number.Less) }},
	{Name: "<=", In: everywhere, Args: 1, Rest: true, Type: orderType,
		Doc: "Tests whether real numbers never decrease.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return chain(a, number.LessEq) }},
	{Name: ">", In: everywhere, Args: 1, Rest: true, Type: orderType,
		Doc: "Tests whether real numbers decrease.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return chain(a, func(x, y value.Value) bool { return number.Less(y, x) })
		}},
	{Name: ">=", In: everywhere, Args: 1, Rest: true, Type: orderType,
		Doc: "Tests whether real numbers never increase.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return chain(a, func(x, y value.Value) bool { return number.LessEq(y, x) })
		}},
}

func square(_ *vm.Machine, a vm.Args) value.Value { return number.Mul(a[0], a[0]) }

func signum(_ *vm.Machine, a vm.Args) value.Value {
	sign := number.Sign(a[0])
	switch {
	case sign == 0:
		return a[0]
	case a[0].IsFlonum():
		return value.Float(float64(sign))
	}
	return value.Int(sign)
}

var division = []prim.Decl{
	{Name: "quotient", In: everywhere, Args: 2, Type: quotientType,
		Doc: "Divides integers, rounding towards zero.", Fn: quotient},
	{Name: "remainder", In: everywhere, Args: 2, Type: quotientType,
		Doc: "Returns what quotient leaves, with the sign of the dividend.", Fn: remainder},
	{Name: "modulo", In: everywhere, Args: 2, Type: moduloType,
		Doc: "Returns what floored division leaves, with the sign of the divisor.", Fn: modulo},
	{Name: "quotient/remainder", In: "racket/base", Args: 2, Type: bothType,
		Doc: "Returns both the quotient and the remainder.", Fn: truncatedDivision},
	{Name: "truncate/", In: "r7rs/base", Args: 2, Type: bothType,
		Doc: "Returns both the quotient and the remainder.", Fn: truncatedDivision},
	{Name: "truncate-quotient", In: "r7rs/base", Args: 2, Type: quotientType,
		Doc: "Divides integers, rounding towards zero.", Fn: quotient},
	{Name: "truncate-remainder", In: "r7rs/base", Args: 2, Type: quotientType,
		Doc: "Returns what truncate-quotient leaves, with the sign of the dividend.", Fn: remainder},
	{Name: "floor/", In: "r7rs/base", Args: 2, Type: bothType,
		Doc: "Returns both the floor-quotient and the floor-remainder.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			return m.Values(number.FloorQuotient(a[0], a[1]), number.Modulo(a[0], a[1]))
		}},
	{Name: "floor-quotient", In: "r7rs/base", Args: 2, Type: quotientType,
		Doc: "Divides integers, rounding down.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.FloorQuotient(a[0], a[1]) }},
	{Name: "floor-remainder", In: "r7rs/base", Args: 2, Type: moduloType,
		Doc: "Returns what floor-quotient leaves, with the sign of the divisor.", Fn: modulo},
	{Name: "gcd", In: everywhere, Rest: true, Type: divisorType,
		Doc: "Returns the greatest common divisor.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return fold(a, value.Int(0), number.GCD) }},
	{Name: "lcm", In: everywhere, Rest: true, Type: divisorType,
		Doc: "Returns the least common multiple.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return fold(a, a.Or(0, value.Int(1)), number.LCM) }},
}

func quotient(_ *vm.Machine, a vm.Args) value.Value  { return number.Quotient(a[0], a[1]) }
func remainder(_ *vm.Machine, a vm.Args) value.Value { return number.Remainder(a[0], a[1]) }
func modulo(_ *vm.Machine, a vm.Args) value.Value    { return number.Modulo(a[0], a[1]) }

func truncatedDivision(m *vm.Machine, a vm.Args) value.Value {
	return m.Values(quotient(m, a), remainder(m, a))
}

var rounding = []prim.Decl{
	{Name: "floor", In: everywhere, Args: 1, Type: roundType,
		Doc: "Rounds down to an integer.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.Floor(a[0]) }},
	{Name: "ceiling", In: everywhere, Args: 1, Type: roundType,
		Doc: "Rounds up to an integer.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.Ceiling(a[0]) }},
	{Name: "truncate", In: everywhere, Args: 1, Type: roundType,
		Doc: "Rounds towards zero.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.Truncate(a[0]) }},
	{Name: "round", In: everywhere, Args: 1, Type: roundType,
		Doc: "Rounds to the nearest integer; a tie goes to the even one.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.Round(a[0]) }},
	{Name: "exact-floor", In: "racket/math", Args: 1, Type: toWholeType,
		Doc: "Rounds down to an exact integer.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.Exact(number.Floor(a[0])) }},
	{Name: "exact-ceiling", In: "racket/math", Args: 1, Type: toWholeType,
		Doc: "Rounds up to an exact integer.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.Exact(number.Ceiling(a[0])) }},
	{Name: "exact-truncate", In: "racket/math", Args: 1, Type: toWholeType,
		Doc: "Rounds towards zero, to an exact integer.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.Exact(number.Truncate(a[0])) }},
	{Name: "exact-round", In: "racket/math", Args: 1, Type: toWholeType,
		Doc: "Rounds to the nearest exact integer; a tie goes to the even one.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.Exact(number.Round(a[0])) }},
	{Name: "numerator", In: everywhere, Args: 1,
		Type: "(case-> (-> Nonnegative-Exact-Rational Natural) (-> Exact-Rational Integer) (-> Float Float) (-> Real Real))",
		Doc:  "Returns the numerator of a rational in lowest terms.",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return number.Numerator(a[0]) }},
	{Name: "denominator", In: everywhere, Args: 1,
		Type: "(case-> (-> Integer One) (-> Exact-Rational Positive-Integer) (-> Float Positive-Float) (-> Real Positive-Real))",
		Doc:  "Returns the denominator of a rational in lowest terms.",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return number.Denominator(a[0]) }},
	{Name: "rationalize", In: everywhere, Args: 2,
		Type: "(case-> (-> Exact-Rational Exact-Rational Exact-Rational) (-> Float Real Float) (-> Real Real Real))",
		Doc:  "Returns the simplest rational within a tolerance of a number.",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return number.Rationalize(a[0], a[1]) }},
	{Name: "order-of-magnitude", In: "racket/math", Args: 1,
		Type: "(case-> (-> Positive-Integer Natural) (-> Positive-Real Integer))",
		Doc:  "Returns the greatest n for which 10 to the n is not above a positive number.", Fn: orderOfMagnitude},
}

func orderOfMagnitude(_ *vm.Machine, a vm.Args) value.Value {
	if number.Sign(a[0]) <= 0 {
		panic(value.Unfit("a positive number", a[0]))
	}
	x := number.Exact(a[0])
	// The logarithm may be off by a rounding error, so start above it and step down.
	n := int(math.Floor(number.Float(number.Log(x))/math.Ln10)) + 1
	for number.Less(x, number.Expt(value.Int(10), value.Int(n))) {
		n--
	}
	return value.Int(n)
}
