package typecheck

// Streams never nest: what is yielded, or what stream-map's procedure returns,
// is flattened. A value whose type is a type variable is the exception. It is
// one element even if it turns out to be a stream, or the variable's type would lie.

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/typecheck/types"
)

// dataRule is the part of builtinRule for streams and the dot. It goes by full names.
func (c *checker) dataRule(name string, k *call) (judgement, bool) {
	if k.app == nil || !k.positional() {
		return judgement{}, false
	}
	switch name {
	case "%dot", "%dot*":
		return c.dotRule(k, name == "%dot*"), true
	case "%iterator":
		return c.iteratorRule(k), true
	case "%yield", "%yield-last":
		return c.yieldRule(k, c.u.Void), true
	case "%offer":
		return c.yieldRule(k, c.u.Boolean), true
	case "stream-map@data":
		return c.streamMapRule(k), true
	case "stream-filter@data":
		return c.streamFilterRule(k), true
	}
	return judgement{}, false
}

// elaborate changes e as its rule has decided, given the type that the rule noted.
func (c *checker) elaborate(e *core.App, t types.Type) {
	fn := e.Fn.(*core.Ref)
	switch name := fn.Var.Builtin.Name; name {
	case "%dot", "%dot*":
		c.elaborateDot(e, t, name == "%dot*")
	case "stream-map@data":
		if _, whole := c.yielded(t); whole {
			fn.Var = c.builtin("%stream-map1")
		}
	default:
		if _, whole := c.yielded(t); whole {
			e.Args[1] = &core.App{At: e.At, Fn: &core.Ref{At: e.At, Var: c.builtin("%whole")}, Args: []core.Expr{e.Args[1]}}
		}
	}
}

func (c *checker) streamOf(t types.Type) types.Type { return c.u.Construct("Streamof", t) }

// yielded returns the type of the elements that a value of type t stands for, and whether it must be left whole.
func (c *checker) yielded(t types.Type) (elements types.Type, whole bool) {
	var parts []types.Type
	streams, top := false, c.streamOf(c.u.Any)
	for _, member := range c.u.Members(t) {
		switch {
		case types.HasError(member):
			return c.u.Error, false
		case member == c.u.Any || member == c.u.Unknown:
			return member, false
		case c.u.Subtype(c.u.Greatest(member), top):
			parts, streams = append(parts, c.elementsOf(member)), true
		case c.u.Overlap(member, top):
			parts, whole = append(parts, member), true
		default:
			parts = append(parts, c.u.Subtract(member, c.u.Missing))
		}
	}
	if whole && streams {
		return c.u.Any, false
	}
	return c.u.Join(parts...), whole
}

// A sink gathers what one iterator yields.
type sink struct {
	goal     *goal // of each yield, if the context says what the elements are
	elements types.Type
}

// iteratorRule checks (%iterator (lambda (sink) body)).
func (c *checker) iteratorRule(k *call) judgement {
	lambda := k.args[0].expr.(*core.Lambda)
	v, out := lambda.Clauses[0].Required[0], &sink{elements: c.u.Nothing}
	if want := k.goal.single(); want != nil && want != c.u.Any {
		if streams := c.u.Meet(want, c.streamOf(c.u.Any)); len(c.u.Members(streams)) == 1 {
			element := c.elementsOf(streams)
			out.goal = k.goal.forPart(c.u.Union(element, c.u.Missing, c.streamOf(element)), true)
		}
	}
	c.bodyOf(lambda, c.statement(), func(s *scope) { c.bindDeclared(s, v, c.u.Any).sink = out })
	// A polymorphic procedure inside the body may have yielded values of its own type variables.
	local := slices.DeleteFunc(slices.Clone(types.FreeVars(out.elements)), c.scope.Has)
	return c.judge(c.streamOf(c.u.Promote(out.elements, local...)))
}

// yieldRule checks (%yield sink e) and its kin.
func (c *checker) yieldRule(k *call, result types.Type) judgement {
	c.operand(k, 0, nil)
	b := c.bindingOf(k.args[0].expr)
	if b == nil || b.sink == nil { // the library's own use
		return c.invoke(k)
	}
	out, start := b.sink, c.checkpoint()
	t, before := c.operand(k, 1, out.goal).typ, out.elements
	if !c.failedSince(start) {
		elements, _ := c.yielded(t)
		out.elements = c.u.Join(before, elements)
		c.onRollback(func() { out.elements = before })
		c.visited(visit{expr: k.app, have: t})
	}
	return c.judge(result)
}

// streamMapRule checks the call as a plain map, and then flattens its elements.
func (c *checker) streamMapRule(k *call) judgement {
	k.fn, k.goal = c.VarType(c.builtin("%stream-map1")), nil
	j := c.invoke(k)
	if types.HasError(j.typ) || !j.returns() {
		return j
	}
	results := c.elementsOf(j.typ)
	c.visited(visit{expr: k.app, have: results})
	elements, _ := c.yielded(results)
	return c.judge(c.streamOf(elements))
}

func (c *checker) streamFilterRule(k *call) judgement {
	k.goal = nil
	j := c.invoke(k)
	if !k.plain(2) || !j.returns() || slices.ContainsFunc([]types.Type{j.typ, k.args[1].typ}, types.HasError) || types.IsGradual(k.args[1].typ) {
		return j
	}
	accepted, _ := c.verdicts(k.args[0].typ, c.elementsOf(c.u.Subtract(k.args[1].typ, c.u.Missing)))
	if c.u.Overlap(accepted, c.u.Missing) && len(types.FreeVars(accepted)) == 0 {
		accepted = c.u.Subtract(accepted, c.u.Missing)
	}
	return c.judge(c.streamOf(accepted))
}
