package reader

import (
	"fmt"
	"unicode"

	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/vm/value"
)

// After this many errors the text is not Scheme, and more would not help.
const maxErrors = 20

const labelEndsHere = "the text ends after this"

type parser struct {
	scanner
	dialect  Dialect
	foldCase bool
	unit     *Unit // non-nil for a whole file
	started  bool  // a datum or a #lang line has been seen

	depth, maxDepth int
	stopped         bool // an error left the rest unreadable; every token is now tokenEnd
	errors          diag.List

	labels labels
	layout layout
	runOn  source.Span // the first string that spans lines and ends against a word, as an unclosed one does
	buffer []byte      // the text of the current token
	items  []*Syntax   // the items of all open lists
	slab   []Syntax
}

func newParser(span source.Span, dialect Dialect) *parser {
	return &parser{
		scanner:  scanner{file: span.File, text: span.File.Text[:span.End], pos: int(span.Start), indent: -1},
		dialect:  dialect,
		maxDepth: MaxCodeDepth,
	}
}

type tokenKind uint8

const (
	tokenDatum tokenKind = iota
	tokenClose
	tokenDot
	tokenEnd
	tokenComment // never leaves next
)

// A token is a whole datum, or something that only a list can make sense of.
type token struct {
	kind    tokenKind
	datum   *Syntax
	bracket byte // of a tokenClose
	place
}

func (p *parser) fail(code diag.Code, at source.Span, title string) *diag.Diagnostic {
	d := diag.New(diag.Read, code, at, title)
	if !p.stopped {
		p.errors.Add(d)
	}
	p.stopped = p.stopped || len(p.errors) >= maxErrors || p.stream != nil
	return d
}

// stop reports an error after which nothing can be trusted.
func (p *parser) stop(code diag.Code, at source.Span, title string) *diag.Diagnostic {
	d := p.fail(code, at, title)
	p.stopped = true
	return d
}

func (p *parser) node(s Syntax) *Syntax {
	if len(p.slab) == 0 {
		p.slab = make([]Syntax, min(64, 4+(len(p.text)-p.pos)/4))
	}
	n := &p.slab[0]
	*n, p.slab = s, p.slab[1:]
	return n
}

func (p *parser) atom(start int, v value.Value) *Syntax {
	return p.node(Syntax{Span: p.since(start), Datum: v})
}

// bad reports a malformed datum, and gives a stand-in so that reading goes on.
func (p *parser) bad(code diag.Code, start int, title string) *Syntax {
	p.fail(code, p.since(start), title)
	return p.atom(start, value.Void)
}

func (p *parser) all() []*Syntax {
	var forms []*Syntax
	var previous token
	for {
		p.labels = labels{}
		switch t := p.next(); t.kind {
		case tokenEnd:
			return forms
		case tokenDatum:
			p.layout.topLevel(previous, t)
			forms, previous = append(forms, t.datum), t
		default:
			p.stray(t)
		}
	}
}

// stray reports a closing bracket or a dot that is in no list.
func (p *parser) stray(t token) {
	at := p.span(t.start, t.start+1)
	if t.kind == tokenDot {
		p.fail(CodeMisplacedDot, at, "a dot belongs inside a list, as in (a . b)")
		return
	}
	d := p.fail(CodeUnexpectedBracket, at, fmt.Sprintf("this %c closes nothing", t.bracket))
	p.layout.explainExtra(d)
}

// next skips white space and comments, and reads one token.
func (p *parser) next() token {
	if p.depth++; p.depth > p.maxDepth {
		p.stop(CodeTooDeep, p.span(p.pos, p.pos+1), fmt.Sprintf("data is nested more than %d deep", p.maxDepth))
	}
	t := token{kind: tokenComment}
	for t.kind == tokenComment {
		p.skipSpace()
		t = p.token()
	}
	p.depth--
	p.started = true
	return t
}

func (p *parser) skipSpace() {
	for !p.stopped {
		switch r := p.peek(); {
		case r == ';':
			p.skipLine()
		case r == ' ' || r == '\n' || r == '\t':
			p.take()
		case p.stream == nil && invisible(r) != "":
			p.skipInvisible(r)
		case unicode.IsSpace(r) || r == '\uFEFF':
			p.take()
		default:
			return
		}
	}
}

func (p *parser) token() token {
	t := token{place: p.here()}
	r := p.peek()
	switch {
	case r == endOfText || p.stopped:
		t.kind = tokenEnd
	case r == '(' || r == '[' || r == '{':
		t.datum = p.list(t.place, true)
	case r == ')' || r == ']' || r == '}':
		t.kind, t.bracket = tokenClose, byte(p.take())
	case r == '"':
		t.datum = p.atom(t.start, value.Text(p.quoted(t.start, textString)))
	case r == '\'' || r == '`' || r == ',':
		t.datum = p.abbreviation(t.start, "quote", "quasiquote", "unquote", "unquote-splicing")
	case r == '#':
		if t.datum = p.dispatch(t.place); t.datum == nil {
			t.kind = tokenComment
		}
	default:
		if t.datum = p.symbolOrNumber(t.start); t.datum == nil {
			t.kind = tokenDot
		}
	}
	return t
}

// abbreviation reads one of ' ` , ,@ and the datum after it, given their names in that order.
func (p *parser) abbreviation(start int, quote, quasi, unquote, splicing string) *Syntax {
	name := quote
	if r := p.take(); r == '`' {
		name = quasi
	} else if r == ',' && p.accept('@') {
		name = splicing
	} else if r == ',' {
		name = unquote
	}
	head := p.atom(start, value.Intern(name).Value())
	datum := p.required(start, "a "+name)
	return p.node(Syntax{Span: p.since(start), Shape: List, Bracket: '(', Items: []*Syntax{head, datum}})
}

// required reads the datum that must follow the prefix at start, which what describes.
func (p *parser) required(start int, what string) *Syntax {
	prefix := p.since(start)
	p.skipSpace()
	label := "nothing follows this"
	// A closing bracket is left for its list.
	if r := p.peek(); r != ')' && r != ']' && r != '}' {
		switch t := p.next(); t.kind {
		case tokenDatum:
			return t.datum
		case tokenEnd:
			label = labelEndsHere
		case tokenClose:
			p.stop(CodeMissingDatum, prefix, what+" needs a datum after it").WithLabel(label)
		}
	}
	p.fail(CodeMissingDatum, prefix, what+" needs a datum after it").WithLabel(label)
	return p.atom(start, value.Void)
}
