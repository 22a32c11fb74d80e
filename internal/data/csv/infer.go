package csv

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/tscheme/tscheme/internal/data/shape"
	"github.com/tscheme/tscheme/internal/data/spelling"
	"github.com/tscheme/tscheme/vm/value"
)

// A Kind is the type of a column's values.
type Kind uint8

const (
	Text Kind = iota
	Boolean
	Integer
	Float
	Exact // a decimal read without rounding, which only an override asks for
	Date
)

// KindNames returns the name of the type of each Kind, in order.
func KindNames() []string {
	return []string{"String", "Boolean", "Integer", "Float", "Exact-Rational", "Date"}
}

func (k Kind) String() string { return KindNames()[k] }

// A Column is what the samples say of the cells under one header.
type Column struct {
	Header   string
	Label    string
	Kind     Kind
	Optional bool
	Stated   bool // an override gave its type
	// Doubt says why a column that is nearly of numbers or dates was left as text, or is "".
	Doubt string

	usual map[byte]int // by a sample's separator, the convention that it showed
}

// Options settle what a file leaves ambiguous.
type Options struct {
	Layout
	Decimal *spelling.DecimalMark
	Dates   *spelling.DateFormat
	Missing []string // the spellings of a missing value besides an empty cell; nil for NA
}

func (o *Options) isMissing(cell string) bool {
	return cell == "" || o.Missing == nil && cell == "NA" || slices.Contains(o.Missing, cell)
}

// A Schema is the type of a file's rows.
type Schema struct {
	Options
	Columns []Column
}

func (s *Schema) headers() []string {
	headers := make([]string, len(s.Columns))
	for i, c := range s.Columns {
		headers[i] = c.Header
	}
	return headers
}

// Type returns the syntax of the type of a row.
func (s *Schema) Type() value.Value {
	fields := make([]value.Value, len(s.Columns))
	for i, c := range s.Columns {
		fields[i] = shape.FieldOf(c.Label, shape.Named(c.Kind.String()), c.Optional)
	}
	return value.Cons(shape.Named("Record"), value.List(fields...))
}

// A survey is what the cells of one column of one file show.
type survey struct {
	numbers, dates           spelling.Evidence
	values, missing          int
	booleans, numeric, dated int     // how many values are of each kind
	fractional               [2]bool // by each decimal mark, some value is not an integer
	code                     bool
	placeholder              bool      // some value is like n/a
	shortYear                string    // the first value, if it is a date with a year of two digits
	stray                    [2]string // the first value that is not a number, and not a date, with its line
}

func (s *survey) add(o *Options, cell string, line int) {
	if o.isMissing(cell) {
		s.missing++
		return
	}
	s.values++
	if _, ok := spelling.ParseBoolean(cell); ok {
		s.booleans++
	}
	s.code = s.code || spelling.IsIdentifier(cell)
	s.placeholder = s.placeholder || isPlaceholder(cell)
	if s.values == 1 && o.Dates == nil && hasShortYear(cell) {
		s.shortYear = cell
	}
	for i, fits := range [...]bool{s.addNumber(o, cell), s.addDate(o, cell)} {
		if !fits && s.stray[i] == "" {
			s.stray[i] = fmt.Sprintf("%q on line %d", cell, line)
		}
	}
}

func (s *survey) addNumber(o *Options, cell string) (fits bool) {
	if isNonFinite(cell) {
		s.fractional, fits = [2]bool{true, true}, true
	} else {
		s.numbers.AddNumber(cell)
	}
	for _, mark := range [...]spelling.DecimalMark{spelling.Point, spelling.Comma} {
		if n, ok := spelling.ParseNumber(cell, mark); ok && (o.Decimal == nil || *o.Decimal == mark) {
			s.fractional[mark], fits = s.fractional[mark] || !n.Integer, true
		}
	}
	if fits {
		s.numeric++
	}
	return fits
}

