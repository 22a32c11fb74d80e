package expander

// Each group of clauses that go in step becomes a core.Loop, which carries the
// accumulators beside its positions. A loop that runs out calls the loop
// around it, so every call is a tail call, and a #:break just returns:
//
//	(for*/sum ([x (in-list xs)] [y (in-range x)]) y)
//
//	(let outer ([sum 0] [rest xs])
//	  (if (null? rest)
//	      sum
//	      (let ([x (car rest)])
//	        (let inner ([sum sum] [y 0])
//	          (if (< y x) (inner (+ sum y) (+ y 1)) (outer sum (cdr rest)))))))
//
// Nothing is mutated, so the checker can infer every variable, and a
// continuation can resume a loop twice.

import (
	"slices"
	"strings"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/vm/value"
)

// A comprehension is a for form on its way to becoming loops.
type comprehension struct {
	x          *Expander
	source     *Syntax
	makes      string // what follows the slash in the form's name
	nested     bool
	resultType *Syntax
	outerType  *Syntax // the type before the clauses, where resultType comes after them
	itemType   *Syntax

	accumulators []accumulator
	finish       func(accumulated []core.Expr) core.Expr // by default, returns them
	full         func(accumulated []*core.Var) core.Expr // if set, a test that ends all the loops
	inside       func(turn) core.Expr                    // what the innermost loop does
	forms        []*Syntax                               // the body, after any #:break and #:final
}

// An accumulator is a variable that goes round the loops. It has no id if the user did not name it.
type accumulator struct {
	binder
	first    core.Expr
	internal bool // it is no part of the result
}

// A forClause is [names sequence], or a keyword and its argument.
type forClause struct {
	source   *Syntax
	keyword  string
	names    []binder
	argument *Syntax
	forms    []*Syntax // of #:do
}

// A turn is a place inside the loops.
type turn struct {
	*comprehension
	region       *region
	accumulators []*core.Var
	finals       []*core.Var                 // the results of the #:final tests on the way here
	next         func([]core.Expr) core.Expr // goes round the nearest loop
}

func (t turn) body() core.Expr {
	return annotate(t.region.body(t.source, t.forms), t.x.annotation(t.itemType))
}

// proceed goes on from the body, with new values for the accumulators.
func (t turn) proceed(accumulated ...core.Expr) (e core.Expr) {
	if len(t.finals) == 0 {
		return t.next(accumulated)
	}
	inside, held := chain{&e}, t.temporaries(true)
	for i, v := range held {
		inside.let(definition(accumulated[i].Pos(), accumulated[i], v))
	}
	for _, final := range t.finals {
		inside.forbid(read(final), t.finish(readAll(held)))
	}
	inside.end(t.next(readAll(held)))
	return e
}

// temporaries makes a hidden variable for each accumulator, with its annotation if typed is set.
func (c *comprehension) temporaries(typed bool) []*core.Var {
	vars := make([]*core.Var, len(c.accumulators))
	for i, a := range c.accumulators {
		if vars[i] = temporary(c.source.Span, "result"); typed {
			vars[i].Type = c.x.annotation(a.typ)
		}
	}
	return vars
}

func (c *comprehension) bindAccumulators(r *region) []*core.Var {
	vars := c.temporaries(false)
	for i, a := range c.accumulators {
		if a.id != nil {
			vars[i] = r.bind(a.binder)
		}
	}
	return vars
}

// takeResultType takes a ": Type" from the front of parts.
func (c *comprehension) takeResultType(parts []*Syntax) []*Syntax {
	if len(parts) > 1 {
		c.x.untypedColon(parts[0])
	}
	if typ, rest := c.x.resultType(parts); typ != nil && c.resultType == nil {
		c.resultType, parts = typ, rest
	}
	return parts
}

// takeLateType takes a ": Type" from before the body. For a vector, it is the type of the items.
func (c *comprehension) takeLateType(body []*Syntax) []*Syntax {
	item, rest := c.x.resultType(body)
	switch {
	case item == nil || c.resultType == nil && !strings.HasSuffix(c.makes, "vector"):
		return c.takeResultType(body)
	case !strings.HasSuffix(c.makes, "vector"):
		c.resultType, c.outerType = item, c.resultType
		return rest
	}
	if c.itemType = item; c.makes == "vector" && c.resultType == nil {
		c.resultType = syntax.List(item, syntax.Atom(nil, item.Span, value.Intern("Mutable-Vectorof").Value()), item)
	}
	return rest
}

// run makes the loops for parts, which are the clauses and the body.
func (c *comprehension) run(parts []*Syntax, inside func(turn) core.Expr) core.Expr {
	if parts = c.takeResultType(parts); len(parts) < 2 {
		c.x.malformed(c.source, c.source, "clauses and a body")
	}
	clauses := c.parseClauses(c.x.list(c.source, parts[0], 0, many, "a list of clauses"))
	clauses = append(clauses, c.parseBody(c.takeLateType(parts[1:]))...)
	if c.inside = inside; c.finish == nil {
		c.finish = func(accumulated []core.Expr) core.Expr { return c.x.several(c.source, accumulated) }
	}
	var firsts []core.Expr
	for _, a := range c.accumulators {
		firsts = append(firsts, a.first)
	}
	return turn{comprehension: c, region: c.x.newRegion(), next: c.finish}.loop(firsts, clauses)
}

