package tables

import (
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/stdlib/system"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/table"
	"github.com/tscheme/tscheme/vm/value"
)

const (
	testsTable = "(-> HashTableTop Boolean)"
	hashCode   = "(-> Any Nonnegative-Fixnum)"
)

var hashes = []prim.Decl{
	{Name: "hash?", In: base, Type: "(-> Any Boolean : HashTableTop)", Args: 1,
		Doc: "Tests whether a value is a hash table.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			_, ok := value.Unwrap[table.Table](a[0])
			return value.Bool(ok)
		}},
	{Name: "hash-equal?", In: base, Type: testsTable, Args: 1,
		Doc: "Tests whether a table compares keys by equal?.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return comparesBy(tableArg(a, 0), table.Equal) }},
	{Name: "hash-eqv?", In: base, Type: testsTable, Args: 1,
		Doc: "Tests whether a table compares keys by eqv?.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return comparesBy(tableArg(a, 0), table.Eqv) }},
	{Name: "hash-eq?", In: base, Type: testsTable, Args: 1,
		Doc: "Tests whether a table compares keys by eq?.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return comparesBy(tableArg(a, 0), table.Eq) }},
	{Name: "hash-weak?", In: base, Type: "(-> HashTableTop Boolean : Weak-HashTableTop)", Args: 1,
		Doc: "Tests whether a table was made as a weak one.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(isWeak(tableArg(a, 0))) }},
	{Name: "hash-strong?", In: base, Type: testsTable, Args: 1,
		Doc: "Tests whether a table was not made as a weak one.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(!isWeak(tableArg(a, 0))) }},
	{Name: "hash-count", In: base, Type: "(-> HashTableTop Index)", Args: 1,
		Doc: "Returns the number of entries in a table.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Int(tableArg(a, 0).Len()) }},
	{Name: "hash-empty?", In: base, Type: testsTable, Args: 1,
		Doc: "Tests whether a table has no entries.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(tableArg(a, 0).Len() == 0) }},
	{Name: "hash-has-key?", In: base, Type: "(-> HashTableTop Any Boolean)", Args: 2,
		Doc: "Tests whether a table has an entry for a key.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			_, ok := tableArg(a, 0).Get(a[1])
			return value.Bool(ok)
		}},
	{Name: "hash-ref", In: base, Args: 2, Opt: 1,
		Type: "(All (k v d) (case-> (-> " + anyTable + " k v)" +
			" (-> " + anyTable + " k (∩ d (Not Procedure)) (U v d))" +
			" (-> " + anyTable + " k (-> d) (U v d))" +
			" (->* (HashTableTop Any) ((U (-> Any) (Not Procedure))) Any)))",
		Doc: "Returns the value for a key, or else the default, which is called if it is a procedure.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			if v, ok := tableArg(a, 0).Get(a[1]); ok {
				return v
			}
			return fallBack(m, a[1], a[2:])
		}},
	{Name: "hash-ref-key", In: base, Args: 2, Opt: 1,
		Type: "(All (k v d) (case-> (-> " + anyTable + " k k)" +
			" (-> " + anyTable + " k (∩ d (Not Procedure)) (U k d))" +
			" (-> " + anyTable + " k (-> d) (U k d))))",
		Doc: "Returns the table's own copy of a key, or else the default.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			if key, ok := tableArg(a, 0).Key(a[1]); ok {
				return key
			}
			return fallBack(m, a[1], a[2:])
		}},
	{Name: "%hash-fetch", Args: 5, Opt: 1,
		Type: "(All (k v) (->* (Symbol Boolean Procedure " + anyTable + " k) ((U (-> v) (∩ v (Not Procedure)))) v))",
		Doc:  "Is hash-ref for an update in the given name, of a mutable table or not, by the given procedure.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			defer system.FailAs(a.Symbol(0).Name)
			var t table.Table
			if a.Procedure(2); a[1].IsTrue() {
				t = mutableArg(a, 3)
			} else {
				t = persistentArg(a, 3)
			}
			if v, ok := t.Get(a[4]); ok {
				return v
			}
			return fallBack(m, a[4], a[5:])
		}},
	{Name: "hash-set!", In: base, Type: "(All (k v) (-> " + anyTable + " k v Void))", Args: 3,
		Doc: "Maps a key to a value in a mutable table.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			mutableArg(a, 0).Set(m, a[1], a[2])
			return value.Void
		}},
	{Name: "hash-set*!", In: base, Type: "(All (k v) (->* (" + anyTable + ") #:rest-star (k v) Void))", Args: 1, Rest: true,
		Doc: "Maps alternating keys and values in a mutable table.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			t := mutableArg(a, 0)
			for items := alternating(a[1:]); len(items) > 0; items = items[2:] {
				t.Set(m, items[0], items[1])
			}
			return value.Void
		}},
	{Name: "hash-set", In: base, Type: "(All (k v) (-> " + anyTable + " k v " + immutable + "))", Args: 3,
		Doc: "Returns an immutable table with a key mapped to a value.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Wrap(persistentArg(a, 0).With(a[1], a[2])) }},
	{Name: "hash-set*", In: base, Args: 1, Rest: true,
		Type: "(All (k v) (->* (" + anyTable + ") #:rest-star (k v) " + immutable + "))",
		Doc:  "Returns an immutable table with alternating keys and values added.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Wrap(persistentArg(a, 0).WithAll(alternating(a[1:])))
		}},
	{Name: "hash-remove!", In: base, Type: "(-> HashTableTop Any Void)", Args: 2,
		Doc: "Removes a key from a mutable table.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			mutableArg(a, 0).Remove(m, a[1])
			return value.Void
		}},
	{Name: "hash-remove", In: base, Args: 2,
		Type: "(All (k v) (case-> (-> " + anyTable + " Any " + immutable + ") (-> HashTableTop Any (Immutable-HashTable Any Any))))",
		Doc:  "Returns an immutable table without a key.",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return value.Wrap(persistentArg(a, 0).Without(a[1])) }},
	{Name: "hash-clear!", In: base, Type: "(-> HashTableTop Void)", Args: 1,
		Doc: "Removes every entry of a mutable table.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			mutableArg(a, 0).Clear(m)
			return value.Void
		}},
	{Name: "hash-clear", In: base, Type: "(-> HashTableTop (Immutable-HashTable Nothing Nothing))", Args: 1,
		Doc: "Returns an empty immutable table that compares keys as another does.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return persistentArg(a, 0).Like(m, nil) }},
	{Name: "hash-copy-clear", In: base, Args: 1,
		Type: "(All (k v) (case-> (-> " + immutable + " " + immutable + ") (-> " + mutable + " " + mutable + ")" +
			" (-> " + weak + " " + weak + ") (-> " + anyTable + " " + anyTable + ")))",
		Doc: "Returns an empty table of the same kind as another.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return tableArg(a, 0).Like(m, nil) }},
	{Name: "hash-copy", In: base, Args: 1,
		Type: "(All (k v) (case-> (-> (U " + immutable + " " + mutable + ") " + mutable + ") (-> " + weak + " " + weak + ")" +
			" (-> " + anyTable + " (U " + mutable + " " + weak + "))" +
			" (-> Mutable-HashTableTop (Mutable-HashTable Any Any)) (-> HashTableTop (HashTable Any Any))))",
		Doc: "Returns a mutable table of the same entries.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Wrap(mutableCopy(tableArg(a, 0))) }},
	{Name: "hash-keys-subset?", In: base, Type: "(-> HashTableTop HashTableTop Boolean)", Args: 2,
		Doc: "Tests whether every key of the first table is in the second.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			t, u := tableArg(a, 0), tableArg(a, 1)
			needAlike(t, u, a[1])
			return value.Bool(isSubset(t, u))
		}},
	{Name: "equal-hash-code", In: base, Type: hashCode, Args: 1,
		Doc: "Returns a number that is the same for values that are equal?.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return code(value.HashEqual(a[0])) }},
	{Name: "equal-secondary-hash-code", In: base, Type: hashCode, Args: 1,
		Doc: "Returns a second number that is the same for values that are equal?.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return code(value.Mix(1, value.HashEqual(a[0]))) }},
	{Name: "eqv-hash-code", In: base, Type: hashCode, Args: 1,
		Doc: "Returns a number that is the same for values that are eqv?.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return code(value.HashEqv(a[0])) }},
	{Name: "eq-hash-code", In: base, Type: hashCode, Args: 1,
		Doc: "Returns a number that is always the same for one object.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return code(value.HashEq(a[0])) }},
}

func code(hash uint64) value.Value { return value.Int(int64(hash & (1<<60 - 1))) }

// tableArg refuses a table with its own equivalence. The types of these
// procedures let any key be looked up, which that procedure might not take.
func tableArg(a vm.Args, i int) table.Table {
	if t, ok := value.Unwrap[*table.Mutable](a[i]); ok {
		if t.Custom() != nil {
			value.Throw(value.FaultContract, "a table with its own equivalence works only with the procedures of SRFI 69:", a[i])
		}
		return t
	}
	return vm.NativeArg[*table.Persistent](a, i, "a hash table")
}

func mutableArg(a vm.Args, i int) *table.Mutable {
	t, ok := tableArg(a, i).(*table.Mutable)
	if !ok {
		panic(value.Unfit("a mutable hash table", a[i]))
	}
	return t
}

func persistentArg(a vm.Args, i int) *table.Persistent {
	t, ok := tableArg(a, i).(*table.Persistent)
	if !ok {
		panic(value.Unfit("an immutable hash table", a[i]))
	}
	return t
}

// fallBack gives the result for a missing key, from an optional default.
func fallBack(m *vm.Machine, key value.Value, optional vm.Args) value.Value {
	switch {
	case len(optional) == 0:
		fault := &value.Fault{Message: "no value found for key:", Irritants: []value.Value{key}}
		panic(fault.Reported("no value found for key", value.Showing("key", key)))
	case optional[0].IsProcedure():
		return m.TailCall(optional[0])
	}
	return optional[0]
}

func comparesBy(t table.Table, e table.Equivalence) value.Value {
	return value.Bool(t.Equivalence() == e)
}

func isWeak(t table.Table) bool {
	m, ok := t.(*table.Mutable)
	return ok && m.Weak()
}

func mutableCopy(t table.Table) *table.Mutable {
	if m, ok := t.(*table.Mutable); ok {
		return m.Copy()
	}
	m := table.NewMutable(t.Equivalence())
	for key, v := range t.All() {
		m.Put(key, v)
	}
	return m
}

func needAlike(t, u table.Table, culprit value.Value) {
	if t.Equivalence() != u.Equivalence() {
		value.Throw(value.FaultContract, "this argument does not use the same equivalence as the first:", culprit)
	}
}

func has(t table.Table, key value.Value) bool {
	_, ok := t.Get(key)
	return ok
}

func isSubset(t, u table.Table) bool {
	if t.Len() > u.Len() {
		return false
	}
	for key := range t.All() {
		if !has(u, key) {
			return false
		}
	}
	return true
}
