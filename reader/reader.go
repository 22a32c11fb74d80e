package reader

import (
	"io"
	"strings"

	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/vm/value"
)

// A Dialect settles the few points on which R7RS and the PLT languages read
// the same text differently. Each accepts the other's notation everywhere else.
type Dialect uint8

const (
	R7RS     Dialect = iota // "\x41;" in strings, and |bars| enclose a whole symbol, with escapes
	PLT                     // "\x41" in strings, and \ quotes a character of a symbol
	TypedPLT                // and #{x T} is an annotation
)

// DialectOf returns the dialect in which a module language is written.
func DialectOf(lang string) Dialect {
	switch {
	case strings.HasSuffix(lang, "r7rs"), lang == "r5rs":
		return R7RS
	case strings.HasPrefix(lang, "typed"), strings.HasPrefix(lang, "tscheme"):
		return TypedPLT
	}
	return PLT
}

// The deepest nesting in program text, and in data that a program reads.
const (
	MaxCodeDepth = 10_000
	MaxDataDepth = 250_000
)

// Read reads a source file, in the dialect that its #lang line gives. After an
// error it goes on where it can, so the Unit holds what could be read.
func Read(file *source.File) (*Unit, diag.List) {
	if strings.HasSuffix(file.Name, ".rkt") {
		return ReadAs(file, PLT) // for a file that is one (module …) form
	}
	return ReadAs(file, R7RS)
}

// ReadAs is Read with the dialect to use in the absence of a #lang line.
func ReadAs(file *source.File, dialect Dialect) (*Unit, diag.List) {
	p := newParser(file.Whole(), dialect)
	p.unit = &Unit{File: file, Lang: "r7rs"}
	p.unit.Forms = p.all()
	return p.unit, p.errors
}

// ReadSpan reads part of a file that has no #lang line: a chunk of the library,
// an included file, or an entry at the REPL.
func ReadSpan(span source.Span, dialect Dialect) ([]*Syntax, diag.List) {
	p := newParser(span, dialect)
	return p.all(), p.errors
}

// ReadFolded is ReadSpan as if the text began with #!fold-case, for include-ci.
func ReadFolded(span source.Span, dialect Dialect) ([]*Syntax, diag.List) {
	p := newParser(span, dialect)
	p.foldCase = true
	return p.all(), p.errors
}

// ReadString reads text that is part of tscheme itself, such as a primitive's type.
func ReadString(name, text string) ([]*Syntax, diag.List) {
	file := &source.File{Name: name, Text: text, Library: true}
	return ReadSpan(file.Whole(), PLT)
}

// Incomplete reports whether more text could mend errors, so the REPL should ask for another line.
func Incomplete(errors diag.List) bool {
	for _, d := range errors {
		switch {
		case d.Kind == diag.Warning:
		case d.Code == CodeUnclosedBracket, d.Code == CodeUnclosedString, d.Code == CodeUnclosedComment:
			return true
		case d.Code == CodeMissingDatum && d.Label == labelEndsHere:
			return true
		default:
			return false
		}
	}
	return false
}

// A Stream reads data from a port, taking no character beyond the end of each.
// It keeps the port's #!fold-case setting between calls.
type Stream struct {
	in       io.RuneScanner
	foldCase bool
}

// NewStream starts reading from in.
func NewStream(in io.RuneScanner) *Stream { return &Stream{in: in} }

// Next returns the next datum, or the end-of-file object. Malformed text gives
// a *diag.Diagnostic with no place; any other error is the port's own.
func (s *Stream) Next(dialect Dialect) (value.Value, error) {
	p := &parser{scanner: scanner{stream: s.in}, dialect: dialect, foldCase: s.foldCase, maxDepth: MaxDataDepth}
	t := p.next()
	s.foldCase = p.foldCase
	if t.kind != tokenDatum && t.kind != tokenEnd {
		p.stray(t)
	}
	switch {
	case p.streamErr != nil:
		return value.EOF, p.streamErr
	case len(p.errors) > 0:
		return value.EOF, p.errors[0]
	case t.kind == tokenEnd:
		return value.EOF, nil
	}
	return t.datum.Value(), nil
}
