package value

import (
	"math"
	"testing"

	"pgregory.net/rapid"
)

// graphs generates a few pairs and vectors that point at each other and at 0 or 1.
func graphs(t *rapid.T) []Value {
	nodes := make([]Value, rapid.IntRange(1, 6).Draw(t, "size"))
	for i := range nodes {
		nodes[i] = Cons(Null, Null)
		if rapid.IntRange(0, 3).Draw(t, "kind") == 0 {
			nodes[i] = NewVector(make([]Value, 2)).Value()
		}
	}
	target := rapid.SampledFrom(append([]Value{Int(0), Int(1)}, nodes...))
	for _, n := range nodes {
		for _, slot := range slotsOf(n) {
			*slot = target.Draw(t, "edge")
		}
	}
	return nodes
}

func slotsOf(v Value) []*Value {
	if p := v.AsPair(); p != nil {
		return []*Value{&p.Car, &p.Cdr}
	}
	return []*Value{&v.AsVector().Items[0], &v.AsVector().Items[1]}
}

// bisimilar is the plain coinductive definition of equal?.
func bisimilar(a, b Value, assumed map[couple]bool) bool {
	if a.IsFixnum() || a.Kind() != b.Kind() || assumed[couple{a, b}] {
		return a == b || assumed[couple{a, b}]
	}
	assumed[couple{a, b}] = true
	xs, ys := slotsOf(a), slotsOf(b)
	return bisimilar(*xs[0], *ys[0], assumed) && bisimilar(*xs[1], *ys[1], assumed)
}

func TestEqualOnGraphs(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		nodes := graphs(t)
		for _, a := range nodes {
			for _, b := range nodes {
				want := bisimilar(a, b, map[couple]bool{})
				if Equal(a, b) != want || want && HashEqual(a) != HashEqual(b) {
					t.Fatalf("Equal is %v, want %v, with equal hashes if so", Equal(a, b), want)
				}
			}
		}
	})
}

func TestEqualOnLargeData(t *testing.T) {
	for name, grow := range map[string]func(Value) Value{
		"long":   func(v Value) Value { return Cons(Int(1), v) },
		"deep":   func(v Value) Value { return Cons(v, Null) },
		"shared": func(v Value) Value { return Cons(v, v) },
	} {
		build := func(v Value) Value {
			for range 100_000 {
				v = grow(v)
			}
			return v
		}
		a := build(Null)
		if !Equal(a, build(Null)) || Equal(a, build(True)) {
			t.Errorf("%s data is compared wrongly", name)
		}
	}
}

func TestEqualAcrossRepresentations(t *testing.T) {
	widened := NewString("λb")
	widened.Set(0, 'a')
	for _, c := range []couple{
		{widened.Value(), Text("ab")},
		{Float(math.NaN()), Float(-math.NaN())},
	} {
		if !Equal(c.a, c.b) || HashEqual(c.a) != HashEqual(c.b) {
			t.Errorf("two values of kind %d differ", c.a.Kind())
		}
	}
}
