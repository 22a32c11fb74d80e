package contracts

import (
	"slices"

	"github.com/tscheme/tscheme/contracts/monitor"
	"github.com/tscheme/tscheme/typecheck/types"
)

// traits say what a contract will meet in a value of some type, short of calling it.
type traits uint8

const (
	stamps    traits = 1 << iota // data that must remember that it crossed, even outward
	changes                      // something to wrap, guard or seal, so looking cannot decide the type
	hides                        // a part of which the type says too little to let untyped code use it
	instances                    // a struct at unknown type arguments, which only its way out may vouch for
	callsBack                    // a set that only a Scheme predicate decides
)

func (g *generator) traits(root types.Type) traits {
	if known, ok := g.knownTraits[root]; ok {
		return known
	}
	var found traits
	seen := map[types.Type]bool{}
	for work := []types.Type{root}; len(work) > 0 && len(seen) < maxTypes; {
		t := work[len(work)-1]
		work = work[:len(work)-1]
		if known, ok := g.knownTraits[t]; ok {
			found |= known
		} else if !seen[t] {
			seen[t] = true
			own, parts := g.ownTraits(g.u.Unfold(t))
			found, work = found|own, append(work, parts...)
		}
	}
	if len(seen) >= maxTypes {
		found |= changes
	}
	g.knownTraits[root] = found
	return found
}

// ownTraits returns the traits of t's outermost form, and the parts whose traits count too.
func (g *generator) ownTraits(t types.Type) (traits, []types.Type) {
	switch t := t.(type) {
	case *types.Special:
		if t == g.u.Any || t == g.u.Procedure {
			return hides, nil
		}
	case *types.Pair:
		return stamps, []types.Type{t.Car, t.Cdr}
	case *types.List:
		return stamps, []types.Type{t.Elem}
	case *types.Dotted:
		return stamps, []types.Type{t.Pattern, t.Var}
	case *types.Record:
		return 0, g.rowParts(t.Row)
	case *types.Variant:
		return 0, g.rowParts(t.Row)
	case *types.Union:
		return 0, t.Members
	case *types.Intersection:
		return 0, t.Members
	case *types.Negation:
		return hides | g.traitsUnderNot(t), nil
	case *types.Var:
		switch variable, bound := g.variables[t]; {
		case !bound:
			return hides | changes, nil
		case variable != nil:
			return changes, nil
		}
	case *types.Opaque:
		if g.structBehind(t) != nil {
			return 0, nil
		}
		return callsBack, []types.Type{t.Bound}
	case *types.Tuple:
		if t.Class.Name == types.ImmutableVector {
			return 0, t.Elems
		}
		return changes, nil
	case *types.Instance:
		return g.instanceTraits(t)
	case *types.Sequence:
		if t.Elems == nil {
			return hides, nil
		}
		return changes, nil
	case *types.Having:
		if t.Step.Kind == types.Field {
			return hides, []types.Type{t.Type, g.u.Instance(t.Step.Class)}
		}
		return hides, nil
	case *types.Func, *types.Poly, *types.Parameter:
		return changes, nil
	}
	return 0, nil
}

// traitsUnderNot ends even if the negation is part of a recursive type.
func (g *generator) traitsUnderNot(t *types.Negation) traits {
	if _, ok := g.knownTraits[t]; !ok {
		g.knownTraits[t] = hides | callsBack
		defer delete(g.knownTraits, t)
	}
	return g.traits(t.Of) & (callsBack | changes)
}

func (g *generator) instanceTraits(t *types.Instance) (traits, []types.Type) {
	var own traits
	if t.Class.Struct && g.descriptor(t.Class) == nil {
		own = callsBack
	}
	switch {
	case len(t.Class.Params) > 0 && t.Args == nil:
		return own | hides, nil
	case t.Class.Struct:
		if g.mutableStruct(t) {
			own |= changes
		} else if len(t.Args) > 0 && (types.IsGradual(t) || len(types.FreeVars(t)) > 0) {
			own |= stamps | instances
		}
		return own, slices.DeleteFunc(g.checkedFields(t), func(t types.Type) bool { return t == nil })
	case t.Args == nil || g.unconstrained(t) || g.syntaxTest(t) != nil:
		return 0, nil
	case immutableClass(t.Class) || holderClass(t.Class):
		return 0, t.Args
	}
	return changes, nil
}

func holderClass(c *types.Class) bool {
	return c.Name == "Weak-Boxof" || c.Name == "Ephemeronof" || c.Name == "Syntaxof"
}

func channelClass(c *types.Class) bool {
	return c.Name == monitor.MarkKeyClass || c.Name == monitor.PromptTagClass
}

func immutableClass(c *types.Class) bool {
	return c.Name == types.ImmutableVector || c.Name == types.ImmutableHash || c.Name == "Setof"
}

func lazyClass(c *types.Class) bool {
	return c.Name == monitor.PromiseClass || c.Name == monitor.StreamClass
}

func mutableClass(c *types.Class) bool {
	return slices.Contains([]string{types.MutableVector, types.MutableHash, types.WeakHash, "Boxof", "MPairof", "Mutable-Setof"}, c.Name)
}

// unconstrained reports whether every argument of t lets everything pass, in both directions.
func (g *generator) unconstrained(t *types.Instance) bool {
	return !slices.ContainsFunc(t.Args, func(arg types.Type) bool {
		v, _ := arg.(*types.Var)
		variable, bound := g.variables[v]
		return arg != g.u.Unknown && !(bound && variable == nil)
	})
}

// sealed reports whether t mentions a type variable whose values are sealed.
func (g *generator) sealed(t types.Type) bool {
	return slices.ContainsFunc(types.FreeVars(t), func(v *types.Var) bool { return g.variables[v] != nil })
}
