package reader

import (
	"fmt"
	"slices"
)

func closerOf(opener byte) byte {
	if opener == '(' {
		return ')'
	}
	return opener + 2 // ] and } are two code points after [ and {
}

// A dot is the place of one in a list, with the number of items before it.
type dot struct{ start, items int }

// list reads from an opening bracket to its closer. The datum began at open,
// which is before the bracket if it has a prefix such as #u8.
func (p *parser) list(open place, dotsAllowed bool) *Syntax {
	bracket := byte(p.take())
	opener := p.since(open.start)
	base := len(p.items)
	var dots []dot
	var previous token

	for closed := false; !closed; {
		switch t := p.next(); t.kind {
		case tokenDatum:
			p.layout.within(open, opener, previous, t)
			p.items, previous = append(p.items, t.datum), t
		case tokenDot:
			dots = append(dots, dot{t.start, len(p.items) - base})
		case tokenClose:
			if closed = true; t.bracket != closerOf(bracket) {
				d := p.stop(CodeMismatchedBracket, p.span(t.start, t.start+1), fmt.Sprintf("expected %c, but found %c", closerOf(bracket), t.bracket))
				p.layout.explainMismatch(d.WithRelated(opener, "to close this"), opener)
			}
		case tokenEnd:
			closed = true
			d := p.stop(CodeUnclosedBracket, opener, fmt.Sprintf("this %c is never closed", bracket))
			p.layout.explainMissing(d, opener)
		}
	}

	s := p.node(Syntax{Span: p.since(open.start), Shape: List, Bracket: bracket, Items: slices.Clone(p.items[base:])})
	p.items = p.items[:base]
	if len(dots) > 1 && p.stream != nil && p.dialect == R7RS {
		dotsAllowed = false // to the read of R7RS, an infix list is malformed
	}
	if len(dots) > 0 && !(dotsAllowed && applyDots(s, dots)) {
		at := dots[len(dots)-1].start
		if d := p.fail(CodeMisplacedDot, p.span(at, at+1), "a dot cannot stand here"); dotsAllowed {
			d.WithNote("a dot comes before the last item, as in (a . b), or two surround an operator, as in (a . < . b)")
		}
	}
	return s
}

// applyDots rewrites s as an improper or an infix list, and reports whether it is either.
func applyDots(s *Syntax, dots []dot) bool {
	n, before := len(s.Items), dots[0].items
	switch {
	case before == 0:
		return false
	case len(dots) == 1 && before == n-1:
		last := s.Items[before]
		if s.Items, s.Tail = s.Items[:before], last; last.Shape == List {
			s.Items, s.Tail = append(s.Items, last.Items...), last.Tail
		}
		return true
	case len(dots) == 2 && dots[1].items == before+1 && before+1 < n:
		operator := s.Items[before]
		copy(s.Items[1:], s.Items[:before])
		s.Items[0] = operator
		return true
	}
	return false
}
