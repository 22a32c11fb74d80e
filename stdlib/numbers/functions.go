package numbers

import (
	"math"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/number"
	"github.com/tscheme/tscheme/vm/value"
)

const (
	totalType   = "(case-> (-> Float Float) (-> Real Real) (-> Float-Complex Float-Complex) (-> Number Number))"
	inverseType = "(case-> (-> Zero Real) (-> Number Number))"
	angularType = "(case-> (-> Zero Zero) (-> (Except Real Zero) Float) (-> Nonnegative-Real Nonnegative-Real) (-> Nonpositive-Real Nonpositive-Real) (-> Real Real))"
	sqrtType    = "(case-> (-> Nonnegative-Float Nonnegative-Float) (-> Nonnegative-Real Nonnegative-Real) (-> Number Number))"
	logType     = "(case-> (-> Nonnegative-Float Float) (-> Nonnegative-Real Real) (-> Number Number) (-> Nonnegative-Real Nonnegative-Real Real) (-> Number Number Number))"
	exptType    = "(case-> (-> Positive-Integer Natural Positive-Integer) (-> Natural Natural Natural) (-> Integer Natural Integer) " +
		"(-> Exact-Rational Integer Exact-Rational) (-> Nonnegative-Float Float Float) (-> Float (Except Integer Zero) Float) " +
		"(-> Real Integer Real) (-> Positive-Exact-Rational Real Real) (-> Nonnegative-Real Float Real) (-> Number Number Number))"
)

