package expander

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
)

// A matcher continues a chain with the tests and bindings of patterns. Its hole
// is where they have all fitted; where one does not, it jumps to failure.
type matcher struct {
	chain
	x        *Expander
	form     *Syntax
	region   *region
	failure  *core.Join
	bound    []boundName
	repeated bool // it is under an ellipsis, where an annotation is about the list of a name's values
}

type boundName struct {
	key      syntax.Key
	variable *core.Var
}

func (x *Expander) newMatcher(form *Syntax, r *region, hole *core.Expr, failure *core.Join) *matcher {
	return &matcher{chain: chain{hole}, x: x, form: form, region: r, failure: failure}
}

// aside returns a matcher that fills the Body of failure, and whose bindings m does not get.
func (m *matcher) aside(failure *core.Join) *matcher {
	other := m.x.newMatcher(m.form, m.region.inner(), &failure.Body, failure)
	other.bound, other.repeated = slices.Clip(m.bound), m.repeated
	return other
}

func jump(to *core.Join, args ...core.Expr) core.Expr {
	return &core.Jump{At: to.At, To: to, Args: args}
}

func (m *matcher) test(e core.Expr) { m.require(e, jump(m.failure)) }

func (m *matcher) variable(id *Syntax) *core.Var {
	if i := slices.IndexFunc(m.bound, func(b boundName) bool { return b.key == id.Key() }); i >= 0 {
		return m.bound[i].variable
	}
	return nil
}

func (m *matcher) valuesOf(names []binder) []core.Expr {
	values := make([]core.Expr, len(names))
	for i, name := range names {
		values[i] = read(m.variable(name.id))
	}
	return values
}

// unbound lists the names that p would bind.
func (m *matcher) unbound(p ...pattern) []binder {
	return slices.DeleteFunc(variablesOf(p...), func(name binder) bool { return m.variable(name.id) != nil })
}

func (m *matcher) declare(name binder) *core.Var {
	if m.repeated {
		name.typ = nil
	}
	v := m.region.bind(name)
	m.bound = append(m.bound, boundName{name.id.Key(), v})
	return v
}

// bind gives e to a name. A name that appears twice stands for equal values.
func (m *matcher) bind(name binder, e core.Expr) {
	if earlier := m.variable(name.id); earlier != nil {
		m.test(m.x.call(name.id.Span, "equal?", e, read(earlier)))
	} else {
		m.let(definition(name.id.Span, e, m.declare(name)))
	}
}

func (m *matcher) all(patterns []pattern, subjects []*core.Var) {
	for i, p := range patterns {
		m.match(p, subjects[i])
	}
}

// matchValue matches the value of e, which is not evaluated if p ignores it.
func (m *matcher) matchValue(p pattern, e core.Expr) {
	switch p.kind {
	case wildcardPattern:
	case variablePattern:
		m.bind(p.name, e)
	default:
		m.match(p, m.hold("part", e))
	}
}

func (m *matcher) match(p pattern, v *core.Var) {
	subject := func() core.Expr { return ref(p.source.Span, v) }
	switch p.kind {
	case variablePattern:
		m.bind(p.name, subject())
	case andPattern:
		for _, part := range p.parts {
			m.match(part, v)
		}
	case orPattern:
		m.either(p, v)
	case notPattern:
		for _, part := range p.parts {
			otherwise := &core.Join{At: at(part.source.Span)}
			fitting := m.aside(otherwise)
			fitting.match(part, v)
			fitting.end(jump(m.failure))
			*m.hole, m.hole = otherwise, &otherwise.Target
		}
	case shapePattern, viewPattern:
		for _, test := range p.tests {
			m.test(test(m, subject))
		}
		for i, part := range p.parts {
			m.matchValue(part, p.selectors[i](m, subject))
		}
	case appPattern:
		results := subjects(p.source, len(p.parts))
		m.let(definition(p.source.Span, apply(p.source.Span, m.region.expr(p.procedure), subject()), results...))
		m.all(p.parts, results)
	case repeatPattern:
		m.repetition(p, v)
	case unorderedPattern:
		m.test(m.x.call(p.source.Span, "list?", subject()))
		m.search(p, v)
	}
}

// either joins the alternatives, so that each variable gets the union of its types in them.
func (m *matcher) either(p pattern, v *core.Var) {
	names, success := m.unbound(p), &core.Join{At: at(p.source.Span)}
	untried := chain{&success.Body}
	for _, alternative := range p.parts {
		next := &core.Join{At: at(alternative.source.Span)}
		one := m.aside(next)
		one.match(alternative, v)
		one.end(jump(success, one.valuesOf(names)...))
		*untried.hole, untried.hole = next, &next.Target
	}
	untried.end(jump(m.failure))
	for _, name := range names {
		success.Params = append(success.Params, m.declare(name))
	}
	*m.hole, m.hole = success, &success.Target
}
