// Package number is the numeric tower: integers of any size, rationals,
// flonums, and complex numbers whose parts are both exact or both flonums.
//
// Every function checks its arguments and fails with a *value.Fault, so the
// machine calls them directly when an inlined fast path does not apply.
// Where R7RS leaves a choice, they follow Racket: an exact 0 annihilates a
// product even with a flonum, and is an identity for sums that keeps -0.0.
package number

import (
	"math"
	"math/big"

	"github.com/tscheme/tscheme/vm/value"
)

// MaxBits bounds the size of an exact integer, at about 80 million digits.
const MaxBits = 1 << 28

// They are never assigned.
var (
	zero value.Value
	one  = value.Int(1)
)

// checkBits throws unless an integer of that many bits may be made. The size is a
// float so that callers can estimate it without overflow.
func checkBits(bits float64) {
	if bits > MaxBits {
		value.Throw(value.FaultLimit, "the result would be above the limit of 268435456 bits for an exact number")
	}
}

// IsReal reports whether v is a real number.
func IsReal(v value.Value) bool { return v.Kind() < value.KindComplex }

// IsExactInteger reports whether v is a fixnum or a bignum.
func IsExactInteger(v value.Value) bool { return v.IsFixnum() || v.Kind() == value.KindBignum }

// IsExactRational reports whether v is an exact real number.
func IsExactRational(v value.Value) bool { return IsReal(v) && !v.IsFlonum() }

// IsRational reports whether v is a finite real number.
func IsRational(v value.Value) bool {
	if v.IsFlonum() {
		return isFinite(v.Flonum())
	}
	return IsReal(v)
}

// IsInteger reports whether v is an integer, exact or not.
func IsInteger(v value.Value) bool {
	if v.IsFlonum() {
		return isWhole(v.Flonum())
	}
	return IsExactInteger(v)
}

// IsExact reports whether the number z is exact.
func IsExact(z value.Value) bool {
	re, _ := Parts(z)
	return !re.IsFlonum()
}

// IsZero reports whether the number z is = to 0.
func IsZero(z value.Value) bool {
	re, im := Parts(z)
	return Compare(re, zero) == Same && Compare(im, zero) == Same
}

// IsNaN reports whether v is the flonum +nan.0.
func IsNaN(v value.Value) bool { return v.IsFlonum() && math.IsNaN(v.Flonum()) }

// IsOdd reports whether the integer n is odd.
func IsOdd(n value.Value) bool {
	switch CheckInteger(n).Kind() {
	case value.KindFixnum:
		return n.Fixnum()&1 == 1
	case value.KindBignum:
		return n.AsBignum().Int.Bit(0) == 1
	}
	return math.Mod(n.Flonum(), 2) != 0
}

func isFinite(f float64) bool { return f-f == 0 }
func isWhole(f float64) bool  { return f == math.Trunc(f) && isFinite(f) }

func checked(v value.Value, ok bool, wanted string) value.Value {
	if !ok {
		panic(value.WrongType(wanted, v))
	}
	return v
}

// Check returns v, or throws unless it is a number.
func Check(v value.Value) value.Value { return checked(v, v.IsNumber(), "a number") }

// CheckReal returns v, or throws unless it is a real number.
func CheckReal(v value.Value) value.Value { return checked(v, IsReal(v), "a real number") }

// CheckExactInteger returns v, or throws unless it is an exact integer.
func CheckExactInteger(v value.Value) value.Value {
	return checked(v, IsExactInteger(v), "an exact integer")
}

// CheckInteger returns v, or throws unless it is an integer, exact or not.
func CheckInteger(v value.Value) value.Value { return checkedReal(v, IsInteger(v), "an integer") }

// CheckRational returns v, or throws unless it is a finite real number.
func CheckRational(v value.Value) value.Value {
	return checkedReal(v, IsRational(v), "a rational number")
}

// checkedReal is for the sets of reals that no type describes, where checked code may fail too.
func checkedReal(v value.Value, ok bool, wanted string) value.Value {
	if !ok {
		fault := value.WrongType(wanted, v)
		fault.WrongType = !IsReal(v)
		panic(fault)
	}
	return v
}

// Big returns the exact integer n as a big.Int, which the caller must not change.
func Big(n value.Value) *big.Int {
	if n.IsFixnum() {
		small := new(struct {
			big.Int
			words [2]big.Word
		})
		return small.SetBits(small.words[:0]).SetInt64(n.Fixnum())
	}
	return CheckExactInteger(n).AsBignum().Int
}

// A result is a bignum under construction. Its objects, and its digits if they are few, share one allocation.
type result struct {
	bignum value.Bignum
	n      big.Int
	words  [4]big.Word
}

func newResult() *result {
	r := new(result)
	r.n.SetBits(r.words[:0])
	return r
}

func (r *result) value() value.Value {
	if r.n.IsInt64() {
		return value.Int(r.n.Int64())
	}
	r.bignum = value.Bignum{Header: value.NewHeader(value.KindBignum), Int: &r.n}
	return r.bignum.Value()
}

// bigOp applies a method of big.Int to two exact integers.
func bigOp(op func(z, x, y *big.Int) *big.Int, a, b value.Value) value.Value {
	r := newResult()
	op(&r.n, Big(a), Big(b))
	return r.value()
}
