package occurrence

import "github.com/tscheme/tscheme/typecheck/types"

// A Prop is a proposition. The nil Prop is truth.
//
// Most propositions are never consulted, so building one costs one node, and
// its normal form is worked out on first use. Nodes are shared freely.
type Prop struct {
	op          operator
	left, right *Prop      // of and, or
	object      *Object    // of is
	typ         types.Type // of is
	from, to    *Point     // of learnt

	normal     alternatives
	normalised bool
}

type operator uint8

const (
	given operator = iota // it has only its normal form
	is
	and
	or
	learnt // all that was assumed between two Points
)

// Absurd is the proposition that never holds. It is never modified.
var Absurd = &Prop{normalised: true}

// And returns p ∧ q.
func And(p, q *Prop) *Prop {
	switch {
	case p == nil || q == Absurd || p == q:
		return q
	case q == nil || p == Absurd:
		return p
	}
	return &Prop{op: and, left: p, right: q}
}

// Or returns p ∨ q.
func Or(p, q *Prop) *Prop {
	switch {
	case p == nil || q == Absurd || p == q:
		return p
	case q == nil || p == Absurd:
		return q
	}
	return &Prop{op: or, left: p, right: q}
}

// Is returns o ∈ t, with whatever follows from what o's Variable remembers.
func (env *Env) Is(o *Object, t types.Type) *Prop {
	if o == nil {
		return nil
	}
	p := &Prop{op: is, object: o, typ: t}
	v := o.root
	switch {
	case len(o.path) > 0:
		return p
	case v.measures != nil:
		return And(p, env.Is(v.measures, t))
	}
	return And(p, env.Implied(t, v.whenTrue, v.whenFalse))
}

// Implied returns the half of a visible predicate that holds if its value is in t.
func (env *Env) Implied(t types.Type, whenTrue, whenFalse *Prop) *Prop {
	switch {
	case whenTrue == nil && whenFalse == nil:
		return nil
	case !env.u.Overlap(t, env.u.False):
		return whenTrue
	case !env.u.Overlap(t, env.u.Truthy):
		return whenFalse
	}
	return nil
}

// Since returns all that has been assumed between the earlier Point from and the present.
func (env *Env) Since(from *Point) *Prop {
	if from == env.at {
		return nil
	}
	return &Prop{op: learnt, from: from, to: env.at}
}
