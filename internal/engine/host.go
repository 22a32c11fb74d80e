package engine

import (
	"github.com/tscheme/tscheme/expander"
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/loader"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/reader"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// The limits on each run of compile-time code. An editor expands every file
// that it opens, so that code also gets no files, environment or input.
const (
	macroSteps = 100_000_000
	macroStack = 256 << 20
)

// CodeExitInMacro marks a call of exit from compile-time code.
const CodeExitInMacro diag.Code = "exit-in-macro"

// host is the Engine as the expander sees it.
type host struct{ *Engine }

func (h host) Find(from *source.File, path expander.ModulePath) (*reader.Unit, diag.List) {
	if h.hosted != nil && path.Kind != expander.FilePath && path.Name == HostLibrary {
		return h.hosted, nil
	}
	switch path.Kind {
	case expander.LibraryPath:
		return h.loader.Library(path.Name, []string{".sld", ".scm", ".rkt"}, path.Span)
	case expander.CollectionPath:
		return h.loader.Library(path.Name, []string{".scm", ".rkt", ".sld", "/main.scm", "/main.rkt"}, path.Span)
	}
	return h.loader.Relative(from, path.Name, path.Span)
}

func (h host) Include(from *source.File, name string, foldCase bool) ([]*reader.Syntax, diag.List) {
	file, problems := h.loader.Text(loader.Beside(from, name), source.Span{})
	if file == nil {
		return nil, problems
	}
	read := reader.ReadSpan
	if foldCase {
		read = reader.ReadFolded
	}
	forms, more := read(file.Whole(), reader.R7RS)
	return forms, append(problems, more...)
}

func (h host) macroPhase() *phase {
	if h.macroTime.Load() == nil {
		// What a macro prints is for its writer; it must not mix with the program's output.
		log := h.runTime.machine.Stderr
		p := h.newPhase(vm.Config{Stdout: log, Stderr: log, Steps: macroSteps, StackBytes: macroStack,
			AllocationBytes: h.runTime.machine.AllocationBytes}, false)
		p.repeatable = true
		h.macroTime.Store(p)
	}
	return h.macroTime.Load()
}

func (h host) Interruption() *diag.Diagnostic {
	if !h.runTime.machine.Interrupted() {
		return nil
	}
	return diag.New(diag.Runtime, vm.CodeInterrupted, source.Span{}, "interrupted")
}

func (h host) Run(m *core.Module) (value.Value, *diag.Diagnostic) {
	if d := h.check(m, false).FirstError(); d != nil {
		return value.Void, d
	}
	return macroResult(h.macroPhase().run(m))
}

func (h host) Call(procedure value.Value, args ...value.Value) (value.Value, *diag.Diagnostic) {
	return macroResult(h.macroPhase().machine.Run(procedure, args...))
}

func macroResult(outcome vm.Outcome) (value.Value, *diag.Diagnostic) {
	switch {
	case outcome.Exited:
		return value.Void, diag.New(diag.Syntax, CodeExitInMacro, source.Span{}, "compile-time code may not exit")
	case outcome.Failure != nil || len(outcome.Values) == 0:
		return value.Void, outcome.Failure
	}
	return outcome.Values[0], nil
}
