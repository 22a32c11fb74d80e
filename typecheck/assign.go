package typecheck

// Facts are about values, so an assigned variable has none of its own. If only
// its own procedure assigns it, though, the checker can follow which value it
// holds: each assignment makes a new version, and tests narrow the version.
//
// A call may capture a continuation, and so return again after any of the
// assignments has run. Every call that could do that therefore widens each
// version by all that is ever assigned to its variable.

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/occurrence"
	"github.com/tscheme/tscheme/typecheck/types"
	"github.com/tscheme/tscheme/typecheck/typesyntax"
)

// A frame holds the assigned variables that one procedure follows.
type frame struct {
	cells    []*cell
	versions []*occurrence.Variable // the present value of each cell; copied on write
}

// A cell is an assigned variable.
type cell struct {
	v     *core.Var
	typ   types.Type
	frame *frame // nil if a closure assigns it
	slot  int
	// written holds the type that each of its assignments stores, for those checked so far.
	written map[*core.Set]types.Type
	// A variable with no annotation may grow beyond the type of its first value, start.
	start types.Type
	grown bool
	scope *typesyntax.Scope
	round int // of the check of its scope
}

func (c *checker) newCell(s *scope, v *core.Var, b *binding, first types.Type) {
	b.cell = &cell{v: v, typ: b.typ}
	if v.Module != nil {
		return
	}
	for _, a := range c.survey.assignments[v] {
		if !c.survey.inline(a.within, c.within) {
			return
		}
	}
	f := c.frame
	b.cell.frame, b.cell.slot, b.cell.written = f, len(f.cells), map[*core.Set]types.Type{}
	f.cells = append(slices.Clip(f.cells), b.cell)
	f.versions = append(slices.Clip(f.versions), c.env.NewVariable(first))
}

// bindInferred binds a variable of let or define. If it is assigned and has no
// annotation, its type is wider than that of its first value.
func (c *checker) bindInferred(s *scope, v *core.Var, t term) {
	if !v.Assigned || v.Type != nil {
		c.bindValue(s, v, t)
		return
	}
	b := &binding{typ: t.typ}
	if !c.isPlaceholder(t.typ) {
		b.typ = c.u.Widen(t.typ)
	}
	if reached := s.reached[v]; reached == nil {
		b.typ = c.resume(v, b.typ)
	} else if !types.HasError(reached) {
		b.typ = c.u.Join(reached, b.typ)
	}
	c.setBinding(v, b)
	c.newCell(s, v, b, t.typ)
	b.cell.start, b.cell.round, b.cell.scope = t.typ, s.round, c.scope
	s.growing = append(s.growing, b.cell)
}

// isPlaceholder reports whether t is the type of a first value that says nothing of later ones.
func (c *checker) isPlaceholder(t types.Type) bool {
	return t == c.u.False || t == c.u.Void || t == c.u.Null
}

// inScope runs body in a new scope, and again if assignments have widened its variables.
func (c *checker) inScope(body func(*scope) judgement) judgement {
	start, versions := c.checkpoint(), c.frame.versions
	var reached map[*core.Var]types.Type
	for round := 0; ; round++ {
		s := c.openScope()
		s.round, s.reached = round, reached
		j := c.closeScope(s, body(&s))
		stable := true
		for _, cell := range s.growing {
			if stable, cell.start = stable && !cell.grown, nil; reached == nil {
				reached = map[*core.Var]types.Type{}
			}
			reached[cell.v], c.guesses[cell.v] = cell.typ, cell.typ
		}
		if stable || c.exhausted() {
			return j
		}
		c.rollback(start)
		c.frame.versions = versions
	}
}

// admits reports whether a variable that started as cell did may grow to hold t.
// A value of another kind altogether is more likely a mistake.
func (c *checker) admits(cell *cell, t types.Type) bool {
	if cell == nil || cell.start == nil {
		return false
	}
	if cell.start == c.u.False || cell.start == c.u.Void {
		return true
	}
	kinds := []types.Type{c.u.Number, c.u.ListOf(c.u.Any), c.u.Base("HashTableTop"), c.u.Construct("Setof", c.u.Any)}
	return slices.ContainsFunc(kinds, func(kind types.Type) bool { return c.u.Subtype(cell.start, kind) && c.u.Subtype(t, kind) })
}

