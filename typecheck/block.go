package typecheck

// The definitions of a body scope over all of it. Those whose types are written
// are bound first. The forms are then checked in order, except that a definition
// whose type must be inferred is checked before any form that mentions it.
// Definitions that mention each other are inferred together, by a fixpoint.

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/occurrence"
	"github.com/tscheme/tscheme/typecheck/types"
)

// A body is the state of the check of a module's forms, or a Block's.
type body struct {
	scope       *scope
	goals       map[*core.Var]*goal       // for the variables whose types are written
	definitions map[*core.Var]*definition // for the others
	pending     []*definition             // Tarjan's stack
	entered     int
	reached     *definition // the latest to be reached in the order of the source
	topLevel    bool
}

// A definition is a Define with a variable whose type must be inferred.
type definition struct {
	form           *core.Define
	position       int
	entered, reach int // Tarjan's index and low link
	done           bool
	displaced      bool // it was checked out of order, so nothing is known of assigned variables there
	after          *occurrence.Prop
}

func (c *checker) moduleBody() {
	c.inScope(func(s *scope) judgement {
		c.result = types.Result{}
		c.forms(c.module.Body, &body{scope: s, topLevel: true})
		// Other modules narrow these variables too.
		s.variables = nil
		return c.never()
	})
}

func (c *checker) block(e *core.Block, g *goal) judgement {
	c.noteDestiny(e, g)
	return c.inScope(func(s *scope) judgement {
		after := c.forms(e.Forms, &body{scope: s})
		if after == occurrence.Absurd {
			return c.never()
		}
		return c.check(e.Result, g).following(after)
	})
}

// forms checks the forms of a body, assumes what holds after them, and returns that.
func (c *checker) forms(forms []core.Form, b *body) *occurrence.Prop {
	c.declare(forms, b)
	var after *occurrence.Prop
	for _, f := range forms {
		d, defines := f.(*core.Define)
		// Nothing after a form that cannot return will run, but a procedure defined there may have been called.
		if after == occurrence.Absurd && !b.topLevel && !(defines && procedureOf(d) != nil) {
			continue
		}
		c.inferMentioned(f, b)
		var returned *occurrence.Prop
		if own := b.definitionOf(f); own == nil {
			c.budgeted(f, b, func() { returned = c.form(f, b) })
		} else {
			b.reached = own
			c.infer(own, b)
			if returned = own.after; own.displaced && procedureOf(d) == nil {
				c.forgetVersions()
			}
		}
		after = occurrence.And(after, c.proceed(f, returned))
	}
	return after
}

// budgeted runs check on a form. Each form of a module has a work budget of its own.
func (c *checker) budgeted(f core.Form, b *body, check func()) {
	if !b.topLevel {
		check()
		return
	}
	c.refuel()
	c.extent, c.site = extentOf(f), f.Pos()
	errors := len(c.found.diagnostics)
	if check(); c.exhausted() {
		// Without fuel no answer about types can be trusted, so neither can the errors.
		c.found.diagnostics = c.found.diagnostics[:errors]
		c.extent = f.Pos()
		c.errorf(TooComplex, f.Pos(), "this is too complex to check").
			WithHint("annotate its loops and local procedures, or split it into smaller definitions")
		c.refuel()
	}
}

// extentOf returns the text of a top-level form. The outermost nodes of an expansion may stand for only a part of it.
func extentOf(f core.Form) source.Span {
	extent := f.Pos()
	for let, ok := f.(*core.Let); ok; let, ok = let.Body.(*core.Let) {
		if at := let.Body.Pos(); at.Contains(extent) {
			extent = at
		}
	}
	return extent
}

func (c *checker) refuel() {
	c.u.Refuel()
	c.steps, c.wasted = 0, 0
	if c.interruption != nil && c.gaveUp == nil {
		c.gaveUp = c.interruption()
	}
}

