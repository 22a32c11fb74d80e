package ports

import (
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

const usesOutput = "(->* () (Output-Port) Void)"

// Racket's procedures return how much they wrote, and the report's do not.
var writing = []prim.Decl{
	{Name: "newline", In: everywhere, Type: usesOutput, Opt: 1,
		Doc: "Ends a line.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			OutputArg(m, a, 0).printRune('\n')
			return value.Void
		}},
	{Name: "write-char", In: everywhere, Type: "(->* (Char) (Output-Port) Void)", Args: 1, Opt: 1,
		Doc: "Writes a character.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			OutputArg(m, a, 1).printRune(a.Char(0))
			return value.Void
		}},
	{Name: "write-u8", In: report, Type: "(->* (Integer) (Output-Port) Void)", Args: 1, Opt: 1,
		Doc: "Writes a byte.", Fn: writeByte},
	{Name: "write-byte", In: base, Type: "(->* (Integer) (Output-Port) Void)", Args: 1, Opt: 1,
		Doc: "Writes a byte.", Fn: writeByte},
	{Name: "write-string", In: base, Type: "(->* (String) (Output-Port Integer Integer) Index)", Args: 1, Opt: 3,
		Doc: "Writes the characters of a string, and returns their number.", Fn: writeString},
	{Name: "write-string@r7rs", In: report, Type: "(->* (String) (Output-Port Integer Integer) Void)", Args: 1, Opt: 3,
		Doc: "Writes the characters of a string.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			writeString(m, a)
			return value.Void
		}},
	{Name: "write-bytes", In: base, Type: "(->* (Bytes) (Output-Port Integer Integer) Index)", Args: 1, Opt: 3,
		Doc: "Writes the bytes of a byte string, and returns their number.", Fn: writeBytes},
	{Name: "write-bytevector", In: report, Type: "(->* (Bytes) (Output-Port Integer Integer) Void)", Args: 1, Opt: 3,
		Doc: "Writes the bytes of a bytevector.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			writeBytes(m, a)
			return value.Void
		}},
	{Name: "flush-output-port", In: report, Type: usesOutput, Opt: 1,
		Doc: "Sends on what a port has buffered.", Fn: flushOutput},
	{Name: "flush-output", In: base, Type: usesOutput, Opt: 1,
		Doc: "Sends on what a port has buffered.", Fn: flushOutput},
}

func writeByte(m *vm.Machine, a vm.Args) value.Value {
	OutputArg(m, a, 1).Write([]byte{byte(a.Within(0, "byte", 0, 255))})
	return value.Void
}

func writeString(m *vm.Machine, a vm.Args) value.Value {
	s := a.String(0)
	start, end := a.Range(2, s.Len())
	OutputArg(m, a, 1).Write(s.UTF8(start, end))
	return value.Int(end - start)
}

func writeBytes(m *vm.Machine, a vm.Args) value.Value {
	data := a.Bytes(0).Data
	start, end := a.Range(2, len(data))
	OutputArg(m, a, 1).Write(data[start:end])
	return value.Int(end - start)
}

func flushOutput(m *vm.Machine, a vm.Args) value.Value {
	OutputArg(m, a, 0).flush()
	return value.Void
}
