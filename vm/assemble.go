package vm

import (
	"fmt"
	"math"
	"math/bits"

	"github.com/tscheme/tscheme/vm/value"
)

// Assemble gives c its body, once. It checks every operand, so that the
// dispatch loop need not; an error means a bug in the compiler.
func (c *Code) Assemble(body []Instruction) error {
	if len(body) == 0 || !body[len(body)-1].Op.Final() {
		return fmt.Errorf("%s: control runs off the end", c.Name)
	}
	c.size = FirstArgument + c.Parameters()
	for i := range body {
		if err := c.verify(&body[i], len(body)); err != nil {
			return fmt.Errorf("%s: instruction %d: %w", c.Name, i, err)
		}
		body[i].registers(func(r int, _ bool) { c.size = max(c.size, r+1) })
	}
	if c.size > math.MaxInt32/int(slotSize) || len(body) > math.MaxInt32/int(instrSize) {
		return fmt.Errorf("%s: too large", c.Name)
	}
	if c.size > headroom {
		body = withReserve(body, c.size)
	}

	c.live = liveness(body)
	c.body, c.sites = make([]instr, len(body)+1), make([]*Site, len(body))
	for i := range body {
		c.body[i].toEnd = uint8(bits.Len(uint(len(body)-i)) - 1)
		c.encode(i, &body[i])
	}
	c.body[len(body)].op = opEnd
	refer(&c.body[len(body)], c)

	c.entry, c.exact = &c.body[0], -1
	if c.Parameters() == c.Arity.Required {
		c.exact = int32(c.Arity.Required)
	}
	for _, call := range c.waiting {
		refer(call, c.entry)
	}
	c.waiting = nil
	return nil
}

// withReserve makes a body whose frame is larger than the headroom start by asking for it.
func withReserve(body []Instruction, size int) []Instruction {
	body = append([]Instruction{{Op: OpReserve, A: int32(size), Site: body[0].Site}}, body...)
	for i := range body {
		if body[i].Op.Jumps() {
			body[i].C++
		}
	}
	return body
}

func (in *Instruction) operands() [4]int32 { return [4]int32{in.A, in.B, in.C, in.D} }

// count returns the operand that counts registers, or 0.
func (in *Instruction) count() int {
	for i, r := range ops[in.Op].roles {
		if r == count {
			return int(in.operands()[i])
		}
	}
	return 0
}

// registers visits the registers that in uses: those that it writes, and then those that it reads.
func (in *Instruction) registers(visit func(r int, isRead bool)) {
	roles, operands := ops[in.Op].roles, in.operands()
	each := func(first, n int, isRead bool) {
		for r := first; r < first+n; r++ {
			visit(r, isRead)
		}
	}
	for i, role := range roles {
		switch r := int(operands[i]); role {
		case written:
			visit(r, false)
		case writeRun:
			each(r, in.count(), false)
		case newFrame:
			each(r, FirstArgument+2, false)
		}
	}
	for i, role := range roles {
		switch r := int(operands[i]); role {
		case read:
			visit(r, true)
		case readRun:
			each(r, in.count(), true)
		case newFrame:
			each(r+FirstArgument, in.count(), true)
		case freeIndex:
			visit(ClosureRegister, true)
		}
	}
	switch {
	case in.Op == OpClosure:
		for _, capture := range in.Code.Captures {
			visit(max(int(capture), ClosureRegister), true)
		}
	case in.Op == OpTailKnown && len(in.Code.Captures) > 0:
		visit(ClosureRegister, true)
	}
}

func (c *Code) verify(in *Instruction, length int) error {
	if in.Op >= opResume || in.Site == nil {
		return fmt.Errorf("operation %d is reserved, or has no site", in.Op)
	}
	info := &ops[in.Op]
	for i, n := range in.operands() {
		ok := true
		switch info.roles[i] {
		case read, written, readRun, writeRun, newFrame:
			ok = n >= ClosureRegister
		case count:
			ok = n >= 0
		case target:
			ok = 0 <= n && int(n) < length
		case freeIndex:
			ok = 0 <= n && int(n) < len(c.Captures)
		}
		if !ok {
			return fmt.Errorf("%s: operand %c is out of range", info.name, 'A'+i)
		}
	}
	if !c.suits(in) {
		return fmt.Errorf("%s: the object that it refers to does not fit", info.name)
	}
	return nil
}

