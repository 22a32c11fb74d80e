package number

import (
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/tscheme/tscheme/vm/value"
)

// Quotient divides integers, rounding towards zero.
func Quotient(a, b value.Value) value.Value {
	switch {
	case smallDivision(a, b):
		return value.Int(a.Fixnum() / b.Fixnum())
	case inexactDivision(a, b):
		return signedQuotient(Quotient, a, b)
	}
	r := newResult()
	r.n.Quo(Big(a), Big(b))
	return r.value()
}

// Remainder is what Quotient leaves. It has the sign of a.
func Remainder(a, b value.Value) value.Value {
	switch {
	case smallDivision(a, b):
		return value.Int(a.Fixnum() % b.Fixnum())
	case inexactDivision(a, b):
		return inexactIf(a != zero, Remainder(Exact(a), Exact(b)))
	case b.IsFixnum() && b.Fixnum() > 0 && bits.UintSize == 64:
		// Modular arithmetic on products that overflow is common, and need not build the quotient.
		var r uint
		for _, word := range slices.Backward(Big(a).Bits()) {
			_, r = bits.Div(r, uint(word), uint(b.Fixnum()))
		}
		return value.Int(Sign(a) * int(r))
	}
	r := newResult()
	r.n.Rem(Big(a), Big(b))
	return r.value()
}

// FloorQuotient divides integers, rounding down.
func FloorQuotient(a, b value.Value) value.Value {
	if inexactDivision(a, b) {
		return signedQuotient(FloorQuotient, a, b)
	}
	q := Quotient(a, b)
	if Sign(a) != Sign(b) && Remainder(a, b) != zero {
		return Sub(q, one)
	}
	return q
}

// Modulo is what FloorQuotient leaves. It has the sign of b.
func Modulo(a, b value.Value) value.Value {
	r := Remainder(a, b)
	if Sign(r)*Sign(b) < 0 {
		return Add(r, b)
	}
	return r
}

// smallDivision reports whether the processor can divide a by b without trapping or overflowing.
func smallDivision(a, b value.Value) bool {
	return a.IsFixnum() && b.IsFixnum() && b != zero && a.Fixnum() != math.MinInt64
}

// inexactDivision checks the operands of an integer division, and reports whether either is a flonum.
func inexactDivision(a, b value.Value) bool {
	CheckInteger(a)
	if Sign(CheckInteger(b)) == 0 {
		divisionByZero()
	}
	return a.IsFlonum() || b.IsFlonum()
}

// signedQuotient divides inexact integers exactly, and gives a zero the sign that a/b has.
func signedQuotient(divide func(a, b value.Value) value.Value, a, b value.Value) value.Value {
	if a == zero {
		return zero
	}
	q := Float(divide(Exact(a), Exact(b)))
	return value.Float(math.Copysign(q, math.Copysign(1, Float(a))*Float(b)))
}

// GCD returns the greatest common divisor of two rationals.
func GCD(a, b value.Value) value.Value {
	switch common(CheckRational(a), CheckRational(b)) {
	case value.KindFixnum:
		x, y := a.Fixnum(), b.Fixnum()
		for y != 0 {
			x, y = y, x%y
		}
		return Abs(value.Int(x))
	case value.KindBignum:
		switch {
		case a.IsFixnum():
			return GCD(b, a)
		case b == one:
			return one
		case b.IsFixnum() && b != zero:
			return GCD(b, Remainder(a, b))
		}
		return value.BigInt(new(big.Int).GCD(nil, nil, Big(a), Big(b)))
	case value.KindRatnum:
		return Div(GCD(Numerator(a), Numerator(b)), LCM(Denominator(a), Denominator(b)))
	}
	return Inexact(GCD(Exact(a), Exact(b)))
}

// LCM returns the least common multiple of two rationals.
func LCM(a, b value.Value) value.Value {
	x, y := Exact(CheckRational(a)), Exact(CheckRational(b))
	multiple := zero
	if x != zero {
		multiple = Abs(Mul(Div(x, GCD(x, y)), y))
	}
	return inexactIf(a.IsFlonum() || b.IsFlonum(), multiple)
}

// IntegerSqrt returns the greatest integer whose square is not above the exact natural number n.
func IntegerSqrt(n value.Value) value.Value {
	checked(n, IsExactInteger(n) && Sign(n) >= 0, "an exact nonnegative integer")
	if n.IsFixnum() && n.Fixnum() < 1<<52 {
		return value.Int(int64(math.Sqrt(float64(n.Fixnum()))))
	}
	return value.BigInt(new(big.Int).Sqrt(Big(n)))
}
