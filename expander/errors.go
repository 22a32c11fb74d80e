package expander

// A form that cannot go on calls fail, which unwinds to the nearest attempt.
// Every expression and every definition is an attempt.

import (
	"cmp"
	"slices"

	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/vm/printer"
)

// A report gathers the diagnostics of one request.
type report struct {
	diagnostics diag.List
	said        map[complaint]bool
	faults      int // counts errors, those that go unsaid included
	unwinding   bool
}

// A macro that is used twice would otherwise repeat the errors in its template.
type complaint struct {
	at    source.Span
	title string
}

// complain reports d and goes on.
func (x *Expander) complain(d *diag.Diagnostic) {
	if d.Kind != diag.Warning {
		x.spoil()
	}
	if !d.Span.Known() && x.lastUse != nil {
		d.Span = x.lastUse.Span // it is about syntax that a transformer made from nothing
	}
	if c := (complaint{d.Span, d.Title}); !x.said[c] {
		if x.said == nil {
			x.said = make(map[complaint]bool)
		}
		x.said[c] = true
		x.diagnostics.Add(d)
	}
}

// spoil notes that the code at hand must not be run.
func (x *Expander) spoil() {
	x.faults++
	for m := x.module; m != nil; m = m.parent {
		m.failed = true
	}
}

func (x *Expander) complainAll(list diag.List) {
	for _, d := range list {
		x.complain(d)
	}
}

// fail reports d and abandons the current attempt.
func (x *Expander) fail(d *diag.Diagnostic) {
	x.complain(d)
	x.abandon()
}

// abandon gives up the current attempt, for a reason that is already reported.
func (x *Expander) abandon() {
	x.spoil()
	x.unwinding = true
	panic("expander: a failure outside any attempt")
}

// attempt runs f, and reports whether it got to its end. It restores the state either way.
func (x *Expander) attempt(f func()) (finished bool) {
	saved := x.state
	defer func() {
		if x.unwinding {
			x.unwinding = false
			_ = recover()
		}
		if x.extent != nil && x.extent != saved.extent {
			x.extent.over = true
		}
		x.restore(saved)
	}()
	f()
	return true
}

// sorted orders the diagnostics by place, with files in the order of their first one.
func (r *report) sorted() diag.List {
	rank := make(map[*source.File]int)
	for _, d := range r.diagnostics {
		if _, ok := rank[d.Span.File]; !ok {
			rank[d.Span.File] = len(rank)
		}
	}
	slices.SortStableFunc(r.diagnostics, func(a, b *diag.Diagnostic) int {
		return cmp.Or(cmp.Compare(rank[a.Span.File], rank[b.Span.File]), cmp.Compare(a.Span.Start, b.Span.Start))
	})
	return r.diagnostics
}

func syntaxError(code diag.Code, at *Syntax, format string, args ...any) *diag.Diagnostic {
	d := diag.Newf(diag.Syntax, code, at.Span, format, args...)
	if at.Origin != nil && at.Origin.Span.InUserCode() && at.Origin.Span != at.Span {
		d.WithRelated(at.Origin.Span, "it comes from this part of a macro")
	}
	return d
}

// failf fails with a plain syntax error.
func (x *Expander) failf(at *Syntax, format string, args ...any) {
	x.fail(syntaxError(codeBadSyntax, at, format, args...))
}

// malformed fails because part of the built-in form s is not what was wanted,
// as in "a list of bindings". It shows how the form is written.
func (x *Expander) malformed(s, part *Syntax, wanted string) {
	d := syntaxError(codeBadSyntax, part, "%s needs %s", formName(s), wanted)
	if f := x.formOf(s); f != nil {
		if f.Usage != "" {
			d.Hint = "it is written " + f.Usage
		}
		if f.annotation {
			d.Kind, d.Code = diag.Type, codeBadAnnotation
		}
	}
	x.fail(d)
}

// formName is the name by which the user called the form s.
func formName(s *Syntax) string {
	if head := s.Head(); head != nil {
		return head.Name()
	}
	return show(s)
}

// show writes s briefly, for a message.
func show(s *Syntax) string { return printer.Options{Limit: 60}.String(s.Value()) }

// many is the upper bound of a form that takes any number of parts.
const many = -1

// parts returns what follows the head of s, which must be a list of least to most more items.
func (x *Expander) parts(s *Syntax, least, most int) []*Syntax {
	if !s.IsList() {
		x.malformed(s, s, "to be a list with no dot")
	}
	parts := s.Items()[1:]
	if len(parts) < least {
		x.malformed(s, s, "more parts")
	}
	if most != many && len(parts) > most {
		x.malformed(s, parts[most], "fewer parts")
	}
	return parts
}

// list returns the items of part, a piece of the form s that must be a list of least to most of them.
func (x *Expander) list(s, part *Syntax, least, most int, wanted string) []*Syntax {
	if n := len(part.Items()); !part.IsList() || n < least || most != many && n > most {
		x.malformed(s, part, wanted+" here")
	}
	return part.Items()
}

// name returns part, a piece of the form s that must be an identifier.
func (x *Expander) name(s, part *Syntax) *Syntax {
	if !part.IsIdentifier() {
		x.malformed(s, part, "a name here")
	}
	return part
}
