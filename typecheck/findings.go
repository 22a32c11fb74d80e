package typecheck

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/typecheck/types"
)

// findings is the log of all that checking has found so far.
type findings struct {
	diagnostics diag.List
	visits      []visit
	coercions   []coercion
	undo        []func() // reverses each change that outlives the expression that made it
}

// A visit is what one check of an expression learnt that later stages want.
// What holds of the expression is what holds on every visit.
type visit struct {
	expr               core.Expr
	deadThen, deadElse bool          // of an If; for a Join, deadElse is its Target
	operands           core.Operands // of an App
	freezes            bool          // of a Ref
	tested             types.Type    // of a Ref: see Checker.Tested
	have, want         types.Type    // of a Cast, a Predicate, an App to elaborate, or a Ref that OnOccurrence wants
}

// A checkpoint is a position in the log.
type checkpoint struct{ diagnostics, visits, coercions, undo, steps, wasted int }

func (c *checker) checkpoint() checkpoint {
	f := &c.found
	return checkpoint{len(f.diagnostics), len(f.visits), len(f.coercions), len(f.undo), c.steps, c.wasted}
}

// rollback discards what has been found since p.
func (c *checker) rollback(p checkpoint) {
	f := &c.found
	for _, undo := range slices.Backward(f.undo[p.undo:]) {
		undo()
	}
	*f = findings{f.diagnostics[:p.diagnostics], f.visits[:p.visits], f.coercions[:p.coercions], f.undo[:p.undo]}
	c.wasted = p.wasted + c.steps - p.steps
}

// abandon is rollback for a trial that the next will not build on.
func (c *checker) abandon(p checkpoint) {
	c.rollback(p)
	c.forgetGuesses()
}

// failedSince reports whether an error has been found since p.
func (c *checker) failedSince(p checkpoint) bool { return c.found.diagnostics[p.diagnostics:].Failed() }

func (c *checker) visited(v visit) { c.found.visits = append(c.found.visits, v) }

func (c *checker) onRollback(undo func()) { c.found.undo = append(c.found.undo, undo) }

const inExpansion = "in the expansion of "

func (c *checker) errorf(code diag.Code, at source.Span, format string, args ...any) *diag.Diagnostic {
	d := diag.Newf(diag.Type, code, at, format, args...)
	// The faulty text may be a macro's, and then the reader must be told which use is meant.
	if c.site.InUserCode() && !c.extent.Contains(at) {
		if at.InUserCode() {
			d.WithNote(inExpansion + formName(c.site, "the form") + " at " + c.site.String())
		} else {
			d.Span = c.site
		}
	}
	return c.found.diagnostics.Add(d)
}

// commit applies the findings, and returns the diagnostics in the order of the source.
func (c *checker) commit() diag.List {
	merged := make(map[core.Expr]visit, len(c.found.visits))
	for _, v := range c.found.visits {
		if earlier, ok := merged[v.expr]; ok {
			v = c.mergeVisits(earlier, v)
		}
		merged[v.expr] = v
	}
	failed := c.malformed.Failed() || c.found.diagnostics.Failed()
	for _, v := range c.found.visits {
		if v, first := merged[v.expr]; first {
			delete(merged, v.expr)
			c.apply(v, failed)
		}
	}
	if !failed {
		c.insertCasts()
	}
	return inSourceOrder(slices.Concat(c.malformed, c.found.diagnostics))
}

func (c *checker) mergeVisits(a, b visit) visit {
	a.deadThen = a.deadThen && b.deadThen
	a.deadElse = a.deadElse && b.deadElse
	a.freezes = a.freezes || b.freezes
	if a.tested == nil {
		a.tested = b.tested
	} else if b.tested != nil {
		a.tested = c.u.Join(a.tested, b.tested)
	}
	if a.operands != b.operands {
		a.operands = core.AnyOperands
	}
	if a.have == nil {
		a.have, a.want = b.have, b.want
	} else if b.have != nil {
		a.have = c.u.Join(a.have, b.have)
	}
	return a
}

func (c *checker) apply(v visit, failed bool) {
	switch e := v.expr.(type) {
	case *core.If:
		e.DeadThen, e.DeadElse = v.deadThen, v.deadElse
		if !failed {
			c.warnIfClause(e, e.Then, v.deadThen)
			c.warnIfClause(e, e.Else, v.deadElse)
		}
	case *core.Join:
		if !failed {
			c.warnIfClause(e, e.Target, v.deadElse)
		}
	case *core.App:
		if e.Operands = v.operands; v.have != nil && !failed {
			c.elaborate(e, v.have)
		}
	case *core.Cast:
		c.casts[e] = Cast{From: v.have, To: v.want}
	case *core.Predicate:
		c.typeTests[e] = v.have
	case *core.Ref:
		if v.freezes {
			c.freezes[e] = true
		}
		if v.tested != nil {
			c.tested[e] = v.tested
		}
		if v.have != nil {
			c.OnOccurrence(e, v.have, v.want)
		}
	}
}

// inSourceOrder sorts diagnostics, and keeps one of those that several visits found at one place.
func inSourceOrder(all diag.List) diag.List {
	type fault struct {
		at   source.Span
		code diag.Code
		use  string // of the macro, if any
	}
	seen := map[fault]bool{}
	all = slices.DeleteFunc(all, func(d *diag.Diagnostic) bool {
		f := fault{at: d.Span, code: d.Code}
		if len(d.Notes) > 0 && strings.HasPrefix(d.Notes[0], inExpansion) {
			f.use = d.Notes[0]
		}
		again := seen[f]
		seen[f] = true
		return again
	})
	slices.SortStableFunc(all, func(a, b *diag.Diagnostic) int { return cmp.Compare(a.Span.Start, b.Span.Start) })
	return all
}
