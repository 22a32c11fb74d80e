// Package stdlib is the table of everything built in, and the make-up of the
// built-in libraries and languages. The entries themselves are declared in the
// sub-packages, by subject.
package stdlib

import (
	"slices"
	"strings"
	"sync"

	"github.com/tscheme/tscheme/stdlib/prim"
)

// Internal is the language of the library's own Scheme source. It sees every entry, by its full name.
const Internal = "%library"

// The table is built on first use and never changes afterwards.
type table struct {
	decls []*prim.Decl
	first map[string]int32 // by exported name, an index into decls
	next  []int32          // the next entry with the same exported name, or -1
}

var theTable = sync.OnceValue(func() *table {
	t := &table{decls: make([]*prim.Decl, 0, 2048)}
	for _, s := range subjects() {
		for _, decls := range s.tables {
			for i := range decls {
				t.decls = append(t.decls, &decls[i])
			}
		}
		if s.sources != nil {
			t.decls = appendChunks(t.decls, s.sources)
		}
	}
	t.first = make(map[string]int32, len(t.decls))
	t.next = make([]int32, len(t.decls))
	for i, d := range slices.Backward(t.decls) {
		name := d.Exported()
		t.next[i] = t.head(name)
		t.first[name] = int32(i)
	}
	return t
})

func (t *table) head(exported string) int32 {
	if i, ok := t.first[exported]; ok {
		return i
	}
	return -1
}

func (t *table) find(exported string, wanted func(*prim.Decl) bool) *prim.Decl {
	for i := t.head(exported); i >= 0; i = t.next[i] {
		if wanted(t.decls[i]) {
			return t.decls[i]
		}
	}
	return nil
}

// All returns every entry. The caller must not change the slice.
func All() []*prim.Decl { return theTable().decls }

// Entry returns the entry with this full name, or nil.
func Entry(name string) *prim.Decl {
	exported, _, _ := strings.Cut(name, "@")
	return theTable().find(exported, func(d *prim.Decl) bool { return d.Name == name })
}

// Lookup returns what a library or language exports under name, or nil.
// Where its parts disagree, the earlier part wins.
func Lookup(library, name string) *prim.Decl {
	if library == Internal {
		return Entry(name)
	}
	t := theTable()
	if t.head(name) < 0 {
		return nil
	}
	for _, part := range Parts(library) {
		if d := t.find(name, func(d *prim.Decl) bool { return prim.Lists(d.In, part) }); d != nil {
			return d
		}
	}
	return nil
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
	return slices.DeleteFunc(slices.Clone(All()), func(d *prim.Decl) bool { return !prim.Lists(d.In, library) })
}

// Providers returns the basic libraries that export name.
func Providers(name string) []string {
	var libraries []string
	t := theTable()
	for i := t.head(name); i >= 0; i = t.next[i] {
		libraries = append(libraries, strings.Fields(t.decls[i].In)...)
	}
	return libraries
}
