package expander

import "github.com/tscheme/tscheme/expander/core"

const inData = "tscheme/base tscheme/data"

var dataForms = []formDecl{
	{Name: "iterator", In: inData, Usage: "(iterator body ...)", Doc: "The stream of what the body yields. The body runs afresh for each traversal.", expr: (*Expander).iteratorForm},
	{Name: "yield@data", In: inData, Usage: "(yield value)", Doc: "In an iterator, gives an element, all the elements of a stream, or nothing for missing.", expr: (*Expander).yield},
	{Name: "yield-break", In: inData, Usage: "(yield-break)", Doc: "Ends the stream of an iterator.", expr: (*Expander).yieldBreak},
	{Name: "query", In: inData, Usage: "(query (from name source) clause ... (select value))", Doc: "The stream of what select gives for the rows that from, join, left-join, where, let, group, order-by and limit make.", expr: (*Expander).queryForm},
	{Name: "xml", In: inData, Usage: "(xml [#:as Type] (name ([attribute value] ...) child ...))", Doc: "An XML element, with holes written ,expression or ,@expression.", expr: (*Expander).xmlForm},
}

// streamOf is the stream of what body sends to sink.
func (x *Expander) streamOf(s *Syntax, sink *core.Var, body core.Expr) core.Expr {
	return x.call(s.Span, "%iterator", procedure(s.Span, body, sink))
}

func (x *Expander) iteratorForm(s *Syntax) core.Expr {
	sink := temporary(s.Span, "iterator")
	x.sink = sink // until this expression's attempt ends
	body := x.body(s, x.parts(s, 1, many))
	x.postponeLastYields(body, sink)
	return x.streamOf(s, sink, body)
}

// postponeLastYields makes each yield in tail position wait until the body has
// returned, so that an iterator that ends by yielding another takes no stack.
func (x *Expander) postponeLastYields(body core.Expr, sink *core.Var) {
	for pending := []core.Expr{body}; len(pending) > 0; pending = pending[1:] {
		switch e := pending[0].(type) {
		case *core.If:
			pending = append(pending, e.Then, e.Else)
		case *core.Let:
			pending = append(pending, e.Body)
		case *core.Block:
			pending = append(pending, e.Result)
		case *core.Join:
			pending = append(pending, e.Body, e.Target)
		case *core.MatchClause:
			pending = append(pending, e.Body)
		case *core.App:
			if name, args := builtinCall(e); name == "%yield" && variableOf(args[0]) == sink {
				e.Fn = x.builtin(e.Fn.Pos(), "%yield-last")
			}
		}
	}
}

func (x *Expander) enclosingSink(s *Syntax) core.Expr {
	if x.sink == nil {
		x.fail(syntaxError(codeMisplaced, s, "%s can stand only inside an iterator", formName(s)).
			WithHint("wrap the code in (iterator …), or have it return a stream and yield that"))
	}
	return ref(s.Span, x.sink)
}

func (x *Expander) yield(s *Syntax) core.Expr {
	return x.callAs(s, "%yield", x.enclosingSink(s), x.expr(x.parts(s, 1, 1)[0]))
}

func (x *Expander) yieldBreak(s *Syntax) core.Expr {
	x.parts(s, 0, 0)
	return x.callAs(s, "%yield-break", x.enclosingSink(s))
}
