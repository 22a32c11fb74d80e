package control

import (
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

var structs = []prim.Decl{
	{Name: "struct?", In: base, Args: 1, Type: "(-> Any Boolean)",
		Doc: "Tests for a struct that has a transparent part.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			for t := typeOf(a[0]); t != nil; t = t.Parent {
				if t.Transparent {
					return value.True
				}
			}
			return value.False
		}},
	{Name: "struct-type?", In: base, Args: 1, Type: "(-> Any Boolean : Struct-TypeTop)",
		Doc: "Tests for a struct type.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			_, ok := value.Unwrap[*value.StructType](a[0])
			return value.Bool(ok)
		}},
	{Name: "struct->vector", In: base, Args: 1, Opt: 1, Type: "(->* (Any) (Any) (Vectorof Any))", Fn: structToVector,
		Doc: "A vector of a struct's name and its transparent fields, with ... for each run of others."},
	{Name: "prefab-struct-key", In: base, Args: 1, Type: "(-> Any (U False Symbol))",
		Doc: "The name of a prefab struct's type, or #f.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			if t := typeOf(a[0]); t != nil && t.Prefab {
				return value.Intern(t.Name).Value()
			}
			return value.False
		}},
	{Name: "make-prefab-struct", In: base, Args: 1, Rest: true, Type: "(-> Symbol Any * Any)",
		Doc: "Makes an instance of the prefab struct of a name, from its fields.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.NewPrefab(a.Symbol(0).Name, a[1:]) }},
	{Name: "make-struct-type-property", In: base, Args: 1, Opt: 1, Fn: makeProperty,
		Type: "(->* (Symbol) ((U False (-> Any (Listof Any) Any))) (Values Struct-Type-Property (-> Any Boolean) (-> Any Any)))",
		Doc:  "Makes a property, with an optional guard; returns it, its predicate and its accessor."},
	{Name: "struct-type-property?", In: base, Args: 1, Type: "(-> Any Boolean : Struct-Type-Property)",
		Doc: "Tests for a struct type property.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			_, ok := value.Unwrap[*vm.Property](a[0])
			return value.Bool(ok)
		}},
	{Name: "prop:procedure", In: base, Type: "Struct-Type-Property",
		Doc:   "Makes instances applicable: its value is a field's index, or a procedure that takes the instance first.",
		Value: func(*vm.Machine) value.Value { return property("prop:procedure", attachProcedure) }},
	{Name: "prop:custom-write", In: base, Type: "Struct-Type-Property",
		Doc:   "Prints instances with a procedure of the instance, a port and a mode.",
		Value: func(*vm.Machine) value.Value { return property("prop:custom-write", attachWriter) }},
	{Name: "prop:equal+hash", In: base, Type: "Struct-Type-Property",
		Doc:   "Defines equal? and hashing on instances, with a list of three procedures.",
		Value: func(*vm.Machine) value.Value { return property("prop:equal+hash", attachEquality) }},
}

func typeOf(v value.Value) *value.StructType {
	if s := v.AsStruct(); s != nil {
		return s.Type
	}
	return nil
}

func inherited(t *value.StructType) int {
	if t.Parent == nil {
		return 0
	}
	return len(t.Parent.Fields)
}

func structToVector(m *vm.Machine, a vm.Args) value.Value {
	hidden, name := a.Or(1, value.Intern("...").Value()), "value"
	var items []value.Value
	var add func(t *value.StructType) (endsHidden bool)
	add = func(t *value.StructType) bool {
		afterHidden := t.Parent != nil && add(t.Parent)
		if t.Transparent {
			for _, field := range a[0].AsStruct().Fields()[inherited(t):len(t.Fields)] {
				if reveal := typeOf(a[0]).Reveal; reveal != nil {
					field = reveal(m, field)
				}
				items = append(items, field)
			}
		} else if !afterHidden {
			items = append(items, hidden)
		}
		return !t.Transparent
	}
	if t := typeOf(a[0]); t != nil {
		name = t.Name
		add(t)
	} else {
		items = append(items, hidden)
	}
	return value.NewVector(append([]value.Value{value.Intern("struct:" + name).Value()}, items...)).Value()
}

