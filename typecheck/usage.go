package typecheck

// In #lang tscheme, a procedure that selects from an unannotated parameter gets
// its type from its body, as newYear does in Gaster and Jones's paper.
//
// Each such parameter starts as a type variable, and the body is checked on
// trial. Wherever a variable does not fit, what was wanted of it is noted: a
// field, which is a variable of its own, or a bound. The trial is repeated until
// it notes nothing new. All that only proposes types; the real check follows as usual.

import (
	"slices"
	"strings"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/typecheck/types"
)

// A usage is what a body has asked of a parameter, or of a field of one.
type usage struct {
	name   string
	v      *types.Var // stands for it in the present trial: its type, or its row if it is a record
	bound  types.Type
	record bool
	labels []types.Type // of its fields, with a usage for each
	fields []*usage
	lacks  []types.Type
	// part is the element of a list, or the result of a procedure, and whole builds the bound around its type.
	part  *usage
	whole func(part types.Type) types.Type
}

// usages is the state of inference from use.
type usages struct {
	ofVariable map[*types.Var]*usage // during trials
	learnt     bool                  // the present trial has noted something
	parameters map[*core.Var]types.Type
	variables  map[*core.Lambda][]*types.Var
}

// maxUsageRounds bounds the trials, and so the depth of a chain of selections.
const maxUsageRounds = 24

// inferFromUse proposes types for the unannotated parameters of e, if it
// selects from any. It returns the type variables that those mention.
func (c *checker) inferFromUse(e *core.Lambda) []*types.Var {
	if !c.module.Strict || c.module.Typing == core.Gradual || !needsGuidance(e) || len(e.Clauses) != 1 {
		return nil
	}
	s := &c.usages
	if vars, known := s.variables[e]; known {
		return vars
	}
	if s.variables == nil {
		*s = usages{ofVariable: map[*types.Var]*usage{}, parameters: map[*core.Var]types.Type{}, variables: map[*core.Lambda][]*types.Var{}}
	}
	s.variables[e] = nil
	params := slices.DeleteFunc(slices.Clone(e.Clauses[0].Required), func(v *core.Var) bool { return v.Type != nil || v.Assigned })
	if !c.selectsFrom(e.Clauses[0].Body, params) {
		return nil
	}
	roots := make([]*usage, len(params))
	for i := range roots {
		roots[i] = &usage{name: params[i].Name, bound: c.u.Any}
	}
	// A trial may be nested in another, to which its findings matter as well.
	outer := s.learnt
	var vars []*types.Var
	var result types.Result
	for round := 0; round == 0 || s.learnt && round < maxUsageRounds; round++ {
		vars, s.learnt = nil, false
		for i, v := range params {
			s.parameters[v] = c.propose(roots[i], &vars)
		}
		start := c.checkpoint()
		result = c.inferLambda(e, nil).results[0]
		c.abandon(start)
	}
	s.learnt = outer

	// A variable that the result does not mention is of no use to callers. On trial, a recursive call gives no result.
	unused, values := types.Subst{}, c.u.ResultList(result)
	for _, v := range vars {
		x := s.ofVariable[v]
		if delete(s.ofVariable, v); types.HasError(values) || types.Mentions(values, v) {
			s.variables[e] = append(s.variables[e], v)
		} else if unused[v] = c.u.Any; x.record {
			open := types.Row{Rest: c.u.Any}
			for _, label := range x.lacks {
				open = open.With(label, nil)
			}
			unused[v] = c.u.Record(open)
		}
	}
	for _, v := range params {
		s.parameters[v] = c.u.Substitute(s.parameters[v], unused)
	}
	return s.variables[e]
}

// selectsFrom reports whether body applies an operation on records, or a procedure that takes one, to any of params.
func (c *checker) selectsFrom(body core.Expr, params []*core.Var) (found bool) {
	core.Walk([]core.Form{body}, func(e core.Expr) {
		app, ok := e.(*core.App)
		if !ok || found {
			return
		}
		fn, ok := app.Fn.(*core.Ref)
		for i, arg := range app.Args {
			ref, isRef := arg.(*core.Ref)
			switch {
			case !ok || !isRef || !slices.Contains(params, ref.Var):
			case fn.Var.Builtin != nil:
				name := fn.Var.Builtin.Name
				found = found || i == 0 && (name == "%dot" || strings.HasPrefix(name, "record-") && name != "record-has?")
			case c.bindings[fn.Var] != nil && c.bindings[fn.Var].typ != nil:
				found = found || slices.ContainsFunc(c.signatures(c.bindings[fn.Var].typ), func(s signature) bool {
					return i < len(s.arrow.Params) && c.u.Subtype(s.arrow.Params[i], c.u.AnyRecord())
				})
			}
		}
	})
	return found
}

