package types

import "slices"

// Subtyping is decided in three steps: by identity, by rules that follow the
// written forms, and last by asking whether s ∧ ¬t is empty.
//
// A goal that is met again while it is being proved is assumed to hold, which
// is right because every cycle passes through a constructor. If it then fails,
// whatever was proved since it was assumed is forgotten. A failure never rests
// on an assumption, so it is always kept.
//
// Data may be cyclic, so a recursive type is not empty just for having no finite
// value. That goal alone is assumed to fail, which can only make a proof harder.

// Subtype reports whether every value of s is in t. Error fits both ways.
func (u *Universe) Subtype(s, t Type) bool {
	return s == t || HasError(s) || HasError(t) || u.sub(s, t)
}

// Equivalent reports whether s and t hold the same values.
func (u *Universe) Equivalent(s, t Type) bool { return u.Subtype(s, t) && u.Subtype(t, s) }

// Empty reports whether t holds no value.
func (u *Universe) Empty(t Type) bool { return !HasError(t) && u.empty(t) }

// Overlap reports whether some value may be in both s and t.
func (u *Universe) Overlap(s, t Type) bool { return HasError(s) || HasError(t) || !u.disjoint(s, t) }

func (u *Universe) empty(t Type) bool { return u.sub(t, u.Nothing) }

func (u *Universe) disjoint(s, t Type) bool {
	if a, ok := s.(*Basic); ok {
		if b, ok := t.(*Basic); ok {
			return a.disjoint(b.Scalars)
		}
	}
	if u.isLargeUnion(s) {
		return all(u.Unfold(s).(*Union).Members, func(m Type) bool { return u.disjoint(m, t) })
	}
	return plainlyDisjoint(s, t, 4) || u.empty(u.both(s, t))
}

// A goal is the claim that the type with the first id is a subtype of that with the second.
type goal [2]int

type inclusions struct {
	known map[goal]bool
	trail []goal // assumed or proved since the outermost goal began
	depth int
}

// settled reports whether what has just been computed may be kept: it rests on no assumption, and was not cut short.
func (u *Universe) settled() bool { return u.inclusions.depth == 0 && !u.Exhausted() }

func (u *Universe) sub(s, t Type) bool {
	if holds, sure := u.subAtAGlance(s, t); sure {
		return holds
	}
	memo, g := &u.inclusions, goal{s.info().id, t.info().id}
	if holds, ok := memo.known[g]; ok {
		return holds
	}
	if memo.depth > maxDepth {
		u.spend(budget + 1)
	}
	if !u.spend(1) {
		return false
	}
	mark := len(memo.trail)
	memo.known[g], memo.trail = t != u.Nothing || !u.mayBeCyclic(s), append(memo.trail, g)
	memo.depth++
	holds := u.subByForm(s, t) && !u.Exhausted()
	memo.depth--
	if memo.known[g] = holds; !holds {
		for _, unproved := range memo.trail[mark:] {
			delete(memo.known, unproved)
		}
		if !u.Exhausted() {
			memo.known[g] = false
		}
	}
	if !holds || memo.depth == 0 {
		memo.trail = memo.trail[:mark]
	}
	return holds
}

// subAtAGlance settles the goals that are cheaper to decide than to look up.
func (u *Universe) subAtAGlance(s, t Type) (holds, sure bool) {
	if s == t || s == u.Nothing || t == u.Any {
		return true, true
	}
	switch s := s.(type) {
	case *Basic:
		switch t := t.(type) {
		case *Basic:
			return s.Within(t.Scalars), true
		case *Pair, *Instance, *Func:
			return false, true
		}
	case *Instance:
		switch t := t.(type) {
		case *Instance:
			if extends := s.Class.Extends(t.Class); !extends || t.Args == nil {
				return extends, true
			}
		case *Basic, *Pair, *List, *Func:
			return false, true
		}
	}
	if union, ok := t.(*Union); ok && union.has(s) {
		return true, true
	}
	if n, ok := t.(*Negation); ok && (isA[*Basic](s) || isA[*Instance](s)) && (isA[*Basic](n.Of) || isA[*Instance](n.Of)) {
		return plainlyDisjoint(s, n.Of, 1), true
	}
	return false, false
}

