package lists

import (
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// These make every check that their safe namesakes do.
var unsafeOps = []prim.Decl{
	{Name: "unsafe-car", In: inUnsafe, Args: 1, Type: carType, Fn: car, Doc: "The same as car."},
	{Name: "unsafe-cdr", In: inUnsafe, Args: 1, Type: cdrType, Fn: cdr, Doc: "The same as cdr."},
	{Name: "unsafe-cons-list", In: inUnsafe, Args: 2, Type: "(All (a) (-> a (Listof a) (Pairof a (Listof a))))",
		Fn: consStar, Doc: "The same as cons."},
	{Name: "unsafe-list-ref", In: inUnsafe, Args: 2, Type: listRefType, Fn: listRef, Doc: "The same as list-ref."},
	{Name: "unsafe-list-tail", In: inUnsafe, Args: 2, Type: sublistType, Fn: listTail, Doc: "The same as list-tail."},
	{Name: "unsafe-mcar", In: inUnsafe, Args: 1, Type: mcarType, Fn: mcar, Doc: "The same as mcar."},
	{Name: "unsafe-mcdr", In: inUnsafe, Args: 1, Type: mcdrType, Fn: mcdr, Doc: "The same as mcdr."},
	{Name: "unsafe-set-mcar!", In: inUnsafe, Args: 2, Type: setMcarType, Fn: setMcar, Doc: "The same as set-mcar!."},
	{Name: "unsafe-set-mcdr!", In: inUnsafe, Args: 2, Type: setMcdrType, Fn: setMcdr, Doc: "The same as set-mcdr!."},
	{Name: "unsafe-unbox", In: inUnsafe, Args: 1, Type: unboxType, Fn: unbox, Doc: "The same as unbox."},
	{Name: "unsafe-unbox*", In: inUnsafe, Args: 1, Type: unboxType, Fn: unbox, Doc: "The same as unbox."},
	{Name: "unsafe-set-box!", In: inUnsafe, Args: 2, Type: setBoxType, Fn: setBox, Doc: "The same as set-box!."},
	{Name: "unsafe-set-box*!", In: inUnsafe, Args: 2, Type: setBoxType, Fn: setBox, Doc: "The same as set-box!."},
	{Name: "unsafe-vector-length", In: inUnsafe, Args: 1, Type: vectorLengthType, Fn: vectorLength,
		Doc: "The same as vector-length."},
	{Name: "unsafe-vector*-length", In: inUnsafe, Args: 1, Type: vectorLengthType, Fn: vectorLength,
		Doc: "The same as vector-length."},
	{Name: "unsafe-vector-ref", In: inUnsafe, Args: 2, Type: vectorRefType, Fn: vectorRef, Doc: "The same as vector-ref."},
	{Name: "unsafe-vector*-ref", In: inUnsafe, Args: 2, Type: vectorRefType, Fn: vectorRef, Doc: "The same as vector-ref."},
	{Name: "unsafe-vector-set!", In: inUnsafe, Args: 3, Type: vectorSetType, Fn: vectorSet, Doc: "The same as vector-set!."},
	{Name: "unsafe-vector*-set!", In: inUnsafe, Args: 3, Type: vectorSetType, Fn: vectorSet, Doc: "The same as vector-set!."},
	{Name: "unsafe-struct-ref", In: inUnsafe, Args: 2, Type: "(-> Any Integer Any)", Fn: structRef,
		Doc: "The field at an index of a struct."},
	{Name: "unsafe-struct*-ref", In: inUnsafe, Args: 2, Type: "(-> Any Integer Any)", Fn: structRef,
		Doc: "The field at an index of a struct."},
	{Name: "unsafe-struct-set!", In: inUnsafe, Args: 3, Type: "(-> Nothing Integer Any Void)", Fn: structSet,
		Doc: "Replaces the mutable field at an index of a struct."},
	{Name: "unsafe-struct*-set!", In: inUnsafe, Args: 3, Type: "(-> Nothing Integer Any Void)", Fn: structSet,
		Doc: "Replaces the mutable field at an index of a struct."},
}

const inUnsafe = "racket/unsafe/ops"

// structRef gives untyped code only plain data from an opaque struct, whose other fields could hold typed values that no contract guards.
func structRef(m *vm.Machine, a vm.Args) value.Value {
	s, i := structField(a)
	field := s.Fields()[i]
	switch {
	case field.Kind() <= value.KindBytes || s.Type.Transparent && s.Type.Reveal == nil || calledByTyped(m):
		return field
	case !s.Type.Transparent:
		value.Throw(value.FaultContract, "the struct must be transparent to give up this field:", a[0], a[1])
	}
	return s.Type.Reveal(m, field)
}

func structSet(m *vm.Machine, a vm.Args) value.Value {
	s, i := structField(a)
	if !s.Type.Mutable[i] {
		value.Throw(value.FaultContract, "the field is not mutable:", value.Intern(s.Type.Fields[i]).Value())
	}
	for t := s.Type; t != nil && i < len(t.Fields); t = t.Parent {
		if t.Typed && !t.Prefab && !calledByTyped(m) {
			value.Throw(value.FaultContract, "untyped code must use the mutator of a typed struct's field:", value.Intern(t.Fields[i]).Value())
		}
	}
	s.Fields()[i] = admit(m, s.Guard(), i, a[2])
	return value.Void
}

func calledByTyped(m *vm.Machine) bool {
	_, _, checked := m.Site()
	return checked
}

func structField(a vm.Args) (*value.Struct, int) {
	s := a[0].AsStruct()
	if s == nil {
		panic(value.Unfit("a struct", a[0]))
	}
	return s, a.Index(1, len(s.Fields()))
}