// propose returns the type that x has come to, over new variables that it adds to vars.
func (c *checker) propose(x *usage, vars *[]*types.Var) types.Type {
	delete(c.usages.ofVariable, x.v)
	x.v = c.u.NewVar(x.name, false)
	c.usages.ofVariable[x.v], *vars = x, append(*vars, x.v)
	if !x.record {
		x.v.Sort = types.TypeSort
		if x.part != nil {
			return c.u.Intersection(x.v, c.u.Meet(x.whole(c.propose(x.part, vars)), x.bound))
		}
		return c.u.Intersection(x.v, x.bound)
	}
	x.v.Sort, x.v.Name = types.RowSort, "r"
	row := types.Row{Rest: x.v}
	for _, label := range slices.Concat(x.labels, x.lacks) {
		c.u.AssumeLacks(row, label)
	}
	types.Seal([]*types.Var{x.v})
	for i, label := range x.labels {
		row = row.With(label, c.propose(x.fields[i], vars))
	}
	return c.u.Record(row)
}

// usageOf returns what t is the proposed type of, perhaps narrowed; or nil.
func (c *checker) usageOf(t types.Type) *usage {
	switch t := t.(type) {
	case *types.Var:
		return c.usages.ofVariable[t]
	case *types.Record:
		return c.usages.ofVariable[t.RowVar()]
	case *types.Intersection:
		for _, member := range t.Members {
			if x := c.usageOf(member); x != nil {
				return x
			}
		}
	}
	return nil
}

// isInferredFromUse reports whether t is the type of a parameter or field that is being inferred.
func (c *checker) isInferredFromUse(t types.Type) bool { return c.usageOf(t) != nil }

// learnFromUse notes that a value of type have was wanted as a want.
func (c *checker) learnFromUse(have, want types.Type) {
	if len(c.usages.ofVariable) == 0 {
		return
	}
	// A procedure that is passed says what is wanted of the values that it will be given.
	if taken, given := c.arrowsOf(have), c.arrowsOf(want); len(taken) > 0 && len(given) == 1 {
		params, _ := c.u.ParamTypes(taken[len(taken)-1], len(given[0].Params))
		for i, param := range params {
			if x := c.usageOf(given[0].Params[i]); x != nil {
				c.ask(x, param)
			}
		}
	}
	for _, member := range c.u.Members(have) {
		if x := c.usageOf(member); x != nil {
			c.ask(x, want)
		} else if m := c.u.Explain(member, want); len(m.Where) > 0 && c.usageOf(m.Have) != nil {
			c.ask(c.usageOf(m.Have), m.Want)
		}
	}
}

func (c *checker) ask(x *usage, want types.Type) {
	want = c.outliveTrial(want)
	if list, ok := c.u.Unfold(want).(*types.List); ok && list.Elem == c.u.Any && x.part == nil && !x.record {
		c.askPart(x, c.u.ListOf)
		return
	}
	record, open := c.u.Unfold(want).(*types.Record)
	if open = open && record.Rest == c.u.Any && x.bound == c.u.Any; !open {
		// A closed record or a union says all there is to say, so it replaces the fields asked for so far.
		if bound := c.u.Meet(x.bound, want); bound != x.bound && !c.u.Empty(bound) && (!x.record || c.u.Subtype(bound, c.u.AnyRecord())) {
			x.bound, x.record, c.usages.learnt = bound, false, true
		}
		return
	}
	c.usages.learnt = c.usages.learnt || !x.record
	x.record = true
	for _, f := range record.Fields {
		if f.Type == nil {
			c.askLacks(x, f.Label)
			continue
		}
		if !slices.Contains(x.labels, f.Label) {
			name := strings.TrimPrefix(types.LabelText(f.Label), ",")
			x.labels, x.fields, c.usages.learnt = append(x.labels, f.Label), append(x.fields, &usage{name: name, bound: c.u.Any}), true
		}
		c.ask(x.fields[slices.Index(x.labels, f.Label)], f.Type)
	}
}

func (c *checker) askPart(x *usage, whole func(types.Type) types.Type) {
	x.part, x.whole, c.usages.learnt = &usage{name: "a", bound: c.u.Any}, whole, true
}

// learnCall notes that the operator of k was wanted as a procedure.
func (c *checker) learnCall(k *call) {
	if x := c.usageOf(k.fn); x != nil && x.part == nil && !x.record && k.positional() {
		c.evaluateAll(k, nil)
		params := typesOf(k.terms())
		for i, t := range params {
			params[i] = c.u.Widen(c.outliveTrial(t))
		}
		c.askPart(x, func(result types.Type) types.Type {
			return c.u.Func(&types.Arrow{Params: params, Result: types.Returns(result)})
		})
	}
}

// outliveTrial returns a supertype of t without the variables of the present trial.
func (c *checker) outliveTrial(t types.Type) types.Type {
	return c.u.Promote(t, slices.DeleteFunc(slices.Clone(types.FreeVars(t)), func(v *types.Var) bool { return c.usages.ofVariable[v] == nil })...)
}

// learnLacks notes that the records of row were wanted without this label.
func (c *checker) learnLacks(row types.Row, label types.Type) {
	if x := c.usages.ofVariable[row.RowVar()]; x != nil {
		c.askLacks(x, label)
	}
}

func (c *checker) askLacks(x *usage, label types.Type) {
	if !slices.Contains(x.lacks, label) {
		x.lacks, c.usages.learnt = append(x.lacks, label), true
	}
}
