package compile

// A local procedure that never escapes, and whose calls all return to the same
// place, needs no frame: it is a label, and its calls are jumps (Fluet and Weeks).
// That turns named let, do, Join and internal loops into jumps, and inlines a
// procedure that is called only once.

import (
	"cmp"
	"slices"

	"github.com/tscheme/tscheme/vm"
)

// A continuation stands for the place that an expression returns to. Nil is a
// place that nothing else shares. When a lambda becomes a label, its own
// continuation is merged with that of its calls.
type continuation struct{ merged *continuation }

func (k *continuation) find() *continuation {
	root := k
	for root != nil && root.merged != nil {
		root = root.merged
	}
	for k != root {
		k, k.merged = k.merged, root
	}
	return root
}

// maxHops bounds each search from a label outwards through its hosts. The chain may be long, or if dead, a cycle.
const maxHops = 100

type contifier struct {
	jumps bool    // whether to make labels, or only to count uses
	in    *lambda // whose body is being walked
}

func contify(l *lambda, jumps bool) { (&contifier{jumps: jumps}).walk(l, nil) }

func (c *contifier) walk(n node, k *continuation) {
	switch n := n.(type) {
	case *ref:
		n.v.refs++
	case *assign:
		n.v.refs++
	case *call:
		n.returns, n.in = k, c.in
		if r, ok := n.fn.(*ref); ok && r.v.global == nil && n.keywords == nil {
			if l := r.v.lambda; l == nil || l.plain() && len(l.clauses[0].params) == len(n.args) {
				r.v.calls = append(r.v.calls, n)
			}
		}
	case *lambda:
		outer := c.in
		c.in, k = n, &n.returns
		defer func() { c.in = outer }()
	case *fix:
		c.fix(n, cmp.Or(k, new(continuation)))
		return
	}
	n.children(func(child node, tail bool) {
		if tail {
			c.walk(child, k)
		} else {
			c.walk(child, nil)
		}
	})
	if e, ok := n.(*escape); ok {
		c.escape(e, k)
	}
}

func (c *contifier) fix(f *fix, k *continuation) {
	c.walk(f.body, k)
	// A procedure that was inlined everywhere must not count as using others.
	if !slices.ContainsFunc(f.vars, func(v *variable) bool { return v.refs > 0 }) {
		f.vars = nil
	}
	for _, v := range f.vars {
		c.walk(v.lambda, nil)
	}
	if c.jumps {
		c.place(f, k)
	}
}

func (v *variable) escapes() bool { return v.refs > len(v.calls) }

func (l *lambda) becomeLabel(k *continuation, host *lambda) {
	l.label, l.host = &label{}, host
	if k.find() != &l.returns {
		l.returns.merged = k
	}
}

// inlinedAt keeps the caller in backtraces when l has no frame of its own.
func (l *lambda) inlinedAt(site *vm.Site) {
	for s, hops := site, 0; s != nil; s, hops = s.In.Caller, hops+1 {
		if s.In == l.own || hops == maxHops {
			return // only its own body calls it, or no backtrace is that long
		}
	}
	if l.own != nil {
		l.own.Caller = site
	}
}

// place makes labels of those procedures of f that it can. The continuation of f is k.
func (c *contifier) place(f *fix, k *continuation) {
	// One that is entered from a single call goes there. That may leave another with a single entry.
	for range 2 {
		f.vars = slices.DeleteFunc(f.vars, func(v *variable) bool {
			if v.escapes() {
				return false
			}
			var entry *call
			for _, call := range v.calls {
				if call.returns.find() == &v.lambda.returns {
					continue
				}
				if entry != nil {
					return false
				}
				entry = call
			}
			if entry != nil {
				entry.hosts = true
				v.lambda.becomeLabel(entry.returns, entry.in)
				v.lambda.inlinedAt(entry.site)
			}
			return true
		})
	}

	// Those that only f's body and they themselves call, in tail position, stay at f.
	candidates := make(map[*continuation]*variable)
	for _, v := range f.vars {
		if !v.escapes() {
			candidates[&v.lambda.returns] = v
		}
	}
	dependents := make(map[*continuation][]*continuation)
	var ruledOut []*continuation
	for own, v := range candidates {
		for _, call := range v.calls {
			if from := call.returns.find(); candidates[from] != nil {
				dependents[from] = append(dependents[from], own)
			} else if from != k.find() {
				ruledOut = append(ruledOut, own)
			}
		}
	}
	for len(ruledOut) > 0 {
		own := ruledOut[len(ruledOut)-1]
		if ruledOut = ruledOut[:len(ruledOut)-1]; candidates[own] != nil {
			delete(candidates, own)
			ruledOut = append(ruledOut, dependents[own]...)
		}
	}
	for _, v := range candidates {
		v.lambda.becomeLabel(k, c.in)
	}
}

// escape makes jumps of the calls of e's continuation, if they all run in the receiver's frame.
func (c *contifier) escape(e *escape, k *continuation) {
	v := e.receiver.clauses[0].params[0]
	if v.mutable || v.escapes() {
		return
	}
	for _, call := range v.calls {
		l := call.in
		for hops := 0; l != e.receiver && l.label != nil && hops < maxHops; hops++ {
			l = l.host
		}
		if l != e.receiver || len(call.args) != 1 {
			return
		}
	}
	e.inline, v.exit = true, &label{}
	e.receiver.becomeLabel(k, c.in)
	e.receiver.inlinedAt(e.site)
}
