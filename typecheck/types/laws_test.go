package types_test

import (
	"slices"
	"testing"

	"github.com/tscheme/tscheme/typecheck/types"
	"github.com/tscheme/tscheme/typecheck/typestest"
	"github.com/tscheme/tscheme/vm/printer"
)

// A generator makes random types.
type generator struct {
	*typestest.Model
	leaves     []types.Type
	box, shape *types.Class // nil for types that can be written without definitions
	circle     *types.Class
	row        *types.Var // lacks a and b
	// abstract allows the types whose members cannot be told by looking at a value.
	abstract bool
}

func newGenerator(t *testing.T, abstract, structs bool) *generator {
	g := &generator{Model: typestest.New(t, nil), abstract: abstract}
	for _, text := range []string{
		"Any", "Nothing", "Null", "Null", "Integer", "Natural", "Byte", "0", "1", "(Integer-Range -2 3)", "Real", "Positive-Real", "Float",
		"Nonnegative-Float", "2.5", "1/2", "Number", "Boolean", "False", "Symbol", "'a", "'b", "String", `"abc"`, `#\a`, "Procedure", "Missing", "BoxTop", "VectorTop",
	} {
		g.leaves = append(g.leaves, g.Parse(text))
	}
	if structs {
		a := g.NewVar("a", false)
		g.box = g.NewStruct("holder", []*types.Var{a}, 0)
		g.box.Fields = []types.ClassField{{Name: "item", Type: a}}
		g.shape, g.circle = g.NewStruct("shape", nil, 0), g.NewStruct("circle", nil, 0)
		g.shape.Fields = []types.ClassField{{Name: "label", Type: g.Union(g.String, g.Boolean)}}
		g.circle.Parent, g.circle.Fields = g.shape, append(slices.Clone(g.shape.Fields), types.ClassField{Name: "radius", Type: g.Real})
		g.leaves = append(g.leaves, g.Instance(g.shape), g.Instance(g.circle))
	}
	if structs && abstract {
		g.leaves = append(g.leaves, g.NewVar("x", false), g.NewVar("y", false), g.NewOpaque("Even", g.Integer))
		g.row = g.Parse("(All (r) (Record [a : Any] [b : Any] #:rest r))").(*types.Poly).Vars[0]
	}
	return g
}

func (g *generator) any(size int) types.Type { return g.within(size, nil, nil) }

// within may use the variables of usable, and under a constructor those of pending too.
func (g *generator) within(size int, usable, pending []types.Type) types.Type {
	if size <= 0 {
		if len(usable) > 0 && g.Rand.IntN(2) == 0 {
			return typestest.Pick(g.Model, usable...)
		}
		return typestest.Pick(g.Model, g.leaves...)
	}
	same := func() types.Type { return g.within(size-1-g.Rand.IntN(2), usable, pending) }
	part := func() types.Type { return g.within(size-1-g.Rand.IntN(2), slices.Concat(usable, pending), nil) }
	forms := []func() types.Type{
		func() types.Type { return g.Union(same(), same()) },
		func() types.Type { return g.Union(same(), same()) },
		func() types.Type { return g.Intersection(same(), same()) },
		func() types.Type { return g.Negation(same()) },
		func() types.Type { return g.Pair(part(), part()) },
		func() types.Type { return g.Pair(part(), part()) },
		func() types.Type { return g.ListOf(part()) },
		func() types.Type { return g.Construct(types.ImmutableVector, part()) },
		func() types.Type { return g.Construct("Immutable-Vector", part(), part()) },
		func() types.Type {
			self := g.NewVar("t", false)
			return g.Rec(self, g.Union(same(), g.within(size-1, usable, append(slices.Clip(pending), self))))
		},
	}
	row := func() types.Row {
		r := types.Row{Rest: typestest.Pick(g.Model, nil, g.Any)}
		for _, name := range []string{"a", "b"} {
			if choice := g.Rand.IntN(6); choice < 3 {
				r = r.With(g.Label(name), part())
			} else if choice == 3 {
				r = r.With(g.Label(name), nil)
			}
		}
		if g.row != nil && g.Rand.IntN(4) == 0 {
			r.Rest = g.row
		}
		return r
	}
	record := func() types.Type { return g.Record(row()) }
	forms = append(forms, record, record, func() types.Type { return g.Variant(row()) })
	if g.box != nil {
		forms = append(forms,
			func() types.Type { return g.Instance(g.box, part()) },
			func() types.Type { return g.Lift(part(), types.FieldStep(typestest.Pick(g.Model, g.box, g.circle), 0)) })
	}
	if g.abstract {
		forms = append(forms,
			func() types.Type {
				return g.Func(&types.Arrow{Params: []types.Type{part()}, Result: types.Returns(part())})
			},
			func() types.Type {
				return g.Construct(typestest.Pick(g.Model, "Boxof", "Vectorof", "Sequenceof", "Parameterof"), part())
			})
	}
	return typestest.Pick(g.Model, forms...)()
}

