package types

import "slices"

// Join, Meet and Subtract give the same sets as Union, Intersection and
// Negation would, in forms that a programmer might have written: they keep an
// alias whole where they can, and push the operation inwards where they cannot.

// Join returns the union of ts, without the members that others include.
func (u *Universe) Join(ts ...Type) Type {
	if len(ts) > smallUnion || all(ts, isA[*Basic]) {
		return u.Union(ts...)
	}
	joined := u.Nothing
	for _, t := range ts {
		joined = u.join(joined, t)
	}
	return joined
}

func (u *Universe) join(a, b Type) Type {
	switch {
	case HasError(a) || HasError(b):
		return u.Union(a, b)
	case u.sub(b, a):
		return a
	case u.sub(a, b):
		return b
	}
	beyond := func(t, other Type) []Type {
		members := []Type{t}
		if union, ok := t.(*Union); ok {
			members = slices.Clone(union.Members)
		}
		return slices.DeleteFunc(members, func(m Type) bool { return u.sub(m, other) })
	}
	left := beyond(a, b)
	return u.reunite(u.Union(u.mergeVariants(append(left, beyond(b, u.Union(left...))...))...))
}

// reunite puts together what narrowing took apart: (U Null (Pairof a (Listof a))) is (Listof a).
func (u *Universe) reunite(t Type) Type {
	union, ok := t.(*Union)
	if !ok {
		return t
	}
	for _, m := range union.Members {
		var whole Type
		switch m := m.(type) {
		case *Pair:
			if isA[*List](m.Cdr) {
				whole = m.Cdr
			}
		case *Negation:
			whole = u.Any
		case *Intersection:
			whole = m.Members[0]
		}
		if whole != nil && u.sub(m, whole) && u.sub(whole, t) {
			rest := []Type{whole}
			for _, other := range union.Members {
				if isA[*Basic](other) {
					rest = append(rest, u.Subtract(other, pick(isA[*List](whole), u.Null, u.Nothing)))
				} else if !u.sub(other, whole) {
					rest = append(rest, other)
				}
			}
			return u.Union(rest...)
		}
	}
	return t
}

// Meet returns the values that are in both a and b.
func (u *Universe) Meet(a, b Type) Type {
	switch {
	case a == b || b == u.Any || HasError(a):
		return a
	case a == u.Any || HasError(b):
		return b
	case plainlyDisjoint(a, b, 4):
		return u.Nothing
	case u.sub(a, b):
		return a
	case u.disjoint(a, b):
		return u.Nothing
	case isA[*Having](b) || u.isLargeUnion(a):
		// The one reads badly without the name of its class, and the other is cheaper to narrow than to compare with.
	case u.sub(b, a):
		return b
	}
	return u.simplify(simplification{a, b, false}, u.meetParts)
}

// Subtract returns the values of a that are not in b.
func (u *Universe) Subtract(a, b Type) Type {
	switch {
	case b == u.Nothing || HasError(a) || HasError(b) || u.disjoint(a, b):
		return a
	case IsGradual(b):
		return u.Intersection(u.Subtract(a, u.Least(b)), u.Negation(b))
	case u.sub(a, b):
		return u.Nothing
	}
	return u.simplify(simplification{a, b, true}, u.subtractParts)
}

// A simplification is a ∧ b, or a ∧ ¬b.
type simplification struct {
	a, b    Type
	negated bool
}

// simplify gives the result of inwards, or the plain form if that gives nil or comes back to s.
func (u *Universe) simplify(s simplification, inwards func(a, b Type) Type) Type {
	if t, ok := u.simplified[s]; ok {
		return t
	}
	plain := u.plainForm(s)
	if !u.spend(1) {
		return plain
	}
	u.simplified[s] = plain
	t := inwards(s.a, s.b)
	if t == nil {
		t = plain
	}
	if u.simplified[s] = t; !u.settled() {
		delete(u.simplified, s)
	}
	return t
}

// plainForm puts the negations of an intersection last, as one.
func (u *Universe) plainForm(s simplification) Type {
	var pos, neg []Type
	b := s.b
	if s.negated {
		b = u.Negation(b)
	}
	for _, m := range flatten([]Type{s.a, b}, func(t *Intersection) []Type { return t.Members }) {
		if n, ok := m.(*Negation); ok {
			neg = append(neg, n.Of)
		} else {
			pos = append(pos, m)
		}
	}
	return u.Intersection(append(pos, u.Negation(u.Union(neg...)))...)
}

func (u *Universe) meetParts(a, b Type) Type {
	x, y := u.Unfold(a), u.Unfold(b)
	if list, ok := y.(*List); ok && x != a {
		// The lists of a recursive type are often all the lists of something.
		if lists := u.ListOf(u.Meet(u.ListElem(a), list.Elem)); u.sub(lists, a) {
			return lists
		}
	}
	if union, ok := x.(*Union); ok {
		return u.Union(mapped(union.Members, func(m Type) Type { return u.Meet(m, b) })...)
	}
	if n, ok := y.(*Negation); ok {
		return u.Subtract(a, n.Of)
	}
	if n, ok := x.(*Negation); ok {
		return u.Subtract(b, n.Of)
	}
	switch y := y.(type) {
	case *Union:
		if !u.cutsAcross(x) {
			return u.Union(mapped(y.Members, func(m Type) Type { return u.Meet(a, m) })...)
		}
	case *Intersection:
		for _, m := range y.Members {
			a = u.Meet(a, m)
		}
		return a
	}
	switch x := x.(type) {
	case *Intersection:
		return u.narrowMember(x, func(m Type) Type { return u.Meet(m, b) })
	case *Basic:
		if u.isPlain(y) {
			return u.Basic(x.Intersect(u.Scalars(y)))
		}
	case *Record:
		if y, ok := y.(*Record); ok {
			return u.meetRecords(x, y)
		}
	case *Variant:
		if y, ok := y.(*Variant); ok {
			return u.narrowVariant(x, y, true)
		}
	case *List:
		switch y := y.(type) {
		case *List:
			return u.ListOf(u.Meet(x.Elem, y.Elem))
		case *Basic:
			return u.Null
		}
	}
	if carA, cdrA, ok := asPair(a, x); ok {
		if carB, cdrB, ok := asPair(b, y); ok {
			return u.Pair(u.Meet(carA, carB), u.Meet(cdrA, cdrB))
		}
	}
	return nil
}

