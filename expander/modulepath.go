package expander

import (
	"slices"
	"strings"

	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/stdlib"
)

// A provider is what a module path names: a *module or a *builtinLibrary.
type provider interface{ isProvider() }

func (*module) isProvider()         {}
func (*builtinLibrary) isProvider() {}

func moduleError(code diag.Code, at *Syntax, format string, args ...any) *diag.Diagnostic {
	return diag.Newf(diag.Module, code, at.Span, format, args...)
}

// findModule returns what a module path of require names, expanded.
func (x *Expander) findModule(path *Syntax) provider {
	p := x.locate(path)
	if m, ok := p.(*module); ok {
		if x.mentionModule(path, m); !m.finished {
			x.cycle(path, m)
		}
		if m.library != nil && len(m.exports) == 0 {
			return m.library // a file that is just a define-library
		}
	}
	return p
}

func (x *Expander) locate(path *Syntax) provider {
	if name, ok := path.Text(); ok {
		return x.load(path, ModulePath{FilePath, name, path.Span})
	}
	if path.IsIdentifier() {
		return x.collection(path, path.Name())
	}
	if items := path.Items(); path.IsList() && len(items) > 1 {
		name, isText := items[1].Text()
		switch word := items[0].Name(); {
		case word == "submod":
			return x.submodulePath(items[1], items[2:])
		case word == "lib" && isText:
			return x.collection(path, libPath(name, items[2:]))
		case len(items) > 2:
		case word == "quote" && items[1].IsIdentifier():
			return x.quotedModule(items[1])
		case word == "file" && isText:
			return x.load(path, ModulePath{FilePath, name, path.Span})
		}
	}
	x.fail(syntaxError(codeBadSyntax, path, "%s is not a module path", show(path)).
		WithHint(`write a file as "name.scm", and a library as racket/list`))
	return nil
}

// libPath returns the library that (lib file directory ...) names.
func libPath(file string, directories []*Syntax) string {
	var parts []string
	for _, d := range directories {
		text, _ := d.Text()
		parts = append(parts, text)
	}
	return strings.Join(append(parts, strings.TrimSuffix(strings.TrimSuffix(file, ".rkt"), ".ss")), "/")
}

func (x *Expander) collection(at *Syntax, name string) provider {
	if l := x.standardLibrary(name); l != nil {
		return l
	}
	if m := x.libraries[name]; m != nil {
		return m
	}
	return x.load(at, ModulePath{CollectionPath, name, at.Span})
}

// standardLibrary returns the built-in library that a program can import by this name, or nil.
func (x *Expander) standardLibrary(name string) *builtinLibrary {
	if stdlib.Parts(name) == nil {
		return nil
	}
	return x.builtinLibrary(name)
}

// load returns the module of the file that path names.
func (x *Expander) load(at *Syntax, path ModulePath) *module {
	unit, errors := x.host.Find(at.Span.File, path)
	x.complainAll(errors)
	if errors.Failed() {
		x.abandon()
	}
	if unit == nil {
		d := moduleError(codeNoModule, at, "cannot find the module %s", show(at))
		if feature := omittedFeature(path.Name); feature != "" && path.Kind != FilePath {
			d = unsupported(at, show(at), feature)
			d.Kind = diag.Module
		} else if path.Kind == CollectionPath {
			suggest(d, path.Name, slices.Values(stdlib.Basics()))
		}
		x.fail(d)
	}
	x.module.importing = at.Span
	return x.file(unit)
}

// quotedModule finds the submodule that 'name stands for.
func (x *Expander) quotedModule(name *Syntax) *module {
	for m := x.module; m != nil; m = m.parent {
		if sub := m.submodules[name.Name()]; sub != nil {
			return sub
		}
	}
	return x.child(x.module, name)
}

func (x *Expander) submodulePath(root *Syntax, steps []*Syntax) *module {
	m := x.module
	switch text, _ := root.Text(); text {
	case ".":
	case "..":
		steps = append([]*Syntax{root}, steps...)
	default:
		var ok bool
		if m, ok = x.locate(root).(*module); !ok {
			x.fail(moduleError(codeNoModule, root, "%s has no submodules", show(root)))
		}
	}
	for _, step := range steps {
		if text, _ := step.Text(); text != ".." {
			m = x.child(m, step)
		} else if m = m.parent; m == nil {
			x.fail(moduleError(codeNoModule, step, "there is no enclosing module here"))
		}
	}
	return m
}

func (x *Expander) child(m *module, name *Syntax) *module {
	late := slices.IndexFunc(m.late, func(l *lateSubmodule) bool { return l.name.Symbol() == name.Symbol() })
	if late >= 0 && m.finished {
		x.expandLateAt(m, late)
	}
	if sub := m.submodules[name.Name()]; sub != nil {
		return sub
	}
	if !m.finished && m.root() != x.module.root() {
		x.cycle(name, m)
	}
	d := moduleError(codeNoModule, name, "%s has no submodule %s", m.core.Name, show(name))
	if late >= 0 {
		d.Title = "the submodule " + name.Name() + " is not yet declared here"
		d.Hint = "module+ and module* come after the module around them; declare it with module"
	}
	x.fail(d)
	return nil
}

func (m *module) root() *module {
	for m.parent != nil {
		m = m.parent
	}
	return m
}

// cycle fails because the import at path names m, which is waiting for the current module.
func (x *Expander) cycle(path *Syntax, m *module) {
	start := slices.Index(x.loading, m.root())
	if m.root() == x.module.root() || start < 0 {
		d := moduleError(codeImportCycle, path, "%s imports itself", m.core.Name)
		if m != x.module {
			d.Title = x.module.core.Name + " imports the module that it is part of"
			d.Hint = "declare the submodule with module* or module+"
		}
		x.fail(d)
	}
	d := moduleError(codeImportCycle, path, "the modules import one another: ")
	for i, waiting := range x.loading[start:] {
		d.Title += waiting.core.Name + " -> "
		if next := start + i + 1; next < len(x.loading) && waiting.importing.Known() {
			d.WithRelated(waiting.importing, "this imports "+x.loading[next].core.Name)
		}
	}
	d.Title += m.core.Name
	x.fail(d.WithHint("move what they share into a module that imports none of them"))
}
