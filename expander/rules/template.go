package rules

import (
	"slices"

	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/reader"
)

// A Template is compiled against numbered pattern variables.
type Template struct {
	root  *template
	slots []int // the variable that each slot starts as
}

// Class implements value.Native.
func (*Template) Class() string { return "Syntax-Template" }

// Each occurrence of a variable has a slot of its own, because two occurrences
// may be repeated by different ellipses.
type template struct {
	source *syntax.Syntax
	slot   int // -1 unless it is a variable
	items  []element
	tail   *template
	splice bool // (~@ . items)
}

// An element is an item of a list, with the slots that each ellipsis after it steps through, outermost first.
type element struct {
	*template
	loops [][]int
}

// A Lookup tells whether an identifier is a pattern variable, and which.
type Lookup func(id *syntax.Syntax) (index, depth int, ok bool)

type templateCompiler struct {
	Notation
	lookup Lookup
	slots  []int
	loops  []*[]int   // the enclosing ellipses, outermost first
	steps  [][]*[]int // for each slot, the ellipses that step through it
	err    *syntax.Error
}

// Template compiles s. If lookup numbers variables as a pattern does, that is p; otherwise p is nil.
func (n Notation) Template(s *syntax.Syntax, p *Pattern, lookup Lookup) (*Template, *syntax.Error) {
	c := templateCompiler{Notation: n, lookup: lookup}
	root := c.compile(s, false)
	if n.R7RS && p != nil {
		c.regroup(p)
	}
	return &Template{root, c.slots}, c.err
}

// regroup keeps a with its own b in (((a b) ...) ...), for the pattern ((a b ...) ...).
// Any other variable that has too many ellipses is stepped through by the innermost.
func (c *templateCompiler) regroup(p *Pattern) {
	for slot, steps := range c.steps {
		for other, deeper := range c.steps {
			n := len(steps)
			if n > 0 && n < len(deeper) && steps[n-1] == deeper[len(deeper)-1] && p.encloses(c.slots[slot], c.slots[other]) {
				for _, loop := range steps {
					*loop = slices.DeleteFunc(*loop, func(s int) bool { return s == slot })
				}
				for _, loop := range deeper[:n] {
					*loop = append(*loop, slot)
				}
				break
			}
		}
	}
}

func (c *templateCompiler) fail(at *syntax.Syntax, message string) {
	if c.err == nil {
		c.err = &syntax.Error{At: at, Message: message}
	}
}

func (c *templateCompiler) compile(s *syntax.Syntax, escaped bool) *template {
	t := &template{source: s, slot: -1}
	if s.IsIdentifier() {
		c.identifier(t, escaped)
		return t
	}
	items := s.Items()
	if !escaped && len(items) == 2 && s.IsList() && c.isEllipsis(items[0]) {
		return c.compile(items[1], true)
	}
	for len(items) > 0 {
		n := 1
		for !escaped && n < len(items) && c.isEllipsis(items[n]) {
			n++
		}
		t.items, items = append(t.items, c.element(items[0], items[1:n], escaped)), items[n:]
	}
	if tail := s.Tail(); tail != nil {
		t.tail = c.compile(tail, escaped)
	}
	return t
}

func (c *templateCompiler) identifier(t *template, escaped bool) {
	index, depth, ok := c.lookup(t.source)
	switch {
	case ok && depth > len(c.loops):
		c.fail(t.source, t.source.Name()+" needs as many ellipses after it here as in its pattern")
	case ok:
		t.slot = len(c.slots)
		c.slots, c.steps = append(c.slots, index), append(c.steps, slices.Clone(c.loops[len(c.loops)-depth:]))
		for _, loop := range c.steps[t.slot] {
			*loop = append(*loop, t.slot)
		}
	case !escaped && c.isEllipsis(t.source):
		c.fail(t.source, "an ellipsis must follow a template; write (... ...) for the ellipsis itself")
	}
}

