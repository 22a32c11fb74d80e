// Package json reads and writes JSON. Its Scanner lets a caller build what it
// wants straight from the text, with no tree in between, and knows its place
// in the text when that fails; encoding/json offers neither.
package json

import (
	"bytes"
	"fmt"
	"strconv"
	"unicode/utf16"
	"unicode/utf8"
)

// MaxDepth bounds the nesting of arrays and objects.
const MaxDepth = 10_000

// A Kind is one of the kinds of JSON value.
type Kind uint8

const (
	Null Kind = iota
	Boolean
	Number
	String
	Array
	Object
)

// An Error is malformed text.
type Error struct {
	Line    int
	Message string
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Message) }

// Catch runs f, and returns the *Error that a Scanner panics with in it, if any.
func Catch(f func()) (err *Error) {
	defer func() {
		if r := recover(); r != nil {
			var ok bool
			if err, ok = r.(*Error); !ok {
				panic(r)
			}
		}
	}()
	f()
	return nil
}

// A Scanner goes through UTF-8 text. Next tells what comes, and the method of
// that kind consumes it. A copy of a Scanner marks a place to go back to.
type Scanner struct {
	text      []byte
	at, depth int
	firstLine int
	scratch   []byte
}

// NewScanner starts on text, whose first line has the given number.
func NewScanner(text []byte, line int) *Scanner { return &Scanner{text: text, firstLine: line} }

// Offset returns the number of bytes consumed.
func (s *Scanner) Offset() int { return s.at }

// Line returns the line of an offset.
func (s *Scanner) Line(offset int) int { return s.firstLine + countLines(s.text[:offset]) }

func countLines(text []byte) int {
	return bytes.Count(text, []byte("\n")) + bytes.Count(text, []byte("\r")) - bytes.Count(text, []byte("\r\n"))
}

func (s *Scanner) fail(format string, args ...any) {
	panic(&Error{s.Line(s.at), fmt.Sprintf(format, args...)})
}

func (s *Scanner) expected(wanted string) {
	if s.at == len(s.text) {
		s.fail("expected %s, but the text ends", wanted)
	}
	s.fail("expected %s, found %s", wanted, s.Excerpt(s.at))
}

// Excerpt returns the start of the text at an offset, for a message.
func (s *Scanner) Excerpt(offset int) string {
	const most = 24
	text := []rune(string(s.text[offset:min(len(s.text), offset+4*most)]))
	for i, r := range text {
		if r < ' ' && i > 0 {
			return string(text[:i])
		} else if r < ' ' {
			return strconv.QuoteRune(r)
		} else if i == most {
			return string(text[:i]) + "..."
		}
	}
	return string(text)
}

// peek skips white space, and returns the next byte, or 0 at the end.
func (s *Scanner) peek() byte {
	for ; s.at < len(s.text); s.at++ {
		if b := s.text[s.at]; b > ' ' || !isSpace(b) {
			return b
		}
	}
	return 0
}

func isSpace(b byte) bool { return b == ' ' || b == '\n' || b == '\r' || b == '\t' }

// AtEnd reports whether only white space is left.
func (s *Scanner) AtEnd() bool { return s.peek() == 0 && s.at == len(s.text) }

// Next returns the kind of the value that must come next.
func (s *Scanner) Next() Kind {
	switch b := s.peek(); {
	case b == '"':
		return String
	case b == '-' || isDigit(b):
		return Number
	case b == '{':
		return Object
	case b == '[':
		return Array
	case b == 't' || b == 'f':
		return Boolean
	case b != 'n':
		s.expected("a value")
	}
	return Null
}

func (s *Scanner) word(w string) {
	if end := s.at + len(w); end > len(s.text) || string(s.text[s.at:end]) != w {
		s.expected("a value")
	}
	s.at += len(w)
	s.delimited()
}

func (s *Scanner) delimited() {
	if s.at < len(s.text) && !isDelimiter(s.text[s.at]) {
		s.expected("the end of the value")
	}
}

func isDelimiter(b byte) bool {
	return b == ',' || isSpace(b) || b == '}' || b == ']' || b == '[' || b == '{' || b == '"' || b == ':'
}

func isDigit(b byte) bool { return b-'0' < 10 }

// Null consumes null.
func (s *Scanner) Null() { s.word("null") }

// Boolean consumes true or false.
func (s *Scanner) Boolean() bool {
	b := s.text[s.at] == 't'
	s.word(strconv.FormatBool(b))
	return b
}

func (s *Scanner) skipEither(set string) bool {
	if s.at < len(s.text) && (s.text[s.at] == set[0] || s.text[s.at] == set[len(set)-1]) {
		s.at++
		return true
	}
	return false
}

