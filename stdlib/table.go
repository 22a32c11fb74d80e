// Package stdlib is the table of everything built in, and the make-up of the
// built-in libraries and languages. The entries themselves are declared in the
// sub-packages, by subject.
package stdlib

import (
	"slices"
	"strings"

	"github.com/tscheme/tscheme/stdlib/prim"
)

// Internal is the language of the library's own Scheme source. It sees every entry, by its full name.
const Internal = "%library"

// All returns every entry, in the order of declaration.
func All() []*prim.Decl {
	var all []*prim.Decl
	for _, g := range theIndex().groups {
		decls := g.entries()
		for i := range decls {
			all = append(all, &decls[i])
		}
	}
	return all
}

// Entry returns the entry with this full name, or nil.
func Entry(name string) *prim.Decl {
	exported, _, _ := strings.Cut(name, "@")
	for d := range theIndex().named(exported) {
		if d.Name == name {
			return d
		}
	}
	return nil
}

// Lookup returns what a library or language exports under name, or nil.
// Where its parts disagree, the earlier part wins.
func Lookup(library, name string) *prim.Decl {
	if library == Internal {
		return Entry(name)
	}
	var found *prim.Decl
	parts := Parts(library)
	for d := range theIndex().named(name) {
		if i := slices.IndexFunc(parts, func(part string) bool { return prim.Lists(d.In, part) }); i >= 0 {
			found, parts = d, parts[:i]
		}
	}
	return found
}

// Names returns the names that a library or language exports, sorted.
func Names(library string) []string {
	var names []string
	for _, d := range All() {
		if library == Internal {
			names = append(names, d.Name)
		} else if name := d.Exported(); Lookup(library, name) == d {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}

// Entries returns the entries of a basic library, in the order in which they are declared.
func Entries(library string) []*prim.Decl {
	return slices.DeleteFunc(All(), func(d *prim.Decl) bool { return !prim.Lists(d.In, library) })
}

// Providers returns the basic libraries that export name.
func Providers(name string) []string {
	var libraries []string
	for d := range theIndex().named(name) {
		libraries = append(libraries, strings.Fields(d.In)...)
	}
	return libraries
}
