package json

import (
	"bufio"
	"io"
)

// A Boundary finds where a value ends in text that arrives bit by bit, without parsing it.
type Boundary struct {
	at, depth        int
	inString, inWord bool
}

// Find continues through text, which starts as it did at the last call. It
// returns the length of the first value and the space before it, if that is known yet.
func (b *Boundary) Find(text []byte) (end int, found bool) {
	for ; b.at < len(text); b.at++ {
		switch c := text[b.at]; {
		case b.inString && c == '\\':
			b.at++
		case b.inString && (c == '\n' || c == '\r'): // a fault, which the Scanner will word
			return b.at + 1, true
		case b.inWord && isDelimiter(c):
			return b.at, true
		case c == '"':
			if b.inString = !b.inString; !b.inString && b.depth == 0 {
				return b.at + 1, true
			}
		case b.inString || isSpace(c):
		case c == '[' || c == '{':
			b.depth++
		case c == ']' || c == '}':
			if b.depth--; b.depth <= 0 {
				return b.at + 1, true
			}
		default:
			b.inWord = b.depth == 0
		}
	}
	return len(text), false
}

// MaxValue bounds the bytes of one value of a Sequence.
const MaxValue = 1 << 30

// A Sequence gives the values of JSON Lines one at a time, in memory for only one.
type Sequence struct {
	pieces *bufio.Scanner
	line   int
}

// NewSequence reads UTF-8 text from in.
func NewSequence(in io.Reader) *Sequence {
	q := &Sequence{pieces: bufio.NewScanner(in), line: 1}
	q.pieces.Buffer(make([]byte, 64<<10), MaxValue)
	var boundary Boundary
	q.pieces.Split(func(text []byte, atEOF bool) (int, []byte, error) {
		end, found := boundary.Find(text)
		if end == 0 || !found && !atEOF {
			return 0, nil, nil
		}
		boundary = Boundary{}
		return end, text[:end], nil
	})
	return q
}

// Next returns a Scanner of the next value, which lasts until the next call, or io.EOF.
func (q *Sequence) Next() (*Scanner, error) {
	for q.pieces.Scan() {
		s := NewScanner(q.pieces.Bytes(), q.line)
		if q.line = s.Line(len(s.text)); !s.AtEnd() {
			return s, nil
		}
	}
	switch err := q.pieces.Err(); err {
	case nil:
		return nil, io.EOF
	case bufio.ErrTooLong:
		return nil, &Error{q.line, "a value is longer than the limit of 1 GiB"}
	default:
		return nil, err
	}
}
