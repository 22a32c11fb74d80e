package printer

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tscheme/tscheme/vm/number"
	"github.com/tscheme/tscheme/vm/value"
)

// Format is Racket's format, of which SRFI 28's is a part. It throws a Fault
// if the pattern is malformed or does not fit args.
func (o Options) Format(pattern string, args []value.Value) string {
	var b strings.Builder
	used := 0
	for rest := pattern; ; {
		text, after, found := strings.Cut(rest, "~")
		b.WriteString(text)
		if !found {
			break
		}
		after, brief := strings.CutPrefix(after, ".")
		r, size := utf8.DecodeRuneInString(after)
		directive := unicode.ToLower(r)
		rest = after[size:]
		switch {
		case strings.ContainsRune("asv", directive) || !brief && strings.ContainsRune("ecbox", directive):
			if used < len(args) {
				b.WriteString(o.formatOne(directive, brief, args[used]))
			}
			used++
		case brief || !strings.ContainsRune("n%~", directive) && !unicode.IsSpace(r):
			value.Throw(value.FaultContract, "the format string has a ~ that starts no directive (write ~~ for a tilde):", value.Text(pattern))
		case r == '~':
			b.WriteByte('~')
		case unicode.IsSpace(r):
			rest = skipLineBreak(after)
		default:
			b.WriteByte('\n')
		}
	}
	if used != len(args) {
		plural := "s"
		if used == 1 {
			plural = ""
		}
		message := fmt.Sprintf("the format string takes %d argument%s, but is given %d:", used, plural, len(args))
		value.Throw(value.FaultContract, message, value.Text(pattern))
	}
	return b.String()
}

func (o Options) formatOne(directive rune, brief bool, v value.Value) string {
	if brief || directive == 'e' {
		o.Limit = BriefLimit
	}
	switch directive {
	case 'a':
		o.Style = Display
	case 's':
		o.Style = Write
	case 'v', 'e':
		o.Style = Print
	case 'c':
		if !v.IsChar() {
			value.Throw(value.FaultContract, "~c needs a character, given", v)
		}
		return string(v.Rune())
	case 'b':
		return formatRadix(v, 2)
	case 'o':
		return formatRadix(v, 8)
	case 'x':
		return formatRadix(v, 16)
	}
	return o.String(v)
}

func formatRadix(v value.Value, radix int) string {
	if !v.IsNumber() || v.IsFlonum() {
		value.Throw(value.FaultContract, "~b, ~o and ~x need an exact number, given", v)
	}
	return number.Format(v, radix)
}

// skipLineBreak drops leading white space, up to the second end of a line.
func skipLineBreak(text string) string {
	blank := func(r rune) bool { return unicode.IsSpace(r) && r != '\n' && r != '\r' }
	text = strings.TrimLeftFunc(text, blank)
	text = strings.TrimPrefix(strings.TrimPrefix(text, "\r"), "\n")
	return strings.TrimLeftFunc(text, blank)
}
