package lists

import (
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

// These, and matching.scm, are what the expansions of match call.
var matching = []prim.Decl{
	{Name: "%no-match", Args: 1, Rest: true, Type: "(-> Symbol Any * Nothing)",
		Doc: "Raises the error for values that fit no clause of the named form.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			subject := value.List(a[1:]...)
			if len(a) == 2 {
				subject = a[1]
			}
			fault := badArgument(a, "no matching clause for "+printer.Options{Style: printer.Print, Limit: printer.BriefLimit}.String(subject))
			fault.Kind = value.FaultMatch
			panic(fault)
		}},
	{Name: "%count-pairs", Args: 1, Type: "(-> Any Index)",
		Doc: "The number of pairs in a proper or dotted list.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Int(finiteLength(a[0])) }},
	{Name: "%take-pairs", Args: 2, Fn: take,
		Type: "(All (a) (case-> (-> (Listof a) Integer (Listof a)) (-> Any Integer (Listof Any))))",
		Doc:  "The first n items of a proper or dotted list."},
	{Name: "%drop-pairs", Args: 2, Fn: listTail,
		Type: "(All (a) (case-> (-> (Listof a) Integer (Listof a)) (-> Any Integer Any)))",
		Doc:  "A proper or dotted list without its first n items."},
	{Name: "%without-item", Args: 2, Type: sublistType,
		Doc: "A list without the item at an index.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			var b builder
			i := natural(a, 1)
			after := pairAt(a[0], i).Cdr
			b.addPrefix(a[0], i)
			return b.withTail(after)
		}},
	{Name: "%text?", Args: 1, Type: "(-> Any Boolean : (U String Bytes))",
		Doc: "Whether a regexp pattern applies to a value.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Bool(a[0].AsString() != nil || a[0].AsBytes() != nil)
		}},
}
