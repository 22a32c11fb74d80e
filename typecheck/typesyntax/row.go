package typesyntax

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/typecheck/types"
)

// variable returns the variable that e names, if it names one, and requires it to be of this sort.
// Its first use decides its sort. After reporting a misuse it gives Error.
func (p *Parser) variable(e *core.TypeExpr, sort types.Sort, scope *Scope) types.Type {
	bound := scope.lookup(e.Name)
	if e.Shape != core.TypeIdent || bound == nil {
		return nil
	}
	v := cmp.Or(bound.element, bound.v)
	switch {
	case sort == types.Undecided || v.Sort == sort:
	case v.Sort == types.Undecided && (sort == types.TypeSort || !v.Dotted):
		v.Sort = sort
	default:
		d := fault(WrongKind, e, fmt.Sprintf("%s stands for %s, but is used here as %s", e.Name, v.Sort, sort))
		if v.Sort == types.RowSort && sort == types.TypeSort {
			d.WithHint("the records with that row are (Record #:rest " + e.Name + ")")
		} else if v.Sort == types.LabelSort && sort == types.TypeSort {
			d.WithHint("the type of that label is (Label " + e.Name + ")")
		}
		return p.refuse(d)
	}
	return v
}

// argument parses what is given for a type parameter of this sort.
func (p *Parser) argument(e *core.TypeExpr, sort types.Sort, scope *Scope) types.Type {
	switch sort {
	case types.RowSort:
		return p.rest(e, scope)
	case types.LabelSort, types.Undecided:
		if bound := scope.lookup(e.Name); bound != nil && !bound.several {
			return p.variable(e, sort, scope)
		}
	}
	return p.parse(e, scope)
}

// label parses name or ,variable.
func (p *Parser) label(e *core.TypeExpr, scope *Scope) types.Type {
	switch {
	case e.Shape == core.TypeIdent:
		return p.u.Label(e.Name)
	case e.Shape == core.TypeList && len(e.Items) == 2 && isMarker(e.Items[0], "unquote"):
		if v := p.variable(e.Items[1], types.LabelSort, scope); v != nil {
			return v
		}
		return p.refuse(fault(UnboundType, e, "a comma must be followed by a label variable").WithHint("bind it, as in (All (l) …)"))
	}
	return p.malformed(e, "a label is a name, or a label variable after a comma")
}

// labelType parses (Label l), where l is a variable, a name or a quoted name.
func (p *Parser) labelType(e *core.TypeExpr, scope *Scope) types.Type {
	if len(e.Items) != 2 {
		return p.misuse(e, "(Label l)")
	}
	if v := p.variable(e.Items[1], types.LabelSort, scope); v != nil {
		return v
	}
	return p.label(unquoted(e.Items[1]), scope)
}

func unquoted(e *core.TypeExpr) *core.TypeExpr {
	if e.Shape == core.TypeList && len(e.Items) == 2 && isMarker(e.Items[0], "quote") && e.Datum.AsSymbol() != nil {
		return &core.TypeExpr{Span: e.Span, Name: e.Datum.AsSymbol().Name}
	}
	return e
}

// rest parses a row: a variable, (To A row), (From A row), or a record type, whose row it means.
func (p *Parser) rest(e *core.TypeExpr, scope *Scope) types.Type {
	t := p.variable(e, types.RowSort, scope)
	switch {
	case t == p.u.Error:
		return t
	case t != nil:
		return p.u.Record(types.Row{Rest: t})
	case e.Shape == core.TypeList && len(e.Items) > 0 && isMarker(e.Items[0], "To", "From"):
		if len(e.Items) != 3 {
			return p.misuse(e, "("+e.Items[0].Name+" T row)")
		}
		arg, row := p.parse(e.Items[1], scope), p.rest(e.Items[2], scope)
		if record, ok := row.(*types.Record); !ok {
			return row
		} else if record.Rest == p.u.Any {
			return p.refuse(fault(WrongKind, e.Items[2], "To and From need a row whose labels are all known"))
		}
		return p.u.MapRow(isMarker(e.Items[0], "From"), arg, row)
	}
	switch t := p.opened(p.parse(e, scope)).(type) {
	case *types.Record:
		return t
	case *types.Variant:
		return p.u.Record(t.Row)
	default:
		if t == p.u.Error {
			return t
		}
	}
	return p.refuse(fault(WrongKind, e, "a row is needed here").WithHint("give a row variable, (To T row), (From T row) or a Record type"))
}

// opened unfolds t, unless that might meet a definition that has yet to be found sound.
func (p *Parser) opened(t types.Type) types.Type {
	p.checkRecursion(slices.DeleteFunc(slices.Clone(p.unfinished), func(d *definition) bool { return d.alias == nil || d.alias.Body == nil }))
	return p.u.Unfold(t)
}

