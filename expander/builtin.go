package expander

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/reader"
	"github.com/tscheme/tscheme/stdlib"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/typecheck/typesyntax"
	"github.com/tscheme/tscheme/vm/value"
)

// builtins holds the one binding of each built-in name that has been mentioned.
type builtins struct {
	values    map[*prim.Decl]*binding
	forms     map[*formDecl]*binding
	types     map[string]*binding
	libraries map[string]*builtinLibrary
}

func newBuiltins() builtins {
	return builtins{
		make(map[*prim.Decl]*binding), make(map[*formDecl]*binding),
		make(map[string]*binding), make(map[string]*builtinLibrary),
	}
}

// A builtinLibrary is a built-in library or language. It does no work for a name until that is looked up.
type builtinLibrary struct {
	x     *Expander
	name  string
	parts []string
	found map[*value.Symbol]*binding
}

// builtinLibrary returns the library or language of this name, or nil.
func (x *Expander) builtinLibrary(name string) *builtinLibrary {
	if l := x.builtins.libraries[name]; l != nil {
		return l
	}
	parts := stdlib.Parts(name)
	switch {
	case name == script || name == inTyped || name == stdlib.Internal:
		parts = []string{name}
	case parts == nil:
		return nil
	}
	l := &builtinLibrary{x, name, parts, make(map[*value.Symbol]*binding)}
	x.builtins.libraries[name] = l
	return l
}

// Lookup implements syntax.Library.
func (l *builtinLibrary) Lookup(symbol *value.Symbol) syntax.Meaning {
	b, known := l.found[symbol]
	if !known {
		if b, known = l.find(symbol.Name); known {
			l.found[symbol] = b
		}
	}
	if b == nil {
		return nil
	}
	return b
}

// find's answer is not final for a name whose chunk is still being expanded.
func (l *builtinLibrary) find(name string) (b *binding, final bool) {
	if f := l.form(name); f != nil {
		return l.x.formBinding(f), true
	}
	if d := l.entry(name); d != nil {
		b = l.x.entryBinding(d)
		return b, b != nil
	}
	if l.hasTypes() && typesyntax.IsBuiltin(name) {
		return l.x.typeBinding(name), true
	}
	return nil, true
}

func (l *builtinLibrary) entry(name string) *prim.Decl {
	if l.name == script {
		return stdlib.Lookup("compatibility/defmacro", name)
	}
	if l.name != inTyped {
		return stdlib.Lookup(l.name, name)
	}
	// No program can import this library by name, so the table does not list it alone.
	if d := stdlib.Lookup("typed/racket/base", name); d != nil && prim.Lists(d.In, inTyped) {
		return d
	}
	return nil
}

func (l *builtinLibrary) form(name string) *formDecl {
	if l.name == stdlib.Internal {
		return l.x.formNamed(name)
	}
	forms := l.x.forms[name]
	for _, part := range l.parts {
		if i := slices.IndexFunc(forms, func(f *formDecl) bool { return prim.Lists(f.In, part) }); i >= 0 {
			return forms[i]
		}
	}
	return nil
}

func (l *builtinLibrary) hasTypes() bool {
	return l.name == stdlib.Internal || slices.Contains(l.parts, inTyped)
}

// Names implements syntax.Library.
func (l *builtinLibrary) Names() []string {
	names := stdlib.Names(l.name)
	for name := range l.x.forms {
		if l.form(name) != nil {
			names = append(names, name)
		}
	}
	if l.hasTypes() {
		names = append(names, typesyntax.Names()...)
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// formNamed returns the form with this full name, or nil.
func (x *Expander) formNamed(name string) *formDecl {
	for _, f := range x.forms[(&formDecl{Name: name}).exported()] {
		if f.Name == name {
			return f
		}
	}
	return nil
}

func (x *Expander) formBinding(f *formDecl) *binding {
	if x.builtins.forms[f] == nil {
		x.builtins.forms[f] = &binding{name: f.exported(), form: f}
	}
	return x.builtins.forms[f]
}

func (x *Expander) typeBinding(name string) *binding {
	if x.builtins.types[name] == nil {
		x.builtins.types[name] = &binding{name: name, typeName: &core.TypeName{Name: name, Builtin: true}}
	}
	return x.builtins.types[name]
}

// entryBinding returns the binding of an entry of the library. It is nil only
// if the entry's chunk has not defined it.
func (x *Expander) entryBinding(d *prim.Decl) *binding {
	if d.Chunk == nil || !d.Chunk.Syntax {
		return x.valueBinding(d)
	}
	if e := syntax.Identifier(x.chunk(d.Chunk).context, d.Name).Own(0); e != nil {
		return e.Meaning.(*binding)
	}
	return nil
}

func (x *Expander) valueBinding(d *prim.Decl) *binding {
	if x.builtins.values[d] == nil {
		name := d.Exported()
		x.builtins.values[d] = &binding{name: name, variable: &core.Var{Name: name, Builtin: d}}
	}
	return x.builtins.values[d]
}

// Builtin returns the variable of the library's entry with this full name, or nil.
func (x *Expander) Builtin(name string) *core.Var {
	if b := x.entryNamed(name); b != nil {
		return b.variable
	}
	return nil
}

// BuiltinType returns the type that a chunk of the library defines under this full name, or nil.
func (x *Expander) BuiltinType(name string) *core.TypeName {
	if b := x.entryNamed(name); b != nil {
		return b.typeName
	}
	return nil
}

func (x *Expander) entryNamed(name string) *binding {
	if d := stdlib.Entry(name); d != nil {
		return x.entryBinding(d)
	}
	return nil
}

// chunk returns the module of a chunk, which may still be in the middle of its expansion.
func (x *Expander) chunk(chunk *prim.Chunk) *module {
	if m := x.chunks[chunk]; m != nil {
		return m
	}
	m := x.newModule(nil, chunk.Span.File.Name, chunk.Span)
	m.chunk, m.core.Library = chunk, true
	x.speak(m, language{name: stdlib.Internal, typing: core.Typed, plt: true})
	x.chunks[chunk] = m
	forms, errors := reader.ReadSpan(chunk.Span, reader.DialectOf("typed/racket"))
	x.complainAll(errors)
	x.expandModule(m, func(b *body) { x.scanAll(b, syntax.Wrap(m.context, forms)) })
	return m
}

// builtinID makes an identifier that means the built-in form or entry with this
// full name wherever it stands, for forms that expand by way of other syntax.
func (x *Expander) builtinID(at source.Span, name string) *Syntax {
	sc := x.world.NewScope(syntax.Macro)
	id := syntax.Atom(nil, at, value.Intern(name).Value()).Add(sc)
	id.Bind(x.builtinLibrary(stdlib.Internal).Lookup(id.Symbol()), x.phase)
	return id
}
