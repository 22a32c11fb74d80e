package types

import "slices"

// constrain records bounds under which s fits t. Only one of them mentions
// unknowns. Where there is a choice it takes the first that works so far. On
// failure it may leave some bounds behind.
func (in *Inference) constrain(s, t Type) bool {
	u := in.u
	if len(in.shapes) > 0 {
		s, t = u.Substitute(s, in.shapes), u.Substitute(t, in.shapes)
	}
	switch {
	case s == t || s == u.Nothing || t == u.Any:
		return true
	case !in.mentions(s) && !in.mentions(t):
		return in.fits(s, t)
	case in.find(t) != nil && t.(*Var).Sort == LabelSort && !HasError(s):
		return in.nameLabel(t.(*Var), s)
	case in.find(t) != nil && t.(*Var).Sort == RowSort:
		return in.constrain(u.Record(Row{Rest: s}), u.Record(Row{Rest: t}))
	case in.find(s) != nil && s.(*Var).Sort == RowSort:
		return in.constrain(u.Record(Row{Rest: s}), u.Record(Row{Rest: t}))
	case in.find(t) != nil:
		return in.raise(in.find(t), s)
	case in.find(s) != nil:
		return in.lowerTo(in.find(s), t)
	case HasError(s):
		return in.flood(t, u.Error)
	case HasError(t):
		return true
	case in.unshaped(t) != nil:
		in.shape(in.unshaped(t), s)
		return in.constrain(s, t)
	case in.unshaped(s) != nil:
		in.shape(in.unshaped(s), t)
		return in.constrain(s, t)
	}
	g := goal{s.info().id, t.info().id}
	if slices.Contains(in.active, g) {
		return true
	}
	if !u.spend(1+len(in.active)/glances) || len(in.active) > maxDepth {
		return false
	}
	// Only an unfolding can lead back to the same goal.
	if u.unfoldOnce(s) != nil || u.unfoldOnce(t) != nil || isA[*List](s) {
		in.active = append(in.active, g)
		defer func() { in.active = in.active[:len(in.active)-1] }()
	}
	return in.constrainForms(s, t)
}

func (in *Inference) fits(s, t Type) bool {
	if in.subtyping {
		return in.u.Subtype(s, t)
	}
	return in.u.Accepts(s, t)
}

func (in *Inference) visible(x *unknown, t Type, up bool) Type {
	if len(in.hidden) == 0 {
		return t
	}
	return in.u.eliminate(t, dropVars(in.hidden, x.element), up)
}

// raise makes t a lower bound of x.
func (in *Inference) raise(x *unknown, t Type) bool {
	u := in.u
	if t = in.visible(x, t, true); !in.fits(t, x.upper) {
		return false
	}
	switch {
	case in.growing:
		x.lower = u.Meet(u.WidenStep(x.lower, t), x.upper)
	case u.isLarge(x.lower):
		if !u.sub(t, x.lower) {
			x.pending = &bounds{t, x.pending}
		}
	default:
		x.lower = u.Join(x.lower, t)
	}
	return true
}

// lowerTo makes t an upper bound of x.
func (in *Inference) lowerTo(x *unknown, t Type) bool {
	in.gather()
	if t = in.visible(x, t, false); !in.fits(x.lower, t) {
		return false
	}
	x.upper = in.u.Meet(x.upper, t)
	return true
}

// flood gives every unknown in t the lower bound with, which is Error or ?.
func (in *Inference) flood(t, with Type) bool {
	for _, v := range t.info().free {
		if x := in.find(v); x != nil && !v.Dotted && (v.Sort != LabelSort || with == in.u.Error) {
			x.lower = in.u.Join(x.lower, with)
		} else if x != nil && with == in.u.Unknown && in.shapes[v] == nil {
			in.shape(v, in.u.ListOf(with))
			in.flood(in.shapes[v], with)
		}
	}
	return true
}

