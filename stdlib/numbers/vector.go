package numbers

import (
	"slices"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

var vectors = []prim.Decl{
	{Name: "flvector?", In: "racket/flonum", Args: 1, Type: "(-> Any Boolean : FlVector)",
		Doc: "Tests for a vector of flonums.", Fn: isVector[flonum]},
	{Name: "flvector", In: "racket/flonum", Rest: true, Type: "(-> Float * FlVector)",
		Doc: "Makes a vector of the given flonums.", Fn: vectorOf[flonum]},
	{Name: "make-flvector", In: "racket/flonum", Args: 1, Opt: 1, Type: "(->* (Integer) (Float) FlVector)",
		Doc: "Makes a vector of so many copies of a flonum, or of zero.", Fn: makeVector[flonum]},
	{Name: "flvector-length", In: "racket/flonum", Args: 1, Type: "(-> FlVector Index)",
		Doc: "Counts the elements of a vector of flonums.", Fn: vectorLength[flonum]},
	{Name: "flvector-ref", In: "racket/flonum", Args: 2, Type: "(-> FlVector Integer Float)",
		Doc: "Returns the flonum at an index.", Fn: vectorRef[flonum]},
	{Name: "flvector-set!", In: "racket/flonum", Args: 3, Type: "(-> FlVector Integer Float Void)",
		Doc: "Replaces the flonum at an index.", Fn: vectorSet[flonum]},
	{Name: "flvector-copy", In: "racket/flonum", Args: 1, Opt: 2, Type: "(->* (FlVector) (Integer Integer) FlVector)",
		Doc: "Copies all or part of a vector of flonums.", Fn: vectorCopy[flonum]},
	{Name: "fxvector?", In: "racket/fixnum", Args: 1, Type: "(-> Any Boolean : FxVector)",
		Doc: "Tests for a vector of fixnums.", Fn: isVector[fixnum]},
	{Name: "fxvector", In: "racket/fixnum", Rest: true, Type: "(-> Fixnum * FxVector)",
		Doc: "Makes a vector of the given fixnums.", Fn: vectorOf[fixnum]},
	{Name: "make-fxvector", In: "racket/fixnum", Args: 1, Opt: 1, Type: "(->* (Integer) (Fixnum) FxVector)",
		Doc: "Makes a vector of so many copies of a fixnum, or of zero.", Fn: makeVector[fixnum]},
	{Name: "fxvector-length", In: "racket/fixnum", Args: 1, Type: "(-> FxVector Index)",
		Doc: "Counts the elements of a vector of fixnums.", Fn: vectorLength[fixnum]},
	{Name: "fxvector-ref", In: "racket/fixnum", Args: 2, Type: "(-> FxVector Integer Fixnum)",
		Doc: "Returns the fixnum at an index.", Fn: vectorRef[fixnum]},
	{Name: "fxvector-set!", In: "racket/fixnum", Args: 3, Type: "(-> FxVector Integer Fixnum Void)",
		Doc: "Replaces the fixnum at an index.", Fn: vectorSet[fixnum]},
	{Name: "fxvector-copy", In: "racket/fixnum", Args: 1, Opt: 2, Type: "(->* (FxVector) (Integer Integer) FxVector)",
		Doc: "Copies all or part of a vector of fixnums.", Fn: vectorCopy[fixnum]},
}

// An element is what an flvector or an fxvector holds, unboxed.
type element[E any] interface {
	flonum | fixnum
	from(v value.Value) E // or throws
	value() value.Value
	prefix() string // of the names of its procedures
}

type (
	flonum float64
	fixnum int64
)

func (flonum) from(v value.Value) flonum { return flonum(flonumOf(v)) }
func (x flonum) value() value.Value      { return value.Float(float64(x)) }
func (flonum) prefix() string            { return "fl" }

func (fixnum) from(v value.Value) fixnum { return fixnum(fixnumOf(v)) }
func (n fixnum) value() value.Value      { return value.Int(n) }
func (fixnum) prefix() string            { return "fx" }

// A vector is an flvector or an fxvector.
type vector[E element[E]] struct{ items []E }

func (*vector[E]) prefix() string { return E(0).prefix() }

func (v *vector[E]) values() []value.Value {
	values := make([]value.Value, len(v.items))
	for i, x := range v.items {
		values[i] = x.value()
	}
	return values
}

// Class implements value.Native.
func (v *vector[E]) Class() string { return "F" + v.prefix()[1:] + "Vector" }

// Layout implements value.Printable.
func (v *vector[E]) Layout(bool) value.Layout {
	return value.Layout{Open: "#" + v.prefix() + "(", Close: ")", Items: v.values(), Constructor: v.prefix() + "vector"}
}

// Match implements value.Structural.
func (v *vector[E]) Match(other value.Native, _ func(a, b value.Value) bool) (mine, theirs []value.Value, ok bool) {
	if w, ok := other.(*vector[E]); ok && len(v.items) == len(w.items) {
		return v.values(), w.values(), true
	}
	return nil, nil, false
}

// Digest implements value.Structural.
func (v *vector[E]) Digest() (hash uint64, parts []value.Value) { return 0, v.values() }

// elements returns the storage of the first argument.
func elements[E element[E]](a vm.Args) []E {
	v, ok := value.Unwrap[*vector[E]](a[0])
	if !ok {
		panic(value.WrongType("an "+v.prefix()+"vector", a[0]))
	}
	return v.items
}

func isVector[E element[E]](_ *vm.Machine, a vm.Args) value.Value {
	_, ok := value.Unwrap[*vector[E]](a[0])
	return value.Bool(ok)
}

func vectorOf[E element[E]](_ *vm.Machine, a vm.Args) value.Value {
	items := make([]E, len(a))
	for i, v := range a {
		items[i] = E(0).from(v)
	}
	return value.Wrap(&vector[E]{items})
}

func makeVector[E element[E]](_ *vm.Machine, a vm.Args) value.Value {
	fill := E(0).from(a.Or(1, E(0).value()))
	return value.Wrap(&vector[E]{slices.Repeat([]E{fill}, a.Length(0))})
}

func vectorLength[E element[E]](_ *vm.Machine, a vm.Args) value.Value {
	return value.Int(len(elements[E](a)))
}

func vectorRef[E element[E]](_ *vm.Machine, a vm.Args) value.Value {
	items := elements[E](a)
	return items[a.Index(1, len(items))].value()
}

func vectorSet[E element[E]](_ *vm.Machine, a vm.Args) value.Value {
	items := elements[E](a)
	items[a.Index(1, len(items))] = E(0).from(a[2])
	return value.Void
}

func vectorCopy[E element[E]](_ *vm.Machine, a vm.Args) value.Value {
	items := elements[E](a)
	start, end := a.Range(1, len(items))
	return value.Wrap(&vector[E]{slices.Clone(items[start:end])})
}