func TestBooleanAlgebra(t *testing.T) {
	g := newGenerator(t, true, true)
	or, and, not := g.Union, g.Intersection, g.Negation
	for range 1500 {
		a, b, c := g.any(3), g.any(3), g.any(2)
		for _, law := range []struct {
			name        string
			left, right types.Type
		}{
			{"union commutes", or(a, b), or(b, a)},
			{"intersection commutes", and(a, b), and(b, a)},
			{"absorption", or(a, and(a, b)), and(a, or(a, b))},
			{"intersection distributes", and(a, or(b, c)), or(and(a, b), and(a, c))},
			{"union distributes", or(a, and(b, c)), and(or(a, b), or(a, c))},
			{"De Morgan", not(or(a, b)), and(not(a), not(b))},
			{"excluded middle", or(a, not(a)), g.Any},
			{"contradiction", and(a, not(a)), g.Nothing},
			{"pairs distribute", g.Pair(or(a, b), c), or(g.Pair(a, c), g.Pair(b, c))},
			{"a list unfolds", g.ListOf(a), or(g.Null, g.Pair(a, g.ListOf(a)))},
			{"Join is union", g.Join(a, b), or(a, b)},
			{"Meet is intersection", g.Meet(a, b), and(a, b)},
			{"Subtract is difference", g.Subtract(a, b), and(a, not(b))},
		} {
			if g.Refuel(); !g.Equivalent(law.left, law.right) {
				t.Fatalf("%s fails:\n%s\n%s\nfor a = %s, b = %s", law.name, law.left, law.right, a, b)
			}
		}
		if g.Subtype(a, b) != g.Empty(and(a, not(b))) {
			t.Fatalf("Subtype and Empty disagree on %s and %s", a, b)
		}
		if g.Subtype(a, b) && g.Subtype(b, c) && !g.Subtype(a, c) {
			t.Fatalf("not transitive: %s, %s, %s", a, b, c)
		}
	}
}

func TestTypesAgreeWithValues(t *testing.T) {
	g := newGenerator(t, false, true)
	steps := []types.Step{{Kind: types.Car}, {Kind: types.Cdr}, {Kind: types.Length}, {Kind: types.VectorLength}, types.FieldStep(g.box, 0),
		{Kind: types.Select, Label: g.Label("a")}, {Kind: types.Payload, Label: g.Label("a")}}
	inclusions := 0
	for range 4000 {
		g.Refuel()
		a, b := g.any(3), g.any(3)
		v, ok := g.Value(a)
		if !ok {
			continue
		}
		require := func(claim string, holds bool) {
			if !holds {
				t.Fatalf("%s fails for %s, with a = %s and b = %s", claim, printer.Brief(v), a, b)
			}
		}
		inB := g.Holds(b, v)
		if g.Subtype(a, b) {
			inclusions++
			require("Subtype", inB)
		}
		require("Empty", !g.Empty(a))
		require("Overlap", !inB || g.Overlap(a, b))
		require("Meet", g.Holds(g.Meet(a, b), v) == inB)
		require("Subtract", g.Holds(g.Subtract(a, b), v) != inB)
		require("Join", g.Holds(g.Join(b, a), v))
		require("Widen", g.Holds(g.Widen(a), v))
		require("WidenStep", g.Holds(g.WidenStep(a, b), v) && g.Holds(g.WidenStep(b, a), v))
		require("TypeOf", g.Holds(g.TypeOf(v), v))
		for _, step := range steps {
			if part, ok := g.Select(v, step); ok {
				require("Project "+step.String(), g.Holds(g.Project(a, step), part))
				require("Lift "+step.String(), !g.Holds(b, part) || g.Holds(g.Lift(b, step), v))
			}
		}
		if v.AsRecord() != nil {
			require("Rows", slices.ContainsFunc(g.Rows(a), func(r types.Row) bool { return g.Holds(g.Record(r), v) }))
		}
		require("Cases", v.AsVariant() == nil || g.Holds(g.Variant(g.Cases(a)), v))
		// For a value that its own type pins down, subtyping is membership.
		if _, exact := g.Singleton(g.TypeOf(v)); exact {
			require("membership", g.Subtype(g.TypeOf(v), b) == inB)
		}
	}
	if inclusions < 100 {
		t.Errorf("only %d of the pairs were subtypes", inclusions)
	}
}

