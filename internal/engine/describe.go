package engine

import (
	"slices"
	"strings"

	"github.com/tscheme/tscheme/expander"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/stdlib"
)

// Describe shows the documentation of a built-in name, as the session's language has it if it does.
func (s *Session) Describe(name string) Step {
	for _, library := range slices.Concat(stdlib.Parts(s.lang), stdlib.Basics()) {
		if lines := documentation(library, name); lines != nil {
			return Step{Shown: append(lines, "  From "+stdlib.Spelling(library)+".")}
		}
	}
	step := noAnswer("%s is not a built-in name", name)
	if nearest := diag.Nearest(name, slices.Values(s.top.Names())); nearest != "" {
		step.Problems[0].WithHint("did you mean " + nearest + "?")
	}
	return step
}

func documentation(library, name string) []string {
	if d := stdlib.Lookup(library, name); d != nil {
		if d.Type != "" {
			name += " : " + strings.Join(strings.Fields(d.Type), " ")
		}
		return []string{name, "  " + d.Doc}
	}
	for _, form := range expander.Forms() {
		if form.Name == name && slices.Contains(form.Libraries, library) {
			return []string{form.Usage, "  " + form.Doc}
		}
	}
	return nil
}
