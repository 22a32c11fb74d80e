package compile

// Code generation is driven by destinations (Dybvig, Hieb and Butler).
//
// Registers are a stack: those below top hold variables and waiting operands.
// An expression may use any from top up, and it writes its destination last.
// So a destination may be top itself, or a variable that the expression reads.

import (
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// A generator emits one clause.
type generator struct {
	*Compiler
	emitter
	lambda *lambda
	self   *variable           // which is bound to the running closure, or nil
	places map[*variable]place // of the free variables
	top    int32
	site   *vm.Site // the latest, for instructions that cannot fail
}

// A place is a register, or the complement of an index into the closure.
type place = vm.Capture

// A destination says what becomes of an expression's values.
type destination struct {
	kind            destinationKind
	register        int32
	count           int32 // of registers
	rest            bool  // the last of them takes a list
	then, otherwise mark
	site            *vm.Site // where the wrong number of values is reported
}

type destinationKind uint8

const (
	forEffect destinationKind = iota
	toRegister
	toRegisters
	toCaller
	toBranch
)

func register(r int32) destination { return destination{kind: toRegister, register: r} }

// A label is a lambda that has become a place in its host's code, or the end of an inline escape.
type label struct {
	start     mark
	end       mark // where control goes on with the result
	to        destination
	registers int32 // the first, of its parameters
	placed    bool
}

// generate assembles the clauses of l. Its closure holds captured; if it is lifted, its callers pass self.extra.
func (c *Compiler) generate(l *lambda, self *variable, captured []*variable) {
	for _, clause := range l.clauses {
		g := &generator{Compiler: c, lambda: l, self: self, places: make(map[*variable]place, len(captured)), top: vm.FirstArgument, site: l.site}
		for i, v := range captured {
			g.places[v] = ^place(i)
		}
		g.allocate(clause.params)
		if self != nil {
			for _, v := range self.extra {
				g.places[v] = place(g.top)
				g.top++
			}
		}
		if c.listing != nil {
			*c.listing = append(*c.listing, clause.code)
		}
		g.box(clause.params)
		g.expr(clause.body, destination{kind: toCaller})
		if err := clause.code.Assemble(g.finish()); err != nil {
			panic(malformed(l.site.Span, "%v", err))
		}
	}
}

func (g *generator) emit(in vm.Instruction) {
	if in.Site == nil {
		in.Site = g.site
	}
	g.site = in.Site
	g.code = append(g.code, in)
}

func (g *generator) jump(to mark) { g.emit(vm.Instruction{Op: vm.OpJump, C: int32(to)}) }

func (g *generator) move(to, from int32) {
	if to != from {
		g.emit(vm.Instruction{Op: vm.OpMove, A: to, B: from})
	}
}

// allocate gives vars the next registers.
func (g *generator) allocate(vars []*variable) {
	for _, v := range vars {
		v.register = g.top
		g.top++
	}
}

func (g *generator) box(vars []*variable) {
	for _, v := range vars {
		if v.boxed {
			g.emit(vm.Instruction{Op: vm.OpNewCell, A: v.register, B: v.register})
		}
	}
}

func (g *generator) place(v *variable) place {
	if p, ok := g.places[v]; ok {
		return p
	}
	if v == g.self {
		return vm.ClosureRegister
	}
	return place(v.register)
}

// push evaluates n into a new register.
func (g *generator) push(n node) int32 {
	r := g.top
	g.expr(n, register(r))
	g.top++
	return r
}

// held returns the register that already holds the value of n, or 0.
func (g *generator) held(n node) int32 {
	if r, ok := n.(*ref); ok && r.v.inRegister() {
		return max(int32(g.place(r.v)), 0)
	}
	return 0
}

// operand returns a register that holds the value of n, and still will after later has run.
func (g *generator) operand(n node, later []node) int32 {
	if r := g.held(n); r != 0 && !isAssigned(n, later) {
		return r
	}
	return g.push(n)
}

// isAssigned reports whether the variable that n reads may be assigned in later.
func isAssigned(n node, later []node) bool {
	v := n.(*ref).v
	return v.mutable && contains(later, func(n node) bool {
		a, ok := n.(*assign)
		return ok && a.v == v
	})
}

// target returns the register in which to compute a result for d.
func (g *generator) target(d destination) int32 {
	if d.kind == toRegister {
		return d.register
	}
	return g.top
}

// deliver sends the one value in register r to d.
func (g *generator) deliver(r int32, d destination) {
	switch d.kind {
	case toRegister:
		g.move(d.register, r)
	case toRegisters:
		g.receive(r, d)
	case toCaller:
		g.emit(vm.Instruction{Op: vm.OpReturn, A: r})
	case toBranch:
		g.test(vm.Instruction{Op: vm.OpIfTrue, A: r}, d)
	}
}

func (g *generator) receive(r int32, d destination) {
	in := vm.Instruction{Op: vm.OpReceive, A: d.register, B: d.count, C: r, Site: d.site}
	if d.rest {
		in.D = 1
	}
	g.emit(in)
}

func (g *generator) test(in vm.Instruction, d destination) {
	in.C = int32(d.otherwise)
	g.emit(in)
	g.jump(d.then)
}

// compute emits an instruction that writes a result to operand A.
func (g *generator) compute(in vm.Instruction, d destination) {
	in.A = g.target(d)
	g.emit(in)
	g.deliver(in.A, d)
}

func (g *generator) expr(n node, d destination) {
	top := g.top
	switch n := n.(type) {
	case *constant:
		g.constant(n.value, d)
	case *ref:
		g.ref(n, d)
	case *assign:
		g.assign(n)
		g.top = top
		g.constant(value.Void, d)
	case *branch:
		g.branch(n, d)
	case *sequence:
		g.expr(n.first, destination{})
		g.expr(n.then, d)
	case *let:
		g.let(n, d)
	case *fix:
		g.fix(n, d)
	case *lambda:
		g.closure(n, d)
	case *contents:
		g.contents(n.v, d)
	case *operation:
		g.operation(n, d)
	case *primitive:
		g.primitive(n, d)
	case *values:
		g.values(n, d)
	case *escape:
		g.escape(n, d)
	case *call:
		g.call(n, d)
	}
	g.top = top
}

func (g *generator) constant(v value.Value, d destination) {
	switch {
	case d.kind == forEffect:
	case d.kind == toCaller:
		g.emit(vm.Instruction{Op: vm.OpReturnK, Constant: v})
	case d.kind == toBranch && v.IsTrue():
		g.jump(d.then)
	case d.kind == toBranch:
		g.jump(d.otherwise)
	default:
		g.compute(vm.Instruction{Op: vm.OpConstant, Constant: v}, d)
	}
}

// constantOf returns the value of n, if that is sure.
func constantOf(n node) (value.Value, bool) {
	if r, ok := n.(*ref); ok && !r.v.late {
		n = r.v.known
	}
	k, ok := n.(*constant)
	if !ok {
		return value.Value{}, false
	}
	return k.value, true
}

func (g *generator) ref(n *ref, d destination) {
	v := n.v
	if k, ok := constantOf(n); ok {
		g.constant(k, d)
		return
	}
	if v.global != nil {
		g.compute(vm.Instruction{Op: vm.OpGlobal, Global: v.global, Site: n.site}, d)
		return
	}
	r, p := g.target(d), g.place(v)
	switch {
	case p < 0 && v.boxed:
		g.emit(vm.Instruction{Op: vm.OpFreeCellRef, A: r, B: int32(^p)})
	case p < 0:
		g.emit(vm.Instruction{Op: vm.OpFree, A: r, B: int32(^p)})
	case v.boxed:
		g.emit(vm.Instruction{Op: vm.OpCellRef, A: r, B: int32(p)})
	default:
		r = int32(p)
	}
	if v.late {
		g.emit(vm.Instruction{Op: vm.OpDefined, A: r, Constant: value.Intern(v.name).Value(), Site: n.site})
	}
	g.deliver(r, d)
}

func (g *generator) assign(n *assign) {
	v := n.v
	if v.global == nil && !v.boxed && (n.defines || !v.late) {
		g.expr(n.value, register(v.register))
		return
	}
	r := g.operand(n.value, nil)
	if v.global != nil {
		op := vm.OpAssign
		if n.defines {
			op = vm.OpDefine
		}
		g.emit(vm.Instruction{Op: op, A: r, Global: v.global, Site: n.site})
		return
	}
	if v.late && !n.defines {
		g.ref(&ref{v, n.site}, destination{})
	}
	switch p := g.place(v); {
	case !v.boxed:
		g.move(v.register, r)
	case p < 0:
		g.emit(vm.Instruction{Op: vm.OpFreeCellSet, A: int32(^p), B: r})
	default:
		g.emit(vm.Instruction{Op: vm.OpCellSet, A: int32(p), B: r})
	}
}

func (g *generator) branch(n *branch, d destination) {
	then, otherwise, end := g.newMark(), g.newMark(), g.newMark()
	g.expr(n.test, destination{kind: toBranch, then: then, otherwise: otherwise})
	g.set(then)
	g.expr(n.then, d)
	g.jump(end)
	g.set(otherwise)
	g.expr(n.otherwise, d)
	g.set(end)
}

func (g *generator) let(n *let, d destination) {
	if len(n.vars) != 1 || n.rest {
		first := g.top
		g.allocate(n.vars)
		g.expr(n.value, destination{kind: toRegisters, register: first, count: int32(len(n.vars)), rest: n.rest, site: n.site})
	} else if b := tested(n, d); b != nil {
		g.branch(b, d)
		return
	} else if _, ok := n.value.(*constant); !ok || n.vars[0].refs > 0 {
		n.vars[0].register = g.push(n.value)
	} else {
		g.expr(n.body, d)
		return
	}
	g.box(n.vars)
	g.expr(n.body, d)
}

// tested returns a branch that does what n does, if n only tests its variable, as or does.
func tested(n *let, d destination) *branch {
	v := n.vars[0]
	isV := func(n node) bool {
		r, ok := n.(*ref)
		return ok && r.v == v
	}
	switch b, ok := n.body.(*branch); {
	case !ok || !isV(b.test):
	case v.refs == 1:
		return &branch{n.value, b.then, b.otherwise}
	case v.refs == 2 && isV(b.then) && (d.kind == toBranch || d.kind == forEffect || isBoolean(n.value)):
		return &branch{n.value, boolean(true), b.otherwise}
	}
	return nil
}

func isBoolean(n node) bool {
	switch n := n.(type) {
	case *operation:
		return n.in.Op.Jumps()
	case *constant:
		return n.value.Kind() == value.KindBoolean
	case *branch:
		return isBoolean(n.then) && isBoolean(n.otherwise)
	}
	return false
}

func (g *generator) operation(n *operation, d destination) {
	in, top := n.in, g.top
	if in.Op.Jumps() && d.kind != toBranch {
		g.branch(&branch{n, boolean(true), boolean(false)}, d)
		return
	}
	operands := []*int32{&in.A, &in.B, &in.C, &in.D}
	if in.Op.Writes() {
		operands = operands[1:]
	}
	if n.rotate {
		operands = append(operands[1:len(n.args)], operands[0])
	}
	if in.Op == vm.OpStruct {
		in.B, in.C = g.pushAll(n.args), int32(len(n.args))
	} else {
		for i, arg := range n.args {
			*operands[i] = g.operand(arg, n.args[i+1:])
		}
	}
	switch g.top = top; {
	case in.Op.Jumps():
		g.test(in, d)
	case in.Op.Writes():
		g.compute(in, d)
	default:
		g.emit(in)
		g.constant(value.Void, d)
	}
}

// pushAll evaluates nodes into consecutive registers, and returns the first.
func (g *generator) pushAll(nodes []node) int32 {
	first := g.top
	for _, n := range nodes {
		g.push(n)
	}
	return first
}

func (g *generator) values(n *values, d destination) {
	switch {
	case d.kind == toCaller:
		g.emit(vm.Instruction{Op: vm.OpReturnValues, A: g.pushAll(n.args), B: int32(len(n.args)), Site: n.site})
	case d.kind == forEffect:
		g.pushAll(n.args)
	case d.kind == toRegisters && !d.rest && int(d.count) == len(n.args):
		for i, arg := range n.args {
			g.expr(arg, register(d.register+int32(i)))
		}
	default:
		g.primitive(&n.primitive, d)
	}
}

func (g *generator) escape(n *escape, d destination) {
	if !n.inline {
		g.primitive(&n.primitive, d)
		return
	}
	c := n.receiver.clauses[0]
	exit := c.params[0].exit
	exit.to, exit.end = d, g.newMark()
	g.expr(c.body, d)
	g.set(exit.end)
}
