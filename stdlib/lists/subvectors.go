package lists

import (
	"slices"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

var vectorParts = []prim.Decl{
	{Name: "vector-copy", In: inVectorLibs, Args: 1, Opt: 2, Type: vectorCopyType,
		Doc: "A fresh copy of a vector, or of a range of it.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return vectorOf(section(a, 0)) }},
	{Name: "vector-reverse-copy", In: "srfi/133", Args: 1, Opt: 2, Type: vectorCopyType,
		Doc: "A fresh copy of a vector, or of a range of it, from last to first.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.NewVector(reversed(section(a, 0))).Value() }},
	{Name: "vector-append", In: inVectorLibs, Rest: true, Type: "(All (a) (-> (Vectorof a) * (Mutable-Vectorof a)))",
		Doc: "Joins vectors into a fresh one.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return joinSections(a, 1) }},
	{Name: "vector-concatenate", In: "srfi/133", Args: 1, Type: "(All (a) (-> (Listof (Vectorof a)) (Mutable-Vectorof a)))",
		Doc: "Joins a list of vectors into a fresh one.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return joinSections(a.List(0), 1) }},
	{Name: "vector-append-subvectors", In: "srfi/133", Rest: true,
		Type: `(All (a) (case-> (-> (Vectorof a) Integer Integer (Mutable-Vectorof a))
			(-> (Vectorof a) Integer Integer (Vectorof a) Integer Integer (Mutable-Vectorof a))
			(-> (Vectorof a) Integer Integer (Vectorof a) Integer Integer (Vectorof a) Integer Integer (Mutable-Vectorof a))))`,
		Doc: "Joins ranges of vectors, each given as a vector, a start and an end.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return joinSections(a, 3) }},
	{Name: "vector-take", In: "racket/vector", Args: 2, Type: subvectorType,
		Doc: "The first n items of a vector.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { front, _ := cut(a); return vectorOf(front) }},
	{Name: "vector-drop", In: "racket/vector", Args: 2, Type: subvectorType,
		Doc: "A vector without its first n items.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { _, back := cut(a); return vectorOf(back) }},
	{Name: "vector-split-at", In: "racket/vector", Args: 2, Type: vectorSplitType,
		Doc: "The first n items of a vector, and the rest.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			front, back := cut(a)
			return m.Values(vectorOf(front), vectorOf(back))
		}},
	{Name: "vector-take-right", In: "racket/vector", Args: 2, Type: subvectorType,
		Doc: "The last n items of a vector.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { _, back := cutRight(a); return vectorOf(back) }},
	{Name: "vector-drop-right", In: "racket/vector", Args: 2, Type: subvectorType,
		Doc: "A vector without its last n items.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { front, _ := cutRight(a); return vectorOf(front) }},
	{Name: "vector-split-at-right", In: "racket/vector", Args: 2, Type: vectorSplitType,
		Doc: "A vector without its last n items, and those items.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			front, back := cutRight(a)
			return m.Values(vectorOf(front), vectorOf(back))
		}},
	{Name: "vector-memq", In: "racket/vector", Args: 2, Type: vectorMemberType,
		Doc: "The index of the first item of a vector that is eq? to a value, or #f.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return vectorMember(a, eq) }},
	{Name: "vector-memv", In: "racket/vector", Args: 2, Type: vectorMemberType,
		Doc: "The index of the first item of a vector that is eqv? to a value, or #f.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return vectorMember(a, value.Eqv) }},
	{Name: "vector-member", In: "racket/vector", Args: 2, Type: vectorMemberType,
		Doc: "The index of the first item of a vector that is equal? to a value, or #f.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return vectorMember(a, value.Equal) }},
}

const (
	inVectorLibs     = "r7rs/base racket/vector srfi/133"
	vectorCopyType   = "(All (a) (->* ((Vectorof a)) (Integer Integer) (Mutable-Vectorof a)))"
	subvectorType    = "(All (a) (-> (Vectorof a) Integer (Mutable-Vectorof a)))"
	vectorSplitType  = "(All (a) (-> (Vectorof a) Integer (Values (Mutable-Vectorof a) (Mutable-Vectorof a))))"
	vectorMemberType = "(All (a) (-> Any VectorTop (U False Index)))"
)

// joinSections joins vectors that take up width arguments each, with their ranges.
func joinSections(a vm.Args, width int) value.Value {
	if len(a)%width != 0 {
		value.Throw(value.FaultContract, "each vector needs a start and an end")
	}
	var sections [][]value.Value
	length := 0
	for one := range slices.Chunk(a, width) {
		items := section(one, 0)
		sections, length = append(sections, items), length+len(items)
	}
	value.CheckLength(length)
	return value.NewVector(slices.Concat(sections...)).Value()
}

func cut(a vm.Args) (front, back []value.Value) {
	items := a.Vector(0).Items
	n := a.Within(1, "count", 0, len(items))
	return items[:n], items[n:]
}

func cutRight(a vm.Args) (front, back []value.Value) {
	items := a.Vector(0).Items
	n := len(items) - a.Within(1, "count", 0, len(items))
	return items[:n], items[n:]
}

func vectorMember(a vm.Args, same equivalence) value.Value {
	wanted := a[0]
	for i, item := range a.Vector(1).Items {
		if same(wanted, item) {
			return value.Int(i)
		}
	}
	return value.False
}
