// Package compile turns core forms into bytecode, in four passes over each
// module-level form:
//
//   - lower resolves definitions, inlines procedures and primitives, and folds constants;
//   - contify finds the local procedures that always return to one place, and so are jumps;
//   - analyse finds free variables, and the assigned ones that need a cell;
//   - generate chooses closures and registers, and emits instructions.
package compile

import (
	"io"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// Options configure a Compiler.
type Options struct {
	// NoOpt turns off inlining, folding, jumps for local procedures and lambda lifting.
	NoOpt bool
	// Library returns the module of a chunk of the built-in library, ready to compile.
	Library func(*prim.Chunk) *core.Module
}

// A Compiler keeps the globals of one machine.
type Compiler struct {
	Options
	m *vm.Machine

	globals   map[*core.Var]*variable
	builtins  map[*prim.Decl]*variable
	inlines   map[*vm.Primitive]inliner
	libraries map[*core.Module]bool // the chunks that have been compiled
	starting  []value.Value         // thunks of those, still to be run
	listing   *[]*vm.Code           // collects what is assembled, for Disassemble
}

// New makes a compiler for m.
func New(m *vm.Machine, o Options) *Compiler {
	return &Compiler{
		Options:   o,
		m:         m,
		globals:   make(map[*core.Var]*variable),
		builtins:  make(map[*prim.Decl]*variable),
		inlines:   make(map[*vm.Primitive]inliner),
		libraries: make(map[*core.Module]bool),
	}
}

// Module returns a thunk that runs the body of mod, once, and gives the values of
// its last form. The modules that mod imports must have been compiled, and must be run first.
func (c *Compiler) Module(mod *core.Module) (thunk value.Value) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case *diag.Diagnostic:
			thunk = vm.NewPrimitive("", value.Arity{}, func(m *vm.Machine, _ vm.Args) value.Value {
				return m.Finish(&vm.Outcome{Status: r.Kind.Status(), Failure: r})
			})
		default:
			panic(r)
		}
	}()
	var thunks []value.Value
	if mod.Library {
		c.library(mod)
	} else {
		thunks = c.module(mod)
	}
	return vm.NewSequence(append([]value.Value{c.starter()}, thunks...))
}

// starter returns a thunk that runs the library chunks that have been linked but not yet run.
func (c *Compiler) starter() value.Value {
	return vm.NewPrimitive("", value.Arity{}, func(m *vm.Machine, _ vm.Args) value.Value {
		thunks := c.starting
		c.starting = nil
		return m.TailCall(vm.NewSequence(thunks))
	})
}

// Disassemble compiles mod and lists its bytecode.
func (c *Compiler) Disassemble(w io.Writer, mod *core.Module) error {
	var codes []*vm.Code
	c.listing = &codes
	c.Module(mod)
	c.listing = nil
	for _, code := range codes {
		if _, err := io.WriteString(w, code.Disassemble()+"\n"); err != nil {
			return err
		}
	}
	return nil
}

// Value returns the value of a module-level or built-in variable, if it has one yet.
func (c *Compiler) Value(v *core.Var) (value.Value, bool) {
	g := c.global(v).global
	if g.Value.IsUndefined() && len(c.starting) > 0 {
		c.m.Run(c.starter())
	}
	return g.Value, !g.Value.IsUndefined()
}
