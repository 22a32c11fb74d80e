package reader

import (
	"fmt"

	"github.com/tscheme/tscheme/vm/value"
)

// A labelled datum is built as a value at once, since syntax is a tree. A use
// inside its own definition is first a placeholder: a fresh box. All of those
// are replaced in one pass when the outermost labelled datum is complete.
type labels struct {
	byNumber map[int]value.Value         // the datum, or its placeholder while it is being read
	resolved map[value.Value]value.Value // placeholder to datum
	open     map[value.Value]bool        // the placeholders of data being read
	forward  int                         // how many placeholders have been handed out
}

func (p *parser) defineLabel(start, n int) *Syntax {
	l := &p.labels
	if l.byNumber == nil {
		*l = labels{byNumber: map[int]value.Value{}, resolved: map[value.Value]value.Value{}, open: map[value.Value]bool{}}
	}
	placeholder, forward := value.NewBox(value.Void).Value(), l.forward
	l.byNumber[n], l.open[placeholder] = placeholder, true
	datum := p.required(start, fmt.Sprintf("#%d=", n)).Value()
	delete(l.open, placeholder)
	if datum == placeholder {
		l.byNumber[n] = value.Void
		return p.bad(CodeBadLabel, start, fmt.Sprintf("#%d= labels only itself", n))
	}
	l.byNumber[n], l.resolved[placeholder] = datum, datum
	if len(l.open) == 0 && l.forward != forward {
		l.tie(datum)
	}
	return p.atom(start, datum)
}

func (p *parser) useLabel(start, n int) *Syntax {
	l := &p.labels
	datum, ok := l.byNumber[n]
	if !ok {
		return p.bad(CodeBadLabel, start, fmt.Sprintf("no #%d= comes before this #%d#", n, n))
	}
	if datum = l.resolve(datum); l.open[datum] {
		l.forward++
	}
	return p.atom(start, datum)
}

// resolve follows placeholders, of which one may stand for another: #0=(#1=#0#).
func (l *labels) resolve(v value.Value) value.Value {
	for v.AsBox() != nil {
		datum, ok := l.resolved[v]
		if !ok {
			break
		}
		v = datum
	}
	return v
}

// tie replaces every placeholder that root reaches.
func (l *labels) tie(root value.Value) {
	seen := map[value.Value]bool{}
	for todo := []*value.Value{&root}; len(todo) > 0; {
		slot := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		v := l.resolve(*slot)
		if *slot = v; seen[v] {
			continue
		}
		switch v.Kind() {
		case value.KindPair:
			todo = append(todo, &v.AsPair().Car, &v.AsPair().Cdr)
		case value.KindBox:
			todo = append(todo, &v.AsBox().Item)
		case value.KindVector:
			for i := range v.AsVector().Items {
				todo = append(todo, &v.AsVector().Items[i])
			}
		default:
			continue
		}
		seen[v] = true
	}
}
