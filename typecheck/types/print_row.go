package types

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tscheme/tscheme/internal/diag"
)

func (t *Record) String() string  { return show(t) }
func (t *Variant) String() string { return show(t) }
func (t *Mapped) String() string  { return show(t) }

// LabelText gives a label as it is written in a row.
func LabelText(label Type) string { return (&writer{room: maxShown}).label(label) }

func (w *writer) label(label Type) string {
	if v, ok := label.(*Var); ok {
		return "," + w.variable(v)
	}
	return strings.TrimPrefix(spellLiterals(label.(*Basic).Scalars)[0], "'")
}

func (w *writer) row(head string, r Row) string {
	var parts, absent []string
	for _, f := range r.Fields {
		if f.Type == nil {
			absent = append(absent, w.label(f.Label))
		} else if parts = append(parts, "["+w.label(f.Label)+" : "+w.write(f.Type)+"]"); w.room < 0 {
			break
		}
	}
	switch {
	case r.RowVar() != nil:
		parts = append(parts, "#:rest", w.write(r.Rest))
	case r.Rest != nil:
		parts = append(parts, "#:open")
	}
	if absent != nil {
		parts = append(parts, "#:lacks", "("+strings.Join(absent, " ")+")")
	}
	return form(head, parts...)
}

// misfitInRow says which labels are missing or extra, or goes into the first whose type does not fit.
func (u *Universe) misfitInRow(s, t Type) (Misfit, bool) {
	have, _ := rowOf(s)
	want, _ := rowOf(t)
	noun, step := "field", Select
	if isA[*Variant](s) {
		noun, step = "case", Payload
	}
	var missing, extra []string
	var parts []facing
	for _, f := range want.present() {
		if field, _ := have.Find(f.Label); field != nil {
			parts = append(parts, facing{noun + " " + LabelText(f.Label), field, f.Type})
		} else if step == Select {
			missing = append(missing, LabelText(f.Label))
		}
	}
	for _, f := range have.present() {
		if field, mentioned := want.Find(f.Label); field == nil && (mentioned || want.Rest != u.Any) {
			extra = append(extra, LabelText(f.Label))
		}
	}
	var notes []string
	if missing != nil {
		notes = append(notes, pick(have.Rest == nil, "it lacks ", "it may lack ")+listed(noun, missing))
	}
	if extra != nil {
		notes = append(notes, "there is no place for "+listed(noun, extra))
	}
	if notes == nil {
		if m, ok := u.firstMisfit(parts); ok || have.Rest == nil && want.Rest == nil {
			return m, ok
		}
		return Misfit{Have: s, Want: t, Note: fmt.Sprintf("its other %ss may differ from those that are wanted", noun)}, true
	}
	note := strings.Join(notes, ", and ")
	// A label that the value has and should not is likely a misspelling of one that the type has.
	unused := func(r, other Row) []string {
		return slices.DeleteFunc(r.Names(), func(name string) bool { return slices.Contains(other.Names(), name) })
	}
	for _, name := range unused(have, want) {
		if meant := diag.Nearest(name, slices.Values(unused(want, have))); meant != "" {
			note += fmt.Sprintf("; is %s meant to be %s?", name, meant)
			break
		}
	}
	return Misfit{Have: s, Want: t, Note: note}, true
}

// listed gives words such as "the fields a, b and c".
func listed(noun string, names []string) string {
	const most = 6
	if len(names) > most {
		names = append(names[:most-1:most-1], fmt.Sprint(len(names)-most+1, " more"))
	}
	if last := len(names) - 1; last > 0 {
		return "the " + noun + "s " + strings.Join(names[:last], ", ") + " and " + names[last]
	}
	return "the " + noun + " " + names[0]
}
