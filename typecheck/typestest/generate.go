package typestest

import (
	"math"
	"math/big"
	"slices"

	"github.com/tscheme/tscheme/typecheck/types"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/table"
	"github.com/tscheme/tscheme/vm/value"
)

// Pick returns one of items.
func Pick[T any](m *Model, items ...T) T { return items[m.Rand.IntN(len(items))] }

// Value returns a random value of t, favouring small ones and those at the edges. It may fail to find one.
func (m *Model) Value(t types.Type) (value.Value, bool) {
	for range 20 {
		if v, ok := m.candidate(t, 4); ok && m.Holds(t, v) {
			return v, true
		}
	}
	return value.False, false
}

// Values returns a random value of each of ts.
func (m *Model) Values(ts []types.Type) ([]value.Value, bool) {
	vs := make([]value.Value, len(ts))
	for i, t := range ts {
		var ok bool
		if vs[i], ok = m.Value(t); !ok {
			return nil, false
		}
	}
	return vs, true
}

// candidate returns a value that is likely to be in t.
func (m *Model) candidate(t types.Type, size int) (value.Value, bool) {
	if size < -8 {
		return value.False, false
	}
	switch t := m.Unfold(t).(type) {
	case *types.Basic:
		return m.scalar(t.Scalars)
	case *types.Pair:
		parts, ok := m.candidates([]types.Type{t.Car, t.Cdr}, size)
		return value.Cons(parts[0], parts[1]), ok
	case *types.List:
		items, ok := m.several(size, t.Elem)
		return value.List(items...), ok
	case *types.Union:
		return m.candidate(Pick(m, t.Members...), size)
	case *types.Intersection:
		return m.candidate(Pick(m, t.Members...), size)
	case *types.Tuple:
		items, ok := m.candidates(t.Elems, size)
		return vector(items, t.Class), ok
	case *types.Instance:
		return m.instance(t, size)
	case *types.Record:
		var labels []value.Field
		var fields []types.Type
		for _, f := range m.someFields(t.Row) {
			labels, fields = append(labels, value.Field{Label: symbolOf(f.Label)}), append(fields, f.Type)
		}
		items, ok := m.candidates(fields, size)
		return value.ShapeOf(labels).Make(items), ok
	case *types.Variant:
		cases := m.someFields(t.Row)
		if len(cases) == 0 {
			return value.False, false
		}
		chosen := Pick(m, cases...)
		payload, ok := m.candidate(chosen.Type, size-1)
		return value.NewVariant(symbolOf(chosen.Label), payload), ok
	case *types.Sequence:
		if len(t.Elems) == 2 {
			return m.candidate(m.Construct("HashTable", t.Elems...), size)
		}
		if t.Elems != nil && len(t.Elems) != 1 {
			return value.Null, true
		}
		elem := append(slices.Clone(t.Elems), m.Any)[0]
		return m.candidate(m.Construct(Pick(m, "Listof", "Vectorof", "Setof"), elem), size)
	case *types.Parameter:
		v, ok := m.candidate(t.Out, size-1)
		return vm.NewParameter("parameter", v, value.False).Value(), ok
	case *types.Func:
		return m.procedure(t.Arrows[0].Result), len(t.Arrows) == 1
	default:
		if t == m.Procedure {
			return m.procedure(types.Returns(m.Any)), true
		}
		return m.candidate(m.anyKind(size), size-1)
	}
}

// someFields returns the labels that row has, and if it is open perhaps some more.
func (m *Model) someFields(row types.Row) []types.Labelled {
	for _, name := range []string{"a", "b", "other"} {
		if _, mentioned := row.Find(m.Label(name)); !mentioned && row.Rest != nil && m.Rand.IntN(3) == 0 {
			row = row.With(m.Label(name), m.Any)
		}
	}
	return slices.DeleteFunc(slices.Clone(row.Fields), func(f types.Labelled) bool { return f.Type == nil })
}

func (m *Model) anyKind(size int) types.Type {
	scalars := []types.Type{m.Integer, m.Number, m.Boolean, m.False, m.Null, m.Void, m.EOF, m.Missing, m.Char, m.String, m.Symbol, m.Keyword, m.Bytes}
	if size <= 0 || m.Rand.IntN(3) > 0 {
		return Pick(m, scalars...)
	}
	return Pick(m, m.Pair(m.Any, m.Any), m.ListOf(m.Any), m.Procedure, m.AnyRecord(), m.AnyVariant(),
		m.Base("VectorTop"), m.Base("BoxTop"), m.Base("HashTableTop"))
}

func (m *Model) candidates(ts []types.Type, size int) ([]value.Value, bool) {
	vs := make([]value.Value, len(ts))
	for i, t := range ts {
		var ok bool
		if vs[i], ok = m.candidate(t, size-1); !ok {
			return vs, false
		}
	}
	return vs, true
}

// several goes through ts a few times.
func (m *Model) several(size int, ts ...types.Type) ([]value.Value, bool) {
	return m.candidates(slices.Repeat(ts, m.Rand.IntN(max(size, 1))), size)
}

func vector(items []value.Value, class *types.Class) value.Value {
	v := value.NewVector(items)
	v.Immutable = class.Name == types.ImmutableVector
	return v.Value()
}

