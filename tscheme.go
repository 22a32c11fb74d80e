// Package tscheme runs Scheme scripts inside a Go program.
//
// An [Engine] evaluates source text, or modules from an [fs.FS]. The host gives
// scripts Go functions whose Scheme types come from their signatures, so a typed
// script is checked against its host before any of it runs. A script can reach
// nothing that the host has not granted, stops when its context is cancelled, and
// has limits on its steps, stack and allocation.
//
// An Engine and its Values are for one goroutine at a time. Any number of
// engines may run at once.
package tscheme

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"reflect"
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/engine"
	"github.com/tscheme/tscheme/internal/loader"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// Options say what an Engine's scripts may reach. The zero Options grant nothing.
type Options struct {
	// Host holds the functions and constants that modules get with (require host),
	// and that [Engine.Eval] sees at once. [Value] says how types correspond.
	Host map[string]any
	// Modules is where [Engine.Load] and require find source files.
	Modules fs.FS
	// Language is that of [Engine.Eval], as after #lang. The default is "tscheme", which is typed.
	Language string

	Stdin          io.Reader // nil is empty
	Stdout, Stderr io.Writer // nil discards
	AllowFiles     bool      // the operating system's files
	AllowProcess   bool      // the environment, and other processes, which can reach all that the host can

	Limits Limits
}

// Limits bound each call into an Engine. A script cannot catch the error of
// running out of steps or allocation. Zero picks the default, and a negative number lifts the limit.
type Limits struct {
	Steps           int64 // procedure calls and turns of loops; by default 10⁹
	StackBytes      int64 // by default 256 MiB, and at most 2 GiB if lifted
	AllocationBytes int64 // roughly, and garbage included; by default 2 GiB
}

// An Engine holds the modules and definitions of some scripts.
type Engine struct {
	engine  *engine.Engine
	machine *vm.Machine
	session *engine.Session
	modules map[*core.Module]*Module

	ctx   context.Context // of the call in progress; nil between calls
	cause error           // the latest error of a host function in that call
}

// New makes an Engine. It fails if the language is unknown, or something in Host has no Scheme type.
func New(o Options) (*Engine, error) {
	limit := func(n, otherwise int64) int64 { return max(0, cmp.Or(n, otherwise)) }
	e := &Engine{modules: map[*core.Module]*Module{}, engine: engine.New(engine.Config{
		Files: loader.Tree{FS: o.Modules},
		Machine: vm.Config{
			Stdin: o.Stdin, Stdout: o.Stdout, Stderr: o.Stderr, AllowFiles: o.AllowFiles, AllowProcess: o.AllowProcess,
			Steps:           limit(o.Limits.Steps, engine.SandboxSteps),
			StackBytes:      limit(o.Limits.StackBytes, engine.SandboxStack),
			AllocationBytes: limit(o.Limits.AllocationBytes, engine.SandboxAllocation),
		},
	})}
	e.machine = e.engine.Machine()

	var problems diag.List
	if e.session, problems = e.engine.NewSession(cmp.Or(o.Language, "tscheme")); problems.Failed() {
		return nil, e.refusal(problems)
	}
	if len(o.Host) == 0 {
		return e, nil
	}
	if err := e.provide(o.Host); err != nil {
		return nil, err
	}
	if _, err := e.Eval(context.Background(), "(require "+engine.HostLibrary+")"); err != nil {
		return nil, err
	}
	return e, nil
}

func (e *Engine) provide(host map[string]any) error {
	var provisions []engine.Provision
	for _, name := range slices.Sorted(maps.Keys(host)) {
		p := engine.Provision{Name: name, Type: "Missing"}
		var err error
		if host[name] != nil {
			p.Type, err = schemeType(reflect.TypeOf(host[name]))
		}
		if err == nil {
			p.Value, err = (&converter{Engine: e, name: name}).toScheme(reflect.ValueOf(host[name]))
		}
		if err != nil {
			return fmt.Errorf("tscheme: cannot provide %s: %w", name, err)
		}
		provisions = append(provisions, p)
	}
	return e.refusal(e.engine.Provide(provisions))
}

// Eval checks the forms in source, runs them, and returns the value of the last.
// Their definitions stay for later calls. If they are refused, none of them runs.
func (e *Engine) Eval(ctx context.Context, source string) (Value, error) {
	return e.enter(ctx, func() (vm.Outcome, error) {
		outcome, problems := e.session.Evaluate("eval", source)
		return outcome, e.refusal(problems)
	})
}

// A Module is a source file that has run.
type Module struct {
	engine *Engine
	module *core.Module
	err    error // of its run
}

// Load checks and runs a file of Options.Modules, and those that it imports. Each runs at most once,
// so one that fails or is stopped as it runs cannot be loaded or imported again.
func (e *Engine) Load(ctx context.Context, name string) (*Module, error) {
	var m *Module
	_, err := e.enter(ctx, func() (vm.Outcome, error) {
		module, problems := e.engine.Import(name)
		if problems.Failed() {
			return vm.Outcome{}, e.refusal(problems)
		}
		if m = e.modules[module]; m == nil {
			m = &Module{engine: e, module: module}
			e.modules[module] = m
			m.err = e.failure(e.engine.Run(module, ""))
		}
		return vm.Outcome{}, m.err
	})
	if err != nil {
		return nil, err
	}
	return m, nil
}

// Lookup returns a value that m provides. If m is typed, the value is under the contract of its type.
func (m *Module) Lookup(name string) (Value, error) {
	i := slices.IndexFunc(m.module.Exports, func(export core.Export) bool { return export.Name == name })
	if i < 0 {
		return Value{}, fmt.Errorf("tscheme: %s does not provide a variable %s", m.module.Name, name)
	}
	e := m.engine
	return e.enter(context.Background(), func() (vm.Outcome, error) { return e.engine.Take(m.module.Exports[i]), nil })
}

// enter does work inside one run of the machine, so that one context and one set
// of limits cover all of it. Several results become a list, and none void.
func (e *Engine) enter(ctx context.Context, work func() (vm.Outcome, error)) (Value, error) {
	if err := ctx.Err(); err != nil {
		return Value{}, err
	}
	outer := e.ctx
	defer func() {
		if e.ctx = outer; outer == nil {
			e.cause = nil
		} else if outer.Err() != nil {
			e.engine.Interrupt() // this call has used up the interrupt, and the host may drop its error
		}
	}()
	e.ctx = ctx

	var outcome vm.Outcome
	var err error
	// The machine forgets an interrupt as a run starts, so the context is watched only from inside.
	whole := e.machine.Run(vm.NewPrimitive("", value.Arity{}, func(*vm.Machine, vm.Args) value.Value {
		func() {
			defer e.watch(ctx)()
			outcome, err = work()
		}()
		e.machine.Poll(0) // an interrupt that nothing has taken belongs to this call, not to one around it
		return value.Void
	}))
	if err = cmp.Or(e.failure(whole), err, e.failure(outcome)); err != nil {
		return Value{}, err
	}
	switch len(outcome.Values) {
	case 0:
		return Value{e, value.Void}, nil
	case 1:
		return Value{e, outcome.Values[0]}, nil
	}
	return Value{e, value.List(outcome.Values...)}, nil
}

// watch interrupts the machine if ctx ends before stop returns.
func (e *Engine) watch(ctx context.Context) (stop func()) {
	done := make(chan struct{})
	cancel := context.AfterFunc(ctx, func() {
		e.engine.Interrupt()
		close(done)
	})
	return func() {
		if !cancel() {
			<-done
		}
	}
}
