package typecheck

import (
	"slices"
	"strings"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/occurrence"
	"github.com/tscheme/tscheme/typecheck/types"
)

// conditional is the rule for if. A branch whose test cannot come out that way is not checked.
func (c *checker) conditional(e *core.If, g *goal) judgement {
	start := c.env.Here()
	defer c.env.MoveTo(start)
	test := c.value(e.Test, nil)
	then, els := occurrence.Absurd, occurrence.Absurd
	if test.after = c.proceed(e.Test, test.after); test.returns() {
		then, els = c.visible(test.term)
		c.warnIfMaybe(e.Test, test.typ)
	}
	fork, versions := c.env.Here(), c.frame.versions
	var exits []versionTypes
	branch := func(entry *occurrence.Prop, body core.Expr) (_ path, dead bool) {
		c.env.MoveTo(fork)
		c.frame.versions = versions
		if !c.env.Assume(entry, e.Test.Pos()) {
			return path{judgement: c.never()}, true
		}
		j := c.check(body, g)
		exits = c.noteExit(exits, j.after, len(versions))
		return path{entry, j}, false
	}
	a, deadThen := branch(then, e.Then)
	c.lastTest = e.Test
	b, deadElse := branch(els, e.Else)
	c.mergeVersions(versions, exits)
	c.visited(visit{expr: e, deadThen: deadThen, deadElse: deadElse})
	return c.either(a, b, g).following(test.after)
}

// warnIfMaybe warns of a condition that may be missing and is never #f, since missing counts as true.
func (c *checker) warnIfMaybe(test core.Expr, t types.Type) {
	if c.u.Overlap(t, c.u.False) || !c.u.Subtype(c.u.Missing, t) || types.HasError(t) || !test.Pos().InUserCode() ||
		slices.ContainsFunc(c.u.Members(t), func(member types.Type) bool { _, open := member.(*types.Negation); return open }) {
		return
	}
	d := c.errorf(MaybeCondition, test.Pos(), "this condition is always true").
		WithLabel("it may be missing, but that is not #f").
		WithHint("test it with missing?, or give a default with or-else")
	d.Kind = diag.Warning
}

// A join gathers what holds at the Jumps to one Join.
type join struct {
	cells  int // in scope at the Join
	points []*occurrence.Point
	args   [][]term
	exits  []versionTypes
}

func (c *checker) join(e *core.Join, g *goal) judgement {
	start, versions := c.env.Here(), c.frame.versions
	defer c.env.MoveTo(start)
	jumps := &join{cells: len(versions)}
	c.joins[e] = jumps
	body := c.check(e.Body, g)
	delete(c.joins, e)
	c.visited(visit{expr: e, deadElse: len(jumps.points) == 0})
	if len(jumps.points) == 0 {
		return body
	}
	exits := c.noteExit(nil, body.after, len(versions))

	if len(jumps.points) == 1 {
		c.env.MoveTo(jumps.points[0])
	} else {
		c.env.Merge(jumps.points, e.Body.Pos())
	}
	entry := c.env.Since(start)
	c.mergeVersions(versions, jumps.exits)
	s := c.openScope()
	for i, v := range e.Params {
		arg := term{typ: c.u.Nothing, object: jumps.args[0][i].object}
		for _, args := range jumps.args {
			if arg.typ = c.u.Join(arg.typ, args[i].typ); !arg.object.Same(args[i].object) {
				arg.object = nil
			}
		}
		if v.Type != nil {
			arg = term{typ: c.syntax.Type(v.Type, c.scope)}
		}
		c.bindValue(&s, v, arg)
	}
	target := c.closeScope(s, c.check(e.Target, g))
	c.mergeVersions(versions, c.noteExit(exits, target.after, len(versions)))
	return c.either(path{judgement: body}, path{entry, target}, g)
}

func (c *checker) jump(e *core.Jump) judgement {
	defer c.env.MoveTo(c.env.Here())
	args := make([]term, len(e.Args))
	for i, arg := range e.Args {
		j := c.value(arg, c.declaredGoal(e.To.Params[i]))
		if c.proceed(arg, j.after) == occurrence.Absurd {
			return c.never()
		}
		args[i] = j.term
	}
	jumps := c.joins[e.To]
	jumps.points = append(jumps.points, c.env.Here())
	jumps.args = append(jumps.args, args)
	jumps.exits = c.noteExit(jumps.exits, nil, jumps.cells)
	return c.never()
}

// noMatch is reached when the clauses of a match may all fail.
func (c *checker) noMatch(e *core.NoMatch) judgement {
	if e.Partial || !e.Span.InUserCode() {
		return c.never()
	}
	missing := make([]string, len(e.Subjects))
	for i, v := range e.Subjects {
		t := c.reference(&core.Ref{At: e.At, Var: v}).typ
		if types.HasError(t) || c.u.Empty(c.u.Least(t)) {
			return c.never()
		}
		missing[i] = c.examples(t)
	}
	d := c.errorf(MissingCase, e.Span, "%s has no clause for %s", formName(e.Span, "this match"), strings.Join(missing, " with ")).
		WithHint("add a clause for it, or end with [_ …]")
	if !c.module.Strict && e.Form == "" {
		d.Kind = diag.Warning
	}
	return c.never()
}

// maxExamples bounds the missing cases that a message names.
const maxExamples = 4

// examples names the simplest members of t.
func (c *checker) examples(t types.Type) string {
	if text := showCase(t); len(text) <= maxShown/2 {
		return text
	}
	var names []string
	for _, member := range c.u.Members(t) {
		names = append(names, showCase(member))
	}
	slices.SortStableFunc(names, func(a, b string) int { return len(a) - len(b) })
	n, length := 1, len(names[0])
	for ; n < min(len(names), maxExamples) && length+len(names[n]) <= maxShown/2; n++ {
		length += len(names[n])
	}
	if n < len(names) {
		names = append(names[:n], "other values")
	}
	return enumerate(names, "or")
}

// warnIfClause warns of the clauses of a match that lie in a dead branch of parent.
func (c *checker) warnIfClause(parent, branch core.Expr, dead bool) {
	if !dead {
		return
	}
	switch e := branch.(type) {
	case *core.MatchClause:
		// A last resort that the types have made needless is a matter of taste.
		if text := e.Span.Text(); text != "_" && text != "else" && e.Span.InUserCode() {
			c.found.diagnostics.Add(diag.New(diag.Warning, DeadClause, e.Span, "this clause can never match").
				WithLabel("no value that gets this far fits the pattern"))
		}
	case *core.If:
		c.warnIfClause(parent, e.Then, true)
		c.warnIfClause(parent, e.Else, true)
	case *core.Join:
		c.warnIfClause(parent, e.Body, true)
		c.warnIfClause(parent, e.Target, true)
	case *core.Let:
		// A whole match, which starts by naming its subject, is dead through no fault of its clauses.
		if !strings.HasPrefix(formName(e.Span, ""), "match") || e.Span.Contains(parent.Pos()) {
			c.warnIfClause(parent, e.Body, true)
		}
	}
}
