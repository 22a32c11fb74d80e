package typecheck

// To check a lambda against a procedure type is to check, for each arrow, every
// clause that some call allowed by the arrow would run.

import (
	"math"
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/typecheck/types"
)

// arities is a range of numbers of positional arguments.
type arities struct{ least, most int }

const unbounded = math.MaxInt32

func aritiesOf(a *types.Arrow) arities {
	if a.Rest != nil {
		return arities{len(a.Params), unbounded}
	}
	return arities{len(a.Params), len(a.Params) + len(a.Optional)}
}

// A run is a range of arities that all select one clause, or that select none.
type run struct {
	arities
	clause *core.Clause
}

// clauseRuns divides the arities of an arrow among the clauses of e.
func clauseRuns(e *core.Lambda, a *types.Arrow) []run {
	all := aritiesOf(a)
	horizon := all.least // beyond it, every arity selects the same clause
	for _, clause := range e.Clauses {
		horizon = max(horizon, len(clause.Required)+len(clause.Optional)+1)
	}
	var runs []run
	for n := all.least; n <= min(all.most, horizon); n++ {
		if clause := clauseFor(e, n); len(runs) == 0 || runs[len(runs)-1].clause != clause {
			runs = append(runs, run{arities{n, n}, clause})
		}
		runs[len(runs)-1].most = n
	}
	runs[len(runs)-1].most = all.most
	return runs
}

// argumentType returns the type of positional argument i in the calls that a allows, or nil if they have none.
func (c *checker) argumentType(a *types.Arrow, i int) types.Type {
	switch {
	case a == nil:
		return nil
	case i < len(a.Params):
		return a.Params[i]
	case i < len(a.Params)+len(a.Optional):
		return a.Optional[i-len(a.Params)]
	case a.Rest == nil:
		return nil
	}
	return c.u.Project(c.listTail(a.Rest, i-len(a.Params)-len(a.Optional)), car)
}

func (c *checker) listTail(t types.Type, n int) types.Type {
	if _, uniform := t.(*types.List); uniform || n == 0 {
		return t
	}
	return c.u.Project(t, slices.Repeat([]types.Step{cdr}, n)...)
}

// restType returns the type of the list of the arguments from position first on,
// in the calls that a allows with a number of arguments in n.
func (c *checker) restType(a *types.Arrow, first int, n arities) types.Type {
	fixed := len(a.Params) + len(a.Optional)
	if _, dotted := a.Rest.(*types.Dotted); dotted && first == fixed && n.most == unbounded && len(a.Optional) == 0 {
		// To say that it is not empty would lose the types of its elements.
		return a.Rest
	}
	end, t := n.most, c.u.Null
	if n.most == unbounded {
		end = fixed
		if a.Rest != nil {
			if end = max(fixed, n.least, first); end > fixed {
				t = c.listTail(a.Rest, end-fixed)
			} else {
				t = a.Rest
			}
			if n.least < first {
				t = c.u.Join(t, c.u.Null)
			}
		}
	}
	for i := end - 1; i >= first; i-- {
		if t = c.u.Pair(c.argumentType(a, i), t); i >= n.least {
			t = c.u.Join(c.u.Null, t)
		}
	}
	return t
}

// conform checks that e has every type in conjuncts, each a Func or a Poly.
func (c *checker) conform(e *core.Lambda, conjuncts []types.Type, d demand) {
	defer c.leave(c.enter(e))
	type obligation struct {
		run
		arrow *types.Arrow
		place place
	}
	var obligations []obligation
	visits := map[*core.Clause]int{}
	base := c.place
	for _, t := range conjuncts {
		c.place = base
		vars, arrows := c.skolemise(e, t, d)
		for _, arrow := range arrows {
			for _, run := range clauseRuns(e, arrow) {
				if !c.impliedByFixedArrows(run, arrow, vars, arrows) {
					obligations = append(obligations, obligation{run, arrow, c.place})
					visits[run.clause]++
				}
			}
		}
	}
	for _, o := range obligations {
		c.place = o.place
		if o.clause == nil {
			// A rest type of fixed length allows fewer arities than it seems to.
			if o.arrow.Rest == nil || c.u.Overlap(c.u.Project(c.u.Domain(o.arrow), types.Step{Kind: types.Length}), c.lengths(o.arities)) {
				c.wrongArity(e, o.arrow, o.arities, d)
			}
			continue
		}
		if len(obligations) > 1 {
			c.forgetGuesses()
		}
		c.conformClause(e, o.run, o.arrow, visits[o.clause] > 1, d)
	}
}

