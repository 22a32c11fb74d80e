package types

import "slices"

// Widen returns a supertype of t that suits a mutable place. It forgets what
// was only an accident of the first value: which number, string or symbol it
// was, how long a list, and what tests had ruled out. An alias stays as it is.
func (u *Universe) Widen(t Type) Type {
	if t == u.Null {
		return u.ListOf(u.Any)
	}
	if b, ok := t.(*Basic); ok && b.Kinds()&^Numbers == 0 {
		return u.Basic(roundUp(b.Kinds(), len(b.ints) > 0))
	}
	return u.widenLiterals(t)
}

// widenLiterals keeps sets such as Natural, which inside a larger type are likely to be meant.
func (u *Universe) widenLiterals(t Type) Type {
	return remember(&u.widened, t, func() Type { return u.widenParts(t) })
}

func (u *Universe) widenParts(t Type) Type {
	switch t := t.(type) {
	case *Basic:
		return u.Basic(t.Union(t.literalsRoundedUp()))
	case *Pair:
		fixed, tail := u.peel(t)
		fixed = mapped(fixed, u.widenLiterals)
		list := u.ListOf(fixed[0])
		if tail != nil {
			tail = u.widenLiterals(tail)
		}
		if (tail == nil || tail == list) && all(fixed, func(elem Type) bool { return elem == fixed[0] }) {
			return list
		}
		return u.ListWithTail(fixed, tail)
	case *List:
		return u.ListOf(u.widenLiterals(t.Elem))
	case *Union:
		return u.Join(mapped(t.Members, u.widenLiterals)...)
	case *Record:
		return u.Record(t.mapTypes(u.widenLiterals))
	case *Variant:
		return u.Variant(t.mapTypes(u.widenLiterals))
	case *Negation:
		return u.Any
	case *Having:
		return pick(t.Step.Kind == Field, u.Lift(u.Any, t.Step), u.Base("VectorTop"))
	case *Intersection:
		learnt := func(m Type) bool { return isA[*Negation](m) || isA[*Having](m) }
		if kept := slices.DeleteFunc(slices.Clone(t.Members), learnt); len(kept) > 0 {
			return u.Intersection(mapped(kept, u.widenLiterals)...)
		}
	case *Tuple:
		if t.Class.is(ImmutableVector) {
			return u.Tuple(t.Class, mapped(t.Elems, u.widenLiterals))
		}
	case *Instance:
		return u.mapCovariant(t, func(_ int, arg Type) Type { return u.widenLiterals(arg) })
	case *Func:
		return u.Func(mapped(t.Arrows, func(a *Arrow) *Arrow {
			wide := *a
			wide.Result.Values = mapped(a.Result.Values, func(v Value) Value { return Value{Type: u.widenLiterals(v.Type)} })
			return &wide
		})...)
	}
	return t
}

func (u *Universe) mapCovariant(t *Instance, f func(int, Type) Type) Type {
	args := slices.Clone(t.Args)
	for i, arg := range args {
		if u.ClassVariance(t.Class)[i] == Covariant {
			args[i] = f(i, arg)
		}
	}
	return u.Instance(t.Class, args...)
}

// literalsRoundedUp returns the usual types of the values that s holds one by one.
// Several symbols are an enumeration, and #f beside other values marks an Option.
func (s Scalars) literalsRoundedUp() Scalars {
	kinds := s.Kinds()&^s.kinds | s.kinds&kindTrue
	if len(s.exceptions) > 1 {
		kinds &^= kindSymbol | kindKeyword
	}
	if s.Kinds() == kindFalse && len(s.ints) == 0 {
		kinds |= kindFalse
	}
	if s.kinds&NaN == 0 {
		kinds |= s.kinds & FloatZeros
	}
	few := func(i Interval) bool { return i.Lo != nil && CompareHi(i.Hi, Offset(i.Lo, 64)) < 0 }
	return roundUp(kinds, len(s.ints) > 0 && all(s.ints, few))
}

// roundUp returns the types by which values of these kinds, and integers if asked, are usually known.
func roundUp(kinds Kinds, ints bool) Scalars {
	for _, group := range []Kinds{Ratios, Floats, kindTrue | kindFalse} {
		if kinds&group != 0 {
			kinds |= group
		}
	}
	if kinds&NonReals&^FloatComplex != 0 {
		kinds |= Numbers
	}
	return pick(ints || kinds&Ratios != 0, integers, none).with(kinds)
}

// WidenStep returns a supertype of both old and next, for finding the type of a
// variable that is fed its own value. What has not grown stays; what has, jumps
// to a named type or a list of any length, so that a few steps reach a fixed point.
func (u *Universe) WidenStep(old, next Type) Type { return u.widenStep(old, next, 0) }

// maxWidenDepth bounds how deeply a growing type may nest before it is given up as Any.
const maxWidenDepth = 6

