package engine

import (
	"github.com/tscheme/tscheme/expander"
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/reader"
	"github.com/tscheme/tscheme/stdlib/eval"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// evaluator is the Engine as eval sees it. Its methods run inside primitives, so they fail by throwing.
type evaluator struct{ *Engine }

// An environment is a top level that eval can use. Its code is always untyped,
// so it meets typed variables through contracts as any untyped module does.
type environment struct {
	evaluator
	top     *expander.TopLevel
	dialect reader.Dialect
}

func (environment) Class() string { return "Namespace" }

func (e evaluator) Importing(importSets []value.Value) eval.Environment {
	top, imports, problems := e.expander.NewEnvironment("eval", importSets, source.Span{})
	e.runTime.machine.Call(e.link(top, imports, problems))
	return environment{e, top, reader.R7RS}
}

func (e evaluator) Speaking(lang string) eval.Environment {
	top, problems := e.expander.NewTopLevel("eval", lang)
	throwFirst(problems)
	return environment{e, top, reader.DialectOf(lang)}
}

func (e evaluator) Inside(file *source.File) eval.Environment {
	unit := e.loader.UnitOf(file)
	if unit == nil {
		unit = e.main
	}
	top, problems := e.expander.NewTopLevel("eval", "racket/base")
	throwFirst(problems)
	if unit != nil {
		top.Open(unit)
	}
	return environment{e, top, reader.PLT}
}

func (e evaluator) Interaction() value.Value {
	if e.interaction == nil {
		var env eval.Environment
		if e.main != nil && e.main.Lang == "r7rs" {
			env = environment{e, e.expander.Enter(e.main), reader.R7RS}
		} else {
			env = e.Speaking("r7rs")
		}
		e.interaction = new(value.Wrap(env))
	}
	return *e.interaction
}

func (env environment) Compile(form value.Value) value.Value {
	m, problems := env.top.ExpandValue(form, source.Span{})
	return env.link(env.top, m, problems)
}

func (env environment) Read(name string) []value.Value {
	file, problems := env.loader.Text(name, source.Span{})
	if problems.Failed() {
		value.Throw(value.FaultFile, problems[0].Title)
	} else if file == nil {
		value.Throw(value.FaultFile, "there is no file", value.Text(name))
	}
	unit, problems := reader.ReadAs(file, env.dialect)
	throwFirst(problems)
	thunks := make([]value.Value, len(unit.Forms))
	for i := range thunks {
		thunks[i] = vm.NewPrimitive("load", value.Arity{}, func(machine *vm.Machine, _ vm.Args) value.Value {
			m, problems := env.top.Expand(unit.Forms[i : i+1])
			return machine.TailCall(env.link(env.top, m, problems))
		})
	}
	return thunks
}

// link runs what the entry m imports, and returns the thunk that runs m.
func (e evaluator) link(top *expander.TopLevel, m *core.Module, problems diag.List) value.Value {
	if problems = e.checkExpanded(m, problems); problems.Failed() {
		top.Undo()
		throwFirst(problems)
	}
	for _, imported := range e.runTime.pending(m.Imports...) {
		e.runTime.machine.CallValues(e.runTime.start(imported))
	}
	return e.runTime.start(m)
}

// throwFirst raises the first error among problems as an exception that the program may catch.
func throwFirst(problems diag.List) {
	if d := problems.FirstError(); d != nil {
		kind, message := value.FaultOther, d.Title
		switch name, unbound := expander.UnboundName(d); {
		case unbound && !d.Span.InUserCode():
			fault := &value.Fault{Kind: value.FaultVariable, Who: name, Message: "undefined; eval cannot find a definition of it"}
			panic(fault.Reported("undefined;\n cannot reference an identifier before its definition"))
		case d.Kind == diag.Read:
			kind = value.FaultRead
		case d.Kind == diag.Syntax:
			kind = value.FaultSyntax
		}
		if d.Span.InUserCode() {
			message = d.Span.String() + ": " + message
		}
		value.Throw(kind, message)
	}
}
