package number

import (
	"cmp"
	"math"

	"github.com/tscheme/tscheme/vm/value"
)

// An Order is the outcome of a comparison. Each is one bit, so a <= b is
// Compare(a, b)&(Below|Same) != 0.
type Order uint8

const (
	Below Order = 1 << iota
	Same
	Above
	Unordered Order = 0 // one side is +nan.0
)

func order(sign int) Order { return 1 << (sign + 1) }

// Compare orders two reals. It never rounds, so it is transitive across exactness.
func Compare(a, b value.Value) Order {
	switch common(CheckReal(a), CheckReal(b)) {
	case value.KindFixnum:
		return order(cmp.Compare(a.Fixnum(), b.Fixnum()))
	case value.KindBignum:
		switch {
		case a.IsFixnum():
			return order(-Sign(b))
		case b.IsFixnum():
			return order(Sign(a))
		}
		return order(Big(a).Cmp(Big(b)))
	case value.KindRatnum:
		return order(rat(a).Cmp(rat(b)))
	}
	// Rounding is monotonic, so only a tie between the rounded values needs a closer look.
	x, y := Float(a), Float(b)
	switch {
	case x < y:
		return Below
	case x > y:
		return Above
	case x != y:
		return Unordered
	case a.IsFlonum() && b.IsFlonum():
		return Same
	case a.IsFlonum() && !isFinite(x):
		return order(Sign(a))
	case b.IsFlonum() && !isFinite(y):
		return order(-Sign(b))
	}
	return Compare(Exact(a), Exact(b))
}

// Less reports whether a < b.
func Less(a, b value.Value) bool { return Compare(a, b) == Below }

// LessEq reports whether a <= b.
func LessEq(a, b value.Value) bool { return Compare(a, b)&(Below|Same) != 0 }

// Equal is =, for any two numbers.
func Equal(a, b value.Value) bool {
	if common(a, b) != value.KindComplex {
		return Compare(a, b) == Same
	}
	aRe, aIm := Parts(a)
	bRe, bIm := Parts(b)
	return Compare(aRe, bRe) == Same && Compare(aIm, bIm) == Same
}

// Sign returns -1, 0 or 1 for the real x. That of +nan.0 is 0.
func Sign(x value.Value) int {
	switch CheckReal(x).Kind() {
	case value.KindFixnum:
		return cmp.Compare(x.Fixnum(), 0)
	case value.KindBignum:
		return x.AsBignum().Int.Sign()
	case value.KindRatnum:
		return x.AsRatnum().Rat.Sign()
	}
	if IsNaN(x) {
		return 0
	}
	return cmp.Compare(x.Flonum(), 0)
}

// Max returns the greater real, which is inexact if either is.
func Max(a, b value.Value) value.Value { return extreme(a, b, Above) }

// Min returns the lesser real, which is inexact if either is.
func Min(a, b value.Value) value.Value { return extreme(a, b, Below) }

func extreme(a, b value.Value, side Order) value.Value {
	inexact := a.IsFlonum() || b.IsFlonum()
	switch Compare(a, b) {
	case Unordered:
		return value.Float(math.NaN())
	case side:
		return inexactIf(inexact, a)
	}
	return inexactIf(inexact, b)
}
