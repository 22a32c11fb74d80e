package table

import (
	"bytes"
	"cmp"
	"iter"
	"slices"

	"github.com/tscheme/tscheme/vm/number"
	"github.com/tscheme/tscheme/vm/value"
)

// Sorted yields t's entries by order of key if all the keys are of kinds that
// have an order, as Racket's try-order? does, and otherwise as All does.
func Sorted(t Table) iter.Seq2[value.Value, value.Value] {
	entries := make([]entry, 0, t.Len())
	for key, v := range t.All() {
		if kindRank(key) == 0 {
			return t.All()
		}
		entries = append(entries, entry{key, v})
	}
	slices.SortStableFunc(entries, func(a, b entry) int { return compareKeys(a.key, b.key) })
	return func(yield func(key, v value.Value) bool) {
		for _, e := range entries {
			if !yield(e.key, e.value) {
				return
			}
		}
	}
}

// kindRank orders the kinds of key. It is 0 for a kind that has no order.
func kindRank(v value.Value) int {
	kind := v.Kind()
	if number.IsReal(v) {
		kind = value.KindFixnum
	}
	return 1 + slices.Index([]value.Kind{
		value.KindBoolean, value.KindChar, value.KindFixnum, value.KindSymbol, value.KindKeyword,
		value.KindString, value.KindBytes, value.KindNull, value.KindVoid, value.KindEOF,
	}, kind)
}

func compareKeys(a, b value.Value) int {
	if c := cmp.Compare(kindRank(a), kindRank(b)); c != 0 || a == b {
		return c
	}
	switch a.Kind() {
	case value.KindChar:
		return cmp.Compare(a.Rune(), b.Rune())
	case value.KindSymbol:
		return cmp.Compare(a.AsSymbol().Name, b.AsSymbol().Name)
	case value.KindKeyword:
		return cmp.Compare(a.AsKeyword().Name, b.AsKeyword().Name)
	case value.KindString:
		return a.AsString().Compare(b.AsString())
	case value.KindBytes:
		return bytes.Compare(a.AsBytes().Data, b.AsBytes().Data)
	}
	switch {
	case a == value.False, a.IsNumber() && number.Less(a, b):
		return -1
	case a == value.True, number.Less(b, a):
		return 1
	}
	return 0
}
