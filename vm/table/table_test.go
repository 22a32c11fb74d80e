package table

import (
	"maps"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/tscheme/tscheme/vm/value"
)

// keys are fixnums, many of which share a hash or the first bits of one.
func keys() *rapid.Generator[value.Value] {
	return rapid.Custom(func(t *rapid.T) value.Value {
		low := rapid.Int64Range(0, 5).Draw(t, "low") << rapid.SampledFrom([]int{0, 4, 29}).Draw(t, "shift")
		high := rapid.Int64Range(0, 3).Draw(t, "high")
		return value.Int(high<<32 | low ^ high)
	})
}

type model = map[value.Value]value.Value

func agree(t *rapid.T, table Table, want model) {
	if table.Len() != len(want) || !maps.Equal(maps.Collect(table.All()), want) {
		t.Fatalf("%s has the wrong entries", table.Class())
	}
	position := 0
	for key, v := range table.All() {
		at, sought, _, _ := table.Seek(position)
		if got, _ := table.Get(key); got != v || sought != key {
			t.Fatalf("%s: Get or Seek disagrees with All", table.Class())
		}
		position = at + 1
	}
}

func TestTablesAgreeWithMaps(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		mutable, persistent, want := NewMutable(Equal), NewPersistent(Equal), model{}
		var order []value.Value
		for i := range 150 {
			key := keys().Draw(t, "key")
			before, wantBefore := persistent, maps.Clone(want)
			if rapid.IntRange(0, 2).Draw(t, "operation") == 0 {
				mutable.Remove(nil, key)
				persistent = persistent.Without(key)
				delete(want, key)
				order = slices.DeleteFunc(order, func(k value.Value) bool { return k == key })
			} else {
				mutable.Put(key, value.Int(i))
				persistent = persistent.With(key, value.Int(i))
				want[key] = value.Int(i)
				if !slices.Contains(order, key) {
					order = append(order, key)
				}
			}
			agree(t, mutable, want)
			agree(t, persistent, want)
			agree(t, before, wantBefore)
		}
		var got []value.Value
		for key := range mutable.All() {
			got = append(got, key)
		}
		if !slices.Equal(got, order) {
			t.Fatal("the keys are not in order of insertion")
		}
		reversed := NewMutable(Equal)
		for _, key := range slices.Backward(order) {
			reversed.Put(key, want[key])
		}
		if a, b := value.Wrap(mutable), value.Wrap(reversed); !value.Equal(a, b) || value.HashEqual(a) != value.HashEqual(b) {
			t.Fatal("the order of insertion affects equal? or its hash")
		}
	})
}
