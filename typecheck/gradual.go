package typecheck

// A value of type σ may be used as a τ when the least concretisation of σ is a
// subtype of the greatest of τ. Unless the greatest of σ is a subtype of the
// least of τ, that takes a cast (Lanvin, Gradual Set-Theoretic Types).
//
// The body of a lambda with an intersection type is checked once for each arm,
// and the arms may need different casts. Such a body starts with a type-case
// that finds which arms the arguments fit, and each cast runs only in its own.

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/stdlib"
	"github.com/tscheme/tscheme/typecheck/types"
	"github.com/tscheme/tscheme/vm/value"
)

// A coercion is a cast that is to be inserted.
type coercion struct {
	at       slot
	from, to types.Type
	arm      *arm
	// For the cast of a parameter on entry to its clause, in place of at.
	clause    *core.Clause
	parameter *core.Var
}

// An arm is one of several arrows against which a clause is checked.
type arm struct {
	clause *core.Clause
	arrow  *types.Arrow
	outer  *arm
	taken  *core.Var // says at run time whether the arguments fit the arrow; made on first need
}

// needsCast reports whether a value of type from, which is acceptable as a to,
// must be checked or protected. A value with no parts needs no protection.
func (c *checker) needsCast(from, to types.Type) bool {
	return c.u.NeedsCast(from, to) && !c.isScalar(from) && !types.HasError(from) && !types.HasError(to)
}

// coerce notes the cast, if any, that lets a value of type from be used as a to. It returns the value's type after that.
func (c *checker) coerce(at slot, from, to types.Type) types.Type {
	if !c.needsCast(from, to) {
		return from
	}
	if _, implicit := at.expr.(*core.Bad); implicit {
		c.errorf(CannotInfer, at.expr.Pos(), "cannot check at run time that %s is %s here", describe(from), describe(to)).
			WithHint("bind the values with let-values first")
		return c.u.Error
	}
	c.found.coercions = append(c.found.coercions, coercion{at: at, from: from, to: to, arm: c.arm})
	switch {
	case (c.isScalar(c.u.Greatest(from)) || c.isScalar(to)) && !c.u.Overlap(c.u.Greatest(from), c.u.Greatest(to)):
		return c.u.Nothing // the cast always fails
	case c.u.Subtype(to, c.u.Procedure) || !c.u.Overlap(from, to) || !types.IsGradual(from):
		return to
	}
	return c.u.Meet(from, to)
}

// loosenAllocation lets a mutable object that is made where ? is wanted hold
// anything, as it would in untyped code: (box 1) is then a (Boxof ?). In a gradual
// module the same goes for one that is made empty, as by (make-hash).
func (c *checker) loosenAllocation(k *call) {
	ref, ok := k.head.(*core.Ref)
	empty := c.module.Typing == core.Gradual && len(k.args) == 0 && k.goal.single() == nil
	if !ok || k.goal.single() != c.u.Unknown && !empty || c.VarType(ref.Var) == nil {
		return
	}
	signatures := c.signatures(c.lookup(ref.Var).typ)
	if len(signatures) == 0 || signatures[len(signatures)-1].poly == nil {
		return
	}
	last := signatures[len(signatures)-1]
	result, single := last.arrow.Result.Single()
	unknown, invariant := types.Subst{}, false
	for _, v := range last.poly.Vars {
		if !single || v.Dotted {
			return
		}
		unknown[v], invariant = c.u.Unknown, invariant || c.u.VarianceIn(result.Type, v)&types.Contravariant != 0
	}
	if invariant {
		k.goal = hint(c.u.Substitute(result.Type, unknown))
	}
}

func isGradualResult(r types.Result) bool {
	return slices.ContainsFunc(r.Values, func(v types.Value) bool { return types.IsGradual(v.Type) })
}

// coerceParameter notes the cast of a parameter whose annotation differs from what callers pass.
func (c *checker) coerceParameter(clause *core.Clause, v *core.Var, from, to types.Type) {
	if c.needsCast(from, to) {
		c.found.coercions = append(c.found.coercions, coercion{from: from, to: to, clause: clause, parameter: v})
	}
}

func unknownValues(u *types.Universe, n int) []types.Value {
	return slices.Repeat([]types.Value{{Type: u.Unknown}}, n)
}

// unknownGoal suggests n values of type ?.
func unknownGoal(u *types.Universe, n int) *goal {
	return &goal{Result: types.Result{Values: unknownValues(u, n)}}
}

// callsUnknown reports whether e is a call of a variable of type ?, which may give any number of values.
func (c *checker) callsUnknown(e core.Expr) bool {
	call, ok := e.(*core.App)
	if !ok {
		return false
	}
	ref, ok := call.Fn.(*core.Ref)
	return ok && c.lookup(ref.Var) != nil && c.lookup(ref.Var).typ == c.u.Unknown
}

