package expander

// A content type is a struct that extends Xml, with a field for each element of
// its model. The model is a regular expression over names, kept as its position
// automaton (Glushkov): each place where an element is declared is a state.

import (
	"maps"
	"slices"
	"strings"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/vm/value"
)

type contentModel struct {
	fields []*contentField
	states []contentState // the first is the start
}

// A contentField is all the declarations of one element.
type contentField struct {
	label, typ *Syntax
	occurrences
}

type occurrences struct {
	least, most int // of which 2 stands for any more
}

type contentState struct {
	label string
	next  []int
	final bool
}

// A particle is what the automaton needs to know of one part of a model.
type particle struct {
	first, last []int
	mayBeEmpty  bool
	counts      map[string]occurrences
}

const contentUsage = "a model is [Name : Type], or seq, choice, opt or many of models"

func (m *contentModel) field(label string) *contentField {
	if i := slices.IndexFunc(m.fields, func(f *contentField) bool { return f.label.Name() == label }); i >= 0 {
		return m.fields[i]
	}
	return nil
}

func (m *contentModel) link(from, to []int) {
	for _, i := range from {
		m.states[i].next = append(m.states[i].next, to...)
	}
}

func (x *Expander) declareElement(m *contentModel, label, typ *Syntax) particle {
	x.xmlName(label)
	if f := m.field(label.Name()); f == nil {
		m.fields = append(m.fields, &contentField{label: label, typ: typ})
	} else if !value.Equal(f.typ.Value(), typ.Value()) {
		x.fail(syntaxError(codeDuplicate, typ, "%s has two types in one model", label.Name()).WithRelated(f.typ.Span, "the other is here"))
	}
	m.states = append(m.states, contentState{label: label.Name()})
	here := []int{len(m.states) - 1}
	return particle{first: here, last: here, counts: map[string]occurrences{label.Name(): {1, 1}}}
}

func (x *Expander) particle(m *contentModel, s *Syntax) particle {
	x.descend(s)
	items, operator := s.Items(), clauseName(s)
	switch {
	case len(items) == 3 && items[1].Name() == ":":
		return x.declareElement(m, items[0], items[2])
	case operator == "choice" && len(items) > 1:
		whole := x.particle(m, items[1])
		for _, item := range items[2:] {
			p := x.particle(m, item)
			whole = particle{slices.Concat(whole.first, p.first), slices.Concat(whole.last, p.last), whole.mayBeEmpty || p.mayBeEmpty,
				combine(whole.counts, p.counts, func(a, b occurrences) occurrences { return occurrences{min(a.least, b.least), max(a.most, b.most)} })}
		}
		return whole
	case operator != "seq" && operator != "opt" && operator != "many":
		x.fail(syntaxError(codeBadSyntax, s, "%s is not a content model", show(s)).WithHint(contentUsage))
	}
	whole := particle{mayBeEmpty: true}
	for _, item := range items[1:] {
		p := x.particle(m, item)
		if m.link(whole.last, p.first); whole.mayBeEmpty {
			whole.first = slices.Concat(whole.first, p.first)
		}
		if !p.mayBeEmpty {
			whole.last, whole.mayBeEmpty = nil, false
		}
		whole.last = slices.Concat(whole.last, p.last)
		whole.counts = combine(whole.counts, p.counts, func(a, b occurrences) occurrences { return occurrences{a.least + b.least, a.most + b.most} })
	}
	if operator != "seq" {
		whole.mayBeEmpty = true
		for label, n := range whole.counts {
			if n.least = 0; operator == "many" {
				n.most = 2
			}
			whole.counts[label] = n
		}
	}
	if operator == "many" {
		m.link(whole.last, whole.first)
	}
	return whole
}

func combine(a, b map[string]occurrences, f func(a, b occurrences) occurrences) map[string]occurrences {
	both := make(map[string]occurrences)
	for _, label := range slices.AppendSeq(slices.Collect(maps.Keys(a)), maps.Keys(b)) {
		both[label] = f(a[label], b[label])
	}
	return both
}

// defineContentType is (define-xml-type Name #:content model).
func (x *Expander) defineContentType(b *body, s *Syntax) {
	parts := x.parts(s, 3, 3)
	name, m := x.name(s, parts[0]), &contentModel{states: make([]contentState, 1)}
	whole := x.particle(m, parts[2])
	m.link([]int{0}, whole.first)
	m.states[0].final = whole.mayBeEmpty
	for _, i := range whole.last {
		m.states[i].final = true
	}
	var fields []*Syntax
	for _, f := range m.fields {
		typ := f.typ
		if f.occurrences = whole.counts[f.label.Name()]; f.most > 1 {
			typ = syntax.List(typ, x.builtinID(typ.Span, "Listof"), typ)
		} else if f.least == 0 {
			typ = syntax.List(typ, x.builtinID(typ.Span, "Maybe"), typ)
		}
		if fields = append(fields, f.label); x.typed() {
			fields[len(fields)-1] = syntax.List(f.label, f.label, x.builtinID(f.label.Span, ":"), typ)
		}
	}
	option := func(word string) *Syntax { return syntax.Atom(nil, s.Span, value.InternKeyword(word).Value()) }
	constructor := syntax.Atom(name, s.Span, value.Uninterned("xml").Value()) // only a literal may make one
	x.scan(b, syntax.List(s, x.builtinID(s.Span, "struct"), name, x.builtinID(s.Span, "Xml"), syntax.List(s, fields...),
		option("transparent"), option("constructor-name"), constructor))
	x.contents[x.structOf(name)] = m
}

// A validator follows the children of a literal through a model. A splice may
// stand for any number of elements, so it keeps a set of states for each outcome.
type validator struct {
	*contentModel
	outcomes [][]int
}

func (m *contentModel) step(states []int, label string) (next []int) {
	for _, i := range states {
		for _, j := range m.states[i].next {
			if m.states[j].label == label {
				next = append(next, j)
			}
		}
	}
	slices.Sort(next)
	return slices.Compact(next)
}

// accept moves on by one element, or by any number. If they may not fit, it returns the states that refuse.
func (v *validator) accept(label string, repeated bool) (refusing []int) {
	for i := 0; i < len(v.outcomes); i++ {
		switch next := v.step(v.outcomes[i], label); {
		case next == nil:
			return v.outcomes[i]
		case !repeated:
			v.outcomes[i] = next
		case !slices.ContainsFunc(v.outcomes, func(known []int) bool { return slices.Equal(known, next) }):
			v.outcomes = append(v.outcomes, next)
		}
	}
	return nil
}

// unfinished returns the states of an outcome in which the content cannot end, or nil.
func (v *validator) unfinished() []int {
	for _, states := range v.outcomes {
		if !slices.ContainsFunc(states, func(i int) bool { return v.states[i].final }) {
			return states
		}
	}
	return nil
}

// expected says what may come after the states.
func (m *contentModel) expected(states []int) string {
	var labels []string
	for _, f := range m.fields {
		if m.step(states, f.label.Name()) != nil {
			labels = append(labels, f.label.Name())
		}
	}
	if labels == nil {
		return "nothing more"
	}
	return strings.Join(labels, " or ")
}

// contentType returns the struct and the model of the content type that id names, or nil.
func (x *Expander) contentType(id *Syntax) (*core.DefineStruct, *contentModel) {
	if !id.IsIdentifier() {
		return nil, nil
	}
	def := x.structOf(id)
	return def, x.contents[def]
}
