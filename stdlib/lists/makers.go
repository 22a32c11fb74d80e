package lists

import (
	"slices"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/number"
	"github.com/tscheme/tscheme/vm/value"
)

var listMakers = []prim.Decl{
	{Name: "make-list", In: "r7rs/base " + inListLibs, Args: 1, Opt: 1,
		Type: "(All (a) (case-> (-> Integer a (Listof a)) (-> Integer (Listof Void))))",
		Doc:  "A list of n copies of a value.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			list := value.Null
			checkItems(a.Length(0))
			for range a.Length(0) {
				list = value.Cons(a.Or(1, value.Void), list)
			}
			return list
		}},
	{Name: "range", In: "racket/list", Args: 1, Opt: 2, Fn: numberRange,
		Type: `(case-> (-> Byte (Listof Byte)) (-> Index (Listof Index)) (-> Real (Listof Natural))
			(->* (Positive-Byte Byte) (Integer) (Listof Positive-Byte))
			(->* (Byte (U -1 Byte)) (Integer) (Listof Byte))
			(->* (Positive-Index Index) (Integer) (Listof Positive-Index))
			(->* (Index (U -1 Index)) (Integer) (Listof Index))
			(->* (Positive-Integer Real) (Natural) (Listof Positive-Integer))
			(->* (Positive-Integer Natural) (Integer) (Listof Positive-Integer))
			(->* (Natural Real) (Natural) (Listof Natural))
			(->* (Natural (U -1 Natural)) (Integer) (Listof Natural))
			(->* (Fixnum Fixnum) (Integer) (Listof Fixnum)) ` + looseRangeArms + ")",
		Doc: "The numbers from a start, or 0, up to but not including an end, by a step, or 1."},
	{Name: "inclusive-range", In: "racket/list", Args: 2, Opt: 1,
		Type: `(case-> (->* (Index Index) (Integer) (Listof Index)) (->* (Natural Real) (Natural) (Listof Natural))
			(->* (Natural Natural) (Integer) (Listof Natural)) ` + looseRangeArms + ")",
		Doc: "The numbers from a start up to and including an end, by a step, or 1.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			return progression(m, a[0], a[1], a.Or(2, value.Int(1)), number.LessEq)
		}},
	{Name: "iota", In: "srfi/1", Args: 1, Opt: 2, Fn: countedRange,
		Type: `(case-> (-> Integer (Listof Index)) (->* (Integer Natural) (Natural) (Listof Natural))
			(->* (Integer Integer) (Integer) (Listof Integer)) (->* (Integer Float) (Real) (Listof Float))
			(->* (Integer Real) (Real) (Listof Real)) (->* (Integer Number) (Number) (Listof Number)))`,
		Doc: "A list of n numbers from a start, or 0, by a step, or 1."},
	{Name: "circular-list", In: "srfi/1", Rest: true, Type: "(-> Any * Any)",
		Doc: "A list that repeats its arguments for ever.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			var b builder
			for _, item := range a {
				b.add(item)
			}
			return b.withTail(b.list())
		}},
	{Name: "flatten", In: "racket/list", Args: 1, Type: "(-> Any (Listof Any))", Fn: flatten,
		Doc: "The leaves of a tree of pairs, from left to right, without the empty lists."},
	{Name: "cartesian-product", In: "racket/list", Rest: true, Fn: cartesianProduct,
		Type: "(All (a ...) (-> (Listof a) ... a (Listof (List a ... a))))",
		Doc:  "Every list that has one item from each of the lists."},
	{Name: "permutations", In: "racket/list", Args: 1, Type: "(All (a) (-> (Listof a) (Listof (Listof a))))",
		Doc: "Every ordering of a list.", Fn: permutations},
	{Name: "combinations", In: "racket/list", Args: 1, Opt: 1, Fn: combinations,
		Type: "(All (a) (->* ((Listof a)) ((U False Integer)) (Listof (Listof a))))",
		Doc:  "Every selection from a list, or every one of a given size."},
}

const looseRangeArms = `(->* (Integer Real) (Integer) (Listof Integer)) (->* (Float Real) (Real) (Listof Float))
	(->* (Exact-Rational Real) (Exact-Rational) (Listof Exact-Rational)) (->* (Real Real) (Real) (Listof Real))`

// maxItems bounds a list that is made from nothing but numbers, so that a slip gets an error, not the whole memory.
const maxItems = 1 << 26

