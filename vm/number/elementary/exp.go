package elementary

import "math"

// The logarithm of 2 is ln2Hi+ln2Lo. Constants are exact, so the compiler does the subtraction.
const (
	ln2Hi = float64(math.Ln2)
	ln2Lo = math.Ln2 - 0x1.62e42fefa39efp-1
)

var powersOfTwo table[wide]

func powerOfTwo(x wide) wide { return taylor(x.mul(wide{ln2Hi, ln2Lo}), 0, 1, false) }

// exp returns e^x as fraction·2^exponent, for |x| < 1000.
func exp(x wide) (fraction wide, exponent int) {
	k := math.RoundToEven(x.hi * (steps / math.Ln2))
	r := sum(math.FMA(-k, ln2Hi/steps, x.hi), x.lo-k*(ln2Lo/steps))
	t := r.hi
	tail := t * t * (1.0/2 + t*(1.0/6+t*(1.0/24+t*(1.0/120+t*(1.0/720+t*(1.0/5040))))))
	base := powersOfTwo.at(int(k)&(steps-1), powerOfTwo)
	return base.add(base.mul(normal(t, r.lo+(tail+t*r.lo)))), int(math.Floor(k / steps))
}

func expRounded(x wide) float64 {
	if !(math.Abs(x.hi) < 1000) {
		return math.Exp(x.hi)
	}
	fraction, exponent := exp(x)
	return math.Ldexp(fraction.hi, exponent)
}

// Exp returns e^x.
func Exp(x float64) float64 { return expRounded(wide{hi: x}) }

// log takes a positive finite x. One step of Newton's method corrects the library's estimate.
func log(x float64) wide {
	if x < 0x1p-1000 {
		return log(x * 0x1p100).add(wide{ln2Hi, ln2Lo}.mul(wide{hi: -100}))
	}
	y := math.Log(x)
	fraction, exponent := exp(wide{hi: y})
	return sum(y, ((math.Ldexp(x, -exponent)-fraction.hi)-fraction.lo)/fraction.hi)
}

// Log returns the natural logarithm of x.
func Log(x float64) float64 {
	if !(0 < x && x <= math.MaxFloat64) {
		return math.Log(x)
	}
	return log(x).hi
}

// Pow returns x^y, with the special cases of math.Pow.
func Pow(x, y float64) float64 {
	size := math.Abs(x)
	switch {
	case y == 2:
		return x * x
	case !(0 < size && size <= math.MaxFloat64 && math.Abs(y) < 0x1p64), x < 0 && y != math.Trunc(y):
		return math.Pow(x, y)
	}
	power := expRounded(log(size).mul(wide{hi: y}))
	if x < 0 && y/2 != math.Trunc(y/2) {
		return -power
	}
	return power
}