func (c *comprehension) parseClauses(items []*Syntax) (clauses []forClause) {
	for ; len(items) > 0; items = items[1:] {
		clause := forClause{source: items[0], keyword: items[0].KeywordName()}
		switch clause.keyword {
		case "":
			clause.names, clause.argument = c.parseBinding(items[0])
		case "when", "unless", "break", "final", "do":
			if items = items[1:]; len(items) == 0 {
				c.x.malformed(c.source, clause.source, "something after "+show(clause.source))
			}
			if clause.argument = items[0]; clause.keyword == "do" {
				clause.forms = c.x.list(c.source, items[0], 0, many, "a list of forms")
			}
		default:
			c.x.malformed(c.source, items[0], "a clause, #:when, #:unless, #:break, #:final or #:do here")
		}
		clauses = append(clauses, clause)
	}
	return clauses
}

// parseBinding parses [name sequence] or [(name ...) sequence], in which names may have types.
func (c *comprehension) parseBinding(clause *Syntax) ([]binder, *Syntax) {
	items := c.x.list(c.source, clause, 2, many, "a name and a sequence in brackets")
	if first := items[0]; len(items) == 2 && first.IsList() && !(len(first.Items()) > 2 && c.x.isColon(first.Items()[1])) {
		return c.x.valueFormals(c.source, first).required, items[1]
	}
	name, rest := c.x.leadingBinder(c.source, clause)
	if len(rest) != 1 {
		c.x.malformed(c.source, clause, "a name and one sequence here")
	}
	return []binder{name}, rest[0]
}

// parseBody turns the part of the body before its last #:break or #:final into clauses.
func (c *comprehension) parseBody(forms []*Syntax) (clauses []forClause) {
	for {
		i := slices.IndexFunc(forms, func(s *Syntax) bool { return s.KeywordName() == "break" || s.KeywordName() == "final" })
		if i < 0 {
			c.forms = forms
			return clauses
		}
		if len(forms) < i+3 {
			c.x.malformed(c.source, forms[i], "a test after "+show(forms[i])+", and then more of its body")
		}
		clauses = append(clauses, forClause{keyword: "do", forms: forms[:i]}, forClause{keyword: forms[i].KeywordName(), argument: forms[i+1]})
		forms = forms[i+2:]
	}
}

// nest makes what the clauses and then the body do within a turn.
func (t turn) nest(clauses []forClause) (e core.Expr) {
	inside := chain{&e}
	for ; len(clauses) > 0; clauses = clauses[1:] {
		switch clause := clauses[0]; clause.keyword {
		case "":
			inside.end(t.loop(readAll(t.accumulators), clauses))
			return e
		case "do":
			inside.end(t.region.after(t.source, clause.forms, func(r *region) core.Expr {
				t.region = r
				return t.nest(clauses[1:])
			}))
			return e
		case "when":
			inside.require(t.region.expr(clause.argument), t.next(readAll(t.accumulators)))
		case "unless":
			inside.forbid(t.region.expr(clause.argument), t.next(readAll(t.accumulators)))
		case "break":
			inside.forbid(t.region.expr(clause.argument), t.finish(readAll(t.accumulators)))
		case "final":
			t.finals = append(slices.Clip(t.finals), inside.hold("final", t.region.expr(clause.argument)))
		}
	}
	inside.end(t.inside(t))
	return e
}

// loop makes the loop for the group of sequences that starts the clauses, and all that lies within it.
func (t turn) loop(firsts []core.Expr, clauses []forClause) (e core.Expr) {
	t.x.descend(t.source)
	size := 0
	for size < len(clauses) && clauses[size].keyword == "" && (size == 0 || !t.nested) {
		size++
	}
	group, code := clauses[:size], &chain{&e}
	var traversals []*traversal
	var names []binder
	for _, clause := range group {
		traversals, names = append(traversals, t.open(code, clause, size == 1)), append(names, clause.names...)
	}
	t.x.distinct(t.source, names)

	inner := t
	inner.accumulators = t.bindAccumulators(t.region)
	if slices.ContainsFunc(traversals, func(tr *traversal) bool { return tr.position != nil }) {
		inner.next = inner.repeat(code, firsts, traversals)
	} else {
		for i, v := range inner.accumulators {
			code.let(definition(v.Span, firsts[i], v))
		}
	}
	if t.full != nil {
		code.forbid(t.full(inner.accumulators), t.finish(readAll(inner.accumulators)))
	}
	for _, tr := range slices.SortedStableFunc(slices.Values(traversals), func(a, b *traversal) int { return int(a.cost - b.cost) }) {
		if tr.arrive != nil {
			tr.arrive(code, t.next(readAll(inner.accumulators)))
		}
	}
	for i, clause := range group {
		code.let(t.element(clause, traversals[i]))
	}
	code.end(inner.nest(clauses[size:]))
	return e
}

func (t turn) element(clause forClause, tr *traversal) *core.Define {
	var vars []*core.Var
	for _, name := range clause.names {
		vars = append(vars, t.region.bind(name))
	}
	return definition(clause.source.Span, tr.fetch(), vars...)
}

// repeat continues code inside a new Loop, and returns the way to go round it.
func (t turn) repeat(code *chain, firsts []core.Expr, traversals []*traversal) func([]core.Expr) core.Expr {
	span, form := t.source.Span, formName(t.source)
	loop := &core.Loop{At: at(span), Form: form, Name: temporary(span, form)}
	for i, v := range t.accumulators {
		loop.Params = append(loop.Params, &core.LoopParam{Var: v, Init: firsts[i], Accumulator: !t.comprehension.accumulators[i].internal})
	}
	for _, tr := range traversals {
		loop.Params = append(loop.Params, tr.position)
	}
	*code.hole, code.hole = loop, &loop.Body
	return func(args []core.Expr) core.Expr {
		for _, tr := range traversals {
			args = append(args, tr.advance())
		}
		return apply(span, read(loop.Name), args...)
	}
}
