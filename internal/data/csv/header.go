package csv

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/tscheme/tscheme/internal/data/spelling"
	"golang.org/x/text/unicode/norm"
)

// headerIndex passes over titles and notes, to the row that has the most expected headers if any has one.
func headerIndex(rows []Row, expected []string) int {
	top, best := rows[:min(len(rows), headerRows)], 0
	for i, row := range top {
		if matches(row.Cells, expected) > matches(top[best].Cells, expected) {
			best = i
		}
	}
	if len(top) == 0 || matches(top[best].Cells, expected) > 0 {
		return best
	}
	columns, width := 0, usualWidth(top)
	for _, row := range rows {
		if len(row.Cells) <= width {
			columns = max(columns, filled(row.Cells))
		}
	}
	first := firstWide(top, columns)
	for i := first + 1; i < len(top); i++ {
		if filled(top[i].Cells) >= max(columns, 2) && startsTable(rows[first:i], rows[i:]) {
			return i
		}
	}
	return first
}

// firstWide finds the first row that fills most of the columns.
func firstWide(rows []Row, columns int) int {
	for i, row := range rows {
		if n := filled(row.Cells); 2*n > columns || n == 1 && columns == 2 && row.cell(0) == "" {
			if i > 0 && looksLikeData(row.Cells) && filled(rows[i-1].Cells) > 1 {
				return i - 1 // a header with many empty cells
			}
			return i
		}
	}
	return 0
}

// startsTable reports whether the rows above are notes, although the first is wide enough for a header.
// It takes two signs, since each alone is also seen in data: a gap, notes that differ in form, or words over numbers.
func startsTable(above, table []Row) bool {
	gap := table[0].apart && len(table) > 1 && !table[1].apart
	unlike := !slices.ContainsFunc(above, func(note Row) bool {
		return len(note.Cells) >= len(table[0].Cells) && !strings.HasPrefix(note.cell(0), "#")
	})
	if gap && unlike {
		return !looksLikeData(table[0].Cells)
	}
	return (gap || unlike) && heads(table)
}

// heads reports whether the first row is all names, and stands over a column of numbers or dates.
func heads(rows []Row) bool {
	if len(rows) < 2 || looksLikeData(rows[0].Cells) || slices.ContainsFunc(rows[0].Cells, isPlaceholder) {
		return false
	}
	for i := range rows[0].Cells {
		if isDatum(rows[1].cell(i)) && isDatum(rows[min(2, len(rows)-1)].cell(i)) {
			return true
		}
	}
	return false
}

func isDatum(cell string) bool {
	var numbers, dates spelling.Evidence
	cell = trim(cell)
	numbers.AddNumber(cell)
	dates.AddDate(cell)
	return cell != "" && (numbers.Possible() || dates.Possible())
}

// looksLikeData reports whether a row has a number or a date, and is not a header of successive years.
func looksLikeData(row []string) bool {
	last := 0
	for _, cell := range row {
		year, _ := strconv.Atoi(trim(cell))
		if 1800 < year && year < 2200 && year == last+1 {
			return false
		}
		last = year
	}
	return slices.ContainsFunc(row, isDatum)
}

// isPlaceholder reports whether a cell is one of the things that people write for want of a value.
func isPlaceholder(cell string) bool {
	switch strings.ToLower(trim(cell)) {
	case "-", "--", "–", "—", "?", "na", "n/a", "#n/a", "null", "nil", "none", `\n`:
		return true
	}
	return false
}

// key is what is left of a header when its case and spacing are put aside.
func key(header string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || r == '_' || r == '-' || r == '.' {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFC.String(header))
}

// positions returns the index in row of each header, or -1. Headers that repeat are taken in order.
func positions(row, headers []string) []int {
	places := make(map[string][]int, len(row))
	for i, cell := range row {
		places[key(cell)] = append(places[key(cell)], i)
	}
	indices := slices.Repeat([]int{-1}, len(headers))
	for i, header := range headers {
		if left := places[key(header)]; len(left) > 0 {
			indices[i], places[key(header)] = left[0], left[1:]
		}
	}
	return indices
}

func matches(row, headers []string) (n int) {
	for i, at := range positions(row, headers) {
		if at >= 0 && key(headers[i]) != "" {
			n++
		}
	}
	return n
}
