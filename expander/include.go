package expander

// The forms that stand for other text: include and cond-expand.

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/stdlib/system"
)

// maxIncludeDepth is how deeply files may include one another.
const maxIncludeDepth = 100

// included reads the files that s names. Their forms have the scopes of s.
func (x *Expander) included(s *Syntax, foldCase bool) (forms []*Syntax) {
	if x.exhausted {
		x.abandon()
	}
	if x.includes++; x.includes > maxIncludeDepth {
		x.exhausted = true
		x.fail(moduleError(codeImportCycle, s, "%s includes itself", s.Span.File.Name))
	}
	for _, part := range x.parts(s, 1, many) {
		name, ok := part.Text()
		if !ok {
			x.malformed(s, part, "the name of a file, as a string")
		}
		read, errors := x.host.Include(part.Span.File, name, foldCase)
		for _, d := range errors {
			if !d.Span.Known() {
				d.Span = part.Span
			}
		}
		if x.complainAll(errors); errors.Failed() {
			x.context.blind = true
			x.abandon()
		}
		forms = append(forms, syntax.Wrap(part, read)...)
	}
	return forms
}

func (x *Expander) includeForm(b *body, s *Syntax) {
	x.scanAll(b, x.included(s, x.is(s.Head(), "include-ci")))
}

func (x *Expander) includeExpr(s *Syntax) core.Expr {
	return x.spliced(s, x.included(s, x.is(s.Head(), "include-ci")))
}

func (x *Expander) condExpandForm(b *body, s *Syntax)  { x.scanAll(b, x.chosenClause(s)) }
func (x *Expander) condExpandExpr(s *Syntax) core.Expr { return x.spliced(s, x.chosenClause(s)) }

// spliced expands forms that stand in place of the expression s.
func (x *Expander) spliced(s *Syntax, forms []*Syntax) core.Expr {
	if len(forms) == 0 {
		return void(s.Span)
	}
	return x.body(s, forms)
}

func (x *Expander) chosenClause(s *Syntax) []*Syntax {
	for _, clause := range x.parts(s, 0, many) {
		items := x.list(s, clause, 1, many, "a requirement and forms in brackets")
		if items[0].Name() == "else" || x.met(s, items[0]) {
			return items[1:]
		}
	}
	return nil
}

func (x *Expander) met(s, requirement *Syntax) bool {
	if requirement.IsIdentifier() {
		return slices.Contains(system.Features(), requirement.Name())
	}
	met := func(r *Syntax) bool { return x.met(s, r) }
	if requirement.Head() != nil {
		switch formName(requirement) {
		case "and":
			return !slices.ContainsFunc(x.parts(requirement, 0, many), func(r *Syntax) bool { return !met(r) })
		case "or":
			return slices.ContainsFunc(x.parts(requirement, 0, many), met)
		case "not":
			return !met(x.parts(requirement, 1, 1)[0])
		case "library":
			return x.hasLibrary(s, x.parts(requirement, 1, 1)[0])
		}
	}
	x.malformed(s, requirement, "a feature, or one of and, or, not and library, here")
	return false
}

func (x *Expander) hasLibrary(s, library *Syntax) bool {
	name := x.libraryName(s, library)
	if _, absorbed := absorbedSRFI(name); absorbed || x.libraries[name] != nil || x.importable(name) != nil {
		return true
	}
	unit, _ := x.host.Find(library.Span.File, ModulePath{LibraryPath, name, library.Span})
	return unit != nil
}
