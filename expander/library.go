package expander

// R7RS libraries: define-library and import.

import (
	"slices"
	"strings"

	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/stdlib"
)

const condExpandUsage = "(cond-expand [requirement form ...] ... [else form ...])"

var libraryForms = []formDecl{
	{Name: "define-library", In: script, Usage: "(define-library (name ...) declaration ...)", Doc: "Defines a library.", define: (*Expander).defineLibrary},
	{Name: "import", In: script, Usage: "(import (name ...) ...)", Doc: "Imports what libraries export.", define: (*Expander).importForm},
	{Name: "include", In: inBoth + " racket/include", Usage: `(include "file" ...)`, Doc: "Stands for the forms in files.", expr: (*Expander).includeExpr, define: (*Expander).includeForm},
	{Name: "include-ci", In: inR7RS, Usage: `(include-ci "file" ...)`, Doc: "Like include, folding the case of names.", expr: (*Expander).includeExpr, define: (*Expander).includeForm},
	{Name: "cond-expand", In: inR7RS + " " + script, Usage: condExpandUsage, Doc: "Stands for the forms of the first clause whose requirement is met.", expr: (*Expander).condExpandExpr, define: (*Expander).condExpandForm},
}

// importsStandard reports whether s imports one of the libraries of R7RS. A
// program that imports only others is taken to rely on seeing those anyway.
func importsStandard(s *Syntax) bool {
	return s.Head() != nil && s.Head().Name() == "import" && slices.ContainsFunc(s.Items()[1:], func(set *Syntax) bool {
		for len(set.Items()) > 1 && set.Items()[1].IsList() {
			set = set.Items()[1]
		}
		return set.Head() != nil && set.Head().Name() == "scheme"
	})
}

func (x *Expander) importForm(b *body, s *Syntax) {
	for _, set := range x.parts(s, 0, many) {
		x.importing(b, func() { x.bindImports(b, x.importSet(s, set)) })
	}
}

// importSet parses a part of the form s. Its words are told by spelling, as R7RS has it.
func (x *Expander) importSet(s, set *Syntax) importSet {
	if items := set.Items(); set.IsList() && len(items) > 1 && items[1].IsList() {
		inner := items[1]
		switch items[0].Name() {
		case "only":
			return x.only(x.importSet(s, inner), x.renamings(set, items[2:]), inner)
		case "except":
			return x.except(x.importSet(s, inner), x.renamings(set, items[2:]), inner)
		case "rename":
			return x.rename(x.importSet(s, inner), x.renamings(set, items[2:]), inner)
		case "prefix":
			return x.importSet(s, inner).prefixed(x.name(set, x.parts(set, 2, 2)[1]).Name())
		}
	}
	name := x.libraryName(s, set)
	if absorbed, ok := x.importAbsorbed(set, name); ok {
		return absorbed
	}
	return x.importAll(set, x.findLibrary(set, name))
}

// importAbsorbed imports a library, written as path, if it is a SRFI that has become part of R7RS.
func (x *Expander) importAbsorbed(path *Syntax, library string) (importSet, bool) {
	names, absorbed := absorbedSRFI(library)
	if !absorbed {
		return nil, false
	}
	var listed []renaming
	for name := range strings.FieldsSeq(names) {
		id := syntax.Identifier(path, name)
		listed = append(listed, renaming{id, id})
	}
	return x.only(x.importAll(path, x.builtinLibrary("r7rs")), listed, path), true
}

// absorbedSRFI gives the exports of a SRFI that has become part of R7RS.
func absorbedSRFI(library string) (string, bool) {
	switch library {
	case "srfi/0":
		return "cond-expand", true
	case "srfi/6":
		return "open-input-string open-output-string get-output-string", true
	case "srfi/9":
		return "define-record-type", true
	case "srfi/11":
		return "let-values let*-values", true
	case "srfi/16":
		return "case-lambda", true
	case "srfi/23":
		return "error", true
	case "srfi/34":
		return "guard raise with-exception-handler", true
	case "srfi/39":
		return "make-parameter parameterize", true
	case "srfi/98":
		return "get-environment-variable get-environment-variables", true
	case "srfi/30", "srfi/46", "srfi/62", "srfi/87":
		return "", true
	}
	return "", false
}

