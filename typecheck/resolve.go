package typecheck

// Package types can apply any procedure type to arguments whose types are known.
// This file gets to that point for a polymorphic or overloaded procedure, whose
// arguments may need guidance: (box 1) must be told which box is wanted, and a
// lambda what its parameters hold.
//
// The type arguments are bounded first by the goal, then by the plain arguments
// from left to right, and the bounds so far guide each next argument. Lambdas
// with unannotated parameters come last. Guidance is only ever a hint: the call
// is accepted because Apply accepts the types that its arguments turn out to have.

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/occurrence"
	"github.com/tscheme/tscheme/typecheck/types"
)

// A trial is the attempt to read a call by one signature.
type trial struct {
	signature
	in     *types.Inference // nil for a monomorphic arrow
	open   *types.Arrow     // the arrow, over the variables of in
	params []types.Type     // what it wants of each argument
	aimed  bool             // the goal has bounded its result
}

// newTrial returns a trial that has met no argument yet, or nil if s cannot take k's.
func (c *checker) newTrial(s signature, k *call, g *goal) *trial {
	t := &trial{signature: s, open: s.arrow}
	n := k.arity()
	var positional []types.Type
	ok := true
	if s.poly != nil {
		var body types.Type
		t.in, body = c.u.Infer(s.poly)
		t.open = c.arrowsOf(body)[s.index]
	}
	switch {
	case k.spread != nil:
		for i := range n {
			positional = append(positional, c.argumentType(t.open, i))
		}
	case t.in != nil:
		positional, ok = t.in.Params(t.open, n)
	default:
		positional, ok = c.u.ParamTypes(t.open, n)
	}
	if !ok {
		return nil
	}
	t.params = wanted(t.open, positional, k)
	if g != nil && t.in != nil {
		t.aimed = t.in.ConstrainResult(t.open.Result, g.Result)
	}
	return t
}

// admit bounds the type arguments of t by a value of type have that is passed for want.
func (c *checker) admit(t *trial, have, want types.Type) bool {
	if t.in == nil {
		return c.u.Accepts(have, want)
	}
	return t.in.Constrain(have, want)
}

// admitSpread is admit for the list that apply spreads.
func (c *checker) admitSpread(t *trial, k *call) bool {
	return c.admit(t, c.u.ListWithTail(typesOf(k.terms()), k.spread.typ), c.u.Domain(t.open))
}

// spreadType returns what an arrow wants of the list that k spreads.
func (c *checker) spreadType(a *types.Arrow, k *call) types.Type {
	return c.restType(a, k.arity(), arities{max(k.arity(), len(a.Params)), aritiesOf(a).most})
}

// guess returns want with the present guesses at t's type arguments.
func (t *trial) guess(want types.Type) types.Type {
	if t.in == nil {
		return want
	}
	return t.in.Guess(want)
}

func (t *trial) undetermined(want types.Type) bool { return t.in != nil && t.in.Open(want) }

// isAdaptable reports whether a value of type t is a procedure that can serve at
// many types, and so should be fitted once the other arguments have said which.
func (c *checker) isAdaptable(t types.Type) bool {
	switch t := t.(type) {
	case *types.Poly:
		return true
	case *types.Func:
		return len(t.Arrows) > 1 || t.Rule != nil
	}
	return false
}

// advance returns the trials that survive argument i. One that only the goal has
// spoilt starts again without it.
func (c *checker) advance(trials []*trial, k *call, admitted []int) []*trial {
	i := admitted[len(admitted)-1]
	var left []*trial
	for _, t := range trials {
		if !c.admit(t, k.args[i].typ, t.params[i]) {
			if !t.aimed {
				continue
			}
			t = c.newTrial(t.signature, k, nil)
			if slices.ContainsFunc(admitted, func(i int) bool { return !c.admit(t, k.args[i].typ, t.params[i]) }) {
				continue
			}
		}
		left = append(left, t)
	}
	return left
}

// resolve checks a call by whichever of its signatures fit.
func (c *checker) resolve(k *call, signatures []signature) judgement {
	last := -1 // the last argument that can use guidance
	for i, a := range k.args {
		if !a.checked && c.takesGuidance(a.expr) {
			last = i
		}
	}
	if last < 0 {
		c.evaluateAll(k, nil)
		return c.conclude(k, signatures)
	}

	var trials []*trial
	for _, s := range signatures {
		if t := c.newTrial(s, k, k.goal.loosened()); t != nil {
			trials = append(trials, t)
		}
	}
	var admitted, adaptable, lambdas []int
	for i := range k.args {
		a := &k.args[i]
		if !a.checked && needsGuidance(a.expr) {
			lambdas = append(lambdas, i)
			continue
		}
		var g *goal
		if len(trials) > 0 && !a.checked && c.takesGuidance(a.expr) {
			g = hint(c.guidance(trials[0], k, i))
		}
		switch c.operand(k, i, g); {
		case i >= last && len(lambdas) == 0:
		case c.isAdaptable(a.typ):
			adaptable = append(adaptable, i)
		default:
			admitted = append(admitted, i)
			trials = c.advance(trials, k, admitted)
		}
	}
	if k.spread != nil {
		c.evaluate(k, k.spread, nil)
	}
	if len(lambdas) == 0 || k.after == occurrence.Absurd {
		return c.conclude(k, signatures)
	}
	for _, i := range adaptable {
		admitted = append(admitted, i)
		trials = c.advance(trials, k, admitted)
	}
	return c.resolveLambdas(k, signatures, trials, lambdas)
}

