package diag

import (
	"encoding/json"

	"github.com/tscheme/tscheme/internal/source"
)

// The JSON form is for other tools, so fields may be added but never changed.
type (
	jsonDiagnostic struct {
		Severity string `json:"severity"`
		Kind     string `json:"kind"`
		Code     Code   `json:"code"`
		Message  string `json:"message"`
		jsonPlace
		Related []jsonPlace `json:"related,omitempty"`
		Notes   []string    `json:"notes,omitempty"`
		Hint    string      `json:"hint,omitempty"`
	}
	jsonPlace struct {
		File      string `json:"file,omitempty"`
		Line      int    `json:"line,omitempty"`
		Column    int    `json:"column,omitempty"`
		EndLine   int    `json:"endLine,omitempty"`
		EndColumn int    `json:"endColumn,omitempty"`
		Label     string `json:"label,omitempty"`
	}
)

func placeJSON(at source.Span, label string) jsonPlace {
	if !at.Known() {
		return jsonPlace{Label: label}
	}
	start, end := at.Position(), at.File.Position(at.End)
	return jsonPlace{at.File.Name, start.Line, start.Col, end.Line, end.Col, label}
}

// JSON gives l as an array on one line.
func (l List) JSON() []byte {
	all := make([]jsonDiagnostic, len(l))
	for i, d := range l {
		all[i] = jsonDiagnostic{"error", d.Kind.String(), d.Code, d.Title, placeJSON(d.Span, d.Label), nil, d.Notes, d.Hint}
		if d.Kind == Warning {
			all[i].Severity = "warning"
		}
		for _, p := range d.Related {
			all[i].Related = append(all[i].Related, placeJSON(p.Span, p.Label))
		}
	}
	data, _ := json.Marshal(all) // strings and integers always encode
	return append(data, '\n')
}
