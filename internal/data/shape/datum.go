package shape

import "github.com/tscheme/tscheme/vm/value"

// Named returns the syntax, as a datum, of a type applied to arguments; with none, of the type itself.
func Named(name string, args ...value.Value) value.Value {
	if len(args) == 0 {
		return value.Intern(name).Value()
	}
	return value.Cons(value.Intern(name).Value(), value.List(args...))
}

// FieldOf returns [label : type], a part of the syntax of a record type.
func FieldOf(label string, typ value.Value, optional bool) value.Value {
	if optional {
		typ = Named("Maybe", typ)
	}
	return Named(label, Named(":"), typ)
}
