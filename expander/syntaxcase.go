package expander

// Patterns and templates are compiled while the transformer is expanded, and
// become constants that two primitives, %syntax-match and %syntax-fill, apply.

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/rules"
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/reader"
	"github.com/tscheme/tscheme/vm/value"
)

var syntaxCaseForms = []formDecl{
	{Name: "syntax-case", In: inPLT, Usage: "(syntax-case syntax (literal ...) [pattern guard result] ...), the guards being optional", Doc: "Takes syntax apart by the first pattern that fits.", expr: (*Expander).syntaxCase},
	{Name: "syntax-case*", In: inPLT, Usage: "(syntax-case* syntax (literal ...) same? [pattern guard result] ...)", Doc: "Like syntax-case, comparing literals with a procedure.", expr: (*Expander).syntaxCaseStar},
	{Name: "with-syntax", In: inPLT, Usage: "(with-syntax ([pattern syntax] ...) body ...)", Doc: "Binds pattern variables.", expr: (*Expander).withSyntax},
	{Name: "with-syntax*", In: "racket/syntax", Usage: "(with-syntax* ([pattern syntax] ...) body ...)", Doc: "Like with-syntax, each clause seeing those before it.", expr: (*Expander).withSyntaxStar},
	{Name: "define/with-syntax", In: "racket/syntax", Usage: "(define/with-syntax pattern syntax)", Doc: "Defines pattern variables.", define: (*Expander).defineWithSyntax},
	{Name: "syntax", In: inPLT, Usage: "(syntax template)", Doc: "Builds syntax from pattern variables, also written #'template.", expr: (*Expander).syntaxTemplate},
	{Name: "syntax/loc", In: inPLT, Usage: "(syntax/loc place template)", Doc: "Like syntax, at the place of other syntax.", expr: (*Expander).syntaxTemplateAt},
	{Name: "quasisyntax", In: inPLT, Usage: "(quasisyntax template)", Doc: "Like syntax, with holes; also written #`template.", expr: (*Expander).quasisyntax},
	{Name: "quasisyntax/loc", In: inPLT, Usage: "(quasisyntax/loc place template)", Doc: "Like quasisyntax, at the place of other syntax.", expr: (*Expander).quasisyntaxAt},
	{Name: "quote-syntax", In: inPLT, Usage: "(quote-syntax datum)", Doc: "The datum as syntax, with no pattern variables.", expr: (*Expander).quoteSyntax},
	{Name: "unsyntax", In: inPLT, Doc: "Inside a quasisyntax, #,expression is replaced by its value."},
	{Name: "unsyntax-splicing", In: inPLT, Doc: "Inside a quasisyntax, #,@expression is replaced by the elements of its value."},
}

// A patternVariable is element index of the matches that a hidden variable holds.
type patternVariable struct {
	matches      *core.Var
	index, depth int
}

func native(s *Syntax, n value.Native) core.Expr { return constant(s.Span, value.Wrap(n)) }

// matcher compiles a pattern, and binds its variables through declare to parts of matches.
func (x *Expander) matcher(n rules.Notation, pattern *Syntax, matches *core.Var, declare func(*Syntax) *binding) core.Expr {
	p, err := n.Pattern(pattern)
	x.checkMacro(err)
	for i, v := range p.Variables {
		declare(v.ID).pattern = &patternVariable{matches, i, v.Depth}
	}
	return native(pattern, p)
}

// quoted removes from s the scopes of the code around it, which mean nothing where the syntax will be used.
func (x *Expander) quoted(s *Syntax) *Syntax {
	return s.Prune(syntax.Local, x.boundary).Prune(syntax.UseSite, x.boundary)
}

func (x *Expander) syntaxCase(s *Syntax) core.Expr {
	parts := x.parts(s, 2, many)
	return x.syntaxClauses(s, parts[0], parts[1], nil, parts[2:])
}

func (x *Expander) syntaxCaseStar(s *Syntax) core.Expr {
	parts := x.parts(s, 3, many)
	return x.syntaxClauses(s, parts[0], parts[1], parts[2], parts[3:])
}

