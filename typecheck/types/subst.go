package types

import (
	"maps"
	"slices"
)

// A Subst gives types for variables. For a dotted variable it gives a list
// type: of fixed length, or ending in a List or a Dotted.
type Subst map[*Var]Type

// Bind returns the Subst that gives each of vars the type at its place in ts.
func Bind(vars []*Var, ts []Type) Subst {
	s := make(Subst, len(vars))
	for i, v := range vars {
		s[v] = ts[i]
	}
	return s
}

// Substitute replaces the free variables of t as s says.
func (u *Universe) Substitute(t Type, s Subst) Type {
	if len(t.info().free) == 0 {
		return t
	}
	return (&substitution{u: u, whole: s}).apply(t)
}

// SubstituteResult is Substitute for each type in r.
func (u *Universe) SubstituteResult(r Result, s Subst) Result {
	return u.canonicalResult(r.mapTypes((&substitution{u: u, whole: s}).apply))
}

// SubstituteArrow is Substitute for each type in a.
func (u *Universe) SubstituteArrow(a *Arrow, s Subst) *Arrow {
	apply := (&substitution{u: u, whole: s}).apply
	return u.canonicalArrow(*a.mapTypes(apply, apply))
}

func (u *Universe) substituteAll(ts []Type, s Subst) []Type {
	return mapped(ts, (&substitution{u: u, whole: s}).apply)
}

// AtElement returns pattern with element in place of the dotted variable v, wherever that means one type.
func (u *Universe) AtElement(pattern Type, v *Var, element Type) Type {
	return (&substitution{u: u, whole: Subst{v: u.Dotted(v, v)}, element: Subst{v: element}}).apply(pattern)
}

// Instantiate gives the body of p at these arguments. A dotted variable takes
// those that are left, and then rest, a list type or nil. It fails if they are
// too many or Inadmissible; variables that are left without an argument become Any.
func (u *Universe) Instantiate(p *Poly, args []Type, rest Type) (Type, bool) {
	s := make(Subst, len(p.Vars))
	for _, v := range p.Vars {
		switch {
		case v.Dotted:
			s[v], args, rest = u.ListWithTail(args, rest), nil, nil
		case len(args) == 0:
			s[v] = u.Any
		default:
			s[v], args = args[0], args[1:]
		}
	}
	if len(args) > 0 || rest != nil || u.Inadmissible(p.Vars, s, false) != "" {
		return nil, false
	}
	return u.Substitute(p.Body, s), true
}

// Open gives the body of p over fresh variables, and those variables.
func (u *Universe) Open(p *Poly) ([]*Var, Type) {
	fresh, s := u.rename(p.Vars)
	return fresh, u.Substitute(p.Body, s)
}

func (u *Universe) rename(vars []*Var) ([]*Var, Subst) {
	fresh := mapped(vars, func(v *Var) *Var { return u.NewVar(v.Name, v.Dotted) })
	s := Bind(vars, u.Themselves(fresh))
	for i, v := range vars {
		fresh[i].Sort, fresh[i].rowFacts = v.Sort, rowFacts{lacks: u.substituteAll(v.lacks, s), exact: v.exact, sealed: true}
	}
	return fresh, s
}

// Themselves returns the arguments that leave vars as they are.
func (u *Universe) Themselves(vars []*Var) []Type {
	return mapped(vars, func(v *Var) Type {
		if v.Dotted {
			return u.Dotted(v, v)
		}
		return v
	})
}

// Unfold opens aliases and recursive types until t starts with neither.
func (u *Universe) Unfold(t Type) Type {
	for {
		next := u.unfoldOnce(t)
		if next == nil {
			return t
		}
		t = next
	}
}

// unfoldOnce returns nil if t is not a Named or a Rec.
func (u *Universe) unfoldOnce(t Type) Type {
	n := t.info()
	if n.opened == nil {
		switch t := t.(type) {
		case *Named:
			if t.Alias.Body == nil {
				return u.Any
			}
			n.opened = u.Substitute(t.Alias.Body, Bind(t.Alias.Params, t.Args))
		case *Rec:
			n.opened = u.Substitute(t.Body, Subst{t.Var: t})
		}
	}
	return n.opened
}

