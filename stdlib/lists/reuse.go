package lists

import (
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// SRFI 1 only allows its procedures with a ! to change their arguments, but scripts rely on
// it. So untyped modules get twins that do, unless a contract has frozen one of the pairs.
var reuse = []prim.Decl{
	{Name: "append!@untyped", Rest: true, Type: appendType, Fn: link,
		Doc: "Joins lists by changing their last pairs."},
	{Name: "concatenate!@untyped", Args: 1, Type: concatenateType,
		Doc: "Joins a list of lists by changing their last pairs.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return link(m, a.List(0)) }},
	{Name: "%splice!", Args: 2, Type: "(-> Nothing Any Any)", Fn: splice,
		Doc: "Unlinks pairs of a list to leave the items of a second, which is a subsequence of it."},
	{Name: "%overwrite!", Args: 2, Type: "(-> Nothing Any Any)", Fn: overwrite,
		Doc: "Puts the items of a second list into the pairs of the first, if they are as many."},
}

func link(m *vm.Machine, a vm.Args) value.Value {
	if len(a) == 0 {
		return value.Null
	}
	lasts := make([]*value.Pair, len(a)-1)
	for i := range lasts {
		for p := range spine(a[i]) {
			if lasts[i] = p; p.Stamp != nil {
				return appendLists(m, a)
			}
		}
	}
	joined := a[len(lasts)]
	for i := len(lasts) - 1; i >= 0; i-- {
		if lasts[i] != nil {
			lasts[i].Cdr, joined = joined, a[i]
		}
	}
	return joined
}

func splice(_ *vm.Machine, a vm.Args) value.Value {
	if _, circular := measure(a[0]); circular {
		return a[1]
	}
	var kept []*value.Pair
	p := a[0].AsPair()
	for wanted := range spine(a[1]) {
		for p != nil && p.Car != wanted.Car {
			p = p.Cdr.AsPair()
		}
		if p == nil || p.Stamp != nil {
			return a[1]
		}
		kept, p = append(kept, p), p.Cdr.AsPair()
	}
	list := value.Null
	for i := len(kept) - 1; i >= 0; i-- {
		kept[i].Cdr, list = list, kept[i].Value()
	}
	return list
}

func overwrite(_ *vm.Machine, a vm.Args) value.Value {
	items := a.List(1)
	if n, proper := value.ListLength(a[0]); !proper || n != len(items) {
		return a[1]
	}
	for p := range spine(a[0]) {
		if p.Stamp != nil {
			return a[1]
		}
	}
	for p := range spine(a[0]) {
		p.Car, items = items[0], items[1:]
	}
	return a[0]
}
