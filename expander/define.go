package expander

import (
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/reader"
)

var definitionForms = []formDecl{
	{Name: "define", In: inAll, Usage: "(define name value) or (define (name parameter ...) body ...)", Doc: "Defines a variable or a procedure.", define: (*Expander).defineForm},
	{Name: "define:", In: inTyped, Usage: "(define: name : Type value) or (define: (name [parameter : Type] ...) : Type body ...)", Doc: "The older spelling of a define with types.", define: (*Expander).defineColon},
	{Name: "pdefine:", In: inTyped, Usage: "(pdefine: (variable ...) (name [parameter : Type] ...) : Type body ...)", Doc: "Defines a polymorphic procedure.", define: (*Expander).defineColon},
	{Name: "define-values", In: inBoth, Usage: "(define-values (name ...) values)", Doc: "Defines a variable for each of several values.", define: (*Expander).defineValues},
}

func (x *Expander) defineForm(b *body, s *Syntax) {
	typeVars, parts := x.forall(s, x.parts(s, 1, many))
	x.defineWith(b, s, typeVars, parts)
}

func (x *Expander) defineColon(b *body, s *Syntax) {
	typeVars, parts := x.forall(s, x.parts(s, 2, many))
	// (define: (a) (f …) : T …) has type variables; (define: (f) : T …) has none.
	if len(parts) > 2 && parts[0].IsList() && x.isColon(parts[2]) {
		typeVars, parts = parts[0], parts[1:]
	}
	x.defineWith(b, s, typeVars, parts)
}

func (x *Expander) defineWith(b *body, s, typeVars *Syntax, parts []*Syntax) {
	if len(parts) == 0 {
		x.malformed(s, s, "a name")
	}
	target, rest := parts[0], parts[1:]
	var formals []*Syntax // outermost first, for (define ((f a) b) …)
	for target.Shape == reader.List && len(target.Items()) > 0 {
		formals, target = append([]*Syntax{target.Drop(1)}, formals...), target.Items()[0]
	}
	name := x.binder(s, target)
	if len(formals) == 0 {
		x.defineVariable(b, s, name, typeVars, rest)
		return
	}
	x.defineOne(b, s, name, func() core.Expr { return x.curried(s, typeVars, formals, rest) })
}

func (x *Expander) defineVariable(b *body, s *Syntax, name binder, typeVars *Syntax, rest []*Syntax) {
	if len(rest) > 2 && x.isColon(rest[0]) {
		name.typ, rest = unwrapType(s, rest[1:len(rest)-1]), rest[len(rest)-1:]
		if typeVars != nil {
			name.typ = x.polymorphic(typeVars, name.typ)
		}
	}
	switch {
	case len(rest) == 0 && !x.plt():
		x.defineOne(b, s, name, func() core.Expr { return void(s.Span) })
	case len(rest) == 0:
		x.malformed(s, s, "a value")
	case len(rest) > 1:
		x.untypedColon(rest[0])
		x.malformed(s, rest[1], "just one value")
	case x.replacesValue(b, name.id, rest[0]):
		e := x.expr(rest[0])
		x.defineOne(b, s, name, func() core.Expr { return e })
	default:
		x.defineOne(b, s, name, func() core.Expr { return x.expr(rest[0]) })
	}
}

// defineOne defines a variable, whose value is expanded in the second pass.
func (x *Expander) defineOne(b *body, s *Syntax, name binder, expand func() core.Expr) {
	x.defineSeveral(b, s, valueFormals{required: []binder{name}}, expand)
}

func (x *Expander) defineValues(b *body, s *Syntax) {
	parts := x.parts(s, 2, 2)
	x.defineSeveral(b, s, x.valueFormals(s, parts[0]), func() core.Expr { return x.expr(parts[1]) })
}

// defineSeveral defines variables, whose values are expanded in the second pass.
func (x *Expander) defineSeveral(b *body, s *Syntax, formals valueFormals, expand func() core.Expr) {
	binders := formals.all()
	vars := make([]*core.Var, len(binders))
	for i, name := range binders {
		vars[i] = x.define(b, name.id)
	}
	x.later(b, func() {
		for i, name := range binders {
			x.declareType(vars[i], name.id, name.typ)
		}
		var e core.Expr = &core.Bad{At: at(s.Span)}
		x.attempt(func() { e = expand() })
		b.emit(formals.definition(s.Span, e, vars))
	})
}
