// Package shape infers types from samples of JSON and XML, and loads data at
// those types, after Petricek, Guerra and Syme, "Types from Data" (2016).
//
// A Shape is the least common supertype of the values seen at one place in the
// samples. It has at most one member of each kind, so two records merge into
// one with optional fields, and never make a union. A Shape with several
// members is the paper's labelled top: it takes any input, and gives missing
// for what fits no member. Loading promises relativized safety: input whose
// shape is a subtype of the samples' always loads, and what loads has the Type.
package shape

import (
	"slices"
	"strconv"

	"github.com/tscheme/tscheme/internal/data/spelling"
	"github.com/tscheme/tscheme/vm/value"
)

// A Shape describes the values at one place. It does not change once inference has finished.
type Shape struct {
	optional bool // it was null or absent somewhere
	blank    bool // it was XML with no text somewhere
	boolean  bool
	number   scalar // none, integer, float or exact
	text     scalar // none, date or str
	element  *Shape // of a list
	record   *record

	stated bool // an override gave it, so text may spell its number or boolean, and the reverse
	raw    bool // an override asked for JSON as it is

	dates  spelling.Evidence
	format *spelling.DateFormat // how to read a date that has two readings, if that is known
}

type scalar uint8

const (
	none scalar = iota
	integer
	float
	exact // a decimal read without rounding, which only an override asks for
	date
	str
)

// A record has its fields in the order in which they were first seen.
type record struct {
	fields    []*field
	byKey     map[key]int
	count     int // of the objects or elements seen
	layout    *value.Shape
	sequenced *value.Shape // the layout for elements whose children come in another order

	// An XML element within one of its own name shares that one's record.
	name      key
	parent    *record
	recursive bool
}

// A key tells the fields of a record apart. For JSON it is only a name.
type key struct {
	name, space string
	role        value.Role
}

type field struct {
	key
	source   string // as it is first written, with any prefix
	shape    *Shape
	count    int  // of the objects or elements that have it
	lastSeen int  // the record's count when it last did
	repeated bool // an XML element had it twice
}

// MaxFields bounds the fields of a record.
const MaxFields = 10_000

// see notes that the current object or element has a field, and reports whether it had it before.
func (r *record) see(k key, source string) (f *field, again bool) {
	i, ok := r.byKey[k]
	if !ok {
		if r.byKey == nil {
			r.byKey = make(map[key]int)
		}
		i, r.fields = len(r.fields), append(r.fields, &field{key: k, source: source, shape: new(Shape)})
		r.byKey[k] = i
	}
	if f = r.fields[i]; f.lastSeen == r.count {
		return f, true
	}
	f.count, f.lastSeen = f.count+1, r.count
	return f, false
}

// members counts the kinds of value that s has.
func (s *Shape) members() (n int) {
	for _, has := range [...]bool{s.boolean, s.number != none, s.text != none, s.element != nil, s.record != nil} {
		if has {
			n++
		}
	}
	return n
}

// absent returns what stands for a null or for no value at all, if s allows that.
func (s *Shape) absent() (value.Value, bool) {
	switch n := s.members(); {
	case n == 1 && s.element != nil:
		return value.Null, true
	case s.raw && !s.optional:
		return value.Intern("null").Value(), true
	default:
		return value.Missing, s.optional || n > 1
	}
}

// datum returns the type of what is loaded at s, inside the definitions of the open records.
func (s *Shape) datum(open []*record) value.Value {
	var members []value.Value
	if s.raw {
		members = append(members, Named("JSExpr"))
	}
	if s.boolean {
		members = append(members, Named("Boolean"))
	}
	for _, kind := range [...]scalar{s.number, s.text} {
		if kind != none {
			names := [...]string{integer: "Integer", float: "Float", exact: "Exact-Rational", date: "Date", str: "String"}
			members = append(members, Named(names[kind]))
		}
	}
	if s.element != nil {
		members = append(members, Named("Listof", s.element.datum(open)))
	}
	if s.record != nil {
		members = append(members, s.record.datum(open))
	}
	switch {
	case len(members) > 1:
		return Named("U", append(members, Named("Missing"))...)
	case len(members) == 0 && s.optional:
		return Named("Missing")
	case len(members) == 0:
		return Named("Nothing")
	case s.optional && s.element == nil:
		return Named("Maybe", members[0])
	}
	return members[0]
}

func (r *record) datum(open []*record) value.Value {
	if i := slices.Index(open, r); i >= 0 {
		return variable(open, i)
	}
	if r.recursive {
		open = append(open, r)
	}
	var fields []value.Value
	for i, f := range r.layout.Written() {
		fields = append(fields, FieldOf(f.Label.Name, r.fields[i].shape.datum(open), false))
	}
	t := value.Cons(Named("Record"), value.List(fields...))
	if r.recursive {
		return Named("Rec", variable(open, len(open)-1), t)
	}
	return t
}

// variable names the type of an open record after its element. No built-in type has such a name.
func variable(open []*record, i int) value.Value {
	name := "<" + open[i].name.name + ">"
	if slices.ContainsFunc(open[:i], func(r *record) bool { return r.name.name == open[i].name.name }) {
		name += strconv.Itoa(i)
	}
	return Named(name)
}
