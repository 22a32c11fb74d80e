package number

import (
	"math"
	"math/big"

	"github.com/tscheme/tscheme/vm/value"
)

// Float returns the float64 nearest to the real number x.
func Float(x value.Value) float64 {
	switch CheckReal(x).Kind() {
	case value.KindFlonum:
		return x.Flonum()
	case value.KindFixnum:
		return float64(x.Fixnum())
	case value.KindBignum:
		f, _ := x.AsBignum().Int.Float64()
		return f
	}
	f, _ := x.AsRatnum().Rat.Float64()
	return f
}

// Inexact returns the inexact number nearest to z.
func Inexact(z value.Value) value.Value {
	if c := Check(z).AsComplex(); c != nil {
		return fromComplex(toComplex(z))
	}
	return value.Float(Float(z))
}

// Exact returns the exact number that is = to z.
func Exact(z value.Value) value.Value {
	if c := Check(z).AsComplex(); c != nil {
		return value.Rectangular(Exact(c.Re), Exact(c.Im))
	}
	if !z.IsFlonum() {
		return z
	}
	f := z.Flonum()
	if !isFinite(f) {
		value.Throw(value.FaultContract, "no exact representation for", z)
	}
	if f == math.Trunc(f) && math.Abs(f) < 1<<63 {
		return value.Int(int64(f))
	}
	return value.BigRat(new(big.Rat).SetFloat64(f))
}

// inexactIf applies inexact contagion to a result that was computed exactly.
func inexactIf(inexact bool, z value.Value) value.Value {
	if inexact {
		return Inexact(z)
	}
	return z
}

// Numerator returns the numerator of the rational q in lowest terms.
func Numerator(q value.Value) value.Value {
	if r := Exact(CheckRational(q)).AsRatnum(); r != nil {
		return inexactIf(q.IsFlonum(), value.BigInt(r.Rat.Num()))
	}
	return q
}

// Denominator returns the denominator of the rational q in lowest terms.
func Denominator(q value.Value) value.Value {
	if r := Exact(CheckRational(q)).AsRatnum(); r != nil {
		return inexactIf(q.IsFlonum(), value.BigInt(r.Rat.Denom()))
	}
	return inexactIf(q.IsFlonum(), one)
}

// Floor returns the greatest integer that is not above the real x.
func Floor(x value.Value) value.Value { return rounded(x, math.Floor, FloorQuotient) }

// Truncate rounds the real x towards zero.
func Truncate(x value.Value) value.Value { return rounded(x, math.Trunc, Quotient) }

// Ceiling returns the least integer that is not below the real x.
func Ceiling(x value.Value) value.Value {
	return rounded(x, math.Ceil, func(n, d value.Value) value.Value { return Add(FloorQuotient(n, d), one) })
}

// Round returns the integer nearest to the real x; a tie goes to the even one.
func Round(x value.Value) value.Value {
	return rounded(x, math.RoundToEven, func(n, d value.Value) value.Value {
		q := FloorQuotient(n, d)
		r := Modulo(n, d)
		if side := Compare(Add(r, r), d); side == Above || side == Same && IsOdd(q) {
			return Add(q, one)
		}
		return q
	})
}

// rounded picks the rule for x's kind. The fraction n/d is not an integer, and d is positive.
func rounded(x value.Value, flonum func(float64) float64, exact func(n, d value.Value) value.Value) value.Value {
	switch CheckReal(x).Kind() {
	case value.KindFlonum:
		return value.Float(flonum(x.Flonum()))
	case value.KindRatnum:
		return exact(Numerator(x), Denominator(x))
	}
	return x
}

// Rationalize returns the simplest rational that differs from x by no more than tolerance.
func Rationalize(x, tolerance value.Value) value.Value {
	CheckReal(x)
	tolerance = Abs(tolerance)
	switch {
	case IsNaN(x) || IsNaN(tolerance) || !IsRational(x) && !IsRational(tolerance):
		return value.Float(math.NaN())
	case !IsRational(tolerance):
		return value.Float(0)
	case !IsRational(x):
		return x
	}
	lo, hi := Sub(Exact(x), Exact(tolerance)), Add(Exact(x), Exact(tolerance))
	q := zero
	if Sign(lo) > 0 {
		q = simplest(lo, hi)
	} else if Sign(hi) < 0 {
		q = Neg(simplest(Neg(hi), Neg(lo)))
	}
	return inexactIf(x.IsFlonum() || tolerance.IsFlonum(), q)
}

// simplest follows the continued fractions of 0 < lo <= hi until they part.
func simplest(lo, hi value.Value) value.Value {
	p, q, lastP, lastQ := one, zero, zero, one
	for {
		term := Ceiling(lo)
		done := Compare(term, hi) != Above
		if !done {
			term = Floor(lo)
		}
		p, q, lastP, lastQ = Add(Mul(term, p), lastP), Add(Mul(term, q), lastQ), p, q
		if done {
			return Div(p, q)
		}
		lo, hi = Div(one, Sub(hi, term)), Div(one, Sub(lo, term))
	}
}
