// Package vm is the register machine that runs bytecode.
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
	StackBytes     int   // 0 for DefaultStackBytes
}

// A Machine runs one program at a time.
type Machine struct {
	Config
	interrupted atomic.Bool
	state       map[any]any
	flushers    []func() error
}

// New makes a machine.
func New(c Config) *Machine { return &Machine{Config: c} }

// An Outcome is how a Run ended.
type Outcome struct {
	Values  []value.Value
	Exited  bool // the program called exit
	Status  int  // the exit status
	Failure *diag.Diagnostic
}

// Run calls f for the host, and then the flush hooks. It never panics.
func (m *Machine) Run(f value.Value, args ...value.Value) Outcome { panic("unimplemented") }

// Interrupt stops the current Run soon. Any goroutine may call it.
func (m *Machine) Interrupt() { m.interrupted.Store(true) }

// Poll charges steps to the budget, and unwinds if that is spent or the run is interrupted.
func (m *Machine) Poll(steps int) {}

// OnFlush adds a hook that runs whenever a Run ends, however it ends. Its error fails the Run.
func (m *Machine) OnFlush(flush func() error) { m.flushers = append(m.flushers, flush) }

// Exit ends the Run at once. It does not return.
func (m *Machine) Exit(status int) { panic("unimplemented") }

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

// Call runs f from a primitive and returns its first value.
func (m *Machine) Call(f value.Value, args ...value.Value) value.Value { panic("unimplemented") }

// CallValues is Call for any number of results.
func (m *Machine) CallValues(f value.Value, args ...value.Value) []value.Value {
	panic("unimplemented")
}

// Values is returned by a primitive to give several results.
func (m *Machine) Values(vs ...value.Value) value.Value { panic("unimplemented") }

// TailCall is returned by a primitive to call f in its place.
func (m *Machine) TailCall(f value.Value, args ...value.Value) value.Value { panic("unimplemented") }

// Raise unwinds the running primitive and raises v. It does not return.
func (m *Machine) Raise(v value.Value) { panic("unimplemented") }

// Violate raises exn:fail:contract; if nothing catches it, the Run fails with d. It does not return.
func (m *Machine) Violate(message string, d *diag.Diagnostic) { panic("unimplemented") }

// NewPrimitive makes a procedure of fn.
func NewPrimitive(name string, arity value.Arity, fn Func) value.Value { panic("unimplemented") }

// A Parameter is a parameter object.
type Parameter struct {
	value.Procedure
	Guard value.Guard // every new value must pass it, after the converter
}

// NewParameter makes a parameter. The converter is #f or a procedure; it is not applied to initial.
func NewParameter(name string, initial, converter value.Value) *Parameter { panic("unimplemented") }

// AsParameter returns v's parameter, looking through wrappers, or nil.
func AsParameter(v value.Value) *Parameter { panic("unimplemented") }

// Get returns p's current value.
func (p *Parameter) Get(m *Machine) value.Value { panic("unimplemented") }

// Set changes p's current binding, with no conversion.
func (p *Parameter) Set(m *Machine, v value.Value) { panic("unimplemented") }

// A Contract checks the calls of a Wrapper.
type Contract interface {
	// Enter checks the arguments, and may replace them in place. The last
	// len(keywords) of them belong to the keywords. It returns the check for the results, or nil.
	Enter(m *Machine, args Args, keywords []*value.Symbol) *Pending
}

// A Wrapper is a procedure under a contract. It has the signature of its target.
type Wrapper struct {
	value.Procedure
	Target   value.Value
	Contract Contract
}

// NewWrapper wraps the procedure target.
func NewWrapper(target value.Value, c Contract) *Wrapper { panic("unimplemented") }

// AsWrapper returns v's wrapper, or nil.
func AsWrapper(v value.Value) *Wrapper { panic("unimplemented") }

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

// NewCheck makes a primitive of one argument, which it returns if quick accepts it. Otherwise fn decides.
func NewCheck(name string, quick *value.Test, fn Func) value.Value { panic("unimplemented") }

// Site returns the innermost call in user code, with its module's name and whether that is checked.
func (m *Machine) Site() (at source.Span, module string, checked bool) { panic("unimplemented") }
