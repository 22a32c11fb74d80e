package macros

import (
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

var transformers = []prim.Decl{
	{Name: "raise-syntax-error", In: base, Type: "(->* ((U Symbol False) String) (Any Any Any) Nothing)", Args: 2, Opt: 3,
		Doc: "Refuses a form, given the macro's name or #f, a message, the form and the part of it at fault.", Fn: raiseSyntaxError},
	{Name: "syntax-violation", In: racketSyntax, Type: "(->* ((U Symbol String False) String Any) (Any) Nothing)", Args: 3, Opt: 1,
		Doc: "The name that R6RS gives to raise-syntax-error.", Fn: raiseSyntaxError},
	{Name: "make-rename-transformer", In: base, Type: "(-> Identifier Any)", Args: 1,
		Doc: "Makes a transformer by which a name stands for an identifier.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Wrap(&syntax.Transformer{Target: identifierArg(a, 0)})
		}},
	{Name: "make-set!-transformer", In: base, Type: "(-> (-> (Syntaxof Any) Any) Any)", Args: 1,
		Doc: "Makes a transformer that also sees assignments to its name.", Fn: makeSetTransformer},
	{Name: "make-variable-transformer", In: racketSyntax, Type: "(-> (-> (Syntaxof Any) Any) Any)", Args: 1,
		Doc: "The name that R6RS gives to make-set!-transformer.", Fn: makeSetTransformer},
	{Name: "syntax-local-value", In: base, Type: "(->* (Identifier) ((U (-> Any) False)) Any)", Args: 1, Opt: 1,
		Doc: "Returns the value that define-syntax gave to an identifier, or else calls a procedure.", Fn: syntaxLocalValue},
	{Name: "make-syntax-introducer", In: base, Type: "(-> (All (a) (-> (Syntaxof a) (Syntaxof a))))",
		Doc: "Makes a procedure that flips a new scope on syntax.", Fn: makeIntroducer},
	{Name: "syntax-local-introduce", In: base, Type: "(All (a) (-> (Syntaxof a) (Syntaxof a)))", Args: 1,
		Doc: "Makes syntax from a macro's definition seem part of its use, or the reverse.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			s := syntaxArg(a, 0)
			if w := s.World(); w != nil && w.Introduced != nil {
				s = s.Flip(w.Introduced)
			}
			return wrap(s)
		}},
}

func makeIntroducer(*vm.Machine, vm.Args) value.Value {
	var scope *syntax.Scope
	return vm.NewPrimitive("syntax-introducer", value.Arity{Required: 1}, func(_ *vm.Machine, a vm.Args) value.Value {
		s := syntaxArg(a, 0)
		if w := s.World(); scope == nil && w != nil {
			scope = w.NewScope(syntax.Macro)
		}
		if scope != nil {
			s = s.Flip(scope)
		}
		return wrap(s)
	})
}

func makeSetTransformer(_ *vm.Machine, a vm.Args) value.Value {
	return value.Wrap(&syntax.Transformer{Procedure: a.Procedure(0)})
}

func syntaxLocalValue(m *vm.Machine, a vm.Args) value.Value {
	id := identifierArg(a, 0)
	if v, ok := id.CompileTimeValue(); ok {
		return v
	}
	if a.Or(1, value.False).IsTrue() {
		return m.TailCall(a.Procedure(1))
	}
	return refuse(m, id, id.Name()+" is not bound to a compile-time value")
}

func raiseSyntaxError(m *vm.Machine, a vm.Args) value.Value {
	form := syntax.FromValue(nil, source.Span{}, a.Or(2, value.False))
	who := nameOf(form)
	if a[0].IsTrue() {
		who = printer.Options{Style: printer.Display}.String(a[0])
	}
	if part := asSyntax(a.Or(3, value.False)); part != nil {
		form = part
	}
	return refuse(m, form, who+": "+a.Text(1))
}

// nameOf returns the name of the macro that form is a use of.
func nameOf(form *syntax.Syntax) string {
	if head := form.Head(); head != nil {
		form = head
	}
	if !form.IsIdentifier() {
		return "?"
	}
	return form.Name()
}

// refuse raises a syntax error, and leaves word of its place for the expander.
func refuse(m *vm.Machine, at *syntax.Syntax, message string) value.Value {
	if w := at.World(); w != nil {
		w.Refusal = &syntax.Error{At: at, Message: message}
	}
	m.Raise(m.NewException("exn:fail:syntax", message))
	return value.Void
}
