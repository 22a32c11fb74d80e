package expander

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/reader"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm/value"
)

var moduleForms = []formDecl{
	{Name: "module", In: inModules, Usage: "(module name language form ...)", Doc: "Declares a submodule, which its enclosing module can require.", define: (*Expander).submodule},
	{Name: "module*", In: inModules, Usage: "(module* name language form ...)", Doc: "Declares a submodule that can require its enclosing module; with #f for a language, it sees all of it.", define: (*Expander).submoduleStar},
	{Name: "module+", In: inModules, Usage: "(module+ name form ...)", Doc: "Adds forms to a submodule that sees all of its enclosing module.", define: (*Expander).submodulePlus},
	{Name: "#%module-begin", In: inPLT, Usage: "(#%module-begin form ...)", Doc: "The body of a module.", define: (*Expander).splice},
	{Name: "#%plain-module-begin", In: inPLT, Usage: "(#%plain-module-begin form ...)", Doc: "The body of a module.", define: (*Expander).splice},
	{Name: "#%declare", In: inPLT, Usage: "(#%declare keyword ...)", Doc: "Advice to Racket's compiler, which has no effect here.", define: func(*Expander, *body, *Syntax) {}},
}

const maxSubmoduleDepth = 100

// A module is the expander's side of a core.Module.
type module struct {
	core     *core.Module
	language language
	scope    *syntax.Scope
	context  *Syntax // has the scopes of the module's own text
	body     *body
	parent   *module
	chunk    *prim.Chunk // if it is part of the built-in library
	library  *module     // the last define-library in it
	label    string      // the name of a library, as written

	defined  []*syntax.Entry
	imports  []imported
	needed   map[[2]*core.Module]bool
	exports  []export
	exported map[exportKey]*binding
	scanned  int // the number of module-level forms so far

	importing source.Span // its latest import of a file, for showing a cycle

	submodules   map[string]*module
	provides     []func()
	late         []*lateSubmodule
	compositions []*core.Expr
	leniency

	interactive bool       // it is the top level of a REPL or of eval
	claimed     []*binding // those bound ahead that the latest entry defines

	finished bool // its exports are known
	partial  bool // some of them were refused
	failed   bool
}

// A lateSubmodule is declared by module* or module+, and expanded after its enclosing module.
type lateSubmodule struct {
	source, name *Syntax
	language     *Syntax // nil if it sees the enclosing module
	forms        []*Syntax
	unit         *core.Module
	open         bool // module+ may add to it
}

// newModule makes a module with no language yet. Its text has the scopes of context, which may be nil, and one of its own.
func (x *Expander) newModule(context *Syntax, name string, span source.Span) *module {
	m := &module{core: &core.Module{Name: name, Span: span}, scope: x.world.NewScope(syntax.Module)}
	m.context = syntax.Atom(context, span, value.Void).Add(m.scope)
	m.body = &body{scope: m.scope, module: m}
	return m
}

// file returns the module of a file, which is unfinished if it is still being expanded.
func (x *Expander) file(unit *reader.Unit) *module {
	if m := x.files[unit]; m != nil {
		return m
	}
	m := x.newModule(nil, unit.File.Name, source.Span{File: unit.File, End: int32(len(unit.File.Text))})
	x.files[unit] = m
	x.loading = append(x.loading, m)
	x.expandModule(m, func(b *body) {
		forms := syntax.Wrap(m.context, unit.Forms)
		if len(forms) == 1 && unit.Lang == "r7rs" && formName(forms[0]) == "module" && len(forms[0].Items()) > 2 {
			parts := x.parts(forms[0], 2, many)
			x.speakPath(b, parts[1])
			x.scanModule(b, parts[2:])
			return
		}
		l, ok := languageNamed(unit.Lang)
		if !ok {
			x.fail(unknownLanguage(unit.Lang, unit.LangSpan))
		}
		l.bare = !l.plt && slices.ContainsFunc(forms, importsStandard)
		x.speak(m, l)
		x.scanModule(b, forms)
	})
	x.loading = x.loading[:len(x.loading)-1]
	return m
}

// speakPath gives the module of b the language that a module form names, which may be any module.
func (x *Expander) speakPath(b *body, path *Syntax) {
	if l, ok := languageNamed(path.Name()); ok {
		x.speak(b.module, l)
		return
	}
	b.module.adopt(language{name: show(path), plt: true})
	x.bindImports(b, x.importAll(b.module.context, x.findModule(path)))
}

// scanModule makes the first pass over the forms of a module, after any options of a typed language.
func (x *Expander) scanModule(b *body, forms []*Syntax) {
	for len(forms) > 0 && forms[0].Keyword() != nil && b.module.core.Typing != core.Untyped {
		forms = forms[1:]
	}
	x.scanAll(b, forms)
}

// expandModule expands m, given its first pass, and then its later submodules.
func (x *Expander) expandModule(m *module, firstPass func(*body)) {
	x.within(m, m.core, func() {
		if !x.attempt(func() { firstPass(m.body) }) {
			m.body.blind = true
		}
		x.completeUnit(m)
		for _, provide := range m.provides {
			x.attempt(provide)
		}
		m.finished = true
		x.expandLate(m)
	})
	m.scope.Close()
}

