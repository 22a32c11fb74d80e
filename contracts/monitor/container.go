package monitor

// Vectors, boxes, tables and the instances of polymorphic structs cross in one of
// three ways. An Immutable one is stamped, and copied if a part must change. A
// Guarded one is checked once and keeps the contract for every later write. Where
// the two sides must see different contents, the other side gets a Viewed twin.

import (
	"slices"

	"github.com/tscheme/tscheme/vm/value"
)

// Contents gives a contract for each entry of a store.
type Contents struct {
	Key   *Contract   // of a table
	Each  *Contract   // for every value, unless there are Slots
	Slots []*Contract // for the first elements or fields, one by one
}

func (c *Contents) at(key value.Value) *Contract {
	if c.Slots == nil {
		return c.Each
	}
	if i := int(key.Fixnum()); i < len(c.Slots) {
		return c.Slots[i]
	}
	return nil
}

func (c *Contents) flat() bool {
	for _, part := range append([]*Contract{c.Key, c.Each}, c.Slots...) {
		if part != nil && !part.Flat {
			return false
		}
	}
	return true
}

// inspectEntry inspects one entry of the store whole.
func (c *Contents) inspectEntry(w *walk, whole, key, v value.Value) verdict {
	r := holds
	if c.Key != nil {
		if r = w.part(step{kind: keyStep}, c.Key, key); r == fails {
			return fails
		}
	}
	if r = min(r, w.inspect(c.at(key), v)); r == fails {
		w.path = append(w.path, entryStep(whole, key))
	}
	return r
}

func (c *Contents) inspect(w *walk, whole value.Value) verdict {
	r := holds
	storeOf(whole).each(func(key, v value.Value) bool {
		r = min(r, c.inspectEntry(w, whole, key, v))
		return r != fails
	})
	return r
}

// fill puts the converted entries of from into to.
func (c *Contents) fill(w *walk, to, from store) {
	entries := entriesOf(from)
	for i := 0; i < len(entries); i += 2 {
		to.put(w.m, w.convert(c.Key, entries[i]), w.convert(c.at(entries[i]), entries[i+1]))
	}
}

// A Shape is the test that a container passes before its contents are looked at.
type Shape struct {
	Class  *Contract // flat
	Inward bool
	Fields int // how many the struct type has, if it is one
}

// admits reports whether v has the shape. An accessor hands out a field whose type is a
// variable as it is, so an instance may come in only if such fields are fit for untyped code.
func (s *Shape) admits(w *walk, v value.Value) bool {
	if w.inspect(s.Class, v) == fails {
		return false
	}
	instance := v.AsStruct()
	return instance == nil || !w.foreign || !s.Inward || w.harmless(instance, s.Fields)
}

// harmless reports whether untyped code may have those of the first n fields of s whose types are variables.
func (w *walk) harmless(s *value.Struct, n int) bool {
	covered := 0
	if g := (structStore{s}).guard(); g != nil {
		covered = g.covered
	}
	if covered >= n {
		return true
	}
	// The type arguments of an instance that left under Any, or at a parent's type, are not known.
	if s.Type.Typed && slices.ContainsFunc(s.Type.Exposed, func(i int) bool {
		return covered <= i && i < n && (s.Type.Mutable[i] || w.inspect(w.monitor().exposure(), s.Fields()[i]) != holds)
	}) {
		return false
	}
	if !w.assumed {
		w.cover(s, n)
	}
	return true
}

func (w *walk) cover(s *value.Struct, n int) {
	if g := (structStore{s}).guard(); g == nil || g.covered < n {
		s.SetGuard(w.monitor().amend(amendment{guard: g, cover: n}))
	}
}

// release returns v, which is ready to cross. An instance that goes out has crossed at its own type.
func (s *Shape) release(w *walk, v value.Value) value.Value {
	if instance := v.AsStruct(); instance != nil && !s.Inward {
		w.cover(instance, s.Fields)
	}
	return v
}

// Immutable is a container whose checked entries never change.
type Immutable struct {
	Shape
	Contents
}

func (f *Immutable) inspect(w *walk, c *Contract, v value.Value) verdict {
	if !f.admits(w, v) {
		return w.miss(c, v)
	}
	r := f.Contents.inspectImmutable(w, c, v)
	if r == holds && !w.assumed {
		f.release(w, v)
	}
	return r
}

func (c *Contents) inspectImmutable(w *walk, whole *Contract, v value.Value) verdict {
	s := storeOf(v)
	if t, ok := s.(tableStore); ok {
		in := tableInspector{w, whole, c, v, holds}
		t.Every(&in)
		return in.verdict
	}
	g := s.guard()
	if g != nil && g.stamp.Has(&whole.Test) {
		return holds
	}
	r := c.inspect(w, v)
	if r == holds {
		w.stampStore(whole, s)
	}
	return r
}

func (w *walk) stampStore(c *Contract, s store) {
	if g := s.guard(); g == nil || g.links == nil {
		var old *value.Stamp
		if g != nil {
			old = g.stamp
		}
		s.setGuard(w.monitor().amend(amendment{guard: g, stamp: w.stamped(old, c)}))
	}
}

