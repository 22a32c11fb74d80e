package elementary

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

const precision = 300

func exact(x float64) *big.Float { return new(big.Float).SetPrec(precision).SetFloat64(x) }

// series sums x^n/n! with the signs that repeat in the pattern.
func series(x float64, pattern ...float64) *big.Float {
	total, term := exact(0), exact(1)
	for n := range 120 {
		total.Add(total, exact(0).Mul(term, exact(pattern[n%len(pattern)])))
		term.Quo(term.Mul(term, exact(x)), exact(float64(n+1)))
	}
	return total
}

func bigExp(x float64) *big.Float { return series(x, 1) }
func bigSin(x float64) *big.Float { return series(x, 0, 1, 0, -1) }
func bigCos(x float64) *big.Float { return series(x, 1, 0, -1, 0) }
func bigTan(x float64) *big.Float { return exact(0).Quo(bigSin(x), bigCos(x)) }

func TestRoundsCorrectly(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 100 {
		x := 20*random.Float64() - 10
		power := exact(1)
		for range 37 {
			power.Mul(power, exact(x))
		}
		for name, c := range map[string]struct {
			got  float64
			want *big.Float
		}{
			"Exp": {Exp(x), bigExp(x)}, "Pow": {Pow(x, 37), power},
			"Sin": {Sin(x), bigSin(x)}, "Cos": {Cos(x), bigCos(x)}, "Tan": {Tan(x), bigTan(x)},
		} {
			if want, _ := c.want.Float64(); c.got != want {
				t.Errorf("%s(%v) = %v, want %v", name, x, c.got, want)
			}
		}
	}
}

// An inverse is right if neither neighbour of its result maps back nearer to the argument.
func TestInversesAreNearest(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for name, c := range map[string]struct {
		inverse func(float64) float64
		forward func(float64) *big.Float
	}{"Log": {Log, bigExp}, "Asin": {Asin, bigSin}, "Acos": {Acos, bigCos}, "Atan": {Atan, bigTan}} {
		for range 40 {
			x := random.Float64()
			miss := func(y float64) *big.Float { return exact(0).Abs(exact(0).Sub(c.forward(y), exact(x))) }
			y := c.inverse(x)
			if miss(math.Nextafter(y, 99)).Cmp(miss(y)) < 0 || miss(math.Nextafter(y, -99)).Cmp(miss(y)) < 0 {
				t.Errorf("%s(%v) = %v is not the nearest flonum", name, x, y)
			}
		}
	}
}

func TestEdgesAgreeWithPackageMath(t *testing.T) {
	edges := []float64{0, 1, 2, 0.5, 3, 5e-324, 1e-300, 1e300, math.MaxFloat64, 709.7, 745, 800, math.Inf(1), math.NaN()}
	for _, x := range edges {
		edges = append(edges, -x)
	}
	check := func(name string, x, y, got, want float64) {
		same := math.Signbit(got) == math.Signbit(want) && (got == want || math.Abs(got/want-1) < 1e-12)
		if !same && !(math.IsNaN(got) && math.IsNaN(want)) {
			t.Errorf("%s(%v, %v) = %v, want about %v", name, x, y, got, want)
		}
	}
	for _, x := range edges {
		for name, f := range map[string][2]func(float64) float64{
			"Sin": {Sin, math.Sin}, "Cos": {Cos, math.Cos}, "Tan": {Tan, math.Tan},
			"Asin": {Asin, math.Asin}, "Acos": {Acos, math.Acos}, "Atan": {Atan, math.Atan},
		} {
			check(name, x, 0, f[0](x), f[1](x))
		}
		for _, y := range []float64{0, 1, -1, 2, 3, -3, 1e300, math.Inf(1), math.Inf(-1), math.NaN()} {
			check("Pow", x, y, Pow(x, y), math.Pow(x, y))
		}
	}
	check("Exp", 709.7, 0, Exp(709.7), 1.6549840276802644e308)
	check("Exp", -745, 0, Exp(-745), 5e-324)
	check("Exp", 800, 0, Exp(800), math.Inf(1))
	check("Log", 5e-324, 0, Log(5e-324), -1074*math.Ln2)
	check("Log", 0, 0, Log(0), math.Inf(-1))
}
