package rx

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A node is a part of a pattern. Its op says which fields it uses.
type node struct {
	op       op
	subs     []*node
	text     string // opText
	set      *set   // opSet
	group    int    // opGroup, opBackref, opMatched
	min, max int    // opRepeat
	lazy     bool   // opRepeat
	negated  bool   // opAhead, opBehind, opBoundary
	fold     bool   // opBackref
}

const (
	unbounded = math.MaxInt32
	maxDepth  = 10_000
)

// A mode is what (?i:…) and (?m:…) change.
type mode struct{ fold, multi bool }

// A parser consumes rest. The first error ends the parse, by emptying rest.
type parser struct {
	rest       string
	px, bytes  bool
	groups     int
	maxBackref int
	lookbehind int
	depth      int
	err        error
}

func (p *parser) parse() (*node, error) {
	tree := p.alternatives(mode{})
	if p.rest != "" {
		p.fail("unmatched ) in the pattern")
	}
	if p.maxBackref > p.groups {
		p.fail(fmt.Sprintf("the pattern refers to group %d, which it does not have", p.maxBackref))
	}
	return tree, p.err
}

func (p *parser) fail(message string) {
	if p.err == nil {
		p.err = errors.New(message)
	}
	p.rest = ""
}

func (p *parser) accept(prefix string) (found bool) {
	p.rest, found = strings.CutPrefix(p.rest, prefix)
	return found
}

func (p *parser) at(oneOf string) bool {
	return p.rest != "" && strings.IndexByte(oneOf, p.rest[0]) >= 0
}

// next takes a character, or a byte of a byte pattern. At the end it gives NUL.
func (p *parser) next() rune {
	if p.rest == "" {
		return 0
	}
	r, size := rune(p.rest[0]), 1
	if !p.bytes {
		r, size = utf8.DecodeRuneInString(p.rest)
	}
	p.rest = p.rest[size:]
	return r
}

// number takes a decimal number, or gives otherwise.
func (p *parser) number(otherwise int) int {
	digits := p.rest[:len(p.rest)-len(strings.TrimLeft(p.rest, "0123456789"))]
	if digits == "" {
		return otherwise
	}
	p.rest = p.rest[len(digits):]
	n, _ := strconv.ParseInt(digits, 10, 32) // it saturates
	return int(n)
}

func (p *parser) alternatives(m mode) *node {
	n := &node{op: opEither, subs: []*node{p.sequence(m)}}
	for p.accept("|") {
		n.subs = append(n.subs, p.sequence(m))
	}
	return n
}

func (p *parser) sequence(m mode) *node {
	n := &node{op: opSequence}
	for p.rest != "" && !p.at("|)") {
		n.subs = append(n.subs, p.repetition(p.atom(m)))
	}
	return n
}

func (p *parser) repetition(atom *node) *node {
	n := &node{op: opRepeat, subs: []*node{atom}, max: unbounded}
	switch {
	case p.accept("*"):
	case p.accept("+"):
		n.min = 1
	case p.accept("?"):
		n.max = 1
	case p.px && p.accept("{"):
		n.min = p.number(0)
		if n.max = n.min; p.accept(",") {
			n.max = p.number(unbounded)
		}
		if !p.accept("}") {
			p.fail("expected {n}, {n,}, {,m} or {n,m} in the pattern")
		}
	default:
		return atom
	}
	n.lazy = p.accept("?")
	return n
}

func (p *parser) atom(m mode) *node {
	r := p.next()
	switch {
	case r == '(':
		return p.group(m)
	case r == '[':
		return p.oneOf(p.bracket(m))
	case r == '.':
		return p.oneOf(func(r rune) bool { return !m.multi || r != '\n' })
	case r == '^':
		p.lookbehind = max(p.lookbehind, 1)
		return &node{op: pick(m.multi, opLineStart, opStart)}
	case r == '$':
		return &node{op: pick(m.multi, opLineEnd, opEnd)}
	case r == '\\':
		return p.escape(m)
	case r == '*' || r == '+' || r == '?' || p.px && r == '{':
		p.fail(fmt.Sprintf("%c has nothing to repeat in the pattern", r))
	case p.px && (r == ']' || r == '}'):
		p.fail(fmt.Sprintf("unmatched %c in the pattern", r))
	}
	return p.literal(r, m)
}

func pick[T any](condition bool, yes, no T) T {
	if condition {
		return yes
	}
	return no
}

