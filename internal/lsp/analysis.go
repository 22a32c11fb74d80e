package lsp

import (
	"slices"
	"strings"

	"github.com/tscheme/tscheme/expander"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/engine"
	"github.com/tscheme/tscheme/internal/source"
)

// An analysis is all that is known of one file and of what it imports.
type analysis struct {
	*engine.Analysis
	files *overlay
}

// touches reports whether the cursor at offset is on or just after s, in the analysed file.
func (a *analysis) touches(s source.Span, offset int32) bool {
	return s.File == a.Unit.File && s.Start <= offset && offset <= s.End
}

// at returns the mentions of the identifier at p. There are several if a macro gives it several meanings.
func (a *analysis) at(p position) (found []expander.Mention) {
	if a.Unit == nil {
		return nil
	}
	offset := offsetOf(a.Unit.File.Text, p)
	for _, m := range a.Mentions() {
		switch {
		case !a.touches(m.Span, offset):
		case len(found) == 0 || m.Span.Start > found[0].Span.Start:
			found = []expander.Mention{m}
		case m.Span == found[0].Span:
			found = append(found, m)
		}
	}
	return found
}

func (w *workspace) diagnostics(a *analysis) []diagnostic {
	list := []diagnostic{}
	for _, d := range a.Problems {
		out := diagnostic{Severity: severityError, Code: string(d.Code), Source: "tscheme", Message: message(d)}
		if d.Kind == diag.Warning {
			out.Severity = severityWarning
		}
		places := d.Related
		if a.Unit != nil && d.Span.File == a.Unit.File {
			out.Range = rangeOf(d.Span)
		} else if d.Span.Known() {
			if d.Kind == diag.Warning {
				continue
			}
			out.Range, out.Message = a.importOf(d.Span.File), d.Span.String()+": "+out.Message
			places = slices.Concat([]diag.Place{{Span: d.Span, Label: d.Title}}, places)
		}
		for _, p := range places {
			if p.Span.InUserCode() {
				out.Related = append(out.Related, related{w.locate(p.Span), p.Label})
			}
		}
		list = append(list, out)
	}
	return list
}

func message(d *diag.Diagnostic) string {
	lines := []string{d.Title}
	if d.Label != "" {
		lines = append(lines, d.Label)
	}
	if lines = append(lines, d.Notes...); d.Hint != "" {
		lines = append(lines, "hint: "+d.Hint)
	}
	return strings.Join(lines, "\n")
}

// importOf returns the import by which the analysed file depends on another, or else its start.
func (a *analysis) importOf(file *source.File) textRange {
	for seen := map[*source.File]bool{}; !seen[file]; {
		seen[file] = true
		for _, m := range a.Mentions() {
			if m.Role == expander.ModuleRole && m.Definition.File == file && !seen[m.Span.File] {
				if file = m.Span.File; file == a.Unit.File {
					return rangeOf(m.Span)
				}
				break
			}
		}
	}
	return textRange{}
}