func (x *Expander) syntaxClauses(s, subject, literals, same *Syntax, clauses []*Syntax) core.Expr {
	input, comparison := temporary(subject.Span, "syntax"), temporary(s.Span, "same?")
	let := let1(s.Span, input, x.toSyntax(subject), nil)
	if same != nil {
		let.Bindings = append(let.Bindings, definition(same.Span, x.expr(same), comparison))
	}
	notation, _ := x.notation(s, []*Syntax{literals})
	hole := &let.Body
	for _, clause := range clauses {
		items := x.list(s, clause, 2, 3, "a pattern and a result in brackets")
		sc, matches := x.newScope(), temporary(clause.Span, "matches")
		args := []core.Expr{x.matcher(notation, items[0], matches, sc.declare), ref(s.Span, input)}
		if same != nil {
			args = append(args, ref(s.Span, comparison))
		}
		var fits core.Expr = ref(clause.Span, matches)
		if len(items) == 3 {
			fits = branch(clause.Span, fits, sc.expr(items[1]), constant(clause.Span, value.False))
		}
		test := branch(clause.Span, fits, sc.expr(items[len(items)-1]), nil)
		*hole, hole = let1(clause.Span, matches, x.call(clause.Span, "%syntax-match", args...), test), &test.Else
	}
	*hole = x.call(s.Span, "%syntax-mismatch", ref(s.Span, input))
	return let
}

// toSyntax expands the expression s, and converts any plain data in its value as if it were written there.
func (x *Expander) toSyntax(s *Syntax) core.Expr {
	return x.call(s.Span, "%to-syntax", native(s, x.quoted(syntax.List(s))), x.expr(s))
}

// mustMatch gives the matches of a pattern in the value of e.
func (x *Expander) mustMatch(at *Syntax, pattern, e core.Expr) core.Expr {
	return x.call(at.Span, "%syntax-bind", pattern, e)
}

func (x *Expander) withSyntax(s *Syntax) core.Expr     { return x.bindPatterns(s, false) }
func (x *Expander) withSyntaxStar(s *Syntax) core.Expr { return x.bindPatterns(s, true) }

func (x *Expander) bindPatterns(s *Syntax, sequential bool) (result core.Expr) {
	parts := x.parts(s, 2, many)
	sc, hole := x.newScope(), &result
	for _, clause := range x.list(s, parts[0], 0, many, "a list of clauses") {
		items := x.list(s, clause, 2, 2, "a pattern and its syntax in brackets")
		subject, matches := items[1], temporary(clause.Span, "matches")
		if sequential {
			subject = subject.Add(sc.Scope)
		}
		e := x.toSyntax(subject)
		let := let1(clause.Span, matches, x.mustMatch(clause, x.matcher(x.plainNotation(), items[0], matches, sc.declare), e), nil)
		*hole, hole = let, &let.Body
	}
	*hole = sc.body(s, parts[1:])
	return result
}

func (x *Expander) defineWithSyntax(b *body, s *Syntax) {
	parts := x.parts(s, 2, 2)
	matches := x.newVariable(b, syntax.Identifier(s, "matches"))
	matches.Hidden = true
	pattern := x.matcher(x.plainNotation(), parts[0], matches, func(id *Syntax) *binding { return x.declare(b, id) })
	x.later(b, func() { b.emit(definition(s.Span, x.mustMatch(s, pattern, x.toSyntax(parts[1])), matches)) })
}

func (x *Expander) quoteSyntax(s *Syntax) core.Expr { return native(s, x.quoted(x.parts(s, 1, 2)[0])) }

func (x *Expander) syntaxTemplate(s *Syntax) core.Expr { return x.template(s, x.parts(s, 1, 1)[0]) }

func (x *Expander) syntaxTemplateAt(s *Syntax) core.Expr {
	parts := x.parts(s, 2, 2)
	return x.call(s.Span, "%relocate", x.expr(parts[0]), x.template(s, parts[1]))
}

func (x *Expander) template(s, template *Syntax) core.Expr {
	var variables []*patternVariable
	t, err := x.plainNotation().Template(template, nil, func(id *Syntax) (int, int, bool) {
		b := x.lookup(id)
		if b == nil || b.pattern == nil || b.phase != x.phase || b.extent != nil && b.extent.over {
			x.mentionLater(x.quoted(id))
			return 0, 0, false
		}
		x.mention(id, b)
		variables = append(variables, b.pattern)
		return len(variables) - 1, b.pattern.depth, true
	})
	x.checkMacro(err)
	if t.Adjust(x.quoted); len(variables) == 0 { // a constant, whose type says what is in it
		filled, _, err := t.Fill(nil, func(part *Syntax) *Syntax { return part }, syntax.MaxSize)
		x.checkMacro(err)
		return native(s, filled)
	}
	args := []core.Expr{native(s, t)}
	for _, v := range variables {
		args = append(args, ref(s.Span, v.matches), constant(s.Span, value.Int(v.index)))
	}
	filled := x.call(s.Span, "%syntax-fill", args...)
	if !x.plt() && template.Shape == reader.List {
		// R6RS code expects a list, where Racket's expects syntax.
		return x.call(s.Span, "%syntax-unwrap", filled)
	}
	return filled
}

