package types

import "slices"

// A Variance says how a type changes as one of its parts grows.
type Variance uint8

const (
	Unused        Variance = 0
	Covariant     Variance = 1
	Contravariant Variance = 2
	Invariant              = Covariant | Contravariant
)

// within returns the variance of a part that varies as v inside one that varies as outer.
func (v Variance) within(outer Variance) Variance {
	var result Variance
	if outer&Covariant != 0 {
		result |= v
	}
	if outer&Contravariant != 0 {
		result |= v>>1 | v&Covariant<<1
	}
	return result
}

// relates applies sub to a and b in the directions that v asks for.
func (v Variance) relates(a, b Type, sub func(s, t Type) bool) bool {
	return (v&Covariant == 0 || sub(a, b)) && (v&Contravariant == 0 || sub(b, a))
}

// generic is what an Alias and a Class have in common.
type generic struct {
	id       int
	variance []Variance // of each parameter, once it has been asked for
}

// A varianceGroup holds the definitions whose variances are being found. They
// may refer to each other, so all start Unused and grow until none changes.
type varianceGroup []func() (changed bool)

func (u *Universe) varianceOf(g *generic, params []*Var, find func(*Var) Variance) []Variance {
	if g.variance != nil || len(params) == 0 {
		return g.variance
	}
	g.variance = make([]Variance, len(params))
	u.variances = append(u.variances, func() bool {
		next := mapped(params, find)
		changed := !slices.Equal(next, g.variance)
		copy(g.variance, next)
		return changed
	})
	if len(u.variances) == 1 {
		for changed := true; changed; {
			changed = false
			for i := 0; i < len(u.variances); i++ {
				changed = u.variances[i]() || changed
			}
		}
		u.variances = nil
	}
	return g.variance
}

// ClassVariance returns the variance of each parameter of c.
func (u *Universe) ClassVariance(c *Class) []Variance {
	return u.varianceOf(&c.generic, c.Params, func(param *Var) Variance {
		var v Variance
		for _, f := range c.Fields {
			v |= u.VarianceIn(f.Type, param).within(pick(f.Mutable, Invariant, Covariant))
		}
		return v
	})
}

func (u *Universe) aliasVariance(a *Alias) []Variance {
	return u.varianceOf(&a.generic, a.Params, func(param *Var) Variance {
		if a.Body == nil {
			return Invariant
		}
		return u.VarianceIn(a.Body, param)
	})
}

// applied returns the arguments of a Named or Instance, and the variance of each.
func (u *Universe) applied(t Type) ([]Type, []Variance) {
	switch t := t.(type) {
	case *Named:
		return t.Args, u.aliasVariance(t.Alias)
	case *Instance:
		return t.Args, u.ClassVariance(t.Class)
	}
	return nil, nil
}

// relateArgs applies sub to each pair of arguments, as its variance asks.
func relateArgs(as, bs []Type, variances []Variance, sub func(s, t Type) bool) bool {
	for i, v := range variances {
		if !v.relates(as[i], bs[i], sub) {
			return false
		}
	}
	return true
}

// VarianceIn returns the way that t varies with v.
func (u *Universe) VarianceIn(t Type, v *Var) Variance {
	if t == Type(v) {
		return Covariant
	}
	if !Mentions(t, v) {
		return Unused
	}
	var found Variance
	if args, variances := u.applied(t); args != nil {
		for i, arg := range args {
			found |= u.VarianceIn(arg, v).within(variances[i])
		}
		return found
	}
	eachPart(t, func(part Type, how Variance) { found |= u.VarianceIn(part, v).within(how) })
	if rec, ok := t.(*Rec); ok {
		found |= found.within(u.VarianceIn(rec.Body, rec.Var))
	}
	return found
}

// Promote returns a supertype of t, as small as it can find, in which no vars occur.
func (u *Universe) Promote(t Type, vars ...*Var) Type { return u.eliminate(t, vars, true) }

// Demote returns a subtype of t, as large as it can find, in which no vars occur.
func (u *Universe) Demote(t Type, vars ...*Var) Type { return u.eliminate(t, vars, false) }

func (u *Universe) eliminate(t Type, vars []*Var, up bool) Type {
	if !Mentions(t, vars...) {
		return t
	}
	a := approximation{u: u, occurs: func(t Type) bool { return Mentions(t, vars...) }}
	return a.of(t, up)
}

// An approximation rids types of certain variables, or of ?, by putting Any or
// Nothing in their place: whichever moves the whole type the way that is asked.
type approximation struct {
	u      *Universe
	occurs func(Type) bool
	// element, if set, is a dotted variable that goes only where it means one type.
	element *Var
	done    map[directed]Type // for a type still being unfolded, the variable of its Rec
}

type directed struct {
	Type
	up bool
}

func (a *approximation) of(t Type, up bool) Type {
	if !a.occurs(t) {
		return t
	}
	u := a.u
	switch t := t.(type) {
	case *Var, *Special:
		return pick(up, u.Any, u.Nothing)
	case *Dotted:
		if t.Var == a.element {
			return t
		}
		if a.occurs(t.Var) {
			return pick(up, u.ListOf(a.of(t.Pattern, true)), u.Nothing)
		}
	case *Tuple:
		if t.Class.is(MutableVector) {
			return pick(up, u.Intersection(u.Instance(t.Class), u.Lift(u.Int(len(t.Elems)), Step{Kind: VectorLength})), u.Nothing)
		}
	case *Instance:
		if args, ok := a.arguments(t, up); ok {
			return u.Instance(t.Class, args...)
		}
		return pick(up, u.Instance(t.Class), u.Nothing)
	case *Named:
		if !IsGradual(t.Alias.Body) {
			if args, ok := a.arguments(t, up); ok {
				return u.Named(t.Alias, args...)
			}
		}
		return a.unfolded(t, up)
	case *Rec:
		return a.unfolded(t, up)
	}
	return u.rebuild(t, func(part Type, v Variance) Type { return a.of(part, up == (v != Contravariant)) })
}

// arguments fails if an invariant argument would have to change.
func (a *approximation) arguments(t Type, up bool) ([]Type, bool) {
	args, variances := a.u.applied(t)
	args = slices.Clone(args)
	for i, v := range variances {
		if v == Invariant && a.occurs(args[i]) {
			return nil, false
		}
		args[i] = a.of(args[i], up == (v != Contravariant))
	}
	return args, true
}

func (a *approximation) unfolded(t Type, up bool) Type {
	at := directed{t, up}
	if self, ok := a.done[at]; ok {
		return self
	}
	if !a.u.spend(1) {
		return pick(up, a.u.Any, a.u.Nothing)
	}
	if a.done == nil {
		a.done = make(map[directed]Type)
	}
	self := a.u.NewVar("t", false)
	a.done[at] = self
	result := a.u.Rec(self, a.of(a.u.unfoldOnce(t), up))
	// A result may mention the variables of enclosing unfoldings, so only a closed one is kept.
	if a.done[at] = result; len(result.info().free) > 0 {
		delete(a.done, at)
	}
	return result
}

// dottedElem returns a type for every element of d.
func (u *Universe) dottedElem(d *Dotted) Type {
	a := approximation{u: u, element: d.Var, occurs: func(t Type) bool { return Mentions(t, d.Var) }}
	return a.of(d.Pattern, true)
}
