package value

import "math/big"

// Numbers are normalised, so each has one representation, and they are never mutated.

// A Bignum is an exact integer outside the range of int64.
type Bignum struct {
	Header
	Int *big.Int
}

// A Ratnum is an exact rational that is not an integer.
type Ratnum struct {
	Header
	Rat *big.Rat
}

// A Complex has real parts, and an imaginary part that is not the exact 0.
type Complex struct {
	Header
	Re, Im Value
}

// BigInt returns the integer n, and takes ownership of it.
func BigInt(n *big.Int) Value {
	if n.IsInt64() {
		return Int(n.Int64())
	}
	return (&Bignum{Header{kind: KindBignum}, n}).Value()
}

// BigRat returns the rational r, and takes ownership of it.
func BigRat(r *big.Rat) Value {
	if r.IsInt() {
		return BigInt(r.Num())
	}
	return (&Ratnum{Header{kind: KindRatnum}, r}).Value()
}

// Rectangular returns re+im·i for real re and im.
func Rectangular(re, im Value) Value {
	if im == Int(0) {
		return re
	}
	return (&Complex{Header{kind: KindComplex}, re, im}).Value()
}
