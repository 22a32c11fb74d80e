package expander

// The patterns that need a loop: ellipses, and lists in no order.

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/vm/value"
)

// repetition matches a list that starts with repeats of one pattern.
func (m *matcher) repetition(p pattern, v *core.Var) {
	span, rest := p.source.Span, p.parts[1]
	var after []pattern
	for ; rest.pair; rest = rest.parts[1] {
		after = append(after, rest.parts[0])
	}
	if !rest.empty {
		m.search(p, v)
		return
	}
	m.test(m.x.call(span, "list?", ref(span, v)))
	tail := v
	for range p.least + len(after) { // unlike a comparison of lengths, these tests narrow exactly
		m.test(m.x.call(span, "pair?", ref(span, tail)))
		tail = m.hold("rest", m.x.call(span, "cdr", ref(span, tail)))
	}
	if len(after) == 0 {
		m.each(p.parts[0], v)
		return
	}
	front, back := temporary(span, "front"), temporary(span, "back")
	m.let(definition(span, m.x.call(span, "split-at-right", ref(span, v), constant(span, value.Int(len(after)))), front, back))
	m.each(p.parts[0], front)
	for i, item := range after {
		m.matchValue(item, m.x.call(span, "list-ref", read(back), constant(span, value.Int(i))))
	}
}

// each matches every item of a list, and binds each variable of p to the list of its values.
func (m *matcher) each(p pattern, list *core.Var) {
	span, names := p.source.Span, variablesOf(p)
	switch {
	case p.kind == wildcardPattern:
	case p.kind == variablePattern:
		m.bind(p.name, ref(span, list))
	case !slices.ContainsFunc(names, func(name binder) bool { return !p.reaches(name) }):
		// Testing apart from selecting lets andmap narrow the list itself.
		m.test(m.x.call(span, "andmap", m.itemProcedure(p, func(*matcher) core.Expr { return constant(span, value.True) }), ref(span, list)))
		for _, name := range names {
			m.bind(name, m.selectEach(p, name, ref(span, list)))
		}
	default:
		collect := m.itemProcedure(p, func(item *matcher) core.Expr { return item.row(names) })
		rows := m.hold("rows", m.x.call(span, "%match-each", collect, ref(span, list)))
		m.test(read(rows))
		for i, name := range names {
			row := temporary(span, "row")
			m.bind(name, m.x.call(span, "map", procedure(span, m.column(read(row), i), row), read(rows)))
		}
	}
}

// itemProcedure gives #f for a value that does not fit p, and otherwise what fitted makes.
func (m *matcher) itemProcedure(p pattern, fitted func(*matcher) core.Expr) core.Expr {
	span := p.source.Span
	item, failure := temporary(span, "item"), &core.Join{At: at(span), Target: constant(span, value.False)}
	inside := m.aside(failure)
	inside.repeated = true
	inside.bound = nil // a name under an ellipsis is compared with one outside it as a whole list
	inside.match(p, item)
	inside.end(fitted(inside))
	return procedure(span, failure, item)
}

// reaches reports whether name can be selected from a value that is known to fit p, with no further tests.
func (p pattern) reaches(name binder) bool {
	return p.partThatReaches(name) >= 0 || p.kind == variablePattern && p.name.id.Key() == name.id.Key()
}

func (p pattern) partThatReaches(name binder) int {
	parts := p.parts
	switch {
	case p.kind == repeatPattern && parts[1].empty:
		parts = parts[:1]
	case p.kind != andPattern && p.kind != shapePattern:
		return -1
	}
	return slices.IndexFunc(parts, func(part pattern) bool { return part.reaches(name) })
}

// selectPart gives the value of name, which p reaches, from the value of e.
func (m *matcher) selectPart(p pattern, name binder, e core.Expr) core.Expr {
	for p.kind != variablePattern {
		i, whole := p.partThatReaches(name), e
		switch p.kind {
		case repeatPattern:
			return m.selectEach(p.parts[0], name, whole)
		case shapePattern:
			e = p.selectors[i](m, func() core.Expr { return whole })
		}
		p = p.parts[i]
	}
	return e
}

func (m *matcher) selectEach(p pattern, name binder, list core.Expr) core.Expr {
	span := p.source.Span
	item := temporary(span, "item")
	part := m.selectPart(p, name, read(item))
	if _, whole := part.(*core.Ref); whole {
		return list
	}
	return m.x.call(span, "map", procedure(span, part, item), list)
}

// A row carries the values of names out of a procedure or a loop, which no Jump can leave. It is never #f.
func (m *matcher) row(names []binder) core.Expr {
	row := constant(m.form.Span, value.Null)
	for _, e := range slices.Backward(m.valuesOf(names)) {
		row = m.x.call(m.form.Span, "cons", e, row)
	}
	return row
}

func (m *matcher) column(row core.Expr, i int) core.Expr {
	for range i {
		row = m.x.call(row.Pos(), "cdr", row)
	}
	return m.x.call(row.Pos(), "car", row)
}

// search backtracks over the ways to divide a list between the two parts of p. For a repetition
// it leaves ever more items to the rest; for an unordered list it takes out each item in turn.
func (m *matcher) search(p pattern, v *core.Var) {
	span, names := p.source.Span, m.unbound(p)
	call := func(name string, args ...core.Expr) core.Expr { return m.x.call(span, name, args...) }
	integer := func(n int) core.Expr { return constant(span, value.Int(n)) }
	size, tried := m.hold("size", call("%count-pairs", ref(span, v))), temporary(span, "tried")
	loop := &core.Loop{At: at(span), Form: formName(m.form), Name: temporary(span, "search")}
	loop.Params = []*core.LoopParam{{Var: tried, Init: integer(0)}}
	retry := &core.Join{At: at(span), Target: apply(span, read(loop.Name), call("+", read(tried), integer(1)))}

	way := m.aside(retry)
	more := call("<", read(tried), read(size))
	if p.kind == repeatPattern {
		more = call("<=", read(tried), call("-", read(size), integer(p.least)))
		repeats := way.hold("repeats", call("-", read(size), read(tried)))
		way.matchValue(p.parts[1], call("%drop-pairs", ref(span, v), read(repeats))) // first, since it copies nothing
		way.each(p.parts[0], way.hold("front", call("%take-pairs", ref(span, v), read(repeats))))
	} else {
		way.matchValue(p.parts[0], call("list-ref", ref(span, v), read(tried)))
		way.matchValue(p.parts[1], call("%without-item", ref(span, v), read(tried)))
	}
	loop.Body = branch(span, more, retry, constant(span, value.False))
	way.end(way.row(names))

	row := m.hold("row", loop)
	m.test(read(row))
	for i, name := range names {
		m.bind(name, m.column(read(row), i))
	}
}
