package csv

import (
	"fmt"
	"io"
	"slices"
	"strings"
)

// Next returns the next row of data, or io.EOF. The next call may reuse its Cells.
func (t *Table) Next() (Row, error) {
	row, err := t.aboveFooter()
	for err == nil && (t.repeatsHeader(row) || row.Line == t.Header.Line+1 && isRule(row)) {
		row, err = t.aboveFooter()
	}
	if err == nil && len(row.Cells) == 1 && row.Cells[0] == "```" && t.atEnd() {
		return Row{}, io.EOF // the table was copied with its Markdown fence
	}
	if width := len(t.Header.Cells); err == nil && len(row.Cells) > width && filled(row.Cells[width:]) > 0 {
		return row, &Error{row.Line, fmt.Sprintf("the row has %d cells, but the header on line %d has %d; a cell that holds %q must be in quotes, and #:skip passes over a title",
			len(row.Cells), t.Header.Line, width, t.Separator)}
	}
	return row, err
}

// repeatsHeader recognises the seam in files that were joined end to end.
func (t *Table) repeatsHeader(row Row) bool {
	header := t.Header.Cells
	return len(row.Cells) == len(header) && len(header) > 1 &&
		slices.Equal(row.Cells[1:], header[1:]) && strings.TrimPrefix(row.Cells[0], "\uFEFF") == header[0]
}

// isRule recognises the line that Markdown and database shells draw under a header.
func isRule(row Row) bool {
	line := strings.Join(row.Cells, "")
	return strings.Contains(line, "---") && strings.Trim(line, "-:+ ") == ""
}

func (t *Table) aboveFooter() (Row, error) {
	if t.footer == nil {
		row, err := t.Read()
		if err == nil {
			err = t.checkForFooter(row)
		}
		return row, err
	}
	for len(t.ahead) <= *t.footer {
		row, err := t.Read()
		if err != nil {
			return row, err
		}
		t.ahead = append(t.ahead, row.clone())
	}
	row := t.ahead[0]
	t.ahead = t.ahead[1:]
	return row, nil
}

// checkForFooter refuses a total, or a note that is set apart, if only notes follow it.
func (t *Table) checkForFooter(row Row) error {
	what := "a total"
	if !isTotal(row) {
		if what = "a note"; !row.apart || !t.isNote(row) {
			return nil
		}
	}
	rest := t.preview(t.Separator)
	for rows := 1; rows <= headerRows; rows++ {
		next, err := rest.Read()
		if err == io.EOF && t.err == io.EOF {
			return &Error{row.Line, fmt.Sprintf("the row looks like %s, not data; leave it out with #:footer %d, or keep it with #:footer 0", what, rows)}
		} else if err != nil || !t.isNote(next) {
			break
		}
	}
	return nil
}

func isTotal(row Row) bool {
	label := strings.TrimSuffix(row.cell(0), ":")
	return strings.EqualFold(label, "total") || strings.EqualFold(label, "totals") || strings.EqualFold(label, "grand total")
}

// isNote reports whether a row of a wider table has only some words in its first cell.
func (t *Table) isNote(row Row) bool {
	return filled(t.Header.Cells) > 1 && filled(row.Cells) == 1 && strings.Contains(row.cell(0), " ")
}

func (t *Table) atEnd() bool {
	_, err := t.preview(t.Separator).Read()
	return err == io.EOF && t.err == io.EOF
}
