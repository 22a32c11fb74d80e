package types

import (
	"cmp"
	"slices"
)

// A row variable is inferred like a dotted one. First its shape is settled,
// which is its labels, each with an unknown type of its own; the rest is then
// ordinary. Several arguments may bear on one shape, so a constraint waits
// until all have been seen. That is unification with insertion, for subtyping.

// A rowGoal is the constraint that s fit t, of which one is a record or variant whose labels are not yet known.
type rowGoal struct{ s, t Type }

func rowOf(t Type) (Row, bool) {
	switch t := t.(type) {
	case *Record:
		return t.Row, true
	case *Variant:
		return t.Row, true
	}
	return Row{}, false
}

// unsettled reports whether the labels of the record or variant t are still to be inferred.
func (in *Inference) unsettled(t Type) bool {
	r, _ := rowOf(t)
	v := r.RowVar()
	return v != nil && in.find(v) != nil || slices.ContainsFunc(r.Fields, func(f Labelled) bool { return in.find(f.Label) != nil })
}

// nameLabel settles a label variable as the one label of t.
func (in *Inference) nameLabel(v *Var, t Type) bool {
	label := in.u.AsLabel(t)
	if label != nil {
		in.setShape(v, label)
	}
	return label != nil
}

// constrainToRow handles an s without unknowns, and a record or variant t with some.
func (in *Inference) constrainToRow(s, t Type) bool {
	u := in.u
	if !in.fits(s, u.Promote(t, in.vars()...)) {
		return false
	}
	if in.unsettled(t) {
		in.rows = append(in.rows, rowGoal{s, t})
		return true
	}
	want, _ := rowOf(t)
	if have, ok := rowOf(u.Unfold(s)); ok && isA[*Mapped](have.Rest) && !u.restWithin(have.Rest, want.Rest, in.constrain) {
		return want.Rest == u.Any && in.constrainFields(s, t)
	}
	return in.constrainFields(s, t)
}

func (in *Inference) constrainFields(s, t Type) bool {
	want, _ := rowOf(t)
	return all(want.present(), func(f Labelled) bool {
		return in.constrain(in.u.project(s, Step{Kind: pick(isA[*Record](t), Select, Payload), Label: f.Label}), f.Type)
	})
}

// constrainFromRow handles a record or variant s with unknowns, and an unfolded t without.
func (in *Inference) constrainFromRow(s, t Type) bool {
	u := in.u
	if !u.Overlap(u.Promote(s, in.vars()...), t) && isA[*Record](s) {
		return false
	}
	if in.unsettled(s) {
		in.rows = append(in.rows, rowGoal{s, t})
		return true
	}
	have, _ := rowOf(s)
	if want, ok := rowOf(t); ok && isA[*Mapped](want.Rest) && !u.restWithin(have.Rest, want.Rest, in.constrain) {
		return false
	}
	if isA[*Variant](s) {
		return all(have.present(), func(f Labelled) bool {
			return in.constrain(f.Type, u.project(t, Step{Kind: Payload, Label: f.Label}))
		})
	}
	want, ok := t.(*Record)
	if !ok {
		return false
	}
	fields := want.Row
	if isA[*Mapped](want.Rest) {
		fields.Rest = have.Rest
	}
	return u.recordWithin(have, fields, func(_, s, t Type) bool { return in.constrain(s, t) })
}

// settleRows gives a shape to each row variable that some goal mentions, and then meets the goals.
func (in *Inference) settleRows() bool {
	u := in.u
	for len(in.rows) > 0 {
		goals := mapped(in.rows, func(g rowGoal) rowGoal { return rowGoal{u.Substitute(g.s, in.shapes), u.Substitute(g.t, in.shapes)} })
		in.rows = nil
		for _, x := range slices.Clone(in.unknowns) {
			if x.v.Sort != RowSort || in.shapes[x.v] != nil {
				continue
			}
			if row, ok := in.labelsFor(x.v, goals); ok {
				for i, f := range row.Fields {
					if f.Type != nil {
						row.Fields[i].Type = in.element(x.v, nil)
					}
				}
				in.setShape(x.v, u.Record(row))
			}
		}
		for _, g := range goals {
			s, t := u.Substitute(g.s, in.shapes), u.Substitute(g.t, in.shapes)
			if in.unsettled(s) || in.unsettled(t) || !in.constrain(s, t) {
				in.conflict = Misfit{Have: u.Demote(s, in.vars()...), Want: u.Promote(t, in.vars()...)}
				return false
			}
		}
	}
	return true
}

