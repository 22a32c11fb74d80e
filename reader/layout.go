package reader

import (
	"fmt"
	"strings"

	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
)

// Brackets show that one is missing or extra only at the end of a form, often
// far from the mistake. Indentation shows what the writer meant, so the reader
// notes where the two first disagree and cites that if the brackets do fail.

// A place is where a token starts, and how it sits on its line.
type place struct {
	start  int
	column int
	indent int  // of the line
	first  bool // on the line
}

func (s *scanner) here() place {
	first := s.indent < 0
	if first {
		s.indent = s.column
	}
	return place{s.pos, s.column, s.indent, first}
}

// A doubt is a bracket, and a later datum whose indentation disagrees with it.
type doubt struct{ bracket, datum source.Span }

func (d *doubt) note(bracket, datum source.Span) {
	if !d.bracket.Known() || datum.Start < d.datum.Start {
		*d = doubt{bracket, datum}
	}
}

// layout holds the earliest doubts of each kind in the current top-level form.
type layout struct {
	leftOpen   doubt // a datum is level with its list's opener, or with the line of it
	hanging    doubt // a datum is left of the opener; common in good code, so a last resort
	closedSoon doubt // a datum is indented as if inside the list before it
}

// within considers t, which follows previous in the list that opens at open.
func (l *layout) within(open place, opener source.Span, previous, t token) {
	switch {
	case !t.first || !opener.Known():
	case t.column == open.column || t.column <= open.indent:
		l.leftOpen.note(opener, t.datum.Span)
	case t.column < open.column:
		l.hanging.note(opener, t.datum.Span)
	default:
		l.sibling(previous, t)
	}
}

func (l *layout) topLevel(previous, t token) {
	if t.first && t.column == 0 {
		// The doubts of earlier forms came to nothing.
		if l.closedSoon.datum.Start < t.datum.Span.Start {
			l.closedSoon = doubt{}
		}
	} else if t.first {
		l.sibling(previous, t)
	}
	l.leftOpen, l.hanging = doubt{}, doubt{}
}

func (l *layout) sibling(previous, t token) {
	if previous.datum != nil && previous.datum.Shape == List && previous.first && t.column > previous.column {
		closer := previous.datum.Span
		closer.Start = closer.End - 1
		if strings.Contains(")]}", closer.Text()) { // 'a is a list too
			l.closedSoon.note(closer, t.datum.Span)
		}
	}
}

func (l *layout) explainMissing(d *diag.Diagnostic, opener source.Span) {
	found := l.leftOpen
	if !found.bracket.Known() {
		found = l.hanging
	}
	if !found.bracket.Known() {
		return
	}
	which := "it"
	if found.bracket != opener {
		which = fmt.Sprintf("the %s at %s", found.bracket.Text(), found.bracket.Short())
	}
	found.datum.End = found.datum.Start + 1
	d.WithRelated(found.datum, fmt.Sprintf("the indentation suggests that %s should be closed before this line", which))
}

func (l *layout) explainMismatch(d *diag.Diagnostic, opener source.Span) {
	if l.leftOpen.bracket.Known() && l.leftOpen.bracket.Start >= opener.Start {
		l.explainMissing(d, opener)
	} else if l.closedSoon.bracket.Start >= opener.Start {
		l.explainExtra(d)
	}
}

func (l *layout) explainExtra(d *diag.Diagnostic) {
	if found := l.closedSoon; found.bracket.Known() {
		d.WithRelated(found.bracket, fmt.Sprintf("the indentation of line %d suggests that this one is extra", found.datum.Position().Line))
	}
	l.closedSoon = doubt{}
}
