package expander

// The match family. Clauses are tried in order, each as the Body of a core.Join
// whose Target holds the rest, and a pattern is a run of plain tests that Jump
// there when they fail. So the checker needs no rules for patterns: it narrows
// by the tests, and what reaches the final NoMatch is the missing case.
// match_parse.go parses patterns, and matcher.go turns them into tests.

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/reader"
	"github.com/tscheme/tscheme/vm/value"
)

const (
	inMatch        = "racket/match"
	matchClauses   = " [pattern body ...] ...)"
	severalClauses = " [(pattern ...) body ...] ...)"
	matchBindings  = " ([pattern value] ...) body ...)"
	severalValues  = " ([(pattern ...) values] ...) body ...)"
)

var matchForms = []formDecl{
	{Name: "match", In: inMatch, Usage: "(match value" + matchClauses, Doc: "Runs the first clause whose pattern fits a value.", expr: (*Expander).match},
	{Name: "match*", In: inMatch, Usage: "(match* (value ...)" + severalClauses, Doc: "Runs the first clause whose patterns fit several values.", expr: (*Expander).matchSeveral},
	{Name: "match/values", In: inMatch, Usage: "(match/values values" + severalClauses, Doc: "Runs the first clause whose patterns fit multiple values.", expr: (*Expander).matchValues},
	{Name: "match/derived", In: inMatch, Usage: "(match/derived value original" + matchClauses, Doc: "The same as match, with errors in the name of another form.", expr: (*Expander).matchDerived},
	{Name: "match*/derived", In: inMatch, Usage: "(match*/derived (value ...) original" + severalClauses, Doc: "The same as match*, with errors in the name of another form.", expr: (*Expander).matchSeveralDerived},
	{Name: "match-lambda", In: inMatch, Usage: "(match-lambda" + matchClauses, Doc: "A procedure that matches its one argument.", expr: (*Expander).matchLambda},
	{Name: "match-lambda*", In: inMatch, Usage: "(match-lambda*" + matchClauses, Doc: "A procedure that matches the list of its arguments.", expr: (*Expander).matchLambdaList},
	{Name: "match-lambda**", In: inMatch, Usage: "(match-lambda**" + severalClauses, Doc: "A procedure that matches each of its arguments.", expr: (*Expander).matchLambdaSeveral},
	{Name: "match-let", In: inMatch, Usage: "(match-let" + matchBindings, Doc: "Binds the variables of patterns.", expr: (*Expander).matchLet},
	{Name: "match-let*", In: inMatch, Usage: "(match-let*" + matchBindings, Doc: "Binds the variables of patterns, each in the scope of those before it.", expr: (*Expander).matchLetStar},
	{Name: "match-let-values", In: inMatch, Usage: "(match-let-values" + severalValues, Doc: "Like match-let, for multiple values.", expr: (*Expander).matchLetValues},
	{Name: "match-let*-values", In: inMatch, Usage: "(match-let*-values" + severalValues, Doc: "Like match-let*, for multiple values.", expr: (*Expander).matchLetStarValues},
	{Name: "match-letrec", In: inMatch, Usage: "(match-letrec" + matchBindings, Doc: "Binds the variables of patterns, all in one another's scope.", expr: (*Expander).matchLetrec},
	{Name: "match-letrec-values", In: inMatch, Usage: "(match-letrec-values" + severalValues, Doc: "Like match-letrec, for multiple values.", expr: (*Expander).matchLetrecValues},
	{Name: "match-define", In: inMatch, Usage: "(match-define pattern value)", Doc: "Defines the variables of a pattern.", define: (*Expander).matchDefine},
	{Name: "match-define-values", In: inMatch, Usage: "(match-define-values (pattern ...) values)", Doc: "Defines the variables of patterns for multiple values.", define: (*Expander).matchDefineValues},
	{Name: "define/match", In: inMatch, Usage: "(define/match (name parameter ...)" + severalClauses, Doc: "Defines a procedure that matches its arguments.", define: (*Expander).defineMatch},
	{Name: "define-match-expander", In: inMatch, Usage: "(define-match-expander name transformer [transformer])", Doc: "Defines a macro for patterns, and perhaps another of the same name for expressions.", define: (*Expander).defineMatchExpander},
	{Name: "==", In: inMatch, Doc: "The pattern (== value [comparison]) fits what is equal? to the value."},
	{Name: "struct*", In: inMatch, Doc: "The pattern (struct* name ([field pattern] ...)) fits a struct by the names of its fields."},
}

