package value

import (
	"cmp"
	"slices"
	"sync"
)

// A Record is an immutable block of fields that shares its Shape. Only NewRecord makes one.
type Record struct {
	Header
	Shape *Shape
}

// A Shape says what the fields of a record are. Shapes are interned and never change.
// Records of the same labels store them alike, whatever order they were written in.
type Shape struct {
	Fields []Field // sorted by label
	Order  []int   // indices of Fields, in the order in which they were written
	// Plain is the one shape of these labels that records no order and no source.
	Plain *Shape

	spare int // slots after the fields; see Sequenced
	hash  uint64
	index map[*Symbol]int // only if a search would be slow
}

// A Field is a label, with what writers need in order to give data back the form it was read in.
type Field struct {
	Label  *Symbol
	Source string // its name in the data; empty if that is the label's
	Role   Role
}

// A Role is the part of an XML element that a field came from.
type Role uint8

const (
	RoleChild Role = iota
	RoleAttribute
	RoleText
)

// Name returns the field's name in the data.
func (f Field) Name() string { return cmp.Or(f.Source, f.Label.Name) }

var shapes struct {
	sync.Mutex
	byHash map[uint64][]*Shape
}

// ShapeOf returns the shape of fields written in this order. Their labels must be distinct.
func ShapeOf(written []Field) *Shape {
	shapes.Lock()
	defer shapes.Unlock()
	return internShape(written)
}

func internShape(written []Field) *Shape {
	var hash uint64
	for _, f := range written {
		hash = Mix(hash, HashEq(f.Label.Value()))
	}
	for _, s := range shapes.byHash[hash] {
		if slices.EqualFunc(s.Order, written, func(i int, f Field) bool { return s.Fields[i] == f }) {
			return s
		}
	}
	s := &Shape{Fields: slices.Clone(written), Order: make([]int, len(written)), hash: hash}
	slices.SortFunc(s.Fields, func(a, b Field) int {
		// Uninterned symbols may share a name.
		return cmp.Or(cmp.Compare(a.Label.Name, b.Label.Name), cmp.Compare(a.Label.address(), b.Label.address()))
	})
	plain := make([]Field, len(written))
	if len(written) > 8 {
		s.index = make(map[*Symbol]int, len(written))
	}
	for i, f := range s.Fields {
		if plain[i].Label = f.Label; s.index != nil {
			s.index[f.Label] = i
		}
	}
	for i, f := range written {
		s.Order[i] = s.Index(f.Label)
	}
	if s.Plain = s; !slices.Equal(plain, written) {
		s.Plain = internShape(plain)
	}
	if shapes.byHash == nil {
		shapes.byHash = make(map[uint64][]*Shape)
	}
	shapes.byHash[hash] = append(shapes.byHash[hash], s)
	return s
}

// Index returns where label is in Fields, or -1. It takes constant time.
func (s *Shape) Index(label *Symbol) int {
	if s.index == nil {
		return slices.IndexFunc(s.Fields, func(f Field) bool { return f.Label == label })
	}
	if i, ok := s.index[label]; ok {
		return i
	}
	return -1
}

// Written returns a fresh slice of the fields, in the order in which they were written.
func (s *Shape) Written() []Field {
	fields := make([]Field, len(s.Order), len(s.Order)+1)
	for at, i := range s.Order {
		fields[at] = s.Fields[i]
	}
	return fields
}

// Make makes a record of one value for each field, in the order in which they were written.
func (s *Shape) Make(written []Value) Value {
	r := NewRecord(s)
	fields := r.Fields()
	for at, i := range s.Order {
		fields[i] = written[at]
	}
	return r.Value()
}

// Get returns the field with a label.
func (r *Record) Get(label *Symbol) (Value, bool) {
	if i := r.Shape.Index(label); i >= 0 {
		return r.Fields()[i], true
	}
	return False, false
}

// A Variant is one immutable value under a label.
type Variant struct {
	Header
	Label   *Symbol
	Payload Value
}

// NewVariant makes a variant.
func NewVariant(label *Symbol, payload Value) Value {
	return (&Variant{Header{kind: KindVariant}, label, payload}).Value()
}
