package typecheck

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/occurrence"
	"github.com/tscheme/tscheme/typecheck/types"
)

// lambda checks e against the procedure type in g, or failing that infers its type.
func (c *checker) lambda(e *core.Lambda, g *goal) judgement {
	want := g.single()
	if want == nil {
		return c.fit(e, c.judgeTerm(c.inferLambda(e, nil).term), g)
	}
	targets := c.targets(e, want)
	for i, target := range targets {
		last := i == len(targets)-1
		if _, poly := target[0].(*types.Poly); e.TypeVars != nil && !poly {
			break
		}
		if f, ok := target[0].(*types.Func); ok && !g.binds() && last && len(target) == 1 && len(f.Arrows) == 1 {
			return c.judge(c.inferLambda(e, f.Arrows[0]).typ)
		}
		start := c.checkpoint()
		c.conform(e, target, g.demand)
		if g.binds() && last || !c.failedSince(start) {
			return c.fit(e, c.judge(c.u.Intersection(target...)), g)
		}
		c.abandon(start)
	}
	var guide *types.Arrow
	if want == c.u.Error || types.IsGradual(want) && len(targets) == 0 {
		// Nothing is known of the callers, through no fault of the lambda.
		unknown := c.u.Unknown
		if want == c.u.Error {
			unknown = want
		}
		guide = &types.Arrow{Rest: c.u.ListOf(unknown), Result: c.u.AnyValues()}
	}
	return c.fit(e, c.judge(c.inferLambda(e, guide).typ), g)
}

// targets returns the procedure types among the members of want, each as its
// conjuncts. It prefers those that have an arity in common with e.
func (c *checker) targets(e *core.Lambda, want types.Type) [][]types.Type {
	var all, likely [][]types.Type
	for _, member := range c.u.Members(want) {
		if _, parameter := member.(*types.Parameter); parameter {
			continue
		}
		conjuncts := c.u.Callable(member)
		if len(conjuncts) == 0 {
			continue
		}
		all = append(all, conjuncts)
		if slices.ContainsFunc(c.arrowsOf(conjuncts[0]), func(a *types.Arrow) bool { return clauseFor(e, len(a.Params)) != nil }) {
			likely = append(likely, conjuncts)
		}
	}
	if len(likely) > 0 {
		return likely
	}
	return all
}

// clauseFor returns the clause that runs when e is given n positional arguments, or nil.
func clauseFor(e *core.Lambda, n int) *core.Clause {
	for _, clause := range e.Clauses {
		if n >= len(clause.Required) && (clause.Rest != nil || n <= len(clause.Required)+len(clause.Optional)) {
			return clause
		}
	}
	return nil
}

// declaresResults reports whether the type of e can be read without checking its body.
func declaresResults(e *core.Lambda) bool {
	return !slices.ContainsFunc(e.Clauses, func(clause *core.Clause) bool { return clause.Result == nil })
}

// needsGuidance reports whether e is a lambda with a parameter that has no annotation.
func needsGuidance(e core.Expr) bool {
	lambda, ok := e.(*core.Lambda)
	return ok && slices.ContainsFunc(lambda.Clauses, func(clause *core.Clause) bool {
		return slices.ContainsFunc(clause.Required, func(v *core.Var) bool { return v.Type == nil }) ||
			slices.ContainsFunc(clause.Optional, func(p *core.Param) bool { return p.Var.Type == nil }) ||
			clause.Rest != nil && clause.Rest.Type == nil
	})
}

// enter starts the check of a lambda, and returns the place to come back to.
func (c *checker) enter(e *core.Lambda) place {
	outer := c.place
	c.within, c.frame = e, &frame{}
	return outer
}

func (c *checker) leave(outer place) { c.place = outer }

// typeVariables brings the type variables that e binds into scope.
func (c *checker) typeVariables(e *core.Lambda) []*types.Var {
	if e.TypeVars == nil {
		return nil
	}
	vars := c.syntax.Vars(e.TypeVars)
	c.scope = c.scope.With(vars...)
	return vars
}

// A procedure is an inferred lambda, with the result of each of its clauses.
type procedure struct {
	term
	results []types.Result
}

