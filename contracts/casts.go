package contracts

import (
	"slices"

	"github.com/tscheme/tscheme/contracts/monitor"
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/typecheck"
	"github.com/tscheme/tscheme/typecheck/types"
	"github.com/tscheme/tscheme/vm/value"
)

// cast compiles a cast as a trip through untyped code: out at the type that the
// value has, and in at the one that it is given. Either half is left out if it can be.
func (r *rewriter) cast(e *core.Cast) core.Expr {
	builtin := core.Operator(e.Expr) != nil && core.Operator(e.Expr).Var.Builtin != nil
	r.expr(&e.Expr)
	cast, ok := r.checker.Cast(e)
	if !ok || r.generator().proves(cast.From, cast.To) {
		return e.Expr
	}
	g := r.generator()
	protects, checks := g.halves(cast)
	if _, plain := g.u.Unfold(cast.From).(*types.Func); builtin && !plain {
		protects = false // the library checks its own arguments
	}
	boundary := func() *monitor.Boundary {
		return r.boundary(monitor.Boundary{
			Kind: monitor.Cast, Name: "cast", Type: cast.To, At: e.Span, Typed: r.module.Name, Untyped: r.module.Name,
			Internal: !protects && cast.From != g.u.Unknown,
		})
	}

	result := e.Expr
	apply := func(t types.Type, way direction, name string) {
		if c, o := g.generate(t, way); o != nil {
			r.refuse(e.Span, "this cannot be cast to "+cast.To.String(), t, o)
		} else if call, ok := result.(*core.App); c != nil && ok && cast.Implicit && r.tails[e] && r.mayRecur(call) {
			result = applyConstant(call.At, boundary().Site(c).OnReturn("<returning "+name+">"), slices.Insert(call.Args, 0, call.Fn)...)
		} else if c != nil {
			result = applyCheck(boundary().Site(c), name, result)
		}
	}
	if protects {
		apply(cast.From, outward, cast.From.String()+" as "+cast.To.String())
	}
	if checks {
		apply(cast.To, inward, cast.To.String())
	}
	return result
}

// noteTails records the casts that are in tail position of e.
func (r *rewriter) noteTails(e core.Expr) {
	eachTail(e, func(tail core.Expr) bool {
		if cast, ok := tail.(*core.Cast); ok {
			r.tails[cast] = true
			r.noteTails(cast.Expr)
		}
		return true
	})
}

// mayRecur reports whether call could be a turn of a loop, and so must stay a tail call.
func (r *rewriter) mayRecur(call *core.App) bool {
	ref := core.Operator(call.Fn)
	return call.Keywords == nil && !isCheck(call) && (ref == nil || ref.Var.Builtin == nil && ref.Var.Struct == nil || !r.returnsSimply(ref.Var, 1))
}

// halves says which of the two checks a cast needs.
func (g *generator) halves(c typecheck.Cast) (protects, checks bool) {
	gradual := types.IsGradual(c.To)
	if c.Implicit {
		// A part that is ? can make the whole acceptable, even where a static part is not.
		exposes := g.traits(c.From)&(changes|hides) != 0 && g.traits(c.To)&changes != 0
		return gradual || exposes, types.IsGradual(c.From) && g.u.NeedsCast(c.From, c.To)
	}
	// If looking decides the new type, the value gains no use that its old type forbids.
	return gradual || g.traits(c.To)&changes != 0, true
}

func (r *rewriter) predicate(e *core.Predicate) core.Expr {
	t, ok := r.checker.PredicateType(e)
	if !ok {
		return &core.Quote{At: e.At, Value: value.False}
	}
	g := r.generator()
	if e.Type == nil {
		t = g.erase(t) // a type-case needs only what looking can tell
	}
	if t = g.u.Greatest(t); g.u.Unfold(t) == g.u.Construct(monitor.PromiseClass, g.u.Any) {
		t = g.u.Instance(g.u.Class(monitor.PromiseClass)) // it is every promise, so nothing need be forced
	}
	c, o := g.generate(t, inward)
	if o == nil && e.Type != nil && g.traits(t)&changes != 0 {
		o = &obstacle{g.undecidable(t, map[types.Type]bool{}), "a procedure's type, and that of anything mutable or lazy, is more than its present contents show"}
	}
	if o != nil {
		r.problems.Add(diag.Newf(diag.Type, codeNoPredicate, e.Span, "no predicate can test for %s", o.part).
			WithNote(o.reason).WithHint("test for a type such as Procedure or VectorTop, or use cast"))
		return &core.Quote{At: e.At, Value: value.False}
	}
	b := r.boundary(monitor.Boundary{
		Kind: monitor.Cast, Name: "a predicate", At: e.Span, Typed: r.module.Name, Untyped: r.module.Name, Internal: true,
	})
	return &core.Quote{At: e.At, Value: b.Site(c).Predicate("<" + t.String() + "?>")}
}

// undecidable returns the outermost part of t that looking cannot decide.
func (g *generator) undecidable(t types.Type, seen map[types.Type]bool) types.Type {
	seen[t] = true
	own, parts := g.ownTraits(g.u.Unfold(t))
	if named, ok := t.(*types.Named); own&changes != 0 || ok && (named.Alias.Name == "Vectorof" || named.Alias.Name == "HashTable") {
		return t
	}
	for _, part := range parts {
		if !seen[part] && g.traits(part)&changes != 0 {
			if found := g.undecidable(part, seen); found != nil {
				return found
			}
		}
	}
	return nil
}
