package number

import (
	"math/big"

	"github.com/tscheme/tscheme/vm/value"
)

// rat returns the exact rational q as a big.Rat, which the caller must not change.
func rat(q value.Value) *big.Rat {
	if r := q.AsRatnum(); r != nil {
		return r.Rat
	}
	return new(big.Rat).SetInt(Big(q))
}

// size returns the length in bits of the longer term of the exact rational q.
func size(q value.Value) int {
	if r := q.AsRatnum(); r != nil {
		return max(r.Rat.Num().BitLen(), r.Rat.Denom().BitLen())
	}
	return Length(q)
}

// A fraction holds terms of at most 31 bits, so that sums of their products fit an int64.
type fraction struct{ n, d int64 }

func fractionOf(q value.Value) fraction {
	if r := q.AsRatnum(); r != nil {
		return fraction{r.Rat.Num().Int64(), r.Rat.Denom().Int64()}
	}
	return fraction{q.Fixnum(), 1}
}

// ratOp operates on two exact rationals: by small, which gives the terms of the result, if both are fractions.
func ratOp(a, b value.Value, small func(x, y fraction) (n, d int64), large func(z, x, y *big.Rat) *big.Rat) value.Value {
	if max(size(a), size(b)) < 31 {
		return lowestTerms(small(fractionOf(a), fractionOf(b)))
	}
	checkBits(float64(size(a) + size(b)))
	return value.BigRat(large(new(big.Rat), rat(a), rat(b)))
}

func lowestTerms(n, d int64) value.Value {
	divisor := gcd(n, d)
	if (divisor < 0) != (d < 0) {
		divisor = -divisor
	}
	if n, d = n/divisor, d/divisor; d == 1 {
		return value.Int(n)
	}
	r := new(big.Rat).SetInt64(n)
	r.Denom().SetInt64(d) // SetFrac64 would look for a common divisor again
	return value.BigRat(r)
}

// gcd returns the greatest common divisor, or its negation.
func gcd(x, y int64) int64 {
	for y != 0 {
		x, y = y, x%y
	}
	return x
}
