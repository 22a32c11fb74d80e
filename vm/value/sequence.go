package value

import "iter"

// An XML element may interleave children that its record groups by name.
// Such a record keeps their sequence in a slot after its fields.

// A sequence gives, for each part in turn, the position of its field as the shape was written.
type sequence []int

func (sequence) Class() string { return "Sequence" }

// Sequenced returns a twin of s, which is not interned, for InSequence.
func (s *Shape) Sequenced() *Shape {
	twin := *s
	twin.spare = 1
	return &twin
}

// InSequence copies r to the Sequenced twin of its shape. A field that is a list has one position for each item.
func (r *Record) InSequence(twin *Shape, positions []int) *Record {
	made := NewRecord(twin)
	copy(made.Fields(), r.Fields())
	*made.spare() = Wrap(sequence(positions))
	return made
}

// Parts yields the fields in the order in which they were written or read.
// A list whose items were interleaved with other fields comes as lists of one.
func (r *Record) Parts() iter.Seq2[Field, Value] {
	var positions sequence
	if r.Shape.spare > 0 {
		positions, _ = Unwrap[sequence](*r.spare()) // a changed copy has none
	}
	return func(yield func(Field, Value) bool) {
		if positions == nil {
			for _, i := range r.Shape.Order {
				if !yield(r.Shape.Fields[i], r.Fields()[i]) {
					return
				}
			}
			return
		}
		left := append([]Value(nil), r.Fields()...)
		for _, at := range positions {
			i := r.Shape.Order[at]
			part := left[i]
			if p := part.AsPair(); p != nil {
				part, left[i] = List(p.Car), p.Cdr
			}
			if !yield(r.Shape.Fields[i], part) {
				return
			}
		}
	}
}
