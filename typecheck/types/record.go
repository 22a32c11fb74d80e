package types

import "slices"

// A record type without variables is an atom of its own kind, and a clause of
// those is decided as a product with one slot for each label that it mentions.
// A case of a variant is the product of its label and its payload.
//
// With a row variable, or a variable label, a record is an atom that cuts
// across kinds, bounded above by what it says of named labels.

func (u *Universe) normalVariant(t *Variant) normal {
	if len(t.Fields) == 0 && t.RowVar() != nil {
		return normal{[]line{{clause{pos: []Type{t}}, everything()}}}
	}
	var lines []line
	for _, f := range t.Fields {
		if f.Type != nil {
			lines = append(lines, ofKind(variantKind, u.Pair(f.Label, f.Type)).lines...)
		}
	}
	if t.Rest == u.Any {
		others := u.without(u.Symbol, u.Union(mapped(t.Fields, func(f Labelled) Type { return f.Label })...))
		lines = append(lines, ofKind(variantKind, u.Pair(others, u.Any)).lines...)
	} else if t.Rest != nil {
		lines = append(lines, u.normalOf(u.Variant(Row{Rest: t.Rest})).lines...)
	}
	return unite(lines...)
}

// emptyVariants adds that every label is a symbol.
func (u *Universe) emptyVariants(c clause) bool { return u.emptyPairs(u.variantProducts(c)) }

func (u *Universe) variantProducts(c clause) clause {
	return clause{including(c.pos, []Type{u.Pair(u.Symbol, u.Any)}), c.neg}
}

// namedPart returns the open row that says what r does of named labels.
func (u *Universe) namedPart(r Row) Row {
	named := Row{Fields: slices.Clone(r.Fields), Rest: u.Any}
	if v := r.RowVar(); v != nil {
		for _, label := range v.lacks {
			if u.Lacks(r, label) {
				named.Fields = append(named.Fields, Labelled{Label: label})
			}
		}
	}
	named.Fields = slices.DeleteFunc(named.Fields, func(f Labelled) bool { return isA[*Var](f.Label) })
	return named
}

// asProduct returns the clause of records c as a type of lists, and the label of each of their
// elements. An element is (List T) for a field and Null for its absence; the last says whether there are others.
func (u *Universe) asProduct(c clause, also ...Labelled) (Type, []Labelled) {
	labels := slices.Clone(also)
	for _, atom := range slices.Concat(c.pos, c.neg) {
		labels = append(labels, atom.(*Record).Fields...)
	}
	labels = u.canonicalRow(Row{labels, u.Any}).Fields
	encode := func(r Row) Type {
		slots := mapped(labels, func(l Labelled) Type {
			switch t, mentioned := r.Find(l.Label); {
			case t != nil:
				return u.List(t)
			case mentioned || r.Rest == nil:
				return u.Null
			}
			return u.Union(u.Null, u.List(u.Any))
		})
		return u.ListWithTail(slots, pick(r.Rest == nil, u.False, u.Boolean))
	}
	product := encode(Row{Rest: u.Any})
	for _, atom := range c.pos {
		product = u.both(product, encode(atom.(*Record).Row))
	}
	return u.without(product, u.Union(mapped(c.neg, func(atom Type) Type { return encode(atom.(*Record).Row) })...)), labels
}

func (u *Universe) emptyRecords(c clause) bool {
	if len(c.pos) == 1 && len(c.neg) == 0 {
		return slices.ContainsFunc(c.pos[0].(*Record).present(), func(f Labelled) bool { return u.empty(f.Type) })
	}
	product, _ := u.asProduct(c)
	return u.empty(product)
}

// recordWithin compares two record types label by label, the types of fields by sub.
func (u *Universe) recordWithin(s, t Row, sub func(label, s, t Type) bool) bool {
	if t.Rest != u.Any && (len(s.Fields) != len(t.Fields) || !u.restWithin(s.Rest, t.Rest, u.sub)) {
		return false
	}
	return all(t.Fields, func(f Labelled) bool {
		if f.Type == nil {
			return u.Lacks(s, f.Label)
		}
		have, _ := s.Find(f.Label)
		return have != nil && sub(f.Label, have, f.Type)
	})
}

func (u *Universe) restWithin(s, t Type, sub func(s, t Type) bool) bool {
	a, mappedA := s.(*Mapped)
	b, mappedB := t.(*Mapped)
	if s == t || !mappedA || !mappedB {
		return s == t
	}
	return a.From == b.From && pick(a.From, Contravariant, Covariant).relates(a.Arg, b.Arg, sub) &&
		pick(a.From, Covariant, Contravariant).relates(a.Row, b.Row, func(s, t Type) bool { return u.restWithin(s, t, sub) })
}

