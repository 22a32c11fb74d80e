package numeric

import (
	"math/big"

	"github.com/tscheme/tscheme/typecheck/types"
)

// contagion settles an operation of the field in which a piece is complex or NaN.
func contagion(out *set, a, b piece) (settled bool) {
	switch real := a.isReal() && b.isReal(); {
	case !real && a.isExact() && b.isExact():
		out.addEvery(types.Ratios | exactComplex.kinds(0))
	case !real:
		out.kinds |= types.FloatComplex
	case a.form == nan || b.form == nan:
		out.kinds |= types.NaN
	default:
		return false
	}
	return true
}

func add(out *set, a, b piece) {
	if a.form > b.form || b.isExactZero() {
		a, b = b, a
	}
	switch {
	case a.isExactZero():
		out.add(b)
	case contagion(out, a, b):
	case b.form == integer:
		out.addIntegers(endwise((*big.Int).Add, a.Interval, b.Interval))
	case b.form == ratio && a.sign != b.sign:
		out.addEvery(types.Ratios)
	case b.form == ratio:
		out.addRationals(a.sign)
	case a.form == floatZero:
		out.kinds |= floatZero.kinds(max(a.sign, b.sign))
	case b.form == floatZero && a.form == ratio:
		out.kinds |= float.kinds(a.sign) | types.FloatZeros
	case b.form == floatZero || a.sign == b.sign:
		out.kinds |= float.kinds(a.sign)
	case a.form == float:
		out.kinds |= types.Floats &^ types.NegativeZero // the infinities of opposite sign give NaN
	default:
		out.kinds |= types.Floats &^ types.NaN
	}
}

func subtract(out *set, a, b piece) { add(out, a, b.negated()) }

func multiply(out *set, a, b piece) {
	if a.form > b.form {
		a, b = b, a
	}
	switch sign := a.sign * b.sign; {
	case a.isExactZero() || b.isExactZero():
		out.add(point(0))
	case contagion(out, a, b):
	case b.form == integer:
		out.addIntegers(withSign(endwise((*big.Int).Mul, a.magnitudes(), b.magnitudes()), sign))
	case b.form == ratio:
		out.addRationals(sign)
	case b.form == floatZero:
		if out.kinds |= floatZero.kinds(sign); a.form == float {
			out.kinds |= types.NaN
		}
	case a.form == integer:
		out.kinds |= float.kinds(sign)
	default:
		out.addRounded(sign)
	}
}

func divide(out *set, a, b piece) {
	switch sign := a.sign * b.sign; {
	case b.isExactZero():
	case a.isExactZero():
		out.add(a)
	case b.form == integer && b.Point() && b.Lo.BitLen() == 1:
		multiply(out, a, b)
	case contagion(out, a, b):
	case a.form == integer && a.Point() && b.form == integer && b.Point():
		if q, r := new(big.Int).QuoRem(a.Lo, b.Lo, new(big.Int)); r.Sign() == 0 {
			out.addIntegers(types.Interval{Lo: q, Hi: q})
		} else {
			out.kinds |= ratio.kinds(sign)
		}
	case a.isExact() && b.isExact():
		out.addRationals(sign)
	case a.form == floatZero && b.form == floatZero:
		out.kinds |= types.NaN
	case a.form == floatZero:
		out.kinds |= floatZero.kinds(sign)
	case b.form == floatZero:
		out.kinds |= float.kinds(sign)
	default:
		if out.addRounded(sign); a.form == float && b.form == float {
			out.kinds |= types.NaN
		}
	}
}

func maximum(out *set, a, b piece) { extreme(out, a, b, 1) }
func minimum(out *set, a, b piece) { extreme(out, a, b, -1) }

// extreme adds whichever of a and b lies further in this direction, as a flonum if either is one.
func extreme(out *set, a, b piece, direction int) {
	if contagion(out, a, b) {
		return
	}
	if a.form == integer && b.form == integer {
		x, y := withSign(a.Interval, direction), withSign(b.Interval, direction)
		out.addIntegers(withSign(types.Interval{Lo: x.Meet(y).Lo, Hi: higherHi(x.Hi, y.Hi)}, direction))
		return
	}
	for _, p := range []piece{a, b} {
		switch {
		case p.side()*direction < max(a.side()*direction, b.side()*direction):
		case a.isExact() && b.isExact():
			out.add(p)
		case a.side() == direction && b.side() == direction:
			out.kinds |= float.kinds(direction) // a ratio beyond a flonum does not round to zero
		default:
			toInexact(out, p)
		}
	}
}

func absolute(out *set, a piece) {
	switch {
	case !a.isReal():
		out.addEvery(types.Numbers)
	case a.sign < 0:
		out.add(a.negated())
	default:
		out.add(a)
	}
}

func signum(out *set, a piece) {
	if a.form <= ratio {
		a = point(int64(a.sign))
	}
	out.add(a)
}

func sameIfReal(out *set, a piece) {
	if out.add(a); !a.isReal() {
		out.addEvery(types.Numbers)
	}
}

func numerator(out *set, a piece) {
	if a.form == ratio {
		a.form, a.Interval = integer, withinSign(a.sign)
	}
	out.add(a)
}

func toInexact(out *set, a piece) {
	switch {
	case a.isExactZero():
		out.kinds |= types.PositiveZero
	case a.form == integer:
		out.kinds |= float.kinds(a.sign)
	case a.form == ratio:
		out.addRounded(a.sign)
	case a.form == exactComplex:
		out.kinds |= types.FloatComplex
	default:
		out.add(a)
	}
}

func toExact(out *set, a piece) {
	switch a.form {
	case float:
		out.addRationals(a.sign)
	case floatZero:
		out.add(point(0))
	case nan:
	case floatComplex:
		out.addEvery(types.Ratios | exactComplex.kinds(0))
	default:
		out.add(a)
	}
}

// The directions of rounding. A number that is rounded in the direction of its sign cannot become zero.
const (
	downwards = -1
	eitherWay = 0
	upwards   = 1
)

func rounding(direction int) unaryOp {
	return func(out *set, a piece) {
		switch {
		case a.form == ratio:
			exactRounding(direction)(out, a)
		case a.form == float && a.sign != direction:
			out.addRounded(a.sign)
		default:
			out.add(a)
		}
	}
}

func exactRounding(direction int) unaryOp {
	return func(out *set, a piece) {
		if a.form != ratio && a.form != float {
			toExact(out, a)
			return
		}
		if out.addIntegers(withinSign(a.sign)); a.sign != direction {
			out.add(point(0))
		}
	}
}
