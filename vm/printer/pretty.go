package printer

import (
	"bytes"
	"unicode/utf8"

	"github.com/tscheme/tscheme/vm/value"
)

// A mark is a place in the one-line text of a value that matters to Pretty.
type mark struct {
	kind   markKind
	at     int // the offset after an opening or closing, or of a space
	column int // the same, in characters
	end    int // for an opening, the index of the mark that closes it
}

type markKind uint8

const (
	markOpening markKind = iota
	markSpace
	markClosing
)

func (p *printer) mark(kind markKind) {
	if p.marks != nil {
		*p.marks = append(*p.marks, mark{kind: kind, at: len(p.text)})
	}
}

func (p *printer) open(text string)  { p.put(text); p.mark(markOpening) }
func (p *printer) space()            { p.mark(markSpace); p.put(" ") }
func (p *printer) close(text string) { p.put(text); p.mark(markClosing) }

// A group is an open bracket whose contents do not fit on the line.
type group struct {
	indent int // of the lines that it breaks into
	joined int // spaces still to be kept on its first line
}

// Pretty returns the text of v broken into lines of the given width, where its brackets allow.
func (o Options) Pretty(v value.Value, width int) string {
	var marks []mark
	o.Limit = 0
	p := printer{Options: o, marks: &marks}
	p.run(v)
	measure(p.text, marks)
	var out []byte
	var groups []group
	done, shift := 0, 0 // a mark's column in out is its own plus shift
	for i := 0; i < len(marks); i++ {
		m := marks[i]
		switch m.kind {
		case markOpening:
			last := m.end
			for last+1 < len(marks) && marks[last+1].kind == markClosing && last-m.end <= width {
				last++
			}
			if marks[last].column+shift <= width || m.column+shift > width {
				i = m.end
			} else {
				groups = append(groups, breakGroup(p.text, marks[i:], shift))
			}
		case markClosing:
			groups = groups[:len(groups)-1]
		case markSpace:
			g := &groups[len(groups)-1]
			if g.joined--; g.joined < 0 {
				out = append(append(out, p.text[done:m.at]...), '\n')
				out = append(out, bytes.Repeat([]byte(" "), g.indent)...)
				done, shift = m.at+1, g.indent-m.column-1
			}
		}
	}
	return string(append(out, p.text[done:]...))
}

// measure fills in the columns of marks, and matches their brackets.
func measure(text []byte, marks []mark) {
	var open []int
	at, column := 0, 0
	for i := range marks {
		m := &marks[i]
		column += utf8.RuneCount(text[at:m.at])
		at, m.column = m.at, column
		switch m.kind {
		case markOpening:
			open = append(open, i)
		case markClosing:
			marks[open[len(open)-1]].end = i
			open = open[:len(open)-1]
		}
	}
}

// breakGroup indents what marks[0] opens: as code if it starts with the name of a form, and else as a column.
func breakGroup(text []byte, marks []mark, shift int) group {
	inside := marks[0].column + shift
	if next := marks[1]; next.kind == markSpace && text[marks[0].at-1] == '(' {
		switch head := string(text[marks[0].at:next.at]); head {
		case "define", "define-syntax", "define-values", "lambda", "λ", "let", "let*", "letrec", "let-values",
			"when", "unless", "case", "do", "for", "module", "syntax-rules":
			return group{indent: inside + 1, joined: 1}
		case "if", "and", "or", "set!":
			return group{indent: inside + len(head) + 1, joined: 1}
		}
	}
	return group{indent: inside}
}
