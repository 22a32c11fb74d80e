package ports

import (
	"errors"
	"io"
	"math"

	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/reader"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/stdlib/system"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

const (
	readsChar     = "(->* () (Input-Port) (U Char EOF))"
	readsByte     = "(->* () (Input-Port) (U Byte EOF))"
	readsBytes    = "(->* (Integer) (Input-Port) (U Bytes EOF))"
	readsIntoByte = "(->* (Bytes) (Input-Port Integer Integer) (U Index EOF))"
	testsInput    = "(->* () (Input-Port) Boolean)"
)

var reading = []prim.Decl{
	{Name: "read", In: base, Type: "(->* () (Input-Port) Any)", Opt: 1,
		Doc: "Reads a datum.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return read(InputArg(m, a, 0), reader.PLT) }},
	{Name: "read@r7rs", In: "r7rs/read r7rs/r5rs", Type: "(->* () (Input-Port) Any)", Opt: 1,
		Doc: "Reads a datum.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return read(InputArg(m, a, 0), reader.R7RS) }},
	{Name: "read-char", In: everywhere, Type: readsChar, Opt: 1,
		Doc: "Reads a character.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			in := InputArg(m, a, 0)
			r, size := in.peekRune(0)
			if size == 0 {
				return in.end()
			}
			in.Take(size)
			return value.Char(r)
		}},
	{Name: "peek-char", In: everywhere, Type: "(->* () (Input-Port Integer) (U Char EOF))", Opt: 2,
		Doc: "Returns the next character, or the one that is some bytes ahead, without consuming it.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			if r, size := InputArg(m, a, 0).peekRune(skipArg(a, 1)); size > 0 {
				return value.Char(r)
			}
			return value.EOF
		}},
	{Name: "read-u8", In: report, Type: readsByte, Opt: 1, Doc: "Reads a byte.", Fn: readByte},
	{Name: "read-byte", In: base, Type: readsByte, Opt: 1, Doc: "Reads a byte.", Fn: readByte},
	{Name: "peek-u8", In: report, Type: readsByte, Opt: 1,
		Doc: "Returns the next byte without consuming it.", Fn: peekByte},
	{Name: "peek-byte", In: base, Type: "(->* () (Input-Port Integer) (U Byte EOF))", Opt: 2,
		Doc: "Returns the next byte, or one further ahead, without consuming it.", Fn: peekByte},
	{Name: "char-ready?", In: everywhere, Type: testsInput, Opt: 1,
		Doc: "Tests whether a character can be read without waiting.", Fn: isReady},
	{Name: "u8-ready?", In: report, Type: testsInput, Opt: 1,
		Doc: "Tests whether a byte can be read without waiting.", Fn: isReady},
	{Name: "byte-ready?", In: base, Type: testsInput, Opt: 1,
		Doc: "Tests whether a byte can be read without waiting.", Fn: isReady},
	{Name: "read-line@r7rs", In: report, Type: "(->* () (Input-Port) (U String EOF))", Opt: 1,
		Doc: "Reads a line that ends in a line feed, a carriage return or both.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			return readLine(InputArg(m, a, 0), lineEnd{true, true, true}, decode)
		}},
	{Name: "read-line", In: base, Type: "(->* () (Input-Port Symbol) (U String EOF))", Opt: 2,
		Doc: "Reads a line, which ends in a line feed unless the mode says otherwise.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			return readLine(InputArg(m, a, 0), lineEndArg(a, 1), decode)
		}},
	{Name: "read-bytes-line", In: base, Type: "(->* () (Input-Port Symbol) (U Bytes EOF))", Opt: 2,
		Doc: "Reads a line as a byte string.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			return readLine(InputArg(m, a, 0), lineEndArg(a, 1), copyBytes)
		}},
	{Name: "read-string", In: both, Type: "(->* (Integer) (Input-Port) (U String EOF))", Args: 1, Opt: 1,
		Doc: "Reads up to a number of characters.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			in, n := InputArg(m, a, 1), countArg(a, 0)
			if data := in.Take(in.span(0, n)); len(data) > 0 || n == 0 {
				return decode(data)
			}
			return in.end()
		}},
	{Name: "peek-string", In: base, Type: "(->* (Integer Integer) (Input-Port) (U String EOF))", Args: 2, Opt: 1,
		Doc: "Returns up to a number of characters that are some bytes ahead, without consuming them.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			in, n, skip := InputArg(m, a, 2), countArg(a, 0), skipArg(a, 1)
			return peeked(in.Peek(in.span(skip, n)), n, skip, decode)
		}},
	{Name: "read-bytevector", In: report, Type: readsBytes, Args: 1, Opt: 1,
		Doc: "Reads up to a number of bytes.", Fn: readBytes},
	{Name: "read-bytes", In: base, Type: readsBytes, Args: 1, Opt: 1,
		Doc: "Reads up to a number of bytes.", Fn: readBytes},
	{Name: "peek-bytes", In: base, Type: "(->* (Integer Integer) (Input-Port) (U Bytes EOF))", Args: 2, Opt: 1,
		Doc: "Returns up to a number of bytes that are some way ahead, without consuming them.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			n, skip := countArg(a, 0), skipArg(a, 1)
			return peeked(InputArg(m, a, 2).Peek(skip+n), n, skip, copyBytes)
		}},
	{Name: "read-bytevector!", In: report, Type: readsIntoByte, Args: 1, Opt: 3,
		Doc: "Reads into a bytevector, and returns the number of bytes.", Fn: readIntoBytes},
	{Name: "read-bytes!", In: base, Type: readsIntoByte, Args: 1, Opt: 3,
		Doc: "Reads into a byte string, and returns the number of bytes.", Fn: readIntoBytes},
	{Name: "read-string!", In: base, Type: "(->* (String) (Input-Port Integer Integer) (U Index EOF))", Args: 1, Opt: 3,
		Doc: "Reads into a string, and returns the number of characters.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			s, in := a.String(0), InputArg(m, a, 1)
			start, end := destination(a, s.Len())
			got := value.NewString(string(in.Take(in.span(0, end-start))))
			s.CopyFrom(start, got, 0, got.Len())
			return in.count(got.Len(), end-start)
		}},
	{Name: "%read-rest", Type: "(-> Symbol Input-Port Bytes)", Args: 2,
		Doc: "Reads all the bytes of a port, failing in the given name.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return readRest(m, a, copyBytes) }},
	{Name: "%read-rest-as-string", Type: "(-> Symbol Input-Port String)", Args: 2,
		Doc: "Reads all the characters of a port, failing in the given name.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return readRest(m, a, decode) }},
	{Name: "copy-port", In: "racket/port", Type: "(-> Input-Port Output-Port Output-Port * Void)", Args: 2, Rest: true,
		Doc: "Writes the rest of an input port to output ports.", Fn: copyPort},
}

func decode(data []byte) value.Value { return value.Text(string(data)) }

// countArg returns how much to read. Nothing is allocated for it, so it may be huge.
func countArg(a vm.Args, i int) int {
	if a.Int(i) < 0 {
		value.Throw(value.FaultContract, "the count is negative:", a[i])
	}
	return min(a.Int(i), math.MaxInt>>2)
}

func skipArg(a vm.Args, i int) int {
	if i < len(a) {
		return countArg(a, i)
	}
	return 0
}

func lineEndArg(a vm.Args, i int) lineEnd {
	if i >= len(a) {
		return lineEnd{linefeed: true}
	}
	ends := [...]lineEnd{{linefeed: true}, {carriageReturn: true}, {pair: true}, {true, true, true}, {true, true, false}}
	return ends[system.Choice(a, i, "linefeed", "return", "return-linefeed", "any", "any-one")]
}

func read(in *Input, dialect reader.Dialect) value.Value {
	v, err := in.datum(dialect)
	if d, ok := errors.AsType[*diag.Diagnostic](err); ok {
		kind := value.FaultRead
		if reader.Incomplete(diag.List{d}) {
			kind = value.FaultReadEOF
		}
		value.Throw(kind, d.Title)
	}
	system.Check(err, "read from", in.name)
	if v == value.EOF {
		return in.end()
	}
	return v
}

func readByte(m *vm.Machine, a vm.Args) value.Value {
	in := InputArg(m, a, 0)
	if data := in.Take(1); len(data) > 0 {
		return value.Int(data[0])
	}
	return in.end()
}

func peekByte(m *vm.Machine, a vm.Args) value.Value {
	skip := skipArg(a, 1)
	if data := InputArg(m, a, 0).Peek(skip + 1); skip < len(data) {
		return value.Int(data[skip])
	}
	return value.EOF
}

func isReady(m *vm.Machine, a vm.Args) value.Value { return value.Bool(InputArg(m, a, 0).ready()) }

func readLine(in *Input, ends lineEnd, convert func([]byte) value.Value) value.Value {
	if line, ok := in.line(ends); ok {
		return convert(line)
	}
	return in.end()
}

func readBytes(m *vm.Machine, a vm.Args) value.Value {
	in, n := InputArg(m, a, 1), countArg(a, 0)
	if data := in.Take(n); len(data) > 0 || n == 0 {
		return copyBytes(data)
	}
	return in.end()
}

func peeked(data []byte, wanted, skip int, convert func([]byte) value.Value) value.Value {
	if len(data) <= skip && wanted > 0 {
		return value.EOF
	}
	return convert(data[min(skip, len(data)):])
}

// destination returns the part of the first argument to read into.
func destination(a vm.Args, length int) (start, end int) {
	if a[0].Header().Immutable {
		value.Throw(value.FaultContract, "cannot read into a constant:", a[0])
	}
	return a.Range(2, length)
}

func (in *Input) count(got, wanted int) value.Value {
	if got == 0 && wanted > 0 {
		return in.end()
	}
	return value.Int(got)
}

func readIntoBytes(m *vm.Machine, a vm.Args) value.Value {
	data, in := a.Bytes(0).Data, InputArg(m, a, 1)
	start, end := destination(a, len(data))
	return in.count(copy(data[start:], in.Take(end-start)), end-start)
}

func readRest(m *vm.Machine, a vm.Args, convert func([]byte) value.Value) value.Value {
	defer system.FailAs(a.Symbol(0).Name)
	in := InputArg(m, a, 1)
	defer in.end()
	return convert(in.Take(math.MaxInt))
}

func copyPort(m *vm.Machine, a vm.Args) value.Value {
	in := InputArg(m, a, 0)
	outputs := make([]io.Writer, len(a)-1)
	for i := range outputs {
		outputs[i] = OutputArg(m, a, i+1)
	}
	for all := io.MultiWriter(outputs...); len(in.Peek(1)) > 0; {
		all.Write(in.Take(len(in.Buffered())))
	}
	in.end()
	return value.Void
}
