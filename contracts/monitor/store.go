package monitor

import (
	"github.com/tscheme/tscheme/stdlib/lists"
	"github.com/tscheme/tscheme/vm/value"
)

// A store is a vector, box, struct, mutable pair or table, seen as entries. The key of an
// element or field is its index.
type store interface {
	guard() *guard // nil if it has none
	setGuard(*guard)
	// each calls visit on every entry until it returns false.
	each(visit func(key, v value.Value) bool)
	// put changes an entry without asking the guard.
	put(c value.Caller, key, v value.Value)
	// blank makes a store of the same kind and size, for put to fill.
	blank(c value.Caller) value.Value
}

// storeOf returns v as a store, or nil.
func storeOf(v value.Value) store {
	switch v.Kind() {
	case value.KindVector:
		return vectorStore{v.AsVector()}
	case value.KindBox:
		return boxStore{v.AsBox()}
	case value.KindStruct:
		return structStore{v.AsStruct()}
	}
	if t, ok := value.Unwrap[value.Table](v); ok {
		return tableStore{t}
	}
	if p, ok := value.Unwrap[*lists.MPair](v); ok {
		return pairStore{p}
	}
	return nil
}

func eachIndex(items []value.Value, visit func(key, v value.Value) bool) {
	for i, v := range items {
		if !visit(value.Int(i), v) {
			return
		}
	}
}

func asGuard(g value.Guard) *guard {
	mine, _ := g.(*guard)
	return mine
}

type vectorStore struct{ *value.Vector }

func (s vectorStore) guard() *guard                            { return asGuard(s.Guard) }
func (s vectorStore) setGuard(g *guard)                        { s.SetGuard(g, g.letsIn()) }
func (s vectorStore) each(visit func(key, v value.Value) bool) { eachIndex(s.Items, visit) }
func (s vectorStore) put(_ value.Caller, key, v value.Value)   { s.Items[key.Fixnum()] = v }

func (s vectorStore) blank(value.Caller) value.Value {
	fresh := value.NewVector(make([]value.Value, len(s.Items)))
	fresh.Immutable = s.Immutable
	return fresh.Value()
}

type boxStore struct{ *value.Box }

func (s boxStore) guard() *guard                            { return asGuard(s.Guard) }
func (s boxStore) setGuard(g *guard)                        { s.Guard = g }
func (s boxStore) each(visit func(key, v value.Value) bool) { visit(value.Int(0), s.Item) }
func (s boxStore) put(_ value.Caller, _, v value.Value)     { s.Item = v }

func (s boxStore) blank(value.Caller) value.Value {
	fresh := value.NewBox(value.Void)
	fresh.Immutable = s.Immutable
	return fresh.Value()
}

type structStore struct{ *value.Struct }

func (s structStore) guard() *guard                            { return asGuard(s.Guard()) }
func (s structStore) setGuard(g *guard)                        { s.SetGuard(g) }
func (s structStore) each(visit func(key, v value.Value) bool) { eachIndex(s.Fields(), visit) }
func (s structStore) put(_ value.Caller, key, v value.Value)   { s.Fields()[key.Fixnum()] = v }
func (s structStore) blank(value.Caller) value.Value           { return value.NewStruct(s.Type).Value() }

type pairStore struct{ *lists.MPair }

func (s pairStore) guard() *guard                            { return asGuard(s.Guard) }
func (s pairStore) setGuard(g *guard)                        { s.Guard = g }
func (s pairStore) each(visit func(key, v value.Value) bool) { eachIndex(s.Parts[:], visit) }
func (s pairStore) put(_ value.Caller, key, v value.Value)   { s.Parts[key.Fixnum()] = v }
func (s pairStore) blank(value.Caller) value.Value           { return value.Wrap(new(lists.MPair)) }

type tableStore struct{ value.Table }

func (s tableStore) persistent() bool { return s.GuardField() == nil }

func (s tableStore) guard() *guard {
	if s.persistent() {
		return nil
	}
	g, _ := (*s.GuardField()).(*guard)
	return g
}

func (s tableStore) setGuard(g *guard)                        { *s.GuardField() = g }
func (s tableStore) each(visit func(key, v value.Value) bool) { s.Every(everyEntry(visit)) }
func (s tableStore) put(c value.Caller, key, v value.Value)   { s.Store(c, key, v) }
func (s tableStore) blank(c value.Caller) value.Value         { return s.Like(c, nil) }

// everyEntry is the Inspector that ignores stamps.
type everyEntry func(key, v value.Value) bool

func (visit everyEntry) Accepts(key, v value.Value) bool { return visit(key, v) }
func (everyEntry) Skips(*value.Stamp) bool               { return false }
func (everyEntry) Restamp(s *value.Stamp) *value.Stamp   { return s }

// entriesOf returns alternating keys and values, so that s may change while they are read.
func entriesOf(s store) (entries []value.Value) {
	s.each(func(key, v value.Value) bool {
		entries = append(entries, key, v)
		return true
	})
	return entries
}
