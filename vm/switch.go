package vm

import "github.com/tscheme/tscheme/vm/value"

// SwitchTo is returned by a primitive to give values to the continuation k, as
// one coroutine does to another: neither side's extent ends, so no thunk of dynamic-wind runs.
func (m *Machine) SwitchTo(k value.Value, values ...value.Value) value.Value {
	to := object(asKind[continuation](k, value.KindContinuation), "a continuation", k)
	if !m.owns(to) {
		return m.jumpTo(to, value.False, values...)
	}
	result := m.Values(values...)
	m.reinstate(to)
	return m.land(to, value.False, result)
}
