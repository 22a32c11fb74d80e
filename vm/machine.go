// Package vm is the register machine that runs bytecode.
//
// Scheme calls never recurse in Go. A primitive that must call a procedure
// returns m.TailCall, or one of the other methods that rearrange the stack,
// and the dispatch loop goes on from there; m.Call is for the few that cannot.
// docs/vm.md describes the design.
package vm

import (
	"io"
	"sync/atomic"

	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/vm/value"
)

// A Config is what the host grants a machine. The zero Config grants nothing and sets no budget.
type Config struct {
	Stdin          io.Reader // nil is empty
	Stdout, Stderr io.Writer // nil discards
	CommandLine    []string  // the program's name, then its arguments
	AllowFiles     bool
	AllowProcess   bool  // the environment, and other processes
	Steps          int64 // calls and loop turns allowed in each Run; 0 for no limit
	// AllocationBytes is roughly how much each Run may allocate, garbage included; 0 for no limit.
	AllocationBytes int64
	Profile         *Profile // if not nil, it receives samples
	StackBytes      int64    // 0 for enough to recur ten million deep
}

// A Machine runs one program at a time.
type Machine struct {
	fuel int64 // steps until the next call of refuel
	level

	Config
	dynamic *dynamic
	values  []value.Value // the results, when a signal stands for several
	raised  raised

	outer  []level         // those that wait in Call, outermost first
	spare  [][]value.Value // stacks for nested levels
	serial uint64          // counts levels

	granted     int64 // steps, in this Run
	allocated   int64 // bytes, in this Run
	nextSweep   int64
	interrupted atomic.Bool

	notes     []*Site // see Note
	noteIndex map[source.Span]int32
	state     map[any]any
	flushers  []func() error
}

// New makes a machine.
func New(c Config) *Machine {
	return &Machine{Config: c, dynamic: newDynamic()}
}

// State returns the machine's one T, zero at first. The type is the key, so a package declares its own.
func State[T any](m *Machine) *T {
	s, ok := m.state[(*T)(nil)].(*T)
	if !ok {
		if m.state == nil {
			m.state = make(map[any]any)
		}
		s = new(T)
		m.state[(*T)(nil)] = s
	}
	return s
}

// OnFlush adds a hook that runs whenever a Run ends, however it ends. Its error fails the Run.
func (m *Machine) OnFlush(flush func() error) { m.flushers = append(m.flushers, flush) }

// Interrupt stops the current Run soon. Any goroutine may call it.
func (m *Machine) Interrupt() { m.interrupted.Store(true) }

// Interrupted reports whether the current Run will stop at its next Poll.
func (m *Machine) Interrupted() bool { return m.running() && m.interrupted.Load() }

// Poll charges steps to the budget, and unwinds if that is spent or the run is interrupted.
func (m *Machine) Poll(steps int) {
	if m.fuel -= int64(steps); m.running() && (m.fuel < 0 || m.interrupted.Load()) {
		m.refuel()
		if m.granted >= m.nextSweep {
			// Only the dispatch loop can sweep, so its next step must stop too.
			m.granted, m.fuel = m.granted-m.fuel, 0
		}
	}
}

// quantum is the number of steps between looks at the budget and for an interrupt.
const quantum = 1 << 12

// refuel stops the Run if it must not go on. No handler sees that, so a program cannot refuse.
func (m *Machine) refuel() {
	used := m.granted - m.fuel
	if m.interrupted.Swap(false) {
		panic(m.stop(CodeInterrupted, "interrupted"))
	}
	m.Charge(0)
	if m.fuel = quantum; m.Profile != nil {
		m.fuel = profileQuantum
		m.sample("")
	}
	if m.Steps > 0 {
		if used > m.Steps {
			panic(m.stop(codeStepLimit, "the limit on steps was reached"))
		}
		m.fuel = min(m.fuel, m.Steps-used)
	}
	m.granted = used + m.fuel
}

func (m *Machine) stop(code diag.Code, title string) *Outcome {
	return failed(m.trace(everyFrame).locate(m, diag.New(diag.Runtime, code, source.Span{}, title)))
}
