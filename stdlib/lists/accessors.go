package lists

import (
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// Each accessor has an arm for pairs of a known shape, and then arms for lists that may be too short.
// The type variables are those that Typed Racket has, in its order, so that inst means the same.
var accessors = []prim.Decl{
	{Name: "caar", In: inAllLists, Args: 1, Doc: "The car of the car.",
		Type: `(All (a b c) (case-> (-> (Pairof (Pairof a b) c) a) (-> (Pairof (Listof a) Any) a)
			(-> (Listof (Pairof a Any)) a) (-> (Listof (Listof a)) a)))`,
		Fn: func(_ *vm.Machine, a vm.Args) value.Value { return cxr(a[0], "aa") }},
	{Name: "cadr", In: inAllLists, Args: 1, Doc: "The car of the cdr.",
		Type: "(All (a b c) (case-> (-> (Pairof a (Pairof b c)) b) (-> (Pairof Any (Listof a)) a) (-> (Listof a) a)))",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return cxr(a[0], "ad") }},
	{Name: "cdar", In: inAllLists, Args: 1, Doc: "The cdr of the car.",
		Type: `(All (a b c) (case-> (-> (Pairof (Pairof a b) c) b) (-> (Pairof (Listof a) Any) (Listof a))
			(-> (Listof (Pairof Any a)) a) (-> (Listof (Listof a)) (Listof a))))`,
		Fn: func(_ *vm.Machine, a vm.Args) value.Value { return cxr(a[0], "da") }},
	{Name: "cddr", In: inAllLists, Args: 1, Doc: "The cdr of the cdr.",
		Type: "(All (a b c) (case-> (-> (Pairof a (Pairof b c)) c) (-> (Pairof Any (Listof a)) (Listof a)) (-> (Listof a) (Listof a))))",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return cxr(a[0], "dd") }},
	{Name: "caaar", In: inCxr, Args: 1, Doc: "The car of the car of the car.",
		Type: `(All (a b c d) (case-> (-> (Pairof (Pairof (Pairof a b) c) d) a) (-> (Pairof (Pairof (Listof a) Any) Any) a)
			(-> (Pairof (Listof (Listof a)) Any) a) (-> (Listof (Listof (Pairof a Any))) a)
			(-> (Listof (Pairof (Pairof a Any) Any)) a) (-> (Listof (Listof (Listof a))) a)))`,
		Fn: func(_ *vm.Machine, a vm.Args) value.Value { return cxr(a[0], "aaa") }},
	{Name: "caadr", In: inCxr, Args: 1, Doc: "The car of the car of the cdr.",
		Type: `(All (a b c d) (case-> (-> (Pairof a (Pairof (Pairof b c) d)) b) (-> (Pairof Any (Pairof (Listof a) Any)) a)
			(-> (Listof (Pairof a Any)) a) (-> (Pairof Any (Listof (Listof a))) a) (-> (Listof (Listof a)) a)))`,
		Fn: func(_ *vm.Machine, a vm.Args) value.Value { return cxr(a[0], "aad") }},
	{Name: "cadar", In: inCxr, Args: 1, Doc: "The car of the cdr of the car.",
		Type: `(All (a b c d) (case-> (-> (Pairof (Pairof a (Pairof b c)) d) b) (-> (Pairof (Pairof Any (Listof a)) Any) a)
			(-> (Pairof (Listof a) Any) a) (-> (Listof (Pairof Any (Pairof a Any))) a) (-> (Listof (Listof a)) a)))`,
		Fn: func(_ *vm.Machine, a vm.Args) value.Value { return cxr(a[0], "ada") }},
	{Name: "caddr", In: inCxr, Args: 1, Doc: "The car of the cdr of the cdr.",
		Type: `(All (a b c d) (case-> (-> (Pairof a (Pairof b (Pairof c d))) c) (-> (Pairof Any (Pairof Any (Listof a))) a)
			(-> (Pairof Any (Listof a)) a) (-> (Listof a) a)))`,
		Fn: func(_ *vm.Machine, a vm.Args) value.Value { return cxr(a[0], "add") }},
	{Name: "cdaar", In: inCxr, Args: 1, Doc: "The cdr of the car of the car.",
		Type: `(All (a b c d) (case-> (-> (Pairof (Pairof (Pairof a b) c) d) b)
			(-> (Pairof (Pairof (Listof a) Any) Any) (Listof a)) (-> (Pairof (Listof (Listof a)) Any) (Listof a))
			(-> (Listof (Listof (Pairof Any a))) a) (-> (Listof (Pairof (Pairof Any a) Any)) a)
			(-> (Listof (Listof (Listof a))) (Listof a))))`,
		Fn: func(_ *vm.Machine, a vm.Args) value.Value { return cxr(a[0], "daa") }},
	{Name: "cdadr", In: inCxr, Args: 1, Doc: "The cdr of the car of the cdr.",
		Type: `(All (a b c d) (case-> (-> (Pairof a (Pairof (Pairof b c) d)) c)
			(-> (Pairof Any (Pairof (Listof a) Any)) (Listof a)) (-> (Listof (Pairof Any a)) a)
			(-> (Pairof Any (Listof (Listof a))) (Listof a)) (-> (Listof (Listof a)) (Listof a))))`,
		Fn: func(_ *vm.Machine, a vm.Args) value.Value { return cxr(a[0], "dad") }},
	{Name: "cddar", In: inCxr, Args: 1, Doc: "The cdr of the cdr of the car.",
		Type: `(All (a b c d) (case-> (-> (Pairof (Pairof a (Pairof b c)) d) c)
			(-> (Pairof (Pairof Any (Listof a)) Any) (Listof a)) (-> (Pairof (Listof a) Any) (Listof a))
			(-> (Listof (Pairof Any (Pairof Any a))) a) (-> (Listof (Listof a)) (Listof a))))`,
		Fn: func(_ *vm.Machine, a vm.Args) value.Value { return cxr(a[0], "dda") }},
	{Name: "cdddr", In: inCxr, Args: 1, Doc: "The cdr of the cdr of the cdr.",
		Type: `(All (a b c d) (case-> (-> (Pairof a (Pairof b (Pairof c d))) d)
			(-> (Pairof Any (Pairof Any (Listof a))) (Listof a)) (-> (Pairof Any (Listof a)) (Listof a))
			(-> (Listof a) (Listof a))))`,
		Fn: func(_ *vm.Machine, a vm.Args) value.Value { return cxr(a[0], "ddd") }},
	{Name: "caaaar", In: inCxr, Args: 1, Doc: "The car of the car of the car of the car.",
		Type: `(All (a b c d e) (case-> (-> (Pairof (Pairof (Pairof (Pairof a b) c) d) e) a)
			(-> (Pairof (Pairof (Pairof (Listof a) Any) Any) Any) a)
			(-> (Pairof (Pairof (Listof (Listof a)) Any) Any) a) (-> (Pairof (Listof (Listof (Listof a))) Any) a)
			(-> (Listof (Listof (Listof (Pairof a Any)))) a) (-> (Listof (Listof (Pairof (Pairof a Any) Any))) a)
			(-> (Listof (Pairof (Pairof (Pairof a Any) Any) Any)) a) (-> (Listof (Listof (Listof (Listof a)))) a)))`,
		Fn: func(_ *vm.Machine, a vm.Args) value.Value { return cxr(a[0], "aaaa") }},
	{Name: "caaadr", In: inCxr, Args: 1, Doc: "The car of the car of the car of the cdr.",
		Type: `(All (a b c d e) (case-> (-> (Pairof a (Pairof (Pairof (Pairof b c) d) e)) b)
			(-> (Pairof Any (Pairof (Pairof (Listof a) Any) Any)) a)
			(-> (Pairof Any (Pairof (Listof (Listof a)) Any)) a) (-> (Listof (Listof (Pairof a Any))) a)
			(-> (Listof (Pairof (Pairof a Any) Any)) a) (-> (Pairof Any (Listof (Listof (Listof a)))) a)
			(-> (Listof (Listof (Listof a))) a)))`,
		Fn: func(_ *vm.Machine, a vm.Args) value.Value { return cxr(a[0], "aaad") }},
	{Name: "caadar", In: inCxr, Args: 1, Doc: "The car of the car of the cdr of the car.",
		Type: `(All (a b c d e) (case-> (-> (Pairof (Pairof a (Pairof (Pairof b c) d)) e) b)
			(-> (Pairof (Pairof Any (Pairof (Listof a) Any)) Any) a)
			(-> (Pairof (Pairof Any (Listof (Listof a))) Any) a) (-> (Listof (Listof (Pairof a Any))) a)
			(-> (Pairof (Listof (Listof a)) Any) a) (-> (Listof (Pairof Any (Pairof (Pairof a Any) Any))) a)
			(-> (Listof (Listof (Listof a))) a)))`,
		Fn: func(_ *vm.Machine, a vm.Args) value.Value { return cxr(a[0], "aada") }},
	{Name: "caaddr", In: inCxr, Args: 1, Doc: "The car of the car of the cdr of the cdr.",
		Type: `(All (a b c d e) (case-> (-> (Pairof a (Pairof b (Pairof (Pairof c d) e))) c)
			(-> (Pairof Any (Pairof Any (Pairof (Listof a) Any))) a) (-> (Listof (Pairof a Any)) a)
			(-> (Pairof Any (Pairof Any (Listof (Listof a)))) a) (-> (Pairof Any (Listof (Listof a))) a)
			(-> (Listof (Listof a)) a)))`,
		Fn: func(_ *vm.Machine, a vm.Args) value.Value { return cxr(a[0], "aadd") }},
	{Name: "cadaar", In: inCxr, Args: 1, Doc: "The car of the cdr of the car of the car.",
		Type: `(All (a b c d e) (case-> (-> (Pairof (Pairof (Pairof a (Pairof b c)) d) e) b)
			(-> (Pairof (Pairof (Pairof Any (Listof a)) Any) Any) a) (-> (Pairof (Pairof (Listof a) Any) Any) a)
			(-> (Pairof (Listof (Listof a)) Any) a) (-> (Listof (Listof (Pairof Any (Pairof a Any)))) a)
			(-> (Listof (Pairof (Pairof Any (Pairof a Any)) Any)) a) (-> (Listof (Listof (Listof a))) a)))`,
		Fn: func(_ *vm.Machine, a vm.Args) value.Value { return cxr(a[0], "adaa") }},
	{Name: "cadadr", In: inCxr, Args: 1, Doc: "The car of the cdr of the car of the cdr.",
		Type: `(All (a b c d e) (case-> (-> (Pairof a (Pairof (Pairof b (Pairof c d)) e)) c)
			(-> (Pairof Any (Pairof (Pairof Any (Listof a)) Any)) a) (-> (Pairof Any (Pairof (Listof a) Any)) a)
			(-> (Listof (Pairof Any (Pairof a Any))) a) (-> (Pairof Any (Listof (Listof a))) a)
			(-> (Listof (Listof a)) a)))`,
		Fn: func(_ *vm.Machine, a vm.Args) value.Value { return cxr(a[0], "adad") }},
	{Name: "caddar", In: inCxr, Args: 1, Doc: "The car of the cdr of the cdr of the car.",
		Type: `(All (a b c d e) (case-> (-> (Pairof (Pairof a (Pairof b (Pairof c d))) e) c)
			(-> (Pairof (Pairof Any (Pairof Any (Listof a))) Any) a) (-> (Pairof (Pairof Any (Listof a)) Any) a)
			(-> (Pairof (Listof a) Any) a) (-> (Listof (Pairof Any (Pairof Any (Pairof a Any)))) a)
			(-> (Listof (Listof a)) a)))`,
		Fn: func(_ *vm.Machine, a vm.Args) value.Value { return cxr(a[0], "adda") }},
	{Name: "cadddr", In: inCxr, Args: 1, Doc: "The car of the cdr of the cdr of the cdr.",
		Type: `(All (a b c d e) (case-> (-> (Pairof a (Pairof b (Pairof c (Pairof d e)))) d)
			(-> (Pairof Any (Pairof Any (Pairof Any (Listof a)))) a) (-> (Pairof Any (Pairof Any (Listof a))) a)
			(-> (Pairof Any (Listof a)) a) (-> (Listof a) a)))`,
		Fn: func(_ *vm.Machine, a vm.Args) value.Value { return cxr(a[0], "addd") }},
	{Name: "cdaaar", In: inCxr, Args: 1, Doc: "The cdr of the car of the car of the car.",
		Type: `(All (a b c d e) (case-> (-> (Pairof (Pairof (Pairof (Pairof a b) c) d) e) b)
			(-> (Pairof (Pairof (Pairof (Listof a) Any) Any) Any) (Listof a))
			(-> (Pairof (Pairof (Listof (Listof a)) Any) Any) (Listof a))
			(-> (Pairof (Listof (Listof (Listof a))) Any) (Listof a)) (-> (Listof (Listof (Listof (Pairof Any a)))) a)
			(-> (Listof (Listof (Pairof (Pairof Any a) Any))) a)
			(-> (Listof (Pairof (Pairof (Pairof Any a) Any) Any)) a)
			(-> (Listof (Listof (Listof (Listof a)))) (Listof a))))`,
		Fn: func(_ *vm.Machine, a vm.Args) value.Value { return cxr(a[0], "daaa") }},
	{Name: "cdaadr", In: inCxr, Args: 1, Doc: "The cdr of the car of the car of the cdr.",
		Type: `(All (a b c d e) (case-> (-> (Pairof a (Pairof (Pairof (Pairof b c) d) e)) c)
			(-> (Pairof Any (Pairof (Pairof (Listof a) Any) Any)) (Listof a))
			(-> (Pairof Any (Pairof (Listof (Listof a)) Any)) (Listof a)) (-> (Listof (Listof (Pairof Any a))) a)
			(-> (Listof (Pairof (Pairof Any a) Any)) a) (-> (Pairof Any (Listof (Listof (Listof a)))) (Listof a))
			(-> (Listof (Listof (Listof a))) (Listof a))))`,
		Fn: func(_ *vm.Machine, a vm.Args) value.Value { return cxr(a[0], "daad") }},
	{Name: "cdadar", In: inCxr, Args: 1, Doc: "The cdr of the car of the cdr of the car.",
		Type: `(All (a b c d e) (case-> (-> (Pairof (Pairof a (Pairof (Pairof b c) d)) e) c)
			(-> (Pairof (Pairof Any (Pairof (Listof a) Any)) Any) (Listof a))
			(-> (Pairof (Pairof Any (Listof (Listof a))) Any) (Listof a)) (-> (Listof (Listof (Pairof Any a))) a)
			(-> (Pairof (Listof (Listof a)) Any) (Listof a)) (-> (Listof (Pairof Any (Pairof (Pairof Any a) Any))) a)
			(-> (Listof (Listof (Listof a))) (Listof a))))`,
		Fn: func(_ *vm.Machine, a vm.Args) value.Value { return cxr(a[0], "dada") }},
	{Name: "cdaddr", In: inCxr, Args: 1, Doc: "The cdr of the car of the cdr of the cdr.",
		Type: `(All (a b c d e) (case-> (-> (Pairof a (Pairof b (Pairof (Pairof c d) e))) d)
			(-> (Pairof Any (Pairof Any (Pairof (Listof a) Any))) (Listof a)) (-> (Listof (Pairof Any a)) a)
			(-> (Pairof Any (Pairof Any (Listof (Listof a)))) (Listof a))
			(-> (Pairof Any (Listof (Listof a))) (Listof a)) (-> (Listof (Listof a)) (Listof a))))`,
		Fn: func(_ *vm.Machine, a vm.Args) value.Value { return cxr(a[0], "dadd") }},
	{Name: "cddaar", In: inCxr, Args: 1, Doc: "The cdr of the cdr of the car of the car.",
		Type: `(All (a b c d e) (case-> (-> (Pairof (Pairof (Pairof a (Pairof b c)) d) e) c)
			(-> (Pairof (Pairof (Pairof Any (Listof a)) Any) Any) (Listof a))
			(-> (Pairof (Pairof (Listof a) Any) Any) (Listof a)) (-> (Pairof (Listof (Listof a)) Any) (Listof a))
			(-> (Listof (Listof (Pairof Any (Pairof Any a)))) a)
			(-> (Listof (Pairof (Pairof Any (Pairof Any a)) Any)) a) (-> (Listof (Listof (Listof a))) (Listof a))))`,
		Fn: func(_ *vm.Machine, a vm.Args) value.Value { return cxr(a[0], "ddaa") }},
	{Name: "cddadr", In: inCxr, Args: 1, Doc: "The cdr of the cdr of the car of the cdr.",
		Type: `(All (a b c d e) (case-> (-> (Pairof a (Pairof (Pairof b (Pairof c d)) e)) d)
			(-> (Pairof Any (Pairof (Pairof Any (Listof a)) Any)) (Listof a))
			(-> (Pairof Any (Pairof (Listof a) Any)) (Listof a)) (-> (Listof (Pairof Any (Pairof Any a))) a)
			(-> (Pairof Any (Listof (Listof a))) (Listof a)) (-> (Listof (Listof a)) (Listof a))))`,
		Fn: func(_ *vm.Machine, a vm.Args) value.Value { return cxr(a[0], "ddad") }},
	{Name: "cdddar", In: inCxr, Args: 1, Doc: "The cdr of the cdr of the cdr of the car.",
		Type: `(All (a b c d e) (case-> (-> (Pairof (Pairof a (Pairof b (Pairof c d))) e) d)
			(-> (Pairof (Pairof Any (Pairof Any (Listof a))) Any) (Listof a))
			(-> (Pairof (Pairof Any (Listof a)) Any) (Listof a)) (-> (Pairof (Listof a) Any) (Listof a))
			(-> (Listof (Pairof Any (Pairof Any (Pairof Any a)))) a) (-> (Listof (Listof a)) (Listof a))))`,
		Fn: func(_ *vm.Machine, a vm.Args) value.Value { return cxr(a[0], "ddda") }},
	{Name: "cddddr", In: inCxr, Args: 1, Doc: "The cdr of the cdr of the cdr of the cdr.",
		Type: `(All (a b c d e) (case-> (-> (Pairof a (Pairof b (Pairof c (Pairof d e)))) e)
			(-> (Pairof Any (Pairof Any (Pairof Any (Listof a)))) (Listof a))
			(-> (Pairof Any (Pairof Any (Listof a))) (Listof a)) (-> (Pairof Any (Listof a)) (Listof a))
			(-> (Listof a) (Listof a))))`,
		Fn: func(_ *vm.Machine, a vm.Args) value.Value { return cxr(a[0], "dddd") }},
	{Name: "first", In: inListLibs, Args: 1, Doc: "The first item of a list.",
		Type: "(All (a t) (case-> (-> (Pairof a Any) a) (-> (Listof a) a)))",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return nth(a[0], 0) }},
	{Name: "second", In: inListLibs, Args: 1, Doc: "The second item of a list.",
		Type: "(All (a b t) (case-> (-> (List* a b Any) b) (-> (Listof a) a)))",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return nth(a[0], 1) }},
	{Name: "third", In: inListLibs, Args: 1, Doc: "The third item of a list.",
		Type: "(All (a b c t) (case-> (-> (List* a b c Any) c) (-> (Listof a) a)))",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return nth(a[0], 2) }},
	{Name: "fourth", In: inListLibs, Args: 1, Doc: "The fourth item of a list.",
		Type: "(All (a b c d t) (case-> (-> (List* a b c d Any) d) (-> (Listof a) a)))",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return nth(a[0], 3) }},
	{Name: "fifth", In: inListLibs, Args: 1, Doc: "The fifth item of a list.",
		Type: "(All (a b c d e t) (case-> (-> (List* a b c d e Any) e) (-> (Listof a) a)))",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return nth(a[0], 4) }},
	{Name: "sixth", In: inListLibs, Args: 1, Doc: "The sixth item of a list.",
		Type: "(All (a b c d e f t) (case-> (-> (List* a b c d e f Any) f) (-> (Listof a) a)))",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return nth(a[0], 5) }},
	{Name: "seventh", In: inListLibs, Args: 1, Doc: "The seventh item of a list.",
		Type: "(All (a b c d e f g t) (case-> (-> (List* a b c d e f g Any) g) (-> (Listof a) a)))",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return nth(a[0], 6) }},
	{Name: "eighth", In: inListLibs, Args: 1, Doc: "The eighth item of a list.",
		Type: "(All (a b c d e f g h t) (case-> (-> (List* a b c d e f g h Any) h) (-> (Listof a) a)))",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return nth(a[0], 7) }},
	{Name: "ninth", In: inListLibs, Args: 1, Doc: "The ninth item of a list.",
		Type: "(All (a b c d e f g h i t) (case-> (-> (List* a b c d e f g h i Any) i) (-> (Listof a) a)))",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return nth(a[0], 8) }},
	{Name: "tenth", In: inListLibs, Args: 1, Doc: "The tenth item of a list.",
		Type: "(All (a b c d e f g h i j t) (case-> (-> (List* a b c d e f g h i j Any) j) (-> (Listof a) a)))",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return nth(a[0], 9) }},
}
