// Package macros declares the procedures on syntax objects that transformers
// use, and the primitives that the expansions of built-in forms call.
package macros

import (
	"embed"

	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// Tables lists the package's primitives.
var Tables = [][]prim.Decl{objects, transformers, patterns, assertions}

// Sources holds the package's Scheme source.
//
//go:embed *.scm
var Sources embed.FS

const (
	base         = "racket/base"
	racketSyntax = "racket/syntax"
)

func asSyntax(v value.Value) *syntax.Syntax {
	s, _ := value.Unwrap[*syntax.Syntax](v)
	return s
}

func syntaxArg(a vm.Args, i int) *syntax.Syntax { return vm.NativeArg[*syntax.Syntax](a, i, "syntax") }

func identifierArg(a vm.Args, i int) *syntax.Syntax {
	s := asSyntax(a[i])
	if s == nil || !s.IsIdentifier() {
		panic(value.WrongType("an identifier", a[i]))
	}
	return s
}

// optionalSyntax returns argument i, or nil if that is #f or absent.
func optionalSyntax(a vm.Args, i int) *syntax.Syntax {
	if !a.Or(i, value.False).IsTrue() {
		return nil
	}
	return syntaxArg(a, i)
}

func wrap(s *syntax.Syntax) value.Value { return value.Wrap(s) }
