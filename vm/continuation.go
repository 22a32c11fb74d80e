package vm

import (
	"slices"

	"github.com/tscheme/tscheme/vm/value"
)

// dynamic is the state that belongs to a dynamic extent. It is immutable, so a continuation just points to it.
type dynamic struct {
	value.Header
	handler  *handler
	bindings []*binding // at most one for each parameter
	winder   *winder
	marks    *mark
}

func newDynamic() *dynamic { return &dynamic{Header: value.NewHeader(value.KindMarker)} }

// isolated keeps only the parameters.
func (d *dynamic) isolated() *dynamic { return &dynamic{Header: d.Header, bindings: d.bindings} }

// within starts a frame for a call in the dynamic state d. In tail position of
// such a call it needs none, since the old state is about to be replaced anyway.
func (m *Machine) within(d dynamic) {
	if m.enterFrame(); !m.returnsTo(frameRestore) {
		m.push(frameRestore, m.dynamic.Value(), value.False)
	}
	m.dynamic = &d
}

// A winder is a call of dynamic-wind.
type winder struct {
	before, after value.Value
	outside       *dynamic
	depth         int
}

func (w *winder) nesting() int {
	if w == nil {
		return 0
	}
	return w.depth
}

// DynamicWind is returned by the primitive dynamic-wind.
func (m *Machine) DynamicWind(before, body, after value.Value) value.Value {
	inside := *m.dynamic
	inside.winder = &winder{before, after, m.dynamic, m.dynamic.winder.nesting() + 1}
	m.push(frameWindIn, inside.Value(), body)
	return m.TailCall(before)
}

// A continuation is either frames on the heap or, if it only escapes, a frameEscape somewhere on the stack.
type continuation struct {
	value.Procedure
	dynamic *dynamic
	frames  frames
	level   uint64 // its id; 0 for the outermost, so that it may be used in any later Run
	escapes bool
	copied  bool        // a composable continuation has copied its frameEscape
	slice   *stackSlice // in place of frames, if it is composable
}

var continuationSignature = value.Signature{Name: "continuation", Arities: []value.Arity{{Rest: true}}}

func (m *Machine) newContinuation() *continuation {
	k := &continuation{Procedure: value.Procedure{Header: value.NewHeader(value.KindContinuation), Signature: &continuationSignature}, dynamic: m.dynamic}
	if len(m.outer) > 1 {
		k.level = m.id
	}
	return k
}

func (m *Machine) capture() *continuation {
	m.enterFrame()
	m.spill(0, capturedBatch)
	k := m.newContinuation()
	k.frames = m.below
	return k
}

func (m *Machine) pushEscape() *continuation {
	k := m.newContinuation()
	k.escapes = true
	m.push(frameEscape, k.Value(), value.False)
	return k
}

// CallWithContinuation is returned by the primitive call/cc.
func (m *Machine) CallWithContinuation(f value.Value) value.Value {
	return m.TailCall(f, m.capture().Value())
}

// CallWithEscape is returned by the primitive call/ec. It copies no frames.
func (m *Machine) CallWithEscape(f value.Value) value.Value {
	return m.TailCall(f, m.pushEscape().Value())
}

// owns reports whether k belongs to the running level.
func (m *Machine) owns(k *continuation) bool {
	return k.level == m.id || k.level == 0 && len(m.outer) == 1
}

// levelOf returns the level that k belongs to, or nil if that has ended.
func (m *Machine) levelOf(k *continuation) *level {
	switch i := slices.IndexFunc(m.outer, func(l level) bool { return l.id == k.level }); {
	case m.owns(k):
		return &m.level
	case k.level == 0:
		return &m.outer[1]
	case i >= 0:
		return &m.outer[i]
	}
	return nil
}

// find looks for the frame that the escape continuation k returns from. It is
// either in the cache, or has rest under it. The search passes only frames that
// the escape drops, so it costs no more than making them did.
func (l *level) find(k *continuation) (cached *frame, rest frames, ok bool) {
	for f := l.fp; f.callerSize() > 0; f = f.caller() {
		if f.call == frameEscape.returnAddress() && *f.caller().slot(1) == k.Value() {
			return f.caller(), l.below, true
		}
	}
	for f := l.below; f.segment != nil; f = f.pop() {
		if f.resume.call == frameEscape.returnAddress() && *f.first().slot(1) == k.Value() {
			return nil, f.pop(), true
		}
	}
	return nil, frames{}, false
}

