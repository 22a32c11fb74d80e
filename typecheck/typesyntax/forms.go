package typesyntax

import (
	"fmt"
	"math"
	"math/big"
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/typecheck/types"
)

// compound parses a list that is not empty.
func (p *Parser) compound(e *core.TypeExpr, scope *Scope) types.Type {
	head, args := e.Items[0], e.Items[1:]
	switch {
	case isMarker(head, "quote") && len(args) == 1:
		return p.u.TypeOf(e.Datum)
	case isMarker(head, "All", "∀"):
		return p.all(e, scope)
	case slices.ContainsFunc(e.Items, isArrow):
		return p.arrow(e, scope)
	case head.Shape != core.TypeIdent:
		return p.refuse(fault(MalformedType, e, "a type in parentheses must start with a type constructor").
			WithHint("a function type is (-> A B), and a list type (List A B)"))
	case scope.lookup(head.Name) != nil:
		return p.refuse(fault(TypeArguments, e, "the type variable "+head.Name+" takes no arguments"))
	}
	if target := p.constructorNamed(head); target != nil && target != head {
		return p.compound(&core.TypeExpr{Span: e.Span, Shape: e.Shape, Items: append([]*core.TypeExpr{target}, args...)}, scope)
	}
	if d := p.defined(head); d != nil {
		return p.applied(e, d, scope)
	}
	return p.builtinForm(e, scope)
}

func (p *Parser) builtinForm(e *core.TypeExpr, scope *Scope) types.Type {
	u, name, args := p.u, builtinName(e.Items[0]), e.Items[1:]
	switch name {
	case "U", "Un", "Union":
		return u.Union(p.each(args, scope)...)
	case "∩", "Intersection":
		return u.Intersection(p.each(args, scope)...)
	case "Not":
		return p.exactly(1, e, scope, func(ts []types.Type) types.Type { return u.Negation(ts[0]) })
	case "Except":
		return p.exactly(2, e, scope, func(ts []types.Type) types.Type { return u.Intersection(ts[0], u.Negation(ts[1])) })
	case "cons":
		return p.exactly(2, e, scope, func(ts []types.Type) types.Type { return u.Pair(ts[0], ts[1]) })
	case "pred":
		return p.exactly(1, e, scope, func(ts []types.Type) types.Type { return u.Predicate(ts[0]) })
	case "Integer-Range":
		return p.integerRange(e)
	case "Rec", "mu", "μ":
		return p.rec(e, scope)
	case "->*":
		return p.arrowWithOptions(e, scope)
	case "case->", "case→", "case-lambda":
		return p.overloads(args, scope)
	case "Values", "values":
		return p.malformed(e, "Values can only be the result of a function")
	case "List", "Tuple":
		return u.ListWithTail(p.sequence(args, scope))
	case "Sequenceof":
		return u.SequenceWithRest(p.sequence(args, scope))
	case "Record":
		return p.row(e, u.Record, scope)
	case "Variant":
		return p.row(e, u.Variant, scope)
	case "Label":
		return p.labelType(e, scope)
	case "To", "From":
		return p.refuse(fault(WrongKind, e, name+" makes a row, not a type").WithHint("write it after #:rest in a Record or Variant"))
	case "Streamof":
		return p.exactly(1, e, scope, func(ts []types.Type) types.Type { return p.streamOf(ts[0]) })
	case "Element":
		return p.element(e, scope)
	case "Field":
		return p.field(e, scope)
	case "List*":
		if len(args) == 0 {
			return p.misuse(e, "(List* A … Tail)")
		}
		ts := p.each(args, scope)
		return u.ListWithTail(ts[:len(ts)-1], ts[len(ts)-1])
	case "Parameterof", "Parameter":
		if len(args) != 1 && len(args) != 2 {
			return p.misuse(e, "(Parameterof T) or (Parameterof In Out)")
		}
		fallthrough
	case "Vector", "Mutable-Vector", "Immutable-Vector":
		return u.Construct(name, p.each(args, scope)...)
	case "Refinement", "Opaque":
		if name == "Refinement" && len(args) == 2 {
			return u.Intersection(p.byPredicate(e, args[:1]), p.parse(args[1], scope))
		}
		return p.byPredicate(e, args)
	case "Struct", "Struct-Type":
		return p.ofStruct(e, name, scope)
	}
	if n := u.Arity(name); n > 0 {
		return p.exactly(n, e, scope, func(ts []types.Type) types.Type { return u.Construct(name, ts...) })
	}
	if IsBuiltin(name) {
		return p.wrongCount(e, 0)
	}
	return p.unbound(e.Items[0], scope)
}

func (p *Parser) exactly(n int, e *core.TypeExpr, scope *Scope, build func([]types.Type) types.Type) types.Type {
	if len(e.Items)-1 != n {
		return p.wrongCount(e, n)
	}
	return build(p.each(e.Items[1:], scope))
}

