package expander

import (
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/vm/value"
)

var assertionForms = []formDecl{
	{Name: "assert", In: inTyped, Usage: "(assert expression) or (assert expression predicate)", Doc: "Gives a value if it is not #f, or if a predicate accepts it; otherwise it raises an error.", expr: (*Expander).assert, procedure: "%assert"},
	{Name: "with-asserts", In: inTyped, Usage: "(with-asserts ([name predicate] ...) body ...)", Doc: "Asserts something of each variable, and then runs the body.", expr: (*Expander).withAsserts},
	{Name: "typecheck-fail", In: inTyped, Usage: "(typecheck-fail form message #:covered-id name)", Doc: "A type error, unless the checker proves that it cannot be reached.", expr: (*Expander).typecheckFail},
	{Name: "assert-typecheck-fail", In: inTyped, Usage: "(assert-typecheck-fail expression #:result result)", Doc: "A type error unless the expression has one. The expression never runs.", expr: (*Expander).assertTypecheckFail},
}

func (x *Expander) assert(s *Syntax) core.Expr { return x.assertion(s, x.parts(s, 1, 2)) }

// assertion expands parts, an expression and perhaps a predicate, to a plain test, which narrows like any other.
func (x *Expander) assertion(s *Syntax, parts []*Syntax) core.Expr {
	t := temporary(parts[0].Span, "asserted")
	subject := x.expr(parts[0])
	var test core.Expr = ref(t.Span, t)
	wanted := "true"
	if len(parts) == 2 {
		test, wanted = apply(s.Span, x.expr(parts[1]), test), show(parts[1])
	}
	failure := x.call(s.Span, "%assertion-failed", constant(s.Span, value.Text(wanted)), ref(t.Span, t))
	return let1(s.Span, t, subject, branch(s.Span, test, ref(t.Span, t), failure))
}

func (x *Expander) withAsserts(s *Syntax) core.Expr {
	parts := x.parts(s, 2, many)
	var steps []core.Expr
	for _, clause := range x.list(s, parts[0], 0, many, "a list of assertions") {
		steps = append(steps, x.assertion(clause, x.list(s, clause, 1, 2, "a name and perhaps a predicate in brackets")))
	}
	return sequence(s.Span, append(steps, x.body(s, parts[1:]))...)
}

func (x *Expander) typecheckFail(s *Syntax) core.Expr {
	parts, options := beforeOptions(x.parts(s, 1, 4))
	message := "a case is not covered"
	if len(parts) == 2 {
		var ok bool
		if message, ok = parts[1].Text(); !ok {
			x.malformed(s, parts[1], "a message, as a string")
		}
	}
	args := []core.Expr{constant(s.Span, value.Text(message))}
	if len(options) > 0 {
		args = append(args, x.expr(x.option(s, options, "covered-id")))
	}
	return x.call(s.Span, "%typecheck-fail", args...)
}

// option returns the argument of the one keyword that options may consist of.
func (x *Expander) option(s *Syntax, options []*Syntax, keyword string) *Syntax {
	if len(options) != 2 || options[0].KeywordName() != keyword {
		x.malformed(s, options[0], "#:"+keyword+" and its argument here")
	}
	return options[1]
}

func (x *Expander) assertTypecheckFail(s *Syntax) core.Expr {
	parts, options := beforeOptions(x.parts(s, 1, 4))
	x.list(s, syntax.List(s, parts...), 1, 2, "an expression")
	check := x.call(s.Span, "%assert-typecheck-fail", procedure(s.Span, x.expr(parts[0])))
	if len(options) == 0 {
		return check
	}
	return sequence(s.Span, check, x.expr(x.option(s, options, "result")))
}
