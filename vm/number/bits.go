package number

import (
	"math/big"
	"math/bits"

	"github.com/tscheme/tscheme/vm/value"
)

// The bitwise operations read exact integers in two's complement, with the sign extended for ever.

// And returns the bits that are set in both a and b.
func And(a, b value.Value) value.Value {
	if a.IsFixnum() && b.IsFixnum() {
		return value.Int(a.Fixnum() & b.Fixnum())
	}
	return bigOp((*big.Int).And, a, b)
}

// Or returns the bits that are set in a or b.
func Or(a, b value.Value) value.Value {
	if a.IsFixnum() && b.IsFixnum() {
		return value.Int(a.Fixnum() | b.Fixnum())
	}
	return bigOp((*big.Int).Or, a, b)
}

// Xor returns the bits that are set in just one of a and b.
func Xor(a, b value.Value) value.Value {
	if a.IsFixnum() && b.IsFixnum() {
		return value.Int(a.Fixnum() ^ b.Fixnum())
	}
	return bigOp((*big.Int).Xor, a, b)
}

// Not inverts every bit of n.
func Not(n value.Value) value.Value { return Xor(n, value.Int(-1)) }

// Shift returns the floor of n·2^count.
func Shift(n, count value.Value) value.Value {
	CheckExactInteger(n)
	by := Float(CheckExactInteger(count))
	switch {
	case n == zero:
		return zero
	case by <= -float64(Length(n)):
		return value.Int(min(Sign(n), 0))
	case by < 0 && n.IsFixnum():
		return value.Int(n.Fixnum() >> uint(-by))
	case by < 0:
		return value.BigInt(new(big.Int).Rsh(Big(n), uint(-by)))
	case by+float64(Length(n)) < 64:
		return value.Int(n.Fixnum() << uint(by))
	}
	checkBits(by + float64(Length(n)))
	return value.BigInt(new(big.Int).Lsh(Big(n), uint(by)))
}

// Length counts the bits that n needs, apart from its sign.
func Length(n value.Value) int {
	if Sign(CheckExactInteger(n)) < 0 {
		n = Not(n)
	}
	if n.IsFixnum() {
		return bits.Len64(uint64(n.Fixnum()))
	}
	return Big(n).BitLen()
}
