package expander

import (
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/vm/value"
)

const caseUsage = "(case key [(datum ...) body ...] ... [else body ...])"

var conditionalForms = []formDecl{
	{Name: "if", In: inPLT, Usage: "(if test then else)", Doc: "Gives then unless the test is #f, and otherwise else.", expr: (*Expander).ifForm},
	{Name: "if@r7rs", In: inR5RS, Usage: "(if test then else) or (if test then)", Doc: "Gives then unless the test is #f, and otherwise else.", expr: (*Expander).ifR7RS},
	{Name: "when", In: inBoth, Usage: "(when test body ...)", Doc: "Runs the body unless the test is #f.", expr: (*Expander).when},
	{Name: "unless", In: inBoth, Usage: "(unless test body ...)", Doc: "Runs the body if the test is #f.", expr: (*Expander).unless},
	{Name: "and", In: inAll, Usage: "(and expression ...)", Doc: "Gives #f as soon as an expression does, and otherwise the last.", expr: (*Expander).and},
	{Name: "or", In: inAll, Usage: "(or expression ...)", Doc: "Gives the first value that is not #f.", expr: (*Expander).or},
	{Name: "cond", In: inAll, Usage: "(cond [test body ...] ... [else body ...])", Doc: "Runs the first clause whose test is not #f.", expr: (*Expander).cond},
	{Name: "case", In: inPLT, Usage: caseUsage, Doc: "Runs the first clause that lists a datum equal? to the key.", expr: (*Expander).caseEqual},
	{Name: "case@r7rs", In: inR5RS, Usage: caseUsage, Doc: "Runs the first clause that lists a datum eqv? to the key.", expr: (*Expander).caseEqv},
	{Name: "else", In: inAll, Doc: "else starts the last clause of cond, case or guard."},
	{Name: "=>", In: inAll, Doc: "In a clause of cond or case, => passes the tested value to a procedure."},
}

func (x *Expander) ifForm(s *Syntax) core.Expr {
	if len(s.Items()) == 3 {
		x.fail(syntaxError(codeBadSyntax, s, "%s needs an else branch", formName(s)).WithHint("use when if there is none"))
	}
	return x.ifR7RS(s)
}

func (x *Expander) ifR7RS(s *Syntax) core.Expr {
	parts := append(x.exprs(x.parts(s, 2, 3)), void(s.Span))
	return branch(s.Span, parts[0], parts[1], parts[2])
}

func (x *Expander) when(s *Syntax) core.Expr {
	parts := x.parts(s, 2, many)
	return branch(s.Span, x.expr(parts[0]), x.body(s, parts[1:]), void(s.Span))
}

func (x *Expander) unless(s *Syntax) core.Expr {
	parts := x.parts(s, 2, many)
	return branch(s.Span, x.expr(parts[0]), void(s.Span), x.body(s, parts[1:]))
}

func (x *Expander) and(s *Syntax) core.Expr {
	return fold(s, x.exprs(x.parts(s, 0, many)), value.True, func(first, rest core.Expr) core.Expr {
		return branch(s.Span, first, rest, constant(first.Pos(), value.False))
	})
}

func (x *Expander) or(s *Syntax) core.Expr {
	return fold(s, x.exprs(x.parts(s, 0, many)), value.False, func(first, rest core.Expr) core.Expr {
		t := temporary(first.Pos(), "or")
		return let1(s.Span, t, first, branch(s.Span, ref(t.Span, t), ref(t.Span, t), rest))
	})
}

// fold joins exprs from the right. With none, it gives the constant empty.
func fold(s *Syntax, exprs []core.Expr, empty value.Value, join func(first, rest core.Expr) core.Expr) core.Expr {
	if len(exprs) == 0 {
		return constant(s.Span, empty)
	}
	result := exprs[len(exprs)-1]
	for i := len(exprs) - 2; i >= 0; i-- {
		result = join(exprs[i], result)
	}
	return result
}

