package occurrence

import (
	"cmp"
	"iter"
	"slices"

	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/typecheck/types"
)

// An Env gives each Variable its type at one Point of a program.
//
// The Points form a tree, each one narrowing a single Variable. The present
// Point's types are kept in the Variables themselves, so a look-up takes
// constant time, and a move takes time in proportion to the distance.
type Env struct {
	u         *types.Universe
	at        *Point
	variables int
}

// A Point is a state of an Env, to which it can return at any time.
type Point struct {
	parent *Point
	depth  int
	v      *Variable
	narrowing
}

// A narrowing is what is known of one Variable.
type narrowing struct {
	typ       types.Type
	test      source.Span // the test that taught it
	earlier   *narrowing
	undecided *undecided
}

// An undecided is a list of disjunctions, newest first, that more facts about a Variable may settle.
type undecided struct {
	alternatives
	next *undecided
}

// maxUndecided bounds the disjunctions revisited at each narrowing, which keeps a long cond linear.
const maxUndecided = 8

// NewEnv returns an environment that knows nothing.
func NewEnv(u *types.Universe) *Env { return &Env{u: u, at: &Point{}} }

// Here returns the present Point.
func (env *Env) Here() *Point { return env.at }

// MoveTo makes p the present Point.
func (env *Env) MoveTo(p *Point) {
	fork := commonAncestor(env.at, p)
	for q := env.at; q != fork; q = q.parent {
		q.v.now = q.earlier
	}
	var descent []*Point
	for q := p; q != fork; q = q.parent {
		descent = append(descent, q)
	}
	for _, q := range slices.Backward(descent) {
		q.v.now = &q.narrowing
	}
	env.at = p
}

func commonAncestor(p, q *Point) *Point {
	for p != q {
		if p.depth < q.depth {
			p, q = q, p
		}
		p = p.parent
	}
	return p
}

func (v *Variable) known() narrowing {
	if v.now == nil {
		return narrowing{typ: v.bound}
	}
	return *v.now
}

func (env *Env) push(v *Variable, n narrowing) {
	n.earlier = v.now
	env.at = &Point{env.at, env.at.depth + 1, v, n}
	v.now = &env.at.narrowing
}

// TypeOf returns the type of o at the present Point.
func (env *Env) TypeOf(o *Object) types.Type { return env.project(o.root.known().typ, o.path) }

func (env *Env) project(t types.Type, path []types.Step) types.Type {
	if len(path) == 0 {
		return t
	}
	return env.u.Project(t, path...)
}

// Assume narrows the environment by p, which the test at the given place has
// shown. If p cannot hold here it reports false, and nothing changes.
func (env *Env) Assume(p *Prop, test source.Span) bool {
	if p == nil {
		return true
	}
	start := env.at
	if env.assume(env.normalise(p), test) {
		return true
	}
	env.MoveTo(start)
	return false
}

func (env *Env) assume(as alternatives, test source.Span) bool {
	if len(as) > 1 {
		as = env.possible(as)
	}
	if len(as) == 0 {
		return false
	}
	for _, f := range env.hull(as) {
		if !env.narrow(f, test) {
			return false
		}
	}
	env.postpone(as)
	return true
}

// possible returns those of as that the environment does not contradict.
func (env *Env) possible(as alternatives) alternatives {
	return slices.DeleteFunc(slices.Clone(as), func(c conjunction) bool {
		return slices.ContainsFunc(c, func(f fact) bool { return !env.u.Overlap(f.v.known().typ, f.t) })
	})
}

// postpone keeps a disjunction with each Variable that it mentions.
func (env *Env) postpone(as alternatives) {
	if len(as) < 2 {
		return
	}
	for _, c := range as {
		for _, f := range c {
			n := f.v.known()
			if n.undecided == nil || &n.undecided.alternatives[0] != &as[0] {
				n.undecided = &undecided{as, n.undecided}
				env.push(f.v, n)
			}
		}
	}
}

func (env *Env) narrow(f fact, test source.Span) bool {
	n := f.v.known()
	if env.u.Subtype(n.typ, f.t) || env.u.Exhausted() {
		return true
	}
	narrower := env.u.Meet(n.typ, f.t)
	if env.u.Empty(narrower) {
		return false
	}
	if narrower == n.typ {
		return true
	}
	if env.overgrown(f.v, n.typ, f.t, narrower) {
		// A later test may leave just one of the fact's alternatives.
		var as alternatives
		for _, member := range env.u.Members(f.t) {
			as = append(as, conjunction{{f.v, member}})
		}
		env.postpone(as)
		return true
	}
	env.push(f.v, narrowing{typ: narrower, test: test, undecided: n.undecided})
	for d, i := n.undecided, 0; d != nil && i < maxUndecided; d, i = d.next, i+1 {
		if left := env.possible(d.alternatives); len(left) < len(d.alternatives) && !env.assume(left, test) {
			return false
		}
	}
	return true
}

// Merge moves to a Point that knows what holds at one or another of points,
// of which there is at least one.
func (env *Env) Merge(points []*Point, test source.Span) {
	fork := points[0]
	for _, p := range points[1:] {
		fork = commonAncestor(fork, p)
	}
	var as alternatives
	for _, p := range points {
		as = env.include(as, factsBetween(fork, p).keep(inScope))
	}
	env.MoveTo(fork)
	// Each fact is already within the type at the fork, so there is nothing to intersect.
	for _, f := range env.hull(as) {
		if n := f.v.known(); breadth(f.t, lookDepth) > spareBreadth || !env.u.Subtype(n.typ, f.t) {
			env.push(f.v, narrowing{typ: f.t, test: test, undecided: n.undecided})
		}
	}
	env.postpone(as)
}

// factsBetween returns the types, at to, of the Variables narrowed since its ancestor from.
func factsBetween(from, to *Point) conjunction {
	var c conjunction
	for p := to; p != from; p = p.parent {
		c = append(c, fact{p.v, p.typ})
	}
	slices.SortStableFunc(c, func(a, b fact) int { return cmp.Compare(a.v.id, b.v.id) })
	return slices.CompactFunc(c, func(a, b fact) bool { return a.v == b.v })
}

// A Test is one step by which an object came to its present type.
type Test struct {
	Span          source.Span
	Before, After types.Type
}

// Tests yields the tests that have narrowed o, the latest first.
func (env *Env) Tests(o *Object) iter.Seq[Test] {
	return func(yield func(Test) bool) {
		for n := o.root.now; n != nil; n = n.earlier {
			before := o.root.bound
			if n.earlier != nil {
				before = n.earlier.typ
			}
			t := Test{n.test, env.project(before, o.path), env.project(n.typ, o.path)}
			if t.Before != t.After && !yield(t) {
				return
			}
		}
	}
}
