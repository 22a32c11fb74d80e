package typecheck

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/occurrence"
	"github.com/tscheme/tscheme/typecheck/types"
)

// A call is an application in the course of being checked.
type call struct {
	app    *core.App // nil if a built-in such as apply makes the call
	span   source.Span
	head   core.Expr
	fn     types.Type // nil while head is a lambda that is still to be checked
	args   []operand  // in the order of evaluation
	spread *operand   // the list of further arguments, under apply
	goal   *goal
	after  *occurrence.Prop // what holds once the operands checked so far have returned
}

// An operand is an argument of a call. Each is checked once, and may then be fitted to any number of goals.
type operand struct {
	expr    core.Expr
	keyword string // without the #:, or empty
	checked bool
	term
}

// plain reports whether k has just n arguments, all positional.
func (k *call) plain(n int) bool { return len(k.args) == n && k.positional() }

func (k *call) positional() bool {
	return k.spread == nil && !slices.ContainsFunc(k.args, func(a operand) bool { return a.keyword != "" })
}

// terms returns the positional arguments.
func (k *call) terms() []term {
	terms := make([]term, 0, len(k.args))
	for _, a := range k.args {
		if a.keyword == "" {
			terms = append(terms, a.term)
		}
	}
	return terms
}

func (k *call) arity() int {
	n := 0
	for _, a := range k.args {
		if a.keyword == "" {
			n++
		}
	}
	return n
}

// some reports whether the type of any checked operand passes the test.
func (k *call) some(test func(types.Type) bool) bool {
	return k.spread != nil && k.spread.checked && test(k.spread.typ) ||
		slices.ContainsFunc(k.args, func(a operand) bool { return a.checked && test(a.typ) })
}

// operand returns argument i of k, having made sure that it meets g.
func (c *checker) operand(k *call, i int, g *goal) term { return c.evaluate(k, &k.args[i], g) }

func (c *checker) evaluate(k *call, a *operand, g *goal) term {
	if a.checked {
		a.term = c.fit(a.expr, c.judgeTerm(a.term), g).term
		return a.term
	}
	j := c.value(a.expr, g)
	k.after = occurrence.And(k.after, c.proceed(a.expr, j.after))
	a.term, a.checked = j.term, true
	return a.term
}

// evaluateAll checks the operands that are still to be checked, with one goal for all.
func (c *checker) evaluateAll(k *call, g *goal) {
	for i := range k.args {
		if !k.args[i].checked {
			c.operand(k, i, g)
		}
	}
	if k.spread != nil && !k.spread.checked {
		c.evaluate(k, k.spread, nil)
	}
}

// giveUp ends a call whose fault has been reported. Its operands may have faults of their own.
func (c *checker) giveUp(k *call) judgement {
	c.evaluateAll(k, hint(c.u.Error))
	return c.failed()
}

func (c *checker) application(e *core.App, g *goal) judgement {
	defer c.env.MoveTo(c.env.Here())
	k := &call{app: e, span: e.Span, head: e.Fn, args: make([]operand, len(e.Args)), goal: g}
	for i, arg := range e.Args {
		if k.args[i].expr = arg; e.Keywords != nil && e.Keywords[i] != nil {
			k.args[i].keyword = e.Keywords[i].Name
		}
	}
	c.loosenAllocation(k)
	j := c.dispatch(k)
	if ref, ok := e.Fn.(*core.Ref); ok && ref.Var.Builtin != nil {
		c.noteBuiltinCall(e, ref, k)
	}
	c.noteEscapes(k)
	if k.after == occurrence.Absurd || !j.returns() || k.some(func(t types.Type) bool { return t == c.u.Nothing }) {
		return c.never()
	}
	if len(c.frame.cells) > 0 && c.mayCapture(k) {
		c.mayReenter()
	}
	return j.following(k.after)
}

// dispatch checks the operator of k, and picks the rule for the call.
func (c *checker) dispatch(k *call) judgement {
	switch head := k.head.(type) {
	case *core.Lambda:
	case *core.Ref:
		k.fn = c.reference(head).typ
		if b := c.bindings[head.Var]; b != nil && b.callee != nil {
			return b.callee(k)
		} else if b != nil && b.reveals != nil {
			j := c.invoke(k)
			j.then, j.els = occurrence.And(j.then, b.reveals.then), occurrence.And(j.els, b.reveals.els)
			return j
		}
		if decl := head.Var.Builtin; decl != nil && c.refinements[head.Var] == nil {
			if j, applies := c.dataRule(decl.Name, k); applies {
				return j
			}
			if j, applies := c.builtinRule(decl.Exported(), k); applies {
				return j
			}
		}
	default:
		j := c.value(head, nil)
		k.fn, k.after = j.typ, occurrence.And(k.after, c.proceed(head, j.after))
	}
	return c.invoke(k)
}

