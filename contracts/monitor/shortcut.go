package monitor

// The crossings that programs make in their inner loops are decided here, with
// no walk. Each shortcut does just what the walk would, or declines.

import (
	"slices"

	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// A shortcut is what a Site has learnt from the values that passed it.
type shortcut struct {
	learnt bool

	// A new pair whose halves pass at a glance gets the stamp. For a list, so does a run of them.
	car, cdr *Contract
	list     bool
	stamp    *value.Stamp

	// A procedure of just this arity is wrapped, or passes as it is if idle.
	arity int
	idle  bool

	guard    *guard        // a container that has it passes
	literals []value.Value // some symbols and constant strings that pass
}

func (s *Site) learnShortcut(v value.Value) {
	c, k := s.contract, &s.shortcut
	if c.Open || c.CallsBack {
		return
	}
	if store := storeOf(v); store != nil && v.Kind() != value.KindStruct {
		if g := store.guard(); g != nil && len(g.kept) > 0 {
			k.guard = g
		}
	}
	if kind := v.Kind(); (kind == value.KindSymbol || kind == value.KindString && v.Header().Immutable) && len(k.literals) < 8 {
		k.literals = append(k.literals, v)
	}
	if k.learnt {
		return
	}
	k.learnt, k.arity = true, -1
	if f := s.function; f != nil && f.fixed() >= 0 {
		k.arity = f.fixed()
		k.idle = !s.provided() && f.idle(&value.Signature{Arities: []value.Arity{{Required: k.arity}}})
	}

	member, stamp := c, s.boundary.frozen().With(&c.Test)
	if union, ok := c.Form.(*Union); ok && c.Flat && !union.Tagged {
		for _, m := range union.Members {
			switch m.Form.(type) {
			case *Pair, *List:
				member = m
			}
		}
	}
	switch f := member.Form.(type) {
	case *Pair:
		k.car, k.cdr, k.stamp = f.Car, f.Cdr, stamp.With(&member.Test)
	case *List:
		k.car, k.cdr, k.stamp, k.list = f.Element, member, stamp.With(&member.Test), true
	}
}

func (s *Site) takeShortcut(v value.Value, sc *scope, exact bool) (value.Value, bool) {
	k := &s.shortcut
	if p := v.AsPair(); p != nil {
		return v, k.stamp != nil && k.stampNew(p)
	}
	if p := v.AsProcedure(); p != nil {
		if !k.learnt || len(p.Arities) != 1 {
			return v, false
		}
		if a := &p.Arities[0]; a.Required != k.arity || a.Optional > 0 || a.Rest || len(a.Keywords) > 0 {
			return v, false
		}
		if k.idle && v.Kind() != value.KindWrapper {
			return v, true
		}
		return s.wrap(v, sc, !exact), true
	}
	if !hasParts(v) {
		return v, slices.Contains(k.literals, v)
	}
	if k.guard == nil || v.Kind() == value.KindStruct {
		return v, false
	}
	store := storeOf(v)
	return v, store != nil && store.guard() == k.guard
}

// longestRun bounds the new pairs that a shortcut takes on, so that it ends on a cycle.
const longestRun = 4096

func (k *shortcut) stampNew(first *value.Pair) bool {
	n := 0
	for p := first; p != nil && p.Stamp == nil && passes(k.car, p.Car) && n < longestRun; p = p.Cdr.AsPair() {
		if n++; passes(k.cdr, p.Cdr) {
			for p = first; n > 0; n, p = n-1, p.Cdr.AsPair() {
				p.Stamp = k.stamp
			}
			return true
		}
		if !k.list {
			break
		}
	}
	return false
}

// A routine is all that a plan does for a call, when that is the same for every call.
type routine struct {
	arity   int // -1 if calls differ
	checks  []argumentCheck
	pending *vm.Pending
}

type argumentCheck struct {
	index int
	site  *Site
}

func (p *plan) rehearse() *routine {
	r := &routine{arity: p.layers[0].site.function.fixed()}
	var all *pending
	for _, l := range p.layers {
		s := l.site
		if r.arity < 0 || s.function.fixed() != r.arity || l.scope != nil || s.boundary.Monitor.Profile {
			return &routine{arity: -1}
		}
		if s.calls == nil {
			s.prepareCalls()
		}
		c := &s.calls[0]
		if c.dependent {
			return &routine{arity: -1}
		}
		for i, site := range c.params {
			repeats := func(earlier argumentCheck) bool { return earlier.index == i && earlier.site.contract == site.contract }
			if l.args && site != nil && !(site.contract.Flat && slices.ContainsFunc(r.checks, repeats)) {
				r.checks = append(r.checks, argumentCheck{i, site})
			}
		}
		if l.results {
			all = all.after(c.await(nil, nil, p.exact, false))
		}
	}
	if all != nil {
		r.pending = all.handle
	}
	return r
}
