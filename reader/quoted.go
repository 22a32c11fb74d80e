package reader

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"
)

// A textKind is one of the things written between quotation marks or bars.
type textKind uint8

const (
	textString textKind = iota
	textBytes           // the result holds one byte for each character
	textSymbol
)

// quoted reads from an opening " or | to its match. The datum began at start.
func (p *parser) quoted(start int, kind textKind) string {
	closer := p.take()
	opener := p.since(start)
	p.buffer = p.buffer[:0]
	for {
		at := p.pos
		r := p.take()
		switch {
		case r == closer:
			if p.indent < 0 && !p.runOn.Known() && !p.delimits(p.peek()) {
				p.runOn = opener
			}
			return string(p.buffer)
		case r == endOfText:
			d := p.stop(CodeUnclosedString, opener, fmt.Sprintf("this %c is never closed", closer))
			p.explainUnclosedString(d, opener)
			return string(p.buffer)
		case r == '\\' && (kind != textSymbol || p.dialect == R7RS):
			var present bool
			if r, present = p.escape(at, kind); !present {
				continue
			}
		}
		if kind != textBytes {
			p.buffer = utf8.AppendRune(p.buffer, r)
		} else if p.buffer = append(p.buffer, byte(r)); r > 0xff {
			p.fail(CodeBadLiteral, p.since(at), "a byte string holds only characters below 256")
		}
	}
}

// escape reads what follows the backslash at start, and reports whether it stands for a character.
func (p *parser) escape(start int, kind textKind) (rune, bool) {
	if r := p.peek(); '0' <= r && r <= '7' {
		return p.codePoint(start, p.digits(8, 3), 8)
	}
	r := p.take()
	if i := strings.IndexRune(`abtnvfre"'\|`, r); i >= 0 {
		return rune("\a\b\t\n\v\f\r\x1b\"'\\|"[i]), true
	}
	switch r {
	case endOfText:
	case 'x', 'X':
		if p.dialect != R7RS || kind == textBytes {
			return p.codePoint(start, p.digits(16, 2), 16)
		}
		digits := p.digits(16, 16)
		if p.accept(';') {
			return p.codePoint(start, digits, 16)
		}
		p.fail(CodeBadEscape, p.since(start), `a hexadecimal escape ends with a semicolon, as in \x41;`)
	case 'u':
		return p.utf16Escape(start)
	case 'U':
		return p.codePoint(start, p.digits(16, 8), 16)
	case ' ', '\t', '\n', '\r':
		p.continueLine(start, r)
	default:
		p.fail(CodeBadEscape, p.since(start), fmt.Sprintf(`\%c is not an escape`, r)).WithHint(`write \\ for a backslash`)
	}
	return 0, false
}

func (p *parser) digits(radix, most int) string {
	var digits []rune
	for len(digits) < most && strings.ContainsRune("0123456789abcdef"[:radix], unicode.ToLower(p.peek())) {
		digits = append(digits, p.take())
	}
	return string(digits)
}

func (p *parser) codePoint(start int, digits string, radix int) (rune, bool) {
	r, ok := scalar(digits, radix)
	if !ok {
		p.fail(CodeBadEscape, p.since(start), "this escape does not give a Unicode character")
	}
	return r, ok
}

// utf16Escape reads the digits after \u, and a second such escape if they are half of a surrogate pair.
func (p *parser) utf16Escape(start int) (rune, bool) {
	digits := p.digits(16, 4)
	if high, _ := scalar(digits, 16); utf16.IsSurrogate(high) && p.accept('\\') && p.accept('u') {
		low, _ := scalar(p.digits(16, 4), 16)
		if r := utf16.DecodeRune(high, low); r != unicode.ReplacementChar {
			return r, true
		}
	}
	return p.codePoint(start, digits, 16)
}

// continueLine skips an escaped line end; r is the character after the backslash.
// R7RS also drops the next line's indentation.
func (p *parser) continueLine(start int, r rune) {
	blanks := func() {
		for p.accept(' ') || p.accept('\t') {
		}
	}
	if r != '\n' && r != '\r' {
		blanks()
		if r = p.peek(); r != '\n' && r != '\r' {
			p.fail(CodeBadEscape, p.since(start), "a backslash before white space must end its line").WithHint(`write \\ for a backslash`)
			return
		}
		p.take()
	}
	if r == '\r' {
		p.accept('\n')
	}
	if p.dialect == R7RS {
		blanks()
	}
}

// hereString reads what follows #<<: a terminator, and the lines up to one that is the terminator.
func (p *parser) hereString(start int) string {
	terminator := p.restOfLine()
	opener := p.since(start)
	var lines []string
	for p.accept('\n') {
		line := p.restOfLine()
		if line == terminator {
			return strings.Join(lines, "\n")
		}
		lines = append(lines, line)
	}
	p.stop(CodeUnclosedString, opener, "no line "+terminator+" ends this string")
	return ""
}
