// Package typestest gives types their meaning as sets of run-time values, for
// tests to hold the algebra and the library against. It decides membership by
// looking at the value, and never consults subtyping.
package typestest

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/typecheck/types"
	"github.com/tscheme/tscheme/typecheck/typesyntax"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/table"
	"github.com/tscheme/tscheme/vm/value"
)

// A Model is a Universe with a parser and a seeded source of values.
type Model struct {
	*types.Universe
	Parser *typesyntax.Parser
	Rand   *rand.Rand
	// Make, if set, makes an object of a class that the Model does not know.
	Make func(t *types.Instance) (value.Value, bool)

	scalars []value.Value
	structs map[*types.Class]*value.StructType
}

// New makes a Model. A faulty type fails the test. libraryType may be nil.
func New(t testing.TB, libraryType func(name string) *core.TypeName) *Model {
	u := types.NewUniverse()
	host := typesyntax.Host{Report: func(d *diag.Diagnostic) { t.Error(d) }, LibraryType: libraryType}
	return &Model{
		Universe: u, Parser: typesyntax.New(u, host), Rand: rand.New(rand.NewPCG(1, 2)),
		scalars: awkwardScalars(), structs: make(map[*types.Class]*value.StructType),
	}
}

// Parse parses a type that mentions only built-in names.
func (m *Model) Parse(text string) types.Type { return m.Parser.Text(text, text) }

// Holds reports whether v is in t. Of a procedure, a promise and the like it
// sees only the outside, and of a mutable container only what it holds now.
func (m *Model) Holds(t types.Type, v value.Value) bool {
	holds := func(t types.Type) bool { return m.Holds(t, v) }
	switch t := m.Unfold(t).(type) {
	case *types.Basic:
		return t.Contains(v)
	case *types.Pair:
		p := v.AsPair()
		return p != nil && m.Holds(t.Car, p.Car) && m.Holds(t.Cdr, p.Cdr)
	case *types.List:
		items, ok := value.ListItems(v)
		return ok && m.holdsAll(t.Elem, items)
	case *types.Union:
		return slices.ContainsFunc(t.Members, holds)
	case *types.Intersection:
		return !slices.ContainsFunc(t.Members, func(t types.Type) bool { return !holds(t) })
	case *types.Negation:
		return !holds(t.Of)
	case *types.Tuple:
		return m.ClassOf(v) == t.Class && m.HoldsEach(t.Elems, v.AsVector().Items)
	case *types.Instance:
		return m.holdsInstance(t, v)
	case *types.Having:
		part, ok := m.Select(v, t.Step)
		return ok && m.Holds(t.Type, part)
	case *types.Record:
		return m.holdsRecord(t.Row, v.AsRecord())
	case *types.Variant:
		if v.AsVariant() == nil {
			return false
		}
		payload, mentioned := t.Find(m.TypeOf(v.AsVariant().Label.Value()))
		return payload != nil && m.Holds(payload, v.AsVariant().Payload) || !mentioned && t.Rest != nil
	case *types.Sequence:
		if items, ok := value.ListItems(v); ok && len(t.Elems) == 1 {
			return m.holdsAll(t.Elems[0], items)
		}
		return holds(m.Parse("(U Integer String Bytes (Listof Any) VectorTop HashTableTop (Setof Any) (Streamof Any) Mutable-SetTop FlVector FxVector Input-Port)")) ||
			m.ClassOf(v) == m.Class("Sequenceof")
	case *types.Parameter:
		return vm.AsParameter(v) != nil
	case *types.Func, *types.Poly:
		return v.IsProcedure()
	default:
		return t == m.Any || t == m.Procedure && v.IsProcedure()
	}
}

func (m *Model) holdsRecord(row types.Row, r *value.Record) bool {
	return r != nil && (row.Rest != nil || len(row.Fields) == len(r.Fields())) && !slices.ContainsFunc(row.Fields, func(f types.Labelled) bool {
		field, has := r.Get(symbolOf(f.Label))
		return has != (f.Type != nil) || has && !m.Holds(f.Type, field)
	})
}