func (x *Expander) cond(s *Syntax) core.Expr {
	return x.condClauses(s, x.parts(s, 0, many), void(s.Span))
}

// condClauses expands clauses of the form s, which gives otherwise if none applies.
func (x *Expander) condClauses(s *Syntax, clauses []*Syntax, otherwise core.Expr) (result core.Expr) {
	hole := &result
	for i, clause := range clauses {
		items := x.list(s, clause, 1, many, "a test and a body in brackets")
		if x.isElse(s, clauses, i) {
			otherwise = x.body(s, items[1:])
			break
		}
		test := branch(clause.Span, x.expr(items[0]), nil, nil)
		if i == 0 {
			test.Span = s.Span
		}
		*hole, hole = x.condClause(s, clause, test), &test.Else
	}
	*hole = otherwise
	return result
}

// condClause fills in the Then of test.
func (x *Expander) condClause(s, clause *Syntax, test *core.If) core.Expr {
	rest := clause.Items()[1:]
	if len(rest) > 0 && !x.is(rest[0], "=>") {
		test.Then = x.body(s, rest)
		return test
	}
	t := temporary(test.Test.Pos(), "test")
	let := let1(test.Span, t, test.Test, test)
	if test.Test, test.Then = ref(t.Span, t), ref(t.Span, t); len(rest) > 0 {
		test.Then = x.consequence(s, clause, t)
	}
	return let
}

// consequence expands what follows the test of a clause: a body, or => and a procedure that receives v.
func (x *Expander) consequence(s, clause *Syntax, v *core.Var) core.Expr {
	rest := clause.Items()[1:]
	if !x.is(rest[0], "=>") {
		return x.body(s, rest)
	}
	if len(rest) != 2 {
		x.malformed(s, clause, "one procedure after =>")
	}
	return apply(clause.Span, x.expr(rest[1]), ref(v.Span, v))
}

func (x *Expander) isElse(s *Syntax, clauses []*Syntax, i int) bool {
	if !x.is(clauses[i].Items()[0], "else") {
		return false
	}
	if i < len(clauses)-1 {
		x.malformed(s, clauses[i], "its else clause to come last")
	}
	return true
}

func (x *Expander) caseEqual(s *Syntax) core.Expr { return x.caseForm(s, "equal?") }
func (x *Expander) caseEqv(s *Syntax) core.Expr   { return x.caseForm(s, "eqv?") }

func (x *Expander) caseForm(s *Syntax, equality string) core.Expr {
	parts := x.parts(s, 1, many)
	key := temporary(parts[0].Span, "key")
	let := let1(s.Span, key, x.expr(parts[0]), nil)
	hole, clauses := &let.Body, parts[1:]
	for i, clause := range clauses {
		items := x.list(s, clause, 2, many, "a list of data and a body in brackets")
		if x.isElse(s, clauses, i) {
			*hole = x.consequence(s, clause, key)
			return let
		}
		var tests []core.Expr
		for _, datum := range x.list(s, items[0], 0, many, "a list of data") {
			tests = append(tests, x.call(datum.Span, cheapestEquality(datum, equality), ref(key.Span, key), x.literal(datum)))
		}
		listed := fold(items[0], tests, value.False, func(first, rest core.Expr) core.Expr {
			return branch(items[0].Span, first, constant(first.Pos(), value.True), rest)
		})
		test := branch(clause.Span, listed, x.consequence(s, clause, key), nil)
		*hole, hole = test, &test.Else
	}
	*hole = void(s.Span)
	return let
}

// cheapestEquality names the simplest test that agrees with general on datum.
func cheapestEquality(datum *Syntax, general string) string {
	switch v := datum.Value(); v.Kind() {
	case value.KindSymbol, value.KindKeyword, value.KindBoolean, value.KindNull:
		return "eq?"
	default:
		if v.IsNumber() || v.IsChar() {
			return "eqv?"
		}
	}
	return general
}
