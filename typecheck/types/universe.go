package types

import (
	"cmp"
	"encoding/binary"
	"slices"
)

// A Universe makes types and remembers what it has decided about them. Types
// of different universes must not meet. It is not safe for concurrent use.
type Universe struct {
	Any, Nothing Type
	// Error is the type of an ill-typed expression. It fits everywhere and
	// everything fits it, so that one fault is reported once.
	Error   Type
	Unknown Type // the gradual type ?

	Procedure, True, False, Truthy, Boolean, Null, Void, EOF   Type
	Char, String, Symbol, Keyword, Bytes, Missing              Type
	Integer, Natural, Index, Fixnum, Byte, Float, Real, Number Type

	lastID   int
	interned map[string]Type
	bases    map[string]Type
	classes  map[string]*Class
	aliases  map[string]*Alias
	numbers  []namedScalars

	fuel        int
	inclusions  inclusions
	simplified  map[simplification]Type
	calls       map[string]callResult
	widened     map[Type]Type
	concretised map[directed]Type
	occurrences map[occurrence]Variance
	inferable   map[*Poly]*Poly
	elements    map[nthElement]*Var
	projections map[projection]Type
	variances   varianceGroup
}

// NewUniverse makes a Universe with a full budget.
func NewUniverse() *Universe {
	u := &Universe{
		interned:   make(map[string]Type),
		classes:    make(map[string]*Class),
		aliases:    make(map[string]*Alias),
		inclusions: inclusions{known: make(map[goal]bool)},
		simplified: make(map[simplification]Type),
		calls:      make(map[string]callResult),
		fuel:       budget,
	}
	special := func(name string, own traits) Type {
		return &Special{node{u: u, id: u.nextID(), traits: own}, name}
	}
	kind := func(k Kinds) Type { return u.Basic(Scalars{kinds: k}) }
	u.Any, u.Procedure = special("Any", 0), special("Procedure", 0)
	u.Error, u.Unknown = special("Error", hasError), special("?", hasUnknown)
	u.Nothing, u.True, u.False, u.Boolean = kind(0), kind(kindTrue), kind(kindFalse), kind(kindTrue|kindFalse)
	u.Null, u.Void, u.EOF, u.Char = kind(kindNull), kind(kindVoid), kind(kindEOF), kind(kindChar)
	u.String, u.Symbol, u.Keyword, u.Bytes = kind(kindString), kind(kindSymbol), kind(kindKeyword), kind(kindBytes)
	u.Missing = kind(kindMissing)
	u.Truthy = u.Negation(u.False)
	u.Integer, u.Natural, u.Byte = u.Basic(integers.with(0)), u.Basic(naturals.with(0)), u.Basic(bytes.with(0))
	u.Index, u.Fixnum = u.Basic(indexes.with(0)), u.Basic(fixnums.with(0))
	u.Float, u.Real, u.Number = kind(Floats), u.Basic(integers.with(Reals)), u.Basic(integers.with(Numbers))
	return u
}

// budget is the number of steps that Refuel grants, and maxDepth bounds the
// nesting of goals. Neither depends on the machine, so answers are repeatable.
const (
	budget   = 3_000_000
	maxDepth = 50_000
)

// Refuel restores the work budget.
func (u *Universe) Refuel() { u.fuel = budget }

// Exhausted reports whether the budget has run out. From then until Refuel,
// whatever is not yet known to be a subtype is taken not to be one.
func (u *Universe) Exhausted() bool { return u.fuel < 0 }

// spend uses n steps of the budget, and reports whether there were that many.
func (u *Universe) spend(n int) bool {
	u.fuel = max(u.fuel-n, -1)
	return u.fuel >= 0
}

// remember computes each entry of a table once. Types share their parts, so a plain walk may be exponential.
func remember[K comparable, V any](table *map[K]V, k K, compute func() V) V {
	v, ok := (*table)[k]
	if !ok {
		if v = compute(); *table == nil {
			*table = make(map[K]V)
		}
		(*table)[k] = v
	}
	return v
}