func (u *Universe) widenStep(old, next Type, depth int) Type {
	if HasError(old) || HasError(next) || u.empty(old) || u.sub(next, old) {
		return u.Join(old, next)
	}
	if depth > maxWidenDepth {
		return u.Any
	}
	a, b := u.sortMembers(old), u.sortMembers(next)
	step := func(old, next Type) Type { return u.widenStep(old, next, depth+1) }
	members := []Type{u.Basic(u.widenScalars(a.scalars, b.scalars))}

	switch oldPairs, nextPairs := u.Union(a.pairs...), u.Union(b.pairs...); {
	case u.sub(nextPairs, oldPairs):
		members = append(members, oldPairs)
	case u.isGrowingList(old, oldPairs, nextPairs):
		list := u.ListOf(step(u.ListElem(oldPairs), u.ListElem(nextPairs)))
		if u.sub(u.Union(oldPairs, nextPairs), u.Pair(u.Any, u.Any)) && !u.Overlap(u.Union(old, next), u.Null) {
			list = u.Pair(u.ListElem(list), list)
		}
		members = append(members, list)
	case len(a.pairs) == 0:
		members = append(members, nextPairs)
	default:
		part := func(kind StepKind) Type {
			return step(u.project(oldPairs, Step{Kind: kind}), u.project(nextPairs, Step{Kind: kind}))
		}
		members = append(members, u.Meet(u.Union(oldPairs, nextPairs), u.Null), u.Pair(part(Car), part(Cdr)))
	}

	others := slices.Clone(a.others)
	for _, t := range b.others {
		others = u.widenInto(others, t, step)
	}
	return u.Join(append(members, others...)...)
}

// isGrowingList reports whether the pairs are lists, and not all of one length.
func (u *Universe) isGrowingList(old, oldPairs, nextPairs Type) bool {
	both := u.Union(oldPairs, nextPairs)
	if !u.sub(both, u.ListOf(u.Any)) {
		return false
	}
	_, sameLength := u.Singleton(u.listLength(both))
	return !sameLength || u.Overlap(old, u.Null)
}

// widenInto adds t to members, merging it with one of the same class or labels.
func (u *Universe) widenInto(members []Type, t Type, step func(old, next Type) Type) []Type {
	if next, ok := rowOf(t); ok {
		for i, m := range members {
			if merged := u.widenRow(m, next, step); merged != nil && u.sub(t, merged) {
				members[i] = merged
				return members
			}
		}
	}
	if next, ok := t.(*Instance); ok && next.Args != nil {
		for i, m := range members {
			if old, ok := m.(*Instance); ok && old.Class == next.Class && old.Args != nil {
				merged := u.mapCovariant(old, func(i int, arg Type) Type { return step(arg, next.Args[i]) })
				if u.sub(next, merged) {
					members[i] = merged
					return members
				}
			}
		}
	}
	return append(members, t)
}

// widenRow widens the fields of the record or variant old by those of next; for any other type it gives nil.
func (u *Universe) widenRow(old Type, next Row, step func(old, next Type) Type) Type {
	row, ok := rowOf(old)
	if !ok {
		return nil
	}
	for _, f := range next.present() {
		if have, _ := row.Find(f.Label); have != nil {
			row = row.With(f.Label, step(have, f.Type))
		} else if isA[*Variant](old) && row.Rest == nil {
			row = row.With(f.Label, f.Type)
		}
	}
	return pick(isA[*Record](old), u.Record, u.Variant)(row)
}

type sortedMembers struct {
	scalars       Scalars
	pairs, others []Type
}

func (u *Universe) sortMembers(t Type) sortedMembers {
	var sorted sortedMembers
	members := []Type{t}
	if union, ok := t.(*Union); ok {
		members = union.Members
	}
	for _, m := range members {
		switch x := u.Unfold(m).(type) {
		case *Basic:
			sorted.scalars = sorted.scalars.Union(x.Scalars)
		case *Pair, *List:
			sorted.pairs = append(sorted.pairs, m)
		default:
			sorted.others = append(sorted.others, m)
		}
	}
	return sorted
}

// widenScalars moves an end that has grown to the next end of a named type.
// Symbols stay apart, since a program names only finitely many.
func (u *Universe) widenScalars(old, next Scalars) Scalars {
	joined := old.Union(next)
	grown := next.Minus(old)
	joined = joined.Union(Scalars{kinds: grown.Kinds() & old.Kinds() &^ (kindSymbol | kindKeyword)})
	before, hadInts := old.Hull()
	if !hadInts || len(grown.ints) == 0 {
		return joined
	}
	hull, _ := joined.Hull()
	if CompareLo(hull.Lo, before.Lo) < 0 {
		hull.Lo = nextEnd(hull, []span{positives, naturals, {-1, unbounded}, {MinFixnum, unbounded}}).Lo
	}
	if CompareHi(hull.Hi, before.Hi) > 0 {
		hull.Hi = nextEnd(hull, []span{negatives, upToZero, {-unbounded, 255}, {-unbounded, MaxIndex}, {-unbounded, MaxFixnum}}).Hi
	}
	return joined.Union(NewScalars(0, hull))
}

// nextEnd returns the first of spans that includes i, or all integers.
func nextEnd(i Interval, spans []span) Interval {
	for _, s := range spans {
		if wider := s.interval(); i.Within(wider) {
			return wider
		}
	}
	return Interval{}
}
