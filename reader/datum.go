package reader

import (
	"github.com/tscheme/tscheme/vm/table"
	"github.com/tscheme/tscheme/vm/value"
)

// Value returns the datum that s denotes, without places. Annotations are dropped.
func (s *Syntax) Value() value.Value {
	switch s.Shape {
	case List:
		list := value.Null
		if s.Tail != nil {
			list = s.Tail.Value()
		}
		for i := len(s.Items) - 1; i >= 0; i-- {
			list = value.Cons(s.Items[i].Value(), list)
		}
		return list
	case Vector:
		return value.NewVector(s.values()).Value()
	case Box:
		return value.NewBox(s.Items[0].Value()).Value()
	case Hash:
		return table.FromPairs(s.Equivalence(), s.values())
	case Annot, Instant:
		return s.Items[0].Value()
	}
	return s.Datum
}

func (s *Syntax) values() []value.Value {
	values := make([]value.Value, len(s.Items))
	for i, item := range s.Items {
		values[i] = item.Value()
	}
	return values
}

// Equivalence returns how the keys of a Hash are compared.
func (s *Syntax) Equivalence() table.Equivalence {
	switch s.Datum.AsSymbol().Name {
	case "hasheq":
		return table.Eq
	case "hasheqv":
		return table.Eqv
	}
	return table.Equal
}