func (x *Expander) match(s *Syntax) core.Expr {
	parts := x.parts(s, 1, many)
	return x.matchOn(s, parts[:1], parts[1:], false)
}

func (x *Expander) matchSeveral(s *Syntax) core.Expr {
	parts := x.parts(s, 1, many)
	return x.matchOn(s, x.list(s, parts[0], 0, many, "a list of values"), parts[1:], true)
}

func (x *Expander) matchDerived(s *Syntax) core.Expr {
	parts := x.parts(s, 2, many)
	return x.matchOn(parts[1], parts[:1], parts[2:], false)
}

func (x *Expander) matchSeveralDerived(s *Syntax) core.Expr {
	parts := x.parts(s, 2, many)
	return x.matchOn(parts[1], x.list(s, parts[0], 0, many, "a list of values"), parts[2:], true)
}

// matchOn matches the values of exprs. If several is set, each clause has a list of patterns.
func (x *Expander) matchOn(s *Syntax, exprs, clauses []*Syntax, several bool) (e core.Expr) {
	code := chain{&e}
	var subjects []*core.Var
	for _, expr := range exprs {
		subjects = append(subjects, code.hold("value", x.expr(expr)))
	}
	code.end(x.tryClauses(s, subjects, clauses, several))
	return spanning(s, e)
}

// subjectsFor makes a variable for each pattern of the first of clauses.
func (x *Expander) subjectsFor(s *Syntax, clauses []*Syntax) []*core.Var {
	patterns := x.list(s, clauses[0], 2, many, "patterns and a body in brackets")[0]
	return subjects(s, len(x.list(s, patterns, 0, many, "a list of patterns")))
}

func subjects(s *Syntax, n int) []*core.Var {
	vars := make([]*core.Var, n)
	for i := range vars {
		vars[i] = temporary(s.Span, "value")
	}
	return vars
}

func (x *Expander) matchValues(s *Syntax) (e core.Expr) {
	parts, code := x.parts(s, 2, many), chain{&e}
	subjects := x.subjectsFor(s, parts[1:])
	code.let(definition(s.Span, x.expr(parts[0]), subjects...))
	code.end(x.tryClauses(s, subjects, parts[1:], true))
	return e
}

func (x *Expander) matchLambda(s *Syntax) core.Expr {
	params := subjects(s, 1)
	return procedure(s.Span, x.tryClauses(s, params, x.parts(s, 0, many), false), params...)
}

func (x *Expander) matchLambdaList(s *Syntax) core.Expr {
	arguments := subjects(s, 1)
	l := procedure(s.Span, x.tryClauses(s, arguments, x.parts(s, 0, many), false))
	l.Clauses[0].Rest = arguments[0]
	return l
}

func (x *Expander) matchLambdaSeveral(s *Syntax) core.Expr {
	clauses := x.parts(s, 1, many)
	params := x.subjectsFor(s, clauses)
	return procedure(s.Span, x.tryClauses(s, params, clauses, true), params...)
}

func (x *Expander) tryClauses(s *Syntax, subjects []*core.Var, clauses []*Syntax, several bool) (e core.Expr) {
	rest := chain{&e}
	for _, clause := range clauses {
		join := &core.Join{At: at(s.Span)}
		x.descend(clause)
		if !x.attempt(func() { x.tryClause(s, &rest, join, subjects, clause, several) }) {
			join.Body = &core.Bad{At: at(clause.Span)}
			*rest.hole, rest.hole = join, &join.Target
		}
	}
	rest.end(x.noMatch(s, subjects, false))
	return e
}