// frames reports whether the atom p is a record that lies within n wherever its named fields do.
func (u *Universe) frames(p Type, n *Record) bool {
	r, ok := p.(*Record)
	return ok && u.recordWithin(r.Row, n.Row, func(label, s, t Type) bool { return !isA[*Var](label) || u.sub(s, t) })
}

// recordsPlainlyDisjoint looks for a field that tells two record types apart.
func recordsPlainlyDisjoint(s, t *Record, depth int) bool {
	return depth > 0 && s != t && slices.ContainsFunc(s.Fields, func(f Labelled) bool {
		other, mentioned := t.Find(f.Label)
		if f.Type == nil || other == nil {
			return mentioned && f.Type != other || f.Type != nil && t.Rest == nil && t.concrete() && s.concrete()
		}
		return plainlyDisjoint(f.Type, other, depth-1)
	})
}

// meetRecords gives nil unless one row can say it.
func (u *Universe) meetRecords(x, y *Record) Type {
	if x.Rest == u.Any && x.concrete() {
		x, y = y, x
	}
	sameLabels := func(a, b Labelled) bool { return a.Label == b.Label }
	if y.Rest != u.Any && (x.Rest != y.Rest || !slices.EqualFunc(x.Fields, y.Fields, sameLabels)) {
		return nil
	}
	row := x.Row
	for _, f := range y.Fields {
		switch have, _ := x.Find(f.Label); {
		case have != nil && f.Type != nil:
			row = row.With(f.Label, u.Meet(have, f.Type))
		case f.Type == nil && u.Lacks(x.Row, f.Label):
		case x.Rest == u.Any && x.concrete() && y.concrete():
			row = row.With(f.Label, f.Type)
		default:
			return nil
		}
	}
	return u.Record(row)
}

// subtractRecords gives nil unless just one label of the open y keeps x from lying within it.
func (u *Universe) subtractRecords(x, y *Record) Type {
	deciding := slices.DeleteFunc(slices.Clone(y.Fields), func(f Labelled) bool {
		return u.sub(x, u.Record(Row{[]Labelled{f}, u.Any}))
	})
	if y.Rest != u.Any || len(deciding) != 1 || deciding[0].Type == nil {
		return nil
	}
	f := deciding[0]
	if have, _ := x.Find(f.Label); have != nil {
		return u.Record(x.With(f.Label, u.Subtract(have, f.Type)))
	}
	if x.Rest == u.Any && f.Type == u.Any {
		return u.Record(x.With(f.Label, nil))
	}
	return nil
}

// narrowVariant keeps the part of x that is in y, or the part that is not. It gives nil unless one row can say that.
func (u *Universe) narrowVariant(x, y *Variant, inside bool) Type {
	row := x.Row
	if !y.concrete() || !(Row{Fields: row.Fields}).concrete() {
		return nil
	}
	for _, f := range y.Fields {
		switch _, mentioned := row.Find(f.Label); {
		case mentioned || u.Lacks(row, f.Label):
		case row.Rest == u.Any:
			row = row.With(f.Label, u.Any)
		default:
			return nil
		}
	}
	row.Fields = mapped(row.present(), func(f Labelled) Labelled {
		payload := u.project(y, Step{Kind: Payload, Label: f.Label})
		return Labelled{f.Label, pick(inside, u.Meet, u.Subtract)(f.Type, payload)}
	})
	if (y.Rest == u.Any) != inside {
		return u.Variant(Row{Fields: row.Fields})
	}
	return u.Variant(Row{append(row.Fields, x.Fields...), row.Rest}) // x adds only its absent labels
}

// mergeVariants writes the closed variant types among members as one.
func (u *Universe) mergeVariants(members []Type) []Type {
	var merged Row
	at := -1
	var out []Type
	for _, m := range members {
		v, ok := m.(*Variant)
		if !ok || v.Rest != nil || !v.concrete() {
			out = append(out, m)
			continue
		}
		if at < 0 {
			at = len(out)
		}
		for _, f := range v.Fields {
			if have, _ := merged.Find(f.Label); have != nil {
				f.Type = u.Join(have, f.Type)
			}
			merged = merged.With(f.Label, f.Type)
		}
	}
	if at < 0 {
		return members
	}
	return slices.Insert(out, at, u.Variant(merged))
}

