// Package prim describes the entries of the built-in library. Each is declared
// once; the expander, the checker, the compiler and the manual all read that.
package prim

import (
	"strings"

	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// A Decl declares one built-in name. Exactly one of Fn, Value and Chunk is set.
//
// Tables of Decls are plain literals, with no calls in them, so that the linker
// lays them out and start-up does no work for them.
type Decl struct {
	// Name is unique. Where libraries disagree on what a name means, a suffix
	// tells the entries apart: "error@r7rs" is exported as error. Library code
	// uses the full Name. Names that start with % serve only the library and
	// the expansions of built-in forms. In untyped modules, an entry "f@untyped"
	// takes the place of "f"; typed programs cannot use one.
	Name string
	// In lists the libraries that export the entry, with spaces between:
	// "r7rs/base racket/base srfi/1". r7rs/char is (scheme char).
	In   string
	Type string // in the syntax of types; empty for a macro
	Doc  string // one line

	Args int  // required arguments of Fn
	Opt  int  // optional ones after those
	Rest bool // and any number more
	Fn   vm.Func

	Value func(m *vm.Machine) value.Value // makes a value, once for each machine
	Chunk *Chunk                          // Scheme source that defines the name
}

// A Chunk is a few lines of embedded Scheme, expanded and compiled as a tiny
// module when a program first mentions a name that it defines.
type Chunk struct {
	Span   source.Span
	Decls  []*Decl
	Syntax bool // some name has no annotation: it is a macro, struct or type, so the expander needs the chunk on mention
}

// Exported returns the name that programs use.
func (d *Decl) Exported() string {
	name, _, _ := strings.Cut(d.Name, "@")
	return name
}

// Lists reports whether the space-separated list holds library.
func Lists(list, library string) bool {
	for list != "" {
		var first string
		if first, list, _ = strings.Cut(list, " "); first == library {
			return true
		}
	}
	return false
}

// Is is the predicate for the native objects of type T.
func Is[T value.Native](_ *vm.Machine, a vm.Args) value.Value {
	_, ok := value.Unwrap[T](a[0])
	return value.Bool(ok)
}

// Untyped ends the Name of an entry that only untyped code gets.
const Untyped = "@untyped"

// UntypedOnly reports whether d's type would be unsound in a typed program.
func (d *Decl) UntypedOnly() bool { return strings.HasSuffix(d.Name, Untyped) }
