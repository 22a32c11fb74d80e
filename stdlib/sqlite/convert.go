package sqlite

import (
	"fmt"
	"math"
	"strings"

	"github.com/ncruces/go-sqlite3"
	"github.com/tscheme/tscheme/internal/data/shape"
	"github.com/tscheme/tscheme/internal/data/spelling"
	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

// bind passes v as the parameter at a position, which counts from 1.
func bind(stmt *sqlite3.Stmt, position int, v value.Value) error {
	switch kindOfValue(v) {
	case integer:
		return stmt.BindInt64(position, v.Fixnum())
	case float:
		return stmt.BindFloat(position, v.Flonum())
	case text:
		return stmt.BindText(position, v.AsString().String())
	case blob:
		return stmt.BindBlob(position, v.AsBytes().Data)
	case boolean:
		return stmt.BindBool(position, v.IsTrue())
	case date:
		// SQLite's own functions put a space before the time, and dates compare as text.
		d, _ := value.Unwrap[shape.Date](v)
		return stmt.BindText(position, strings.Replace(d.String(), "T", " ", 1))
	}
	if v == value.Missing {
		return stmt.BindNull(position)
	}
	return fmt.Errorf("SQLite cannot hold the value of parameter %d: %s", position, printer.Brief(v))
}

// kindOfValue is dynamic for what SQLite cannot hold. It would store NaN as NULL.
func kindOfValue(v value.Value) kind {
	switch v.Kind() {
	case value.KindFixnum:
		return integer
	case value.KindString:
		return text
	case value.KindBytes:
		return blob
	case value.KindBoolean:
		return boolean
	}
	switch _, isDate := value.Unwrap[shape.Date](v); {
	case v.IsFlonum() && !math.IsNaN(v.Flonum()):
		return float
	case isDate:
		return date
	}
	return dynamic
}

// stored returns the value in a column of the current row, as SQLite holds it.
func stored(row *sqlite3.Stmt, i int) value.Value {
	switch row.ColumnType(i) {
	case sqlite3.INTEGER:
		return value.Int(row.ColumnInt64(i))
	case sqlite3.FLOAT:
		return value.Float(row.ColumnFloat(i))
	case sqlite3.TEXT:
		return value.Text(string(row.ColumnRawText(i)))
	case sqlite3.BLOB:
		return value.NewBytes(row.ColumnBlob(i, nil)).Value()
	}
	return value.Missing
}

// convert gives a stored value the column's type. SQLite lets any column hold anything, so that may fail.
func (c *column) convert(v value.Value) (value.Value, bool) {
	switch held := kindOfValue(v); {
	case v == value.Missing:
		return v, c.nullable
	case held == c.kind || c.kind == dynamic:
		return v, true
	case held == integer && c.kind == float:
		return value.Float(float64(v.Fixnum())), true
	case held == integer && c.kind == boolean:
		return value.Bool(v != value.Int(0)), v == value.Int(0) || v == value.Int(1)
	case held == text && c.kind == date:
		var readings spelling.Evidence
		readings.AddDate(v.AsString().String())
		d, ok := spelling.ParseDate(v.AsString().String(), spelling.DateFormat{})
		return shape.NewDate(d), ok && readings.Against[1] == "" && readings.Ambiguous == ""
	}
	return v, false
}

// misfit explains a stored value that convert refuses, with the override that would take it.
func (c *column) misfit(held value.Value) string {
	found, fitting := printer.Brief(held), kindOfValue(held).datum()
	if held == value.Missing {
		found, fitting = "NULL", c.kind.datum()
	}
	if held == value.Missing || c.nullable {
		fitting = shape.Named("Maybe", fitting)
	}
	return fmt.Sprintf("expected %s, found %s; #:override ([%s : %s]) would take that", printer.Brief(c.kind.datum()), found, c.label, printer.Brief(fitting))
}
