package monitor

import (
	"math"
	"slices"
	"time"

	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// A guard is what a container remembers. Guards without links are interned and
// never change; one with links belongs to a single container.
type guard struct {
	stamp *value.Stamp // of immutable contents
	kept  []*Site      // each has a Guarded contract
	// covered counts the first fields of a polymorphic struct that have crossed at their own types.
	covered int
	links   []*link
}

// An amendment is a guard, which may be nil, and one change to it.
type amendment struct {
	guard *guard
	stamp *value.Stamp
	keep  *Site
	cover int
}

func (mon *Monitor) amend(a amendment) *guard {
	if g := mon.guards[a]; g != nil {
		return g
	}
	var g guard
	if a.guard != nil {
		g = *a.guard
	}
	if a.stamp != nil {
		g.stamp = a.stamp
	}
	if a.keep != nil {
		g.kept = append(slices.Clip(g.kept), a.keep)
	}
	g.covered = max(g.covered, a.cover)
	if g.links != nil {
		*a.guard = g
		return a.guard
	}
	if a.guard != nil && g.stamp == a.guard.stamp && g.covered == a.guard.covered && a.keep == nil {
		return a.guard
	}
	if mon.guards == nil {
		mon.guards = make(map[amendment]*guard)
	}
	mon.guards[a] = &g
	return &g
}

func termsOf(s *Site) *Terms {
	if f, ok := s.contract.Form.(*Guarded); ok {
		return f.Terms
	}
	return s.contract.Form.(*Parameter).Terms
}

func (g *guard) keeps(t *Terms) bool {
	return g != nil && slices.ContainsFunc(g.kept, func(s *Site) bool { return termsOf(s) == t })
}

// letsIn returns the kinds of which any value may be written anywhere.
func (g *guard) letsIn() uint32 {
	if g.links != nil {
		return 0
	}
	kinds := uint32(Atoms)
	for _, site := range g.kept {
		t := termsOf(site)
		if t.In.Slots != nil || site.boundary.Monitor.Profile {
			return 0
		}
		if c := t.In.Each; c != nil {
			whole := c.Test.Kinds &^ (1 << value.KindFixnum)
			if c.Test.Lo == math.MinInt64 && c.Test.Hi == math.MaxInt64 {
				whole |= 1 << value.KindFixnum
			}
			kinds &= whole
		}
	}
	return kinds
}

// Admit implements value.Guard.
func (g *guard) Admit(c value.Caller, slot int, v value.Value) value.Value {
	_, v = g.write(c.(*vm.Machine), value.Int(slot), v, nil)
	return v
}

// AdmitEntry implements value.TableGuard.
func (g *guard) AdmitEntry(c value.Caller, key, v value.Value) (value.Value, value.Value) {
	return g.write(c.(*vm.Machine), key, v, nil)
}

// write returns the entry to store, and passes it on to every twin but the one that it came by.
func (g *guard) write(m *vm.Machine, key, v value.Value, by *link) (value.Value, value.Value) {
	if !v.IsUndefined() {
		for _, site := range g.kept {
			key, v = site.admit(m, key, v, writtenByUntyped)
		}
	}
	if g.links != nil {
		g.links = slices.DeleteFunc(g.links, (*link).ended)
		for _, l := range g.links {
			if l != by {
				l.forward(m, key, v)
			}
		}
	}
	return key, v
}

// admit checks an entry that is written to a container under s's Guarded contract.
// Foreign says whether it comes from untyped code, and is asked only where that matters.
func (s *Site) admit(m *vm.Machine, key, v value.Value, foreign func(*Site, *vm.Machine) bool) (value.Value, value.Value) {
	if s.boundary.Monitor.Profile {
		defer s.boundary.charge(1, time.Now())
	}
	t := termsOf(s)
	if passes(t.In.Key, key) && passes(t.Out.Key, key) && passes(t.In.at(key), v) && passes(t.Out.at(key), v) {
		return key, v
	}
	w := s.begin(m, nil)
	w.sharing = true
	if !t.Out.flat() {
		w.foreign = foreign(s, m)
	}
	w.inspectWrite(&t.In, key, v)
	key, v = t.share(w, key, v)
	w.end()
	return key, v
}

func writtenByUntyped(_ *Site, m *vm.Machine) bool {
	_, _, checked := m.Site()
	return !checked
}

// A value that a parameter had before it was guarded is from the side that the parameter came from, whoever reads it.
func broughtByUntyped(s *Site, _ *vm.Machine) bool { return s.contract.Form.(*Parameter).Inward }

func passes(c *Contract, v value.Value) bool { return c == nil || c.Test.Accepts(v) }

// inspectWrite throws unless the entry may be stored.
func (w *walk) inspectWrite(c *Contents, key, v value.Value) {
	if w.part(step{kind: keyStep}, c.Key, key) == fails || !v.IsUndefined() && w.inspect(c.at(key), v) == fails {
		w.site.violate(w.m, w.breach(written))
	}
}

// A link leads from a container to its twin, which has the same entries as the
// other side of a boundary sees them. Each write to one is made to both, so
// reads cost nothing.
type link struct {
	site     *Site
	scope    *scope
	contents *Contents // for what goes to the twin; nil if this end may not be written
	twin     value.Value
	reverse  *link
	outgoing bool // from a typed container to the view of it that a call was given
}

func (l *link) ended() bool { return l.outgoing && l.scope != nil && l.scope.ended }

func (l *link) forward(m *vm.Machine, key, v value.Value) {
	if l.contents == nil {
		l.site.violate(m, breach{fault: writtenView})
	}
	if !key.IsUndefined() {
		w := l.site.begin(m, l.scope)
		w.inspectWrite(l.contents, key, v)
		if !v.IsUndefined() {
			v = w.convert(l.contents.at(key), v)
		}
		key = w.convert(l.contents.Key, key)
		w.end()
	}
	twin := storeOf(l.twin)
	key, v = twin.guard().write(m, key, v, l.reverse)
	twin.put(m, key, v)
}

// twinOf returns the twin that v already has under these contents.
func twinOf(v value.Value, contents *Contents, sc *scope) (value.Value, bool) {
	if g := storeOf(v).guard(); g != nil {
		for _, l := range g.links {
			if l.contents == contents && l.scope == sc {
				return l.twin, true
			}
		}
	}
	return v, false
}

// newTwin makes a view of v. Writes to the view are refused if back is nil.
func (w *walk) newTwin(site *Site, v value.Value, forth, back *Contents) value.Value {
	s := storeOf(v)
	twin := s.blank(w.m)
	viewed, _ := site.contract.Form.(*Viewed)
	there := &link{site: site, scope: w.scope, contents: forth, twin: twin, outgoing: viewed != nil && !viewed.Inward}
	there.reverse = &link{site: site, scope: w.scope, contents: back, twin: v, reverse: there}
	if back == nil {
		there.scope, there.reverse.scope = nil, nil
	}

	g := s.guard()
	if g == nil || g.links == nil {
		own := new(guard)
		if g != nil {
			*own = *g
		}
		g = own
	}
	g.links = append(slices.DeleteFunc(g.links, (*link).ended), there)
	s.setGuard(g)
	storeOf(twin).setGuard(&guard{links: []*link{there.reverse}})
	if viewed == nil || !viewed.Inward {
		twin.Header().Share()
	}
	forth.fill(w, storeOf(twin), s)
	return twin
}

// A Parameter is a parameter object. Its Call contract describes it as a procedure.
type Parameter struct {
	Call   *Contract
	Inward bool
	// Terms is set if the parameter can keep a guard: it takes what it gives, with no seals.
	Terms *Terms
}

type parameterGuard []*Site

func (f *Parameter) inspect(w *walk, c *Contract, v value.Value) verdict {
	p := vm.AsParameter(v)
	if p == nil {
		return w.miss(c, v)
	}
	sites, _ := p.Guard.(parameterGuard)
	if f.Terms != nil && slices.ContainsFunc(sites, func(s *Site) bool { return termsOf(s) == f.Terms }) {
		return holds
	}
	return fits
}

func (f *Parameter) convert(w *walk, c *Contract, v value.Value) value.Value {
	if f.Terms == nil || v.Kind() != value.KindParameter {
		return w.convert(f.Call, v)
	}
	if f.inspect(w, c, v) == fits {
		p := vm.AsParameter(v)
		sites, _ := p.Guard.(parameterGuard)
		p.Guard = append(sites, w.site.within(c))
		v.Header().Share()
	}
	return v
}

// Admit implements value.Guard.
func (g parameterGuard) Admit(c value.Caller, slot int, v value.Value) value.Value {
	foreign := writtenByUntyped
	if slot == value.SlotRead {
		foreign = broughtByUntyped
	}
	for _, site := range g {
		_, v = site.admit(c.(*vm.Machine), value.Int(0), v, foreign)
	}
	return v
}
