package vm

import (
	"math"

	"github.com/tscheme/tscheme/vm/value"
)

// A Func implements a primitive. The machine has checked the number of arguments.
// It fails by value.Throw, or by panicking with a *value.Fault.
type Func func(m *Machine, a Args) value.Value

// Args are a primitive's arguments. They live on the machine's stack, so a
// primitive copies what it keeps. Each method throws on a value of another type.
type Args []value.Value

func object[T any](p *T, wanted string, v value.Value) *T {
	if p == nil {
		panic(value.WrongType(wanted, v))
	}
	return p
}

func (a Args) Pair(i int) *value.Pair     { return object(a[i].AsPair(), "a pair", a[i]) }
func (a Args) Symbol(i int) *value.Symbol { return object(a[i].AsSymbol(), "a symbol", a[i]) }
func (a Args) String(i int) *value.String { return object(a[i].AsString(), "a string", a[i]) }
func (a Args) Bytes(i int) *value.Bytes   { return object(a[i].AsBytes(), "a bytevector", a[i]) }
func (a Args) Vector(i int) *value.Vector { return object(a[i].AsVector(), "a vector", a[i]) }
func (a Args) Box(i int) *value.Box       { return object(a[i].AsBox(), "a box", a[i]) }

// Text returns a string argument as UTF-8.
func (a Args) Text(i int) string { return a.String(i).String() }

// Char returns a character argument.
func (a Args) Char(i int) rune {
	if !a[i].IsChar() {
		panic(value.WrongType("a character", a[i]))
	}
	return a[i].Rune()
}

// Procedure returns a procedure argument.
func (a Args) Procedure(i int) value.Value {
	if !a[i].IsProcedure() {
		panic(value.WrongType("a procedure", a[i]))
	}
	return a[i]
}

// List returns the elements of a proper list, in a fresh slice.
func (a Args) List(i int) []value.Value {
	items, ok := value.ListItems(a[i])
	if !ok {
		panic(value.WrongType("a list", a[i]))
	}
	return items
}

// Int returns an exact integer argument. A bignum saturates, and so fails any range check.
func (a Args) Int(i int) int {
	if a[i].IsFixnum() {
		return int(a[i].Fixnum())
	}
	return object(a[i].AsBignum(), "an exact integer", a[i]).Int.Sign() * math.MaxInt
}

// Within returns an exact integer in [lo, hi]; what names it, as in "index".
func (a Args) Within(i int, what string, lo, hi int) int {
	n := a.Int(i)
	if n < lo || n > hi {
		panic(a.outOfRange(i, what, lo, hi))
	}
	return n
}

// Index returns an index into something of the given length.
func (a Args) Index(i, length int) int { return a.Within(i, "index", 0, length-1) }

// Length returns the length of an object about to be allocated.
func (a Args) Length(i int) int {
	n := a.Int(i)
	if n < 0 {
		value.Throw(value.FaultContract, "the length is negative:", a[i])
	}
	value.CheckLength(n)
	return n
}

// Range returns the optional start and end arguments at i and i+1, for something of the given length.
func (a Args) Range(i, length int) (start, end int) {
	end = length
	if i < len(a) {
		start = a.Within(i, "start", 0, length)
	}
	if i+1 < len(a) {
		end = a.Within(i+1, "end", start, length)
	}
	return start, end
}

// Or returns optional argument i, or otherwise.
func (a Args) Or(i int, otherwise value.Value) value.Value {
	if i < len(a) {
		return a[i]
	}
	return otherwise
}

// NativeArg returns argument i as a library object; wanted describes it, as in "a path".
func NativeArg[T value.Native](a Args, i int, wanted string) T {
	t, ok := value.Unwrap[T](a[i])
	if !ok {
		panic(value.WrongType(wanted, a[i]))
	}
	return t
}
