package macros

import (
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

var assertions = []prim.Decl{
	{Name: "%assertion-failed", Type: "(-> String Any Nothing)", Args: 2,
		Doc: "Raises the error of assert, given the predicate as written and the value.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			panic(&value.Fault{Kind: value.FaultOther, Who: "assert", Irritants: []value.Value{a[1]},
				Message: "Assertion failed: expected " + a.Text(0) + ", given"})
		}},
	{Name: "%typecheck-fail", Type: "(->* (String) (Any) Nothing)", Args: 1, Opt: 1,
		Doc: "Marks code that the checker must prove dead.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			panic(&value.Fault{Kind: value.FaultOther, Who: "typecheck-fail", Message: a.Text(0)})
		}},
	{Name: "%assert-typecheck-fail", Type: "(-> Any Void)", Args: 1,
		Doc: "Marks a procedure that the checker must refuse. It is never called.",
		Fn:  func(*vm.Machine, vm.Args) value.Value { return value.Void }},
}
