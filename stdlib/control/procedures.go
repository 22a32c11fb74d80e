package control

import (
	"math/big"
	"slices"
	"strings"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

var procedures = []prim.Decl{
	{Name: "procedure?", In: everywhere, Args: 1, Type: "(-> Any Boolean : Procedure)",
		Doc: "Tests for a procedure.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(a[0].IsProcedure()) }},
	{Name: "apply", In: everywhere, Args: 2, Rest: true, Type: "(All (a b) (-> (-> a * b) (Listof a) b))",
		Doc: "Calls a procedure on some arguments and then the items of a list.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			var room [8]value.Value
			return m.TailCall(a.Procedure(0), spread(room[:0], a[1:])...)
		}},
	{Name: "keyword-apply", In: base, Args: 4, Rest: true, Fn: keywordApply,
		Type: "(-> Nothing (Listof Keyword) (Listof Any) Any * AnyValues)",
		Doc:  "Like apply, with a list of keywords and a list of their arguments first."},
	{Name: "%keyword-procedure", Args: 3, Type: "(-> Symbol Procedure Procedure Procedure)", Fn: keywordProcedure,
		Doc: "Makes a procedure that takes any keywords, from its name, a procedure for calls with some and one for calls with none."},
	{Name: "procedure-arity-includes?", In: base, Args: 2, Opt: 1, Type: "(->* (Procedure Natural) (Any) Boolean)",
		Doc: "Tests whether a procedure takes so many arguments and, unless the third is true, needs no keywords.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			if a.Int(1) < 0 {
				panic(value.WrongType("an integer that is not negative", a[1]))
			}
			return value.Bool(slices.ContainsFunc(signature(a, 0).Arities, func(c value.Arity) bool {
				needsKeyword := slices.ContainsFunc(c.Keywords, func(k value.Keyword) bool { return k.Required })
				return c.Takes(a.Int(1)) && (!needsKeyword || a.Or(2, value.False).IsTrue())
			}))
		}},
	{Name: "procedure-arity", In: base, Args: 1, Fn: procedureArity,
		Type: "(-> Procedure (U Natural arity-at-least (Listof (U Natural arity-at-least))))",
		Doc:  "How many arguments a procedure takes: a number, an arity-at-least, or a list of those."},
	{Name: "procedure-arity-mask", In: base, Args: 1, Type: "(-> Procedure Integer)",
		Doc: "An integer whose bit n is set if a procedure takes n arguments.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			counts, open := arityOf(signature(a, 0))
			mask := new(big.Int)
			if open >= 0 {
				mask.Lsh(big.NewInt(-1), uint(open))
			}
			for _, n := range counts {
				mask.SetBit(mask, n, 1)
			}
			return value.BigInt(mask)
		}},
	{Name: "procedure-keywords", In: base, Args: 1, Fn: procedureKeywords,
		Type: "(-> Procedure (Values (Listof Keyword) (Listof Keyword)))",
		Doc:  "The keywords that a procedure requires, and all that it takes."},
	{Name: "procedure-rename", In: base, Args: 2, Type: "(All (a) (-> (∩ Procedure a) Symbol (∩ Procedure a)))",
		Doc: "A procedure that does the same under another name; an instance of a typed struct stays as it is.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			renamed := *signature(a, 0)
			renamed.Name = a.Symbol(1).Name
			for t := typeOf(a[0]); t != nil; t = t.Parent {
				if t.Typed {
					return a[0]
				}
			}
			w := vm.NewWrapper(a[0], nil)
			w.Signature = &renamed
			return w.Value()
		}},
	{Name: "primitive?", In: base, Args: 1, Type: "(-> Any Boolean : #:+ Procedure)",
		Doc: "Tests for a procedure that is written in Go.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(a[0].Is(value.KindPrimitive)) }},
	{Name: "object-name", In: base, Args: 1, Type: "(-> Any Any)",
		Doc: "The name of a procedure or a struct type, or of a transparent struct's type; otherwise #f.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			name := ""
			if s := value.SignatureOf(a[0]); s != nil {
				name = s.Name
			} else if t, ok := value.Unwrap[*value.StructType](a[0]); ok {
				name = t.Name
			} else if s := a[0].AsStruct(); s != nil && s.Type.Transparent {
				name = s.Type.Name
			}
			if name == "" {
				return value.False
			}
			return value.Intern(name).Value()
		}},
}

