package expander

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"unicode/utf8"

	"github.com/tscheme/tscheme/internal/data/csv"
	"github.com/tscheme/tscheme/internal/data/spelling"
	"github.com/tscheme/tscheme/internal/diag"
	csvlib "github.com/tscheme/tscheme/stdlib/csv"
	"github.com/tscheme/tscheme/vm/value"
)

var csvForms = []formDecl{
	{Name: "define-csv-type", In: "tscheme/base tscheme/data", Usage: `(define-csv-type Name "sample.csv" ... option ...)`,
		Doc: "Defines the type of the rows of CSV samples, with Name-sample, Name-load and Name-parse.", define: (*Expander).defineCSVType},
}

const csvTemplate = `
(define-type $ $0)
(: $-sample (-> (Streamof $)))
(define ($-sample) (%unchecked (%csv-parse '$-sample $1 $2 $3)))
(: $-load (-> (U Path-String Input-Port) (Streamof $)))
(define ($-load source) (%unchecked (%csv-load '$-load $1 source)))
(: $-parse (-> String (Streamof $)))
(define ($-parse text) (%unchecked (%csv-parse '$-parse $1 "the text" text)))`

func (x *Expander) defineCSVType(b *body, s *Syntax) {
	p := x.provider(s, "separator", "header?", "skip", "footer", "decimal", "date-format", "missing")
	inference := csv.Inference{Schema: csv.Schema{Options: p.csvOptions()}}
	for _, sample := range p.samples {
		var fault *csv.Error
		if err := inference.Add(bytes.NewReader(sample.Data)); errors.As(err, &fault) {
			x.fail(diag.Newf(diag.Module, codeBadSample, sample.Span, "%s:%d: %s", sample.Name, fault.Line, fault.Message))
		}
	}
	if inference.Headless && p.options["header?"] == nil {
		x.complain(diag.Newf(diag.Warning, codeAmbiguousSample, p.name.Span, "the header of the sample looks like a row of data").WithHint(csv.HeadlessAdvice))
	}
	schema := inference.Labelled()
	p.overrideColumns(schema)
	for _, c := range schema.Columns {
		if c.Doubt != "" && !c.Stated {
			x.complain(diag.Newf(diag.Warning, codeAmbiguousSample, p.name.Span, "the column %s is left as a String", c.Label).
				WithNote(c.Doubt).WithHint(fmt.Sprintf("if it is text, say so with #:override ([%s : String])", c.Label)))
		}
	}
	first := p.samples[0]
	p.define(b, csvTemplate, schema.Type(), value.Wrap(csvlib.NewRowType(schema)), value.Text(first.Name), value.NewBytes(first.Data).Value())
}

// column reads an override of a flat table, which is one of the named types or a Maybe of one.
func (p *providerUse) column(o override, labels, types []string) (typ int, optional bool) {
	if !slices.Contains(labels, o.label) {
		d := syntaxError(codeBadSyntax, o.typ, "the sample has no column with the label %s", o.label)
		if nearest := diag.Nearest(o.label, slices.Values(labels)); nearest != "" {
			d.WithHint("did you mean " + nearest + "?")
		}
		p.x.fail(d)
	}
	name := o.typ
	if items := name.Items(); len(items) == 2 && items[0].Name() == "Maybe" {
		name, optional = items[1], true
	}
	if typ = slices.Index(types, name.Name()); typ < 0 {
		p.x.fail(syntaxError(codeBadSyntax, o.typ, "a column cannot have the type %s", show(o.typ)).
			WithNote(fmt.Sprintf("its type is one of %v, or a Maybe of one", types)))
	}
	return typ, optional
}

func (p *providerUse) overrideColumns(schema *csv.Schema) {
	var labels []string
	for _, c := range schema.Columns {
		labels = append(labels, c.Label)
	}
	for _, o := range p.overrides {
		kind, optional := p.column(o, labels, csv.KindNames())
		c := &schema.Columns[slices.Index(labels, o.label)]
		c.Kind, c.Optional, c.Stated = csv.Kind(kind), optional, true
	}
}

func (p *providerUse) csvOptions() (o csv.Options) {
	o.Skip, o.Footer = p.count("skip"), p.count("footer")
	if header := p.options["header?"]; header != nil {
		p.require(header, header.Value().Kind() == value.KindBoolean, "#t or #f")
		o.NoHeader = !header.Value().IsTrue()
	}
	if r, part := p.character("separator"); part != nil {
		p.require(part, csv.IsSeparator(r), "an ASCII character other than a quote or a line end")
		o.Separator = byte(r)
	}
	if r, part := p.character("decimal"); part != nil {
		p.require(part, r == '.' || r == ',', `"." or ","`)
		if o.Decimal = new(spelling.Point); r == ',' {
			*o.Decimal = spelling.Comma
		}
	}
	o.Dates = p.dateFormat()
	if list := p.options["missing"]; list != nil {
		o.Missing = []string{}
		for _, part := range p.x.list(p.source, list, 0, many, "a list of strings") {
			o.Missing = append(o.Missing, p.string(part))
		}
	}
	return o
}

func (p *providerUse) require(part *Syntax, ok bool, wanted string) {
	if !ok {
		p.x.malformed(p.source, part, wanted+" here")
	}
}

// count returns the argument of an option, which must be a natural number, or nil if it is not given.
func (p *providerUse) count(keyword string) *int {
	part := p.options[keyword]
	if part == nil {
		return nil
	}
	n := part.Value()
	p.require(part, n.IsFixnum() && n.Fixnum() >= 0, "a count")
	return new(int(n.Fixnum()))
}

// character returns the argument of an option, which must be a character or a string of one.
func (p *providerUse) character(keyword string) (rune, *Syntax) {
	part := p.options[keyword]
	if part == nil {
		return 0, nil
	}
	if v := part.Value(); v.IsChar() {
		return v.Rune(), part
	}
	text, _ := part.Text()
	r, size := utf8.DecodeRuneInString(text)
	p.require(part, size > 0 && size == len(text), "one character")
	return r, part
}
