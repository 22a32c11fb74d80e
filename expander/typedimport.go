package expander

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
)

const requireTypedUsage = "(require/typed module [name Type] [#:struct name ([field : Type] ...)] [#:opaque Name predicate] ...)"

var typedImportForms = []formDecl{
	{Name: "require/typed", In: inTyped, Usage: requireTypedUsage, Doc: "Imports from an untyped module, at types that are checked as the program runs.", define: (*Expander).requireTyped, annotation: true},
	{Name: "require/typed/provide", In: inTyped, Usage: requireTypedUsage, Doc: "Like require/typed, and provides what it imports.", define: (*Expander).requireTypedProvide, annotation: true},
	{Name: "unsafe-require/typed", In: "typed/racket/unsafe", Usage: requireTypedUsage, Doc: "Like require/typed, taking the types on trust.", define: (*Expander).unsafeRequireTyped, annotation: true},
	{Name: "unsafe-require/typed/provide", In: "typed/racket/unsafe", Usage: requireTypedUsage, Doc: "Like unsafe-require/typed, and provides what it imports.", define: (*Expander).unsafeRequireTypedProvide, annotation: true},
	{Name: "require/opaque-type", In: inTyped, Usage: "(require/opaque-type Name predicate module)", Doc: "Defines the type of the values that an imported predicate accepts.", define: (*Expander).requireOpaqueType, annotation: true},
	{Name: "require-typed-struct", In: inTyped, Usage: "(require-typed-struct name ([field : Type] ...) module)", Doc: "Imports a struct from an untyped module.", define: (*Expander).requireTypedStruct, annotation: true},
	{Name: "require-typed-struct/provide", In: inTyped, Usage: "(require-typed-struct/provide name ([field : Type] ...) module)", Doc: "Like require-typed-struct, and provides the struct.", define: (*Expander).requireTypedStructProvide, annotation: true},
}

// A typedImport is one use of require/typed or its kin.
type typedImport struct {
	x               *Expander
	body            *body
	source, path    *Syntax
	unsafe, provide bool
	available       importSet
	origin          string // the module, as messages name it
}

func (x *Expander) requireTyped(b *body, s *Syntax) { typedImport{x: x, body: b, source: s}.clauses() }

func (x *Expander) requireTypedProvide(b *body, s *Syntax) {
	typedImport{x: x, body: b, source: s, provide: true}.clauses()
}

func (x *Expander) unsafeRequireTyped(b *body, s *Syntax) {
	typedImport{x: x, body: b, source: s, unsafe: true}.clauses()
}

func (x *Expander) unsafeRequireTypedProvide(b *body, s *Syntax) {
	typedImport{x: x, body: b, source: s, unsafe: true, provide: true}.clauses()
}

func (x *Expander) requireOpaqueType(b *body, s *Syntax) {
	parts := x.parts(s, 3, 4)
	t := typedImport{x: x, body: b, source: s}
	t.from(parts[2], func() { t.opaque(s, parts[:2]) })
}

func (x *Expander) requireTypedStruct(b *body, s *Syntax) {
	typedImport{x: x, body: b, source: s}.oldStruct()
}

func (x *Expander) requireTypedStructProvide(b *body, s *Syntax) {
	typedImport{x: x, body: b, source: s, provide: true}.oldStruct()
}

func (t typedImport) oldStruct() {
	parts := t.x.parts(t.source, 3, many)
	t.from(parts[len(parts)-1], func() { t.structure(t.source, parts[:len(parts)-1]) })
}

// from finds the module that path names, and then runs clauses.
func (t *typedImport) from(path *Syntax, clauses func()) {
	x := t.x
	x.moduleLevel(t.body, t.source)
	x.importing(t.body, func() {
		t.path, t.available, t.origin = path, x.requireSpec(path), show(path)
		x.bindImports(t.body, x.only(t.available, nil, path))
		if len(t.available) > 0 {
			if m, ok := t.available[0].origin.(*module); ok {
				t.origin = m.core.Name
			}
		}
		clauses()
	})
}

