package numeric

import (
	"math/big"

	"github.com/tscheme/tscheme/typecheck/types"
)

func roots(i types.Interval) types.Interval {
	return endwise(func(z, x, _ *big.Int) *big.Int { return z.Sqrt(x) }, i, i)
}

// addComplexResults adds what a function may give at a, outside the domain on which it is real.
func (s *set) addComplexResults(a piece) {
	if a.isExact() {
		s.addEvery(types.Numbers)
	}
	s.kinds |= types.FloatComplex
}

// increasing is a function such as atan, which is exact only at 0, and has the sign of its argument.
func increasing(out *set, a piece) {
	switch {
	case !a.isReal():
		out.addComplexResults(a)
	case a.side() == 0:
		out.add(a)
	default:
		out.addRounded(a.sign)
		out.kinds |= types.NaN
	}
}

// partial is a function such as log, which is real for only some real arguments.
func partial(out *set, a piece) {
	if out.addComplexResults(a); a.isReal() {
		out.kinds |= types.Floats
	}
}

func squareRoot(out *set, a piece) {
	switch {
	case !a.isReal() || a.side() < 0:
		out.addComplexResults(a)
	case a.form == integer && a.sign > 0:
		out.addIntegers(roots(a.Interval))
		out.kinds |= types.PositiveFloat
	case a.form == ratio:
		out.add(a)
		out.addRounded(1)
	default:
		out.add(a)
	}
}

func floatSquareRoot(out *set, a piece) {
	if a.side() < 0 {
		a = piece{form: nan}
	}
	out.add(a)
}

func integerSquareRoot(out *set, a piece) {
	if a.form == integer && a.sign >= 0 {
		out.addIntegers(roots(a.Interval))
	} else {
		out.addEvery(types.Numbers)
	}
}

func exponential(out *set, a piece) {
	switch {
	case !a.isReal():
		out.addComplexResults(a)
	case a.isExactZero():
		out.add(point(1))
	case a.form == nan:
		out.add(a)
	case a.side() < 0:
		out.addRounded(1)
	default:
		out.kinds |= types.PositiveFloat
	}
}

// exactPower is the part of power on which the dialects agree.
func exactPower(out *set, base, exponent piece) {
	if base.form <= ratio && exponent.form == integer {
		power(out, base, exponent)
	} else {
		out.addEvery(types.Numbers)
	}
}

func power(out *set, base, exponent piece) {
	switch {
	case exponent.isExactZero():
		out.add(point(1))
	case !base.isExact() && (!base.isReal() || !exponent.isReal() || base.side() < 0 && exponent.form != integer):
		out.kinds |= types.Floats | types.FloatComplex
	case !base.isReal() || !exponent.isReal():
		out.addEvery(types.Numbers)
	case exponent.form == integer:
		wholePower(out, base, exponent)
	case base.side() < 0:
		out.addEvery(types.Numbers)
	case base.sign < 0:
		out.kinds |= types.Floats
	default:
		out.kinds |= types.NaN
		out.addRounded(1)
		if base.isExact() && exponent.isExact() {
			out.addRationals(1)
		}
		if base.form == integer {
			out.addIntegers(base.Meet(types.Interval{Hi: big.NewInt(1)})) // the exact 0 and 1 are their own powers
		}
	}
}

// wholePower takes a real base and an integer exponent that is not zero.
func wholePower(out *set, base, exponent piece) {
	signs := []int{base.sign}
	if base.sign < 0 && !exponent.Point() {
		signs = []int{-1, 1}
	} else if base.sign < 0 && exponent.Lo.Bit(0) == 0 {
		signs = []int{1}
	}
	for _, sign := range signs {
		switch {
		case base.isExactZero() || base.form == nan:
			out.add(base)
		case !base.isExact():
			out.addRounded(sign)
		case base.form == ratio || exponent.sign < 0:
			out.addRationals(sign)
		default:
			out.addIntegers(withSign(raised(base.magnitudes(), exponent.Interval), sign))
		}
	}
}

// raised takes intervals of positive integers.
func raised(base, exponent types.Interval) types.Interval {
	exponent = capped(exponent)
	return endwise(func(z, x, y *big.Int) *big.Int { return z.Exp(x, y, nil) }, base, exponent)
}

// capped loosens an interval of counts so that no power or shift by its ends is large.
func capped(i types.Interval) types.Interval {
	limit := big.NewInt(maxBits)
	if types.CompareHi(i.Hi, limit) > 0 {
		i.Hi = nil
	}
	i.Lo = lowerHi(i.Lo, limit)
	return i
}
