package types

import "slices"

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
	done    map[directed]Type
	selves  []*Var // the variables of the Recs of the types that are being unfolded
}

type directed struct {
	Type
	up bool
}

func (a *approximation) of(t Type, up bool) Type {
	if !a.occurs(t) {
		return t
	}
	at := directed{t, up}
	result, ok := a.done[at]
	if !ok {
		if a.done == nil {
			a.done = make(map[directed]Type)
		}
		result = a.compute(t, up)
		if a.done[at] = result; Mentions(result, a.selves...) {
			delete(a.done, at)
		}
	}
	return result
}

func (a *approximation) compute(t Type, up bool) Type {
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
	case *Record:
		if open, changed := a.approximateRow(t.Row); changed {
			return pick(up, a.of(u.Record(open), up), u.Nothing)
		}
	case *Variant:
		if open, changed := a.approximateRow(t.Row); changed && up && len(open.Fields) < len(t.Fields) {
			return u.AnyVariant()
		} else if changed {
			return a.of(u.Variant(Row{open.Fields, pick(up, u.Any, nil)}), up)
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
	if !a.u.spend(1) {
		return pick(up, a.u.Any, a.u.Nothing)
	}
	self := a.u.NewVar("t", false)
	a.done[directed{t, up}], a.selves = self, append(a.selves, self)
	body := a.of(a.u.unfoldOnce(t), up)
	a.selves = a.selves[:len(a.selves)-1]
	return a.u.Rec(self, body)
}

// dottedElem returns a type for every element of d.
func (u *Universe) dottedElem(d *Dotted) Type {
	a := approximation{u: u, element: d.Var, occurs: func(t Type) bool { return Mentions(t, d.Var) }}
	return a.of(d.Pattern, true)
}
