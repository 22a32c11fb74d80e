package vm

// The stack is a cache for the top of a chain of immutable segments on the heap
// (Clinger, Hartheimer and Ost's incremental stack/heap strategy).
//
// When the cache is full, or call/cc needs the frames, spill moves all but the
// top one into a new segment. Returning from the bottom frame copies a few
// back. Either leaves the cache nearly empty, so no depth makes it thrash, and
// a frame is copied out at most once for each time it is made or copied in.
//
// A frame that starts at or below the limit has headroom registers above it;
// a larger one starts with OpReserve. Frames move, but only downwards or with
// the whole cache, so they hold no addresses within it.

import (
	"fmt"
	"slices"

	"github.com/tscheme/tscheme/vm/value"
)

const (
	headroom     = 64
	initialStack = 2 * headroom
	maxStack     = 1 << 18 // registers in the cache, unless one frame needs more

	// The default limit follows the size of the frames, so that runaway recursion ends soon.
	promisedDepth   = 11_000_000
	leastStackBytes = 1 << 30
	mostStackBytes  = 3 << 30

	// How many registers to bring back at once: few after call/cc, which would only spill them again.
	capturedBatch = 1
	overflowBatch = 512
)

// A segment holds spilled frames. The return address of the lowest stands for below.
type segment struct {
	slots   []value.Value
	below   frames
	depth   int64 // registers in and under it
	batch   int32
	trimmed bool // nothing under it holds frames that have returned
}

// frames are the lower part of a segment, and all under that. The zero frames are none.
type frames struct {
	segment *segment
	top     int
	resume  frame // the return address that was at top
}

// depth counts the registers of f.
func (f frames) depth() int64 {
	if f.segment == nil {
		return 0
	}
	return f.segment.depth - int64(len(f.segment.slots)-f.top)
}

// pop returns f without its top frame.
func (f frames) pop() frames {
	if f.top -= f.resume.callerSize(); f.top == 0 {
		return f.segment.below
	}
	f.resume = *frameAt(&f.segment.slots[f.top])
	return f
}

// first returns the top frame.
func (f frames) first() *frame { return frameAt(&f.segment.slots[f.top-f.resume.callerSize()]) }

func (m *Machine) takeStack() []value.Value {
	if len(m.spare) == 0 {
		return make([]value.Value, initialStack)
	}
	stack := m.spare[len(m.spare)-1]
	m.spare = m.spare[:len(m.spare)-1]
	return stack
}

// empty drops the frames in the cache, leaving one that returns to m.below.
func (m *Machine) empty() {
	m.fp = frameAt(&m.stack[0])
	*m.fp = frame{0, frameBase.returnAddress()}
}

// setLimit lets the stack double before it next needs service. So the limit is
// also a high-water mark, and a sweep need not clear the whole cache.
func (m *Machine) setLimit() {
	m.limit = frameAt(&m.stack[min(2*m.fp.index(m.stack)+headroom, len(m.stack)-headroom)]).address()
}

// reserve makes sure of n registers above m.fp, and the headroom above those. It may move the stack.
func (m *Machine) reserve(n int) {
	if at := m.fp.index(m.stack); at+n+headroom > len(m.stack) {
		larger := make([]value.Value, max(at+n+headroom, 2*len(m.stack)))
		copy(larger, m.stack)
		m.stack, m.fp = larger, frameAt(&larger[at])
		m.setLimit()
	}
}

// service runs when a procedure is about to start or a loop to turn, and the fuel or the stack has run out.
func (m *Machine) service() {
	code, i := m.pc.owner()
	if m.fp.address() > m.limit {
		m.makeRoom(FirstArgument + code.Parameters())
	}
	if m.fuel < 0 {
		m.refuel()
		if m.granted >= m.nextSweep {
			m.nextSweep = m.granted + sweepInterval + 4*int64(m.fp.index(m.stack)) // so a deep stack pays for its sweeps
			m.sweep(code.size, code.live[i])
		}
	}
}

// makeRoom moves the limit above a new frame, of which used registers are filled.
func (m *Machine) makeRoom(used int) {
	if m.fp.index(m.stack) < maxStack-headroom {
		m.reserve(0)
		m.setLimit()
		return
	}
	registers, calls := int64(m.fp.index(m.stack)), int64(m.spill(used, overflowBatch))
	limit := m.StackBytes
	if limit == 0 {
		frameBytes := registers * int64(slotSize) / calls
		limit = min(max(promisedDepth*frameBytes, leastStackBytes), mostStackBytes)
	}
	if m.below.segment.depth*int64(slotSize) > limit {
		m.pc, m.site = applying(), nil // the place is that of the call
		panic(&value.Fault{Kind: value.FaultLimit, Who: "stack overflow",
			Message: fmt.Sprintf("the recursion needs more than the limit of %d MiB", limit>>20)})
	}
}

// spill moves the frames under m.fp to the heap, and the used registers of that one to the bottom.
// It returns how many it moved.
func (m *Machine) spill(used int, batch int32) int {
	top := m.fp.index(m.stack)
	if top == 0 {
		return 0
	}
	calls := m.clearCallers(0)
	m.allocated += int64(top) * int64(slotSize)
	s := &segment{slots: slices.Clone(m.stack[:top]), below: m.below, depth: m.below.depth() + int64(top), batch: batch}
	m.below = frames{s, top, *m.fp}
	copy(m.stack, m.stack[top:top+used])
	m.empty()
	return calls
}

// underflow brings frames back from the heap, with m.fp above them.
func (m *Machine) underflow() {
	from := m.below
	s, start := from.segment, from.top-from.resume.callerSize()
	for start > 0 && from.top-start < int(s.batch) {
		start -= frameAt(&s.slots[start]).callerSize()
	}
	if m.below = s.below; start > 0 {
		m.below = frames{s, start, *frameAt(&s.slots[start])}
	}
	n := from.top - start
	if n+headroom > len(m.stack) {
		m.reserve(n)
	}
	copy(m.stack, s.slots[start:from.top])
	m.empty()
	m.fp = frameAt(&m.stack[n])
	*m.fp = from.resume
}
