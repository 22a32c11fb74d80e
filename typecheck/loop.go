package typecheck

// A loop needs no annotations. Each variable starts with the type of its first
// value; the body is checked; and if the loop was called with anything more,
// the variable is widened and the body is checked again. Only the last round's
// findings are kept, so what is guessed along the way need not be right.

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/occurrence"
	"github.com/tscheme/tscheme/typecheck/types"
	"github.com/tscheme/tscheme/typecheck/typesyntax"
)

// maxRounds is how often a type may grow before it is taken to be Any.
const maxRounds = 12

// A loop is the state of one fixpoint.
type loop struct {
	form      *core.Loop
	scope     *typesyntax.Scope
	iterative bool
	params    []types.Type
	goals     []*goal      // for each argument
	passed    []types.Type // what this round passed beyond params, or nil
	result    types.Result // of a call that is not in tail position
}

func (c *checker) loop(e *core.Loop, g *goal) judgement {
	defer c.env.MoveTo(c.env.Here())
	l := &loop{form: e, scope: c.scope, iterative: c.survey.isIterative(e), result: c.resumeResult(e.Body)}
	after := c.startLoop(l, g)
	if after == occurrence.Absurd {
		return c.never()
	}
	if e.Result == nil {
		return c.iterate(l, g).following(after)
	}
	l.result = c.syntax.Result(e.Result, c.scope)
	j := c.iterate(l, &goal{Result: l.result, demand: demand{role: asResult, subject: loopName(e), origin: e.Result.Span}, final: true})
	return c.fit(e, c.judgeResult(l.result).following(after).following(assumable(j.after)), g)
}

func loopName(e *core.Loop) string {
	if e.Name.Hidden {
		return e.Form
	}
	return e.Name.Name
}

// startLoop checks the first values of a loop's variables, and returns what holds after them.
func (c *checker) startLoop(l *loop, g *goal) *occurrence.Prop {
	e := l.form
	var expected []types.Value
	if e.Result != nil {
		expected = c.syntax.Result(e.Result, c.scope).Values
	} else if g != nil {
		expected = g.Values
	}
	var after *occurrence.Prop
	for _, p := range e.Params {
		want := c.declaredGoal(p.Var)
		if p.Accumulator && len(expected) > 0 {
			if want == nil {
				// The list of a for/list can only grow, so a fault is best reported at the element that causes it.
				_, list := c.u.Unfold(expected[0].Type).(*types.List)
				want = g.forPart(expected[0].Type, list && p.Var.Hidden && e.Result == nil && len(g.Values) == 1)
			}
			expected = expected[1:]
		}
		j := c.value(p.Init, want)
		after = occurrence.And(after, c.proceed(p.Init, j.after))
		switch {
		case p.Var.Type != nil:
			j.typ = want.single()
		case p.Var.Assigned || !c.survey.onlyCalled(e.Name):
			j.typ = c.resume(p.Var, c.u.Widen(j.typ))
		default:
			j.typ = c.resume(p.Var, j.typ)
		}
		l.params, l.goals = append(l.params, j.typ), append(l.goals, want)
	}
	return after
}

// iterate checks the body of a loop until the types of its variables and result are stable.
func (c *checker) iterate(l *loop, g *goal) judgement {
	e := l.form
	c.enterLoop(e)
	outer, versions, start := c.place, c.frame.versions, c.checkpoint()
	defer func() { c.place = outer }()
	c.within = e
	infersResult := !l.iterative && e.Result == nil
	if infersResult {
		g = g.exact()
	}
	for round := 0; ; round++ {
		if c.frame.versions = versions; !l.iterative {
			c.frame = &frame{}
		}
		l.passed = make([]types.Type, len(l.params))
		j := c.turn(l, g)
		stable := true
		for i, p := range e.Params {
			if l.passed[i] != nil {
				l.params[i], stable = c.widen(l.params[i], l.passed[i], round), false
			}
			c.guesses[p.Var] = l.params[i]
		}
		if infersResult && j.returns() {
			if wider, grew := c.widenResult(l.result, j.result(), round); grew {
				l.result, stable = c.confined(wider, g), false
				c.returned[e.Body] = l.result
			}
		}
		if stable || c.exhausted() {
			if infersResult && j.returns() {
				// What was learnt in one call says nothing of the variables of another.
				return c.judgeResult(j.result())
			}
			return j
		}
		c.rollback(start)
	}
}

// confined returns r without what g forbids, which widening may have added.
func (c *checker) confined(r types.Result, g *goal) types.Result {
	if !g.binds() || g.Rest != nil || r.Rest != nil || len(r.Values) != len(g.Values) {
		return r
	}
	ts := make([]types.Type, len(r.Values))
	for i, v := range r.Values {
		if ts[i] = v.Type; !c.u.Accepts(v.Type, g.Values[i].Type) {
			ts[i] = c.u.Meet(v.Type, g.Values[i].Type)
		}
	}
	return types.Returns(ts...)
}

