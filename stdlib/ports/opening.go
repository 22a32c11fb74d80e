package ports

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/stdlib/system"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

var opening = []prim.Decl{
	{Name: "open-input-string", In: both, Type: "(->* (String) (Any) Input-Port)", Args: 1, Opt: 1,
		Doc: "Makes a port that reads a string.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Wrap(&Input{port: port{name: "string", content: textual}, buffer: []byte(a.Text(0))})
		}},
	{Name: "open-input-bytevector", In: report, Type: "(-> Bytes Input-Port)", Args: 1,
		Doc: "Makes a port that reads a bytevector.", Fn: openInputBytes},
	{Name: "open-input-bytes", In: base, Type: "(->* (Bytes) (Any) Input-Port)", Args: 1, Opt: 1,
		Doc: "Makes a port that reads a byte string.", Fn: openInputBytes},
	{Name: "open-output-string", In: both, Type: "(->* () (Any) Output-Port)", Opt: 1,
		Doc: "Makes a port that gathers a string.",
		Fn:  func(m *vm.Machine, _ vm.Args) value.Value { return value.Wrap(newCollector(m, textual)) }},
	{Name: "open-output-bytevector", In: report, Type: "(-> Output-Port)",
		Doc: "Makes a port that gathers a bytevector.", Fn: openOutputBytes},
	{Name: "open-output-bytes", In: base, Type: "(->* () (Any) Output-Port)", Opt: 1,
		Doc: "Makes a port that gathers a byte string.", Fn: openOutputBytes},
	{Name: "get-output-string", In: both, Type: "(-> Output-Port String)", Args: 1,
		Doc: "Returns the characters that a string port has gathered.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Text(string(collectorArg(a).buffer)) }},
	{Name: "get-output-bytevector", In: report, Type: "(-> Output-Port Bytes)", Args: 1,
		Doc: "Returns the bytes that a bytevector port has gathered.", Fn: getOutputBytes},
	{Name: "get-output-bytes", In: base, Type: "(->* (Output-Port) (Any Integer Integer) Bytes)", Args: 1, Opt: 3,
		Doc: "Returns the bytes that a port has gathered; a true second argument empties it.", Fn: getOutputBytes},
	{Name: "open-output-nowhere", In: "racket/port", Type: "(->* () (Any) Output-Port)", Opt: 1,
		Doc: "Makes a port that discards its output.",
		Fn:  func(*vm.Machine, vm.Args) value.Value { return value.Wrap(standardOutput("nowhere", io.Discard)) }},
	{Name: "make-pipe", In: base, Type: "(-> (Values Input-Port Output-Port))",
		Doc: "Makes an input port that reads what is written to an output port.",
		Fn: func(m *vm.Machine, _ vm.Args) value.Value {
			p := new(pipe)
			p.writer = standardOutput("pipe", p)
			p.writer.charge = m.Charge
			return m.Values(value.Wrap(&Input{port: p.writer.port, source: p, poll: m.Poll}), value.Wrap(p.writer))
		}},
	{Name: "open-input-file@r7rs", In: "r7rs/file r7rs/r5rs", Type: "(-> Path-String Input-Port)", Args: 1,
		Doc: "Opens a text file for reading.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return openInput(m, system.FileArg(m, a, 0), textual) }},
	{Name: "open-binary-input-file", In: "r7rs/file", Type: "(-> Path-String Input-Port)", Args: 1,
		Doc: "Opens a binary file for reading.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return openInput(m, system.FileArg(m, a, 0), binary) }},
	{Name: "open-output-file@r7rs", In: "r7rs/file r7rs/r5rs", Type: "(-> Path-String Output-Port)", Args: 1,
		Doc: "Opens a text file for writing, and empties it if it exists.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			return openOutput(m, system.FileArg(m, a, 0), textual, os.O_CREATE|os.O_TRUNC)
		}},
	{Name: "open-binary-output-file", In: "r7rs/file", Type: "(-> Path-String Output-Port)", Args: 1,
		Doc: "Opens a binary file for writing, and empties it if it exists.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			return openOutput(m, system.FileArg(m, a, 0), binary, os.O_CREATE|os.O_TRUNC)
		}},
	{Name: "%open-text-input", Type: "(-> Symbol Path-String Input-Port)", Args: 2,
		Doc: "Is the report's open-input-file, failing in the given name.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			defer system.FailAs(a.Symbol(0).Name)
			return openInput(m, system.FileArg(m, a, 1), textual)
		}},
	{Name: "%open-text-output", Type: "(-> Symbol Path-String Output-Port)", Args: 2,
		Doc: "Is the report's open-output-file, failing in the given name.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			defer system.FailAs(a.Symbol(0).Name)
			return openOutput(m, system.FileArg(m, a, 1), textual, os.O_CREATE|os.O_TRUNC)
		}},
	{Name: "%open-input-file", Type: "(-> Symbol Path-String %File-Mode Input-Port)", Args: 3,
		Doc: "Opens a file for reading, failing in the given name.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			defer system.FailAs(a.Symbol(0).Name)
			system.Choice(a, 2, "binary", "text")
			return openInput(m, system.FileArg(m, a, 1), textual|binary)
		}},
	{Name: "%open-output-file", Type: "(-> Symbol Path-String %File-Mode %If-Exists Output-Port)", Args: 4,
		Doc: "Opens a file for writing, failing in the given name.", Fn: openOutputAsAsked},
}

