package lists

import (
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// The entries marked @equal are what member and the others do when given no comparison.
var listSearches = []prim.Decl{
	{Name: "memq", In: inAllLists, Args: 2, Type: memberType,
		Doc: "The first tail of a list whose first item is eq? to a value, or #f.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return member(a, eq) }},
	{Name: "memv", In: inAllLists, Args: 2, Type: memberType,
		Doc: "The first tail of a list whose first item is eqv? to a value, or #f.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return member(a, value.Eqv) }},
	{Name: "member@equal", Args: 2, Type: memberType,
		Doc: "The first tail of a list whose first item is equal? to a value, or #f.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return member(a, value.Equal) }},
	{Name: "assq", In: inAllLists, Args: 2, Type: assocType,
		Doc: "The first pair in a list whose car is eq? to a key, or #f.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return assoc(a, eq) }},
	{Name: "assv", In: inAllLists, Args: 2, Type: assocType,
		Doc: "The first pair in a list whose car is eqv? to a key, or #f.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return assoc(a, value.Eqv) }},
	{Name: "assoc@equal", Args: 2, Type: assocType,
		Doc: "The first pair in a list whose car is equal? to a key, or #f.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return assoc(a, value.Equal) }},
	{Name: "remq", In: "racket/base", Args: 2, Type: removeType,
		Doc: "A list without its first item that is eq? to a value.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return removeFirst(a, eq) }},
	{Name: "remv", In: "racket/base", Args: 2, Type: removeType,
		Doc: "A list without its first item that is eqv? to a value.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return removeFirst(a, value.Eqv) }},
	{Name: "remq*", In: "racket/base", Args: 2, Type: removeAllType,
		Doc: "The second list without the items that are eq? to one in the first.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return removeAll(a, eq) }},
	{Name: "remv*", In: "racket/base", Args: 2, Type: removeAllType,
		Doc: "The second list without the items that are eqv? to one in the first.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return removeAll(a, value.Eqv) }},
}

const (
	memberType    = "(All (a) (-> Any (Listof a) (U False (Pairof a (Listof a)))))"
	assocType     = "(All (k v) (-> Any (Listof (Pairof k v)) (U False (Pairof k v))))"
	removeType    = "(All (a) (-> Any (Listof a) (Listof a)))"
	removeAllType = "(All (a) (-> (Listof Any) (Listof a) (Listof a)))"
)

type equivalence func(a, b value.Value) bool

func member(a vm.Args, same equivalence) value.Value {
	wanted := a[0]
	for p := range spine(a[1]) {
		if same(wanted, p.Car) {
			return p.Value()
		}
	}
	return value.False
}

func assoc(a vm.Args, same equivalence) value.Value {
	key, list := a[0], a[1]
	for p := range spine(list) {
		entry := p.Car.AsPair()
		if entry == nil {
			panic(value.WrongType("a list of pairs", list))
		}
		if same(key, entry.Car) {
			return p.Car
		}
	}
	return value.False
}

func removeFirst(a vm.Args, same equivalence) value.Value {
	var b builder
	for p := range spine(a[1]) {
		if same(a[0], p.Car) {
			return b.withTail(p.Cdr)
		}
		b.add(p.Car)
	}
	return a[1]
}

func removeAll(a vm.Args, same equivalence) value.Value {
	properLength(a[0])
	var b builder
	for p := range spine(a[1]) {
		if !member(vm.Args{p.Car, a[0]}, same).IsTrue() {
			b.add(p.Car)
		}
	}
	return b.list()
}
