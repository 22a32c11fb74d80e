package control

// Contracts give the other side of a boundary a view of a mark key or a prompt tag.
// The machine sees only the original; what is sent or received by the view passes its Filter.

import (
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// A Filter returns what to pass on in place of a mark, or of the list of an abort's values.
type Filter interface {
	Send(m *vm.Machine, v value.Value) value.Value
	Receive(m *vm.Machine, v value.Value) value.Value
}

// A channel is what keys and tags have in common.
type channel struct {
	label   string // empty, or a colon and a name
	beneath value.Value
	filter  Filter // nil unless it is a view
}

// View returns a view of the key or tag v.
func View(v value.Value, f Filter) value.Value {
	if tag, ok := value.Unwrap[*promptTag](v); ok {
		return value.Wrap(&promptTag{channel{tag.label, v, f}})
	}
	return value.Wrap(&markKey{channel{"", v, f}})
}

// Beneath returns what v is a view of. The Filter is nil if v is no view.
func Beneath(v value.Value) (value.Value, Filter) {
	if tag, ok := value.Unwrap[*promptTag](v); ok {
		return tag.beneath, tag.filter
	}
	if key, ok := value.Unwrap[*markKey](v); ok {
		return key.beneath, key.filter
	}
	return v, nil
}

func original(v value.Value) value.Value {
	if beneath, f := Beneath(v); f != nil {
		return original(beneath)
	}
	return v
}

func send(m *vm.Machine, by, v value.Value) value.Value {
	if beneath, f := Beneath(by); f != nil {
		return send(m, beneath, f.Send(m, v))
	}
	return v
}

func receive(m *vm.Machine, by, v value.Value) value.Value {
	if beneath, f := Beneath(by); f != nil {
		return f.Receive(m, receive(m, beneath, v))
	}
	return v
}
