package csv

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tscheme/tscheme/internal/data/spelling"
	"golang.org/x/text/unicode/norm"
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
		t.Header = Row{r.line, make([]string, max(usualWidth(rows), len(expected)))}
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
		t.Header = Row{row.Line, slices.Clone(row.Cells)}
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
func (r *Reader) firstRows(separator byte) (rows [][]string) {
	for p := r.preview(separator); len(rows) < sniffedRows; {
		row, err := p.Read()
		if err != nil {
			break
		}
		rows = append(rows, slices.Clone(row.Cells))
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
		header := rows[headerIndex(rows, expected)]
		score := []int{matches(header, expected), countOfWidth(rows, width), width}
		if len(header) == 1 || score[0] == 0 && len(rows[0]) == 1 && looksLikeData(header) {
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

// singleColumn returns the separator for a file that none cuts evenly, given its rows as commas cut them.
func singleColumn(rows [][]string) byte {
	if len(rows) > 0 && len(rows[0]) == 1 && usualWidth(rows) > 1 {
		return ';' // the commas are decimal ones
	}
	return ','
}

func countOfWidth(rows [][]string, width int) (n int) {
	for _, row := range rows {
		if len(row) == width {
			n++
		}
	}
	return n
}

// usualWidth returns the commonest number of cells in a row; of equally common ones, the greatest.
func usualWidth(rows [][]string) (width int) {
	most := 0
	for _, row := range rows {
		if n := countOfWidth(rows, len(row)); n > most || n == most && len(row) > width {
			most, width = n, len(row)
		}
	}
	return width
}

// headerIndex passes over titles and notes: rows that leave most of the table's columns empty.
func headerIndex(rows [][]string, expected []string) int {
	top, best := rows[:min(len(rows), headerRows)], 0
	for i, row := range top {
		if matches(row, expected) > matches(top[best], expected) {
			best = i
		}
	}
	if len(top) == 0 || matches(top[best], expected) > 0 {
		return best
	}
	columns := 0
	for _, row := range rows {
		if len(row) <= usualWidth(top) {
			columns = max(columns, filled(row))
		}
	}
	for i, row := range top {
		if n := filled(row); 2*n > columns || n == 1 && columns == 2 && trim(row[0]) == "" {
			if i > 0 && looksLikeData(row) && filled(top[i-1]) > 1 {
				return i - 1 // a header with many empty cells
			}
			return i
		}
	}
	return 0
}

func looksLikeData(row []string) bool {
	return slices.ContainsFunc(row, func(cell string) bool {
		var numbers, dates spelling.Evidence
		cell = trim(cell)
		numbers.AddNumber(cell)
		dates.AddDate(cell)
		return cell != "" && (numbers.Possible() || dates.Possible())
	})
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

func trim(cell string) string { return strings.TrimSpace(cell) }

// Next returns the next row of data, or io.EOF. The next call may reuse its Cells.
func (t *Table) Next() (Row, error) {
	row, err := t.aboveFooter()
	if err == nil && len(row.Cells) == 1 && row.Cells[0] == "```" && t.atEnd() {
		return Row{}, io.EOF // the table was copied with its Markdown fence
	}
	if width := len(t.Header.Cells); err == nil && len(row.Cells) > width && filled(row.Cells[width:]) > 0 {
		return row, &Error{row.Line, fmt.Sprintf("the row has %d cells, but the header on line %d has %d; a cell that holds %q must be in quotes",
			len(row.Cells), t.Header.Line, width, t.Separator)}
	}
	return row, err
}

func (t *Table) aboveFooter() (Row, error) {
	if t.footer == nil {
		row, err := t.Read()
		if err == nil && t.isTotal(row) {
			err = &Error{row.Line, "the last row looks like a total, not data; leave it out with #:footer 1, or keep it with #:footer 0"}
		}
		return row, err
	}
	for len(t.ahead) <= *t.footer {
		row, err := t.Read()
		if err != nil {
			return row, err
		}
		t.ahead = append(t.ahead, Row{row.Line, slices.Clone(row.Cells)})
	}
	row := t.ahead[0]
	t.ahead = t.ahead[1:]
	return row, nil
}

func (t *Table) isTotal(row Row) bool {
	label := strings.TrimSuffix(trim(row.Cells[0]), ":")
	named := strings.EqualFold(label, "total") || strings.EqualFold(label, "totals") || strings.EqualFold(label, "grand total")
	return named && t.atEnd()
}

func (t *Table) atEnd() bool {
	_, err := t.preview(t.Separator).Read()
	return err == io.EOF && t.err == io.EOF
}

// IsSeparator reports whether a character can separate cells.
func IsSeparator(r rune) bool {
	return 0 < r && r < utf8.RuneSelf && r != '"' && r != '\n' && r != '\r'
}
