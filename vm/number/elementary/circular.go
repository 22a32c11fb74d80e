package elementary

import "math"

// π/2 is the sum of three flonums, to 160 bits.
const (
	halfPi1 = 0x1.921fb54442d18p0
	halfPi2 = 0x1.1a62633145c07p-54
	halfPi3 = math.Pi/2 - halfPi1 - halfPi2
)

// Beyond this, reducing an angle takes more bits of π, and package math does the work.
const maxAngle = 0x1p40

type point struct{ sin, cos wide }

var circle table[point]

func onCircle(x wide) point { return point{taylor(x, 1, 2, true), taylor(x, 0, 2, true)} }

// at returns the point at angle x, by turning the nearest one in the table through a small angle.
func at(x float64) point {
	quadrant := math.RoundToEven(x * (2 / math.Pi))
	r := wide{hi: math.FMA(-quadrant, halfPi1, x)}.add(product(-quadrant, halfPi2)).add(wide{hi: -quadrant * halfPi3})
	i := math.RoundToEven(r.hi * steps)
	p := circle.at(int(math.Abs(i)), onCircle)
	if i < 0 {
		p.sin = p.sin.neg()
	}
	d := sum(r.hi-i/steps, r.lo)
	dd := d.hi * d.hi
	sine := normal(d.hi, d.lo-d.hi*dd*(1.0/6-dd*(1.0/120-dd*(1.0/5040))))
	versine := dd*(1.0/2-dd*(1.0/24-dd*(1.0/720))) + d.hi*d.lo
	p = point{
		sin: p.sin.add(p.cos.mul(sine)).add(wide{hi: -p.sin.hi * versine}),
		cos: p.cos.add(p.sin.mul(sine).neg()).add(wide{hi: -p.cos.hi * versine}),
	}
	for range int64(quadrant) & 3 {
		p = point{p.cos, p.sin.neg()}
	}
	return p
}

func reducible(x float64) bool { return x != 0 && math.Abs(x) < maxAngle }

// Sin returns the sine of x.
func Sin(x float64) float64 {
	if !reducible(x) {
		return math.Sin(x)
	}
	return at(x).sin.hi
}

// Cos returns the cosine of x.
func Cos(x float64) float64 {
	if !reducible(x) {
		return math.Cos(x)
	}
	return at(x).cos.hi
}

// Tan returns the tangent of x.
func Tan(x float64) float64 {
	if !reducible(x) {
		return math.Tan(x)
	}
	p := at(x)
	return p.sin.div(p.cos).hi
}

// angle returns that of the point (x, y). It corrects the library's estimate by the
// small angle that is left when the point is turned back through that estimate.
func angle(y, x wide) float64 {
	estimate := math.Atan2(y.hi, x.hi)
	if size := math.Abs(x.hi) + math.Abs(y.hi); y.hi == 0 || !(0x1p-900 < size && size < 0x1p900) {
		return estimate
	}
	estimate = math.Copysign(estimate, y.hi)
	p := at(estimate)
	across := y.mul(p.cos).add(x.mul(p.sin).neg())
	return math.Copysign(estimate+across.hi/(x.hi*p.cos.hi+y.hi*p.sin.hi), y.hi)
}

// Atan2 returns the angle of the point (x, y).
func Atan2(y, x float64) float64 { return angle(wide{hi: y}, wide{hi: x}) }

// Atan returns the arctangent of x.
func Atan(x float64) float64 { return Atan2(x, 1) }

// Asin returns the arcsine of x.
func Asin(x float64) float64 { return angle(wide{hi: x}, otherSide(x)) }

// Acos returns the arccosine of x.
func Acos(x float64) float64 { return angle(otherSide(x), wide{hi: x}) }

// otherSide returns √(1-x²).
func otherSide(x float64) wide {
	square := sum(1, -x).mul(sum(1, x))
	root := math.Sqrt(square.hi)
	if root == 0 {
		return wide{}
	}
	return normal(root, (math.FMA(-root, root, square.hi)+square.lo)/(2*root))
}