// impliedByFixedArrows reports whether what a dotted arrow promises for one arity follows from
// the arrows beside it that are not dotted. A clause written for those need not be checked again.
func (c *checker) impliedByFixedArrows(r run, arrow *types.Arrow, vars []*types.Var, arrows []*types.Arrow) bool {
	dotted, ok := arrow.Rest.(*types.Dotted)
	if !ok || r.least != r.most || len(arrow.Optional) > 0 || !slices.Contains(vars, dotted.Var) {
		return false
	}
	fixed := slices.DeleteFunc(slices.Clone(arrows), func(a *types.Arrow) bool { return a.Rest != nil })
	if len(fixed) == 0 {
		return false
	}
	elements := make([]types.Type, r.least-len(arrow.Params))
	for i := range elements {
		elements[i] = c.u.NewVar(dotted.Var.Name, false)
	}
	instance := c.u.Substitute(c.u.Func(arrow), types.Subst{dotted.Var: c.u.List(elements...)})
	renamed, body := c.u.Open(&types.Poly{Vars: vars, Body: c.u.Func(fixed...)})
	return c.u.Subtype(c.u.Poly(renamed, body), instance)
}

// skolemise makes the type variables of t rigid and brings them into scope. It returns them with t's arrows.
func (c *checker) skolemise(e *core.Lambda, t types.Type, d demand) (rigid []*types.Var, arrows []*types.Arrow) {
	own := e.TypeVars
	for {
		poly := c.polyOf(t)
		if poly == nil {
			break
		}
		var vars []*types.Var
		vars, t = c.openPoly(poly, d.role == asDefinition || d.role == asAnnotation)
		if rigid == nil {
			for _, names := range d.synonyms {
				c.rename(names, vars)
			}
		}
		if rigid = append(rigid, vars...); own == nil {
			continue
		}
		if !c.rename(c.syntax.Vars(own), vars) {
			c.errorf(ParameterMismatch, own.Span, "%s must bind %s", lambdaName(e), count(len(vars), "type variable")).
				WithNote("its type is " + show(poly))
			return nil, nil
		}
		own = nil
	}
	for _, f := range c.u.Callable(t) {
		if f, ok := f.(*types.Func); ok {
			arrows = append(arrows, f.Arrows...)
		}
	}
	return rigid, arrows
}

// rename lets the name of each of names stand for the variable at its place in vars, if the two lists are alike.
func (c *checker) rename(names, vars []*types.Var) bool {
	if !slices.EqualFunc(names, vars, func(a, b *types.Var) bool { return a.Dotted == b.Dotted }) {
		return false
	}
	for i, v := range names {
		c.scope = c.scope.Bind(v.Name, vars[i])
	}
	return true
}

// polyOf returns t as a polymorphic type, or nil.
func (c *checker) polyOf(t types.Type) *types.Poly {
	poly, _ := c.u.Unfold(t).(*types.Poly)
	return poly
}

// openPoly makes the variables of poly rigid, and returns them with its body. If named, annotations may mention them.
func (c *checker) openPoly(poly *types.Poly, named bool) ([]*types.Var, types.Type) {
	vars, body := poly.Vars, poly.Body
	if slices.ContainsFunc(vars, c.scope.Has) {
		// They already stand for the types of an enclosing procedure.
		vars, body = c.u.Open(poly)
	}
	for _, v := range vars {
		if named {
			c.scope = c.scope.With(v)
		} else {
			c.scope = c.scope.Bind("", v)
		}
	}
	return vars, body
}

// conformClause checks the calls of one run against an arrow.
func (c *checker) conformClause(e *core.Lambda, r run, arrow *types.Arrow, overloaded bool, d demand) {
	clause := r.clause
	var params parameters
	for i, v := range clause.Required {
		params = append(params, parameter{v: v, given: c.argumentType(arrow, i), order: -1})
	}
	for i, p := range clause.Optional {
		param, position := parameter{v: p.Var, order: p.Order}, len(clause.Required)+i
		if position < r.most {
			param.given = c.argumentType(arrow, position)
		}
		if position >= r.least {
			param.fallback = p.Default
		}
		params = append(params, param)
	}
	params = append(params, c.keywordParameters(e, clause, arrow, d)...)
	if clause.Rest != nil {
		first := len(clause.Required) + len(clause.Optional)
		params = append(params, parameter{v: clause.Rest, given: c.restType(arrow, first, r.arities), order: unbounded})
	}
	for i := range params {
		c.annotateParameter(&params[i], clause, d)
	}

	s := c.openScope()
	g := &goal{Result: arrow.Result, demand: demand{role: asResult, subject: lambdaName(e), origin: d.origin}, final: true}
	g.params = c.bindParameters(&s, clause, params, true)
	if overloaded {
		c.arm = &arm{clause: clause, arrow: arrow, outer: c.arm}
	}
	if clause.Result == nil {
		c.check(clause.Body, g)
	} else {
		declared := c.resultGoal(e, clause, c.syntax.Result(clause.Result, c.scope))
		j := c.check(clause.Body, declared.exact())
		c.fit(clause.Body, j, g)
	}
	c.closeScope(s, c.never())
}

