package typecheck

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/typecheck/types"
)

func (c *checker) valuesRule(k *call) judgement {
	if k.spread != nil {
		c.evaluateAll(k, nil)
		list := c.evaluate(k, k.spread, newGoal(c.u.ListOf(c.u.Any), demand{role: asArgument, subject: "apply"})).typ
		terms := k.terms()
		fixed, rest := c.u.ListParts(list)
		for _, t := range fixed {
			terms = append(terms, term{typ: t})
		}
		return c.judgeTerms(terms, rest)
	}
	for i := range k.args {
		var g *goal
		if k.goal != nil && k.goal.Rest == nil && len(k.goal.Values) == len(k.args) {
			g = newGoal(k.goal.Values[i].Type, k.goal.demand)
		}
		c.operand(k, i, g)
	}
	return c.judgeTerms(k.terms(), nil)
}

// forward checks the call that k makes of its operand fn, with the given arguments.
func (c *checker) forward(k *call, fn operand, args []operand, spread *operand) judgement {
	inner := &call{span: k.span, head: fn.expr, args: args, spread: spread, goal: k.goal, after: k.after}
	var j judgement
	if fn.checked {
		inner.fn = fn.typ
		j = c.invoke(inner)
	} else {
		if ref, ok := fn.expr.(*core.Ref); ok && TestsForPair(ref.Var) {
			c.visited(visit{expr: ref, freezes: true})
		}
		j = c.dispatch(inner)
	}
	k.after = inner.after
	return j
}

func (c *checker) applyRule(k *call) (judgement, bool) {
	last := len(k.args) - 1
	if last < 1 || k.spread != nil || k.args[0].keyword != "" || k.args[last].keyword != "" {
		return judgement{}, false
	}
	spread := k.args[last]
	return c.forward(k, k.args[0], slices.Clone(k.args[1:last]), &spread), true
}

func (c *checker) callWithValuesRule(k *call) (judgement, bool) {
	if !k.plain(2) {
		return judgement{}, false
	}
	goal, after, start, versions := k.goal, k.after, c.checkpoint(), c.frame.versions
	k.goal = nil
	var receiver *core.Lambda // a consumer that takes whatever types it is given
	if lambda, ok := k.args[1].expr.(*core.Lambda); ok && len(lambda.Clauses) == 1 {
		receiver = unannotatedLambda(lambda, len(lambda.Clauses[0].Required))
	}
	if c.callsUnknown(&core.App{Fn: k.args[0].expr}) {
		if receiver == nil {
			return c.consumeUnknown(k), true
		}
		k.goal = unknownGoal(c.u, len(receiver.Clauses[0].Required))
	}
	produced := c.forward(k, k.args[0], nil, nil)
	if k.goal = goal; !produced.returns() {
		// The consumer is never called, but the expression that gives it is evaluated.
		c.operand(k, 1, hint(c.u.Error))
		return produced, true
	}
	if receiver == nil && isGradualResult(produced.result()) {
		// There is no place to cast the values, so the declared type must cast the procedures.
		c.abandon(start)
		k.after, c.frame.versions = after, versions
		return judgement{}, false
	}
	terms, rest := produced.terms()
	if produced.typ == c.u.Error {
		terms, rest = nil, c.u.ListOf(c.u.Error)
	}
	// The values have no expressions of their own, so faults are laid at the producer.
	from := &core.Bad{At: core.At{Span: k.args[0].expr.Pos()}}
	args := make([]operand, len(terms))
	for i, t := range terms {
		args[i] = operand{expr: from, checked: true, term: term{typ: t.typ}}
	}
	if rest == nil {
		return c.forward(k, k.args[1], args, nil), true
	}
	if produced.typ == c.u.Error {
		c.operand(k, 1, hint(c.u.Error))
		return produced, true
	}
	return c.forward(k, k.args[1], args, &operand{expr: from, checked: true, term: term{typ: rest}}), true
}

// bodyOf checks the body of a lambda that a built-in calls on behalf of its
// own caller, so that the body has that caller's goal. bind binds its parameters.
func (c *checker) bodyOf(lambda *core.Lambda, g *goal, bind func(*scope)) judgement {
	defer c.leave(c.enter(lambda))
	s := c.openScope()
	bind(&s)
	j := c.closeScope(s, c.check(lambda.Clauses[0].Body, g))
	if !j.returns() {
		return j
	}
	return c.judgeResult(j.result())
}

// unannotatedLambda returns e if it is a lambda of n plain parameters, with no annotations.
func unannotatedLambda(e core.Expr, n int) *core.Lambda {
	lambda, ok := e.(*core.Lambda)
	if !ok || len(lambda.Clauses) != 1 || lambda.TypeVars != nil {
		return nil
	}
	clause := lambda.Clauses[0]
	if len(clause.Required) != n || !isPlain(clause) || clause.Result != nil ||
		slices.ContainsFunc(clause.Required, func(v *core.Var) bool { return v.Type != nil }) {
		return nil
	}
	return lambda
}