// suits reports whether in refers to an object that its operation can trust.
func (c *Code) suits(in *Instruction) bool {
	switch ops[in.Op].reference {
	case aFixnum:
		return in.Constant.IsFixnum()
	case aLabel:
		return in.Constant.Is(value.KindSymbol)
	case aGlobal:
		return in.Global != nil
	case aPrimitive:
		p, n := AsPrimitive(in.Constant), in.count()
		switch in.Op {
		case OpCheck:
			return p != nil && p.IsCheck()
		case OpPrimitive1, OpPrimitive2:
			n = 1 + int(in.Op-OpPrimitive1)
		}
		return p != nil && p.Takes(n)
	case aStructType:
		switch {
		case in.Type == nil:
			return false
		case in.Op == OpStruct:
			return in.count() == len(in.Type.Fields)
		}
		return in.Op == OpIfStruct || 0 <= in.C && int(in.C) < len(in.Type.Fields)
	case aCode:
		switch {
		case in.Code == nil:
			return false
		case in.Op != OpClosure:
			return in.count() == in.Code.Parameters() && (in.Op != OpCallKnown || len(in.Code.Captures) == 0)
		}
		for _, capture := range in.Code.Captures {
			if capture == 0 || int(^capture) >= len(c.Captures) {
				return false
			}
		}
	}
	return true
}

func (c *Code) encode(i int, in *Instruction) {
	pc, info, operands := &c.body[i], &ops[in.Op], in.operands()
	for j, role := range info.roles {
		switch role {
		case read, written, readRun, writeRun, newFrame:
			operands[j] *= slotSize
		case target:
			operands[j] = (operands[j] - int32(i)) * instrSize
		case freeIndex:
			operands[j] = (operands[j] + 1) * slotSize
		}
	}
	pc.op, pc.sense, pc.results = in.Op, in.Sense, in.Results
	pc.a, pc.b, pc.c, pc.n = operands[0], operands[1], operands[2], uint64(operands[3])
	if in.Op.calls() && in.Results != TailResults {
		pc.n = deadBelow(int(in.A), c.live[i+1])
	}
	switch info.reference {
	case aConstant, aFixnum:
		*pc.constant() = in.Constant
	case aLabel:
		refer(pc, &selector{label: in.Constant.AsSymbol()})
	case aGlobal:
		refer(pc, in.Global)
	case aPrimitive:
		refer(pc, AsPrimitive(in.Constant))
	case aStructType:
		refer(pc, in.Type)
		pc.n = uint64(in.Type.Depth())
	case aCode:
		switch {
		case in.Op == OpClosure:
			refer(pc, in.Code)
		case in.Code.entry != nil:
			refer(pc, in.Code.entry)
		default:
			in.Code.waiting = append(in.Code.waiting, pc)
		}
	}
	c.sites[i] = in.Site
}

// liveness returns the registers that are live on entry to each instruction.
// It follows the first 64; the machine takes the others to be always live.
func liveness(body []Instruction) []uint64 {
	live := make([]uint64, len(body)+1)
	for again := true; again; {
		changed, loops := false, false
		for i := len(body) - 1; i >= 0; i-- {
			in := &body[i]
			var set uint64
			if !in.Op.Final() {
				set = live[i+1]
			}
			if in.Op.Jumps() {
				set |= live[in.C]
				loops = loops || int(in.C) <= i
			}
			in.registers(func(r int, isRead bool) {
				if isRead {
					set |= 1 << r
				} else {
					set &^= 1 << r
				}
			})
			changed, live[i] = changed || set != live[i], set
		}
		again = changed && loops
	}
	return live
}

// deadBelow returns the registers under limit, apart from the return address, that are not live.
func deadBelow(limit int, live uint64) uint64 { return (1<<limit - 1) &^ live &^ 1 }

// isKindSet is the bit of OpIfKind's operand for k.
func isKindSet(set int32, k value.Kind) bool { return set>>(k&31)&1 != 0 }