type substitution struct {
	u       *Universe
	whole   Subst
	element Subst // inside a pattern, the one type that its dotted variable now means
	done    map[Type]Type
}

func (s *substitution) affects(t Type) bool {
	return slices.ContainsFunc(t.info().free, func(v *Var) bool { return s.whole[v] != nil })
}

func (s *substitution) apply(t Type) Type {
	if !s.affects(t) {
		return t
	}
	if v, ok := t.(*Var); ok {
		return s.variable(v)
	}
	return remember(&s.done, t, func() Type { return s.compound(t) })
}

func (s *substitution) variable(v *Var) Type {
	if !v.Dotted {
		return s.whole[v]
	}
	if one := s.element[v]; one != nil {
		return one
	}
	if d, ok := s.whole[v].(*Dotted); ok {
		return d.Pattern
	}
	return s.u.ListElem(s.whole[v])
}

func (s *substitution) compound(t Type) Type {
	switch t := t.(type) {
	case *Dotted:
		if list := s.whole[t.Var]; list != nil {
			return s.spread(t, list)
		}
	case *Poly:
		vars, inner := s.under(t.Vars)
		return s.u.Poly(vars, inner.apply(t.Body))
	case *Rec:
		vars, inner := s.under([]*Var{t.Var})
		return s.u.Rec(vars[0], inner.apply(t.Body))
	}
	return s.u.rebuild(t, func(part Type, _ Variance) Type { return s.apply(part) })
}

// under returns the substitution to use inside a binder of vars, which it renames if they would capture.
func (s *substitution) under(vars []*Var) ([]*Var, *substitution) {
	inner := &substitution{u: s.u, whole: maps.Clone(s.whole), element: s.element}
	for _, v := range vars {
		delete(inner.whole, v)
	}
	for _, t := range inner.whole {
		if Mentions(t, vars...) {
			fresh, renaming := s.u.rename(vars)
			maps.Copy(inner.whole, renaming)
			return fresh, inner
		}
	}
	return vars, inner
}

// spread copies the pattern of d once for each element of list.
func (s *substitution) spread(d *Dotted, list Type) Type {
	at := func(elem Type) Type {
		element := Subst{}
		maps.Copy(element, s.element)
		element[d.Var] = elem
		return (&substitution{u: s.u, whole: s.whole, element: element}).apply(d.Pattern)
	}
	fixed, tail := s.u.peel(list)
	switch rest := tail.(type) {
	case nil:
	case *Dotted:
		tail = s.u.Dotted(at(rest.Pattern), rest.Var)
	default:
		if rest != s.u.Nothing {
			tail = s.u.ListOf(at(s.u.ListElem(rest)))
		}
	}
	return s.u.ListWithTail(mapped(fixed, at), tail)
}

// Replace rewrites t from the top down: where replace answers, its answer
// stands for that part. It enters aliases, and keeps those in which nothing changes.
func (u *Universe) Replace(t Type, replace func(Type) (Type, bool)) Type {
	unfolding := make(map[Type]*Var)
	var rewrite func(Type) Type
	rewrite = func(t Type) Type {
		if result, ok := replace(t); ok {
			return result
		}
		body := u.unfoldOnce(t)
		if body == nil {
			return u.rebuild(t, func(part Type, _ Variance) Type { return rewrite(part) })
		}
		if !u.reaches(t, replace, make(map[Type]bool)) {
			return t
		}
		if self, ok := unfolding[t]; ok {
			return self
		}
		self := u.NewVar("t", false)
		unfolding[t] = self
		defer delete(unfolding, t)
		return u.Rec(self, rewrite(body))
	}
	return rewrite(t)
}

// reaches reports whether replace answers for t or for anything inside it.
func (u *Universe) reaches(t Type, replace func(Type) (Type, bool), seen map[Type]bool) bool {
	if seen[t] {
		return false
	}
	seen[t] = true
	if _, ok := replace(t); ok {
		return true
	}
	if body := u.unfoldOnce(t); body != nil {
		return u.reaches(body, replace, seen)
	}
	for part := range Parts(t) {
		if u.reaches(part, replace, seen) {
			return true
		}
	}
	return false
}