// reaches reports whether a jump to k can be made.
func (m *Machine) reaches(k *continuation) bool {
	l := m.levelOf(k)
	if l == nil || !k.escapes {
		return l != nil
	}
	_, _, ok := l.find(k)
	return ok
}

// reinstate makes k, which the running level owns, the continuation of the frame at m.fp.
func (m *Machine) reinstate(k *continuation) {
	cached, rest := (*frame)(nil), k.frames
	if k.escapes {
		var ok bool
		if cached, rest, ok = m.find(k); !ok {
			panic(unreachable(k))
		}
	}
	m.pc, m.site, m.below = applying(), nil, rest
	if m.fp = cached; cached == nil {
		m.empty()
	}
}

func unreachable(k *continuation) *value.Fault {
	fault := &value.Fault{Kind: value.FaultContinuation, Who: "continuation application",
		Message: "cannot jump back into a call from a built-in procedure that has ended"}
	if k.escapes {
		fault.Message = "cannot jump to an escape continuation whose call has ended"
	}
	return fault
}

// A jump is a transfer to a continuation that must run thunks of dynamic-wind, or leave a level, on its way.
type jump struct {
	value.Header
	to      *continuation // nil to end the Run with outcome
	outcome *Outcome
	// On arrival it calls then with the values; or if then is #f, returns them.
	then   value.Value
	values []value.Value

	leaving, entering []*winder // in the order of their thunks
}

// throwTo returns values to k.
func (m *Machine) throwTo(k *continuation, values Args) {
	if k.slice != nil || k.copied {
		values = slices.Clone(values)
		k = m.destination(k)
	}
	m.complete(m.jumpTo(k, value.False, values...))
}

// jumpTo is returned by a primitive to go to k, and there do as a jump's then and values say.
func (m *Machine) jumpTo(k *continuation, then value.Value, values ...value.Value) value.Value {
	if k.dynamic.winder == m.dynamic.winder && m.owns(k) {
		result := m.Values(values...)
		m.reinstate(k)
		return m.land(k, then, result)
	}
	if !m.reaches(k) {
		panic(unreachable(k))
	}
	return m.depart(&jump{to: k, then: then, values: slices.Clone(values)}, k.dynamic.winder)
}

func (m *Machine) land(k *continuation, then, result value.Value) value.Value {
	if m.dynamic = k.dynamic; then.IsTrue() {
		return m.TailCall(then, m.results(result)...)
	}
	m.deliver(result)
	return proceed
}

// Finish is returned by a primitive to run the outstanding after thunks, and then end the Run.
func (m *Machine) Finish(outcome *Outcome) value.Value { return m.depart(&jump{outcome: outcome}, nil) }

func (m *Machine) depart(j *jump, to *winder) value.Value {
	j.Header = value.NewHeader(value.KindMarker)
	for from := m.dynamic.winder; from != to; {
		if from.nesting() >= to.nesting() {
			j.leaving, from = append(j.leaving, from), from.outside.winder
		} else {
			j.entering, to = append(j.entering, to), to.outside.winder
		}
	}
	slices.Reverse(j.entering)
	return m.travel(j, 0)
}

// travel takes a step of j: first the after thunks, on the old stack; then the
// change of stack; then the before thunks, on the new one.
func (m *Machine) travel(j *jump, step int) value.Value {
	wind := func(w *winder, thunk value.Value) value.Value {
		m.dynamic = w.outside
		m.push(frameTravel, j.Value(), value.Int(step+1))
		return m.TailCall(thunk)
	}
	switch entered := step - len(j.leaving) - 1; {
	case step < len(j.leaving):
		return wind(j.leaving[step], j.leaving[step].after)
	case j.to == nil:
		panic(j.outcome)
	case step == len(j.leaving):
		if m.levelOf(j.to) == nil {
			panic(unreachable(j.to))
		} else if !m.owns(j.to) {
			panic(j)
		}
		return m.arrive(j)
	case entered < len(j.entering):
		return wind(j.entering[entered], j.entering[entered].before)
	}
	return m.land(j.to, j.then, m.Values(j.values...))
}

// arrive changes stacks for j, on the level that owns its target.
func (m *Machine) arrive(j *jump) value.Value {
	m.reinstate(j.to)
	return m.travel(j, len(j.leaving)+1)
}
