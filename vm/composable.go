package vm

// A composable continuation is a copy of the frames above a prompt. Calling it
// copies them again, on top of the caller's, and jumps to the result. The
// machine's own frames hold whole dynamic states, so each of those is rebuilt:
// what it added to the prompt's state, it now adds to the caller's.

import (
	"slices"

	"github.com/tscheme/tscheme/vm/value"
)

// A stackSlice is the frames above a prompt.
type stackSlice struct {
	frames []savedFrame // outermost first
	base   *dynamic     // the state just inside the prompt
}

type savedFrame struct {
	slots  []value.Value
	resume frame // the address that returns to it
}

func (f frames) returnsTo(k frameKind) bool { return f.resume.call == k.returnAddress() }

// A Party is the code that may capture as far as a prompt. The continuation returns
// the result of the prompt's body with no check, so it must stay on its own side.
type Party uint8

const (
	NoParty Party = iota
	TypedParty
	UntypedParty
)

// CallWithComposable is returned by a primitive to call f on the continuation as far as the innermost prompt with a tag.
func (m *Machine) CallWithComposable(party Party, f, tag value.Value) value.Value {
	p := m.neededPrompt(tag)
	if party == NoParty || party != p.party {
		value.Throw(value.FaultContinuation, "the capture and its prompt must both be untyped, or both be typed with a tag that typed code made:", tag)
	}
	if !m.owns(p.escape) || !m.reaches(p.escape) {
		value.Throw(value.FaultContinuation, "cannot capture across a call from a built-in procedure, or from a generator")
	}
	k, base := m.capture(), *p.escape.dynamic
	base.marks = p
	k.slice = &stackSlice{base: &base}
	for rest := k.frames; !rest.returnsTo(frameEscape) || *rest.first().slot(1) != p.escape.Value(); rest = rest.pop() {
		slots := rest.segment.slots[rest.top-rest.resume.callerSize() : rest.top]
		k.slice.frames = append(k.slice.frames, savedFrame{slices.Clone(slots), rest.resume})
		m.allocated += int64(len(slots)) * int64(slotSize)
	}
	slices.Reverse(k.slice.frames)
	k.frames = frames{}
	return m.TailCall(f, k.Value())
}

// destination returns where a call of k goes, if k is composable or has been copied with its frame.
func (m *Machine) destination(k *continuation) *continuation {
	here := m.capture()
	if k.slice != nil {
		return m.compose(k, here)
	}
	for f := here.frames; f.segment != nil; f = f.pop() {
		if f.returnsTo(frameEscape) && slices.Contains(f.first().run(slotSize, 2), k.Value()) {
			return as[continuation](*f.first().slot(1))
		}
	}
	return k
}

// compose extends the full continuation onto by the frames of k.
func (m *Machine) compose(k, onto *continuation) *continuation {
	g := graft{from: k.slice.base, onto: onto}
	s, resume := &segment{below: onto.frames, batch: capturedBatch}, frame{0, frameBase.returnAddress()}
	for _, saved := range k.slice.frames {
		s.slots = append(s.slots, saved.slots...)
		f := frameAt(&s.slots[len(s.slots)-len(saved.slots)])
		switch *f, resume = resume, saved.resume; resume.call {
		case frameRestore.returnAddress(), frameWindIn.returnAddress(), frameWindOut.returnAddress():
			*f.slot(1) = g.dynamic(as[dynamic](*f.slot(1))).Value()
		case frameEscape.returnAddress():
			old := as[continuation](*f.slot(1))
			if !f.slot(2).IsTrue() { // the program holds the original, which must lead to the copy
				*f.slot(2), old.copied = old.Value(), true
			}
			*f.slot(1) = g.escape(old).Value()
		}
	}
	composed := *onto
	if composed.dynamic = g.dynamic(k.dynamic); len(s.slots) > 0 {
		s.depth = onto.frames.depth() + int64(len(s.slots))
		m.allocated += int64(len(s.slots)) * int64(slotSize)
		composed.frames = frames{s, len(s.slots), resume}
	}
	return &composed
}

// A graft moves dynamic states from one base to that of a continuation.
// Winders, marks and escapes are told apart by identity, so each is copied once.
type graft struct {
	from    *dynamic
	onto    *continuation
	winders map[*winder]*winder
	marks   map[*mark]*mark
	escapes map[*continuation]*continuation
	chains  map[*handler]*handler
}

// copyOnce returns the copy of old in copies, which it makes and adjusts if there is none.
func copyOnce[T any](copies *map[*T]*T, old *T, adjust func(*T)) *T {
	if old == nil {
		return nil
	}
	if (*copies)[old] == nil {
		fresh := *old
		if adjust(&fresh); *copies == nil {
			*copies = make(map[*T]*T)
		}
		(*copies)[old] = &fresh
	}
	return (*copies)[old]
}

func (g *graft) dynamic(d *dynamic) *dynamic {
	moved := &dynamic{d.Header, g.handler(d.handler), d.bindings, g.winder(d.winder), g.mark(d.marks)}
	if slices.Equal(d.bindings, g.from.bindings) { // as in Racket, parameterize fixes every parameter
		moved.bindings = g.onto.dynamic.bindings
	}
	return moved
}

func (g *graft) handler(h *handler) *handler {
	for outside := g.from.handler; h != outside; outside = outside.outer {
		if outside == nil {
			return copyOnce(&g.chains, h, func(h *handler) { h.escape, h.outer = g.escape(h.escape), g.handler(h.outer) })
		}
	}
	return g.onto.dynamic.handler
}

func (g *graft) winder(w *winder) *winder {
	if w == g.from.winder {
		return g.onto.dynamic.winder
	}
	return copyOnce(&g.winders, w, func(w *winder) {
		w.outside = g.dynamic(w.outside)
		w.depth = w.outside.winder.nesting() + 1
	})
}

func (g *graft) mark(k *mark) *mark {
	if k == g.from.marks {
		return g.onto.dynamic.marks
	}
	return copyOnce(&g.marks, k, func(k *mark) { k.escape, k.outer = g.escape(k.escape), g.mark(k.outer) })
}

func (g *graft) escape(k *continuation) *continuation {
	return copyOnce(&g.escapes, k, func(k *continuation) { k.dynamic, k.level, k.copied = g.dynamic(k.dynamic), g.onto.level, false })
}
