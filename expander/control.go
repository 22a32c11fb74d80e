package expander

import (
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/vm/value"
)

const handlersUsage = "(with-handlers ([predicate handler] ...) body ...)"

var controlForms = []formDecl{
	{Name: "begin0", In: inPLT, Usage: "(begin0 first expression ...)", Doc: "Runs expressions in order, and gives the values of the first.", expr: (*Expander).begin0},
	{Name: "parameterize", In: inBoth, Usage: "(parameterize ([parameter value] ...) body ...)", Doc: "Runs the body with parameters set to other values.", expr: (*Expander).parameterize},
	{Name: "parameterize*", In: inPLT, Usage: "(parameterize* ([parameter value] ...) body ...)", Doc: "Like parameterize, each clause seeing those before it.", expr: (*Expander).parameterizeStar},
	{Name: "guard", In: inR7RS, Usage: "(guard (name [test body ...] ...) body ...)", Doc: "Runs the body; what it raises is bound to name and tried on the clauses, as by cond.", expr: (*Expander).guard},
	{Name: "with-handlers", In: inPLT, Usage: handlersUsage, Doc: "Runs the body; what it raises goes to the handler of the first predicate that accepts it.", expr: (*Expander).withHandlers},
	{Name: "with-handlers*", In: inPLT, Usage: handlersUsage, Doc: "The same as with-handlers.", expr: (*Expander).withHandlers},
	{Name: "let/cc", In: inPLT, Usage: "(let/cc name body ...)", Doc: "Runs the body with name bound to the continuation.", expr: (*Expander).letCC},
	{Name: "let/ec", In: inPLT, Usage: "(let/ec name body ...)", Doc: "Runs the body with name bound to a procedure that leaves it.", expr: (*Expander).letEC},
	{Name: "let/cc:", In: inTyped, Usage: "(let/cc: name : Type body ...)", Doc: "The older spelling of a let/cc with a type.", expr: (*Expander).letCC},
	{Name: "let/ec:", In: inTyped, Usage: "(let/ec: name : Type body ...)", Doc: "The older spelling of a let/ec with a type.", expr: (*Expander).letEC},
}

func (x *Expander) begin0(s *Syntax) core.Expr {
	parts := x.exprs(x.parts(s, 1, many))
	t := temporary(parts[0].Pos(), "first")
	switch parts[0].(type) {
	case *core.Ref, *core.Quote, *core.Lambda: // there is just one value
		return let1(s.Span, t, parts[0], sequence(s.Span, append(parts[1:], ref(t.Span, t))...))
	}
	d := definition(t.Span, parts[0])
	d.Rest = t
	result := x.call(s.Span, "apply", x.builtin(s.Span, "values"), ref(t.Span, t))
	return &core.Let{At: at(s.Span), Bindings: []*core.Define{d}, Body: sequence(s.Span, append(parts[1:], result)...)}
}

// pairs expands the clauses [a b] in part, a piece of the form s.
func (x *Expander) pairs(s, part *Syntax, wanted string) (pairs [][]core.Expr) {
	for _, clause := range x.list(s, part, 0, many, "a list of clauses") {
		pairs = append(pairs, x.exprs(x.list(s, clause, 2, 2, wanted+" in brackets")))
	}
	return pairs
}

func (x *Expander) parameterize(s *Syntax) core.Expr {
	parts := x.parts(s, 2, many)
	settings := x.pairs(s, parts[0], "a parameter and its value")
	return x.withSettings(s, settings, x.body(s, parts[1:]))
}

func (x *Expander) parameterizeStar(s *Syntax) core.Expr {
	parts := x.parts(s, 2, many)
	settings := x.pairs(s, parts[0], "a parameter and its value")
	result := x.body(s, parts[1:])
	for i := len(settings) - 1; i >= 0; i-- {
		result = x.withSettings(s, settings[i:i+1], result)
	}
	return result
}

func (x *Expander) withSettings(s *Syntax, settings [][]core.Expr, body core.Expr) core.Expr {
	args := []core.Expr{procedure(s.Span, body)}
	for _, setting := range settings {
		args = append(args, x.call(setting[0].Pos().To(setting[1].Pos()), "%binding", setting...))
	}
	return x.call(s.Span, "%parameterize", args...)
}

func (x *Expander) guard(s *Syntax) core.Expr {
	parts := x.parts(s, 2, many)
	spec := x.list(s, parts[0], 1, many, "a name and clauses in brackets")
	sc := x.newScope()
	raised, reraise := sc.bind(x.binder(s, spec[0])), temporary(s.Span, "reraise")
	clauses := x.condClauses(s, syntax.AddAll(spec[1:], sc.Scope), apply(s.Span, ref(s.Span, reraise)))
	return x.call(s.Span, "%guard", procedure(s.Span, x.body(s, parts[1:])), procedure(parts[0].Span, clauses, raised, reraise))
}

// withHandlers tests the raised value with plain ifs, so that each predicate narrows it for its handler.
func (x *Expander) withHandlers(s *Syntax) core.Expr {
	parts := x.parts(s, 2, many)
	let := &core.Let{At: at(s.Span)}
	// early evaluates e before the body, unless the moment can make no difference.
	early := func(e core.Expr) core.Expr {
		switch e := e.(type) {
		case *core.Lambda:
			return e
		case *core.Ref:
			if e.Var.Builtin != nil {
				return e
			}
		}
		t := temporary(e.Pos(), "handler")
		let.Bindings = append(let.Bindings, definition(t.Span, e, t))
		return ref(t.Span, t)
	}
	raised := temporary(parts[0].Span, "raised")
	var dispatch core.Expr
	hole := &dispatch
	for _, clause := range x.pairs(s, parts[0], "a predicate and a handler") {
		for i, e := range clause {
			clause[i] = apply(e.Pos(), early(e), ref(e.Pos(), raised))
		}
		test := branch(parts[0].Span, clause[0], clause[1], nil)
		*hole, hole = test, &test.Else
	}
	*hole = x.call(s.Span, "%reraise", ref(s.Span, raised))
	let.Body = x.call(s.Span, "%try", procedure(s.Span, x.body(s, parts[1:])), procedure(parts[0].Span, dispatch, raised))
	if len(let.Bindings) == 0 {
		return let.Body
	}
	return let
}

func (x *Expander) letCC(s *Syntax) core.Expr { return x.withContinuation(s, "call/cc") }
func (x *Expander) letEC(s *Syntax) core.Expr { return x.withContinuation(s, "call/ec") }

func (x *Expander) withContinuation(s *Syntax, capture string) core.Expr {
	parts := x.parts(s, 2, many)
	k := x.binder(s, parts[0])
	result, forms := x.resultType(parts[1:])
	if result != nil {
		k.typ = x.continuationType(result)
	}
	sc := x.newScope()
	v := sc.bind(k)
	return annotate(x.call(s.Span, capture, procedure(s.Span, sc.body(s, forms), v)), x.annotation(result))
}

// continuationType is the type of a continuation that takes result, which may be several values.
func (x *Expander) continuationType(result *Syntax) *Syntax {
	word := func(name string) *Syntax { return syntax.Atom(nil, result.Span, value.Intern(name).Value()) }
	args := []*Syntax{result}
	if head := result.Head(); head != nil && (head.Name() == "Values" || head.Name() == "values") {
		args = result.Items()[1:]
	}
	return syntax.List(result, append(append([]*Syntax{word("->")}, args...), word("Nothing"))...)
}
