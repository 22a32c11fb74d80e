package types

import (
	"math/big"
	"slices"
)

// Whether a string is a (Sequenceof a) depends on what a turns out to be, so a
// Sequence cannot be expanded into a union. It is an atom between two bounds.

// yields describes the values of each element of t.
func (u *Universe) yields(t *Sequence) Result {
	if t.Elems == nil {
		return u.AnyValues()
	}
	r := Returns(t.Elems...)
	r.Rest = t.Rest
	return r
}

// aroundSequence returns a type that includes t.
func (u *Universe) aroundSequence(t *Sequence) Type {
	members := []Type{u.Integer, u.String, u.Bytes, u.Base("VectorTop"), u.Base("HashTableTop")}
	for _, name := range []string{"Setof", "Streamof", "Mutable-Setof", "FlVector", "FxVector", "Input-Port", "Sequenceof"} {
		members = append(members, u.Instance(u.Class(name)))
	}
	if len(t.Elems) == 1 && t.Rest == nil {
		return u.Union(append(members, u.ListOf(t.Elems[0]))...)
	}
	return u.Union(append(members, u.ListOf(u.Any))...)
}

// withinSequence returns the part of t that is known by kind. Among objects, t itself serves as the atom.
func (u *Universe) withinSequence(t *Sequence) normal {
	objects := ofKind(objectKind, t)
	elem := u.Nothing // the type of an element that is one value
	switch r := u.yields(t); {
	case len(r.Values) == 1 && !isA[*Dotted](r.Rest):
		elem = r.Values[0].Type
	case len(r.Values) == 0 && isA[*List](r.Rest):
		elem = r.Rest.(*List).Elem
	}
	members := []Type{u.ListOf(elem), u.Int(0)}
	if u.sub(u.Char, elem) {
		members = append(members, u.String)
	}
	if u.sub(u.Byte, elem) {
		members = append(members, u.Bytes)
	}
	// The integer n is the sequence from 0 to n-1. Starting a negative one raises an error.
	for _, i := range u.Scalars(elem).ints {
		if counted := (Interval{new(big.Int), i.Hi}); !counted.Empty() && counted.Within(i) && u.sub(u.Range(counted.Lo, i.Hi), elem) {
			members = append(members, u.Range(nil, Offset(i.Hi, 1)))
		}
	}
	return unite(slices.Concat(objects.lines, u.normalOf(u.Union(members...)).lines)...)
}

// objectElems returns the values of each element, if the atom t is a sequence.
func (u *Universe) objectElems(t Type) ([]Type, bool) {
	switch t := t.(type) {
	case *Tuple:
		return []Type{u.Union(t.Elems...)}, true
	case *Instance:
		if t.Class.Struct {
			break
		}
		switch t.Class.Name {
		case MutableVector, ImmutableVector, MutableHash, ImmutableHash, WeakHash, "Setof", "Streamof", "Mutable-Setof":
			if t.Args == nil {
				return slices.Repeat([]Type{u.Any}, len(t.Class.Params)), true
			}
			return t.Args, true
		case "FlVector":
			return []Type{u.Float}, true
		case "FxVector":
			return []Type{u.Fixnum}, true
		case "Input-Port":
			return []Type{u.Byte}, true
		}
	}
	return nil, false
}

// SequenceElems returns the types of the values of each element of t. It fails
// unless all of t are sequences whose elements have one known number of values.
func (u *Universe) SequenceElems(t Type) ([]Type, bool) {
	element, ok := u.sequenceElement(t)
	return mapped(element.Values, func(v Value) Type { return v.Type }), ok && element.Rest == nil
}

// sequenceElement describes the values of each element of t, if all of t are sequences.
func (u *Universe) sequenceElement(t Type) (Result, bool) {
	if HasError(t) {
		return Returns(u.Error), true
	}
	if u.sub(t, u.ListOf(u.Any)) {
		return Returns(u.ListElem(t)), true
	}
	switch t := u.Unfold(t).(type) {
	case *Special:
		return Returns(t), t == u.Unknown
	case *Sequence:
		return u.yields(t), true
	case *Basic:
		return Returns(u.scalarElem(t.Scalars)), t.Kinds()&^(kindString|kindBytes|kindNull) == 0
	case *Union:
		joined := Returns(u.Nothing)
		for _, m := range t.Members {
			element, ok := u.sequenceElement(m)
			if !ok {
				return Result{}, false
			}
			joined = u.JoinResults(joined, element)
		}
		return joined, true
	case *Intersection:
		for _, m := range t.Members {
			if element, ok := u.sequenceElement(m); ok {
				return element, true
			}
		}
		return Result{}, false
	case *Opaque, *Poly:
		return u.sequenceElement(u.upperBound(t))
	default:
		elems, ok := u.objectElems(t)
		return Returns(elems...), ok
	}
}

func (u *Universe) scalarElem(s Scalars) Type {
	elems := []Type{
		pick(s.Kinds()&kindString != 0, u.Char, u.Nothing),
		pick(s.Kinds()&kindBytes != 0, u.Byte, u.Nothing),
	}
	if counts, ok := s.Hull(); ok {
		elems = append(elems, u.Range(new(big.Int), Offset(counts.Hi, -1)))
	}
	return u.Union(elems...)
}