// inferLambda infers the type of e. guide, which may be nil, suggests types for what e does not annotate.
func (c *checker) inferLambda(e *core.Lambda, guide *types.Arrow) procedure {
	var reveals *term
	age := c.env.Age()
	defer c.leave(c.enter(e))
	vars := c.typeVariables(e)
	if guide == nil {
		vars = slices.Concat(vars, c.inferFromUse(e))
	}
	arrows, results := make([]*types.Arrow, len(e.Clauses)), make([]types.Result, len(e.Clauses))
	for i, clause := range e.Clauses {
		arrow, guided := c.header(clause, guide)
		s := c.openScope()
		params := c.bindParameters(&s, clause, c.ownParameters(clause, arrow), guided)
		if clause.Result != nil {
			c.check(clause.Body, c.resultGoal(e, clause, arrow.Result))
		} else {
			var g *goal
			if guide != nil && (guide.Result.Rest == nil || len(guide.Result.Values) > 0) {
				g = &goal{Result: guide.Result}
			}
			body := c.check(clause.Body, g)
			arrow.Result = c.abstract(body, params)
			if len(e.Clauses) == 1 && guide == nil && body.several == nil && c.u.Overlap(body.typ, c.u.False) {
				then, els := c.visible(body.term)
				reveals = &term{then: c.env.Before(age, then), els: c.env.Before(age, els)}
			}
		}
		c.closeScope(s, c.never())
		arrows[i], results[i] = arrow, arrow.Result
	}
	return procedure{term{typ: c.procedureType(e, vars, arrows), reveals: reveals}, results}
}

// signature returns the type of e without checking its body. results gives those that are not annotated.
func (c *checker) signature(e *core.Lambda, results []types.Result) types.Type {
	defer c.leave(c.enter(e))
	vars := c.typeVariables(e)
	vars = slices.Concat(vars, c.inferFromUse(e))
	arrows := make([]*types.Arrow, len(e.Clauses))
	for i, clause := range e.Clauses {
		if arrows[i], _ = c.header(clause, nil); clause.Result == nil && results != nil {
			arrows[i].Result = results[i]
		}
	}
	return c.procedureType(e, vars, arrows)
}

// unannotated returns the type of a parameter of which nothing is known.
func (c *checker) unannotated() types.Type {
	if c.module.Typing == core.Gradual {
		return c.u.Unknown
	}
	return c.u.Any
}

// header returns the arrow of a clause, as far as its annotations and guide
// give it, and whether guide had a part in that.
func (c *checker) header(clause *core.Clause, guide *types.Arrow) (_ *types.Arrow, guided bool) {
	unannotated := c.unannotated()
	typeOf := func(v *core.Var, suggested types.Type) types.Type {
		switch {
		case v.Type != nil:
			return c.syntax.Type(v.Type, c.scope)
		case suggested != nil:
			guided = true
			return suggested
		case c.usages.parameters[v] != nil:
			return c.usages.parameters[v]
		}
		return unannotated
	}
	arrow := &types.Arrow{Result: types.Returns(c.u.Any)}
	for i, v := range clause.Required {
		suggested := c.argumentType(guide, i)
		if suggested == nil && guide != nil {
			// No call will run this clause, so no fault should be found with its use of the parameter.
			suggested = c.u.Nothing
		}
		arrow.Params = append(arrow.Params, typeOf(v, suggested))
	}
	for i, p := range clause.Optional {
		suggested := c.argumentType(guide, len(clause.Required)+i)
		if literal, ok := p.Default.(*core.Quote); ok && guide != nil {
			if suggested == nil {
				suggested = c.u.Nothing
			}
			suggested = c.u.Join(suggested, c.u.TypeOf(literal.Value))
		}
		arrow.Optional = append(arrow.Optional, typeOf(p.Var, suggested))
	}
	for _, p := range clause.Keywords {
		arrow.Keywords = append(arrow.Keywords, types.Keyword{Name: p.Keyword.Name, Type: typeOf(p.Var, nil), Required: p.Default == nil})
	}
	switch fixed := len(clause.Required) + len(clause.Optional); {
	case clause.Rest == nil:
	case clause.Rest.Type != nil:
		arrow.Rest = c.syntax.Rest(clause.Rest.Type, c.scope)
	case guide != nil:
		arrow.Rest, guided = c.restType(guide, fixed, arities{len(guide.Params), unbounded}), true
	default:
		arrow.Rest = c.u.ListOf(unannotated)
	}
	if clause.Result != nil {
		arrow.Result = c.syntax.Result(clause.Result, c.scope)
	}
	return arrow, guided
}

// procedureType makes one type of the arrows of e's clauses.
func (c *checker) procedureType(e *core.Lambda, vars []*types.Var, arrows []*types.Arrow) types.Type {
	var reachable []*types.Arrow
	for i, arrow := range arrows {
		reachable = append(reachable, c.unshadowed(e, e.Clauses[i], arrow)...)
	}
	t := c.u.Func(reachable...)
	if len(vars) > 0 {
		return c.u.Poly(vars, t)
	}
	return t
}

