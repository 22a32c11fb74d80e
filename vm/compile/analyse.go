package compile

// An analyser finds the free variables of each lambda, and the variables that need a cell.
//
// An assigned variable needs one if a closure captures it, or if a continuation
// may be captured in its scope: that copies the frame, and the copies must agree.
type analyser struct {
	open  []*lambda // the enclosing lambdas that have frames, innermost last
	calls int       // so far, that may capture a continuation which holds the frame
}

func analyse(l *lambda) { new(analyser).walk(l, false) }

func (a *analyser) use(v *variable) {
	if v.global != nil {
		return
	}
	for i := len(a.open) - 1; a.open[i] != v.owner && a.open[i].free.add(v); i-- {
		v.boxed = v.mutable
	}
}

// scope walks body with vars bound.
func (a *analyser) scope(vars []*variable, body node, tail bool) {
	for _, v := range vars {
		v.owner = a.open[len(a.open)-1]
	}
	before := a.calls
	a.walk(body, tail)
	for _, v := range vars {
		v.boxed = v.boxed || v.mutable && a.calls > before
	}
}

// walk visits n. If tail is set, a call there replaces the frame.
func (a *analyser) walk(n node, tail bool) {
	captures := false
	switch n := n.(type) {
	case *ref:
		a.use(n.v)
	case *assign:
		a.use(n.v)
	case *let:
		a.walk(n.value, false)
		a.scope(n.vars, n.body, tail)
		return
	case *fix:
		for _, v := range n.vars {
			v.owner = a.open[len(a.open)-1]
		}
	case *lambda:
		if n.label != nil {
			a.scope(n.clauses[0].params, n.clauses[0].body, tail)
			return
		}
		a.open = append(a.open, n)
		before := a.calls
		for _, c := range n.clauses {
			a.scope(c.params, c.body, true)
		}
		a.open, a.calls = a.open[:len(a.open)-1], before
		return
	case *call:
		if n.label() != nil {
			for _, arg := range n.args {
				a.walk(arg, false)
			}
			if n.hosts {
				a.walk(n.fn.(*ref).v.lambda, tail)
			}
			return
		}
		captures = true
	case *primitive:
		captures = !n.simple
	case *escape:
		captures = !n.inline
	}
	n.children(func(child node, childTail bool) { a.walk(child, tail && childTail) })
	if captures && !tail {
		a.calls++
	}
}