func signature(a vm.Args, i int) *value.Signature { return value.SignatureOf(a.Procedure(i)) }

// spread appends the arguments of apply, of which the last is a list.
func spread(args []value.Value, a vm.Args) []value.Value {
	list := a[len(a)-1]
	n, ok := value.ListLength(list)
	if !ok {
		panic(value.WrongType("a list as the last argument", list))
	}
	args = append(slices.Grow(args, len(a)-1+n), a[:len(a)-1]...)
	for p := list.AsPair(); p != nil; p = p.Cdr.AsPair() {
		args = append(args, p.Car)
	}
	return args
}

func keywordApply(m *vm.Machine, a vm.Args) value.Value {
	names, named := a.List(1), a.List(2)
	if len(names) != len(named) {
		value.Throw(value.FaultContract, "there must be an argument for each keyword:", a[1], a[2])
	}
	keywords := make([]*value.Symbol, len(names))
	for i, name := range names {
		if keywords[i] = name.AsKeyword(); keywords[i] == nil || i > 0 && keywords[i-1].Name >= keywords[i].Name {
			panic(value.WrongType("a sorted list of distinct keywords", a[1]))
		}
	}
	return m.TailCallKeywords(a.Procedure(0), append(spread(nil, a[3:]), named...), keywords)
}

func keywordProcedure(_ *vm.Machine, a vm.Args) value.Value {
	with, without := a[1], a[2]
	return vm.NewPrimitive(a.Symbol(0).Name, value.Arity{Rest: true, AnyKeyword: true}, func(m *vm.Machine, a vm.Args) value.Value {
		keywords := m.Keywords()
		if len(keywords) == 0 {
			return m.TailCall(without, a...)
		}
		positional := len(a) - len(keywords)
		names, named := value.Null, value.Null
		for _, k := range slices.SortedFunc(slices.Values(keywords), func(p, q *value.Symbol) int { return strings.Compare(q.Name, p.Name) }) {
			names, named = value.Cons(k.Value(), names), value.Cons(a[positional+slices.Index(keywords, k)], named)
		}
		return m.TailCall(with, append([]value.Value{names, named}, a[:positional]...)...)
	})
}

// arityOf returns the numbers of arguments that s takes: counts, and every one from open, unless that is -1.
func arityOf(s *value.Signature) (counts []int, open int) {
	last := 0
	for _, c := range s.Arities {
		last = max(last, c.Required+c.Optional+1)
	}
	for open = last + 1; open > 0 && s.Takes(open-1); {
		open--
	}
	for n := range open {
		if s.Takes(n) {
			counts = append(counts, n)
		}
	}
	if open > last {
		open = -1
	}
	return counts, open
}

func procedureArity(m *vm.Machine, a vm.Args) value.Value {
	counts, open := arityOf(signature(a, 0))
	var items []value.Value
	for _, n := range counts {
		items = append(items, value.Int(n))
	}
	if open >= 0 {
		items = append(items, value.NewStruct(m.BuiltinType("arity-at-least"), value.Int(open)).Value())
	}
	if len(items) == 1 {
		return items[0]
	}
	return value.List(items...)
}

func procedureKeywords(m *vm.Machine, a vm.Args) value.Value {
	var keywords []value.Keyword
	for _, c := range signature(a, 0).Arities {
		keywords = append(keywords, c.Keywords...)
	}
	slices.SortFunc(keywords, func(p, q value.Keyword) int { return strings.Compare(p.Name.Name, q.Name.Name) })
	var required, all []value.Value
	for _, k := range keywords {
		if all = append(all, k.Name.Value()); k.Required {
			required = append(required, k.Name.Value())
		}
	}
	return m.Values(value.List(required...), value.List(all...))
}
