package rx

import (
	"bytes"
	"unicode/utf8"

	"github.com/tscheme/tscheme/vm/value"
)

// A Matcher searches one text. Its stack is on the heap, so the text may be of any length.
type Matcher struct {
	// Text is all that the pattern can see, lookbehind included.
	Text []byte
	// Characters keeps a search from starting inside the encoding of a character.
	Characters bool
	// Poll is called now and then with the steps taken, and may unwind.
	Poll func(steps int)
	// HitEnd is set when more text could have changed the outcome of a search.
	HitEnd bool

	program   *program
	groups    int
	registers []int
	stack     []frame
	steps     int
	barred    int // where the whole match may not end
}

// A frame is a choice to come back to, or a register to restore on the way there.
type frame struct {
	pc    int32 // where to resume; if negative, the complement of a register
	pos   int   // or that register's old value
	floor int   // after opSpan, each position down to this one is a further choice
}

const (
	pollInterval = 1 << 14
	maxFrames    = 1 << 25
	anywhere     = -1
	nowhere      = -1
)

// Matcher returns a Matcher with no text.
func (re *Regexp) Matcher(poll func(steps int)) *Matcher {
	p := re.program()
	return &Matcher{Poll: poll, program: p, groups: re.Groups, registers: make([]int, p.registers)}
}

// Find returns the leftmost match at or after from, or nil. It gives the start and
// end of the match and of each group, with -1 for a group that took no part.
// The next call overwrites the result.
func (m *Matcher) Find(from int) []int { return m.find(from, nowhere) }

// FindNext returns the match that follows one that ended at end. After an empty
// match, it does not give another empty one in the same place.
func (m *Matcher) FindNext(start, end int) []int {
	return m.find(end, pick(start == end, end, nowhere))
}

func (m *Matcher) find(from, barred int) []int {
	p := m.program
	m.barred = barred
	for i := range m.registers {
		m.registers[i] = -1
	}
	m.stack = m.stack[:0]
	for pos := from; pos <= len(m.Text); pos++ {
		if p.anchored && pos > 0 {
			return nil
		}
		if pos < len(m.Text) && (!p.nullable && !p.first[m.Text[pos]] || m.Characters && !utf8.RuneStart(m.Text[pos])) {
			continue
		}
		if end, ok := m.run(0, pos, anywhere); ok {
			m.registers[0], m.registers[1] = pos, end
			return m.registers[:2*(m.groups+1)]
		}
	}
	m.HitEnd = true
	return nil
}

// run matches from instruction pc to its opSucceed, which must be reached at
// position goal unless that is anywhere. A success leaves on the stack only what
// undoes its writes to registers; a failure leaves everything as it was.
func (m *Matcher) run(pc, pos, goal int) (end int, ok bool) {
	base := len(m.stack)
	for {
		if m.steps++; m.steps == pollInterval {
			m.poll()
		}
		in := &m.program.code[pc]
		pc, ok = pc+1, true
		switch in.op {
		case opSucceed:
			if ok = (goal == anywhere || pos == goal) && (pos != m.barred || pc < len(m.program.code)); ok {
				m.commit(base)
				return pos, true
			}
		case opJump:
			pc = in.target
		case opChoice:
			m.choice(in.target, pos, pos)
		case opOpen:
			m.assign(in.register, pos)
		case opClose:
			m.assign(2*in.group, m.registers[in.register])
			m.assign(2*in.group+1, pos)
		case opSpan:
			pos, ok = m.span(in, pc, pos)
		case opCount:
			m.assign(in.register, 0)
			m.assign(in.register+1, -1)
		case opLoop:
			pc, ok = m.loop(in, pc, pos)
		case opAnother:
			m.assign(in.register, m.registers[in.register]+1)
			m.assign(in.register+1, pos)
		case opAtomic:
			pos, ok = m.run(pc, pos, anywhere)
			pc = in.target
		case opAhead, opBehind:
			pc, ok = in.target, m.look(in, pc, pos) != in.negated
		case opIf:
			_, held := m.run(pc, pos, anywhere)
			pc = pick(held, in.target, in.otherwise)
		default:
			pos, ok = m.step(in.node, pos)
		}
		if !ok {
			if pc, pos, ok = m.backtrack(base); !ok {
				return 0, false
			}
		}
	}
}

func (m *Matcher) poll() {
	if len(m.stack) > maxFrames {
		value.Throw(value.FaultLimit, "the match has more than 33554432 choices pending")
	}
	m.steps = 0
	m.Poll(pollInterval)
}

func (m *Matcher) choice(pc, pos, floor int) { m.stack = append(m.stack, frame{int32(pc), pos, floor}) }

