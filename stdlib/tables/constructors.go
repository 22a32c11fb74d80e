package tables

import (
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/stdlib/system"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/table"
	"github.com/tscheme/tscheme/vm/value"
)

const (
	ofArguments        = "(All (k v) (->* () #:rest-star (k v) " + immutable + "))"
	immutableOfEntries = "(All (k v) (->* () (" + entries + ") " + immutable + "))"
	mutableOfEntries   = "(All (k v) (->* () (" + entries + ") " + mutable + "))"
	weakOfEntries      = "(All (k v) (->* () (" + entries + ") " + weak + "))"
	setOfArguments     = "(All (e) (-> e * (Setof e)))"
	setOfList          = "(All (e) (-> (Listof e) (Setof e)))"
	mutableOfArguments = "(All (e) (-> e * (Mutable-Setof e)))"
	mutableOfList      = "(All (e) (-> (Listof e) (Mutable-Setof e)))"
)

// Each constructor comes in one form for each equivalence.
var constructors = []prim.Decl{
	{Name: "hash", In: base, Type: ofArguments, Rest: true,
		Doc: "Makes an immutable equal? table of alternating keys and values.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return table.FromPairs(table.Equal, alternating(a)) }},
	{Name: "hasheqv", In: base, Type: ofArguments, Rest: true,
		Doc: "Makes an immutable eqv? table of alternating keys and values.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return table.FromPairs(table.Eqv, alternating(a)) }},
	{Name: "hasheq", In: base, Type: ofArguments, Rest: true,
		Doc: "Makes an immutable eq? table of alternating keys and values.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return table.FromPairs(table.Eq, alternating(a)) }},
	{Name: "make-immutable-hash", In: base, Type: immutableOfEntries, Opt: 1,
		Doc: "Makes an immutable equal? table of a list of pairs.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return table.FromPairs(table.Equal, entriesArg(a)) }},
	{Name: "make-immutable-hasheqv", In: base, Type: immutableOfEntries, Opt: 1,
		Doc: "Makes an immutable eqv? table of a list of pairs.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return table.FromPairs(table.Eqv, entriesArg(a)) }},
	{Name: "make-immutable-hasheq", In: base, Type: immutableOfEntries, Opt: 1,
		Doc: "Makes an immutable eq? table of a list of pairs.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return table.FromPairs(table.Eq, entriesArg(a)) }},
	{Name: "make-hash", In: base, Type: mutableOfEntries, Opt: 1,
		Doc: "Makes a mutable equal? table, of a list of pairs if given.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return filled(table.NewMutable(table.Equal), a) }},
	{Name: "make-hasheqv", In: base, Type: mutableOfEntries, Opt: 1,
		Doc: "Makes a mutable eqv? table, of a list of pairs if given.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return filled(table.NewMutable(table.Eqv), a) }},
	{Name: "make-hasheq", In: base, Type: mutableOfEntries, Opt: 1,
		Doc: "Makes a mutable eq? table, of a list of pairs if given.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return filled(table.NewMutable(table.Eq), a) }},
	{Name: "make-weak-hash", In: base, Type: weakOfEntries, Opt: 1,
		Doc: "Makes a weak equal? table, which holds its keys like any other.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return filled(table.NewWeak(table.Equal), a) }},
	{Name: "make-weak-hasheqv", In: base, Type: weakOfEntries, Opt: 1,
		Doc: "Makes a weak eqv? table, which holds its keys like any other.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return filled(table.NewWeak(table.Eqv), a) }},
	{Name: "make-weak-hasheq", In: base, Type: weakOfEntries, Opt: 1,
		Doc: "Makes a weak eq? table, which holds its keys like any other.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return filled(table.NewWeak(table.Eq), a) }},
	{Name: "set", In: racketSet, Type: setOfArguments, Rest: true,
		Doc: "Makes an immutable equal? set.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return setOf(table.NewPersistent(table.Equal), a) }},
	{Name: "seteqv", In: racketSet, Type: setOfArguments, Rest: true,
		Doc: "Makes an immutable eqv? set.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return setOf(table.NewPersistent(table.Eqv), a) }},
	{Name: "seteq", In: racketSet, Type: setOfArguments, Rest: true,
		Doc: "Makes an immutable eq? set.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return setOf(table.NewPersistent(table.Eq), a) }},
	{Name: "list->set", In: racketSet, Type: setOfList, Args: 1,
		Doc: "Makes an immutable equal? set of a list.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return setOf(table.NewPersistent(table.Equal), a.List(0)) }},
	{Name: "list->seteqv", In: racketSet, Type: setOfList, Args: 1,
		Doc: "Makes an immutable eqv? set of a list.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return setOf(table.NewPersistent(table.Eqv), a.List(0)) }},
	{Name: "list->seteq", In: racketSet, Type: setOfList, Args: 1,
		Doc: "Makes an immutable eq? set of a list.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return setOf(table.NewPersistent(table.Eq), a.List(0)) }},
	{Name: "mutable-set", In: racketSet, Type: mutableOfArguments, Rest: true,
		Doc: "Makes a mutable equal? set.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return setOf(table.NewMutable(table.Equal), a) }},
	{Name: "mutable-seteqv", In: racketSet, Type: mutableOfArguments, Rest: true,
		Doc: "Makes a mutable eqv? set.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return setOf(table.NewMutable(table.Eqv), a) }},
	{Name: "mutable-seteq", In: racketSet, Type: mutableOfArguments, Rest: true,
		Doc: "Makes a mutable eq? set.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return setOf(table.NewMutable(table.Eq), a) }},
	{Name: "list->mutable-set", In: racketSet, Type: mutableOfList, Args: 1,
		Doc: "Makes a mutable equal? set of a list.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return setOf(table.NewMutable(table.Equal), a.List(0)) }},
	{Name: "list->mutable-seteqv", In: racketSet, Type: mutableOfList, Args: 1,
		Doc: "Makes a mutable eqv? set of a list.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return setOf(table.NewMutable(table.Eqv), a.List(0)) }},
	{Name: "list->mutable-seteq", In: racketSet, Type: mutableOfList, Args: 1,
		Doc: "Makes a mutable eq? set of a list.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return setOf(table.NewMutable(table.Eq), a.List(0)) }},
	{Name: "weak-set", In: racketSet, Type: mutableOfArguments, Rest: true,
		Doc: "Makes a weak equal? set, which holds its members like any other.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return setOf(table.NewWeak(table.Equal), a) }},
	{Name: "weak-seteqv", In: racketSet, Type: mutableOfArguments, Rest: true,
		Doc: "Makes a weak eqv? set, which holds its members like any other.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return setOf(table.NewWeak(table.Eqv), a) }},
	{Name: "weak-seteq", In: racketSet, Type: mutableOfArguments, Rest: true,
		Doc: "Makes a weak eq? set, which holds its members like any other.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return setOf(table.NewWeak(table.Eq), a) }},
	{Name: "%hash-like", Args: 4,
		Type: "(All (k v) (-> Symbol HashTableTop (U False 'immutable 'mutable 'weak) " + entries + " " + anyTable + "))",
		Doc:  "Makes a table of entries with the equivalence of another, and its kind unless one is given.", Fn: hashLike},
}

func hashLike(m *vm.Machine, a vm.Args) value.Value {
	defer system.FailAs(a.Symbol(0).Name)
	model := tableArg(a, 1)
	if e := model.Equivalence(); a[2].IsTrue() {
		kinds := [...]table.Table{table.NewPersistent(e), table.NewMutable(e), table.NewWeak(e)}
		model = kinds[system.Choice(a, 2, "immutable", "mutable", "weak")]
	}
	return model.Like(m, entriesArg(a[3:]))
}

func alternating(a vm.Args) vm.Args {
	if len(a)%2 != 0 {
		value.Throw(value.FaultContract, "the last key has no value:", a[len(a)-1])
	}
	return a
}

// entriesArg returns the keys and values of an optional first argument that is a list of pairs.
func entriesArg(a vm.Args) []value.Value {
	var items []value.Value
	if len(a) > 0 {
		for _, entry := range a.List(0) {
			if !entry.IsPair() {
				panic(value.WrongType("a list of pairs", a[0]))
			}
			items = append(items, entry.AsPair().Car, entry.AsPair().Cdr)
		}
	}
	return items
}

func filled(t *table.Mutable, a vm.Args) value.Value {
	for items := entriesArg(a); len(items) > 0; items = items[2:] {
		t.Put(items[0], items[1])
	}
	return value.Wrap(t)
}

func setOf(empty table.Table, members []value.Value) value.Value {
	s := &table.Set{Members: empty}
	for _, v := range members {
		s.Add(nil, v)
	}
	return value.Wrap(s)
}
