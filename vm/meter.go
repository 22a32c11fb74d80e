package vm

import (
	"strings"

	"github.com/tscheme/tscheme/vm/value"
)

// Go cannot say what one goroutine has allocated, so the machine keeps its own
// count: of what its instructions make, and of what primitives return.

// Charge counts bytes that a primitive has allocated, but does not return, towards Config.AllocationBytes.
func (m *Machine) Charge(bytes int) {
	if m.allocated += int64(bytes); m.AllocationBytes > 0 && m.allocated > m.AllocationBytes && m.running() {
		panic(m.stop(codeAllocationLimit, "the limit on allocation was reached"))
	}
}

// Watched returns the library's primitive fn, with whatever the allocation limit and the profile need around it.
func (m *Machine) Watched(name string, fn Func) Func {
	if m.AllocationBytes == 0 && m.Profile == nil {
		return fn
	}
	elementBytes := requestedElement(name)
	return func(m *Machine, a Args) value.Value {
		requested := 0
		if elementBytes > 0 && a[0].IsFixnum() && a.Int(0) > 0 {
			requested = min(a.Int(0), value.MaxLength) * elementBytes
			m.Charge(requested) // before it is too late
		}
		var result value.Value
		if m.Profile != nil && m.running() && !strings.HasPrefix(name, "%") {
			result = m.profiled(name, fn, a)
		} else {
			result = fn(m, a)
		}
		if m.AllocationBytes > 0 {
			m.Charge(max(value.Weigh(result)-requested, 0))
		}
		return result
	}
}

// requestedElement returns the size of an element, for a primitive whose first argument says how many to make.
func requestedElement(name string) int {
	switch name {
	case "make-string", "make-bytes", "make-bytevector":
		return 1
	case "make-flvector", "make-fxvector":
		return 8
	case "make-vector":
		return int(slotSize)
	case "make-list", "iota":
		return value.PairBytes
	}
	return 0
}
