// Package ports is input and output: ports on strings, bytes and files, and
// reading and printing through them.
//
// Every port carries bytes, and its characters are their UTF-8 reading. Output
// is buffered, and flushed whenever a run ends. A write that fails raises a
// file error, or at that last flush fails the run.
package ports

import (
	"embed"
	"errors"
	"io"
	"io/fs"
	"os"
	"slices"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// Tables are the package's primitives.
var Tables = [][]prim.Decl{general, opening, reading, writing, printing, padding, subprocesses}

// Sources are its chunks of Scheme.
//
//go:embed *.scm
var Sources embed.FS

const (
	base       = "racket/base"
	report     = "r7rs/base"
	both       = "r7rs/base racket/base"
	everywhere = "r7rs/base r7rs/r5rs racket/base"
)

// content is what R7RS says that a port is for. Only its predicates look at that.
type content uint8

const (
	textual content = 1 << iota
	binary
)

// A port is what Input and Output have in common.
type port struct {
	name     string
	content  content
	closed   bool
	file     *os.File // if the port opened one
	position int64    // of the next byte
	location *location
}

func (p *port) common() *port { return p }

// anyPort is an *Input or an *Output.
type anyPort interface {
	value.Native
	common() *port
	osFile() *os.File // what it reads or writes, if that is a file or a standard stream
	close()
	seek(position int64)
}

// A location follows the lines and characters that pass through a port, once port-count-lines! has asked.
type location struct {
	line, column, characters int
	afterReturn              bool
}

func (p *port) advance(data []byte) {
	p.position += int64(len(data))
	l := p.location
	if l == nil {
		return
	}
	for _, b := range data {
		switch {
		case b&0xc0 == 0x80 || b == '\n' && l.afterReturn:
			l.characters--
		case b == '\n' || b == '\r':
			l.line, l.column = l.line+1, 0
		case b == '\t':
			l.column += 8 - l.column%8
		default:
			l.column++
		}
		l.characters++
		l.afterReturn = b == '\r'
	}
}

func (p *port) checkOpen() {
	if p.closed {
		value.Throw(value.FaultOther, "the port is closed: "+p.name)
	}
}

// standard is one machine's standard ports, and all its output that may need flushing.
type standard struct {
	input, output, errors *vm.Parameter
	unflushed             []*Output
}

func standardPorts(m *vm.Machine) *standard {
	s := vm.State[standard](m)
	if s.output != nil {
		return s
	}
	stdout, stderr := standardOutput("stdout", m.Stdout), standardOutput("stderr", m.Stderr)
	stdout.buffering = blockBuffered
	if isTerminal(stdout.osFile()) {
		stdout.buffering = lineBuffered
	}
	stderr.follows = stdout
	stdin := &Input{port: port{name: "stdin", content: textual | binary}, source: m.Stdin, poll: m.Poll, prompt: stdout}
	s.input = portParameter[*Input]("current-input-port", stdin, "an input port")
	s.output = portParameter[*Output]("current-output-port", stdout, "an output port")
	s.errors = portParameter[*Output]("current-error-port", stderr, "an output port")
	s.unflushed = []*Output{stdout, stderr}
	m.OnFlush(s.flush)
	return s
}

func standardOutput(name string, sink io.Writer) *Output {
	if sink == nil {
		sink = io.Discard
	}
	return &Output{port: port{name: name, content: textual | binary}, sink: sink, buffering: unbuffered}
}

func isTerminal(f *os.File) bool {
	info, err := f.Stat() // a nil file gives an error
	return err == nil && info.Mode()&fs.ModeCharDevice != 0
}

func portParameter[P anyPort](name string, initial P, wanted string) *vm.Parameter {
	check := vm.NewPrimitive(name, value.Arity{Required: 1}, func(_ *vm.Machine, a vm.Args) value.Value {
		vm.NativeArg[P](a, 0, wanted)
		return a[0]
	})
	return vm.NewParameter(name, value.Wrap(initial), check)
}

// track has o flushed when a run ends, unless it is closed by then.
func (s *standard) track(o *Output) {
	if len(s.unflushed) == cap(s.unflushed) {
		s.unflushed = slices.DeleteFunc(s.unflushed, func(o *Output) bool { return o.closed })
	}
	s.unflushed = append(s.unflushed, o)
}

func (s *standard) flush() error {
	var failures []error
	for _, o := range s.unflushed {
		failures = append(failures, o.drain())
	}
	return errors.Join(failures...)
}

// InputArg returns argument i as an open input port, or the current one if there is no such argument.
func InputArg(m *vm.Machine, a vm.Args, i int) *Input {
	if i >= len(a) {
		a, i = vm.Args{standardPorts(m).input.Get(m)}, 0
	}
	in := vm.NativeArg[*Input](a, i, "an input port")
	in.checkOpen()
	return in
}

// OutputArg is InputArg for output.
func OutputArg(m *vm.Machine, a vm.Args, i int) *Output {
	if i >= len(a) {
		a, i = vm.Args{standardPorts(m).output.Get(m)}, 0
	}
	out := vm.NativeArg[*Output](a, i, "an output port")
	out.checkOpen()
	return out
}

// ErrorOutput returns the current error port.
func ErrorOutput(m *vm.Machine) *Output {
	return OutputArg(m, vm.Args{standardPorts(m).errors.Get(m)}, 0)
}