func (t typedImport) clauses() {
	x, s := t.x, t.source
	parts := x.parts(s, 1, many)
	if len(parts) == 3 && t.isPaperSyntax(parts) {
		t.from(parts[2], func() { t.variable(s, parts[0], parts[1]) })
		return
	}
	t.from(parts[0], func() {
		for _, clause := range parts[1:] {
			x.importing(t.body, func() { t.clause(clause) })
		}
	})
}

// isPaperSyntax tells (require/typed name Type module) from a module with two clauses.
func (t *typedImport) isPaperSyntax(parts []*Syntax) bool {
	if _, isFile := parts[0].Text(); isFile {
		return false
	}
	head := parts[2].Head()
	return !parts[1].IsList() || !parts[2].IsList() || head != nil && slices.Contains([]string{"quote", "submod", "lib"}, head.Name())
}

func (t *typedImport) clause(clause *Syntax) {
	x, s := t.x, t.source
	items := x.list(s, clause, 2, many, "a name and its type in brackets")
	word := items[0].KeywordName()
	if word == "" && len(items) > 2 {
		word = items[0].Name()
	}
	switch {
	case word == "struct":
		t.structure(clause, items[1:])
	case word == "opaque":
		t.opaque(clause, items[1:])
	case word == "signature":
		x.fail(unsupported(items[0], "#:signature", "units"))
	case len(items) == 2:
		t.variable(clause, items[0], items[1])
	default:
		x.malformed(s, clause, "a name and one type here")
	}
}

// exported returns the variable that the module provides as id.
func (t *typedImport) exported(id *Syntax) *binding {
	b := t.x.find(t.available, id, t.path).binding
	if b.variable == nil {
		t.x.fail(moduleError(codeNotExported, id, "%s is not a variable of %s, so it cannot be given a type", id.Name(), show(t.path)))
	}
	t.x.need(b)
	return b
}

// optional returns what the module provides as id, or nil.
func (t *typedImport) optional(id *Syntax) *binding {
	im, _ := t.available.named(id)
	return im.binding
}

// link makes v the imported variable from, in the second pass.
func (t *typedImport) link(clause *Syntax, v, from *core.Var) {
	t.x.later(t.body, func() {
		if !t.x.typed() {
			t.body.emit(definition(clause.Span, ref(v.Span, from), v))
			return
		}
		t.body.emit(&core.TypedImport{DefAt: core.DefAt{Span: clause.Span}, Var: v, From: ref(v.Span, from), Source: t.origin, Unsafe: t.unsafe || t.x.module.language.trusting})
	})
}

func (t *typedImport) provideName(id *Syntax) {
	if t.provide {
		t.x.provideLater(t.body, t.unsafe, func() []export { return []export{t.x.exportAs(id, id)} })
	}
}

// variable imports [name Type] or [(old new) Type].
func (t *typedImport) variable(clause, names, typ *Syntax) {
	x := t.x
	r := x.renamings(t.source, []*Syntax{names})[0]
	from := t.exported(r.from).variable
	v := x.define(t.body, r.to)
	x.later(t.body, func() { x.declareType(v, r.to, typ) })
	t.link(clause, v, from)
	t.provideName(r.to)
}

func (t *typedImport) opaque(clause *Syntax, parts []*Syntax) {
	x, s := t.x, t.source
	if len(parts) < 2 || len(parts) > 2 && parts[2].KeywordName() != "name-exists" {
		x.malformed(s, clause, "the name of a type and its predicate here")
	}
	r := x.renamings(s, parts[1:2])[0]
	from := t.exported(r.from).variable
	def := &core.DefineOpaque{DefAt: core.DefAt{Span: clause.Span}, Predicate: x.define(t.body, r.to)}
	def.Name = x.defineTypeName(t.body, x.name(s, parts[0]), def)
	if x.typed() {
		x.later(t.body, func() { t.body.emit(def) })
	}
	t.link(clause, def.Predicate, from)
	t.provideName(parts[0])
	t.provideName(r.to)
}
