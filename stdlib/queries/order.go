package queries

import (
	"cmp"
	"slices"

	"github.com/tscheme/tscheme/internal/data/shape"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/number"
	"github.com/tscheme/tscheme/vm/value"
)

var ordering = []prim.Decl{
	{Name: "%make-ordering", Rest: true, Type: "(-> Boolean * Any)",
		Doc: "Makes a place for the rows of an order-by, given for each key whether it descends.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Wrap(&waitingRows{descending: slices.Clone(a)})
		}},
	{Name: "order-by@keep", Args: 2, Rest: true, Fn: keepRow,
		Type: "(-> Any (-> Boolean) Order-Key * True)",
		Doc:  "Keeps the thunk that goes on with a row, and the row's keys."},
	{Name: "%sorted-thunks", Args: 1, Type: "(-> Nothing (Listof Procedure))", Fn: sortedThunks,
		Doc: "The thunks of the rows that have been kept, in the order of their keys."},
}

type waitingRows struct {
	descending []value.Value
	thunks     []value.Value
	keys       []value.Value // those of each row in turn
}

func (*waitingRows) Class() string { return "Ordering" }

func keepRow(_ *vm.Machine, a vm.Args) value.Value {
	w, ok := value.Unwrap[*waitingRows](a[0])
	if !ok || len(a)-2 != len(w.descending) {
		value.Throw(value.FaultContract, "the keys do not fit the ordering")
	}
	for _, key := range a[2:] {
		rankOf(key)
	}
	w.thunks, w.keys = append(w.thunks, a[1]), append(w.keys, a[2:]...)
	return value.True
}

func sortedThunks(_ *vm.Machine, a vm.Args) value.Value {
	w := vm.NativeArg[*waitingRows](a, 0, "an ordering")
	rows, width := make([]int, len(w.thunks)), len(w.descending)
	for i := range rows {
		rows[i] = i
	}
	slices.SortFunc(rows, func(i, j int) int {
		for k, descending := range w.descending {
			if order := compareKeys(w.keys[i*width+k], w.keys[j*width+k]); order != 0 {
				if descending.IsTrue() {
					return -order
				}
				return order
			}
		}
		return cmp.Compare(i, j)
	})
	thunks := value.Null
	for _, i := range slices.Backward(rows) {
		thunks = value.Cons(w.thunks[i], thunks)
	}
	return thunks
}

// A rank orders keys of different kinds. It starts as SQLite's order does.
type rank uint8

const (
	missingRank rank = iota
	falseRank
	trueRank
	nanRank
	realRank
	stringRank
	symbolRank
	charRank
	dateRank
	listRank
)

func rankOf(key value.Value) rank {
	switch {
	case key == value.Missing:
		return missingRank
	case key == value.False:
		return falseRank
	case key == value.True:
		return trueRank
	case number.IsReal(key):
		if number.IsNaN(key) {
			return nanRank
		}
		return realRank
	case key.AsString() != nil:
		return stringRank
	case key.AsSymbol() != nil:
		return symbolRank
	case key.IsChar():
		return charRank
	case isDate(key):
		return dateRank
	}
	if _, proper := value.ListLength(key); !proper {
		panic(&value.Fault{Who: "order-by", Message: "there is no order for the key", Irritants: []value.Value{key}})
	}
	return listRank
}

func compareKeys(a, b value.Value) int {
	if a.IsFixnum() && b.IsFixnum() {
		return cmp.Compare(a.Fixnum(), b.Fixnum())
	}
	kind := rankOf(a)
	if order := cmp.Compare(kind, rankOf(b)); order != 0 {
		return order
	}
	switch kind {
	case realRank:
		if number.Less(a, b) {
			return -1
		} else if number.Less(b, a) {
			return 1
		}
	case stringRank:
		return compareStrings(a.AsString(), b.AsString())
	case symbolRank:
		return cmp.Compare(a.AsSymbol().Name, b.AsSymbol().Name)
	case charRank:
		return cmp.Compare(a.Rune(), b.Rune())
	case dateRank:
		x, _ := value.Unwrap[shape.Date](a)
		y, _ := value.Unwrap[shape.Date](b)
		return x.Compare(y)
	case listRank:
		xs, _ := value.ListItems(a)
		ys, _ := value.ListItems(b)
		return slices.CompareFunc(xs, ys, compareKeys)
	}
	return 0
}

func compareStrings(a, b *value.String) int {
	for i := range min(a.Len(), b.Len()) {
		if order := cmp.Compare(a.At(i), b.At(i)); order != 0 {
			return order
		}
	}
	return cmp.Compare(a.Len(), b.Len())
}
