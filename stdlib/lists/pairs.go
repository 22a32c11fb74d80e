package lists

import (
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// No pair can be passed to set-car! in typed code, which is what keeps Listof covariant.
var pairs = []prim.Decl{
	{Name: "cons", In: inAllLists, Args: 2,
		Type: "(All (a b) (case-> (-> a b (Pairof a b)) (-> a (Listof a) (Pairof a (Listof a)))))",
		Doc:  "Makes a pair.",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return value.Cons(a[0], a[1]) }},
	{Name: "car", In: inAllLists, Args: 1, Type: carType, Fn: car,
		Doc: "The first part of a pair."},
	{Name: "cdr", In: inAllLists, Args: 1, Type: cdrType, Fn: cdr,
		Doc: "The second part of a pair."},
	{Name: "set-car!", In: "r7rs/base r7rs/r5rs srfi/1", Args: 2, Type: "(-> Nothing Any Void)",
		Doc: "Replaces the first part of a pair. Typed code cannot use it.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			unfrozen(m, "set-car!", a.Pair(0)).Car = a[1]
			return value.Void
		}},
	{Name: "set-cdr!", In: "r7rs/base r7rs/r5rs srfi/1", Args: 2, Type: "(-> Nothing Any Void)",
		Doc: "Replaces the second part of a pair. Typed code cannot use it.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			unfrozen(m, "set-cdr!", a.Pair(0)).Cdr = a[1]
			return value.Void
		}},
	{Name: "list-set!", In: "r7rs/base", Args: 3, Type: "(-> Nothing Integer Any Void)",
		Doc: "Replaces the item at an index of a list. Typed code cannot use it.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			unfrozen(m, "list-set!", pairAt(a[0], natural(a, 1))).Car = a[2]
			return value.Void
		}},
	{Name: "pair?", In: inAllLists, Args: 1, Type: "(-> Any Boolean : (Pairof Any Any))", Fn: isPair,
		Doc: "Whether a value is a pair."},
	{Name: "cons?", In: "racket/list", Args: 1, Type: "(-> Any Boolean : (Pairof Any Any))", Fn: isPair,
		Doc: "Whether a value is a pair."},
	{Name: "not-pair?", In: "srfi/1", Args: 1, Type: "(-> Any Boolean : (Not (Pairof Any Any)))",
		Doc: "Whether a value is anything but a pair.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(!a[0].IsPair()) }},
	{Name: "null?", In: inAllLists, Args: 1, Type: "(-> Any Boolean : Null)", Fn: isNull,
		Doc: "Whether a value is the empty list."},
	{Name: "empty?", In: "racket/list", Args: 1, Type: "(-> Any Boolean : Null)", Fn: isNull,
		Doc: "Whether a value is the empty list."},
	{Name: "null-list?", In: "srfi/1", Args: 1, Type: "(-> (Listof Any) Boolean : Null)",
		Doc: "Whether a list is empty; an error for anything that is neither empty nor a pair.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { listStart(m, a); return isNull(m, a) }},
	{Name: "null", In: "racket/base", Type: "Null", Value: null, Doc: "The empty list."},
	{Name: "empty", In: "racket/list", Type: "Null", Value: null, Doc: "The empty list."},
	{Name: "xcons", In: "srfi/1", Args: 2, Type: "(All (a b) (-> b a (Pairof a b)))",
		Doc: "Makes a pair, from its second part and its first.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Cons(a[1], a[0]) }},
	{Name: "car+cdr", In: "srfi/1", Args: 1, Type: "(All (a b) (-> (Pairof a b) (Values a b)))",
		Doc: "Both parts of a pair.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { p := a.Pair(0); return m.Values(p.Car, p.Cdr) }},
	{Name: "rest", In: "racket/list", Args: 1,
		Type: "(All (a b) (case-> (-> (Pairof a (Listof b)) (Listof b)) (-> (Listof a) (Listof a))))",
		Doc:  "A list without its first item.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			p := a[0].AsPair()
			if p == nil || !p.Cdr.IsPair() && !p.Cdr.IsNull() {
				panic(value.Unfit("a list that is not empty", a[0]))
			}
			return p.Cdr
		}},
}

const (
	carType = "(All (a b) (case-> (-> (Pairof a b) a) (-> (Listof a) a)))"
	cdrType = "(All (a b) (case-> (-> (Pairof a b) b) (-> (Listof a) (Listof a))))"
)

func null(*vm.Machine) value.Value                { return value.Null }
func isPair(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(a[0].IsPair()) }
func isNull(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(a[0].IsNull()) }
func car(_ *vm.Machine, a vm.Args) value.Value    { return cxr(a[0], "a") }
func cdr(_ *vm.Machine, a vm.Args) value.Value    { return cxr(a[0], "d") }

// listStart returns its argument, having checked in constant time that it starts like a list.
func listStart(_ *vm.Machine, a vm.Args) value.Value {
	if !a[0].IsPair() && !a[0].IsNull() {
		panic(value.WrongType("a list", a[0]))
	}
	return a[0]
}

// unfrozen returns p, which who is about to write, unless a contract has frozen it.
func unfrozen(m *vm.Machine, who string, p *value.Pair) *value.Pair {
	if p.Stamp != nil {
		p.Stamp.Refuse(m, who)
	}
	return p
}

// cxr follows a path of a and d, as in the name cadr, from right to left.
func cxr(v value.Value, path string) value.Value {
	part := v
	for i := len(path) - 1; i >= 0; i-- {
		p := part.AsPair()
		if p == nil {
			wanted := "a pair"
			if done := path[i+1:]; done != "" {
				wanted = "a pair whose c" + done + "r is a pair"
			}
			fault := value.WrongType(wanted, v).Violating(pathContract(path[1:]), v)
			fault.WrongType = !part.IsNull() // the types allow a list that is too short
			panic(fault)
		}
		if part = p.Cdr; path[i] == 'a' {
			part = p.Car
		}
	}
	return part
}

// pathContract is the contract of the values that have a pair at the end of a path.
func pathContract(path string) string {
	contract := "pair?"
	for _, step := range path {
		if step == 'a' {
			contract = "(cons/c " + contract + " any/c)"
		} else {
			contract = "(cons/c any/c " + contract + ")"
		}
	}
	return contract
}

// nth returns item i of a list, for first, second and the rest.
func nth(list value.Value, i int) value.Value {
	rest := list
	for p := rest.AsPair(); p != nil; p = rest.AsPair() {
		if i == 0 {
			return p.Car
		}
		rest, i = p.Cdr, i-1
	}
	if !rest.IsNull() {
		panic(value.WrongType("a list", list))
	}
	fault := &value.Fault{Message: "the list has too few items:", Irritants: []value.Value{list}}
	if i == 0 && list.IsNull() {
		panic(fault.Violating("(and/c list? (not/c empty?))", list))
	}
	panic(fault.Reported("list contains too few elements", value.Showing("list", list)))
}
