package expander

import (
	"slices"
	"strings"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/vm/value"
)

var recordForms = []formDecl{
	{Name: "define-record-type", In: inR7RS, Usage: "(define-record-type name (constructor field ...) predicate (field accessor modifier) ...)", Doc: "Defines a record type.", define: (*Expander).defineRecordType},
}

// defineRecordType also takes the usual extensions: a parent, a constructor that
// is just a name, #f for a constructor or predicate that is not wanted, and fields with no accessor.
func (x *Expander) defineRecordType(b *body, s *Syntax) {
	parts := x.parts(s, 2, many)
	name, extras := parts[0], []*Syntax(nil)
	if name.Head() != nil {
		name, extras = name.Head(), x.parts(name, 0, many)
	}
	spec := newStructSpec(s, x.name(s, name))
	spec.def.Record, spec.descriptor = true, nil
	if bare := strings.TrimSuffix(strings.TrimPrefix(name.Name(), "<"), ">"); len(bare) == len(name.Name())-2 && bare != "" {
		spec.def.Name = bare
	}
	switch {
	case len(extras) == 1 && (x.structOf(extras[0]) != nil || !x.typed()) && extras[0].Datum != value.False:
		spec.def.Parent = x.knownStruct(x.name(s, extras[0]))
	case len(extras) > 0 && x.typed():
		spec.typeVars = parts[0].Drop(1)
	}
	if len(parts) < 3 {
		x.malformed(s, s, "a predicate")
	}
	spec.predicate = x.optionalName(s, parts[2], spec.predicate)
	for _, field := range parts[3:] {
		spec.fields = append(spec.fields, x.recordField(s, field))
	}
	x.recordConstructor(spec, parts[1])
	x.emitStruct(b, spec)
	for _, id := range parts[1].Items()[min(1, len(parts[1].Items())):] {
		if i := slices.IndexFunc(spec.def.Fields, func(f *core.Field) bool { return f.Name == id.Name() }); i >= 0 {
			x.mentionField(id, spec.def.Fields[i])
		}
	}
}

// optionalName parses a name, #t for the usual one, or #f for none.
func (x *Expander) optionalName(s, part, usual *Syntax) *Syntax {
	switch part.Value() {
	case value.True:
		return usual
	case value.False:
		return nil
	}
	return x.name(s, part)
}

// recordField parses (field accessor modifier). In typed code ": Type" follows the field or ends the list.
func (x *Expander) recordField(s, field *Syntax) fieldSpec {
	if field.IsIdentifier() {
		return fieldSpec{binder: binder{id: field}}
	}
	var f fieldSpec
	var procedures []*Syntax
	if f.binder, procedures = x.leadingBinder(s, field); len(procedures) > 2 {
		if typ, _ := x.resultType(procedures[len(procedures)-2:]); typ != nil {
			f.typ, procedures = typ, procedures[:len(procedures)-2]
		}
	}
	switch len(procedures) {
	case 2:
		f.mutator = x.name(s, procedures[1])
		fallthrough
	case 1:
		f.accessor = x.name(s, procedures[0])
	case 0:
	default:
		x.malformed(s, field, "a field, its accessor and perhaps its modifier here")
	}
	return f
}

func (x *Expander) recordConstructor(spec *structSpec, part *Syntax) {
	s, def := spec.source, spec.def
	if part.Head() == nil {
		if name := x.optionalName(s, part, derived(spec.name, "make-", "")); name != nil {
			spec.constructors = []*Syntax{name}
		}
		return
	}
	spec.constructors = []*Syntax{part.Head()}
	inherited := def.Parent.AllFields()
	takes := []int{}
	for _, id := range x.parts(part, 0, many) {
		x.name(s, id)
		i := slices.IndexFunc(spec.fields, func(f fieldSpec) bool { return f.id.Key() == id.Key() })
		if i < 0 {
			i = slices.IndexFunc(spec.fields, func(f fieldSpec) bool { return f.id.Symbol() == id.Symbol() })
		}
		if i >= 0 {
			i += len(inherited)
		} else if i = slices.IndexFunc(inherited, func(f *core.Field) bool { return f.Name == id.Name() }); i < 0 {
			x.failf(id, "%s has no field %s", spec.name.Name(), id.Name())
		}
		if slices.Contains(takes, i) {
			x.fail(syntaxError(codeDuplicate, id, "the constructor takes %s twice", id.Name()))
		}
		takes = append(takes, i)
	}
	if len(takes) < len(inherited)+len(spec.fields) || !slices.IsSorted(takes) {
		def.Takes = takes
	}
}