func (m *Model) instance(t *types.Instance, size int) (value.Value, bool) {
	args := t.Args
	if args == nil {
		args = slices.Repeat([]types.Type{m.Any}, len(t.Class.Params))
	}
	switch t.Class.Name {
	case types.MutableVector, types.ImmutableVector:
		items, ok := m.several(size, args...)
		return vector(items, t.Class), ok
	case "Boxof":
		item, ok := m.candidate(args[0], size-1)
		return value.NewBox(item).Value(), ok
	case types.ImmutableHash:
		entries, ok := m.several(size, args...)
		return table.FromPairs(table.Equal, entries), ok
	case types.MutableHash, types.WeakHash:
		entries, ok := m.several(size, args...)
		hash := table.NewMutable(table.Equal)
		if t.Class.Name == types.WeakHash {
			hash = table.NewWeak(table.Equal)
		}
		for entry := range slices.Chunk(entries, 2) {
			hash.Put(entry[0], entry[1])
		}
		return value.Wrap(hash), ok
	}
	if m.Make != nil {
		return m.Make(t)
	}
	fields, ok := m.candidates(m.FieldTypes(t), size)
	return value.NewStruct(m.structType(t.Class), fields...).Value(), ok && t.Class.Struct
}

func (m *Model) structType(class *types.Class) *value.StructType {
	if class != nil && m.structs[class] == nil {
		t := value.NewStructType(class.Name, m.structType(class.Parent), nil, nil)
		t.Transparent, t.Fields, t.Mutable = true, nil, nil // a class lists its inherited fields too
		for _, f := range class.Fields {
			t.Fields, t.Mutable = append(t.Fields, f.Name), append(t.Mutable, f.Mutable)
		}
		m.structs[class] = t
	}
	return m.structs[class]
}

// procedure makes one that takes any arguments and gives r, or raises an error if it finds no such values.
func (m *Model) procedure(r types.Result) value.Value {
	return vm.NewPrimitive("generated", value.Arity{Rest: true}, func(machine *vm.Machine, args vm.Args) value.Value {
		for range 4 {
			list, ok := m.Value(m.ResultList(r))
			if values, _ := value.ListItems(list); ok && m.Delivers(r, args, values) {
				return machine.Values(values...)
			}
		}
		panic(&value.Fault{Kind: value.FaultOther, Message: "no value"})
	})
}

func (m *Model) scalar(s types.Scalars) (value.Value, bool) {
	if ints := s.Intervals(); len(ints) > 0 && (s.Kinds() == 0 || m.Rand.IntN(3) == 0) {
		return value.BigInt(m.integer(Pick(m, ints...))), true
	}
	pool := slices.DeleteFunc(slices.Concat(m.scalars, s.Exceptions()), func(v value.Value) bool { return !s.Contains(v) })
	if len(pool) == 0 {
		return value.False, false
	}
	// Strings and bytevectors are copied, since a primitive may write to them.
	switch v := Pick(m, pool...); v.Kind() {
	case value.KindString:
		return value.Text(v.AsString().String()), true
	case value.KindBytes:
		return value.NewBytes(slices.Clone(v.AsBytes().Data)).Value(), true
	default:
		return v, true
	}
}

func (m *Model) integer(i types.Interval) *big.Int {
	huge := new(big.Int).Lsh(big.NewInt(1), 70)
	near := new(big.Int)
	if m.Rand.IntN(4) == 0 {
		near = Pick(m, i.Lo, i.Hi, big.NewInt(255), big.NewInt(types.MaxFixnum), big.NewInt(types.MinFixnum), huge, new(big.Int).Neg(huge))
	}
	if near == nil {
		near = new(big.Int)
	}
	n := types.Offset(near, Pick[int64](m, -3, -2, -1, 0, 0, 0, 1, 1, 2, 2, 3, 10))
	switch {
	case i.Lo != nil && n.Cmp(i.Lo) < 0:
		return i.Lo
	case i.Hi != nil && n.Cmp(i.Hi) > 0:
		return i.Hi
	}
	return n
}

// awkwardScalars returns values of every kind but the exact integers.
func awkwardScalars() []value.Value {
	pool := []value.Value{
		value.True, value.False, value.Null, value.Void, value.EOF, value.Missing,
		value.Char('a'), value.Char('Z'), value.Char('7'), value.Char('λ'), value.Char(' '), value.Char(0),
		value.Intern("a").Value(), value.Intern("b").Value(), value.Intern("other").Value(), value.InternKeyword("k").Value(),
		value.NewBytes(nil).Value(), value.NewBytes([]byte("abc")).Value(), value.NewBytes([]byte{0, 255, 128, 1}).Value(),
		value.Rectangular(value.Int(0), value.Int(1)), value.Rectangular(value.Int(0), value.Int(-1)), value.Rectangular(value.Int(3), value.Int(-4)),
		value.Rectangular(value.Float(1), value.Float(0)), value.Rectangular(value.Float(0), value.Float(0)),
		value.Rectangular(value.Float(-1.5), value.Float(2)), value.Float(math.NaN()),
	}
	for _, text := range []string{"", "a", "abc", "a b,c", "12", "λx", "a/b.c"} {
		pool = append(pool, value.Text(text))
	}
	for _, sign := range []int64{-1, 1} {
		for _, f := range []float64{0, 0.25, 0.5, 1, 2, 2.5, 3, math.SmallestNonzeroFloat64, math.MaxFloat64, math.Inf(1)} {
			pool = append(pool, value.Float(math.Copysign(f, float64(sign))))
		}
		vast := new(big.Int).Lsh(big.NewInt(sign), 1100)
		for _, q := range []*big.Rat{big.NewRat(sign, 2), big.NewRat(3*sign, 2), big.NewRat(2*sign, 3),
			new(big.Rat).SetFrac(big.NewInt(1), vast), new(big.Rat).SetFrac(vast, big.NewInt(3))} {
			pool = append(pool, value.BigRat(q))
		}
	}
	return pool
}