func (u *Universe) nextID() int {
	u.lastID++
	return u.lastID
}

// A node is what every Type has.
type node struct {
	u      *Universe
	id     int
	traits traits
	free   []*Var // in order of id
	normal *normal
	opened Type // of a Named or Rec, one step unfolded
}

func (n *node) info() *node { return n }

// traits say what occurs anywhere in a type.
type traits uint8

const (
	hasError traits = 1 << iota
	hasUnknown
	hasUnreadAlias // an alias whose body is not accounted for in the other bits
)

func byID[T Type](a, b T) int { return cmp.Compare(a.info().id, b.info().id) }

// A key spells out a type's form, with its parts given by their ids.
type key []byte

func newKey(tag byte) key { return append(make(key, 0, 32), tag) }

func (k key) int(n int) key { return binary.AppendVarint(k, int64(n)) }

func (k key) text(s string) key { return append(k.int(len(s)), s...) }

func (k key) flag(b bool) key {
	if b {
		return append(k, 1)
	}
	return append(k, 0)
}

// types adds a sequence, in which nil may occur.
func (k key) types(ts ...Type) key {
	k = k.int(len(ts))
	for _, t := range ts {
		if t == nil {
			k = k.int(0)
		} else {
			k = k.int(t.info().id)
		}
	}
	return k
}

// intern returns the type that k spells, which build makes if it is new.
func (u *Universe) intern(k key, build func() Type) Type {
	if t, ok := u.interned[string(k)]; ok {
		return t
	}
	t := build()
	n := t.info()
	n.u, n.id = u, u.nextID()
	for part := range Parts(t) {
		n.traits |= part.info().traits
		n.free = mergeVars(n.free, part.info().free)
	}
	switch t := t.(type) {
	case *Named:
		n.traits |= hasUnreadAlias
	case *Poly:
		n.free = dropVars(n.free, t.Vars...)
	case *Rec:
		n.free = dropVars(n.free, t.Var)
	}
	u.interned[string(k)] = t
	return t
}

func mergeVars(a, b []*Var) []*Var {
	if len(a) == 0 {
		return b
	}
	if len(b) == 0 || slices.Equal(a, b) {
		return a
	}
	all := slices.Concat(a, b)
	slices.SortFunc(all, byID)
	return slices.Compact(all)
}

func dropVars(from []*Var, bound ...*Var) []*Var {
	return slices.DeleteFunc(slices.Clone(from), func(v *Var) bool { return slices.Contains(bound, v) })
}

// FreeVars returns the variables that occur unbound in t. Do not change the slice.
func FreeVars(t Type) []*Var { return t.info().free }

// Mentions reports whether any of vars is free in t.
func Mentions(t Type, vars ...*Var) bool {
	return slices.ContainsFunc(t.info().free, func(v *Var) bool { return slices.Contains(vars, v) })
}

// HasError reports whether Error occurs in t.
func HasError(t Type) bool { return traitsOf(t)&hasError != 0 }

// IsGradual reports whether ? occurs in t.
func IsGradual(t Type) bool { return traitsOf(t)&hasUnknown != 0 }

// traitsOf looks through aliases, whose bodies may be younger than their uses.
func traitsOf(t Type) traits {
	root := t.info()
	if root.traits&hasUnreadAlias == 0 {
		return root.traits
	}
	var found traits
	complete := true
	seen := make(map[*node]bool)
	var visit func(Type)
	visit = func(t Type) {
		n := t.info()
		found |= n.traits &^ hasUnreadAlias
		if n.traits&hasUnreadAlias == 0 || seen[n] {
			return
		}
		seen[n] = true
		for part := range Parts(t) {
			visit(part)
		}
		if named, ok := t.(*Named); ok {
			if named.Alias.Body == nil {
				complete = false
			} else {
				visit(named.Alias.Body)
			}
		}
	}
	visit(t)
	if complete {
		root.traits = found
		if found == 0 {
			for n := range seen {
				n.traits = 0
			}
		}
	}
	return found
}
