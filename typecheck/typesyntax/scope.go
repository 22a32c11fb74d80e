package typesyntax

import (
	"iter"
	"slices"

	"github.com/tscheme/tscheme/typecheck/types"
)

// A Scope gives names to type variables. The nil Scope has none.
type Scope struct {
	name  string
	v     *types.Var
	outer *Scope
	// several marks a dotted variable outside any pattern, where it cannot stand for one type.
	several bool
	// element is what a dotted variable means outside any pattern, in the procedure of a map over it.
	element *types.Var
}

// With returns s extended by vars, each under its own name.
func (s *Scope) With(vars ...*types.Var) *Scope {
	for _, v := range vars {
		s = s.Bind(v.Name, v)
	}
	return s
}

// Bind returns s extended by v under this name.
func (s *Scope) Bind(name string, v *types.Var) *Scope { return &Scope{name: name, v: v, outer: s} }

// WithElement returns s extended by element, which the names of the dotted variable v then mean where they stand for one type.
func (s *Scope) WithElement(v, element *types.Var) *Scope {
	inner := s.Bind("", element)
	for e := range s.entries() {
		if e.v == v && s.lookup(e.name) == e {
			inner = &Scope{name: e.name, v: v, outer: inner, element: element}
		}
	}
	return inner
}

// Has reports whether s binds v under any name.
func (s *Scope) Has(v *types.Var) bool { return slices.Contains(s.vars(), v) }

// HasDotted reports whether s binds a dotted variable.
func (s *Scope) HasDotted() bool {
	for e := range s.entries() {
		if e.v.Dotted {
			return true
		}
	}
	return false
}

// binding is With for the variables of a binder inside a type.
func (s *Scope) binding(vars []*types.Var) *Scope {
	for _, v := range vars {
		s = &Scope{name: v.Name, v: v, outer: s, several: v.Dotted}
	}
	return s
}

func (s *Scope) entries() iter.Seq[*Scope] {
	return func(yield func(*Scope) bool) {
		for e := s; e != nil && yield(e); e = e.outer {
		}
	}
}

func (s *Scope) lookup(name string) *Scope {
	for e := range s.entries() {
		if e.name == name {
			return e
		}
	}
	return nil
}

// vars lists each variable of s once, outermost first.
func (s *Scope) vars() []*types.Var {
	var vars []*types.Var
	for e := range s.entries() {
		if !slices.Contains(vars, e.v) {
			vars = append(vars, e.v)
		}
	}
	slices.Reverse(vars)
	return vars
}
