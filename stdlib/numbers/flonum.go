package numbers

import (
	"math"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/number"
	"github.com/tscheme/tscheme/vm/number/elementary"
	"github.com/tscheme/tscheme/vm/value"
)

const (
	flSumType    = "(case-> (-> Nonnegative-Float * Nonnegative-Float) (-> Float * Float))"
	flFoldType   = "(-> Float Float * Float)"
	flOrderType  = "(-> Float Float * Boolean)"
	flUnaryType  = "(-> Float Float)"
	flRoundType  = "(case-> (-> Nonnegative-Float Nonnegative-Float) (-> Float Float))"
	flExptType   = "(case-> (-> Positive-Float Float Nonnegative-Float) (-> Float Float Float))"
	toFlonumType = "(case-> (-> Positive-Integer Positive-Float) (-> Natural Nonnegative-Float) (-> Integer Float))"
)

var flonums = []prim.Decl{
	{Name: "fl+", In: "racket/flonum", Rest: true, Type: flSumType,
		Doc: "Adds flonums.", Fn: flAdd},
	{Name: "fl*", In: "racket/flonum", Rest: true, Type: flSumType,
		Doc: "Multiplies flonums.", Fn: flMul},
	{Name: "fl-", In: "racket/flonum", Args: 1, Rest: true, Type: flFoldType,
		Doc: "Subtracts flonums, or negates one.", Fn: flSub},
	{Name: "fl/", In: "racket/flonum", Args: 1, Rest: true, Type: flFoldType,
		Doc: "Divides flonums, or inverts one.", Fn: flDiv},
	{Name: "flmin", In: "racket/flonum", Args: 1, Rest: true, Type: flFoldType,
		Doc: "Returns the least flonum.", Fn: flMin},
	{Name: "flmax", In: "racket/flonum", Args: 1, Rest: true, Type: flFoldType,
		Doc: "Returns the greatest flonum.", Fn: flMax},
	{Name: "fl=", In: "racket/flonum", Args: 1, Rest: true, Type: flOrderType,
		Doc: "Tests whether flonums are all equal.", Fn: flEqual},
	{Name: "fl<", In: "racket/flonum", Args: 1, Rest: true, Type: flOrderType,
		Doc: "Tests whether flonums increase.", Fn: flLess},
	{Name: "fl<=", In: "racket/flonum", Args: 1, Rest: true, Type: flOrderType,
		Doc: "Tests whether flonums never decrease.", Fn: flLessEq},
	{Name: "fl>", In: "racket/flonum", Args: 1, Rest: true, Type: flOrderType,
		Doc: "Tests whether flonums decrease.", Fn: flGreater},
	{Name: "fl>=", In: "racket/flonum", Args: 1, Rest: true, Type: flOrderType,
		Doc: "Tests whether flonums never increase.", Fn: flGreaterEq},
	{Name: "flabs", In: "racket/flonum", Args: 1, Type: "(-> Float Nonnegative-Float)",
		Doc: "Returns the absolute value of a flonum.", Fn: flAbs},
	{Name: "flround", In: "racket/flonum", Args: 1, Type: flRoundType,
		Doc: "Rounds a flonum to the nearest integer; a tie goes to the even one.", Fn: flRound},
	{Name: "flfloor", In: "racket/flonum", Args: 1, Type: flRoundType,
		Doc: "Rounds a flonum down.", Fn: flFloor},
	{Name: "flceiling", In: "racket/flonum", Args: 1, Type: flRoundType,
		Doc: "Rounds a flonum up.", Fn: flCeiling},
	{Name: "fltruncate", In: "racket/flonum", Args: 1, Type: flRoundType,
		Doc: "Rounds a flonum towards zero.", Fn: flTruncate},
	{Name: "flsqrt", In: "racket/flonum", Args: 1, Type: "(-> Float Nonnegative-Float)",
		Doc: "Returns the square root of a flonum, or +nan.0.", Fn: flSqrt},
	{Name: "flexp", In: "racket/flonum", Args: 1, Type: "(-> Float Nonnegative-Float)",
		Doc: "Raises e to a flonum power.", Fn: flExp},
	{Name: "fllog", In: "racket/flonum", Args: 1, Type: flUnaryType,
		Doc: "Returns the natural logarithm of a flonum, or +nan.0.", Fn: flLog},
	{Name: "flsin", In: "racket/flonum", Args: 1, Type: flUnaryType,
		Doc: "Returns the sine of a flonum.", Fn: flSin},
	{Name: "flcos", In: "racket/flonum", Args: 1, Type: flUnaryType,
		Doc: "Returns the cosine of a flonum.", Fn: flCos},
	{Name: "fltan", In: "racket/flonum", Args: 1, Type: flUnaryType,
		Doc: "Returns the tangent of a flonum.", Fn: flTan},
	{Name: "flasin", In: "racket/flonum", Args: 1, Type: flUnaryType,
		Doc: "Returns the arcsine of a flonum, or +nan.0.", Fn: flAsin},
	{Name: "flacos", In: "racket/flonum", Args: 1, Type: flUnaryType,
		Doc: "Returns the arccosine of a flonum, or +nan.0.", Fn: flAcos},
	{Name: "flatan", In: "racket/flonum", Args: 1, Type: flUnaryType,
		Doc: "Returns the arctangent of a flonum.", Fn: flAtan},
	{Name: "flexpt", In: "racket/flonum", Args: 2, Type: flExptType,
		Doc: "Raises a flonum to a flonum power.", Fn: flExpt},
	{Name: "flsingle", In: "racket/flonum", Args: 1, Type: flUnaryType,
		Doc: "Rounds a flonum to single precision.", Fn: flSingle},
	{Name: "make-flrectangular", In: "racket/flonum", Args: 2, Type: "(-> Float Float Float-Complex)",
		Doc: "Makes a complex number from two flonums.", Fn: flRectangular},
	{Name: "flreal-part", In: "racket/flonum", Args: 1, Type: "(-> Float-Complex Float)",
		Doc: "Returns the real part of an inexact complex number.", Fn: flRealPart},
	{Name: "flimag-part", In: "racket/flonum", Args: 1, Type: "(-> Float-Complex Float)",
		Doc: "Returns the imaginary part of an inexact complex number.", Fn: flImagPart},
	{Name: "->fl", In: "racket/flonum", Args: 1, Type: toFlonumType,
		Doc: "Converts an exact integer to a flonum.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return number.Inexact(number.CheckExactInteger(a[0])) }},
	{Name: "fl->exact-integer", In: "racket/flonum", Args: 1, Type: "(case-> (-> Nonnegative-Float Natural) (-> Float Integer))",
		Doc: "Converts a flonum with no fraction to an exact integer.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return number.Exact(number.CheckInteger(value.Float(flonumOf(a[0]))))
		}},
}

