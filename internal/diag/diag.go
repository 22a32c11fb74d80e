// Package diag describes what went wrong and where. Diagnostics are data;
// render.go turns them into text.
package diag

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tscheme/tscheme/internal/source"
)

// A Kind says which stage refused the program, and so decides the exit status.
type Kind uint8

const (
	Warning  Kind = iota
	Read          // the text is not data
	Syntax        // the data is not a program, or a name is unbound
	Module        // an import cannot be satisfied
	Type          // including a malformed or unbound type
	Runtime       // an exception that nothing caught
	Contract      // a contract violation or failed cast that nothing caught
	Internal      // a bug in tscheme
)

var kinds = [...]struct {
	title  string
	status int
}{
	Warning:  {"warning", 0},
	Read:     {"read error", 3},
	Syntax:   {"syntax error", 3},
	Module:   {"module error", 3},
	Type:     {"type error", 4},
	Runtime:  {"error", 1},
	Contract: {"contract violation", 5},
	Internal: {"internal error", 70},
}

func (k Kind) String() string { return kinds[k].title }

// Status is the exit status of a command that stops for this reason.
func (k Kind) Status() int { return kinds[k].status }

// A Code names one kind of fault, in kebab case. Each package declares its own in codes.go.
type Code string

// A Diagnostic is one error or warning.
type Diagnostic struct {
	Kind    Kind
	Code    Code
	Span    source.Span
	Title   string   // one line, in the user's own names
	Label   string   // shown beside the underlined span
	Related []Place  // other places, each shown with its source line
	Notes   []string // plain explanation, each shown after "= "
	Hint    string   // what to do about it
	Blame   string   // the module at fault, for a contract violation
	Trace   []Place  // the Scheme backtrace, innermost first; labels are procedure names
}

// A Place is a span with a few words about it.
type Place struct {
	Span  source.Span
	Label string
}

// New starts a diagnostic. The With methods complete it in place and return it.
func New(kind Kind, code Code, at source.Span, title string) *Diagnostic {
	return &Diagnostic{Kind: kind, Code: code, Span: at, Title: title}
}

// Newf is New with a formatted title.
func Newf(kind Kind, code Code, at source.Span, format string, args ...any) *Diagnostic {
	return New(kind, code, at, fmt.Sprintf(format, args...))
}

// WithLabel sets the words beside the underline.
func (d *Diagnostic) WithLabel(label string) *Diagnostic { d.Label = label; return d }

// WithNote adds a line of explanation.
func (d *Diagnostic) WithNote(note string) *Diagnostic { d.Notes = append(d.Notes, note); return d }

// WithHint sets the advice.
func (d *Diagnostic) WithHint(hint string) *Diagnostic { d.Hint = hint; return d }

// WithRelated adds a second place.
func (d *Diagnostic) WithRelated(at source.Span, label string) *Diagnostic {
	d.Related = append(d.Related, Place{at, label})
	return d
}

// Error gives the first line of the rendering.
func (d *Diagnostic) Error() string {
	var b strings.Builder
	if d.Span.Known() {
		b.WriteString(d.Span.String() + ": ")
	}
	b.WriteString(d.Kind.String())
	if d.Code != "" {
		b.WriteString(" [" + string(d.Code) + "]")
	}
	b.WriteString(": " + d.Title)
	return b.String()
}

// A List holds diagnostics in the order in which they are shown.
type List []*Diagnostic

// Add appends d and returns it.
func (l *List) Add(d *Diagnostic) *Diagnostic {
	*l = append(*l, d)
	return d
}

// Failed reports whether l holds anything worse than a warning.
func (l List) Failed() bool { return l.Status() != 0 }

// FirstError returns the first diagnostic that is not a warning, or nil.
func (l List) FirstError() *Diagnostic {
	if i := slices.IndexFunc(l, func(d *Diagnostic) bool { return d.Kind != Warning }); i >= 0 {
		return l[i]
	}
	return nil
}

// Status is the exit status for the first error in l, or 0.
func (l List) Status() int {
	if d := l.FirstError(); d != nil {
		return d.Kind.Status()
	}
	return 0
}
