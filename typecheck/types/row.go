package types

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tscheme/tscheme/vm/value"
)

// Records and variants are both made from rows (Gaster and Jones, A Polymorphic
// Type System for Extensible Records and Variants). A row variable carries the
// labels that it lacks, which are those written beside it, and may only be
// instantiated to a row that lacks them. In a Subst, a row is given as its Record.

// A Record holds the records that have the fields of its Row.
type Record struct {
	node
	Row
}

// A Variant holds the variants that are one of the cases of its Row.
type Variant struct {
	node
	Row
}

// A Row gives types to labels.
type Row struct {
	Fields []Labelled // in order of name, and then those with a variable label
	// Rest is nil if there are no other labels, Any if there may be any, or a row variable or Mapped.
	Rest Type
}

// A Labelled is a field of a record or a case of a variant.
type Labelled struct {
	Label Type // the type of one symbol, or a label variable
	Type  Type // in an open row, nil says that the label is absent
}

// A Mapped is the rest of a row: (To Arg Row), which is Row with each T replaced by
// (-> T Arg); or (From Arg Row), with each replaced by (-> Arg T).
type Mapped struct {
	node
	From bool
	Arg  Type
	Row  Type // a row variable or a Mapped
}

// A Sort is the kind of thing that a variable stands for.
type Sort uint8

const (
	Undecided Sort = iota // nothing has used it yet; it counts as a type
	TypeSort
	RowSort
	LabelSort
)

func (s Sort) String() string { return [...]string{"a type", "a type", "a row", "a label"}[s] }

// rowFacts is what is known of a row or label variable. It grows while the
// variable's scope is read, and not after a Poly or a definition has bound it.
type rowFacts struct {
	lacks  []Type // labels that a row lacks, or that a label differs from
	exact  bool   // To or From maps it, so it cannot stand for an open row
	sealed bool
}

// Lacks returns the labels that the row variable v lacks. Do not change the slice.
func (v *Var) Lacks() []Type { return v.lacks }

// Seal ends the scope in which uses of vars may imply what they lack.
func Seal(vars []*Var) {
	for _, v := range vars {
		v.sealed = true
	}
}

// Label returns the type whose one value is the symbol with this name.
func (u *Universe) Label(name string) Type { return u.TypeOf(value.Intern(name).Value()) }

// LabelName returns the name of the one symbol of t.
func LabelName(t Type) (string, bool) {
	b, ok := t.(*Basic)
	if !ok || b.kinds != 0 || len(b.ints) > 0 || len(b.exceptions) != 1 || b.exceptions[0].kind != kindSymbol {
		return "", false
	}
	return b.exceptions[0].key, true
}

// AsLabel returns the label that every value of t is, or nil if they may differ.
func (u *Universe) AsLabel(t Type) Type {
	t = u.Unfold(t)
	if v, ok := t.(*Var); ok && v.Sort == LabelSort {
		return t
	}
	if both, ok := t.(*Intersection); ok {
		return cmp.Or(mapped(both.Members, u.AsLabel)...)
	}
	_, ok := LabelName(t)
	return pick(ok, t, nil)
}

func byLabel(a, b Labelled) int {
	x, namedA := LabelName(a.Label)
	y, namedB := LabelName(b.Label)
	switch {
	case namedA && namedB:
		return strings.Compare(x, y)
	case namedA != namedB:
		return pick(namedA, -1, 1)
	}
	return byID(a.Label, b.Label)
}

// Find returns what r says of label, if it mentions it: its type, or nil if it is absent.
func (r Row) Find(label Type) (Type, bool) {
	if i, ok := slices.BinarySearchFunc(r.Fields, Labelled{Label: label}, byLabel); ok {
		return r.Fields[i].Type, true
	}
	return nil, false
}

// With returns r with this type for label, or with label absent if t is nil.
func (r Row) With(label, t Type) Row {
	i, found := slices.BinarySearchFunc(r.Fields, Labelled{Label: label}, byLabel)
	return Row{slices.Concat(r.Fields[:i], []Labelled{{label, t}}, r.Fields[i+pick(found, 1, 0):]), r.Rest}
}

