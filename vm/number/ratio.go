package number

import (
	"math/big"

	"github.com/tscheme/tscheme/vm/value"
)

// Exact rationals are combined as in Knuth's section 4.5.1, which looks for common
// divisors among the terms. big.Rat looks in the result, whose terms are twice as long.

// rat returns the exact rational q as a big.Rat, which the caller must not change.
func rat(q value.Value) *big.Rat {
	if r := q.AsRatnum(); r != nil {
		return r.Rat
	}
	return new(big.Rat).SetInt(Big(q))
}

// A fraction is an exact rational in lowest terms, with d positive.
type fraction struct{ n, d value.Value }

func fractionOf(q value.Value) fraction {
	if r := q.AsRatnum(); r != nil {
		return fraction{value.BigInt(r.Rat.Num()), value.BigInt(r.Rat.Denom())}
	}
	return fraction{q, one}
}

func (x fraction) value() value.Value {
	if x.d == one || x.n == zero {
		return x.n
	}
	r := new(big.Rat)
	if x.n.IsFixnum() && x.d.IsFixnum() {
		r.SetInt64(x.n.Fixnum()).Denom().SetInt64(x.d.Fixnum())
	} else {
		r.SetInt(Big(x.n)).Denom().Set(Big(x.d))
	}
	return value.BigRat(r)
}

// cancel divides n by one of its divisors.
func cancel(n, divisor value.Value) value.Value {
	if divisor == one {
		return n
	}
	return Quotient(n, divisor)
}

// combine adds or subtracts, as op does integers.
func (x fraction) combine(op func(a, b value.Value) value.Value, y fraction) value.Value {
	shared := GCD(x.d, y.d)
	rest := cancel(x.d, shared)
	n := op(Mul(x.n, cancel(y.d, shared)), Mul(y.n, rest))
	shared = GCD(n, shared)
	return fraction{cancel(n, shared), Mul(rest, cancel(y.d, shared))}.value()
}

func (x fraction) times(y fraction) value.Value {
	g, h := GCD(x.n, y.d), GCD(y.n, x.d)
	return fraction{Mul(cancel(x.n, g), cancel(y.n, h)), Mul(cancel(x.d, h), cancel(y.d, g))}.value()
}

func (x fraction) inverse() fraction {
	if Sign(x.n) < 0 {
		return fraction{Neg(x.d), Neg(x.n)}
	}
	return fraction{x.d, x.n}
}
