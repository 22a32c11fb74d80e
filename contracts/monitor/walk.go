package monitor

// A walk takes one value through one contract. Most walks are short, and keep no
// table. Only a Recursive contract can meet a cycle, a long chain or the same part
// many times, so only there, and only past a threshold, are visits recorded.
//
// Recursive contracts are coinductive: a visit that is still in progress is
// assumed to hold. From the first such assumption on nothing is stamped, and the
// verdicts are logged, so that they can be withdrawn if the assumption is.

import (
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

const (
	trackAfter  = 512   // levels of nesting, or visits that left no stamp
	stackLevels = 50000 // levels of nesting on one goroutine's stack

	visiting = holds + 1
)

type visit struct {
	contract *Contract
	value    value.Value
	scope    *scope
}

type walk struct {
	m     *vm.Machine
	site  *Site
	scope *scope

	foreign  bool // the value comes straight from untyped code
	sharing  bool // it is being stored where both sides will read it
	freezing bool // pairs freeze as soon as they are looked at, whatever the verdict

	depth, unstamped int
	seen             map[visit]verdict
	assumed          bool
	hopeful, fitting []visit // the verdicts that rest on assumptions
	copies           map[visit]value.Value

	failure
}

// A failure is the part of a value that broke a contract.
type failure struct {
	want *Contract
	got  value.Value
	path []step // from the part outward
}

// miss records that v fails c.
func (w *walk) miss(c *Contract, v value.Value) verdict {
	w.want, w.got, w.path = c, v, w.path[:0]
	return fails
}

// part inspects what s selects of the value in hand.
func (w *walk) part(s step, c *Contract, v value.Value) verdict {
	r := w.inspect(c, v)
	if r == fails {
		w.path = append(w.path, s)
	}
	return r
}

func hasParts(v value.Value) bool {
	k := v.Kind()
	return value.KindPair <= k && k <= value.KindNative
}

func isList(v value.Value) bool {
	_, ok := value.ListLength(v)
	return ok
}

func (w *walk) inspect(c *Contract, v value.Value) verdict {
	switch {
	case c == nil || c.Test.Accepts(v):
		return holds
	case c.Recursive && hasParts(v):
		return w.inspectRecursive(c, v)
	}
	return c.Form.inspect(w, c, v)
}

func (w *walk) tracking() bool { return w.assumed || w.depth > trackAfter || w.unstamped > trackAfter }

func (w *walk) record(at visit, r verdict) {
	if w.seen == nil {
		w.seen = make(map[visit]verdict)
	}
	w.seen[at] = r
}

func (w *walk) inspectRecursive(c *Contract, v value.Value) (r verdict) {
	at := visit{c, v, w.scope}
	if r, ok := w.seen[at]; ok {
		switch r {
		case visiting:
			if c.Proper && !isList(v) {
				return w.miss(c, v)
			}
			w.assumed = true
			return holds
		case fails:
			return w.miss(c, v)
		}
		return r
	}
	if w.tracking() {
		w.record(at, visiting)
	}
	hopeful, fitting := len(w.hopeful), len(w.fitting)

	if w.depth++; w.depth%stackLevels == 0 {
		r = onFreshStack(func() verdict { return c.Form.inspect(w, c, v) })
	} else {
		r = c.Form.inspect(w, c, v)
	}
	if w.tracking() {
		w.record(at, r)
	}
	w.depth--

	if r != holds || c.Open {
		w.unstamped++
	}
	if w.assumed {
		w.settle(at, r, hopeful, fitting)
	}
	return r
}

// settle logs the verdict on a visit, and corrects the verdicts that were
// reached during it, which start at the given lengths of the logs.
func (w *walk) settle(at visit, r verdict, hopeful, fitting int) {
	if r == holds {
		w.hopeful = append(w.hopeful, at)
		return
	}
	for _, inner := range w.hopeful[hopeful:] {
		w.seen[inner] = fits
		w.fitting = append(w.fitting, inner)
	}
	w.hopeful = w.hopeful[:hopeful]
	if r == fits {
		w.fitting = append(w.fitting, at)
		return
	}
	for _, inner := range w.fitting[fitting:] {
		delete(w.seen, inner)
	}
	w.fitting = w.fitting[:fitting]
}

// commit stamps what was found to hold under assumptions, now that they stand.
func (w *walk) commit() {
	for _, at := range w.hopeful {
		if p := at.value.AsPair(); p != nil && p.Stamp != nil && !at.contract.Open {
			p.Stamp = p.Stamp.With(&at.contract.Test)
		}
	}
}

func (w *walk) convert(c *Contract, v value.Value) value.Value {
	switch {
	case c == nil || c.Flat || c.Test.Accepts(v):
		return v
	case c.Recursive && hasParts(v):
		return w.convertRecursive(c, v)
	}
	return c.Form.convert(w, c, v)
}

func (w *walk) convertRecursive(c *Contract, v value.Value) (result value.Value) {
	if done, ok := w.copyOf(c, v); ok {
		return done
	}
	if w.inspect(c, v) != fits {
		return v
	}
	if w.depth++; w.depth%stackLevels == 0 {
		result = onFreshStack(func() value.Value { return c.Form.convert(w, c, v) })
	} else {
		result = c.Form.convert(w, c, v)
	}
	w.depth--
	if w.tracking() {
		w.noteCopy(c, v, result)
	}
	return result
}

func (w *walk) copyOf(c *Contract, v value.Value) (value.Value, bool) {
	done, ok := w.copies[visit{c, v, w.scope}]
	return done, ok
}

// noteCopy records what v becomes. Where there are cycles, a copy is recorded before it is filled in.
func (w *walk) noteCopy(c *Contract, v, result value.Value) {
	if w.copies == nil {
		w.copies = make(map[visit]value.Value)
	}
	w.copies[visit{c, v, w.scope}] = result
}

// onFreshStack runs f on a goroutine of its own and waits for it, because Go limits the size of each stack.
func onFreshStack[T any](f func() T) (result T) {
	done := make(chan any)
	go func() {
		defer func() { done <- recover() }()
		result = f()
	}()
	if thrown := <-done; thrown != nil {
		panic(thrown)
	}
	return result
}

// stamped returns the stamp of data that had the stamp old and has now passed c.
func (w *walk) stamped(old *value.Stamp, c *Contract) *value.Stamp {
	if old == nil {
		old = w.site.boundary.frozen()
	}
	if c.Open || w.assumed {
		return old
	}
	return old.With(&c.Test)
}

// remember freezes the pair v, which has passed c.
func (w *walk) remember(c *Contract, v value.Value) {
	p := v.AsPair()
	p.Stamp = w.stamped(p.Stamp, c)
}

// look is called before the parts of p are read.
func (w *walk) look(p *value.Pair) {
	if w.freezing && p.Stamp == nil {
		p.Stamp = w.site.boundary.frozen()
	}
}
