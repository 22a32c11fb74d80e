package value

import (
	"math"
	"slices"
)

// A StructType is made afresh each time a struct or record definition runs.
// Its Fields do not change once it has an instance.
type StructType struct {
	Name        string
	Parent      *StructType
	Fields      []string // inherited fields first
	Mutable     []bool   // for each field
	Transparent bool     // equal? and the printer look inside
	Prefab      bool     // written as #s(name field ...)
	Exception   bool     // exn, or a descendant
	Typed       bool     // a checked module defined it
	Record      bool     // made by define-record-type

	// The properties, inherited ones included. Each is nil if the type lacks it.
	Procedure  *Value   // prop:procedure: a field's index, or a procedure that takes the instance first
	Writer     *Value   // prop:custom-write: a procedure of the instance, a port and a mode
	Equality   Equality // prop:equal+hash
	Properties map[Value]Value
	// Reveal, if contracts have set it, must see each field that reflection hands out.
	Reveal  func(c Caller, field Value) Value
	Exposed []int // for contracts: the fields whose type is a type variable
	// First, if contracts have set it, is the type that a local definition made on its first run.
	First *StructType

	Constructing *Value // #:guard, which sees the constructor's arguments; not inherited

	// Lineage is the root ancestor, its child, and so on down to this type. It makes
	// Extends two tests, for the dispatch loop; only the prefab types need more.
	Lineage []*StructType

	guards     []Guard
	guardIndex map[Guard]uint16
}

// NewStructType makes a type with fields of its own after those of parent, which may be nil.
func NewStructType(name string, parent *StructType, fields []string, mutable []bool) *StructType {
	t := &StructType{Name: name, Parent: parent, Fields: fields, Mutable: mutable}
	if parent != nil {
		t.Fields, t.Mutable = slices.Concat(parent.Fields, fields), slices.Concat(parent.Mutable, mutable)
		t.Exception, t.Lineage = parent.Exception, slices.Clip(parent.Lineage)
	}
	t.Lineage = append(t.Lineage, t)
	return t
}

// Class implements Native.
func (*StructType) Class() string { return "Struct-TypeTop" }

// Extends reports whether t is ancestor or descends from it.
func (t *StructType) Extends(ancestor *StructType) bool {
	return ancestor != nil && t.Depth() >= ancestor.Depth() && t.Lineage[ancestor.Depth()].Same(ancestor)
}

// Depth counts t's ancestors.
func (t *StructType) Depth() int { return len(t.Lineage) - 1 }

// Same reports whether t is u, or a prefab type of the same name and shape. The reader makes those with no machine at hand.
func (t *StructType) Same(u *StructType) bool {
	return t == u || t != nil && u != nil && t.Prefab && u.Prefab &&
		t.Name == u.Name && slices.Equal(t.Mutable, u.Mutable) && t.Parent == u.Parent
}

// NewPrefab makes an instance of the prefab type that has this name, no parent and no mutable field.
func NewPrefab(name string, fields []Value) Value {
	t := NewStructType(name, nil, make([]string, len(fields)), make([]bool, len(fields)))
	t.Transparent, t.Prefab = true, true
	return NewStruct(t, fields...).Value()
}

// A Struct is an instance of a struct or record type. Only NewStruct makes one.
type Struct struct {
	Header
	Type *StructType
}

// Guarded reports whether writes to s must pass a Guard.
func (s *Struct) Guarded() bool { return s.guard != 0 }

// Guard returns what every write to a field must pass, or nil.
func (s *Struct) Guard() Guard {
	if s.guard == 0 {
		return nil
	}
	return s.Type.guards[s.guard-1]
}

// SetGuard replaces the Guard. The type keeps each distinct guard, so that an
// instance needs no word for it: g must be comparable, and shared by instances.
func (s *Struct) SetGuard(g Guard) {
	t := s.Type
	if t.guardIndex[g] == 0 {
		if len(t.guards) == math.MaxUint16 {
			Throw(FaultLimit, "instances of one struct type are under more than 65535 different contracts")
		}
		if t.guardIndex == nil {
			t.guardIndex = make(map[Guard]uint16)
		}
		t.guards = append(t.guards, g)
		t.guardIndex[g] = uint16(len(t.guards))
	}
	s.guard = t.guardIndex[g]
}
