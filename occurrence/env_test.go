package occurrence

import (
	"math/rand/v2"
	"testing"

	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/typecheck/types"
)

// A model has variables that each hold one of a few integers.
type model struct {
	*Env
	random *rand.Rand
	vars   []*Variable
}

const modelValues = 3

func newModel(seed uint64, variables int) *model {
	u := types.NewUniverse()
	m := &model{Env: NewEnv(u), random: rand.New(rand.NewPCG(seed, 0))}
	for range variables {
		m.vars = append(m.vars, m.NewVariable(u.Union(u.Int(0), u.Int(1), u.Int(2))))
	}
	return m
}

// proposition returns a random Prop, and a function that decides it for given values.
func (m *model) proposition(depth int) (*Prop, func([]int) bool) {
	if depth == 0 {
		i, n, denied := m.random.IntN(len(m.vars)), m.random.IntN(modelValues), m.random.IntN(2) == 0
		t := m.u.Int(n)
		if denied {
			t = m.u.Negation(t)
		}
		return m.Is(&m.vars[i].Object, t), func(values []int) bool { return values[i] == n != denied }
	}
	p, holdsP := m.proposition(m.random.IntN(depth))
	q, holdsQ := m.proposition(depth - 1)
	if m.random.IntN(2) == 0 {
		return And(p, q), func(values []int) bool { return holdsP(values) && holdsQ(values) }
	}
	return Or(p, q), func(values []int) bool { return holdsP(values) || holdsQ(values) }
}

// solutions returns, for each variable, the values that it has when holds does.
func (m *model) solutions(holds func([]int) bool) []types.Type {
	found, values := make([]types.Type, len(m.vars)), make([]int, len(m.vars))
	for i := range found {
		found[i] = m.u.Nothing
	}
	var choose func(int)
	choose = func(next int) {
		if next < len(values) {
			for values[next] = range modelValues {
				choose(next + 1)
			}
		} else if holds(values) {
			for i, n := range values {
				found[i] = m.u.Union(found[i], m.u.Int(n))
			}
		}
	}
	choose(0)
	return found
}

func TestSmallPropositionsNarrowExactly(t *testing.T) {
	for seed := range uint64(300) {
		m := newModel(seed, 3)
		p, holds := m.proposition(3)
		want := m.solutions(holds)
		if possible := m.Assume(p, source.Span{}); possible == (want[0] == m.u.Nothing) {
			t.Fatalf("seed %d: Assume gave %v, and the first variable may be %v", seed, possible, want[0])
		} else if !possible {
			continue
		}
		for i, v := range m.vars {
			if got := m.TypeOf(&v.Object); !m.u.Equivalent(got, want[i]) {
				t.Fatalf("seed %d: variable %d is %v, not %v", seed, i, got, want[i])
			}
		}
	}
}

func TestLargePropositionsLoseNoValue(t *testing.T) {
	for seed := range uint64(100) {
		m := newModel(seed, 6)
		p, holdsP := m.proposition(9)
		q, holdsQ := m.proposition(4)
		want := m.solutions(func(values []int) bool { return holdsP(values) && holdsQ(values) })
		if !m.Assume(p, source.Span{}) || !m.Assume(q, source.Span{}) {
			if want[0] != m.u.Nothing {
				t.Fatalf("seed %d: a proposition that can hold was refused", seed)
			}
			continue
		}
		for i, v := range m.vars {
			if got := m.TypeOf(&v.Object); !m.u.Subtype(want[i], got) {
				t.Fatalf("seed %d: variable %d is %v, but may be %v", seed, i, got, want[i])
			}
		}
	}
}

func TestPointsCanBeRevisitedAndMerged(t *testing.T) {
	m := newModel(0, 2)
	x, y := &m.vars[0].Object, &m.vars[1].Object
	start := m.Here()
	var points []*Point
	for n := range 2 {
		m.MoveTo(start)
		m.Assume(And(m.Is(x, m.u.Int(n)), m.Is(y, m.u.Int(n+1))), source.Span{})
		points = append(points, m.Here())
	}
	expect := func(o *Object, want types.Type) {
		t.Helper()
		if got := m.TypeOf(o); got != want {
			t.Errorf("got %v, want %v", got, want)
		}
	}
	m.MoveTo(points[0])
	expect(y, m.u.Int(1))
	m.Merge(points, source.Span{})
	expect(x, m.u.Union(m.u.Int(0), m.u.Int(1)))
	m.Assume(m.Is(x, m.u.Int(1)), source.Span{})
	expect(y, m.u.Int(2))
}
