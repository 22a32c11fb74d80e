package table

import (
	"iter"
	"math/bits"
	"slices"

	"github.com/tscheme/tscheme/vm/value"
)

// A Persistent is an immutable table: a hash array mapped trie, in the
// compressed form of Steindorfer and Vinju (2015). Its zero value is an empty equal?-table.
type Persistent struct {
	equivalence Equivalence
	root        node
}

// A node branches on four bits of the hash, lowest first. Below the last of
// them it is a bucket: its leaves have one hash, and it uses neither bitmap.
// Every node but the root holds two entries or more.
type node struct {
	leafMap, childMap uint16
	size              int32        // of the whole subtree
	stamp             *value.Stamp // the contracts that the whole subtree has passed
	leaves            []leaf
	children          []*node
}

type leaf struct {
	entry
	hash uint32
}

const (
	branchBits = 4
	hashBits   = 32
)

func bitAt(hash uint32, shift int) uint16 { return 1 << (hash >> shift & (1<<branchBits - 1)) }
func rank(bitmap, bit uint16) int         { return bits.OnesCount16(bitmap & (bit - 1)) }

// NewPersistent makes an empty table.
func NewPersistent(e Equivalence) *Persistent { return &Persistent{equivalence: e} }

// Class implements value.Native.
func (*Persistent) Class() string { return "Immutable-HashTable" }

func (t *Persistent) Equivalence() Equivalence { return t.equivalence }
func (t *Persistent) Len() int                 { return int(t.root.size) }

// A probe is a key being looked for.
type probe struct {
	leaf
	same comparison
}

func (t *Persistent) probe(key value.Value, equal comparison) probe {
	return probe{leaf{entry{key: key}, uint32(t.equivalence.hash(key))}, t.equivalence.comparison(equal)}
}

func (p *probe) matches(l *leaf) bool {
	return l.hash == p.hash && (l.key == p.key || p.same(p.key, l.key))
}

// leafIndex returns where in n the probe's key is or would be, and whether a leaf is there.
func (p *probe) leafIndex(n *node, shift int) (int, bool) {
	if shift < hashBits {
		bit := bitAt(p.hash, shift)
		return rank(n.leafMap, bit), n.leafMap&bit != 0
	}
	for i := range n.leaves {
		if p.matches(&n.leaves[i]) {
			return i, true
		}
	}
	return len(n.leaves), false
}

func (t *Persistent) lookup(key value.Value, equal comparison) *entry {
	p := t.probe(key, equal)
	n, shift := &t.root, 0
	for bit := bitAt(p.hash, 0); n.childMap&bit != 0; bit = bitAt(p.hash, shift) {
		n, shift = n.children[rank(n.childMap, bit)], shift+branchBits
	}
	if i, ok := p.leafIndex(n, shift); ok && p.matches(&n.leaves[i]) {
		return &n.leaves[i].entry
	}
	return nil
}

func (t *Persistent) Get(key value.Value) (value.Value, bool) {
	return t.lookup(key, value.Equal).valueIfAny()
}

func (t *Persistent) Key(key value.Value) (value.Value, bool) {
	return t.lookup(key, value.Equal).keyIfAny()
}

// With returns t with key mapped to v.
func (t *Persistent) With(key, v value.Value) *Persistent {
	p := t.probe(key, value.Equal)
	p.value = v
	u := &Persistent{equivalence: t.equivalence, root: t.root}
	u.root.insert(&p, 0)
	return u
}

// WithAll is With for each of alternating keys and values in turn.
func (t *Persistent) WithAll(keysAndValues []value.Value) *Persistent {
	for i := 0; i+1 < len(keysAndValues); i += 2 {
		t = t.With(keysAndValues[i], keysAndValues[i+1])
	}
	return t
}

