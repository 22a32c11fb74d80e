package ports

import (
	"bytes"
	"io"
	"os"
	"unicode/utf8"

	"github.com/tscheme/tscheme/stdlib/system"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// An Output is an output port.
type Output struct {
	port
	buffer    []byte    // with no sink, all that was written
	sink      io.Writer // nil for a port to a string or bytes
	buffering buffering
	charge    func(bytes int) // for a port that keeps what it is given
	follows   *Output         // flushed first, so that a reader of both sees them in order
}

type buffering uint8

const (
	blockBuffered buffering = iota
	lineBuffered
	unbuffered
)

const blockSize = 32 << 10

func newCollector(m *vm.Machine, c content) *Output {
	return &Output{port: port{name: "string", content: c}, charge: m.Charge}
}

// Class implements value.Native.
func (*Output) Class() string { return "Output-Port" }

// Layout implements value.Printable.
func (o *Output) Layout(bool) value.Layout {
	return value.Layout{Open: "#<output-port:" + o.name + ">"}
}

func (o *Output) osFile() *os.File {
	f, _ := o.sink.(*os.File)
	return f
}

// Write implements io.Writer. It throws where another would return an error.
func (o *Output) Write(data []byte) (int, error) {
	o.buffer = append(o.buffer, data...)
	o.wrote(len(data))
	return len(data), nil
}

// Print writes text.
func (o *Output) Print(text string) {
	o.buffer = append(o.buffer, text...)
	o.wrote(len(text))
}

func (o *Output) printRune(r rune) {
	before := len(o.buffer)
	o.buffer = utf8.AppendRune(o.buffer, r)
	o.wrote(len(o.buffer) - before)
}

// wrote follows the addition of n bytes to the buffer.
func (o *Output) wrote(n int) {
	added := o.buffer[len(o.buffer)-n:]
	o.advance(added)
	if o.charge != nil {
		o.charge(n)
	}
	switch {
	case o.sink == nil:
		value.CheckLength(len(o.buffer))
	case len(o.buffer) >= blockSize, o.buffering == unbuffered,
		o.buffering == lineBuffered && bytes.IndexByte(added, '\n') >= 0:
		o.flush()
	}
}

// drain empties the buffer into the sink. Bytes that it fails to write are reported once, and dropped.
func (o *Output) drain() error {
	if o.sink == nil || len(o.buffer) == 0 {
		return nil
	}
	var earlier error
	if o.follows != nil {
		earlier = o.follows.drain()
	}
	_, err := o.sink.Write(o.buffer)
	o.buffer = o.buffer[:0]
	if err != nil {
		return system.Failure(err, "write to", o.name)
	}
	return earlier
}

func (o *Output) flush() {
	if err := o.drain(); err != nil {
		value.Throw(value.FaultFile, err.Error())
	}
}

func (o *Output) close() {
	if o.closed {
		return
	}
	o.closed = true
	if o.file == nil {
		o.flush()
		return
	}
	defer o.file.Close() // for when the flush throws
	o.flush()
	o.buffer = nil
	system.Check(o.file.Close(), "close", o.name)
}

func (o *Output) seek(position int64) {
	o.flush()
	o.seekFile(position)
}

// seekFile moves to a position, or to the end if that is negative.
func (p *port) seekFile(position int64) {
	if p.file == nil {
		value.Throw(value.FaultContract, "the position of this port cannot be set: "+p.name)
	}
	whence := io.SeekStart
	if position < 0 {
		position, whence = 0, io.SeekEnd
	}
	position, err := p.file.Seek(position, whence)
	system.Check(err, "move within", p.name)
	p.position = position
}
