package expander

// In (map (compose f car) pairs), only the list can say which car is meant, and
// the checker passes that on to a lambda but not into a call. So in typed code such
// a composition becomes (lambda (x) (f (car x))), where that means the same.

import (
	"slices"
	"strings"

	"github.com/tscheme/tscheme/expander/core"
)

// noteCompositions notes the parts of app that call compose, until it is known which variables are assigned.
func (x *Expander) noteCompositions(app *core.App) {
	note := func(slot *core.Expr) {
		if composes(*slot) {
			x.module.compositions = append(x.module.compositions, slot)
		}
	}
	note(&app.Fn)
	for i := range app.Args {
		note(&app.Args[i])
	}
}

func composes(e core.Expr) bool {
	name, args := builtinCall(e)
	return (name == "compose" || name == "compose1") && len(args) > 1
}

func (m *module) openCompositions() {
	for _, slot := range m.compositions {
		if composes(*slot) {
			*slot = opened((*slot).(*core.App))
		}
	}
	m.compositions = nil
}

// opened returns a lambda for a composition of constants that starts with a polymorphic primitive, and otherwise app.
func opened(app *core.App) core.Expr {
	outer, first := app.Args[:len(app.Args)-1], app.Args[len(app.Args)-1]
	if !isPolymorphicUnary(variableOf(first)) || slices.ContainsFunc(outer, mayVary) {
		return app
	}
	rest := outer[0]
	if len(outer) > 1 {
		rest = opened(&core.App{At: app.At, Fn: app.Fn, Args: outer})
	}
	argument := temporary(first.Pos(), "argument")
	l := procedure(app.Span, apply(app.Span, rest, apply(first.Pos(), first, read(argument))), argument)
	l.Name = "composed"
	return l
}

// isPolymorphicUnary reports whether v is a polymorphic primitive from one value to one.
func isPolymorphicUnary(v *core.Var) bool {
	if v == nil || v.Builtin == nil {
		return false
	}
	d := v.Builtin
	return d.Args == 1 && d.Opt == 0 && !d.Rest && strings.HasPrefix(d.Type, "(All") && !strings.Contains(d.Type, "Values")
}

func mayVary(e core.Expr) bool {
	if _, isLambda := e.(*core.Lambda); isLambda {
		return false
	}
	v := variableOf(e)
	return v == nil || v.Assigned || v.Module != nil && v.Module.Interactive
}
