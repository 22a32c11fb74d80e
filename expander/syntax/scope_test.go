package syntax

import (
	"maps"
	"testing"

	"pgregory.net/rapid"

	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/vm/value"
)

// A model is syntax whose scopes are changed at once, in plain maps.
type model struct {
	scopes map[*Scope]bool
	items  []model
}

func (m model) change(f func(map[*Scope]bool)) model {
	changed := model{scopes: maps.Clone(m.scopes)}
	f(changed.scopes)
	for _, item := range m.items {
		changed.items = append(changed.items, item.change(f))
	}
	return changed
}

func (m model) agrees(s *Syntax, all []*Scope) bool {
	for _, sc := range all {
		if s.scopes.has(sc) != m.scopes[sc] {
			return false
		}
	}
	for i, item := range s.Items() {
		if !m.items[i].agrees(item, all) {
			return false
		}
	}
	return s.scopes.size() == len(m.scopes)
}

func TestLazyScopesAgreeWithEagerOnes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		w := NewWorld()
		var all []*Scope
		for range 24 {
			all = append(all, w.NewScope(Kind(rapid.IntRange(0, 3).Draw(t, "kind"))))
		}
		pool := []*Syntax{Atom(nil, source.Span{}, value.Intern("x").Value())}
		models := []model{{scopes: map[*Scope]bool{}}}
		for range 60 {
			i := len(pool) - 1 - rapid.IntRange(0, min(3, len(pool)-1)).Draw(t, "back")
			s, m, sc := pool[i], models[i], rapid.SampledFrom(all).Draw(t, "scope")
			switch rapid.IntRange(0, 8).Draw(t, "operation") {
			case 0:
				s, m = List(s, s, pool[i/4]), model{m.scopes, []model{m, models[i/4]}}
			case 1:
				s, m = s.Remove(sc), m.change(func(set map[*Scope]bool) { delete(set, sc) })
			case 2:
				s, m = s.Flip(sc), m.change(func(set map[*Scope]bool) {
					if set[sc] = !set[sc]; !set[sc] {
						delete(set, sc)
					}
				})
			case 3:
				s, m = s.Prune(UseSite, sc.age), m.change(func(set map[*Scope]bool) {
					maps.DeleteFunc(set, func(k *Scope, _ bool) bool { return k.kind == UseSite && k.age > sc.age })
				})
			default:
				s, m = s.Add(sc), m.change(func(set map[*Scope]bool) { set[sc] = true })
			}
			pool, models = append(pool, s), append(models, m)
		}
		for i, s := range pool {
			if !models[i].agrees(s, all) {
				t.Fatalf("object %d has the wrong scopes", i)
			}
			for j, other := range pool {
				subset := true
				for sc := range models[i].scopes {
					subset = subset && models[j].scopes[sc]
				}
				if s.scopes.subsetOf(other.scopes) != subset {
					t.Fatalf("subsetOf is wrong for objects %d and %d", i, j)
				}
				if (s.scopes == other.scopes) != maps.Equal(models[i].scopes, models[j].scopes) {
					t.Fatalf("equal sets are not shared by objects %d and %d", i, j)
				}
			}
		}
	})
}
