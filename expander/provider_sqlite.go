package expander

import (
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/stdlib/sqlite"
	"github.com/tscheme/tscheme/vm/value"
)

var sqliteForms = []formDecl{
	{Name: "define-sqlite-type", In: "tscheme/base tscheme/data", Usage: `(define-sqlite-type Name "sample.db" option ...)`,
		Doc: "Defines the type of a database from a file or a script of SQL, with Name-sample and Name-open.", define: (*Expander).defineSQLiteType},
}

const sqliteTemplate = `
(define-type $ $0)
(: $-sample (-> $))
(define ($-sample) (%unchecked (%sqlite-sample '$-sample $1)))
(: $-open (->* (Path-String) (#:create? Any) $))
(define ($-open path #:create? [create? #f]) (%unchecked (%sqlite-open '$-open $1 path create?)))`

func (x *Expander) defineSQLiteType(b *body, s *Syntax) {
	p := x.provider(s)
	if len(p.samples) > 1 {
		x.malformed(s, s, "just one sample")
	}
	var schema *sqlite.Schema
	sample := p.samples[0]
	if fault := value.Try(func() { schema = sqlite.ReadSchema(sample.Name, sample.Data) }); fault != nil {
		x.fail(diag.New(diag.Module, codeBadSample, sample.Span, fault.Message))
	}
	for _, o := range p.overrides {
		typ, optional := p.column(o, schema.Labels(), sqlite.TypeNames())
		schema.Override(o.label, typ, optional)
	}
	p.define(b, sqliteTemplate, schema.Type(), value.Wrap(schema))
}