// row parses (Record field ... option ...) or (Variant case ... option ...).
func (p *Parser) row(e *core.TypeExpr, build func(types.Row) types.Type, scope *Scope) types.Type {
	usage := "(" + e.Items[0].Name + " [label : T] …), which may end in #:open or #:rest row"
	u, items := p.u, e.Items[1:]
	var row types.Row
	var places []*core.TypeExpr
	for ; len(items) > 0 && items[0].Shape == core.TypeList; items = items[1:] {
		field := items[0].Items
		if len(field) != 3 || !isMarker(field[1], ":") {
			return p.refuse(fault(MalformedType, items[0], "this is not a label with its type").WithHint("write [label : T]"))
		}
		row.Fields = append(row.Fields, types.Labelled{Label: p.label(field[0], scope), Type: p.parse(field[2], scope)})
		places = append(places, field[0])
	}
	option := func(i int) string {
		name, _ := keywordOf(items[i])
		return name
	}
	switch {
	case len(items) == 0:
	case len(items) == 2 && option(0) == "rest":
		row.Rest = p.rest(items[1], scope)
	case len(items) == 1 && option(0) == "open":
		row.Rest = u.Any
	case len(items) == 3 && option(0) == "open" && option(1) == "lacks" && items[2].Shape == core.TypeList:
		row.Rest = u.Any
		for _, label := range items[2].Items {
			row.Fields, places = append(row.Fields, types.Labelled{Label: p.label(label, scope)}), append(places, label)
		}
	default:
		return p.misuse(e, usage)
	}
	if row.Rest == u.Error || slices.ContainsFunc(row.Fields, func(f types.Labelled) bool { return f.Label == u.Error }) {
		return u.Error
	}
	// Each label must be lacked by the rest, and by the labels before it.
	var before types.Row
	if rest, ok := row.Rest.(*types.Record); ok {
		before = rest.Row
	}
	for i, f := range row.Fields {
		if have, _ := before.Find(f.Label); have != nil {
			return p.refuse(fault(LabelClash, places[i], "the label "+types.LabelText(f.Label)+" is given twice"))
		}
		if before.Rest != u.Any && !u.AssumeLacks(before, f.Label) {
			return p.refuse(fault(LabelClash, places[i], "the row may have the label "+types.LabelText(f.Label)+" already").
				WithNote("a row variable lacks only the labels that are written beside it where it is bound"))
		}
		before = before.With(f.Label, u.Any)
	}
	return build(row)
}

// streamOf flattens what is written, since a stream never holds streams or missing.
func (p *Parser) streamOf(elem types.Type) types.Type {
	u := p.u
	members := []types.Type{elem}
	if named, ok := elem.(*types.Named); ok && named == u.Construct("Maybe", append(slices.Clone(named.Args), u.Any)[0]) {
		return p.streamOf(named.Args[0])
	} else if union, ok := elem.(*types.Union); ok {
		members = slices.Clone(union.Members)
	}
	for i, m := range members {
		if inner, ok := m.(*types.Instance); ok && inner.Class == u.Class("Streamof") && inner.Args != nil {
			members[i] = inner.Args[0]
		} else if basic, ok := m.(*types.Basic); ok {
			members[i] = u.Basic(basic.Minus(u.Scalars(u.Missing)))
		}
	}
	return u.Construct("Streamof", u.Union(members...))
}

// element parses (Element T), the type of the elements of a list, vector or stream.
func (p *Parser) element(e *core.TypeExpr, scope *Scope) types.Type {
	if len(e.Items) != 2 {
		return p.wrongCount(e, 1)
	}
	var elems []types.Type
	whole := p.parse(e.Items[1], scope)
	for _, m := range p.presentMembers(whole) {
		switch m := m.(type) {
		case *types.List:
			elems = append(elems, m.Elem)
		case *types.Instance:
			if !m.Class.Struct && len(m.Args) == 1 {
				elems = append(elems, m.Args[0])
			}
		case *types.Special:
			if m == p.u.Error {
				return m
			}
		}
	}
	if elems == nil {
		return p.refuse(fault(NoSuchPart, e.Items[1], "Element needs a list, vector or stream type").WithLabel("this is " + p.opened(whole).String()))
	}
	return p.u.Union(elems...)
}

// field parses (Field T label), the type of a field of a record or struct.
func (p *Parser) field(e *core.TypeExpr, scope *Scope) types.Type {
	if len(e.Items) != 3 || unquoted(e.Items[2]).Shape != core.TypeIdent {
		return p.misuse(e, "(Field T label)")
	}
	name := unquoted(e.Items[2]).Name
	var found []types.Type
	var known []string
	for _, m := range p.presentMembers(p.parse(e.Items[1], scope)) {
		switch m := m.(type) {
		case *types.Record:
			known = append(known, m.Names()...)
			if t, _ := m.Find(p.u.Label(name)); t != nil {
				found = append(found, t)
			}
		case *types.Instance:
			if def := p.structs[m.Class]; def != nil {
				p.start(p.definitionOf(def))
			}
			for i, f := range m.Class.Fields {
				if known = append(known, f.Name); f.Name == name {
					found = append(found, p.u.FieldTypes(m)[i])
				}
			}
		case *types.Special:
			if m == p.u.Error {
				return m
			}
		}
	}
	if found == nil {
		d := fault(NoSuchPart, e.Items[2], "that type has no field "+name)
		if nearest := diag.Nearest(name, slices.Values(known)); nearest != "" {
			d.WithHint("did you mean " + nearest + "?")
		}
		return p.refuse(d)
	}
	return p.u.Union(found...)
}

// presentMembers returns the alternatives of t. Its callers pass over the scalars, such as Missing.
func (p *Parser) presentMembers(t types.Type) []types.Type { return p.u.Members(p.opened(t)) }
