package typesyntax

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/typecheck/types"
)

// The algebra needs two things of a recursive type. It must be contractive:
// every way back to itself passes through a constructor, so that unfolding ends.
// And it must be regular: unfolding meets only finitely many types, so that subtyping ends.

func unguarded(e *core.TypeExpr, name string) *diag.Diagnostic {
	return fault(UnguardedRecursion, e, name+" is defined as itself").
		WithNote("a type may refer to itself only inside a constructor, such as Pairof, Listof or ->")
}

func irregular(e *core.TypeExpr, name string) *diag.Diagnostic {
	return fault(IrregularRecursion, e, name+" refers to itself with ever larger type arguments").
		WithHint("pass the parameters on as they are, or use a struct, which may do this")
}

// checkRecursion replaces the body of each faulty alias by Error.
func (p *Parser) checkRecursion(defs []*definition) {
	for _, d := range defs {
		form, ok := d.form.(*core.DefineType)
		if !ok {
			continue
		}
		isSelf := func(t types.Type) bool {
			named, ok := t.(*types.Named)
			return ok && named.Alias == d.alias
		}
		if (&surface{is: isSelf}).shows(d.alias.Body) {
			d.alias.Body = p.refuse(unguarded(form.Type, d.name))
		} else if len(d.alias.Params) > 0 && grows(d.alias) {
			d.alias.Body = p.refuse(irregular(form.Type, d.name))
		}
	}
}

// exposes reports whether v occurs in t outside every constructor.
func exposes(t types.Type, v *types.Var) bool {
	return types.Mentions(t, v) && (&surface{is: func(t types.Type) bool { return t == types.Type(v) }}).shows(t)
}

// A surface searches the part of a type that lies outside every constructor.
type surface struct {
	is      func(types.Type) bool
	entered []*types.Alias
}

func (s *surface) shows(t types.Type) bool {
	if s.is(t) {
		return true
	}
	switch t := t.(type) {
	case *types.Union, *types.Intersection, *types.Negation, *types.Poly, *types.Rec:
		for part := range types.Parts(t) {
			if s.shows(part) {
				return true
			}
		}
	case *types.Named:
		for i, arg := range t.Args {
			if passesThrough(t.Alias, i, nil) && s.shows(arg) {
				return true
			}
		}
		if t.Alias.Body != nil && !slices.Contains(s.entered, t.Alias) {
			s.entered = append(s.entered, t.Alias)
			return s.shows(t.Alias.Body)
		}
	}
	return false
}

// passesThrough reports whether parameter i of alias may lie outside every
// constructor of its body. Of an alias that is still being defined, it assumes so.
func passesThrough(alias *types.Alias, i int, within []*types.Alias) bool {
	if alias.Body == nil || slices.Contains(within, alias) {
		return true
	}
	within = append(slices.Clip(within), alias)
	var shows func(types.Type) bool
	shows = func(t types.Type) bool {
		if !types.Mentions(t, alias.Params[i]) {
			return false
		}
		switch t := t.(type) {
		case *types.Var:
			return true
		case *types.Union, *types.Intersection, *types.Negation, *types.Poly, *types.Rec:
			return slices.ContainsFunc(slices.Collect(types.Parts(t)), shows)
		case *types.Named:
			for j, arg := range t.Args {
				if shows(arg) && passesThrough(t.Alias, j, within) {
					return true
				}
			}
		}
		return false
	}
	return shows(alias.Body)
}

// eachUse visits the uses of aliases that are written in t.
func eachUse(t types.Type, visit func(*types.Named)) {
	if named, ok := t.(*types.Named); ok {
		visit(named)
	}
	for part := range types.Parts(t) {
		eachUse(part, visit)
	}
}

// grows reports whether alias wraps a parameter in a larger type, and passes that to an alias that leads back to it.
func grows(alias *types.Alias) bool {
	wraps := func(arg types.Type) bool {
		if d, ok := arg.(*types.Dotted); ok {
			arg = d.Pattern
		}
		_, isVar := arg.(*types.Var)
		return !isVar && len(types.FreeVars(arg)) > 0
	}
	found := false
	eachUse(alias.Body, func(use *types.Named) {
		found = found || slices.ContainsFunc(use.Args, wraps) && leadsTo(use.Alias, alias, map[*types.Alias]bool{})
	})
	return found
}

func leadsTo(from, to *types.Alias, seen map[*types.Alias]bool) bool {
	found := from == to
	if !found && !seen[from] && from.Body != nil {
		seen[from] = true
		eachUse(from.Body, func(use *types.Named) { found = found || leadsTo(use.Alias, to, seen) })
	}
	return found
}