func symbolOf(label types.Type) *value.Symbol {
	name, _ := types.LabelName(label)
	return value.Intern(name)
}

func (m *Model) holdsAll(t types.Type, vs []value.Value) bool {
	return !slices.ContainsFunc(vs, func(v value.Value) bool { return !m.Holds(t, v) })
}

// HoldsEach reports whether vs are as many as ts, and each is in its own.
func (m *Model) HoldsEach(ts []types.Type, vs []value.Value) bool {
	return slices.EqualFunc(ts, vs, m.Holds)
}

func (m *Model) holdsInstance(t *types.Instance, v value.Value) bool {
	if t.Class.Struct {
		s := v.AsStruct()
		return s != nil && extends(s.Type, t.Class.Name) && m.HoldsEach(m.FieldTypes(t), s.Fields()[:len(t.Class.Fields)])
	}
	if !m.ClassOf(v).Extends(t.Class) {
		return false
	}
	if t.Args == nil {
		return true
	}
	if vector := v.AsVector(); vector != nil {
		return m.holdsAll(t.Args[0], vector.Items)
	}
	if box := v.AsBox(); box != nil {
		return m.Holds(t.Args[0], box.Item)
	}
	entries, _ := value.Unwrap[table.Table](v)
	if set, ok := value.Unwrap[*table.Set](v); ok {
		entries = set.Members
	}
	if entries != nil {
		for key, item := range entries.All() {
			if !m.HoldsEach(t.Args, []value.Value{key, item}[:len(t.Args)]) {
				return false
			}
		}
	}
	return true
}

// extends goes by name, which tells apart the structs of the library and of a test.
func extends(t *value.StructType, name string) bool {
	return t != nil && (t.Name == name || extends(t.Parent, name))
}

// Select returns the part of v at path, if it has one.
func (m *Model) Select(v value.Value, path ...types.Step) (value.Value, bool) {
	for _, step := range path {
		n, isList := value.ListLength(v)
		switch {
		case step.Kind == types.Car && v.IsPair():
			v = v.AsPair().Car
		case step.Kind == types.Cdr && v.IsPair():
			v = v.AsPair().Cdr
		case step.Kind == types.Field && v.AsStruct() != nil && extends(v.AsStruct().Type, step.Class.Name):
			v = v.AsStruct().Fields()[step.Index]
		case step.Kind == types.Select && v.AsRecord() != nil:
			var ok bool
			if v, ok = v.AsRecord().Get(symbolOf(step.Label)); !ok {
				return v, false
			}
		case step.Kind == types.Payload && v.AsVariant() != nil && v.AsVariant().Label == symbolOf(step.Label):
			v = v.AsVariant().Payload
		case step.Kind == types.Length && isList:
			v = value.Int(n)
		case step.Kind == types.VectorLength && v.AsVector() != nil:
			v = value.Int(len(v.AsVector().Items))
		default:
			return v, false
		}
	}
	return v, true
}

// Satisfies reports whether p holds of args.
func (m *Model) Satisfies(p types.Prop, args []value.Value) bool {
	switch p := p.(type) {
	case types.Is:
		part, ok := m.Select(args[p.Object.Param], p.Object.Path...)
		return ok && m.Holds(p.Type, part)
	case types.And:
		return !slices.ContainsFunc(p, func(p types.Prop) bool { return !m.Satisfies(p, args) })
	case types.Or:
		return slices.ContainsFunc(p, func(p types.Prop) bool { return m.Satisfies(p, args) })
	}
	return true
}

// Delivers reports whether a call with args that gave values kept all that r promises.
func (m *Model) Delivers(r types.Result, args, values []value.Value) bool {
	if !m.Holds(m.ResultList(r), value.List(values...)) {
		return false
	}
	for i, promised := range r.Values {
		latent := promised.Else
		if values[i].IsTrue() {
			latent = promised.Then
		}
		if !m.Satisfies(latent, args) {
			return false
		}
		if o := promised.Object; o != nil {
			if part, ok := m.Select(args[o.Param], o.Path...); !ok || part != values[i] {
				return false
			}
		}
	}
	return true
}
