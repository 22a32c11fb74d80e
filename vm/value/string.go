package value

import "unicode/utf8"

// A String is a mutable sequence of characters with constant-time indexing.
// It takes one byte for each character while all are ASCII, and four otherwise.
type String struct {
	Header
	ascii []byte
	wide  []rune // non-nil exactly when the string is wide
}

// NewString makes a mutable string from UTF-8 text.
func NewString(text string) *String {
	s := &String{Header: Header{kind: KindString}}
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			s.wide = []rune(text)
			return s
		}
	}
	s.ascii = []byte(text)
	return s
}

// Text is NewString as a Value.
func Text(text string) Value { return NewString(text).Value() }

// Len counts characters.
func (s *String) Len() int { return len(s.ascii) + len(s.wide) }

// At returns character i.
func (s *String) At(i int) rune {
	if s.wide != nil {
		return s.wide[i]
	}
	return rune(s.ascii[i])
}

// Set replaces character i.
func (s *String) Set(i int, r rune) {
	if s.wide == nil {
		if r < utf8.RuneSelf {
			s.ascii[i] = byte(r)
			return
		}
		s.wide, s.ascii = []rune(string(s.ascii)), nil
	}
	s.wide[i] = r
}

// String returns the contents as UTF-8.
func (s *String) String() string {
	if s.wide != nil {
		return string(s.wide)
	}
	return string(s.ascii)
}
