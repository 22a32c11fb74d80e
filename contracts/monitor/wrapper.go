package monitor

// A wrapper never wraps a wrapper. A procedure that crosses again gets a new
// wrapper around the same target, whose plan has one more layer. Of the layers
// with one contract, only the outermost need check arguments and only the
// innermost results, so a plan is bounded by the number of contracts in the program.

import (
	"slices"
	"time"

	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// A layer is one crossing of a procedure.
type layer struct {
	site          *Site
	scope         *scope
	args, results bool // which checks are its to make
}

// seals reports whether values change as they pass l, so that a check on one side of it says nothing of the other.
func (l layer) seals() bool { return l.scope != nil || l.site.function.Binding != nil }

// A plan is the contract of a wrapper.
type plan struct {
	layers []layer // from the outside in
	exact  bool    // see Site.check
	// If undoable, the outermost layer is outward, and beneath is the plan
	// without it, or nil. Typed code that gets the procedure back needs no more.
	undoable bool
	beneath  *plan

	routine *routine // made on the first call
}

// A mergedPlan is the last merge that a site made.
type mergedPlan struct {
	from, to *plan
	sharing  bool
}

func planOf(v value.Value) *plan {
	if wrapper := vm.AsWrapper(v); wrapper != nil {
		p, _ := wrapper.Contract.(*plan)
		return p
	}
	return nil
}

// covers reports whether a wrapper with this plan already enforces c. Where both
// sides read, that is so of both directions once the two are outermost.
func (p *plan) covers(c *Contract, sharing bool) bool {
	top := p.layers[0]
	if c.Open || top.scope != nil {
		return false
	}
	return top.site.contract == c || sharing && len(p.layers) > 1 && p.layers[1].site.contract == c &&
		!top.site.function.Inward && top.site.function.Type == c.Form.(*Function).Type
}

// undo returns the wrapper v without its outermost layer.
func (p *plan) undo(v value.Value) value.Value {
	target := vm.AsWrapper(v).Target
	if p.beneath == nil {
		return target
	}
	return vm.NewWrapper(target, p.beneath).Value()
}

// wrap puts the procedure v under s's Function contract.
func (s *Site) wrap(v value.Value, sc *scope, sharing bool) value.Value {
	if !s.contract.Open {
		sc = nil
	}
	added := layer{site: s, scope: sc, args: true, results: true}
	old := planOf(v)
	if old == nil {
		p := s.alone
		if p == nil || sc != nil || sharing {
			p = &plan{layers: []layer{added}, exact: !sharing, undoable: !sharing && !s.function.Inward}
			if sc == nil && !sharing {
				s.alone = p
			}
		}
		return vm.NewWrapper(v, p).Value()
	}

	if old.covers(s.contract, sharing) {
		return v
	}
	if top := old.layers[0]; !sharing && top.site.function.Type == s.function.Type && top.scope == sc {
		if s.function.Inward && old.undoable {
			return old.undo(v)
		}
		// What an imported module made and gets back is no concern of typed code's.
		if from, to := top.site.boundary, s.boundary; old.exact && len(old.layers) == 1 && top.site.function.Inward && !top.seals() &&
			from.Kind == Import && to.Kind == Import && from.Untyped == to.Untyped && !s.function.Inward {
			return vm.AsWrapper(v).Target
		}
	}
	if last := s.merged; sc != nil || last.from == nil || last.sharing != sharing || !last.from.equal(old) {
		s.merged = mergedPlan{old, old.under(added, sharing), sharing}
	}
	return vm.NewWrapper(vm.AsWrapper(v).Target, s.merged.to).Value()
}

func (p *plan) equal(q *plan) bool {
	return p == q || p.exact == q.exact && slices.Equal(p.layers, q.layers)
}

// under returns the plan that has the layer added outside those of p.
func (p *plan) under(added layer, sharing bool) *plan {
	merged := &plan{layers: []layer{added}, exact: p.exact && !sharing}
	mergeable := !added.seals()
	for _, l := range p.layers {
		if mergeable = mergeable && !l.seals(); mergeable && l.site.contract == added.site.contract {
			merged.exact, l.args = false, false
			merged.layers[0].results = merged.layers[0].results && !l.results
		}
		if l.args || l.results {
			merged.layers = append(merged.layers, l)
		}
	}
	if merged.exact && !added.site.function.Inward && p.beneath == nil {
		merged.undoable, merged.beneath = true, p
	}
	return merged
}

// Enter implements vm.Contract.
func (p *plan) Enter(m *vm.Machine, args vm.Args, keywords []*value.Symbol) *vm.Pending {
	if p.routine == nil {
		p.routine = p.rehearse()
	}
	if r := p.routine; len(args) == r.arity && keywords == nil {
		for _, c := range r.checks {
			if v := args[c.index]; !c.site.contract.Test.Accepts(v) {
				args[c.index] = c.site.enforce(m, v, nil, p.exact)
			}
		}
		return r.pending
	}

	var all *pending
	for i := range p.layers {
		if next := p.layers[i].enter(m, args, keywords, p.exact); all == nil {
			all = next
		} else if next != nil {
			all = all.after(next)
		}
	}
	if all == nil {
		return nil
	}
	return all.handle
}

func (l *layer) enter(m *vm.Machine, args vm.Args, keywords []*value.Symbol, exact bool) *pending {
	s := l.site
	if s.boundary.Monitor.Profile {
		start := time.Now()
		p := l.checkCall(m, args, keywords, exact)
		s.boundary.charge(1, start)
		return p
	}
	return l.checkCall(m, args, keywords, exact)
}

func (l *layer) checkCall(m *vm.Machine, args vm.Args, keywords []*value.Symbol, exact bool) *pending {
	s, sc := l.site, l.scope
	f := s.function
	if s.calls == nil {
		s.prepareCalls()
	}
	if f.Binding != nil {
		sc = &scope{parent: sc, binding: f.Binding}
	}

	// Typed code may rely on any arm that its arguments match, so an untyped
	// procedure must honour them all. A typed one does, so its first will do.
	var chosen *call
	var others *pending
	for i := range s.calls {
		c := &s.calls[i]
		if !c.accepts(len(args)-len(keywords), keywords) || f.Overloaded && !c.matches(m, args, keywords, sc) {
			continue
		}
		if chosen == nil {
			chosen = c
		} else if l.results {
			others = others.after(c.await(args, sc, false, true))
		}
		if !f.Overloaded || !f.Inward {
			break
		}
	}
	if chosen == nil {
		s.violate(m, breach{fault: miscalled, args: slices.Clone(args), keywords: keywords})
	}

	var first *pending
	if l.results {
		first = chosen.await(args, sc, exact, false)
	}
	if l.args {
		chosen.checkArguments(m, args, keywords, sc, exact)
	}
	if others == nil {
		return first
	}
	return first.after(others)
}
