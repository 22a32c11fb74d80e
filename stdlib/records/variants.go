package records

import (
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

var variants = []prim.Decl{
	{Name: "variant", In: library, Type: "(All (l a) (-> (Label l) a (Variant [,l : a])))", Args: 2,
		Doc: "Makes a variant of a label and a value.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.NewVariant(a.Symbol(0), a[1]) }},
	{Name: "variant?", In: library, Type: "(-> Any Boolean : (Variant #:open))", Args: 1,
		Doc: "Tests whether a value is a variant.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(a[0].Is(value.KindVariant)) }},
	{Name: "variant-is?", In: library, Type: "(-> Any Symbol Boolean : #:+ (Variant #:open))", Args: 2,
		Doc: "Tests whether a value is a variant with a label.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			v, label := a[0].AsVariant(), a.Symbol(1)
			return value.Bool(v != nil && v.Label == label)
		}},
	{Name: "%variant-label", Type: "(-> (Variant #:open) Symbol)", Args: 1,
		Doc: "Returns the label of a variant.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return variantArg(a, 0).Label.Value() }},
	{Name: "%variant-value", Type: "(->* ((Variant #:open)) (Symbol) Any)", Args: 1, Opt: 1,
		Doc: "Returns the value of a variant, whose label has been tested.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return variantArg(a, 0).Payload }},
	{Name: "%no-variant", Type: "(-> Any Nothing)", Args: 1,
		Doc: "Fails because no clause of variant-case takes a value.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			panic(&value.Fault{Kind: value.FaultMatch, Who: "variant-case", Message: "no clause takes", Irritants: []value.Value{a[0]}})
		}},
	{Name: "variant-elim", In: library, Type: "(All (a r) (-> (Record #:rest (To a r)) (Variant #:rest r) a))", Args: 2,
		Doc: "Applies the procedure that a record has for a variant's label to the variant's value.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			handlers, v := recordArg(a, 0), variantArg(a, 1)
			return m.TailCall(procedure(handlers.Fields()[present(handlers, v.Label)]), v.Payload)
		}},
	{Name: "record-elim", In: library, Type: "(All (a r) (-> (Variant #:rest (To a r)) (Record #:rest r) a))", Args: 2,
		Doc: "Applies the procedure in a variant to the field of a record that has the same label.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			v, r := variantArg(a, 0), recordArg(a, 1)
			return m.TailCall(procedure(v.Payload), r.Fields()[present(r, v.Label)])
		}},
}

func variantArg(a vm.Args, i int) *value.Variant {
	if !a[i].Is(value.KindVariant) {
		panic(value.WrongType("a variant", a[i]))
	}
	return a[i].AsVariant()
}

func procedure(v value.Value) value.Value { return vm.Args{v}.Procedure(0) }
