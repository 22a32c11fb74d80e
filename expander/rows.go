package expander

// The syntax of extensible records and variants, and of the dot. All of it
// becomes calls of built-ins with quoted labels, which the checker knows by name.

import (
	"slices"
	"strings"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/vm/value"
)

const inRecords = "tscheme/base tscheme/record"

var rowForms = []formDecl{
	{Name: "record", In: inRecords, Usage: "(record [label value] ... #:extend record), the last two being optional", Doc: "Makes a record, or adds fields to one that lacks them.", expr: (*Expander).record},
	{Name: "variant-case", In: inRecords, Usage: "(variant-case variant [(label name) body ...] ... [else name body ...])", Doc: "Runs the clause for a variant's label, with name bound to its value.", expr: (*Expander).variantCase},
	{Name: "dot", In: inRecords + " tscheme/data", Usage: "(dot expression label ...)", Doc: "Selects members of a record, a struct or a collection; also written x.label.", expr: (*Expander).dot},
	{Name: "dot*", In: inRecords + " tscheme/data", Usage: "(dot* expression label ...)", Doc: "Selects every member with a label, at any depth; also written x..label.", expr: (*Expander).dotStar},
}

func label(id *Syntax) core.Expr { return constant(id.Span, id.Datum) }

// label returns part, a piece of the form s that must be a label unlike those seen so far.
func (x *Expander) label(s, part *Syntax, seen []*Syntax) *Syntax {
	if !part.IsIdentifier() {
		x.malformed(s, part, "a label here")
	}
	if i := slices.IndexFunc(seen, func(l *Syntax) bool { return l.Symbol() == part.Symbol() }); i >= 0 {
		x.fail(syntaxError(codeDuplicate, part, "%s has the label %s twice", formName(s), part.Name()).
			WithRelated(seen[i].Span, "the first is here"))
	}
	return part
}

func (x *Expander) record(s *Syntax) core.Expr {
	fields, options := beforeOptions(x.parts(s, 0, many))
	var labels []*Syntax
	var values []core.Expr
	for _, field := range fields {
		items := x.list(s, field, 2, 2, "a label and its value in brackets")
		labels, values = append(labels, x.label(s, items[0], labels)), append(values, x.expr(items[1]))
		nameProcedure(values[len(values)-1], items[0].Name())
	}
	if len(options) == 0 {
		return x.call(s.Span, "%record", append([]core.Expr{constant(s.Span, syntax.List(s, labels...).Value())}, values...)...)
	}
	result := x.expr(x.option(s, options, "extend"))
	for i, id := range labels {
		result = x.call(s.Span, "record-extend", result, label(id), values[i])
	}
	return result
}

func (x *Expander) variantCase(s *Syntax) core.Expr {
	parts := x.parts(s, 1, many)
	subject := temporary(parts[0].Span, "variant")
	let := let1(s.Span, subject, x.expr(parts[0]), nil)
	hole, clauses := &let.Body, parts[1:]
	arm := func(pattern, name *Syntax, e core.Expr, forms []*Syntax) core.Expr {
		sc := x.newScope()
		v := sc.bind(x.binder(s, name))
		return &core.MatchClause{At: at(pattern.Span), Body: let1(pattern.Span, v, e, sc.body(s, forms))}
	}
	var labels []*Syntax
	for i, clause := range clauses {
		items := x.list(s, clause, 2, many, "a label and a name in brackets, and then a body,")
		if x.isElse(s, clauses, i) {
			if len(items) < 3 {
				x.malformed(s, clause, "a name for the other variants after else, and then a body")
			}
			*hole = arm(items[0], items[1], ref(items[1].Span, subject), items[2:])
			return let
		}
		pattern := x.list(s, items[0], 2, 2, "a label and a name in brackets")
		labels = append(labels, x.label(s, pattern[0], labels))
		place := items[0].Span
		test := branch(clause.Span, x.call(place, "variant-is?", ref(subject.Span, subject), label(pattern[0])),
			arm(items[0], pattern[1], x.call(place, "%variant-value", ref(subject.Span, subject)), items[1:]), nil)
		*hole, hole = test, &test.Else
	}
	*hole = &core.NoMatch{At: at(s.Span), Form: "variant-case", Subjects: []*core.Var{subject}, Body: x.call(s.Span, "%no-variant", ref(subject.Span, subject))}
	return let
}

func (x *Expander) dot(s *Syntax) core.Expr     { return x.selection(s, "%dot") }
func (x *Expander) dotStar(s *Syntax) core.Expr { return x.selection(s, "%dot*") }

func (x *Expander) selection(s *Syntax, selector string) core.Expr {
	parts := x.parts(s, 2, many)
	result := x.expr(parts[0])
	for _, id := range parts[1:] {
		result = x.call(s.Span, selector, result, label(x.label(s, id, nil)))
	}
	return result
}

// dotted expands an unbound identifier such as x.a..b, where the form dot is in
// scope. The receiver is its longest part that is bound. For any other identifier it returns nil.
func (x *Expander) dotted(id *Syntax) core.Expr {
	name := id.Name()
	end := strings.IndexByte(name, '.')
	if end <= 0 || x.lookupAmong(syntax.Identifier(id, "dot"), func(b *binding) bool { return b.form != nil }) == nil {
		return nil
	}
	for i := end + 1; i < len(name); i++ {
		if name[i] == '.' && x.lookup(piece(id, 0, i)) != nil {
			end = i
		}
	}
	result := x.expr(piece(id, 0, end))
	for end < len(name) {
		start, selector := end+1, "%dot"
		if strings.HasPrefix(name[start:], ".") {
			start, selector = start+1, "%dot*"
		}
		step, _, _ := strings.Cut(name[start:], ".")
		if end = start + len(step); step == "" {
			// An editor asks what could follow the dot, so the receiver is kept.
			x.complain(syntaxError(codeBadSyntax, id, "%s needs a label after each dot", name))
			return sequence(id.Span, result, &core.Bad{At: at(id.Span)})
		}
		result = x.call(piece(id, 0, end).Span, selector, result, label(piece(id, start, end)))
	}
	return result
}

// piece is the identifier that bytes from to to of id spell, at their own place if id stands as it is spelt.
func piece(id *Syntax, from, to int) *Syntax {
	span := id.Span
	if span.Text() == id.Name() {
		span.Start, span.End = span.Start+int32(from), span.Start+int32(to)
	}
	return syntax.Atom(id, span, value.Intern(id.Name()[from:to]).Value())
}