func (u *Universe) subtractParts(a, b Type) Type {
	x, y := u.Unfold(a), u.Unfold(b)
	if n, ok := y.(*Negation); ok {
		return u.Meet(a, n.Of)
	}
	if both, ok := y.(*Intersection); ok {
		lacking := slices.DeleteFunc(slices.Clone(both.Members), func(m Type) bool { return u.sub(a, m) })
		if len(lacking) < len(both.Members) {
			return u.Subtract(a, u.Intersection(lacking...))
		}
	}
	switch x := x.(type) {
	case *Union:
		return u.Union(mapped(x.Members, func(m Type) Type { return u.Subtract(m, b) })...)
	case *Instance:
		if h, ok := y.(*Having); ok && h.appliesTo(x.Class) {
			return u.Intersection(a, u.having(h.Step, u.Subtract(u.project(a, h.Step), h.Type)))
		}
	case *Intersection:
		return u.narrowMember(x, func(m Type) Type { return u.Subtract(m, b) })
	case *Record:
		if y, ok := y.(*Record); ok {
			return u.subtractRecords(x, y)
		}
	case *Variant:
		if y, ok := y.(*Variant); ok {
			return u.narrowVariant(x, y, false)
		}
	case *Basic:
		if u.isPlain(y) {
			return u.Basic(x.Minus(u.Scalars(y)))
		}
	case *List:
		if u.sub(u.Null, b) && !isA[*List](y) || u.sub(u.Pair(x.Elem, a), b) {
			return u.Union(u.Subtract(u.Null, b), u.Subtract(u.Pair(x.Elem, a), b))
		}
	case *Pair:
		if car, cdr, ok := asPair(b, y); ok && u.sub(x.Car, car) {
			return u.Pair(x.Car, u.Subtract(x.Cdr, cdr))
		} else if ok && u.sub(x.Cdr, cdr) {
			return u.Pair(u.Subtract(x.Car, car), x.Cdr)
		}
		if union, ok := y.(*Union); ok {
			for _, m := range union.Members {
				a = u.Subtract(a, m)
			}
			return a
		}
	}
	return nil
}

// asPair gives the parts of the pairs in t, if its unfolding is a Pair or a List.
func asPair(t, unfolded Type) (car, cdr Type, ok bool) {
	switch x := unfolded.(type) {
	case *Pair:
		return x.Car, x.Cdr, true
	case *List:
		return x.Elem, t, true
	}
	return nil, nil, false
}

// narrowMember narrows the first member of t that the narrowing simplifies, or gives nil.
func (u *Universe) narrowMember(t *Intersection, narrow func(Type) Type) Type {
	for i, m := range t.Members {
		if isA[*Negation](m) || u.cutsAcross(m) {
			continue
		}
		narrowed := narrow(m)
		if narrowed == m || isA[*Intersection](narrowed) {
			continue
		}
		for _, other := range t.Members[:i] {
			narrowed = u.Meet(other, narrowed)
		}
		for _, other := range t.Members[i+1:] {
			narrowed = u.Meet(narrowed, other)
		}
		return narrowed
	}
	return nil
}

func (u *Universe) isLargeUnion(t Type) bool {
	union, ok := u.Unfold(t).(*Union)
	return ok && len(union.Members) > smallUnion
}

// isLarge reports whether t is a large union, or names many scalars one by one.
func (u *Universe) isLarge(t Type) bool {
	return u.isLargeUnion(t) || slices.ContainsFunc(u.Members(t), func(m Type) bool {
		b, ok := m.(*Basic)
		return ok && len(b.ints)+len(b.exceptions) > smallUnion
	})
}

// cutsAcross reports whether t is an atom that is not confined to one kind.
func (u *Universe) cutsAcross(t Type) bool {
	switch t.(type) {
	case *Var, *Opaque, *Sequence, *Dotted:
		return true
	}
	return t == u.Unknown
}

// isPlain reports whether the kinds of t alone say what it holds.
func (u *Universe) isPlain(t Type) bool {
	return all(u.normalOf(t).lines, func(l line) bool { return len(l.pos)+len(l.neg) == 0 }) && !u.Exhausted()
}

// Members returns the alternatives of t, with aliases opened. Nothing has none.
func (u *Universe) Members(t Type) []Type {
	t = u.Unfold(t)
	union, ok := t.(*Union)
	if !ok {
		return pick(t == u.Nothing, nil, []Type{t})
	}
	var members []Type
	for _, m := range union.Members {
		members = append(members, u.Members(m)...)
	}
	return members
}
