package types

import "slices"

// constrainProcedure requires a procedure of type have, which has no unknowns, to be usable as want.
func (in *Inference) constrainProcedure(have Type, want *Arrow) bool {
	fs := in.u.Callable(have)
	if fs == nil {
		return false
	}
	if want = in.shaped(want); in.unshaped(want.Rest) == nil {
		arrows, plain := in.u.arrowsFor(fs, want)
		if len(arrows) == 0 {
			return false
		}
		if len(arrows) == 1 && !slices.ContainsFunc(fs, isA[*Poly]) {
			if !in.constrainDomain(arrows[0], want) {
				return false
			}
			if plain && !want.Result.hasProps() {
				return in.u.relateResults(arrows[0].Result, want.Result, in.constrain)
			}
		}
	}
	in.waiting = append(in.waiting, waiting{have, want, in.hidden})
	return true
}

// arrowsFor returns the arrows of fs that may serve a call of want, and whether
// they say all that there is to know of its result.
func (u *Universe) arrowsFor(fs []Type, want *Arrow) (arrows []*Arrow, plain bool) {
	plain = true
	for _, f := range fs {
		switch f := f.(type) {
		case *Func:
			for _, a := range f.Arrows {
				if slices.ContainsFunc(want.calls(), a.mayTake) {
					arrows = append(arrows, a)
				}
			}
			plain = plain && f.Rule == nil
		case *Poly:
			inner, _ := u.arrowsFor(u.Callable(f.Body), want)
			arrows, plain = append(arrows, inner...), false
		}
	}
	return arrows, plain
}

func (r Result) hasProps() bool {
	return slices.ContainsFunc(r.Values, func(v Value) bool { return v.Then != nil || v.Else != nil })
}

// constrainDomain requires have to take every call that want allows.
func (in *Inference) constrainDomain(have, want *Arrow) bool {
	return all(want.calls(), func(c Call) bool {
		shaped := in.shapeFor(have, len(c.Args), c.Rest)
		return in.u.positionalFit(shaped, c, in.constrain) && in.u.keywordsFit(shaped, c, in.constrain)
	})
}

func (in *Inference) constrainArrows(have, want *Arrow) bool {
	return in.attempt(func() bool {
		return in.constrainDomain(have, want) && in.u.relateResults(have.Result, want.Result, in.constrain)
	})
}

// constrainToArrow requires have, which has unknowns, to be usable as want, which has none.
func (in *Inference) constrainToArrow(have Type, want *Arrow) bool {
	fs := in.u.Callable(have)
	arrows, _ := in.u.arrowsFor(slices.DeleteFunc(fs, isA[*Poly]), want)
	i := slices.IndexFunc(arrows, func(a *Arrow) bool { return in.constrainArrows(a, want) })
	if i < 0 {
		return false
	}
	// What want promises of its argument bounds what have may promise.
	if v, ok := arrows[i].Result.Single(); ok && len(want.Result.Values) == 1 {
		p, okP := v.Then.(Is)
		q, okQ := want.Result.Values[0].Then.(Is)
		if okP && okQ && p.Object.equal(q.Object) {
			in.Constrain(p.Type, q.Type)
		}
	}
	return true
}

// resume applies a waiting procedure to the arguments that it would be given if inference stopped now.
func (in *Inference) resume(w waiting) bool {
	u := in.u
	defer func(outer []*Var) { in.hidden = outer }(in.hidden)
	in.hidden = w.hidden
	fs := u.Callable(w.have)
	if v := in.unshaped(in.shaped(w.want).Rest); v != nil {
		arrows, _ := u.arrowsFor(fs, w.want)
		if len(arrows) == 0 {
			return false
		}
		in.shapeByProcedures(v)
		if len(arrows) == 1 && !slices.ContainsFunc(fs, isA[*Poly]) && !in.constrainDomain(arrows[0], in.shaped(w.want)) {
			return false
		}
	}
	want := in.shaped(w.want)
	guess := u.SubstituteArrow(want, in.solution())
	return all(guess.calls(), func(c Call) bool {
		if u.empty(u.argumentList(c)) {
			return true
		}
		c.subtyping, c.Expected = in.subtyping, in.ceiling(want.Result)
		if outcomes, ok := u.outcomes(fs, c); ok {
			return all(outcomes, func(o outcome) bool { return in.constrainOutcome(o, want.Result) })
		}
		// The guess was too wide. The last arrow is usually the most general, so let it set the bounds.
		arrows, _ := u.arrowsFor(slices.DeleteFunc(slices.Clone(fs), isA[*Poly]), want)
		slices.Reverse(arrows)
		return slices.ContainsFunc(arrows, func(a *Arrow) bool { return in.constrainArrows(a, want) })
	})
}

// shapeByProcedures settles the length of the dotted variable v when nothing says how many
// arguments there are but the procedures that wait for them. The most demanding one decides.
func (in *Inference) shapeByProcedures(v *Var) {
	var fixed []Type
	var rest Type
	found := false
	for _, w := range in.waiting {
		arrows, _ := in.u.arrowsFor(in.u.Callable(w.have), w.want)
		if len(arrows) == 0 || in.unshaped(in.shaped(w.want).Rest) != v {
			continue
		}
		last := arrows[len(arrows)-1]
		params, more := last.Params[min(len(w.want.Params), len(last.Params)):], pick(isA[*List](last.Rest), last.Rest, nil)
		if !found || rest != nil && (more == nil || len(params) > len(fixed)) {
			fixed, rest, found = params, more, true
		}
	}
	in.shape(v, in.u.ListWithTail(fixed, rest))
}

// ceiling returns the greatest result that the present bounds allow r to be.
func (in *Inference) ceiling(r Result) *Result {
	uppers := Subst{}
	for _, x := range in.unknowns {
		if x.upper != in.u.Any {
			uppers[x.v] = x.upper
		}
	}
	r = r.mapTypes(func(t Type) Type { return in.u.Promote(in.u.Substitute(t, uppers), in.vars()...) })
	return &r
}

// constrainOutcome requires o to deliver want. Where want says that a true
// value puts an argument in some type, as the predicate of filter does, that
// type must hold the arguments for which o can be true.
func (in *Inference) constrainOutcome(o outcome, want Result) bool {
	u := in.u
	result := u.knowing(o)
	if o.chosenLate {
		result = u.blur(result)
	}
	if !u.relateResults(result, want, in.constrain) {
		return false
	}
	for i, w := range want.Values[:min(len(want.Values), len(result.Values))] {
		if is, ok := w.Then.(Is); ok && in.mentions(is.Type) {
			if !in.constrain(u.objectWhen(o.args, u.when(result.Values[i], true), is.Object), is.Type) {
				return false
			}
		} else if is, ok := w.Else.(Is); ok && in.mentions(is.Type) {
			if !in.constrain(u.objectWhen(o.args, u.when(result.Values[i], false), is.Object), is.Type) {
				return false
			}
		}
	}
	return true
}

// objectWhen returns the type of o in those of the argument lists args of which p holds.
func (u *Universe) objectWhen(args Type, p Prop, o Object) Type {
	return u.Project(u.Meet(args, u.satisfying(p, true)), o.path()...)
}
