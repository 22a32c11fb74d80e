package numeric

import (
	"math/big"

	"github.com/tscheme/tscheme/typecheck/types"
)

// onIntegers makes an operation of which nothing is claimed unless both pieces are integers.
func onIntegers(op func(a, b piece) types.Interval) binaryOp {
	return func(out *set, a, b piece) {
		if a.form == integer && b.form == integer {
			out.addIntegers(op(a, b))
		} else {
			out.addEvery(types.Numbers)
		}
	}
}

// noResult is the result of a division by zero.
func noResult() types.Interval { return types.Interval{Lo: big.NewInt(1), Hi: new(big.Int)} }

func upTo(hi *big.Int) types.Interval { return types.Interval{Lo: new(big.Int), Hi: hi} }

func quotient(a, b piece) types.Interval {
	if b.sign == 0 {
		return noResult()
	}
	x, y := a.magnitudes(), b.magnitudes()
	q := upTo(combine((*big.Int).Quo, x.Hi, y.Lo))
	if y.Hi != nil {
		q.Lo = combine((*big.Int).Quo, x.Lo, y.Hi)
	}
	return withSign(q, a.sign*b.sign)
}

func floorQuotient(a, b piece) types.Interval {
	q := quotient(a, b)
	if a.sign*b.sign < 0 {
		q = types.Interval{Lo: types.Offset(q.Lo, -1), Hi: q.Hi}.Meet(withinSign(-1))
	}
	return q
}

func remainder(a, b piece) types.Interval {
	return withSign(upTo(lowerHi(a.magnitudes().Hi, types.Offset(b.magnitudes().Hi, -1))), a.sign)
}

func modulo(a, b piece) types.Interval {
	if a.sign*b.sign >= 0 {
		return remainder(a, b)
	}
	return withSign(upTo(types.Offset(b.magnitudes().Hi, -1)), b.sign)
}

func gcd(a, b piece) types.Interval {
	switch {
	case a.sign == 0:
		return b.magnitudes()
	case b.sign == 0:
		return a.magnitudes()
	}
	return types.Interval{Lo: big.NewInt(1), Hi: lowerHi(a.magnitudes().Hi, b.magnitudes().Hi)}
}

func lcm(a, b piece) types.Interval {
	if a.sign*b.sign == 0 {
		return point(0).Interval
	}
	return types.Interval{Lo: big.NewInt(1), Hi: combine((*big.Int).Mul, a.magnitudes().Hi, b.magnitudes().Hi)}
}

// complement returns the bitwise nots of the integers of i.
func complement(i types.Interval) types.Interval {
	return types.Interval{Lo: types.Offset(negate(i.Hi), -1), Hi: types.Offset(negate(i.Lo), -1)}
}

// within returns the integers of this sign that need no more bits than those of a and b.
func within(a, b piece, negative bool) types.Interval {
	widest := func(p piece) *big.Int {
		if p.sign < 0 {
			return complement(p.Interval).Hi
		}
		return p.Hi
	}
	all := upTo(nil)
	if n := higherHi(widest(a), widest(b)); n != nil {
		all.Hi = types.Offset(new(big.Int).Lsh(big.NewInt(1), uint(n.BitLen())), -1)
	}
	if negative {
		return complement(all)
	}
	return all
}

func bitwiseAnd(a, b piece) types.Interval {
	switch {
	case a.sign < 0 && b.sign < 0:
		return within(a, b, true)
	case a.sign < 0:
		return upTo(b.Hi)
	case b.sign < 0:
		return upTo(a.Hi)
	}
	return upTo(lowerHi(a.Hi, b.Hi))
}

func bitwiseOr(a, b piece) types.Interval {
	result := within(a, b, a.sign < 0 || b.sign < 0)
	for _, p := range []piece{a, b} {
		// Setting bits never lowers a number without changing its sign.
		if p.sign < 0 || a.sign >= 0 && b.sign >= 0 {
			result = result.Meet(types.Interval{Lo: p.Lo})
		}
	}
	return result
}

func bitwiseXor(a, b piece) types.Interval { return within(a, b, (a.sign < 0) != (b.sign < 0)) }

func shift(a, count piece) types.Interval {
	if a.sign == 0 {
		return a.Interval
	}
	by := capped(count.magnitudes())
	if count.sign >= 0 {
		left := func(z, x, n *big.Int) *big.Int { return z.Lsh(x, uint(n.Uint64())) }
		return withSign(endwise(left, a.magnitudes(), by), a.sign)
	}
	// A shift to the right commutes with bitwise not, which makes a negative number natural.
	x := a.Interval
	if a.sign < 0 {
		x = complement(x)
	}
	right := func(z, x, n *big.Int) *big.Int { return z.Rsh(x, uint(n.Uint64())) }
	result := upTo(combine(right, x.Hi, by.Lo))
	if by.Hi != nil {
		result.Lo = combine(right, x.Lo, by.Hi)
	}
	if a.sign < 0 {
		return complement(result)
	}
	return result
}
