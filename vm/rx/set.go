package rx

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

type predicate = func(rune) bool

// A set matches one character or one byte.
type set struct {
	has    predicate
	utf8   bool      // it reads a whole encoded character
	single [256]bool // the bytes that are members by themselves; compile fills it
}

func (s *set) tabulate() {
	for b := range pick(s.utf8, utf8.RuneSelf, 256) {
		s.single[b] = s.has(rune(b))
	}
}

func between(lo, hi rune) predicate { return func(r rune) bool { return lo <= r && r <= hi } }
func not(has predicate) predicate   { return func(r rune) bool { return !has(r) } }

// spans reads its argument as pairs of inclusive bounds.
func spans(bounds string) predicate {
	return func(r rune) bool {
		for i := 0; i < len(bounds); i += 2 {
			if rune(bounds[i]) <= r && r <= rune(bounds[i+1]) {
				return true
			}
		}
		return false
	}
}

func isWord(b byte) bool {
	return b == '_' || '0' <= b && b <= '9' || 'a' <= b|0x20 && b|0x20 <= 'z'
}

// posixClass returns the bounds of the members of [:name:], or "".
func posixClass(name string) string {
	switch name {
	case "alpha":
		return "azAZ"
	case "upper":
		return "AZ"
	case "lower":
		return "az"
	case "digit":
		return "09"
	case "xdigit":
		return "09afAF"
	case "alnum":
		return "09azAZ"
	case "word":
		return "09azAZ__"
	case "blank":
		return "  \t\t"
	case "space":
		return "  \t\n\f\r"
	case "graph":
		return "!~"
	case "print":
		return " ~\t\t"
	case "cntrl":
		return "\x00\x1f"
	case "ascii":
		return "\x00\x7f"
	}
	return ""
}

// class takes the letter of \d, \w, \s or a capital of these. It gives nil if no letter follows.
func (p *parser) class() predicate {
	if p.rest == "" || !spans("azAZ")(rune(p.rest[0])) {
		return nil
	}
	letter := p.next()
	var has predicate
	switch unicode.ToLower(letter) {
	case 'd':
		has = spans(posixClass("digit"))
	case 'w':
		has = spans(posixClass("word"))
	case 's':
		has = spans(posixClass("space"))
	default:
		p.fail(`\` + string(letter) + " is not an escape that a pattern can have")
		return nil
	}
	return pick(unicode.IsUpper(letter), not(has), has)
}

// property takes p{Name}, p{^Name} or P{Name}, for a Unicode general category.
func (p *parser) property() predicate {
	negated := p.next() == 'P'
	opened := p.accept("{")
	negated = negated != p.accept("^")
	name, rest, closed := strings.Cut(p.rest, "}")
	p.rest = rest
	table := unicode.Categories[name]
	has := func(r rune) bool { return unicode.Is(table, r) }
	switch {
	case name == ".":
		has = between(0, unicode.MaxRune)
	case name == "L&":
		has = func(r rune) bool { return unicode.In(r, unicode.Ll, unicode.Lu, unicode.Lt, unicode.Lm) }
	case table == nil:
		closed = false
	}
	if !opened || !closed {
		p.fail(`expected a Unicode category, as in \p{Ll}, in the pattern`)
	}
	return pick(negated, not(has), has)
}

// caseless extends has to the other cases of its members, if the mode asks for that.
func (p *parser) caseless(has predicate, m mode) predicate {
	if !m.fold {
		return has
	}
	limit := pick[rune](p.bytes, unicode.MaxASCII, unicode.MaxRune)
	return func(r rune) bool {
		for other := unicode.SimpleFold(r); other != r && r <= limit; other = unicode.SimpleFold(other) {
			if (other <= unicode.MaxASCII) == (r <= unicode.MaxASCII) && has(other) {
				return true
			}
		}
		return has(r)
	}
}

// bracket parses what follows [, through the ].
func (p *parser) bracket(m mode) predicate {
	negated := p.accept("^")
	var members []predicate
	for len(members) == 0 || !p.accept("]") {
		if p.rest == "" {
			p.fail("missing ] in the pattern")
			break
		}
		members = append(members, p.member(m, len(members) == 0))
	}
	return func(r rune) bool {
		return slices.ContainsFunc(members, func(has predicate) bool { return has(r) }) != negated
	}
}

func (p *parser) member(m mode, first bool) predicate {
	if inner, ok := strings.CutPrefix(p.rest, "[:"); ok && p.px {
		if name, rest, ok := strings.Cut(inner, ":]"); ok && posixClass(name) != "" {
			p.rest = rest
			return spans(posixClass(name))
		}
	}
	if !first && p.at("-") && !strings.HasPrefix(p.rest, "-]") {
		p.fail("a - inside [ ] must be first, last, or between the ends of a range")
	}
	if p.px && p.accept(`\`) {
		if class := p.class(); class != nil {
			return class
		}
	}
	lo := p.next()
	hi := lo
	if !strings.HasPrefix(p.rest, "-]") && p.accept("-") {
		if p.px && p.accept(`\`) && p.class() != nil {
			p.fail("a range inside [ ] cannot end at a class of characters")
		}
		if hi = p.next(); hi < lo {
			p.fail("a range inside [ ] ends before it starts")
		}
	}
	return p.caseless(between(lo, hi), m)
}
