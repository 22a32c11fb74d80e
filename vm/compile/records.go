package compile

import (
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// recordLiteral finds the shape of (%record '(label ...) field ...) now, and not each time that it runs.
func recordLiteral(_ *lowerer, n *primitive, _ core.Operands) node {
	k, ok := n.args[0].(*constant)
	if !ok {
		return nil
	}
	labels, _ := value.ListItems(k.value)
	if len(labels) != len(n.args)-1 {
		return nil
	}
	fields := make([]value.Field, len(labels))
	for i, label := range labels {
		fields[i].Label = label.AsSymbol()
	}
	shape := value.ShapeOf(fields)
	maker := vm.NewPrimitive("record", value.Arity{Required: len(fields)}, func(m *vm.Machine, a vm.Args) value.Value {
		m.Charge(value.SlotBytes * (1 + len(a)))
		return shape.Make(a)
	})
	return &primitive{p: vm.AsPrimitive(maker), args: n.args[1:], site: n.site, simple: true}
}

func selection(_ *lowerer, n *primitive, _ core.Operands) node {
	if label, ok := n.args[1].(*constant); ok && label.value.Is(value.KindSymbol) {
		return n.withConstant(vm.OpSelect, n.args[0], label.value)
	}
	return nil
}
