// Package occurrence is the logic of occurrence typing: objects, propositions
// about them, and an environment that propositions narrow.
//
// Types are sets, so a fact about a part of a value is a fact about the whole:
// (car x) ∈ Number says x ∈ (Pairof Number Any). Every proposition therefore
// reduces to facts about Variables, and two facts about one Variable combine
// exactly, by intersection or union.
package occurrence

import (
	"slices"

	"github.com/tscheme/tscheme/typecheck/types"
)

// A Variable names one value. A program's variable that is assigned has a new
// Variable for each value that it takes, so no fact ever goes stale.
type Variable struct {
	Object // the whole value
	id     int
	bound  types.Type // its type before any test
	now    *narrowing // what the Env's present Point knows; nil if no more than bound

	// The visible predicate of the expression that gave the value.
	whenTrue, whenFalse *Prop
	// measures is the length that this Variable holds, if it holds one.
	measures *Object
	retired  bool
	breadth  int // of bound; 0 until it is needed
}

// An Object is a Variable with a path of immutable selectors. A nil *Object is no object.
type Object struct {
	root *Variable
	path []types.Step
}

// NewVariable names a value of type t.
func (env *Env) NewVariable(t types.Type) *Variable {
	env.variables++
	v := &Variable{id: env.variables, bound: t}
	v.root = v
	return v
}

// Remember records what holds if v is true, and if it is false.
func (v *Variable) Remember(whenTrue, whenFalse *Prop) { v.whenTrue, v.whenFalse = whenTrue, whenFalse }

// Measure records that v holds the length o. A length is not a plain alias,
// because a list's type cannot say all that may be learnt of the number.
func (v *Variable) Measure(o *Object) { v.measures = o }

// Retire says that v has left scope, so that propositions need not keep facts about it.
func (v *Variable) Retire() { v.retired = true }

// Select returns the part of o at the end of path.
func (o *Object) Select(path ...types.Step) *Object {
	if o == nil || len(path) == 0 {
		return o
	}
	return &Object{o.root, slices.Concat(o.path, path)}
}

// Same reports whether o and p are one object.
func (o *Object) Same(p *Object) bool {
	return o != nil && p != nil && o.root == p.root && slices.Equal(o.path, p.path)
}

// IsLength reports whether o is the length of a list or vector.
func (o *Object) IsLength() bool {
	if o == nil || len(o.path) == 0 {
		return false
	}
	kind := o.path[len(o.path)-1].Kind
	return kind == types.Length || kind == types.VectorLength
}

// InScope returns o, or nil if its Variable has been retired.
func (o *Object) InScope() *Object {
	if o == nil || o.root.retired {
		return nil
	}
	return o
}