func checkItems(n int) {
	if n > maxItems {
		value.Throw(value.FaultLimit, "the result would have more items than the limit of", value.Int(maxItems))
	}
}

func numberRange(m *vm.Machine, a vm.Args) value.Value {
	if len(a) == 1 {
		return progression(m, value.Int(0), a[0], value.Int(1), number.Less)
	}
	return progression(m, a[0], a[1], a.Or(2, value.Int(1)), number.Less)
}

// progression adds step to x for as long as x is before end, in the direction of step.
func progression(m *vm.Machine, x, end, step value.Value, before func(a, b value.Value) bool) value.Value {
	descending := number.Less(step, value.Int(0))
	within := func() bool {
		if descending {
			return before(end, x)
		}
		return before(x, end)
	}
	if within() {
		checkItems(int(min((number.Float(end)-number.Float(x))/number.Float(step), maxItems+1)))
	}
	var b builder
	for n := 0; within(); n, x = n+1, number.Add(x, step) {
		checkItems(n) // a step may be lost in rounding
		m.Poll(1)
		b.add(x)
	}
	return b.list()
}

func countedRange(_ *vm.Machine, a vm.Args) value.Value {
	n, start, step := natural(a, 0), number.Check(a.Or(1, value.Int(0))), number.Check(a.Or(2, value.Int(1)))
	checkItems(n)
	var b builder
	for i := range n {
		b.add(number.Add(start, number.Mul(value.Int(i), step)))
	}
	return b.list()
}

func flatten(_ *vm.Machine, a vm.Args) value.Value {
	var leaves []value.Value
	for pending, steps := []value.Value{a[0]}, 0; len(pending) > 0; steps++ {
		checkItems(steps / 2) // a cycle ends here
		v := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if p := v.AsPair(); p != nil {
			pending = append(pending, p.Cdr, p.Car)
		} else if !v.IsNull() {
			leaves = append(leaves, v)
		}
	}
	return value.List(leaves...)
}

func cartesianProduct(_ *vm.Machine, a vm.Args) value.Value {
	product := []value.Value{value.Null}
	for i := range slices.Backward(a) {
		items := a.List(i)
		checkItems(len(items) * len(product))
		longer := make([]value.Value, 0, len(items)*len(product))
		for _, item := range items {
			for _, tail := range product {
				longer = append(longer, value.Cons(item, tail))
			}
		}
		product = longer
	}
	return value.List(product...)
}

func permutations(_ *vm.Machine, a vm.Args) value.Value {
	items := a.List(0)
	for n, count := 1, 1; n <= len(items); n++ {
		count *= n
		checkItems(count)
	}
	// Orderings are built from their last item, so they share their tails.
	var all builder
	var extend func(unused []value.Value, tail value.Value)
	extend = func(unused []value.Value, tail value.Value) {
		if len(unused) == 0 {
			all.add(tail)
		}
		for i, item := range slices.Backward(unused) {
			extend(slices.Concat(unused[:i], unused[i+1:]), value.Cons(item, tail))
		}
	}
	extend(items, value.Null)
	return all.list()
}

func combinations(_ *vm.Machine, a vm.Args) value.Value {
	items := a.List(0)
	if a.Or(1, value.False).IsTrue() {
		return combinationsOfSize(items, natural(a, 1))
	}
	checkItems(1 << min(len(items), 62))
	var all builder
	for chosen := range 1 << len(items) {
		var b builder
		for i, item := range items {
			if chosen>>i&1 == 1 {
				b.add(item)
			}
		}
		all.add(b.list())
	}
	return all.list()
}

func combinationsOfSize(items []value.Value, size int) value.Value {
	if size > len(items) {
		return value.Null
	}
	for i, count := 0, 1; i < min(size, len(items)-size); i++ {
		count = count * (len(items) - i) / (i + 1)
		checkItems(count * size)
	}
	chosen := make([]int, size) // increasing indices into items
	for i := range chosen {
		chosen[i] = i
	}
	for all := (builder{}); ; {
		var b builder
		for _, i := range chosen {
			b.add(items[i])
		}
		all.add(b.list())
		// Advance the last index that has room, and close up those after it.
		i := size - 1
		for i >= 0 && chosen[i] == len(items)-size+i {
			i--
		}
		if i < 0 {
			return all.list()
		}
		for chosen[i]++; i+1 < size; i++ {
			chosen[i+1] = chosen[i] + 1
		}
	}
}
