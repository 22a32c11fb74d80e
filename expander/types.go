package expander

import (
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/reader"
	"github.com/tscheme/tscheme/vm/value"
)

const defineTypeUsage = "(define-type Name Type) or (define-type (Name variable ...) Type)"

var typeForms = []formDecl{
	{Name: ":", In: inTyped, Usage: "(: name Type)", Doc: "Declares the type of a definition beside it.", define: (*Expander).declaration, annotation: true},
	{Name: "ann", In: inTyped, Usage: "(ann expression Type)", Doc: "Checks that an expression has a type, and gives it that type.", expr: (*Expander).ann, annotation: true},
	{Name: "inst", In: inTyped, Usage: "(inst expression Type ...)", Doc: "Supplies the type arguments of a polymorphic value.", expr: (*Expander).inst, annotation: true},
	{Name: "cast", In: inTyped, Usage: "(cast expression Type)", Doc: "Gives an expression a type that is checked when it runs.", expr: (*Expander).cast, annotation: true},
	{Name: "define-type", In: inTyped, Usage: defineTypeUsage, Doc: "Names a type, which may be recursive.", define: (*Expander).defineType, annotation: true},
	{Name: "define-type-alias", In: inTyped, Usage: defineTypeUsage, Doc: "The older spelling of define-type.", define: (*Expander).defineType, annotation: true},
	{Name: "make-predicate", In: inTyped, Usage: "(make-predicate Type)", Doc: "A procedure that tests for a type.", expr: (*Expander).makePredicate, annotation: true},
	{Name: "define-predicate", In: inTyped, Usage: "(define-predicate name Type)", Doc: "Defines a procedure that tests for a type.", define: (*Expander).definePredicate, annotation: true},
	{Name: "declare-refinement", In: inTyped, Usage: "(declare-refinement predicate)", Doc: "Makes (Refinement predicate) a type, which the predicate tests for.", define: (*Expander).declareRefinement, annotation: true},
}

// annotation returns the type s, or nil if s is nil or the module keeps no types.
func (x *Expander) annotation(s *Syntax) *core.TypeExpr {
	if s == nil || !x.typed() {
		return nil
	}
	return x.typeExpr(s)
}

// typeExpr resolves the names in a type. The checker judges its shape.
func (x *Expander) typeExpr(s *Syntax) *core.TypeExpr {
	t := &core.TypeExpr{Span: s.Span}
	switch {
	case s.IsIdentifier():
		x.resolveType(t, s)
	case s.Shape != reader.List:
		t.Shape, t.Datum = core.TypeLiteral, s.Constant()
	default:
		t.Shape = core.TypeList
		for _, item := range s.Items() {
			t.Items = append(t.Items, x.typeExpr(item))
		}
		if tail := s.Tail(); tail != nil {
			t.Tail = x.typeExpr(tail)
		} else if len(t.Items) == 2 && t.Items[0].Name == "quote" {
			t.Datum = s.Items()[1].Constant()
		} else if len(t.Items) > 1 && t.Items[0].Name == "Refinement" && t.Items[1].Var != nil {
			x.mention(s.Items()[1], x.lookup(s.Items()[1]))
		}
	}
	return t
}

// A variable never hides a type, so that [point : point] means what it says.
func (x *Expander) resolveType(t *core.TypeExpr, id *Syntax) {
	for b := x.lookup(id); b != nil && b.macro != nil && b.macro.alias != nil; b = x.lookup(id) {
		id = x.useMacro(b, id)
	}
	if t.Name = x.builtinName(id); t.Name == "" {
		t.Name = id.Name()
	}
	if b := x.lookup(id); b != nil {
		t.Var = b.variable
	}
	if b := x.lookupAmong(id, func(b *binding) bool { return b.typeName != nil }); b != nil {
		x.need(b)
		x.mention(id, b)
		if t.Type = b.typeName; t.Type.Builtin {
			t.Name = t.Type.Name
		}
	} else if t.Var == nil {
		x.noteUnbound(id)
	}
}

// polymorphic is the type (All typeVars t).
func (x *Expander) polymorphic(typeVars, t *Syntax) *Syntax {
	return syntax.List(t, syntax.Atom(nil, t.Span, value.Intern("All").Value()), typeVars, t)
}

func annotationError(at *Syntax, format string, args ...any) *diag.Diagnostic {
	return diag.Newf(diag.Type, codeBadAnnotation, at.Span, format, args...)
}

// declareType gives v, which id names, the type typ, if that is not nil.
func (x *Expander) declareType(v *core.Var, id, typ *Syntax) {
	switch t := x.annotation(typ); {
	case t == nil:
	case v.Type != nil:
		x.complain(annotationError(id, "%s has two type annotations", id.Name()).WithRelated(v.Type.Span, "the other is here"))
	default:
		v.Type = t
	}
}