func TestPrintThenParse(t *testing.T) {
	g := newGenerator(t, true, false)
	for range 1500 {
		g.Refuel()
		a, b := g.any(3), g.any(2)
		for _, original := range []types.Type{a, g.Meet(a, b), g.Subtract(a, b)} {
			if back := g.Parse(original.String()); !g.Equivalent(original, back) {
				t.Fatalf("%s was read back as %s", original, back)
			}
		}
	}
}

func TestConcretisations(t *testing.T) {
	g := newGenerator(t, true, true)
	for range 500 {
		g.Refuel()
		hole := g.NewVar("hole", false)
		shape := g.within(3, []types.Type{hole}, nil)
		gradual, static := g.Substitute(shape, types.Subst{hole: g.Unknown}), g.Substitute(shape, types.Subst{hole: g.any(1)})
		if !g.Subtype(g.Least(gradual), static) || !g.Subtype(static, g.Greatest(gradual)) {
			t.Fatalf("%s is not between %s and %s, the concretisations of %s", static, g.Least(gradual), g.Greatest(gradual), gradual)
		}
	}
}

// Given an instance of a polymorphic parameter, inference must find type arguments that cover it.
func TestInferenceFindsInstances(t *testing.T) {
	g := newGenerator(t, true, true)
	const trials = 600
	found := 0
	for range trials {
		g.Refuel()
		a, b := g.NewVar("a", false), g.NewVar("b", false)
		param := g.within(2, []types.Type{a, b}, nil)
		fn := g.Poly([]*types.Var{a, b}, g.Func(&types.Arrow{Params: []types.Type{param}, Result: types.Returns(param)}))
		arg := g.Substitute(param, types.Subst{a: g.any(1), b: g.any(1)})
		result, ok := g.Apply(fn, types.Call{Args: []types.Type{arg}})
		if !ok {
			t.Logf("%s cannot be applied to %s", fn, arg)
			continue
		}
		if found++; !g.Subtype(arg, result.Values[0].Type) {
			t.Fatalf("%s gives only %s for %s", fn, result, arg)
		}
	}
	// Local inference is not complete: it does not solve every constraint on a negation or a union of unknowns.
	if found < trials*99/100 {
		t.Errorf("only %d of %d instances are found", found, trials)
	}
}

func TestExplanationsAreTrue(t *testing.T) {
	g := newGenerator(t, true, true)
	for range 1000 {
		g.Refuel()
		hole := g.NewVar("hole", false)
		shape := g.within(3, []types.Type{hole}, nil)
		have, want := g.Substitute(shape, types.Subst{hole: g.any(1)}), g.Substitute(shape, types.Subst{hole: g.any(1)})
		if g.Subtype(have, want) {
			continue
		}
		if m := g.Explain(have, want); g.Subtype(m.Have, m.Want) {
			t.Fatalf("%s does not fit %s, but the part blamed does: %v", have, want, m)
		}
	}
}