// labelsFor returns the labels that the goals give v. A record has exactly its
// labels, so it says most; then a handler of variants; and last the variants, any of which will fit a wider row.
func (in *Inference) labelsFor(v *Var, goals []rowGoal) (Row, bool) {
	u := in.u
	var records, wanted, handled, variants []Row
	for _, g := range goals {
		if pattern, _ := rowOf(g.t); pattern.RowVar() == v && isA[*Record](g.t) {
			records = append(records, mapped(u.Rows(g.s), pattern.remainder)...)
		} else if pattern.RowVar() == v {
			variants = append(variants, pattern.remainder(u.Cases(g.s)))
		}
		if pattern, _ := rowOf(g.s); pattern.RowVar() == v && isA[*Record](g.s) {
			wanted = append(wanted, mapped(u.Rows(g.t), pattern.remainder)...)
		} else if cases := u.Cases(g.t); pattern.RowVar() == v && cases.Rest != u.Any {
			handled = append(handled, pattern.remainder(cases))
		}
	}
	switch {
	case records != nil:
		return in.commonLabels(v, records), true
	case handled != nil:
		return handled[0], true
	case variants != nil:
		var every Row
		for _, r := range variants {
			every = Row{slices.Concat(every.Fields, r.present()), cmp.Or(every.Rest, r.Rest)}
		}
		return in.lackingAsNeeded(v, every), true
	case wanted != nil:
		return Row{wanted[0].present(), pick(wanted[0].Rest == u.Any, nil, wanted[0].Rest)}, true
	}
	return Row{}, false
}

// remainder returns what the variable at the end of pattern must stand for, for pattern to have the labels of r.
func (pattern Row) remainder(r Row) Row {
	r.Fields = slices.Clone(r.Fields)
	for i, f := range r.Fields {
		if _, written := pattern.Find(f.Label); written {
			r.Fields[i].Type = nil
		}
	}
	for m, ok := pattern.Rest.(*Mapped); ok; m, ok = m.Row.(*Mapped) {
		if inner, ok := r.Rest.(*Mapped); ok {
			r.Rest = inner.Row
		}
	}
	return r
}

// commonLabels returns the labels of rows if they agree, and otherwise an open row of those that they share.
func (in *Inference) commonLabels(v *Var, rows []Row) Row {
	u, first := in.u, rows[0]
	agrees := func(r Row) bool {
		return r.Rest == first.Rest && slices.EqualFunc(r.present(), first.present(), func(a, b Labelled) bool { return a.Label == b.Label })
	}
	if first.Rest != u.Any && all(rows, agrees) {
		return first
	}
	common := Row{Rest: u.Any}
	for _, f := range first.present() {
		if all(rows, func(r Row) bool { t, _ := r.Find(f.Label); return t != nil }) {
			common.Fields = append(common.Fields, f)
		}
	}
	for _, label := range in.lacked(v) {
		if all(rows, func(r Row) bool { return u.Lacks(r, label) }) {
			common.Fields = append(common.Fields, Labelled{Label: label})
		}
	}
	return common
}

// lackingAsNeeded takes out of an open row the labels that are written beside v.
func (in *Inference) lackingAsNeeded(v *Var, r Row) Row {
	return Row{append(r.Fields, mapped(in.lacked(v), func(label Type) Labelled { return Labelled{Label: label} })...), r.Rest}
}

func (in *Inference) lacked(v *Var) []Type { return in.u.substituteAll(v.lacks, in.shapes) }

// Conflict says why Solve has failed, if rows or labels were the cause: by a Note, or by two types that do not fit.
func (in *Inference) Conflict() (Misfit, bool) {
	return in.conflict, in.conflict.Note != "" || in.conflict.Have != nil
}