func (in *Inference) constrainForms(s, t Type) bool {
	u := in.u
	if a, ok := s.(*Named); ok {
		if b, ok := t.(*Named); ok && a.Alias == b.Alias &&
			in.attempt(func() bool { return relateArgs(a.Args, b.Args, u.aliasVariance(a.Alias), in.constrain) }) {
			return true
		}
	}
	x, y := u.Unfold(s), u.Unfold(t)
	if in.find(x) != nil || in.find(y) != nil || isA[*Dotted](x) && x != s || isA[*Dotted](y) && y != t {
		return in.constrain(pick(in.find(y) != nil, s, x), pick(in.find(x) != nil, t, y))
	}
	if union, ok := x.(*Union); ok && !in.takesWhole(s, y) {
		return all(union.Members, func(m Type) bool { return in.constrain(m, t) })
	}
	if !in.subtyping && !in.mentions(s) && u.isVague(x) {
		return in.flood(t, u.Unknown)
	}
	switch y := y.(type) {
	case *Intersection:
		return all(y.Members, func(m Type) bool { return in.constrain(s, m) })
	case *Poly:
		vars, body := u.Open(y)
		return in.hiding(vars, s, body)
	case *Negation:
		if in.mentions(y) {
			return in.constrain(y.Of, u.Negation(s))
		}
	}
	if in.mentions(s) {
		return in.attempt(func() bool { return in.constrainOpen(x, t, y) }) || in.pin(s, t)
	}
	return in.attempt(func() bool { return in.constrainClosed(s, x, y) }) ||
		in.fits(s, u.Demote(t, in.vars()...))
}

// takesWhole reports whether the union s is better matched against t all at once, which keeps its alias or saves time.
func (in *Inference) takesWhole(s, t Type) bool {
	if isA[*Pair](t) && in.u.isLargeUnion(s) && !in.mentions(s) {
		return true
	}
	union, ok := t.(*Union)
	return ok && !in.mentions(s) && all(union.Members, func(m Type) bool { return !in.mentions(m) || in.find(m) != nil })
}

func (in *Inference) hiding(vars []*Var, s, t Type) bool {
	outer := in.hidden
	in.hidden = slices.Concat(outer, vars)
	defer func() { in.hidden = outer }()
	return in.constrain(s, t)
}

// pin is the last resort for an s with unknowns: if their lower bounds make it fit, it fixes them there.
func (in *Inference) pin(s, t Type) bool {
	if in.fits(in.u.Promote(s, in.vars()...), t) {
		return true
	}
	in.gather()
	lowers := Subst{}
	for _, v := range s.info().free {
		if x := in.find(v); x != nil {
			if v.Dotted {
				return false
			}
			lowers[v] = x.lower
		}
	}
	if !in.fits(in.u.Substitute(s, lowers), t) {
		return false
	}
	for v, lower := range lowers {
		in.find(v).upper = lower
	}
	return true
}

// constrainClosed handles an s without unknowns, which unfolds to x, and a t with some.
func (in *Inference) constrainClosed(s, x, t Type) bool {
	u := in.u
	switch t := t.(type) {
	case *Union:
		return in.constrainToUnion(s, t)
	case *Pair:
		if p, ok := x.(*Pair); ok {
			return in.constrain(p.Car, t.Car) && in.constrain(p.Cdr, t.Cdr)
		}
		return u.sub(s, u.Pair(u.Any, u.Any)) &&
			in.constrain(u.project(s, Step{Kind: Car}), t.Car) && in.constrain(u.project(s, Step{Kind: Cdr}), t.Cdr)
	case *List:
		if l, ok := x.(*List); ok {
			return in.constrain(l.Elem, t.Elem)
		}
		return in.fits(s, u.ListOf(u.Any)) && in.constrain(u.ListElem(s), t.Elem)
	case *Sequence:
		return in.constrainSequence(s, t)
	case *Record, *Variant:
		return in.constrainToRow(s, t)
	case *Having:
		return u.sub(s, u.Lift(u.Any, t.Step)) && in.constrain(u.project(s, t.Step), t.Type)
	case *Func:
		return all(t.Arrows, func(want *Arrow) bool { return in.constrainProcedure(s, want) })
	}
	switch x := x.(type) {
	case *Intersection:
		return slices.ContainsFunc(x.Members, func(m Type) bool { return in.Constrain(m, t) })
	case *Opaque, *Poly:
		return in.constrain(u.upperBound(x), t)
	}
	return in.constrainAtoms(x, t)
}

