// Package rules is the pattern language of syntax-rules and syntax-case:
// patterns take syntax apart, and templates build it from what they matched.
package rules

import (
	"cmp"
	"strings"

	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/reader"
	"github.com/tscheme/tscheme/vm/value"
)

// A Notation says which identifiers are special in patterns and templates.
type Notation struct {
	Ellipsis *syntax.Syntax // nil for the usual ...
	Literals []*syntax.Syntax
	R7RS     bool // templates have no ~@, and repeat a variable as SRFI 149 does
	// Means reports whether an identifier is bound to the built-in word ... or _.
	Means func(id *syntax.Syntax, word string) bool
}

func (n Notation) isLiteral(s *syntax.Syntax) bool {
	for _, literal := range n.Literals {
		if literal.Key() == s.Key() {
			return true
		}
	}
	return false
}

func (n Notation) isEllipsis(s *syntax.Syntax) bool {
	if n.Ellipsis != nil {
		return s.Key() == n.Ellipsis.Key() && !n.isLiteral(s)
	}
	return n.isWord(s, "...") && !n.isLiteral(s)
}

// isWord allows for a prefix that the word was imported with.
func (n Notation) isWord(s *syntax.Syntax, word string) bool {
	return strings.HasSuffix(s.Name(), word) && n.Means(s, word)
}

// A Variable is a pattern variable, under Depth ellipses.
type Variable struct {
	ID    *syntax.Syntax
	Depth int
	group *pattern // what its innermost ellipsis repeats
}

// encloses reports whether variable j lies under the ellipses of variable i.
func (p *Pattern) encloses(i, j int) bool {
	group := p.Variables[i].group
	return group != nil && group.from <= j && j < group.to
}

// A Match is what a variable matched: One at depth 0, and otherwise Many.
type Match struct {
	One  *syntax.Syntax
	Many []Match
}

// Class implements value.Native.
func (*Match) Class() string { return "Pattern-Match" }

// A Pattern is compiled, and numbers its variables in the order written.
type Pattern struct {
	Variables []Variable
	root      *pattern
}

// Class implements value.Native.
func (*Pattern) Class() string { return "Syntax-Pattern" }

type patternKind uint8

const (
	wildcard patternKind = iota
	variable
	literal
	constant
	compound
)

// A compound pattern is (before… repeated ... after… . tail).
type pattern struct {
	kind          patternKind
	source        *syntax.Syntax
	from, to      int // the variables inside it
	before, after []*pattern
	repeated      *pattern
	tail          *pattern
}

type patternCompiler struct {
	Notation
	variables []Variable
	seen      map[syntax.Key]bool
	err       *syntax.Error
}

// Pattern compiles s.
func (n Notation) Pattern(s *syntax.Syntax) (*Pattern, *syntax.Error) {
	c := patternCompiler{Notation: n, seen: make(map[syntax.Key]bool)}
	root := c.compile(s, 0)
	return &Pattern{c.variables, root}, c.err
}

func (c *patternCompiler) fail(at *syntax.Syntax, message string) {
	if c.err == nil {
		c.err = &syntax.Error{At: at, Message: message}
	}
}

func (c *patternCompiler) compile(s *syntax.Syntax, depth int) *pattern {
	if s.Shape == reader.Annot && s.Items()[0].IsIdentifier() {
		s = s.Items()[0] // as in Typed Racket, #{name : Type} is an identifier
	}
	p := &pattern{source: s, from: len(c.variables)}
	switch {
	case s.Shape != reader.Atom:
		c.compound(p, depth)
	case !s.IsIdentifier():
		p.kind = constant
	case c.isLiteral(s):
		p.kind = literal
	case c.isEllipsis(s):
		c.fail(s, "an ellipsis must follow a pattern")
	case s.Name() != "_" && !c.isWord(s, "_"):
		if c.seen[s.Key()] {
			c.fail(s, s.Name()+" appears twice in one pattern")
		}
		c.seen[s.Key()] = true
		p.kind = variable
		c.variables = append(c.variables, Variable{ID: s, Depth: depth})
	}
	p.to = len(c.variables)
	return p
}

func (c *patternCompiler) compound(p *pattern, depth int) {
	p.kind = compound
	items := p.source.Items()
	for i := 0; i < len(items); i++ {
		switch {
		case i+1 < len(items) && c.isEllipsis(items[i+1]):
			if p.repeated != nil {
				c.fail(items[i+1], "a list in a pattern may have only one ellipsis")
			}
			p.repeated = c.compile(items[i], depth+1)
			for v := p.repeated.from; v < p.repeated.to; v++ {
				c.variables[v].group = cmp.Or(c.variables[v].group, p.repeated)
			}
			i++
		case p.repeated == nil:
			p.before = append(p.before, c.compile(items[i], depth))
		default:
			p.after = append(p.after, c.compile(items[i], depth))
		}
	}
	if tail := p.source.Tail(); tail != nil {
		p.tail = c.compile(tail, depth)
	}
}

// Match returns what each variable matches in s, and whether s fits.
// Literals are compared by same.
func (p *Pattern) Match(s *syntax.Syntax, same func(a, b *syntax.Syntax) bool) ([]Match, bool) {
	m := matcher{make([]Match, len(p.Variables)), same}
	return m.matches, m.match(p.root, s)
}

type matcher struct {
	matches []Match
	same    func(a, b *syntax.Syntax) bool
}

func (m *matcher) match(p *pattern, s *syntax.Syntax) bool {
	switch p.kind {
	case variable:
		m.matches[p.from] = Match{One: s}
	case literal:
		return s.IsIdentifier() && m.same(s, p.source)
	case constant:
		return s.Shape == reader.Atom && value.Equal(s.Datum, p.source.Datum)
	case compound:
		return m.compound(p, s)
	}
	return true
}

func (m *matcher) compound(p *pattern, s *syntax.Syntax) bool {
	if s.Shape != p.source.Shape {
		// Anything is an improper list of no items.
		return p.tail != nil && len(p.before)+len(p.after) == 0 && m.repeat(p.repeated, nil) && m.match(p.tail, s)
	}
	items := s.Items()
	spare := len(items) - len(p.before) - len(p.after)
	if spare < 0 || p.tail == nil && (s.Tail() != nil || p.repeated == nil && spare > 0) || !m.each(p.before, items) {
		return false
	}
	used := len(p.before)
	if p.repeated != nil {
		if !m.each(p.after, items[used+spare:]) || !m.repeat(p.repeated, items[used:used+spare]) {
			return false
		}
		used = len(items)
	}
	return p.tail == nil || m.match(p.tail, s.Drop(used))
}

func (m *matcher) each(patterns []*pattern, items []*syntax.Syntax) bool {
	for i, p := range patterns {
		if !m.match(p, items[i]) {
			return false
		}
	}
	return true
}

func (m *matcher) repeat(p *pattern, items []*syntax.Syntax) bool {
	n := len(items)
	columns := make([]Match, n*(p.to-p.from))
	for i, item := range items {
		if !m.match(p, item) {
			return false
		}
		for v, match := range m.matches[p.from:p.to] {
			columns[v*n+i] = match
		}
	}
	for v := range p.to - p.from {
		m.matches[p.from+v] = Match{Many: columns[v*n : (v+1)*n]}
	}
	return true
}
