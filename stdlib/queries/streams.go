package queries

import (
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/stdlib/stream"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// A cursor lives in a thunk, which gives each element and then missing; called with an argument, it closes.
var streams = []prim.Decl{
	{Name: "%stream?", Args: 1, Type: "(-> Any Boolean : (Streamof Any))",
		Doc: "Whether a value is a stream.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(asStream(a[0]) != nil) }},
	{Name: "%producing", Args: 1, Type: "(All (a) (-> (-> (-> a Boolean) Boolean) (Streamof a)))",
		Doc: "The stream of what a procedure passes to a consumer, for as long as that returns true.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Wrap(&stream.Stream{Producer: a[0], Prepare: value.False})
		}},
	{Name: "%producer", Args: 1, Type: "(-> Any (U False Procedure))",
		Doc: "The procedure that a stream was made from, or #f.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			if s := asStream(a[0]); s != nil && s.Source == nil {
				return s.Producer
			}
			return value.False
		}},
	{Name: "%open-cursor", Args: 1, Type: "(-> Nothing Procedure)", Fn: openCursor,
		Doc: "Begins a traversal of a stream that has no producer."},
}

func asStream(v value.Value) *stream.Stream {
	s, _ := value.Unwrap[*stream.Stream](v)
	return s
}

func sourceOf(v value.Value) stream.Source {
	if s := asStream(v); s != nil {
		return s.Source
	}
	return nil
}

func openCursor(m *vm.Machine, a vm.Args) value.Value {
	source := sourceOf(a[0])
	if source == nil {
		panic(value.WrongType("a stream", a[0]))
	}
	cursor := source.Open(m)
	return vm.NewPrimitive("stream", value.Arity{Optional: 1}, func(m *vm.Machine, a vm.Args) value.Value {
		if cursor == nil {
			return value.Missing
		}
		if len(a) == 0 {
			if element, ok := cursor.Next(m); ok {
				return element
			}
		}
		cursor.Close()
		cursor = nil
		return value.Missing
	})
}