// constrainToUnion gives each member of t the part of s that has its shape, and a bare unknown what is left.
func (in *Inference) constrainToUnion(s Type, t *Union) bool {
	u := in.u
	var bare, shaped []Type
	for _, m := range t.Members {
		switch {
		case !in.mentions(m):
			s = u.Subtract(s, m)
		case in.find(m) != nil:
			bare = append(bare, m)
		default:
			shaped = append(shaped, m)
		}
	}
	if slices.ContainsFunc(shaped, func(m Type) bool { return in.Constrain(s, m) }) {
		return true
	}
	for _, m := range shaped {
		shape := u.Promote(m, in.vars()...)
		if u.Overlap(s, shape) && !u.cutsAcross(s) && in.Constrain(u.Meet(s, shape), m) {
			s = u.Subtract(s, shape)
		}
	}
	return u.empty(s) || slices.ContainsFunc(bare, func(m Type) bool { return in.Constrain(s, m) })
}

// constrainOpen handles an unfolded s with unknowns, and a t without, which unfolds to y.
func (in *Inference) constrainOpen(s, t, y Type) bool {
	u := in.u
	switch s := s.(type) {
	case *Negation:
		return in.constrain(u.Negation(t), s.Of)
	case *Intersection:
		// a ∧ b <: t exactly when a <: t ∨ ¬b.
		closed := u.Intersection(slices.DeleteFunc(slices.Clone(s.Members), in.mentions)...)
		return slices.ContainsFunc(s.Members, func(m Type) bool {
			return in.mentions(m) && in.Constrain(m, pick(in.find(m) != nil, u.Union(t, u.Negation(closed)), t))
		})
	case *Poly:
		return in.constrain(in.open(s, true), t)
	}
	if isA[*Variant](s) || isA[*Record](s) && !isA[*Union](y) {
		return in.constrainFromRow(s, y)
	}
	switch y := y.(type) {
	case *Union:
		if slices.ContainsFunc(y.Members, func(m Type) bool { return in.Constrain(s, m) }) {
			return true
		}
	case *Sequence:
		return in.constrainSequence(s, y)
	case *Func:
		return all(y.Arrows, func(want *Arrow) bool { return in.constrainToArrow(s, want) })
	}
	switch s := s.(type) {
	case *Pair:
		car, cdr, ok := asPair(t, y)
		return ok && in.constrain(s.Car, car) && in.constrain(s.Cdr, cdr)
	case *List:
		if l, ok := y.(*List); ok {
			return in.constrain(s.Elem, l.Elem)
		}
		return in.fits(u.Null, t) && in.constrain(u.Pair(s.Elem, s), t)
	case *Dotted:
		if l, ok := y.(*List); ok {
			return in.constrain(s.Pattern, l.Elem)
		}
	}
	return in.constrainAtoms(s, y)
}

func (in *Inference) constrainSequence(s Type, t *Sequence) bool {
	element, ok := in.u.sequenceElement(s)
	return ok && in.u.relateResults(element, in.u.yields(t), in.constrain)
}

// constrainAtoms relates two types with the same constructor, part by part.
func (in *Inference) constrainAtoms(s, t Type) bool {
	switch t := t.(type) {
	case *Instance:
		class := classOfAtom(s)
		return class != nil && class.Extends(t.Class) && (t.Args == nil || in.u.instanceOf(s, t, in.constrain))
	case *Having:
		h, ok := s.(*Having)
		return ok && h.Step == t.Step && in.constrain(h.Type, t.Type)
	case *Tuple:
		return isA[*Tuple](s) && in.u.tupleOf(s, t, in.constrain)
	case *Parameter:
		p, ok := s.(*Parameter)
		return ok && in.constrain(t.In, p.In) && in.constrain(p.Out, t.Out)
	case *Dotted:
		d, ok := s.(*Dotted)
		return ok && d.Var == t.Var && in.hiding([]*Var{d.Var}, d.Pattern, t.Pattern)
	}
	return false
}
