package types

import (
	"math/big"
	"slices"
)

// Whether a string is a (Sequenceof a) depends on what a turns out to be, so a
// Sequence cannot be expanded into a union. It is an atom between two bounds.

// aroundSequence returns a type that includes t.
func (u *Universe) aroundSequence(t *Sequence) Type {
	members := []Type{u.Integer, u.String, u.Bytes, u.Base("VectorTop"), u.Base("HashTableTop")}
	for _, name := range []string{"Setof", "Mutable-Setof", "FlVector", "FxVector", "Input-Port", "Sequenceof"} {
		members = append(members, u.Instance(u.Class(name)))
	}
	if len(t.Elems) == 1 {
		return u.Union(append(members, u.ListOf(t.Elems[0]))...)
	}
	return u.Union(append(members, u.ListOf(u.Any))...)
}

// withinSequence returns the part of t that is known by kind. Among objects, t itself serves as the atom.
func (u *Universe) withinSequence(t *Sequence) normal {
	objects := ofKind(objectKind, t)
	if len(t.Elems) != 1 && t.Elems != nil {
		return objects
	}
	elem := u.Any
	if t.Elems != nil {
		elem = t.Elems[0]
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
		case MutableVector, ImmutableVector, MutableHash, ImmutableHash, WeakHash, "Setof", "Mutable-Setof":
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
// unless all of t are sequences whose elements have the same number of values.
func (u *Universe) SequenceElems(t Type) ([]Type, bool) {
	if HasError(t) {
		return []Type{u.Error}, true
	}
	if u.sub(t, u.ListOf(u.Any)) {
		return []Type{u.ListElem(t)}, true
	}
	switch t := u.Unfold(t).(type) {
	case *Special:
		return []Type{t}, t == u.Unknown
	case *Sequence:
		return t.Elems, t.Elems != nil
	case *Basic:
		return []Type{u.scalarElem(t.Scalars)}, t.Kinds()&^(kindString|kindBytes|kindNull) == 0
	case *Union:
		var joined []Type
		for i, m := range t.Members {
			elems, ok := u.SequenceElems(m)
			if !ok || i > 0 && len(elems) != len(joined) {
				return nil, false
			}
			if i == 0 {
				joined = slices.Clone(elems)
			}
			for j, elem := range elems {
				joined[j] = u.Join(joined[j], elem)
			}
		}
		return joined, true
	case *Intersection:
		for _, m := range t.Members {
			if elems, ok := u.SequenceElems(m); ok {
				return elems, true
			}
		}
		return nil, false
	case *Opaque, *Poly:
		return u.SequenceElems(u.upperBound(t))
	default:
		return u.objectElems(t)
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
