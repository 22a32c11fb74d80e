package compile

import (
	"slices"

	"github.com/tscheme/tscheme/vm"
)

// maxLifted is how many free variables a procedure may take as extra arguments, in place of a closure.
const maxLifted = 4

// A contents node gives what a variable's place holds: its value, or its cell.
type contents struct{ v *variable }

func (*contents) children(func(node, bool)) {}

func (g *generator) contents(v *variable, d destination) {
	if p := g.place(v); p < 0 {
		g.compute(vm.Instruction{Op: vm.OpFree, B: int32(^p)}, d)
	} else {
		g.deliver(int32(p), d)
	}
}

// needs returns the variables whose contents the lambdas must be given, apart from those in except.
func needs(except map[*variable]bool, lambdas ...*lambda) []*variable {
	var set orderedSet
	for _, l := range lambdas {
		for _, v := range l.free.items {
			if _, isConstant := v.known.(*constant); isConstant || except[v] {
				continue
			}
			if !v.lifted {
				set.add(v)
			}
			for _, extra := range v.extra {
				set.add(extra)
			}
		}
	}
	return set.items
}

func (g *generator) capture(l *lambda, vars []*variable) {
	captures := make([]vm.Capture, len(vars))
	for i, v := range vars {
		captures[i] = g.place(v)
	}
	for _, c := range l.clauses {
		c.code.Captures = captures
	}
}

func (g *generator) closure(l *lambda, d destination) {
	captured, code := needs(nil, l), l.clauses[0].code
	g.capture(l, captured)
	g.generate(l, nil, captured)
	if len(captured) == 0 {
		g.constant(code.Procedure(), d)
	} else {
		g.compute(vm.Instruction{Op: vm.OpClosure, Code: code}, d)
	}
}

func (g *generator) fix(n *fix, d destination) {
	var procedures []*variable
	var labels []*lambda
	for _, v := range n.vars {
		if v.lambda.label == nil {
			procedures = append(procedures, v)
		} else {
			labels = append(labels, v.lambda)
		}
	}
	for _, group := range components(procedures) {
		g.bindGroup(group)
	}
	for _, l := range labels {
		l.label.start, l.label.registers = g.newMark(), g.top
		g.top += int32(len(l.clauses[0].params))
	}
	end := g.newMark()
	g.expr(n.body, d)
	for _, l := range labels {
		g.jump(end)
		g.placeLabel(l, d)
	}
	g.set(end)
}

// bindGroup makes procedures that refer to one another. They are constants if
// they need nothing else, and are lifted if they need little and never escape.
func (g *generator) bindGroup(group []*variable) {
	members, lambdas := make(map[*variable]bool, len(group)), make([]*lambda, len(group))
	for i, v := range group {
		members[v], lambdas[i] = true, v.lambda
	}
	extra := needs(members, lambdas...)
	if len(extra) > 0 && (len(extra) > maxLifted || g.NoOpt || slices.ContainsFunc(group, (*variable).escapes)) {
		g.bindClosures(group)
		return
	}
	for _, v := range group {
		code := v.lambda.clauses[0].code
		if v.lifted, v.extra = len(extra) > 0, extra; v.lifted {
			code.Arity.Required += len(extra)
		} else {
			v.known = &constant{value: code.Procedure()}
		}
	}
	for _, v := range group {
		g.generate(v.lambda, v, nil)
	}
}

func (g *generator) bindClosures(group []*variable) {
	g.allocate(group)
	captured := make([][]*variable, len(group))
	for i, v := range group {
		captured[i] = needs(map[*variable]bool{v: true}, v.lambda)
		g.capture(v.lambda, captured[i])
		if i > 0 {
			g.emit(vm.Instruction{Op: vm.OpConstant, A: v.register})
		}
	}
	for i, v := range group {
		g.generate(v.lambda, v, captured[i])
		g.emit(vm.Instruction{Op: vm.OpClosure, A: v.register, Code: v.lambda.clauses[0].code})
	}
	// Each has captured a placeholder for those that were made after it.
	for _, v := range group {
		for i, from := range v.lambda.clauses[0].code.Captures {
			if int32(from) > v.register {
				g.emit(vm.Instruction{Op: vm.OpPatch, A: v.register, B: int32(from), C: int32(i)})
			}
		}
	}
}

// components splits procedures into groups that are mutually recursive, each
// after those that it refers to. It is Tarjan's algorithm.
func components(procedures []*variable) (groups [][]*variable) {
	if len(procedures) == 1 {
		return [][]*variable{procedures}
	}
	const unseen, done = 0, 1 << 30
	number := make(map[*variable]int, len(procedures))
	for _, v := range procedures {
		number[v] = unseen
	}
	var stack []*variable
	var visit func(v *variable) int
	visit = func(v *variable) int {
		stack = append(stack, v)
		depth := len(stack)
		number[v] = depth
		low := depth
		for _, next := range v.lambda.free.items {
			if n, member := number[next]; member && n == unseen {
				low = min(low, visit(next))
			} else if member {
				low = min(low, n)
			}
		}
		if low == depth {
			group := slices.Clone(stack[depth-1:])
			for _, member := range group {
				number[member] = done
			}
			groups, stack = append(groups, group), stack[:depth-1]
		}
		return low
	}
	for _, v := range procedures {
		if number[v] == unseen {
			visit(v)
		}
	}
	return groups
}
