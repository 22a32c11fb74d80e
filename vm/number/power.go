package number

import (
	"math"
	"math/big"
	"math/cmplx"

	"github.com/tscheme/tscheme/vm/number/elementary"
	"github.com/tscheme/tscheme/vm/value"
)

// Sqrt returns the principal square root of z, which is exact if it can be.
func Sqrt(z value.Value) value.Value {
	re, im := Parts(z)
	switch {
	case im != zero:
		return sqrtComplex(z, re, im)
	case Sign(z) < 0:
		return Rectangular(zero, Sqrt(Neg(z)))
	case z.IsFlonum():
		return value.Float(math.Sqrt(z.Flonum()))
	}
	n, d := IntegerSqrt(Numerator(z)), IntegerSqrt(Denominator(z))
	if Equal(Mul(n, n), Numerator(z)) && Equal(Mul(d, d), Denominator(z)) {
		return Div(n, d)
	}
	mantissa, exponent := frexp(z)
	return value.Float(math.Ldexp(math.Sqrt(math.Ldexp(mantissa, exponent&1)), exponent>>1))
}

func sqrtComplex(z, re, im value.Value) value.Value {
	if IsExact(z) {
		if x := Sqrt(Div(Add(Magnitude(z), re), value.Int(2))); IsExact(x) {
			return Rectangular(x, Div(im, Add(x, x)))
		}
	}
	return fromComplex(cmplx.Sqrt(toComplex(z)))
}

// frexp splits the exact rational q into mantissa·2^exponent, even beyond the range of flonums.
func frexp(q value.Value) (mantissa float64, exponent int) {
	if f := Float(q); !outOfRange(q, f) {
		return math.Frexp(f)
	}
	f := new(big.Float).SetPrec(53).SetRat(rat(q))
	exponent = f.MantExp(f)
	mantissa, _ = f.Float64()
	return mantissa, exponent
}

// Expt returns base to the power of exponent.
func Expt(base, exponent value.Value) value.Value {
	kind := common(base, exponent)
	switch {
	case exponent == zero || base == one:
		return one
	case base == zero:
		return powerOfZero(exponent)
	case IsExactInteger(exponent) && base.IsFlonum():
		// A large odd exponent is even once it is a flonum, so the sign is found apart.
		power := elementary.Pow(math.Abs(base.Flonum()), Float(exponent))
		if IsOdd(exponent) {
			power = math.Copysign(power, base.Flonum())
		}
		return value.Float(power)
	case IsExactInteger(exponent):
		return integerPower(base, exponent)
	case exponent.Kind() == value.KindRatnum && Equal(Add(exponent, exponent), one):
		return Sqrt(base)
	case kind != value.KindComplex && (Sign(base) >= 0 || IsInteger(exponent)) && !outOfRange(base, Float(base)):
		return value.Float(elementary.Pow(Float(base), Float(exponent)))
	case kind != value.KindComplex && IsInteger(exponent):
		power := Exp(Mul(exponent, Log(Abs(base))))
		if Sign(base) < 0 && IsOdd(exponent) {
			return Neg(power)
		}
		return power
	}
	if re, _ := Parts(exponent); IsZero(base) && Sign(re) > 0 {
		return value.Float(0)
	}
	return Exp(Mul(exponent, Log(base)))
}

func powerOfZero(exponent value.Value) value.Value {
	re, im := Parts(exponent)
	switch {
	case IsNaN(re) || IsNaN(im):
		return value.Float(math.NaN())
	case Sign(re) > 0:
		return zero
	case !IsZero(exponent):
		value.Throw(value.FaultDivideByZero, "undefined for 0 to the power of", exponent)
	}
	return value.Float(1)
}

// integerPower takes an exact integer exponent, and a base that is not zero.
func integerPower(base, exponent value.Value) value.Value {
	if Sign(exponent) < 0 {
		return Div(one, integerPower(base, Neg(exponent)))
	}
	if IsExact(base) {
		checkBits(growth(base) * Float(exponent))
	}
	switch {
	case base.Kind() == value.KindRatnum:
		return fraction{integerPower(Numerator(base), exponent), integerPower(Denominator(base), exponent)}.value()
	case base == value.Int(2):
		return Shift(one, exponent)
	}
	power, n := one, Big(exponent)
	for i := n.BitLen() - 1; i >= 0; i-- {
		if power = Mul(power, power); n.Bit(i) == 1 {
			power = Mul(power, base)
		}
	}
	return power
}

// growth estimates how many bits each further factor of the exact z adds to a product.
func growth(z value.Value) float64 {
	re, im := Parts(z)
	scale := LCM(Denominator(re), Denominator(im))
	return Float(Log(Max(Magnitude(Mul(z, scale)), scale))) / math.Ln2
}
