package vm

import (
	"fmt"
	"iter"
	"math"
	"slices"
	"strings"

	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
)

// A trace is the calls that were waiting at some moment, innermost first.
// It is cheap to take; finding their places waits until one is shown.
type trace []call

// A call is an instruction, or else the number that Note gave to a tail call.
type call struct {
	pc    *instr
	note  uint32
	times uint32 // how often it occurs in a row
}

const (
	nearFrames  = 100 // for an exception that may well be caught
	everyFrame  = math.MaxInt
	traceLength = 40
)

// Note returns a number for a tail call from user code into the library, or 0 for one from
// elsewhere. The caller's frame will be gone, but an error must still point at the call.
// It is operand A of OpNote, and D of a primitive in tail position.
func (m *Machine) Note(site *Site) int32 {
	if site = site.User(); site == nil {
		return 0
	}
	if m.noteIndex[site.Span] == 0 {
		if m.noteIndex == nil {
			m.noteIndex = make(map[source.Span]int32)
		}
		m.notes = append(m.notes, site)
		m.noteIndex[site.Span] = int32(len(m.notes))
	}
	return m.noteIndex[site.Span]
}

func (pc *instr) site() *Site {
	code, i := pc.owner()
	return code.sites[i]
}

func (c call) site(m *Machine) *Site {
	if c.pc == nil {
		return m.notes[c.note-1]
	}
	return c.pc.site()
}

// calls yields the waiting calls of every level, innermost first.
func (m *Machine) calls(yield func(call) bool) {
	if !m.level.calls(yield) {
		return
	}
	for i := len(m.outer) - 1; i >= 0 && m.outer[i].calls(yield); i-- {
	}
}

func (l *level) calls(yield func(call) bool) bool {
	if l.id == 0 {
		return true
	}
	at := func(pc *instr) bool { return pc == nil || pc.isOwn() || yield(call{pc: pc}) }
	through := func(f frame) bool {
		note := uint32(f.link >> 32)
		return (note == 0 || yield(call{note: note})) && at(f.call)
	}
	if !at(l.pc) || l.pc.isOwn() && l.site != l.fp.call && !at(l.site) {
		return false
	}
	f := l.fp
	for ; f.callerSize() > 0; f = f.caller() {
		if !through(*f) {
			return false
		}
	}
	if !through(*f) {
		return false
	}
	for f := l.below; f.segment != nil; f = f.pop() {
		if !through(f.resume) {
			return false
		}
	}
	return true
}

// trace looks at no more than limit calls.
func (m *Machine) trace(limit int) trace {
	var t trace
	for c := range m.calls {
		if n := len(t); n > 0 && t[n-1].pc == c.pc && t[n-1].note == c.note {
			t[n-1].times++
		} else {
			t = append(t, call{c.pc, c.note, 1})
		}
		if limit--; limit == 0 || len(t) > traceLength {
			break
		}
	}
	return t
}

func (m *Machine) backtrace() trace {
	if m.dynamic.handler == nil {
		return m.trace(everyFrame)
	}
	return m.trace(nearFrames)
}

// sites yields the site of each call, and those of the calls that it was inlined at.
func (t trace) sites(m *Machine) iter.Seq2[*Site, call] {
	return func(yield func(*Site, call) bool) {
		for _, c := range t {
			for s := c.site(m); s != nil; s = s.In.Caller {
				if !yield(s, c) {
					return
				}
			}
		}
	}
}

// libraryEntry names the library procedure that user code called last, if that is still running.
func (t trace) libraryEntry(m *Machine) (name string) {
	for s := range t.sites(m) {
		if s.Span.InUserCode() {
			break
		}
		if !strings.HasPrefix(s.In.Name, "%") {
			name = s.In.Name
		}
	}
	return name
}

// locate gives d its backtrace and, if it has none, its place: the innermost in user code.
func (t trace) locate(m *Machine, d *diag.Diagnostic) *diag.Diagnostic {
	var places []diag.Place
	if entry := t.libraryEntry(m); entry != "" {
		places = append(places, diag.Place{Label: entry})
	}
	for s, c := range t.sites(m) {
		if !s.Span.InUserCode() {
			continue
		}
		if !d.Span.Known() {
			d.Span = s.Span
		}
		place := diag.Place{Span: s.Span, Label: s.In.Name}
		if c.times > 1 {
			place.Label += fmt.Sprintf(" (%d times)", c.times)
		}
		if len(places) == 0 || places[len(places)-1].Span != s.Span {
			places = append(places, place)
		}
	}
	if !d.Span.Known() {
		d.Span, _, _ = m.Site()
	}
	if max(len(t), len(places)) > traceLength {
		places = append(places[:min(len(places), traceLength)], diag.Place{Label: "..."})
	}
	if slices.ContainsFunc(places, func(p diag.Place) bool { return p.Span != d.Span }) {
		d.Trace = places
	}
	return d
}

// UncheckedCaller returns the innermost module on the stack whose types are not checked, or "".
func (m *Machine) UncheckedCaller() string {
	for c := range m.calls {
		if s := c.site(m).User(); s != nil && !s.In.Checked {
			return s.In.Module
		}
	}
	return ""
}

// Site returns the innermost call in user code, with its module's name and whether that is checked.
func (m *Machine) Site() (at source.Span, module string, checked bool) {
	for c := range m.calls {
		if s := c.site(m).User(); s != nil {
			return s.Span, s.In.Module, s.In.Checked
		}
	}
	return source.Span{}, "", false
}
