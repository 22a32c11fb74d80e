package value

import (
	"bytes"
	"cmp"
	"slices"
	"unicode/utf8"
)

// A String is a mutable sequence of characters with constant-time indexing.
// It takes one byte for each character while all are ASCII, and four otherwise.
// A string that has once been wide stays so, whatever it holds.
type String struct {
	Header
	ascii []byte
	wide  []rune // non-nil exactly when the string is wide
}

// newASCII makes a string of n NULs. A short one shares an allocation with its characters.
func newASCII(n int) *String {
	header := Header{kind: KindString}
	if n > 24 {
		return &String{Header: header, ascii: make([]byte, n)}
	}
	short := new(struct {
		String
		storage [24]byte
	})
	short.String = String{Header: header, ascii: short.storage[:n]}
	return &short.String
}

func newWide(chars []rune) *String { return &String{Header: Header{kind: KindString}, wide: chars} }

// NewString makes a mutable string from UTF-8 text.
func NewString(text string) *String {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return newWide([]rune(text))
		}
	}
	s := newASCII(len(text))
	copy(s.ascii, text)
	return s
}

// Text is NewString as a Value.
func Text(text string) Value { return NewString(text).Value() }

// FromRunes makes a mutable string from a copy of chars.
func FromRunes(chars []rune) *String {
	if slices.ContainsFunc(chars, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return newWide(slices.Clone(chars))
	}
	s := newASCII(len(chars))
	for i, r := range chars {
		s.ascii[i] = byte(r)
	}
	return s
}

// MakeString makes a mutable string of n copies of fill.
func MakeString(n int, fill rune) *String {
	CheckLength(n)
	if fill >= utf8.RuneSelf && n > 0 {
		return newWide(slices.Repeat([]rune{fill}, n))
	}
	s := newASCII(n)
	if fill != 0 {
		for i := range s.ascii {
			s.ascii[i] = byte(fill)
		}
	}
	return s
}

// Concat joins strings into a fresh one. It throws if one of the values is not a string.
func Concat(parts []Value) *String {
	n, wide := 0, false
	for _, v := range parts {
		part := v.AsString()
		if part == nil {
			panic(WrongType("a string", v))
		}
		n, wide = n+part.Len(), wide || part.wide != nil
	}
	CheckLength(n)
	var s *String
	if wide {
		s = newWide(make([]rune, n))
	} else {
		s = newASCII(n)
	}
	at := 0
	for _, v := range parts {
		part := v.AsString()
		s.CopyFrom(at, part, 0, part.Len())
		at += part.Len()
	}
	return s
}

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
		s.wide, s.ascii = s.Runes(0, len(s.ascii)), nil
	}
	s.wide[i] = r
}

// Slice returns a fresh string of the characters from start to end.
func (s *String) Slice(start, end int) *String {
	if s.wide != nil {
		return FromRunes(s.wide[start:end])
	}
	part := newASCII(end - start)
	copy(part.ascii, s.ascii[start:end])
	return part
}

// CopyFrom writes the characters of from, between start and end, at index at. The two may overlap.
func (s *String) CopyFrom(at int, from *String, start, end int) {
	switch {
	case s.wide == nil && from.wide == nil:
		copy(s.ascii[at:], from.ascii[start:end])
	case s.wide != nil && from.wide != nil:
		copy(s.wide[at:], from.wide[start:end])
	default:
		for i := start; i < end; i++ {
			s.Set(at+i-start, from.At(i))
		}
	}
}

// Compare orders two strings by their characters' code points, giving -1, 0 or 1.
func (s *String) Compare(t *String) int {
	if s.wide == nil && t.wide == nil {
		return bytes.Compare(s.ascii, t.ascii)
	}
	for i := range min(s.Len(), t.Len()) {
		if a, b := s.At(i), t.At(i); a != b {
			return cmp.Compare(a, b)
		}
	}
	return cmp.Compare(s.Len(), t.Len())
}

// Equal reports whether two strings hold the same characters.
func (s *String) Equal(t *String) bool { return s.Len() == t.Len() && s.Compare(t) == 0 }

// Runes returns the characters from start to end, which the caller must not change.
func (s *String) Runes(start, end int) []rune {
	if s.wide != nil {
		return s.wide[start:end]
	}
	chars := make([]rune, end-start)
	for i, b := range s.ascii[start:end] {
		chars[i] = rune(b)
	}
	return chars
}

// UTF8 encodes the characters from start to end. The result may be the string's
// own storage, so the caller must neither change it nor keep it.
func (s *String) UTF8(start, end int) []byte {
	if s.wide != nil {
		return []byte(string(s.wide[start:end]))
	}
	return s.ascii[start:end:end]
}

// String returns the contents as UTF-8.
func (s *String) String() string {
	if s.wide != nil {
		return string(s.wide)
	}
	return string(s.ascii)
}
