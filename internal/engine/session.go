package engine

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/tscheme/tscheme/expander"
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/reader"
	"github.com/tscheme/tscheme/stdlib/ports"
	"github.com/tscheme/tscheme/typecheck/types"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

// CodeNoAnswer marks a REPL command that has nothing to show.
const CodeNoAnswer diag.Code = "no-answer"

// A Session is the top level behind a REPL. An entry that is refused leaves it as it was.
type Session struct {
	e    *Engine
	top  *expander.TopLevel
	lang string
}

// An Entry is text that the user typed. Its code begins at the offset Start, and Line lines came before it.
type Entry struct {
	Text        string
	Line, Start int
}

// A Step is what came of one form.
type Step struct {
	Problems diag.List
	Outcome  vm.Outcome
	Shown    []string // a line for each value or definition
}

func (s Step) failed() bool {
	return s.Problems.Failed() || s.Outcome.Failure != nil || s.Outcome.Exited
}

// NewSession starts a top level in a module language.
func (e *Engine) NewSession(lang string) (*Session, diag.List) {
	top, problems := e.expander.NewTopLevel("repl", lang)
	s := &Session{e: e}
	s.moveTo(top, lang)
	return s, problems
}

func (s *Session) moveTo(top *expander.TopLevel, lang string) {
	if s.top, s.lang = top, lang; lang == "r7rs" {
		s.e.interaction = new(value.Wrap(environment{evaluator{s.e}, top, reader.R7RS}))
	}
}

func (s *Session) read(entry Entry) ([]*reader.Syntax, diag.List) {
	span := (&source.File{Name: "repl", Text: entry.Text, Skipped: entry.Line}).Whole()
	span.Start = int32(entry.Start)
	return reader.ReadSpan(span, reader.DialectOf(s.lang))
}

// Incomplete reports whether text stops in the middle of a datum.
func (s *Session) Incomplete(text string) bool {
	_, problems := s.read(Entry{Text: text})
	return reader.Incomplete(problems)
}

// Eval evaluates the forms of an entry in turn, up to one that fails.
func (s *Session) Eval(entry Entry) iter.Seq[Step] {
	return func(yield func(Step) bool) {
		forms, problems := s.read(entry)
		if len(problems) > 0 && (!yield(Step{Problems: problems}) || problems.Failed()) {
			return
		}
		for i := range forms {
			if step := guarded(func() Step { return s.eval(forms[i : i+1]) }); !yield(step) || step.failed() {
				return
			}
		}
	}
}

// guarded keeps a bug in one stage from costing the user the whole session.
func guarded(f func() Step) (step Step) {
	defer func() {
		if r := recover(); r != nil {
			step = Step{Problems: diag.List{diag.Bug(r)}}
		}
	}()
	return f()
}

func (s *Session) prepare(forms []*reader.Syntax) (*core.Module, diag.List) {
	m, problems := s.top.Expand(forms)
	if problems = s.e.checkExpanded(m, problems); problems.Failed() {
		s.takeBack(m)
		return nil, problems
	}
	return m, s.e.fresh(problems)
}

func (s *Session) takeBack(m *core.Module) {
	s.top.Undo()
	s.e.checker.Forget(m)
}

func (s *Session) eval(forms []*reader.Syntax) Step {
	m, problems := s.prepare(forms)
	if m == nil {
		return Step{Problems: problems}
	}
	step := Step{Problems: problems, Outcome: s.e.runTime.run(m)}
	if step.Outcome.Failure != nil && m.Checked() {
		s.takeBack(m) // so a definition that failed does not hide the one before it
	}
	if !step.failed() {
		step.Shown, step.Outcome = s.describe(m, step.Outcome.Values)
	}
	return step
}

// describe gives each variable that a typed entry defined, and each result, with its type.
func (s *Session) describe(m *core.Module, values []value.Value) ([]string, vm.Outcome) {
	var lines, resultTypes []string
	if m.Checked() {
		for _, v := range definedBy(m) {
			t := s.e.checker.VarType(v)
			if v.Type == nil {
				t = s.general(t)
			}
			lines = append(lines, v.Name+" : "+t.String())
		}
		for _, r := range s.e.checker.Result(m).Values {
			resultTypes = append(resultTypes, s.general(r.Type).String())
		}
	}
	// A struct may print itself by Scheme code, so printing happens inside the machine.
	show := vm.NewPrimitive("print", value.Arity{}, func(machine *vm.Machine, _ vm.Args) value.Value {
		options := ports.Printer(machine, printer.Print)
		if !m.PLT {
			options.Style, options.Dialect = printer.Write, printer.R7RS
		}
		for i, v := range values {
			if v == value.Void {
				continue
			}
			line := options.String(v)
			if len(resultTypes) == len(values) {
				line += " : " + resultTypes[i]
			}
			lines = append(lines, line)
		}
		return value.Void
	})
	outcome := s.e.runTime.machine.Run(show)
	return lines, outcome
}

// general returns t without what the value beside it shows: 3 is an Integer. ,type gives the exact type.
func (s *Session) general(t types.Type) types.Type {
	if _, isProcedure := t.(*types.Func); isProcedure {
		return t
	}
	return s.e.checker.Universe().Widen(t)
}

func definedBy(m *core.Module) []*core.Var {
	var vars []*core.Var
	for _, form := range m.Body {
		if d, ok := form.(*core.Define); ok {
			vars = append(vars, d.Vars...)
		}
	}
	return slices.DeleteFunc(vars, func(v *core.Var) bool { return v.Hidden || v.Struct != nil })
}

func noAnswer(format string, args ...any) Step {
	return Step{Problems: diag.List{diag.Newf(diag.Module, CodeNoAnswer, source.Span{}, format, args...)}}
}

// TypeOf checks an expression, and shows its type without running it.
func (s *Session) TypeOf(entry Entry) Step {
	return guarded(func() Step {
		forms, problems := s.read(entry)
		if problems.Failed() {
			return Step{Problems: problems}
		}
		m, problems := s.prepare(forms)
		if m == nil {
			return Step{Problems: problems}
		}
		defer s.takeBack(m)
		if !m.Checked() {
			return noAnswer("#lang %s has no types; start the REPL with --lang tscheme", s.lang)
		}
		return Step{Problems: problems, Shown: []string{s.e.checker.Result(m).String()}}
	})
}

// Load reads a file and its imports afresh, runs it, and makes its definitions visible.
func (s *Session) Load(name string) Step {
	return guarded(func() Step {
		s.e.loader.Forget()
		unit, problems := s.e.loader.Main(name)
		m, problems := s.e.load(unit, problems)
		if problems.Failed() {
			return Step{Problems: problems}
		}
		step := Step{Problems: problems, Outcome: s.e.runTime.run(m)}
		switch {
		case step.failed():
		case s.checked() && !m.Checked():
			// Typed entries could use none of its names.
			s.moveTo(s.e.expander.Enter(unit), unit.Lang)
			step.Shown = []string{fmt.Sprintf("%s is untyped, so the REPL is now inside it, in #lang %s", name, unit.Lang)}
		default:
			s.top.Open(unit)
		}
		return step
	})
}

func (s *Session) checked() bool {
	empty, _ := s.top.Expand(nil)
	return empty.Checked()
}

// Complete returns the visible names that start with prefix.
func (s *Session) Complete(prefix string) []string {
	return slices.DeleteFunc(s.top.Names(), func(name string) bool { return !strings.HasPrefix(name, prefix) })
}