// projectRows is projectKinds for a field of a record or the payload of a variant.
func (u *Universe) projectRows(k byKind, step Step) []Type {
	var parts []Type
	if step.Kind == Payload {
		for _, c := range k.clauses[variantKind] {
			u.eachProduct(u.variantProducts(c), func(label, payload Type) {
				if u.Overlap(label, step.Label) {
					parts = append(parts, payload)
				}
			})
		}
		return parts
	}
	for _, c := range k.clauses[recordKind] {
		if isA[*Var](step.Label) {
			return []Type{u.Any}
		}
		product, labels := u.asProduct(c, Labelled{Label: step.Label})
		slot := slices.IndexFunc(labels, func(f Labelled) bool { return f.Label == step.Label })
		parts = append(parts, u.Project(product, Object{slot, []Step{{Kind: Car}}}.path()...))
	}
	return parts
}

// writtenField returns the type of a field, if the unfolded t says it in so many words.
func (u *Universe) writtenField(t, label Type) Type {
	switch t := t.(type) {
	case *Record:
		field, _ := t.Find(label)
		return field
	case *Intersection:
		// The normal form knows only named labels.
		for _, m := range t.Members {
			if field := u.writtenField(u.Unfold(m), label); field != nil && isA[*Var](label) {
				return field
			}
		}
	}
	return nil
}

// Rows returns rows whose records together include the records of t.
func (u *Universe) Rows(t Type) []Row {
	var rows []Row
	for _, m := range u.Members(t) {
		if record, ok := m.(*Record); ok {
			rows = append(rows, record.Row)
		} else if u.Overlap(m, u.AnyRecord()) {
			rows = append(rows, u.narrowedRows(m)...)
		}
	}
	return rows
}

// narrowedRows takes the rows of the most exact member of an intersection, with what the others say of their fields.
func (u *Universe) narrowedRows(t Type) []Row {
	best := []Row{{Rest: u.Any}}
	var labels []Labelled
	if both, ok := t.(*Intersection); ok {
		for _, m := range both.Members {
			if n, ok := m.(*Negation); ok {
				m = n.Of
			} else if rows := u.Rows(m); len(rows) > 0 && best[0].Rest == u.Any && best[0].concrete() {
				best = rows
			}
			for _, r := range u.Rows(m) {
				labels = append(labels, r.Fields...)
			}
		}
	} else if o, ok := t.(*Opaque); ok {
		return u.Rows(o.Bound)
	}
	for i, row := range best {
		within := u.Meet(u.Greatest(t), u.Record(row))
		for _, f := range labels {
			step := Step{Kind: Select, Label: f.Label}
			have, _ := row.Find(f.Label)
			switch has := u.Lift(u.Any, step); {
			case have == nil && row.Rest != u.Any:
			case u.sub(within, has):
				row = row.With(f.Label, u.project(pick(len(best) == 1, t, within), step))
			case u.disjoint(within, has):
				row = row.With(f.Label, nil)
			}
		}
		best[i] = row
	}
	return best
}

// Cases returns a row whose variants include the variants of t.
func (u *Universe) Cases(t Type) Row {
	var row Row
	for _, m := range u.Members(t) {
		if !u.Overlap(m, u.AnyVariant()) {
			continue
		}
		cases := u.casesOf(m)
		for _, f := range cases.present() {
			row = row.With(f.Label, u.project(t, Step{Kind: Payload, Label: f.Label}))
		}
		if cases.Rest != nil {
			row.Rest = pick(row.Rest == nil || row.Rest == cases.Rest, cases.Rest, u.Any)
		}
		for _, f := range cases.Fields {
			if f.Type == nil && u.disjoint(t, u.Lift(u.Any, Step{Kind: Payload, Label: f.Label})) {
				row = row.With(f.Label, nil)
			}
		}
	}
	if v, ok := u.Variant(row).(*Variant); ok {
		return v.Row
	}
	return Row{}
}

func (u *Universe) casesOf(t Type) Row {
	best := Row{Rest: u.Any}
	switch t := t.(type) {
	case *Variant:
		return t.Row
	case *Intersection:
		for _, m := range t.Members {
			if cases := u.Cases(m); best.Rest != nil && (cases.Rest != u.Any || best.Rest == u.Any && len(cases.Fields) > 0) {
				best = cases
			}
		}
	}
	return best
}

// approximateRow rids r of the variables for labels and for its rest that a wants gone. It reports whether there were any.
func (a *approximation) approximateRow(r Row) (Row, bool) {
	kept := slices.DeleteFunc(slices.Clone(r.Fields), func(f Labelled) bool { return a.occurs(f.Label) })
	if v := r.RowVar(); len(kept) < len(r.Fields) || v != nil && a.occurs(v) {
		return Row{kept, a.u.Any}, true
	}
	return r, false
}
