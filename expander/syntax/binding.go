package syntax

// An identifier refers to the binding of its symbol whose scopes are the
// largest subset of its own. That binding has the newest scope of any
// candidate, so the search goes from the newest scope and stops at the first hit.
//
// Phases are implicit: a binding made at the phase of the reference wins, but
// failing that a binding of any phase is found, and the expander judges whether
// it can be used.

import (
	"iter"
	"slices"

	"github.com/tscheme/tscheme/vm/value"
)

// A Meaning is what the expander binds an identifier to. Meanings are compared by identity.
type Meaning interface {
	// Name is the spelling under which it was first defined.
	Name() string
	// CompileTimeValue is the value of the expression that define-syntax bound it to, if any.
	CompileTimeValue() (value.Value, bool)
}

// An Entry is one binding.
type Entry struct {
	Key
	Meaning  Meaning
	Phase    int
	Imported bool
}

// A Key is equal for two identifiers exactly when binding one would capture the other.
type Key struct {
	Symbol *value.Symbol
	scopes *set
}

// Key identifies the identifier s as a binder.
func (s *Syntax) Key() Key { return Key{s.Symbol(), s.scopes} }

// Beside reports whether k has the scopes of context.
func (k Key) Beside(context *Syntax) bool { return k.scopes == context.scopes }

// A Library gives many bindings at once, each when it is first asked for.
type Library interface {
	Lookup(*value.Symbol) Meaning // nil if there is none
	Names() []string
}

type bulk struct {
	scopes  *set
	phase   int
	library Library
}

// EveryPhase is the phase of a module's language.
const EveryPhase = -1

const indexThreshold = 8

// candidates returns entries of sc among which are all those for symbol.
func (sc *Scope) candidates(symbol *value.Symbol) []*Entry {
	if sc.index != nil {
		return sc.index[symbol]
	}
	return sc.entries
}

// Own returns the entry that binds exactly the identifier s at this phase, or nil.
func (s *Syntax) Own(phase int) *Entry {
	if s.scopes == nil {
		return nil
	}
	for _, e := range slices.Backward(s.scopes.scope.candidates(s.Symbol())) {
		if e.Key == s.Key() && e.Phase == phase {
			return e
		}
	}
	return nil
}

// Bind binds the identifier s, which must have a scope, hiding any binding of exactly s.
func (s *Syntax) Bind(m Meaning, phase int) *Entry {
	sc := s.scopes.scope
	e := &Entry{Key: s.Key(), Meaning: m, Phase: phase}
	sc.world.newest[e.Symbol] = max(sc.world.newest[e.Symbol], sc.age)
	sc.entries = append(sc.entries, e)
	if sc.index != nil {
		sc.index[e.Symbol] = append(sc.index[e.Symbol], e)
	} else if len(sc.entries) > indexThreshold {
		sc.reindex()
	}
	return e
}

func (sc *Scope) reindex() {
	sc.index = make(map[*value.Symbol][]*Entry)
	for _, e := range sc.entries {
		sc.index[e.Symbol] = append(sc.index[e.Symbol], e)
	}
}

// BindAll binds every name of library with the scopes of s, below any binding
// made singly. It can do so only if the newest of them is a module's.
func (s *Syntax) BindAll(library Library, phase int) bool {
	if s.scopes == nil || s.scopes.scope.kind != Module {
		return false
	}
	sc := s.scopes.scope
	sc.bulk = append(sc.bulk, bulk{s.scopes, phase, library})
	return true
}

// Close marks the scope of a module as finished. Its macros then mean its
// run-time bindings at whatever phase they are used.
func (sc *Scope) Close() { sc.closed = true }

// Checkpoint returns a function that undoes the bindings made in sc from now on.
func (sc *Scope) Checkpoint() (undo func()) {
	entries, libraries := len(sc.entries), len(sc.bulk)
	return func() {
		sc.entries, sc.bulk = sc.entries[:entries], sc.bulk[:libraries]
		sc.reindex()
	}
}

// Resolve returns the binding of the identifier s. Its Meaning is nil if there is none.
func (s *Syntax) Resolve() Entry { return s.ResolveAmong(nil) }

// ResolveAmong is Resolve, looking past the meanings that are not wanted.
func (s *Syntax) ResolveAmong(wanted func(Meaning) bool) Entry {
	if s.scopes == nil {
		return Entry{}
	}
	q := query{Key: s.Key(), wanted: wanted, phase: s.scopes.scope.world.Phase}
	found := q.search()
	if found.Meaning == nil && q.skipped {
		q.anyPhase = true
		found = q.search()
	}
	return found
}

type query struct {
	Key
	wanted   func(Meaning) bool
	phase    int
	anyPhase bool
	skipped  bool // a binding was passed over for its phase
}

func (q *query) search() Entry {
	newest := q.scopes.scope.world.newest[q.Symbol]
	for s := q.scopes; s != nil; s = s.rest {
		if s.scope.age > newest {
			// Only a module's libraries can bind the symbol in so new a scope.
			older := s.upTo(newest)
			if s.module.size() > older.size() {
				older = s.module
			}
			if s = older; s == nil {
				break
			}
		}
		if e := q.searchScope(s); e.Meaning != nil {
			return e
		}
	}
	return Entry{}
}

func (q *query) searchScope(s *set) Entry {
	var best *Entry
	s.scope.world.Work++
	for _, e := range slices.Backward(s.scope.candidates(q.Symbol)) {
		if e.Symbol == q.Symbol && (best == nil || e.scopes.length > best.scopes.length) &&
			e.scopes.subsetOf(s) && q.accepts(s.scope, e.Phase, e.Meaning) {
			if best = e; e.scopes == s {
				break
			}
		}
	}
	if best != nil {
		return *best
	}
	for _, b := range slices.Backward(s.scope.bulk) {
		if q.phase == 0 && b.phase > 0 {
			continue
		}
		if m := b.library.Lookup(q.Symbol); m != nil && b.scopes.subsetOf(s) && q.accepts(s.scope, b.phase, m) {
			return Entry{Key{q.Symbol, b.scopes}, m, b.phase, true}
		}
	}
	return Entry{}
}

func (q *query) accepts(sc *Scope, phase int, m Meaning) bool {
	want := q.phase
	if sc.closed {
		want = 0
	}
	if phase != want && phase != EveryPhase && !q.anyPhase {
		q.skipped = true
		return false
	}
	return q.wanted == nil || q.wanted(m)
}

// SameBinding is free-identifier=?: both mean the same, or are unbound and spelt alike.
func SameBinding(a, b *Syntax) bool {
	m := a.Resolve().Meaning
	return m == b.Resolve().Meaning && (m != nil || a.Symbol() == b.Symbol())
}

// Visible yields the names that are bound where s stands, some more than once.
func (s *Syntax) Visible() iter.Seq[string] {
	return func(yield func(string) bool) {
		for t := s.scopes; t != nil; t = t.rest {
			for _, e := range t.scope.entries {
				if e.scopes.subsetOf(t) && !yield(e.Symbol.Name) {
					return
				}
			}
			for _, b := range t.scope.bulk {
				if b.phase > t.scope.world.Phase {
					continue
				}
				for _, name := range b.library.Names() {
					if !yield(name) {
						return
					}
				}
			}
		}
	}
}

// CompileTimeValue is syntax-local-value.
func (s *Syntax) CompileTimeValue() (value.Value, bool) {
	if m := s.Resolve().Meaning; m != nil {
		return m.CompileTimeValue()
	}
	return value.False, false
}
