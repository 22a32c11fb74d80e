package expander

import (
	"path"
	"strings"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/stdlib"
)

// A language is what follows #lang.
type language struct {
	name     string // also the built-in library that it starts a module with
	typing   core.Typing
	plt      bool
	trusting bool // its boundaries have no contracts
	bare     bool // an R7RS module that sees only the libraries that it imports
}

func languageNamed(name string) (language, bool) {
	l := language{name: name, plt: true}
	if parent, enforcement := path.Split(name); strings.HasPrefix(parent, "typed/racket/") {
		// What shallow enforcement promises, deep enforcement promises too.
		if l.trusting = enforcement == "optional"; l.trusting || enforcement == "deep" || enforcement == "shallow" {
			l.name = path.Clean(parent)
		}
	}
	switch l.name {
	case "r7rs", "r5rs":
		l.name, l.plt = "r7rs", false
	case "racket/load", "scheme/load":
		l.name = "racket"
	case "racket", "racket/base", "scheme", "scheme/base":
	case "typed/r7rs":
		l.typing, l.plt = core.Typed, false
	case "typed/racket", "typed/racket/base", "typed/scheme", "typed/scheme/base", "typed-scheme", "tscheme":
		l.typing = core.Typed
	case "tscheme/gradual":
		l.typing = core.Gradual
	default:
		l.typing = core.NoCheck
		return l, strings.HasSuffix(l.name, "/no-check") && stdlib.Parts(l.name) != nil
	}
	return l, true
}

func unknownLanguage(name string, at source.Span) *diag.Diagnostic {
	d := diag.Newf(diag.Module, codeNoLanguage, at, "there is no module language %s", name)
	return d.WithNote("the languages include r7rs, racket, racket/base, typed/racket, typed/racket/base, typed/r7rs and tscheme")
}

// speak gives m a language, and the bindings that come with it.
func (x *Expander) speak(m *module, l language) {
	m.adopt(l)
	if !l.plt {
		m.context.BindAll(x.builtinLibrary(script), syntax.EveryPhase)
	}
	library := x.builtinLibrary(l.name)
	if l.bare {
		if library = nil; l.typing != core.Untyped {
			library = x.builtinLibrary(inTyped)
		}
	}
	if library != nil {
		m.context.BindAll(library, syntax.EveryPhase)
		m.imports = append(m.imports, imported{context: m.context, library: library, origin: library})
	}
	if !l.plt { // transformers are written in the PLT dialect, which has the procedures on syntax
		m.context.BindAll(x.builtinLibrary("racket/syntax"), 1)
		m.context.BindAll(x.builtinLibrary(inPLT), 1)
		m.context.BindAll(x.builtinLibrary("r7rs"), 1)
	}
}

func (m *module) adopt(l language) {
	m.language = l
	m.core.Lang, m.core.Typing, m.core.PLT = l.name, l.typing, l.plt
	m.core.Strict = strings.HasPrefix(l.name, "tscheme")
}
