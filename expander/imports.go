package expander

// What require and import have in common: sets of imports, the operations that
// select and rename them, and binding them. A built-in library stays one lazy
// element of a set however it is filtered, so its names are never copied.

import (
	"slices"
	"strings"

	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/vm/value"
)

// An imported is one name and its binding, or else a whole library of them.
type imported struct {
	context *Syntax // the identifier, or for a library any syntax with the scopes to bind in
	binding *binding
	library syntax.Library
	origin  provider
	phase   int
}

type importSet []imported

// importAll gives everything that p provides, with the scopes of context.
func (x *Expander) importAll(context *Syntax, p provider) importSet {
	m, ok := p.(*module)
	if !ok {
		return importSet{{context: context, library: p.(*builtinLibrary), origin: p}}
	}
	// The element with no binding makes the module run even if none of its names is kept.
	set := importSet{{context: context, origin: m}}
	for _, e := range m.exports {
		set = append(set, imported{context: syntax.Identifier(context, e.name), binding: e.binding, origin: m, phase: e.phase})
	}
	return set
}

func (set importSet) named(id *Syntax) (imported, bool) {
	for _, im := range slices.Backward(set) {
		if im.binding != nil && im.context.Symbol() == id.Symbol() {
			return im, true
		}
		if im.library != nil {
			if b, ok := im.library.Lookup(id.Symbol()).(*binding); ok {
				return imported{binding: b, origin: im.origin, phase: im.phase}, true
			}
		}
	}
	return imported{}, false
}

// find returns the import that id names; what is the syntax of the whole set.
func (x *Expander) find(set importSet, id, what *Syntax) imported {
	if im, ok := set.named(id); ok {
		x.mention(id, im.binding)
		return im
	}
	var names []string
	for _, im := range set {
		if m, ok := im.origin.(*module); ok && m.failed {
			x.abandon()
		}
		if names = append(names, im.context.Name()); im.library != nil {
			names = append(names, im.library.Names()...)
		}
	}
	if slices.ContainsFunc(set, func(im imported) bool { return im.library != nil }) {
		x.refuseOmitted(id)
	}
	d := moduleError(codeNotExported, id, "%s does not provide %s", show(what), id.Name())
	x.fail(suggest(d, id.Name(), slices.Values(names)))
	return imported{}
}

// A renaming imports from as to. They are the same for a name that is merely listed.
type renaming struct{ from, to *Syntax }

// only keeps the listed names of set.
func (x *Expander) only(set importSet, names []renaming, what *Syntax) importSet {
	kept := slices.DeleteFunc(slices.Clone(set), func(im imported) bool { return im.binding != nil || im.library != nil })
	for _, r := range names {
		im := x.find(set, r.from, what)
		x.mention(r.to, im.binding)
		im.context = r.to
		kept = append(kept, im)
	}
	return kept
}

// except drops the listed names from set.
func (x *Expander) except(set importSet, names []renaming, what *Syntax) importSet {
	hidden := make(map[*value.Symbol]bool)
	for _, r := range names {
		x.find(set, r.from, what)
		hidden[r.from.Symbol()] = true
	}
	var kept importSet
	for _, im := range set {
		if im.library != nil {
			im.library = &view{library: im.library, hidden: hidden}
		}
		if im.binding == nil || !hidden[im.context.Symbol()] {
			kept = append(kept, im)
		}
	}
	return kept
}

func (x *Expander) rename(set importSet, names []renaming, what *Syntax) importSet {
	return append(x.except(set, names, what), x.only(set, names, what)...)
}

func (set importSet) prefixed(prefix string) importSet {
	for i, im := range set {
		if im.library != nil {
			set[i].library = &view{library: im.library, prefix: prefix}
		} else if im.binding != nil {
			set[i].context = syntax.Identifier(im.context, prefix+im.context.Name())
		}
	}
	return set
}

// A view is a library with some names hidden, or with a prefix on all.
type view struct {
	library syntax.Library
	hidden  map[*value.Symbol]bool
	prefix  string
}

func (v *view) Lookup(symbol *value.Symbol) syntax.Meaning {
	name, ok := strings.CutPrefix(symbol.Name, v.prefix)
	if !ok || v.hidden[symbol] {
		return nil
	}
	if v.prefix != "" {
		symbol = value.Intern(name)
	}
	return v.library.Lookup(symbol)
}

func (v *view) Names() []string {
	var names []string
	for _, name := range v.library.Names() {
		if !v.hidden[value.Intern(name)] {
			names = append(names, v.prefix+name)
		}
	}
	return names
}

// each yields the names of im one by one.
func (im imported) each(yield func(id *Syntax, b *binding) bool) {
	if im.binding != nil {
		yield(im.context, im.binding)
	} else if im.library != nil {
		for _, name := range im.library.Names() {
			id := syntax.Identifier(im.context, name)
			if b, ok := im.library.Lookup(id.Symbol()).(*binding); ok && !yield(id, b) {
				return
			}
		}
	}
}

// importing runs add, which imports into b. If that fails, any name may be missing from b.
func (x *Expander) importing(b *body, add func()) {
	if !x.attempt(add) {
		b.blind = true
	}
}

// bindImports binds set in b. Its phases are counted from the current one.
func (x *Expander) bindImports(b *body, set importSet) {
	for _, im := range set {
		im.context, im.phase = x.definable(b, im.context), max(0, im.phase+x.phase)
		if m, ok := im.origin.(*module); ok && im.binding == nil {
			b.blind = b.blind || m.body.blind || m.partial
			if im.phase == x.phase || m.failed {
				x.needModule(m)
			}
		}
		if b.module != nil {
			b.module.imports = append(b.module.imports, im)
		}
		if im.library == nil || !im.context.BindAll(im.library, im.phase) {
			for id, bound := range im.each {
				x.bindImport(id, bound, im.phase)
			}
		}
	}
}

func (x *Expander) bindImport(id *Syntax, b *binding, phase int) {
	if old := id.Own(phase); old != nil && !x.unit.Interactive {
		other := old.Meaning.(*binding)
		if !old.Imported || other == b {
			return // a definition shadows an import
		}
		if x.plt() && other.home != nil && b.home != nil && other.home.chunk == nil && b.home.chunk == nil {
			x.complain(moduleError(codeImportConflict, id, "%s is imported from both %s and %s", id.Name(), other.home.core.Name, b.home.core.Name).
				WithHint("leave one out with except-in, or rename it with rename-in or prefix-in"))
			return
		}
	}
	x.ownApp = x.ownApp || id.Name() == "#%app" && b.macro != nil
	id.Bind(b, phase).Imported = true
}
