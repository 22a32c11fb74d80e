package control

import (
	"slices"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

var marks = []prim.Decl{
	{Name: "make-continuation-mark-key", In: base, Opt: 1, Type: "(All (a) (->* () (Symbol) (Continuation-Mark-Keyof a)))",
		Doc: "Makes a key for continuation marks that is unlike all others.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Wrap(&markKey{channel{label: labelOf(a)}}) }},
	{Name: "continuation-mark-key?", In: base, Args: 1, Type: "(-> Any Boolean : Continuation-Mark-KeyTop)",
		Doc: "Tests for what make-continuation-mark-key makes.", Fn: prim.Is[*markKey]},
	{Name: "%with-mark", Args: 3,
		Type: `(All (a b ...) (case-> (-> (Continuation-Mark-Keyof a) a (-> (Values b ... b)) (Values b ... b))
                                (-> (Not Continuation-Mark-KeyTop) Any (-> (Values b ... b)) (Values b ... b))))`,
		Doc: "Calls a thunk under a continuation mark.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			return m.WithMark(original(a[0]), send(m, a[0], a[1]), thunk(a, 2))
		}},
	{Name: "continuation-mark-set->list", In: base, Args: 2, Opt: 1,
		Type: `(All (a) (case-> (->* ((U Continuation-Mark-Set False) (Continuation-Mark-Keyof a)) (Prompt-TagTop) (Listof a))
                          (->* ((U Continuation-Mark-Set False) Any) (Prompt-TagTop) (Listof Any))))`,
		Doc: "The marks for a key, innermost first; #f stands for the current marks.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			var items []value.Value
			for item := range markSet(m, a).Items(original(a[1]), tagArg(m, a, 2)) {
				items = append(items, receive(m, a[1], item))
			}
			return value.List(items...)
		}},
	{Name: "continuation-mark-set-first", In: base, Args: 2, Opt: 2,
		Type: `(All (a b) (case-> (-> (U Continuation-Mark-Set False) (Continuation-Mark-Keyof a) (U a False))
                            (->* ((U Continuation-Mark-Set False) (Continuation-Mark-Keyof a) b) (Prompt-TagTop) (U a b))
                            (->* ((U Continuation-Mark-Set False) Any) (Any Prompt-TagTop) Any)))`,
		Doc: "The innermost mark for a key, or else the third argument, by default #f.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			for item := range markSet(m, a).Items(original(a[1]), tagArg(m, a, 3)) {
				return receive(m, a[1], item)
			}
			return a.Or(2, value.False)
		}},

	{Name: "make-continuation-prompt-tag", In: base, Opt: 1, Type: "(All (a b) (->* () (Symbol) (Prompt-Tagof a b)))",
		Doc: "Makes a tag for prompts that is unlike all others.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Wrap(&promptTag{channel{label: labelOf(a)}}) }},
	{Name: "default-continuation-prompt-tag", In: base, Type: "(-> (Prompt-Tagof Any (-> (-> Any) Any)))",
		Doc: "The tag of a prompt that is given none.",
		Fn:  func(m *vm.Machine, _ vm.Args) value.Value { return tagArg(m, nil, 0) }},
	{Name: "continuation-prompt-tag?", In: base, Args: 1, Type: "(-> Any Boolean : Prompt-TagTop)",
		Doc: "Tests for a prompt tag.", Fn: prim.Is[*promptTag]},
	{Name: "continuation-prompt-available?", In: base, Args: 1, Type: "(-> Prompt-TagTop Boolean)",
		Doc: "Tests whether the current continuation has a prompt with a tag.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return value.Bool(m.HasPrompt(tagArg(m, a, 0))) }},
	{Name: "call-with-continuation-prompt", In: base, Args: 1, Rest: true,
		Fn: func(m *vm.Machine, a vm.Args) value.Value { return callWithPrompt(m, a, typedParty(m, a)) },
		Type: `(All (a b c ...) (case-> (-> (-> Any) Any)
                                  (-> (-> a) (Prompt-Tagof a (-> (-> a) a)) a)
                                  (-> (-> a) (Prompt-Tagof a (-> c ... c b)) (-> c ... c b) (U a b))))`,
		Doc: "Calls a procedure under a prompt, given its tag and a handler for what an abort passes."},
	{Name: "call-with-continuation-prompt@untyped", Args: 1, Rest: true, Type: "(->* (Procedure) (Prompt-TagTop (U False Procedure)) #:rest Any AnyValues)",
		Doc: "Like call-with-continuation-prompt, but untyped code may capture as far as the prompt.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return callWithPrompt(m, a, vm.UntypedParty) }},
	{Name: "call-with-composable-continuation", In: base, Args: 1, Opt: 1,
		Fn:   func(m *vm.Machine, a vm.Args) value.Value { return callWithComposable(m, a, typedParty(m, a)) },
		Type: "(All (a b c ...) (-> (-> (-> c ... c a) (Values c ... c)) (Prompt-Tagof a b) (Values c ... c)))",
		Doc:  "Calls a procedure on the continuation as far as a prompt, which returns to whoever calls it."},
	{Name: "call-with-composable-continuation@untyped", Args: 1, Opt: 1,
		Fn:   func(m *vm.Machine, a vm.Args) value.Value { return callWithComposable(m, a, vm.UntypedParty) },
		Type: "(->* (Procedure) (Prompt-TagTop) AnyValues)", Doc: "Is call-with-composable-continuation, whose tag is optional."},
	{Name: "abort-current-continuation", In: base, Args: 1, Rest: true,
		Type: `(All (a b c ...) (case-> (-> (Prompt-Tagof a (-> c ... c b)) c ... c Nothing)
                                  (-> (Prompt-Tagof a (-> c ... c AnyValues)) c ... c Nothing)))`,
		Doc: "Leaves for the innermost prompt with a tag, and passes values to its handler.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			tag := tagArg(m, a, 0)
			if tag == a[0] {
				return m.Abort(tag, a[1:]...)
			}
			values, _ := value.ListItems(send(m, a[0], value.List(a[1:]...)))
			return m.Abort(tag, values...)
		}},
}

type (
	markKey    struct{ channel }
	promptTag  struct{ channel }
	defaultTag struct {
		tag  value.Value
		made bool
	}
)

func (*markKey) Class() string   { return "Continuation-Mark-Keyof" }
func (*promptTag) Class() string { return "Prompt-Tagof" }

func (*markKey) Layout(bool) value.Layout { return value.Layout{Open: "#<continuation-mark-key>"} }
func (t *promptTag) Layout(bool) value.Layout {
	return value.Layout{Open: "#<continuation-prompt-tag" + t.label + ">"}
}

func labelOf(a vm.Args) string {
	if len(a) == 0 {
		return ""
	}
	return ":" + a.Symbol(0).Name
}

func markSet(m *vm.Machine, a vm.Args) *vm.Marks {
	if !a[0].IsTrue() {
		return m.Marks()
	}
	return vm.NativeArg[*vm.Marks](a, 0, "a continuation mark set")
}

// tagArg returns the original of argument i, or the default tag if there is none.
func tagArg(m *vm.Machine, a vm.Args, i int) value.Value {
	if i < len(a) {
		vm.NativeArg[*promptTag](a, i, "a prompt tag")
		return original(a[i])
	}
	usual := vm.State[defaultTag](m)
	if !usual.made {
		*usual = defaultTag{value.Wrap(&promptTag{channel{label: ":default"}}), true}
	}
	return usual.tag
}

// typedParty says for whom typed code makes a prompt or a capture. Only a tag
// that typed code made has one type for the prompt's result, wherever it is used.
func typedParty(m *vm.Machine, a vm.Args) vm.Party {
	if tag := tagArg(m, a, 1); tag == tagArg(m, nil, 0) || tag != a[1] {
		return vm.NoParty
	}
	return vm.TypedParty
}

func callWithComposable(m *vm.Machine, a vm.Args, party vm.Party) value.Value {
	return m.CallWithComposable(party, unary(a, 0), tagArg(m, a, 1))
}

func callWithPrompt(m *vm.Machine, a vm.Args, party vm.Party) value.Value {
	tag, handler := tagArg(m, a, 1), a.Or(2, value.False)
	if handler.IsTrue() {
		a.Procedure(2)
	} else { // it takes a thunk, and calls it under the same prompt
		handler = vm.NewPrimitive("default-continuation-prompt-handler", value.Arity{Required: 1}, func(m *vm.Machine, a vm.Args) value.Value {
			return m.WithPrompt(party, tag, handler, thunk(a, 0))
		})
	}
	if len(a) > 1 && a[1] != tag {
		view, inner := a[1], handler
		handler = vm.NewPrimitive("prompt-handler", value.Arity{Rest: true}, func(m *vm.Machine, a vm.Args) value.Value {
			values, _ := value.ListItems(receive(m, view, value.List(a...)))
			return m.TailCall(inner, values...)
		})
	}
	return m.WithPrompt(party, tag, handler, a.Procedure(0), slices.Clone(a[min(3, len(a)):])...)
}
