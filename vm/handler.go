package vm

import (
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/vm/value"
)

// A Handling is the way in which a handler takes an exception.
type Handling uint8

const (
	// InPlace calls the handler where the exception was raised, as with-exception-handler does.
	InPlace Handling = iota
	// Chained is InPlace, but what the handler returns from a raise goes to the next one.
	Chained
	// Escaping leaves the body first, and calls the handler in its place, as with-handlers does.
	Escaping
	// Guarding is Escaping, and also passes a thunk that goes back to raise the exception again.
	Guarding
)

type handler struct {
	procedure value.Value
	handling  Handling
	escape    *continuation
	outer     *handler
}

// A throw unwinds a primitive in order to raise a value.
type throw struct{ value value.Value }

// raised remembers where the latest exception came from, in case it is passed on and nothing catches it.
type raised struct {
	value value.Value
	trace trace
}

// Handle is returned by a primitive to call body with a handler installed.
func (m *Machine) Handle(how Handling, procedure, body value.Value) value.Value {
	inside := *m.dynamic
	inside.handler = &handler{procedure: procedure, handling: how, outer: inside.handler}
	if how >= Escaping {
		inside.handler.escape = m.pushEscape()
		m.dynamic = &inside
	} else {
		m.within(inside)
	}
	return m.TailCall(body)
}

// Raise unwinds the running primitive and raises v. It does not return.
func (m *Machine) Raise(v value.Value) { panic(&throw{v}) }

// Violate raises exn:fail:contract; if nothing catches it, the Run fails with d. It does not return.
func (m *Machine) Violate(message string, d *diag.Diagnostic) {
	exn := m.NewException("exn:fail:contract:blame", message)
	marks := MarksOf(exn)
	marks.Of, marks.violation = exn, d
	m.Raise(exn)
}

// Signal is returned by a primitive to raise v.
func (m *Machine) Signal(v value.Value, continuable bool) value.Value {
	m.raised = raised{value: v}
	if MarksOf(v) == nil {
		m.raised.trace = m.backtrace()
	}
	return m.PassOn(v, continuable)
}

// PassOn is Signal for an exception that a handler has declined. It keeps the first place.
func (m *Machine) PassOn(v value.Value, continuable bool) value.Value {
	h := m.dynamic.handler
	if h == nil {
		return m.Finish(failed(m.uncaught(v)))
	}
	if h.handling == Escaping {
		m.withoutHandlerIfLost(h)
		return m.jumpTo(h.escape, h.procedure, v)
	}

	outside := *m.dynamic
	outside.handler = h.outer
	m.within(outside)
	switch {
	case continuable:
	case h.handling == Chained:
		m.push(frameChained, value.False, value.False)
	default:
		m.push(frameHandled, v, value.False)
	}
	if h.handling == Guarding {
		return m.jumpTo(h.escape, h.procedure, v, m.reraiser(v))
	}
	return m.TailCall(h.procedure, v)
}

// withoutHandlerIfLost keeps a failure to reach h from being raised to h again.
func (m *Machine) withoutHandlerIfLost(h *handler) {
	if !m.reaches(h.escape) {
		outside := *m.dynamic
		outside.handler = h.outer
		m.dynamic = &outside
	}
}

// reraiser makes the thunk with which a guard declines v. R7RS has it raised
// continuably where it first was; if that was in a Call, the guard's place must do.
func (m *Machine) reraiser(v value.Value) value.Value {
	origin := m.capture()
	again := NewPrimitive("guard", value.Arity{}, func(m *Machine, _ Args) value.Value { return m.PassOn(v, true) })
	return NewPrimitive("guard", value.Arity{}, func(m *Machine, _ Args) value.Value {
		if m.reaches(origin) {
			return m.jumpTo(origin, again)
		}
		return m.PassOn(v, false)
	})
}

// handlerReturned makes the secondary exception for a handler that returned from a raise of v.
func (m *Machine) handlerReturned(v value.Value) value.Value {
	const message = "the exception handler returned from a raise that is not continuable:"
	exn := m.NewError("exn:fail", value.Text(message), []value.Value{v})
	marks := MarksOf(exn)
	marks.summary = message + " " + describe(v)
	exn.AsStruct().Fields()[0] = value.Text(marks.summary)
	return exn
}