func (s *Scanner) digits() {
	start := s.at
	for s.at < len(s.text) && isDigit(s.text[s.at]) {
		s.at++
	}
	if s.at == start {
		s.expected("a digit")
	}
}

// Number consumes a number. It is an integer if it has no point and no exponent.
func (s *Scanner) Number() (text []byte, integer bool) {
	start := s.at
	if s.skipEither("-"); !s.skipEither("0") {
		s.digits()
	} else if s.at < len(s.text) && isDigit(s.text[s.at]) {
		s.fail("a number cannot start with a zero; put %s in quotes", s.Excerpt(start))
	}
	whole := s.at
	if s.skipEither(".") {
		s.digits()
	}
	if s.skipEither("eE") {
		s.skipEither("+-")
		s.digits()
	}
	s.delimited()
	return s.text[start:s.at], s.at == whole
}

// Text consumes a string. The result lasts until the next one is consumed.
func (s *Scanner) Text() []byte {
	start := s.at + 1
	for i, b := range s.text[start:] {
		if b == '"' {
			s.at = start + i + 1
			return s.text[start : start+i]
		}
		if b == '\\' || b < ' ' {
			break
		}
	}
	s.scratch = s.scratch[:0]
	for s.at = start; s.at < len(s.text) && s.text[s.at] != '\n' && s.text[s.at] != '\r'; {
		b := s.text[s.at]
		switch s.at++; b {
		case '"':
			return s.scratch
		case '\\':
			s.scratch = utf8.AppendRune(s.scratch, s.escape())
		default:
			s.scratch = append(s.scratch, b)
		}
	}
	s.fail("the string %s is not closed on its line", s.Excerpt(start-1))
	return nil
}

const escapeLetters, escaped = `"\/bfnrt`, "\"\\/\b\f\n\r\t"

// escape reads what follows a backslash. Half a surrogate pair gives U+FFFD.
func (s *Scanner) escape() rune {
	for i := range len(escapeLetters) {
		if s.skipEither(escapeLetters[i : i+1]) {
			return rune(escaped[i])
		}
	}
	r, ok := codeUnit(s.text[s.at:])
	if !ok {
		s.expected(`an escape such as \n or \u00e9 after the backslash`)
	}
	s.at += len("u0000")
	if rest, more := bytes.CutPrefix(s.text[s.at:], []byte(`\`)); more && utf16.IsSurrogate(r) {
		if low, _ := codeUnit(rest); utf16.DecodeRune(r, low) != utf8.RuneError {
			s.at += len(`\u0000`)
			return utf16.DecodeRune(r, low)
		}
	}
	return r
}

func codeUnit(text []byte) (rune, bool) {
	if len(text) < len("u0000") || text[0] != 'u' {
		return 0, false
	}
	n, err := strconv.ParseUint(string(text[1:5]), 16, 16)
	return rune(n), err == nil
}

// Enter consumes the opening of an array or object, and reports whether it has a first part.
func (s *Scanner) Enter(k Kind) bool {
	if s.depth++; s.depth > MaxDepth {
		s.fail("arrays and objects are nested above the limit of %d levels", MaxDepth)
	}
	s.at++
	return !s.leaves(k)
}

func closer(k Kind) byte {
	if k == Array {
		return ']'
	}
	return '}'
}

func (s *Scanner) leaves(k Kind) bool {
	if s.peek() != closer(k) {
		return false
	}
	s.at++
	s.depth--
	return true
}

// More follows a part of an array or object, and reports whether there is another.
func (s *Scanner) More(k Kind) bool {
	if s.peek() == ',' {
		s.at++
		return true
	}
	if !s.leaves(k) {
		s.expected("a comma or " + string(closer(k)))
	}
	return false
}

// Key consumes a member's name, as Text does, and its colon.
func (s *Scanner) Key() []byte {
	if s.peek() != '"' {
		s.expected("a name in double quotes")
	}
	key := s.Text()
	if s.peek() != ':' {
		s.expected("a colon")
	}
	s.at++
	return key
}

// Skip consumes a value of any kind.
func (s *Scanner) Skip() {
	switch k := s.Next(); k {
	case Null:
		s.Null()
	case Boolean:
		s.Boolean()
	case Number:
		s.Number()
	case String:
		s.Text()
	default:
		for more := s.Enter(k); more; more = s.More(k) {
			if k == Object {
				s.Key()
			}
			s.Skip()
		}
	}
}

// End fails unless only white space is left.
func (s *Scanner) End() {
	if !s.AtEnd() {
		s.expected("the end of the text")
	}
}
