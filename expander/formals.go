package expander

import (
	"slices"
	"strings"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/reader"
)

// A binder is a name that is about to be bound, with its type if it has one.
type binder struct {
	id, typ *Syntax
}

// isColon reports whether s is the : of an annotation.
func (x *Expander) isColon(s *Syntax) bool {
	if !strings.HasSuffix(s.Name(), ":") {
		return false
	}
	if s.Name() == ":" && x.unit.Typing != core.Untyped {
		return true
	}
	b := x.lookup(s) // it may have a prefix, or come from a typed module's macro
	return b != nil && b.form != nil && b.form.Name == ":"
}

// untypedColon fails with advice if s is a : that the module's language lacks.
func (x *Expander) untypedColon(s *Syntax) {
	if s.Name() == ":" && !x.isColon(s) && x.lookup(s) == nil {
		x.fail(syntaxError(codeMisplaced, s, "this module is not typed, so it cannot have annotations").
			WithHint("start the file with a line such as #lang typed/racket"))
	}
}

// unwrapType returns the type that items spell. An arrow may lack its parentheses.
func unwrapType(context *Syntax, items []*Syntax) *Syntax {
	switch len(items) {
	case 0:
		return syntax.List(context)
	case 1:
		return items[0]
	}
	return syntax.List(context.At(items[0].Span.To(items[len(items)-1].Span)), items...)
}

// isAnnotation reports whether s is #{name : Type}, or #{name Type} in a file that the reader did not know to be typed.
func isAnnotation(s *Syntax) bool {
	return s.Shape == reader.Annot || s.Shape == reader.Vector && s.Bracket == '{' && len(s.Items()) == 2
}

// binder parses name, #{name : Type} or [name : Type], a part of the form s.
func (x *Expander) binder(s, part *Syntax) binder {
	items := part.Items()
	switch {
	case part.IsIdentifier():
		return binder{id: part}
	case isAnnotation(part) && len(items) > 1 && items[0].IsIdentifier():
		return binder{items[0], unwrapType(part, items[1:])}
	case part.IsList() && len(items) > 2 && items[0].IsIdentifier():
		if x.untypedColon(items[1]); x.isColon(items[1]) {
			return binder{items[0], unwrapType(part, items[2:])}
		}
	}
	x.malformed(s, part, "a name here")
	return binder{}
}

// leadingBinder parses the start of a clause such as [name : Type value], and returns the rest of it.
func (x *Expander) leadingBinder(s, clause *Syntax) (binder, []*Syntax) {
	items := x.list(s, clause, 1, many, "a name and its value in brackets")
	b := x.binder(s, items[0])
	if len(items) > 2 {
		x.untypedColon(items[1])
	}
	typ, rest := x.resultType(items[1:])
	if typ != nil {
		b.typ = typ
	}
	return b, rest
}

// resultType takes an optional ": Type" from the front of parts.
func (x *Expander) resultType(parts []*Syntax) (*Syntax, []*Syntax) {
	if len(parts) > 1 && x.isColon(parts[0]) {
		return parts[1], parts[2:]
	}
	return nil, parts
}

// forall takes an optional "#:forall (variable ...)" from the front of parts.
func (x *Expander) forall(s *Syntax, parts []*Syntax) (*Syntax, []*Syntax) {
	if len(parts) > 1 && (parts[0].KeywordName() == "forall" || parts[0].KeywordName() == "∀") {
		x.list(s, parts[1], 0, many, "a list of type variables")
		return parts[1], parts[2:]
	}
	return nil, parts
}

// valueFormals are the names that receive multiple values.
type valueFormals struct {
	required []binder
	rest     *binder
}

func (x *Expander) valueFormals(s, part *Syntax) valueFormals {
	var f valueFormals
	items, tail := listParts(part)
	for _, item := range items {
		f.required = append(f.required, x.binder(s, item))
	}
	if tail != nil {
		rest := x.binder(s, tail)
		f.rest = &rest
	}
	return f
}

// listParts views any syntax as a list, perhaps improper.
func listParts(s *Syntax) (items []*Syntax, tail *Syntax) {
	if s.Shape != reader.List {
		return nil, s
	}
	return s.Items(), s.Tail()
}

