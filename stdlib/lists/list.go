package lists

import (
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// SRFI 1 allows its procedures with a ! to reuse their arguments. These never
// do, so they are safe in typed code; reuse.go has the twins for untyped code.
var listBasics = []prim.Decl{
	{Name: "list", In: inAllLists, Rest: true,
		Type: "(All (b a ...) (case-> (-> a ... a (List a ... a)) (-> b * (Listof b))))",
		Doc:  "Makes a list of its arguments.",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return value.List(a...) }},
	{Name: "list*", In: "racket/base", Args: 1, Rest: true, Type: consStarType, Fn: consStar,
		Doc: "Conses its arguments onto the last of them."},
	{Name: "cons*", In: "srfi/1", Args: 1, Rest: true, Type: consStarType, Fn: consStar,
		Doc: "Conses its arguments onto the last of them."},
	{Name: "list?", In: inReports, Args: 1, Type: "(-> Any Boolean : (Listof Any))", Fn: isList,
		Doc: "Whether a value is a finite list that ends in the empty list."},
	{Name: "proper-list?", In: "srfi/1", Args: 1, Type: "(-> Any Boolean : (Listof Any))", Fn: isList,
		Doc: "Whether a value is a finite list that ends in the empty list."},
	{Name: "circular-list?", In: "srfi/1", Args: 1, Type: "(-> Any Boolean)",
		Doc: "Whether following the cdrs of a value goes on for ever.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(allCircular(a)) }},
	{Name: "dotted-list?", In: "srfi/1", Args: 1, Type: "(-> Any Boolean)",
		Doc: "Whether following the cdrs of a value ends in something other than the empty list.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			n, circular := measure(a[0])
			return value.Bool(!circular && !drop(a[0], n).IsNull())
		}},
	{Name: "length", In: inAllLists, Args: 1, Type: "(All (a) (-> (Listof a) Index))",
		Doc: "The number of items in a list.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Int(properLength(a[0])) }},
	{Name: "length+", In: "srfi/1", Args: 1, Type: "(-> (Listof Any) Index)",
		Doc: "The number of items in a list, or #f if it is circular.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			if allCircular(a) {
				return value.False
			}
			return value.Int(properLength(a[0]))
		}},
	{Name: "append", In: inAllLists, Rest: true, Type: appendType, Fn: appendLists,
		Doc: "Joins lists. The result shares the last, which may be any value."},
	{Name: "append!", In: "srfi/1", Rest: true, Type: appendType, Fn: appendLists,
		Doc: "Joins lists, as append does."},
	{Name: "append*", In: "racket/list", Args: 1, Rest: true, Fn: appendStar,
		Type: "(All (a) (case-> (-> (Listof (Listof a)) (Listof a)) (-> (Listof a) (Listof (Listof a)) (Listof a))))",
		Doc:  "Joins lists, the last argument being a list of them."},
	{Name: "concatenate", In: "srfi/1", Args: 1, Type: concatenateType, Fn: appendStar,
		Doc: "Joins a list of lists."},
	{Name: "concatenate!", In: "srfi/1", Args: 1, Type: concatenateType, Fn: appendStar,
		Doc: "Joins a list of lists, as concatenate does."},
	{Name: "reverse", In: inAllLists, Args: 1, Type: reverseType, Fn: reverse,
		Doc: "The items of a list in the opposite order."},
	{Name: "reverse!", In: "srfi/1", Args: 1, Type: reverseType, Fn: reverse,
		Doc: "The items of a list in the opposite order, as reverse gives."},
	{Name: "append-reverse", In: "srfi/1", Args: 2, Type: appendReverseType, Fn: reverse,
		Doc: "Reverses the first list onto the front of the second."},
	{Name: "append-reverse!", In: "srfi/1", Args: 2, Type: appendReverseType, Fn: reverse,
		Doc: "Reverses the first list onto the front of the second, as append-reverse does."},
	{Name: "list-copy", In: "r7rs/base srfi/1", Args: 1, Type: "(All (a) (-> a a))",
		Doc: "Copies the pairs of a list. Any other value is returned as it is.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			var b builder
			return b.withTail(b.addPrefix(a[0], finiteLength(a[0])))
		}},
	{Name: "alist-cons", In: "srfi/1", Args: 3, Type: "(All (k v r) (-> k v r (Pairof (Pairof k v) r)))",
		Doc: "Puts a key and its value on the front of an association list.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Cons(value.Cons(a[0], a[1]), a[2]) }},
	{Name: "alist-copy", In: "srfi/1", Args: 1, Type: "(All (a) (-> (Listof a) (Listof a)))", Fn: alistCopy,
		Doc: "Copies an association list and each of its entries."},
}

const (
	consStarType = `(All (a b c d e) (case-> (-> a a) (-> a b (Pairof a b)) (-> a b c (List* a b c))
		(-> a b c d (List* a b c d)) (-> a b c d e (List* a b c d e)) (-> Any Any * Any)))`
	appendType = `(All (a) (case-> (-> (Pairof a (Listof a)) (Listof a) * (Pairof a (Listof a)))
		(-> (Listof a) (Pairof a (Listof a)) (Pairof a (Listof a))) (-> (Listof a) * (Listof a))))`
	concatenateType   = "(All (a) (-> (Listof (Listof a)) (Listof a)))"
	reverseType       = "(All (a) (case-> (-> (Pairof a (Listof a)) (Pairof a (Listof a))) (-> (Listof a) (Listof a))))"
	appendReverseType = "(All (a) (-> (Listof a) (Listof a) (Listof a)))"
)

func consStar(_ *vm.Machine, a vm.Args) value.Value {
	return value.ListWithTail(a[:len(a)-1], a[len(a)-1])
}

func isList(_ *vm.Machine, a vm.Args) value.Value {
	_, ok := value.ListLength(a[0])
	return value.Bool(ok)
}

func appendLists(_ *vm.Machine, a vm.Args) value.Value {
	if len(a) == 0 {
		return value.Null
	}
	var b builder
	for _, list := range a[:len(a)-1] {
		for p := range spine(list) {
			b.add(p.Car)
		}
	}
	return b.withTail(a[len(a)-1])
}

func appendStar(m *vm.Machine, a vm.Args) value.Value {
	last := len(a) - 1
	return appendLists(m, append(a[:last:last], a.List(last)...))
}

func reverse(_ *vm.Machine, a vm.Args) value.Value {
	reversed := a.Or(1, value.Null)
	for p := range spine(a[0]) {
		reversed = value.Cons(p.Car, reversed)
	}
	return reversed
}

func alistCopy(_ *vm.Machine, a vm.Args) value.Value {
	var b builder
	for p := range spine(a[0]) {
		item := p.Car
		if entry := item.AsPair(); entry != nil {
			item = value.Cons(entry.Car, entry.Cdr)
		}
		b.add(item)
	}
	return b.list()
}
