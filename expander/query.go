package expander

// A query is an iterator whose body is nested traversals, one for each source:
//
//	(query (from b books) (where (cheap? b)) (select b.title))
//
//	(%iterator (lambda (sink)
//	  (%each books (lambda (b) (if (cheap? b) (%offer sink b.title) #t)))))
//
// Every part gives whether more rows are wanted, so a limit stops the sources.
// The clauses after a where are in a branch of its if, and so are narrowed.
// Those after an order-by are in a thunk, which is kept with the row's keys and
// run in their order. Only group starts a new nest. stdlib/queries has the rest.

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/vm/value"
)

// A query is a query form on its way to becoming core forms.
type query struct {
	x      *Expander
	source *Syntax
	whole  *core.Expr // the clauses so far
	chain             // where, inside them, the next clause goes
	region *region
	state  *core.Var // holds the indexes of joins, and the row that a table has made
	joins  int
	plan   *planner
}

var queryClauses = []struct{ name, usage string }{
	{"from", "(from name source)"},
	{"join", "(join name source #:on test)"},
	{"left-join", "(left-join name source #:on test)"},
	{"where", "(where test)"},
	{"let", "(let [name value] ...)"},
	{"group", "(group value #:by key #:into name)"},
	{"order-by", "(order-by key [#:descending] ...)"},
	{"limit", "(limit count)"},
	{"select", "(select value)"},
	{"distinct", "(distinct)"},
}

// misshapen fails with the way to write a clause.
func (q *query) misshapen(clause *Syntax) {
	var names []string
	for _, c := range queryClauses {
		if names = append(names, c.name); c.name == clauseName(clause) {
			q.x.fail(syntaxError(codeBadSyntax, clause, "this %s clause is malformed", c.name).WithHint("it is written " + c.usage))
		}
	}
	d := syntaxError(codeBadSyntax, clause, "%s is not a clause of query", formName(clause))
	q.x.fail(suggest(d, formName(clause), slices.Values(names)))
}

// clauseName goes by spelling, so that the names of clauses need not be reserved.
func clauseName(clause *Syntax) string {
	if head := clause.Head(); head != nil && clause.IsList() {
		return head.Name()
	}
	return ""
}

// parts returns the parts of a clause, which must be as many as keywords, with those that are not "" in their places.
func (q *query) parts(clause *Syntax, keywords ...string) []*Syntax {
	parts := clause.Items()[1:]
	if !slices.EqualFunc(parts, keywords, func(part *Syntax, keyword string) bool { return part.KeywordName() == keyword }) {
		q.misshapen(clause)
	}
	return parts
}

func (q *query) more() core.Expr { return constant(q.source.Span, value.True) }

func (x *Expander) queryForm(s *Syntax) (e core.Expr) {
	clauses := x.parts(s, 1, many)
	if clauseName(clauses[0]) != "from" {
		x.malformed(s, clauses[0], "to start with a from clause")
	}
	last := slices.IndexFunc(clauses, func(c *Syntax) bool { return clauseName(c) == "select" })
	if last < 0 {
		x.malformed(s, s, "a select clause")
	}
	q := &query{x: x, source: s, whole: new(core.Expr), region: x.newRegion(), state: temporary(s.Span, "state"), plan: newPlanner()}
	q.hole = q.whole

	// The first source is evaluated at once, so that query->sql can ask it for the plan.
	outside, from := chain{&e}, q.parts(clauses[0], "", "")
	first := outside.hold("source", x.expr(from[1]))
	row := q.region.bind(x.binder(s, from[0]))
	q.plan.addSource(row)
	q.each(clauses[0], x.call(first.Span, "%from", read(q.state), q.sourceNumber(), read(first)), row)
	for rest := clauses[1:last]; len(rest) > 0; {
		rest = q.clause(rest[0], rest[1:])
	}
	sink := temporary(s.Span, "query")
	q.end(x.callAs(clauses[last], "%offer", read(sink), q.region.expr(q.parts(clauses[last], "")[0])))

	prepare := outside.hold("prepare", procedure(s.Span, q.plan.prepare(x, s, first)))
	rows := x.streamOf(s, sink, let1(s.Span, q.state, apply(s.Span, read(prepare)), *q.whole))
	outside.end(x.call(s.Span, "%planned", q.afterSelect(rows, clauses[last+1:]), read(prepare)))
	return spanning(s, e)
}

func (q *query) sourceNumber() core.Expr { return constant(q.source.Span, value.Int(q.joins)) }

// each continues for every element of source, which is bound to v.
func (q *query) each(clause *Syntax, source core.Expr, v *core.Var) {
	visit := procedure(clause.Span, nil, v)
	*q.hole, q.hole = q.x.callAs(clause, "%each", source, visit), &visit.Clauses[0].Body
}

// around binds a variable outside all the clauses so far, once for each traversal.
func (q *query) around(name string, first core.Expr) (*core.Var, *core.Let) {
	v := temporary(first.Pos(), name)
	let := let1(first.Pos(), v, first, *q.whole)
	*q.whole = let
	return v, let
}

