package printer

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"github.com/tscheme/tscheme/vm/number"
	"github.com/tscheme/tscheme/vm/value"
)

// notation writes the atoms on which the dialects differ.
type notation interface {
	charName(r rune) string     // after #\, or "" for the character itself
	stringEscape(r rune) string // of a character that is not printable
	number(v value.Value) string
	symbol(name string) string
	bytes(data []byte) string
}

// quoteText puts text between two delimiters, with backslash escapes.
func quoteText(n notation, text string, delimiter rune) string {
	var b strings.Builder
	b.WriteRune(delimiter)
	for _, r := range text {
		switch {
		case r == delimiter || r == '\\':
			b.WriteByte('\\')
			b.WriteRune(r)
		case unicode.IsGraphic(r):
			b.WriteRune(r)
		default:
			b.WriteString(n.stringEscape(r))
		}
	}
	b.WriteRune(delimiter)
	return b.String()
}

// isSpecial reports whether r ends a symbol, or quotes within one.
func isSpecial(r rune) bool {
	return unicode.IsSpace(r) || r == '\ufeff' || strings.ContainsRune("()[]{}\",'`;|\\", r)
}

// misleads reports whether a name with no special character would be read as something else.
func misleads(name string) bool {
	if name == "" || name == "." || name[0] == '#' && !strings.HasPrefix(name, "#%") {
		return true
	}
	if !strings.ContainsRune("0123456789+-.", rune(name[0])) {
		return false
	}
	_, err := number.ParseLiteral(name, 10)
	return !errors.Is(err, number.ErrSyntax)
}

// mnemonic returns the escape of r if it is one of controls, which letters name.
func mnemonic(r rune, controls, letters string) (string, bool) {
	if i := strings.IndexRune(controls, r); i >= 0 {
		return `\` + letters[i:i+1], true
	}
	return "", false
}

type r7rs struct{}

func (r7rs) number(v value.Value) string { return number.FormatR7RS(v, 10) }

func (r7rs) charName(r rune) string {
	switch r {
	case 0:
		return "null"
	case '\a':
		return "alarm"
	case '\x1b':
		return "escape"
	case '\x7f':
		return "delete"
	}
	return commonCharName(r, func(r rune) string { return fmt.Sprintf("x%x", r) })
}

func commonCharName(r rune, numeric func(rune) string) string {
	switch {
	case r == '\b':
		return "backspace"
	case r == '\t':
		return "tab"
	case r == '\n':
		return "newline"
	case r == '\r':
		return "return"
	case r == ' ':
		return "space"
	case unicode.IsPrint(r):
		return ""
	}
	return numeric(r)
}

func (r7rs) stringEscape(r rune) string {
	if escape, ok := mnemonic(r, "\a\b\t\n\r", "abtnr"); ok {
		return escape
	}
	return fmt.Sprintf(`\x%x;`, r)
}

// The report asks for bars around a symbol that is not ASCII, and lets no
// identifier begin with an infinity or a NaN.
func (n r7rs) symbol(name string) string {
	unusual := func(r rune) bool { return r < ' ' || r > '~' || isSpecial(r) }
	head := strings.ToLower(name[:min(len(name), len("+inf.0"))])
	if strings.ContainsFunc(name, unusual) || misleads(name) ||
		head == "+inf.0" || head == "-inf.0" || head == "+nan.0" || head == "-nan.0" {
		return quoteText(n, name, '|')
	}
	return name
}

func (r7rs) bytes(data []byte) string {
	text := []byte("#u8(")
	for i, b := range data {
		if i > 0 {
			text = append(text, ' ')
		}
		text = strconv.AppendInt(text, int64(b), 10)
	}
	return string(append(text, ')'))
}

type plt struct{}

func (plt) number(v value.Value) string { return number.Format(v, 10) }

func (plt) charName(r rune) string {
	switch r {
	case 0:
		return "nul"
	case '\v':
		return "vtab"
	case '\f':
		return "page"
	case '\x7f':
		return "rubout"
	}
	return commonCharName(r, codePoint)
}

func codePoint(r rune) string {
	if r > 0xffff {
		return fmt.Sprintf("U%08X", r)
	}
	return fmt.Sprintf("u%04X", r)
}

const pltControls, pltLetters = "\a\b\t\n\v\f\r\x1b", "abtnvfre"

func (plt) stringEscape(r rune) string {
	if escape, ok := mnemonic(r, pltControls, pltLetters); ok {
		return escape
	}
	return `\` + codePoint(r)
}

// Bars quote everything but a bar, so a name that holds one is quoted by backslashes.
func (plt) symbol(name string) string {
	switch {
	case !strings.ContainsFunc(name, isSpecial) && !misleads(name):
		return name
	case !strings.Contains(name, "|"):
		return "|" + name + "|"
	}
	var b strings.Builder
	for i, r := range name {
		if isSpecial(r) || i == 0 && r == '#' {
			b.WriteByte('\\')
		}
		b.WriteRune(r)
	}
	return b.String()
}

func (plt) bytes(data []byte) string {
	text := []byte(`#"`)
	for i, b := range data {
		escape, named := mnemonic(rune(b), pltControls+`"\`, pltLetters+`"\`)
		switch {
		case named:
			text = append(text, escape...)
		case b >= ' ' && b <= '~':
			text = append(text, b)
		case i+1 < len(data) && data[i+1] >= '0' && data[i+1] <= '7':
			text = fmt.Appendf(text, `\%03o`, b)
		default:
			text = fmt.Appendf(text, `\%o`, b)
		}
	}
	return string(append(text, '"'))
}