func (s *survey) addDate(o *Options, cell string) (fits bool) {
	if o.Dates != nil {
		_, fits = spelling.ParseDate(cell, *o.Dates)
	} else {
		var alone spelling.Evidence
		alone.AddDate(cell)
		s.dates.AddDate(cell)
		fits = alone.Possible()
	}
	if fits {
		s.dated++
	}
	return fits
}

const shortYearAdvice = `has a year of two digits; say where with #:date-format, as in "dd/mm/yy" or "mm/dd/yy"`

// hasShortYear recognises 31/1/24 and 31-Jan-24, but not the version 1.2.10.
func hasShortYear(cell string) bool {
	reads := func(stated bool) bool {
		_, dayFirst := spelling.ParseDate(cell, spelling.DateFormat{Order: spelling.DayFirst, Stated: stated})
		_, monthFirst := spelling.ParseDate(cell, spelling.DateFormat{Order: spelling.MonthFirst, Stated: stated})
		return dayFirst || monthFirst
	}
	return reads(true) && !reads(false) && (len(cell) >= len("31.01.24") || !strings.Contains(cell, "."))
}

func isNonFinite(cell string) bool {
	cell = strings.TrimLeft(cell, "+-")
	return strings.EqualFold(cell, "nan") || strings.EqualFold(cell, "inf") || strings.EqualFold(cell, "infinity")
}

// surveyRows looks at the rows that next gives, until it fails.
func surveyRows(o *Options, width int, next func() (Row, error)) ([]survey, error) {
	surveys := make([]survey, width)
	for {
		row, err := next()
		if err != nil {
			return surveys, err
		}
		for i := range surveys {
			surveys[i].add(o, row.cell(i), row.Line)
		}
	}
}

// cell returns the text of a cell, which is empty if the row or the file stops short of it.
func (r Row) cell(i int) string {
	if i < 0 || i >= len(r.Cells) {
		return ""
	}
	return trim(r.Cells[i])
}

const unsettled = -1

// convention returns the one that column i shows; failing that, the one on which the
// file's other columns agree. Outside files with semicolons, a point is a decimal
// point unless something shows otherwise, since that is how programs write numbers.
func convention(surveys []survey, i int, dates bool, separator byte) int {
	evidence := func(s *survey) *spelling.Evidence {
		if dates {
			return &s.dates
		}
		return &s.numbers
	}
	if c, ok := evidence(&surveys[i]).Settled(); ok {
		return c
	}
	var shown [2]bool
	for j := range surveys {
		if c, ok := evidence(&surveys[j]).Settled(); ok {
			shown[c] = true
		}
	}
	switch {
	case shown[0] != shown[1]:
		return slices.Index(shown[:], true)
	case !dates && separator != ';' && strings.Contains(surveys[i].numbers.Ambiguous, "."):
		return int(spelling.Point)
	}
	return unsettled
}

// column returns the narrowest type of the values of column i.
func column(o *Options, surveys []survey, i int, separator byte) Column {
	s := &surveys[i]
	c := Column{Optional: s.missing > 0 || s.values == 0}
	evidence, dates, stated := &s.numbers, false, o.Decimal != nil
	switch s.values {
	case 0:
		return c
	case s.booleans:
		c.Kind = Boolean
		return c
	case s.dated:
		c.Kind, evidence, dates, stated = Date, &s.dates, true, o.Dates != nil
	case s.numeric:
		if s.code {
			return c
		}
		c.Kind = Integer
	default:
		c.Doubt = s.nearMiss()
		return c
	}
	shown := convention(surveys, i, dates, separator)
	switch {
	case stated && !dates:
		shown = int(*o.Decimal)
	case stated:
	case !evidence.Possible():
		c.Kind, c.Doubt = Text, fmt.Sprintf("%q and %q are not spelled in the same way", evidence.Against[0], evidence.Against[1])
	case shown == unsettled && evidence.Ambiguous != "":
		c.Kind, c.Doubt = Text, twoReadings(evidence.Ambiguous, dates)
	}
	if c.Kind == Integer && s.fractional[max(shown, 0)] {
		c.Kind = Float
	}
	if shown != unsettled {
		c.usual = map[byte]int{separator: shown}
	}
	return c
}

