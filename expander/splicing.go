package expander

// The splicing forms bind names for a run of forms, whose own definitions go to the body around them.

import (
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
)

const (
	inSplicing    = "racket/splicing"
	splicedValues = " ([name value] ...) form ...)"
	splicedGroups = " ([(name ...) values] ...) form ...)"
	splicedMacros = " ([name transformer] ...) form ...)"
)

var splicingForms = []formDecl{
	{Name: "splicing-let", In: inSplicing, Usage: "(splicing-let" + splicedValues, Doc: "Like let, but the definitions in it are seen outside.", expr: (*Expander).asBody, define: (*Expander).splicingLet},
	{Name: "splicing-letrec", In: inSplicing, Usage: "(splicing-letrec" + splicedValues, Doc: "Like letrec, but the definitions in it are seen outside.", expr: (*Expander).asBody, define: (*Expander).splicingLet},
	{Name: "splicing-let-values", In: inSplicing, Usage: "(splicing-let-values" + splicedGroups, Doc: "Like let-values, but the definitions in it are seen outside.", expr: (*Expander).asBody, define: (*Expander).splicingLet},
	{Name: "splicing-letrec-values", In: inSplicing, Usage: "(splicing-letrec-values" + splicedGroups, Doc: "Like letrec-values, but the definitions in it are seen outside.", expr: (*Expander).asBody, define: (*Expander).splicingLet},
	{Name: "splicing-let-syntax", In: inSplicing, Usage: "(splicing-let-syntax" + splicedMacros, Doc: "Like let-syntax, but the definitions in it are seen outside.", expr: (*Expander).asBody, define: (*Expander).splicingLet},
	{Name: "splicing-letrec-syntax", In: inSplicing, Usage: "(splicing-letrec-syntax" + splicedMacros, Doc: "Like letrec-syntax, but the definitions in it are seen outside.", expr: (*Expander).asBody, define: (*Expander).splicingLet},
	{Name: "splicing-local", In: inSplicing, Usage: "(splicing-local (definition ...) form ...)", Doc: "Like local, but the definitions in its body are seen outside.", expr: (*Expander).asBody, define: (*Expander).splicingLocal},
	{Name: "splicing-syntax-parameterize", In: inSplicing, Usage: "(splicing-syntax-parameterize" + splicedMacros, Doc: "Like syntax-parameterize, but the definitions in it are seen outside.", expr: (*Expander).asBody, define: (*Expander).splicingSyntaxParameterize},
}

func (x *Expander) asBody(s *Syntax) core.Expr { return x.body(s, []*Syntax{s}) }

func (x *Expander) splicingLet(b *body, s *Syntax) {
	parts, name, definer := x.parts(s, 2, many), x.formOf(s).Name, "define"
	if kind := name[len(name)-len("-values"):]; kind == "-values" || kind == "-syntax" {
		definer, name = definer+kind, name[:len(name)-len(kind)]
	}
	sc := x.world.NewScope(syntax.Local)
	var definitions []*Syntax
	for _, clause := range x.list(s, parts[0], 0, many, "a list of bindings") {
		items := x.list(s, clause, 2, 2, "a name and its value in brackets")
		bound, v := items[0].Add(sc), items[1]
		if definer != "define-values" {
			x.name(s, bound)
		}
		if name == "splicing-letrec" {
			v = v.Add(sc)
		}
		definitions = append(definitions, syntax.List(clause, x.builtinID(clause.Span, definer), bound, v))
	}
	x.spliceUnder(b, sc, definitions, parts[1:])
}

func (x *Expander) splicingLocal(b *body, s *Syntax) {
	parts, sc := x.parts(s, 2, many), x.world.NewScope(syntax.Local)
	x.spliceUnder(b, sc, syntax.AddAll(x.list(s, parts[0], 0, many, "a list of definitions"), sc), parts[1:])
}

// spliceUnder scans definitions whose names have sc, which hides them, and then forms that see them.
func (x *Expander) spliceUnder(b *body, sc *syntax.Scope, definitions, forms []*Syntax) {
	x.scanAll(b, definitions)
	b.spliced = append(b.spliced, sc)
	x.scanAll(b, syntax.AddAll(forms, sc))
	b.spliced = b.spliced[:len(b.spliced)-1]
}

// splicingSyntaxParameterize swaps the meanings in for the first pass over its forms, and again for each of their steps.
func (x *Expander) splicingSyntaxParameterize(b *body, s *Syntax) {
	parts := x.parts(s, 2, many)
	settings, first := x.syntaxSettings(s, parts[0]), len(b.steps)
	settings.during(func() { x.scanAll(b, parts[1:]) })
	for i, step := range b.steps[first:] {
		b.steps[first+i].run = func() { settings.during(step.run) }
	}
}
