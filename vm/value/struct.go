package value

// A StructType is made afresh each time a struct or record definition runs.
type StructType struct {
	Name        string
	Parent      *StructType
	Fields      []string // inherited fields first
	Mutable     []bool   // for each field
	Transparent bool     // equal? and the printer look inside
}

// Class implements Native.
func (*StructType) Class() string { return "Struct-TypeTop" }

// Extends reports whether t is ancestor or descends from it.
func (t *StructType) Extends(ancestor *StructType) bool {
	for ; t != nil; t = t.Parent {
		if t == ancestor {
			return true
		}
	}
	return false
}

// A Struct is an instance of a struct or record type.
type Struct struct {
	Header
	Type   *StructType
	fields []Value
}

// NewStruct makes an instance from a copy of fields.
func NewStruct(t *StructType, fields ...Value) *Struct {
	return &Struct{Header{kind: KindStruct}, t, append([]Value(nil), fields...)}
}

// Fields returns the instance's own storage.
func (s *Struct) Fields() []Value { return s.fields }
