package expander

import (
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
)

const (
	lambdaUsage      = "(lambda (parameter ...) body ...)"
	typedLambdaUsage = "(lambda: ([parameter : Type] ...) body ...)"
)

var lambdaForms = []formDecl{
	{Name: "lambda", In: inAll, Usage: lambdaUsage, Doc: "Makes a procedure.", expr: (*Expander).lambda},
	{Name: "λ", In: inModules, Usage: lambdaUsage, Doc: "The same as lambda.", expr: (*Expander).lambda},
	{Name: "#%plain-lambda", In: inPLT, Usage: lambdaUsage, Doc: "The same as lambda.", expr: (*Expander).lambda},
	{Name: "lambda:", In: inTyped, Usage: typedLambdaUsage, Doc: "The older spelling of a lambda with types.", expr: (*Expander).lambda},
	{Name: "λ:", In: inTyped, Usage: typedLambdaUsage, Doc: "The older spelling of a lambda with types.", expr: (*Expander).lambda},
	{Name: "opt-lambda:", In: inTyped, Usage: "(opt-lambda: ([parameter : Type default] ...) body ...)", Doc: "The older spelling of a lambda with optional parameters.", expr: (*Expander).lambda},
	{Name: "plambda:", In: inTyped, Usage: "(plambda: (variable ...) ([parameter : Type] ...) body ...)", Doc: "Makes a polymorphic procedure.", expr: (*Expander).polymorphicLambda},
	{Name: "popt-lambda:", In: inTyped, Usage: "(popt-lambda: (variable ...) ([parameter : Type default] ...) body ...)", Doc: "Makes a polymorphic procedure with optional parameters.", expr: (*Expander).polymorphicLambda},
	{Name: "case-lambda", In: "r7rs/case-lambda racket/base", Usage: "(case-lambda [(parameter ...) body ...] ...)", Doc: "Makes a procedure that picks a clause by its number of arguments.", expr: (*Expander).caseLambda},
	{Name: "case-lambda:", In: inTyped, Usage: "(case-lambda: [([parameter : Type] ...) body ...] ...)", Doc: "The older spelling of a case-lambda with types.", expr: (*Expander).caseLambda},
	{Name: "pcase-lambda:", In: inTyped, Usage: "(pcase-lambda: (variable ...) [([parameter : Type] ...) body ...] ...)", Doc: "Makes a polymorphic case-lambda.", expr: (*Expander).polymorphicCaseLambda},
}

func (x *Expander) lambda(s *Syntax) core.Expr {
	typeVars, parts := x.forall(s, x.parts(s, 2, many))
	if len(parts) == 0 {
		x.malformed(s, s, "parameters and a body")
	}
	return x.curried(s, typeVars, parts[:1], parts[1:])
}

func (x *Expander) polymorphicLambda(s *Syntax) core.Expr {
	parts := x.parts(s, 3, many)
	x.list(s, parts[0], 0, many, "a list of type variables")
	return x.curried(s, parts[0], parts[1:2], parts[2:])
}

// curried makes a procedure for each of formals, each returning the next. Rest is the body of the last.
func (x *Expander) curried(s, typeVars *Syntax, formals, rest []*Syntax) *core.Lambda {
	if late, after := x.forall(s, rest); late != nil {
		typeVars, rest = late, after
	}
	l := &core.Lambda{At: at(s.Span), TypeVars: x.annotation(typeVars)}
	if len(formals) == 1 {
		l.Clauses = []*core.Clause{x.clause(s, formals[0], rest)}
		return l
	}
	sc := x.newScope()
	c := x.parameters(s, formals[0], sc)
	c.Body = x.curried(s, nil, syntax.AddAll(formals[1:], sc.Scope), syntax.AddAll(rest, sc.Scope))
	l.Clauses = []*core.Clause{c}
	return l
}

// clause expands formals, and then rest: an optional result type and a body.
func (x *Expander) clause(s, formals *Syntax, rest []*Syntax) *core.Clause {
	sc := x.newScope()
	c := x.parameters(s, formals, sc)
	if len(rest) > 2 {
		x.untypedColon(rest[0])
	}
	result, rest := x.resultType(rest)
	c.Result = x.annotation(result)
	c.Body = sc.body(s, rest)
	return c
}

func (x *Expander) caseLambda(s *Syntax) core.Expr {
	typeVars, clauses := x.forall(s, x.parts(s, 0, many))
	return x.clauses(s, typeVars, clauses)
}

func (x *Expander) polymorphicCaseLambda(s *Syntax) core.Expr {
	parts := x.parts(s, 1, many)
	x.list(s, parts[0], 0, many, "a list of type variables")
	return x.clauses(s, parts[0], parts[1:])
}

func (x *Expander) clauses(s, typeVars *Syntax, clauses []*Syntax) core.Expr {
	l := &core.Lambda{At: at(s.Span), TypeVars: x.annotation(typeVars)}
	for _, clause := range clauses {
		items := x.list(s, clause, 2, many, "parameters and a body in brackets")
		c := x.clause(s, items[0], items[1:])
		if len(c.Optional)+len(c.Keywords) > 0 {
			x.malformed(s, items[0], "parameters with no defaults or keywords")
		}
		c.Span = clause.Span
		l.Clauses = append(l.Clauses, c)
	}
	return l
}
