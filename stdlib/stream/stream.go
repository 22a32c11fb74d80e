// Package stream defines the values of type (Streamof T), and what a source of
// rows, such as a file or a table, must do to be one.
//
// A stream keeps no elements. Each traversal starts afresh from the source, so
// a stream can be traversed again, and a file of any size takes constant memory.
package stream

import (
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// A Source gives the elements of a stream from Go. It fails by value.Throw.
type Source interface {
	Open(m *vm.Machine) Cursor
}

// A Cursor is one traversal of a Source.
type Cursor interface {
	// Next returns the next element, which is never missing, or false at the end.
	Next(m *vm.Machine) (value.Value, bool)
	// Close is called at the end, or when the consumer has had enough. A traversal
	// that an error or a continuation cuts short is never closed, only collected.
	Close()
}

// A Stream has a Source, or else a Producer.
type Stream struct {
	Source Source
	// Producer is a Scheme procedure of a consumer. It calls that with each element
	// for as long as it returns true, and itself returns whether it always did.
	Producer value.Value
	// Prepare, for the stream of a query, is a thunk that plans it; otherwise #f.
	Prepare value.Value
}

// New makes the stream of a source.
func New(s Source) value.Value { return value.Wrap(&Stream{Source: s, Prepare: value.False}) }

// Class implements value.Native.
func (*Stream) Class() string { return "Streamof" }

// Layout implements value.Printable.
func (*Stream) Layout(bool) value.Layout { return value.Layout{Open: "#<stream>"} }
