// Package unittest is the testing libraries: rackunit and SRFI 64.
package unittest

import (
	"embed"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// Tables are the package's primitives.
var Tables = [][]prim.Decl{support}

// Sources are its chunks of Scheme.
//
//go:embed *.scm
var Sources embed.FS

// A Tally counts the tests that a program has run, with either library.
type Tally struct{ Passed, Failed int }

// TallyOf returns m's counts so far.
func TallyOf(m *vm.Machine) Tally { return *vm.State[Tally](m) }

var support = []prim.Decl{
	{Name: "%tally!", Type: "(-> Boolean Void)", Args: 1,
		Doc: "Counts a test that passed or failed.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			if t := vm.State[Tally](m); a[0].IsTrue() {
				t.Passed++
			} else {
				t.Failed++
			}
			return value.Void
		}},
	{Name: "%here", Type: "(-> (U False (List String Index Index)))",
		Doc: "Returns the file, line and column of the innermost call in the program's own code.",
		Fn: func(m *vm.Machine, _ vm.Args) value.Value {
			at, _, _ := m.Site()
			if !at.Known() {
				return value.False
			}
			p := at.Position()
			return value.List(value.Text(at.File.Name), value.Int(p.Line), value.Int(p.Col))
		}},
}