var functions = []prim.Decl{
	{Name: "sqrt", In: "racket/base", Args: 1, Type: sqrtType,
		Doc: "Returns the principal square root, exact if it can be.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.Sqrt(a[0]) }},
	{Name: "sqrt@r7rs", In: "r7rs/inexact r7rs/r5rs", Args: 1, Type: sqrtType,
		Doc: "Returns the principal square root, exact if it can be.", Fn: reportSqrt},
	{Name: "exact-integer-sqrt", In: "r7rs/base", Args: 1, Type: "(-> Integer (Values Natural Natural))",
		Doc: "Returns the integer square root and what it leaves over.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return rootAndRest(m, natural(a, 0)) }},
	{Name: "integer-sqrt", In: "racket/base", Args: 1,
		Type: "(case-> (-> Natural Natural) (-> Nonnegative-Float Nonnegative-Float) (-> Nonnegative-Real Nonnegative-Real) (-> Real Number))",
		Doc:  "Returns the square root of an integer, rounded towards zero.",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return integerSqrt(a[0]) }},
	{Name: "integer-sqrt/remainder", In: "racket/base", Args: 1,
		Type: "(case-> (-> Natural (Values Natural Natural)) (-> Nonnegative-Float (Values Float Float)) (-> Real (Values Number Real)))",
		Doc:  "Returns the integer-sqrt and what it leaves over.",
		Fn:   func(m *vm.Machine, a vm.Args) value.Value { return rootAndRest(m, a[0]) }},
	{Name: "expt", In: "racket/base", Args: 2, Type: exptType,
		Doc: "Raises a number to a power.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.Expt(a[0], a[1]) }},
	{Name: "expt@r7rs", In: "r7rs/base r7rs/r5rs", Args: 2, Type: exptType,
		Doc: "Raises a number to a power; the result is inexact if either argument is.", Fn: reportExpt},
	{Name: "exp", In: inexact, Args: 1, Type: "(case-> (-> Float Nonnegative-Float) (-> Real Nonnegative-Real) (-> Number Number))",
		Doc: "Raises e to a power.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.Exp(a[0]) }},
	{Name: "log", In: "racket/base", Args: 1, Opt: 1, Type: logType,
		Doc: "Returns the natural logarithm, or that to a given base.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return logarithm(a, number.Log) }},
	{Name: "log@r7rs", In: "r7rs/inexact r7rs/r5rs", Args: 1, Opt: 1, Type: logType,
		Doc: "Returns the natural logarithm, or that to a given base; that of 0 is -inf.0.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return logarithm(a, reportLog) }},
	{Name: "sin", In: inexact, Args: 1, Type: totalType,
		Doc: "Returns the sine of an angle in radians.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.Sin(a[0]) }},
	{Name: "cos", In: inexact, Args: 1, Type: totalType,
		Doc: "Returns the cosine of an angle in radians.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.Cos(a[0]) }},
	{Name: "tan", In: inexact, Args: 1, Type: totalType,
		Doc: "Returns the tangent of an angle in radians.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.Tan(a[0]) }},
	{Name: "asin", In: inexact, Args: 1, Type: inverseType,
		Doc: "Returns the arcsine, which is complex outside -1 to 1.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.Asin(a[0]) }},
	{Name: "acos", In: inexact, Args: 1, Type: inverseType,
		Doc: "Returns the arccosine, which is complex outside -1 to 1.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.Acos(a[0]) }},
	{Name: "atan", In: inexact, Args: 1, Opt: 1,
		Type: "(case-> (-> Float Float) (-> Real Real) (-> Number Number) (-> Float Real Float) (-> Real Real Real))",
		Doc:  "Returns the arctangent; given y and x, the angle of that point.", Fn: arctangent},
	{Name: "sinh", In: "racket/math", Args: 1, Type: totalType,
		Doc: "Returns the hyperbolic sine.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.Sinh(a[0]) }},
	{Name: "cosh", In: "racket/math", Args: 1, Type: "(case-> (-> Real Positive-Float) (-> Number Number))",
		Doc: "Returns the hyperbolic cosine.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.Cosh(a[0]) }},
	{Name: "tanh", In: "racket/math", Args: 1, Type: totalType,
		Doc: "Returns the hyperbolic tangent.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.Tanh(a[0]) }},
	{Name: "pi", In: "racket/math", Type: "Positive-Float-No-NaN",
		Doc:   "The flonum nearest to π.",
		Value: func(*vm.Machine) value.Value { return value.Float(math.Pi) }},
	{Name: "degrees->radians", In: "racket/math", Args: 1, Type: angularType,
		Doc: "Converts an angle from degrees to radians.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return number.Mul(number.CheckReal(a[0]), value.Float(math.Pi/180))
		}},
	{Name: "radians->degrees", In: "racket/math", Args: 1, Type: angularType,
		Doc: "Converts an angle from radians to degrees.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return number.Mul(number.CheckReal(a[0]), value.Float(180/math.Pi))
		}},

	{Name: "make-rectangular", In: complexes, Args: 2,
		Type: "(case-> (-> Exact-Rational Exact-Rational Exact-Number) (-> Real Float Float-Complex) (-> Float (Except Real Zero) Float-Complex) (-> Real Real Number))",
		Doc:  "Makes a number from its real and imaginary parts.",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return number.Rectangular(a[0], a[1]) }},
	{Name: "make-polar", In: complexes, Args: 2, Type: "(case-> (-> Float Float Float-Complex) (-> Real Real Number))",
		Doc: "Makes a number from its magnitude and angle.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.Polar(a[0], a[1]) }},
	{Name: "real-part", In: complexes, Args: 1,
		Type: "(case-> (-> Exact-Number Exact-Rational) (-> (U Float Float-Complex) Float) (-> Number Real))",
		Doc:  "Returns the real part of a number.", Fn: realPart},
	{Name: "imag-part", In: complexes, Args: 1,
		Type: "(case-> (-> Real Zero) (-> Exact-Number Exact-Rational) (-> Float-Complex Float) (-> Number Real))",
		Doc:  "Returns the imaginary part of a number.", Fn: imaginaryPart},
	{Name: "magnitude", In: complexes, Args: 1,
		Type: "(case-> " + absoluteArms + " (-> Float-Complex Nonnegative-Float) (-> Number Nonnegative-Real))",
		Doc:  "Returns the distance of a number from 0.",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return number.Magnitude(a[0]) }},
	{Name: "angle", In: complexes, Args: 1,
		Type: "(case-> (-> Positive-Exact-Rational Zero) (-> Float-Complex Float) (-> Number Real))",
		Doc:  "Returns the angle of a number from the positive real axis.",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return number.Angle(a[0]) }},
	{Name: "conjugate", In: "racket/math", Args: 1,
		Type: "(case-> (-> Integer Integer) (-> Float Float) (-> Real Real) (-> Exact-Number Exact-Number) (-> Float-Complex Float-Complex) (-> Number Number))",
		Doc:  "Negates the imaginary part of a number.", Fn: conjugate},
}

func realPart(_ *vm.Machine, a vm.Args) value.Value {
	re, _ := number.Parts(a[0])
	return re
}

func imaginaryPart(_ *vm.Machine, a vm.Args) value.Value {
	_, im := number.Parts(a[0])
	return im
}

func conjugate(_ *vm.Machine, a vm.Args) value.Value {
	re, im := number.Parts(a[0])
	return number.Rectangular(re, number.Neg(im))
}

// reportSqrt keeps to R7RS, where a root with no real part is never below the axis, even for -1.0-0.0i.
func reportSqrt(_ *vm.Machine, a vm.Args) value.Value {
	re, im := number.Parts(number.Sqrt(a[0]))
	if number.IsZero(re) {
		im = number.Abs(im)
	}
	return number.Rectangular(re, im)
}

func reportExpt(_ *vm.Machine, a vm.Args) value.Value {
	power := number.Expt(a[0], a[1])
	if number.IsExact(a[0]) && number.IsExact(a[1]) {
		return power
	}
	return number.Inexact(power)
}

func reportLog(z value.Value) value.Value {
	if z == value.Int(0) {
		return value.Float(math.Inf(-1))
	}
	return number.Log(z)
}

func logarithm(a vm.Args, log func(value.Value) value.Value) value.Value {
	if len(a) == 1 {
		return log(a[0])
	}
	return number.Div(log(a[0]), log(a[1]))
}

func arctangent(_ *vm.Machine, a vm.Args) value.Value {
	if len(a) == 1 {
		return number.Atan(a[0])
	}
	return number.Atan2(a[0], a[1])
}

func integerSqrt(n value.Value) value.Value {
	root := number.IntegerSqrt(number.Abs(number.Exact(number.CheckInteger(n))))
	if n.IsFlonum() {
		root = number.Inexact(root)
	}
	if number.Sign(n) < 0 {
		return number.Rectangular(value.Int(0), root)
	}
	return root
}

func rootAndRest(m *vm.Machine, n value.Value) value.Value {
	root := integerSqrt(n)
	square, _ := number.Parts(number.Mul(root, root))
	return m.Values(root, number.Sub(n, square))
}
