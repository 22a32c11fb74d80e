package typecheck

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/occurrence"
	"github.com/tscheme/tscheme/typecheck/types"
)

// maxWasted bounds the expressions that may be checked in vain in one top-level form.
const maxWasted = 2_000_000

func (c *checker) exhausted() bool { return c.wasted > maxWasted || c.u.Exhausted() || c.gaveUp != nil }

// check returns the judgement of e, having made sure that it meets g.
// It leaves the environment as it found it.
func (c *checker) check(e core.Expr, g *goal) judgement {
	if c.steps++; c.exhausted() {
		return c.failed()
	}
	outer := c.site
	if at := e.Pos(); c.extent.Contains(at) {
		c.site = at
	}
	j := c.checkForm(e, g)
	c.site = outer
	return j
}

func (c *checker) checkForm(e core.Expr, g *goal) judgement {
	// These forms pass the goal on, so that a fault is reported where it lies.
	switch e := e.(type) {
	case *core.If:
		return c.conditional(e, g)
	case *core.Let:
		return c.let(e, g)
	case *core.Block:
		return c.block(e, g)
	case *core.Loop:
		return c.loop(e, g)
	case *core.Join:
		return c.join(e, g)
	case *core.Jump:
		return c.jump(e)
	case *core.MatchClause:
		return c.check(e.Body, g)
	case *core.NoMatch:
		return c.noMatch(e)
	case *core.Unchecked:
		return c.unchecked(g)
	case *core.Lambda:
		return c.lambda(e, g)
	}
	return c.fit(e, c.synthesise(e, g), g)
}

// synthesise returns the judgement of e, with g as a guide.
func (c *checker) synthesise(e core.Expr, g *goal) judgement {
	switch e := e.(type) {
	case *core.Quote:
		return c.judge(c.u.TypeOf(e.Value))
	case *core.Ref:
		if TestsForPair(e.Var) {
			c.visited(visit{expr: e, freezes: true})
		}
		return c.judgeTerm(c.reference(e))
	case *core.Set:
		return c.assign(e)
	case *core.App:
		return c.application(e, g)
	case *core.Ann:
		return c.annotated(e, nil)
	case *core.Inst:
		return c.inst(e)
	case *core.Cast:
		from := c.value(e.Expr, nil)
		to := c.syntax.Type(e.Type, c.scope)
		c.visited(visit{expr: e, have: from.typ, want: to})
		return c.judge(to).following(from.after)
	case *core.Predicate:
		t := c.readOnly(c.syntax.Type(e.Type, c.scope))
		c.visited(visit{expr: e, have: t})
		return c.judge(c.u.Predicate(t))
	}
	return c.failed()
}

// readOnly returns t with every vector or table in place of each that holds Any.
// A test can show that all may be read from one, but not that all may be stored there.
func (c *checker) readOnly(t types.Type) types.Type {
	return c.u.Replace(t, func(part types.Type) (types.Type, bool) {
		object, ok := part.(*types.Instance)
		if !ok || object.Class.Struct || len(object.Args) == 0 || slices.ContainsFunc(object.Args, func(arg types.Type) bool { return arg != c.u.Any }) {
			return nil, false
		}
		return c.u.Instance(object.Class), slices.Contains([]string{types.MutableVector, types.MutableHash, types.WeakHash}, object.Class.Name)
	})
}

// value is check for an expression that must have exactly one value.
func (c *checker) value(e core.Expr, g *goal) judgement {
	j := c.check(e, g)
	if j.several != nil {
		j = c.counted(j, 1)
	}
	switch {
	case !j.returns():
		return c.never()
	case j.several != nil:
		c.wrongCount(e, j, 1, false)
		return c.failed()
	}
	return j
}

// proceed assumes what holds after e has returned, and gives that back, or Absurd if e cannot return.
func (c *checker) proceed(e core.Form, after *occurrence.Prop) *occurrence.Prop {
	if after != nil && !c.env.Assume(after, e.Pos()) {
		return occurrence.Absurd
	}
	return after
}

// unchecked trusts library code to meet its goal.
func (c *checker) unchecked(g *goal) judgement {
	if g == nil {
		return c.failed()
	}
	return c.judgeResult(g.Result)
}

func (c *checker) annotated(e *core.Ann, synonyms [][]*types.Var) judgement {
	want := c.syntax.Result(e.Type, c.scope)
	g := &goal{Result: want, demand: demand{role: asAnnotation, origin: e.Type.Span, synonyms: synonyms}}
	v, single := want.Single()
	var j judgement
	if single && c.polyOf(v.Type) != nil {
		j = c.definedValue(e.Expr, g)
	} else {
		j = c.check(e.Expr, g)
	}
	if !single || j.several != nil || !j.returns() {
		return c.judgeResult(want).following(assumable(j.after))
	}
	return c.judgeTerm(term{typ: v.Type, then: assumable(j.then), els: assumable(j.els), object: j.object}).following(j.after)
}

// assumable returns p, or no proposition if p is absurd. An annotation hides
// that a value is always true or that it never comes.
func assumable(p *occurrence.Prop) *occurrence.Prop {
	if p == occurrence.Absurd {
		return nil
	}
	return p
}

func (c *checker) inst(e *core.Inst) judgement {
	j := c.value(e.Expr, nil)
	args, rest := c.syntax.Arguments(e.Types, c.scope)
	if types.HasError(j.typ) || !j.returns() {
		return j
	}
	if types.IsGradual(j.typ) && c.u.Unfold(j.typ) == c.u.Unknown {
		return j
	}
	var poly *types.Poly
	for _, t := range append([]types.Type{c.u.Unfold(j.typ)}, c.u.Callable(j.typ)...) {
		if p, ok := t.(*types.Poly); ok {
			poly = p
			break
		}
	}
	if poly == nil {
		c.errorf(BadInstantiation, e.Expr.Pos(), "inst needs something polymorphic").WithLabel("this is " + describe(j.typ))
		return c.failed()
	}
	given := len(args)
	// Type arguments that are left out are Any.
	for len(args) < len(poly.Vars) && rest == nil && !poly.Vars[len(args)].Dotted {
		args = append(args, c.u.Any)
	}
	t, ok := c.u.Instantiate(poly, args, rest)
	if !ok && len(args) == len(poly.Vars) && rest == nil {
		c.errorf(BadInstantiation, e.Types.Span, "%s cannot take these type arguments", nameOf(e.Expr, "this")).
			WithLabel(c.u.Inadmissible(poly.Vars, types.Bind(poly.Vars, args), false))
		return c.failed()
	}
	if !ok {
		c.errorf(BadInstantiation, e.Types.Span, "%s takes %s", nameOf(e.Expr, "this"), count(len(poly.Vars), "type argument")).
			WithLabel("it is given " + count(given, "type")).
			WithNote("its type is " + show(poly))
		return c.failed()
	}
	return c.judge(t).following(j.after)
}
