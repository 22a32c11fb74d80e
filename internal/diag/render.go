package diag

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/mattn/go-runewidth"

	"github.com/tscheme/tscheme/internal/source"
)

// A Style says how diagnostics are written. The zero Style is plain text.
type Style struct{ Colour bool }

const (
	red    = "1;31"
	yellow = "1;33"
	blue   = "1;34"
	bold   = "1"

	// Of a longer source line, only this many characters around the span are shown.
	excerptWidth = 120
)

func (s Style) paint(colour, text string) string {
	if !s.Colour || text == "" {
		return text
	}
	return "\x1b[" + colour + "m" + text + "\x1b[0m"
}

// List renders each diagnostic, with a blank line between.
func (s Style) List(l List) string {
	texts := make([]string, len(l))
	for i, d := range l {
		texts[i] = s.Render(d)
	}
	return strings.Join(texts, "\n")
}

// Render gives the heading, the source lines, the notes, the blame and the backtrace.
func (s Style) Render(d *Diagnostic) string {
	r := renderer{Style: s, gutter: len(strconv.Itoa(d.Span.Position().Line))}
	for _, p := range d.Related {
		r.gutter = max(r.gutter, len(strconv.Itoa(p.Span.Position().Line)))
	}
	accent := red
	if d.Kind == Warning {
		accent = yellow
	}

	kind := d.Kind.String()
	if d.Code != "" {
		kind += " [" + string(d.Code) + "]"
	}
	if d.Span.Known() {
		r.WriteString(s.paint(bold, d.Span.String()+":") + " ")
	}
	r.WriteString(s.paint(accent, kind+":") + " " + s.paint(bold, d.Title) + "\n")

	r.excerpt(Place{d.Span, d.Label}, "^", accent)
	for _, p := range d.Related {
		if p.Span.Known() && p.Span.File != d.Span.File {
			r.margin("", "in", p.Span.String())
		}
		r.excerpt(p, "-", blue)
	}
	if d.Span.Known() && (len(d.Notes) > 0 || d.Hint != "" || d.Blame != "") {
		r.margin("", "|", "")
	}
	for _, note := range d.Notes {
		r.note(note)
	}
	if d.Blame != "" {
		r.note("blaming: " + d.Blame)
	}
	if d.Hint != "" {
		r.note("hint: " + d.Hint)
	}
	r.backtrace(d.Trace)
	return r.String()
}

type renderer struct {
	Style
	strings.Builder
	gutter int    // the width of the line numbers
	shown  string // the latest excerpt, which a second place on its line shares
}

func (r *renderer) margin(number, rule, text string) {
	r.WriteString(r.paint(blue, fmt.Sprintf("%*s %s", r.gutter, number, rule)))
	if text != "" {
		r.WriteString(" " + text)
	}
	r.WriteByte('\n')
}

func (r *renderer) note(text string) {
	r.margin("", "=", strings.ReplaceAll(text, "\n", "\n"+strings.Repeat(" ", r.gutter+3)))
}

// excerpt shows the first line of a place, underlined.
func (r *renderer) excerpt(p Place, mark, colour string) {
	if !p.Span.Known() {
		return
	}
	before, within, after := splitLine(p.Span)
	underline := strings.Repeat(mark, max(1, runewidth.StringWidth(within)))
	if p.Label != "" {
		underline += " " + p.Label
	}
	number, line := strconv.Itoa(p.Span.Position().Line), strings.TrimRight(before+within+after, " ")
	if shown := p.Span.File.Name + number + line; shown != r.shown {
		r.shown = shown
		r.margin("", "|", "")
		r.margin(number, "|", line)
	}
	r.margin("", "|", strings.Repeat(" ", runewidth.StringWidth(before))+r.paint(colour, underline))
}

// splitLine cuts the line on which span starts at the span's ends, ready to print.
func splitLine(span source.Span) (before, within, after string) {
	at := span.Position()
	line := []rune(span.File.Line(at.Line))
	start, end := at.Col-1, len(line)
	if stop := span.File.Position(span.End); stop.Line == at.Line {
		end = max(start, stop.Col-1)
	}
	from, to := 0, len(line)
	if len(line) > excerptWidth {
		from = max(0, min(start-excerptWidth/3, len(line)-excerptWidth))
		to = from + excerptWidth
		end = min(end, to)
	}
	before, within, after = printable(line[from:start]), printable(line[start:end]), printable(line[end:to])
	if from > 0 {
		before = "…" + before
	}
	if to < len(line) {
		after += "…"
	}
	return before, within, after
}

// printable gives tabs a fixed width, and keeps control characters from reaching the terminal.
func printable(text []rune) string {
	var b strings.Builder
	for _, c := range text {
		switch {
		case c == '\t':
			b.WriteString("    ")
		case c < ' ' || 0x7f <= c && c < 0xa0:
			b.WriteRune('\uFFFD')
		default:
			b.WriteRune(c)
		}
	}
	return b.String()
}

func (r *renderer) backtrace(trace []Place) {
	if len(trace) == 0 {
		return
	}
	r.note("backtrace, innermost first:")
	for _, frame := range trace {
		line := frame.Label
		if frame.Span.Known() {
			line = strings.TrimSpace(line + " at " + frame.Span.String())
		}
		r.WriteString(strings.Repeat(" ", r.gutter+5) + line + "\n")
	}
}
