package expander

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/vm/value"
)

func (x *Expander) structCopy(s *Syntax) core.Expr {
	parts := x.parts(s, 2, many)
	def := x.knownStruct(x.name(s, parts[0]))
	if def.Constructor == nil || def.Takes != nil {
		x.failf(parts[0], "%s has no constructor that takes all of its fields", def.Name)
	}
	original := temporary(parts[1].Span, "original")
	let := let1(s.Span, original, x.expr(parts[1]), nil)
	fields := def.AllFields()
	args := make([]core.Expr, len(fields))
	for _, clause := range parts[2:] {
		i, e := x.copiedField(s, clause, def)
		if args[i] != nil {
			x.fail(syntaxError(codeDuplicate, clause, "the field %s is given twice", fields[i].Name))
		}
		t := temporary(e.Pos(), fields[i].Name)
		let.Bindings, args[i] = append(let.Bindings, definition(clause.Span, e, t)), ref(t.Span, t)
	}
	if len(parts) == len(fields)+2 && !x.typed() { // no accessor is left to refuse a wrong instance
		let.Body = branch(s.Span, apply(s.Span, ref(s.Span, def.Predicate), ref(s.Span, original)), nil,
			x.call(s.Span, "raise-argument-error", constant(s.Span, value.Intern("struct-copy").Value()),
				constant(s.Span, value.Text(def.Name+"?")), ref(s.Span, original)))
	}
	for i, f := range fields {
		if args[i] == nil {
			args[i] = apply(original.Span, ref(original.Span, f.Accessor), ref(original.Span, original))
		}
	}
	result := apply(s.Span, ref(parts[0].Span, def.Constructor), args...)
	if test, ok := let.Body.(*core.If); ok {
		test.Then = result
	} else {
		let.Body = result
	}
	return let
}

// copiedField parses [field value] or [field #:parent name value]. It returns the field's index in an instance.
func (x *Expander) copiedField(s, clause *Syntax, def *core.DefineStruct) (int, core.Expr) {
	items := x.list(s, clause, 2, 4, "a field and its value in brackets")
	name, owner := x.name(s, items[0]).Name(), def
	if len(items) == 4 && items[1].KeywordName() == "parent" {
		for ancestor := x.knownStruct(x.name(s, items[2])); owner != ancestor; {
			if owner = owner.Parent; owner == nil {
				x.failf(items[2], "%s does not extend %s", def.Name, ancestor.Name)
			}
		}
	} else if len(items) != 2 {
		x.malformed(s, clause, "a field and one value here")
	}
	var names []string
	for i, f := range slices.Backward(owner.AllFields()) {
		if names = append(names, f.Name); f.Name == name {
			x.mentionField(items[0], f)
			return i, x.expr(items[len(items)-1])
		}
	}
	x.fail(suggest(syntaxError(codeBadSyntax, items[0], "%s has no field %s", owner.Name, name), name, slices.Values(names)))
	return 0, nil
}