// mayCapture reports whether the procedure of k could capture its continuation.
func (c *checker) mayCapture(k *call) bool {
	ref, ok := k.head.(*core.Ref)
	switch {
	case !ok:
		return true
	case ref.Var.Struct != nil:
		return ref.Var.Struct.Guard != nil || ref.Var.Struct.Imported
	case ref.Var.Builtin == nil || ref.Var.Builtin.Fn == nil || ref.Var.Builtin.Name == "raise-continuable" || ref.Var.Builtin.Name == "force":
		return true
	}
	// Any other primitive runs Scheme code only in place of itself, and only if it needs a procedure.
	return slices.ContainsFunc(c.signatures(k.fn), func(s signature) bool {
		return slices.ContainsFunc(s.arrow.Params, func(t types.Type) bool { return c.u.Subtype(t, c.u.Procedure) })
	})
}

// noteBuiltinCall records what the compiler and the contracts want to know of a call.
func (c *checker) noteBuiltinCall(e *core.App, fn *core.Ref, k *call) {
	all := func(set types.Type) bool {
		return len(k.args) > 0 && !slices.ContainsFunc(k.args, func(a operand) bool { return !a.checked || !c.u.Subtype(a.typ, set) })
	}
	if f, ok := k.fn.(*types.Func); ok && f.Rule != nil {
		operands := core.AnyOperands
		if all(c.u.Integer) {
			operands = core.IntegerOperands
		} else if all(c.u.Float) {
			operands = core.FlonumOperands
		}
		c.visited(visit{expr: e, operands: operands})
	}
	if TestsForPair(fn.Var) && k.plain(1) && k.args[0].checked && c.mayBeLoosePair(k.args[0].typ, fn.Var) {
		c.visited(visit{expr: fn, freezes: true})
	}
}

// TestsForPair reports whether v is a built-in test that can show a value to be a pair.
func TestsForPair(v *core.Var) bool {
	if v.Builtin == nil {
		return false
	}
	switch v.Builtin.Name {
	case "pair?", "cons?", "not-pair?", "list?", "proper-list?":
		return true
	}
	return false
}

// mayBeLoosePair reports whether test, applied to a value of type t, may look at a pair that no type vouches for.
func (c *checker) mayBeLoosePair(t types.Type, test *core.Var) bool {
	pair := c.u.Pair(c.u.Any, c.u.Any)
	if t = c.u.Greatest(t); !c.u.Overlap(t, pair) || c.u.Subtype(c.u.Meet(t, pair), c.u.ListOf(c.u.Any)) {
		return false
	}
	if name := test.Builtin.Name; name == "list?" || name == "proper-list?" {
		return true
	}
	return slices.ContainsFunc(c.u.Members(t), func(member types.Type) bool {
		switch member.(type) {
		case *types.Pair, *types.List:
			return false
		}
		return c.u.Overlap(member, pair)
	})
}

// A signature is one arrow of a procedure type.
type signature struct {
	poly  *types.Poly // that binds the arrow's variables, or nil
	index int         // of the arrow in its Func
	arrow *types.Arrow
}

// signatures returns the arrows of t, in order. A union has none.
func (c *checker) signatures(t types.Type) []signature {
	var all []signature
	for _, conjunct := range c.u.Callable(t) {
		poly, _ := conjunct.(*types.Poly)
		arrows := c.arrowsOf(conjunct)
		all = slices.Grow(all, len(arrows))
		for i, arrow := range arrows {
			all = append(all, signature{poly, i, arrow})
		}
	}
	return all
}

// allows reports whether an arrow has the arity and keywords for k.
func allows(a *types.Arrow, k *call) bool {
	n := k.arity()
	if k.spread == nil && !a.Takes(n) || !a.Takes(max(n, len(a.Params))) {
		return false
	}
	_, unknown := unknownKeyword(a, k)
	_, missing := missingKeyword(a, k)
	return !unknown && !missing
}

func unknownKeyword(a *types.Arrow, k *call) (operand, bool) {
	for _, arg := range k.args {
		if arg.keyword == "" {
			continue
		}
		if _, ok := a.Keyword(arg.keyword); !ok {
			return arg, true
		}
	}
	return operand{}, false
}

func missingKeyword(a *types.Arrow, k *call) (types.Keyword, bool) {
	for _, keyword := range a.Keywords {
		if keyword.Required && !slices.ContainsFunc(k.args, func(arg operand) bool { return arg.keyword == keyword.Name }) {
			return keyword, true
		}
	}
	return types.Keyword{}, false
}

