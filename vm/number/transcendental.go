package number

import (
	"math"
	"math/cmplx"

	"github.com/tscheme/tscheme/vm/number/elementary"
	"github.com/tscheme/tscheme/vm/value"
)

// Each function here gives an exact result at the one exact argument where it is rational.

// Exp returns e to the power of z.
func Exp(z value.Value) value.Value {
	re, im := Parts(z)
	switch {
	case z == zero:
		return one
	case im == zero:
		return value.Float(elementary.Exp(Float(z)))
	}
	return Polar(Exp(re), im)
}

// Log returns the natural logarithm of z. It throws on the exact 0.
func Log(z value.Value) value.Value {
	switch {
	case Check(z) == one:
		return zero
	case z == zero:
		divisionByZero()
	case !IsReal(z) || Sign(z) < 0:
		return Rectangular(Log(Magnitude(z)), Angle(z))
	case outOfRange(z, Float(z)):
		mantissa, exponent := frexp(z)
		return value.Float(elementary.Log(mantissa) + float64(exponent)*math.Ln2)
	}
	return value.Float(elementary.Log(Float(z)))
}

// Sin returns the sine of z.
func Sin(z value.Value) value.Value { return realOrComplex(z, zero, elementary.Sin, cmplx.Sin) }

// Cos returns the cosine of z.
func Cos(z value.Value) value.Value { return realOrComplex(z, one, elementary.Cos, cmplx.Cos) }

// Tan returns the tangent of z.
func Tan(z value.Value) value.Value { return realOrComplex(z, zero, elementary.Tan, cmplx.Tan) }

func realOrComplex(z, atZero value.Value, onReal func(float64) float64, onComplex func(complex128) complex128) value.Value {
	switch {
	case Check(z) == zero:
		return atZero
	case IsReal(z):
		return value.Float(onReal(Float(z)))
	}
	return fromComplex(onComplex(toComplex(z)))
}

// Asin returns the arcsine of z.
func Asin(z value.Value) value.Value {
	if z == zero {
		return zero
	}
	if withinUnit(z) {
		return value.Float(elementary.Asin(Float(z)))
	}
	m, p := unitRoots(z)
	re, _ := Parts(z)
	return fromComplex(complex(
		elementary.Atan2(Float(re), real(m)*real(p)-imag(m)*imag(p)),
		math.Asinh(real(m)*imag(p)-imag(m)*real(p))))
}

// Acos returns the arccosine of z.
func Acos(z value.Value) value.Value {
	if z == one {
		return zero
	}
	if withinUnit(z) {
		return value.Float(elementary.Acos(Float(z)))
	}
	m, p := unitRoots(z)
	return fromComplex(complex(
		2*elementary.Atan2(real(m), real(p)),
		math.Asinh(real(p)*imag(m)-imag(p)*real(m))))
}

func withinUnit(z value.Value) bool { return IsReal(Check(z)) && Compare(Abs(z), one) != Above }

// unitRoots returns √(1-z) and √(1+z), from which Kahan's formulas ("Branch Cuts for
// Complex Elementary Functions") find the inverse sine and cosine without cancellation.
func unitRoots(z value.Value) (minus, plus complex128) {
	return toComplex(Sqrt(Sub(one, z))), toComplex(Sqrt(Add(one, z)))
}

// Atan returns the arctangent of z.
func Atan(z value.Value) value.Value {
	switch {
	case Check(z) == zero:
		return zero
	case IsReal(z):
		return value.Float(elementary.Atan(Float(z)))
	}
	i := value.Rectangular(zero, one)
	iz := Mul(i, z)
	if iz == one || iz == Neg(one) {
		value.Throw(value.FaultDivideByZero, "undefined for", z)
	}
	re, im := Parts(Sub(Log(Add(one, iz)), Log(Sub(one, iz))))
	return fromComplex(complex(Float(im)/2, -Float(re)/2))
}

// Atan2 returns the angle of the point (x, y).
func Atan2(y, x value.Value) value.Value {
	fy, fx := Float(y), Float(x)
	switch {
	case y == zero && x == zero:
		value.Throw(value.FaultDivideByZero, "undefined for 0 and 0")
	case y == zero && !IsNaN(x) && !math.Signbit(fx):
		return zero
	case (outOfRange(y, fy) || outOfRange(x, fx)) && IsRational(y) && IsRational(x):
		scale := Max(Abs(Exact(y)), Abs(Exact(x)))
		fy, fx = math.Copysign(Float(Div(y, scale)), fy), math.Copysign(Float(Div(x, scale)), fx)
	}
	return value.Float(elementary.Atan2(fy, fx))
}

// Sinh returns the hyperbolic sine of z.
func Sinh(z value.Value) value.Value { return realOrComplex(z, zero, math.Sinh, cmplx.Sinh) }

// Cosh returns the hyperbolic cosine of z.
func Cosh(z value.Value) value.Value { return realOrComplex(z, value.Float(1), math.Cosh, cmplx.Cosh) }

// Tanh returns the hyperbolic tangent of z.
func Tanh(z value.Value) value.Value { return realOrComplex(z, zero, math.Tanh, cmplx.Tanh) }