// unshadowed returns the arrow of a clause without the arities that earlier clauses take.
func (c *checker) unshadowed(e *core.Lambda, clause *core.Clause, arrow *types.Arrow) []*types.Arrow {
	if clause == e.Clauses[0] {
		return []*types.Arrow{arrow}
	}
	var arrows []*types.Arrow
	for _, run := range clauseRuns(e, arrow) {
		switch {
		case run.clause != clause:
		case run.arities == aritiesOf(arrow):
			return []*types.Arrow{arrow}
		default:
			part := &types.Arrow{Keywords: arrow.Keywords, Result: arrow.Result}
			for i := range run.least {
				part.Params = append(part.Params, c.argumentType(arrow, i))
			}
			if run.most > run.least {
				part.Rest = c.restType(arrow, run.least, run.arities)
			}
			arrows = append(arrows, part)
		}
	}
	return arrows
}

// A parameter is a variable of a clause with the type that callers give it, or nil if none does.
type parameter struct {
	v        *core.Var
	given    types.Type
	fallback core.Expr // its default, if that may be used
	order    int       // of evaluation, among the defaults
}

// parameters holds those of one clause. The positional ones come first, the required ones first of all.
type parameters []parameter

// ownParameters returns the parameters of a clause under the arrow that header made for it.
func (c *checker) ownParameters(clause *core.Clause, arrow *types.Arrow) parameters {
	var params parameters
	for i, v := range clause.Required {
		params = append(params, parameter{v: v, given: arrow.Params[i], order: -1})
	}
	for i, p := range clause.Optional {
		params = append(params, parameter{p.Var, arrow.Optional[i], p.Default, p.Order})
	}
	for i, p := range clause.Keywords {
		params = append(params, parameter{p.Var, arrow.Keywords[i].Type, p.Default, p.Order})
	}
	if clause.Rest != nil {
		params = append(params, parameter{v: clause.Rest, given: arrow.Rest, order: unbounded})
	}
	return params
}

// bindParameters binds the parameters of a clause, checking each default in
// the scope of those before it. It returns the objects of the required ones.
// Unless guided, a parameter with no annotation has its type by default.
func (c *checker) bindParameters(s *scope, clause *core.Clause, params parameters, guided bool) []*occurrence.Object {
	slices.SortStableFunc(params, func(a, b parameter) int { return a.order - b.order })
	for _, p := range params {
		t := p.given
		switch {
		case p.fallback == nil:
		case p.v.Type != nil || !guided:
			c.value(p.fallback, definitionGoal(p.v, t))
		case t == nil:
			t = c.value(p.fallback, nil).typ
		default:
			if fallback := c.value(p.fallback, hint(t)); c.u.Accepts(fallback.typ, t) {
				c.coerce(slot{p.fallback, 0, 1}, fallback.typ, t)
			} else {
				t = c.u.Join(t, fallback.typ)
			}
		}
		if p.fallback != nil {
			c.forgetVersions() // the default may have run or not
		}
		if b := c.bindDeclared(s, p.v, t); p.v.Type == nil && !guided {
			b.source = byDefault
		}
	}
	objects := make([]*occurrence.Object, len(clause.Required))
	for i, v := range clause.Required {
		objects[i] = c.bindings[v].object
	}
	return objects
}

// resultGoal returns the goal that a clause's own annotation sets its body.
func (c *checker) resultGoal(e *core.Lambda, clause *core.Clause, r types.Result) *goal {
	return &goal{Result: r, demand: demand{role: asResult, subject: lambdaName(e), origin: clause.Result.Span}, final: true}
}

func lambdaName(e *core.Lambda) string {
	if e.Name == "" {
		return "this procedure"
	}
	return e.Name
}

// abstract turns the judgement of a body into the result of its procedure:
// the visible predicate becomes a latent one, over params.
func (c *checker) abstract(body judgement, params []*occurrence.Object) types.Result {
	r := body.result()
	if !body.returns() {
		return types.Returns(c.u.Nothing)
	}
	if len(params) == 0 {
		return r
	}
	terms, _ := body.terms()
	for i, t := range terms {
		v := &r.Values[i]
		if types.HasError(t.typ) {
			continue
		}
		then, els := t.then, t.els
		if v.Object = occurrence.AbstractObject(t.object, params); v.Object == nil {
			then, els = c.visible(t)
		}
		if !c.u.Overlap(t.typ, c.u.False) {
			v.Then = c.env.Abstract(body.after, params)
		} else if c.u.Overlap(t.typ, c.u.Truthy) {
			v.Then = c.env.Abstract(occurrence.And(body.after, then), params)
			v.Else = c.env.Abstract(occurrence.And(body.after, els), params)
		}
	}
	return r
}
