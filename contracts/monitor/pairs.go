package monitor

import "github.com/tscheme/tscheme/vm/value"

// A Pair has a contract for each half.
type Pair struct {
	Car, Cdr *Contract
	Spine    bool // Cdr is the rest of a list
}

func (f *Pair) inspect(w *walk, c *Contract, v value.Value) verdict {
	p := v.AsPair()
	if p == nil {
		return w.miss(c, v)
	}
	w.look(p)
	r := w.part(step{kind: carStep}, f.Car, p.Car)
	if r != fails {
		r = min(r, w.part(step{kind: cdrStep}, f.Cdr, p.Cdr))
		if r == fails && len(w.path) == 1 && f.Spine {
			return w.miss(c, v) // a list of the wrong length is wrong as a whole
		}
	}
	if r == holds {
		w.remember(c, v)
	}
	return r
}

func (f *Pair) convert(w *walk, c *Contract, v value.Value) value.Value {
	p := v.AsPair()
	if w.assumed {
		if done, ok := w.copyOf(c, v); ok {
			return done
		}
		fresh := value.Cons(value.Void, value.Void)
		w.noteCopy(c, v, fresh)
		fresh.AsPair().Car = w.convert(f.Car, p.Car)
		fresh.AsPair().Cdr = w.convert(f.Cdr, p.Cdr)
		v = fresh
	} else if car, cdr := w.convert(f.Car, p.Car), w.convert(f.Cdr, p.Cdr); car != p.Car || cdr != p.Cdr {
		v = value.Cons(car, cdr)
	}
	w.remember(c, v)
	return v
}

// A List is a proper list. It is walked by a loop that stops at the first pair that has passed already.
type List struct {
	Element *Contract
	// improper allows a cycle, and any last cdr that passes Element.
	improper bool
}

// fresh returns the pair v unless it is known to pass c.
func (f *List) fresh(c *Contract, v value.Value) *value.Pair {
	if p := v.AsPair(); p != nil && !p.Stamp.Has(&c.Test) && !(f.improper && p.Shared()) {
		return p
	}
	return nil
}

func (f *List) inspect(w *walk, c *Contract, list value.Value) verdict {
	r, n := holds, 0
	rest := list
	var landmark *value.Pair // Brent's test for a cycle
	for p := f.fresh(c, rest); p != nil; p = f.fresh(c, rest) {
		if p == landmark {
			if !f.improper {
				return w.miss(c, list)
			}
			w.assumed = true
			break
		}
		if n&(n-1) == 0 {
			landmark = p
		}
		w.look(p)
		if e := f.Element; e != nil && !e.Test.Accepts(p.Car) {
			if r = min(r, w.part(step{kind: elementStep, index: n}, e, p.Car)); r == fails {
				return fails
			}
		}
		rest = p.Cdr
		n++
	}
	switch {
	case rest.IsNull() || rest.IsPair():
	case f.improper:
		r = min(r, w.inspect(f.Element, rest))
	default:
		return w.miss(c, list)
	}
	if r == holds {
		w.rememberSpine(c, list, n)
	}
	return r
}

// rememberSpine stamps the first n pairs of list.
func (w *walk) rememberSpine(c *Contract, list value.Value, n int) {
	var before, after *value.Stamp
	for range n {
		p := list.AsPair()
		if after == nil || p.Stamp != before {
			before, after = p.Stamp, w.stamped(p.Stamp, c)
		}
		p.Stamp, list = after, p.Cdr
	}
}

// convert copies the list as far as the last element that changes.
func (f *List) convert(w *walk, c *Contract, list value.Value) value.Value {
	if w.assumed {
		return f.copyCyclic(w, c, list)
	}
	var elements []value.Value
	changed, tail := 0, list
	rest := list
	for p := f.fresh(c, rest); p != nil; p = f.fresh(c, rest) {
		e := w.convert(f.Element, p.Car)
		elements, rest = append(elements, e), p.Cdr
		if e != p.Car {
			changed, tail = len(elements), rest
		}
	}
	if f.improper {
		if end := w.convert(f.Element, rest); end != rest {
			changed, tail = len(elements), end
		}
	}
	list = value.ListWithTail(elements[:changed], tail)
	w.rememberSpine(c, list, len(elements))
	return list
}

// copyCyclic copies every pair, since any of them may be reached again before it is complete.
func (f *List) copyCyclic(w *walk, c *Contract, rest value.Value) (list value.Value) {
	link := &list
	for p := f.fresh(c, rest); p != nil; p = f.fresh(c, rest) {
		if done, ok := w.copyOf(c, rest); ok {
			*link = done
			return list
		}
		*link = value.Cons(value.Void, value.Null)
		w.noteCopy(c, rest, *link)
		w.remember(c, *link)
		fresh := link.AsPair()
		fresh.Car = w.convert(f.Element, p.Car)
		link, rest = &fresh.Cdr, p.Cdr
	}
	if *link = rest; f.improper {
		*link = w.convert(f.Element, rest)
	}
	return list
}
