package value

import (
	"iter"
	"slices"
)

// A Sequence is the order of the parts of an XML element, which its record groups by
// name. A record keeps it in a slot after its fields, if they do not show it.
type Sequence []Step

// A Step is a field, or the next item of one that is a list, or a run of mixed content.
type Step struct {
	Field int // its position as the shape was written
	Form  StepForm
	Text  string // of a run
}

// A StepForm tells the two views of mixed content from other parts.
type StepForm uint8

const (
	StepPart  StepForm = iota
	StepRun            // the text between two children
	StepWhole          // the field that has all the text, the children's too
)

// Class implements Native.
func (Sequence) Class() string { return "Sequence" }

// Sequenced returns a twin of s, which is not interned, for InSequence.
func (s *Shape) Sequenced() *Shape {
	twin := *s
	twin.spare = 1
	return &twin
}

// InSequence copies r to the Sequenced twin of its shape.
func (r *Record) InSequence(twin *Shape, steps Sequence) *Record {
	made := NewRecord(twin)
	copy(made.Fields(), r.Fields())
	*made.spare() = Wrap(steps)
	return made
}

// Parts yields the fields in the order in which they were written or read. A list whose items were
// interleaved with other fields comes as lists of one. With runs, so does the text of mixed content, in pieces.
func (r *Record) Parts(runs bool) iter.Seq2[Field, Value] {
	var steps Sequence
	if r.Shape.spare > 0 {
		steps, _ = Unwrap[Sequence](*r.spare()) // a changed copy has none
	}
	return func(yield func(Field, Value) bool) {
		if steps == nil {
			for _, i := range r.Shape.Order {
				if !yield(r.Shape.Fields[i], r.Fields()[i]) {
					return
				}
			}
			return
		}
		left := slices.Clone(r.Fields())
		for _, step := range steps {
			i := r.Shape.Order[step.Field]
			f, part := r.Shape.Fields[i], left[i]
			if p := part.AsPair(); p != nil {
				part, left[i] = List(p.Car), p.Cdr
			}
			if step.Form == StepRun && runs {
				part = Text(step.Text)
			} else if step.Form == StepRun || step.Form == StepWhole && runs {
				continue
			}
			if !yield(f, part) {
				return
			}
		}
	}
}
