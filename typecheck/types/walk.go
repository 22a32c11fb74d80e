package types

import "iter"

// Parts yields the types written directly inside t, those of latent predicates
// included. It does not open aliases, classes or the bounds of opaque types.
func Parts(t Type) iter.Seq[Type] {
	return func(yield func(Type) bool) {
		more := true
		eachPart(t, func(part Type, _ Variance) { more = more && yield(part) })
	}
}

// eachPart visits the Parts of t, each with the way that t varies with it. For
// the arguments of an alias or class that would take a look inside, so it gives Unused.
func eachPart(t Type, visit func(Type, Variance)) {
	each := func(v Variance, ts ...Type) {
		for _, t := range ts {
			if t != nil {
				visit(t, v)
			}
		}
	}
	switch t := t.(type) {
	case *Pair:
		each(Covariant, t.Car, t.Cdr)
	case *List:
		each(Covariant, t.Elem)
	case *Dotted:
		each(Covariant, t.Pattern)
		each(Unused, t.Var)
	case *Instance:
		each(Unused, t.Args...)
	case *Named:
		each(Unused, t.Args...)
	case *Tuple:
		each(t.Class.variance[0], t.Elems...)
	case *Having:
		each(Covariant, t.Type)
	case *Sequence:
		each(Covariant, t.Elems...)
		each(Covariant, t.Rest)
	case *Parameter:
		each(Contravariant, t.In)
		each(Covariant, t.Out)
	case *Poly:
		each(Covariant, t.Body)
	case *Rec:
		each(Covariant, t.Body)
	case *Union:
		each(Covariant, t.Members...)
	case *Intersection:
		each(Covariant, t.Members...)
	case *Negation:
		each(Contravariant, t.Of)
	case *Record:
		t.eachPart(visit)
	case *Variant:
		t.eachPart(visit)
	case *Mapped:
		each(pick(t.From, Contravariant, Covariant), t.Arg)
		each(Invariant, t.Row)
	case *Func:
		for _, a := range t.Arrows {
			each(Contravariant, a.Params...)
			each(Contravariant, a.Optional...)
			each(Contravariant, a.Rest)
			for _, k := range a.Keywords {
				each(Contravariant, k.Type)
			}
			a.Result.eachType(func(t Type) { visit(t, Covariant) })
		}
	}
}

// eachType visits the types in r.
func (r Result) eachType(visit func(Type)) {
	for _, v := range r.Values {
		visit(v.Type)
		eachFact(v.Then, func(is Is) { visit(is.Type) })
		eachFact(v.Else, func(is Is) { visit(is.Type) })
	}
	if r.Rest != nil {
		visit(r.Rest)
	}
}

func eachFact(p Prop, visit func(Is)) {
	var parts []Prop
	switch p := p.(type) {
	case Is:
		visit(p)
	case And:
		parts = p
	case Or:
		parts = p
	}
	for _, part := range parts {
		eachFact(part, visit)
	}
}

// rebuild returns t with f applied to its parts, which it is given as by
// eachPart. Binders and the variable of a Dotted stay as they are.
func (u *Universe) rebuild(t Type, f func(Type, Variance) Type) Type {
	co := func(t Type) Type { return f(t, Covariant) }
	contra := func(t Type) Type { return f(t, Contravariant) }
	unused := func(t Type) Type { return f(t, Unused) }
	switch t := t.(type) {
	case *Pair:
		return u.Pair(co(t.Car), co(t.Cdr))
	case *List:
		return u.ListOf(co(t.Elem))
	case *Dotted:
		return u.Dotted(co(t.Pattern), t.Var)
	case *Instance:
		return u.Instance(t.Class, mapped(t.Args, unused)...)
	case *Named:
		return u.Named(t.Alias, mapped(t.Args, unused)...)
	case *Tuple:
		return u.Tuple(t.Class, mapped(t.Elems, func(elem Type) Type { return f(elem, t.Class.variance[0]) }))
	case *Having:
		return u.having(t.Step, co(t.Type))
	case *Sequence:
		if t.Rest != nil {
			return u.SequenceWithRest(mapped(t.Elems, co), co(t.Rest))
		}
		if t.Elems != nil {
			return u.Sequence(mapped(t.Elems, co)...)
		}
	case *Parameter:
		return u.Parameter(contra(t.In), co(t.Out))
	case *Poly:
		return u.Poly(t.Vars, co(t.Body))
	case *Rec:
		return u.Rec(t.Var, co(t.Body))
	case *Union:
		return u.Union(mapped(t.Members, co)...)
	case *Intersection:
		return u.Intersection(mapped(t.Members, co)...)
	case *Negation:
		return u.negation(contra(t.Of), t.literal)
	case *Record:
		return u.Record(t.mapParts(f))
	case *Variant:
		return u.Variant(t.mapParts(f))
	case *Mapped:
		if t.From {
			return u.MapRow(true, contra(t.Arg), co(t.Row))
		}
		return u.MapRow(false, co(t.Arg), contra(t.Row))
	case *Func:
		return u.function(mapped(t.Arrows, func(a *Arrow) *Arrow { return a.mapTypes(contra, co) }), t.Rule)
	}
	return t
}

func (a *Arrow) mapTypes(param, result func(Type) Type) *Arrow {
	b := &Arrow{Params: mapped(a.Params, param), Optional: mapped(a.Optional, param), Result: a.Result.mapTypes(result)}
	if a.Rest != nil {
		b.Rest = param(a.Rest)
	}
	b.Keywords = mapped(a.Keywords, func(k Keyword) Keyword { return Keyword{k.Name, param(k.Type), k.Required} })
	return b
}

func (r Result) mapTypes(f func(Type) Type) Result {
	r.Values = mapped(r.Values, func(v Value) Value {
		return Value{f(v.Type), mapProp(v.Then, f), mapProp(v.Else, f), v.Object}
	})
	if r.Rest != nil {
		r.Rest = f(r.Rest)
	}
	return r
}

func mapProp(p Prop, f func(Type) Type) Prop {
	part := func(p Prop) Prop { return mapProp(p, f) }
	switch p := p.(type) {
	case Is:
		return Is{p.Object, f(p.Type)}
	case And:
		return And(mapped(p, part))
	case Or:
		return Or(mapped(p, part))
	}
	return nil
}

func mapped[A, B any](items []A, f func(A) B) []B {
	if len(items) == 0 {
		return nil
	}
	out := make([]B, len(items))
	for i, item := range items {
		out[i] = f(item)
	}
	return out
}

func all[T any](items []T, holds func(T) bool) bool {
	for _, item := range items {
		if !holds(item) {
			return false
		}
	}
	return true
}

// pairwise reports whether as and bs are equally long and related at each place.
func pairwise(as, bs []Type, related func(a, b Type) bool) bool {
	if len(as) != len(bs) {
		return false
	}
	for i, a := range as {
		if !related(a, bs[i]) {
			return false
		}
	}
	return true
}