// insert changes n, which is a fresh copy, but not the slices that it shares.
func (n *node) insert(p *probe, shift int) {
	n.stamp = nil
	bit := bitAt(p.hash, shift)
	if n.childMap&bit != 0 {
		i := rank(n.childMap, bit)
		child := *n.children[i]
		child.insert(p, shift+branchBits)
		n.size += child.size - n.children[i].size
		n.children = replaced(n.children, i, &child)
		return
	}
	switch i, taken := p.leafIndex(n, shift); {
	case !taken:
		n.leaves, n.leafMap = inserted(n.leaves, i, p.leaf), n.leafMap|bit
		n.size++
	case shift >= hashBits || p.matches(&n.leaves[i]):
		n.leaves = replaced(n.leaves, i, p.leaf)
	default:
		child := branch(n.leaves[i], p.leaf, shift+branchBits)
		n.leaves, n.leafMap = removed(n.leaves, i), n.leafMap&^bit
		n.children, n.childMap = inserted(n.children, rank(n.childMap, bit), child), n.childMap|bit
		n.size++
	}
}

// branch makes the subtree of two leaves.
func branch(a, b leaf, shift int) *node {
	bitA, bitB := bitAt(a.hash, shift), bitAt(b.hash, shift)
	if bitA == bitB && shift < hashBits {
		return &node{childMap: bitA, size: 2, children: []*node{branch(a, b, shift+branchBits)}}
	}
	if bitA > bitB {
		a, b = b, a
	}
	return &node{leafMap: bitA | bitB, size: 2, leaves: []leaf{a, b}}
}

// Without returns t with no entry for key.
func (t *Persistent) Without(key value.Value) *Persistent {
	p := t.probe(key, value.Equal)
	root := t.root
	if !root.remove(&p, 0) {
		return t
	}
	return &Persistent{equivalence: t.equivalence, root: root}
}

// remove changes n as insert does, and reports whether the key was there. The stamps stay true.
func (n *node) remove(p *probe, shift int) bool {
	bit := bitAt(p.hash, shift)
	if n.childMap&bit == 0 {
		i, taken := p.leafIndex(n, shift)
		if !taken || !p.matches(&n.leaves[i]) {
			return false
		}
		n.leaves, n.leafMap = removed(n.leaves, i), n.leafMap&^bit
		n.size--
		return true
	}
	i := rank(n.childMap, bit)
	child := *n.children[i]
	if !child.remove(p, shift+branchBits) {
		return false
	}
	if child.size == 1 {
		n.children, n.childMap = removed(n.children, i), n.childMap&^bit
		n.leaves, n.leafMap = inserted(n.leaves, rank(n.leafMap, bit), child.leaves[0]), n.leafMap|bit
	} else {
		n.children = replaced(n.children, i, &child)
	}
	n.size--
	return true
}

func replaced[T any](s []T, i int, x T) []T {
	s = slices.Clone(s)
	s[i] = x
	return s
}

func inserted[T any](s []T, i int, x T) []T {
	t := make([]T, len(s)+1)
	copy(t, s[:i])
	t[i] = x
	copy(t[i+1:], s[i:])
	return t
}

func removed[T any](s []T, i int) []T { return slices.Concat(s[:i], s[i+1:]) }

func (t *Persistent) Seek(position int) (_ int, key, v value.Value, ok bool) {
	if position >= t.Len() {
		return 0, key, v, false
	}
	n, i := &t.root, position
	for i >= len(n.leaves) {
		i -= len(n.leaves)
		children := n.children
		for ; i >= int(children[0].size); children = children[1:] {
			i -= int(children[0].size)
		}
		n = children[0]
	}
	return position, n.leaves[i].key, n.leaves[i].value, true
}

func (n *node) each(yield func(*leaf) bool) bool {
	for i := range n.leaves {
		if !yield(&n.leaves[i]) {
			return false
		}
	}
	for _, child := range n.children {
		if !child.each(yield) {
			return false
		}
	}
	return true
}

func (t *Persistent) All() iter.Seq2[value.Value, value.Value] {
	return func(yield func(key, v value.Value) bool) {
		t.root.each(func(l *leaf) bool { return yield(l.key, l.value) })
	}
}

func (t *Persistent) keyDigest() (sum uint64) {
	t.root.each(func(l *leaf) bool {
		sum += value.Mix(0, uint64(l.hash))
		return true
	})
	return sum
}

func (t *Persistent) Match(other value.Native, equal func(a, b value.Value) bool) (mine, theirs []value.Value, ok bool) {
	return match(t, other, equal)
}

func (t *Persistent) Digest() (uint64, []value.Value) { return digest(t), nil }
func (t *Persistent) Layout(bool) value.Layout        { return layout(t) }
