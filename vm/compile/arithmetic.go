package compile

import (
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

func numeric(name string) rewriter {
	switch name {
	case "+":
		return arithmetic(vm.OpAdd, vm.OpFloatAdd)
	case "-":
		return arithmetic(vm.OpSub, vm.OpFloatSub)
	case "*":
		return arithmetic(vm.OpMul, vm.OpFloatMul)
	case "/":
		return arithmetic(vm.OpDiv, vm.OpFloatDiv)
	case "fl+":
		return arithmetic(vm.OpFlAdd, vm.OpFloatAdd)
	case "fl-":
		return arithmetic(vm.OpFlSub, vm.OpFloatSub)
	case "fl*":
		return arithmetic(vm.OpFlMul, vm.OpFloatMul)
	case "fl/":
		return arithmetic(vm.OpFlDiv, vm.OpFloatDiv)
	case "fx+":
		return direct(vm.OpFxAdd, 2)
	case "fx-":
		return direct(vm.OpFxSub, 2)
	case "min":
		return direct(vm.OpMin, 2)
	case "max":
		return direct(vm.OpMax, 2)
	case "abs":
		return direct(vm.OpAbs, 1)
	case "sqrt", "sqrt@r7rs", "flsqrt":
		return direct(vm.OpSqrt, 1)
	case "inexact", "exact->inexact", "->fl":
		return direct(vm.OpInexact, 1)
	case "add1":
		return unary(vm.OpAddK, 1)
	case "sub1":
		return unary(vm.OpAddK, -1)
	case "quotient", "truncate-quotient":
		return direct(vm.OpQuotient, 2)
	case "remainder", "truncate-remainder":
		return direct(vm.OpRemainder, 2)
	case "modulo", "floor-remainder":
		return direct(vm.OpModulo, 2)
	case "bitwise-and":
		return direct(vm.OpAnd, 2)
	case "bitwise-ior":
		return direct(vm.OpOr, 2)
	case "bitwise-xor":
		return direct(vm.OpXor, 2)
	case "arithmetic-shift":
		return direct(vm.OpShift, 2)

	case "<":
		return floatOrder(vm.OpIfFloatLessK, comparison(vm.OpIfLess, vm.OpIfLessK, vm.OpIfGreaterK))
	case "<=":
		return comparison(vm.OpIfLessEq, vm.OpIfLessEqK, vm.OpIfGreaterEqK)
	case ">":
		return floatOrder(vm.OpIfFloatGreaterK, swapped(comparison(vm.OpIfLess, vm.OpIfGreaterK, vm.OpIfLessK)))
	case ">=":
		return swapped(comparison(vm.OpIfLessEq, vm.OpIfGreaterEqK, vm.OpIfLessEqK))
	case "=":
		return comparison(vm.OpIfSame, vm.OpIfSameK, vm.OpIfSameK)
	case "fx<":
		return direct(vm.OpIfFxLess, 2)
	case "fx>":
		return swapped(direct(vm.OpIfFxLess, 2))
	case "fx>=":
		return negated(direct(vm.OpIfFxLess, 2))
	case "fx<=":
		return negated(swapped(direct(vm.OpIfFxLess, 2)))
	case "fx=":
		return direct(vm.OpIfFxSame, 2)
	case "fl<":
		return floatOrder(vm.OpIfFloatLessK, direct(vm.OpIfFlLess, 2))
	case "fl>":
		return floatOrder(vm.OpIfFloatGreaterK, swapped(direct(vm.OpIfFlLess, 2)))
	case "fl<=":
		return direct(vm.OpIfFlLessEq, 2)
	case "fl>=":
		return swapped(direct(vm.OpIfFlLessEq, 2))
	case "zero?":
		return unary(vm.OpIfSameK, 0)
	case "positive?":
		return unary(vm.OpIfGreaterK, 0)
	case "negative?":
		return unary(vm.OpIfLessK, 0)
	case "even?":
		return direct(vm.OpIfEven, 1)
	case "odd?":
		return negated(direct(vm.OpIfEven, 1))
	}
	return nil
}

// smallInteger returns n's value if it is a constant integer that a flonum holds exactly.
func smallInteger(n node) (int64, bool) {
	k, ok := n.(*constant)
	if !ok || !k.value.IsFixnum() {
		return 0, false
	}
	return k.value.Fixnum(), -1<<53 < k.value.Fixnum() && k.value.Fixnum() < 1<<53
}

func unary(op vm.Op, k int) rewriter {
	return func(_ *lowerer, n *primitive, _ core.Operands) node {
		return n.withConstant(op, n.args[0], value.Int(k))
	}
}

// arithmetic folds the arguments from the left, with float if all are known to be flonums.
func arithmetic(op, float vm.Op) rewriter {
	return func(_ *lowerer, n *primitive, operands core.Operands) node {
		if len(n.args) == 1 && op == vm.OpSub {
			return n.withConstant(vm.OpMulK, n.args[0], value.Int(-1))
		}
		if len(n.args) < 2 || len(n.args) > 8 {
			return nil
		}
		result := n.args[0]
		for _, arg := range n.args[1:] {
			if operands == core.FlonumOperands {
				result = n.float(float, result, arg)
			} else {
				result = n.binary(op, result, arg)
			}
		}
		return result
	}
}

// binary uses an immediate operand if it can. An exact 0 is not one, since it has its own rules with flonums.
func (n *primitive) binary(op vm.Op, x, y node) node {
	if _, ok := smallInteger(x); ok && (op == vm.OpAdd || op == vm.OpMul) {
		x, y = y, x
	}
	if k, ok := smallInteger(y); ok && k != 0 {
		switch op {
		case vm.OpAdd:
			return n.withConstant(vm.OpAddK, x, value.Int(k))
		case vm.OpSub:
			return n.withConstant(vm.OpAddK, x, value.Int(-k))
		case vm.OpMul:
			return n.withConstant(vm.OpMulK, x, value.Int(k))
		}
	}
	return n.operation(op, x, y)
}

func flonum(n node) (value.Value, bool) {
	k, ok := n.(*constant)
	if !ok {
		return value.Value{}, false
	}
	return k.value, k.value.IsFlonum()
}

// float is binary for flonums. It also takes in a product that is added or subtracted.
func (n *primitive) float(op vm.Op, x, y node) node {
	if _, ok := flonum(x); ok && (op == vm.OpFloatAdd || op == vm.OpFloatMul) {
		x, y = y, x
	}
	k, isConstant := flonum(y)
	isProduct := func(n node) bool {
		o, ok := n.(*operation)
		return ok && o.in.Op == vm.OpFloatMul
	}
	switch {
	case isConstant && op == vm.OpFloatAdd:
		return n.withConstant(vm.OpFloatAddK, x, k)
	case isConstant && op == vm.OpFloatSub:
		return n.withConstant(vm.OpFloatAddK, x, value.Float(-k.Flonum()))
	case isConstant && op == vm.OpFloatMul:
		return n.withConstant(vm.OpFloatMulK, x, k)
	case isProduct(y) && op == vm.OpFloatAdd:
		return n.operation(vm.OpFloatMulAdd, append([]node{x}, y.(*operation).args...)...)
	case isProduct(y) && op == vm.OpFloatSub:
		return n.operation(vm.OpFloatMulSub, append([]node{x}, y.(*operation).args...)...)
	case isProduct(x) && op == vm.OpFloatAdd:
		o := n.operation(vm.OpFloatMulAdd, append(x.(*operation).args, y)...)
		o.rotate = true
		return o
	}
	return n.operation(op, x, y)
}

// floatOrder is for < and >, or else leaves the call to generic. A constant on the right makes it withConstant.
func floatOrder(withConstant vm.Op, generic rewriter) rewriter {
	return func(l *lowerer, n *primitive, operands core.Operands) node {
		if operands != core.FlonumOperands || len(n.args) != 2 {
			return generic(l, n, operands)
		}
		if k, ok := flonum(n.args[1]); ok {
			return n.withConstant(withConstant, n.args[0], k)
		}
		o := n.operation(vm.OpIfFloatLess, n.args...)
		o.rotate = withConstant == vm.OpIfFloatGreaterK
		return o
	}
}

// comparison takes the operations for two registers, a constant on the right, and one on the left.
func comparison(op, right, left vm.Op) rewriter {
	return func(_ *lowerer, n *primitive, _ core.Operands) node {
		if len(n.args) != 2 {
			return nil
		}
		if k, ok := smallInteger(n.args[1]); ok {
			return n.withConstant(right, n.args[0], value.Int(k))
		}
		if k, ok := smallInteger(n.args[0]); ok {
			return n.withConstant(left, n.args[1], value.Int(k))
		}
		return n.operation(op, n.args...)
	}
}

// swapped turns a test for less into one for greater, with the arguments still evaluated in order.
func swapped(r rewriter) rewriter {
	return func(l *lowerer, n *primitive, operands core.Operands) node {
		test := r(l, n, operands)
		if o, ok := test.(*operation); ok {
			o.rotate = len(o.args) == 2
		}
		return test
	}
}