// within runs f at the top level of m, with what it expands becoming part of unit.
func (x *Expander) within(m *module, unit *core.Module, f func()) {
	outer, spent, work := x.state, x.budget, x.world.Work
	x.restore(state{module: m, unit: unit, context: m.body, boundary: x.world.Now()})
	x.renewBudget()
	f()
	x.restore(outer)
	x.budget = spent
	x.work -= scopeCost * (x.world.Work - work) // the outer form is not charged for this module
}

// completeUnit makes the second pass over the body of m, and moves its forms to the current unit.
func (x *Expander) completeUnit(m *module) {
	x.secondPass(m.body)
	m.openCompositions()
	x.unit.Body, m.body.forms = append(x.settle(m), m.body.forms...), nil
}

func (x *Expander) expandLate(m *module) {
	for len(m.late) > 0 {
		x.expandLateAt(m, 0)
	}
}

// expandLateAt expands one of the later submodules of m, which a sibling may ask for out of turn.
func (x *Expander) expandLateAt(m *module, i int) {
	late := m.late[i]
	m.late = slices.Delete(m.late, i, i+1)
	x.within(m, late.unit, func() {
		x.attempt(func() { x.expandSubmodule(late.source, late.name, late.language, late.forms) })
	})
}

// need makes the module that defines b run before the code at hand, which refers to b.
func (x *Expander) need(b *binding) {
	if b.home != nil && b.phase == 0 {
		x.needModule(b.home)
	}
}

func (x *Expander) needModule(m *module) {
	if m == x.module {
		return
	}
	if m.failed {
		x.spoil()
	}
	if edge := [2]*core.Module{x.unit, m.core}; !x.module.needed[edge] {
		if x.module.needed == nil {
			x.module.needed = make(map[[2]*core.Module]bool)
		}
		x.module.needed[edge] = true
		x.unit.Imports = append(x.unit.Imports, m.core)
	}
}

// moduleLevel fails unless the form s stands directly in a module.
func (x *Expander) moduleLevel(b *body, s *Syntax) {
	if b.module == nil {
		x.fail(syntaxError(codeMisplaced, s, "%s can stand only at the top level of a module", formName(s)))
	}
}

func (x *Expander) submodule(b *body, s *Syntax) {
	x.moduleLevel(b, s)
	parts := x.parts(s, 2, many)
	x.expandSubmodule(s, x.name(s, parts[0]), parts[1], parts[2:])
}

func (x *Expander) submoduleStar(b *body, s *Syntax) {
	x.moduleLevel(b, s)
	parts := x.parts(b.plain(s), 2, many)
	late := &lateSubmodule{unit: x.unit, source: b.plain(s), name: x.name(s, parts[0]), language: parts[1], forms: parts[2:]}
	if parts[1].Shape == reader.Atom && parts[1].Datum == value.False {
		late.language = nil
	}
	b.module.late = append(b.module.late, late)
}

func (x *Expander) submodulePlus(b *body, s *Syntax) {
	x.moduleLevel(b, s)
	parts := x.parts(b.plain(s), 1, many)
	name := x.name(s, parts[0])
	i := slices.IndexFunc(b.module.late, func(l *lateSubmodule) bool { return l.open && l.name.Symbol() == name.Symbol() })
	if i < 0 {
		i, b.module.late = len(b.module.late), append(b.module.late, &lateSubmodule{unit: x.unit, source: s, name: name, open: true})
	}
	b.module.late[i].forms = append(b.module.late[i].forms, parts[1:]...)
}

// expandSubmodule expands a submodule of the current module. With no language, it sees that module's bindings.
func (x *Expander) expandSubmodule(s, name, language *Syntax, forms []*Syntax) {
	parent := x.module
	if parent.submodules[name.Name()] != nil && !x.unit.Interactive {
		x.fail(diag.Newf(diag.Module, codeDuplicate, name.Span, "there are two submodules named %s", name.Name()))
	}
	context, text := parent.context, syntax.List(s, forms...)
	depth := 0
	for outer := parent; outer != nil; outer = outer.parent {
		if depth++; language != nil {
			context, text = nil, text.Remove(outer.scope)
		}
	}
	if depth > maxSubmoduleDepth {
		x.exhaust(syntaxError(codeEndless, s, "submodules are nested more than %d deep", maxSubmoduleDepth))
	}
	m := x.newModule(context, "(submod "+parent.core.Name+" "+name.Name()+")", s.Span)
	m.parent, m.core.Parent, m.core.Label = parent, parent.core, name.Name()
	if parent.submodules == nil {
		parent.submodules = make(map[string]*module)
	}
	parent.submodules[name.Name()] = m
	x.unit.Submodules = append(x.unit.Submodules, m.core)
	x.expandModule(m, func(b *body) {
		if language != nil {
			x.speakPath(b, language)
		} else {
			m.adopt(parent.language)
			b.outer, m.imports = parent.body, slices.Clone(parent.imports)
			m.core.Imports, m.needed = []*core.Module{parent.core}, map[[2]*core.Module]bool{{m.core, parent.core}: true}
		}
		x.scanModule(b, text.Add(m.scope).Items())
	})
}
