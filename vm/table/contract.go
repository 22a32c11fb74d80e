package table

// This file implements value.Table, through which contracts see tables and sets.

import "github.com/tscheme/tscheme/vm/value"

func (t *Mutable) Every(in value.Inspector) bool {
	for key, v := range t.All() {
		if !in.Accepts(key, v) {
			return false
		}
	}
	return true
}

func (t *Persistent) Every(in value.Inspector) bool { return t.root.every(in) }
func (s *Set) Every(in value.Inspector) bool        { return s.Members.Every(in) }

func (n *node) every(in value.Inspector) bool {
	if in.Skips(n.stamp) {
		return true
	}
	for _, l := range n.leaves {
		if !in.Accepts(l.key, l.value) {
			return false
		}
	}
	for _, child := range n.children {
		if !child.every(in) {
			return false
		}
	}
	n.stamp = in.Restamp(n.stamp)
	return true
}

func (t *Mutable) Like(_ value.Caller, entries []value.Value) value.Value {
	u := t.Empty()
	for i := 0; i < len(entries); i += 2 {
		u.Put(entries[i], entries[i+1])
	}
	return value.Wrap(u)
}

func (t *Persistent) Like(_ value.Caller, entries []value.Value) value.Value {
	return FromPairs(t.equivalence, entries)
}

func (s *Set) Like(c value.Caller, entries []value.Value) value.Value {
	members, _ := value.Unwrap[Table](s.Members.Like(c, entries))
	return value.Wrap(&Set{members})
}

func (t *Mutable) GuardField() *value.TableGuard  { return &t.guard }
func (*Persistent) GuardField() *value.TableGuard { return nil }
func (s *Set) GuardField() *value.TableGuard      { return s.Members.GuardField() }

func (t *Mutable) Store(_ value.Caller, key, v value.Value) {
	switch {
	case key.IsUndefined():
		t.clear()
	case v.IsUndefined():
		t.remove(key)
	default:
		t.Put(key, v)
	}
}

func (*Persistent) Store(value.Caller, value.Value, value.Value) {
	value.Throw(value.FaultContract, "the table is immutable")
}

func (s *Set) Store(c value.Caller, key, v value.Value) { s.Members.Store(c, key, v) }