// libraryName turns (a b) into a/b, and (scheme base) into r7rs/base.
func (x *Expander) libraryName(s, name *Syntax) string {
	var parts []string
	for _, part := range x.list(s, name, 1, many, "the name of a library, such as (scheme base),") {
		switch n := part.Value(); {
		case part.IsIdentifier():
			parts = append(parts, part.Name())
		case n.IsFixnum() && n.Fixnum() >= 0:
			parts = append(parts, show(part))
		default:
			x.malformed(s, part, "a name or a natural number here")
		}
	}
	if standard := "r7rs/" + strings.Join(parts[1:], "/"); parts[0] == "scheme" && stdlib.Parts(standard) != nil {
		return standard
	}
	return strings.Join(parts, "/")
}

// importable is standardLibrary for import, to which (scheme list) is a library of R7RS-large, not Racket's scheme/list.
func (x *Expander) importable(name string) *builtinLibrary {
	if subject, large := strings.CutPrefix(name, "scheme/"); large {
		name = map[string]string{"list": "srfi/1", "charset": "srfi/14", "sort": "srfi/132", "vector": "srfi/133", "bitwise": "srfi/151"}[subject]
	}
	return x.standardLibrary(name)
}

func (x *Expander) findLibrary(at *Syntax, name string) provider {
	if l := x.importable(name); l != nil && x.libraries[name] == nil {
		return l
	}
	m := x.libraries[name]
	if m == nil {
		file := x.load(at, ModulePath{LibraryPath, name, at.Span})
		if m = x.libraries[name]; m == nil {
			if m = file; file.library != nil {
				x.fail(moduleError(codeNoModule, at, "%s defines the library %s, not %s", file.core.Name, file.library.label, show(at)))
			}
		}
	}
	if x.mentionModule(at, m); !m.finished {
		x.cycle(at, m)
	}
	return m
}

func (x *Expander) defineLibrary(b *body, s *Syntax) {
	x.moduleLevel(b, s)
	parts := x.parts(s, 1, many)
	name := x.libraryName(s, parts[0])
	m := x.newModule(nil, b.module.core.Name, s.Span)
	m.parent, m.label = b.module, show(parts[0])
	x.libraries[name], b.module.library = m, m
	l := b.module.language
	l.bare = true
	x.speak(m, l)
	declarations := syntax.List(s, parts[1:]...)
	for outer := b.module; outer != nil; outer = outer.parent {
		declarations = declarations.Remove(outer.scope)
	}
	x.expandModule(m, func(b *body) { x.declarations(b, b.plain(declarations).Add(m.scope).Items()) })
}

func (x *Expander) declarations(b *body, declarations []*Syntax) {
	for _, d := range declarations {
		x.importing(b, func() { x.libraryDeclaration(b, d) })
	}
}

func (x *Expander) libraryDeclaration(b *body, d *Syntax) {
	switch word := formName(d); {
	case d.Head() == nil:
	case word == "import":
		x.importForm(b, d)
		return
	case word == "export":
		for _, spec := range x.parts(d, 0, many) {
			r := x.exportSpec(d, spec)
			x.provideLater(b, false, func() []export { return []export{x.exportAs(r.from, r.to)} })
		}
		return
	case word == "begin":
		x.splice(b, d)
		return
	case word == "include", word == "include-ci":
		x.scanAll(b, x.included(d, word == "include-ci"))
		return
	case word == "include-library-declarations":
		x.declarations(b, x.included(d, false))
		return
	case word == "cond-expand":
		x.declarations(b, x.chosenClause(d))
		return
	}
	x.fail(syntaxError(codeBadSyntax, d, "a library can hold only export, import, begin, include and cond-expand").
		WithHint("put definitions and expressions inside (begin …)"))
}

func (x *Expander) exportSpec(s, spec *Syntax) renaming {
	if spec.IsIdentifier() {
		return renaming{spec, spec}
	}
	items := x.list(s, spec, 3, 3, "a name or (rename old new)")
	if items[0].Name() != "rename" {
		x.malformed(s, spec, "a name or (rename old new) here")
	}
	return renaming{x.name(s, items[1]), x.name(s, items[2])}
}
