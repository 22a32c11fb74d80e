package reader

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/tscheme/tscheme/vm/rx"
	"github.com/tscheme/tscheme/vm/value"
)

// dispatch reads a token that starts with #. It returns nil for a comment or a directive.
func (p *parser) dispatch(at place) *Syntax {
	start := at.start
	p.take()
	switch r := p.peek(); {
	case opens(r):
		return p.vectorOrAnnotation(at)
	case r == '\'' || r == '`' || r == ',':
		return p.abbreviation(start, "syntax", "quasisyntax", "unsyntax", "unsyntax-splicing")
	case r == '"':
		return p.atom(start, value.NewBytes([]byte(p.quoted(start, textBytes))).Value())
	case '0' <= r && r <= '9':
		return p.numbered(at)
	case r == '%':
		text, _ := p.word("#")
		return p.atom(start, value.Intern(text).Value())
	case p.accept('\\'):
		return p.character(start)
	case p.accept(':'):
		text, _ := p.word("")
		return p.atom(start, value.InternKeyword(text).Value())
	case p.accept('&'):
		item := p.required(start, "#&")
		return p.node(Syntax{Span: p.since(start), Shape: Box, Items: []*Syntax{item}})
	case p.accept('|'):
		p.blockComment(start)
		return nil
	case p.accept(';'):
		started := p.started
		p.required(start, "#;")
		p.started = started
		return nil
	case p.accept('!'):
		return p.directive(start)
	case p.accept('<'):
		if p.accept('<') {
			return p.atom(start, value.Text(p.hereString(start)))
		}
		p.word("")
		return p.bad(CodeBadLiteral, start, "a value that prints as #<…> cannot be read")
	}
	return p.named(at)
}

func opens(r rune) bool { return r == '(' || r == '[' || r == '{' }

// named reads a token in which a word follows the #.
func (p *parser) named(at place) *Syntax {
	start := at.start
	text, _ := p.word("#")
	name, next := strings.ToLower(text[1:]), p.peek()
	switch name {
	case "t", "true":
		return p.atom(start, value.True)
	case "f", "false":
		return p.atom(start, value.False)
	case "lang":
		p.accept(' ')
		lang, _ := p.word("")
		if lang == "s-exp" && p.accept(' ') {
			lang, _ = p.word("")
		}
		p.language(start, lang)
		return nil
	case "u8", "vu8":
		if opens(next) {
			return p.bytevector(at)
		}
	case "hash", "hasheq", "hasheqv":
		if opens(next) {
			return p.hash(at, name)
		}
	case "rx", "px", "rx#", "px#":
		if next == '"' {
			return p.regexp(start, name[0] == 'p', len(name) == 3)
		}
	case "ci", "cs":
		outer := p.foldCase
		p.foldCase = name == "ci"
		datum := p.required(start, text)
		p.foldCase = outer
		return datum
	case "s":
		if opens(next) {
			return p.prefab(at)
		}
	case "reader", "fl", "fx":
		p.stop(CodeBadLiteral, p.since(start), text+" notation is not supported")
		return p.atom(start, value.Void)
	}
	if name != "" && strings.IndexByte("bodxei", name[0]) >= 0 {
		if s := p.number(start, text); s != nil {
			return s
		}
		return p.bad(CodeBadLiteral, start, text+" is not a number")
	}
	return p.bad(CodeBadLiteral, start, text+" is not a known notation")
}

func (p *parser) blockComment(start int) {
	for depth := 1; depth > 0; {
		switch r := p.take(); {
		case r == endOfText:
			p.stop(CodeUnclosedComment, p.span(start, start+2), "no |# closes this comment")
			return
		case r == '|' && p.accept('#'):
			depth--
		case r == '#' && p.accept('|'):
			depth++
		}
	}
}