func (m *Matcher) assign(register, n int) {
	m.stack = append(m.stack, frame{pc: ^int32(register), pos: m.registers[register]})
	m.registers[register] = n
}

// commit drops the choices above base.
func (m *Matcher) commit(base int) {
	kept := m.stack[:base]
	for _, f := range m.stack[base:] {
		if f.pc < 0 {
			kept = append(kept, f)
		}
	}
	m.stack = kept
}

// backtrack returns to the latest choice above base.
func (m *Matcher) backtrack(base int) (pc, pos int, ok bool) {
	for len(m.stack) > base {
		f := m.stack[len(m.stack)-1]
		m.stack = m.stack[:len(m.stack)-1]
		if f.pc < 0 {
			m.registers[^f.pc] = f.pos
			continue
		}
		m.giveBack(int(f.pc), f.pos, f.floor)
		return int(f.pc), f.pos, true
	}
	return 0, 0, false
}

func (m *Matcher) span(in *instruction, next, pos int) (end int, ok bool) {
	floor, count := pos, 0
	for ; count < in.max; count++ {
		if pos < len(m.Text) && in.set.single[m.Text[pos]] {
			pos++
		} else if pos, ok = m.member(in.set, pos); !ok {
			break
		}
		if count < in.min {
			floor = pos
		}
	}
	if count < in.min {
		return pos, false
	}
	m.giveBack(next, pos, floor)
	return pos, true
}

// giveBack offers the choice of ending the opSpan before pc one member short of pos.
func (m *Matcher) giveBack(pc, pos, floor int) {
	if pos == floor {
		return
	}
	size := 1
	if m.Text[pos-1] >= utf8.RuneSelf && m.program.code[pc-1].set.utf8 {
		_, size = utf8.DecodeLastRune(m.Text[:pos])
	}
	m.choice(pc, pos-size, floor)
}

// loop ends after a turn that consumed nothing, since another would do the same.
func (m *Matcher) loop(in *instruction, another, pos int) (pc int, ok bool) {
	count, last := m.registers[in.register], m.registers[in.register+1]
	switch {
	case count < in.min:
		return another, count < in.max
	case count == in.max || last == pos:
		return in.target, true
	case in.lazy:
		m.choice(another, pos, pos)
		return in.target, true
	}
	m.choice(in.target, pos, pos)
	return another, true
}

func (m *Matcher) look(in *instruction, body, pos int) bool {
	if in.op == opAhead {
		_, ok := m.run(body, pos, anywhere)
		return ok
	}
	for width := in.shortest; width <= min(in.longest, pos); width++ {
		if _, ok := m.run(body, pos-width, pos); ok {
			return true
		}
	}
	return false
}

// has reports whether n more bytes follow pos.
func (m *Matcher) has(pos, n int) bool {
	m.HitEnd = m.HitEnd || pos+n > len(m.Text)
	return pos+n <= len(m.Text)
}

// member steps over one member of s. On failure it stays at pos.
func (m *Matcher) member(s *set, pos int) (end int, ok bool) {
	switch {
	case !m.has(pos, 1):
	case s.single[m.Text[pos]]:
		return pos + 1, true
	case s.utf8 && m.Text[pos] >= utf8.RuneSelf:
		if r, size := utf8.DecodeRune(m.Text[pos:]); size > 1 && s.has(r) {
			return pos + size, true
		}
		m.HitEnd = m.HitEnd || !utf8.FullRune(m.Text[pos:])
	}
	return pos, false
}

// step runs an instruction that makes no choice.
func (m *Matcher) step(n *node, pos int) (end int, ok bool) {
	switch n.op {
	case opText:
		end = pos + len(n.text)
		return end, m.has(pos, len(n.text)) && string(m.Text[pos:end]) == n.text
	case opSet:
		return m.member(n.set, pos)
	case opBackref:
		return m.backref(n, pos)
	case opMatched:
		return pos, m.registers[2*n.group] >= 0
	case opStart:
		return pos, pos == 0
	case opEnd:
		return pos, !m.has(pos, 1)
	case opLineStart:
		return pos, pos == 0 || m.Text[pos-1] == '\n'
	case opLineEnd:
		return pos, !m.has(pos, 1) || m.Text[pos] == '\n'
	}
	before, after := pos > 0 && isWord(m.Text[pos-1]), m.has(pos, 1) && isWord(m.Text[pos])
	return pos, (before != after) != n.negated
}

func (m *Matcher) backref(n *node, pos int) (end int, ok bool) {
	from, to := m.registers[2*n.group], m.registers[2*n.group+1]
	if from < 0 || !m.has(pos, to-from) {
		return pos, false
	}
	end = pos + to - from
	return end, pick(n.fold, bytes.EqualFold, bytes.Equal)(m.Text[from:to], m.Text[pos:end])
}
