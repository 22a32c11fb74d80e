package reader

import (
	"io"
	"unicode/utf8"

	"github.com/tscheme/tscheme/internal/source"
)

const endOfText rune = -1

// A scanner gives characters with one of look-ahead, which is all that a port allows.
// It reads either text, of which it knows places, or a stream.
type scanner struct {
	file *source.File
	text string // the file's text up to where reading stops
	pos  int

	stream    io.RuneScanner
	streamErr error

	column int // of the next character, from 0, with tab stops every 8
	indent int // the column of the first token on this line, or -1 before it
}

func (s *scanner) peek() rune {
	if s.pos < len(s.text) {
		if c := s.text[s.pos]; c < utf8.RuneSelf {
			return rune(c)
		}
		r, _ := utf8.DecodeRuneInString(s.text[s.pos:])
		return r
	}
	r := s.fromStream()
	if r != endOfText {
		s.streamErr = s.stream.UnreadRune()
	}
	return r
}

func (s *scanner) fromStream() rune {
	if s.stream == nil || s.streamErr != nil {
		return endOfText
	}
	r, _, err := s.stream.ReadRune()
	if err != nil {
		if err != io.EOF {
			s.streamErr = err
		}
		return endOfText
	}
	return r
}

func (s *scanner) take() rune {
	if s.pos >= len(s.text) {
		return s.fromStream()
	}
	r, size := utf8.DecodeRuneInString(s.text[s.pos:])
	s.pos += size
	switch r {
	case '\n':
		s.column, s.indent = 0, -1
	case '\t':
		s.column += 8 - s.column%8
	default:
		s.column++
	}
	return r
}

func (s *scanner) accept(r rune) bool {
	if s.peek() != r {
		return false
	}
	s.take()
	return true
}

// restOfLine takes the characters before the next line end.
func (s *scanner) restOfLine() string {
	var line []byte
	for r := s.peek(); r != '\n' && r != endOfText; r = s.peek() {
		line = utf8.AppendRune(line, s.take())
	}
	return string(line)
}

func (s *scanner) skipLine() {
	for r := s.take(); r != '\n' && r != '\r' && r != endOfText; r = s.take() {
	}
}

// since returns the span from start to here.
func (s *scanner) since(start int) source.Span { return s.span(start, s.pos) }

func (s *scanner) span(start, end int) source.Span {
	return source.Span{File: s.file, Start: int32(start), End: int32(min(end, len(s.text)))}
}