func flonumOf(v value.Value) float64 {
	if !v.IsFlonum() {
		panic(value.WrongType("a flonum", v))
	}
	return v.Flonum()
}

func floatComplex(v value.Value) *value.Complex {
	c := v.AsComplex()
	if c == nil || !c.Re.IsFlonum() {
		panic(value.WrongType("a complex number with flonum parts", v))
	}
	return c
}

func flApply(f func(float64) float64, a vm.Args) value.Value { return value.Float(f(flonumOf(a[0]))) }

func flFold(a vm.Args, identity float64, op func(x, y float64) float64) value.Value {
	return fold(a, value.Float(identity), func(x, y value.Value) value.Value { return value.Float(op(flonumOf(x), flonumOf(y))) })
}

func flAdd(_ *vm.Machine, a vm.Args) value.Value {
	return flFold(a, 0, func(x, y float64) float64 { return x + y })
}
func flMul(_ *vm.Machine, a vm.Args) value.Value {
	return flFold(a, 1, func(x, y float64) float64 { return x * y })
}
func flDiv(_ *vm.Machine, a vm.Args) value.Value {
	return flFold(a, 1, func(x, y float64) float64 { return x / y })
}
func flAbs(_ *vm.Machine, a vm.Args) value.Value      { return flApply(math.Abs, a) }
func flRound(_ *vm.Machine, a vm.Args) value.Value    { return flApply(math.RoundToEven, a) }
func flFloor(_ *vm.Machine, a vm.Args) value.Value    { return flApply(math.Floor, a) }
func flCeiling(_ *vm.Machine, a vm.Args) value.Value  { return flApply(math.Ceil, a) }
func flTruncate(_ *vm.Machine, a vm.Args) value.Value { return flApply(math.Trunc, a) }
func flSqrt(_ *vm.Machine, a vm.Args) value.Value     { return flApply(math.Sqrt, a) }
func flExp(_ *vm.Machine, a vm.Args) value.Value      { return flApply(elementary.Exp, a) }
func flLog(_ *vm.Machine, a vm.Args) value.Value      { return flApply(elementary.Log, a) }
func flSin(_ *vm.Machine, a vm.Args) value.Value      { return flApply(elementary.Sin, a) }
func flCos(_ *vm.Machine, a vm.Args) value.Value      { return flApply(elementary.Cos, a) }
func flTan(_ *vm.Machine, a vm.Args) value.Value      { return flApply(elementary.Tan, a) }
func flAsin(_ *vm.Machine, a vm.Args) value.Value     { return flApply(elementary.Asin, a) }
func flAcos(_ *vm.Machine, a vm.Args) value.Value     { return flApply(elementary.Acos, a) }
func flAtan(_ *vm.Machine, a vm.Args) value.Value     { return flApply(elementary.Atan, a) }
func flExpt(_ *vm.Machine, a vm.Args) value.Value {
	return value.Float(elementary.Pow(flonumOf(a[0]), flonumOf(a[1])))
}
func flSingle(_ *vm.Machine, a vm.Args) value.Value {
	return value.Float(float64(float32(flonumOf(a[0]))))
}
func flRealPart(_ *vm.Machine, a vm.Args) value.Value { return floatComplex(a[0]).Re }
func flImagPart(_ *vm.Machine, a vm.Args) value.Value { return floatComplex(a[0]).Im }

