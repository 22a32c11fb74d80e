package expander

import (
	"iter"
	"slices"
	"strings"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/stdlib"
	"github.com/tscheme/tscheme/typecheck/typesyntax"
)

// unbound returns a variable for an identifier that has no binding, where one
// can still appear. Otherwise it fails.
func (x *Expander) unbound(id *Syntax) *core.Var {
	x.noteUnbound(id)
	m := x.module
	switch {
	case x.excused(id):
	case x.phase > 0 || x.typed() || x.looksLikeSyntax(id):
		x.reportUnbound(id)
	case m.interactive && x.context != m.body, m.lenient() && !m.interactive:
		if !m.interactive {
			m.missing = append(m.missing, id)
		}
		if b := x.own(m.body, syntax.Identifier(m.context, id.Name())); b != nil && b.ahead {
			return b.variable
		} else if b == nil {
			return x.ahead(id)
		}
		x.reportUnbound(id)
	default:
		x.reportUnbound(id)
	}
	x.abandon()
	return nil
}

// excused reports whether id is unbound only because of an error that is already reported.
func (x *Expander) excused(id *Syntax) bool {
	for b := x.context; b != nil; b = b.outer {
		if b.blind || b.excused[id.Name()] {
			return true
		}
	}
	return false
}

// judgeStrangers looks at the heads of forms in b that were unbound in its first pass.
// One that was most likely a definition might have bound any name, so only it is reported.
func (x *Expander) judgeStrangers(b *body) {
	blind := false
	for _, head := range b.strangers {
		name := head.Name()
		defining := strings.Contains(name, "def") || strings.Contains(name, "struct") || strings.HasPrefix(name, "require")
		if defining && x.lookup(head) == nil && x.looksLikeSyntax(head) && !x.excused(head) {
			x.reportUnbound(head)
			blind = true
		}
	}
	b.blind, b.strangers = b.blind || blind, nil
}

// looksLikeSyntax guesses whether the unbound id was meant as the name of a form.
func (x *Expander) looksLikeSyntax(id *Syntax) bool {
	name := id.Name()
	if x.forms[name] != nil || x.omitted(name) != "" || strings.HasPrefix(name, "define") {
		return true
	}
	if d := stdlib.Entry(name); d != nil {
		return d.Type == ""
	}
	return diag.Nearest(name, slices.Values([]string{"define", "lambda", "struct", "require", "provide"})) != ""
}

func (x *Expander) reportUnbound(id *Syntax) {
	if feature := x.omitted(id.Name()); feature != "" {
		x.complain(unsupported(id, id.Name(), feature))
		return
	}
	x.complain(x.hinted(id, syntaxError(codeUnbound, id, "%s"+notDefined, id.Name())))
}

// UnboundName returns the name that d complains has no definition, if that is what it says.
func UnboundName(d *diag.Diagnostic) (string, bool) {
	name, cut := strings.CutSuffix(d.Title, notDefined)
	return name, cut && d.Code == codeUnbound
}

const notDefined = " is not defined"

// hinted adds to d the library that has the unbound id, or else the nearest name.
func (x *Expander) hinted(id *Syntax, d *diag.Diagnostic) *diag.Diagnostic {
	name := id.Name()
	if library := x.libraryWith(name); library == inTyped {
		return d.WithHint("it belongs to the typed languages: start the file with a line such as #lang typed/racket")
	} else if library != "" {
		return d.WithHint("it is in a library: add " + x.importOf(library))
	}
	if len(x.diagnostics) < x.maxHints {
		visible := func(yield func(string) bool) {
			for candidate := range id.Visible() {
				if b := x.own(x.module.body, syntax.Identifier(x.module.context, candidate)); (b == nil || !b.ahead) && !yield(candidate) {
					return
				}
			}
		}
		suggest(d, name, visible)
	}
	return d
}

// suggest adds to d the candidate that name may be a misspelling of.
func suggest(d *diag.Diagnostic, name string, candidates iter.Seq[string]) *diag.Diagnostic {
	if near := diag.Nearest(name, candidates); near != "" {
		d.Hint = "did you mean " + near + "?"
	}
	return d
}

// libraryWith returns a basic library that exports name, one of the module's own dialect if possible.
func (x *Expander) libraryWith(name string) string {
	libraries := stdlib.Providers(name)
	for _, f := range x.forms[name] {
		libraries = append(libraries, strings.Fields(f.In)...)
	}
	if typesyntax.IsBuiltin(name) {
		libraries = append(libraries, inTyped)
	}
	libraries = slices.DeleteFunc(libraries, func(l string) bool { return l != inTyped && stdlib.Parts(l) == nil })
	if len(libraries) == 0 {
		return ""
	}
	preferred := []string{"r7rs/", "srfi/", ""}
	if x.plt() || x.phase > 0 {
		preferred = []string{"racket/", "typed/", "srfi/", ""}
	}
	rank := func(l string) int {
		return slices.IndexFunc(preferred, func(prefix string) bool { return strings.HasPrefix(l, prefix) })
	}
	return slices.MinFunc(libraries, func(a, b string) int { return rank(a) - rank(b) })
}

// importOf spells the form that imports a library into the current module.
func (x *Expander) importOf(library string) string {
	switch {
	case x.phase > 0:
		return "(require (for-syntax " + library + "))"
	case x.plt():
		return "(require " + library + ")"
	}
	return "(import (" + strings.NewReplacer("r7rs/", "scheme ", "/", " ").Replace(library) + "))"
}
