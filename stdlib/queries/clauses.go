package queries

import (
	"math"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/stdlib/stream"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/number"
	"github.com/tscheme/tscheme/vm/value"
)

// These, and clauses.scm, are what the expansions of query call.
var clauses = []prim.Decl{
	{Name: "%planned", Args: 2, Type: "(All (a) (-> (Streamof a) (-> Any) (Streamof a)))",
		Doc: "The stream of a query, with the thunk that plans it.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			s := *vm.NativeArg[*stream.Stream](a, 0, "a stream")
			s.Prepare = a[1]
			return value.Wrap(&s)
		}},
	{Name: "%planner", Args: 1, Type: "(-> Any (U False Procedure))",
		Doc: "The thunk that plans the query of a stream, or #f.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			if s := asStream(a[0]); s != nil {
				return s.Prepare
			}
			return value.False
		}},
	{Name: "%table?", Args: 1, Type: "(-> Any Boolean)",
		Doc: "Whether a value is a source that can run part of a query.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			_, ok := sourceOf(a[0]).(stream.Table)
			return value.Bool(ok)
		}},
	{Name: "%statement", Args: 4, Type: "(-> Nothing Any (Listof Any) (Listof Any) (Values (Streamof (Listof Any)) Index String))",
		Doc: "Offers a plan to a table, with the other sources and the parameters. It gives the rows, their width and the SQL.",
		Fn:  statement},
	{Name: "limit@start", Args: 1, Type: "(-> Integer (Boxof Integer))",
		Doc: "A box for the rows that a limit still allows.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.NewBox(value.Int(a.Within(0, "count", 0, math.MaxInt))).Value()
		}},
	{Name: "=@key", Args: 1, Type: "(-> Number Any)", Fn: numericKey,
		Doc: "A value that is equal? to that for another number just when the two are =."},
	{Name: "eqv?@key", Args: 1, Type: "(-> Any Any)",
		Doc: "A value that is equal? to that for another just when the two are eqv?.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			if a[0].Kind() < value.KindString {
				return a[0]
			}
			return value.Wrap(identity{a[0]})
		}},
	{Name: "string=?@key", Args: 1, Type: "(-> String Any)", Doc: "Returns a string.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value { return a.String(0).Value() }},
	{Name: "symbol=?@key", Args: 1, Type: "(-> Symbol Any)", Doc: "Returns a symbol.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value { return a.Symbol(0).Value() }},
	{Name: "char=?@key", Args: 1, Type: "(-> Char Any)", Doc: "Returns a character.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value { return value.Char(a.Char(0)) }},
}

func statement(m *vm.Machine, a vm.Args) value.Value {
	plan := vm.NativeArg[*stream.Plan](a, 0, "a plan")
	table, ok := sourceOf(a[1]).(stream.Table)
	if !ok {
		panic(value.WrongType("a table", a[1]))
	}
	sources := []stream.Source{table}
	for _, other := range a.List(2) {
		sources = append(sources, sourceOf(other))
	}
	s := table.Prepare(m, plan, sources, a.List(3))
	return m.Values(stream.New(s), value.Int(s.Width()), value.Text(s.SQL()))
}

func numericKey(_ *vm.Machine, a vm.Args) value.Value {
	re, im := number.Parts(number.Check(a[0]))
	if number.IsNaN(re) || number.IsNaN(im) {
		return value.Uninterned("nan").Value()
	}
	exact := func(x value.Value) value.Value {
		if number.IsRational(x) {
			return number.Exact(x)
		}
		return x
	}
	if im = exact(im); im != value.Int(0) {
		return value.Cons(exact(re), im)
	}
	return exact(re)
}

// An identity is equal? to another of the very same object.
type identity struct{ object value.Value }

func (identity) Class() string { return "Identity" }

func (i identity) Match(other value.Native, _ func(a, b value.Value) bool) (mine, theirs []value.Value, ok bool) {
	return nil, nil, other == value.Native(i)
}

func (i identity) Digest() (uint64, []value.Value) { return value.HashEq(i.object), nil }