// assign is the rule for set!.
func (c *checker) assign(e *core.Set) judgement {
	b := c.lookup(e.Var)
	if b == nil || b.typ == nil {
		c.untyped(&core.Ref{At: e.At, Var: e.Var}, b)
		return c.judge(c.u.Void).following(c.value(e.Value, nil).after)
	}
	if b.cell == nil {
		b = c.reopen(e.Var, b)
	}
	g := definitionGoal(e.Var, b.typ)
	g.role, g.subject = asAssignment, e.Var.Name
	var j judgement
	if cell := b.cell; cell.start == nil {
		j = c.value(e.Value, g)
	} else if j = c.value(e.Value, g.loosened()); c.u.Accepts(j.typ, b.typ) || !c.admits(cell, j.typ) {
		j = c.fit(e.Value, j, g)
	} else {
		b.typ = c.widen(b.typ, c.u.Widen(c.outside(cell.scope, j.typ)), cell.round)
		cell.typ, cell.grown = b.typ, true
	}
	if cell := b.cell; cell.frame == c.frame {
		stored := j.typ
		if types.IsGradual(b.typ) || types.IsGradual(stored) {
			stored = b.typ
		}
		c.setVersion(cell, stored)
		cell.written[e] = stored
		c.onRollback(func() { delete(cell.written, e) })
	}
	return c.judge(c.u.Void).following(j.after)
}

func (c *checker) setVersion(cell *cell, t types.Type) {
	c.frame.versions = slices.Clone(c.frame.versions)
	c.frame.versions[cell.slot] = c.env.NewVariable(t)
}

// mayReenter accounts for a call that could return more than once.
func (c *checker) mayReenter() {
	for i, cell := range c.frame.cells {
		now := c.env.TypeOf(&c.frame.versions[i].Object)
		if now == cell.typ {
			// Even so it may be another value, of which undecided facts do not hold.
			c.setVersion(cell, now)
			continue
		}
		for _, a := range c.survey.assignments[cell.v] {
			written, checked := cell.written[a.set]
			if literal, ok := a.set.Value.(*core.Quote); ok && !checked {
				written = c.u.TypeOf(literal.Value)
			} else if !checked {
				now = cell.typ
				break
			}
			now = c.u.Join(now, written)
		}
		c.setVersion(cell, now)
	}
}

// forgetVersions accounts for code that may have assigned any variable.
func (c *checker) forgetVersions() {
	for _, cell := range c.frame.cells {
		c.setVersion(cell, cell.typ)
	}
}

// enterLoop forgets the values of the variables that may change from one turn of loop to the next.
func (c *checker) enterLoop(loop *core.Loop) {
	c.mayReenter()
	for _, cell := range c.frame.cells {
		if slices.ContainsFunc(c.survey.assignments[cell.v], func(a assignment) bool { return c.survey.encloses(loop, a.within) }) {
			c.setVersion(cell, cell.typ)
		}
	}
}

// versionTypes holds the cells' values, and their types, at the end of one path.
type versionTypes struct {
	versions []*occurrence.Variable
	types    []types.Type
}

// noteExit adds the first n cells to exits, if a path that ends knowing after can end at all.
func (c *checker) noteExit(exits []versionTypes, after *occurrence.Prop, n int) []versionTypes {
	if n == 0 {
		return exits
	}
	defer c.env.MoveTo(c.env.Here())
	if !c.env.Assume(after, source.Span{}) {
		return exits
	}
	exit := versionTypes{versions: c.frame.versions[:n]}
	for _, v := range exit.versions {
		exit.types = append(exit.types, c.env.TypeOf(&v.Object))
	}
	return append(exits, exit)
}

// mergeVersions gives each cell the value that it has at one or another of exits.
func (c *checker) mergeVersions(before []*occurrence.Variable, exits []versionTypes) {
	if len(exits) == 0 {
		c.frame.versions = before
		return
	}
	merged := slices.Clone(exits[0].versions)
	for i, v := range merged {
		if slices.ContainsFunc(exits, func(exit versionTypes) bool { return exit.versions[i] != v }) {
			t := c.u.Nothing
			for _, exit := range exits {
				t = c.u.Join(t, exit.types[i])
			}
			merged[i] = c.env.NewVariable(t)
		}
	}
	c.frame.versions = merged
}
