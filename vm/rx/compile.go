package rx

import "unicode/utf8"

// An op is a kind of node, of instruction, or both.
type op uint8

const (
	// These only test or consume, and are their own instructions.
	opText op = iota
	opSet
	opBackref
	opMatched // the test of a conditional: the group has matched
	opStart
	opEnd
	opLineStart
	opLineEnd
	opBoundary

	// These run the instructions that follow as a match of their own, then go to target.
	opAhead
	opBehind
	opAtomic
	opIf // or go to otherwise, if that match fails

	// These are nodes only.
	opSequence
	opEither
	opGroup
	opRepeat

	// These are instructions only.
	opSucceed
	opJump    // to target
	opChoice  // go on, and try target on failure
	opOpen    // note in register where a group starts
	opClose   // set the group's span
	opSpan    // repeat a set greedily
	opCount   // start a loop: its count is in register, and the start of its last turn in the next
	opLoop    // choose between another turn and target
	opAnother // count a turn
)

type instruction struct {
	op                op
	*node                 // its operands
	target, otherwise int // indices of instructions
	register          int
	shortest, longest int // of the body of opBehind
}

// A program's first registers are the spans of the groups, the whole match first.
type program struct {
	code      []instruction
	registers int
	first     [256]bool // the bytes with which a match can start
	nullable  bool      // a match may consume nothing, so first says nothing
	anchored  bool      // it matches only at the start
}

func compile(tree *node, groups int) *program {
	p := &program{registers: 2 * (groups + 1)}
	p.node(tree)
	p.emit(opSucceed, nil)
	p.nullable = p.starts(tree)
	p.anchored = p.code[0].op == opStart
	return p
}

func (p *program) emit(op op, n *node) int {
	p.code = append(p.code, instruction{op: op, node: n})
	return len(p.code) - 1
}

// land makes instruction i jump to the next one that is emitted.
func (p *program) land(i int) { p.code[i].target = len(p.code) }

func (p *program) allocate(n int) int {
	p.registers += n
	return p.registers - n
}

func (p *program) node(n *node) {
	switch n.op {
	case opSequence:
		for _, sub := range n.subs {
			p.node(sub)
		}
	case opEither:
		p.either(n.subs)
	case opGroup:
		open := p.emit(opOpen, n)
		p.code[open].register = p.allocate(1)
		p.node(n.subs[0])
		closing := p.emit(opClose, n)
		p.code[closing].register = p.code[open].register
	case opRepeat:
		p.repeat(n)
	case opAhead, opBehind, opAtomic, opIf:
		p.submatch(n)
	case opSet:
		n.set.tabulate()
		fallthrough
	default:
		p.emit(n.op, n)
	}
}

func (p *program) either(choices []*node) {
	var exits []int
	for _, n := range choices[:len(choices)-1] {
		choice := p.emit(opChoice, nil)
		p.node(n)
		exits = append(exits, p.emit(opJump, nil))
		p.land(choice)
	}
	p.node(choices[len(choices)-1])
	for _, exit := range exits {
		p.land(exit)
	}
}

func (p *program) repeat(n *node) {
	body := n.subs[0]
	if body.op == opSet && !n.lazy {
		body.set.tabulate()
		p.emit(opSpan, &node{set: body.set, min: n.min, max: n.max})
		return
	}
	register := p.allocate(2)
	p.code = append(p.code,
		instruction{op: opCount, register: register},
		instruction{op: opLoop, node: n, register: register},
		instruction{op: opAnother, register: register})
	loop := len(p.code) - 2
	p.node(body)
	p.code = append(p.code, instruction{op: opJump, target: loop})
	p.land(loop)
}

func (p *program) submatch(n *node) {
	i := p.emit(n.op, n)
	p.node(n.subs[0])
	p.emit(opSucceed, nil)
	p.land(i)
	switch n.op {
	case opBehind:
		p.code[i].shortest, p.code[i].longest = n.subs[0].width()
	case opIf:
		p.node(n.subs[1])
		exit := p.emit(opJump, nil)
		p.code[i].otherwise = len(p.code)
		p.node(n.subs[2])
		p.land(exit)
	}
}

// starts adds to p.first the bytes with which n can start, and reports whether n may consume nothing.
func (p *program) starts(n *node) (nullable bool) {
	switch n.op {
	case opText:
		p.first[n.text[0]] = true
	case opSet:
		for b := range p.first {
			p.first[b] = p.first[b] || n.set.single[b] || n.set.utf8 && b >= utf8.RuneSelf
		}
	case opSequence, opGroup, opAtomic:
		for _, sub := range n.subs {
			if !p.starts(sub) {
				return false
			}
		}
		return true
	case opEither, opIf, opRepeat:
		for _, sub := range n.subs {
			nullable = p.starts(sub) || nullable
		}
		return nullable || n.op == opRepeat && n.min == 0
	case opBackref:
		for b := range p.first {
			p.first[b] = true
		}
		return true
	default:
		return true
	}
	return false
}
