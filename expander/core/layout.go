package core

import (
	"strings"
	"unicode/utf8"
)

const (
	lineWidth = 100
	maxIndent = 60 // deeper code is not indented further, so the text stays linear in its size
)

// A sexp is an atom or a list, waiting to be laid out.
type sexp struct {
	text   string
	items  []*sexp // non-nil for a list
	header int     // how many items after the first stay on its line when the list is broken
	width  int     // on one line
}

func atom(text string) *sexp { return &sexp{text: text, width: utf8.RuneCountInString(text)} }

func list(items ...*sexp) *sexp { return (&sexp{items: []*sexp{}, width: 1}).add(items...) }

// form makes a list that starts with a word, unless that is empty.
func form(word string, header int, items ...*sexp) *sexp {
	s := list()
	if s.header = header; word != "" {
		s.add(atom(word))
	}
	return s.add(items...)
}

func (s *sexp) add(items ...*sexp) *sexp {
	for _, item := range items {
		s.items, s.width = append(s.items, item), s.width+item.width+1
	}
	return s
}

// result adds ": t" to the first line of s, unless t is nil.
func (s *sexp) result(t *TypeExpr) *sexp {
	if t != nil {
		s.add(atom(":"), typeExpr(t)).header += 2
	}
	return s
}

// write lays out s, which starts in the given column.
func (s *sexp) write(out *strings.Builder, column int) {
	if s.items == nil {
		out.WriteString(s.text)
		return
	}
	column = min(column, maxIndent)
	fits, indent, at := column+s.width <= lineWidth, column+2, column+1
	if len(s.items) > 0 && s.items[0].items != nil {
		indent = column + 1
	}
	out.WriteByte('(')
	for i, item := range s.items {
		switch {
		case i == 0:
		case fits || i <= s.header:
			out.WriteByte(' ')
		default:
			out.WriteString("\n" + strings.Repeat(" ", indent))
			at = indent
		}
		item.write(out, at)
		at += item.width + 1
	}
	out.WriteByte(')')
}
