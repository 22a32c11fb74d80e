package numeric

import (
	"math/big"

	"github.com/tscheme/tscheme/typecheck/types"
)

// A piece is a set of numbers with one representation and one sign.
type piece struct {
	form           form
	sign           int // -1 or 1; for the exact zero, NaN and the complex numbers, 0
	types.Interval     // of integers
}

type form uint8

const (
	integer form = iota
	ratio
	float // neither zero nor NaN, but perhaps infinite
	floatZero
	nan
	exactComplex
	floatComplex
)

func (p piece) isExact() bool     { return p.form <= ratio || p.form == exactComplex }
func (p piece) isReal() bool      { return p.form < exactComplex }
func (p piece) isExactZero() bool { return p.form == integer && p.sign == 0 }

// side is the sign by which p compares, which for a zero of either sign is 0.
func (p piece) side() int {
	if p.form == floatZero {
		return 0
	}
	return p.sign
}

func (p piece) negated() piece {
	return piece{p.form, -p.sign, types.Interval{Lo: negate(p.Hi), Hi: negate(p.Lo)}}
}

// magnitudes returns the absolute values of a piece of integers.
func (p piece) magnitudes() types.Interval { return withSign(p.Interval, p.sign) }

// withSign negates i if sign is negative.
func withSign(i types.Interval, sign int) types.Interval {
	if sign < 0 {
		return types.Interval{Lo: negate(i.Hi), Hi: negate(i.Lo)}
	}
	return i
}

func point(n int64) piece {
	end := big.NewInt(n)
	return piece{integer, end.Sign(), types.Interval{Lo: end, Hi: end}}
}

func exactly(n int64) types.Scalars { return types.NewScalars(0, point(n).Interval) }

// from returns the integers from n upwards.
func from(n int64) types.Interval { return types.Interval{Lo: big.NewInt(n)} }

// withinSign returns all integers of this sign.
func withinSign(sign int) types.Interval {
	if sign == 0 {
		return point(0).Interval
	}
	return withSign(from(1), sign)
}

// kinds returns the class of the numbers with this form and sign.
func (f form) kinds(sign int) types.Kinds {
	classes := [...][2]types.Kinds{
		ratio:        {types.NegativeRatio, types.PositiveRatio},
		float:        {types.NegativeFloat, types.PositiveFloat},
		floatZero:    {types.NegativeZero, types.PositiveZero},
		nan:          {1: types.NaN},
		exactComplex: {1: types.ExactComplex | types.ExactImaginary},
		floatComplex: {1: types.FloatComplex},
	}
	if sign < 0 {
		return classes[f][0]
	}
	return classes[f][1]
}

// pieces cuts up the numbers of s. It fills the gaps between integers of one sign.
func pieces(s types.Scalars) []piece {
	var all []piece
	for sign := -1; sign <= 1; sign++ {
		if hull, ok := s.Intersect(types.NewScalars(0, withinSign(sign))).Hull(); ok {
			all = append(all, piece{integer, sign, hull})
		}
	}
	kinds := s.Kinds()
	for f := ratio; f <= floatComplex; f++ {
		signs := []int{-1, 1}
		if f >= nan {
			signs = []int{0}
		}
		for _, sign := range signs {
			if kinds&f.kinds(sign) != 0 {
				all = append(all, piece{form: f, sign: sign})
			}
		}
	}
	return all
}

// A set gathers the results of an operation.
type set struct {
	kinds types.Kinds
	ints  []types.Interval
}

func (s *set) scalars() types.Scalars { return types.NewScalars(s.kinds, s.ints...) }

// maxBits bounds the ends that are kept, so that repeated products stay cheap.
const maxBits = 65

func (s *set) addIntegers(i types.Interval) {
	if i.Empty() {
		return
	}
	if i.Lo != nil && i.Lo.BitLen() > maxBits {
		i.Lo = withinSign(i.Lo.Sign()).Lo
	}
	if i.Hi != nil && i.Hi.BitLen() > maxBits {
		i.Hi = withinSign(i.Hi.Sign()).Hi
	}
	s.ints = append(s.ints, i)
}

func (s *set) add(p piece) {
	if p.form == integer {
		s.addIntegers(p.Interval)
	}
	s.kinds |= p.form.kinds(p.sign)
}

// addRationals adds all exact rationals of this sign.
func (s *set) addRationals(sign int) {
	s.kinds |= ratio.kinds(sign)
	s.addIntegers(withinSign(sign))
}

// addRounded adds the flonums of this sign, and the zero to which they may underflow.
func (s *set) addRounded(sign int) { s.kinds |= float.kinds(sign) | floatZero.kinds(sign) }

// addEvery adds all integers, and these kinds.
func (s *set) addEvery(kinds types.Kinds) {
	s.kinds |= kinds
	s.addIntegers(types.Interval{})
}

// In the functions below a nil end is unbounded, and so is any result that involves one.

func negate(n *big.Int) *big.Int {
	if n == nil {
		return nil
	}
	return new(big.Int).Neg(n)
}

func combine(op func(z, x, y *big.Int) *big.Int, x, y *big.Int) *big.Int {
	if x == nil || y == nil {
		return nil
	}
	return op(new(big.Int), x, y)
}

// endwise applies op, which must not decrease in either argument, to the ends of a and b.
func endwise(op func(z, x, y *big.Int) *big.Int, a, b types.Interval) types.Interval {
	return types.Interval{Lo: combine(op, a.Lo, b.Lo), Hi: combine(op, a.Hi, b.Hi)}
}

func lowerHi(a, b *big.Int) *big.Int {
	return types.Interval{Hi: a}.Meet(types.Interval{Hi: b}).Hi
}

func higherHi(a, b *big.Int) *big.Int {
	if types.CompareHi(a, b) > 0 {
		return a
	}
	return b
}
