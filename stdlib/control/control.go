// Package control declares the library's procedures on procedures,
// continuations, parameters, exceptions and struct types.
package control

import (
	"embed"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// Tables are the entries that are written in Go.
var Tables = [][]prim.Decl{continuations, marks, parameters, procedures, raising, errors, structs}

// Sources are the entries that are written in Scheme.
//
//go:embed *.scm
var Sources embed.FS

const (
	base       = "racket/base"
	r7rs       = "r7rs/base"
	both       = "r7rs/base racket/base"
	everywhere = "r7rs/base r7rs/r5rs racket/base"
)

const callCCType = `(All (a b c ...)
  (case-> (-> (-> (-> Nothing) (Values)) (Values))
          (-> (-> (-> a c ... c Nothing) (Values b c ... c)) (Values (U a b) c ... c))))`

var continuations = []prim.Decl{
	{Name: "values", In: everywhere, Rest: true,
		Type: "(All (a b ...) (case-> (-> (Values)) (-> a a : #:object 0) (-> a b ... b (Values a b ... b)) (-> Any * AnyValues)))",
		Doc:  "Returns its arguments as so many results.",
		Fn:   func(m *vm.Machine, a vm.Args) value.Value { return m.Values(a...) }},
	{Name: "call-with-values", In: everywhere, Args: 2,
		Type: "(All (b a ...) (case-> (-> (-> (Values a ... a)) (-> a ... a b) b) (-> (-> AnyValues) (-> Any * b) b)))",
		Doc:  "Calls a consumer on the results of a producer.",
		Fn:   func(m *vm.Machine, a vm.Args) value.Value { return m.CallWithValues(a.Procedure(0), a.Procedure(1)) }},
	{Name: "call-with-current-continuation", In: everywhere, Args: 1, Type: callCCType, Fn: callCC,
		Doc: "Calls a procedure on the current continuation, which may be used any number of times."},
	{Name: "call/cc", In: both, Args: 1, Type: callCCType, Fn: callCC,
		Doc: "Short for call-with-current-continuation."},
	{Name: "call-with-escape-continuation", In: base, Args: 1, Type: callCCType, Fn: callEC,
		Doc: "Calls a procedure on a continuation that may be used only until it returns."},
	{Name: "call/ec", In: base, Args: 1, Type: callCCType, Fn: callEC,
		Doc: "Short for call-with-escape-continuation."},
	{Name: "continuation?", In: base, Args: 1, Type: "(-> Any Boolean : #:+ Procedure)",
		Doc: "Tests for a continuation.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(a[0].Is(value.KindContinuation)) }},
	{Name: "dynamic-wind", In: everywhere, Args: 3,
		Type: "(All (a ...) (-> (-> AnyValues) (-> (Values a ... a)) (-> AnyValues) (Values a ... a)))",
		Doc:  "Calls the second thunk, with the first on every way into it and the third on every way out.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			return m.DynamicWind(thunk(a, 0), thunk(a, 1), thunk(a, 2))
		}},
	{Name: "exit", In: base, Opt: 1, Type: "(->* () (Any) Nothing)",
		Doc: "Ends the program, with a status from 1 to 255, or else with 0.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			status := 0
			if v := a.Or(0, value.True); v.IsFixnum() && 0 < v.Fixnum() && v.Fixnum() < 256 {
				status = int(v.Fixnum())
			}
			m.Exit(status)
			return value.Void
		}},
	{Name: "exit@r7rs", In: "r7rs/process-context", Opt: 1, Type: "(->* () (Any) Nothing)",
		Doc: "Runs the outstanding after thunks of dynamic-wind and ends the program; #f is failure.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			return m.Finish(&vm.Outcome{Exited: true, Status: exitStatus(a)})
		}},
	{Name: "emergency-exit", In: "r7rs/process-context", Opt: 1, Type: "(->* () (Any) Nothing)",
		Doc: "Ends the program without running any after thunks.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { m.Exit(exitStatus(a)); return value.Void }},
}

func callCC(m *vm.Machine, a vm.Args) value.Value { return m.CallWithContinuation(a.Procedure(0)) }
func callEC(m *vm.Machine, a vm.Args) value.Value { return m.CallWithEscape(a.Procedure(0)) }

// exitStatus keeps a failure from wrapping round to success.
func exitStatus(a vm.Args) int {
	switch v := a.Or(0, value.True); {
	case v.IsFixnum() && (v.Fixnum() == 0 || v.Fixnum()&255 != 0):
		return int(v.Fixnum() & 255)
	case v == value.False || v.IsNumber():
		return 1
	}
	return 0
}

// taking returns argument i, which must be a procedure that takes n arguments.
func taking(a vm.Args, i, n int, wanted string) value.Value {
	if s := value.SignatureOf(a[i]); s == nil || !s.Takes(n) {
		panic(value.WrongType(wanted, a[i]))
	}
	return a[i]
}

func thunk(a vm.Args, i int) value.Value { return taking(a, i, 0, "a procedure of no arguments") }
func unary(a vm.Args, i int) value.Value { return taking(a, i, 1, "a procedure of one argument") }

var parameters = []prim.Decl{
	{Name: "%make-parameter", Args: 3, Type: "(All (a b) (-> b (U False (-> a b)) Symbol (Parameterof a b)))",
		Doc: "Makes a parameter from its value, its converter or #f, and its name.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			if a[1].IsTrue() {
				unary(a, 1)
			}
			return vm.NewParameter(a.Symbol(2).Name, a[0], a[1]).Value()
		}},
	{Name: "parameter?", In: base, Args: 1, Type: "(-> Any Boolean : #:+ Procedure #:- (! (Parameterof Nothing Any)))",
		Doc: "Tests for a parameter.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(vm.AsParameter(a[0]) != nil) }},
	{Name: "current-parameterization", In: base, Type: "(-> Parameterization)",
		Doc: "The current bindings of all parameters.",
		Fn:  func(m *vm.Machine, _ vm.Args) value.Value { return value.Wrap(m.Parameterization()) }},
	{Name: "parameterization?", In: base, Args: 1, Type: "(-> Any Boolean : Parameterization)",
		Doc: "Tests for what current-parameterization returns.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			_, ok := value.Unwrap[*vm.Parameterization](a[0])
			return value.Bool(ok)
		}},
	{Name: "call-with-parameterization", In: base, Args: 2,
		Type: "(All (a ...) (-> Parameterization (-> (Values a ... a)) (Values a ... a)))",
		Doc:  "Calls a thunk under bindings that were current earlier.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			return m.CallUnder(vm.NativeArg[*vm.Parameterization](a, 0, "a parameterization"), thunk(a, 1))
		}},
	{Name: "%binding", Args: 2, Type: "(All (a b) (-> (Parameterof a b) a Any))",
		Doc: "Converts a new value for a parameter, and returns the binding for %parameterize.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return m.Bind(a[0], a[1]) }},
	{Name: "%parameterize", Args: 1, Rest: true, Type: "(All (a ...) (-> (-> (Values a ... a)) Any * (Values a ... a)))",
		Doc: "Calls a thunk under some bindings.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return m.Parameterize(a[0], a[1:]) }},
}
