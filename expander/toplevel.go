package expander

import (
	"maps"
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/reader"
	"github.com/tscheme/tscheme/vm/value"
)

// A TopLevel expands entries one at a time, for a REPL or for eval. Each entry
// becomes an Interactive module that sees the definitions of those before it.
//
// Untyped code may mention a name inside a procedure before defining it, and
// defines a name again in the same variable. In typed code a name must be
// declared with (: name Type) to be used ahead, and each definition makes a new variable.
type TopLevel struct {
	x    *Expander
	m    *module
	undo func()
}

// NewTopLevel makes a top level in a module language. Messages call it name.
func (x *Expander) NewTopLevel(name, lang string) (*TopLevel, diag.List) {
	l, ok := languageNamed(lang)
	if !ok {
		return nil, diag.List{unknownLanguage(lang, source.Span{})}
	}
	return x.topLevel(name, l), nil
}

func (x *Expander) topLevel(name string, l language) *TopLevel {
	m := x.newModule(nil, name, source.Span{})
	m.interactive = true
	x.speak(m, l)
	return &TopLevel{x: x, m: m}
}

// NewEnvironment makes an R7RS top level that sees only the given import sets.
// It also returns a module that must be run first.
func (x *Expander) NewEnvironment(name string, importSets []value.Value, at source.Span) (*TopLevel, *core.Module, diag.List) {
	t := x.topLevel(name, language{name: "r7rs", bare: true})
	m, errors := t.ExpandValue(value.Cons(value.Intern("import").Value(), value.List(importSets...)), at)
	return t, m, errors
}

// Enter makes a top level inside the module of a file, which sees all of its
// definitions. It returns nil if that file has not been expanded.
func (x *Expander) Enter(unit *reader.Unit) *TopLevel {
	m := x.files[unit]
	if m == nil {
		return nil
	}
	if m.lenient() {
		m.interactive = true
		return &TopLevel{x: x, m: m}
	}
	inner := x.newModule(m.context, m.core.Name, source.Span{})
	inner.adopt(m.language)
	inner.interactive, inner.submodules = true, maps.Clone(m.submodules)
	return &TopLevel{x: x, m: inner}
}

// Expand expands one entry. If it is refused, it leaves no definitions behind.
func (t *TopLevel) Expand(forms []*reader.Syntax) (*core.Module, diag.List) {
	return t.expand(syntax.Wrap(t.m.context, forms))
}

// ExpandValue is Expand for a datum, all of whose parts are said to stand at the given place.
func (t *TopLevel) ExpandValue(form value.Value, at source.Span) (*core.Module, diag.List) {
	return t.expand([]*Syntax{syntax.FromValue(t.m.context, at, form).Add(t.m.scope)})
}

func (t *TopLevel) expand(forms []*Syntax) (*core.Module, diag.List) {
	var span source.Span
	if len(forms) > 0 {
		span = forms[0].Span.To(forms[len(forms)-1].Span)
	}
	return t.entry(span, func(b *body) { t.x.scanAll(b, forms) })
}

// Open binds every module-level name of a file that has been expanded, provided
// or not. It returns a module to run first, or nil if there is no such file.
func (t *TopLevel) Open(unit *reader.Unit) *core.Module {
	file := t.x.files[unit]
	if file == nil {
		return nil
	}
	set := importSet{{context: t.m.context, origin: file}}
	for _, im := range file.imports {
		if im.context.Key().Beside(file.context) {
			im.context = syntax.Atom(t.m.context, im.context.Span, im.context.Datum)
			set = append(set, im)
		}
	}
	for _, e := range file.defined {
		if e.Beside(file.context) {
			id := syntax.Atom(t.m.context, file.core.Span, e.Symbol.Value())
			set = append(set, imported{context: id, binding: e.Meaning.(*binding), origin: file, phase: e.Phase})
		}
	}
	m, _ := t.entry(file.core.Span, func(b *body) { t.x.bindImports(b, set) })
	return m
}

// entry expands an entry, given its first pass.
func (t *TopLevel) entry(span source.Span, firstPass func(*body)) (*core.Module, diag.List) {
	x, m := t.x, t.m
	unit := &core.Module{
		Name: m.core.Name, Span: span, Lang: m.core.Lang,
		Typing: m.core.Typing, PLT: m.core.PLT, Strict: m.core.Strict, Interactive: true,
	}
	m.body, m.needed, m.claimed, m.defined, m.failed = &body{scope: m.scope, module: m}, nil, nil, nil, false
	t.undo = m.scope.Checkpoint()
	x.within(m, unit, func() {
		firstPass(m.body)
		x.completeUnit(m)
		x.expandLate(m)
	})
	m.provides = nil
	errors := x.finish()
	if errors.Failed() {
		t.Undo()
	}
	return unit, errors
}

// Undo takes back the definitions of the latest entry, as when it does not type-check.
func (t *TopLevel) Undo() {
	if t.undo != nil {
		t.undo()
		for _, b := range t.m.claimed {
			b.ahead = true
		}
	}
	t.undo = nil
}

// Names returns the names that an entry can use, sorted.
func (t *TopLevel) Names() []string { return slices.Compact(slices.Sorted(t.m.context.Visible())) }

// declaredAhead returns the variable that (: id Type) is about at a top level:
// the one that this entry defines, or else one that a later entry will.
func (x *Expander) declaredAhead(b *body, id *Syntax, found *binding) *core.Var {
	if found != nil && found.variable != nil && found.variable.Module == x.unit && !slices.Contains(b.module.claimed, found) {
		return found.variable
	}
	if slices.Contains(b.module.claimed, found) { // declared twice; the later one holds
		found.variable.Type = nil
		return found.variable
	}
	return x.ahead(id)
}

// replacesValue reports whether a definition of id at a typed top level should
// see the old id in its value, as (define n (+ n 1)) does.
func (x *Expander) replacesValue(b *body, id, value *Syntax) bool {
	if b.module == nil || !b.module.interactive || !x.typed() {
		return false
	}
	old := x.own(b, id)
	return old != nil && !old.ahead && x.formOf(value) == nil
}
