package vm

// Go's collector scans every register, dead or not. For space safety, dead ones
// are cleared when their frame is spilled, and every sweepInterval steps in the
// cache. So a call does no work for it, and garbage is held for a bounded time.
//
// That bounds what instructions allocate, but not what primitives do: in one step,
// each frame of a recursion may leave a whole string or bignum behind. So those
// also clear the part of the stack that they have moved across.

import (
	"math/bits"
	"slices"

	"github.com/tscheme/tscheme/vm/value"
)

const (
	sweepInterval = 1 << 18
	spareStacks   = 4
	slack         = uintptr(headroom * slotSize)
)

// clearCallers clears the dead registers of the frames under m.fp, down to register bottom, and counts those frames.
func (m *Machine) clearCallers(bottom int) (calls int) {
	for f := m.fp; f.callerSize() > 0 && f.index(m.stack) >= bottom; f = f.caller() {
		if calls++; f.call.op.calls() {
			f.caller().clear(f.call.n)
		}
	}
	return calls
}

func (fp *frame) clear(registers uint64) {
	for ; registers != 0; registers &= registers - 1 {
		*fp.slot(bits.TrailingZeros64(registers)) = value.Value{}
	}
}

// strayed reports whether fp is far from where the last shed was.
func (m *Machine) strayed(fp *frame) bool { return fp.address()-m.floor > 2*slack }

// shed runs when a primitive returns to a frame that has strayed. It clears the frames that have
// returned since, or the dead registers of those that have been made. Registers from dead up are unused.
func (m *Machine) shed(dead *value.Value) {
	top := frameAt(dead).index(m.stack)
	if top < m.shelf {
		clear(m.stack[top:max(top, min(m.shelf+2*headroom, len(m.stack)))])
	} else {
		m.clearCallers(m.shelf - headroom)
	}
	m.shelf, m.floor = top, m.fp.address()-slack
}

// sweep drops every reference that the program cannot use again. The running frame has size registers.
func (m *Machine) sweep(size int, live uint64) {
	m.fp.clear(deadBelow(size, live))
	m.clearCallers(0)
	top := m.fp.index(m.stack) + size
	highWater := int(m.limit-frameAt(&m.stack[0]).address())/int(slotSize) + overflowBatch
	clear(m.stack[min(top, len(m.stack)):min(max(top, highWater), len(m.stack))])
	m.setLimit()

	for f := &m.below; f.segment != nil; f = &f.segment.below {
		if s := f.segment; f.top < len(s.slots) {
			rest := *s
			rest.slots, rest.depth = slices.Clone(s.slots[:f.top]), f.depth()
			f.segment = &rest
		}
		if f.segment.trimmed {
			break
		}
		f.segment.trimmed = true
	}

	clear(m.values[:cap(m.values)])
	clear(m.operands[:])
	clear(m.spare[min(len(m.spare), spareStacks):cap(m.spare)])
	m.spare = m.spare[:min(len(m.spare), spareStacks)]
	for _, stack := range m.spare {
		clear(stack)
	}
}
