package typesyntax

import (
	"fmt"
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/typecheck/types"
)

// A latentParser reads what follows the colon of a function type:
//
//	: T                                   the result is true exactly when the first argument is a T
//	: #:+ prop #:- prop #:object object   each part is optional
//
//	prop   = Top | Bot | T | (! T) | (T @ object) | (! T @ object) | (and prop ...) | (or prop ...) | (implies prop ...)
//	object = selector ... index
type latentParser struct {
	*Parser
	arrow  *types.Arrow
	scope  *Scope
	failed bool
}

func (l *latentParser) fail(e *core.TypeExpr, title string) {
	if !l.failed {
		l.malformed(e, title)
	}
	l.failed = true
}

func (l *latentParser) parse(v *types.Value, colon *core.TypeExpr, items []*core.TypeExpr) {
	if len(items) == 0 {
		l.fail(colon, "a type or a proposition must follow this colon")
		return
	}
	if _, ok := keywordOf(items[0]); !ok {
		is := l.fact(items)
		v.Then, v.Else = is, l.not(is)
		return
	}
	for len(items) > 0 {
		option, _ := keywordOf(items[0])
		end := 1
		for ; end < len(items); end++ {
			if _, ok := keywordOf(items[end]); ok {
				break
			}
		}
		switch args := items[1:end]; {
		case option == "+" && len(args) > 0:
			v.Then = l.conjunction(args)
		case option == "-" && len(args) > 0:
			v.Else = l.conjunction(args)
		case option == "object" && len(args) > 0:
			if len(args) == 1 && args[0].Shape == core.TypeList {
				args = args[0].Items
			}
			object := l.object(items[0], args)
			v.Object = &object
		default:
			l.fail(items[0], "expected #:+ or #:- with a proposition, or #:object with an index")
		}
		items = items[end:]
	}
}

func (l *latentParser) conjunction(items []*core.TypeExpr) types.Prop {
	if len(items) == 1 {
		return l.prop(items[0])
	}
	return types.And(l.props(items))
}

func (l *latentParser) props(items []*core.TypeExpr) []types.Prop {
	props := make([]types.Prop, len(items))
	for i, item := range items {
		props[i] = l.prop(item)
	}
	return props
}

func isAt(e *core.TypeExpr) bool { return isMarker(e, "@") }

func (l *latentParser) prop(e *core.TypeExpr) types.Prop {
	switch {
	case isMarker(e, "Top"):
		return nil
	case isMarker(e, "Bot"):
		return types.Or{}
	case e.Shape != core.TypeList || len(e.Items) == 0:
		return l.fact([]*core.TypeExpr{e})
	}
	switch head, args := e.Items[0], e.Items[1:]; {
	case isMarker(head, "and"):
		return types.And(l.props(args))
	case isMarker(head, "or"):
		return types.Or(l.props(args))
	case isMarker(head, "not") && len(args) == 1:
		return l.not(l.prop(args[0]))
	case isMarker(head, "implies", "when") && len(args) > 1:
		props := l.props(args)
		return types.Or{l.not(types.And(props[:len(props)-1])), props[len(props)-1]}
	case isMarker(head, "!") && len(args) > 0:
		return l.not(l.fact(args))
	case slices.ContainsFunc(args, isAt):
		return l.fact(e.Items)
	}
	return l.fact([]*core.TypeExpr{e})
}

func (l *latentParser) not(p types.Prop) types.Prop {
	each := func(parts []types.Prop) []types.Prop {
		negated := make([]types.Prop, len(parts))
		for i, part := range parts {
			negated[i] = l.not(part)
		}
		return negated
	}
	switch p := p.(type) {
	case types.Is:
		return types.Is{Object: p.Object, Type: l.u.Negation(p.Type)}
	case types.And:
		return types.Or(each(p))
	case types.Or:
		return types.And(each(p))
	}
	return types.Or{}
}

// fact parses T, or T @ object.
func (l *latentParser) fact(items []*core.TypeExpr) types.Prop {
	is := types.Is{Type: l.Parser.parse(items[0], l.scope)}
	switch {
	case len(items) == 1:
		is.Object = l.object(items[0], nil)
	case isAt(items[1]):
		is.Object = l.object(items[1], items[2:])
	default:
		l.fail(items[1], "nothing may follow the type of a latent predicate but @ and an argument's index")
	}
	return is
}

// object parses selectors, outermost first, and then an index, which is 0 if left out.
func (l *latentParser) object(at *core.TypeExpr, items []*core.TypeExpr) types.Object {
	var o types.Object
	isIndex := func(e *core.TypeExpr) bool { return e.Shape == core.TypeLiteral && e.Datum.IsFixnum() }
	if n := len(items); n > 0 && items[n-1].Shape == core.TypeList {
		items = slices.Concat(items[:n-1], items[n-1].Items)
	}
	if n := len(items); n > 0 && isIndex(items[n-1]) {
		at, o.Param, items = items[n-1], int(items[n-1].Datum.Fixnum()), items[:n-1]
		// Of two numbers, the first counts enclosing function types.
		if n > 1 && isIndex(items[n-2]) {
			if items[n-2].Datum.Fixnum() != 0 {
				l.fail(items[n-2], "a latent predicate can speak only of its own function's arguments")
			}
			items = items[:n-2]
		}
	}
	if o.Param < 0 || o.Param >= len(l.arrow.Params) {
		l.fail(at, fmt.Sprintf("this speaks of the argument at index %d, which the function does not require", o.Param))
	}
	for _, item := range slices.Backward(items) {
		o.Path = append(o.Path, l.selector(item))
	}
	return o
}

func (l *latentParser) selector(e *core.TypeExpr) types.Step {
	for _, kind := range []types.StepKind{types.Car, types.Cdr, types.Length, types.VectorLength, types.Force, types.Open} {
		if step := (types.Step{Kind: kind}); isMarker(e, step.String()) {
			return step
		}
	}
	l.fail(e, "expected car, cdr or the index of an argument")
	return types.Step{}
}
