package expander

// Generic interfaces. An implementation is a vector with a procedure or #f for
// each method, which a struct keeps under the interface's property.

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/vm/value"
)

var genericForms = []formDecl{
	{Name: "define-generics", In: "racket/generic", Usage: "(define-generics name (method parameter ...) ... option ...)", Doc: "Defines an interface gen:name for #:methods, its predicate and its methods.", define: (*Expander).defineGenerics},
	{Name: "define/generic", In: "racket/generic", Usage: "(define/generic name method)", Doc: "Among methods, names the generic procedure that one of them hides.", define: (*Expander).defineGeneric},
}

// A generic is what gen:name stands for.
type generic struct {
	property *Syntax   // an expression
	methods  []*Syntax // the generic procedures
}

func (x *Expander) defineGenerics(b *body, s *Syntax) {
	parts := x.parts(s, 1, many)
	name := x.name(s, parts[0])
	call := func(entry string, args ...*Syntax) *Syntax {
		return syntax.List(s, append([]*Syntax{x.builtinID(s.Span, entry)}, args...)...)
	}
	table := derived(name, "", "-interface").Add(x.world.NewScope(syntax.Macro))
	g := &generic{property: call("%generic-property@untyped", table)}
	definitions := []*Syntax{call("define", derived(name, "", "?"), call("%generic-predicate@untyped", table))}
	options := map[string]*Syntax{}
	for rest := parts[1:]; len(rest) > 0; rest = rest[1:] {
		switch option := rest[0].KeywordName(); {
		case option == "":
			method, position := x.methodSpec(s, name, rest[0])
			g.methods = append(g.methods, method)
			definitions = append(definitions, call("define", method, call("%generic-method@untyped", table, call("quote", method), position)))
		case !slices.Contains([]string{"defaults", "fast-defaults", "fallbacks", "defined-predicate"}, option):
			x.fail(syntaxError(codeUnsupported, rest[0], "the option %s is not supported", show(rest[0])))
		case len(rest) == 1 || options[option] != nil:
			x.malformed(s, rest[0], "each option once, with something after it")
		default:
			options[option], rest = rest[1], rest[1:]
		}
	}
	if id := options["defined-predicate"]; id != nil {
		definitions = append(definitions, call("define", x.name(s, id), call("%generic-implements@untyped", table)))
	}
	x.declare(b, derived(name, "gen:", "")).generic = g
	v := x.define(b, table)
	x.later(b, func() {
		fallbacks := constant(s.Span, value.False)
		if methods := options["fallbacks"]; methods != nil {
			fallbacks = x.implementation(s, g, methods, x.methodList(s, methods))
		}
		b.emit(definition(s.Span, x.call(s.Span, "%make-generic@untyped", x.literal(syntax.List(s, append([]*Syntax{name}, g.methods...)...)),
			x.defaultMethods(s, g, options["fast-defaults"]), x.defaultMethods(s, g, options["defaults"]), fallbacks), v))
	})
	x.scanAll(b, definitions)
}

// methodSpec parses (method parameter ...), and finds the position of the parameter that has the interface's name.
func (x *Expander) methodSpec(s, name, spec *Syntax) (method, position *Syntax) {
	if spec.Head() != nil {
		n := 0
		for params := spec.Items()[1:]; len(params) > 0; params = params[1:] {
			switch {
			case params[0].Keyword() != nil && len(params) > 1:
				params = params[1:]
			case params[0].Symbol() == name.Symbol():
				return spec.Head(), syntax.Atom(spec, spec.Span, value.Int(n))
			default:
				n++
			}
		}
	}
	x.malformed(s, spec, "a method that has a required parameter named "+name.Name())
	return nil, nil
}

// defaultMethods makes a list that pairs predicates with implementations. Clauses may be nil.
func (x *Expander) defaultMethods(s *Syntax, g *generic, clauses *Syntax) core.Expr {
	var pairs []core.Expr
	if clauses != nil {
		for _, clause := range x.list(s, clauses, 0, many, "a list of clauses") {
			items := x.list(s, clause, 1, many, "a predicate and methods in brackets")
			// The predicate may be defined later, so it is not evaluated until it is needed.
			v := temporary(items[0].Span, "value")
			test := procedure(items[0].Span, apply(items[0].Span, x.expr(items[0]), read(v)), v)
			pairs = append(pairs, x.call(clause.Span, "cons", test, x.implementation(s, g, clause, items[1:])))
		}
	}
	return x.call(s.Span, "list", pairs...)
}

func (x *Expander) methodList(s, methods *Syntax) []*Syntax {
	return x.list(s, methods, 0, many, "a list of definitions")
}

// implementation expands definitions of the methods of g, whose names are written as in context.
func (x *Expander) implementation(s *Syntax, g *generic, context *Syntax, definitions []*Syntax) core.Expr {
	var absent []*Syntax
	vector := []*Syntax{x.builtinID(context.Span, "vector")}
	for _, m := range g.methods {
		id := syntax.Identifier(context, m.Name())
		absent = append(absent, syntax.List(context, x.builtinID(context.Span, "define"), id, syntax.Atom(nil, context.Span, value.False)))
		vector = append(vector, id)
	}
	defer func(outer *generic) { x.implementing = outer }(x.implementing)
	x.implementing = g
	return x.bodyAfter(s, absent, append(slices.Clip(definitions), syntax.List(context, vector...)))
}

func (x *Expander) defineGeneric(b *body, s *Syntax) {
	parts := x.parts(s, 2, 2)
	if x.implementing == nil {
		x.fail(syntaxError(codeMisplaced, s, "%s can stand only among the methods of a generic interface", formName(s)))
	}
	i := slices.IndexFunc(x.implementing.methods, func(m *Syntax) bool { return m.Symbol() == parts[1].Symbol() })
	if i < 0 {
		x.failf(parts[1], "%s is not a method of this interface", show(parts[1]))
	}
	x.declare(b, x.name(s, parts[0])).macro = &macro{name: parts[0], procedural: true, alias: x.implementing.methods[i]}
}

// methods turns the definitions of #:methods into the property that they stand for.
func (x *Expander) methods(s, name, methods *Syntax) *core.Property {
	definitions := x.methodList(s, methods)
	implement := func(g *generic) *core.Property {
		return &core.Property{Key: x.expr(g.property), Value: x.implementation(s, g, methods, definitions)}
	}
	if b := x.lookup(name); b != nil && b.generic != nil {
		x.mention(name, b)
		return implement(b.generic)
	}
	builtin := func(entry string) *Syntax { return x.builtinID(name.Span, entry) }
	method := func(name string) *Syntax { return syntax.Identifier(methods, name) }
	var property string
	var result *Syntax
	switch name.Name() {
	case "gen:stream":
		return implement(&generic{builtin("prop:stream@untyped"), []*Syntax{builtin("stream-empty?"), builtin("stream-first"), builtin("stream-rest")}})
	case "gen:custom-write":
		property, result = "prop:custom-write", method("write-proc")
	case "gen:equal+hash":
		property = "prop:equal+hash"
		result = syntax.List(methods, builtin("list"), method("equal-proc"), method("hash-proc"), method("hash2-proc"))
	default:
		x.refuseOmitted(name)
		x.failf(name, "%s is not a generic interface", name.Name())
	}
	return &core.Property{Key: x.builtin(name.Span, property), Value: x.body(s, append(slices.Clip(definitions), result))}
}
