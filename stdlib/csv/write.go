package csv

import (
	"strconv"
	"strings"

	"github.com/tscheme/tscheme/internal/data/csv"
	"github.com/tscheme/tscheme/internal/data/shape"
	"github.com/tscheme/tscheme/stdlib/ports"
	"github.com/tscheme/tscheme/stdlib/system"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/number"
	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

// A writer writes rows. The first record among them gives the header and the order of the columns.
type writer struct {
	out       *ports.Output
	separator byte
	protect   bool
	header    *value.Shape
	columns   []value.Field
	line      []byte
}

func newWriter(m *vm.Machine, a vm.Args) value.Value {
	defer system.FailAs("write-csv")
	w := &writer{out: ports.OutputArg(m, a, 0), separator: separatorAt(a, 1), protect: a[2].IsTrue()}
	return vm.NewPrimitive("write-csv", value.Arity{Required: 1}, func(_ *vm.Machine, a vm.Args) value.Value {
		if r := a[0].AsRecord(); r != nil {
			w.record(r)
		} else if cells, ok := value.ListItems(a[0]); ok {
			w.row(cells)
		} else {
			panic(value.WrongType("a record or a list as a row", a[0]))
		}
		return value.Void
	})
}

func (w *writer) record(r *value.Record) {
	cells := make([]value.Value, len(r.Fields()))
	if w.header == nil {
		w.header, w.columns = r.Shape.Plain, r.Shape.Written()
		for i, column := range w.columns {
			cells[i] = value.Text(column.Name())
		}
		w.row(cells)
	}
	if r.Shape.Plain != w.header {
		value.Throw(value.FaultContract, "this row does not have the same labels as the first:", r.Value())
	}
	for i, column := range w.columns {
		cells[i], _ = r.Get(column.Label)
	}
	w.row(cells)
}

func (w *writer) row(cells []value.Value) {
	w.line = w.line[:0]
	for i, cell := range cells {
		if i > 0 {
			w.line = append(w.line, w.separator)
		}
		w.line = csv.AppendCell(w.line, w.text(cell), w.separator)
	}
	w.line = append(w.line, '\n')
	_, _ = w.out.Write(w.line) // it throws rather than fail
}

func (w *writer) text(cell value.Value) string {
	switch cell.Kind() {
	case value.KindMissing:
		return ""
	case value.KindBoolean:
		return strconv.FormatBool(cell.IsTrue())
	case value.KindFixnum, value.KindBignum:
		return number.Format(cell, 10)
	case value.KindRatnum:
		if digits, exact := cell.AsRatnum().Rat.FloatPrec(); exact {
			return cell.AsRatnum().Rat.FloatString(digits)
		}
		fallthrough // a spreadsheet would take 1/3 for a date
	case value.KindFlonum:
		if x := number.Inexact(cell); number.IsRational(x) {
			return number.Format(x, 10)
		}
		return strings.TrimPrefix(strconv.FormatFloat(number.Float(cell), 'g', -1, 64), "+")
	case value.KindString, value.KindSymbol, value.KindChar:
		text := printer.Options{Style: printer.Display}.String(cell)
		if w.protect {
			return csv.Protect(text)
		}
		return text
	}
	date, ok := value.Unwrap[shape.Date](cell)
	if !ok {
		panic(value.WrongType("a string, symbol, character, real number, boolean, date or missing as a cell", cell))
	}
	return date.String()
}