// tryClause makes a clause the Body of join, and continues rest where the later clauses go.
func (x *Expander) tryClause(s *Syntax, rest *chain, join *core.Join, subjects []*core.Var, clause *Syntax, several bool) {
	items := x.list(s, clause, 2, many, "a pattern and a body in brackets")
	written, body := items[:1], items[1:]
	if several {
		written = x.list(s, items[0], len(subjects), len(subjects), "a list with one pattern for each value")
	}
	m := x.newMatcher(s, x.newRegion(), &join.Body, join)
	m.all(x.patterns(s, written), subjects)

	var retry *core.Var // of (=> name): a procedure that tries the later clauses
	if arrow := body[0].Items(); body[0].IsList() && len(arrow) == 2 && arrow[0].Name() == "=>" {
		retry, body = m.region.bind(x.binder(s, arrow[1])), body[1:]
	}
	for ; len(body) > 0 && body[0].KeywordName() == "when"; body = body[2:] {
		if len(body) < 3 {
			x.malformed(s, body[0], "a test after #:when, and then a body")
		}
		m.test(m.region.expr(body[1]))
	}
	m.end(&core.MatchClause{At: at(items[0].Span), Body: m.region.body(s, body)})

	if retry == nil {
		*rest.hole, rest.hole = join, &join.Target
		return
	}
	later := procedure(clause.Span, nil)
	rest.let(definition(clause.Span, later, retry))
	join.Target = apply(clause.Span, read(retry))
	*rest.hole, rest.hole = join, &later.Clauses[0].Body
}

func (x *Expander) noMatch(s *Syntax, subjects []*core.Var, partial bool) core.Expr {
	who := constant(s.Span, value.Intern(formName(s)).Value())
	return &core.NoMatch{
		At: at(s.Span), Subjects: subjects, Partial: partial,
		Body: x.call(s.Span, "%no-match", append([]core.Expr{who}, readAll(subjects)...)...),
	}
}

// A matchBinding is [pattern value], or [(pattern ...) values].
type matchBinding struct {
	patterns []*Syntax
	value    *Syntax
}

func (x *Expander) matchBinding(s, patterns, value *Syntax, multiple bool) matchBinding {
	if multiple {
		return matchBinding{x.list(s, patterns, 0, many, "a list of patterns"), value}
	}
	return matchBinding{[]*Syntax{patterns}, value}
}

func (x *Expander) matchBindings(s *Syntax, multiple bool) (bindings []matchBinding, body []*Syntax) {
	parts := x.parts(s, 2, many)
	for _, clause := range x.list(s, parts[0], 0, many, "a list of bindings") {
		items := x.list(s, clause, 2, 2, "a pattern and its value in brackets")
		bindings = append(bindings, x.matchBinding(s, items[0], items[1], multiple))
	}
	return bindings, parts[1:]
}

// destructure continues code with the variables of patterns bound in r, and raises an error if they do not fit.
func (x *Expander) destructure(s *Syntax, code *chain, r *region, patterns []pattern, subjects []*core.Var) *matcher {
	join := &core.Join{At: at(s.Span), Target: x.noMatch(s, subjects, true)}
	m := x.newMatcher(s, r, &join.Body, join)
	m.all(patterns, subjects)
	*code.hole, code.hole = join, m.hole
	return m
}

func (x *Expander) matchLet(s *Syntax) core.Expr           { return x.matchLets(s, false, false) }
func (x *Expander) matchLetStar(s *Syntax) core.Expr       { return x.matchLets(s, false, true) }
func (x *Expander) matchLetValues(s *Syntax) core.Expr     { return x.matchLets(s, true, false) }
func (x *Expander) matchLetStarValues(s *Syntax) core.Expr { return x.matchLets(s, true, true) }