// directive reads what follows #!.
func (p *parser) directive(start int) *Syntax {
	if r := p.peek(); r == '/' || r == ' ' {
		for strings.HasSuffix(p.restOfLine(), `\`) && p.accept('\n') {
		}
		return nil
	}
	switch name, _ := p.word(""); {
	case name == "fold-case" || name == "no-fold-case":
		p.foldCase = name == "fold-case"
	case name == "eof":
		return p.atom(start, value.EOF)
	case name == "r7rs" && (p.unit == nil || p.started):
	case p.unit != nil && !p.started && name != "" && unicode.IsLetter(rune(name[0])):
		p.language(start, name)
	default:
		return p.bad(CodeBadLiteral, start, "#!"+name+" is not a known directive")
	}
	return nil
}

func (p *parser) language(start int, lang string) {
	switch {
	case p.unit == nil || p.started:
		p.fail(CodeBadLang, p.since(start), "#lang must be the first thing in a file, after comments")
	case lang == "":
		p.fail(CodeBadLang, p.since(start), "#lang needs one space and then a language, as in #lang typed/racket")
	default:
		p.unit.Lang, p.unit.LangSpan = lang, p.since(start)
		p.dialect, p.started = DialectOf(lang), true
	}
}

func (p *parser) vectorOrAnnotation(at place) *Syntax {
	s := p.list(at, false)
	s.Shape = Vector
	if s.Bracket != '{' || len(s.Items) < 2 || p.stream != nil {
		return s
	}
	mark := ""
	if symbol := s.Items[1].Symbol(); symbol != nil {
		mark = symbol.Name
	}
	switch {
	case mark == "@":
		s.Shape, s.Items = Instant, slices.Delete(s.Items, 1, 2)
	case (mark == ":" || mark == "::") && len(s.Items) >= 3:
		s.Shape, s.Items = Annot, slices.Delete(s.Items, 1, 2)
	case p.dialect == TypedPLT && len(s.Items) == 2:
		s.Shape = Annot
	}
	return s
}

// numbered reads #0=, #0# or a vector with a length, #3(a).
func (p *parser) numbered(at place) *Syntax {
	n, _ := strconv.Atoi(p.digits(10, 9))
	switch {
	case p.accept('='):
		return p.defineLabel(at.start, n)
	case p.accept('#'):
		return p.useLabel(at.start, n)
	case !opens(p.peek()):
		p.word("")
		return p.bad(CodeBadLabel, at.start, "a label is written #0= where it is defined and #0# where it is used")
	}
	const longest = 1 << 20
	s := p.list(at, false)
	if s.Shape = Vector; len(s.Items) > n || n > longest {
		return p.bad(CodeBadLiteral, at.start, fmt.Sprintf("the length of this vector must be from %d to %d", len(s.Items), longest))
	}
	fill := p.atom(at.start, value.Int(0))
	if len(s.Items) > 0 {
		fill = s.Items[len(s.Items)-1]
	}
	if len(s.Items) < n {
		// One shared datum, so that nested fills stay as small as their text.
		fill = p.node(Syntax{Span: fill.Span, Datum: fill.Value()})
		s.Items = append(s.Items, slices.Repeat([]*Syntax{fill}, n-len(s.Items))...)
		return p.node(Syntax{Span: s.Span, Datum: s.Value()})
	}
	return s
}

func (p *parser) bytevector(at place) *Syntax {
	items := p.list(at, false).Items
	data := make([]byte, len(items))
	for i, item := range items {
		if item.Shape != Atom || !item.Datum.IsFixnum() || uint64(item.Datum.Fixnum()) > 0xff {
			p.fail(CodeBadLiteral, item.Span, "a bytevector holds only exact integers from 0 to 255")
			break
		}
		data[i] = byte(item.Datum.Fixnum())
	}
	return p.atom(at.start, value.NewBytes(data).Value())
}

func (p *parser) hash(at place, name string) *Syntax {
	forward := p.labels.forward
	s := p.list(at, false)
	if p.labels.forward != forward {
		return p.bad(CodeBadLabel, at.start, "a hash table cannot be part of a cycle")
	}
	entries := s.Items
	s.Shape, s.Datum, s.Items = Hash, value.Intern(name).Value(), nil
	for _, e := range entries {
		if e.Shape != List || len(e.Items) == 0 {
			p.fail(CodeBadLiteral, e.Span, "an entry of a hash table is written (key . value)")
			continue
		}
		rest := e.Tail
		if rest == nil || len(e.Items) > 1 {
			rest = p.node(Syntax{Span: e.Span, Shape: List, Bracket: '(', Items: e.Items[1:], Tail: e.Tail})
		}
		s.Items = append(s.Items, e.Items[0], rest)
	}
	return s
}

func (p *parser) regexp(start int, px, bytes bool) *Syntax {
	kind := textString
	if bytes {
		kind = textBytes
	}
	v, err := rx.Literal(p.quoted(start, kind), px, bytes)
	if err != nil {
		return p.bad(CodeBadLiteral, start, "this regular expression is malformed: "+err.Error())
	}
	return p.atom(start, v)
}
