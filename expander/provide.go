package expander

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
)

var provideForms = []formDecl{
	{Name: "provide", In: inModules, Usage: "(provide name ...)", Doc: "Exports values, types and macros.", define: (*Expander).provide},
	{Name: "#%provide", In: inPLT, Usage: "(#%provide name ...)", Doc: "The same as provide.", define: (*Expander).provide},
	{Name: "provide:", In: inTyped, Usage: "(provide: [name Type] ...)", Doc: "Exports variables at the given types.", define: (*Expander).provideTyped},
	{Name: "unsafe-provide", In: "typed/racket/unsafe", Usage: "(unsafe-provide name ...)", Doc: "Like provide, but untyped modules get no contract.", define: (*Expander).unsafeProvide},
	{Name: "rename-out", In: inModules, Usage: "(rename-out [old new] ...)", Doc: "In provide, rename-out exports under other names."},
	{Name: "struct-out", In: inModules, Usage: "(struct-out name)", Doc: "In provide, struct-out exports all that a struct definition binds."},
	{Name: "all-defined-out", In: inModules, Usage: "(all-defined-out)", Doc: "In provide, all-defined-out exports every definition of the module."},
	{Name: "all-from-out", In: inModules, Usage: "(all-from-out module ...)", Doc: "In provide, all-from-out exports what was imported from a module."},
	{Name: "except-out", In: inModules, Usage: "(except-out spec name ...)", Doc: "In provide, except-out leaves out the listed names."},
	{Name: "prefix-out", In: inModules, Usage: "(prefix-out prefix spec)", Doc: "In provide, prefix-out puts a prefix on every name."},
	{Name: "combine-out", In: inModules, Usage: "(combine-out spec ...)", Doc: "In provide, combine-out joins several sets of exports."},
	{Name: "protect-out", In: inPLT, Usage: "(protect-out spec ...)", Doc: "In provide, protect-out is the same as combine-out."},
}

// An export is one name that a module provides.
type export struct {
	name    string
	binding *binding
	phase   int
	span    source.Span
}

func (x *Expander) provide(b *body, s *Syntax)       { x.provideAll(b, s, false) }
func (x *Expander) unsafeProvide(b *body, s *Syntax) { x.provideAll(b, s, true) }

func (x *Expander) provideAll(b *body, s *Syntax, unsafe bool) {
	x.moduleLevel(b, s)
	for _, spec := range x.parts(b.plain(s), 0, many) {
		x.provideLater(b, unsafe, func() []export { return x.provideSpec(spec) })
	}
}

// provideLater adds to the exports of b's module once all of its definitions are known.
func (x *Expander) provideLater(b *body, unsafe bool, exports func() []export) {
	m, phase := b.module, x.phase
	m.provides = append(m.provides, func() {
		x.position = m.scanned
		x.setPhase(phase)
		if !x.attempt(func() {
			for _, e := range exports() {
				e.phase += phase
				x.export(m, e, unsafe)
			}
		}) {
			m.partial = true
		}
	})
}

func (x *Expander) export(m *module, e export, unsafe bool) {
	key := exportKey{e.name, e.phase}
	if other := m.exported[key]; other != nil {
		if other != e.binding {
			x.complain(diag.New(diag.Module, codeDuplicate, e.span, "two different things are provided as "+e.name))
		}
		return
	}
	if m.exported == nil {
		m.exported = make(map[exportKey]*binding)
	}
	m.exported[key], m.exports = e.binding, append(m.exports, e)
	if v := e.binding.variable; v != nil && e.phase == 0 && e.binding.phase == 0 {
		m.core.Exports = append(m.core.Exports, core.Export{Name: e.name, Span: e.span, Var: v, Unsafe: unsafe || m.language.trusting})
	}
}

type exportKey struct {
	name  string
	phase int
}

func (x *Expander) exportAs(id, as *Syntax) export {
	b := x.lookup(id)
	if b == nil {
		if !x.excused(id) {
			x.refuseOmitted(id)
			x.complain(x.hinted(id, syntaxError(codeUnbound, id, "%s is provided, but not defined or imported", id.Name())))
		}
		x.abandon()
	}
	x.mention(id, b)
	x.mention(as, b)
	return export{name: as.Name(), binding: b, span: as.Span}
}

