package engine

import (
	"slices"
	"sync"

	"github.com/tscheme/tscheme/expander"
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/reader"
	"github.com/tscheme/tscheme/typecheck"
	"github.com/tscheme/tscheme/typecheck/types"
)

// An Analysis is what an editor can learn of a file, however many errors it has.
type Analysis struct {
	Unit     *reader.Unit // nil if the file cannot be read
	Problems diag.List    // those that `tscheme check` reports
	Checker  *typecheck.Checker
	Mentions func() []expander.Mention
	// Occurrences holds the types of each use of a variable in typed code.
	Occurrences map[source.Span]Occurrence
}

// An Occurrence is one use of a variable.
type Occurrence struct {
	Var            *core.Var
	Here, Declared types.Type
}

// Analyse is Load that goes on after errors, and notes every name. Nothing may be run afterwards.
func (e *Engine) Analyse(name string, observer expander.Observer) (a *Analysis) {
	a = &Analysis{Checker: e.checker, Mentions: sync.OnceValue(e.expander.Mentions), Occurrences: map[source.Span]Occurrence{}}
	defer func() {
		if r := recover(); r != nil && !a.Problems.Failed() {
			a.Problems.Add(diag.Bug(r))
		}
	}()
	if a.Unit, a.Problems = e.loader.Main(name); a.Unit == nil {
		return a
	}
	e.expander.Observe(observer)
	e.checker.OnOccurrence = func(use *core.Ref, here, declared types.Type) {
		a.Occurrences[use.Span] = Occurrence{use.Var, here, declared}
	}
	m, problems := e.expander.Expand(a.Unit)
	if !a.Problems.Failed() {
		a.Problems = e.checkExpanded(m, slices.Concat(a.Problems, problems))
	}
	e.check(m, true) // for the types, if an error has kept it from being checked
	return a
}
