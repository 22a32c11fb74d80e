package vm

import (
	"iter"

	"github.com/tscheme/tscheme/vm/value"
)

// A mark is a continuation mark or, if it has an escape, a prompt, whose key is its tag and whose item is its handler.
type mark struct {
	key, item value.Value
	escape    *continuation
	outer     *mark
	party     Party // of a prompt
}

// without removes key from the marks that were set since base.
func (k *mark) without(key value.Value, base *mark) *mark {
	switch {
	case k == base || k == nil:
		return k
	case k.key == key:
		return k.outer
	}
	return &mark{k.key, k.item, k.escape, k.outer.without(key, base), k.party}
}

// Items yields the marks for key, innermost first, as far as a prompt that is tagged until.
func (ms *Marks) Items(key, until value.Value) iter.Seq[value.Value] {
	return func(yield func(value.Value) bool) {
		for k := ms.innermost; k != nil && (k.escape == nil || k.key != until); k = k.outer {
			if k.escape == nil && k.key == key && !yield(k.item) {
				return
			}
		}
	}
}

// Marks returns the marks of the current continuation, with no backtrace.
func (m *Machine) Marks() *Marks { return &Marks{innermost: m.dynamic.marks} }

// WithMark is returned by a primitive to call body under a mark. In tail position of another mark for key, it replaces that.
func (m *Machine) WithMark(key, item, body value.Value) value.Value {
	inside := *m.dynamic
	if m.enterFrame(); m.returnsTo(frameRestore) {
		inside.marks = inside.marks.without(key, as[dynamic](*m.fp.caller().slot(1)).marks)
	}
	inside.marks = &mark{key: key, item: item, outer: inside.marks}
	m.within(inside)
	return m.TailCall(body)
}

// WithPrompt is returned by a primitive to call body under a prompt.
func (m *Machine) WithPrompt(party Party, tag, handler, body value.Value, args ...value.Value) value.Value {
	inside := *m.dynamic
	inside.marks = &mark{tag, handler, m.pushEscape(), inside.marks, party}
	m.dynamic = &inside
	return m.TailCall(body, args...)
}

func (m *Machine) prompt(tag value.Value) *mark {
	k := m.dynamic.marks
	for k != nil && (k.escape == nil || k.key != tag) {
		k = k.outer
	}
	return k
}

// HasPrompt reports whether the current continuation has a prompt with this tag.
func (m *Machine) HasPrompt(tag value.Value) bool { return m.prompt(tag) != nil }

// Abort is returned by a primitive to leave for the innermost prompt with this tag, and call its handler there.
func (m *Machine) Abort(tag value.Value, args ...value.Value) value.Value {
	k := m.neededPrompt(tag)
	return m.jumpTo(k.escape, k.item, args...)
}

func (m *Machine) neededPrompt(tag value.Value) *mark {
	k := m.prompt(tag)
	if k == nil {
		value.Throw(value.FaultContinuation, "the continuation has no prompt with the tag", tag)
	}
	return k
}
