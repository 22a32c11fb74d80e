package vm

import (
	"slices"

	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/vm/value"
)

// A level is one activation of the dispatch loop: a Run, or a Call from a
// primitive. Each has its own stack, so a primitive's Args outlive its callbacks.
type level struct {
	// pc is the instruction being performed. If it is one of the machine's own,
	// fp is a frame of which only the return address is sure to matter.
	pc    *instr
	fp    *frame
	limit uintptr // a frame that starts above this needs service
	floor uintptr // a primitive that returns outside the 2*slack bytes above this calls shed
	shelf int     // the first dead register at the last shed
	site  *instr  // the call that the machine is working on, if pc is its own

	stack    []value.Value
	below    frames // what lies under the stack
	id       uint64 // 0 when nothing runs
	operands [3]value.Value

	// The arguments of the call that TailCall has prepared.
	pending  int
	keywords []*value.Symbol
}

// maxLevels bounds the Go stack that callbacks may use.
const maxLevels = 10_000

// An Outcome is how a Run ended.
type Outcome struct {
	Values  []value.Value
	Exited  bool // the program called exit
	Status  int  // the exit status
	Failure *diag.Diagnostic
}

func failed(d *diag.Diagnostic) *Outcome { return &Outcome{Status: d.Kind.Status(), Failure: d} }

func (m *Machine) running() bool { return m.id != 0 }

// Run calls f for the host, and then the flush hooks. It never panics.
func (m *Machine) Run(f value.Value, args ...value.Value) Outcome {
	if !m.running() {
		m.interrupted.Store(false)
		m.fuel, m.granted, m.allocated, m.nextSweep = 0, 0, 0, sweepInterval
		if m.Profile != nil {
			defer m.Profile.start()()
		}
	}
	outer := m.dynamic
	m.dynamic = outer.isolated()
	outcome := m.finish(f, args)
	m.dynamic, m.raised = outer, raised{}
	for _, flush := range m.flushers {
		if err := flush(); err != nil && outcome.Failure == nil {
			outcome = failed(diag.New(diag.Runtime, codeFlush, source.Span{}, err.Error()))
		}
	}
	return *outcome
}

func (m *Machine) finish(f value.Value, args []value.Value) (outcome *Outcome) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case *Outcome:
			outcome = r
		case *jump: // out of a Run that a primitive started
			panic(r)
		default:
			outcome = m.crash(r)
		}
	}()
	return &Outcome{Values: m.CallValues(f, args...)}
}

// Exit ends the Run at once. It does not return.
func (m *Machine) Exit(status int) { panic(&Outcome{Exited: true, Status: status}) }

// Call runs f from a primitive and returns its first value, or void if it has none.
// Exceptions and escapes pass through, but a continuation cannot come back once Call has ended.
func (m *Machine) Call(f value.Value, args ...value.Value) value.Value {
	switch result := m.nest(f, args); {
	case result != many:
		return result
	case len(m.values) > 0:
		return m.values[0]
	}
	return value.Void
}

// CallValues is Call for any number of results.
func (m *Machine) CallValues(f value.Value, args ...value.Value) []value.Value {
	return slices.Clone(m.results(m.nest(f, args)))
}

// nest runs f on a level of its own.
func (m *Machine) nest(f value.Value, args []value.Value) value.Value {
	if len(m.outer) >= maxLevels {
		value.Throw(value.FaultLimit, "calls back from built-in procedures are nested more than 10000 deep")
	}
	m.outer = append(m.outer, m.level)
	m.serial++
	m.level = level{pc: applying(), id: m.serial, stack: m.takeStack()}
	m.empty()
	m.setLimit()

	thrown := m.protect(func() { m.TailCall(f, args...) })
	for thrown != nil {
		next := m.catch(thrown)
		if next == nil {
			break
		}
		thrown = m.protect(next)
	}

	result := m.stack[0]
	m.spare = append(m.spare, m.stack)
	last := len(m.outer) - 1
	m.level, m.outer[last] = m.outer[last], level{}
	m.outer = m.outer[:last]
	if thrown != nil {
		panic(thrown)
	}
	return result
}

// protect runs start and then the dispatch loop, and returns what unwound them, if anything.
func (m *Machine) protect(start func()) (thrown any) {
	defer func() {
		switch thrown = recover(); thrown.(type) {
		case nil, *value.Fault, *throw, *jump, *Outcome:
		default:
			thrown = m.crash(thrown)
		}
	}()
	start()
	m.interpret()
	return nil
}

// catch returns how the current level goes on after a panic, or nil if that is for an outer one.
func (m *Machine) catch(thrown any) func() {
	switch t := thrown.(type) {
	case *value.Fault:
		return func() { m.Signal(m.faultException(t), false) }
	case *throw:
		return func() { m.Signal(t.value, false) }
	case *jump:
		if m.owns(t.to) {
			return func() { m.arrive(t) }
		}
	}
	return nil
}

// crash reports a Go panic, which is a bug here and not in the program.
func (m *Machine) crash(cause any) *Outcome {
	return failed(m.trace(nearFrames).locate(m, diag.Bug(cause)))
}
