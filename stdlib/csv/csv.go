// Package csv declares the library's procedures on CSV files, and the run-time half of define-csv-type.
package csv

import (
	"bytes"
	"embed"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"slices"

	"github.com/tscheme/tscheme/internal/data/csv"
	"github.com/tscheme/tscheme/stdlib/ports"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/stdlib/stream"
	"github.com/tscheme/tscheme/stdlib/system"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

// Tables holds the package's primitives.
var Tables = [][]prim.Decl{primitives}

// Sources holds the procedures that take keywords.
//
//go:embed *.scm
var Sources embed.FS

var primitives = []prim.Decl{
	{Name: "%csv-load", Args: 3, Type: "(-> Symbol Any Any Any)",
		Doc: "Makes the stream of the rows of a file or a port, by a row type.", Fn: load},
	{Name: "%csv-parse", Args: 4, Type: "(-> Symbol Any String Any Any)",
		Doc: "Makes the stream of the rows of a named string or byte string, by a row type.", Fn: parse},
	{Name: "%read-csv", Args: 2, Type: "(-> Any Any (Listof (Listof String)))",
		Doc: "Reads every row of a file or a port, given the separator or #f.", Fn: readAll},
	{Name: "%csv-writer", Args: 3, Type: "(-> Any Any Any (-> Any Void))",
		Doc: "Returns a procedure that writes a row, given the port, the separator and protect?.", Fn: newWriter},
}

// A RowType is what define-csv-type inferred.
type RowType struct {
	schema *csv.Schema
	shape  *value.Shape
}

// NewRowType takes a schema whose columns have their labels.
func NewRowType(schema *csv.Schema) *RowType {
	fields := make([]value.Field, len(schema.Columns))
	for i, c := range schema.Columns {
		fields[i] = value.Field{Label: value.Intern(c.Label), Source: c.Header}
	}
	return &RowType{schema, value.ShapeOf(fields)}
}

// Class implements value.Native.
func (*RowType) Class() string { return "CSV-Row-Type" }

// An input is a file or a text that can be read again and again.
type input struct {
	name string
	open func() io.ReadCloser
}

func textInput(name string, data []byte) input {
	return input{name, func() io.ReadCloser { return io.NopCloser(bytes.NewReader(data)) }}
}

// inputAt reads a port to its end, since only a copy of that can be read twice.
func inputAt(m *vm.Machine, a vm.Args, i int) input {
	if _, ok := value.Unwrap[*ports.Input](a[i]); ok {
		return textInput("the input", bytes.Clone(ports.InputArg(m, a, i).Take(math.MaxInt)))
	}
	path, name := system.FileArg(m, a, i), printer.Options{Style: printer.Display}.String(a[i])
	return input{name, func() io.ReadCloser {
		file, err := os.Open(path)
		system.Check(err, "open", name)
		return file
	}}
}

func (in input) check(err error) {
	var located *csv.Error
	if errors.As(err, &located) {
		value.Throw(value.FaultRead, fmt.Sprintf("%s:%d: %s", in.name, located.Line, located.Message))
	}
	system.Check(err, "read", in.name)
}

// rows is the source of a stream.
type rows struct {
	*RowType
	input
	who string
}

// streamOf checks the header at once, so that a wrong file fails where it is named.
func streamOf(m *vm.Machine, a vm.Args, in input) value.Value {
	source := &rows{vm.NativeArg[*RowType](a, 1, "a row type"), in, a.Symbol(0).Name}
	source.Open(m).Close()
	return stream.New(source)
}

func load(m *vm.Machine, a vm.Args) value.Value {
	defer system.FailAs(a.Symbol(0).Name)
	return streamOf(m, a, inputAt(m, a, 2))
}

func parse(m *vm.Machine, a vm.Args) value.Value {
	defer system.FailAs(a.Symbol(0).Name)
	if data := a[3].AsBytes(); data != nil {
		return streamOf(m, a, textInput(a.Text(2), bytes.Clone(data.Data)))
	}
	return streamOf(m, a, textInput(a.Text(2), []byte(a.Text(3))))
}

// Open implements stream.Source.
func (r *rows) Open(*vm.Machine) stream.Cursor {
	defer system.FailAs(r.who)
	c := &cursor{rows: r, file: r.open()}
	var err error
	if c.loader, err = r.schema.Load(c.file); err != nil {
		c.fail(err)
	}
	return c
}

type cursor struct {
	*rows
	file   io.ReadCloser
	loader *csv.Loader
}

// Next implements stream.Cursor.
func (c *cursor) Next(*vm.Machine) (value.Value, bool) {
	values, err := c.loader.Next()
	if err == io.EOF {
		return value.False, false
	} else if err != nil {
		c.fail(err)
	}
	return c.shape.Make(values), true
}

func (c *cursor) fail(err error) {
	defer system.FailAs(c.who)
	c.Close()
	c.check(err)
}

// Close implements stream.Cursor.
func (c *cursor) Close() {
	_ = c.file.Close() // nothing was written
}

func separatorAt(a vm.Args, i int) byte {
	if !csv.IsSeparator(a.Char(i)) {
		value.Throw(value.FaultContract, "the separator must be an ASCII character other than a quote or a line end:", a[i])
	}
	return byte(a.Char(i))
}

func readAll(m *vm.Machine, a vm.Args) value.Value {
	defer system.FailAs("read-csv")
	separator := byte(0)
	if a[1].IsTrue() {
		separator = separatorAt(a, 1)
	}
	in := inputAt(m, a, 0)
	file := in.open()
	defer file.Close()
	r, err := csv.Rows(file, separator)
	in.check(err)
	var all []value.Value
	for {
		row, err := r.Read()
		if err == io.EOF {
			return value.List(all...)
		}
		in.check(err)
		m.Poll(len(row.Cells))
		cells := value.Null
		for _, cell := range slices.Backward(row.Cells) {
			cells = value.Cons(value.Text(cell), cells)
		}
		all = append(all, cells)
	}
}
