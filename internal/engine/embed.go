package engine

// This file is what a Go program needs to host scripts. The host is an untyped
// party: what it provides is imported with require/typed, and what it takes from
// typed code comes under that code's contracts.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/loader"
	"github.com/tscheme/tscheme/reader"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

// The limits on each run of code that is not trusted, unless others are given.
const (
	SandboxSteps      = 1_000_000_000
	SandboxStack      = 256 << 20
	SandboxAllocation = 2 << 30
)

// HostLibrary is the name under which scripts import what the host provides.
const HostLibrary = "host"

// hostParty is the host as messages name it.
const hostParty = "the host program"

// A Provision is a value that the host provides. Its Type is in the syntax of types.
type Provision struct {
	Name, Type string
	Value      value.Value
}

// Machine returns the machine on which programs run.
func (e *Engine) Machine() *vm.Machine { return e.runTime.machine }

// Provide makes HostLibrary of provisions. It comes before anything is loaded.
func (e *Engine) Provide(provisions []Provision) diag.List {
	var definitions, declarations strings.Builder
	for i, p := range provisions {
		// The host's names stay out of both modules, where they could hide the forms that those use.
		fmt.Fprintf(&definitions, " (define host:%d '%[1]d)", i)
		name := printer.Options{}.String(value.Intern(p.Name).Value())
		fmt.Fprintf(&declarations, "\n(host:import 'go [(host:%d %s) %s]) (host:export %[2]s)", i, name, p.Type)
	}
	file, _ := loader.Decode(HostLibrary, []byte("#lang tscheme\n"+
		"(module go racket/base (provide (all-defined-out))"+definitions.String()+")\n"+
		"(require (only-in tscheme [require/typed host:import] [provide host:export]))"+declarations.String()))
	unit, problems := reader.Read(file)
	if problems.Failed() {
		return problems
	}
	for i, definition := range unit.Forms[0].Items[4:] {
		definition.Items[2].Items[1].Datum = provisions[i].Value
	}
	e.hosted = unit
	m, problems := e.expander.Expand(unit)
	return e.checkExpanded(m, problems)
}

// Import is Load for a host, which is told of a module's errors however often it asks.
func (e *Engine) Import(name string) (*core.Module, diag.List) {
	unit, problems := e.loader.Main(name)
	if problems.Failed() {
		return nil, problems
	}
	m, more := e.expander.Expand(unit)
	return m, e.checkExpanded(m, slices.Concat(problems, more))
}

// Take returns the value of a variable that a module which has run provides, as untyped code would see it.
func (e *Engine) Take(export core.Export) vm.Outcome {
	mention := &core.Module{Name: hostParty, Interactive: true, Body: []core.Form{&core.Ref{At: core.At{Span: export.Span}, Var: export.Var}}}
	if d := e.contracts.Rewrite(mention).FirstError(); d != nil {
		return vm.Outcome{Failure: d, Status: d.Kind.Status()}
	}
	return e.runTime.run(mention)
}

// Evaluate checks all the forms of text, and then runs them. Their results come as untyped code would see them.
func (s *Session) Evaluate(name, text string) (vm.Outcome, diag.List) {
	file, _ := loader.Decode(name, []byte(text))
	forms, problems := reader.ReadSpan(file.Whole(), reader.DialectOf(s.lang))
	if problems.Failed() {
		return vm.Outcome{}, problems
	}
	m, problems := s.prepare(forms)
	if m == nil {
		return vm.Outcome{}, problems
	}
	result := s.e.checker.Result(m)
	outcome := s.e.runTime.run(m)
	if !m.Checked() {
		return outcome, nil
	}
	if outcome.Failure != nil {
		s.takeBack(m)
	}
	for i, v := range outcome.Values {
		t := s.e.checker.Universe().Any
		if i < len(result.Values) {
			t = result.Values[i].Type
		}
		outcome.Values[i] = s.e.contracts.Release(s.e.runTime.machine, v, t, m, hostParty)
	}
	return outcome, nil
}
