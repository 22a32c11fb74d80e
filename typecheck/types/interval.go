package types

import (
	"math/big"
	"slices"
)

// An Interval holds the exact integers from Lo to Hi inclusive. A nil end is
// unbounded. The ends are shared, and never assigned.
type Interval struct{ Lo, Hi *big.Int }

// intervals are in ascending order. None is empty, and no two touch.
type intervals []Interval

// CompareLo orders lower ends, of which nil is the least.
func CompareLo(a, b *big.Int) int { return compareEnds(a, b, -1) }

// CompareHi orders upper ends, of which nil is the greatest.
func CompareHi(a, b *big.Int) int { return compareEnds(a, b, 1) }

func compareEnds(a, b *big.Int, unbounded int) int {
	switch {
	case a == nil && b == nil:
		return 0
	case a == nil:
		return unbounded
	case b == nil:
		return -unbounded
	}
	return a.Cmp(b)
}

// Empty reports whether i holds no integer.
func (i Interval) Empty() bool { return i.Lo != nil && i.Hi != nil && i.Lo.Cmp(i.Hi) > 0 }

// Point reports whether i holds exactly one integer.
func (i Interval) Point() bool { return i.Lo != nil && i.Hi != nil && i.Lo.Cmp(i.Hi) == 0 }

// Within reports whether j holds all of i.
func (i Interval) Within(j Interval) bool {
	return CompareLo(j.Lo, i.Lo) <= 0 && CompareHi(i.Hi, j.Hi) <= 0
}

// Meet returns the integers in both i and j.
func (i Interval) Meet(j Interval) Interval {
	if CompareLo(j.Lo, i.Lo) > 0 {
		i.Lo = j.Lo
	}
	if CompareHi(j.Hi, i.Hi) < 0 {
		i.Hi = j.Hi
	}
	return i
}

// Offset returns the end n moved by delta. An unbounded end stays so.
func Offset(n *big.Int, delta int64) *big.Int {
	if n == nil {
		return nil
	}
	return new(big.Int).Add(n, big.NewInt(delta))
}

// tidy sorts and merges any intervals, which it takes over.
func tidy(all []Interval) intervals {
	all = slices.DeleteFunc(all, Interval.Empty)
	slices.SortFunc(all, func(a, b Interval) int { return CompareLo(a.Lo, b.Lo) })
	out := all[:0]
	for _, next := range all {
		if len(out) == 0 {
			out = append(out, next)
			continue
		}
		last := &out[len(out)-1]
		if last.Hi != nil && next.Lo != nil && Offset(last.Hi, 1).Cmp(next.Lo) < 0 {
			out = append(out, next)
		} else if CompareHi(next.Hi, last.Hi) > 0 {
			last.Hi = next.Hi
		}
	}
	return out
}

func (a intervals) union(b intervals) intervals {
	if len(a) == 0 {
		return b
	}
	if len(b) == 0 {
		return a
	}
	return tidy(slices.Concat(a, b))
}

func (a intervals) intersect(b intervals) intervals {
	var out intervals
	for len(a) > 0 && len(b) > 0 {
		if both := a[0].Meet(b[0]); !both.Empty() {
			out = append(out, both)
		}
		if CompareHi(a[0].Hi, b[0].Hi) < 0 {
			a = a[1:]
		} else {
			b = b[1:]
		}
	}
	return out
}

func (a intervals) minus(b intervals) intervals {
	if len(a) == 0 || len(b) == 0 {
		return a
	}
	var gaps intervals
	var lo *big.Int
	for _, i := range b {
		if i.Lo != nil {
			gaps = append(gaps, Interval{lo, Offset(i.Lo, -1)})
		}
		lo = Offset(i.Hi, 1)
	}
	if lo != nil {
		gaps = append(gaps, Interval{lo, nil})
	}
	return a.intersect(gaps)
}

// holds reports whether all of i is in a.
func (a intervals) holds(i Interval) bool {
	at, _ := slices.BinarySearchFunc(a, i, func(have, want Interval) int { return CompareHi(have.Hi, want.Hi) })
	return at < len(a) && i.Within(a[at])
}