type tableInspector struct {
	*walk
	contract *Contract
	contents *Contents
	table    value.Value
	verdict  verdict
}

func (in *tableInspector) Accepts(key, v value.Value) bool {
	in.verdict = min(in.verdict, in.contents.inspectEntry(in.walk, in.table, key, v))
	return in.verdict != fails
}

func (in *tableInspector) Skips(s *value.Stamp) bool { return s.Has(&in.contract.Test) }

func (in *tableInspector) Restamp(s *value.Stamp) *value.Stamp {
	if in.verdict != holds {
		return s
	}
	return in.stamped(s, in.contract)
}

func (f *Immutable) convert(w *walk, c *Contract, v value.Value) value.Value {
	return f.release(w, f.Contents.convertImmutable(w, c, v))
}

func (c *Contents) convertImmutable(w *walk, whole *Contract, v value.Value) value.Value {
	s := storeOf(v)
	t, isTable := s.(tableStore)
	if !isTable && s.guard() != nil && s.guard().stamp.Has(&whole.Test) {
		return v
	}
	if w.assumed && !isTable {
		done, ok := w.copyOf(whole, v)
		if !ok {
			done = s.blank(w.m)
			w.noteCopy(whole, v, done)
			c.fill(w, storeOf(done), s)
		}
		return done
	}

	entries, changed := entriesOf(s), false
	for i := 0; i < len(entries); i += 2 {
		key, item := w.convert(c.Key, entries[i]), w.convert(c.at(entries[i]), entries[i+1])
		changed = changed || key != entries[i] || item != entries[i+1]
		entries[i], entries[i+1] = key, item
	}
	switch {
	case isTable && changed:
		return t.Like(w.m, entries)
	case isTable:
		return v
	case changed:
		v = s.blank(w.m)
		s = storeOf(v)
		for i := 0; i < len(entries); i += 2 {
			s.put(w.m, entries[i], entries[i+1])
		}
	}
	w.stampStore(whole, s)
	return v
}

// Terms are what a mutable container holds, in each direction. The inward and
// the outward contract for one type have the same Terms.
type Terms struct{ In, Out Contents }

// Guarded is a mutable container that both sides hold.
type Guarded struct {
	Shape
	*Terms
}

func (f *Guarded) inspect(w *walk, c *Contract, v value.Value) verdict {
	if !f.admits(w, v) {
		return w.miss(c, v)
	}
	if storeOf(v).guard().keeps(f.Terms) {
		f.release(w, v)
		return holds
	}
	outer := w.foreign
	w.foreign = outer && f.Inward
	r := f.In.inspect(w, v)
	w.foreign = outer
	return min(r, fits)
}

func (f *Guarded) convert(w *walk, c *Contract, v value.Value) value.Value {
	s := storeOf(f.release(w, v))
	g := s.guard()
	if g.keeps(f.Terms) {
		return v
	}
	// The guard goes on first, since the contents may lead back here.
	s.setGuard(w.monitor().amend(amendment{guard: g, keep: w.site.within(c)}))
	v.Header().Share()
	if f.In.flat() && f.Out.Key == f.In.Key && f.Out.flat() {
		return v
	}

	foreign, sharing := w.foreign, w.sharing
	w.foreign, w.sharing = foreign && f.Inward, true
	entries := entriesOf(s)
	for i := 0; i < len(entries); i += 2 {
		key, item := f.share(w, entries[i], entries[i+1])
		if key != entries[i] {
			s.put(w.m, entries[i], value.Undefined)
		}
		if key != entries[i] || item != entries[i+1] {
			s.put(w.m, key, item)
		}
	}
	w.foreign, w.sharing = foreign, sharing
	return v
}

// share converts an entry that has passed inspection by In. Reads are not
// checked, so what is stored must be fit for either side to read.
func (t *Terms) share(w *walk, key, v value.Value) (value.Value, value.Value) {
	both := func(in, out *Contract, v value.Value) value.Value {
		if v = w.convert(in, v); w.inspect(out, v) == fits {
			return w.convert(out, v)
		}
		return v
	}
	v = both(t.In.at(key), t.Out.at(key), v)
	return both(t.In.Key, t.Out.Key, key), v
}

// Viewed is a mutable container whose contents are sealed.
type Viewed struct {
	Shape
	*Terms
}

func (f *Viewed) directions() (forth, back *Contents) {
	if f.Inward {
		return &f.In, &f.Out
	}
	return &f.Out, &f.In
}

func (f *Viewed) inspect(w *walk, c *Contract, v value.Value) verdict {
	if !f.admits(w, v) {
		return w.miss(c, v)
	}
	forth, _ := f.directions()
	if _, ok := twinOf(v, forth, w.scope); ok {
		return fits
	}
	return min(fits, forth.inspect(w, v))
}

func (f *Viewed) convert(w *walk, c *Contract, v value.Value) value.Value {
	forth, back := f.directions()
	if twin, ok := twinOf(v, forth, w.scope); ok {
		return twin
	}
	return w.newTwin(w.site.within(c), v, forth, back)
}