// joinResults returns the judgement of an expression that gives the values of a or of b.
func (c *checker) joinResults(a, b judgement, g *goal) judgement {
	j := c.either(path{judgement: a}, path{judgement: b}, g)
	if !j.returns() {
		return j
	}
	return c.judgeResult(j.result())
}

// withoutLatent returns g without its latent predicate, which a value that comes by a jump cannot prove.
func (c *checker) withoutLatent(g *goal) *goal {
	if g == nil {
		return nil
	}
	return &goal{Result: c.judgeResult(g.Result).result(), demand: g.demand, final: g.final}
}

// continuationRule types a continuation by the goal of the call that captures
// it. Where there is none, the call gives whatever the continuation is passed.
func (c *checker) continuationRule(k *call) (judgement, bool) {
	if !k.plain(1) || k.args[0].checked {
		return judgement{}, false
	}
	lambda := unannotatedLambda(k.args[0].expr, 1)
	if lambda == nil {
		return judgement{}, false
	}
	v, g := lambda.Clauses[0].Required[0], c.withoutLatent(k.goal)
	if !g.binds() && (!c.survey.onlyCalled(v) || v.Assigned) {
		g = &goal{Result: types.Returns(c.unannotated()), demand: demand{role: asResult, subject: v.Name}, final: true}
		if k.goal != nil {
			g.Result = c.withoutLatent(k.goal).Result
		}
	}
	arrow := &types.Arrow{Result: types.Returns(c.u.Nothing)}
	if g != nil {
		terms, rest := c.judgeResult(g.Result).terms()
		arrow.Params, arrow.Rest = typesOf(terms), rest
	}
	thrown, outer := c.never(), c.scope
	body := c.bodyOf(lambda, g, func(s *scope) {
		b := c.bindDeclared(s, v, c.u.Func(arrow))
		if !c.survey.onlyCalled(v) || v.Assigned {
			thrown = c.judgeResult(g.Result)
			return
		}
		b.callee = func(throw *call) judgement {
			if !throw.positional() {
				return c.invoke(throw)
			}
			throw.goal = g
			j := c.valuesRule(throw)
			if r := j.result(); !g.binds() && j.returns() {
				for i, v := range r.Values {
					r.Values[i].Type = c.outside(outer, v.Type)
				}
				j = c.judgeResult(r)
			}
			thrown = c.joinResults(thrown, c.fit(&core.Bad{At: core.At{Span: throw.span}}, j, g), g)
			return c.never()
		}
	})
	return c.joinResults(body, thrown, g), true
}

// bindingRule is for a clause of parameterize. It lays a fault at the value, in the name of the parameter.
func (c *checker) bindingRule(k *call) (judgement, bool) {
	if !k.plain(2) {
		return judgement{}, false
	}
	parameter, ok := c.u.Unfold(c.operand(k, 0, nil).typ).(*types.Parameter)
	if !ok {
		return judgement{}, false
	}
	c.operand(k, 1, newGoal(parameter.In, demand{role: asArgument, subject: nameOf(k.args[0].expr, "the parameter")}))
	return c.judge(c.u.Any), true
}

// extentRule is for the built-ins behind with-handlers, guard, parameterize and
// dynamic-wind. Each gives the values of a thunk, or else those of a handler.
func (c *checker) extentRule(name string, k *call) (judgement, bool) {
	thunk, handler := 0, []types.Type(nil)
	switch name {
	case "%try":
		handler = []types.Type{c.u.Any}
	case "%guard":
		handler = []types.Type{c.u.Any, c.u.Func(&types.Arrow{Result: types.Returns(c.u.Nothing)})}
	case "dynamic-wind":
		thunk = 1
	}
	if !k.positional() || thunk == 1 && len(k.args) != 3 || len(k.args) == 0 || unannotatedLambda(k.args[thunk].expr, 0) == nil ||
		handler != nil && (len(k.args) != 2 || unannotatedLambda(k.args[1].expr, len(handler)) == nil) {
		return judgement{}, false
	}
	g := c.withoutLatent(k.goal)
	for i := range k.args {
		if thunk == 1 && i != thunk {
			c.operand(k, i, newGoal(c.u.Func(&types.Arrow{Result: c.u.AnyValues()}), demand{role: asArgument, call: k, argument: i}))
		} else if handler == nil && i != thunk {
			c.operand(k, i, nil)
		}
	}
	j := c.bodyOf(k.args[thunk].expr.(*core.Lambda), g, func(*scope) {})
	if handler == nil {
		return j, true
	}
	lambda := k.args[1].expr.(*core.Lambda)
	return c.joinResults(j, c.bodyOf(lambda, g, func(s *scope) {
		for i, v := range lambda.Clauses[0].Required {
			c.bindDeclared(s, v, handler[i])
		}
	}), g), true
}
