package tables

import (
	"slices"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/table"
	"github.com/tscheme/tscheme/vm/value"
)

// As in Racket, a list serves as a set too.
const (
	racketSet = "racket/set"
	anySet    = "(U (Setof e) (Mutable-Setof e) (Listof e))"
	otherSet  = "(U (Setof o) (Mutable-Setof o) (Listof o))"
	testsSet  = "(All (e) (-> " + anySet + " Boolean))"
	testsSets = "(All (e o) (-> " + anySet + " " + otherSet + " Boolean))"
	grows     = "(All (e) (case-> (-> (Setof e) (U (Setof e) (Mutable-Setof e)) * (Setof e)) (-> (Listof e) (Listof e) * (Listof e))))"
	shrinks   = "(All (e o) (case-> (-> (Setof e) (U (Setof o) (Mutable-Setof o)) * (Setof e)) (-> (Listof e) (Listof o) * (Listof e))))"
	keepsKind = "(All (e) (case-> (-> (Setof e) (Setof e)) (-> (Listof e) (Listof e))))"
	copiesSet = "(All (e) (case-> (-> (Setof e) (Setof e)) (-> (Mutable-Setof e) (Mutable-Setof e)) (-> (Listof e) (Listof e))))"

	growsInPlace   = "(All (e) (-> (Mutable-Setof e) (U (Setof e) (Mutable-Setof e)) * Void))"
	shrinksInPlace = "(All (e o) (-> (Mutable-Setof e) (U (Setof o) (Mutable-Setof o)) * Void))"
)

