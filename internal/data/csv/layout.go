package csv

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"
)

// A Layout says where the table is in a file. What it leaves open is worked out from the first rows.
type Layout struct {
	Separator byte // or 0
	Skip      *int // lines above the header
	Footer    *int // rows below the data
	NoHeader  bool
}

// Separators are the ones that are recognised without being named.
const Separators = ",;\t|"

// How many rows are looked at for the separator, and for the header.
const (
	sniffedRows = 100
	headerRows  = 20
)

// A Table is the header of a file, and a Reader at its first row of data.
type Table struct {
	*Reader
	Header Row // its cells are "" if the file has none

	footer *int
	ahead  []Row // rows that may turn out to be the footer
}

// Open finds the table in a file. If the headers to expect are known, they help to find it.
func Open(in io.Reader, layout Layout, expected []string) (*Table, error) {
	r := NewReader(in)
	if err := r.start(layout, expected); err != nil {
		return nil, err
	}
	t := &Table{Reader: r, footer: layout.Footer}
	rows := r.firstRows(r.Separator)
	if layout.NoHeader {
		t.Header = Row{Line: r.line, Cells: make([]string, max(usualWidth(rows), len(expected)))}
		return t, nil
	}
	above := 0
	if layout.Skip == nil {
		above = headerIndex(rows, expected)
	}
	for range above + 1 {
		row, err := r.Read()
		if err == io.EOF {
			return nil, &Error{r.line, "there is no header row: the file is empty"}
		} else if err != nil {
			return nil, err
		}
		t.Header = row.clone()
	}
	return t, nil
}

// Rows returns a Reader of every row of a file, header and all. A separator of 0 is worked out.
func Rows(in io.Reader, separator byte) (*Reader, error) {
	r := NewReader(in)
	return r, r.start(Layout{Separator: separator}, nil)
}

// start sets the separator, and consumes the lines that are not cells.
func (r *Reader) start(layout Layout, expected []string) (err error) {
	r.Separator = layout.Separator
	// Excel's own way to name the separator.
	if text := r.preview(0).text; len(text) > 5 && strings.EqualFold(text[:4], "sep=") && (text[5] == '\n' || text[5] == '\r') {
		r.Separator = cmp.Or(layout.Separator, text[4])
		r.skipLine()
	}
	for i := 0; layout.Skip != nil && i < *layout.Skip && r.text != ""; i++ {
		r.skipLine()
	}
	if r.Separator == 0 {
		r.Separator, err = r.sniff(expected)
	}
	return err
}

func (r *Reader) skipLine() {
	end := strings.IndexAny(r.preview(0).text, "\r\n")
	if end < 0 {
		r.text = ""
		return
	}
	if strings.HasPrefix(r.text[end:], "\r\n") {
		end++
	}
	r.text, r.line = r.text[end+1:], r.line+1
}

// firstRows reads ahead with a separator, as far as that gives no error.
func (r *Reader) firstRows(separator byte) (rows []Row) {
	for p := r.preview(separator); len(rows) < sniffedRows; {
		row, err := p.Read()
		if err != nil {
			break
		}
		rows = append(rows, row.clone())
	}
	return rows
}

// sniff picks the separator that uncovers the most expected headers; failing
// that, the one that cuts the most rows to one width, under a header of words.
func (r *Reader) sniff(expected []string) (byte, error) {
	best, rival, bestScore := Separators[0], byte(0), []int{0, 0, 0}
	for _, separator := range []byte(Separators) {
		rows := r.firstRows(separator)
		width := usualWidth(rows)
		if width < 2 {
			continue
		}
		at := headerIndex(rows, expected)
		header := rows[at].Cells
		score := []int{matches(header, expected), countOfWidth(rows, width), width}
		if len(header) == 1 || score[0] == 0 && len(rows[0].Cells) == 1 && (looksLikeData(header) || at == 1 && isProse(rows[1:])) {
			continue // a single column, whose values hold the character
		}
		switch slices.Compare(score, bestScore) {
		case 1:
			best, rival, bestScore = separator, 0, score
		case 0:
			rival = separator
		}
	}
	switch {
	case rival != 0:
		return 0, &Error{r.line, fmt.Sprintf("either %q or %q could separate the cells; say which with #:separator", best, rival)}
	case bestScore[2] == 0:
		return singleColumn(r.firstRows(best)), nil
	}
	return best, nil
}

// isProse reports whether the cuts in rows are punctuation, as in "Smith, Ann", with nothing to mark a header among them.
func isProse(rows []Row) bool {
	return !rows[0].apart && !heads(rows) && !slices.ContainsFunc(rows, func(row Row) bool {
		return slices.ContainsFunc(row.Cells[1:], func(cell string) bool { return !strings.HasPrefix(cell, " ") })
	})
}

// singleColumn returns the separator for a file that none cuts evenly, given its rows as commas cut them.
func singleColumn(rows []Row) byte {
	if len(rows) > 0 && len(rows[0].Cells) == 1 && usualWidth(rows) > 1 {
		return ';' // the commas are decimal ones
	}
	return ','
}

func countOfWidth(rows []Row, width int) (n int) {
	for _, row := range rows {
		if len(row.Cells) == width {
			n++
		}
	}
	return n
}

// usualWidth returns the commonest number of cells in a row; of equally common ones, the greatest.
func usualWidth(rows []Row) (width int) {
	most := 0
	for _, row := range rows {
		if n := countOfWidth(rows, len(row.Cells)); n > most || n == most && len(row.Cells) > width {
			most, width = n, len(row.Cells)
		}
	}
	return width
}

func trim(cell string) string { return strings.TrimSpace(cell) }

// IsSeparator reports whether a character can separate cells.
func IsSeparator(r rune) bool {
	return 0 < r && r < utf8.RuneSelf && r != '"' && r != '\n' && r != '\r'
}
