package types

import "slices"

// A procedure has an arrow type if every call that the arrow allows is well
// typed and gives what the arrow promises. So subtyping of procedures is application.

// implements reports whether a procedure that has all the types have also has the type want.
func (u *Universe) implements(have []Type, want Type) bool {
	switch want := want.(type) {
	case *Poly:
		_, body := u.Open(want)
		return u.emptyNormal(u.difference(ofKind(procedureKind, have...), u.normalOf(body)))
	case *Parameter:
		return slices.ContainsFunc(have, func(t Type) bool {
			p, ok := t.(*Parameter)
			return ok && u.sub(want.In, p.In) && u.sub(p.Out, want.Out)
		})
	case *Func:
		// Nothing is known of a Rule but that its own primitive obeys it.
		callable := slices.Concat(mapped(have, u.Callable)...)
		return want.Rule == nil && all(want.Arrows, func(a *Arrow) bool { return u.conforms(callable, a) })
	}
	return false
}

// calls returns a Call for each number of optional arguments that a allows.
func (a *Arrow) calls() []Call {
	calls := make([]Call, len(a.Optional)+1)
	for n := range calls {
		calls[n] = Call{Args: slices.Concat(a.Params, a.Optional[:n]), Keywords: a.Keywords, Expected: &a.Result, subtyping: true}
	}
	calls[len(a.Optional)].Rest = a.Rest
	return calls
}

func (u *Universe) conforms(have []Type, want *Arrow) bool {
	return all(want.calls(), func(c Call) bool {
		outcomes, ok := u.outcomes(have, c)
		if u.empty(u.argumentList(c)) {
			// No such call can be made, but the number of arguments is still meant.
			return ok || slices.ContainsFunc(have, func(f Type) bool { return u.mayBeCalled(f, c) })
		}
		return ok && all(outcomes, func(o outcome) bool { return u.delivers(o, want.Result) })
	})
}

func (u *Universe) mayBeCalled(f Type, c Call) bool {
	if p, ok := f.(*Poly); ok {
		return slices.ContainsFunc(u.Callable(p.Body), func(f Type) bool { return u.mayBeCalled(f, c) })
	}
	return slices.ContainsFunc(f.(*Func).Arrows, func(a *Arrow) bool { return a.mayTake(c) })
}

// delivers reports whether o has the types, latent predicates and objects of want.
func (u *Universe) delivers(o outcome, want Result) bool {
	if !u.relateResults(o.result, want, u.sub) && !u.relateResults(u.knowing(o), want, u.sub) {
		return false
	}
	for i, w := range want.Values {
		if w.Then == nil && w.Else == nil && w.Object == nil || u.neverReturns(o.result) {
			continue
		}
		if i >= len(o.result.Values) {
			return false
		}
		v := o.result.Values[i]
		if w.Object != nil && !sameObject(v.Object, w.Object) ||
			!u.implies(o.args, u.when(v, true), w.Then) || !u.implies(o.args, u.when(v, false), w.Else) {
			return false
		}
	}
	return true
}

// knowing returns the result of o, narrowed by what its latent predicates and objects say of o's arguments.
func (u *Universe) knowing(o outcome) Result {
	r := o.result
	r.Values = mapped(r.Values, func(v Value) Value {
		if v.Object != nil {
			v.Type = u.Meet(v.Type, u.Project(o.args, v.Object.path()...))
		}
		if v.Then != nil && u.disjoint(o.args, u.satisfying(v.Then, true)) {
			v.Type = u.Meet(v.Type, u.False)
		}
		if v.Else != nil && u.disjoint(o.args, u.satisfying(v.Else, true)) {
			v.Type = u.Subtract(v.Type, u.False)
		}
		return v
	})
	return r
}

// implies reports whether, of the argument lists args, q holds wherever p does.
func (u *Universe) implies(args Type, p, q Prop) bool {
	return q == nil || sameProp(p, q) || u.sub(u.both(args, u.satisfying(p, true)), u.satisfying(q, false))
}
