package expander

import (
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/stdlib/stream"
	"github.com/tscheme/tscheme/vm/value"
)

// A planner describes the opening clauses of a query as data, for a source that
// can run them itself. It only reads the query's expressions; what it needs
// evaluated, it copies.
type planner struct {
	plan    stream.Plan
	terms   map[*core.Var]stream.Term // of each variable that the query has bound so far
	rows    int
	sources []core.Expr // after the first
	params  []core.Expr
	stopped bool
}

func newPlanner() *planner { return &planner{terms: make(map[*core.Var]stream.Term)} }

// binds reports whether v is one of the query's variables.
func (p *planner) binds(v *core.Var) bool { return p.terms[v] != nil }

func (p *planner) stop() { p.stopped = true }

func (p *planner) add(step stream.Step) {
	if !p.stopped {
		p.plan.Steps = append(p.plan.Steps, step)
	}
}

func (p *planner) addSource(row *core.Var) {
	p.terms[row] = stream.Row{Source: p.rows}
	p.rows++
}

func (p *planner) define(v *core.Var, e core.Expr) { p.terms[v] = p.term(e) }

func (p *planner) filter(test core.Expr) { p.add(stream.Step{Kind: stream.Filter, Term: p.term(test)}) }

func (p *planner) limit(count core.Expr) { p.add(stream.Step{Kind: stream.Limit, Term: p.term(count)}) }

func (p *planner) order(keys []core.Expr, descending []bool) {
	step := stream.Step{Kind: stream.Order}
	for i, key := range keys {
		step.Keys = append(step.Keys, stream.OrderKey{Term: p.term(key), Descending: descending[i]})
	}
	p.add(step)
}

func (p *planner) join(row *core.Var, source core.Expr, tests []core.Expr, left bool) {
	if path := p.copyOfPath(source); path == nil {
		p.stop()
	} else if !p.stopped {
		p.sources = append(p.sources, path)
	}
	p.addSource(row)
	step := stream.Step{Kind: stream.Join}
	if left {
		step.Kind = stream.LeftJoin
	}
	for i, test := range tests {
		if i == 0 {
			step.Term = p.term(test)
		} else {
			step.Term = stream.Call{Name: "and", Args: []stream.Term{step.Term, p.term(test)}}
		}
	}
	p.add(step)
}

// copyOfPath copies e if it is a constant, or a variable from outside the query with any dots after it.
func (p *planner) copyOfPath(e core.Expr) core.Expr {
	if literal, ok := e.(*core.Quote); ok {
		return constant(literal.Span, literal.Value)
	}
	if v := variableOf(e); v != nil && !p.binds(v) && !v.Assigned {
		return ref(e.Pos(), v)
	}
	if name, args := builtinCall(e); name == "%dot" {
		if receiver := p.copyOfPath(args[0]); receiver != nil {
			return apply(e.Pos(), p.copyOfPath(e.(*core.App).Fn), receiver, p.copyOfPath(args[1]))
		}
	}
	return nil
}

func (p *planner) term(e core.Expr) stream.Term {
	if p.stopped {
		return stream.Opaque{}
	}
	if path := p.copyOfPath(e); path != nil {
		p.params = append(p.params, path)
		return stream.Param(len(p.params) - 1)
	}
	switch e := e.(type) {
	case *core.Ref:
		if p.binds(e.Var) && !e.Var.Assigned {
			return p.terms[e.Var]
		}
	case *core.If:
		if isFalse(e.Else) {
			return p.call("and", e.Test, e.Then)
		}
	case *core.Let: // as or makes it
		if choice, ok := e.Body.(*core.If); ok && len(e.Bindings) == 1 && len(e.Bindings[0].Vars) == 1 {
			if v := e.Bindings[0].Vars[0]; v.Hidden && variableOf(choice.Test) == v && variableOf(choice.Then) == v {
				return p.call("or", e.Bindings[0].Value, choice.Else)
			}
		}
	case *core.App:
		if name, args := builtinCall(e); name == "%dot" {
			if row, ok := p.term(args[0]).(stream.Row); ok {
				return stream.Column{Source: row.Source, Label: args[1].(*core.Quote).Value.AsSymbol().Name}
			}
		} else if name != "" {
			return p.call(name, args...)
		}
	}
	return stream.Opaque{}
}

func (p *planner) call(name string, args ...core.Expr) stream.Term {
	call := stream.Call{Name: name}
	for _, arg := range args {
		call.Args = append(call.Args, p.term(arg))
	}
	return call
}

// prepare makes the state of one traversal. The copies are evaluated only if the
// first source is a table. They are unchecked, since they are outside the tests that narrow them.
func (p *planner) prepare(x *Expander, s *Syntax, first *core.Var) core.Expr {
	copies := x.call(s.Span, "cons", x.call(s.Span, "list", p.sources...), x.call(s.Span, "list", p.params...))
	return x.call(s.Span, "%prepare", constant(s.Span, value.Wrap(&p.plan)), read(first),
		procedure(s.Span, &core.Unchecked{At: at(s.Span), Expr: copies}))
}
