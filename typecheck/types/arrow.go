package types

import (
	"slices"
	"strings"
)

// An Arrow is one way to call a procedure.
type Arrow struct {
	Params   []Type
	Optional []Type
	// Rest is the type of the list of all further arguments: a List for T *, a
	// Dotted for T ... a, any other list type for #:rest-star. Nil allows none.
	Rest     Type
	Keywords []Keyword // Universe.Func sorts them by name
	Result   Result
}

// A Keyword is a keyword parameter. Its Name lacks the "#:".
type Keyword struct {
	Name     string
	Type     Type
	Required bool
}

// A Result describes the values that a call returns. A call that never returns
// has the one value Nothing, which fits any number of values.
type Result struct {
	Values []Value
	// Rest is the type of the list of any further values: a Dotted, or
	// (Listof Any) for AnyValues. Nil allows none.
	Rest Type
}

// A Value is one returned value. Then and Else are its latent predicate: what
// holds of the arguments if it is true, and if it is false.
type Value struct {
	Type       Type
	Then, Else Prop
	Object     *Object // the part of an argument that the value is, if any
}

// A Rule computes a primitive's result from the types of its arguments, more
// exactly than any list of arrows could. It is asked only about arguments that
// the arrows accept, none of them empty, and may decline. If more is not nil,
// any number of arguments of that type follow args.
type Rule struct {
	Name   string
	Result func(args []Type, more Type) (Result, bool)
	// Spreads lets apply pass a list that may be empty, though one argument is needed.
	Spreads bool
}

// A Prop is a proposition about the parameters of an Arrow: Is, And or Or. The
// nil Prop says nothing, and the empty Or is absurd.
type Prop interface{ isProp() }

// Is says that Object belongs to Type. To deny that, negate the type.
type Is struct {
	Object Object
	Type   Type
}

// And says that all of its parts hold.
type And []Prop

// Or says that one of its parts holds.
type Or []Prop

func (Is) isProp()  {}
func (And) isProp() {}
func (Or) isProp()  {}

// An Object is an immutable part of a positional argument.
type Object struct {
	Param int    // counted from 0
	Path  []Step // in the order applied: cadr is Cdr, then Car
}

// A Step selects an immutable part of a value.
type Step struct {
	Kind  StepKind
	Class *Class // for a Field, the class that declares it
	Index int    // for a Field, its place in an instance, inherited fields first
	Label Type   // for Select and Payload
}

// A StepKind says what a Step selects.
type StepKind uint8

const (
	Car StepKind = iota
	Cdr
	Field
	Length // of a list
	VectorLength
	Select  // a field of a record
	Payload // of a variant that has the label
	Force   // the value of a promise
	Open    // the contents of a syntax object
)

// Returns makes the Result that has these values and says nothing more.
func Returns(ts ...Type) Result {
	values := make([]Value, len(ts))
	for i, t := range ts {
		values[i].Type = t
	}
	return Result{Values: values}
}

// Single returns the only value of r, if it has exactly one.
func (r Result) Single() (Value, bool) {
	if len(r.Values) != 1 || r.Rest != nil {
		return Value{}, false
	}
	return r.Values[0], true
}

// Takes reports whether a allows n positional arguments, as far as counting can tell.
func (a *Arrow) Takes(n int) bool {
	return n >= len(a.Params) && (a.Rest != nil || n <= len(a.Params)+len(a.Optional))
}

// Keyword returns the keyword parameter with this name.
func (a *Arrow) Keyword(name string) (Keyword, bool) {
	i := slices.IndexFunc(a.Keywords, func(k Keyword) bool { return k.Name == name })
	if i < 0 {
		return Keyword{}, false
	}
	return a.Keywords[i], true
}

func (o Object) equal(p Object) bool { return o.Param == p.Param && slices.Equal(o.Path, p.Path) }

func byName(a, b Keyword) int { return strings.Compare(a.Name, b.Name) }
