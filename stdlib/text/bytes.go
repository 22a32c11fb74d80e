package text

import (
	"bytes"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

const (
	makeBytesType     = "(->* (Integer) (Integer) Bytes)"
	bytesCopyType     = "(->* (Bytes) (Integer Integer) Bytes)"
	bytesCopyIntoType = "(->* (Bytes Integer Bytes) (Integer Integer) Void)"
	bytesOrderType    = "(-> Bytes Bytes * Boolean)"
)

var byteStrings = []prim.Decl{
	{Name: "bytevector?", In: "r7rs/base", Args: 1, Type: "(-> Any Boolean : Bytes)",
		Doc: "Tests for a bytevector.", Fn: isBytes},
	{Name: "make-bytevector", In: "r7rs/base", Args: 1, Opt: 1, Type: makeBytesType,
		Doc: "Makes a bytevector of so many copies of a byte, or of 0.", Fn: makeBytes},
	{Name: "bytevector", In: "r7rs/base", Rest: true, Type: "(-> Integer * Bytes)",
		Doc: "Makes a bytevector of the given bytes.", Fn: bytesOf},
	{Name: "bytevector-length", In: "r7rs/base", Args: 1, Type: "(-> Bytes Index)",
		Doc: "Counts the bytes of a bytevector.", Fn: bytesLength},
	{Name: "bytevector-u8-ref", In: "r7rs/base", Args: 2, Type: "(-> Bytes Integer Byte)",
		Doc: "Returns the byte at an index.", Fn: bytesRef},
	{Name: "bytevector-u8-set!", In: "r7rs/base", Args: 3, Type: "(-> Bytes Integer Integer Void)",
		Doc: "Replaces the byte at an index.", Fn: bytesSet},
	{Name: "bytevector-copy", In: "r7rs/base", Args: 1, Opt: 2, Type: bytesCopyType,
		Doc: "Copies all or part of a bytevector.", Fn: bytesCopy},
	{Name: "bytevector-copy!", In: "r7rs/base", Args: 3, Opt: 2, Type: bytesCopyIntoType,
		Doc: "Copies all or part of a bytevector into another, at an index.", Fn: bytesCopyInto},
	{Name: "bytevector-append", In: "r7rs/base", Rest: true, Type: "(-> Bytes * Bytes)",
		Doc: "Joins bytevectors into a new one.", Fn: bytesAppend},

	{Name: "bytes?", In: "racket/base", Args: 1, Type: "(-> Any Boolean : Bytes)",
		Doc: "Tests for a byte string, which is a bytevector.", Fn: isBytes},
	{Name: "make-bytes", In: "racket/base", Args: 1, Opt: 1, Type: makeBytesType,
		Doc: "Makes a byte string of so many copies of a byte, or of 0.", Fn: makeBytes},
	{Name: "bytes", In: "racket/base", Rest: true, Type: "(-> Integer * Bytes)",
		Doc: "Makes a byte string of the given bytes.", Fn: bytesOf},
	{Name: "bytes-length", In: "racket/base", Args: 1, Type: "(-> Bytes Index)",
		Doc: "Counts the bytes of a byte string.", Fn: bytesLength},
	{Name: "bytes-ref", In: "racket/base", Args: 2, Type: "(-> Bytes Integer Byte)",
		Doc: "Returns the byte at an index.", Fn: bytesRef},
	{Name: "bytes-set!", In: "racket/base", Args: 3, Type: "(-> Bytes Integer Integer Void)",
		Doc: "Replaces the byte at an index.", Fn: bytesSet},
	{Name: "subbytes", In: "racket/base", Args: 2, Opt: 1, Type: "(->* (Bytes Integer) (Integer) Bytes)",
		Doc: "Copies a byte string from a start up to an end.", Fn: bytesCopy},
	{Name: "bytes-copy", In: "racket/base", Args: 1, Type: "(-> Bytes Bytes)",
		Doc: "Copies a byte string.", Fn: bytesCopy},
	{Name: "bytes-copy!", In: "racket/base", Args: 3, Opt: 2, Type: bytesCopyIntoType,
		Doc: "Copies all or part of a byte string into another, at an index.", Fn: bytesCopyInto},
	{Name: "bytes-fill!", In: "racket/base", Args: 2, Type: "(-> Bytes Integer Void)",
		Doc: "Fills a byte string with a byte.", Fn: bytesFill},
	{Name: "bytes-append", In: "racket/base", Rest: true, Type: "(-> Bytes * Bytes)",
		Doc: "Joins byte strings into a new one.", Fn: bytesAppend},
	{Name: "bytes-append*", In: "racket/bytes", Args: 1, Rest: true,
		Type: "(case-> (-> (Listof Bytes) Bytes) (-> Bytes (Listof Bytes) Bytes))",
		Doc:  "Is bytes-append with its last arguments in a list.",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return joinBytes(spread(a), nil) }},
	{Name: "bytes-join", In: "racket/bytes", Args: 2, Type: "(-> (Listof Bytes) Bytes Bytes)",
		Doc: "Joins a list of byte strings, with a separator between them.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return joinBytes(a.List(0), dataAt(a, 1)) }},
	{Name: "bytes->immutable-bytes", In: "racket/base", Args: 1, Type: "(-> Bytes Bytes)",
		Doc: "Returns a byte string that is immutable, copying it if need be.", Fn: toImmutableBytes},
	{Name: "bytes->list", In: "racket/base", Args: 1, Type: "(-> Bytes (Listof Byte))",
		Doc: "Lists the bytes of a byte string.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return listOf(dataAt(a, 0), value.Int) }},
	{Name: "list->bytes", In: "racket/base", Args: 1, Type: "(-> (Listof Integer) Bytes)",
		Doc: "Makes a byte string from a list of bytes.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return bytesOf(m, a.List(0)) }},
	{Name: "bytes=?", In: "racket/base", Args: 1, Rest: true, Type: bytesOrderType,
		Doc: "Tests whether byte strings are all the same.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareBytes(a, equal) }},
	{Name: "bytes<?", In: "racket/base", Args: 1, Rest: true, Type: bytesOrderType,
		Doc: "Tests whether byte strings increase.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareBytes(a, less) }},
	{Name: "bytes>?", In: "racket/base", Args: 1, Rest: true, Type: bytesOrderType,
		Doc: "Tests whether byte strings decrease.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareBytes(a, greater) }},
}

func dataAt(a vm.Args, i int) []byte { return a.Bytes(i).Data }
func byteAt(a vm.Args, i int) byte   { return byte(a.Within(i, "byte", 0, 255)) }

// fromData makes a bytevector that owns data.
func fromData(data []byte) value.Value { return value.NewBytes(data).Value() }

// subbytesAt returns the storage of argument i, between the optional start and end at argument j.
func subbytesAt(a vm.Args, i, j int) []byte {
	data := dataAt(a, i)
	start, end := a.Range(j, len(data))
	return data[start:end]
}

func mutableData(a vm.Args) []byte {
	data := dataAt(a, 0)
	checkMutable(a[0])
	return data
}

func compareBytes(a vm.Args, r relation) value.Value { return chain(a, r, dataAt, bytes.Compare) }

func isBytes(_ *vm.Machine, a vm.Args) value.Value     { return value.Bool(a[0].Kind() == value.KindBytes) }
func bytesOf(_ *vm.Machine, a vm.Args) value.Value     { return fromData(each(a, byteAt)) }
func bytesLength(_ *vm.Machine, a vm.Args) value.Value { return value.Int(len(dataAt(a, 0))) }
func bytesCopy(_ *vm.Machine, a vm.Args) value.Value {
	return fromData(bytes.Clone(subbytesAt(a, 0, 1)))
}
func bytesAppend(_ *vm.Machine, a vm.Args) value.Value { return joinBytes(a, nil) }

func makeBytes(_ *vm.Machine, a vm.Args) value.Value {
	fill := []byte{0}
	if len(a) > 1 {
		fill[0] = byteAt(a, 1)
	}
	return fromData(bytes.Repeat(fill, a.Length(0)))
}

func bytesRef(_ *vm.Machine, a vm.Args) value.Value {
	data := dataAt(a, 0)
	return value.Int(data[a.Index(1, len(data))])
}

func bytesSet(_ *vm.Machine, a vm.Args) value.Value {
	data := mutableData(a)
	data[a.Index(1, len(data))] = byteAt(a, 2)
	return value.Void
}

func bytesCopyInto(_ *vm.Machine, a vm.Args) value.Value {
	to, from := mutableData(a), subbytesAt(a, 2, 3)
	copy(to[destination(a, 1, len(from), len(to)):], from)
	return value.Void
}

func bytesFill(_ *vm.Machine, a vm.Args) value.Value {
	data, fill := mutableData(a), byteAt(a, 1)
	for i := range data {
		data[i] = fill
	}
	return value.Void
}

func joinBytes(a vm.Args, separator []byte) value.Value {
	parts, length := each(a, dataAt), -len(separator)
	for _, part := range parts {
		length += len(part) + len(separator)
	}
	value.CheckLength(length)
	return fromData(bytes.Join(parts, separator))
}

func toImmutableBytes(m *vm.Machine, a vm.Args) value.Value {
	if a.Bytes(0).Immutable {
		return a[0]
	}
	return immutable(bytesCopy(m, a))
}
