package vm

// The machine has frames of its own, for what must happen after a procedure
// returns: ending a dynamic-wind, say. They are on the stack like any other, so
// continuations capture them. Each has a return address and two registers.

import "github.com/tscheme/tscheme/vm/value"

type frameKind uint8

const (
	frameBase     frameKind = iota // the bottom of the stack cache
	frameHalt                      // not a frame: the level has ended
	frameApply                     // not a frame: a TailCall is waiting to be made
	frameRestore                   // the dynamic state to go back to
	frameEscape                    // the continuation that escapes to it, and any that this is a copy of
	frameConsume                   // the consumer of call-with-values
	frameWindIn                    // the dynamic state for the body, and the body
	frameWindOut                   // the dynamic state for the body
	frameDeliver                   // results that wait for an after thunk: a value, or a list and #t
	frameTravel                    // a jump, and its next step
	frameHandled                   // what was raised, not continuably
	frameChained                   // whose result is raised to the next handler
	frameCheck                     // a Pending
	frameSet                       // a parameter that is being given a value
	frameBind                      // a parameter that is being bound
	frameSequence                  // the forms of a module

	ownFrameSize = 3
)

// returns holds, for each kind, an instruction to stand for the call and one to return to.
var returns = [...][2]instr{
	frameBase:     {{op: opResume, results: AnyResults}, {op: opResume, a: int32(frameBase)}},
	frameHalt:     {{op: opResume, results: AnyResults}, {op: opHalt}},
	frameApply:    {{op: opResume, results: AnyResults}, {op: opResume, a: int32(frameApply)}},
	frameRestore:  {{op: opResume, results: AnyResults}, {op: opResume, a: int32(frameRestore)}},
	frameEscape:   {{op: opResume, results: AnyResults}, {op: opResume, a: int32(frameEscape)}},
	frameConsume:  {{op: opResume, results: AnyResults}, {op: opResume, a: int32(frameConsume)}},
	frameWindIn:   {{op: opResume, results: AnyResults}, {op: opResume, a: int32(frameWindIn)}},
	frameWindOut:  {{op: opResume, results: AnyResults}, {op: opResume, a: int32(frameWindOut)}},
	frameDeliver:  {{op: opResume, results: AnyResults}, {op: opResume, a: int32(frameDeliver)}},
	frameTravel:   {{op: opResume, results: AnyResults}, {op: opResume, a: int32(frameTravel)}},
	frameHandled:  {{op: opResume, results: AnyResults}, {op: opResume, a: int32(frameHandled)}},
	frameChained:  {{op: opResume, results: OneResult}, {op: opResume, a: int32(frameChained)}},
	frameCheck:    {{op: opResume, results: AnyResults}, {op: opResume, a: int32(frameCheck)}},
	frameSet:      {{op: opResume, results: OneResult}, {op: opResume, a: int32(frameSet)}},
	frameBind:     {{op: opResume, results: OneResult}, {op: opResume, a: int32(frameBind)}},
	frameSequence: {{op: opResume, results: AnyResults}, {op: opResume, a: int32(frameSequence)}},
}

func (k frameKind) returnAddress() *instr { return &returns[k][0] }

// applying is m.pc while the machine works on a call. It is never performed.
func applying() *instr { return frameApply.returnAddress() }

func (pc *instr) isOwn() bool { return pc.op >= opResume }

// enterFrame gives the running primitive a frame, so that m.fp returns to its continuation.
// A primitive that is called directly has none until it needs one.
func (m *Machine) enterFrame() {
	switch pc := m.pc; {
	case pc.isOwn():
		return
	case !pc.op.calls(): // it has failed, so the frame will never be returned from
		code, _ := pc.owner()
		m.openFrame(code.size, pc)
	case pc.results != TailResults:
		m.openFrame(int(pc.a/slotSize), pc)
	case pc.n != 0:
		m.fp.note(pc.n)
	}
	m.site, m.pc = m.pc, applying()
	*m.fp.slot(ClosureRegister) = value.False
}

