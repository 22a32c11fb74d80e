package documents

import (
	"bytes"
	"fmt"

	"github.com/tscheme/tscheme/internal/data/json"
	"github.com/tscheme/tscheme/internal/data/shape"
	"github.com/tscheme/tscheme/stdlib/ports"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/stdlib/system"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/number"
	"github.com/tscheme/tscheme/vm/value"
)

var jsonPrimitives = []prim.Decl{
	{Name: "%read-json", Type: "(All (n) (-> Symbol Input-Port n (U (%JSON n) EOF)))", Args: 3,
		Doc: "Reads one JSON value, given what stands for null, failing in the given name.", Fn: readJSON},
	{Name: "%write-json", Type: "(-> Symbol Any Any Symbol String)", Args: 4,
		Doc: "Returns the text of a jsexpr, given what stands for null and which characters to escape.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			defer system.FailAs(a.Symbol(0).Name)
			return value.Text(json.Writer{Null: a[2], ASCII: system.Choice(a, 3, "control", "all") == 1}.String(a[1]))
		}},
	{Name: "%jsexpr?", Type: "(-> Any Any Boolean)", Args: 2,
		Doc: "Tests whether a value is a jsexpr, given what stands for null.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Bool(value.Try(func() { json.Writer{Null: a[1]}.String(a[0]) }) == nil)
		}},
	{Name: "%data->json", Type: "(-> Symbol Any Integer (-> Any Any) String)", Args: 4,
		Doc: "Returns the JSON text of data with an indentation, given a procedure that lists a sequence.", Fn: dataToJSON},
}

func readJSON(m *vm.Machine, a vm.Args) (v value.Value) {
	defer system.FailAs(a.Symbol(0).Name)
	in := ports.InputArg(m, a, 1)
	if mark := []byte("\ufeff"); bytes.Equal(in.Peek(1), mark[:1]) && bytes.Equal(in.Peek(len(mark)), mark) {
		in.Take(len(mark))
	}
	var boundary json.Boundary
	end, found := boundary.Find(in.Buffered())
	for !found && len(in.Peek(end+1)) > end {
		end, found = boundary.Find(in.Buffered())
	}
	s := json.NewScanner(in.Take(end), 1)
	if s.AtEnd() {
		return value.EOF
	}
	if err := json.Catch(func() { v = s.Value(a[2]) }); err != nil {
		value.Throw(value.FaultRead, fmt.Sprintf("%s, on line %d of the value", err.Message, err.Line))
	}
	return v
}

func dataToJSON(m *vm.Machine, a vm.Args) value.Value {
	defer system.FailAs(a.Symbol(0).Name)
	list := a.Procedure(3)
	w := json.Writer{Null: value.Missing, Indent: a.Within(2, "indentation", 0, 16)}
	w.Other = func(v value.Value) value.Value {
		if d, ok := value.Unwrap[shape.Date](v); ok {
			return value.Text(d.String())
		} else if s := v.AsSymbol(); s != nil && s.Name == "null" {
			return value.Missing
		} else if s != nil {
			return value.Text(s.Name)
		} else if v.AsRatnum() != nil {
			return number.Inexact(v)
		}
		return m.Call(list, v)
	}
	return value.Text(w.String(a[1]))
}