// turn checks the body of a loop once.
func (c *checker) turn(l *loop, g *goal) judgement {
	s := c.openScope()
	for i, p := range l.form.Params {
		if b := c.bindDeclared(&s, p.Var, l.params[i]); p.Var.Type == nil {
			b.source = byFixpoint
		}
	}
	name := c.bindDeclared(&s, l.form.Name, c.u.Func(&types.Arrow{Params: slices.Clone(l.params), Result: l.result}))
	if !l.form.Name.Assigned {
		name.callee = func(k *call) judgement { return c.repeat(l, k) }
	}
	return c.closeScope(s, c.check(l.form.Body, g))
}

// repeat is the rule for a call of a loop's name.
func (c *checker) repeat(l *loop, k *call) judgement {
	if !k.plain(len(l.params)) {
		return c.invoke(k)
	}
	for i, g := range l.goals {
		annotated := l.form.Params[i].Var.Type != nil
		if g == nil {
			g = hint(l.params[i])
		} else if annotated && !l.form.Name.Hidden {
			g = newGoal(l.params[i], demand{role: asArgument, call: k, argument: i, origin: g.origin})
		}
		t := c.operand(k, i, g).typ
		switch {
		case annotated || types.HasError(t) || types.HasError(l.params[i]) || c.u.Subtype(t, l.params[i]):
		case l.passed[i] == nil:
			l.passed[i] = c.outside(l.scope, t)
		default:
			l.passed[i] = c.u.Join(l.passed[i], c.outside(l.scope, t))
		}
	}
	if l.iterative {
		// Like a jump, it gives nothing that the loop's other exits do not.
		return c.never()
	}
	return c.judgeResult(l.result)
}

// resume returns the first guess at the type of v, whose first value has type t.
// To start where the last fixpoint for v ended keeps nested loops from taking exponential time.
func (c *checker) resume(v *core.Var, t types.Type) types.Type {
	guess := c.guesses[v]
	if guess == nil || !c.wellScoped(guess) {
		return t
	}
	if c.u.Subtype(t, guess) && !types.HasError(t) && !types.HasError(guess) {
		return guess
	}
	return c.u.Join(t, guess)
}

// resumeResult is resume for the result of a recursive procedure or loop with this body.
func (c *checker) resumeResult(body core.Expr) types.Result {
	guess, ok := c.returned[body]
	if !ok || guess.Rest != nil || slices.ContainsFunc(guess.Values, func(v types.Value) bool { return !c.wellScoped(v.Type) }) {
		return types.Returns(c.u.Nothing)
	}
	return guess
}

func (c *checker) wellScoped(t types.Type) bool {
	return !slices.ContainsFunc(types.FreeVars(t), func(v *types.Var) bool { return !c.scope.Has(v) })
}

// outside returns a supertype of t without the type variables that have been bound since the scope outer.
// Each stands for a different type in each call, so it must not reach a variable out there.
func (c *checker) outside(outer *typesyntax.Scope, t types.Type) types.Type {
	inner := slices.DeleteFunc(slices.Clone(types.FreeVars(t)), func(v *types.Var) bool { return outer.Has(v) || !c.scope.Has(v) })
	if len(inner) == 0 {
		return t
	}
	return c.u.Promote(t, inner...)
}

// forgetGuesses makes the next fixpoints start afresh, as they must when the types around them do not just grow.
func (c *checker) forgetGuesses() {
	clear(c.guesses)
	clear(c.returned)
}

// widen returns a type that holds old and more. Repeated widening comes to an end.
func (c *checker) widen(old, more types.Type, round int) types.Type {
	if round >= maxRounds {
		return c.u.Any
	}
	// A range of integers that is not a counter's is often the whole answer.
	_, counter := c.u.Singleton(more)
	if old == c.u.Nothing || round == 0 && !counter && c.u.Subtype(more, c.u.Integer) {
		return c.u.Join(old, more)
	}
	if counter && old == c.u.Int(0) && c.u.Subtype(more, c.u.Index) {
		return c.u.Index
	}
	return c.u.WidenStep(old, more)
}

// widenResult is widen for the values of a call. It reports whether there was more.
func (c *checker) widenResult(old, more types.Result, round int) (types.Result, bool) {
	more = c.judgeResult(more).result()
	if slices.ContainsFunc(more.Values, func(v types.Value) bool { return types.HasError(v.Type) }) || c.u.SubResult(more, old) {
		return old, false
	}
	if len(old.Values) != len(more.Values) || old.Rest != nil || more.Rest != nil {
		if round >= maxRounds {
			return c.u.AnyValues(), true
		}
		return c.u.JoinResults(old, more), true
	}
	ts := make([]types.Type, len(old.Values))
	for i, v := range old.Values {
		if ts[i] = v.Type; !c.u.Subtype(more.Values[i].Type, v.Type) {
			ts[i] = c.widen(v.Type, more.Values[i].Type, round)
		}
	}
	return types.Returns(ts...), true
}
