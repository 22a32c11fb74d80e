package reader

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
)

// Word processors and web pages leave characters in code that look like
// others, or like nothing. The messages here name them.

// invisible names r if it passes for a space or cannot be seen at all.
func invisible(r rune) string {
	switch r {
	case '\u00A0':
		return "no-break space"
	case '\u2007':
		return "no-break space (figure space)"
	case '\u202F':
		return "narrow no-break space"
	case '\u200B':
		return "zero-width space"
	case '\u2060':
		return "word joiner"
	case '\uFEFF':
		return "byte-order mark"
	case '\u00AD':
		return "soft hyphen"
	}
	if r >= 0 && unicode.IsControl(r) && !unicode.IsSpace(r) {
		return "control character"
	}
	return ""
}

// skipInvisible takes a run of r, and reports it.
func (p *parser) skipInvisible(r rune) {
	start := p.pos
	for p.accept(r) {
	}
	title := fmt.Sprintf("there is a %s (U+%04X) here", invisible(r), r)
	switch {
	case !unicode.IsSpace(r) && r != '\uFEFF':
		p.fail(CodeLookalike, p.since(start), title).WithHint("delete it")
	case p.dialect == R7RS:
		p.fail(CodeLookalike, p.since(start), title).WithHint("replace it with an ordinary space")
	case len(p.errors) == 0:
		// The PLT reference makes these white space, so such programs must run.
		p.errors.Add(diag.New(diag.Warning, CodeLookalike, p.since(start), title)).WithNote("it is read as a space, as are any others in this file")
	}
}

const (
	curlyDouble = "“”„‟"
	curlySingle = "‘’‚‛´"
)

// rejectCurlyQuote reports a curly quote at the start of a token, and skips what it seems to quote.
func (p *parser) rejectCurlyQuote() bool {
	r, start := p.peek(), p.pos
	plain := '\''
	if r < utf8.RuneSelf {
		return false
	} else if strings.ContainsRune(curlyDouble, r) {
		plain = '"'
	} else if !strings.ContainsRune(curlySingle, r) {
		return false
	}
	p.take()
	p.fail(CodeLookalike, p.since(start), fmt.Sprintf("%c is a curly quote (U+%04X)", r, r)).
		WithHint(fmt.Sprintf("write the straight quote %c", plain))
	line, _, _ := strings.Cut(p.text[p.pos:], "\n")
	if i := strings.IndexAny(line, curlyDouble+`"`); i >= 0 && plain == '"' {
		for end := p.pos + i; p.pos <= end; {
			p.take()
		}
	}
	return true
}

// explainUnclosedString looks for the real mistake: a curly quote meant to
// close the string, or an earlier string that ran on and swapped the quotes' roles.
func (p *parser) explainUnclosedString(d *diag.Diagnostic, opener source.Span) {
	if !opener.Known() {
		return
	}
	at := opener
	if p.runOn.Known() {
		at = p.runOn
		d.WithRelated(at, "this earlier string runs past the end of its line, so the missing quote may be there")
	}
	line, _, _ := strings.Cut(p.text[at.End:], "\n")
	if i := strings.IndexAny(line, curlyDouble); i >= 0 {
		r, size := utf8.DecodeRuneInString(line[i:])
		d.WithRelated(p.span(int(at.End)+i, int(at.End)+i+size), fmt.Sprintf("a curly quote (U+%04X) does not close a string", r))
	}
}