// clause continues with a clause, and returns those of the later ones that it has not used.
func (q *query) clause(clause *Syntax, later []*Syntax) []*Syntax {
	q.x.descend(clause)
	switch name := clauseName(clause); name {
	case "from":
		parts := q.parts(clause, "", "")
		if len(later) > 0 && clauseName(later[0]) == "where" { // it may be a join by another name
			q.join(clause, parts[0], parts[1], q.parts(later[0], "")[0])
			return later[1:]
		}
		q.join(clause, parts[0], parts[1], nil)
	case "join", "left-join":
		parts := q.parts(clause, "", "", "on", "")
		q.join(clause, parts[0], parts[1], parts[3])
	case "where":
		q.filter(conjuncts(q.region.expr(q.parts(clause, "")[0])))
	case "let":
		q.bindings(clause)
	case "group":
		q.group(clause, q.parts(clause, "", "by", "", "into", ""))
	case "order-by":
		q.order(clause)
	case "limit":
		q.limit(clause)
	case "distinct":
		q.x.malformed(q.source, clause, "distinct to come after select")
	default:
		q.misshapen(clause)
	}
	return later
}

func (q *query) filter(tests []core.Expr) {
	for _, test := range tests {
		q.plan.filter(test)
		q.require(test, q.more())
	}
}

func (q *query) bindings(clause *Syntax) {
	bindings := clause.Items()[1:]
	if len(bindings) == 1 && len(bindings[0].Items()) > 0 && bindings[0].Items()[0].IsList() {
		bindings = bindings[0].Items() // as an ordinary let has them
	}
	for _, binding := range bindings {
		if !binding.IsList() {
			q.misshapen(clause)
		}
		name, rest := q.x.leadingBinder(q.source, binding)
		if len(rest) != 1 {
			q.misshapen(clause)
		}
		e := q.region.expr(rest[0])
		v := q.region.bind(name)
		q.plan.define(v, e)
		q.let(definition(binding.Span, e, v))
	}
}

func (q *query) group(clause *Syntax, parts []*Syntax) {
	q.plan.stop()
	item, key := q.region.expr(parts[0]), q.region.expr(parts[2])
	sink := temporary(clause.Span, "group")
	q.end(q.x.call(clause.Span, "%offer", read(sink), q.x.call(clause.Span, "cons", key, item)))
	groups := q.x.call(clause.Span, "%groups", q.x.streamOf(clause, sink, *q.whole))
	q.region, q.hole = q.x.newRegion(), q.whole
	g := q.region.bind(q.x.binder(q.source, parts[4]))
	q.plan.define(g, nil)
	q.each(clause, groups, g)
}

func (q *query) order(clause *Syntax) {
	var keys []core.Expr
	var descending []bool
	for i, part := range clause.Items()[1:] {
		switch direction := part.KeywordName(); {
		case direction == "":
			keys, descending = append(keys, q.region.expr(part)), append(descending, false)
		case direction != "descending" && direction != "ascending", clause.Items()[i].Keyword() != nil, i == 0:
			q.misshapen(clause)
		default:
			descending[len(keys)-1] = direction == "descending"
		}
	}
	if len(keys) == 0 {
		q.misshapen(clause)
	}
	q.plan.order(keys, descending)
	var directions []core.Expr
	for _, d := range descending {
		directions = append(directions, constant(clause.Span, value.Bool(d)))
	}
	rest := procedure(clause.Span, nil)
	waiting, let := q.around("rows", q.x.call(clause.Span, "%make-ordering", directions...))
	let.Body = sequence(clause.Span, let.Body, q.x.call(clause.Span, "%run-in-order", read(waiting)))
	q.end(q.x.callAs(clause, "order-by@keep", append([]core.Expr{read(waiting), rest}, keys...)...))
	q.hole = &rest.Clauses[0].Body
}

// limit counts in a box. Its count cannot see the query's variables.
func (q *query) limit(clause *Syntax) {
	count := q.x.expr(q.parts(clause, "")[0])
	q.plan.limit(count)
	left, _ := q.around("left", q.x.callAs(clause, "limit@start", count))
	enough := func() core.Expr { return constant(clause.Span, value.False) }
	q.require(q.x.call(clause.Span, "%count-down!", read(left)), enough())
	rest := branch(clause.Span, nil, q.x.call(clause.Span, "%any-left?", read(left)), enough())
	*q.hole, q.hole = rest, &rest.Test
}

// afterSelect applies the clauses that work on the results.
func (q *query) afterSelect(results core.Expr, clauses []*Syntax) core.Expr {
	for _, clause := range clauses {
		switch clauseName(clause) {
		case "distinct":
			q.parts(clause)
			results = q.x.callAs(clause, "stream-distinct", results)
		case "limit":
			results = q.x.callAs(clause, "stream-take@data", results, q.x.expr(q.parts(clause, "")[0]))
		default:
			q.x.malformed(q.source, clause, "select to be followed by nothing but distinct and limit")
		}
	}
	return results
}