func (p *parser) oneOf(has predicate) *node {
	return &node{op: opSet, set: &set{has: has, utf8: !p.bytes}}
}

func (p *parser) literal(r rune, m mode) *node {
	if m.fold && unicode.SimpleFold(r) != r {
		return p.oneOf(p.caseless(between(r, r), m))
	}
	return &node{op: opText, text: pick(p.bytes, string([]byte{byte(r)}), string(r))}
}

func (p *parser) escape(m mode) *node {
	switch {
	case !p.px:
	case p.at("0123456789"):
		return &node{op: opBackref, group: p.reference(), fold: m.fold}
	case p.at("bB"):
		p.lookbehind = max(p.lookbehind, 1)
		return &node{op: opBoundary, negated: p.next() == 'B'}
	case p.at("pP"):
		return &node{op: opSet, set: &set{has: p.property(), utf8: true}}
	default:
		if class := p.class(); class != nil {
			return p.oneOf(class)
		}
	}
	return p.literal(p.next(), m)
}

func (p *parser) reference() int {
	group := p.number(0)
	p.maxBackref = max(p.maxBackref, group)
	return group
}

// group parses what follows an opening parenthesis, through the closing one.
func (p *parser) group(m mode) *node {
	if p.depth++; p.depth > maxDepth {
		p.fail("the pattern nests more than 10000 groups")
	}
	defer func() { p.depth-- }()
	n := &node{op: opSequence}
	switch {
	case !p.accept("?"):
		p.groups++
		n.op, n.group = opGroup, p.groups
	case p.accept("("):
		return p.conditional(m)
	case p.accept(">"):
		n.op = opAtomic
	case p.at("=!"):
		n.op, n.negated = opAhead, p.next() == '!'
	case strings.HasPrefix(p.rest, "<=") || strings.HasPrefix(p.rest, "<!"):
		p.next()
		n.op, n.negated = opBehind, p.next() == '!'
	default:
		m = p.modes(m)
	}
	outer := p.lookbehind
	p.lookbehind = 0
	n.subs = []*node{p.alternatives(m)}
	p.closing()
	if n.op == opBehind {
		_, longest := n.subs[0].width()
		if longest == unbounded {
			p.fail("a lookbehind pattern must match a bounded length")
		}
		p.lookbehind += longest
	}
	p.lookbehind = max(p.lookbehind, outer)
	return n
}

func (p *parser) closing() {
	if !p.accept(")") {
		p.fail("missing ) in the pattern")
	}
}

func (p *parser) modes(m mode) mode {
	for !p.accept(":") {
		on := !p.accept("-")
		switch p.next() {
		case 'i':
			m.fold = on
		case 'm':
			m.multi = on
		case 's':
			m.multi = !on
		default:
			p.fail("expected =, !, <=, <!, >, or modes and a colon as in (?i:…), after (? in the pattern")
			return m
		}
	}
	return m
}

// conditional parses (?(test)yes|no) from the start of the test.
func (p *parser) conditional(m mode) *node {
	var test *node
	if p.at("0123456789") {
		test = &node{op: opMatched, group: p.reference()}
		p.closing()
	} else if test = p.group(m); test.op != opAhead && test.op != opBehind {
		p.fail("expected a group number or a lookaround after (?( in the pattern")
	}
	yes, no := p.sequence(m), &node{op: opSequence}
	if p.accept("|") {
		no = p.sequence(m)
	}
	p.closing()
	return &node{op: opIf, subs: []*node{test, yes, no}}
}

// width bounds how many bytes n matches.
func (n *node) width() (shortest, longest int) {
	switch n.op {
	case opText:
		return len(n.text), len(n.text)
	case opSet:
		return 1, pick(n.set.utf8, utf8.UTFMax, 1)
	case opBackref:
		return 0, unbounded
	case opRepeat:
		shortest, longest = n.subs[0].width()
		shortest, longest = shortest*n.min, longest*n.max
	case opSequence, opGroup, opAtomic:
		for _, sub := range n.subs {
			lo, hi := sub.width()
			shortest, longest = shortest+lo, longest+hi
		}
	case opEither, opIf:
		shortest = unbounded
		for _, sub := range n.subs {
			lo, hi := sub.width()
			shortest, longest = min(shortest, lo), max(longest, hi)
		}
	}
	return min(shortest, unbounded), min(longest, unbounded)
}
