package vm

// This file is the dispatch loop. Its shape is dictated by Go's register allocator.
//
// pc and fp must stay in processor registers. Go saves a variable at the head
// of the loop if it is live across a call in any case, so here neither ever is:
// a case that calls out stores them in the machine first, and reloads them
// after. That also tells the callee where it is, for errors and continuations.
// Everything else that a case uses is inlined, which TestDispatchCalls checks.
//
// A case handles what is common, and breaks out of the switch for the rest.

import (
	"math"
	"math/bits"

	"github.com/tscheme/tscheme/vm/value"
)

// interpret runs from m.pc until the level halts.
func (m *Machine) interpret() {
	var (
		pc     *instr
		fp     *frame
		result value.Value
	)
reload:
	pc, fp = m.pc, m.fp
dispatch:
	for {
		switch pc.op {
		case OpMove:
			*fp.at(pc.a) = *fp.at(pc.b)
			pc = pc.next()
			continue
		case OpMove2:
			*fp.at(pc.a) = *fp.at(pc.b)
			*fp.at(pc.c) = *fp.at(int32(pc.n))
			pc = pc.next()
			continue
		case OpConstant:
			*fp.at(pc.a) = *pc.constant()
			pc = pc.next()
			continue
		case OpFree:
			*fp.at(pc.a) = *element(*fp.slot(ClosureRegister), pc.b)
			pc = pc.next()
			continue
		case OpGlobal:
			if v := pc.global().Value; !v.IsUndefined() {
				*fp.at(pc.a) = v
				pc = pc.next()
				continue
			}
		case OpDefine:
			pc.global().Value = *fp.at(pc.a)
			pc = pc.next()
			continue
		case OpAssign:
			if g := pc.global(); !g.Value.IsUndefined() {
				g.Value = *fp.at(pc.a)
				pc = pc.next()
				continue
			}
		case OpNewCell:
			m.pc, m.fp = pc, fp
			m.allocated += int64(slotSize)
			c := new(cell)
			pc, fp = m.pc, m.fp
			c.Header, c.item = value.NewHeader(value.KindMarker), *fp.at(pc.b)
			*fp.at(pc.a) = c.Value()
			pc = pc.next()
			continue
		case OpCellRef:
			*fp.at(pc.a) = as[cell](*fp.at(pc.b)).item
			pc = pc.next()
			continue
		case OpCellSet:
			as[cell](*fp.at(pc.a)).item = *fp.at(pc.b)
			pc = pc.next()
			continue
		case OpFreeCellRef:
			*fp.at(pc.a) = as[cell](*element(*fp.slot(ClosureRegister), pc.b)).item
			pc = pc.next()
			continue
		case OpFreeCellSet:
			as[cell](*element(*fp.slot(ClosureRegister), pc.a)).item = *fp.at(pc.b)
			pc = pc.next()
			continue
		case OpDefined:
			if !fp.at(pc.a).IsUndefined() {
				pc = pc.next()
				continue
			}
		case OpClosure:
			m.pc, m.fp = pc, fp
			m.allocated += int64(slotSize) * int64(1+len(pc.code().Captures))
			c := newClosure(pc.code()).Value()
			pc, fp = m.pc, m.fp
			for i, from := range pc.code().Captures {
				if to := element(c, int32(i+1)*slotSize); from > 0 {
					*to = *fp.slot(int(from))
				} else {
					*to = *element(*fp.slot(ClosureRegister), int32(-from)*slotSize)
				}
			}
			*fp.at(pc.a) = c
			pc = pc.next()
			continue
		case OpPatch:
			if c := *fp.at(pc.a); uint(pc.c) < uint(len(as[closure](c).code.Captures)) {
				*element(c, (pc.c+1)*slotSize) = *fp.at(pc.b)
				pc = pc.next()
				continue
			}

		case OpCall:
			f := *fp.at(pc.c)
			fp = fp.above(pc.a)
			*fp, *fp.slot(ClosureRegister) = frame{uint64(pc.a), pc}, f
			if !f.Is(value.KindClosure) || as[closure](f).code.exact != pc.b {
				goto apply
			}
			pc = as[closure](f).code.entry
			if m.fuel--; m.fuel < 0 || fp.address() > m.limit {
				goto service
			}
			continue
		case OpCallGlobal:
			f := pc.global().Value
			fp = fp.above(pc.a)
			*fp, *fp.slot(ClosureRegister) = frame{uint64(pc.a), pc}, f
			if !f.Is(value.KindClosure) || as[closure](f).code.exact != pc.b {
				goto apply
			}
			pc = as[closure](f).code.entry
			if m.fuel--; m.fuel < 0 || fp.address() > m.limit {
				goto service
			}
			continue
		case OpCallKnown:
			fp = fp.above(pc.a)
			*fp = frame{uint64(pc.a), pc}
			pc = pc.known()
			if m.fuel--; m.fuel < 0 || fp.address() > m.limit {
				goto service
			}
			continue
		case OpCallClosure:
			f := *fp.at(pc.c)
			fp = fp.above(pc.a)
			*fp, *fp.slot(ClosureRegister) = frame{uint64(pc.a), pc}, f
			pc = pc.known()
			if m.fuel--; m.fuel < 0 || fp.address() > m.limit {
				goto service
			}
			continue
		case OpTailCall:
			f := *fp.at(pc.c)
			*fp.slot(ClosureRegister) = f
			if !f.Is(value.KindClosure) || as[closure](f).code.exact != pc.b {
				goto apply
			}
			pc = as[closure](f).code.entry
			if m.fuel--; m.fuel < 0 {
				goto service
			}
			continue
		case OpTailGlobal:
			f := pc.global().Value
			*fp.slot(ClosureRegister) = f
			if !f.Is(value.KindClosure) || as[closure](f).code.exact != pc.b {
				goto apply
			}
			pc = as[closure](f).code.entry
			if m.fuel--; m.fuel < 0 {
				goto service
			}
			continue
		case OpTailKnown:
			pc = pc.known()
			if m.fuel--; m.fuel < 0 {
				goto service
			}
			continue
		case OpPrimitive:
			m.pc, m.fp = pc, fp
			result = pc.primitive().fn(m, fp.arguments(pc.a+FirstArgument*slotSize, pc.b))
			goto returned
		case OpPrimitive1:
			m.pc, m.fp = pc, fp
			args := fp.arguments(pc.a+FirstArgument*slotSize, 1)
			args[0] = *fp.at(pc.b)
			result = pc.primitive().fn(m, args)
			goto returned
		case OpPrimitive2:
			m.pc, m.fp = pc, fp
			args := fp.arguments(pc.a+FirstArgument*slotSize, 2)
			args[0], args[1] = *fp.at(pc.b), *fp.at(pc.c)
			result = pc.primitive().fn(m, args)
			goto returned
		case OpReturn:
			v, caller := *fp.at(pc.a), fp.caller()
			pc = fp.call.next()
			*fp.slot(0) = v
			fp = caller
			continue
		case OpReturnK:
			v, caller := *pc.constant(), fp.caller()
			pc = fp.call.next()
			*fp.slot(0) = v
			fp = caller
			continue
		case OpReturnValues:
			m.pc, m.fp = pc, fp
			m.returnValues(fp.arguments(pc.a, pc.b))
			goto reload
		case OpReceive:
			m.pc, m.fp = pc, fp
			m.receive(fp.arguments(pc.a, pc.b), *fp.at(pc.c), pc.n != 0)
			pc, fp = m.pc.next(), m.fp
			continue
		case OpJump:
			pc = pc.jump()
			continue
		case OpLoop:
			pc = pc.jump()
			if m.fuel--; m.fuel < 0 {
				goto service
			}
			continue
		case OpReserve:
			m.pc, m.fp = pc.next(), fp
			m.reserve(int(pc.a))
			goto reload
		case OpNote:
			fp.note(uint64(pc.a))
			pc = pc.next()
			continue
		case OpCheck:
			v, t := *fp.at(pc.b), pc.primitive().quick
			if v.IsFixnum() && t.Lo <= v.Fixnum() && v.Fixnum() <= t.Hi || !v.IsFixnum() && isKindSet(int32(t.Kinds), v.Kind()) ||
				v.Is(value.KindStruct) && as[value.Struct](v).Type == t.Struct {
				*fp.at(pc.a) = v
				pc = pc.next()
				continue
			}
			m.pc, m.fp = pc, fp
			v = m.check(pc.primitive(), v)
			pc, fp = m.pc, m.fp
			*fp.at(pc.a) = v
			pc = pc.next()
			continue

		case OpIfTrue:
			pc = pc.branch(fp.at(pc.a).IsTrue())
			continue
		case OpIfEq:
			pc = pc.branch(*fp.at(pc.a) == *fp.at(pc.b))
			continue
		case OpIfEqK:
			pc = pc.branch(*fp.at(pc.a) == *pc.constant())
			continue
		case OpIfEqv:
			if x, y := *fp.at(pc.a), *fp.at(pc.b); x == y || x.IsFixnum() || !x.IsNumber() {
				pc = pc.branch(x == y)
				continue
			}
		case OpIfEqual:
			if x, y := *fp.at(pc.a), *fp.at(pc.b); x == y || isKindSet(atoms, x.Kind()) || isKindSet(atoms, y.Kind()) {
				pc = pc.branch(x == y)
				continue
			}
		case OpIfPair:
			pc = pc.branch(fp.at(pc.a).IsPair())
			continue
		case OpIfKind:
			pc = pc.branch(isKindSet(pc.b, fp.at(pc.a).Kind()))
			continue
		case OpIfStruct:
			if v := *fp.at(pc.a); !v.Is(value.KindStruct) {
				pc = pc.branch(false)
				continue
			} else if t := as[value.Struct](v).Type; t == pc.structType() || descends(t.Lineage, pc.n, pc.structType()) {
				pc = pc.branch(true)
				continue
			} else if !t.Prefab {
				pc = pc.branch(false)
				continue
			}
		case OpIfLess:
			if x, y := *fp.at(pc.a), *fp.at(pc.b); value.AreFixnums(x, y) {
				pc = pc.branch(x.Fixnum() < y.Fixnum())
				continue
			} else if x.IsFlonum() && y.IsFlonum() {
				pc = pc.branch(x.Flonum() < y.Flonum())
				continue
			}
		case OpIfLessEq:
			if x, y := *fp.at(pc.a), *fp.at(pc.b); value.AreFixnums(x, y) {
				pc = pc.branch(x.Fixnum() <= y.Fixnum())
				continue
			} else if x.IsFlonum() && y.IsFlonum() {
				pc = pc.branch(x.Flonum() <= y.Flonum())
				continue
			}
		case OpIfSame:
			if x, y := *fp.at(pc.a), *fp.at(pc.b); value.AreFixnums(x, y) {
				pc = pc.branch(x.Fixnum() == y.Fixnum())
				continue
			} else if x.IsFlonum() && y.IsFlonum() {
				pc = pc.branch(x.Flonum() == y.Flonum())
				continue
			}
		case OpIfLessK:
			if x := *fp.at(pc.a); x.IsFixnum() {
				pc = pc.branch(x.Fixnum() < int64(pc.n))
				continue
			} else if x.IsFlonum() {
				pc = pc.branch(x.Flonum() < float64(int64(pc.n)))
				continue
			}
		case OpIfLessEqK:
			if x := *fp.at(pc.a); x.IsFixnum() {
				pc = pc.branch(x.Fixnum() <= int64(pc.n))
				continue
			} else if x.IsFlonum() {
				pc = pc.branch(x.Flonum() <= float64(int64(pc.n)))
				continue
			}
		case OpIfGreaterK:
			if x := *fp.at(pc.a); x.IsFixnum() {
				pc = pc.branch(x.Fixnum() > int64(pc.n))
				continue
			} else if x.IsFlonum() {
				pc = pc.branch(x.Flonum() > float64(int64(pc.n)))
				continue
			}
		case OpIfGreaterEqK:
			if x := *fp.at(pc.a); x.IsFixnum() {
				pc = pc.branch(x.Fixnum() >= int64(pc.n))
				continue
			} else if x.IsFlonum() {
				pc = pc.branch(x.Flonum() >= float64(int64(pc.n)))
				continue
			}
		case OpIfSameK:
			if x := *fp.at(pc.a); x.IsFixnum() {
				pc = pc.branch(x.Fixnum() == int64(pc.n))
				continue
			} else if x.IsFlonum() {
				pc = pc.branch(x.Flonum() == float64(int64(pc.n)))
				continue
			}
		case OpIfEven:
			if x := *fp.at(pc.a); x.IsFixnum() {
				pc = pc.branch(x.Fixnum()&1 == 0)
				continue
			}
		case OpIfFxLess:
			if x, y := *fp.at(pc.a), *fp.at(pc.b); value.AreFixnums(x, y) && areFx(x.Fixnum(), y.Fixnum()) {
				pc = pc.branch(x.Fixnum() < y.Fixnum())
				continue
			}
		case OpIfFxSame:
			if x, y := *fp.at(pc.a), *fp.at(pc.b); value.AreFixnums(x, y) && areFx(x.Fixnum(), y.Fixnum()) {
				pc = pc.branch(x.Fixnum() == y.Fixnum())
				continue
			}
		case OpIfFlLess:
			if x, y := *fp.at(pc.a), *fp.at(pc.b); x.IsFlonum() && y.IsFlonum() {
				pc = pc.branch(x.Flonum() < y.Flonum())
				continue
			}
		case OpIfFlLessEq:
			if x, y := *fp.at(pc.a), *fp.at(pc.b); x.IsFlonum() && y.IsFlonum() {
				pc = pc.branch(x.Flonum() <= y.Flonum())
				continue
			}
		case OpIfCharSame:
			if x, y := *fp.at(pc.a), *fp.at(pc.b); x.IsChar() && y.IsChar() {
				pc = pc.branch(x.Rune() == y.Rune())
				continue
			}
		case OpIfCharSameK:
			if x := *fp.at(pc.a); x.IsChar() {
				pc = pc.branch(x.Rune() == pc.constant().Rune())
				continue
			}

		case OpAdd:
			if x, y := *fp.at(pc.b), *fp.at(pc.c); value.AreFixnums(x, y) {
				if sum, ok := add(x.Fixnum(), y.Fixnum()); ok {
					*fp.at(pc.a) = value.Int(sum)
					pc = pc.next()
					continue
				}
			} else if x.IsFlonum() && y.IsFlonum() {
				*fp.at(pc.a) = value.Float(x.Flonum() + y.Flonum())
				pc = pc.next()
				continue
			}
		case OpAddK:
			if x := *fp.at(pc.b); x.IsFixnum() {
				if sum, ok := add(x.Fixnum(), int64(pc.n)); ok {
					*fp.at(pc.a) = value.Int(sum)
					pc = pc.next()
					continue
				}
			} else if x.IsFlonum() {
				*fp.at(pc.a) = value.Float(x.Flonum() + float64(int64(pc.n)))
				pc = pc.next()
				continue
			}
		case OpSub:
			if x, y := *fp.at(pc.b), *fp.at(pc.c); value.AreFixnums(x, y) {
				if difference, ok := subtract(x.Fixnum(), y.Fixnum()); ok {
					*fp.at(pc.a) = value.Int(difference)
					pc = pc.next()
					continue
				}
			} else if x.IsFlonum() && y.IsFlonum() {
				*fp.at(pc.a) = value.Float(x.Flonum() - y.Flonum())
				pc = pc.next()
				continue
			}
		case OpMul:
			if x, y := *fp.at(pc.b), *fp.at(pc.c); value.AreFixnums(x, y) {
				if high, low := bits.Mul64(uint64(x.Fixnum()), uint64(y.Fixnum())); int64(high)-excess(x.Fixnum(), y.Fixnum()) == int64(low)>>63 {
					*fp.at(pc.a) = value.Int(int64(low))
					pc = pc.next()
					continue
				}
			} else if x.IsFlonum() && y.IsFlonum() {
				*fp.at(pc.a) = value.Float(x.Flonum() * y.Flonum())
				pc = pc.next()
				continue
			}
		case OpMulK:
			if x := *fp.at(pc.b); x.IsFixnum() {
				if high, low := bits.Mul64(uint64(x.Fixnum()), pc.n); int64(high)-excess(x.Fixnum(), int64(pc.n)) == int64(low)>>63 {
					*fp.at(pc.a) = value.Int(int64(low))
					pc = pc.next()
					continue
				}
			} else if x.IsFlonum() {
				*fp.at(pc.a) = value.Float(x.Flonum() * float64(int64(pc.n)))
				pc = pc.next()
				continue
			}
		case OpDiv:
			if x, y := *fp.at(pc.b), *fp.at(pc.c); x.IsFlonum() && y.IsFlonum() {
				*fp.at(pc.a) = value.Float(x.Flonum() / y.Flonum())
				pc = pc.next()
				continue
			}
		case OpQuotient:
			if x, y := *fp.at(pc.b), *fp.at(pc.c); value.AreFixnums(x, y) && y.Fixnum() > 0 {
				*fp.at(pc.a) = value.Int(x.Fixnum() / y.Fixnum())
				pc = pc.next()
				continue
			}
		case OpRemainder:
			if x, y := *fp.at(pc.b), *fp.at(pc.c); value.AreFixnums(x, y) && y.Fixnum() > 0 {
				*fp.at(pc.a) = value.Int(x.Fixnum() % y.Fixnum())
				pc = pc.next()
				continue
			}
		case OpModulo:
			if x, y := *fp.at(pc.b), *fp.at(pc.c); value.AreFixnums(x, y) && y.Fixnum() > 0 {
				r := x.Fixnum() % y.Fixnum()
				*fp.at(pc.a) = value.Int(r + r>>63&y.Fixnum())
				pc = pc.next()
				continue
			}
		case OpAnd:
			if x, y := *fp.at(pc.b), *fp.at(pc.c); value.AreFixnums(x, y) {
				*fp.at(pc.a) = value.Int(x.Fixnum() & y.Fixnum())
				pc = pc.next()
				continue
			}
		case OpOr:
			if x, y := *fp.at(pc.b), *fp.at(pc.c); value.AreFixnums(x, y) {
				*fp.at(pc.a) = value.Int(x.Fixnum() | y.Fixnum())
				pc = pc.next()
				continue
			}
		case OpXor:
			if x, y := *fp.at(pc.b), *fp.at(pc.c); value.AreFixnums(x, y) {
				*fp.at(pc.a) = value.Int(x.Fixnum() ^ y.Fixnum())
				pc = pc.next()
				continue
			}
		case OpShift:
			if x, y := *fp.at(pc.b), *fp.at(pc.c); value.AreFixnums(x, y) {
				if n, by := x.Fixnum(), y.Fixnum(); -64 < by && by <= 0 {
					*fp.at(pc.a) = value.Int(n >> (-by & 63))
					pc = pc.next()
					continue
				} else if uint64(by) < 64 && n<<by>>by == n {
					*fp.at(pc.a) = value.Int(n << by)
					pc = pc.next()
					continue
				}
			}
		case OpMin:
			if x, y := *fp.at(pc.b), *fp.at(pc.c); value.AreFixnums(x, y) {
				*fp.at(pc.a) = value.Int(min(x.Fixnum(), y.Fixnum()))
				pc = pc.next()
				continue
			}
		case OpMax:
			if x, y := *fp.at(pc.b), *fp.at(pc.c); value.AreFixnums(x, y) {
				*fp.at(pc.a) = value.Int(max(x.Fixnum(), y.Fixnum()))
				pc = pc.next()
				continue
			}
		case OpAbs:
			if x := *fp.at(pc.b); x.IsFlonum() {
				*fp.at(pc.a) = value.Float(math.Abs(x.Flonum()))
				pc = pc.next()
				continue
			} else if x.IsFixnum() && x.Fixnum() != math.MinInt64 {
				*fp.at(pc.a) = value.Int(max(x.Fixnum(), -x.Fixnum()))
				pc = pc.next()
				continue
			}
		case OpSqrt:
			if x := *fp.at(pc.b); x.IsFlonum() && x.Flonum() >= 0 {
				*fp.at(pc.a) = value.Float(math.Sqrt(x.Flonum()))
				pc = pc.next()
				continue
			}
		case OpInexact:
			if x := *fp.at(pc.b); x.IsFixnum() {
				*fp.at(pc.a) = value.Float(float64(x.Fixnum()))
				pc = pc.next()
				continue
			}
		case OpFxAdd:
			if x, y := *fp.at(pc.b), *fp.at(pc.c); value.AreFixnums(x, y) && areFx(x.Fixnum(), y.Fixnum()) && isFx(x.Fixnum()+y.Fixnum()) {
				*fp.at(pc.a) = value.Int(x.Fixnum() + y.Fixnum())
				pc = pc.next()
				continue
			}
		case OpFxSub:
			if x, y := *fp.at(pc.b), *fp.at(pc.c); value.AreFixnums(x, y) && areFx(x.Fixnum(), y.Fixnum()) && isFx(x.Fixnum()-y.Fixnum()) {
				*fp.at(pc.a) = value.Int(x.Fixnum() - y.Fixnum())
				pc = pc.next()
				continue
			}
		case OpFlAdd:
			if x, y := *fp.at(pc.b), *fp.at(pc.c); x.IsFlonum() && y.IsFlonum() {
				*fp.at(pc.a) = value.Float(x.Flonum() + y.Flonum())
				pc = pc.next()
				continue
			}
		case OpFlSub:
			if x, y := *fp.at(pc.b), *fp.at(pc.c); x.IsFlonum() && y.IsFlonum() {
				*fp.at(pc.a) = value.Float(x.Flonum() - y.Flonum())
				pc = pc.next()
				continue
			}
		case OpFlMul:
			if x, y := *fp.at(pc.b), *fp.at(pc.c); x.IsFlonum() && y.IsFlonum() {
				*fp.at(pc.a) = value.Float(x.Flonum() * y.Flonum())
				pc = pc.next()
				continue
			}
		case OpFlDiv:
			if x, y := *fp.at(pc.b), *fp.at(pc.c); x.IsFlonum() && y.IsFlonum() {
				*fp.at(pc.a) = value.Float(x.Flonum() / y.Flonum())
				pc = pc.next()
				continue
			}

		// These trust the checker. They read only payloads, so its mistake could give a wrong number but no more.
		case OpFloatAdd:
			*fp.at(pc.a) = value.Float(fp.at(pc.b).Flonum() + fp.at(pc.c).Flonum())
			pc = pc.next()
			continue
		case OpFloatSub:
			*fp.at(pc.a) = value.Float(fp.at(pc.b).Flonum() - fp.at(pc.c).Flonum())
			pc = pc.next()
			continue
		case OpFloatMul:
			*fp.at(pc.a) = value.Float(fp.at(pc.b).Flonum() * fp.at(pc.c).Flonum())
			pc = pc.next()
			continue
		case OpFloatDiv:
			*fp.at(pc.a) = value.Float(fp.at(pc.b).Flonum() / fp.at(pc.c).Flonum())
			pc = pc.next()
			continue
		case OpFloatAddK:
			*fp.at(pc.a) = value.Float(fp.at(pc.b).Flonum() + pc.constant().Flonum())
			pc = pc.next()
			continue
		case OpFloatMulK:
			*fp.at(pc.a) = value.Float(fp.at(pc.b).Flonum() * pc.constant().Flonum())
			pc = pc.next()
			continue
		case OpFloatMulAdd: // the conversion rounds the product, so no processor fuses the two
			*fp.at(pc.a) = value.Float(fp.at(pc.b).Flonum() + float64(fp.at(pc.c).Flonum()*fp.at(int32(pc.n)).Flonum()))
			pc = pc.next()
			continue
		case OpFloatMulSub:
			*fp.at(pc.a) = value.Float(fp.at(pc.b).Flonum() - float64(fp.at(pc.c).Flonum()*fp.at(int32(pc.n)).Flonum()))
			pc = pc.next()
			continue
		case OpIfFloatLess:
			pc = pc.branch(fp.at(pc.a).Flonum() < fp.at(pc.b).Flonum())
			continue
		case OpIfFloatLessK:
			pc = pc.branch(fp.at(pc.a).Flonum() < pc.constant().Flonum())
			continue
		case OpIfFloatGreaterK:
			pc = pc.branch(fp.at(pc.a).Flonum() > pc.constant().Flonum())
			continue

		case OpCons:
			m.pc, m.fp = pc, fp
			m.allocated += value.PairBytes
			p := new(value.Pair)
			pc, fp = m.pc, m.fp
			p.Header, p.Car, p.Cdr = value.NewHeader(value.KindPair), *fp.at(pc.b), *fp.at(pc.c)
			*fp.at(pc.a) = p.Value()
			pc = pc.next()
			continue
		case OpCar:
			if v := *fp.at(pc.b); v.IsPair() {
				*fp.at(pc.a) = as[value.Pair](v).Car
				pc = pc.next()
				continue
			}
		case OpCdr:
			if v := *fp.at(pc.b); v.IsPair() {
				*fp.at(pc.a) = as[value.Pair](v).Cdr
				pc = pc.next()
				continue
			}
		case OpCadr:
			if v := *fp.at(pc.b); v.IsPair() && as[value.Pair](v).Cdr.IsPair() {
				*fp.at(pc.a) = as[value.Pair](as[value.Pair](v).Cdr).Car
				pc = pc.next()
				continue
			}
		case OpCddr:
			if v := *fp.at(pc.b); v.IsPair() && as[value.Pair](v).Cdr.IsPair() {
				*fp.at(pc.a) = as[value.Pair](as[value.Pair](v).Cdr).Cdr
				pc = pc.next()
				continue
			}
		case OpPath: // C has a bit for each step, set for cdr, lowest first, under a leading 1
			v, path := *fp.at(pc.b), pc.c
			for ; path > 1 && v.IsPair(); path >>= 1 {
				if path&1 == 0 {
					v = as[value.Pair](v).Car
				} else {
					v = as[value.Pair](v).Cdr
				}
			}
			if path == 1 {
				*fp.at(pc.a) = v
				pc = pc.next()
				continue
			}
		case OpFirst:
			if v := *fp.at(pc.b); v.IsPair() && (as[value.Pair](v).Cdr.IsPair() || as[value.Pair](v).Cdr.IsNull()) {
				*fp.at(pc.a) = as[value.Pair](v).Car
				pc = pc.next()
				continue
			}
		case OpRest:
			if v := *fp.at(pc.b); v.IsPair() && (as[value.Pair](v).Cdr.IsPair() || as[value.Pair](v).Cdr.IsNull()) {
				*fp.at(pc.a) = as[value.Pair](v).Cdr
				pc = pc.next()
				continue
			}
		case OpSetCar:
			if v := *fp.at(pc.a); v.IsPair() && isWritable(as[value.Pair](v)) {
				as[value.Pair](v).Car = *fp.at(pc.b)
				pc = pc.next()
				continue
			}
		case OpSetCdr:
			if v := *fp.at(pc.a); v.IsPair() && isWritable(as[value.Pair](v)) {
				as[value.Pair](v).Cdr = *fp.at(pc.b)
				pc = pc.next()
				continue
			}
		case OpVectorRef:
			if v, i := *fp.at(pc.b), *fp.at(pc.c); v.Is(value.KindVector) && i.IsFixnum() {
				if items := as[value.Vector](v).Items; uint64(i.Fixnum()) < uint64(len(items)) {
					*fp.at(pc.a) = items[i.Fixnum()]
					pc = pc.next()
					continue
				}
			}
		case OpVectorRefK:
			if v := *fp.at(pc.b); v.Is(value.KindVector) {
				if items := as[value.Vector](v).Items; pc.n < uint64(len(items)) {
					*fp.at(pc.a) = items[pc.n]
					pc = pc.next()
					continue
				}
			}
		case OpVectorSet:
			if v, i := *fp.at(pc.a), *fp.at(pc.b); v.Is(value.KindVector) && i.IsFixnum() {
				if v := as[value.Vector](v); !v.Immutable && (v.Guard == nil || v.LetsIn(fp.at(pc.c).Kind())) && uint64(i.Fixnum()) < uint64(len(v.Items)) {
					v.Items[i.Fixnum()] = *fp.at(pc.c)
					pc = pc.next()
					continue
				}
			}
		case OpVectorLength:
			if v := *fp.at(pc.b); v.Is(value.KindVector) {
				*fp.at(pc.a) = value.Int(len(as[value.Vector](v).Items))
				pc = pc.next()
				continue
			}
		case OpStringRef:
			if s, i := *fp.at(pc.b), *fp.at(pc.c); s.Is(value.KindString) && i.IsFixnum() {
				if s := as[value.String](s); uint64(i.Fixnum()) < uint64(s.Len()) {
					*fp.at(pc.a) = value.Char(s.At(int(i.Fixnum())))
					pc = pc.next()
					continue
				}
			}
		case OpStringLength:
			if s := *fp.at(pc.b); s.Is(value.KindString) {
				*fp.at(pc.a) = value.Int(as[value.String](s).Len())
				pc = pc.next()
				continue
			}
		case OpCharCode:
			if c := *fp.at(pc.b); c.IsChar() {
				*fp.at(pc.a) = value.Int(c.Rune())
				pc = pc.next()
				continue
			}
		case OpBytesRef:
			if b, i := *fp.at(pc.b), *fp.at(pc.c); b.Is(value.KindBytes) && i.IsFixnum() {
				if data := as[value.Bytes](b).Data; uint64(i.Fixnum()) < uint64(len(data)) {
					*fp.at(pc.a) = value.Int(data[i.Fixnum()])
					pc = pc.next()
					continue
				}
			}
		case OpBytesSet:
			if b, i, n := *fp.at(pc.a), *fp.at(pc.b), *fp.at(pc.c); b.Is(value.KindBytes) && i.IsFixnum() && n.IsFixnum() {
				if b := as[value.Bytes](b); !b.Immutable && uint64(i.Fixnum()) < uint64(len(b.Data)) && uint64(n.Fixnum()) < 256 {
					b.Data[i.Fixnum()] = byte(n.Fixnum())
					pc = pc.next()
					continue
				}
			}
		case OpUnbox:
			if b := *fp.at(pc.b); b.Is(value.KindBox) {
				*fp.at(pc.a) = as[value.Box](b).Item
				pc = pc.next()
				continue
			}
		case OpSetBox:
			if b := *fp.at(pc.a); b.Is(value.KindBox) && !as[value.Box](b).Immutable && as[value.Box](b).Guard == nil {
				as[value.Box](b).Item = *fp.at(pc.b)
				pc = pc.next()
				continue
			}
		case OpStruct:
			m.pc, m.fp = pc, fp
			m.allocated += int64(slotSize * (1 + pc.c))
			s := value.NewStruct(pc.structType(), fp.arguments(pc.b, pc.c)...)
			pc, fp = m.pc, m.fp
			*fp.at(pc.a) = s.Value()
			pc = pc.next()
			continue
		case OpField:
			if s := *fp.at(pc.b); s.Is(value.KindStruct) &&
				(as[value.Struct](s).Type == pc.structType() || descends(as[value.Struct](s).Type.Lineage, pc.n, pc.structType())) {
				*fp.at(pc.a) = *element(s, (pc.c+1)*slotSize)
				pc = pc.next()
				continue
			}
		case OpSelect:
			if r, s := *fp.at(pc.b), pc.selector(); r.Is(value.KindRecord) {
				for i := range s.shapes {
					if s.shapes[i] == as[value.Record](r).Shape {
						*fp.at(pc.a) = *element(r, s.offsets[i])
						pc = pc.next()
						continue dispatch
					}
				}
			}
		case OpSetField:
			if s := *fp.at(pc.a); s.Is(value.KindStruct) && !as[value.Struct](s).Guarded() &&
				(as[value.Struct](s).Type == pc.structType() || descends(as[value.Struct](s).Type.Lineage, pc.n, pc.structType())) {
				*element(s, (pc.c+1)*slotSize) = *fp.at(pc.b)
				pc = pc.next()
				continue
			}

		case opResume:
			m.pc, m.fp = pc, fp
			m.resume(frameKind(pc.a))
			goto reload
		case opHalt:
			m.pc, m.fp = pc, fp
			return
		}
		m.pc, m.fp = pc, fp
		m.uncommon()
		goto reload

	returned: // from a primitive
		if result.IsSignal() {
			m.obey(result)
			goto reload
		}
		pc, fp = m.pc, m.fp
		*fp.at(pc.a) = result
		if m.strayed(fp) {
			m.shed(fp.at(pc.a + slotSize))
			pc, fp = m.pc, m.fp
		}
		pc = pc.next()
		continue

	apply: // the callee's frame is ready
		m.site, m.pc, m.fp = pc, applying(), fp
		m.apply(int(pc.b), nil)
		goto reload

	service:
		m.pc, m.fp = pc, fp
		m.service()
		goto reload
	}
}

// atoms are the kinds on which equal? is eq?.
const atoms = 1<<value.KindFixnum | 1<<value.KindBoolean | 1<<value.KindNull | 1<<value.KindChar | 1<<value.KindSymbol

// In a function as large as interpret, Go inlines only helpers as small as these.

func isWritable(p *value.Pair) bool { return p.Stamp == nil && !p.Immutable }

// descends reports whether a lineage has ancestor at its depth.
func descends(lineage []*value.StructType, depth uint64, ancestor *value.StructType) bool {
	return depth < uint64(len(lineage)) && lineage[depth] == ancestor
}

// isFx reports whether n is in the range of fixnum?, which is narrower than the representation's.
func isFx(n int64) bool     { return uint64(n+1<<60) < 1<<61 }
func areFx(x, y int64) bool { return uint64((x+1<<60)|(y+1<<60)) < 1<<61 }

func add(x, y int64) (int64, bool)      { return x + y, ((x+y)^x)&((x+y)^y) >= 0 }
func subtract(x, y int64) (int64, bool) { return x - y, (x^y)&(x^(x-y)) >= 0 }

// excess is how far the high word of the unsigned product of x and y is above that of the signed one.
func excess(x, y int64) int64 { return x>>63&y + y>>63&x }
