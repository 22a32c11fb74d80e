package contracts

import (
	"github.com/tscheme/tscheme/contracts/monitor"
	"github.com/tscheme/tscheme/typecheck/types"
	"github.com/tscheme/tscheme/vm/value"
)

// row makes the contract for the record or variant type t, whose row is r.
func (g *generator) row(c *monitor.Contract, t types.Type, r types.Row, way direction) *monitor.Contract {
	_, variant := t.(*types.Variant)
	form := &monitor.Row{Variant: variant, Inward: bool(way), Fields: map[*value.Symbol]*monitor.Contract{}, Open: r.Rest != nil}
	c.Form = form
	if r.Rest != nil {
		form.Others = g.contract(g.restElement(r.Rest), way)
	}
	absent := func(label types.Type) {
		if name, ok := types.LabelName(label); ok {
			form.Absent = append(form.Absent, value.Intern(name))
		}
	}
	if v := r.RowVar(); v != nil {
		form.Variable = g.variables[v]
		for _, label := range v.Lacks() {
			absent(label)
		}
	}

	for _, f := range r.Fields {
		name, named := types.LabelName(f.Label)
		switch {
		case f.Type == nil:
			absent(f.Label)
		case named:
			form.Fields[value.Intern(name)] = g.contract(f.Type, way)
		case g.sealed(t) || g.contract(f.Type, way) != form.Others:
			return g.refuse(t, "which label "+types.LabelText(f.Label)+" stands for is not known as the program runs")
		default:
			form.Open = true // whichever field it is, it gets what the others do
		}
	}
	return c
}

// restElement returns the type of each field in the rest of a row. A row variable stands there for that one field's type.
func (g *generator) restElement(rest types.Type) types.Type {
	switch rest := rest.(type) {
	case *types.Mapped:
		param, result := g.restElement(rest.Row), rest.Arg
		if rest.From {
			param, result = result, param
		}
		return g.u.Func(&types.Arrow{Params: []types.Type{param}, Result: types.Returns(result)})
	case *types.Var:
		variable, bound := g.variables[rest]
		if bound && variable == nil {
			return g.u.Unknown
		}
		if g.elements[rest] == nil {
			g.elements[rest] = g.u.NewVar(rest.Name, false)
			if bound {
				g.variables[g.elements[rest]] = variable
			}
		}
		return g.elements[rest]
	}
	return rest
}

// rowParts returns the types of the values that a record or variant of row r may hold.
func (g *generator) rowParts(r types.Row) (parts []types.Type) {
	for _, f := range r.Fields {
		if f.Type != nil {
			parts = append(parts, f.Type)
		}
	}
	if r.Rest != nil {
		parts = append(parts, g.restElement(r.Rest))
	}
	return parts
}
