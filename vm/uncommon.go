package vm

import (
	"github.com/tscheme/tscheme/vm/number"
	"github.com/tscheme/tscheme/vm/value"
)

// uncommon performs the instruction at m.pc, in a case that the dispatch loop does not handle.
func (m *Machine) uncommon() {
	pc := m.pc
	switch pc.op {
	case OpGlobal, OpAssign:
		pc.global().force(m)
		return // to do it again
	case OpDefined:
		panic(undefined(pc.constant().AsSymbol().Name))
	case OpSelect:
		if pc.selector().learn(*m.fp.at(pc.b)) {
			return // to do it again
		}
	}

	if m.strayed(m.fp) {
		code, _ := pc.owner()
		m.shed(m.fp.slot(code.size))
	}
	info := &ops[pc.op]
	args := m.operands[:0]
	for i, operand := range [...]int32{pc.a, pc.b, pc.c} {
		if info.roles[i] == read {
			args = append(args, *m.fp.at(operand))
		}
	}
	if info.reference == aConstant || info.reference == aFixnum {
		args = append(args, *pc.constant())
	} else if info.reference == aLabel {
		args = append(args, pc.selector().label.Value())
	}
	result, ok := generic(pc.op, args)
	if !ok {
		code, i := pc.owner()
		result = code.sites[i].Primitive.fn(m, args)
	} else if m.AllocationBytes > 0 {
		m.Charge(value.Weigh(result))
	}
	switch {
	case pc.op.Jumps():
		m.pc = pc.branch(result.IsTrue())
		return
	case pc.op.Writes():
		*m.fp.at(pc.a) = result
	}
	m.pc = pc.next()
}

// generic does the operations that stand for several primitives, or whose operands may have been swapped.
func generic(op Op, a Args) (result value.Value, ok bool) {
	switch op {
	case OpAdd, OpAddK:
		return number.Add(a[0], a[1]), true
	case OpSub:
		return number.Sub(a[0], a[1]), true
	case OpMul, OpMulK:
		return number.Mul(a[0], a[1]), true
	case OpDiv:
		return number.Div(a[0], a[1]), true
	case OpIfLess, OpIfLessK:
		return value.Bool(number.Less(a[0], a[1])), true
	case OpIfLessEq, OpIfLessEqK:
		return value.Bool(number.LessEq(a[0], a[1])), true
	case OpIfGreaterK:
		return value.Bool(number.Less(a[1], a[0])), true
	case OpIfGreaterEqK:
		return value.Bool(number.LessEq(a[1], a[0])), true
	case OpIfSame, OpIfSameK:
		return value.Bool(number.Equal(a[0], a[1])), true
	case OpIfEven:
		return value.Bool(!number.IsOdd(a[0])), true
	case OpIfEqv:
		return value.Bool(value.Eqv(a[0], a[1])), true
	}
	return result, false
}

// A selector is the inline cache of an OpSelect: where its label is, in the last few shapes that it has met.
type selector struct {
	shapes  [4]*value.Shape
	offsets [4]int32
	misses  int
	label   *value.Symbol
}

// learn adds the shape of v, and reports whether v is a record with the label.
func (s *selector) learn(v value.Value) bool {
	r := v.AsRecord()
	if r == nil {
		return false
	}
	index := r.Shape.Index(s.label)
	if index >= 0 {
		at := s.misses % len(s.shapes)
		s.shapes[at], s.offsets[at] = r.Shape, int32(index+1)*slotSize
		s.misses++
	}
	return index >= 0
}

// check finishes an OpCheck.
func (m *Machine) check(p *Primitive, v value.Value) value.Value {
	if p.quick.Accepts(v) {
		return v
	}
	return p.fn(m, append(m.operands[:0], v))
}

func undefined(name string) *value.Fault {
	fault := &value.Fault{Kind: value.FaultVariable, Who: name, Message: "undefined; cannot use it before its definition"}
	return fault.Reported("undefined;\n cannot use before initialization")
}