func (x *Expander) quasisyntax(s *Syntax) core.Expr { return x.quasiTemplate(s, x.parts(s, 1, 1)[0]) }

func (x *Expander) quasisyntaxAt(s *Syntax) core.Expr {
	parts := x.parts(s, 2, 2)
	return x.call(s.Span, "%relocate", x.expr(parts[0]), x.quasiTemplate(s, parts[1]))
}

// quasiTemplate replaces each hole by a new pattern variable.
func (x *Expander) quasiTemplate(s, template *Syntax) core.Expr {
	h := holes{x: x, scope: x.newScope(), let: &core.Let{At: at(s.Span)}}
	if h.let.Body = x.template(s, h.replace(template, 0)); len(h.let.Bindings) == 0 {
		return h.let.Body
	}
	return h.let
}

type holes struct {
	x     *Expander
	scope scope
	let   *core.Let
}

func (h holes) word(items []*Syntax) string {
	if len(items) == 2 {
		if word := h.x.builtinName(items[0]); word == "quasisyntax" || word == "unsyntax" || word == "unsyntax-splicing" {
			return word
		}
	}
	return ""
}

// variable makes a pattern variable for the value of the expression s.
func (h holes) variable(s *Syntax) *Syntax {
	id, matches := syntax.Atom(s, s.Span, value.Uninterned("hole").Value()), temporary(s.Span, "hole")
	e := h.x.mustMatch(s, h.x.matcher(h.x.plainNotation(), id, matches, h.scope.declare), h.x.toSyntax(s))
	h.let.Bindings = append(h.let.Bindings, definition(s.Span, e, matches))
	return id.Add(h.scope.Scope)
}

func (h holes) replace(s *Syntax, level int) *Syntax {
	if s.Shape == reader.Atom {
		return s
	}
	items, tail := slices.Clone(s.Items()), s.Tail()
	if s.IsList() {
		switch word, n := h.word(items), len(items)-2; {
		case word == "quasisyntax":
			level++
		case word == "unsyntax" && level == 0:
			return h.variable(items[1])
		case word != "" && level == 0:
			h.x.fail(syntaxError(codeMisplaced, s, "#,@ can splice only into a list or a vector"))
		case word != "":
			level--
		case n > 0 && h.word(items[n:]) != "":
			items, tail = items[:n], s.Drop(n)
		}
	}
	for i, item := range items {
		if level == 0 && item.IsList() && h.word(item.Items()) == "unsyntax-splicing" {
			items[i] = item.Rebuild([]*Syntax{syntax.Identifier(item, "~@")}, h.variable(item.Items()[1]))
		} else {
			items[i] = h.replace(item, level)
		}
	}
	if tail != nil {
		tail = h.replace(tail, level)
	}
	return s.Rebuild(items, tail)
}

// rulesProcedure is syntax-rules where a procedure is needed, as when it is only part of a transformer.
func (x *Expander) rulesProcedure(s *Syntax) core.Expr {
	input := temporary(s.Span, "syntax")
	l := procedure(s.Span, nil, input)
	hole := &l.Clauses[0].Body
	notation, clauses := x.notation(s, x.parts(s, 1, many))
	for _, clause := range clauses {
		items := x.list(s, clause, 2, 2, "a pattern and a template in brackets")
		sc, matches := x.newScope(), temporary(clause.Span, "matches")
		pattern := x.matcher(notation, headless(items[0]), matches, sc.declare)
		test := branch(clause.Span, ref(clause.Span, matches), x.template(s, items[1].Add(sc.Scope)), nil)
		*hole, hole = let1(clause.Span, matches, x.call(clause.Span, "%syntax-match", pattern, ref(s.Span, input)), test), &test.Else
	}
	*hole = x.call(s.Span, "%syntax-mismatch", ref(s.Span, input))
	return l
}
