package contracts

import (
	"slices"

	"github.com/tscheme/tscheme/contracts/monitor"
	"github.com/tscheme/tscheme/typecheck/types"
	"github.com/tscheme/tscheme/vm/value"
)

func (g *generator) union(c *monitor.Contract, t *types.Union, way direction) *monitor.Contract {
	members := g.u.Members(t)
	if elem := g.listElement(t, members); elem != nil {
		return g.list(c, elem, way)
	}
	g.refuseAmbiguous(t, members, way)

	if way == outward && !g.telling {
		others := slices.DeleteFunc(slices.Clone(members), func(m types.Type) bool { return g.traits(m)&(changes|hides) == 0 })
		g.telling = len(others) > 1 && g.traits(t)&changes != 0
	}
	form := new(monitor.Union)
	unlisted, pairs := false, 0
	for _, m := range members {
		if _, ok := m.(*types.Pair); ok {
			pairs++
		}
		member := g.contract(m, way)
		if member == nil && way == outward && g.traits(m)&(callsBack|changes) == 0 {
			member = g.contract(m, inward) // nothing is done to it, but it must be told from the others
		}
		switch {
		case member != nil:
			form.Members = append(form.Members, member)
			g.widenTest(c, member)
		case way == inward:
			return nil
		default:
			unlisted = true
		}
	}
	if unlisted {
		listed := monitor.NewContract(c.Type)
		listed.Form, listed.Open = &monitor.Union{Members: form.Members}, true
		form.Members = append(slices.Clip(form.Members), flat(c, &monitor.Outside{Of: listed}))
	}
	if way == outward && !c.Flat {
		form.Doubt = g.monitor.Protect()
	}
	c.Form, form.Tagged = form, pairs > 1
	return c
}

// widenTest lets the union c accept at once what its member does, as far as one Test can.
func (g *generator) widenTest(c, member *monitor.Contract) {
	c.Test.Kinds |= member.Test.Kinds
	if member.Test.Also == value.False {
		c.Test.Also = value.False
	}
	if c.Test.Lo > c.Test.Hi {
		c.Test.Lo, c.Test.Hi = member.Test.Lo, member.Test.Hi
	}
	if w := g.speeds[member]; w != nil && g.speeds[c] == nil {
		g.speeds[c] = w
		w.Speed(&c.Test)
	}
}

// listElement returns T if the union t is (Listof T) written out.
func (g *generator) listElement(t types.Type, members []types.Type) types.Type {
	if i := slices.Index(members, g.u.Null); len(members) == 2 && i >= 0 {
		if p, ok := members[1-i].(*types.Pair); ok && g.u.Unfold(p.Cdr) == t {
			return p.Car
		}
	}
	return nil
}

func (g *generator) refuseAmbiguous(t types.Type, members []types.Type, way direction) {
	members = slices.DeleteFunc(slices.Clone(members), func(m types.Type) bool { return g.traits(m)&changes == 0 })
	for i, a := range members {
		for _, b := range members[:i] {
			if g.clash(a, b, way, map[[2]types.Type]bool{}) {
				g.refuse(t, "looking at a value cannot tell "+b.String()+" from "+a.String())
			}
		}
	}
}

// clash reports whether a value could look like both s and t, and need different treatment as each.
func (g *generator) clash(s, t types.Type, way direction, seen map[[2]types.Type]bool) bool {
	if s == t || seen[[2]types.Type{s, t}] || g.traits(s)&g.traits(t)&changes == 0 {
		return false
	}
	seen[[2]types.Type{s, t}] = true
	for _, a := range g.u.Members(s) {
		for _, b := range g.u.Members(t) {
			if a != b && g.traits(a)&g.traits(b)&changes != 0 && g.membersClash(a, b, way, seen) {
				return true
			}
		}
	}
	return false
}

func (g *generator) membersClash(a, b types.Type, way direction, seen map[[2]types.Type]bool) bool {
	for _, t := range []types.Type{a, b} {
		if v, ok := t.(*types.Var); ok {
			return way == outward && g.variables[v] != nil
		}
	}
	switch a := a.(type) {
	case *types.Record:
		b, ok := b.(*types.Record)
		return ok && g.u.Overlap(a, b) && slices.ContainsFunc(a.Fields, func(f types.Labelled) bool {
			other, _ := b.Find(f.Label)
			return f.Type != nil && other != nil && g.clash(f.Type, other, way, seen)
		})
	case *types.List:
		b, ok := b.(*types.List)
		return ok && g.clash(a.Elem, b.Elem, way, seen)
	case *types.Pair:
		b, ok := b.(*types.Pair)
		return ok && g.alike(a.Car, b.Car) && g.alike(a.Cdr, b.Cdr) &&
			(g.clash(a.Car, b.Car, way, seen) || g.clash(a.Cdr, b.Cdr, way, seen))
	}
	for _, x := range g.arrows(a) {
		if slices.ContainsFunc(g.arrows(b), func(y *types.Arrow) bool { return shareArity(x, y) }) {
			return true
		}
	}
	return false
}

// alike reports whether looking might fail to tell s from t.
func (g *generator) alike(s, t types.Type) bool {
	if p, ok := g.u.Unfold(s).(*types.Pair); ok {
		if q, ok := g.u.Unfold(t).(*types.Pair); ok && !g.u.Overlap(p.Car, q.Car) && g.traits(p.Car)&changes == 0 {
			return false
		}
	}
	return g.traits(s)&g.traits(t)&changes != 0 || g.u.Overlap(s, t)
}

// arrows returns the ways to call a t, if it is a function type.
func (g *generator) arrows(t types.Type) []*types.Arrow {
	switch t := g.u.Unfold(t).(type) {
	case *types.Poly:
		return g.arrows(t.Body)
	case *types.Func:
		return t.Arrows
	}
	return nil
}

func shareArity(a, b *types.Arrow) bool { return a.Takes(len(b.Params)) || b.Takes(len(a.Params)) }

func (g *generator) intersection(c *monitor.Contract, t *types.Intersection, way direction) *monitor.Contract {
	var arrows []*types.Arrow
	var parts, vague []types.Type
	for _, m := range t.Members {
		switch m := g.u.Unfold(m).(type) {
		case *types.Func:
			arrows = append(arrows, m.Arrows...)
		case *types.Var:
			if g.variables[m] != nil {
				return g.refuse(t, "a sealed value can be nothing else as well")
			}
			parts = append(parts, m)
		default:
			parts = append(parts, m)
		}
	}
	if arrows != nil {
		parts = append(parts, g.u.Func(arrows...))
	}
	if way == outward {
		// The members that say what the value is decide how it may be used.
		isVague := func(m types.Type) bool { return g.contract(m, outward) == g.monitor.Protect() }
		if vague, parts = parts, slices.DeleteFunc(slices.Clone(parts), isVague); len(parts) == 0 {
			parts = vague[:1]
		}
	}

	form := new(monitor.Intersection)
	for _, m := range parts {
		if member := g.contract(m, way); member != nil {
			form.Members = append(form.Members, member)
		}
	}
	switch len(form.Members) {
	case 0:
		return nil
	case 1:
		return form.Members[0]
	}
	c.Form = form
	return c
}

func (g *generator) negation(c *monitor.Contract, t *types.Negation, way direction) *monitor.Contract {
	if way == outward {
		return g.monitor.Protect()
	}
	of := g.u.Least(t.Of)
	if g.traits(of)&changes != 0 {
		return g.refuse(t, "looking at a value cannot show that it is not "+of.String())
	}
	return g.received(c, &monitor.Not{Of: g.contract(of, inward)})
}
