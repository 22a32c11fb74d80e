package typecheck_test

import (
	"testing"

	"github.com/tscheme/tscheme/expander"
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/stdlib"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/typecheck"
)

// Programs trust the annotations of the library's Scheme code, so they are checked here.
func TestLibraryChecks(t *testing.T) {
	x := expander.New(nil)
	c := typecheck.New(typecheck.Host{LibraryType: x.BuiltinType})
	seen := map[*prim.Chunk]bool{nil: true}
	checked := map[*core.Module]bool{}
	var check func(*core.Module)
	check = func(m *core.Module) {
		if checked[m] {
			return
		}
		checked[m] = true
		for _, imported := range m.Imports {
			check(imported)
		}
		m.Typing = core.Typed
		for _, d := range c.Check(m) {
			t.Error(d, "|", d.Label, d.Notes)
		}
	}
	for _, d := range stdlib.All() {
		if seen[d.Chunk] {
			continue
		}
		seen[d.Chunk] = true
		if m, faults := x.Chunk(d.Chunk); faults.Failed() {
			t.Error(faults[0])
		} else {
			check(m)
		}
	}
}