func (x *Expander) provideSpec(spec *Syntax) (exports []export) {
	if spec.IsIdentifier() {
		return []export{x.exportAs(spec, spec)}
	}
	switch word := x.subForm(spec); word {
	case "rename-out":
		for _, r := range x.renamings(spec, x.parts(spec, 0, many)) {
			exports = append(exports, x.exportAs(r.from, r.to))
		}
	case "struct-out":
		return x.structExports(x.name(spec, x.parts(spec, 1, 1)[0]))
	case "all-defined-out":
		x.parts(spec, 0, 0)
		return x.definedExports(spec)
	case "all-from-out":
		for _, path := range x.parts(spec, 0, many) {
			exports = append(exports, x.reexports(path)...)
		}
	case "except-out":
		parts := x.parts(spec, 1, many)
		return x.withoutExports(x.provideSpec(parts[0]), parts[1:])
	case "prefix-out":
		parts := x.parts(spec, 2, 2)
		exports = x.provideSpec(parts[1])
		for i := range exports {
			exports[i].name = x.name(spec, parts[0]).Name() + exports[i].name
		}
	case "combine-out", "protect-out", "for-syntax", "for-template", "for-meta", "for-label":
		return x.shiftedExports(x.phaseShift(spec, word))
	default:
		if head := spec.Head(); head != nil {
			x.refuseOmitted(head)
		}
		x.fail(syntaxError(codeBadSyntax, spec, "%s is not something that can be provided", show(spec)))
	}
	return exports
}

func (x *Expander) shiftedExports(shift int, specs []*Syntax) (exports []export) {
	phase := x.phase
	x.setPhase(max(0, phase+shift))
	for _, spec := range specs {
		for _, e := range x.provideSpec(spec) {
			e.phase += x.phase - phase
			exports = append(exports, e)
		}
	}
	x.setPhase(phase)
	return exports
}

func (x *Expander) structExports(id *Syntax) (exports []export) {
	e := x.exportAs(id, id)
	if e.binding.structure == nil {
		x.failf(id, "%s is not the name of a struct", id.Name())
	}
	for _, b := range e.binding.family {
		exports = append(exports, export{name: b.name, binding: b, span: id.Span})
	}
	return exports
}

// definedExports gives the definitions that were written where spec was, not those that macros introduced.
func (x *Expander) definedExports(spec *Syntax) (exports []export) {
	for _, e := range x.module.defined {
		if id := syntax.Atom(spec, spec.Span, e.Symbol.Value()); e.Beside(spec) && id.Own(x.phase) == e {
			exports = append(exports, x.exportAs(id, id))
		}
	}
	return exports
}

func (x *Expander) reexports(path *Syntax) (exports []export) {
	origin, found := x.findModule(path), false
	for _, im := range x.module.imports {
		if im.origin != origin {
			continue
		}
		found = true
		for id, b := range im.each {
			if im.phase > x.phase || im.phase == x.phase && x.lookup(id) == b {
				exports = append(exports, export{id.Name(), b, im.phase - x.phase, path.Span})
			}
		}
	}
	if !found {
		x.fail(moduleError(codeNoModule, path, "nothing is imported from %s", show(path)))
	}
	return exports
}

func (x *Expander) withoutExports(exports []export, specs []*Syntax) []export {
	for _, spec := range specs {
		for _, omitted := range x.provideSpec(spec) {
			before := len(exports)
			if exports = slices.DeleteFunc(exports, func(e export) bool { return e.binding == omitted.binding }); len(exports) == before {
				x.fail(moduleError(codeNotExported, spec, "%s is left out, but it is not among these exports", omitted.name))
			}
		}
	}
	return exports
}

// provideTyped exports, for each name, a copy that has the given type.
func (x *Expander) provideTyped(b *body, s *Syntax) {
	x.moduleLevel(b, s)
	for _, clause := range x.parts(s, 0, many) {
		items := x.list(s, clause, 2, 3, "a name and its type in brackets")
		id := x.name(s, items[0])
		copied := &binding{id: id, name: id.Name(), home: b.module, variable: x.newVariable(b, id)}
		x.later(b, func() {
			x.later(b, func() { // after every definition that is written in the module
				copied.variable.Type = x.annotation(items[len(items)-1])
				b.emit(definition(clause.Span, x.expr(id), copied.variable))
			})
		})
		x.provideLater(b, false, func() []export { return []export{{name: id.Name(), binding: copied, span: id.Span}} })
	}
}
