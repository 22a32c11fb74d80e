package tables

import (
	"math"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/stdlib/system"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/table"
	"github.com/tscheme/tscheme/vm/value"
)

const (
	srfi        = "srfi/69"
	boundedHash = "(->* (Any) (Integer) Nonnegative-Fixnum)"
)

var srfi69 = []prim.Decl{
	{Name: "%make-custom-table", Args: 3,
		Type: "(All (k v) (-> Symbol (-> k k Any) (U (-> k Integer) (-> k Integer Integer)) " + mutable + "))",
		Doc:  "Makes a table with its own equivalence and hash function, failing in the given name.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			defer system.FailAs(a.Symbol(0).Name)
			return value.Wrap(table.NewCustom(&callbacks{m, a.Procedure(1), a.Procedure(2)}))
		}},
	{Name: "%table-procedures", Args: 2,
		Type: "(All (k v) (-> Symbol " + anyTable + " (U False (Pairof (-> k k Any) (U (-> k Integer) (-> k Integer Integer))))))",
		Doc:  "Returns what %make-custom-table was given, or #f for another table.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			defer system.FailAs(a.Symbol(0).Name)
			t := srfiArg(a, 1)
			if c, ok := t.Custom().(*callbacks); ok {
				return value.Cons(c.equal, c.hash)
			}
			return value.False
		}},
	{Name: "hash-table?", In: srfi, Type: "(-> Any Boolean : Mutable-HashTableTop)", Args: 1,
		Doc: "Tests whether a value is a mutable hash table.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			t, ok := value.Unwrap[*table.Mutable](a[0])
			return value.Bool(ok && !t.Weak())
		}},
	{Name: "hash-table-ref", In: srfi, Args: 2, Opt: 1,
		Type: "(All (k v d) (case-> (-> " + anyTable + " k v) (-> " + anyTable + " k (-> d) (U v d))))",
		Doc:  "Returns the value for a key, or else calls a thunk.", Fn: srfiRef},
	{Name: "hash-table-ref/default", In: srfi, Type: "(All (k v d) (-> " + anyTable + " k d (U v d)))", Args: 3,
		Doc: "Returns the value for a key, or else a default.", Fn: srfiRefDefault},
	{Name: "%table-fetch", Type: "(All (k v) (->* (Procedure " + anyTable + " k) ((-> v)) v))", Args: 3, Opt: 1,
		Doc: "Is hash-table-ref for hash-table-update!, which is to call the given procedure.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			defer system.FailAs("hash-table-update!")
			a.Procedure(0)
			return srfiRef(m, a[1:])
		}},
	{Name: "%table-fetch/default", Type: "(All (k v) (-> Procedure " + anyTable + " k v v))", Args: 4,
		Doc: "Is hash-table-ref/default for hash-table-update!/default, which is to call the given procedure.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			defer system.FailAs("hash-table-update!/default")
			a.Procedure(0)
			return srfiRefDefault(m, a[1:])
		}},
	{Name: "hash-table-set!", In: srfi, Type: "(All (k v) (-> " + anyTable + " k v Void))", Args: 3,
		Doc: "Maps a key to a value.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			srfiArg(a, 0).Set(m, a[1], a[2])
			return value.Void
		}},
	{Name: "hash-table-delete!", In: srfi, Type: "(All (k v) (-> " + anyTable + " k Void))", Args: 2,
		Doc: "Removes a key.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			srfiArg(a, 0).Remove(m, a[1])
			return value.Void
		}},
	{Name: "hash-table-exists?", In: srfi, Type: "(All (k v) (-> " + anyTable + " k Boolean))", Args: 2,
		Doc: "Tests whether a table has an entry for a key.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			_, ok := srfiArg(a, 0).Find(m, a[1])
			return value.Bool(ok)
		}},
	{Name: "hash-table-size", In: srfi, Type: "(-> HashTableTop Index)", Args: 1,
		Doc: "Returns the number of entries in a table.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Int(srfiArg(a, 0).Len()) }},
	{Name: "hash-table-keys", In: srfi, Type: "(All (k v) (-> " + anyTable + " (Listof k)))", Args: 1,
		Doc: "Lists the keys of a table, in order of insertion.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return list(srfiArg(a, 0).All(), keyOf) }},
	{Name: "hash-table-values", In: srfi, Type: "(All (k v) (-> " + anyTable + " (Listof v)))", Args: 1,
		Doc: "Lists the values of a table, in order of insertion.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return list(srfiArg(a, 0).All(), valueOf) }},
	{Name: "hash-table->alist", In: srfi, Type: "(All (k v) (-> " + anyTable + " " + entries + "))", Args: 1,
		Doc: "Lists the entries of a table as pairs, in order of insertion.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return list(srfiArg(a, 0).All(), value.Cons) }},
	{Name: "hash-table-copy", In: srfi, Type: "(All (k v) (case-> (->* (" + mutable + ") (Any) " + mutable + ") (->* (" + anyTable + ") (Any) " + anyTable + ")))", Args: 1, Opt: 1,
		Doc: "Returns a table of the same entries and equivalence.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return value.Wrap(srfiArg(a, 0).Copy()) }},
	{Name: "hash-table-merge!", In: srfi, Type: "(All (k v) (case-> (-> " + mutable + " " + anyTable + " " + mutable + ") (-> " + anyTable + " " + anyTable + " " + anyTable + ")))", Args: 2,
		Doc: "Adds the entries of the second table to the first, and returns that.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			t := srfiArg(a, 0)
			for key, v := range srfiArg(a, 1).All() {
				t.Set(m, key, v)
			}
			return a[0]
		}},
	{Name: "hash@srfi69", In: srfi, Type: boundedHash, Args: 1, Opt: 1,
		Doc: "Returns a number, below a bound if given, that is the same for values that are equal?.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return bounded(value.HashEqual(a[0]), a) }},
	{Name: "hash-by-identity", In: srfi, Type: boundedHash, Args: 1, Opt: 1,
		Doc: "Returns a number, below a bound if given, that is always the same for one object.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return bounded(value.HashEq(a[0]), a) }},
}

// srfiArg is mutableArg that also takes a table with its own equivalence.
func srfiArg(a vm.Args, i int) *table.Mutable {
	if t, ok := value.Unwrap[*table.Mutable](a[i]); ok {
		return t
	}
	return mutableArg(a, i)
}

func srfiRef(m *vm.Machine, a vm.Args) value.Value {
	if v, ok := srfiArg(a, 0).Find(m, a[1]); ok {
		return v
	}
	if len(a) > 2 {
		a.Procedure(2)
	}
	return fallBack(m, a[1], a[2:])
}

func srfiRefDefault(m *vm.Machine, a vm.Args) value.Value {
	if v, ok := srfiArg(a, 0).Find(m, a[1]); ok {
		return v
	}
	return a[2]
}

func bounded(hash uint64, a vm.Args) value.Value {
	n := code(hash).Fixnum()
	if len(a) > 1 {
		n %= int64(a.Within(1, "bound", 1, math.MaxInt))
	}
	return value.Int(n)
}

// callbacks are a table's own equivalence and hash function.
type callbacks struct {
	m           *vm.Machine
	equal, hash value.Value
}

func (c *callbacks) Equal(a, b value.Value) bool { return c.m.Call(c.equal, a, b).IsTrue() }

func (c *callbacks) Hash(key value.Value) uint64 {
	if value.SignatureOf(c.hash).Takes(1) {
		return value.HashEqv(c.m.Call(c.hash, key))
	}
	return value.HashEqv(c.m.Call(c.hash, key, value.Int(math.MaxInt32)))
}
