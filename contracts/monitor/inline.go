package monitor

// This file makes the procedures that rewritten modules call.

import (
	"slices"
	"time"

	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// Check returns the procedure that takes one value through s.
func (s *Site) Check(name string) value.Value {
	exact := !s.boundary.Internal
	if s.boundary.Monitor.Profile {
		return vm.NewCheck(name, &NewContract(nil).Test, func(m *vm.Machine, a vm.Args) value.Value {
			defer s.boundary.charge(1, time.Now())
			return s.check(m, a[0], nil, exact)
		})
	}
	return vm.NewCheck(name, &s.contract.Test, func(m *vm.Machine, a vm.Args) value.Value {
		return s.enforce(m, a[0], nil, exact)
	})
}

// OnReturn returns the procedure that calls its first argument on the rest, and takes
// the result through s. Unlike a Check around the call, it keeps a tail call in constant space.
func (s *Site) OnReturn(name string) value.Value {
	arm := &Arm{More: Extra{Allowed: true}, Results: []Result{{Contract: s.contract}}}
	waiting := s.boundary.Site(&Contract{Type: s.contract.Type, Form: &Function{Arms: []*Arm{arm}}})
	waiting.calls = []call{{Arm: arm, site: waiting, results: []*Site{s}, checks: true}}
	target := vm.NewPrimitive(name, value.Arity{Required: 1, Rest: true}, func(m *vm.Machine, a vm.Args) value.Value {
		return m.TailCall(a[0], a[1:]...)
	})
	return vm.NewWrapper(target, &plan{layers: []layer{{site: waiting, results: true}}, exact: !s.boundary.Internal}).Value()
}

// Pass takes v through s, which may be nil.
func (s *Site) Pass(c value.Caller, v value.Value) value.Value {
	return s.check(c.(*vm.Machine), v, nil, s != nil && !s.boundary.Internal)
}

// Predicate returns the procedure that says whether a value passes the contract at s, which is flat or Guarded.
func (s *Site) Predicate(name string) value.Value {
	return vm.NewPrimitive(name, value.Arity{Required: 1}, func(m *vm.Machine, a vm.Args) value.Value {
		return value.Bool(s.decide(m, s.contract, a[0]))
	})
}

// Accepts reports whether the constant v needs no check at s.
func (s *Site) Accepts(v value.Value) bool {
	leaf, ok := s.contract.Form.(*Leaf)
	return s.contract.Test.Accepts(v) || ok && !hasParts(v) && leaf.Has(v)
}

// Marks reports whether a check at s, which may be nil, can leave a trace on a value.
func (s *Site) Marks() bool {
	if s == nil {
		return false
	}
	switch s.contract.Form.(type) {
	case *Leaf, *Instance, *Function:
		return false
	}
	return true
}

// Expected names the type at s, which may be nil.
func (s *Site) Expected() string {
	if s == nil {
		return ""
	}
	return s.contract.Type.String()
}

// Signature returns the sites for a call of the procedure at s with n arguments,
// if checking them one by one is all that a wrapper would do. Any may be nil,
// and so is results if nothing need wait for the call to return.
func (s *Site) Signature(n int) (params, results []*Site, ok bool) {
	if s == nil || s.function == nil || s.function.Binding != nil || s.function.Overloaded {
		return nil, nil, false
	}
	i := slices.IndexFunc(s.function.Arms, func(a *Arm) bool { return a.accepts(n, nil) })
	if i < 0 {
		return nil, nil, false
	}
	if s.calls == nil {
		s.prepareCalls()
	}
	c := &s.calls[i]
	if c.More.List != nil || c.checks && (c.dependent || len(c.results) == 0 || c.MoreResults.Allowed) {
		return nil, nil, false
	}
	for j := range n {
		if j < len(c.params) {
			params = append(params, c.params[j])
		} else {
			params = append(params, c.more.each)
		}
	}
	if c.checks {
		results = c.results
	}
	return params, results, true
}

// Fixed reports whether the procedure at s, which may be nil, is only ever called with n arguments, and whether it is untyped.
func (s *Site) Fixed(n int) (fixed, untyped bool) {
	if s == nil || s.function == nil {
		return false, false
	}
	return s.function.fixed() == n, s.function.Inward
}

// Field returns the site of a field of the struct at s.
func (s *Site) Field(name string, c *Contract) *Site {
	return s.child(step{kind: namedStep, name: "the field " + name}, c)
}

// ConstructorGuard returns a procedure from a struct's #:guard, or #f, to one that also checks the first fields.
func ConstructorGuard(fields []*Site) value.Value {
	return vm.NewPrimitive("<check fields>", value.Arity{Required: 1}, func(_ *vm.Machine, a vm.Args) value.Value {
		own := a[0]
		return vm.NewPrimitive("guard", value.Arity{Required: 1, Rest: true}, func(m *vm.Machine, a vm.Args) value.Value {
			values := slices.Clone(a[:len(a)-1])
			if own.IsTrue() {
				values = m.CallValues(own, a...)
			}
			for i, site := range fields[:min(len(fields), len(values))] {
				values[i] = site.Pass(m, values[i])
			}
			return m.Values(values...)
		})
	})
}

// FreezePair returns the procedure that returns its argument, frozen if it is a
// pair. Typed code applies it to a value of unknown type before it asks pair?.
func (b *Boundary) FreezePair() value.Value {
	quick := AnyAtom()
	quick.Kinds, quick.Frozen = ^uint32(1<<value.KindPair), true
	return vm.NewCheck("<freeze>", &quick, func(_ *vm.Machine, a vm.Args) value.Value {
		if p := a[0].AsPair(); p != nil && p.Stamp == nil {
			p.Stamp = b.frozen()
		}
		return a[0]
	})
}

// FreezeSpine is FreezePair for every pair along the cdrs, as list? needs.
func (b *Boundary) FreezeSpine() value.Value {
	quick := AnyAtom()
	quick.Kinds = ^uint32(1 << value.KindPair)
	done := &b.Monitor.spine
	return vm.NewCheck("<freeze list>", &quick, func(_ *vm.Machine, a vm.Args) value.Value {
		for p := a[0].AsPair(); p != nil && !p.Stamp.Has(done); p = p.Cdr.AsPair() {
			if p.Stamp == nil {
				p.Stamp = b.frozen()
			}
			p.Stamp = p.Stamp.With(done)
		}
		return a[0]
	})
}
