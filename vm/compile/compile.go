// Package compile turns core forms into bytecode.
package compile

import (
	"io"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// Options configure a Compiler.
type Options struct {
	NoOpt   bool
	Library func(*prim.Chunk) *core.Module
}

// A Compiler keeps the globals of one machine.
type Compiler struct{}

// New makes a compiler for m.
func New(m *vm.Machine, o Options) *Compiler { return &Compiler{} }

// Module returns a thunk that runs the body of mod.
func (c *Compiler) Module(mod *core.Module) value.Value { panic("unimplemented") }

// Disassemble compiles mod and lists its bytecode.
func (c *Compiler) Disassemble(w io.Writer, mod *core.Module) error { panic("unimplemented") }

// Value returns the value of a module-level or built-in variable, if it has one yet.
func (c *Compiler) Value(v *core.Var) (value.Value, bool) { panic("unimplemented") }