// takesGuidance reports whether the type of e may depend on what is expected of it.
func (c *checker) takesGuidance(e core.Expr) bool {
	switch e := e.(type) {
	case *core.Quote, *core.Ref, *core.Ann, *core.Inst, *core.Cast:
		return false
	case *core.App:
		if fn, ok := e.Fn.(*core.Ref); ok {
			if b := c.lookup(fn.Var); b != nil {
				if _, monomorphic := b.typ.(*types.Func); monomorphic && fn.Var.Builtin == nil || c.isFirstOrderRule(fn.Var, b.typ, e) {
					return false
				}
			}
		}
	}
	return true
}

// isFirstOrderRule reports whether a call of the built-in v makes nothing whose type is open to choice.
func (c *checker) isFirstOrderRule(v *core.Var, t types.Type, e *core.App) bool {
	if v.Builtin == nil {
		return false
	}
	if _, monomorphic := t.(*types.Func); monomorphic {
		return true
	}
	return selectorPath(v.Builtin.Name) != nil && len(e.Args) == 1
}

// guidance returns the type to suggest for argument i, or nil.
func (c *checker) guidance(t *trial, k *call, i int) types.Type {
	if lambda, ok := k.args[i].expr.(*core.Lambda); ok {
		if guide, _ := c.guideFor(t, k, i, lambda); guide != nil {
			return c.u.Func(guide)
		}
	}
	if guess := t.guess(t.params[i]); !t.undetermined(guess) {
		return guess
	}
	return nil
}

// expectedArrow returns the one arrow in want that lambda could be meant for, or nil.
func (c *checker) expectedArrow(lambda *core.Lambda, want types.Type) *types.Arrow {
	if targets := c.targets(lambda, want); len(targets) == 1 && len(targets[0]) == 1 {
		if f, ok := targets[0][0].(*types.Func); ok && len(f.Arrows) == 1 {
			return f.Arrows[0]
		}
	}
	return nil
}

// guideFor returns the arrow to suggest for the lambda that is argument i, or
// nil, and whether the other arguments have determined all of its parameters.
func (c *checker) guideFor(t *trial, k *call, i int, lambda *core.Lambda) (_ *types.Arrow, determined bool) {
	expected := c.expectedArrow(lambda, t.guess(t.params[i]))
	if expected == nil {
		return nil, true
	}
	determined = true
	fill := func(param types.Type) types.Type {
		if param == nil || !t.undetermined(param) {
			return param
		}
		filling := types.Subst{}
		for _, v := range types.FreeVars(param) {
			if !t.undetermined(c.mentionOf(v)) {
				continue
			}
			// A variable that data has left unbounded, as '() does, stands for no values.
			filling[v] = c.u.Nothing
			if !c.passedAsData(t, k, v) {
				filling[v], determined = c.unannotated(), false
			}
			if v.Dotted {
				filling[v] = c.u.ListOf(filling[v])
			}
		}
		return c.u.Substitute(param, filling)
	}
	guide := &types.Arrow{Rest: fill(expected.Rest), Result: expected.Result}
	for _, p := range expected.Params {
		guide.Params = append(guide.Params, fill(p))
	}
	for _, p := range expected.Optional {
		guide.Optional = append(guide.Optional, fill(p))
	}
	if guide.Result.Rest != nil || slices.ContainsFunc(guide.Result.Values, func(v types.Value) bool { return t.undetermined(v.Type) }) {
		guide.Result = c.u.AnyValues()
	} else {
		guide.Result = c.judgeResult(guide.Result).result()
	}
	return guide, determined
}

// mentionOf returns a type in which v is free.
func (c *checker) mentionOf(v *types.Var) types.Type {
	if v.Dotted {
		return c.u.Dotted(v, v)
	}
	return v
}

// passedAsData reports whether v is in the parameter type of a checked argument that is not a procedure.
func (c *checker) passedAsData(t *trial, k *call, v *types.Var) bool {
	for i, a := range k.args {
		if a.checked && !c.u.Overlap(a.typ, c.u.Procedure) && slices.Contains(types.FreeVars(t.guess(t.params[i])), v) {
			return true
		}
	}
	return false
}

