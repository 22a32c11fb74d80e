package control

import (
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

var raising = []prim.Decl{
	{Name: "raise", In: base, Args: 1, Opt: 1, Type: "(->* (Any) (Any) Nothing)", Fn: raise,
		Doc: "Raises a value as an exception."},
	{Name: "raise@r7rs", In: r7rs, Args: 1, Type: "(-> Any Nothing)", Fn: raise,
		Doc: "Raises a value as an exception; the handler must not return."},
	{Name: "raise-continuable", In: r7rs, Args: 1, Type: "(-> Any Any)",
		Doc: "Raises a value as an exception, and returns what the handler does.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return m.Signal(a[0], true) }},
	{Name: "%reraise", Args: 1, Type: "(-> Any Nothing)",
		Doc: "Raises again what no clause of with-handlers took.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return m.PassOn(a[0], false) }},
	{Name: "with-exception-handler", In: r7rs, Args: 2,
		Type: "(All (a ...) (-> (-> Any AnyValues) (-> (Values a ... a)) (Values a ... a)))",
		Doc:  "Calls a thunk with a handler, which runs where an exception is raised.",
		Fn:   func(m *vm.Machine, a vm.Args) value.Value { return m.Handle(vm.InPlace, unary(a, 0), thunk(a, 1)) }},
	{Name: "call-with-exception-handler", In: base, Args: 2,
		Type: "(All (a ...) (-> (-> Any Any) (-> (Values a ... a)) (Values a ... a)))",
		Doc:  "Calls a thunk with a handler, whose result is passed to the enclosing handler.",
		Fn:   func(m *vm.Machine, a vm.Args) value.Value { return m.Handle(vm.Chained, unary(a, 0), thunk(a, 1)) }},
	{Name: "%try", Args: 2, Type: `(All (a b c ...)
  (case-> (-> (-> a) (-> Any b) (U a b))
          (-> (-> (Values c ... c)) (-> Any (Values c ... c)) (Values c ... c))))`,
		Doc: "Calls a thunk; if that raises an exception, leaves it and calls a handler instead.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return m.Handle(vm.Escaping, a[1], a[0]) }},
	{Name: "%guard", Args: 2, Type: `(All (a b c ...)
  (case-> (-> (-> a) (-> Any (-> Nothing) b) (U a b))
          (-> (-> (Values c ... c)) (-> Any (-> Nothing) (Values c ... c)) (Values c ... c))))`,
		Doc: "Like %try, but the handler also gets a thunk that raises the exception again in its own extent.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return m.Handle(vm.Guarding, a[1], a[0]) }},

	{Name: "error@r7rs", In: r7rs, Args: 1, Rest: true, Type: "(-> (U String Symbol False) Any * Nothing)", Fn: errorR7RS,
		Doc: "Raises an error object that holds a message and some irritants."},
	{Name: "error-object?", In: r7rs, Args: 1, Type: "(-> Any Boolean : exn)",
		Doc: "Tests for what error, or a built-in procedure, raises.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(vm.IsException(a[0])) }},
	{Name: "error-object-message", In: r7rs, Args: 1, Type: "(-> exn String)",
		Doc: "The message of an error object, without its irritants.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			if marks := errorParts(a); marks != nil {
				return marks.Message
			}
			return a[0].AsStruct().Fields()[0]
		}},
	{Name: "error-object-irritants", In: r7rs, Args: 1, Type: "(-> exn (Listof Any))",
		Doc: "The irritants of an error object.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			if marks := errorParts(a); marks != nil {
				return value.List(marks.Irritants...)
			}
			return value.Null
		}},
	{Name: "read-error?", In: r7rs, Args: 1, Type: "(-> Any Boolean : exn:fail:read)",
		Doc: "Tests for an error that read raised.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return isA(m, a[0], "exn:fail:read") }},
	{Name: "file-error?", In: r7rs, Args: 1, Type: "(-> Any Boolean : exn:fail:filesystem)",
		Doc: "Tests for an error in opening or deleting a file.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return isA(m, a[0], "exn:fail:filesystem") }},
	{Name: "exn:misc:match?", In: "racket/match", Args: 1, Type: "(-> Any Boolean : #:+ exn:fail)",
		Doc: "Tests for the error that match raises when no clause fits.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return isA(m, a[0], "exn:misc:match") }},
	{Name: "current-continuation-marks", In: base, Type: "(-> Continuation-Mark-Set)",
		Doc: "The current continuation marks and backtrace, as the second field of an exception holds it.",
		Fn:  func(m *vm.Machine, _ vm.Args) value.Value { return m.CurrentMarks() }},
	{Name: "continuation-mark-set?", In: base, Args: 1, Type: "(-> Any Boolean : Continuation-Mark-Set)",
		Doc: "Tests for what current-continuation-marks returns.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			_, ok := value.Unwrap[*vm.Marks](a[0])
			return value.Bool(ok)
		}},
}

func raise(m *vm.Machine, a vm.Args) value.Value { return m.Signal(a[0], false) }

// errorR7RS also takes the older (error who message irritant ...), which many scripts use.
func errorR7RS(m *vm.Machine, a vm.Args) value.Value {
	message, irritants := a[0], a[1:]
	switch who := a[0].AsSymbol(); {
	case message.Is(value.KindString):
	case len(a) > 1 && a[1].Is(value.KindString) && who != nil:
		message, irritants = value.Text(who.Name+": "+a.Text(1)), a[2:]
	case len(a) > 1 && a[1].Is(value.KindString) && !a[0].IsTrue():
		message, irritants = a[1], a[2:]
	default:
		message = value.Text(printer.Brief(message))
	}
	return m.Signal(m.NewError("exn:fail", message, irritants), false)
}

// errorParts returns the marks of an exception, if they hold its message and irritants.
func errorParts(a vm.Args) *vm.Marks {
	if !vm.IsException(a[0]) {
		panic(value.WrongType("an error object", a[0]))
	}
	if marks := vm.MarksOf(a[0]); marks != nil && marks.Of == a[0] && marks.Message.Is(value.KindString) {
		return marks
	}
	return nil
}

func isA(m *vm.Machine, v value.Value, typeName string) value.Value {
	s := v.AsStruct()
	return value.Bool(s != nil && s.Type.Extends(m.BuiltinType(typeName)))
}
