package lists

import (
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

var listParts = []prim.Decl{
	{Name: "list-ref", In: inAllLists, Args: 2, Type: listRefType, Fn: listRef,
		Doc: "The item at an index of a list, counting from 0."},
	{Name: "list-tail", In: inReports, Args: 2, Type: sublistType, Fn: listTail,
		Doc: "A list without its first n items."},
	{Name: "drop", In: inListLibs, Args: 2, Type: sublistType, Fn: listTail,
		Doc: "A list without its first n items."},
	{Name: "take", In: inListLibs, Args: 2, Type: sublistType, Fn: take,
		Doc: "The first n items of a list."},
	{Name: "take!", In: "srfi/1", Args: 2, Type: sublistType, Fn: take,
		Doc: "The first n items of a list, as take gives."},
	{Name: "split-at", In: inListLibs, Args: 2, Type: splitType, Fn: splitAt,
		Doc: "The first n items of a list, and the rest."},
	{Name: "split-at!", In: "srfi/1", Args: 2, Type: splitType, Fn: splitAt,
		Doc: "The first n items of a list, and the rest, as split-at gives."},
	{Name: "take-right", In: inListLibs, Args: 2, Type: sublistType,
		Doc: "The last n items of a list.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return listTail(m, fromRight(a)) }},
	{Name: "drop-right", In: inListLibs, Args: 2, Type: sublistType, Fn: dropRight,
		Doc: "A list without its last n items."},
	{Name: "drop-right!", In: "srfi/1", Args: 2, Type: sublistType, Fn: dropRight,
		Doc: "A list without its last n items, as drop-right gives."},
	{Name: "split-at-right", In: "racket/list", Args: 2, Type: splitType,
		Doc: "A list without its last n items, and those items.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return splitAt(m, fromRight(a)) }},
	{Name: "last", In: inListLibs, Args: 1, Type: "(All (a) (-> (Listof a) a))",
		Doc: "The last item of a list.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return lastPair(a[0]).Car }},
	{Name: "last-pair", In: inListLibs, Args: 1,
		Type: "(All (a) (case-> (-> (Listof a) (List a)) (-> (Rec t (U (Pairof a t) Null a)) (Pairof Any Any))))",
		Doc:  "The last pair of a list.",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return lastPair(a[0]).Value() }},
	{Name: "list-set", In: "racket/list", Args: 3, Type: "(All (a b) (-> (Listof a) Integer b (Listof (U a b))))",
		Doc: "A list with the item at an index replaced.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			var b builder
			i := natural(a, 1)
			after := pairAt(a[0], i).Cdr
			b.addPrefix(a[0], i)
			return b.withTail(value.Cons(a[2], after))
		}},
	{Name: "zip", In: "srfi/1", Args: 1, Rest: true,
		Type: "(All (a b ...) (-> (Listof a) (Listof b) ... b (Listof (List a b ... b))))",
		Doc:  "The lists of the first items, the second items and so on, as far as the shortest list.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			return rows(m, vm.Args{value.Intern("zip").Value(), a[0], value.List(a[1:]...)})
		}},
	{Name: "unzip1", In: "srfi/1", Args: 1, Type: "(All (a) (-> (Listof (Pairof a Any)) (Listof a)))",
		Doc: "The first items of a list of lists.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return unzip(m, a[0], 1) }},
	{Name: "unzip2", In: "srfi/1", Args: 1,
		Type: "(All (a b) (-> (Listof (List* a b Any)) (Values (Listof a) (Listof b))))",
		Doc:  "The first two columns of a list of lists.",
		Fn:   func(m *vm.Machine, a vm.Args) value.Value { return unzip(m, a[0], 2) }},
	{Name: "unzip3", In: "srfi/1", Args: 1,
		Type: "(All (a b c) (-> (Listof (List* a b c Any)) (Values (Listof a) (Listof b) (Listof c))))",
		Doc:  "The first three columns of a list of lists.",
		Fn:   func(m *vm.Machine, a vm.Args) value.Value { return unzip(m, a[0], 3) }},
	{Name: "unzip4", In: "srfi/1", Args: 1,
		Type: "(All (a b c d) (-> (Listof (List* a b c d Any)) (Values (Listof a) (Listof b) (Listof c) (Listof d))))",
		Doc:  "The first four columns of a list of lists.",
		Fn:   func(m *vm.Machine, a vm.Args) value.Value { return unzip(m, a[0], 4) }},
	{Name: "unzip5", In: "srfi/1", Args: 1,
		Type: `(All (a b c d e) (-> (Listof (List* a b c d e Any))
			(Values (Listof a) (Listof b) (Listof c) (Listof d) (Listof e))))`,
		Doc: "The first five columns of a list of lists.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return unzip(m, a[0], 5) }},
}

const (
	listRefType = "(All (a) (-> (Listof a) Integer a))"
	sublistType = "(All (a) (-> (Listof a) Integer (Listof a)))"
	splitType   = "(All (a) (-> (Listof a) Integer (Values (Listof a) (Listof a))))"
)

func listRef(_ *vm.Machine, a vm.Args) value.Value   { return pairAt(a[0], natural(a, 1)).Car }
func listTail(_ *vm.Machine, a vm.Args) value.Value  { return drop(a[0], natural(a, 1)) }
func dropRight(m *vm.Machine, a vm.Args) value.Value { return take(m, fromRight(a)) }

func take(_ *vm.Machine, a vm.Args) value.Value {
	var b builder
	b.addPrefix(a[0], prefixLength(a))
	return b.list()
}

func splitAt(m *vm.Machine, a vm.Args) value.Value {
	var b builder
	rest := b.addPrefix(a[0], prefixLength(a))
	return m.Values(b.list(), rest)
}

// prefixLength returns the count of items to copy, which a circular list would not bound.
func prefixLength(a vm.Args) int {
	n := natural(a, 1)
	if n > maxItems && n > finiteLength(a[0]) {
		panic(tooShort(a[0], n))
	}
	return n
}

// fromRight turns a list and a count from its end into the list and a count from its start.
func fromRight(a vm.Args) vm.Args {
	length, n := finiteLength(a[0]), natural(a, 1)
	if n > length {
		panic(tooShort(a[0], n))
	}
	return vm.Args{a[0], value.Int(length - n)}
}

func lastPair(list value.Value) *value.Pair {
	n := finiteLength(list)
	if n == 0 {
		panic(value.Unfit("a list that is not empty", list))
	}
	return pairAt(list, n-1)
}

func unzip(m *vm.Machine, table value.Value, width int) value.Value {
	columns := make([]value.Value, width)
	for i := range columns {
		var b builder
		for row := range spine(table) {
			b.add(nth(row.Car, i))
		}
		columns[i] = b.list()
	}
	return m.Values(columns...)
}