func (p *Parser) wrongCount(e *core.TypeExpr, want int) types.Type {
	name := e.Items[0].Name
	if want == 0 {
		return p.refuse(fault(TypeArguments, e, name+" takes no type arguments").WithHint("write it without parentheses"))
	}
	return p.refuse(fault(TypeArguments, e, fmt.Sprintf("%s takes %s, not %d", name, typeArguments(want), len(e.Items)-1)))
}

func typeArguments(n int) string {
	if n == 1 {
		return "1 type argument"
	}
	return fmt.Sprintf("%d type arguments", n)
}

// all parses (All (a ...) T), in which the parentheses of a function type T may be left out.
func (p *Parser) all(e *core.TypeExpr, scope *Scope) types.Type {
	body := allBody(e)
	if body == nil {
		return p.misuse(e, "(All (a b) T)")
	}
	vars := p.Vars(e.Items[1])
	return p.u.Poly(vars, p.parse(body, scope.binding(vars)))
}

// allBody returns nil unless e is a well-formed All.
func allBody(e *core.TypeExpr) *core.TypeExpr {
	switch {
	case e.Shape != core.TypeList || len(e.Items) < 3 || !isMarker(e.Items[0], "All", "∀") || e.Items[1].Shape != core.TypeList:
		return nil
	case len(e.Items) == 3:
		return e.Items[2]
	case slices.ContainsFunc(e.Items[2:], isArrow):
		return &core.TypeExpr{Span: e.Span, Shape: core.TypeList, Items: e.Items[2:]}
	}
	return nil
}

func (p *Parser) rec(e *core.TypeExpr, scope *Scope) types.Type {
	if len(e.Items) != 3 || e.Items[1].Shape != core.TypeIdent {
		return p.misuse(e, "(Rec name T)")
	}
	if p.binders[e] == nil {
		p.binders[e] = []*types.Var{p.u.NewVar(e.Items[1].Name, false)}
	}
	self := p.binders[e][0]
	body := p.parse(e.Items[2], scope.With(self))
	if exposes(body, self) {
		return p.refuse(unguarded(e, self.Name))
	}
	return p.u.Rec(self, body)
}

func (p *Parser) integerRange(e *core.TypeExpr) types.Type {
	end := func(e *core.TypeExpr, unbounded int) (*big.Int, bool) {
		switch v := e.Datum; {
		case e.Shape != core.TypeLiteral:
			return nil, false
		case v.IsFixnum():
			return big.NewInt(v.Fixnum()), true
		case v.AsBignum() != nil:
			return v.AsBignum().Int, true
		default:
			return nil, v.IsFlonum() && math.IsInf(v.Flonum(), unbounded)
		}
	}
	if len(e.Items) == 3 {
		lo, okLo := end(e.Items[1], -1)
		hi, okHi := end(e.Items[2], 1)
		if (types.Interval{Lo: lo, Hi: hi}).Empty() {
			return p.malformed(e, "this range is empty: its first end is above its second")
		}
		if okLo && okHi {
			return p.u.Range(lo, hi)
		}
	}
	return p.misuse(e, "(Integer-Range LO HI) with exact integers, or -inf.0 or +inf.0 for no end")
}

func (p *Parser) byPredicate(e *core.TypeExpr, args []*core.TypeExpr) types.Type {
	form := builtinName(e.Items[0])
	if len(args) != 1 || args[0].Shape != core.TypeIdent {
		return p.misuse(e, "("+form+" predicate)")
	}
	name, predicate := args[0].Name, args[0].Var
	if predicate == nil {
		return p.refuse(fault(UnboundType, args[0], "there is no predicate named "+name))
	}
	if form == "Opaque" {
		if t := p.opaques[predicate]; t != nil {
			return t
		}
		return p.refuse(fault(UnboundType, e, name+" has not been imported with #:opaque"))
	}
	if t := p.host.Refinement(predicate); t != nil {
		return t
	}
	return p.refuse(fault(UnboundType, e, name+" has not been declared a refinement").
		WithHint("write (declare-refinement " + name + ") first"))
}

// ofStruct parses (Struct s), every instance of s, and (Struct-Type s), its descriptor.
func (p *Parser) ofStruct(e *core.TypeExpr, form string, scope *Scope) types.Type {
	if len(e.Items) == 2 {
		name := e.Items[1]
		if name.Shape == core.TypeList && len(name.Items) > 0 {
			name = name.Items[0]
		}
		if d := p.defined(name); d != nil && d.class != nil {
			switch {
			case form == "Struct-Type":
				return p.u.Base("Struct-TypeTop")
			case name != e.Items[1]:
				return p.parse(e.Items[1], scope)
			}
			return p.u.Instance(d.class)
		}
	}
	return p.misuse(e, "("+form+" name), with the name of a struct")
}
