package printer

import (
	"slices"

	"github.com/tscheme/tscheme/vm/value"
)

// A node is what the survey learnt of one object.
type node struct {
	visiting   bool
	shared     bool // it occurs twice
	labelled   bool
	unquotable bool // Print must show it as a call
	label      string
}

func (n *node) isLabelled() bool { return n != nil && n.labelled }

// partsOf appends v's parts to parts, and reports whether Print can never quote v.
func (p *printer) partsOf(v value.Value, parts []value.Value) (_ []value.Value, unquotable bool) {
	if pair := v.AsPair(); pair != nil {
		return append(parts, pair.Car, pair.Cdr), false
	}
	l, _ := p.layoutOf(v)
	return append(parts, l.Items...), p.Style == Print && l.Constructor != "" && !l.Quotable
}

// budget bounds the objects visited by what can be printed within the Limit.
func (p *printer) budget() int {
	if p.Limit > 0 {
		return 4 * p.Limit
	}
	return -1
}

// isPlain reports whether v has no cycle and no part that cannot be quoted. It
// needs no table: a path into a cycle repeats itself, so comparing each object
// with its ancestor at the last depth that was a power of two finds it (Brent).
func (p *printer) isPlain(v value.Value) bool {
	type step struct {
		v, ancestor value.Value
		depth       int
	}
	steps := []step{{v, value.False, 1}}
	var parts []value.Value
	for budget := p.budget(); len(steps) > 0 && budget != 0; budget-- {
		s := steps[len(steps)-1]
		steps = steps[:len(steps)-1]
		var unquotable bool
		if parts, unquotable = p.partsOf(s.v, parts[:0]); unquotable || s.v == s.ancestor {
			return false
		}
		if s.depth&(s.depth-1) == 0 {
			s.ancestor = s.v
		}
		for _, part := range slices.Backward(parts) {
			if hasParts(part) {
				steps = append(steps, step{part, s.ancestor, s.depth + 1})
			}
		}
	}
	return true
}

// survey finds the objects that need labels, and those that cannot be quoted.
func (p *printer) survey(v value.Value) {
	if p.Labels == None && p.Style != Print || p.Labels == Cycles && p.isPlain(v) {
		return
	}
	// An object is entered by a visit with no self, and left by one with a self.
	type visit struct {
		v            value.Value
		self, parent *node
	}
	p.nodes = make(map[value.Value]*node)
	visits := []visit{{v: v, parent: new(node)}}
	var parts []value.Value
	cyclic := false
	for budget := p.budget(); len(visits) > 0; {
		at := visits[len(visits)-1]
		visits = visits[:len(visits)-1]
		n := p.nodes[at.v]
		switch {
		case at.self != nil:
			n.visiting = false
		case n != nil:
			n.shared = true
			if n.visiting {
				n.labelled, cyclic = true, true
				continue
			}
		case budget == 0:
			continue
		default:
			budget--
			n = &node{visiting: true}
			if parts, n.unquotable = p.partsOf(at.v, parts[:0]); len(parts) > 0 {
				p.nodes[at.v] = n
				visits = append(visits, visit{at.v, n, at.parent})
			}
			for _, part := range slices.Backward(parts) {
				if hasParts(part) {
					visits = append(visits, visit{v: part, parent: n})
				}
			}
		}
		at.parent.unquotable = at.parent.unquotable || n.unquotable
	}
	// Racket shows all the sharing in a value that has a cycle.
	if p.Labels == Shared || cyclic && p.Dialect == PLT {
		for _, n := range p.nodes {
			n.labelled = n.shared
		}
	}
}
