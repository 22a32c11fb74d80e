package sqlite

import (
	"fmt"
	"runtime"
	"slices"
	"strings"

	"github.com/ncruces/go-sqlite3"
	"github.com/tscheme/tscheme/stdlib/stream"
	"github.com/tscheme/tscheme/stdlib/system"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// A table is a relation of the schema, as one open database has it. Its stream
// gives the rows in the order of their key, and reads the database at each traversal.
type table struct {
	*relation
	db *connection
	// key names the columns that order the rows, which are never NULL. A view has none.
	key []string
	// present holds, for each column of the schema, this database's own, or nil if it lacks a nullable one.
	present []*column
	utf8    bool // the database orders text by code point
}

// tables checks that the database has what the schema needs, and makes the record of its tables.
func (s *Schema) tables(m *vm.Machine, db *connection) value.Value {
	utf8 := false
	db.each(m.Poll, "PRAGMA encoding", nil, func(row *sqlite3.Stmt) { utf8 = row.ColumnText(0) == "UTF-8" })
	db.each(m.Poll, "PRAGMA foreign_keys = ON", nil, nil)
	streams := make([]value.Value, len(s.relations))
	for i := range s.relations {
		t := &table{relation: &s.relations[i], db: db, utf8: utf8}
		t.locate(m)
		streams[i] = stream.New(t)
	}
	return s.shape.Make(streams)
}

func (t *table) locate(m *vm.Machine) {
	actual, _ := t.db.columns(m.Poll, t.name)
	if len(actual) == 0 {
		value.Throw(value.FaultOther, fmt.Sprintf("%s: there is no table %s, which the sample has", t.db.name, t.name))
	}
	named := func(name string) int {
		return slices.IndexFunc(actual, func(c column) bool { return strings.EqualFold(c.name, name) })
	}
	t.present = make([]*column, len(t.columns))
	for i, c := range t.columns {
		if at := named(c.name); at >= 0 {
			t.present[i] = &actual[at]
		} else if !c.nullable {
			value.Throw(value.FaultOther, fmt.Sprintf("%s: the table %s has no column %s, which the sample has", t.db.name, t.name, c.name))
		}
	}
	hasRowID, name := false, []value.Value{value.Text(t.name)}
	t.db.each(m.Poll, "SELECT type = 'table' AND NOT wr FROM pragma_table_list(?) WHERE schema = 'main'", name,
		func(row *sqlite3.Stmt) { hasRowID = row.ColumnBool(0) })
	if !hasRowID {
		t.db.each(m.Poll, "SELECT name FROM pragma_table_xinfo(?) WHERE pk ORDER BY pk", name,
			func(row *sqlite3.Stmt) { t.key = append(t.key, quote(row.ColumnText(0))) })
		return
	}
	for _, alias := range []string{"rowid", "_rowid_", "oid"} {
		if named(alias) < 0 {
			t.key = []string{alias}
			return
		}
	}
}

func quote(name string) string { return `"` + strings.ReplaceAll(name, `"`, `""`) + `"` }

// Open implements stream.Source.
func (t *table) Open(m *vm.Machine) stream.Cursor {
	return newSelection(t).cursor(m, func(records []value.Value) value.Value { return records[0] })
}

// record reads the table's columns, which start at an offset of the current row.
func (t *table) record(row *sqlite3.Stmt, offset int, fields []value.Value) (value.Value, error) {
	for i := range t.columns {
		c, held := &t.columns[i], stored(row, offset+i)
		v, ok := c.convert(held)
		if !ok {
			return v, fmt.Errorf("at %s.%s: %s", t.name, c.name, c.misfit(held))
		}
		fields = append(fields, v)
	}
	return t.shape.Make(fields), nil
}

// batchSize is how many rows a cursor reads at once. Most traversals so finish
// their statement, and free their lock on the file, before they give a row.
const batchSize = 256

// reader names what failed while a table was traversed, whichever procedure asked for the row.
const reader = "query"

// A cursor is one run of a selection.
type cursor struct {
	*selection
	stmt    *sqlite3.Stmt // nil when it has no more rows
	cleanup runtime.Cleanup
	element func(records []value.Value) value.Value
	batch   []value.Value
	err     error // what ends the traversal once the batch is used up
}

func (s *selection) cursor(m *vm.Machine, element func([]value.Value) value.Value) *cursor {
	defer system.FailAs(reader)
	c, db := &cursor{selection: s, element: element}, s.db()
	db.do(m.Poll, func() (err error) {
		c.stmt, err = db.prepare(s.SQL(), s.params)
		return err
	})
	c.cleanup = runtime.AddCleanup(c, db.abandon, c.stmt)
	return c
}

// Next implements stream.Cursor.
func (c *cursor) Next(m *vm.Machine) (value.Value, bool) {
	if len(c.batch) == 0 && !c.refill(m) {
		return value.False, false
	}
	v := c.batch[0]
	c.batch = c.batch[1:]
	return v, true
}

func (c *cursor) refill(m *vm.Machine) bool {
	defer system.FailAs(reader)
	if c.stmt != nil {
		c.db().do(m.Poll, c.fill)
	}
	if len(c.batch) == 0 {
		c.db().check(c.err)
	}
	return len(c.batch) > 0
}

func (c *cursor) fill() error {
	c.batch = make([]value.Value, 0, batchSize)
	records, fields := make([]value.Value, len(c.sources)), make([]value.Value, 0, c.stmt.ColumnCount())
	for len(c.batch) < batchSize {
		if !c.stmt.Step() {
			c.err = c.stmt.Err()
		} else if c.err = c.read(records, fields); c.err == nil {
			c.batch = append(c.batch, c.element(records))
			continue
		}
		c.Close()
		break
	}
	return nil
}

func (c *cursor) read(records, fields []value.Value) (err error) {
	offset := 0
	for i, s := range c.sources {
		if s.optional {
			offset++
		}
		if s.optional && c.stmt.ColumnType(offset-1) == sqlite3.NULL {
			records[i] = value.Missing
		} else if records[i], err = s.record(c.stmt, offset, fields); err != nil {
			return err
		}
		offset += len(s.columns)
	}
	return nil
}

// Close implements stream.Cursor.
func (c *cursor) Close() {
	if c.stmt != nil && c.db().conn != nil {
		c.cleanup.Stop()
		_ = c.stmt.Close() // that repeats c.err
	}
	c.stmt = nil
}
