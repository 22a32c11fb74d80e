package types

import "slices"

func (u *Universe) emptyNormal(n normal) bool { return all(n.lines, u.emptyLine) }

// emptyLine replaces each atom by a bound: one that is present by what it lies
// within, and one that is absent by what lies within it.
func (u *Universe) emptyLine(l line) bool {
	if len(l.pos)+len(l.neg) == 0 {
		return u.emptyKinds(l.byKind)
	}
	rest := normal{[]line{{byKind: l.byKind}}}
	for _, p := range l.pos {
		if slices.ContainsFunc(l.neg, func(n Type) bool { return u.atomWithin(p, n) }) {
			return true
		}
		rest = u.intersect(rest, u.normalOf(u.upperBound(p)))
	}
	for _, n := range l.neg {
		switch n := n.(type) {
		case *Sequence:
			rest = u.difference(rest, u.withinSequence(n))
		case *Poly:
			_, body := u.Open(n)
			rest = u.difference(rest, u.normalOf(body))
		case *Record:
			if slices.ContainsFunc(l.pos, func(p Type) bool { return u.frames(p, n) }) {
				rest = u.difference(rest, u.normalOf(u.Record(u.namedPart(n.Row))))
			}
		}
	}
	// A bound may bring atoms of its own, which must meet the absent ones too.
	return all(rest.lines, func(r line) bool {
		if len(r.pos) == 0 {
			return u.emptyLine(r)
		}
		atoms, ok := r.and(clause{neg: slices.DeleteFunc(slices.Clone(l.neg), isA[*Poly])})
		return !ok || shares(l.pos, r.neg) || u.emptyLine(line{atoms, r.byKind})
	})
}

func isA[T Type](t Type) bool {
	_, ok := t.(T)
	return ok
}

// upperBound returns a type that includes the atom t and does not have it as an atom.
func (u *Universe) upperBound(t Type) Type {
	switch t := t.(type) {
	case *Opaque:
		return t.Bound
	case *Dotted:
		return u.ListOf(u.dottedElem(t))
	case *Sequence:
		return u.aroundSequence(t)
	case *Record:
		return u.Record(u.namedPart(t.Row))
	case *Variant:
		return u.Variant(u.namedPart(t.Row))
	case *Var:
		if t.Sort == LabelSort {
			return u.without(u.Symbol, u.Union(slices.DeleteFunc(slices.Clone(t.lacks), isA[*Var])...))
		}
	case *Poly:
		if slices.ContainsFunc(t.Vars, func(v *Var) bool { return v.Sort > TypeSort }) {
			break
		}
		// Every instance includes it, so take the one that is likely to be least.
		return u.Substitute(t.Body, Bind(t.Vars, mapped(t.Vars, func(v *Var) Type {
			if v.Dotted {
				return u.Null
			}
			return pick(u.VarianceIn(t.Body, v) == Covariant, u.Nothing, u.Any)
		})))
	}
	return u.Any
}

// atomWithin compares two atoms that cut across kinds.
func (u *Universe) atomWithin(p, n Type) bool {
	switch p := p.(type) {
	case *Dotted:
		n, ok := n.(*Dotted)
		return ok && p.Var == n.Var && u.sub(p.Pattern, n.Pattern)
	case *Sequence:
		n, ok := n.(*Sequence)
		return ok && u.relateResults(u.yields(p), u.yields(n), u.sub)
	case *Variant:
		n, ok := n.(*Variant)
		return ok && u.restWithin(p.Rest, n.Rest, u.sub)
	case *Poly:
		if n, ok := n.(*Poly); ok {
			_, body := u.Open(n)
			return u.instanceWithin(p, body)
		}
	}
	return false
}

func (u *Universe) emptyKinds(k byKind) bool {
	return k.scalars.IsEmpty() &&
		all(k.clauses[objectKind], u.emptyObjects) &&
		all(k.clauses[procedureKind], u.emptyProcedures) &&
		all(k.clauses[recordKind], u.emptyRecords) &&
		all(k.clauses[variantKind], u.emptyVariants) &&
		all(k.clauses[pairKind], u.emptyPairs)
}

func (u *Universe) emptyPairs(c clause) bool {
	car, cdr := u.Any, u.Any
	for _, p := range c.pos {
		car, cdr = u.both(car, p.(*Pair).Car), u.both(cdr, p.(*Pair).Cdr)
	}
	return u.empty(car) || u.empty(cdr) || u.covered(car, cdr, c.neg)
}

// covered reports whether the pairs of neg include car × cdr, which is not empty. It uses
//
//	(a × d) ∖ (a′ × d′) = (a ∖ a′) × d  ∨  (a ∧ a′) × (d ∖ d′)
func (u *Universe) covered(car, cdr Type, neg []Type) bool {
	for i, atom := range neg {
		n := atom.(*Pair)
		if !u.spend(1) {
			return false
		}
		if u.disjoint(car, n.Car) || u.disjoint(cdr, n.Cdr) {
			continue
		}
		// The smaller product comes first: where the cars are tags, no other pair can help it, so failure is quick.
		if !u.sub(cdr, n.Cdr) && !u.covered(u.both(car, n.Car), u.without(cdr, n.Cdr), neg[i+1:]) {
			return false
		}
		if u.sub(car, n.Car) {
			return true
		}
		car = u.without(car, n.Car)
	}
	return false
}

// emptyObjects relies on classes being open: the most derived class of the
// clause has instances of its own, whatever descendants are taken away.
func (u *Universe) emptyObjects(c clause) bool {
	class := mostDerived(c.pos)
	if class == nil {
		return false
	}
	if slices.Contains(pick(class.Applicable, c.neg, c.pos), u.Procedure) {
		return true
	}
	for _, atom := range slices.Concat(c.pos, c.neg) {
		if h, ok := atom.(*Having); ok && h.appliesTo(class) && u.empty(u.selected(c, h.Step, u.both, u.without)) {
			return true
		}
	}
	return u.emptyTuples(c.pos) || slices.ContainsFunc(c.neg, func(n Type) bool { return u.objectsWithin(c, class, n) })
}

