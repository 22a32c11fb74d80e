package contracts

// Most crossings are direct calls of a procedure from another module. Those need
// no wrapper: (f x) becomes (<Result> (f (<Argument> x))), where each check is
// one instruction, and the call stays one that the compiler can see through.

import (
	"slices"

	"github.com/tscheme/tscheme/contracts/monitor"
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/typecheck/types"
)

// A crossing is a variable under a contract.
type crossing struct {
	site   *monitor.Site
	target *core.Var
}

// operator returns the variable that e is, apart from type annotations, or nil.
func operator(e core.Expr) *core.Ref {
	for {
		switch inner := e.(type) {
		case *core.Ann:
			e = inner.Expr
		case *core.Inst:
			e = inner.Expr
		default:
			ref, _ := e.(*core.Ref)
			return ref
		}
	}
}

func (r *rewriter) call(e *core.App) core.Expr {
	for i := range e.Args {
		r.expr(&e.Args[i])
	}
	if ref := operator(e.Fn); ref != nil && e.Keywords == nil {
		if direct := r.directCall(e, ref); direct != nil {
			return direct
		}
	}
	r.expr(&e.Fn)
	return e
}

// directCall returns the call e of ref with its checks in line, or nil if it has none or needs a wrapper.
func (r *rewriter) directCall(e *core.App, ref *core.Ref) core.Expr {
	if !r.module.Checked() {
		if export := r.export(ref); export != nil && export.site != nil && isStable(ref.Var) {
			return r.inline(e, &export.crossing)
		}
		return nil
	}
	if r.checker.Freezes(ref) && len(e.Args) == 1 {
		e.Args[0] = r.freeze(ref, e.Args[0])
		return e
	}
	if leak := r.leak(ref); leak != nil {
		return r.inline(e, leak)
	}
	if imported := r.imports[r.resolve(ref.Var)]; imported != nil {
		return r.inline(e, imported)
	}
	return nil
}

func (r *rewriter) inline(e *core.App, c *crossing) core.Expr {
	params, result, ok := c.site.Signature(len(e.Args))
	if !ok || r.options.Profile && c.target.Builtin == nil || result != nil && !r.returnsSimply(c.target) {
		return nil
	}

	// A check that freezes or guards must wait until all the arguments are evaluated.
	var bindings []*core.Define
	if last := lastIndex(e.Args, hasEffects); last > 0 && slices.ContainsFunc(params[:last], (*monitor.Site).Marks) {
		for i, arg := range e.Args[:last+1] {
			temporary := &core.Var{Name: "argument", Span: arg.Pos(), Hidden: true}
			bindings = append(bindings, &core.Define{DefAt: core.DefAt{Span: arg.Pos()}, Vars: []*core.Var{temporary}, Value: arg})
			e.Args[i] = &core.Ref{At: at(arg), Var: temporary}
		}
	}
	for i, site := range params {
		e.Args[i] = applyCheck(site, site.Expected(), e.Args[i])
	}

	e.Fn = &core.Ref{At: at(e.Fn), Var: c.target}
	var call core.Expr = e
	if imported := r.imports[c.target]; imported != nil {
		if direct := r.inline(e, imported); direct != nil {
			call = direct
		}
	}
	if call = applyCheck(result, result.Expected(), call); bindings != nil {
		return &core.Let{At: e.At, Bindings: bindings, Body: call}
	}
	return call
}

func lastIndex[T any](items []T, wanted func(T) bool) int {
	i := len(items) - 1
	for i >= 0 && !wanted(items[i]) {
		i--
	}
	return i
}

func hasEffects(e core.Expr) bool {
	switch e.(type) {
	case *core.Quote, *core.Ref, *core.Lambda:
		return false
	}
	return true
}

func (r *rewriter) noteProcedures() {
	for _, f := range r.module.Body {
		if d, ok := f.(*core.Define); ok && len(d.Vars) == 1 && d.Rest == nil {
			if lambda, ok := d.Value.(*core.Lambda); ok {
				r.procedures[d.Vars[0]] = lambda
			}
		}
	}
}

// returnsSimply reports whether the procedure in v gives exactly one value, and
// makes no tail call that could come back across a boundary. Only then may a
// check wait for its result without being merged with others.
func (p *Pass) returnsSimply(v *core.Var) bool {
	known, ok := p.simple[v]
	if !ok {
		known = (&tailSurvey{p, map[*core.Var]bool{}}).callee(v)
		p.simple[v] = known
	}
	return known
}

type tailSurvey struct {
	*Pass
	entered map[*core.Var]bool
}

func (s *tailSurvey) callee(v *core.Var) bool {
	if known, ok := s.simple[v]; ok {
		return known
	}
	switch lambda := s.procedures[v]; {
	case !isStable(v):
		return false
	case s.entered[v]:
		return true
	case s.sources[v] != nil:
		return s.callee(s.sources[v])
	case v.Struct != nil:
		return true
	case v.Builtin != nil:
		return v.Builtin.Fn != nil && s.firstOrder(s.checker.VarType(v))
	case lambda != nil:
		s.entered[v] = true
		return !slices.ContainsFunc(lambda.Clauses, func(c *core.Clause) bool { return !s.tail(c.Body) })
	}
	return false
}

// firstOrder reports whether a primitive of type t gives one value and calls nothing.
func (s *tailSurvey) firstOrder(t types.Type) bool {
	g := s.generator()
	arrows := g.arrows(t)
	return arrows != nil && !slices.ContainsFunc(arrows, func(a *types.Arrow) bool {
		_, single := a.Result.Single()
		return !single || slices.ContainsFunc(slices.Concat(a.Params, a.Optional), func(param types.Type) bool {
			return param == g.u.Procedure || slices.ContainsFunc(g.u.Members(param), func(m types.Type) bool { return g.arrows(m) != nil })
		})
	})
}

func (s *tailSurvey) tail(e core.Expr) bool {
	switch e := e.(type) {
	case *core.Quote, *core.Ref, *core.Lambda, *core.Set, *core.Jump, *core.NoMatch:
		return true
	case *core.If:
		return s.tail(e.Then) && s.tail(e.Else)
	case *core.Let:
		return s.tail(e.Body)
	case *core.Block:
		return s.tail(e.Result)
	case *core.Loop:
		s.entered[e.Name] = true
		return s.tail(e.Body)
	case *core.Join:
		return s.tail(e.Body) && s.tail(e.Target)
	case *core.MatchClause:
		return s.tail(e.Body)
	case *core.Ann:
		return s.tail(e.Expr)
	case *core.Inst:
		return s.tail(e.Expr)
	case *core.App:
		if _, check := e.Fn.(*core.Quote); check {
			return true
		}
		ref := operator(e.Fn)
		return ref != nil && s.callee(ref.Var)
	}
	return false
}