func (x *Expander) declaration(b *body, s *Syntax) {
	parts := x.parts(s, 2, many)
	id, spelling := x.name(s, parts[0]), parts[1:]
	if len(spelling) > 1 && x.isColon(spelling[0]) {
		spelling = spelling[1:]
	}
	if !x.typed() {
		return
	}
	x.later(b, func() {
		if v := x.declared(b, id); v != nil {
			x.declareType(v, id, unwrapType(s, spelling))
		}
	})
}

// declared returns the variable that (: id Type) in b is about.
func (x *Expander) declared(b *body, id *Syntax) *core.Var {
	found := x.own(b, id)
	if b.module != nil && b.module.interactive {
		return x.declaredAhead(b, id, found)
	}
	if outer := x.lookup(id); found == nil && outer != nil && outer.home == nil && b.module == nil {
		found = outer // a parameter, or a variable of the let whose body this is
	}
	switch {
	case found != nil && found.variable != nil && found.variable.Struct != nil:
		x.complain(annotationError(id, "%s gets its type from its struct", id.Name()))
	case found != nil && found.variable != nil && (found.variable.Builtin == nil || found.home != nil):
		x.mention(id, found)
		return found.variable
	case !x.excused(id):
		x.complain(annotationError(id, "%s has a type but no definition beside it", id.Name()))
	}
	return nil
}

func (x *Expander) ann(s *Syntax) core.Expr {
	parts := x.parts(s, 2, 3)
	if len(parts) == 3 && !x.isColon(parts[1]) {
		x.malformed(s, parts[2], "just one type")
	}
	e := x.expr(parts[0])
	if t := x.annotation(parts[len(parts)-1]); t != nil {
		return &core.Ann{At: at(s.Span), Expr: e, Type: t}
	}
	return e
}

func (x *Expander) inst(s *Syntax) core.Expr { return x.instantiate(s, x.parts(s, 1, many)) }

// instantiate expands parts, which are an expression and its type arguments.
func (x *Expander) instantiate(s *Syntax, parts []*Syntax) core.Expr {
	e, args := x.expr(parts[0]), parts[1:]
	if len(args) > 0 && x.isColon(args[0]) {
		args = args[1:]
	}
	if !x.typed() {
		return e
	}
	return &core.Inst{At: at(s.Span), Expr: e, Types: x.typeExpr(syntax.List(s, args...))}
}

func (x *Expander) cast(s *Syntax) core.Expr {
	parts := x.parts(s, 2, 2)
	e := x.expr(parts[0])
	if !x.typed() {
		return e
	}
	return &core.Cast{At: at(s.Span), Expr: e, Type: x.typeExpr(parts[1])}
}

// defineTypeName binds id to a new type, beside any variable of that name.
func (x *Expander) defineTypeName(b *body, id *Syntax, def core.Form) *core.TypeName {
	t := &core.TypeName{Name: id.Name(), Span: id.Span, Module: x.unit, Def: def}
	bound := x.own(b, id)
	if bound == nil || bound.typeName != nil || bound.variable == nil || x.unit.Interactive {
		bound = x.declare(b, id)
	}
	x.mention(id, bound)
	bound.typeName = t
	return t
}

func (x *Expander) defineType(b *body, s *Syntax) {
	parts := x.parts(s, 2, many)
	name, spelling := parts[0], parts[1:]
	if spelling[len(spelling)-1].KeywordName() == "omit-define-syntaxes" {
		spelling = spelling[:len(spelling)-1]
	}
	if len(spelling) != 1 {
		x.malformed(s, s, "just one type")
	}
	var params *Syntax
	if head := name.Head(); head != nil {
		name, params = head, name.Drop(1)
	}
	def := &core.DefineType{DefAt: core.DefAt{Span: s.Span}}
	def.Name = x.defineTypeName(b, x.name(s, name), def)
	x.later(b, func() {
		if def.Type = x.typeExpr(spelling[0]); params != nil {
			def.Params = x.typeExpr(params)
		}
		if x.typed() {
			b.emit(def)
		}
	})
}

func (x *Expander) makePredicate(s *Syntax) core.Expr { return x.predicate(s, x.parts(s, 1, 1)[0]) }

func (x *Expander) definePredicate(b *body, s *Syntax) {
	parts := x.parts(s, 2, 2)
	x.defineOne(b, s, binder{id: x.name(s, parts[0])}, func() core.Expr { return x.predicate(s, parts[1]) })
}

func (x *Expander) predicate(s, typ *Syntax) core.Expr {
	if !x.typed() {
		x.fail(syntaxError(codeMisplaced, s, "%s works only in a module whose types are checked", formName(s)))
	}
	return &core.Predicate{At: at(s.Span), Type: x.typeExpr(typ)}
}

func (x *Expander) declareRefinement(b *body, s *Syntax) {
	id := x.name(s, x.parts(s, 1, 1)[0])
	x.later(b, func() {
		if v := x.variable(id, x.lookup(id)); x.typed() {
			b.emit(&core.DeclareRefinement{DefAt: core.DefAt{Span: s.Span}, Predicate: ref(id.Span, v)})
		}
	})
}
