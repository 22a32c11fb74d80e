package expander

import (
	_ "embed"
	"strings"

	"github.com/tscheme/tscheme/internal/diag"
)

// omissions lists what Racket has and tscheme leaves out. Each paragraph is a line
// that completes "tscheme has no …", and then the names and libraries that belong to it.
//
//go:embed omissions.txt
var omissions string

func unsupported(at *Syntax, name, feature string) *diag.Diagnostic {
	return syntaxError(codeUnsupported, at, "%s is not supported: tscheme has no %s", name, feature)
}

// omittedFeature returns the feature that a name or a library belongs to, or "".
func omittedFeature(name string) string {
	for paragraph := range strings.SplitSeq(omissions, "\n\n") {
		feature, names, _ := strings.Cut(paragraph, "\n")
		if !strings.Contains(names, name) {
			continue
		}
		for listed := range strings.FieldsSeq(names) {
			if listed == name {
				return feature
			}
		}
	}
	return ""
}

// omitted is omittedFeature for a name in the code at hand. The words of Racket mean nothing to an R7RS program.
func (x *Expander) omitted(name string) string {
	if !x.plt() && x.phase == 0 {
		return ""
	}
	return omittedFeature(name)
}

// refuseOmitted fails if id belongs to a feature that is left out.
func (x *Expander) refuseOmitted(id *Syntax) {
	if feature := x.omitted(id.Name()); feature != "" {
		x.fail(unsupported(id, id.Name(), feature))
	}
}
