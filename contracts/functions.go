package contracts

import (
	"slices"

	"github.com/tscheme/tscheme/contracts/monitor"
	"github.com/tscheme/tscheme/typecheck/types"
	"github.com/tscheme/tscheme/vm/value"
)

func (g *generator) polymorphic(c *monitor.Contract, t *types.Poly, way direction) *monitor.Contract {
	binding := new(monitor.Binding)
	var body types.Type = t
	for p, ok := t, true; ok; p, ok = g.u.Unfold(body).(*types.Poly) {
		var vars []*types.Var
		vars, body = g.u.Open(p)
		for _, v := range vars {
			if way == outward && g.narrowsBy(v, body) {
				return g.refuse(t, "an untyped predicate cannot be checked for telling "+v.Name+" from the rest of a union")
			}
			switch {
			case way == inward:
				g.variables[v] = &monitor.Variable{Name: v.Name, Binding: binding}
			case v.Dotted || v.Sort == types.RowSort || v.Sort == types.LabelSort:
				g.variables[v] = nil
			default:
				body = g.u.Substitute(body, types.Subst{v: g.u.Unknown})
			}
		}
	}
	if f, ok := g.u.Unfold(body).(*types.Func); ok {
		if way == outward {
			binding = nil
		}
		return g.function(c, t, f.Arrows, binding, way)
	}
	if way == inward && g.outlives(body) {
		return g.refuse(t, "only a procedure can be checked for working at every type; put the All around each one")
	}
	return g.contract(body, way)
}

// narrowsBy reports whether t has both a union with v in it, and an argument that claims to recognise every v.
func (g *generator) narrowsBy(v *types.Var, t types.Type) bool {
	var member, denied bool
	var visit func(types.Type)
	visit = func(t types.Type) {
		switch t := t.(type) {
		case *types.Union:
			member = member || slices.Contains(t.Members, types.Type(v))
		case *types.Negation:
			denied = denied || t.Of == v
		}
		for part := range types.Parts(t) {
			visit(part)
		}
	}
	for _, a := range g.arrows(t) {
		visit(g.u.Domain(a))
	}
	return member && denied
}

// outlives reports whether a value of type t could take or give sealed values after it has crossed.
func (g *generator) outlives(t types.Type) bool {
	return g.sealed(t) && g.traits(g.erase(t))&changes != 0
}

// erase replaces the variables of t by Any.
func (g *generator) erase(t types.Type) types.Type {
	s := types.Subst{}
	for _, v := range types.FreeVars(t) {
		switch s[v] = g.u.Any; {
		case v.Dotted:
			s[v] = g.u.ListOf(g.u.Any)
		case v.Sort == types.RowSort:
			s[v] = g.u.Record(types.Row{Rest: g.u.Any})
		case v.Sort == types.LabelSort:
			delete(s, v)
		}
	}
	return g.u.Substitute(t, s)
}

func (g *generator) function(c *monitor.Contract, t types.Type, arrows []*types.Arrow, binding *monitor.Binding, way direction) *monitor.Contract {
	f := &monitor.Function{Inward: bool(way), Type: t, Binding: binding}
	c.Form = f
	for i, a := range arrows {
		for _, b := range arrows[:i] {
			if shareArity(a, b) {
				f.Overloaded = true
				if way == inward && g.clash(g.erase(g.u.Domain(a)), g.erase(g.u.Domain(b)), outward, map[[2]types.Type]bool{}) {
					return g.refuse(t, "looking at the arguments of a call cannot tell which case is meant")
				}
			}
		}
	}
	for _, a := range arrows {
		arm := g.arm(a, way)
		if f.Overloaded && way == inward {
			arm.Domain = g.contract(g.erase(g.u.Domain(a)), inward)
		}
		lasting := func(v types.Value) bool { return g.outlives(v.Type) }
		arm.Views = binding != nil && slices.ContainsFunc(arm.Params, viewed) && !slices.ContainsFunc(a.Result.Values, lasting)
		f.Arms = append(f.Arms, arm)
	}
	return c
}

