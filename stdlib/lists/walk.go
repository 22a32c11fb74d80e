package lists

import (
	"fmt"
	"iter"

	"github.com/tscheme/tscheme/vm/value"
)

// spine yields the pairs of a list. It throws on reaching an improper end or
// going round a cycle, so a search that stops early costs only what it visits.
func spine(list value.Value) iter.Seq[*value.Pair] {
	return func(yield func(*value.Pair) bool) {
		var mark *value.Pair // moved at each power of two (Brent)
		rest := list
		for steps := 1; ; steps++ {
			p := rest.AsPair()
			if p == nil || p == mark {
				break
			}
			if !yield(p) {
				return
			}
			if steps&(steps-1) == 0 {
				mark = p
			}
			rest = p.Cdr
		}
		if !rest.IsNull() {
			panic(value.WrongType("a list", list))
		}
	}
}

// properLength returns the length of a proper list.
func properLength(list value.Value) int {
	n, ok := value.ListLength(list)
	if !ok {
		panic(value.WrongType("a list", list))
	}
	return n
}

// measure counts the pairs of a proper or dotted list, unless it is circular.
func measure(list value.Value) (n int, circular bool) {
	n, proper := value.ListLength(list)
	if proper {
		return n, false
	}
	for range n {
		list = list.AsPair().Cdr
	}
	return n, list.IsPair()
}

// finiteLength counts the pairs of a proper or dotted list.
func finiteLength(list value.Value) int {
	n, circular := measure(list)
	if circular {
		panic(value.WrongType("a finite list", list))
	}
	return n
}

// A builder makes a fresh list from front to back.
type builder struct {
	first value.Value
	last  *value.Pair
}

func (b *builder) add(item value.Value) {
	p := value.Cons(item, value.Null)
	if b.last == nil {
		b.first = p
	} else {
		b.last.Cdr = p
	}
	b.last = p.AsPair()
}

// addPrefix adds the first n items of list, and returns the rest.
func (b *builder) addPrefix(list value.Value, n int) value.Value {
	checkReach(list, n)
	rest := list
	for range n {
		p := rest.AsPair()
		if p == nil {
			panic(tooShort(list, n).Violating(fmt.Sprintf("a list with at least %d elements", n), list))
		}
		b.add(p.Car)
		rest = p.Cdr
	}
	return rest
}

func (b *builder) withTail(tail value.Value) value.Value {
	if b.last == nil {
		return tail
	}
	b.last.Cdr = tail
	return b.first
}

func (b *builder) list() value.Value { return b.withTail(value.Null) }

// checkReach refuses to go round a cycle without end in sight.
func checkReach(list value.Value, n int) {
	if n > maxItems {
		finiteLength(list)
	}
}

func tooShort(list value.Value, index int) *value.Fault {
	fault := &value.Fault{Message: "the list is too short; the index and the list are", Irritants: []value.Value{value.Int(index), list}}
	return fault.Reported("index too large for list", value.Showing("index", value.Int(index)), value.Showing("in", list))
}

// drop returns what follows the first n pairs of list.
func drop(list value.Value, n int) value.Value {
	checkReach(list, n)
	rest := list
	for range n {
		p := rest.AsPair()
		if p == nil {
			panic(tooShort(list, n))
		}
		rest = p.Cdr
	}
	return rest
}

// pairAt returns the pair of list that holds item i.
func pairAt(list value.Value, i int) *value.Pair {
	p := drop(list, i).AsPair()
	if p == nil {
		panic(tooShort(list, i))
	}
	return p
}

// eq is eq?, to go with value.Eqv and value.Equal.
func eq(a, b value.Value) bool { return a == b }
