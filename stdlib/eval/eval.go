// Package eval declares eval, load and environments. The engine does the work,
// since it alone has every stage.
package eval

import (
	"embed"

	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// An Environment is a top level of untyped code. It is the type Namespace.
type Environment interface {
	value.Native
	// Compile returns a thunk that evaluates form, or throws its syntax error.
	Compile(form value.Value) value.Value
	// Read returns, for each form of a file, a thunk that compiles and evaluates it.
	Read(file string) []value.Value
}

// An Evaluator makes environments.
type Evaluator interface {
	Importing(importSets []value.Value) Environment
	Speaking(lang string) Environment
	// Inside returns the top level of the module in a file.
	Inside(file *source.File) Environment
	// Interaction returns the program's own top level, the same each time.
	Interaction() value.Value
}

type state struct{ evaluator Evaluator }

// Install lets the programs of m use eval.
func Install(m *vm.Machine, e Evaluator) { vm.State[state](m).evaluator = e }

func evaluator(m *vm.Machine) Evaluator {
	e := vm.State[state](m).evaluator
	if e == nil {
		value.Throw(value.FaultUnsupported, "compile-time code cannot evaluate")
	}
	return e
}

func environmentArg(m *vm.Machine, a vm.Args, i int) Environment {
	if i == len(a) {
		a, i = vm.Args{evaluator(m).Interaction()}, 0
	}
	return vm.NativeArg[Environment](a, i, "an environment")
}

func r5rs(m *vm.Machine, a vm.Args, keep []string) value.Value {
	a.Within(0, "version", 5, 5)
	set := value.List(value.Intern("scheme").Value(), value.Intern("r5rs").Value())
	if keep != nil {
		only := []value.Value{value.Intern("only").Value(), set}
		for _, name := range keep {
			only = append(only, value.Intern(name).Value())
		}
		set = value.List(only...)
	}
	return value.Wrap(evaluator(m).Importing([]value.Value{set}))
}

var r5rsKeywords = []string{
	"...", "=>", "and", "begin", "case", "cond", "define", "define-syntax", "delay", "do", "else", "if", "lambda",
	"let", "let*", "let-syntax", "letrec", "letrec-syntax", "or", "quasiquote", "quote", "set!", "syntax-rules",
	"unquote", "unquote-splicing",
}

// Sources holds the entries that are written in Scheme.
//
//go:embed *.scm
var Sources embed.FS

// Tables holds the entries that are written in Go.
var Tables = [][]prim.Decl{{
	{
		Name: "eval@r7rs", In: "r7rs/eval r7rs/r5rs", Type: "(->* (Any) (Namespace) AnyValues)",
		Doc: "Evaluates a datum as untyped code in an environment, by default the interaction environment.", Args: 1, Opt: 1,
		Fn: func(m *vm.Machine, a vm.Args) value.Value { return m.TailCall(environmentArg(m, a, 1).Compile(a[0])) },
	},
	{
		Name: "environment", In: "r7rs/eval", Type: "(-> Any * Namespace)",
		Doc: "Makes an environment that holds the given import sets.", Rest: true,
		Fn: func(m *vm.Machine, a vm.Args) value.Value { return value.Wrap(evaluator(m).Importing(a)) },
	},
	{
		Name: "interaction-environment", In: "r7rs/repl r7rs/r5rs", Type: "(-> Namespace)",
		Doc: "Returns the top level of the running script or REPL.",
		Fn:  func(m *vm.Machine, _ vm.Args) value.Value { return evaluator(m).Interaction() },
	},
	{
		Name: "scheme-report-environment", In: "r7rs/r5rs", Type: "(-> Integer Namespace)",
		Doc: "Makes an environment that holds the names of R5RS; the version must be 5.", Args: 1,
		Fn: func(m *vm.Machine, a vm.Args) value.Value { return r5rs(m, a, nil) },
	},
	{
		Name: "null-environment", In: "r7rs/r5rs", Type: "(-> Integer Namespace)",
		Doc: "Makes an environment that holds only the syntax of R5RS; the version must be 5.", Args: 1,
		Fn: func(m *vm.Machine, a vm.Args) value.Value { return r5rs(m, a, r5rsKeywords) },
	},
	{
		Name: "%namespace", Type: "(-> String Namespace)", Doc: "Makes an environment in a module language.", Args: 1,
		Fn: func(m *vm.Machine, a vm.Args) value.Value { return value.Wrap(evaluator(m).Speaking(a.Text(0))) },
	},
	{
		Name: "namespace-anchor->namespace", In: "racket/base", Type: "(-> Identifier Namespace)",
		Doc: "Makes an environment that holds the names of the file in which the anchor was defined.", Args: 1,
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			return value.Wrap(evaluator(m).Inside(vm.NativeArg[*syntax.Syntax](a, 0, "a namespace anchor").Span.File))
		},
	},
	{
		Name: "namespace?", In: "racket/base", Type: "(-> Any Boolean : Namespace)", Doc: "Tests for an environment of eval.", Args: 1,
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			_, ok := value.Unwrap[Environment](a[0])
			return value.Bool(ok)
		},
	},
	{
		Name: "%read-forms", Type: "(->* (String) (Namespace) (Listof (-> AnyValues)))",
		Doc: "Returns a thunk for each form of a file.", Args: 1, Opt: 1,
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			return value.List(environmentArg(m, a, 1).Read(a.Text(0))...)
		},
	},
}}
