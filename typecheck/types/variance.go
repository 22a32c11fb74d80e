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
	// While the variances of definitions are being found, an answer is provisional.
	if len(u.variances) > 0 {
		return u.varianceInParts(t, v)
	}
	return remember(&u.occurrences, occurrence{t, v}, func() Variance { return u.varianceInParts(t, v) })
}

type occurrence struct {
	in Type
	of *Var
}

func (u *Universe) varianceInParts(t Type, v *Var) Variance {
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