func twoReadings(cell string, dates bool) string {
	if dates {
		return fmt.Sprintf(`%q could have the day or the month first; say which with #:date-format "dd/mm/yyyy" or "mm/dd/yyyy"`, cell)
	}
	return fmt.Sprintf(`%q could have a decimal mark or a separator of thousands; name the decimal mark with #:decimal "." or ","`, cell)
}

// nearMiss explains a column of text in which most values are numbers, or dates.
func (s *survey) nearMiss() string {
	const advice = "; if that stands for a missing value, list it in #:missing"
	switch {
	case s.shortYear != "":
		return fmt.Sprintf("%q %s", s.shortYear, shortYearAdvice)
	case (2*s.numeric > s.values || s.numeric > 0 && s.placeholder) && !s.code:
		return s.stray[0] + " is not a number like the other values" + advice
	case 2*s.dated > s.values:
		return s.stray[1] + " is not a date like the other values" + advice
	}
	return ""
}

// An Inference makes a Schema of which every sample is an instance.
type Inference struct {
	Schema
	// Headless is set if the header of some sample looks like a row of its data.
	Headless bool

	samples int
	known   []bool // for each column, whether any sample has a value in it
}

// Add takes one more sample.
func (f *Inference) Add(sample io.Reader) error {
	t, err := Open(sample, f.Layout, f.headers())
	if err != nil {
		return err
	}
	surveys, err := surveyRows(&f.Options, len(t.Header.Cells), t.Next)
	if err != io.EOF {
		return err
	}
	f.Headless = f.Headless || isLikeRows(t.Header, surveys)
	places := positions(t.Header.Cells, f.headers())
	for i, header := range t.Header.Cells {
		if !slices.Contains(places, i) && (trim(header) != "" || surveys[i].values > 0 || f.NoHeader) {
			f.Columns = append(f.Columns, Column{Header: trim(header), Optional: f.samples > 0})
			f.known, places = append(f.known, false), append(places, i)
		}
	}
	for i, at := range places {
		if at < 0 {
			f.Columns[i].Optional = true
			continue
		}
		f.Columns[i].join(column(&f.Options, surveys, at, t.Separator), f.known[i], surveys[at].values > 0)
		f.known[i] = f.known[i] || surveys[at].values > 0
	}
	f.samples++
	return nil
}

// HeadlessAdvice explains Inference.Headless.
const HeadlessAdvice = "if there is no header, say so with #:header? #f; if that is one, with #:header? #t"

// isLikeRows reports whether a header has a number over every column of numbers, and a date over every column of dates.
func isLikeRows(header Row, surveys []survey) (like bool) {
	for i, s := range surveys {
		var top survey
		top.add(&Options{}, header.cell(i), header.Line)
		switch {
		case s.values == 0 || s.numeric < s.values && s.dated < s.values:
		case top.numeric*s.numeric+top.dated*s.dated == 0:
			return false
		default:
			like = true
		}
	}
	return like && looksLikeData(header.Cells)
}

// Labelled gives the columns their labels, once every sample has been added.
func (f *Inference) Labelled() *Schema {
	for i, field := range shape.Fields(f.headers(), "column") {
		f.Columns[i].Label = field.Label.Name
	}
	return &f.Schema
}

// join widens c to the common supertype of itself and other. A column with no values has no kind yet.
func (c *Column) join(other Column, known, otherKnown bool) {
	c.Optional, c.Doubt = c.Optional || other.Optional, cmp.Or(c.Doubt, other.Doubt)
	switch {
	case !otherKnown:
	case !known:
		c.Kind, c.usual = other.Kind, other.usual
	case min(c.Kind, other.Kind) == Integer && max(c.Kind, other.Kind) == Float:
		c.Kind = Float
	case c.Kind != other.Kind:
		c.Kind = Text
	}
}