var sets = []prim.Decl{
	{Name: "set?", In: racketSet, Type: "(-> Any Boolean : (Setof Any))", Args: 1,
		Doc: "Tests whether a value is an immutable set.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			s, ok := value.Unwrap[*table.Set](a[0])
			return value.Bool(ok && !s.IsMutable())
		}},
	{Name: "set-mutable?", In: racketSet, Type: "(-> Any Boolean)", Args: 1,
		Doc: "Tests whether a value is a mutable set that was not made as a weak one.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			s, ok := value.Unwrap[*table.Set](a[0])
			return value.Bool(ok && s.IsMutable() && !isWeak(s.Members))
		}},
	{Name: "set-weak?", In: racketSet, Type: "(-> Any Boolean)", Args: 1,
		Doc: "Tests whether a value is a set that was made as a weak one.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			s, ok := value.Unwrap[*table.Set](a[0])
			return value.Bool(ok && isWeak(s.Members))
		}},
	{Name: "generic-set?", In: racketSet, Type: "(-> Any Boolean)", Args: 1,
		Doc: "Tests whether a value is a set of any kind, or a list.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			_, ok := value.Unwrap[*table.Set](a[0])
			_, isList := value.ListLength(a[0])
			return value.Bool(ok || isList)
		}},
	{Name: "set-equal?", In: racketSet, Type: testsSet, Args: 1,
		Doc: "Tests whether a set compares members by equal?.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return comparesBy(setArg(a, 0).Members, table.Equal) }},
	{Name: "set-eqv?", In: racketSet, Type: testsSet, Args: 1,
		Doc: "Tests whether a set compares members by eqv?.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return comparesBy(setArg(a, 0).Members, table.Eqv) }},
	{Name: "set-eq?", In: racketSet, Type: testsSet, Args: 1,
		Doc: "Tests whether a set compares members by eq?.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return comparesBy(setArg(a, 0).Members, table.Eq) }},
	{Name: "set-count", In: racketSet, Type: "(All (e) (-> " + anySet + " Index))", Args: 1,
		Doc: "Returns the number of members of a set.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Int(setArg(a, 0).Members.Len()) }},
	{Name: "set-empty?", In: racketSet, Type: testsSet, Args: 1,
		Doc: "Tests whether a set has no members.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(setArg(a, 0).Members.Len() == 0) }},
	{Name: "set-member?", In: racketSet, Type: "(All (e) (-> " + anySet + " Any Boolean))", Args: 2,
		Doc: "Tests whether a value is in a set.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(isMember(a)) }},
	{Name: "set->list", In: racketSet, Type: "(All (e) (-> " + anySet + " (Listof e)))", Args: 1,
		Doc: "Lists the members of a set.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return list(setArg(a, 0).Members.All(), keyOf) }},
	{Name: "set-first", In: racketSet, Type: "(All (e) (-> " + anySet + " e))", Args: 1,
		Doc: "Returns the first member of a set, in the order of set->list.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return first(setArg(a, 0)) }},
	{Name: "set-rest", In: racketSet, Type: keepsKind, Args: 1,
		Doc: "Returns a set without its first member.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return derive(a, func(s *table.Set) { s.Remove(nil, first(s)) })
		}},
	{Name: "set-add", In: racketSet, Args: 2,
		Type: "(All (e) (case-> (-> (Setof e) e (Setof e)) (-> (Listof e) e (Listof e))))",
		Doc:  "Returns a set with one more member.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			if isList(a[0]) && !isMember(a) {
				return value.Cons(a[1], a[0])
			}
			return derive(a, func(s *table.Set) { s.Add(nil, a[1]) })
		}},
	{Name: "set-remove", In: racketSet, Args: 2,
		Type: "(All (e) (case-> (-> (Setof e) Any (Setof e)) (-> (Listof e) Any (Listof e))))",
		Doc:  "Returns a set without a member.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return derive(a, func(s *table.Set) { s.Remove(nil, a[1]) })
		}},
	{Name: "set-clear", In: racketSet, Type: keepsKind, Args: 1,
		Doc: "Returns an empty set like an immutable one.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return derive(a, func(s *table.Set) { s.Members = table.NewPersistent(s.Members.Equivalence()) })
		}},
	{Name: "set-copy-clear", In: racketSet, Type: copiesSet, Args: 1,
		Doc: "Returns an empty set of the same kind as another.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			if s := setArg(a, 0); !isList(a[0]) {
				return s.Like(m, nil)
			}
			return value.Null
		}},
	{Name: "set-copy", In: racketSet, Type: copiesSet, Args: 1,
		Doc: "Returns a set of the same kind and members as another.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			if s := setArg(a, 0); s.IsMutable() && !isList(a[0]) {
				return value.Wrap(&table.Set{Members: mutableCopy(s.Members)})
			}
			return a[0]
		}},
	{Name: "set-union", In: racketSet, Type: grows, Args: 1, Rest: true,
		Doc: "Returns the set of the members of any of the sets.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return combine(m, a, union) }},
	{Name: "set-intersect", In: racketSet, Type: shrinks, Args: 1, Rest: true,
		Doc: "Returns the set of the members of all the sets.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return combine(m, a, intersect) }},
	{Name: "set-subtract", In: racketSet, Type: shrinks, Args: 1, Rest: true,
		Doc: "Returns the first set without the members of the others.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return combine(m, a, subtract) }},
	{Name: "set-symmetric-difference", In: racketSet, Type: grows, Args: 1, Rest: true,
		Doc: "Returns the set of the members of an odd number of the sets.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return combine(m, a, toggle) }},
	{Name: "set=?", In: racketSet, Type: testsSets, Args: 2,
		Doc: "Tests whether two sets have the same members.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			s, t := twoSets(a)
			return value.Bool(s.Len() == t.Len() && isSubset(s, t))
		}},
	{Name: "subset?", In: racketSet, Type: testsSets, Args: 2,
		Doc: "Tests whether every member of the first set is in the second.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(isSubset(twoSets(a))) }},
	{Name: "proper-subset?", In: racketSet, Type: testsSets, Args: 2,
		Doc: "Tests whether the first set is a subset of the second, and smaller.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			s, t := twoSets(a)
			return value.Bool(s.Len() < t.Len() && isSubset(s, t))
		}},
	{Name: "set-add!", In: racketSet, Type: "(All (e) (-> (Mutable-Setof e) e Void))", Args: 2,
		Doc: "Adds a member to a mutable set.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			mutableSetArg(a).Add(m, a[1])
			return value.Void
		}},
	{Name: "set-remove!", In: racketSet, Type: "(All (e) (-> (Mutable-Setof e) Any Void))", Args: 2,
		Doc: "Removes a member from a mutable set.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			mutableSetArg(a).Remove(m, a[1])
			return value.Void
		}},
	{Name: "set-clear!", In: racketSet, Type: "(All (e) (-> (Mutable-Setof e) Void))", Args: 1,
		Doc: "Removes every member of a mutable set.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			mutableSetArg(a).Members.(*table.Mutable).Clear(m)
			return value.Void
		}},
	{Name: "set-union!", In: racketSet, Type: growsInPlace, Args: 1, Rest: true,
		Doc: "Adds the members of other sets to a mutable set.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return apply(m, mutableSetArg(a), a, union) }},
	{Name: "set-intersect!", In: racketSet, Type: shrinksInPlace, Args: 1, Rest: true,
		Doc: "Keeps in a mutable set only the members of all the other sets.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return apply(m, mutableSetArg(a), a, intersect) }},
	{Name: "set-subtract!", In: racketSet, Type: shrinksInPlace, Args: 1, Rest: true,
		Doc: "Removes the members of other sets from a mutable set.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return apply(m, mutableSetArg(a), a, subtract) }},
	{Name: "set-symmetric-difference!", In: racketSet, Type: growsInPlace, Args: 1, Rest: true,
		Doc: "Leaves in a mutable set the members of an odd number of the sets.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return apply(m, mutableSetArg(a), a, toggle) }},
}

func isList(v value.Value) bool { return v.IsPair() || v.IsNull() }

// setArg returns a set, or a new mutable set of the elements of a list.
func setArg(a vm.Args, i int) *table.Set {
	if !isList(a[i]) {
		return vm.NativeArg[*table.Set](a, i, "a set")
	}
	s := &table.Set{Members: table.NewMutable(table.Equal)}
	for _, v := range a.List(i) {
		s.Add(nil, v)
	}
	return s
}

func mutableSetArg(a vm.Args) *table.Set {
	s, ok := value.Unwrap[*table.Set](a[0])
	if !ok || !s.IsMutable() {
		panic(value.WrongType("a mutable set", a[0]))
	}
	return s
}

func twoSets(a vm.Args) (s, t table.Table) {
	s, t = setArg(a, 0).Members, setArg(a, 1).Members
	needAlike(s, t, a[1])
	return s, t
}

func isMember(a vm.Args) bool {
	if isList(a[0]) {
		return slices.ContainsFunc(a.List(0), func(v value.Value) bool { return value.Equal(v, a[1]) })
	}
	return has(setArg(a, 0).Members, a[1])
}

func first(s *table.Set) value.Value {
	_, member, _, ok := s.Members.Seek(0)
	if !ok {
		value.Throw(value.FaultContract, "the set is empty")
	}
	return member
}

// derive returns what edit makes of a copy of the first argument, an immutable set or a list.
func derive(a vm.Args, edit func(*table.Set)) value.Value {
	s := *setArg(a, 0)
	if isList(a[0]) {
		edit(&s)
		return list(s.Members.All(), keyOf)
	}
	if s.IsMutable() {
		panic(value.WrongType("an immutable set", a[0]))
	}
	edit(&s)
	return value.Wrap(&s)
}

// An operation changes s by the members of another set, which may be s itself.
type operation func(m *vm.Machine, s *table.Set, other table.Table)

func combine(m *vm.Machine, a vm.Args, op operation) value.Value {
	return derive(a, func(s *table.Set) { apply(m, s, a, op) })
}

// apply changes s by each argument after the first.
func apply(m *vm.Machine, s *table.Set, a vm.Args, op operation) value.Value {
	for i := 1; i < len(a); i++ {
		other := setArg(a, i).Members
		needAlike(s.Members, other, a[i])
		op(m, s, other)
	}
	return value.Void
}

func union(m *vm.Machine, s *table.Set, other table.Table) {
	if _, ok := other.(*table.Persistent); ok && !s.IsMutable() && other.Len() > s.Members.Len() {
		s.Members, other = other, s.Members
	}
	for member := range other.All() {
		s.Add(m, member)
	}
}

func intersect(m *vm.Machine, s *table.Set, other table.Table) {
	if large := s.Members; !s.IsMutable() && other.Len() < large.Len()/2 {
		s.Members = table.NewPersistent(large.Equivalence())
		for member := range other.All() {
			if own, ok := large.Key(member); ok {
				s.Add(m, own)
			}
		}
		return
	}
	removeIf(m, s, other, false)
}

func subtract(m *vm.Machine, s *table.Set, other table.Table) {
	if other.Len() > s.Members.Len() {
		removeIf(m, s, other, true)
		return
	}
	for member := range other.All() {
		s.Remove(m, member)
	}
}

// removeIf removes the members of s that are in other, or those that are not.
func removeIf(m *vm.Machine, s *table.Set, other table.Table, inOther bool) {
	for member := range s.Members.All() {
		if has(other, member) == inOther {
			s.Remove(m, member)
		}
	}
}

func toggle(m *vm.Machine, s *table.Set, other table.Table) {
	for member := range other.All() {
		if has(s.Members, member) {
			s.Remove(m, member)
		} else {
			s.Add(m, member)
		}
	}
}
