package lists

import (
	"cmp"
	"math"
	"slices"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

var sorting = []prim.Decl{
	{Name: "%sort-numbers!", Args: 2, Type: "(All (a) (-> (Mutable-Vectorof a) Boolean Boolean))", Fn: sortNumbers,
		Doc: "Sorts a private vector as < would, or > if descending, provided that it holds only fixnums or only flonums."},
}

func sortNumbers(_ *vm.Machine, a vm.Args) value.Value {
	items, direction := mutableVector(a, 0).Items, 1
	if a[1].IsTrue() {
		direction = -1
	}
	switch {
	case every(items, value.Value.IsFixnum):
		// Equal fixnums cannot be told apart, so the sort need not be stable.
		slices.SortFunc(items, func(x, y value.Value) int { return direction * cmp.Compare(x.Fixnum(), y.Fixnum()) })
	case every(items, isOrderedFlonum):
		slices.SortFunc(items, func(x, y value.Value) int { return direction * cmp.Compare(x.Flonum(), y.Flonum()) })
	default:
		return value.False
	}
	return value.True
}

// isOrderedFlonum leaves out NaN, and -0.0, whose place among the other zeros would show instability.
func isOrderedFlonum(v value.Value) bool {
	f := v.Flonum()
	return v.IsFlonum() && !math.IsNaN(f) && !(f == 0 && math.Signbit(f))
}

func every(items []value.Value, test func(value.Value) bool) bool {
	return !slices.ContainsFunc(items, func(v value.Value) bool { return !test(v) })
}
