package stdlib

import (
	"embed"
	"hash/maphash"
	"io"
	"iter"
	"slices"
	"sort"
	"sync"

	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/stdlib/prim"
)

// The index finds entries by exported name. Every start-up builds it, and what
// start-up pays for is pages of memory touched, so it holds only hashes: a file
// of Scheme gets its entries when one of its names is first asked for.
type index struct {
	groups []*group
	count  int
	seed   maphash.Seed
	slots  [indexSlots]slot // open addressing, so entries of one name stay in order
}

const indexSlots = 1 << 13

type slot struct {
	check   uint16 // more bits of the hash
	ordinal uint16 // of the entry, from 1; 0 is an empty slot
}

// A group is one table of primitives, or one file of Scheme.
type group struct {
	before  int // how many entries the earlier groups have
	decls   []prim.Decl
	sources *embed.FS // nil for a table
	file    string
	once    sync.Once
}

func (g *group) entries() []prim.Decl {
	if g.sources != nil {
		g.once.Do(func() {
			text, _ := g.sources.ReadFile(g.file) // an embedded file is always readable
			g.decls = parseChunks(&source.File{Name: "library/" + g.file, Text: string(text), Library: true})
		})
	}
	return g.decls
}

var theIndex = sync.OnceValue(func() *index {
	x := &index{seed: maphash.MakeSeed()}
	buffer := make([]byte, 0, 32<<10)
	for _, s := range subjects() {
		for _, decls := range s.tables {
			x.groups = append(x.groups, &group{before: x.count, decls: decls})
			for i := range decls {
				x.add(maphash.String(x.seed, decls[i].Exported()))
			}
		}
		if s.sources == nil {
			continue
		}
		files, _ := s.sources.ReadDir(".")
		for _, entry := range files {
			x.groups = append(x.groups, &group{before: x.count, sources: s.sources, file: entry.Name()})
			info, _ := entry.Info()
			f, _ := s.sources.Open(entry.Name())
			buffer = slices.Grow(buffer[:0], int(info.Size()))[:info.Size()]
			io.ReadFull(f, buffer)
			for name := range exportedNames(buffer) {
				x.add(maphash.Bytes(x.seed, name))
			}
		}
	}
	return x
})

func (x *index) add(hash uint64) {
	i := hash % indexSlots
	for x.slots[i].ordinal != 0 {
		i = (i + 1) % indexSlots
	}
	x.count++
	x.slots[i] = slot{uint16(hash >> 48), uint16(x.count)}
}

// named yields the entries that are exported as name.
func (x *index) named(name string) iter.Seq[*prim.Decl] {
	return func(yield func(*prim.Decl) bool) {
		hash := maphash.String(x.seed, name)
		for i := hash % indexSlots; x.slots[i].ordinal != 0; i = (i + 1) % indexSlots {
			if s := x.slots[i]; s.check == uint16(hash>>48) {
				if d := x.entry(int(s.ordinal) - 1); d.Exported() == name && !yield(d) {
					return
				}
			}
		}
	}
}

func (x *index) entry(n int) *prim.Decl {
	g := x.groups[sort.Search(len(x.groups), func(i int) bool { return x.groups[i].before > n })-1]
	return &g.entries()[n-g.before]
}