func (c *templateCompiler) element(s *syntax.Syntax, ellipses []*syntax.Syntax, escaped bool) element {
	e := element{loops: make([][]int, len(ellipses))}
	for i := range e.loops {
		c.loops = append(c.loops, &e.loops[i])
	}
	if head := s.Head(); head != nil && head.Name() == "~@" && !escaped && !c.R7RS {
		e.template = c.compile(s.Drop(1), false)
		e.splice = true
	} else {
		e.template = c.compile(s, escaped)
	}
	c.loops = c.loops[:len(c.loops)-len(ellipses)]
	if i := slices.IndexFunc(e.loops, func(slots []int) bool { return len(slots) == 0 }); i >= 0 {
		c.fail(ellipses[i], "no pattern variable before this ellipsis is repeated so deeply")
	}
	return e
}

// Fill builds the template from matches. Its own parts pass through introduce.
// Work counts the nodes built; Fill stops once it is above limit.
func (t *Template) Fill(matches []Match, introduce func(*syntax.Syntax) *syntax.Syntax, limit int) (s *syntax.Syntax, work int, err *syntax.Error) {
	f := filler{slots: make([]Match, len(t.slots)), introduce: introduce, limit: limit}
	for slot, index := range t.slots {
		f.slots[slot] = matches[index]
	}
	s = f.fill(t.root)
	return s, f.work, f.err
}

type filler struct {
	slots       []Match
	introduce   func(*syntax.Syntax) *syntax.Syntax
	work, limit int
	err         *syntax.Error
}

func (f *filler) fill(t *template) *syntax.Syntax {
	f.work++
	switch {
	case t.slot >= 0:
		return f.slots[t.slot].One
	case t.source.Shape == reader.Atom:
		return f.introduce(t.source)
	}
	items := make([]*syntax.Syntax, 0, len(t.items))
	for _, e := range t.items {
		items = f.repeat(items, e.template, e.loops)
	}
	var tail *syntax.Syntax
	if t.tail != nil {
		tail = f.fill(t.tail)
		f.work += len(tail.Items())
	}
	if t.source.Shape != reader.List && t.source.Shape != reader.Vector && len(items) != len(t.source.Items()) {
		f.err = &syntax.Error{At: t.source, Message: "only a list or a vector can hold repeated items"}
		return t.source
	}
	return f.introduce(t.source.Rebuild(nil, nil)).Rebuild(items, tail)
}

func (f *filler) repeat(items []*syntax.Syntax, t *template, loops [][]int) []*syntax.Syntax {
	if len(loops) == 0 {
		s := f.fill(t)
		if !t.splice {
			return append(items, s)
		}
		if !s.IsList() {
			f.err = &syntax.Error{At: s, Message: "only a list can be spliced"}
		}
		f.work += len(s.Items())
		return append(items, s.Items()...)
	}
	slots := loops[0]
	columns := make([][]Match, len(slots))
	for i, slot := range slots {
		if columns[i] = f.slots[slot].Many; len(columns[i]) != len(columns[0]) {
			f.err = &syntax.Error{At: t.source, Message: "the pattern variables under one ellipsis matched different numbers of items"}
			return items
		}
	}
	items = slices.Grow(items, len(columns[0]))
	for row := 0; row < len(columns[0]) && f.work <= f.limit; row++ {
		for i, slot := range slots {
			f.slots[slot] = columns[i][row]
		}
		items = f.repeat(items, t, loops[1:])
	}
	for i, slot := range slots {
		f.slots[slot] = Match{Many: columns[i]}
	}
	return items
}

// Adjust replaces each of the template's own parts by what change makes of it.
func (t *Template) Adjust(change func(*syntax.Syntax) *syntax.Syntax) { t.root.adjust(change) }

func (t *template) adjust(change func(*syntax.Syntax) *syntax.Syntax) {
	t.source = change(t.source)
	for _, e := range t.items {
		e.adjust(change)
	}
	if t.tail != nil {
		t.tail.adjust(change)
	}
}
