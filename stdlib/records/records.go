// Package records is the library of extensible records and variants, and of missing.
package records

import (
	"embed"
	"slices"

	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

// Tables are the package's primitives.
var Tables = [][]prim.Decl{records, variants}

// Sources are its chunks of Scheme.
//
//go:embed *.scm
var Sources embed.FS

const (
	library = "tscheme/base tscheme/record"
	lacking = "(Record #:rest r)"
	having  = "(Record [,l : a] #:rest r)"
)

var records = []prim.Decl{
	{Name: "%record", Type: "(-> (Listof Symbol) Any * (Record #:open))", Args: 1, Rest: true,
		Doc: "Makes a record of a list of distinct labels, and a value for each.", Fn: makeRecord},
	{Name: "record?", In: library, Type: "(-> Any Boolean : (Record #:open))", Args: 1,
		Doc: "Tests whether a value is a record.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(a[0].Is(value.KindRecord)) }},
	{Name: "record-has?", In: library, Type: "(-> Any Symbol Boolean : #:+ (Record #:open))", Args: 2,
		Doc: "Tests whether a value is a record with a label.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			r, label := a[0].AsRecord(), a.Symbol(1)
			return value.Bool(r != nil && r.Shape.Index(label) >= 0)
		}},
	{Name: "record-labels", In: library, Type: "(-> (Record #:open) (Listof Symbol))", Args: 1,
		Doc: "Lists the labels of a record, in the order in which they were written.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return labelsOf(recordArg(a, 0)) }},
	{Name: "record-ref", In: library, Type: "(All (l a r) (-> " + having + " (Label l) a))", Args: 2,
		Doc: "Returns the field of a record that has a label.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			r := recordArg(a, 0)
			return r.Fields()[present(r, a.Symbol(1))]
		}},
	{Name: "record-extend", In: library, Type: "(All (l a r) (-> " + lacking + " (Label l) a " + having + "))", Args: 3,
		Doc: "Returns a record with one more field. It must lack the label.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			r := recordArg(a, 0)
			return reshape(r, append(r.Shape.Written(), absent(r, a.Symbol(1))), a[2])
		}},
	{Name: "record-remove", In: library, Type: "(All (l a r) (-> " + having + " (Label l) " + lacking + "))", Args: 2,
		Doc: "Returns a record without one of its fields.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			r := recordArg(a, 0)
			at := slices.Index(r.Shape.Order, present(r, a.Symbol(1)))
			return reshape(r, slices.Delete(r.Shape.Written(), at, at+1), value.Void)
		}},
	{Name: "record-set", In: library, Args: 3,
		Type: "(All (l a b r) (-> " + having + " (Label l) b (Record [,l : b] #:rest r)))",
		Doc:  "Returns a record with one of its fields replaced.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			r := recordArg(a, 0)
			changed := value.NewRecord(r.Shape)
			copy(changed.Fields(), r.Fields())
			changed.Fields()[present(r, a.Symbol(1))] = a[2]
			return changed.Value()
		}},
	{Name: "record-rename", In: library, Args: 3,
		Type: "(All (l k a r) (-> " + having + " (Label l) (Label k) (Record [,k : a] #:rest r)))",
		Doc:  "Returns a record with one label replaced by another, which it must lack.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			r := recordArg(a, 0)
			i, written := present(r, a.Symbol(1)), r.Shape.Written()
			if a[1] != a[2] {
				written[slices.Index(r.Shape.Order, i)] = absent(r, a.Symbol(2))
			}
			return reshape(r, written, r.Fields()[i])
		}},
	{Name: "missing", In: library + " tscheme/data", Type: "Missing", Doc: "The value that stands for one that data lacks.",
		Value: func(*vm.Machine) value.Value { return value.Missing }},
	{Name: "missing?", In: library + " tscheme/data", Type: "(-> Any Boolean : Missing)", Args: 1,
		Doc: "Tests whether a value is missing.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(a[0] == value.Missing) }},
}

func recordArg(a vm.Args, i int) *value.Record {
	if !a[i].Is(value.KindRecord) {
		panic(value.WrongType("a record", a[i]))
	}
	return a[i].AsRecord()
}

func makeRecord(_ *vm.Machine, a vm.Args) value.Value {
	labels := vm.Args(a.List(0))
	written := make([]value.Field, len(labels))
	for i := range labels {
		if written[i].Label = labels.Symbol(i); slices.Contains(labels[:i], labels[i]) {
			value.Throw(value.FaultContract, "a label is given twice:", labels[i])
		}
	}
	if len(labels) != len(a)-1 {
		value.Throw(value.FaultContract, "there must be one value for each of the labels", a[0])
	}
	return value.ShapeOf(written).Make(a[1:])
}

func labelsOf(r *value.Record) value.Value {
	labels := value.Null
	for _, i := range slices.Backward(r.Shape.Order) {
		labels = value.Cons(r.Shape.Fields[i].Label.Value(), labels)
	}
	return labels
}

// NoField makes the fault for selecting a label that r lacks.
func NoField(r *value.Record, label *value.Symbol) *value.Fault {
	var names []string
	for _, f := range r.Shape.Fields {
		names = append(names, f.Label.Name)
	}
	message := "the record has no field " + printer.Brief(label.Value())
	if nearest := diag.Nearest(label.Name, slices.Values(names)); nearest != "" {
		message += " (did you mean " + nearest + "?)"
	}
	return &value.Fault{Message: message + "; its labels are", Irritants: []value.Value{labelsOf(r)}, WrongType: true}
}

func present(r *value.Record, label *value.Symbol) int {
	i := r.Shape.Index(label)
	if i < 0 {
		panic(NoField(r, label))
	}
	return i
}

func absent(r *value.Record, label *value.Symbol) value.Field {
	if r.Shape.Index(label) >= 0 {
		panic(&value.Fault{Message: "the record already has the field", Irritants: []value.Value{label.Value()}, WrongType: true})
	}
	return value.Field{Label: label}
}

// reshape makes a record of the written fields, with the values that r has for them, or else added.
func reshape(r *value.Record, written []value.Field, added value.Value) value.Value {
	made := value.NewRecord(value.ShapeOf(written))
	for i, f := range made.Shape.Fields {
		v, ok := r.Get(f.Label)
		if !ok {
			v = added
		}
		made.Fields()[i] = v
	}
	return made.Value()
}