func flSub(_ *vm.Machine, a vm.Args) value.Value {
	return flFold(a, math.Copysign(0, -1), func(x, y float64) float64 { return x - y })
}

func flMin(_ *vm.Machine, a vm.Args) value.Value {
	return flFold(a, math.Inf(1), func(x, y float64) float64 { return min(x, y) })
}

func flMax(_ *vm.Machine, a vm.Args) value.Value {
	return flFold(a, math.Inf(-1), func(x, y float64) float64 { return max(x, y) })
}

func flEqual(_ *vm.Machine, a vm.Args) value.Value {
	return chain(a, func(x, y value.Value) bool { return flonumOf(x) == flonumOf(y) })
}

func flLess(_ *vm.Machine, a vm.Args) value.Value {
	return chain(a, func(x, y value.Value) bool { return flonumOf(x) < flonumOf(y) })
}

func flLessEq(_ *vm.Machine, a vm.Args) value.Value {
	return chain(a, func(x, y value.Value) bool { return flonumOf(x) <= flonumOf(y) })
}

func flGreater(_ *vm.Machine, a vm.Args) value.Value {
	return chain(a, func(x, y value.Value) bool { return flonumOf(x) > flonumOf(y) })
}

func flGreaterEq(_ *vm.Machine, a vm.Args) value.Value {
	return chain(a, func(x, y value.Value) bool { return flonumOf(x) >= flonumOf(y) })
}

func flRectangular(_ *vm.Machine, a vm.Args) value.Value {
	return value.Rectangular(value.Float(flonumOf(a[0])), value.Float(flonumOf(a[1])))
}
