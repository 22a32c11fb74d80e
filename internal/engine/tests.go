package engine

import (
	"io/fs"
	"path"
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/stdlib/unittest"
)

// HasTests reports whether m has a test submodule, or itself uses a testing library.
func HasTests(m *core.Module) bool {
	found := slices.ContainsFunc(m.Submodules, func(sub *core.Module) bool { return sub.Label == "test" })
	core.Walk(m.Body, func(e core.Expr) {
		if ref, ok := e.(*core.Ref); ok && !found && ref.Var.Builtin != nil && ref.Var.Builtin.Chunk != nil {
			_, err := fs.Stat(unittest.Sources, path.Base(ref.Var.Builtin.Chunk.Span.File.Name))
			found = err == nil
		}
	})
	return found
}

// Tally counts the checks of rackunit and SRFI 64 that have run.
func (e *Engine) Tally() (passed, failed int) {
	t := unittest.TallyOf(e.runTime.machine)
	return t.Passed, t.Failed
}
