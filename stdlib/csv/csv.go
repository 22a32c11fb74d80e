// Package csv declares the library's procedures on CSV files, and the run-time half of define-csv-type.
package csv

import (
	"bytes"
	"embed"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/tscheme/tscheme/internal/data/csv"
	"github.com/tscheme/tscheme/stdlib/ports"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/stdlib/stream"
	"github.com/tscheme/tscheme/stdlib/system"
	"github.com/tscheme/tscheme/vm"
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

func check(in ports.Source, err error) {
	var located *csv.Error
	if errors.As(err, &located) {
		value.Throw(value.FaultRead, fmt.Sprintf("%s:%d: %s", in.Name, located.Line, located.Message))
	}
	system.Check(err, "read", in.Name)
}

// rows is the source of a stream.
type rows struct {
	*RowType
	input ports.Source
	who   string
	// pipe is the traversal that has read the header of a file that cannot be read twice, until it is used.
	pipe *cursor
}

// streamOf checks the header at once, so that a wrong file fails where it is named.
func streamOf(a vm.Args, in ports.Source) value.Value {
	source := &rows{RowType: vm.NativeArg[*RowType](a, 1, "a row type"), input: in, who: a.Symbol(0).Name}
	if first := source.open(); isPipe(first.file) {
		source.pipe = first
	} else {
		first.Close()
	}
	return stream.New(source)
}

func isPipe(r io.Reader) bool {
	file, ok := r.(*os.File)
	if !ok {
		return false
	}
	info, err := file.Stat()
	return err == nil && !info.Mode().IsRegular()
}

func load(m *vm.Machine, a vm.Args) value.Value {
	defer system.FailAs(a.Symbol(0).Name)
	return streamOf(a, ports.SourceArg(m, a, 2))
}

func parse(_ *vm.Machine, a vm.Args) value.Value {
	defer system.FailAs(a.Symbol(0).Name)
	if data := a[3].AsBytes(); data != nil {
		return streamOf(a, ports.TextSource(a.Text(2), bytes.Clone(data.Data)))
	}
	return streamOf(a, ports.TextSource(a.Text(2), []byte(a.Text(3))))
}

// Open implements stream.Source.
func (r *rows) Open(*vm.Machine) stream.Cursor {
	if c := r.pipe; c != nil {
		r.pipe = nil
		return c
	}
	return r.open()
}

func (r *rows) open() *cursor {
	defer system.FailAs(r.who)
	c := &cursor{rows: r, file: r.input.Open()}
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
	check(c.input, err)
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
	in := ports.SourceArg(m, a, 0)
	file := in.Open()
	defer file.Close()
	r, err := csv.Rows(file, separator)
	check(in, err)
	var all []value.Value
	for {
		row, err := r.Read()
		if err == io.EOF {
			return value.List(all...)
		}
		check(in, err)
		m.Poll(len(row.Cells))
		cells := value.Null
		for _, cell := range slices.Backward(row.Cells) {
			cells = value.Cons(value.Text(cell), cells)
		}
		all = append(all, cells)
	}
}