func mostDerived(atoms []Type) *Class {
	var class *Class
	for _, atom := range atoms {
		if c := classOfAtom(atom); c != nil && (class == nil || c.Extends(class)) {
			class = c
		}
	}
	return class
}

func (h *Having) appliesTo(c *Class) bool {
	if h.Step.Kind == VectorLength {
		return c.isVector()
	}
	return c.Extends(h.Step.Class)
}

// selected returns the type of a field or of the length of the objects in c, which all have it.
func (u *Universe) selected(c clause, step Step, meet, subtract func(a, b Type) Type) Type {
	t := pick(step.Kind == VectorLength, u.Index, u.Any)
	if step.Kind == Field {
		t = u.fieldType(u.instance(step.Class, nil), step.Index)
	}
	for _, atom := range c.pos {
		switch p := atom.(type) {
		case *Instance:
			if step.Kind == Field && p.Class.Extends(step.Class) {
				t = meet(u.fieldType(p, step.Index), t)
			} else if (step.Kind == Force || step.Kind == Open) && p.Args != nil {
				t = meet(t, p.Args[0])
			}
		case *Tuple:
			t = meet(t, u.Int(len(p.Elems)))
		case *Having:
			if p.Step == step {
				t = meet(t, p.Type)
			}
		}
	}
	for _, atom := range c.neg {
		if n, ok := atom.(*Having); ok && n.Step == step {
			t = subtract(t, n.Type)
		}
	}
	return t
}

// emptyTuples reports whether the tuples among atoms disagree on the length or on an element.
func (u *Universe) emptyTuples(atoms []Type) bool {
	var elems []Type
	seen := false
	for _, atom := range atoms {
		t, ok := atom.(*Tuple)
		switch {
		case !ok:
		case !seen:
			elems, seen = slices.Clone(t.Elems), true
		case len(t.Elems) != len(elems):
			return true
		default:
			for i, elem := range t.Elems {
				elems[i] = u.both(elems[i], elem)
			}
		}
	}
	return slices.ContainsFunc(elems, u.empty)
}

// objectsWithin reports whether the atom n includes the objects of c, which are of class.
func (u *Universe) objectsWithin(c clause, class *Class, n Type) bool {
	switch n := n.(type) {
	case *Instance:
		if !class.Extends(n.Class) {
			return false
		}
		return n.Args == nil || u.instanceOf(u.instance(class, nil), n, u.sub) ||
			slices.ContainsFunc(c.pos, func(p Type) bool { return u.instanceOf(p, n, u.sub) }) || u.fieldsWithin(c, n)
	case *Tuple:
		if class != n.Class {
			return false
		}
		exact := u.sub(u.selected(c, Step{Kind: VectorLength}, u.both, u.without), u.Int(len(n.Elems)))
		return exact && (len(n.Elems) == 0 || slices.ContainsFunc(c.pos, func(p Type) bool { return u.tupleOf(p, n, u.sub) }))
	case *Sequence:
		return slices.ContainsFunc(c.pos, func(p Type) bool {
			elems, ok := u.objectElems(p)
			return ok && u.relateResults(Returns(elems...), u.yields(n), u.sub)
		})
	}
	return false
}

// instanceOf relates the arguments of the atom p to those of n, by their variance.
func (u *Universe) instanceOf(p Type, n *Instance, sub func(s, t Type) bool) bool {
	variances := u.ClassVariance(n.Class)
	switch p := p.(type) {
	case *Instance:
		if p.Class.Extends(n.Class) {
			args, ok := u.arguments(u.Upcast(p, n.Class))
			return ok && relateArgs(args, n.Args, variances, sub)
		}
	case *Having:
		return p.Step.Kind == Field && u.instanceOf(u.instance(p.Step.Class, nil), n, sub)
	case *Tuple:
		return p.Class == n.Class && all(p.Elems, func(elem Type) bool { return variances[0].relates(elem, n.Args[0], sub) })
	}
	return false
}

// tupleOf relates the elements of the atom p to those of n, given that the lengths agree.
func (u *Universe) tupleOf(p Type, n *Tuple, sub func(s, t Type) bool) bool {
	relates := func(a, b Type) bool { return n.Class.variance[0].relates(a, b, sub) }
	switch p := p.(type) {
	case *Instance:
		args, ok := u.arguments(p)
		return ok && p.Class == n.Class && all(n.Elems, func(elem Type) bool { return relates(args[0], elem) })
	case *Tuple:
		return p.Class == n.Class && pairwise(p.Elems, n.Elems, relates)
	}
	return false
}

// fieldsWithin lets tests on the fields of a struct narrow its type arguments.
func (u *Universe) fieldsWithin(c clause, n *Instance) bool {
	if !n.Class.Struct || !slices.ContainsFunc(slices.Concat(c.pos, c.neg), isA[*Having]) {
		return false
	}
	for i, f := range n.Class.Fields {
		if Mentions(f.Type, n.Class.Params...) &&
			(f.Mutable || !u.sub(u.selected(c, FieldStep(n.Class, i), u.both, u.without), u.fieldType(n, i))) {
			return false
		}
	}
	return true
}

// emptyProcedures uses the fact that an intersection of arrows lies within a
// union of arrows only if it lies within one of them.
func (u *Universe) emptyProcedures(c clause) bool {
	return slices.ContainsFunc(c.neg, func(n Type) bool { return u.implements(c.pos, n) })
}
