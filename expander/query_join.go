package expander

// A join whose test has an equality between the new row and the earlier ones is
// a hash join. For (join r rs #:on (and g (equal? a b) rest)), where g and b
// are about r alone and a is not about r, the rows of rs that pass g are put in
// a table under b, once. Each earlier row looks up its a, and then tests rest.

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/vm/value"
)

// conjuncts splits what and has made.
func conjuncts(test core.Expr) (tests []core.Expr) {
	for {
		choice, ok := test.(*core.If)
		if !ok || !isFalse(choice.Else) {
			return append(tests, test)
		}
		tests, test = append(tests, conjuncts(choice.Test)...), choice.Then
	}
}

func isFalse(e core.Expr) bool {
	literal, ok := e.(*core.Quote)
	return ok && literal.Value == value.False
}

func conjunction(s *Syntax, tests []core.Expr) core.Expr {
	return fold(s, tests, value.True, func(first, rest core.Expr) core.Expr {
		return branch(first.Pos(), first, rest, constant(first.Pos(), value.False))
	})
}

// mentions reports whether e reads a variable that is wanted.
func mentions(e core.Expr, wanted func(*core.Var) bool) (found bool) {
	core.Walk([]core.Form{e}, func(e core.Expr) {
		v := variableOf(e)
		found = found || v != nil && wanted(v)
	})
	return found
}

// rename gives e a variable of its own in place of v, and returns that.
func rename(e core.Expr, v *core.Var) *core.Var {
	own := &core.Var{Name: v.Name, Span: v.Span}
	core.Walk([]core.Form{e}, func(e core.Expr) {
		if variableOf(e) == v {
			e.(*core.Ref).Var = own
		}
	})
	return own
}

// An equijoin is the start of a join's test, as far as its equality.
type equijoin struct {
	tests              []core.Expr // all of that
	outerGuards        []core.Expr // the tests before the equality that are not about the new row
	innerGuards        []core.Expr // those that are about it alone
	outerKey, innerKey core.Expr
	equality           *core.App
	keyMaker           string // a built-in whose results are equal? just when the keys pass the equality
}

func keyMakerFor(equality string) (name string, ok bool) {
	switch equality {
	case "equal?":
		return "values", true
	case "=", "string=?", "symbol=?", "char=?":
		return equality + "@key", true
	case "eq?", "eqv?":
		return "eqv?@key", true
	}
	return "", false
}

// equijoinIn finds an equality among tests that is preceded only by guards.
func (q *query) equijoinIn(tests []core.Expr, row *core.Var) *equijoin {
	inner := func(e core.Expr) bool { return mentions(e, func(v *core.Var) bool { return v == row }) }
	outer := func(e core.Expr) bool { return mentions(e, q.plan.binds) }
	j := &equijoin{}
	for i, test := range tests {
		switch {
		case !inner(test):
			j.outerGuards = append(j.outerGuards, test)
			continue
		case !outer(test):
			j.innerGuards = append(j.innerGuards, test)
			continue
		}
		name, keys := builtinCall(test)
		maker, ok := keyMakerFor(name)
		if !ok || len(keys) != 2 || row.Assigned {
			return nil
		}
		if j.outerKey, j.innerKey = keys[0], keys[1]; inner(j.outerKey) {
			j.outerKey, j.innerKey = keys[1], keys[0]
		}
		if inner(j.outerKey) || outer(j.innerKey) {
			return nil
		}
		j.tests, j.equality, j.keyMaker = tests[:i+1], test.(*core.App), maker
		return j
	}
	return nil
}

// join continues for each element of source that passes test, which may be nil.
func (q *query) join(clause, name, source, test *Syntax) {
	elements := q.region.expr(source)
	row := q.region.bind(q.x.binder(q.source, name))
	var tests []core.Expr
	if test != nil {
		tests = conjuncts(q.region.expr(test))
	}
	var hashed *equijoin
	if !mentions(elements, q.plan.binds) {
		hashed = q.equijoinIn(tests, row)
	}
	var spent []core.Expr // the tests that finding the candidates has made
	if hashed != nil {
		spent = hashed.tests
	}
	left := clauseName(clause) == "left-join"
	if q.joins++; left {
		q.plan.join(row, elements, tests, true)
	} else {
		q.plan.join(row, elements, spent, false)
	}

	candidates := q.x.call(elements.Pos(), "%from", read(q.state), q.sourceNumber(), elements)
	if hashed != nil {
		candidates = q.lookUp(clause, hashed, elements, row)
	}
	if tests = tests[len(spent):]; !left {
		q.each(clause, candidates, row)
		q.filter(tests)
		return
	}
	rest := conjunction(clause, tests)
	fits := procedure(clause.Span, rest, rename(rest, row))
	matches := q.x.call(clause.Span, "filter", fits, q.x.callAs(clause, "stream->list@data", candidates))
	q.each(clause, q.x.call(clause.Span, "%or-missing", matches), row)
}

// lookUp gives the elements that pass the tests of j.
func (q *query) lookUp(clause *Syntax, j *equijoin, elements core.Expr, row *core.Var) core.Expr {
	key := func(e core.Expr) core.Expr {
		return apply(j.equality.Span, q.x.builtin(j.equality.Fn.Pos(), j.keyMaker), e)
	}
	sink := temporary(clause.Span, "index")
	entry := q.x.call(clause.Span, "%offer", read(sink), q.x.call(clause.Span, "cons", key(j.innerKey), read(row)))
	for _, guard := range slices.Backward(j.innerGuards) {
		entry = branch(guard.Pos(), guard, entry, q.more())
	}
	entries := q.x.streamOf(clause, sink, q.x.callAs(clause, "%each", elements, procedure(clause.Span, entry, rename(entry, row))))
	found := q.x.call(clause.Span, "%matches", read(q.state), q.sourceNumber(), key(j.outerKey), procedure(clause.Span, entries))
	for _, guard := range slices.Backward(j.outerGuards) {
		found = branch(guard.Pos(), guard, found, constant(clause.Span, value.Null))
	}
	return found
}
