package expander

import (
	"slices"
	"strings"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/vm/number"
	"github.com/tscheme/tscheme/vm/value"
)

// A traversal is the part that one sequence plays in a loop. Where the clause
// shows what kind of sequence it is, as (in-list xs) does, the loop works on
// the data directly; otherwise it calls the procedures that the library gives.
type traversal struct {
	position *core.LoopParam                   // nil if there is just one element
	arrive   func(code *chain, done core.Expr) // goes on only if there is an element; nil if there always is
	fetch    func() core.Expr
	advance  func() core.Expr
	cost     cost
}

// A cost orders the tests for another element, so that no input is read for a turn that will not happen.
type cost int8

const (
	free cost = iota
	mayCompute
	reads
)

// A sequenceClause is the sequence of a clause, on its way to becoming a traversal.
type sequenceClause struct {
	x     *Expander
	span  source.Span
	name  string // of the in- procedure
	setup *chain // what runs before the loop
}

func (q sequenceClause) call(name string, args ...core.Expr) core.Expr {
	return q.x.call(q.span, name, args...)
}

func (q sequenceClause) integer(n int) core.Expr { return constant(q.span, value.Int(n)) }

// open evaluates the sequence of a clause in setup, and returns its traversal.
func (t turn) open(setup *chain, clause forClause, alone bool) *traversal {
	e := t.region.expr(clause.argument)
	q := sequenceClause{x: t.x, span: e.Pos(), setup: setup}
	var args []core.Expr
	q.name, args = builtinCall(e)
	if n, ok := e.(*core.Quote); ok && n.Value.IsFixnum() && n.Value.Fixnum() >= 0 {
		q.name, args = "in-range", []core.Expr{n}
	}
	switch n := len(args); {
	case len(clause.names) != 1:
	case q.name == "in-list" && n == 1:
		return q.list(args[0])
	case q.name == "in-range" && n == 1:
		return q.numbers(q.integer(0), args[0], q.integer(1), "<", ">")
	case q.name == "in-range" && (n == 2 || n == 3):
		return q.numbers(args[0], args[1], q.optional(args, 2, 1), "<", ">")
	case q.name == "in-inclusive-range" && (n == 2 || n == 3):
		return q.numbers(args[0], args[1], q.optional(args, 2, 1), "<=", ">=")
	case q.name == "in-naturals" && n <= 1:
		return q.count(q.call("in-naturals@for", q.optional(args, 0, 0)), q.share(q.integer(1)))
	case q.name == "in-value" && n == 1 && alone:
		return &traversal{fetch: q.share(args[0])}
	case slices.Contains([]string{"in-vector", "in-string", "in-bytes", "in-flvector", "in-fxvector"}, q.name) && n >= 1 && n <= 4:
		return q.indexed(args)
	}
	begin := "for@sequence"
	if len(clause.names) != 1 {
		begin = "for@several"
	}
	return q.general(apply(q.span, t.x.builtin(t.source.Head().Span, begin), e))
}

func (q sequenceClause) optional(args []core.Expr, i, otherwise int) core.Expr {
	if i < len(args) {
		return args[i]
	}
	return q.integer(otherwise)
}

// share evaluates e before the loop, and returns a maker of references to its value.
func (q sequenceClause) share(e core.Expr) func() core.Expr {
	if literal, ok := e.(*core.Quote); ok {
		return func() core.Expr { return constant(literal.Span, literal.Value) }
	}
	v := q.setup.hold(q.name, e)
	return func() core.Expr { return read(v) }
}

func (q sequenceClause) start(first core.Expr) *core.LoopParam {
	return &core.LoopParam{Var: temporary(q.span, "position"), Init: q.share(first)()}
}

func (q sequenceClause) list(items core.Expr) *traversal {
	rest := q.start(q.call("in-list@for", items))
	return &traversal{
		position: rest,
		arrive:   func(code *chain, done core.Expr) { code.forbid(q.call("null?", read(rest.Var)), done) },
		fetch:    func() core.Expr { return q.call("car", read(rest.Var)) },
		advance:  func() core.Expr { return q.call("cdr", read(rest.Var)) },
	}
}

// count goes on adding step to first.
func (q sequenceClause) count(first core.Expr, step func() core.Expr) *traversal {
	n := q.start(first)
	return &traversal{
		position: n,
		fetch:    func() core.Expr { return read(n.Var) },
		advance:  func() core.Expr { return q.call("+", read(n.Var), step()) },
	}
}

func (q sequenceClause) numbers(first, end, step core.Expr, below, above string) *traversal {
	real := func(e core.Expr) func() core.Expr {
		if literal, ok := e.(*core.Quote); !ok || !number.IsReal(literal.Value) {
			e = q.call(q.name+"@for", e)
		}
		return q.share(e)
	}
	return q.countTo(real(first), real(end), real(step), below, above)
}

// countTo counts while the number is below end, or above it if step is negative.
func (q sequenceClause) countTo(first, end, step func() core.Expr, below, above string) *traversal {
	tr := q.count(first(), step)
	n := tr.position.Var
	tr.arrive = func(code *chain, done core.Expr) {
		test := q.call(below, read(n), end())
		if literal, ok := step().(*core.Quote); !ok || !number.IsReal(literal.Value) {
			test = branch(q.span, q.call("<", step(), q.integer(0)), q.call(above, read(n), end()), test)
		} else if number.Less(literal.Value, value.Int(0)) {
			test = q.call(above, read(n), end())
		}
		code.require(test, done)
	}
	return tr
}

// indexed traverses a vector or the like, perhaps from a start to a stop by a step.
func (q sequenceClause) indexed(args []core.Expr) *traversal {
	items, first, stop := q.share(args[0]), q.share(q.optional(args, 1, 0)), q.share(constant(q.span, value.False))
	if len(args) > 2 {
		stop = q.share(args[2])
	}
	step, end := q.share(q.optional(args, 3, 1)), q.call(q.name+"@for", items())
	if len(args) > 1 {
		end = q.call("%checked-stop", constant(q.span, value.Intern(q.name).Value()), end, first(), stop(), step())
	}
	tr := q.countTo(first, q.share(end), step, "<", ">")
	tr.fetch = func() core.Expr {
		return q.call(strings.TrimPrefix(q.name, "in-")+"-ref", items(), read(tr.position.Var))
	}
	return tr
}

// general uses the procedures that begin returns, as stdlib/lists/sequences.scm describes them.
func (q sequenceClause) general(begin core.Expr) *traversal {
	step, fetch, first := temporary(q.span, "step"), temporary(q.span, "fetch"), temporary(q.span, "first")
	q.setup.let(definition(q.span, begin, step, fetch, first))
	previous, position := temporary(q.span, "previous"), temporary(q.span, "position")
	tr := &traversal{
		position: &core.LoopParam{Var: previous, Init: read(first)},
		arrive: func(code *chain, done core.Expr) {
			code.let(definition(q.span, apply(q.span, read(step), read(previous)), position))
			code.require(read(position), done)
		},
		fetch:   func() core.Expr { return apply(q.span, read(fetch), read(position)) },
		advance: func() core.Expr { return read(position) },
		cost:    mayCompute,
	}
	switch q.name {
	case "in-port", "in-lines", "in-bytes-lines", "in-input-port-chars", "in-input-port-bytes", "in-producer":
		tr.cost = reads
	}
	return tr
}
