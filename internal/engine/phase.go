package engine

import (
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/compile"
	"github.com/tscheme/tscheme/vm/value"
)

// A phase is a machine with its own instance of each module. A program has
// one, and the code of its procedural macros another.
type phase struct {
	machine  *vm.Machine
	compiler *compile.Compiler
	thunks   map[*core.Module]value.Value
	started  map[*core.Module]bool
	// repeatable lets a module that did not finish run again. Compile-time code has no effects to repeat.
	repeatable bool
}

func (e *Engine) newPhase(config vm.Config, noOpt bool) *phase {
	m := vm.New(config)
	return &phase{
		machine:  m,
		compiler: compile.New(m, compile.Options{NoOpt: noOpt, Library: e.chunk}),
		thunks:   map[*core.Module]value.Value{},
		started:  map[*core.Module]bool{},
	}
}

func (e *Engine) phaseOf(m *vm.Machine) *phase {
	if m == e.runTime.machine {
		return e.runTime
	}
	return e.macroTime.Load()
}

// libraryValue links an entry of the built-in library into a machine that is running.
func (e *Engine) libraryValue(m *vm.Machine, name string) value.Value {
	mention := &core.Module{Interactive: true, Body: []core.Form{&core.Ref{Var: e.expander.Builtin(name)}}}
	return m.Call(e.phaseOf(m).start(mention))
}

// pending lists the modules, after their imports, that have not yet run.
func (p *phase) pending(modules ...*core.Module) []*core.Module {
	var order []*core.Module
	seen := map[*core.Module]bool{}
	var visit func([]*core.Module)
	visit = func(modules []*core.Module) {
		for _, m := range modules {
			// The compiler itself links the chunks of the library.
			if !seen[m] && !p.started[m] && !m.Library {
				seen[m] = true
				visit(m.Imports)
				order = append(order, m)
			}
		}
	}
	visit(modules)
	return order
}

// thunk compiles m, whose imports have been compiled.
func (p *phase) thunk(m *core.Module) value.Value {
	thunk, ok := p.thunks[m]
	if !ok {
		thunk = p.compiler.Module(m)
		p.thunks[m] = thunk
	}
	return thunk
}

// start returns the thunk that runs m, and counts m as run.
func (p *phase) start(m *core.Module) value.Value {
	thunk := p.thunk(m)
	delete(p.thunks, m)
	if !m.Interactive { // nothing imports those, and a loop may evaluate millions
		p.started[m] = true
	}
	return thunk
}

// run runs modules and their imports, and gives the outcome of the last to run.
func (p *phase) run(modules ...*core.Module) vm.Outcome {
	var outcome vm.Outcome
	for _, m := range p.pending(modules...) {
		thunk := p.start(m)
		if outcome = p.machine.Run(thunk); outcome.Failure != nil || outcome.Exited {
			p.unfinished(m, thunk)
			break
		}
	}
	return outcome
}

// unfinished keeps later importers of m from running with only some of its definitions.
func (p *phase) unfinished(m *core.Module, thunk value.Value) {
	if m.Interactive {
		return
	}
	if !p.repeatable {
		thunk = vm.NewPrimitive("", value.Arity{}, func(*vm.Machine, vm.Args) value.Value {
			panic(&value.Fault{Kind: value.FaultOther, Who: m.Name, Message: "the module did not finish when it first ran"})
		})
	}
	p.started[m], p.thunks[m] = false, thunk
}
