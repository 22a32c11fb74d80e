package vm

import "github.com/tscheme/tscheme/vm/value"

// A Contract checks the calls of a Wrapper.
type Contract interface {
	// Enter checks the arguments, and may replace them in place. The last
	// len(keywords) of them belong to the keywords. It returns the check for the results, or nil.
	Enter(m *Machine, args Args, keywords []*value.Symbol) *Pending
}

// A Wrapper is a procedure under a contract or, if that is nil, under another signature.
type Wrapper struct {
	value.Proxy
	Contract Contract
}

// NewWrapper wraps the procedure target, and gives the wrapper the same signature.
func NewWrapper(target value.Value, c Contract) *Wrapper {
	procedure := value.Procedure{Header: value.NewHeader(value.KindWrapper), Signature: value.SignatureOf(target)}
	return &Wrapper{value.Proxy{Procedure: procedure, Target: target}, c}
}

// A ResultCheck checks what a wrapped procedure returns.
type ResultCheck interface {
	// Leave checks the results, and may replace them in place.
	Leave(m *Machine, results Args)
	// Merge returns one check that does inner and then the receiver, or nil to keep both.
	// The machine asks when a wrapper is called in tail position of a wrapped call.
	Merge(inner *Pending) *Pending
}

// A Pending is a ResultCheck that can wait on the stack. Make it once, not for each call.
type Pending struct {
	value.Header
	Check ResultCheck
}

// NewPending makes a Pending.
func NewPending(c ResultCheck) *Pending { return &Pending{value.NewHeader(value.KindMarker), c} }

// unwrap turns the call of w at m.fp into a call of its target.
func (m *Machine) unwrap(w *Wrapper, args Args, keywords []*value.Symbol) {
	if w.Contract != nil {
		if pending := w.Contract.Enter(m, args, keywords); pending != nil && !m.merge(pending) {
			m.reserve(ownFrameSize + FirstArgument + len(args))
			copy(m.fp.run((ownFrameSize+FirstArgument)*slotSize, len(args)), args)
			m.push(frameCheck, pending.Value(), value.False)
		}
	}
	*m.fp.slot(ClosureRegister) = w.Target
}

// merge joins inner to a check that the frame at m.fp is about to return to, if it can.
func (m *Machine) merge(inner *Pending) bool {
	if !m.returnsTo(frameCheck) {
		return false
	}
	waiting := m.fp.caller().slot(1)
	merged := as[Pending](*waiting).Check.Merge(inner)
	if merged != nil {
		*waiting = merged.Value()
	}
	return merged != nil
}

// leave checks result, which has been returned to the frame at m.fp.
func (m *Machine) leave(p *Pending, result value.Value) value.Value {
	if result != many {
		results := m.fp.arguments(ownFrameSize*slotSize, 1)
		p.Check.Leave(m, results)
		return results[0]
	}
	// They move to the stack, since a check that calls back would overwrite m.values.
	m.reserve(ownFrameSize + len(m.values))
	results := m.fp.run(ownFrameSize*slotSize, len(m.values))
	copy(results, m.values)
	p.Check.Leave(m, results)
	return m.Values(results...)
}