// viewed reports whether c gives a view of a mutable container.
func viewed(c *monitor.Contract) bool {
	if c == nil || !c.Open {
		return false
	}
	union, _ := c.Form.(*monitor.Union)
	_, view := c.Form.(*monitor.Viewed)
	return view || union != nil && slices.ContainsFunc(union.Members, viewed)
}

// arm makes the contracts for calls by a. The results go the way that the procedure does, and the arguments the other.
func (g *generator) arm(a *types.Arrow, way direction) *monitor.Arm {
	arm := &monitor.Arm{Required: len(a.Params), More: g.extra(a.Rest, !way), MoreResults: g.extra(a.Result.Rest, way)}
	for _, t := range slices.Concat(a.Params, a.Optional) {
		arm.Params = append(arm.Params, g.contract(t, !way))
	}
	for _, k := range a.Keywords {
		arm.Keywords = append(arm.Keywords,
			monitor.Keyword{Name: value.InternKeyword(k.Name), Contract: g.contract(k.Type, !way), Required: k.Required})
	}
	for _, v := range a.Result.Values {
		r := monitor.Result{Contract: g.contract(v.Type, way)}
		// What the type of the result already rules out needs no claim.
		if !g.u.Subtype(v.Type, g.u.False) {
			r.Then = g.claim(v.Then, way)
		}
		if g.u.Overlap(v.Type, g.u.False) {
			r.Else = g.claim(v.Else, way)
		}
		if way == inward && v.Object != nil && g.traits(v.Type)&changes == 0 && !slices.ContainsFunc(v.Object.Path, func(s types.Step) bool { return s.Kind > types.Cdr }) {
			r.Same = &monitor.Object{Param: v.Object.Param}
			for _, step := range v.Object.Path {
				r.Same.Cars = append(r.Same.Cars, step.Kind == types.Car)
			}
		}
		arm.Results = append(arm.Results, r)
	}
	return arm
}

// extra describes the values in a list of type rest, which is nil if there are none.
func (g *generator) extra(rest types.Type, way direction) monitor.Extra {
	switch t := rest.(type) {
	case nil:
		return monitor.Extra{}
	case *types.List:
		// Any number of ? is what apply asks of an unknown procedure, which need take only those that it gets.
		return monitor.Extra{Allowed: true, Counted: t.Elem == g.u.Unknown, Each: g.contract(t.Elem, way)}
	case *types.Dotted:
		if variable, bound := g.variables[t.Var]; bound && variable == nil {
			return monitor.Extra{Allowed: true, Counted: true, Each: g.contract(t.Pattern, way)}
		}
	}
	return monitor.Extra{Allowed: true, Counted: true, List: g.contract(rest, way)}
}

// claim returns the check of a latent predicate. A typed procedure needs none.
func (g *generator) claim(p types.Prop, way direction) *monitor.Claim {
	switch p := p.(type) {
	case types.Is:
		t := g.u.Greatest(g.u.Lift(p.Type, p.Object.Path...))
		switch {
		case g.sealed(t):
			g.refuse(p.Type, "a predicate cannot be checked for testing a type variable")
		case way == outward || t == g.u.Any:
		case g.traits(t)&changes != 0:
			g.refuse(p.Type, "looking at a value cannot confirm a predicate's answer that it has this type")
		default:
			return &monitor.Claim{Param: p.Object.Param, Contract: g.contract(t, inward)}
		}
	case types.And:
		var all []*monitor.Claim
		for _, part := range p {
			if c := g.claim(part, way); c != nil {
				all = append(all, c)
			}
		}
		if all != nil {
			return &monitor.Claim{All: all}
		}
	case types.Or:
		some := []*monitor.Claim{}
		for _, part := range p {
			some = append(some, g.claim(part, way))
		}
		if way == inward && !slices.Contains(some, nil) {
			return &monitor.Claim{Any: some}
		}
	}
	return nil
}