func openInputBytes(_ *vm.Machine, a vm.Args) value.Value {
	return value.Wrap(&Input{port: port{name: "string", content: binary}, buffer: bytes.Clone(a.Bytes(0).Data)})
}

func openOutputBytes(m *vm.Machine, _ vm.Args) value.Value {
	return value.Wrap(newCollector(m, binary))
}

func collectorArg(a vm.Args) *Output {
	out := vm.NativeArg[*Output](a, 0, "an output port")
	if out.sink != nil {
		panic(value.Unfit("a port that gathers a string or bytes", a[0]))
	}
	return out
}

func getOutputBytes(_ *vm.Machine, a vm.Args) value.Value {
	out := collectorArg(a)
	start, end := a.Range(2, len(out.buffer))
	result := copyBytes(out.buffer[start:end])
	if a.Or(1, value.False).IsTrue() {
		out.buffer, out.position = nil, 0
	}
	return result
}

func copyBytes(data []byte) value.Value { return value.NewBytes(bytes.Clone(data)).Value() }

func openInput(m *vm.Machine, name string, c content) value.Value {
	file, err := os.Open(name)
	system.CheckOpen(err, "input", name)
	if info, err := file.Stat(); err == nil && info.IsDir() {
		file.Close()
		system.Check(errors.New("it is a directory"), "open", name)
	}
	return value.Wrap(&Input{port: port{name: name, content: c, file: file}, source: file, poll: m.Poll})
}

func openOutput(m *vm.Machine, name string, c content, flags int) value.Value {
	file, err := os.OpenFile(name, os.O_WRONLY|flags, 0o666)
	if errors.Is(err, fs.ErrExist) {
		value.Throw(value.FaultFileExists, "cannot open "+name+": it exists (to replace it, pass #:exists 'truncate)")
	}
	system.CheckOpen(err, "output", name)
	out := &Output{port: port{name: name, content: c, file: file}, sink: file}
	if flags&os.O_APPEND != 0 {
		out.position, _ = file.Seek(0, io.SeekEnd) // a device has no position, and starts at 0
	}
	standardPorts(m).track(out)
	return value.Wrap(out)
}

func openOutputAsAsked(m *vm.Machine, a vm.Args) value.Value {
	defer system.FailAs(a.Symbol(0).Name)
	system.Choice(a, 2, "binary", "text")
	system.Choice(a, 3, "error", "append", "update", "can-update", "replace", "truncate", "must-truncate", "truncate/replace")
	name, flags := system.FileArg(m, a, 1), os.O_CREATE|os.O_TRUNC
	switch a.Symbol(3).Name {
	case "error":
		flags = os.O_CREATE | os.O_EXCL
	case "append":
		flags = os.O_CREATE | os.O_APPEND
	case "update":
		flags = 0
	case "can-update":
		flags = os.O_CREATE
	case "must-truncate":
		flags = os.O_TRUNC
	case "replace":
		if info, err := os.Lstat(name); err == nil && info.Mode().Type()&^fs.ModeSymlink == 0 {
			system.Check(os.Remove(name), "replace", name)
		}
	}
	return openOutput(m, name, textual|binary, flags)
}
