// Package types is the algebra of types. It knows nothing of expressions.
//
// A type is a set of values, and subtyping is inclusion. A Type is the form in
// which a set was written, so that it prints as its author would expect; the
// normal form that decides inclusion is derived from it on demand.
//
// Types are made by a Universe, which interns them: == compares written forms,
// and Universe.Equivalent compares sets. No part of a Type is ever assigned,
// except that an Alias or Class is completed after it is declared.
package types

// A Type is one of the pointer types declared in this file and in row.go.
type Type interface {
	// String gives the type in the syntax that programs use.
	String() string
	info() *node
}

// A Special is Universe.Any, Procedure, Unknown or Error.
type Special struct {
	node
	name string
}

// A Basic is a set of values that have no parts. The empty one is Nothing.
type Basic struct {
	node
	Scalars
}

// A Pair is (Pairof Car Cdr). (List A B) is two of them and Null.
type Pair struct {
	node
	Car, Cdr Type
}

// A List is (Listof Elem).
type List struct {
	node
	Elem Type
}

// A Dotted is (List Pattern ... Var): a list with one element for each type
// that Var stands for. Within Pattern, Var means that one type.
type Dotted struct {
	node
	Pattern Type
	Var     *Var
}

// An Instance holds the objects of a Class and of its descendants: a struct, a
// container, or a library object such as a port.
type Instance struct {
	node
	Class *Class
	Args  []Type // one for each of Class.Params; nil for every instance, as in BoxTop
}

// A Tuple is a vector of fixed length with a type for each element.
type Tuple struct {
	node
	Class *Class // the class of mutable vectors or of immutable ones
	Elems []Type
}

// A Having holds the structs whose field, or the vectors whose length, is in
// Type. Only narrowing makes one.
type Having struct {
	node
	Step Step
	Type Type
}

// A Sequence is (Sequenceof Elems ...). It cuts across kinds: lists, vectors,
// strings and the like belong to it if their elements fit.
type Sequence struct {
	node
	Elems []Type // one for each value of an element; nil for SequenceTop
	Rest  Type   // the list of any further values, as in (Sequenceof a ... a); usually nil
}

// A Parameter is (Parameterof In Out). It is also a procedure.
type Parameter struct {
	node
	In, Out Type
}

// A Func holds the procedures that obey every one of its Arrows. With more than one, it is case->.
type Func struct {
	node
	Arrows []*Arrow
	Rule   *Rule // sharpens the results of a primitive; usually nil
}

// A Poly is (All (Vars ...) Body). Only the last variable may be dotted.
type Poly struct {
	node
	Vars []*Var
	Body Type
}

// A Var is a type variable. Each is distinct from all others, whatever its name.
type Var struct {
	node
	Name   string
	Dotted bool // it stands for any number of types
	Sort   Sort // set by its first use

	rowFacts
}

// An Opaque is an unknown subset of Bound: a refinement, or an opaque import.
type Opaque struct {
	node
	Name  string // as it prints
	Bound Type
}

// A Union is (U Members ...). It has at least two, none a Union and at most one a Basic.
type Union struct {
	node
	Members []Type

	index map[Type]bool // of Members, once a large union has been searched
}

// An Intersection is (∩ Members ...). It has at least two, none an Intersection.
type Intersection struct {
	node
	Members []Type
}

// A Negation is (Not Of).
type Negation struct {
	node
	Of Type

	literal bool // ? within Of is one fixed set, as the emptiness test needs
}

// A Rec is (Rec Var Body). Universe.Unfold opens it.
type Rec struct {
	node
	Var  *Var
	Body Type
}

// A Named is a use of an Alias. Universe.Unfold opens it.
type Named struct {
	node
	Alias *Alias
	Args  []Type
}

// An Alias is a name for a type, which may have parameters and be recursive.
type Alias struct {
	Name   string
	Params []*Var
	// Captured counts the leading Params that are not written: the type
	// variables that were in scope at a local definition.
	Captured int
	Body     Type

	generic
}
