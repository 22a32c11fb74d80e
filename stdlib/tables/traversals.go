package tables

import (
	"iter"
	"math"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/stdlib/system"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/table"
	"github.com/tscheme/tscheme/vm/value"
)

// A true optional argument asks for the order of the keys, where they have one.
var traversals = []prim.Decl{
	{Name: "hash-keys", In: base, Args: 1, Opt: 1,
		Type: "(All (k v) (case-> (->* (" + anyTable + ") (Any) (Listof k)) (->* (HashTableTop) (Any) (Listof Any))))",
		Doc:  "Lists the keys of a table.",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return list(entriesOf(a), keyOf) }},
	{Name: "hash-values", In: base, Args: 1, Opt: 1,
		Type: "(All (k v) (case-> (->* (" + anyTable + ") (Any) (Listof v)) (->* (HashTableTop) (Any) (Listof Any))))",
		Doc:  "Lists the values of a table.",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return list(entriesOf(a), valueOf) }},
	{Name: "hash->list", In: base, Args: 1, Opt: 1,
		Type: "(All (k v) (case-> (->* (" + anyTable + ") (Any) " + entries + ") (->* (HashTableTop) (Any) (Listof (Pairof Any Any)))))",
		Doc:  "Lists the entries of a table as pairs.",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return list(entriesOf(a), value.Cons) }},
	{Name: "%hash-entries", Args: 4,
		Type: "(All (k v) (case-> (-> Symbol Procedure " + anyTable + " Any " + entries + ")" +
			" (-> Symbol Procedure HashTableTop Any (Listof (Pairof Any Any)))))",
		Doc: "Is hash->list for a traversal in the given name, by the given procedure.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			defer system.FailAs(a.Symbol(0).Name)
			a.Procedure(1)
			return list(entriesOf(a[2:]), value.Cons)
		}},
	{Name: "hash-iterate-first", In: base, Type: "(-> HashTableTop (U Index False))", Args: 1,
		Doc: "Returns the position of a table's first entry, or #f.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return positionFrom(tableArg(a, 0), 0) }},
	{Name: "hash-iterate-next", In: base, Type: "(-> HashTableTop Integer (U Index False))", Args: 2,
		Doc: "Returns the position of the entry after a position, or #f.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return positionFrom(tableArg(a, 0), a.Within(1, "position", 0, math.MaxInt32)+1)
		}},
	{Name: "hash-iterate-key", In: base, Args: 2,
		Type: "(All (k v) (case-> (-> " + anyTable + " Integer k) (-> HashTableTop Integer Any)))",
		Doc:  "Returns the key at a position.",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return keyOf(entryAt(a)) }},
	{Name: "hash-iterate-value", In: base, Args: 2,
		Type: "(All (k v) (case-> (-> " + anyTable + " Integer v) (-> HashTableTop Integer Any)))",
		Doc:  "Returns the value at a position.",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return valueOf(entryAt(a)) }},
	{Name: "hash-iterate-pair", In: base, Args: 2,
		Type: "(All (k v) (case-> (-> " + anyTable + " Integer (Pairof k v)) (-> HashTableTop Integer (Pairof Any Any))))",
		Doc:  "Returns the key and value at a position, as a pair.",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return value.Cons(entryAt(a)) }},
	{Name: "hash-iterate-key+value", In: base, Args: 2,
		Type: "(All (k v) (case-> (-> " + anyTable + " Integer (Values k v)) (-> HashTableTop Integer (Values Any Any))))",
		Doc:  "Returns the key and value at a position.",
		Fn:   func(m *vm.Machine, a vm.Args) value.Value { return m.Values(entryAt(a)) }},
}

func keyOf(key, _ value.Value) value.Value { return key }
func valueOf(_, v value.Value) value.Value { return v }

func entriesOf(a vm.Args) iter.Seq2[value.Value, value.Value] {
	t := vm.NativeArg[table.Table](a, 0, "a hash table")
	if a.Or(1, value.False).IsTrue() {
		return table.Sorted(t)
	}
	return t.All()
}

func list(all iter.Seq2[value.Value, value.Value], item func(key, v value.Value) value.Value) value.Value {
	result := value.Null
	end := &result
	for key, v := range all {
		*end = value.Cons(item(key, v), value.Null)
		end = &end.AsPair().Cdr
	}
	return result
}

func positionFrom(t table.Table, i int) value.Value {
	if position, _, _, ok := t.Seek(i); ok {
		return value.Int(position)
	}
	return value.False
}

func entryAt(a vm.Args) (key, v value.Value) {
	i := a.Within(1, "position", 0, math.MaxInt32)
	position, key, v, ok := tableArg(a, 0).Seek(i)
	if !ok || position != i {
		value.Throw(value.FaultContract, "the table has no entry at the position:", a[1])
	}
	return key, v
}