func (f valueFormals) all() []binder {
	if f.rest == nil {
		return f.required
	}
	return append(slices.Clip(f.required), *f.rest)
}

// definition gives the values of e to vars, which are the variables of f.all().
func (f valueFormals) definition(span source.Span, e core.Expr, vars []*core.Var) *core.Define {
	d := definition(span, e, vars[:len(f.required)]...)
	if f.rest != nil {
		d.Rest = vars[len(f.required)]
	}
	return d
}

// bindAll binds the names of f, and returns the definition that gives them the values of e.
func (sc scope) bindAll(span source.Span, f valueFormals, e core.Expr) *core.Define {
	var vars []*core.Var
	for _, b := range f.all() {
		vars = append(vars, sc.bind(b))
	}
	return f.definition(span, e, vars)
}

// parameters parses the formals of a procedure and binds them in sc, each after its default.
func (x *Expander) parameters(s, formals *Syntax, sc scope) *core.Clause {
	c := &core.Clause{Span: s.Span}
	items, tail := listParts(formals)
	items, rest, starred := x.restParameter(s, items, tail)
	var binders []binder
	for len(items) > 0 {
		p := &core.Param{Keyword: items[0].Keyword(), Order: len(c.Optional) + len(c.Keywords)}
		if p.Keyword != nil {
			if slices.ContainsFunc(c.Keywords, func(q *core.Param) bool { return q.Keyword == p.Keyword }) {
				x.fail(syntaxError(codeDuplicate, items[0], "the keyword %s is taken twice", show(items[0])))
			}
			if len(items) == 1 {
				x.malformed(s, items[0], "a parameter after this keyword")
			}
			items = items[1:]
		}
		b, initial := x.parameter(s, items[0])
		if initial != nil {
			p.Default = sc.expr(initial)
		}
		p.Var = sc.bind(b)
		switch {
		case p.Keyword != nil:
			c.Keywords = append(c.Keywords, p)
		case initial != nil:
			c.Optional = append(c.Optional, p)
		case len(c.Optional) > 0:
			x.failf(items[0], "%s needs a default value, since a parameter before it has one", b.id.Name())
		default:
			c.Required = append(c.Required, p.Var)
		}
		binders, items = append(binders, b), items[1:]
	}
	if rest != nil {
		c.Rest, binders = sc.bind(*rest), append(binders, *rest)
		if starred && c.Rest.Type != nil {
			c.Rest.Type.Shape = core.TypeStarred
		}
	}
	x.distinct(s, binders)
	return c
}

// parameter parses name, [name default], [name : Type] or [name : Type default].
func (x *Expander) parameter(s, part *Syntax) (b binder, initial *Syntax) {
	if part.Shape != reader.List {
		return x.binder(s, part), nil
	}
	b, rest := x.leadingBinder(s, part)
	switch {
	case len(rest) == 1:
		return b, rest[0]
	case len(rest) > 1 && b.typ != nil:
		return x.binder(s, part), nil
	case len(rest) > 1 || b.typ == nil:
		x.malformed(s, part, "a parameter here")
	}
	return b, nil
}

// restParameter splits off the rest parameter, if any. The reader has turned
// (a . [rest : T *]) into (a rest : T *). Starred is set for T * and T ... a.
func (x *Expander) restParameter(s *Syntax, items []*Syntax, tail *Syntax) (before []*Syntax, rest *binder, starred bool) {
	var b binder
	if tail != nil {
		b = x.binder(s, tail)
	} else if i := slices.IndexFunc(items, x.isColon); i > 0 && i < len(items)-1 {
		b, items = binder{x.name(s, items[i-1]), unwrapType(s, items[i+1:])}, items[:i-1]
	} else {
		return items, nil, false
	}
	if b.typ != nil && b.typ.IsList() {
		t := b.typ.Items()
		starred = len(t) == 2 && t[1].Name() == "*" || len(t) == 3 && t[1].Name() == "..."
	}
	if !starred && b.typ != nil && tail != nil { // #{rest : T} gives the type of each element
		b.typ, starred = syntax.List(b.typ, b.typ, syntax.Identifier(b.typ, "*")), true
	}
	return items, &b, starred
}
