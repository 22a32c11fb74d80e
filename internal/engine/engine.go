// Package engine joins the stages: it loads a program's modules, has them
// expanded, checked and given their contracts, and runs them on one machine.
package engine

import (
	"io"
	"slices"
	"sync/atomic"

	"github.com/tscheme/tscheme/contracts"
	"github.com/tscheme/tscheme/expander"
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/loader"
	"github.com/tscheme/tscheme/reader"
	"github.com/tscheme/tscheme/stdlib/eval"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/typecheck"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// Config is what an Engine may reach, and how it compiles.
type Config struct {
	Machine          vm.Config
	Files            loader.Files
	SearchPath       []string
	NoOpt            bool
	ProfileContracts bool
}

// An Engine holds the modules of one program, each loaded and run at most once.
// Only Interrupt may be called while another of its methods is running.
type Engine struct {
	loader    *loader.Loader
	expander  *expander.Expander
	checker   *typecheck.Checker
	contracts *contracts.Pass
	runTime   *phase
	macroTime atomic.Pointer[phase] // made when a procedural macro first needs it

	main        *reader.Unit // the latest file to be loaded
	hosted      *reader.Unit // what an embedding program provides, if anything
	interaction *value.Value // the interaction environment, once there is one

	verdicts map[*core.Module]verdict // of each module that has been checked
	reported map[*diag.Diagnostic]bool
}

// A verdict is what is wrong with a module. Its contracts wait until all that it is loaded with is right.
type verdict struct {
	problems  diag.List
	rewritten bool
}

// New makes an Engine with no modules.
func New(config Config) *Engine {
	e := &Engine{
		loader:   loader.New(config.Files, config.SearchPath),
		verdicts: map[*core.Module]verdict{},
		reported: map[*diag.Diagnostic]bool{},
	}
	e.expander = expander.New(host{e})
	e.checker = typecheck.New(typecheck.Host{LibraryType: e.expander.BuiltinType, Builtin: e.expander.Builtin, Interruption: host{e}.Interruption})
	e.contracts = contracts.New(e.checker, contracts.Options{
		Profile: config.ProfileContracts,
		Value:   func(m *vm.Machine, v *core.Var) (value.Value, bool) { return e.phaseOf(m).compiler.Value(v) },
		Library: e.libraryValue,
	})
	e.runTime = e.newPhase(config.Machine, config.NoOpt)
	eval.Install(e.runTime.machine, evaluator{e})
	return e
}

// chunk expands a piece of the built-in library. The tests have done so too, so an error is a bug.
func (e *Engine) chunk(chunk *prim.Chunk) *core.Module {
	m, problems := e.expander.Chunk(chunk)
	if problems.Failed() {
		panic(problems[0])
	}
	return m
}

// Load reads, expands and checks a file and all that it imports. It returns the
// diagnostics that it has not returned before. The module may run only if none is an error.
func (e *Engine) Load(name string) (*core.Module, diag.List) {
	return e.load(e.loader.Main(name))
}

// LoadText is Load for a program that is in no file.
func (e *Engine) LoadText(name string, data []byte) (*core.Module, diag.List) {
	file, problems := loader.Decode(name, data)
	unit, more := reader.Read(file)
	return e.load(unit, append(problems, more...))
}

func (e *Engine) load(unit *reader.Unit, problems diag.List) (*core.Module, diag.List) {
	if problems.Failed() {
		return nil, e.fresh(problems)
	}
	e.main = unit
	m, more := e.expander.Expand(unit)
	return m, e.fresh(e.checkExpanded(m, slices.Concat(problems, more)))
}

// checkExpanded adds the checker's diagnostics to the expander's. After a
// syntax error it does not, since they would mostly follow from that.
func (e *Engine) checkExpanded(m *core.Module, problems diag.List) diag.List {
	if m == nil || slices.ContainsFunc(problems, func(d *diag.Diagnostic) bool { return d.Kind != diag.Warning && d.Kind != diag.Type }) {
		return problems
	}
	return append(problems, e.check(m, problems.Failed())...)
}

// check checks m, its imports and all their submodules, and gives each its contracts.
func (e *Engine) check(m *core.Module, failed bool) diag.List {
	var problems diag.List
	seen := map[*core.Module]bool{}
	// A submodule may import its parent, so submodules wait until the imports are done.
	todo := []*core.Module{m}
	var visit func(*core.Module)
	visit = func(m *core.Module) {
		if seen[m] || m.Library {
			return
		}
		seen[m] = true
		for _, imported := range m.Imports {
			visit(imported)
		}
		v, known := e.verdicts[m]
		if !known && !isInterruption(problems) {
			v.problems = e.checker.Check(m)
			known = !isInterruption(v.problems)
		}
		if failed = failed || v.problems.Failed(); !failed && !v.rewritten {
			v = verdict{append(v.problems, e.contracts.Rewrite(m)...), true}
		}
		if known && !m.Interactive {
			e.verdicts[m] = v
		}
		problems, failed = append(problems, v.problems...), failed || v.problems.Failed()
		todo = append(todo, m.Submodules...)
	}
	for i := 0; i < len(todo); i++ {
		visit(todo[i])
	}
	return problems
}

func isInterruption(problems diag.List) bool {
	return slices.ContainsFunc(problems, func(d *diag.Diagnostic) bool { return d.Code == vm.CodeInterrupted })
}

// fresh drops the diagnostics that were returned earlier, as those of a module that two others import.
func (e *Engine) fresh(problems diag.List) diag.List {
	var unseen diag.List
	for _, d := range problems {
		if !e.reported[d] {
			e.reported[d] = true
			unseen.Add(d)
		}
	}
	return unseen
}

// Run runs a loaded module, and then its submodule with the given label if there is one.
func (e *Engine) Run(m *core.Module, label string) vm.Outcome {
	modules := []*core.Module{m}
	for _, sub := range m.Submodules {
		if sub.Label == label {
			modules = append(modules, sub)
		}
	}
	return e.runTime.run(modules...)
}

// Interrupt stops the program soon, and any expansion or checking that it waits for. Any goroutine may call it.
func (e *Engine) Interrupt() {
	e.runTime.machine.Interrupt()
	if p := e.macroTime.Load(); p != nil {
		p.machine.Interrupt()
	}
}

// PrintCore writes the core forms of a loaded module.
func (e *Engine) PrintCore(w io.Writer, m *core.Module) { io.WriteString(w, core.Print(m)) }

// Disassemble writes the bytecode of a loaded module and its submodules.
func (e *Engine) Disassemble(w io.Writer, m *core.Module) {
	for _, imported := range e.runTime.pending(m) {
		if imported != m {
			e.runTime.thunk(imported)
		}
	}
	e.runTime.compiler.Disassemble(w, m)
	for _, sub := range m.Submodules {
		e.Disassemble(w, sub)
	}
}

// ReportContracts writes what each typed boundary has cost, under Config.ProfileContracts.
func (e *Engine) ReportContracts(w io.Writer) { e.contracts.Report(w) }