// subByForm tries the rules that need no normal form. Each recurs on smaller
// types only, so an assumption is never used before a constructor is passed.
func (u *Universe) subByForm(s, t Type) bool {
	if isA[*List](u.Unfold(t)) && u.isCircular(s) {
		return u.empty(s)
	}
	if a, ok := s.(*Named); ok {
		if b, ok := t.(*Named); ok && a.Alias == b.Alias && relateArgs(a.Args, b.Args, u.aliasVariance(a.Alias), u.sub) {
			return true
		}
	}
	s, t = u.Unfold(s), u.Unfold(t)
	if holds, sure := u.subAtAGlance(s, t); sure {
		return holds
	}
	if union, ok := s.(*Union); ok {
		return all(union.Members, func(m Type) bool { return u.sub(m, t) })
	}
	if variant, ok := s.(*Variant); ok && variant.Rest == nil && t == u.Nothing {
		return all(variant.Fields, func(f Labelled) bool { return u.empty(f.Type) })
	}
	switch t := t.(type) {
	case *Intersection:
		return all(t.Members, func(m Type) bool { return u.sub(s, m) })
	case *Pair:
		if s, ok := s.(*Pair); ok {
			return u.sub(s.Car, t.Car) && u.sub(s.Cdr, t.Cdr) || u.empty(s)
		}
	case *Record:
		if s, ok := s.(*Record); ok {
			if u.recordWithin(s.Row, t.Row, func(_, s, t Type) bool { return u.sub(s, t) }) {
				return true
			} else if s.concrete() && t.concrete() {
				return u.empty(s)
			}
		}
	case *List:
		switch s := s.(type) {
		case *Pair:
			return u.sub(s.Car, t.Elem) && u.sub(s.Cdr, t) || u.empty(s)
		case *List:
			return u.sub(s.Elem, t.Elem)
		}
	}
	if p, ok := s.(*Poly); ok && !u.isFunction(p) && u.instanceWithin(p, t) {
		return true
	}
	return u.emptyNormal(u.difference(u.normalOf(s), u.normalOf(t)))
}

// mayBeCyclic reports whether t is a recursive type, or an intersection of such. A List has only finite values.
func (u *Universe) mayBeCyclic(t Type) bool {
	if both, ok := t.(*Intersection); ok {
		return all(both.Members, u.mayBeCyclic)
	}
	return u.unfoldOnce(t) != nil && !isA[*List](u.Unfold(t))
}

// isCircular reports whether t is a recursive type whose cdrs go round for ever.
func (u *Universe) isCircular(t Type) bool {
	if u.unfoldOnce(t) == nil {
		return false
	}
	pair, ok := u.Unfold(t).(*Pair)
	var met []*Pair
	for ; ok && !slices.Contains(met, pair); pair, ok = u.Unfold(pair.Cdr).(*Pair) {
		met = append(met, pair)
	}
	return ok
}

// both returns s ∧ t in a canonical form. Goals are built only by this and
// without, from the parts of finitely many types, so there are finitely many.
func (u *Universe) both(s, t Type) Type {
	members := flatten([]Type{s, t}, func(t *Intersection) []Type { return t.Members })
	// Sets of scalars are combined at once, or a long run of them would be combined again at each step.
	var kept, dropped []Scalars
	others := slices.DeleteFunc(slices.Clone(members), func(m Type) bool {
		if n, ok := m.(*Negation); ok && isA[*Basic](n.Of) {
			dropped = append(dropped, n.Of.(*Basic).Scalars)
			return true
		}
		if b, ok := m.(*Basic); ok {
			kept = append(kept, b.Scalars)
		}
		return isA[*Basic](m)
	})
	switch {
	case len(kept)+len(dropped) < 2:
	case len(kept) == 0:
		members = append(others, u.Negation(u.Basic(unionOf(dropped))))
	default:
		for _, set := range kept[1:] {
			kept[0] = kept[0].Intersect(set)
		}
		members = append(others, u.Basic(kept[0].Minus(unionOf(dropped))))
	}
	slices.SortFunc(members, byID)
	return u.Intersection(members...)
}

// without returns s ∧ ¬t in a canonical form.
func (u *Universe) without(s, t Type) Type {
	if s == t {
		return u.Nothing
	}
	return u.both(s, u.negation(t, true))
}
