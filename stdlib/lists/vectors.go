package lists

import (
	"slices"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

var vectors = []prim.Decl{
	{Name: "vector?", In: inAllVectors, Args: 1, Type: "(-> Any Boolean : VectorTop)",
		Doc: "Whether a value is a vector.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(a[0].AsVector() != nil) }},
	{Name: "vector", In: inAllVectors, Rest: true, Type: "(All (a) (-> a * (Mutable-Vectorof a)))",
		Doc: "Makes a vector of its arguments.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return vectorOf(a) }},
	{Name: "vector-immutable", In: "racket/base", Rest: true, Type: "(All (a) (-> a * (Immutable-Vectorof a)))",
		Doc: "Makes an immutable vector of its arguments.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return immutable(vectorOf(a)) }},
	{Name: "make-vector", In: inAllVectors, Args: 1, Opt: 1,
		Type: "(All (a) (case-> (-> Integer (Mutable-Vectorof (U Zero a))) (-> Integer a (Mutable-Vectorof a))))",
		Doc:  "A vector of n copies of a value, which is 0 if left out.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			items := make([]value.Value, a.Length(0))
			if fill := a.Or(1, value.Int(0)); fill != value.Int(0) {
				for i := range items {
					items[i] = fill
				}
			}
			return value.NewVector(items).Value()
		}},
	{Name: "vector-length", In: inAllVectors, Args: 1, Type: vectorLengthType, Fn: vectorLength,
		Doc: "The number of items in a vector."},
	{Name: "vector-empty?", In: "racket/vector srfi/133", Args: 1, Type: "(-> VectorTop Boolean)",
		Doc: "Whether a vector has no items.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(len(a.Vector(0).Items) == 0) }},
	{Name: "vector-ref", In: inAllVectors, Args: 2, Type: vectorRefType, Fn: vectorRef,
		Doc: "The item at an index of a vector."},
	{Name: "vector-set!", In: inAllVectors, Args: 3, Type: vectorSetType, Fn: vectorSet,
		Doc: "Replaces the item at an index of a vector."},
	{Name: "vector-set*!", In: "racket/vector", Args: 1, Rest: true, Fn: vectorSet,
		Type: `(All (a) (case-> (-> (Vectorof a) Void) (-> (Vectorof a) Integer a Void)
			(-> (Vectorof a) Integer a Integer a Void) (-> (Vectorof a) Integer a Integer a Integer a Void)
			(-> (Vectorof a) Integer a Integer a Integer a Integer a Void)))`,
		Doc: "Replaces items of a vector, given as alternating indices and values."},
	{Name: "vector-cas!", In: "racket/base", Args: 4, Type: "(All (a) (-> (Vectorof a) Integer a a Boolean))",
		Doc: "Replaces the item at an index if it is eq? to the old value, and tells whether it was.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			v := mutableVector(a, 0)
			i := a.Index(1, len(v.Items))
			if v.Items[i] != a[2] {
				return value.False
			}
			store(m, v, i, a[3:])
			return value.True
		}},
	{Name: "vector-swap!", In: "srfi/133", Args: 3, Type: "(All (a) (-> (Vectorof a) Integer Integer Void))",
		Doc: "Exchanges the items at two indices of a vector.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			v := mutableVector(a, 0)
			i, j := a.Index(1, len(v.Items)), a.Index(2, len(v.Items))
			x, y := v.Items[i], v.Items[j]
			x, y = admit(m, v.Guard, j, x), admit(m, v.Guard, i, y)
			v.Items[i], v.Items[j] = y, x
			return value.Void
		}},
	{Name: "vector-fill!", In: inAllVectors, Args: 2, Opt: 2,
		Type: "(All (a) (->* ((Vectorof a) a) (Integer Integer) Void))",
		Doc:  "Stores a value at every index of a vector, or of a range of it.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			v, fill := mutableVector(a, 0), a[1]
			start, end := a.Range(2, len(v.Items))
			for i := start; i < end; i++ {
				v.Items[i] = admit(m, v.Guard, i, fill)
			}
			return value.Void
		}},
	{Name: "vector-copy!", In: inBase + " srfi/133", Args: 3, Opt: 2, Type: vectorCopyIntoType,
		Doc: "Copies a vector, or a range of it, into the first vector at an index.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return copyInto(m, a, section(a, 2)) }},
	{Name: "vector-reverse-copy!", In: "srfi/133", Args: 3, Opt: 2, Type: vectorCopyIntoType,
		Doc: "Copies a vector, or a range of it, backwards into the first vector at an index.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return copyInto(m, a, reversed(section(a, 2))) }},
	{Name: "vector-reverse!", In: "srfi/133", Args: 1, Opt: 2,
		Type: "(All (a) (->* ((Vectorof a)) (Integer Integer) Void))",
		Doc:  "Reverses a vector, or a range of it, in place.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			v := mutableVector(a, 0)
			start, end := a.Range(1, len(v.Items))
			store(m, v, start, reversed(v.Items[start:end]))
			return value.Void
		}},
	{Name: "vector->list", In: inAllVectors, Args: 1, Opt: 2, Type: vectorToListType,
		Doc: "The items of a vector, or of a range of it.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.List(section(a, 0)...) }},
	{Name: "reverse-vector->list", In: "srfi/133", Args: 1, Opt: 2, Type: vectorToListType,
		Doc: "The items of a vector, or of a range of it, from last to first.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.List(reversed(section(a, 0))...) }},
	{Name: "vector->values", In: "racket/base", Args: 1, Opt: 2, Type: "(->* (VectorTop) (Integer Integer) AnyValues)",
		Doc: "Returns the items of a vector, or of a range of it, as multiple values.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return m.Values(section(a, 0)...) }},
	{Name: "list->vector", In: inAllVectors, Args: 1, Type: listToVectorType,
		Doc: "A vector of the items of a list.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.NewVector(a.List(0)).Value() }},
	{Name: "reverse-list->vector", In: "srfi/133", Args: 1, Type: listToVectorType,
		Doc: "A vector of the items of a list, from last to first.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.NewVector(reversed(a.List(0))).Value() }},
	{Name: "vector->immutable-vector", In: "racket/base", Args: 1,
		Type: "(All (a) (case-> (-> (Vectorof a) (Immutable-Vectorof a)) (-> VectorTop (Immutable-Vectorof Any))))",
		Doc:  "An immutable vector with the same items.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			if v := a.Vector(0); !v.Immutable {
				return immutable(vectorOf(v.Items))
			}
			return a[0]
		}},
}

const (
	vectorLengthType   = "(-> VectorTop Index)"
	vectorRefType      = "(All (a) (case-> (-> (Vectorof a) Integer a) (-> VectorTop Integer Any)))"
	vectorSetType      = "(All (a) (-> (Vectorof a) Integer a Void))"
	vectorCopyIntoType = "(All (a) (->* ((Vectorof a) Integer (Vectorof a)) (Integer Integer) Void))"
	listToVectorType   = "(All (a) (-> (Listof a) (Mutable-Vectorof a)))"
	vectorToListType   = `(All (a) (case-> (->* ((Vectorof a)) (Integer Integer) (Listof a))
		(->* (VectorTop) (Integer Integer) (Listof Any))))`
)

// vectorOf makes a vector from a copy of items.
func vectorOf(items []value.Value) value.Value { return value.NewVector(slices.Clone(items)).Value() }

// immutable marks a fresh vector or box as immutable.
func immutable(v value.Value) value.Value {
	v.Header().Immutable = true
	return v
}

func reversed(items []value.Value) []value.Value {
	items = slices.Clone(items)
	slices.Reverse(items)
	return items
}

// section returns the items of the vector at i, within the optional start and end after it.
func section(a vm.Args, i int) []value.Value {
	items := a.Vector(i).Items
	start, end := a.Range(i+1, len(items))
	return items[start:end]
}

func mutableVector(a vm.Args, i int) *value.Vector {
	v := a.Vector(i)
	if v.Immutable {
		panic(value.Unfit("a mutable vector", a[i]))
	}
	return v
}

// admit returns what may be stored for v in a container that has the guard, or none.
func admit(m *vm.Machine, guard value.Guard, slot int, v value.Value) value.Value {
	if guard == nil {
		return v
	}
	return guard.Admit(m, slot, v)
}

// store writes items into v from index at: all of them, or none if its guard refuses one.
func store(m *vm.Machine, v *value.Vector, at int, items []value.Value) {
	if v.Guard != nil {
		items = slices.Clone(items)
		for i, item := range items {
			items[i] = v.Guard.Admit(m, at+i, item)
		}
	}
	copy(v.Items[at:], items)
}

func vectorLength(_ *vm.Machine, a vm.Args) value.Value { return value.Int(len(a.Vector(0).Items)) }

func vectorRef(_ *vm.Machine, a vm.Args) value.Value {
	items := a.Vector(0).Items
	return items[a.Index(1, len(items))]
}

func vectorSet(m *vm.Machine, a vm.Args) value.Value {
	v := mutableVector(a, 0)
	if len(a)%2 == 0 {
		value.Throw(value.FaultContract, "there is no value for the index", a[len(a)-1])
	}
	for i := 1; i < len(a); i += 2 {
		at := a.Index(i, len(v.Items))
		v.Items[at] = admit(m, v.Guard, at, a[i+1])
	}
	return value.Void
}

func copyInto(m *vm.Machine, a vm.Args, items []value.Value) value.Value {
	to := mutableVector(a, 0)
	at := a.Within(1, "index", 0, len(to.Items))
	if len(items) > len(to.Items)-at {
		value.Throw(value.FaultContract, "there is not enough room after the index", a[1])
	}
	store(m, to, at, items)
	return value.Void
}
