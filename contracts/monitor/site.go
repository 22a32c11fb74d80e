package monitor

import (
	"fmt"
	"time"

	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// A Monitor holds what the contracts of one engine share.
type Monitor struct {
	// Library returns the value of a name in the built-in library.
	Library func(m *vm.Machine, name string) value.Value
	// Profile makes each Boundary count its crossings and their time.
	Profile bool

	idle    *walk // kept for the next check, so that checks allocate nothing
	guards  map[amendment]*guard
	pending map[pendingKey]*pending
	protect *Contract
	exposed *Contract
	memos   []*value.Stamp // the stamps of records and variants, by Header.Memo
	memoOf  map[*value.Stamp]int
	spine   value.Test // stamps a pair whose cdrs are all frozen
}

// A BoundaryKind says why a value is checked.
type BoundaryKind uint8

const (
	Import BoundaryKind = iota // a typed module uses an untyped variable
	Export                     // an untyped module uses a typed variable
	Cast
)

// A Boundary is one binding that crosses between two modules, or one cast.
type Boundary struct {
	Monitor *Monitor
	Kind    BoundaryKind
	Name    string       // of the binding
	Type    fmt.Stringer // as declared
	At      source.Span  // the typed import, the typed definition, or the cast
	Typed   string       // the module that is protected
	Untyped string       // the module that is blamed; if empty, the nearest untyped one on the stack
	// Internal is set if the value that is checked may never have left typed code.
	Internal bool

	Crossings int64
	Time      time.Duration

	stamp *value.Stamp
}

// frozen returns the stamp of a pair that was frozen here and has passed nothing yet.
func (b *Boundary) frozen() *value.Stamp {
	if b.stamp == nil {
		b.stamp = &value.Stamp{Refuse: b.refuseWrite}
	}
	return b.stamp
}

// charge adds crossings, and the time since start, to the profile.
func (b *Boundary) charge(crossings int64, start time.Time) {
	b.Crossings += crossings
	b.Time += time.Since(start)
}

// A Site is a contract at one position within a Boundary, such as the result of the first argument.
type Site struct {
	contract *Contract
	boundary *Boundary
	parent   *Site
	role     step // within the parent
	children []*Site

	shortcut shortcut

	// These serve a Function contract.
	function *Function
	calls    []call
	alone    *plan // for a procedure that has no other layer
	merged   mergedPlan
}

// Site returns the site at which c guards the whole of b.
func (b *Boundary) Site(c *Contract) *Site {
	s := &Site{contract: c, boundary: b}
	if c != nil {
		s.function, _ = c.Form.(*Function)
	}
	return s
}

// child returns the site of c in the given role, or nil if c is. A recursive
// contract gets back the site that it had further out, so the sites are finite.
func (s *Site) child(role step, c *Contract) *Site {
	if c == nil {
		return nil
	}
	for _, child := range s.children {
		if child.contract == c && child.role == role {
			return child
		}
	}
	for outer := s; outer.parent != nil; outer = outer.parent {
		if outer.contract == c && outer.role == role && outer.parent.contract == s.contract {
			return outer
		}
	}
	child := s.boundary.Site(c)
	child.parent, child.role = s, role
	s.children = append(s.children, child)
	return child
}

// within returns the site of c, which is s's contract or a part of it.
func (s *Site) within(c *Contract) *Site {
	if c == s.contract {
		return s
	}
	return s.child(step{kind: insideStep}, c)
}

// decide reports whether v passes c, and sees to it that the answer stays true.
func (s *Site) decide(m *vm.Machine, c *Contract, v value.Value) bool {
	if passes(c, v) {
		return true
	}
	w := s.begin(m, nil)
	w.freezing = true
	r := w.inspect(c, v)
	if _, inPlace := c.Form.(*Guarded); inPlace && r == fits {
		w.convert(c, v)
	}
	w.end()
	return r != fails
}

// check takes v through s, which may be nil. It is exact if v really is going from
// one side to the other, with no later check left out on the strength of an earlier one.
func (s *Site) check(m *vm.Machine, v value.Value, sc *scope, exact bool) value.Value {
	if s == nil || s.contract.Test.Accepts(v) {
		return v
	}
	return s.enforce(m, v, sc, exact)
}

func (s *Site) enforce(m *vm.Machine, v value.Value, sc *scope, exact bool) value.Value {
	c := s.contract
	if done, ok := s.takeShortcut(v, sc, exact); ok {
		return done
	}
	if _, ok := c.Form.(Receive); ok && exact {
		if own := reveal(v); own != v {
			return own
		}
	}
	w := s.begin(m, sc)
	w.foreign, w.sharing = exact, !exact
	switch w.inspect(c, v) {
	case fails:
		s.violate(m, w.breach(crossed))
	case fits:
		v = w.convert(c, v)
	}
	w.end()
	s.learnShortcut(v)
	return v
}

func (s *Site) begin(m *vm.Machine, sc *scope) *walk {
	mon := s.boundary.Monitor
	w := mon.idle
	if mon.idle = nil; w == nil {
		w = new(walk)
	}
	w.m, w.site, w.scope = m, s, sc
	w.foreign, w.sharing, w.freezing = false, false, s.contract != nil && s.contract.CallsBack
	return w
}

func (w *walk) end() {
	mon := w.monitor()
	if w.seen != nil || w.assumed || w.copies != nil {
		w.commit()
		*w = walk{}
	}
	w.unstamped, w.scope, w.got = 0, nil, value.Void
	mon.idle = w
}

func (w *walk) monitor() *Monitor { return w.site.boundary.Monitor }
