package monitor

import (
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// A Witness is a value that contracts need and that exists only once the program
// runs: a struct type or a predicate.
type Witness struct {
	// Find returns the value, if its definition has run. It is nil for a local variable, which calls Bind.
	Find func(m *vm.Machine) (value.Value, bool)

	value   value.Value
	machine *vm.Machine // that value belongs to; nil until there is one
	tests   []*value.Test
}

// Bind gives w its value.
func (w *Witness) Bind(m *vm.Machine, v value.Value) {
	old := w.structType()
	w.value, w.machine = v, m
	if t := w.structType(); t != nil && w.Find == nil {
		if t.First = t; old != nil {
			t.First = old.First
		}
	}
	for _, t := range w.tests {
		t.Struct = w.structType()
	}
}

func (w *Witness) get(m *vm.Machine) (value.Value, bool) {
	if w.machine != m && w.Find != nil {
		if v, ok := w.Find(m); ok {
			w.Bind(m, v)
		}
	}
	return w.value, w.machine == m
}

func (w *Witness) structType() *value.StructType {
	t, _ := value.Unwrap[*value.StructType](w.value)
	return t
}

// Speed lets t accept the instances of the struct type that w stands for.
func (w *Witness) Speed(t *value.Test) {
	w.tests = append(w.tests, t)
	t.Struct = w.structType()
}

// owns reports whether v is an instance of the struct type that w stands for.
func (w *Witness) owns(m *vm.Machine, v value.Value) bool {
	s := v.AsStruct()
	if _, bound := w.get(m); s == nil || !bound {
		return false
	}
	latest := w.structType()
	for t := s.Type; t != nil; t = t.Parent {
		if t.Same(latest) || t.First != nil && t.First == latest.First {
			return true
		}
	}
	return false
}
