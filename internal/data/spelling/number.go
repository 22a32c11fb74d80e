package spelling

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A DecimalMark is a convention for numbers. The other mark may then separate thousands.
type DecimalMark uint8

const (
	Point DecimalMark = iota
	Comma
)

// A Number is in the plain spelling that strconv and math/big read.
type Number struct {
	Text    string
	Integer bool // it has neither a decimal mark nor an exponent
}

// IsCode reports whether text starts with a needless zero, as 01234 does: it names something rather than counts.
func IsCode(text string) bool { return len(text) > 1 && text[0] == '0' && isDigit(text[1]) }

// IsIdentifier reports whether text, if it is a number, had better stay as written: a code, or a telephone number such as +4712345678.
func IsIdentifier(text string) bool {
	digits := strings.TrimLeft(text, "+-")
	return IsCode(digits) || len(digits) > 7 && text[0] == '+' && strings.Trim(digits, "0123456789 ") == ""
}

// Amount takes the currency sign from -$5 or 5 €, and turns the accountant's (5) into -5.
func Amount(text string) string {
	sign := ""
	if strings.HasPrefix(text, "(") && strings.HasSuffix(text, ")") {
		sign, text = "-", text[1:len(text)-1]
	} else if strings.HasPrefix(text, "-") {
		sign, text = "-", text[1:]
	}
	return sign + strings.TrimFunc(text, func(r rune) bool { return unicode.In(r, unicode.Sc, unicode.Zs) })
}

// Whole returns the digits of an integer that a program wrote as a float, such as 3.0 or 3.00.
// Three zeros are too many, since they could be thousands.
func Whole(text string) (digits string, ok bool) {
	if digits, zeros, _ := strings.Cut(text, "."); (zeros == "0" || zeros == "00") && strings.ContainsAny(digits, "0123456789") {
		return digits, true
	}
	return text, false
}

// ParseNumber reads a decimal number with an optional sign and exponent. Its thousands
// may be separated by the other mark, an apostrophe, or a space of any width.
func ParseNumber(text string, mark DecimalMark) (n Number, ok bool) {
	if rest, ok := strings.CutPrefix(text, "−"); ok {
		text = "-" + rest
	}
	s := scanner{text}
	_ = s.accept("-") || s.accept("+")
	whole := s.run(isDigit)
	if s.rest == "" && whole != "" {
		return Number{text, true}, true
	}
	respelled := s.thousands(whole, mark)
	n.Integer = !s.accept(".,"[mark : mark+1])
	if !n.Integer && s.run(isDigit) == "" || n.Integer && whole == "" {
		return Number{}, false
	}
	if s.accept("e") {
		_ = s.accept("-") || s.accept("+")
		if n.Integer = false; s.run(isDigit) == "" {
			return Number{}, false
		}
	}
	if s.rest != "" {
		return Number{}, false
	}
	if n.Text = text; respelled || mark == Comma && !n.Integer {
		n.Text = strings.Map(func(r rune) rune { return plain(r, mark) }, text)
	}
	return n, true
}

func separatesThousands(r rune, mark DecimalMark) bool {
	return r == rune(",."[mark]) || strings.ContainsRune(" \u00a0\u2009\u202f'’", r)
}

func plain(r rune, mark DecimalMark) rune {
	switch {
	case separatesThousands(r, mark):
		return -1
	case r == ',':
		return '.'
	}
	return r
}

// thousands takes the groups of three digits that follow the first group, and reports whether there were any.
func (s *scanner) thousands(first string, mark DecimalMark) (found bool) {
	separator, size := utf8.DecodeRuneInString(s.rest)
	if len(s.rest) < 4 || first == "" || len(first) > 3 || first[0] == '0' || !separatesThousands(separator, mark) {
		return false
	}
	for mark := s.rest[:size]; ; found = true {
		next := *s
		if !next.accept(mark) || len(next.run(isDigit)) != 3 {
			return found
		}
		*s = next
	}
}

// ParseBoolean reads true or false, in any case.
func ParseBoolean(text string) (b, ok bool) {
	b = strings.EqualFold(text, "true")
	return b, b || strings.EqualFold(text, "false")
}
