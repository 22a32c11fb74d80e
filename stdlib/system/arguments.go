package system

import (
	"slices"

	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// FailAs is deferred by a primitive that works for the Scheme procedure who, so that its faults bear that name.
func FailAs(who string) {
	if r := recover(); r != nil {
		if fault, ok := r.(*value.Fault); ok && fault.Who == "" {
			fault.Who = who
		}
		panic(r)
	}
}

// Choice returns the index of argument i among the names of symbols.
func Choice(a vm.Args, i int, names ...string) int {
	if s := a[i].AsSymbol(); s != nil && slices.Contains(names, s.Name) {
		return slices.Index(names, s.Name)
	}
	wanted := "one of the symbols"
	for _, name := range names {
		wanted += " " + name
	}
	fault := value.WrongType(wanted, a[i])
	fault.WrongType = a[i].AsSymbol() == nil // some types admit every symbol
	panic(fault)
}
