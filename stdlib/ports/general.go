package ports

import (
	"math"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/stdlib/system"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

const bufferMode = "(U 'block 'line 'none)"

// These apply to a port of any kind.
var general = []prim.Decl{
	{Name: "current-input-port", In: everywhere, Type: "(Parameterof Input-Port)",
		Doc:   "The port that input comes from by default.",
		Value: func(m *vm.Machine) value.Value { return standardPorts(m).input.Value() }},
	{Name: "current-output-port", In: everywhere, Type: "(Parameterof Output-Port)",
		Doc:   "The port that output goes to by default.",
		Value: func(m *vm.Machine) value.Value { return standardPorts(m).output.Value() }},
	{Name: "current-error-port", In: both, Type: "(Parameterof Output-Port)",
		Doc:   "The port for error messages.",
		Value: func(m *vm.Machine) value.Value { return standardPorts(m).errors.Value() }},
	{Name: "port?", In: both, Type: "(-> Any Boolean : Port)", Args: 1,
		Doc: "Tests whether a value is a port.", Fn: is[anyPort]},
	{Name: "input-port?", In: everywhere, Type: "(-> Any Boolean : Input-Port)", Args: 1,
		Doc: "Tests whether a value is an input port.", Fn: is[*Input]},
	{Name: "output-port?", In: everywhere, Type: "(-> Any Boolean : Output-Port)", Args: 1,
		Doc: "Tests whether a value is an output port.", Fn: is[*Output]},
	{Name: "textual-port?", In: report, Type: "(-> Any Boolean : #:+ Port)", Args: 1,
		Doc: "Tests whether a value is a port for characters.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return isFor(a[0], textual) }},
	{Name: "binary-port?", In: report, Type: "(-> Any Boolean : #:+ Port)", Args: 1,
		Doc: "Tests whether a value is a port for bytes.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return isFor(a[0], binary) }},
	{Name: "input-port-open?", In: report, Type: "(-> Port Boolean)", Args: 1,
		Doc: "Tests whether a port is open and takes input.", Fn: isOpen[*Input]},
	{Name: "output-port-open?", In: report, Type: "(-> Port Boolean)", Args: 1,
		Doc: "Tests whether a port is open and takes output.", Fn: isOpen[*Output]},
	{Name: "port-closed?", In: base, Type: "(-> Port Boolean)", Args: 1,
		Doc: "Tests whether a port is closed.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(portArg(a).common().closed) }},
	{Name: "string-port?", In: base, Type: "(-> Port Boolean)", Args: 1,
		Doc: "Tests whether a port is on a string or bytes.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(isInMemory(portArg(a))) }},
	{Name: "file-stream-port?", In: base, Type: "(-> Any Boolean : #:+ Port)", Args: 1,
		Doc: "Tests whether a value is a port on a file, or on a standard stream that is one.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			p, ok := value.Unwrap[anyPort](a[0])
			return value.Bool(ok && p.osFile() != nil)
		}},
	{Name: "terminal-port?", In: base, Type: "(-> Port Boolean)", Args: 1,
		Doc: "Tests whether a port is on a terminal.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(isTerminal(portArg(a).osFile())) }},
	{Name: "close-port", In: report, Type: "(-> Port Void)", Args: 1,
		Doc: "Closes a port, unless it is closed.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return closePort(portArg(a)) }},
	{Name: "close-input-port", In: everywhere, Type: "(-> Input-Port Void)", Args: 1,
		Doc: "Closes an input port, unless it is closed.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return closePort(vm.NativeArg[*Input](a, 0, "an input port"))
		}},
	{Name: "close-output-port", In: everywhere, Type: "(-> Output-Port Void)", Args: 1,
		Doc: "Flushes and closes an output port, unless it is closed.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return closePort(vm.NativeArg[*Output](a, 0, "an output port"))
		}},
	{Name: "eof", In: base, Type: "EOF", Doc: "The end-of-file object.",
		Value: func(*vm.Machine) value.Value { return value.EOF }},
	{Name: "eof-object", In: report, Type: "(-> EOF)", Doc: "Returns the end-of-file object.",
		Fn: func(*vm.Machine, vm.Args) value.Value { return value.EOF }},
	{Name: "eof-object?", In: everywhere, Type: "(-> Any Boolean : EOF)", Args: 1,
		Doc: "Tests whether a value is the end-of-file object.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(a[0] == value.EOF) }},
	{Name: "file-position", In: base, Type: "(case-> (-> Port Natural) (-> Port (U Integer EOF) Void))", Args: 1, Opt: 1,
		Doc: "Returns the offset of a port's next byte, or moves to an offset or to eof.", Fn: filePosition},
	{Name: "file-stream-buffer-mode", In: base, Args: 1, Opt: 1,
		Type: "(case-> (-> Port " + bufferMode + ") (-> Port " + bufferMode + " Void))",
		Doc:  "Returns or sets when an output port is flushed.", Fn: bufferingOf},
	{Name: "port-count-lines!", In: base, Type: "(-> Port Void)", Args: 1,
		Doc: "Makes a port count lines and columns from now on.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			if p := portArg(a).common(); p.location == nil {
				p.location = &location{line: 1, characters: int(p.position)}
			}
			return value.Void
		}},
	{Name: "port-counts-lines?", In: base, Type: "(-> Port Boolean)", Args: 1,
		Doc: "Tests whether a port counts lines and columns.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(portArg(a).common().location != nil) }},
	{Name: "port-next-location", In: base, Args: 1,
		Type: "(-> Port (Values (U Positive-Integer False) (U Natural False) Positive-Integer))",
		Doc:  "Returns the line, column and position of what a port reads or writes next.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			p := portArg(a).common()
			if l := p.location; l != nil {
				return m.Values(value.Int(l.line), value.Int(l.column), value.Int(l.characters+1))
			}
			return m.Values(value.False, value.False, value.Int(p.position+1))
		}},
}

func portArg(a vm.Args) anyPort { return vm.NativeArg[anyPort](a, 0, "a port") }

func is[P anyPort](_ *vm.Machine, a vm.Args) value.Value {
	_, ok := value.Unwrap[P](a[0])
	return value.Bool(ok)
}

func isFor(v value.Value, c content) value.Value {
	p, ok := value.Unwrap[anyPort](v)
	return value.Bool(ok && p.common().content&c != 0)
}

func isOpen[P anyPort](_ *vm.Machine, a vm.Args) value.Value {
	p, ok := portArg(a).(P)
	return value.Bool(ok && !p.common().closed)
}

func isInMemory(p anyPort) bool {
	if in, ok := p.(*Input); ok {
		return in.source == nil && in.prompt == nil
	}
	return p.(*Output).sink == nil
}

func closePort(p anyPort) value.Value {
	p.close()
	return value.Void
}

func filePosition(_ *vm.Machine, a vm.Args) value.Value {
	p := portArg(a)
	p.common().checkOpen()
	switch {
	case len(a) == 1:
		return value.Int(p.common().position)
	case a[1] == value.EOF:
		p.seek(-1)
	default:
		p.seek(int64(a.Within(1, "position", 0, math.MaxInt>>1)))
	}
	return value.Void
}

func bufferingOf(_ *vm.Machine, a vm.Args) value.Value {
	names := []string{blockBuffered: "block", lineBuffered: "line", unbuffered: "none"}
	out, ok := portArg(a).(*Output)
	if !ok {
		out = new(Output) // an input port's mode has no effect
	}
	if len(a) == 1 {
		return value.Intern(names[out.buffering]).Value()
	}
	out.buffering = buffering(system.Choice(a, 1, names...))
	out.flush()
	return value.Void
}