func (m *Machine) openFrame(at int, call *instr) {
	if m.fp.address()+uintptr(at*int(slotSize)) > m.limit {
		m.reserve(at)
	}
	m.fp = frameAt(m.fp.slot(at))
	*m.fp = frame{uint64(at) * uint64(slotSize), call}
}

// push turns the frame at m.fp into one of the machine's, and starts a frame that returns to it.
func (m *Machine) push(k frameKind, first, second value.Value) {
	m.enterFrame()
	*m.fp.slot(1), *m.fp.slot(2) = first, second
	m.openFrame(ownFrameSize, k.returnAddress())
}

// returnsTo reports whether the frame at m.fp returns straight to one of kind k.
func (m *Machine) returnsTo(k frameKind) bool { return m.fp.call == k.returnAddress() }

// resume goes on from the machine's frame at m.fp, to which a procedure has returned.
func (m *Machine) resume(k frameKind) {
	m.pc = applying()
	switch k {
	case frameApply:
		m.apply(m.pending, m.keywords)
		return
	case frameBase:
		result := m.stack[0]
		if m.below.segment == nil {
			m.pc = frameHalt.returnAddress().next()
			return
		}
		m.site = nil
		m.underflow()
		m.deliver(result)
		return
	}

	first, second, result := *m.fp.slot(1), *m.fp.slot(2), *m.fp.slot(ownFrameSize)
	m.site, *m.fp.slot(ClosureRegister) = nil, value.False
	switch k {
	case frameRestore:
		m.dynamic = as[dynamic](first)
	case frameEscape:
		m.dynamic = as[continuation](first).dynamic
	case frameConsume:
		result = m.TailCall(first, m.results(result)...)
	case frameWindIn:
		m.dynamic = as[dynamic](first)
		m.push(frameWindOut, first, value.False)
		result = m.TailCall(second)
	case frameWindOut:
		w := as[dynamic](first).winder
		if m.dynamic = w.outside; result == many {
			m.push(frameDeliver, value.List(m.values...), value.True)
		} else {
			m.push(frameDeliver, result, value.False)
		}
		result = m.TailCall(w.after)
	case frameDeliver:
		if result = first; second.IsTrue() {
			items, _ := value.ListItems(first)
			result = m.Values(items...)
		}
	case frameTravel:
		result = m.travel(as[jump](first), int(second.Fixnum()))
	case frameHandled:
		result = m.Signal(m.handlerReturned(first), false)
	case frameChained:
		result = m.Signal(result, false)
	case frameCheck:
		result = m.leave(as[Pending](first), result)
	case frameSet:
		as[Parameter](first).Set(m, result)
		result = value.Void
	case frameBind:
		result = newBinding(as[Parameter](first), result)
	case frameSequence:
		result = m.advance(as[sequence](first), result)
	}
	m.complete(result)
}

// CallWithValues is returned by a primitive to pass the results of producer to consumer.
func (m *Machine) CallWithValues(producer, consumer value.Value) value.Value {
	m.push(frameConsume, consumer, value.False)
	return m.TailCall(producer)
}

// A sequence is the forms of a module. Continuations share it, so one that
// re-enters a form goes on with the first that has not yet started, as load does.
type sequence struct {
	value.Header
	thunks []value.Value
}

// NewSequence makes a procedure that calls thunks in order, once, and gives the results of the last.
func NewSequence(thunks []value.Value) value.Value {
	s := &sequence{value.NewHeader(value.KindMarker), thunks}
	return NewPrimitive("", value.Arity{}, func(m *Machine, _ Args) value.Value { return m.advance(s, value.Void) })
}

func (m *Machine) advance(s *sequence, result value.Value) value.Value {
	if len(s.thunks) == 0 {
		return result
	}
	next := s.thunks[0]
	s.thunks[0], s.thunks = value.False, s.thunks[1:]
	m.push(frameSequence, s.Value(), value.False)
	return m.TailCall(next)
}
