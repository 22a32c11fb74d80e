package typesyntax

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/typecheck/types"
)

func isArrow(e *core.TypeExpr) bool { return isMarker(e, "->", "→") }

// cutLatent splits items at the colon that introduces a latent predicate.
func cutLatent(items []*core.TypeExpr) (before, latent []*core.TypeExpr) {
	if i := slices.IndexFunc(items, func(e *core.TypeExpr) bool { return isMarker(e, ":") }); i >= 0 {
		return items[:i], items[i:]
	}
	return items, nil
}

// arrow parses (-> A B R) and (A B -> R). An infix arrow associates to the right.
func (p *Parser) arrow(e *core.TypeExpr, scope *Scope) types.Type {
	at := slices.IndexFunc(e.Items, isArrow)
	domain, after := e.Items[:at], e.Items[at+1:]
	if slices.ContainsFunc(after, isArrow) {
		after = []*core.TypeExpr{{Span: e.Span, Shape: core.TypeList, Items: after}}
	}
	if at == 0 && len(after) > 0 && namesArguments(after[0]) {
		return p.refuse(fault(UnsupportedType, e, "tscheme does not support dependent function types").
			WithHint("leave out the names, as in (-> A B Result); Integer-Range or a Refinement can restrict each argument"))
	}
	after, latent := cutLatent(after)
	if at == 0 && len(after) > 0 {
		domain, after = after[:len(after)-1], after[len(after)-1:]
	}
	if len(after) != 1 {
		return p.refuse(fault(MalformedType, e, "a function type needs exactly one result").
			WithHint("write (-> A B Result), and (Values A B) for several values"))
	}
	a := &types.Arrow{}
	a.Params, a.Rest = p.sequence(p.keywords(a, domain, true, scope), scope)
	return p.finishArrow(a, after[0], latent, scope)
}

// namesArguments reports whether e is ([name : Type] ...).
func namesArguments(e *core.TypeExpr) bool {
	return e.Shape == core.TypeList && len(e.Items) > 0 && len(e.Items[0].Items) > 2 && isMarker(e.Items[0].Items[1], ":")
}

// keywords adds those of items to a, and returns the other items. A bracketed one is always optional.
func (p *Parser) keywords(a *types.Arrow, items []*core.TypeExpr, required bool, scope *Scope) []*core.TypeExpr {
	var positional []*core.TypeExpr
	add := func(keyword, t *core.TypeExpr, required bool) {
		name, _ := keywordOf(keyword)
		if _, twice := a.Keyword(name); twice {
			p.malformed(keyword, "the keyword #:"+name+" is given twice")
			return
		}
		a.Keywords = append(a.Keywords, types.Keyword{Name: name, Type: p.parse(t, scope), Required: required})
	}
	isKeyword := func(e *core.TypeExpr) bool {
		_, ok := keywordOf(e)
		return ok
	}
	for i := 0; i < len(items); i++ {
		switch item := items[i]; {
		case isKeyword(item) && i+1 < len(items):
			add(item, items[i+1], required)
			i++
		case item.Shape == core.TypeList && len(item.Items) == 2 && isKeyword(item.Items[0]):
			add(item.Items[0], item.Items[1], false)
		default:
			positional = append(positional, item)
		}
	}
	return positional
}

// arrowWithOptions parses (->* (required ...) (optional ...) #:rest T result).
func (p *Parser) arrowWithOptions(e *core.TypeExpr, scope *Scope) types.Type {
	const usage = "(->* (Required …) (Optional …) #:rest T Result); the optional list and #:rest may be left out"
	items, latent := cutLatent(e.Items[1:])
	if len(items) < 2 || items[0].Shape != core.TypeList {
		return p.misuse(e, usage)
	}
	a := &types.Arrow{}
	a.Params = p.each(p.keywords(a, items[0].Items, true, scope), scope)
	middle := items[1 : len(items)-1]
	if len(middle) > 0 && middle[0].Shape == core.TypeList {
		a.Optional = p.each(p.keywords(a, middle[0].Items, false, scope), scope)
		middle = middle[1:]
	}
	if len(middle) > 0 {
		switch option, _ := keywordOf(middle[0]); {
		case option == "rest" && len(middle) == 2:
			a.Rest = p.u.ListOf(p.parse(middle[1], scope))
		case option == "rest" && len(middle) > 2:
			if extra, rest := p.splitRest(middle[1:], scope); len(extra) == 0 {
				a.Rest = rest
			}
		case option == "rest-star" && len(middle) == 2 && middle[1].Shape == core.TypeList:
			a.Rest = p.cycle(middle[1], scope)
		}
		if a.Rest == nil {
			return p.misuse(e, usage)
		}
	}
	return p.finishArrow(a, items[len(items)-1], latent, scope)
}

// cycle returns the lists that go through the types of e any number of times.
func (p *Parser) cycle(e *core.TypeExpr, scope *Scope) types.Type {
	u, ts := p.u, p.each(e.Items, scope)
	if len(ts) < 2 {
		return u.ListOf(u.Union(ts...))
	}
	if p.binders[e] == nil {
		p.binders[e] = []*types.Var{u.NewVar("t", false)}
	}
	self := p.binders[e][0]
	return u.Rec(self, u.Union(u.Null, u.ListWithTail(ts, self)))
}

func (p *Parser) finishArrow(a *types.Arrow, result *core.TypeExpr, latent []*core.TypeExpr, scope *Scope) types.Type {
	a.Result = p.result(result, scope)
	if latent != nil {
		if _, ok := a.Result.Single(); !ok {
			return p.malformed(latent[0], "only a single result can have a latent predicate")
		}
		l := latentParser{Parser: p, arrow: a, scope: scope}
		if l.parse(&a.Result.Values[0], latent[0], latent[1:]); l.failed {
			return p.u.Error
		}
	}
	return p.u.Func(a)
}

func (p *Parser) result(e *core.TypeExpr, scope *Scope) types.Result {
	if isMarker(e, "AnyValues") {
		return p.u.AnyValues()
	}
	if e.Shape != core.TypeList || len(e.Items) == 0 || !isMarker(e.Items[0], "Values", "values") {
		return types.Returns(p.parse(e, scope))
	}
	fixed, rest := p.sequence(e.Items[1:], scope)
	r := types.Returns(fixed...)
	r.Rest = rest
	return r
}

// overloads parses the arms of case->. One that is polymorphic or an alias is kept apart, in an intersection.
func (p *Parser) overloads(arms []*core.TypeExpr, scope *Scope) types.Type {
	ts := p.each(arms, scope)
	var arrows []*types.Arrow
	plain := true
	for i, t := range ts {
		switch t := t.(type) {
		case *types.Func:
			arrows = append(arrows, t.Arrows...)
		case *types.Poly, *types.Named:
			plain = false
		default:
			if t == p.u.Error {
				return t
			}
			return p.malformed(arms[i], "each arm of case-> must be a function type")
		}
	}
	if plain {
		return p.u.Func(arrows...)
	}
	return p.u.Intersection(ts...)
}
