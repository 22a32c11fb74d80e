package monitor

// This file has the contracts that leave a value as it is, and the connectives.

import "github.com/tscheme/tscheme/vm/value"

// A Leaf is decided by a Go function of the value alone.
type Leaf struct {
	unchanged
	Has func(value.Value) bool
	// Literals is set if Has depends on the contents of strings, which then must not change.
	Literals bool
}

func (f *Leaf) inspect(w *walk, c *Contract, v value.Value) verdict {
	ok := f.Has(v)
	if s := v.AsString(); s != nil && f.Literals && (ok || w.freezing) {
		s.Immutable = true
	}
	if !ok {
		return w.miss(c, v)
	}
	return holds
}

// Instance holds the instances of a struct type.
type Instance struct {
	unchanged
	Of *Witness
}

func (f *Instance) inspect(w *walk, c *Contract, v value.Value) verdict {
	if !f.Of.owns(w.m, v) {
		return w.miss(c, v)
	}
	return holds
}

// Satisfies is decided by a Scheme predicate.
type Satisfies struct {
	unchanged
	Predicate *Witness
}

func (f *Satisfies) inspect(w *walk, c *Contract, v value.Value) verdict {
	if predicate, ok := f.Predicate.get(w.m); !ok || !w.m.Call(predicate, v).IsTrue() {
		return w.miss(c, v)
	}
	return holds
}

// A Holder is an object with a part that never changes. Both of its contracts are flat.
type Holder struct {
	unchanged
	Class, Part *Contract
	Name        string
	// Select returns the part, if the object still has it.
	Select func(value.Value) (value.Value, bool)
}

func (f *Holder) inspect(w *walk, c *Contract, v value.Value) verdict {
	if w.inspect(f.Class, v) == fails {
		return w.miss(c, v)
	}
	if part, present := f.Select(v); present {
		return w.part(step{kind: namedStep, name: f.Name}, f.Part, part)
	}
	return holds
}

// Not holds what the flat contract Of refuses.
type Not struct {
	unchanged
	Of *Contract
}

func (f *Not) inspect(w *walk, c *Contract, v value.Value) verdict {
	// A refusal is knowledge too, so what led to it may not change.
	outer := w.freezing
	w.freezing = true
	r := w.inspect(f.Of, v)
	w.freezing = outer
	if r != fails {
		return w.miss(c, v)
	}
	return holds
}

// Outside holds the values that are not of the shape of Of, which need not be flat.
type Outside struct {
	unchanged
	Of *Contract
}

func (f *Outside) inspect(w *walk, c *Contract, v value.Value) verdict {
	outer := w.foreign
	w.foreign = false
	r := w.inspect(f.Of, v)
	w.foreign = outer
	if r != fails {
		return w.miss(c, v)
	}
	return holds
}

// An Intersection enforces each of its Members in turn.
type Intersection struct{ Members []*Contract }

func (f *Intersection) inspect(w *walk, c *Contract, v value.Value) verdict {
	r := holds
	for _, member := range f.Members {
		if r = min(r, w.inspect(member, v)); r == fails {
			if len(w.path) == 0 {
				return w.miss(c, v)
			}
			break
		}
	}
	return r
}

func (f *Intersection) convert(w *walk, _ *Contract, v value.Value) value.Value {
	for _, member := range f.Members {
		v = w.convert(member, v)
	}
	return v
}

// A Union enforces the member that the value turns out to be.
type Union struct {
	Members []*Contract
	// Tagged is set if several members are pairs, so that a wrong car does not show which was meant.
	Tagged bool
	// Doubt is set in an outward union. It hides a value that fits several
	// members, since nothing tells which of them typed code meant.
	Doubt *Contract
}

func (f *Union) inspect(w *walk, c *Contract, v value.Value) verdict {
	best := fails
	var nearest failure // the member's that got furthest into v, if one did
	tied := true
	for _, member := range f.Members {
		switch w.inspect(member, v) {
		case holds:
			if p := v.AsPair(); p != nil && p.Stamp != nil {
				w.remember(c, v)
			}
			return holds
		case fits:
			best = fits
		case fails:
			if n := len(w.path); n > len(nearest.path) {
				nearest, tied = w.failure, false
				w.path = nil
			} else if n == len(nearest.path) {
				tied = true
			}
		}
	}
	if best == fails {
		if tied || f.Tagged && len(nearest.path) == 1 && nearest.path[0].kind == carStep {
			return w.miss(c, v)
		}
		w.failure = nearest
	}
	return best
}

func (f *Union) convert(w *walk, c *Contract, v value.Value) value.Value {
	var chosen *Contract
	for _, member := range f.Members {
		switch r := w.inspect(member, v); {
		case r == holds:
			return v
		case r == fits && chosen == nil:
			chosen = member
		case r == fits && f.Doubt != nil:
			chosen = f.Doubt
		}
	}
	v = w.convert(chosen, v)
	if p := v.AsPair(); p != nil && p.Stamp != nil {
		w.remember(c, v)
	}
	return v
}
