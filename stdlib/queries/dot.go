package queries

import (
	"slices"

	"github.com/tscheme/tscheme/internal/data/shape"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

var members = []prim.Decl{
	{Name: "%member", Args: 3, Type: "(-> Any Symbol Boolean Any)", Fn: member,
		Doc: "The field of a record, struct or date with a label. If there is none it is missing, or if a flag says so an error."},
	{Name: "%fields", Args: 2, Type: "(-> Any Boolean (Listof (Pairof Symbol Any)))", Fn: fields,
		Doc: "The labels and values of a record, or if a flag says so of a struct, in the order written; none for other values."},
}

// structField reads a field for untyped code. What a typed module keeps in an
// opaque struct gets its contract from the accessor, so only plain data can be given here.
func structField(m *vm.Machine, s *value.Struct, i int) value.Value {
	field, owner := s.Fields()[i], s.Type
	for owner.Parent != nil && i < len(owner.Parent.Fields) {
		owner = owner.Parent
	}
	switch {
	case owner.Reveal != nil:
		return owner.Reveal(m, field)
	case owner.Typed && !owner.Transparent && field.Kind() > value.KindBytes:
		panic(&value.Fault{Who: "dot", Message: "the struct " + owner.Name + " is typed and opaque, so only its accessor can read the field " + s.Type.Fields[i]})
	}
	return field
}

func member(m *vm.Machine, a vm.Args) value.Value {
	receiver, label := a[0], a.Symbol(1)
	var labels []string
	if r := receiver.AsRecord(); r != nil {
		if field, ok := r.Get(label); ok {
			return field
		}
		for _, f := range r.Shape.Fields {
			labels = append(labels, f.Label.Name)
		}
	} else if s := receiver.AsStruct(); s != nil {
		labels = s.Type.Fields
		for i, name := range slices.Backward(labels) {
			if name == label.Name {
				return structField(m, s, i)
			}
		}
	}
	if d, ok := value.Unwrap[shape.Date](receiver); ok {
		labels = []string{"year", "month", "day", "hour", "minute", "second"}
		if i := slices.Index(labels, label.Name); i >= 0 {
			return value.Int([]int{d.Year, d.Month, d.Day, d.Hour, d.Minute, d.Second}[i])
		}
	}
	if !a[2].IsTrue() || receiver == value.Missing {
		return value.Missing
	}
	message := "there is no field " + label.Name
	if near := diag.Nearest(label.Name, slices.Values(labels)); near != "" {
		message += " (did you mean " + near + "?)"
	}
	panic(&value.Fault{Who: "dot", Message: message + " in", Irritants: []value.Value{receiver}})
}

func fields(m *vm.Machine, a vm.Args) value.Value {
	var entries []value.Value
	if r := a[0].AsRecord(); r != nil {
		for f, part := range r.Parts(false) {
			entries = append(entries, value.Cons(f.Label.Value(), part))
		}
	} else if s := a[0].AsStruct(); s != nil && a[1].IsTrue() {
		for i, name := range s.Type.Fields {
			entries = append(entries, value.Cons(value.Intern(name).Value(), structField(m, s, i)))
		}
	}
	return value.List(entries...)
}