func (x *Expander) matchLets(s *Syntax, multiple, sequential bool) (e core.Expr) {
	bindings, body := x.matchBindings(s, multiple)
	r, code := x.newRegion(), &chain{&e}
	var patterns []pattern
	var values []*core.Var
	for i, b := range bindings {
		vars := subjects(b.value, len(b.patterns))
		code.let(definition(s.Span, r.expr(b.value), vars...))
		patterns, values = append(patterns, x.patterns(s, b.patterns)...), append(values, vars...)
		if sequential || i == len(bindings)-1 {
			x.destructure(s, code, r, patterns, values)
			patterns, values = nil, nil
		}
	}
	code.end(r.body(s, body))
	return e
}

func (x *Expander) matchLetrec(s *Syntax) core.Expr       { return x.matchRecursively(s, false) }
func (x *Expander) matchLetrecValues(s *Syntax) core.Expr { return x.matchRecursively(s, true) }

func (x *Expander) matchRecursively(s *Syntax, multiple bool) core.Expr {
	b := x.enterBody()
	bindings, body := x.matchBindings(s.Add(b.scope), multiple)
	for _, binding := range bindings {
		x.definePatterns(b, s, binding)
	}
	x.later(b, func() { b.emit(x.body(s, body)) })
	return x.leaveBody(b, s, body)
}

func (x *Expander) matchDefine(b *body, s *Syntax) {
	parts := x.parts(s, 2, 2)
	x.definePatterns(b, s, x.matchBinding(s, parts[0], parts[1], false))
}

func (x *Expander) matchDefineValues(b *body, s *Syntax) {
	parts := x.parts(s, 2, 2)
	x.definePatterns(b, s, x.matchBinding(s, parts[0], parts[1], true))
}

func (x *Expander) definePatterns(b *body, s *Syntax, binding matchBinding) {
	patterns := x.patterns(s, binding.patterns)
	names := variablesOf(patterns...)
	x.defineSeveral(b, s, valueFormals{required: names}, func() (e core.Expr) {
		code, values := &chain{&e}, subjects(binding.value, len(patterns))
		code.let(definition(s.Span, x.expr(binding.value), values...))
		m := x.destructure(s, code, x.newRegion(), patterns, values)
		code.end(x.several(s, m.valuesOf(names)))
		return e
	})
}

func (x *Expander) defineMatch(b *body, s *Syntax) {
	parts := x.parts(s, 1, many)
	if parts[0].Shape != reader.List || len(parts[0].Items()) == 0 {
		x.malformed(s, parts[0], "a name and parameters in brackets")
	}
	_, clauses := x.resultType(parts[1:])
	match := []*Syntax{x.builtinID(s.Span, "match*/derived"), syntax.List(s, x.parameterNames(s, parts[0])...), s}
	heading := parts[:len(parts)-len(clauses)]
	x.defineWith(b, s, nil, append(slices.Clip(heading), syntax.List(s, append(match, clauses...)...)))
}

// parameterNames lists the parameters in the heading of a definition, which may be curried.
func (x *Expander) parameterNames(s, heading *Syntax) (names []*Syntax) {
	if heading.Shape != reader.List || len(heading.Items()) == 0 {
		return nil
	}
	names = x.parameterNames(s, heading.Items()[0])
	items, rest, _ := x.restParameter(s, heading.Items()[1:], heading.Tail())
	for _, item := range items {
		if item.Keyword() == nil {
			b, _ := x.parameter(s, item)
			names = append(names, b.id)
		}
	}
	if rest != nil {
		names = append(names, rest.id)
	}
	return names
}

func (x *Expander) defineMatchExpander(b *body, s *Syntax) {
	parts := x.parts(s, 2, 3)
	name := x.name(s, parts[0])
	bound, forPatterns := x.declare(b, name), &binding{}
	x.bindMacro(forPatterns, name, nil, parts[1])
	if bound.matcher = forPatterns.macro; len(parts) == 3 {
		x.bindMacro(bound, name, b, parts[2])
	} else {
		bound.form = &formDecl{Name: name.Name(), Doc: name.Name() + " is a match expander, so it belongs in a pattern."}
	}
}
