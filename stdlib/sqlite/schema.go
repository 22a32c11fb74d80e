package sqlite

import (
	"slices"
	"strings"

	"github.com/ncruces/go-sqlite3"
	"github.com/tscheme/tscheme/internal/data/shape"
	"github.com/tscheme/tscheme/vm/value"
)

// A kind is the type of a column's values.
type kind uint8

const (
	integer kind = iota
	float
	text
	blob
	boolean
	date
	dynamic // whatever SQLite can store
)

// TypeNames returns the name of the type of each kind but the last, in order.
func TypeNames() []string { return []string{"Integer", "Float", "String", "Bytes", "Boolean", "Date"} }

// datum returns the syntax of k's type.
func (k kind) datum() value.Value {
	if k == dynamic {
		return shape.Named("U", integer.datum(), float.datum(), text.datum(), blob.datum())
	}
	return shape.Named(TypeNames()[k])
}

// kindOf follows SQLite's rules of affinity, with the two usual names for what it lacks.
func kindOf(declared string) kind {
	declared = strings.ToUpper(declared)
	has := func(parts ...string) bool {
		return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(declared, part) })
	}
	switch {
	case has("INT"):
		return integer
	case has("CHAR", "CLOB", "TEXT"):
		return text
	case has("BLOB"):
		return blob
	case has("REAL", "FLOA", "DOUB", "NUM", "DEC"):
		return float
	case has("BOOL"):
		return boolean
	case has("DATE", "TIMESTAMP"):
		return date
	}
	return dynamic
}

type column struct {
	name, label string
	kind        kind
	nullable    bool
}

// A relation is a table or a view.
type relation struct {
	name    string
	columns []column
	shape   *value.Shape
}

// A Schema is what a sample says of the databases that a program can open.
type Schema struct {
	name      string
	sample    []byte
	relations []relation
	shape     *value.Shape // of the record of the relations
}

// Class implements value.Native.
func (*Schema) Class() string { return "Database-Schema" }

// maxSampleSteps bounds the work of a script at compile time.
const maxSampleSteps = 200_000_000

// ReadSchema reads a database file or a script. It throws if that fails.
func ReadSchema(name string, sample []byte) *Schema {
	steps := 0
	budget := func(n int) {
		if steps += n; steps > maxSampleSteps {
			value.Throw(value.FaultLimit, name+": the script takes more than the limit of 200000000 steps")
		}
	}
	c := openSample(name, sample, budget)
	defer c.close()
	s := &Schema{name: name, sample: sample}
	var names []string
	c.each(budget, `SELECT name FROM pragma_table_list WHERE schema = 'main' AND type IN ('table', 'view')
		AND name NOT LIKE 'sqlite\_%' ESCAPE '\' ORDER BY name`, nil, func(row *sqlite3.Stmt) { names = append(names, row.ColumnText(0)) })
	if len(names) == 0 {
		value.Throw(value.FaultOther, name+": it has no tables")
	}
	s.shape = value.ShapeOf(shape.Fields(names, "table"))
	for _, name := range names {
		columns, fields := c.columns(budget, name)
		s.relations = append(s.relations, relation{name, columns, value.ShapeOf(fields)})
	}
	return s
}

// columns is empty if there is no such table. A primary key counts as never NULL, as in standard SQL.
func (c *connection) columns(poll poll, table string) (columns []column, fields []value.Field) {
	var names []string
	c.each(poll, `SELECT name, type, NOT ("notnull" OR pk) FROM pragma_table_xinfo(?) WHERE hidden <> 1 ORDER BY cid`,
		[]value.Value{value.Text(table)}, func(row *sqlite3.Stmt) {
			names = append(names, row.ColumnText(0))
			columns = append(columns, column{name: row.ColumnText(0), kind: kindOf(row.ColumnText(1)), nullable: row.ColumnBool(2)})
		})
	fields = shape.Fields(names, "column")
	for i, field := range fields {
		columns[i].label = field.Label.Name
	}
	return columns, fields
}

// Type returns the syntax of the type of a database.
func (s *Schema) Type() value.Value {
	var tables []value.Value
	for i, table := range s.shape.Written() {
		var fields []value.Value
		for _, c := range s.relations[i].columns {
			fields = append(fields, shape.FieldOf(c.label, c.kind.datum(), c.nullable))
		}
		tables = append(tables, shape.FieldOf(table.Label.Name, shape.Named("Streamof", shape.Named("Record", fields...)), false))
	}
	return shape.Named("Record", tables...)
}

// Labels returns those of the columns of every table.
func (s *Schema) Labels() (labels []string) {
	for _, r := range s.relations {
		for _, c := range r.columns {
			labels = append(labels, c.label)
		}
	}
	return labels
}

// Override gives every column with a label the type that has an index in TypeNames.
func (s *Schema) Override(label string, typ int, nullable bool) {
	for _, r := range s.relations {
		for i := range r.columns {
			if c := &r.columns[i]; c.label == label {
				c.kind, c.nullable = kind(typ), nullable
			}
		}
	}
}
