package occurrence

// The normal form of a proposition is a disjunction of conjunctions of facts.
// Left alone that grows exponentially, so it is kept small in two ways. Two
// conjunctions that differ in one Variable become one, which loses nothing.
// More than maxAlternatives give way to the facts that they share, which keeps
// all that is certain and forgets only "one or the other". A proposition holds
// no negations, so to weaken a part of it is always sound.

import (
	"slices"

	"github.com/tscheme/tscheme/typecheck/types"
)

const maxAlternatives = 16

// A fact says that a Variable is in a type.
type fact struct {
	v *Variable
	t types.Type
}

// A conjunction has at most one fact for each Variable, oldest Variable first.
type conjunction []fact

// alternatives is a disjunction. With no members it is absurd.
type alternatives []conjunction

func (env *Env) normalise(p *Prop) alternatives {
	if p == nil {
		return alternatives{nil}
	}
	if p.normalised {
		return p.normal
	}
	var normal alternatives
	switch p.op {
	case is:
		normal = alternatives{{{p.object.root, env.lift(p.typ, p.object.path)}}}
	case learnt:
		normal = alternatives{factsBetween(p.from, p.to)}
	case or:
		for _, c := range slices.Concat(env.normalise(p.left), env.normalise(p.right)) {
			normal = env.include(normal, c.keep(inScope))
		}
		for i, c := range normal {
			normal[i] = c.keep(func(f fact) bool { return !tangled(f.t) })
		}
	case and:
		right := env.normalise(p.right)
		for _, a := range env.normalise(p.left) {
			for _, b := range right {
				if both, possible := env.conjoin(a, b); possible {
					normal = env.include(normal, both.keep(inScope))
				}
			}
		}
	}
	p.normal, p.normalised = normal, true
	return normal
}

func (env *Env) lift(t types.Type, path []types.Step) types.Type {
	if len(path) == 0 {
		return t
	}
	return env.u.Lift(t, path...)
}

func inScope(f fact) bool { return !f.v.retired }

// keep returns the facts of c that pass the test. It does not modify c.
func (c conjunction) keep(test func(fact) bool) conjunction {
	fails := func(f fact) bool { return !test(f) }
	if !slices.ContainsFunc(c, fails) {
		return c
	}
	return slices.DeleteFunc(slices.Clone(c), fails)
}

// zip calls visit for each Variable of a or b, with nil for a type that one of them lacks.
func zip(a, b conjunction, visit func(v *Variable, s, t types.Type)) {
	for len(a) > 0 || len(b) > 0 {
		switch {
		case len(b) == 0 || len(a) > 0 && a[0].v.id < b[0].v.id:
			visit(a[0].v, a[0].t, nil)
			a = a[1:]
		case len(a) == 0 || b[0].v.id < a[0].v.id:
			visit(b[0].v, nil, b[0].t)
			b = b[1:]
		default:
			visit(a[0].v, a[0].t, b[0].t)
			a, b = a[1:], b[1:]
		}
	}
}

// conjoin returns a ∧ b, and whether that can hold.
func (env *Env) conjoin(a, b conjunction) (conjunction, bool) {
	both, possible := make(conjunction, 0, len(a)+len(b)), true
	zip(a, b, func(v *Variable, s, t types.Type) {
		switch {
		case t == nil:
			t = s
		case s != nil && s != t:
			if both := env.u.Meet(s, t); !env.overgrown(v, t, s, both) {
				t = both
			}
			possible = possible && env.u.Overlap(v.bound, t)
		}
		both = append(both, fact{v, t})
	})
	return both, possible
}

// shared returns the strongest conjunction that a and b each imply.
func (env *Env) shared(a, b conjunction) conjunction {
	var common conjunction
	zip(a, b, func(v *Variable, s, t types.Type) {
		if s == nil || t == nil {
			return
		}
		switch n := breadth(s, lookDepth) + breadth(t, lookDepth); {
		case s == t:
		// A union only adds, so it may go much further than an intersection, which multiplies.
		case env.tooBroad(v, n/8) || Literals(s)+Literals(t) > 2*maxLiterals+Literals(env.u.Unfold(v.bound)):
			return
		case n > spareBreadth:
			// To tidy a long union would take time in the square of its length.
			t = env.u.Union(s, t)
		default:
			if t = env.u.Join(s, t); env.u.Subtype(v.bound, t) {
				return
			}
		}
		common = append(common, fact{v, t})
	})
	return common
}

// hull returns the strongest conjunction that all of as imply. There is at least one.
func (env *Env) hull(as alternatives) conjunction {
	common := as[0]
	for _, c := range as[1:] {
		common = env.shared(common, c)
	}
	return common
}

// mergeable reports whether a ∨ b is exactly what they share: they differ in
// one Variable, or one of them has all of the other's facts.
func mergeable(a, b conjunction) bool {
	var onlyA, onlyB, unlike int
	zip(a, b, func(_ *Variable, s, t types.Type) {
		switch {
		case t == nil:
			onlyA++
		case s == nil:
			onlyB++
		case s != t:
			unlike++
		}
	})
	return onlyA+onlyB+unlike <= 1 || onlyA+unlike == 0 || onlyB+unlike == 0
}

// include returns as ∨ c, and may modify as.
func (env *Env) include(as alternatives, c conjunction) alternatives {
	for {
		i := slices.IndexFunc(as, func(other conjunction) bool { return mergeable(other, c) })
		if i < 0 {
			break
		}
		c = env.shared(as[i], c)
		as = slices.Delete(as, i, i+1)
	}
	if as = append(as, c); len(as) > maxAlternatives {
		return alternatives{env.hull(as)}
	}
	return as
}
