package value

import (
	"strings"
	"sync"
)

// A Symbol is a symbol or, under KindKeyword, a keyword. A keyword's Name lacks the "#:".
type Symbol struct {
	Header
	Name string
}

type internTable struct {
	sync.Mutex
	kind   Kind
	byName map[string]*Symbol
}

var (
	symbols  = internTable{kind: KindSymbol}
	keywords = internTable{kind: KindKeyword}
)

func (t *internTable) intern(name string) *Symbol {
	t.Lock()
	defer t.Unlock()
	s := t.byName[name]
	if s == nil {
		if t.byName == nil {
			t.byName = make(map[string]*Symbol)
		}
		// The clone keeps a name from pinning the whole text that it was cut from.
		s = &Symbol{Header{kind: t.kind}, strings.Clone(name)}
		t.byName[s.Name] = s
	}
	return s
}

// Intern returns the one symbol with this name.
func Intern(name string) *Symbol { return symbols.intern(name) }

// InternKeyword returns the one keyword with this name.
func InternKeyword(name string) *Symbol { return keywords.intern(name) }

// Uninterned returns a symbol that is eq? to no other.
func Uninterned(name string) *Symbol { return &Symbol{Header{kind: KindSymbol}, name} }
