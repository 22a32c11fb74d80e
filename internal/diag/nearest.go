package diag

import (
	"iter"
	"strings"
)

// Nearest returns the candidate that name is most likely a misspelling of, or "".
// Ties go to the alphabetically first, so the answer does not depend on order.
func Nearest(name string, candidates iter.Seq[string]) string {
	want := []rune(strings.ToLower(name))
	best, bestDistance := "", min(len(want)/3, 3)
	for c := range candidates {
		have := []rune(strings.ToLower(c))
		if c == name || max(len(have)-len(want), len(want)-len(have)) > bestDistance {
			continue
		}
		d := editDistance(want, have)
		if d < bestDistance || d == bestDistance && (best == "" || c < best) {
			best, bestDistance = c, d
		}
	}
	return best
}

// editDistance counts insertions, deletions, substitutions and swaps of neighbours.
func editDistance(a, b []rune) int {
	before, previous, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := 1; i <= len(a); i++ {
		before, previous, row = previous, row, before
		row[0] = i
		for j := 1; j <= len(b); j++ {
			substitute := previous[j-1]
			if a[i-1] != b[j-1] {
				substitute++
			}
			row[j] = min(substitute, previous[j]+1, row[j-1]+1)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				row[j] = min(row[j], before[j-2]+1)
			}
		}
	}
	return row[len(b)]
}