// resolveLambdas checks the lambda arguments under each surviving trial, until one suits.
func (c *checker) resolveLambdas(k *call, signatures []signature, trials []*trial, lambdas []int) judgement {
	start := c.checkpoint()
	reset := func() {
		c.abandon(start)
		for _, i := range lambdas {
			k.args[i].checked = false
		}
	}
	if k.spread != nil {
		for _, i := range lambdas {
			k.args[i].typ = c.u.Nothing
		}
		trials = slices.DeleteFunc(trials, func(t *trial) bool { return !c.admitSpread(t, k) })
	}
	for n, t := range trials {
		c.settle(t, k, lambdas)
		if n == len(trials)-1 {
			return c.conclude(k, signatures)
		}
		if !c.failedSince(start) {
			if j := c.conclude(k, signatures); !c.failedSince(start) {
				return j
			}
		}
		reset()
	}
	// No one signature takes the other arguments, though several may between them.
	c.evaluateAll(k, nil)
	if j := c.conclude(k, signatures); !c.failedSince(start) {
		return j
	}
	reset()
	c.explain(k, signatures)
	return c.giveUp(k)
}

// settle checks the lambda arguments of a trial. What a lambda returns may come
// back to it as an argument, as in a fold, so this too is a fixpoint.
func (c *checker) settle(t *trial, k *call, lambdas []int) {
	start := c.checkpoint()
	guides := make([]*types.Arrow, len(k.args))
	// grow brings the guide of argument i up to the present guesses, and reports whether that changed it.
	grow := func(i, round int) bool {
		lambda := k.args[i].expr.(*core.Lambda)
		next, _ := c.guideFor(t, k, i, lambda)
		old, vars := guides[i], lambda.Clauses[0].Required
		if guides[i] = next; next == nil || len(next.Params) != len(vars) {
			return false
		}
		if old == nil || len(old.Params) != len(vars) {
			for p, v := range vars {
				next.Params[p] = c.resume(v, next.Params[p])
			}
			return false
		}
		grew := false
		for p, more := range next.Params {
			if next.Params[p] = old.Params[p]; !types.HasError(more) && !c.u.Subtype(more, old.Params[p]) {
				next.Params[p], grew = c.widen(old.Params[p], more, round), true
				c.guesses[vars[p]] = next.Params[p]
			}
		}
		return grew
	}
	for round := 0; ; round++ {
		for waiting := slices.Clone(lambdas); len(waiting) > 0; {
			next := max(0, slices.IndexFunc(waiting, func(i int) bool {
				_, determined := c.guideFor(t, k, i, k.args[i].expr.(*core.Lambda))
				return determined
			}))
			i := waiting[next]
			waiting = slices.Delete(waiting, next, next+1)
			grow(i, round)
			c.guidedLambda(t, k, i, guides[i])
		}
		stable := true
		for _, i := range lambdas {
			stable = !grow(i, round) && stable
		}
		if stable || c.exhausted() {
			return
		}
		c.rollback(start)
	}
}

// guidedLambda checks the lambda that is argument i.
func (c *checker) guidedLambda(t *trial, k *call, i int, guide *types.Arrow) {
	a := &k.args[i]
	lambda := a.expr.(*core.Lambda)
	a.checked = false
	if guide == nil || lambda.TypeVars != nil {
		c.operand(k, i, hint(c.guidance(t, k, i)))
		return
	}
	inferred := c.inferLambda(lambda, guide)
	a.term, a.checked = inferred.term, true
	c.bound(t, k, i, inferred)
}

// bound bounds the type arguments of a trial by what the lambda that is argument i returns.
func (c *checker) bound(t *trial, k *call, i int, inferred procedure) {
	if expected := c.expectedArrow(k.args[i].expr.(*core.Lambda), t.params[i]); expected != nil && t.in != nil && len(inferred.results) == 1 {
		if !t.in.ConstrainResult(c.judgeResult(inferred.results[0]).result(), c.judgeResult(expected.Result).result()) && t.aimed {
			// The goal was only a guess, and the lambda has outgrown it.
			*t = *c.newTrial(t.signature, k, nil)
			for i, a := range k.args {
				if a.checked && !needsGuidance(a.expr) {
					c.admit(t, a.typ, t.params[i])
				}
			}
			c.bound(t, k, i, inferred)
		}
	}
}

// conclude applies the procedure of k to its operands, which have all been checked.
func (c *checker) conclude(k *call, signatures []signature) judgement {
	switch {
	case k.after == occurrence.Absurd:
		return c.never()
	case k.some(types.HasError):
		if _, ok := c.u.Apply(k.fn, k.query()); !ok {
			c.explain(k, signatures)
		}
		return c.failed()
	}
	result, ok := c.u.Apply(k.fn, k.query())
	if !ok && k.some(func(t types.Type) bool { return c.asProcedure(t) != t }) {
		q := k.query()
		for i, t := range q.Args {
			q.Args[i] = c.asProcedure(t)
		}
		result, ok = c.u.Apply(k.fn, q)
	}
	if !ok {
		c.explain(k, signatures)
		return c.failed()
	}
	if types.IsGradual(k.fn) || k.some(types.IsGradual) || isGradualResult(result) {
		members := c.u.Members(k.fn)
		if len(members) == 1 {
			result = c.coerceArguments(k, signatures, result)
		} else {
			// Any of them may be the one that is called.
			for _, member := range members {
				fitting := slices.DeleteFunc(c.signatures(member), func(s signature) bool { return !allows(s.arrow, k) })
				result = c.coerceArguments(k, fitting, result)
			}
		}
	}
	return c.instantiate(result, k.terms())
}
