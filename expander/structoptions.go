package expander

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/vm/value"
)

// structOptions parses the keywords that end a struct definition.
func (x *Expander) structOptions(spec *structSpec, options []*Syntax) {
	s, def := spec.source, spec.def
	for len(options) > 0 {
		keyword := options[0]
		options = options[1:]
		next := func() *Syntax {
			if len(options) == 0 {
				x.malformed(s, keyword, "more after "+show(keyword))
			}
			part := options[0]
			options = options[1:]
			return part
		}
		switch keyword.KeywordName() {
		case "mutable":
			for i, f := range spec.fields {
				spec.fields[i].mutator = derived(f.accessor, "set-", "!")
			}
		case "transparent":
			def.Transparent = true
		case "prefab":
			def.Transparent, def.Prefab = true, true
		case "inspector":
			def.Transparent = !next().Value().IsTrue()
		case "constructor-name", "maker":
			spec.constructors = []*Syntax{x.name(s, next())}
		case "extra-constructor-name":
			spec.constructors = []*Syntax{spec.name, x.name(s, next())}
		case "type-name":
			spec.typeName = x.name(s, next())
		case "name", "extra-name":
			spec.aliases = append(spec.aliases, x.name(s, next()))
		case "reflection-name":
			if name := next(); x.is(name.Head(), "quote") {
				def.Name = x.name(s, x.parts(name, 1, 1)[0]).Name()
			}
		case "guard":
			guard := next()
			spec.later = append(spec.later, func() { def.Guard = x.expr(guard) })
		case "auto-value":
			spec.autoValue = next()
		case "property":
			key, v := next(), next()
			spec.later = append(spec.later, func() {
				def.Properties = append(def.Properties, &core.Property{Key: x.expr(key), Value: x.expr(v)})
			})
		case "methods":
			generic, methods := x.name(s, next()), next()
			spec.later = append(spec.later, func() { def.Properties = append(def.Properties, x.methods(s, generic, methods)) })
		case "authentic", "sealed", "omit-define-syntaxes":
		case "builtin":
			if x.module.chunk == nil {
				x.malformed(s, keyword, "an option here")
			}
			def.Builtin, spec.constructors = true, append(spec.constructors, derived(spec.name, "make-", ""))
		case "":
			x.malformed(s, keyword, "an option here")
		default:
			x.fail(syntaxError(codeUnsupported, keyword, "the struct option %s is not supported", show(keyword)))
		}
	}
	spec.constructors = slices.CompactFunc(spec.constructors, func(a, b *Syntax) bool { return a.Key() == b.Key() })
}

func (x *Expander) structFieldIndex(s *Syntax) core.Expr {
	id := x.name(s, x.parts(s, 1, 1)[0])
	if x.defining == nil {
		x.fail(syntaxError(codeMisplaced, s, "%s can stand only in an option of a struct", formName(s)))
	}
	i := slices.IndexFunc(x.defining.Fields, func(f *core.Field) bool { return f.Name == id.Name() })
	if i < 0 {
		x.failf(id, "%s has no field %s", x.defining.Name, id.Name())
	}
	x.mentionField(id, x.defining.Fields[i])
	return constant(s.Span, value.Int(i))
}

// automaticFields puts a procedure that supplies any #:auto fields in front of the constructor.
func (x *Expander) automaticFields(b *body, spec *structSpec) {
	s, def := spec.source, spec.def
	if slices.ContainsFunc(spec.fields, func(f fieldSpec) bool { return f.automatic }) {
		initial := x.newVariable(b, derived(spec.name, "", "-auto-value"))
		for i, f := range spec.fields {
			if f.automatic {
				x.automatic[def.Fields[i]] = initial
			}
		}
		x.later(b, func() {
			e := constant(s.Span, value.False)
			if spec.autoValue != nil {
				e = x.expr(spec.autoValue)
			}
			b.emit(definition(s.Span, e, initial))
		})
	}
	fields := def.AllFields()
	if def.Constructor == nil || !slices.ContainsFunc(fields, func(f *core.Field) bool { return x.automatic[f] != nil }) {
		return
	}
	var params []*core.Var
	var args []core.Expr
	for _, f := range fields {
		v := x.automatic[f]
		if v == nil {
			v = temporary(s.Span, f.Name)
			params = append(params, v)
		}
		args = append(args, ref(s.Span, v))
	}
	front := x.newVariable(b, spec.constructors[0])
	for _, id := range spec.constructors {
		x.own(b, id).variable = front
	}
	x.later(b, func() {
		if def.Guard != nil || x.typed() {
			x.fail(syntaxError(codeUnsupported, s, "a struct with automatic fields cannot have a guard or types"))
		}
		b.emit(definition(s.Span, procedure(s.Span, apply(s.Span, ref(s.Span, def.Constructor), args...), params...), front))
	})
}