// invokeUnknown checks a call whose operator is cast to a procedure that takes and gives ?.
func (c *checker) invokeUnknown(k *call) judgement {
	arrow := &types.Arrow{Result: types.Returns(c.u.Unknown)}
	if g := k.goal; g != nil && g.Rest != nil {
		arrow.Result = types.Result{Rest: c.u.ListOf(c.u.Unknown)}
	} else if g != nil {
		arrow.Result.Values = unknownValues(c.u, len(g.Values))
	}
	for i, a := range k.args {
		c.operand(k, i, newGoal(c.u.Unknown, demand{role: asArgument, call: k, argument: i}))
		if a.keyword == "" {
			arrow.Params = append(arrow.Params, c.u.Unknown)
		} else {
			arrow.Keywords = append(arrow.Keywords, types.Keyword{Name: a.keyword, Type: c.u.Unknown, Required: true})
		}
	}
	if k.spread != nil {
		arrow.Rest = c.u.ListOf(c.u.Unknown)
		c.evaluate(k, k.spread, newGoal(arrow.Rest, demand{role: asArgument, subject: "apply"}))
	}
	c.coerce(slot{k.head, 0, 1}, k.fn, c.u.Func(arrow))
	return c.judgeResult(arrow.Result)
}

// consumeUnknown checks a call-with-values whose producer has type ?. Its consumer is cast to ? as well.
func (c *checker) consumeUnknown(k *call) judgement {
	goal, values := k.goal, c.u.ListOf(c.u.Unknown)
	k.goal = c.statement()
	c.forward(k, k.args[0], nil, nil)
	k.goal = goal
	c.operand(k, 1, newGoal(c.u.Unknown, demand{role: asArgument, call: k, argument: 1}))
	consumer := operand{expr: k.args[1].expr, checked: true, term: term{typ: c.u.Unknown}}
	return c.forward(k, consumer, nil, &operand{expr: k.args[0].expr, checked: true, term: term{typ: values}})
}

// A reading is one signature of a call's procedure, with its type arguments chosen.
type reading struct {
	domain []types.Type // what it wants of each operand
	result types.Result
}

// coerceArguments casts the operands of an accepted call to what the signatures
// that could take them want, and returns the result that those casts justify.
func (c *checker) coerceArguments(k *call, signatures []signature, result types.Result) types.Result {
	operands := make([]*operand, len(k.args), len(k.args)+1)
	for i := range k.args {
		operands[i] = &k.args[i]
	}
	if k.spread != nil {
		operands = append(operands, k.spread)
	}
	polymorphic := slices.ContainsFunc(signatures, func(s signature) bool { return s.poly != nil })
	var readings []reading
	for _, s := range signatures {
		r, ok := c.read(s, k, result)
		if !ok || slices.ContainsFunc(readings, func(earlier reading) bool { return c.subsumes(earlier, r, operands) }) {
			continue
		}
		readings = append(readings, r)
		if slices.EqualFunc(operands, r.domain, func(a *operand, t types.Type) bool { return !c.needsCast(a.typ, t) }) {
			if len(readings) == 1 && !slices.ContainsFunc(r.domain, types.IsGradual) && !k.some(types.IsGradual) {
				return result
			}
			break // no later signature can be needed
		}
	}
	if len(readings) == 0 {
		// Only several overloads together take the arguments, so those must fit whatever ? may be.
		if static, ok := c.applyToAll(k, operands, nil); ok {
			return static
		}
		c.unexplained(k, signatures)
		return result
	}

	targets := slices.Clone(readings[0].domain)
	for _, r := range readings[1:] {
		for i, t := range r.domain {
			targets[i] = c.u.Join(targets[i], t)
		}
	}
	if len(readings) > 1 {
		if _, ok := c.applyToAll(k, operands, targets); !ok {
			// Each argument is cast alone, so they could suit different overloads. The last is the most general.
			readings = readings[len(readings)-1:]
			targets = readings[0].domain
		}
	}
	for i, a := range operands {
		a.typ = c.coerce(slot{a.expr, 0, 1}, a.typ, targets[i])
	}
	if !polymorphic {
		if exact, ok := c.u.Apply(k.fn, k.query()); ok {
			return exact
		}
	}
	result = readings[0].result
	for _, r := range readings[1:] {
		result = c.u.JoinResults(result, r.result)
	}
	if len(readings) > 1 {
		return c.blur(result)
	}
	return result
}

// subsumes reports whether the reading a takes whatever b does of the operands that are not yet known.
func (c *checker) subsumes(a, b reading, operands []*operand) bool {
	for i, operand := range operands {
		if types.IsGradual(operand.typ) && !c.u.Subtype(c.u.Greatest(b.domain[i]), c.u.Greatest(a.domain[i])) {
			return false
		}
	}
	return true
}