// present returns the fields of r that are not absent.
func (r Row) present() []Labelled {
	return slices.DeleteFunc(slices.Clone(r.Fields), func(f Labelled) bool { return f.Type == nil })
}

// Names lists the labels that r has, other than variables.
func (r Row) Names() []string {
	var names []string
	for _, f := range r.Fields {
		if name, ok := LabelName(f.Label); ok && f.Type != nil {
			names = append(names, name)
		}
	}
	return names
}

// RowVar returns the variable in which r ends, or nil.
func (r Row) RowVar() *Var {
	rest := r.Rest
	for m, ok := rest.(*Mapped); ok; m, ok = rest.(*Mapped) {
		rest = m.Row
	}
	v, _ := rest.(*Var)
	return v
}

// concrete reports whether r has no variable for a label or for its rest.
func (r Row) concrete() bool {
	return r.RowVar() == nil && (len(r.Fields) == 0 || !isA[*Var](r.Fields[len(r.Fields)-1].Label))
}

// canonicalRow splices in a rest that has become a Record, and sorts the fields.
// What is not a label or a row, as a guess may be, leaves the row open.
func (u *Universe) canonicalRow(r Row) Row {
	fields, rest := slices.Clone(r.Fields), r.Rest
	if rest != nil {
		switch x := u.Unfold(rest).(type) {
		case *Record:
			fields, rest = append(fields, x.Fields...), x.Rest
		case *Var, *Mapped:
		default:
			rest = pick(x == u.Nothing, nil, u.Any)
		}
	}
	for i, f := range fields {
		if !isA[*Var](f.Label) {
			fields[i].Label = u.AsLabel(f.Label)
		}
		rest = pick(fields[i].Label == nil, u.Any, rest)
	}
	fields = slices.DeleteFunc(fields, func(f Labelled) bool { return f.Label == nil || f.Type == nil && rest != u.Any })
	slices.SortStableFunc(fields, byLabel)
	return Row{slices.CompactFunc(fields, func(a, b Labelled) bool { return a.Label == b.Label }), rest}
}

func (k key) row(r Row) key {
	for _, f := range r.Fields {
		k = k.types(f.Label, f.Type)
	}
	return k.types(r.Rest)
}

// Record makes the type of the records with the fields of r.
func (u *Universe) Record(r Row) Type {
	r = u.canonicalRow(r)
	return u.intern(newKey('R').row(r), func() Type { return &Record{Row: r} })
}

// Variant makes the type of the variants with one of the cases of r.
func (u *Universe) Variant(r Row) Type {
	r = u.canonicalRow(r)
	for i, f := range r.Fields {
		r.Fields[i].Type = pick(f.Type == u.Nothing, nil, f.Type)
	}
	if r = u.canonicalRow(r); len(r.Fields) == 0 && r.Rest == nil {
		return u.Nothing
	}
	return u.intern(newKey('V').row(r), func() Type { return &Variant{Row: r} })
}

// AnyRecord returns the type of all records.
func (u *Universe) AnyRecord() Type { return u.Record(Row{Rest: u.Any}) }

// AnyVariant returns the type of all variants.
func (u *Universe) AnyVariant() Type { return u.Variant(Row{Rest: u.Any}) }

// MapRow makes (To arg row), or if from is set (From arg row), to be the Rest of a Row.
func (u *Universe) MapRow(from bool, arg, row Type) Type {
	r := u.canonicalRow(Row{Rest: row})
	for i, f := range r.Fields {
		if f.Type != nil {
			r.Fields[i].Type = u.Func(&Arrow{Params: []Type{pick(from, arg, f.Type)}, Result: Returns(pick(from, f.Type, arg))})
		}
	}
	if v := r.RowVar(); v != nil {
		v.exact = v.exact || !v.sealed
		inner := r.Rest
		r.Rest = u.intern(newKey('M').flag(from).types(arg, inner), func() Type { return &Mapped{From: from, Arg: arg, Row: inner} })
	}
	return u.Record(r)
}

