package typesyntax

import (
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/reader"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/typecheck/numeric"
	"github.com/tscheme/tscheme/typecheck/types"
)

// Decl returns the type of a built-in name, which it parses on first use. That
// of an arithmetic primitive comes with its Rule.
func (p *Parser) Decl(d *prim.Decl) types.Type {
	t, ok := p.decls[d]
	if !ok {
		t = p.Text("the type of "+d.Name, d.Type)
		if rule := numeric.Rule(p.u, d.Name); rule != nil {
			t = p.u.WithRule(t, rule)
		}
		p.decls[d] = t
	}
	return t
}

// Text parses a type that mentions only built-in names. Diagnostics place it in a file of this name.
func (p *Parser) Text(name, text string) types.Type {
	forms, faults := reader.ReadString(name, text)
	if faults.Failed() {
		return p.refuse(faults[0])
	}
	if len(forms) != 1 {
		return p.refuse(diag.New(diag.Type, MalformedType, source.Span{}, name+" is not one type"))
	}
	return p.Type(unresolved(forms[0]), nil)
}

// unresolved makes a TypeExpr whose identifiers are known by name alone.
func unresolved(s *reader.Syntax) *core.TypeExpr {
	e := &core.TypeExpr{Span: s.Span}
	switch {
	case s.Symbol() != nil:
		e.Shape, e.Name = core.TypeIdent, s.Symbol().Name
	case s.Shape != reader.List:
		e.Shape, e.Datum = core.TypeLiteral, s.Value()
	default:
		e.Shape, e.Items = core.TypeList, make([]*core.TypeExpr, len(s.Items))
		for i, item := range s.Items {
			e.Items[i] = unresolved(item)
		}
		if s.Tail != nil {
			e.Tail = unresolved(s.Tail)
		}
		if len(e.Items) == 2 && isMarker(e.Items[0], "quote") {
			e.Datum = s.Items[1].Value()
		}
	}
	return e
}