// blur lets each value of r be used as anything that it might turn out to be, if it needs no cast to have the type ?.
func (c *checker) blur(r types.Result) types.Result {
	r.Values = slices.Clone(r.Values)
	for i, v := range r.Values {
		if c.isPlainData(v.Type, 0) {
			r.Values[i].Type = c.u.Meet(v.Type, c.u.Unknown)
		}
	}
	return r
}

// isPlainData reports whether t is made of pairs, scalars and ? alone, as far as a glance can tell.
func (c *checker) isPlainData(t types.Type, depth int) bool {
	return depth < 4 && !slices.ContainsFunc(c.u.Members(t), func(member types.Type) bool {
		switch m := member.(type) {
		case *types.Pair:
			return !c.isPlainData(m.Car, depth+1) || !c.isPlainData(m.Cdr, depth+1)
		case *types.List:
			return !c.isPlainData(m.Elem, depth+1)
		}
		return member != c.u.Unknown && !c.isScalar(c.u.Greatest(member))
	})
}

// read returns the reading of k by s, if s can take its operands. If none of them
// is gradual, then result is, and it says which type arguments are to be ?.
func (c *checker) read(s signature, k *call, result types.Result) (reading, bool) {
	var g *goal
	if isGradualResult(result) && !k.some(types.IsGradual) {
		g = &goal{Result: c.judgeResult(result).result()}
	}
	t := c.newTrial(s, k, g)
	if t == nil {
		return reading{}, false
	}
	r := reading{slices.Clone(t.params), t.open.Result}
	for i, a := range k.args {
		if !c.admit(t, a.typ, r.domain[i]) {
			return r, false
		}
	}
	if k.spread != nil {
		rest := c.spreadType(t.open, k)
		if !c.admit(t, k.spread.typ, rest) {
			return r, false
		}
		r.domain = append(r.domain, rest)
	}
	if t.in == nil {
		return r, true
	}
	solution, ok := t.in.Solve(t.open.Result)
	if ok {
		for i, param := range r.domain {
			r.domain[i] = c.u.Substitute(param, solution)
		}
		r.result = c.u.SubstituteResult(r.result, solution)
	}
	return r, ok
}

// applyToAll returns the result of k for all values that its operands may have
// once cast to targets, and whether it is well typed for them.
func (c *checker) applyToAll(k *call, operands []*operand, targets []types.Type) (types.Result, bool) {
	for i, a := range operands {
		defer func(t types.Type) { a.typ = t }(a.typ)
		if a.typ = c.u.Greatest(a.typ); targets != nil {
			a.typ = c.u.Meet(a.typ, c.u.Greatest(targets[i]))
		}
	}
	return c.u.Apply(k.fn, k.query())
}

// counted returns j with n values, if it has any number of unknown ones. The machine checks the count.
func (c *checker) counted(j judgement, n int) judgement {
	terms, rest := j.terms()
	if rest != c.u.ListOf(c.u.Unknown) || len(terms) > n {
		return j
	}
	return c.judgeTerms(append(slices.Clip(terms), slices.Repeat([]term{{typ: c.u.Unknown}}, n-len(terms))...), nil).following(j.after)
}

// eraseCastVariables makes ? of each type variable that a cast mentions, and
// reports whether the module must be checked again. What a variable stands for is
// not known at run time, so the callers that do know check the results instead.
func (c *checker) eraseCastVariables() (again bool) {
	if c.malformed.Failed() {
		return false
	}
	for _, co := range c.found.coercions {
		for _, v := range slices.Concat(types.FreeVars(co.from), types.FreeVars(co.to)) {
			again = c.syntax.Erase(v) || again
		}
	}
	return again
}

// insertCasts rewrites the module with the coercions that were found.
func (c *checker) insertCasts() {
	if len(c.found.coercions) == 0 {
		return
	}
	pending := map[core.Expr][]coercion{}
	for _, co := range c.found.coercions {
		if co.clause == nil && !slices.Contains(pending[co.at.expr], co) {
			pending[co.at.expr] = append(pending[co.at.expr], co)
		}
	}
	var arms []*arm
	var rewrite func(*core.Expr)
	rewrite = func(e *core.Expr) {
		core.Children(*e, rewrite)
		for _, co := range pending[*e] {
			*e = c.castValue(*e, co, &arms)
		}
	}
	core.Expressions(c.module.Body, rewrite)
	for _, co := range c.found.coercions {
		if co.clause != nil {
			c.castParameter(co)
		}
	}
	for _, a := range arms {
		a.clause.Body = bindOne(a.taken, c.armTest(a), a.clause.Body)
	}
}

