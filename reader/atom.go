package reader

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tscheme/tscheme/vm/number"
	"github.com/tscheme/tscheme/vm/value"
)

func (p *parser) delimits(r rune) bool {
	switch r {
	case endOfText, ' ', '\n', '(', ')', '[', ']', '{', '}', '"', ';', '\'', '`', ',':
		return true
	}
	if '!' <= r && r <= '~' {
		return false
	}
	return unicode.IsSpace(r) || p.stream == nil && invisible(r) != ""
}

// word reads up to a delimiter, after prefix, and reports whether any of it was quoted.
func (p *parser) word(prefix string) (text string, quoted bool) {
	p.buffer = append(p.buffer[:0], prefix...)
	for r := p.peek(); !p.delimits(r) && !p.stopped; r = p.peek() {
		switch {
		case r == '|' && p.dialect == R7RS: // a bar is a delimiter
			if len(p.buffer) > 0 {
				return string(p.buffer), false
			}
			return p.quoted(p.pos, textSymbol), true
		case r == '|':
			before := string(p.buffer)
			within := p.quoted(p.pos, textSymbol)
			p.buffer, quoted = append(append(p.buffer[:0], before...), within...), true
		case r == '\\' && p.dialect != R7RS:
			p.take()
			if p.peek() == endOfText {
				p.fail(CodeBadEscape, p.span(p.pos-1, p.pos), "the text ends after a backslash")
				break
			}
			p.buffer, quoted = utf8.AppendRune(p.buffer, p.take()), true
		case p.foldCase:
			p.buffer = utf8.AppendRune(p.buffer, unicode.ToLower(unicode.ToUpper(p.take())))
		default:
			p.buffer = utf8.AppendRune(p.buffer, p.take())
		}
	}
	return string(p.buffer), quoted
}

// symbolOrNumber reads a word. It returns nil for a lone dot.
func (p *parser) symbolOrNumber(start int) *Syntax {
	if p.stream == nil && p.rejectCurlyQuote() {
		return p.atom(start, value.Void)
	}
	text, quoted := p.word("")
	if !quoted && text != "" {
		if text == "." {
			return nil
		}
		if strings.IndexByte("0123456789+-.", text[0]) >= 0 {
			if s := p.number(start, text); s != nil {
				return s
			}
		}
	}
	return p.atom(start, value.Intern(text).Value())
}

// number returns nil if text is not written as a number.
func (p *parser) number(start int, text string) *Syntax {
	switch n, err := number.ParseLiteral(text, 10); err {
	case nil:
		return p.atom(start, n)
	case number.ErrSyntax:
		return nil
	default:
		return p.bad(CodeBadLiteral, start, "this is not a number: "+err.Error())
	}
}

// character reads what follows #\.
func (p *parser) character(start int) *Syntax {
	first := p.take()
	if first == endOfText {
		return p.bad(CodeBadLiteral, start, `#\ needs a character after it`)
	}
	name := []rune{first}
	if unicode.IsLetter(first) || unicode.IsDigit(first) {
		for r := p.peek(); unicode.IsLetter(r) || unicode.IsDigit(r); r = p.peek() {
			name = append(name, p.take())
		}
	}
	if len(name) == 1 {
		return p.atom(start, value.Char(first))
	}
	if r, ok := namedCharacter(string(name)); ok {
		return p.atom(start, value.Char(r))
	}
	return p.bad(CodeBadLiteral, start, fmt.Sprintf(`#\%s is not a character`, string(name)))
}

func namedCharacter(name string) (rune, bool) {
	switch strings.ToLower(name) {
	case "null", "nul":
		return 0, true
	case "alarm":
		return '\a', true
	case "backspace":
		return '\b', true
	case "tab":
		return '\t', true
	case "newline", "linefeed":
		return '\n', true
	case "vtab":
		return '\v', true
	case "page":
		return '\f', true
	case "return":
		return '\r', true
	case "escape", "esc", "altmode":
		return 0x1b, true
	case "space":
		return ' ', true
	case "delete", "rubout":
		return 0x7f, true
	}
	if strings.IndexByte("xXuU", name[0]) >= 0 {
		return scalar(name[1:], 16)
	}
	r, ok := scalar(name, 8)
	return r, ok && len(name) == 3 && r < 256
}

// scalar converts digits to a Unicode scalar value.
func scalar(digits string, radix int) (rune, bool) {
	n, err := strconv.ParseUint(digits, radix, 31)
	return rune(n), err == nil && utf8.ValidRune(rune(n))
}
