package vm

import (
	"maps"
	"slices"

	"github.com/tscheme/tscheme/vm/value"
)

// These are the procedures that a struct or record definition makes. The compiler inlines most calls of them.

// StructConstructor makes a constructor that takes the fields at these indices, or all if takes is nil.
func StructConstructor(name string, t *value.StructType, takes []int) value.Value {
	arity := value.Arity{Required: len(t.Fields)}
	if takes != nil {
		arity.Required = len(takes)
	}
	return NewPrimitive(name, arity, func(m *Machine, a Args) value.Value {
		if takes != nil {
			fields := slices.Repeat(Args{value.False}, len(t.Fields))
			for i, at := range takes {
				fields[at] = a[i]
			}
			a = fields
		}
		for level := t; level != nil; level = level.Parent {
			if level.Constructing != nil {
				own := a[:len(level.Fields)]
				results := m.CallValues(*level.Constructing, append(slices.Clone(own), value.Intern(t.Name).Value())...)
				if len(results) != len(own) {
					value.Throw(value.FaultArity, "the guard must return a value for each field, but returned", value.List(results...))
				}
				copy(own, results)
			}
		}
		return value.NewStruct(t, a...).Value()
	})
}

// StructPredicate makes the predicate of t.
func StructPredicate(name string, t *value.StructType) value.Value {
	return NewPrimitive(name, value.Arity{Required: 1}, func(_ *Machine, a Args) value.Value {
		s := a[0].AsStruct()
		return value.Bool(s != nil && s.Type.Extends(t))
	})
}

// StructAccessor makes the procedure that reads a field.
func StructAccessor(name string, t *value.StructType, field int) value.Value {
	return NewPrimitive(name, value.Arity{Required: 1}, func(_ *Machine, a Args) value.Value {
		return instance(a[0], t).Fields()[field]
	})
}

// StructMutator makes the procedure that writes a field.
func StructMutator(name string, t *value.StructType, field int) value.Value {
	return NewPrimitive(name, value.Arity{Required: 2}, func(m *Machine, a Args) value.Value {
		s, v := instance(a[0], t), a[1]
		if s.Guarded() {
			v = s.Guard().Admit(m, field, v)
		}
		s.Fields()[field] = v
		return value.Void
	})
}

func instance(v value.Value, t *value.StructType) *value.Struct {
	s := v.AsStruct()
	if s == nil || !s.Type.Extends(t) {
		panic(value.WrongType("an instance of "+t.Name, v))
	}
	return s
}

type prefabTypes map[string][]*value.StructType

// InternPrefab returns the machine's one prefab type with the name and shape of t.
func (m *Machine) InternPrefab(t *value.StructType) *value.StructType {
	types := State[prefabTypes](m)
	for _, old := range (*types)[t.Name] {
		if old.Same(t) {
			return old
		}
	}
	if *types == nil {
		*types = prefabTypes{}
	}
	(*types)[t.Name] = append((*types)[t.Name], t)
	return t
}

// A Property is a struct type property.
type Property struct {
	Name string
	// Attach checks v, gives it its effect on t, and returns what to keep as the property's value.
	Attach func(m *Machine, t *value.StructType, v value.Value) value.Value
}

// Class implements value.Native.
func (*Property) Class() string { return "Struct-Type-Property" }

// ConfigureStruct finishes a struct definition. It takes the type, its #:guard
// or #f, and properties alternating with their values; it has no results.
func ConfigureStruct(m *Machine, a Args) value.Value {
	t := NativeArg[*value.StructType](a, 0, "a struct type")
	if p := t.Parent; p != nil {
		t.Procedure, t.Writer, t.Equality, t.Properties = p.Procedure, p.Writer, p.Equality, maps.Clone(p.Properties)
		if t.Reveal == nil {
			t.Reveal = p.Reveal
		}
		if t.Exposed == nil {
			t.Exposed = slices.Clip(p.Exposed)
		}
	}
	if a[1].IsTrue() {
		t.Constructing = new(a.Procedure(1))
	}
	for i := 2; i < len(a); i += 2 {
		v := NativeArg[*Property](a, i, "a struct type property").Attach(m, t, a[i+1])
		if t.Properties == nil {
			t.Properties = make(map[value.Value]value.Value)
		}
		t.Properties[a[i]] = v
	}
	return m.Values()
}