func property(name string, attach func(*vm.Machine, *value.StructType, value.Value) value.Value) value.Value {
	return value.Wrap(&vm.Property{Name: name, Attach: attach})
}

func makeProperty(m *vm.Machine, a vm.Args) value.Value {
	name, guard := a.Symbol(0).Name, a.Or(1, value.False)
	key := property(name, func(m *vm.Machine, t *value.StructType, v value.Value) value.Value {
		if !guard.IsProcedure() {
			return v
		}
		return m.Call(guard, v, value.List(value.Intern(t.Name).Value(), value.Int(len(t.Fields)-inherited(t))))
	})
	lookup := func(holder value.Value) (value.Value, bool) {
		t, isType := value.Unwrap[*value.StructType](holder)
		if !isType {
			if t = typeOf(holder); t == nil {
				return value.False, false
			}
		}
		v, ok := t.Properties[key]
		return v, ok
	}
	predicate := vm.NewPrimitive(name+"?", value.Arity{Required: 1}, func(_ *vm.Machine, a vm.Args) value.Value {
		_, ok := lookup(a[0])
		return value.Bool(ok)
	})
	accessor := vm.NewPrimitive(name+"-accessor", value.Arity{Required: 1, Optional: 1}, func(m *vm.Machine, a vm.Args) value.Value {
		switch v, ok := lookup(a[0]); {
		case ok:
			return v
		case len(a) == 1:
			panic(value.WrongType("a struct with the property "+name, a[0]))
		case a[1].IsProcedure():
			return m.TailCall(a[1])
		}
		return a[1]
	})
	return m.Values(key, predicate, accessor)
}

func attachProcedure(_ *vm.Machine, t *value.StructType, v value.Value) value.Value {
	for p := t.Parent; p != nil; p = p.Parent {
		if p.Typed && p.Procedure != nil {
			value.Throw(value.FaultContract, "typed code relies on the prop:procedure of the parent", value.Intern(p.Name).Value())
		}
	}
	target := v
	if v.IsFixnum() {
		index := inherited(t) + vm.Args{v}.Index(0, len(t.Fields)-inherited(t))
		if t.Mutable[index] {
			value.Throw(value.FaultContract, "the field that prop:procedure names must be immutable:", v)
		}
		target = value.Int(index)
	} else if !v.IsProcedure() {
		panic(value.WrongType("a procedure or a field's index for prop:procedure", v))
	}
	t.Procedure = &target
	return v
}

func attachWriter(_ *vm.Machine, t *value.StructType, v value.Value) value.Value {
	t.Writer = new(taking(vm.Args{v}, 0, 3, "a procedure of three arguments for prop:custom-write"))
	return v
}

// An equality is the value of prop:equal+hash.
type equality struct {
	m                       *vm.Machine
	equal, hash             value.Value
	equalInside, hashInside value.Value // what those are given, for the parts of an instance
}

func attachEquality(m *vm.Machine, t *value.StructType, v value.Value) value.Value {
	const wanted = "a list of an equality procedure and two hash procedures for prop:equal+hash"
	parts, ok := value.ListItems(v)
	if !ok || len(parts) != 3 {
		panic(value.WrongType(wanted, v))
	}
	t.Equality = &equality{
		m: m, equal: taking(parts, 0, 3, wanted), hash: taking(parts, 1, 2, wanted),
		equalInside: vm.NewPrimitive("equal?", value.Arity{Required: 2}, func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Bool(value.Equal(a[0], a[1]))
		}),
		hashInside: vm.NewPrimitive("equal-hash-code", value.Arity{Required: 1}, func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Int(int64(value.HashEqual(a[0]) >> 4))
		}),
	}
	return v
}

func (e *equality) Equal(a, b value.Value) bool {
	return e.m.Call(e.equal, a, b, e.equalInside).IsTrue()
}
func (e *equality) Hash(v value.Value) uint64 {
	return value.HashEqv(e.m.Call(e.hash, v, e.hashInside))
}