// annotateParameter gives p the type of its annotation, which must allow what callers may pass.
func (c *checker) annotateParameter(p *parameter, clause *core.Clause, d demand) {
	if p.v.Type == nil {
		return
	}
	var declared types.Type
	if p.v == clause.Rest {
		declared = c.syntax.Rest(p.v.Type, c.scope)
	} else {
		declared = c.syntax.Type(p.v.Type, c.scope)
	}
	if p.given != nil && !c.u.Accepts(p.given, declared) {
		fault := c.errorf(ParameterMismatch, p.v.Type.Span, "%s may be given %s", p.v.Name, describe(c.misfit(p.given, declared))).
			WithLabel("this does not allow it")
		if d.role == asArgument {
			fault.WithNote(d.name() + " passes it " + describe(p.given))
		}
		withOrigin(fault, d)
	} else if p.given != nil {
		c.coerceParameter(clause, p.v, p.given, declared)
	}
	p.given = declared
}

// keywordParameters matches the keywords of a clause with those of an arrow.
func (c *checker) keywordParameters(e *core.Lambda, clause *core.Clause, arrow *types.Arrow, d demand) parameters {
	for _, k := range arrow.Keywords {
		if !slices.ContainsFunc(clause.Keywords, func(p *core.Param) bool { return p.Keyword.Name == k.Name }) {
			withOrigin(c.errorf(ParameterMismatch, clause.Span, "%s must take #:%s", lambdaName(e), k.Name), d)
		}
	}
	var params parameters
	for _, p := range clause.Keywords {
		k, listed := arrow.Keyword(p.Keyword.Name)
		param := parameter{v: p.Var, given: k.Type, order: p.Order}
		if !k.Required {
			param.fallback = p.Default
		}
		if !k.Required && p.Default == nil {
			withOrigin(c.errorf(ParameterMismatch, p.Var.Span, "%s may be called without #:%s", lambdaName(e), p.Keyword.Name).
				WithLabel("this has no default"), d)
			if !listed {
				param.given = c.u.Error
			}
		}
		params = append(params, param)
	}
	return params
}

// definedValue checks the value of a definition. The variables of a polymorphic annotation scope over it.
func (c *checker) definedValue(e core.Expr, g *goal) judgement {
	if _, lambda := e.(*core.Lambda); lambda || !g.binds() {
		return c.value(e, g)
	}
	poly := c.polyOf(g.single())
	if poly == nil {
		return c.value(e, g)
	}
	defer c.leave(c.place)
	if ann, ok := e.(*core.Ann); ok {
		// An annotation that is polymorphic in its own right gives the same variables further names.
		if v, single := c.syntax.Result(ann.Type, c.scope.With(poly.Vars...)).Single(); single && c.polyOf(v.Type) != nil && !types.Mentions(v.Type, poly.Vars...) {
			return c.fit(e, c.annotated(ann, append(slices.Clip(g.synonyms), poly.Vars)), g)
		}
	}
	if !isSyntacticValue(e) {
		// It could make a mutable object, which must not be used at several types.
		for _, v := range poly.Vars {
			c.scope = c.scope.With(v)
		}
		return c.value(e, g)
	}
	_, body := c.openPoly(poly, true)
	return c.judge(g.single()).following(c.value(e, newGoal(body, g.demand)).after)
}

// isSyntacticValue reports whether evaluating e makes nothing mutable and calls nothing.
func isSyntacticValue(e core.Expr) bool {
	defines := func(f core.Form) bool {
		d, ok := f.(*core.Define)
		return ok && isSyntacticValue(d.Value) && !slices.ContainsFunc(d.Vars, func(v *core.Var) bool { return v.Assigned })
	}
	switch e := e.(type) {
	case *core.Lambda, *core.Quote, *core.Ref:
		return true
	case *core.Inst:
		return isSyntacticValue(e.Expr)
	case *core.Ann:
		return isSyntacticValue(e.Expr)
	case *core.Let:
		return isSyntacticValue(e.Body) && !slices.ContainsFunc(e.Bindings, func(d *core.Define) bool { return !defines(d) })
	case *core.Block:
		return isSyntacticValue(e.Result) && !slices.ContainsFunc(e.Forms, func(f core.Form) bool { return !defines(f) })
	}
	return false
}
