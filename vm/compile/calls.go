package compile

import (
	"slices"

	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

func (d destination) results() vm.Results {
	switch d.kind {
	case forEffect, toRegisters:
		return vm.AnyResults
	case toCaller:
		return vm.TailResults
	}
	return vm.OneResult
}

func (g *generator) primitive(n *primitive, d destination) {
	in := vm.Instruction{Op: vm.OpPrimitive, A: g.top, Constant: n.p.Value(), Results: d.results(), Site: n.site}
	switch len(n.args) {
	case 1:
		in.Op, in.B = vm.OpPrimitive1, g.operand(n.args[0], nil)
	case 2:
		in.Op, in.B = vm.OpPrimitive2, g.operand(n.args[0], n.args[1:])
		in.C = g.operand(n.args[1], nil)
	default:
		g.top += vm.FirstArgument
		g.pushAll(n.args)
		in.B = int32(len(n.args))
	}
	if d.kind == toCaller && !n.simple {
		in.D = g.m.Note(n.site) // in case it makes a tail call
	}
	g.emit(in)
	g.deliver(in.A, d)
}

// An argument is an expression, and the register that it goes to, counted from the first argument's.
type argument struct {
	slot  int32
	value node
}

func inOrder(args []node) []argument {
	list := make([]argument, len(args))
	for i, arg := range args {
		list[i] = argument{int32(i), arg}
	}
	return list
}

func (g *generator) call(n *call, d destination) {
	if to := n.label(); to != nil {
		g.goTo(to, n, d)
		return
	}
	in, args := vm.Instruction{Op: vm.OpCall, Results: d.results(), Site: n.site}, inOrder(n.args)
	code, callee := g.callee(n.fn)
	for ; code != nil && in.Code == nil; code = code.Next {
		if arranged, ok := g.arrange(code, n); ok {
			in.Code, args = code, arranged
		} else if n.keywords != nil {
			break
		}
	}
	r, _ := n.fn.(*ref)
	switch {
	case in.Code != nil && callee == nil:
		in.Op = vm.OpCallKnown
	case in.Code != nil:
		in.Op = vm.OpCallClosure
	case n.keywords != nil:
		g.primitive(keywordCall(n), d)
		return
	case r != nil && r.v.global != nil && !(r.v.mutable && contains(n.args, mayAssign)):
		in.Op, in.Global, callee = vm.OpCallGlobal, r.v.global, nil
	default:
		callee = n.fn
	}
	in.B = int32(len(args))
	if d.kind == toCaller {
		g.tailCall(in, callee, args)
		return
	}

	in.A = g.top
	if g.top++; callee != nil {
		in.C = g.operand(callee, n.args)
	}
	g.top = in.A + vm.FirstArgument
	ordered := slices.IsSortedFunc(args, func(a, b argument) int { return int(a.slot - b.slot) })
	for _, arg := range args {
		r := in.A + vm.FirstArgument + arg.slot
		if g.top = r; !ordered {
			g.top = in.A + vm.FirstArgument + in.B
		}
		g.expr(arg.value, register(r))
	}
	g.emit(in)
	g.deliver(in.A, d)
}

func mayAssign(n node) bool {
	switch n := n.(type) {
	case *assign, *call, *escape:
		return true
	case *primitive:
		return !n.simple
	}
	return false
}

// callee returns the Code that fn is sure to have, if any, and fn again if that needs its closure.
func (g *generator) callee(fn node) (*vm.Code, node) {
	if k, ok := constantOf(fn); ok {
		if code := vm.CodeOf(k); code != nil && len(code.Captures) == 0 {
			return code, nil
		}
	} else if r, ok := fn.(*ref); ok && r.v.lambda != nil && r.v.global == nil {
		if r.v.lifted {
			return r.v.lambda.clauses[0].code, nil
		}
		return r.v.lambda.clauses[0].code, fn
	}
	return nil, fn
}

// arrange does now what the machine would do to match the arguments of n to the parameters of code.
func (g *generator) arrange(code *vm.Code, n *call) (args []argument, ok bool) {
	if r, ok := n.fn.(*ref); ok && r.v.lifted {
		args = inOrder(n.args)
		for _, v := range r.v.extra {
			args = append(args, argument{int32(len(args)), &contents{v}})
		}
		return args, true
	}
	arity := code.Arity
	named := int32(arity.Required + arity.Optional)
	filled := make([]bool, code.Parameters())
	var positional int32
	for i, arg := range n.args {
		slot := positional
		if n.keywords != nil && n.keywords[i] != nil {
			k := slices.IndexFunc(arity.Keywords, func(k value.Keyword) bool { return k.Name == n.keywords[i] })
			if k < 0 {
				return nil, false
			}
			slot = named + int32(k)
		} else if positional++; slot >= named {
			if !arity.Rest || n.keywords != nil {
				return nil, false
			}
			slot, arg = int32(len(filled)-1), g.restList(n.args[i:], n.site)
		}
		if args, filled[slot] = append(args, argument{slot, arg}), true; positional > named {
			break
		}
	}
	for slot, done := range filled {
		switch k := slot - int(named); {
		case done:
		case slot < arity.Required || k >= 0 && k < len(arity.Keywords) && arity.Keywords[k].Required || arity.Optional < 0:
			return nil, false
		case k == len(arity.Keywords):
			args = append(args, argument{int32(slot), &constant{value: value.Null}})
		default:
			args = append(args, argument{int32(slot), unset()})
		}
	}
	return args, arity.Optional >= 0
}

func (g *generator) restList(items []node, site *vm.Site) node {
	if len(items) <= 2 {
		return listOf(items, site)
	}
	return &primitive{p: vm.AsPrimitive(g.entry("list").value), args: items, site: site, simple: true}
}

// keywordCall leaves it to the machine to match the keywords of n.
func keywordCall(n *call) *primitive {
	var positional, named []int
	var keywords []*value.Symbol
	for i, k := range n.keywords {
		if k == nil {
			positional = append(positional, 1+i)
		} else {
			named, keywords = append(named, 1+i), append(keywords, k)
		}
	}
	order := append(positional, named...)
	apply := vm.NewPrimitive("application", value.Arity{Rest: true}, func(m *vm.Machine, a vm.Args) value.Value {
		args := make([]value.Value, len(order))
		for i, from := range order {
			args[i] = a[from]
		}
		return m.TailCallKeywords(a[0], args, keywords)
	})
	return &primitive{p: vm.AsPrimitive(apply), args: append([]node{n.fn}, n.args...), site: n.site}
}

// tailCall emits the tail form of the call in.
func (g *generator) tailCall(in vm.Instruction, callee node, args []argument) {
	in.A, in.Results = vm.FirstArgument, vm.OneResult
	g.top = max(g.top, vm.FirstArgument+in.B)
	switch in.Op {
	case vm.OpCall:
		in.Op, in.C = vm.OpTailCall, g.held(callee)
		if slot := in.C - vm.FirstArgument; in.C == 0 || callee.(*ref).v.mutable || slot >= 0 && slot < in.B && g.held(args[slot].value) != in.C {
			in.C = g.push(callee)
		}
	case vm.OpCallGlobal:
		in.Op = vm.OpTailGlobal
	case vm.OpCallClosure:
		args = append(args, argument{vm.ClosureRegister - vm.FirstArgument, callee})
		fallthrough
	default:
		in.Op = vm.OpTailKnown
	}
	g.assignAll(vm.FirstArgument, args)
	if entersLibrary := !in.Site.Span.InUserCode() || in.Code != nil && in.Code.Library; entersLibrary && in.Site.User() != nil {
		g.emit(vm.Instruction{Op: vm.OpNote, A: g.m.Note(in.Site), Site: in.Site})
	}
	g.emit(in)
}

// goTo emits a call of a label.
func (g *generator) goTo(to *label, n *call, d destination) {
	switch l := n.fn.(*ref).v.lambda; {
	case l == nil:
		g.expr(n.args[0], to.to)
		g.jump(to.end)
	case n.hosts:
		to.start, to.end, to.registers = g.newMark(), g.newMark(), g.pushAll(n.args)
		g.placeLabel(l, d)
		g.set(to.end)
	default:
		g.assignAll(to.registers, inOrder(n.args))
		if to.placed {
			g.emit(vm.Instruction{Op: vm.OpLoop, C: int32(to.start), Site: n.site})
		} else {
			g.jump(to.start)
		}
	}
}

func (g *generator) placeLabel(l *lambda, d destination) {
	c := l.clauses[0]
	for i, v := range c.params {
		v.register = l.label.registers + int32(i)
	}
	l.label.placed = true
	g.set(l.label.start)
	g.box(c.params)
	g.expr(c.body, d)
}

// A transfer is a value that is ready to go to its register: its instruction
// reads only operand B, if anything, and has no effect but perhaps an error.
type transfer = vm.Instruction

// assignAll evaluates args in order, as if into temporaries, and then moves
// them to their registers, counted from first. It avoids what temporaries it can.
func (g *generator) assignAll(first int32, args []argument) {
	later := make([]node, len(args))
	for i, arg := range args {
		later[i] = arg.value
	}
	var waiting []transfer
	readers := make(map[int32]int) // of each register, among the waiting
	for _, arg := range args {
		to := first + arg.slot
		later = later[1:]
		t, ok := g.postponed(arg.value, later)
		if !ok && readers[to] == 0 && !g.reads(later, to) {
			g.expr(arg.value, register(to))
			continue
		} else if !ok {
			t = transfer{Op: vm.OpMove, B: g.push(arg.value)}
		}
		if t.A = to; t.Op != vm.OpMove || t.B != to {
			waiting = append(waiting, t)
			if t.B != to {
				readers[t.B]++
			}
		}
	}

	writer := make(map[int32]int, len(waiting))
	for i, t := range waiting {
		writer[t.A] = i
	}
	// flush emits a transfer if nothing waits to read its register, and then any that this frees.
	flush := func(i int) {
		for ok := true; ok && readers[waiting[i].A] == 0; i, ok = writer[waiting[i].B] {
			t := waiting[i]
			g.emit(t)
			delete(writer, t.A)
			if t.B != t.A {
				readers[t.B]--
			}
		}
	}
	for _, cycles := range []bool{false, true} {
		for i, t := range waiting {
			if _, pending := writer[t.A]; pending && cycles {
				waiting[i], t.A = transfer{Op: vm.OpMove, A: t.A, B: g.top}, g.top
				g.emit(t)
				readers[t.B]--
				flush(writer[t.B])
			} else if pending {
				flush(i)
			}
		}
	}
}

// postponed returns a transfer for n, if that can wait until later has been evaluated.
func (g *generator) postponed(n node, later []node) (transfer, bool) {
	if k, ok := constantOf(n); ok {
		return transfer{Op: vm.OpConstant, Constant: k}, true
	}
	if c, ok := n.(*contents); ok && g.place(c.v) > 0 {
		return transfer{Op: vm.OpMove, B: int32(g.place(c.v))}, true
	}
	t, operand := transfer{Op: vm.OpMove}, n
	// A step such as (+ i 1) or (cdr l) may wait for what has no effects, though either may fail.
	if o, ok := n.(*operation); ok && (o.in.Op == vm.OpAddK || o.in.Op == vm.OpCdr) && !contains(later, hasEffect) {
		t, operand = o.in, o.args[0]
	}
	t.B = g.held(operand)
	return t, t.B != 0 && !isAssigned(operand, later)
}

func hasEffect(n node) bool {
	switch n := n.(type) {
	case *operation:
		return !n.in.Op.Writes() && !n.in.Op.Jumps() || n.in.Op == vm.OpCheck
	case *assign, *call, *escape, *primitive:
		return true
	}
	return false
}

// reads reports whether nodes may use register r.
func (g *generator) reads(nodes []node, r int32) bool {
	holds := func(v *variable) bool {
		p := g.place(v)
		return v.global == nil && max(p, vm.ClosureRegister) == place(r) && p != 0
	}
	return contains(nodes, func(n node) bool {
		switch n := n.(type) {
		case *ref:
			return holds(n.v) || slices.ContainsFunc(n.v.extra, holds)
		case *assign:
			return holds(n.v)
		case *contents:
			return holds(n.v)
		}
		return false
	})
}
