package lists

import (
	"math"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// The library's Scheme source is called from untyped code with anything at all.
// Each of these takes first the name of the procedure on whose behalf it throws.
var argumentChecks = []prim.Decl{
	{Name: "%wrong-type", Args: 3, Type: "(-> Symbol String Any Nothing)",
		Doc: "Raises the error for an argument that is not what the string describes.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { panic(wrongType(a, a.Text(1), a[2])) }},
	{Name: "%bad-argument", Args: 2, Rest: true, Type: "(-> Symbol String Any * Nothing)",
		Doc: "Raises the error for arguments of the right types that cannot be used.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			panic(badArgument(a, a.Text(1), a[2:]...))
		}},
	{Name: "%expect-procedure", Args: 2, Type: "(-> Symbol Any Void)", Fn: expectProcedure,
		Doc: "Checks for a procedure."},
	{Name: "%expect-list", Args: 2, Type: "(-> Symbol Any Void)",
		Doc: "Checks for a proper list.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { lengthFor(a, a[1]); return value.Void }},
	{Name: "%expect-traversal", Args: 3, Type: "(-> Symbol Any Any Void)",
		Doc: "Checks for a procedure and a proper list.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			expectProcedure(m, a)
			lengthFor(a, a[2])
			return value.Void
		}},
	{Name: "%expect-end", Args: 3, Type: "(-> Symbol Any Any False)",
		Doc: "Checks that what stopped a walk down a list, which comes last, is the empty list.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			if !a[1].IsNull() {
				panic(wrongType(a, "a list", a[2]))
			}
			return value.False
		}},
	{Name: "%expect-count", Args: 2, Type: "(-> Symbol Integer Index)",
		Doc: "Checks for the length of something about to be made.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return onBehalf(a, func() value.Value { return value.Int(a.Length(1)) })
		}},
	{Name: "%expect-same-length", Args: 3, Type: "(-> Symbol Any Any Void)", Fn: expectSameLength,
		Doc: "Checks that each of a list of lists, or of vectors, is as long as the one given before it."},
	{Name: "%shortest-list", Args: 3, Type: "(-> Symbol Any Any Index)",
		Doc: "The least length among a list and a list of lists, all but one of which may be circular.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Int(shortestList(a)) }},
	{Name: "%rows", Args: 3, Type: "(All (a) (-> Symbol (Listof a) (Listof (Listof a)) (Listof (Listof a))))", Fn: rows,
		Doc: "Zips a list and a list of lists, as far as the shortest."},
	{Name: "%shortest-vector", Args: 3, Type: "(-> Symbol Any Any Index)", Fn: shortestVector,
		Doc: "The least length among a vector and a list of vectors."},
	{Name: "%vector-range", Args: 4, Type: "(-> Symbol Any Integer (U False Integer) Index)", Fn: vectorRange,
		Doc: "Checks a vector, a start and an end, which is #f for its length, and returns the end."},
	{Name: "%expect-mutable-vector", Args: 2, Type: "(-> Symbol Any Void)",
		Doc: "Checks for a mutable vector.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return onBehalf(a, func() value.Value { mutableVector(a, 1); return value.Void })
		}},
}

func wrongType(a vm.Args, wanted string, got value.Value) *value.Fault {
	fault := value.WrongType(wanted, got)
	fault.Who = a.Symbol(0).Name
	return fault
}

func badArgument(a vm.Args, message string, irritants ...value.Value) *value.Fault {
	return &value.Fault{Who: a.Symbol(0).Name, Message: message, Irritants: append([]value.Value(nil), irritants...)}
}

// onBehalf runs f, and puts what it throws in the name that comes first in a.
func onBehalf(a vm.Args, f func() value.Value) (result value.Value) {
	if fault := value.Try(func() { result = f() }); fault != nil {
		fault.Who = a.Symbol(0).Name
		panic(fault)
	}
	return result
}

func expectProcedure(_ *vm.Machine, a vm.Args) value.Value {
	if !a[1].IsProcedure() {
		panic(wrongType(a, "a procedure", a[1]))
	}
	return value.Void
}

func lengthFor(a vm.Args, list value.Value) int {
	n, ok := value.ListLength(list)
	if !ok {
		panic(wrongType(a, "a list", list))
	}
	return n
}

func vectorLengthFor(a vm.Args, v value.Value) int {
	vector := v.AsVector()
	if vector == nil {
		panic(wrongType(a, "a vector", v))
	}
	return len(vector.Items)
}

func expectSameLength(_ *vm.Machine, a vm.Args) value.Value {
	length, kind := lengthFor, "list"
	if a[1].AsVector() != nil {
		length, kind = vectorLengthFor, "vector"
	}
	for p := range spine(a[2]) {
		if length(a, a[1]) != length(a, p.Car) {
			panic(badArgument(a, "the "+kind+"s must have the same length:", a[1], p.Car).Reported("all "+kind+"s must have same size",
				value.Showing("first "+kind+" length", value.Int(length(a, a[1]))), value.Showing("other "+kind+" length", value.Int(length(a, p.Car)))))
		}
	}
	return value.Void
}

// shortestList walks the lists in step, so that it costs no more than the
// traversal that it precedes, however long the others are.
func shortestList(a vm.Args) int {
	var room [4]value.Value
	rests := append(room[:0], a[1])
	for p := range spine(a[2]) {
		rests = append(rests, p.Car)
	}
	const suspicious = 1 << 16
	for n := 0; ; n++ {
		ended := false
		for i, rest := range rests {
			if p := rest.AsPair(); p != nil {
				rests[i] = p.Cdr
			} else if ended = true; !rest.IsNull() {
				panic(wrongType(a, "a list", pairAt(value.Cons(a[1], a[2]), i).Car))
			}
		}
		if ended {
			return n
		}
		if n == suspicious && allCircular(rests) {
			panic(badArgument(a, "at least one list must be finite"))
		}
	}
}

func allCircular(lists []value.Value) bool {
	for _, list := range lists {
		if _, circular := measure(list); !circular {
			return false
		}
	}
	return true
}

func rows(_ *vm.Machine, a vm.Args) value.Value {
	return zip(append([]value.Value{a[1]}, a.List(2)...), shortestList(a))
}

// zip makes n rows from lists that are at least that long. It advances the lists in place.
func zip(lists []value.Value, n int) value.Value {
	var table builder
	for range n {
		var row builder
		for i := range lists {
			lists[i] = row.addPrefix(lists[i], 1)
		}
		table.add(row.list())
	}
	return table.list()
}

func shortestVector(_ *vm.Machine, a vm.Args) value.Value {
	n := math.MaxInt
	for p := range spine(a[2]) {
		n = min(n, vectorLengthFor(a, p.Car))
	}
	return value.Int(min(n, vectorLengthFor(a, a[1])))
}

func vectorRange(_ *vm.Machine, a vm.Args) value.Value {
	return onBehalf(a, func() value.Value {
		bounds := a
		if !a[3].IsTrue() {
			bounds = a[:3]
		}
		_, end := bounds.Range(2, len(a.Vector(1).Items))
		return value.Int(end)
	})
}

// natural returns an exact integer argument that is not negative.
func natural(a vm.Args, i int) int {
	n := a.Int(i)
	if n < 0 {
		panic(value.Unfit("an integer that is not negative", a[i]))
	}
	return n
}
