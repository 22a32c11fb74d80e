package sqlite

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tscheme/tscheme/stdlib/stream"
	"github.com/tscheme/tscheme/vm/value"
)

// A translator turns the terms of a query into SQL, where that means just the same.
//
// It compares only values of one kind, since SQL converts where Scheme does not;
// it names the collation, since a column may have its own; and it does no
// arithmetic, since SQL has neither bignums nor NaN. A condition is NULL only
// where Scheme would have failed, by comparing a missing value with <.
type translator struct {
	*selection
	values []value.Value // of the query's parameters
}

// An operand is an expression that gives a value of a kind, or NULL.
type operand struct {
	sql  string
	kind kind
}

func (o operand) collated() string {
	if o.kind == text {
		return o.sql + " COLLATE BINARY"
	}
	return o.sql
}

func (k kind) numeric() bool { return k == integer || k == float }

// ordered reports whether the database orders values of a kind as Scheme does.
func (t translator) ordered(k kind) bool { return k.numeric() || k == text && t.sources[0].utf8 }

func (t translator) bind(v value.Value) string {
	t.params = append(t.params, v)
	return "?" + strconv.Itoa(len(t.params))
}

func (t translator) operand(term stream.Term) (o operand, ok bool) {
	switch term := term.(type) {
	case stream.Column:
		return t.column(term)
	case stream.Param:
		if o.kind = kindOfValue(t.values[term]); o.kind != dynamic && o.kind != date {
			o.sql = t.bind(t.values[term])
			return o, true
		}
	case stream.Call:
		if x, y, ok := t.operands(term); ok && term.Name == "or-else" && x.kind == y.kind {
			return operand{"coalesce(" + x.sql + ", " + y.sql + ")", x.kind}, true
		}
	}
	return o, false
}

func (t translator) operands(call stream.Call) (x, y operand, ok bool) {
	if len(call.Args) != 2 {
		return x, y, false
	}
	x, first := t.operand(call.Args[0])
	y, second := t.operand(call.Args[1])
	return x, y, first && second
}

func (t translator) column(term stream.Column) (operand, bool) {
	if term.Source >= len(t.sources) {
		return operand{}, false
	}
	s := t.sources[term.Source]
	i := slices.IndexFunc(s.columns, func(c column) bool { return c.label == term.Label })
	// The affinity of a column that is declared otherwise would convert what it is compared with.
	if i < 0 || s.present[i] != nil && s.present[i].kind != s.columns[i].kind {
		return operand{}, false
	}
	return operand{s.column(i), s.columns[i].kind}, true
}

// condition translates a term that is used as a test.
func (t translator) condition(term stream.Term) (sql string, ok bool) {
	call, isCall := term.(stream.Call)
	if !isCall || call.Name == "or-else" {
		o, ok := t.operand(term)
		return o.sql + " IS NOT 0", ok && o.kind == boolean // missing counts as true
	}
	switch name := strings.TrimSuffix(call.Name, "@r7rs"); {
	case len(call.Args) == 1:
		return t.test(name, call.Args[0])
	case name == "and" || name == "or":
		x, first := t.condition(call.Args[0])
		y, second := t.condition(call.Args[1])
		return "(" + x + " " + strings.ToUpper(name) + " " + y + ")", first && second
	default:
		x, y, ok := t.operands(call)
		sql, same := t.relation(name, x, y)
		return sql, ok && same
	}
}

func (t translator) test(name string, arg stream.Term) (sql string, ok bool) {
	if row, isRow := arg.(stream.Row); isRow && name == "missing?" && row.Source < len(t.sources) {
		return t.sources[row.Source].marker() + " IS NULL", true
	}
	if name == "not" {
		sql, ok = t.condition(arg)
		return "NOT (" + sql + ")", ok
	}
	o, ok := t.operand(arg)
	switch name {
	case "missing?":
		return o.sql + " IS NULL", ok
	case "zero?":
		return o.sql + " = 0", ok && o.kind.numeric()
	case "positive?":
		return o.sql + " > 0", ok && o.kind.numeric()
	case "negative?":
		return o.sql + " < 0", ok && o.kind.numeric()
	}
	return "", false
}

func (t translator) relation(name string, x, y operand) (sql string, ok bool) {
	texts := x.kind == text && y.kind == text
	switch name {
	case "equal?", "eqv?", "eq?":
		// Flonums are left out, since equal? tells 0.0 from -0.0.
		comparable := x.kind == integer || x.kind == boolean || name == "equal?" && (x.kind == text || x.kind == blob)
		return x.sql + " IS " + y.collated(), comparable && x.kind == y.kind
	case "=", "<", "<=", ">", ">=":
		return x.sql + " " + name + " " + y.sql, x.kind.numeric() && y.kind.numeric()
	case "string=?", "string<?", "string<=?", "string>?", "string>=?":
		return x.sql + " " + name[len("string"):len(name)-1] + " " + y.collated(), texts && (name == "string=?" || t.ordered(text))
	case "string-prefix?":
		return "instr(" + x.sql + ", " + y.sql + ") = 1", texts
	case "string-contains?":
		return "instr(" + x.sql + ", " + y.sql + ") > 0", texts
	}
	return "", false
}
