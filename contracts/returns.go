package contracts

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/typecheck/types"
	"github.com/tscheme/tscheme/vm/value"
)

func (r *rewriter) noteProcedures() {
	for _, f := range r.module.Body {
		if d, ok := f.(*core.Define); ok && len(d.Vars) == 1 && d.Rest == nil {
			if lambda, ok := d.Value.(*core.Lambda); ok {
				r.procedures[d.Vars[0]] = lambda
			}
		}
	}
}

// returnsSimply reports whether the procedure in v gives exactly n values, and
// makes no tail call that could come back across a boundary. Only then may a
// check wait for its results without being merged with others.
func (p *Pass) returnsSimply(v *core.Var, n int) bool {
	known, ok := p.simple[returning{v, n}]
	if !ok {
		known = newTailSurvey(p, n).callee(v)
		p.simple[returning{v, n}] = known
	}
	return known
}

type returning struct {
	procedure *core.Var
	count     int
}

// A tailSurvey follows tail calls. A procedure that it is inside already is taken to be simple.
type tailSurvey struct {
	*Pass
	count   int
	entered map[*core.Var]bool
}

func newTailSurvey(p *Pass, count int) *tailSurvey {
	return &tailSurvey{p, count, map[*core.Var]bool{}}
}

func (s *tailSurvey) callee(v *core.Var) bool {
	if known, ok := s.simple[returning{v, s.count}]; ok {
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
		return s.count == 1
	case v.Builtin != nil:
		return s.count == 1 && v.Builtin.Fn != nil && s.firstOrder(s.checker.VarType(v))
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
	return eachTail(e, func(e core.Expr) bool {
		switch e := e.(type) {
		case *core.Quote, *core.Ref, *core.Lambda, *core.Set:
			return s.count == 1
		case *core.Jump, *core.NoMatch:
			return true
		case *core.Loop:
			s.entered[e.Name] = true
			return s.tail(e.Body)
		case *core.App:
			if isCheck(e) {
				return s.count == 1
			}
			ref := core.Operator(e.Fn)
			if ref != nil && ref.Var.Builtin != nil && ref.Var.Builtin.Name == "values" {
				return len(e.Args) == s.count
			}
			return ref != nil && s.callee(ref.Var)
		}
		return false
	})
}

// isCheck reports whether e is a call of a check that the pass has put in line.
func isCheck(e *core.App) bool {
	constant, ok := e.Fn.(*core.Quote)
	return ok && constant.Value.Kind() == value.KindPrimitive
}

// eachTail reports whether ok holds of every expression that gives e its values. It does not enter a Loop.
func eachTail(e core.Expr, ok func(core.Expr) bool) bool {
	switch e := e.(type) {
	case *core.If:
		return eachTail(e.Then, ok) && eachTail(e.Else, ok)
	case *core.Let:
		return eachTail(e.Body, ok)
	case *core.Block:
		return eachTail(e.Result, ok)
	case *core.Join:
		return eachTail(e.Body, ok) && eachTail(e.Target, ok)
	case *core.MatchClause:
		return eachTail(e.Body, ok)
	case *core.Ann:
		return eachTail(e.Expr, ok)
	case *core.Inst:
		return eachTail(e.Expr, ok)
	}
	return ok(e)
}
