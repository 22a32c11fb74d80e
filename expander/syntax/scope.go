package syntax

// A set of scopes is an immutable list, newest scope first, so entering a
// binding form costs one cell however deep it lies. Cells are hash-consed, so
// equal sets are the same pointer, and each has a skip pointer (Myers, 1983),
// so finding a scope takes logarithmic time.

import "github.com/tscheme/tscheme/vm/value"

// A World numbers the scopes of one expander. Syntax never moves between Worlds.
type World struct {
	// Phase is the phase of the code being expanded: 0 for run time, 1 inside a transformer.
	Phase int
	// Introduced is the scope of the macro use whose transformer is running.
	Introduced *Scope
	// Refusal is the last error that a transformer has raised about syntax.
	Refusal *Error

	// Work counts the sets of scopes ever made, and the scopes ever searched.
	Work int

	last   Age
	newest map[*value.Symbol]Age // the newest scope that binds each symbol
}

// An Age orders scopes by when they were made.
type Age uint64

// NewWorld makes a World with no scopes.
func NewWorld() *World { return &World{newest: make(map[*value.Symbol]Age)} }

// World returns the World of s, or nil if s has no scopes.
func (s *Syntax) World() *World {
	if s.scopes == nil {
		return nil
	}
	return s.scopes.scope.world
}

// Now is the age of the newest scope.
func (w *World) Now() Age { return w.last }

// A Kind says what made a scope.
type Kind uint8

const (
	Local   Kind = iota // a binding form or a body
	Macro               // one use of a macro; it marks what the macro introduces
	UseSite             // one use of a macro; it marks the arguments
	Module
)

// A Scope is a token that binding forms and macro uses add to syntax.
// It holds the bindings whose newest scope it is.
type Scope struct {
	world  *World
	age    Age
	kind   Kind
	closed bool

	set    *set          // the first set that it headed
	others map[*set]*set // the rest of them, by tail

	entries []*Entry
	index   map[*value.Symbol][]*Entry // kept once there are many entries
	bulk    []bulk
}

// NewScope makes a scope newer than all others.
func (w *World) NewScope(kind Kind) *Scope {
	w.last++
	return &Scope{world: w, age: w.last, kind: kind}
}

// Age tells when sc was made.
func (sc *Scope) Age() Age { return sc.age }

// The nil *set is the empty set.
type set struct {
	scope      *Scope
	rest, skip *set
	module     *set // the longest tail that starts with a Module scope
	length     int
}

func (s *set) size() int {
	if s == nil {
		return 0
	}
	return s.length
}

// cons puts sc, which must be newer than all of rest, before it.
func cons(sc *Scope, rest *set) *set {
	if sc.set != nil && sc.set.rest == rest {
		return sc.set
	}
	if s := sc.others[rest]; s != nil {
		return s
	}
	sc.world.Work += 4
	s := &set{scope: sc, rest: rest, skip: rest, length: rest.size() + 1}
	if rest != nil {
		s.module = rest.module
		if far := rest.skip; far != nil && rest.length-far.length == far.length-far.skip.size() {
			s.skip = far.skip
		}
	}
	if sc.kind == Module {
		s.module = s
	}
	switch {
	case sc.set == nil:
		sc.set = s
	case sc.others == nil:
		sc.others = map[*set]*set{rest: s}
	default:
		sc.others[rest] = s
	}
	return s
}

// upTo returns the scopes of s that are no newer than age.
func (s *set) upTo(age Age) *set {
	for s != nil && s.scope.age > age {
		if s.skip != nil && s.skip.scope.age > age {
			s = s.skip
		} else {
			s = s.rest
		}
	}
	return s
}

func (s *set) has(sc *Scope) bool {
	s = s.upTo(sc.age)
	return s != nil && s.scope == sc
}

func (s *set) subsetOf(t *set) bool {
	for ; s != nil && s != t; s, t = s.rest, t.rest {
		if t = t.upTo(s.scope.age); t == nil || t.scope != s.scope {
			return false
		}
		if s == t {
			break
		}
	}
	return true
}

func (s *set) flip(sc *Scope) *set {
	switch {
	case s == nil || s.scope.age < sc.age:
		return cons(sc, s)
	case s.scope == sc:
		return s.rest
	}
	return cons(s.scope, s.rest.flip(sc))
}

func (s *set) prune(kind Kind, after Age) *set {
	if s == nil || s.scope.age <= after {
		return s
	}
	rest := s.rest.prune(kind, after)
	if s.scope.kind == kind {
		return rest
	}
	return cons(s.scope, rest)
}

// A change is a function on sets that a syntax object still owes to its parts.
// Changes compose in constant time. A composite remembers its last two results,
// so applying one that has grown by a step costs a step.
type change struct {
	op    operation
	kind  Kind
	scope *Scope
	after Age

	first, then *change
	memo        [2]struct{ from, to *set }
	remembered  uint8
}

type operation uint8

const (
	opAdd operation = iota
	opRemove
	opFlip
	opPrune
	opCompose
)

func compose(first, then *change) *change {
	switch {
	case first == nil:
		return then
	case first.op == opFlip && then.op == opFlip && first.scope == then.scope:
		return nil
	}
	return &change{op: opCompose, first: first, then: then}
}

func (c *change) apply(s *set) *set {
	switch c.op {
	case opAdd, opRemove:
		if s.has(c.scope) == (c.op == opAdd) {
			return s
		}
		return s.flip(c.scope)
	case opFlip:
		return s.flip(c.scope)
	case opPrune:
		return s.prune(c.kind, c.after)
	}
	for _, m := range c.memo[:c.remembered] {
		if m.from == s {
			return m.to
		}
	}
	to := c.then.apply(c.first.apply(s))
	c.memo[1] = c.memo[0]
	c.memo[0].from, c.memo[0].to = s, to
	c.remembered = min(c.remembered+1, 2)
	return to
}