// form checks a form that defines nothing to be inferred, and returns what holds after it.
func (c *checker) form(f core.Form, b *body) *occurrence.Prop {
	switch f := f.(type) {
	case *core.Define:
		_, after := c.initialise(f, b.goalOf)
		return after
	case *core.DefineStruct:
		c.structOptions(f)
	case core.Expr:
		if !b.topLevel || !c.module.Interactive {
			return c.check(f, c.statement()).after
		}
		j := c.check(f, nil)
		c.result = j.result()
		return j.after
	}
	return nil
}

func (b *body) goalOf(v *core.Var) *goal { return b.goals[v] }

func (b *body) definitionOf(f core.Form) *definition {
	if d, ok := f.(*core.Define); ok {
		for _, v := range definedBy(d) {
			if own := b.definitions[v]; own != nil && own.form == d {
				return own
			}
		}
	}
	return nil
}

// procedureOf returns the lambda that d names, or nil.
func procedureOf(d *core.Define) *core.Lambda {
	if len(d.Vars) != 1 || d.Rest != nil {
		return nil
	}
	lambda, _ := d.Value.(*core.Lambda)
	return lambda
}

// declare binds the variables of a body whose types are written, and marks the others as pending.
func (c *checker) declare(forms []core.Form, b *body) {
	if !slices.ContainsFunc(forms, func(f core.Form) bool { _, isExpr := f.(core.Expr); return !isExpr }) {
		return
	}
	b.goals, b.definitions = map[*core.Var]*goal{}, map[*core.Var]*definition{}
	c.declareTypes(forms, b.scope)
	for i, f := range forms {
		d, ok := f.(*core.Define)
		if !ok {
			continue
		}
		inferred := &definition{form: d, position: i}
		for _, v := range definedBy(d) {
			// R7RS allows a second definition, which assigns.
			if b.goals[v] == nil && b.definitions[v] == nil {
				c.declareVariable(v, inferred, b)
			}
		}
	}
}

func (c *checker) declareVariable(v *core.Var, inferred *definition, b *body) {
	lambda := procedureOf(inferred.form)
	switch {
	case v.Type != nil:
		b.goals[v] = c.declaredGoal(v)
		b.goals[v].final = true
		c.bindDeclared(b.scope, v, b.goals[v].single())
	case lambda != nil && declaresResults(lambda) && !v.Assigned:
		c.bindDeclared(b.scope, v, c.signature(lambda, nil))
	default:
		b.definitions[v] = inferred
		c.setBinding(v, &binding{})
	}
}

// inferMentioned infers the definitions that f mentions, unless f is one itself.
func (c *checker) inferMentioned(f core.Form, b *body) {
	if b.definitionOf(f) != nil {
		return
	}
	for _, v := range c.survey.mentions[f] {
		if d := b.definitions[v]; d != nil {
			c.infer(d, b)
		}
	}
}

// infer gives types to the variables of d, and first to those that it mentions.
func (c *checker) infer(d *definition, b *body) {
	if d.entered > 0 {
		return
	}
	b.entered++
	d.entered, d.reach = b.entered, b.entered
	base, recursive := len(b.pending), false
	b.pending = append(b.pending, d)
	for _, v := range c.survey.mentions[d.form] {
		if other := b.definitions[v]; other != nil && !other.done {
			if c.infer(other, b); !other.done {
				d.reach, recursive = min(d.reach, other.reach), true
			}
		}
	}
	if d.reach < d.entered {
		return
	}
	group := slices.Clone(b.pending[base:])
	b.pending = b.pending[:base]
	if recursive || d != b.reached {
		defer func(f *frame) { c.frame = f }(c.frame)
		c.frame = &frame{}
		for _, d := range group {
			d.displaced = true
		}
	}
	c.budgeted(d.form, b, func() {
		if recursive {
			c.inferRecursive(group, b)
		} else {
			c.define(d, b)
		}
	})
	for _, d := range group {
		d.done = true
	}
}

