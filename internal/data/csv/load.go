package csv

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/tscheme/tscheme/internal/data/shape"
	"github.com/tscheme/tscheme/internal/data/spelling"
	"github.com/tscheme/tscheme/vm/number"
	"github.com/tscheme/tscheme/vm/value"
	"golang.org/x/text/unicode/norm"
)

// A Loader reads the rows of one file as values of a Schema's types. It finds the
// columns by their headers, and learns the file's conventions from its first rows.
type Loader struct {
	table   *Table
	options *Options
	columns []loaded
	values  []value.Value
}

// A loaded column is a Column as one file has it.
type loaded struct {
	*Column
	at         int                    // in a row, or -1
	convention int                    // for its numbers or dates, or unsettled
	dates      map[string]value.Value // the days met lately, since a column repeats few
}

const maxDates = 4096

// Load reads the header of a file.
func (s *Schema) Load(in io.Reader) (*Loader, error) {
	t, err := Open(in, s.Layout, s.headers())
	if err != nil {
		return nil, err
	}
	l := &Loader{table: t, options: &s.Options, values: make([]value.Value, len(s.Columns))}
	// An error in these rows comes again when they are read in earnest.
	first := &Table{Reader: t.preview(t.Separator), Header: t.Header, footer: new(0)}
	surveys, _ := surveyRows(&s.Options, len(t.Header.Cells), first.Next)
	for i, at := range positions(t.Header.Cells, s.headers()) {
		c := loaded{Column: &s.Columns[i], at: at, convention: unsettled}
		switch {
		case at >= 0:
			c.settle(&s.Options, surveys, t.Separator)
		case !c.Optional:
			return nil, &Error{t.Header.Line, fmt.Sprintf("there is no column %q, which the sample has; the header is %q", c.Header, t.Header.Cells)}
		}
		l.columns = append(l.columns, c)
	}
	return l, nil
}

// settle takes the convention that an option states, or the file shows, or else a sample with the same separator showed.
func (c *loaded) settle(o *Options, surveys []survey, separator byte) {
	switch {
	case c.Kind == Date && o.Dates != nil:
		c.convention = int(o.Dates.Order)
	case c.Kind != Date && o.Decimal != nil:
		c.convention = int(*o.Decimal)
	default:
		c.convention = convention(surveys, c.at, c.Kind == Date, separator)
	}
	if usual, ok := c.usual[separator]; ok && c.convention == unsettled {
		c.convention = usual
	}
}

// Next returns a value for each column of the next row, or io.EOF. The next call overwrites them.
func (l *Loader) Next() ([]value.Value, error) {
	row, err := l.table.Next()
	if err != nil {
		return nil, err
	}
	for i := range l.columns {
		c := &l.columns[i]
		if l.values[i], err = c.read(l.options, row.cell(c.at)); err != nil {
			return nil, &Error{row.Line, fmt.Sprintf("in the column %q: %v", c.Label, err)}
		}
	}
	return l.values, nil
}

func (c *loaded) read(o *Options, cell string) (value.Value, error) {
	if o.isMissing(cell) {
		if c.Optional {
			return value.Missing, nil
		}
		return value.False, fmt.Errorf("expected %s, found %s; to allow that, write #:override ([%s : (Maybe %[1]s)])",
			c.Kind, cmp.Or(cell, "an empty cell"), c.Label)
	}
	if v, ok := c.dates[cell]; ok {
		return v, nil
	}
	v, ok := c.convert(o, cell, max(c.convention, 0))
	if c.convention == unsettled && c.mayDiffer(cell) {
		switch other, otherOK := c.convert(o, cell, 1); {
		case ok && otherOK && !value.Equal(v, other):
			return v, errors.New(twoReadings(cell, c.Kind == Date))
		case ok && !otherOK:
			c.convention = 0
		case !ok && otherOK:
			c.convention, v, ok = 1, other, true
		}
	}
	if !ok {
		return v, fmt.Errorf("expected %s, found %q%s", c.Kind, cell, c.hint(o, cell))
	}
	if c.Kind == Date && !strings.Contains(cell, ":") {
		if c.dates == nil || len(c.dates) == maxDates {
			c.dates = make(map[string]value.Value)
		}
		c.dates[strings.Clone(cell)] = v
	}
	return v, nil
}

// mayDiffer is false for the cells, most of them, that both conventions plainly read alike.
func (c *loaded) mayDiffer(cell string) bool {
	if c.Kind == Date {
		return strings.IndexAny(cell, "-/.") != len("2026")
	}
	return c.Kind > Boolean && strings.ContainsAny(cell, ".,")
}

func (c *loaded) convert(o *Options, cell string, convention int) (v value.Value, ok bool) {
	switch c.Kind {
	case Text:
		return value.Text(norm.NFC.String(cell)), true
	case Boolean:
		b, ok := spelling.ParseBoolean(cell)
		return value.Bool(b), ok
	case Date:
		d, ok := spelling.ParseDate(cell, spelling.DateFormat{Order: spelling.DateOrder(convention), Stated: o.Dates != nil})
		return shape.NewDate(d), ok
	}
	if c.Stated {
		cell = spelling.Amount(cell)
	}
	n, ok := spelling.ParseNumber(cell, spelling.DecimalMark(convention))
	if c.Kind == Integer && !n.Integer {
		n.Text, n.Integer = spelling.Whole(n.Text)
	}
	switch {
	case !ok && c.Kind == Float && isNonFinite(cell):
		n.Text = cell
	case !ok || c.Kind == Integer && !n.Integer || spelling.IsCode(cell) && !c.Stated:
		return v, false
	}
	if c.Kind == Float {
		f, err := strconv.ParseFloat(n.Text, 64)
		return value.Float(f), err == nil
	}
	if small, err := strconv.ParseInt(n.Text, 10, 64); err == nil {
		return value.Int(small), true
	}
	v, err := number.ParseLiteral("#e"+n.Text, 10)
	return v, err == nil
}

// hint names the option that would let a cell through, if there is one.
func (c *loaded) hint(o *Options, cell string) string {
	n, numeric := spelling.ParseNumber(cell, spelling.DecimalMark(max(c.convention, 0)&1))
	_, otherwise := c.convert(o, cell, 1-max(c.convention, 0)&1)
	switch {
	case otherwise:
		return ", which is not spelled like the values before it"
	case c.Kind == Date && numeric:
		return "; if that is a spreadsheet's serial number, give the column a date format there and save it again"
	case c.Kind == Date && hasShortYear(cell):
		return ", which " + shortYearAdvice
	case c.Kind == Boolean || c.Kind == Date:
		return ""
	case !c.Stated && spelling.Amount(cell) != cell:
		return fmt.Sprintf("; to read amounts of money, write #:override ([%s : %s])", c.Label, c.Kind)
	case numeric && spelling.IsCode(cell):
		return fmt.Sprintf("; to keep its leading zero, write #:override ([%s : String])", c.Label)
	case numeric && !n.Integer && c.Kind == Integer:
		return fmt.Sprintf("; to allow decimals, write #:override ([%s : Float])", c.Label)
	}
	return "; if that stands for a missing value, list it in #:missing"
}
