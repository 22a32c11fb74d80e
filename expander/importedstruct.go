package expander

import (
	"slices"
	"strings"

	"github.com/tscheme/tscheme/expander/core"
)

// structure imports [#:struct (variable ...) name (field ...) option ...], where name may be (name parent).
func (t *typedImport) structure(clause *Syntax, all []*Syntax) {
	x, s := t.x, t.source
	parts, options := beforeOptions(all)
	var typeVars *Syntax
	if len(parts) == 3 {
		typeVars, parts = parts[0], parts[1:]
	}
	if len(parts) != 2 {
		x.malformed(s, clause, "the name of a struct and its fields here")
	}
	name, parent := x.nameAndParent(s, parts[0])
	spec := x.parseStruct(s, name, parent, parts[1])
	spec.typeVars, spec.def.Span, spec.def.Imported = typeVars, clause.Span, true
	spec.constructors = []*Syntax{name}
	if strings.Contains(x.module.language.name, "scheme") || clause == s { // the old languages and the old form
		spec.constructors = append(spec.constructors, derived(name, "make-", ""))
	}
	x.structOptions(spec, options)
	if whole := t.optional(name); whole != nil && whole.structure != nil {
		x.need(whole)
		spec.def.Origin = whole.structure
	}
	t.checkShape(spec)
	if x.typed() {
		t.linkStruct(clause, spec)
	} else {
		t.aliasStruct(spec)
	}
	if t.provide {
		x.provideLater(t.body, t.unsafe, func() []export { return x.structExports(name) })
	}
}

// checkShape compares the fields of an imported struct with those of its definition, and notes which can be assigned.
func (t *typedImport) checkShape(spec *structSpec) {
	origin := spec.def.Origin
	if origin == nil {
		return
	}
	if described := spec.def.Parent.Size() + len(spec.fields); origin.Size() != described {
		t.x.fail(annotationError(spec.name, "%s has %d fields in %s, but %d are described here", spec.def.Name, origin.Size(), t.origin, described))
	}
	spec.def.Transparent, spec.def.Prefab = origin.Transparent, origin.Prefab
}

func (t *typedImport) linkStruct(clause *Syntax, spec *structSpec) {
	def, origin := spec.def, spec.def.Origin
	if origin == nil { // only its procedures are provided
		origin = &core.DefineStruct{}
	}
	// source returns the variable that is provided as id, or else the one that the definition has.
	source := func(id *Syntax, known *core.Var) *core.Var {
		if b := t.optional(id); known != nil && (b == nil || b.variable == nil) {
			return known
		}
		return t.exported(id).variable
	}
	constructor := spec.name
	for _, id := range slices.Backward(append(slices.Clip(spec.constructors), derived(spec.name, "make-", ""))) {
		if b := t.optional(id); b != nil && b.variable != nil && b.variable != origin.Descriptor {
			constructor = id
		}
	}
	from := []*core.Var{source(constructor, origin.Constructor), source(spec.predicate, origin.Predicate)}
	known := origin.AllFields()[min(origin.Size(), def.Parent.Size()):]
	for i, f := range spec.fields {
		field := &core.Field{}
		if i < len(known) {
			field = known[i]
		}
		if from = append(from, source(f.accessor, field.Accessor)); f.mutator != nil {
			from = append(from, source(f.mutator, field.Mutator))
		}
	}
	t.x.emitStruct(t.body, spec)
	vars := []*core.Var{def.Constructor, def.Predicate}
	for _, f := range def.Fields {
		if vars = append(vars, f.Accessor); f.Mutator != nil {
			vars = append(vars, f.Mutator)
		}
	}
	for i, v := range vars {
		t.link(clause, v, from[i])
	}
	if b := t.optional(spec.descriptor); origin.Descriptor != nil || b != nil {
		t.link(clause, def.Descriptor, source(spec.descriptor, origin.Descriptor))
	}
}

// aliasStruct imports a struct plainly, for a module whose types are not checked.
func (t *typedImport) aliasStruct(spec *structSpec) {
	ids := append([]*Syntax{spec.name, spec.predicate, spec.descriptor}, spec.constructors...)
	for _, f := range spec.fields {
		ids = append(ids, f.accessor, derived(f.accessor, "set-", "!"))
	}
	for _, id := range ids {
		if b := t.optional(id); b != nil {
			t.x.bindImport(t.body.plain(id), b, t.x.phase)
		}
	}
}
