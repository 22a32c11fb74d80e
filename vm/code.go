package vm

import (
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/vm/value"
)

// A frame is a run of registers on the stack. The first holds the return
// address, and receives the result; the arguments start at FirstArgument.
const (
	ClosureRegister = 1
	FirstArgument   = 2
)

// A Code is one clause of a procedure. Its parameters arrive in this order:
// required, optional, keywords, rest. One that was left out is Undefined.
type Code struct {
	value.Signature // of the whole procedure; first, so that a closure starts as a value.Procedure

	entry *instr
	exact int32 // the number of arguments that need no rearranging, or -1

	Arity    value.Arity
	Library  bool      // it is the built-in library's
	Next     *Code     // the next clause of a case-lambda
	Captures []Capture // what OpClosure copies; the same for every clause

	size    int      // of its frame, in registers
	body    []instr  // ends in opEnd
	sites   []*Site  // for each instruction
	live    []uint64 // for each instruction, the registers that it or a later one may read
	waiting []*instr // known calls that were assembled before this was
}

// A Capture is a register of the function that makes a closure, or if negative,
// the complement of an index into that function's own closure.
type Capture int32

// An Instruction is an operation before assembly. Of the last four fields it
// uses the one that its Op asks for.
type Instruction struct {
	Op         Op
	Results    Results // of a call
	Sense      bool    // a test jumps when it gives this answer
	A, B, C, D int32
	Site       *Site

	Constant value.Value // also a primitive
	Global   *Global
	Code     *Code
	Type     *value.StructType
}

// Results says what the continuation of a call accepts.
type Results uint8

const (
	OneResult   Results = iota
	AnyResults          // they are dropped, or OpReceive follows
	TailResults         // a primitive in tail position: OpReturn follows
)

// A Global is a module-level variable. It is Undefined until its definition has run.
type Global struct {
	Value value.Value
	Name  string
	// Link, if not nil, is asked on the first use for a thunk that defines the variable.
	Link func() value.Value
}

// force returns the value of a global that was Undefined when it was read.
func (g *Global) force(m *Machine) value.Value {
	if g.Link != nil {
		m.Call(g.Link())
	}
	if g.Value.IsUndefined() {
		panic(undefined(g.Name))
	}
	return g.Value
}

// A Site is the source of an instruction.
type Site struct {
	Span      source.Span
	In        *Activation
	Primitive *Primitive // what an inlined operation stands for
}

// An Activation is a procedure body as backtraces show it, even if it has no frame of its own.
type Activation struct {
	Name    string
	Caller  *Site // where it was inlined, or nil
	Module  string
	Checked bool
}

// User returns the innermost of s and the calls that it was inlined at that is in user code, or nil.
func (s *Site) User() *Site {
	for s != nil && !s.Span.InUserCode() {
		s = s.In.Caller
	}
	return s
}

// Parameters counts the registers that the arguments fill.
func (c *Code) Parameters() int {
	n := c.Arity.Required + c.Arity.Optional + len(c.Arity.Keywords)
	if c.Arity.Rest {
		n++
	}
	return n
}

// Procedure makes a closure of a Code that captures nothing. It may be made before c is assembled.
func (c *Code) Procedure() value.Value {
	return (&closure{value.NewHeader(value.KindClosure), c}).Value()
}

// CodeOf returns the first clause of v, if it is a closure.
func CodeOf(v value.Value) *Code {
	if c := asKind[closure](v, value.KindClosure); c != nil {
		return c.code
	}
	return nil
}

// A Primitive is a procedure written in Go.
type Primitive struct {
	value.Procedure
	fn        Func
	quick     *value.Test // see NewCheck
	signature value.Signature
	arity     [1]value.Arity
}

// NewPrimitive makes a procedure of fn.
func NewPrimitive(name string, arity value.Arity, fn Func) value.Value {
	p := &Primitive{fn: fn, arity: [1]value.Arity{arity}}
	p.signature = value.Signature{Name: name, Arities: p.arity[:]}
	p.Procedure = value.Procedure{Header: value.NewHeader(value.KindPrimitive), Signature: &p.signature}
	return p.Value()
}

// NewCheck makes a primitive of one argument, which it returns if quick accepts it.
// Otherwise fn gives the one result. A direct call of it is a single instruction.
func NewCheck(name string, quick *value.Test, fn Func) value.Value {
	check := NewPrimitive(name, value.Arity{Required: 1}, func(m *Machine, a Args) value.Value {
		if quick.Accepts(a[0]) {
			return a[0]
		}
		return fn(m, a)
	})
	AsPrimitive(check).quick = quick
	return check
}

// IsCheck reports whether NewCheck made p.
func (p *Primitive) IsCheck() bool { return p.quick != nil }

// Fold applies a primitive that has no effects and one result, and reports whether it succeeded.
func (p *Primitive) Fold(m *Machine, args Args) (result value.Value, ok bool) {
	fault := value.Try(func() { result = p.fn(m, args) })
	return result, fault == nil
}
