package sqlite

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tscheme/tscheme/stdlib/stream"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// A selection is a SELECT statement for the opening clauses of a query.
//
// In memory a query runs nested loops over tables in the order of their keys,
// and sorts stably. So the statement is ordered by the keys of the latest sort,
// then those of earlier sorts, then the key of each table. A value of the
// program is only ever a bound parameter.
type selection struct {
	sources []source
	joins   []string
	filters []string
	order   []string
	limit   string
	params  []value.Value
}

// A source is one use of a table in a selection.
type source struct {
	*table
	alias    string
	optional bool // it comes from a left join
}

func newSelection(t *table) *selection {
	s := new(selection)
	s.add(t, false)
	return s
}

func (s *selection) db() *connection { return s.sources[0].db }

func (s *selection) add(t *table, optional bool) source {
	added := source{t, "t" + strconv.Itoa(len(s.sources)), optional}
	s.sources = append(s.sources, added)
	for _, name := range t.key {
		s.order = append(s.order, added.alias+"."+name)
	}
	return added
}

func (s source) String() string { return quote(s.name) + " AS " + s.alias }

// marker is NULL only where a left join found no row.
func (s source) marker() string { return s.alias + "." + s.key[0] }

func (s source) column(i int) string {
	if s.present[i] == nil {
		return "NULL"
	}
	return s.alias + "." + quote(s.present[i].name)
}

// Prepare implements stream.Table.
func (t *table) Prepare(_ *vm.Machine, plan *stream.Plan, sources []stream.Source, params []value.Value) stream.Statement {
	s, whole, sorted := newSelection(t), true, false
	if t.key == nil {
		return s // a filter could change the order of a view's rows
	}
	for _, step := range plan.Steps {
		// A step is tried on a copy, so that one that fails leaves no parameters behind.
		next := *s
		tr := translator{&next, params}
		switch step.Kind {
		case stream.Filter, stream.Order:
			sorted = sorted || step.Kind == stream.Order
			if !(step.Kind == stream.Filter && tr.filter(step.Term) || step.Kind == stream.Order && tr.sort(step.Keys)) {
				whole = false
				continue
			}
		case stream.Limit:
			if whole && tr.limitTo(step.Term) {
				return &next
			}
			return s
		default:
			// The clauses after a sort run when the statement's rows are all past, too late to take a part of one.
			other, ok := sources[len(s.sources)].(*table)
			if !ok || sorted || other.db != t.db || other.key == nil || !tr.join(other, step) {
				return s
			}
		}
		s = &next
	}
	return s
}

func (t translator) filter(term stream.Term) bool {
	test, ok := t.condition(term)
	t.filters = append(t.filters, test)
	return ok
}

func (t translator) join(other *table, step stream.Step) (ok bool) {
	joined := t.add(other, step.Kind == stream.LeftJoin)
	clause, test := "JOIN ", "true"
	if joined.optional {
		clause = "LEFT JOIN "
	}
	if ok = true; step.Term != nil {
		test, ok = t.condition(step.Term)
	}
	t.joins = append(t.joins, clause+joined.String()+" ON "+test)
	return ok
}

func (t translator) sort(keys []stream.OrderKey) bool {
	var order []string
	for _, key := range keys {
		o, ok := t.operand(key.Term)
		if !ok || !t.ordered(o.kind) {
			return false
		}
		if order = append(order, o.collated()); key.Descending {
			order[len(order)-1] += " DESC"
		}
	}
	t.order = append(order, t.order...)
	return true
}

func (t translator) limitTo(count stream.Term) bool {
	p, ok := count.(stream.Param)
	if !ok || !t.values[p].IsFixnum() || t.values[p].Fixnum() < 0 {
		return false
	}
	t.limit = t.bind(t.values[p])
	return true
}

// Width implements stream.Statement.
func (s *selection) Width() int { return len(s.sources) }

// Open implements stream.Statement.
func (s *selection) Open(m *vm.Machine) stream.Cursor {
	return s.cursor(m, func(records []value.Value) value.Value { return value.List(records...) })
}

// SQL implements stream.Statement.
func (s *selection) SQL() string {
	var columns []string
	for _, source := range s.sources {
		if source.optional {
			columns = append(columns, source.marker())
		}
		for i := range source.columns {
			columns = append(columns, source.column(i))
		}
	}
	clauses := slices.Concat([]string{"SELECT", strings.Join(columns, ", "), "FROM", s.sources[0].String()}, s.joins)
	for _, clause := range [][2]string{
		{"WHERE", strings.Join(s.filters, " AND ")}, {"ORDER BY", strings.Join(s.order, ", ")}, {"LIMIT", s.limit},
	} {
		if clause[1] != "" {
			clauses = append(clauses, clause[:]...)
		}
	}
	return strings.Join(clauses, " ")
}