// wanted returns the type that an arrow wants of each argument of k, given those of the positional ones.
func wanted(a *types.Arrow, positional []types.Type, k *call) []types.Type {
	if len(positional) == len(k.args) {
		return positional
	}
	all := make([]types.Type, len(k.args))
	for i, arg := range k.args {
		if arg.keyword == "" {
			all[i], positional = positional[0], positional[1:]
		} else {
			keyword, _ := a.Keyword(arg.keyword)
			all[i] = keyword.Type
		}
	}
	return all
}

// invoke is the rule for a call that goes by the type of its procedure alone.
func (c *checker) invoke(k *call) judgement {
	if k.fn == nil {
		k.fn = c.immediateLambda(k)
	}
	switch {
	case k.fn == c.u.Error:
		return c.giveUp(k)
	case k.fn == c.u.Nothing:
		return c.never()
	}
	all := c.signatures(k.fn)
	if len(all) == 0 {
		return c.invokeUnusual(k)
	}
	fitting := slices.DeleteFunc(all, func(s signature) bool { return !allows(s.arrow, k) })
	if len(fitting) == 0 {
		c.wrongShape(k, c.signatures(k.fn))
		return c.giveUp(k)
	}
	if s := fitting[0]; len(fitting) == 1 && s.poly == nil && k.spread == nil {
		if params, ok := c.u.ParamTypes(s.arrow, k.arity()); ok {
			return c.invokeArrow(k, s.arrow, wanted(s.arrow, params, k))
		}
	}
	return c.resolve(k, fitting)
}

// invokeArrow checks a call that can mean only one monomorphic arrow.
func (c *checker) invokeArrow(k *call, arrow *types.Arrow, params []types.Type) judgement {
	start := c.checkpoint()
	g := goal{Result: types.Returns(nil), demand: demand{role: asArgument, call: k}}
	for i, t := range params {
		g.Values[0].Type, g.argument = t, i
		c.operand(k, i, &g)
	}
	result := arrow.Result
	if f, ok := k.fn.(*types.Func); ok && f.Rule != nil {
		if k.after == occurrence.Absurd || c.failedSince(start) || k.some(types.HasError) {
			return c.failed()
		}
		if sharper, ok := c.u.Apply(f, k.query()); ok {
			result = sharper
		}
	}
	return c.instantiate(result, k.terms())
}

// query returns k as package types sees it. Every operand has been checked.
func (k *call) query() types.Call {
	q := types.Call{Args: make([]types.Type, 0, len(k.args))}
	for _, a := range k.args {
		if a.keyword == "" {
			q.Args = append(q.Args, a.typ)
		} else {
			q.Keywords = append(q.Keywords, types.Keyword{Name: a.keyword, Type: a.typ})
		}
	}
	if k.spread != nil {
		q.Rest = k.spread.typ
	}
	if g := k.goal.loosened(); g != nil {
		q.Expected = &g.Result
	}
	return q
}

// immediateLambda returns the type of an operator that is a lambda. Like let, it takes its parameters' types from the arguments.
func (c *checker) immediateLambda(k *call) types.Type {
	guide := &types.Arrow{Result: c.u.AnyValues()}
	if g := k.goal.loosened(); g != nil {
		guide.Result = g.Result
	}
	lambda := k.head.(*core.Lambda)
	if needsGuidance(lambda) {
		c.evaluateAll(k, nil)
		guide.Params = typesOf(k.terms())
		if k.spread != nil {
			guide.Rest = k.spread.typ
		}
	}
	return c.inferLambda(lambda, guide).typ
}

// invokeUnusual checks a call whose operator is a union, a struct, ? or no procedure at all.
func (c *checker) invokeUnusual(k *call) judgement {
	if p := c.procedureOfStruct(k.fn); p != nil {
		k.args = slices.Insert(k.args, 0, operand{expr: k.head, checked: true, term: term{typ: k.fn}})
		k.fn = p
		return c.invoke(k)
	}
	if types.IsGradual(k.fn) && c.u.Overlap(k.fn, c.u.Procedure) && c.u.Subtype(c.u.Least(k.fn), c.u.Procedure) {
		return c.invokeUnknown(k)
	}
	members := c.u.Members(k.fn)
	var fitting []signature
	for _, member := range members {
		all := c.signatures(member)
		if len(all) == 0 {
			c.notProcedure(k, member)
			return c.giveUp(k)
		}
		if !slices.ContainsFunc(all, func(s signature) bool { return allows(s.arrow, k) }) {
			c.wrongShape(k, all)
			return c.giveUp(k)
		}
		fitting = slices.DeleteFunc(all, func(s signature) bool { return !allows(s.arrow, k) })
	}
	if len(members) == 0 {
		return c.never()
	}
	return c.resolve(k, fitting)
}
