// Package csv reads and writes tables of text, as spreadsheets and people save them.
//
// Package encoding/csv does not serve for reading: it knows no CR line ends, and it
// accepts the quote in 5" nail only in a mode where an unclosed quote silently
// swallows the rest of the file.
package csv

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/tscheme/tscheme/internal/data/charset"
)

// MaxRow bounds the bytes of one row, so that an unclosed quote cannot take all memory.
const MaxRow = 64 << 20

const chunkSize = 32 << 10

// An Error is a fault at a line of the input.
type Error struct {
	Line    int
	Message string
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Message) }

// A Row is the cells of one record, and the line on which it starts.
type Row struct {
	Line  int
	Cells []string
	apart bool // a blank row comes before it
}

func (r Row) clone() Row {
	r.Cells = slices.Clone(r.Cells)
	return r
}

// A Reader cuts its input into rows, in constant memory. Cells share the memory of
// the chunk that they were read in, so clone any that are kept for long.
type Reader struct {
	Separator byte

	in    io.Reader
	chunk []byte
	text  string // read and not yet consumed
	err   error  // why there is no more than text
	line  int
	cells []string
}

// NewReader reads comma-separated cells, in any encoding that package charset knows.
func NewReader(in io.Reader) *Reader {
	return &Reader{Separator: ',', in: charset.NewReader(in), line: 1}
}

// fill at least doubles the text, so that a long row is scanned only a few times over.
func (r *Reader) fill() {
	if size := max(chunkSize, len(r.text)); len(r.chunk) < size {
		r.chunk = make([]byte, size)
	}
	n, err := io.ReadFull(r.in, r.chunk)
	if r.err = err; err == io.ErrUnexpectedEOF {
		r.err = io.EOF
	}
	r.text += string(r.chunk[:n])
}

// preview returns a Reader of the first chunks of what is left, which it does not consume.
func (r *Reader) preview(separator byte) *Reader {
	for len(r.text) < 2*chunkSize && r.err == nil {
		r.fill()
	}
	text := r.text
	if r.err != io.EOF {
		text = text[:strings.LastIndexAny(text, "\r\n")+1]
	}
	return &Reader{Separator: separator, text: text, err: io.EOF, line: r.line}
}

// Read returns the next row that has any text in it, or io.EOF. The next call reuses its Cells.
func (r *Reader) Read() (Row, error) {
	for apart := false; ; apart = true {
		row, err := r.next()
		if err != nil || filled(row.Cells) > 0 {
			row.apart = apart
			return row, err
		}
	}
}

// filled counts the cells that are not blank.
func filled(cells []string) (n int) {
	for _, cell := range cells {
		if strings.TrimSpace(cell) != "" {
			n++
		}
	}
	return n
}

func (r *Reader) next() (Row, error) {
	for {
		if r.err == io.EOF && (r.text == "" || r.text == "\x1a") {
			return Row{}, io.EOF
		}
		s := scan{text: r.text, separator: r.Separator, line: r.line}
		cells, err := s.row(r.cells[:0])
		switch complete := s.at < len(s.text) || r.err == io.EOF; {
		case complete && err != nil:
			return Row{}, err
		case complete:
			row := Row{Line: r.line, Cells: cells}
			r.text, r.line, r.cells = r.text[s.at:], s.line, cells
			return row, nil
		case r.err != nil:
			return Row{}, &Error{s.line, r.err.Error()}
		case len(r.text) > MaxRow:
			return Row{}, &Error{r.line, "the row is above the limit of 64 MB; a quote may not be closed"}
		}
		r.fill()
	}
}

// A scan reads one row. If it reaches the end of text, more text could change its result.
type scan struct {
	text      string
	separator byte
	at, line  int
}

func (s *scan) row(cells []string) ([]string, error) {
	for {
		start := s.at
		if s.skipSpaces(); s.at < len(s.text) && s.text[s.at] == '"' {
			cell, err := s.quoted()
			if cells = append(cells, cell); err != nil {
				return nil, err
			}
		} else {
			for !s.atBoundary() {
				s.at++
			}
			cells = append(cells, s.text[start:s.at])
		}
		if s.at == len(s.text) {
			return cells, nil
		}
		if s.at++; s.text[s.at-1] != s.separator {
			if strings.HasPrefix(s.text[s.at-1:], "\r\n") {
				s.at++
			}
			s.line++
			return cells, nil
		}
	}
}

func (s *scan) atBoundary() bool {
	if s.at == len(s.text) {
		return true
	}
	b := s.text[s.at]
	return b == s.separator || b == '\n' || b == '\r'
}

func (s *scan) skipSpaces() {
	for !s.atBoundary() && s.text[s.at] == ' ' {
		s.at++
	}
}

func (s *scan) quoted() (string, error) {
	start, line := s.at+1, s.line
	for {
		length := strings.IndexByte(s.text[s.at+1:], '"')
		if length < 0 {
			s.at = len(s.text)
			return "", &Error{line, "the quote that opens a cell here is never closed"}
		}
		if s.at += length + 2; s.at == len(s.text) || s.text[s.at] != '"' {
			break
		}
	}
	cell := strings.ReplaceAll(s.text[start:s.at-1], `""`, `"`)
	cell = strings.ReplaceAll(strings.ReplaceAll(cell, "\r\n", "\n"), "\r", "\n")
	s.line += strings.Count(cell, "\n")
	if s.skipSpaces(); !s.atBoundary() {
		return "", &Error{line, `text follows the closing quote of a cell that opens here; write a quote inside a cell as ""`}
	}
	return cell, nil
}
