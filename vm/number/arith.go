package number

import (
	"math"
	"math/bits"

	"github.com/tscheme/tscheme/vm/value"
)

// common returns the representation in which an operation on a and b takes place.
func common(a, b value.Value) value.Kind {
	k := max(a.Kind(), b.Kind())
	switch {
	case k > value.KindComplex:
		Check(a)
		Check(b)
	case k < value.KindComplex && (a.IsFlonum() || b.IsFlonum()):
		return value.KindFlonum
	}
	return k
}

// Add returns a+b.
func Add(a, b value.Value) value.Value {
	switch common(a, b) {
	case value.KindFixnum:
		x, y := a.Fixnum(), b.Fixnum()
		if sum := x + y; (sum > x) == (y > 0) {
			return value.Int(sum)
		}
		fallthrough
	case value.KindBignum:
		r := newResult()
		r.n.Add(Big(a), Big(b))
		return r.value()
	case value.KindRatnum:
		return fractionOf(a).combine(Add, fractionOf(b))
	case value.KindFlonum:
		switch zero {
		case a:
			return b
		case b:
			return a
		}
		return mixed(a, b, Add, func(x, y float64) float64 { return x + y })
	}
	return partwise(Add, a, b)
}

// Sub returns a-b.
func Sub(a, b value.Value) value.Value {
	switch common(a, b) {
	case value.KindFixnum:
		x, y := a.Fixnum(), b.Fixnum()
		if difference := x - y; (difference < x) == (y > 0) {
			return value.Int(difference)
		}
		fallthrough
	case value.KindBignum:
		r := newResult()
		r.n.Sub(Big(a), Big(b))
		return r.value()
	case value.KindRatnum:
		return fractionOf(a).combine(Sub, fractionOf(b))
	case value.KindFlonum:
		if a == zero {
			return value.Float(-b.Flonum())
		}
		return mixed(a, b, Sub, func(x, y float64) float64 { return x - y })
	}
	return partwise(Sub, a, b)
}

// Mul returns a·b.
func Mul(a, b value.Value) value.Value {
	switch common(a, b) {
	case value.KindFixnum:
		x, y := a.Fixnum(), b.Fixnum()
		hi, lo := bits.Mul64(uint64(x), uint64(y))
		// Make the unsigned high word a signed one; the product fits if that only extends the sign.
		if int64(hi)-(x>>63)&y-(y>>63)&x == int64(lo)>>63 {
			return value.Int(int64(lo))
		}
		fallthrough
	case value.KindBignum:
		x, y, r := Big(a), Big(b), newResult()
		checkBits(float64(x.BitLen() + y.BitLen()))
		r.n.Mul(x, y)
		return r.value()
	case value.KindRatnum:
		return fractionOf(a).times(fractionOf(b))
	case value.KindFlonum:
		if a == zero || b == zero {
			return zero
		}
		return mixed(a, b, Mul, func(x, y float64) float64 { return x * y })
	}
	return mulComplex(a, b)
}

// Div returns a/b. It throws if b is the exact 0.
func Div(a, b value.Value) value.Value {
	kind := common(a, b)
	if b == zero {
		divisionByZero()
	}
	if a == zero {
		return zero
	}
	switch kind {
	case value.KindFixnum:
		if x, y := a.Fixnum(), b.Fixnum(); x%y == 0 {
			return Quotient(a, b)
		}
		fallthrough
	case value.KindBignum, value.KindRatnum:
		return fractionOf(a).times(fractionOf(b).inverse())
	case value.KindFlonum:
		return mixed(a, b, Div, func(x, y float64) float64 { return x / y })
	}
	return divComplex(a, b)
}

func divisionByZero() { value.Throw(value.FaultDivideByZero, "division by zero") }

// mixed operates on two reals of which one at least is a flonum. An exact operand
// beyond the range of flonums does not become infinite or zero on the way:
// (* (expt 10 400) 1e-300) is 1e100.
func mixed(a, b value.Value, exact func(a, b value.Value) value.Value, op func(x, y float64) float64) value.Value {
	x, y := Float(a), Float(b)
	lostA, lostB := outOfRange(a, x), outOfRange(b, y)
	switch {
	case lostA && isFinite(y) && y != 0, lostB && isFinite(x) && x != 0:
		return Inexact(exact(Exact(a), Exact(b)))
	case lostA && math.IsNaN(op(x, y)):
		x = float64(Sign(a))
	case lostB && math.IsNaN(op(x, y)):
		y = float64(Sign(b))
	}
	return value.Float(op(x, y))
}

// outOfRange reports whether f, the conversion of the real x, overflowed or underflowed.
func outOfRange(x value.Value, f float64) bool {
	return x.Kind() > value.KindFlonum && (!isFinite(f) || math.Abs(f) < 0x1p-1022)
}

// Neg returns -z.
func Neg(z value.Value) value.Value { return Sub(zero, z) }

// Abs returns the absolute value of the real x.
func Abs(x value.Value) value.Value {
	if x.IsFlonum() {
		return value.Float(math.Abs(x.Flonum()))
	}
	if Sign(x) < 0 {
		return Neg(x)
	}
	return x
}