func (r Row) eachPart(visit func(Type, Variance)) {
	for _, f := range r.Fields {
		if visit(f.Label, Invariant); f.Type != nil {
			visit(f.Type, Covariant)
		}
	}
	if r.Rest != nil {
		visit(r.Rest, pick(isA[*Mapped](r.Rest), Covariant, Invariant))
	}
}

func (r Row) mapParts(f func(Type, Variance) Type) Row {
	r.Fields = mapped(r.Fields, func(field Labelled) Labelled {
		if field.Label = f(field.Label, Invariant); field.Type != nil {
			field.Type = f(field.Type, Covariant)
		}
		return field
	})
	if r.Rest != nil {
		r.Rest = f(r.Rest, Covariant)
	}
	return r
}

func (r Row) mapTypes(f func(Type) Type) Row {
	for _, field := range r.present() {
		r = r.With(field.Label, f(field.Type))
	}
	return r
}

// differ reports whether two labels are known to be different.
func differ(a, b Type) bool {
	x, varA := a.(*Var)
	y, varB := b.(*Var)
	return a != b && (!varA && !varB || varA && slices.Contains(x.lacks, b) || varB && slices.Contains(y.lacks, a))
}

// Lacks reports whether r is known not to have label.
func (u *Universe) Lacks(r Row, label Type) bool { return u.lacks(r, label, false) }

// AssumeLacks is Lacks, but it constrains the variables that are not yet sealed in order to make it so.
func (u *Universe) AssumeLacks(r Row, label Type) bool { return u.lacks(r, label, true) }

func (u *Universe) lacks(r Row, label Type, assume bool) bool {
	if t, ok := r.Find(label); ok {
		return t == nil
	}
	learn := func(t, lacked Type) bool {
		v, ok := t.(*Var)
		if ok = ok && assume && !v.sealed; ok {
			v.lacks = append(v.lacks, lacked)
		}
		return ok
	}
	apart := func(f Labelled) bool {
		return f.Type == nil || differ(f.Label, label) || learn(f.Label, label) || learn(label, f.Label)
	}
	if (isA[*Var](label) || !r.concrete()) && !all(r.Fields, apart) {
		return false
	}
	if v := r.RowVar(); v != nil {
		return slices.Contains(v.lacks, label) || learn(v, label)
	}
	return r.Rest == nil
}

// Inadmissible says why s gives one of vars something of the wrong sort, or a
// row or label that breaks its constraints; or gives "". If assume is set, it
// passes those constraints on to variables that are not yet sealed.
func (u *Universe) Inadmissible(vars []*Var, s Subst, assume bool) string {
	for _, v := range vars {
		if v.Sort != RowSort && v.Sort != LabelSort || HasError(s[v]) {
			continue
		}
		given := u.Unfold(s[v])
		var row Row
		if record, ok := given.(*Record); ok && v.Sort == RowSort {
			row = record.Row
		} else if other, ok := given.(*Var); ok && v.Sort == RowSort && other.Sort != TypeSort && other.Sort != LabelSort {
			row.Rest = other
		} else if v.Sort == LabelSort && u.AsLabel(given) != nil {
			row.Fields = []Labelled{{u.AsLabel(given), u.Any}}
		} else {
			return v.Name + " stands for " + v.Sort.String() + ", and " + s[v].String() + " is not one"
		}
		if tail := row.RowVar(); v.exact && tail != nil && assume && !tail.sealed {
			tail.exact = true
		} else if v.exact && (row.Rest == u.Any || tail != nil && !tail.exact) {
			return "To and From need a row whose labels are all known, but " + given.String() + " may have others"
		}
		for _, lacked := range v.lacks {
			if label := u.AsLabel(u.Substitute(lacked, s)); label != nil && !u.lacks(row, label, assume) {
				if t, _ := row.Find(label); t != nil {
					return "the label " + LabelText(label) + " is there already"
				}
				return "the label " + LabelText(label) + " may be there already"
			}
		}
	}
	return ""
}
