package number

import (
	"math"

	"github.com/tscheme/tscheme/vm/value"
)

// Parts returns the real and imaginary parts of the number z.
func Parts(z value.Value) (re, im value.Value) {
	if c := Check(z).AsComplex(); c != nil {
		return c.Re, c.Im
	}
	return z, zero
}

// Rectangular returns re+im·i. If one part of a complex result is inexact, both are.
func Rectangular(re, im value.Value) value.Value {
	if common(CheckReal(re), CheckReal(im)) == value.KindFlonum && im != zero {
		re, im = Inexact(re), Inexact(im)
	}
	return value.Rectangular(re, im)
}

// Polar returns the number with that magnitude and angle.
func Polar(magnitude, angle value.Value) value.Value {
	CheckReal(magnitude)
	return Rectangular(Mul(magnitude, Cos(CheckReal(angle))), Mul(magnitude, Sin(angle)))
}

// Magnitude returns the distance of z from 0.
func Magnitude(z value.Value) value.Value {
	re, im := Parts(z)
	switch {
	case im == zero:
		return Abs(re)
	case re.IsFlonum():
		return value.Float(math.Hypot(re.Flonum(), im.Flonum()))
	}
	return Sqrt(Add(Mul(re, re), Mul(im, im)))
}

// Angle returns the angle of z from the positive real axis, in [-π, π].
func Angle(z value.Value) value.Value {
	if z == zero {
		divisionByZero()
	}
	re, im := Parts(z)
	return Atan2(im, re)
}

func toComplex(z value.Value) complex128 {
	re, im := Parts(z)
	return complex(Float(re), Float(im))
}

func fromComplex(c complex128) value.Value {
	return value.Rectangular(value.Float(real(c)), value.Float(imag(c)))
}

func partwise(op func(a, b value.Value) value.Value, a, b value.Value) value.Value {
	aRe, aIm := Parts(a)
	bRe, bIm := Parts(b)
	return Rectangular(op(aRe, bRe), op(aIm, bIm))
}

func mulComplex(a, b value.Value) value.Value {
	aRe, aIm := Parts(a)
	bRe, bIm := Parts(b)
	if aIm.IsFlonum() && bIm.IsFlonum() {
		return fromComplex(complex(aRe.Flonum(), aIm.Flonum()) * complex(bRe.Flonum(), bIm.Flonum()))
	}
	return Rectangular(Sub(Mul(aRe, bRe), Mul(aIm, bIm)), Add(Mul(aRe, bIm), Mul(aIm, bRe)))
}

func divComplex(a, b value.Value) value.Value {
	aRe, aIm := Parts(a)
	bRe, bIm := Parts(b)
	if bIm == zero {
		return Rectangular(Div(aRe, b), Div(aIm, b))
	}
	// Smith's method divides through by the larger part of b, so that no square overflows.
	if Less(Abs(bRe), Abs(bIm)) {
		r := Div(bRe, bIm)
		d := Add(Mul(bRe, r), bIm)
		return Rectangular(Div(Add(Mul(aRe, r), aIm), d), Div(Sub(Mul(aIm, r), aRe), d))
	}
	r := Div(bIm, bRe)
	d := Add(bRe, Mul(bIm, r))
	return Rectangular(Div(Add(aRe, Mul(aIm, r)), d), Div(Sub(aIm, Mul(aRe, r)), d))
}
