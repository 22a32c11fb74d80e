package expander

import (
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
)

func (x *Expander) letSyntax(s *Syntax) core.Expr    { return x.localMacros(s, false) }
func (x *Expander) letrecSyntax(s *Syntax) core.Expr { return x.localMacros(s, true) }

func (x *Expander) localMacros(s *Syntax, recursive bool) core.Expr {
	parts := x.parts(s, 2, many)
	sc := x.newScope()
	var binders []binder
	for _, clause := range x.list(s, parts[0], 0, many, "a list of bindings") {
		items := x.list(s, clause, 2, 2, "a name and its transformer in brackets")
		name, transformer := x.name(s, items[0]), items[1]
		if recursive {
			transformer = transformer.Add(sc.Scope)
		}
		binders = append(binders, binder{id: name})
		x.bindMacro(sc.declare(name), name, nil, transformer)
	}
	x.distinct(s, binders)
	return sc.body(s, parts[1:])
}

func (x *Expander) defineSyntaxParameter(b *body, s *Syntax) {
	name, transformer := x.transformerDefinition(s)
	bound := x.declare(b, name)
	x.bindMacro(bound, name, b, transformer)
	bound.parameter = true
}

// syntaxParameterize can swap meanings in place, because a body is expanded whole before it returns.
func (x *Expander) syntaxParameterize(s *Syntax) (e core.Expr) {
	parts := x.parts(s, 2, many)
	x.syntaxSettings(s, parts[0]).during(func() { e = x.body(s, parts[1:]) })
	return e
}

// syntaxSettings give other meanings to syntax parameters.
type syntaxSettings map[*binding]binding

func (x *Expander) syntaxSettings(s, clauses *Syntax) syntaxSettings {
	settings := syntaxSettings{}
	for _, clause := range x.list(s, clauses, 0, many, "a list of bindings") {
		items := x.list(s, clause, 2, 2, "a name and its transformer in brackets")
		b := x.lookup(x.name(s, items[0]))
		if b == nil || !b.parameter {
			x.failf(items[0], "%s is not a syntax parameter", items[0].Name())
		}
		other := *b
		other.form = nil
		x.bindMacro(&other, items[0], nil, items[1])
		settings[b] = other
	}
	return settings
}

func (settings syntaxSettings) during(expand func()) {
	for b, other := range settings {
		defer func(saved binding) { *b = saved }(*b)
		*b = other
	}
	expand()
}

func (x *Expander) letrecSyntaxesAndValues(s *Syntax) core.Expr {
	parts := x.parts(s, 3, many)
	var definitions []*Syntax
	for i, form := range []string{"define-syntaxes", "define-values"} {
		for _, clause := range x.list(s, parts[i], 0, many, "a list of bindings") {
			items := x.list(s, clause, 2, 2, "names and their values in brackets")
			definitions = append(definitions, syntax.List(clause, x.builtinID(clause.Span, form), items[0], items[1]))
		}
	}
	return x.bodyAfter(s, definitions, parts[2:])
}
