package text

import (
	"cmp"
	"slices"
	"unicode"

	"github.com/tscheme/tscheme/vm/value"
)

// A charSet is a set of SRFI 14. It is immutable, so the linear-update procedures are the pure ones.
// It lists, in increasing order, the code points at which membership changes.
type charSet []rune

// endCursor follows every character. Any other cursor is the code point of a member.
const endCursor = unicode.MaxRune + 1

// Class implements value.Native.
func (charSet) Class() string { return "Char-Set" }

// Match implements value.Structural.
func (s charSet) Match(other value.Native, _ func(a, b value.Value) bool) (mine, theirs []value.Value, ok bool) {
	t, ok := other.(charSet)
	return nil, nil, ok && slices.Equal(s, t)
}

// Digest implements value.Structural.
func (s charSet) Digest() (hash uint64, parts []value.Value) { return hashRunes(s), nil }

// after returns the index of the first change above r.
func (s charSet) after(r rune) int {
	i, _ := slices.BinarySearch(s, r+1)
	return i
}

func (s charSet) has(r rune) bool { return s.after(r)%2 == 1 }

// next returns the least member that is not below r, or endCursor.
func (s charSet) next(r rune) rune {
	switch i := s.after(r); {
	case i%2 == 1:
		return r
	case i < len(s):
		return s[i]
	}
	return endCursor
}

func (s charSet) size() (n int) {
	for i := 0; i < len(s); i += 2 {
		n += int(s[i+1] - s[i])
	}
	return n
}

func (s charSet) members() []rune {
	chars := make([]rune, 0, s.size())
	for i := 0; i < len(s); i += 2 {
		for r := s[i]; r < s[i+1]; r++ {
			chars = append(chars, r)
		}
	}
	return chars
}

// A connective decides membership from that in two sets. It is false of two falses.
type connective func(inFirst, inSecond bool) bool

func either(x, y bool) bool    { return x || y }
func both(x, y bool) bool      { return x && y }
func onlyFirst(x, y bool) bool { return x && !y }
func justOne(x, y bool) bool   { return x != y }

func (s charSet) combine(t charSet, keep connective) charSet {
	changes := slices.Concat(s, t)
	slices.Sort(changes)
	result := charSet{}
	for _, r := range changes {
		if inside := len(result)%2 == 1; keep(s.has(r), t.has(r)) != inside {
			result = append(result, r)
		}
	}
	return result
}

// fromSpans makes a set from half-open spans, in any order.
func fromSpans(spans [][2]rune) charSet {
	slices.SortFunc(spans, func(x, y [2]rune) int { return cmp.Compare(x[0], y[0]) })
	s := charSet{}
	for _, span := range spans {
		if last := len(s) - 1; last > 0 && span[0] <= s[last] {
			s[last] = max(s[last], span[1])
		} else {
			s = append(s, span[0], span[1])
		}
	}
	return s
}

func setOf(chars []rune) charSet {
	spans := make([][2]rune, len(chars))
	for i, r := range chars {
		spans[i] = [2]rune{r, r + 1}
	}
	return fromSpans(spans)
}

func fromTables(tables ...*unicode.RangeTable) charSet {
	var spans [][2]rune
	add := func(lo, hi, stride rune) {
		if stride == 1 {
			spans = append(spans, [2]rune{lo, hi + 1})
			return
		}
		for r := lo; r <= hi; r += stride {
			spans = append(spans, [2]rune{r, r + 1})
		}
	}
	for _, table := range tables {
		for _, r := range table.R16 {
			add(rune(r.Lo), rune(r.Hi), rune(r.Stride))
		}
		for _, r := range table.R32 {
			add(rune(r.Lo), rune(r.Hi), rune(r.Stride))
		}
	}
	return fromSpans(spans)
}

// allChars leaves out the surrogates.
func allChars() charSet { return charSet{0, 0xD800, 0xE000, endCursor} }
func graphics() charSet { return fromTables(unicode.L, unicode.M, unicode.N, unicode.P, unicode.S) }

func letters() charSet {
	return fromTables(unicode.L, unicode.Nl, unicode.Other_Alphabetic, unicode.Other_Uppercase, unicode.Other_Lowercase)
}
