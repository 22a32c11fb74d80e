// Package numbers declares the numeric library of every language.
//
// The checker types arithmetic by the rules of typecheck/numeric. The types here
// are coarser, and serve where an operation is passed as a value.
package numbers

import (
	"embed"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// Tables holds the package's primitives.
var Tables = [][]prim.Decl{
	predicates, arithmetic, division, rounding, functions, conversions,
	bitwise, bitFields, flonums, fixnums, vectors, unsafeOps, randoms,
}

// Sources holds the procedures that call back.
//
//go:embed *.scm
var Sources embed.FS

// The usual sets of libraries.
const (
	everywhere = "r7rs/base r7rs/r5rs racket/base"
	inexact    = "r7rs/inexact r7rs/r5rs racket/base"
	complexes  = "r7rs/complex r7rs/r5rs racket/base"
)

// fold combines the arguments from the left. One alone is combined with identity, which checks it.
func fold(a vm.Args, identity value.Value, op func(x, y value.Value) value.Value) value.Value {
	if len(a) > 1 {
		identity, a = a[0], a[1:]
	}
	for _, x := range a {
		identity = op(identity, x)
	}
	return identity
}

// chain tests each argument against the next. It checks them all, even once the answer is known.
func chain(a vm.Args, holds func(x, y value.Value) bool) value.Value {
	if len(a) == 1 {
		holds(a[0], a[0])
	}
	all := true
	for i := 1; i < len(a); i++ {
		all = holds(a[i-1], a[i]) && all
	}
	return value.Bool(all)
}

// natural returns argument i, which is an exact integer that is not negative.
func natural(a vm.Args, i int) value.Value {
	if a.Int(i) < 0 {
		panic(value.Unfit("an integer that is not negative", a[i]))
	}
	return a[i]
}