func bindOne(v *core.Var, value, body core.Expr) core.Expr {
	at := body.Pos()
	return &core.Let{At: core.At{Span: at}, Bindings: []*core.Define{{DefAt: core.DefAt{Span: at}, Vars: []*core.Var{v}, Value: value}}, Body: body}
}

func (c *checker) implicitCast(e core.Expr, co coercion) core.Expr {
	cast := &core.Cast{At: core.At{Span: e.Pos()}, Expr: e}
	c.casts[cast] = Cast{From: co.from, To: co.to, Implicit: true}
	return cast
}

// castValue returns e with one of its values cast. It adds to arms those that the cast is the first to ask about.
func (c *checker) castValue(e core.Expr, co coercion, arms *[]*arm) core.Expr {
	if co.arm == nil && co.at.of == 1 {
		return c.implicitCast(e, co)
	}
	at := core.At{Span: e.Pos()}
	d := &core.Define{DefAt: core.DefAt(at), Value: e}
	values := make([]core.Expr, co.at.of)
	for i := range values {
		d.Vars = append(d.Vars, &core.Var{Name: "value", Span: at.Span, Hidden: true})
		values[i] = &core.Ref{At: at, Var: d.Vars[i]}
	}
	cast := c.implicitCast(values[co.at.index], co)
	for a := co.arm; a != nil; a = a.outer {
		if a.taken == nil {
			a.taken = &core.Var{Name: "arm", Span: a.clause.Span, Hidden: true}
			*arms = append(*arms, a)
		}
		cast = &core.If{At: at, Test: &core.Ref{At: at, Var: a.taken}, Then: cast, Else: &core.Ref{At: at, Var: d.Vars[co.at.index]}}
	}
	if values[co.at.index] = cast; len(values) > 1 {
		cast = &core.App{At: at, Fn: &core.Ref{At: at, Var: &core.Var{Name: "values", Builtin: stdlib.Entry("values")}}, Args: values}
	}
	return &core.Let{At: at, Bindings: []*core.Define{d}, Body: cast}
}

// castParameter makes the clause cast a parameter before its body, and before each default that can see it.
func (c *checker) castParameter(co coercion) {
	v := co.parameter
	at := core.At{Span: v.Span}
	v.Assigned = true
	castBefore := func(e *core.Expr) {
		set := &core.Set{At: at, Var: v, Value: c.implicitCast(&core.Ref{At: at, Var: v}, co)}
		*e = &core.Block{At: core.At{Span: (*e).Pos()}, Forms: []core.Form{set}, Result: *e}
	}
	castBefore(&co.clause.Body)
	for _, p := range slices.Concat(co.clause.Optional, co.clause.Keywords) {
		mentioned := false
		if p.Default != nil {
			core.Walk([]core.Form{p.Default}, func(e core.Expr) {
				ref, ok := e.(*core.Ref)
				mentioned = mentioned || ok && ref.Var == v
			})
		}
		if mentioned {
			castBefore(&p.Default)
		}
	}
}

// armTest returns the test of whether the arguments of a clause fit an arm, as far as a test can tell.
func (c *checker) armTest(a *arm) core.Expr {
	at := core.At{Span: a.clause.Span}
	var test core.Expr = &core.Quote{At: at, Value: value.True}
	for i, v := range slices.Backward(a.clause.Required) {
		t := c.Testable(c.u.Greatest(c.argumentType(a.arrow, i)))
		if t == c.u.Any {
			continue
		}
		predicate := &core.Predicate{At: at}
		c.typeTests[predicate] = t
		test = &core.If{
			At: at, Test: &core.App{At: at, Fn: predicate, Args: []core.Expr{&core.Ref{At: at, Var: v}}},
			Then: test, Else: &core.Quote{At: at, Value: value.False},
		}
	}
	return test
}

// Testable returns a supertype of t whose values can be recognised by looking at them.
func (c *Checker) Testable(t types.Type) types.Type {
	switch t := t.(type) {
	case *types.Pair:
		return c.u.Pair(c.Testable(t.Car), c.Testable(t.Cdr))
	case *types.List:
		return c.u.ListOf(c.Testable(t.Elem))
	}
	var members []types.Type
	for _, member := range c.u.Members(t) {
		switch m := member.(type) {
		case *types.Basic:
		case *types.Negation:
			if c.Testable(m.Of) != m.Of {
				member = c.u.Any
			}
		case *types.Instance:
			member = c.u.Instance(m.Class)
		case *types.Tuple:
			member = c.u.Instance(m.Class)
		case *types.Pair:
			member = c.u.Pair(c.u.Any, c.u.Any)
		case *types.List:
			member = c.u.ListOf(c.u.Any)
		default:
			if member = c.u.Any; c.u.Subtype(m, c.u.Procedure) {
				member = c.u.Procedure
			}
		}
		members = append(members, member)
	}
	return c.u.Join(members...)
}