// define checks the value of d, and binds its variables.
func (c *checker) define(d *definition, b *body) {
	defer c.env.MoveTo(c.env.Here())
	terms, after := c.initialise(d.form, b.goalOf)
	d.after = c.proceed(d.form, after)
	for i, v := range definedBy(d.form) {
		if b.definitions[v] != d {
			continue
		}
		if t := &terms[i]; b.topLevel || d.displaced {
			// What holds here need not hold where another module or an earlier procedure reads the variable.
			*t = c.detached(*t, b.topLevel)
		}
		c.bindInferred(b.scope, v, terms[i])
		if v.Assigned {
			b.goals[v] = definitionGoal(v, c.bindings[v].typ)
		}
	}
}

// detached returns t without its object.
func (c *checker) detached(t term, topLevel bool) term {
	if topLevel && c.module.Interactive {
		// A constant is likely to be the first of several values.
		if _, constant := c.u.Singleton(t.typ); constant {
			return term{typ: c.u.Widen(t.typ)}
		}
		return term{typ: t.typ}
	}
	then, els := c.visible(t)
	return term{typ: t.typ, then: then, els: els, reveals: t.reveals}
}

// inferRecursive infers a group of definitions that mention each other. Each
// procedure is first supposed never to return, and then to return what it was
// found to, until nothing more is found.
func (c *checker) inferRecursive(group []*definition, b *body) {
	// Other values come first, so that the procedures find their types; then callees before their callers.
	slices.SortFunc(group, func(x, y *definition) int {
		if px, py := procedureOf(x.form) != nil, procedureOf(y.form) != nil; px != py {
			if px {
				return 1
			}
			return -1
		} else if px {
			return y.entered - x.entered
		}
		return x.position - y.position
	})
	for _, d := range group {
		if procedureOf(d.form) == nil && c.module.Typing == core.Gradual {
			// Rather than ask for an annotation, leave the type of such a knot unknown.
			for _, v := range definedBy(d.form) {
				if b.definitions[v] == d {
					b.goals[v] = definitionGoal(v, c.u.Unknown)
					c.bindDeclared(b.scope, v, c.u.Unknown)
				}
			}
		}
	}
	supposed := make([][]types.Result, len(group))
	for i, d := range group {
		if lambda := procedureOf(d.form); lambda != nil {
			for _, clause := range lambda.Clauses {
				supposed[i] = append(supposed[i], c.resumeResult(clause.Body))
			}
		}
	}
	start := c.checkpoint()
	widenings := make([]int, len(group))
	for {
		for i, d := range group {
			if lambda := procedureOf(d.form); lambda != nil {
				c.bindDeclared(b.scope, d.form.Vars[0], c.signature(lambda, supposed[i]))
			}
		}
		stable := true
		found := make([]types.Type, len(group))
		for i, d := range group {
			if b.topLevel {
				c.extent, c.site = d.form.Span, d.form.Span
			}
			lambda := procedureOf(d.form)
			if lambda == nil {
				c.define(d, b)
				continue
			}
			inferred := c.inferLambda(lambda, nil)
			found[i] = inferred.typ
			for k, result := range inferred.results {
				if wider, grew := c.widenResult(supposed[i][k], result, widenings[i]/len(lambda.Clauses)); grew && lambda.Clauses[k].Result == nil {
					supposed[i][k], c.returned[lambda.Clauses[k].Body], stable = wider, wider, false
					widenings[i]++
					c.bindDeclared(b.scope, d.form.Vars[0], c.signature(lambda, supposed[i]))
				}
			}
		}
		if stable || c.exhausted() {
			for i, d := range group {
				if found[i] != nil && !d.form.Vars[0].Assigned {
					c.bindDeclared(b.scope, d.form.Vars[0], found[i])
				}
			}
			return
		}
		c.rollback(start)
	}
}
