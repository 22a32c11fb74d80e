package expander

// Procedural macros. Compile-time code is expanded one phase up, into small
// Interactive modules that the host runs at once.

import (
	"slices"
	"strings"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/vm/value"
)

var transformerForms = []formDecl{
	{Name: "begin-for-syntax", In: inModules, Usage: "(begin-for-syntax form ...)", Doc: "Runs forms at compile time; transformers can use their definitions.", define: (*Expander).beginForSyntax},
	{Name: "define-for-syntax", In: inModules, Usage: "(define-for-syntax name value)", Doc: "A define inside begin-for-syntax.", define: (*Expander).defineForSyntax},
	{Name: "define-values-for-syntax", In: inPLT, Usage: "(define-values-for-syntax (name ...) values)", Doc: "A define-values inside begin-for-syntax.", define: (*Expander).defineValuesForSyntax},
	{Name: "define-syntaxes", In: inPLT, Usage: "(define-syntaxes (name ...) transformers)", Doc: "Defines a macro for each of several values.", define: (*Expander).defineSyntaxes},
}

// CompileTimeValue implements syntax.Meaning.
func (b *binding) CompileTimeValue() (value.Value, bool) {
	if b.macro == nil || !b.macro.procedural {
		return value.False, false
	}
	return b.macro.procedure, true
}

// atCompileTime expands code one phase up and runs it. It returns the value of the last form.
func (x *Expander) atCompileTime(s *Syntax, expand func() []core.Form) value.Value {
	outer, faults := x.state, x.faults
	unit := &core.Module{Name: x.module.core.Name, Span: s.Span, Lang: inPLT, PLT: true, Interactive: true}
	x.unit, x.boundary = unit, x.world.Now()
	x.setPhase(x.phase + 1)
	unit.Body = expand()
	x.restore(outer)
	if x.faults != faults {
		x.abandon()
	}
	x.world.Refusal = nil
	result, d := x.host.Run(unit)
	x.checkRun(s, d, "compile-time code")
	return result
}

// checkRun fails if compile-time code, which messages call who, has failed with d while working on s.
func (x *Expander) checkRun(s *Syntax, d *diag.Diagnostic, who string) {
	if d == nil {
		return
	}
	if refusal := x.world.Refusal; refusal != nil && strings.Contains(d.Title, refusal.Message) {
		if refusal.At.Span.Known() {
			s = refusal.At
		}
		x.fail(syntaxError(codeMacroError, s, "%s", refusal.Message))
	}
	if d.Kind != diag.Runtime && d.Kind != diag.Contract && d.Span.Known() {
		x.fail(d) // a module that it imports does not check
	}
	failure := syntaxError(codeMacroError, s, "%s failed: %s", who, d.Title)
	failure.Notes, failure.Hint = d.Notes, d.Hint
	if d.Span.InUserCode() && d.Span != s.Span {
		failure.WithRelated(d.Span, "it failed here")
	}
	x.fail(failure)
}

// evaluateTransformer gives b, which is bound to a macro, the value of s at compile time.
func (x *Expander) evaluateTransformer(b *binding, s *Syntax) {
	x.setTransformer(b, x.atCompileTime(s, func() []core.Form {
		e := x.expr(s)
		nameProcedure(e, b.name)
		return []core.Form{e}
	}))
}

func (x *Expander) setTransformer(b *binding, v value.Value) {
	m := b.macro
	m.procedure, m.procedural, m.broken = v, true, false
	if t, ok := value.Unwrap[*syntax.Transformer](v); ok {
		m.procedure, m.assignable, m.alias = t.Procedure, true, t.Target
	}
}

func (x *Expander) callTransformer(m *macro, s *Syntax, introduced *syntax.Scope) *Syntax {
	x.spend(s, transformerCost, 0)
	if m.alias != nil {
		return x.renamed(m, s)
	}
	if !m.procedure.IsProcedure() {
		x.fail(syntaxError(codeMisplaced, s, "%s stands for compile-time data, which is not a transformer", formName(s)))
	}
	x.world.Refusal, x.world.Introduced = nil, introduced
	v, d := x.host.Call(m.procedure, value.Wrap(s.Flip(introduced)))
	x.checkRun(s, d, "the macro "+formName(s))
	if v == value.Void || v.IsProcedure() {
		x.fail(syntaxError(codeBadMacro, s, "the macro %s did not give syntax", formName(s)))
	}
	// Plain data in the result has the scopes of the macro's definition.
	result := syntax.FromValue(m.name, s.Span, v).Flip(introduced)
	x.spend(s, 0, result.Size())
	if result.Span.File != s.Span.File || !s.Span.Contains(result.Span) {
		return result.At(s.Span)
	}
	return result
}

// renamed replaces the name of a rename transformer in s, a use of it, by its target.
func (x *Expander) renamed(m *macro, s *Syntax) *Syntax {
	if s.IsIdentifier() {
		return m.alias.At(s.Span)
	}
	items, i := slices.Clone(s.Items()), 0
	if x.is(items[0], "set!") {
		i = 1
	}
	items[i] = m.alias.At(items[i].Span)
	return s.Rebuild(items, s.Tail())
}

func (x *Expander) beginForSyntax(b *body, s *Syntax) { x.forSyntax(b, s, x.parts(s, 0, many)) }

func (x *Expander) defineForSyntax(b *body, s *Syntax) { x.definitionForSyntax(b, s, "define") }

func (x *Expander) defineValuesForSyntax(b *body, s *Syntax) {
	x.definitionForSyntax(b, s, "define-values")
}

func (x *Expander) definitionForSyntax(b *body, s *Syntax, form string) {
	x.forSyntax(b, s, []*Syntax{syntax.List(s, append([]*Syntax{x.builtinID(s.Span, form)}, x.parts(s, 2, many)...)...)})
}

func (x *Expander) forSyntax(b *body, s *Syntax, forms []*Syntax) {
	x.moduleLevel(b, s)
	x.atCompileTime(s, func() []core.Form {
		inner := &body{scope: b.scope, module: b.module, outer: b}
		x.context = inner
		x.scanAll(inner, forms)
		x.secondPass(inner)
		return inner.forms
	})
}

func (x *Expander) defineSyntaxes(b *body, s *Syntax) {
	parts := x.parts(s, 2, 2)
	var bindings []*binding
	for _, id := range x.list(s, parts[0], 0, many, "a list of names") {
		bound := x.declare(b, x.name(s, id))
		bound.macro, bindings = &macro{name: id, context: b, broken: true}, append(bindings, bound)
	}
	list := x.atCompileTime(s, func() []core.Form {
		return []core.Form{x.call(s.Span, "call-with-values", procedure(s.Span, x.expr(parts[1])), x.builtin(s.Span, "list"))}
	})
	transformers, _ := value.ListItems(list)
	if len(transformers) != len(bindings) {
		x.fail(syntaxError(codeBadMacro, s, "%d names are given %d transformers", len(bindings), len(transformers)))
	}
	for i, bound := range bindings {
		x.setTransformer(bound, transformers[i])
	}
}
