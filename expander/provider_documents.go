package expander

import (
	inferred "github.com/tscheme/tscheme/internal/data/shape"
	"github.com/tscheme/tscheme/internal/data/spelling"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/vm/value"
)

var documentForms = []formDecl{
	{Name: "define-json-type", In: "tscheme/base tscheme/data", Usage: `(define-json-type Name "sample.json" ... option ...)`,
		Doc:    "Defines the type of JSON samples, with Name-sample, Name-load and Name-parse.",
		define: func(x *Expander, b *body, s *Syntax) { x.defineDocumentType(b, s, false) }},
	{Name: "define-xml-type", In: "tscheme/base tscheme/data", Usage: `(define-xml-type Name "sample.xml" ... option ...)`,
		Doc:    "Defines the type of XML samples, with Name-sample, Name-load and Name-parse; or with #:content, a content type.",
		define: (*Expander).defineXMLType},
}

const documentTemplate = `
(define-type $ $0)
(: $-sample (-> $))
(define ($-sample) (%unchecked (%document-parse '$-sample $1 $2 $3)))
(: $-load (-> (U Path-String Input-Port) $))
(define ($-load source) (%unchecked (%document-load '$-load $1 source)))
(: $-parse (-> String $))
(define ($-parse text) (%unchecked (%document-parse '$-parse $1 "the text" text)))`

func (x *Expander) defineXMLType(b *body, s *Syntax) {
	if items := s.Items(); len(items) > 2 && items[2].KeywordName() == "content" {
		x.defineContentType(b, s)
	} else {
		x.defineDocumentType(b, s, true)
	}
}

// dateFormat returns the option #:date-format, or nil.
func (p *providerUse) dateFormat() *spelling.DateFormat {
	pattern, ok := p.text("date-format")
	if !ok {
		return nil
	}
	format, err := spelling.ParseDateFormat(pattern)
	if err != nil {
		p.x.malformed(p.source, p.options["date-format"], `a format such as "dd/mm/yyyy", "mm/dd/yyyy" or "yyyy-mm-dd"`)
	}
	return &format
}

func (x *Expander) defineDocumentType(b *body, s *Syntax, isXML bool) {
	p := x.provider(s, "date-format")
	inference := inferred.Inference{XML: isXML, Dates: p.dateFormat(), Overrides: make(map[string]*inferred.Shape)}
	for _, o := range p.overrides {
		stated, ok := inferred.Stated(o.typ.Value())
		if !ok {
			x.fail(syntaxError(codeBadSyntax, o.typ, "a field cannot be given the type %s", show(o.typ)).
				WithNote("an override takes " + inferred.StatedTypes))
		}
		inference.Overrides[o.label] = stated
	}
	var first []byte
	for i, sample := range p.samples {
		text, err := inferred.Decode(sample.Name, sample.Data, isXML && !sample.Inline)
		if err == nil {
			err = inference.Add(sample.Name, text)
		}
		if err != nil {
			x.fail(diag.Newf(diag.Module, codeBadSample, sample.Span, "%v", err))
		}
		if i == 0 {
			first = text
		}
	}
	document, err := inference.Finish()
	if err != nil {
		x.fail(diag.Newf(diag.Module, codeBadSample, p.name.Span, "%v", err))
	}
	for _, doubt := range inference.Doubts {
		x.complain(diag.Newf(diag.Warning, codeAmbiguousSample, p.name.Span, "the field %s is left as a String", doubt.Label).
			WithNote(doubt.Reason).WithHint("if it is text, say so with #:override ([" + doubt.Label + " : String])"))
	}
	p.define(b, documentTemplate, document.Type(), value.Wrap(document), value.Text(p.samples[0].Name), value.Text(string(first)))
}
