package ports

import (
	"bytes"
	"io"
	"os"
	"slices"
	"time"
	"unicode/utf8"

	"github.com/tscheme/tscheme/reader"
	"github.com/tscheme/tscheme/stdlib/system"
	"github.com/tscheme/tscheme/vm/value"
)

// An Input is an input port.
type Input struct {
	port
	buffer []byte // unread from next on; with no source, the whole contents
	next   int
	source io.Reader // nil for a port on a string or bytes
	// ended says that the end of the file follows the buffer. Reading that end
	// clears it, since a terminal may give more.
	ended   bool
	poll    func(steps int)
	prompt  *Output    // flushed before waiting for the source
	pending chan block // a read that ready began
	stream  *reader.Stream
	scanner scanner
}

// A block is the result of one read of a source.
type block struct {
	data []byte
	err  error
}

// Class implements value.Native.
func (*Input) Class() string { return "Input-Port" }

// Layout implements value.Printable.
func (in *Input) Layout(bool) value.Layout {
	return value.Layout{Open: "#<input-port:" + in.name + ">"}
}

func (in *Input) osFile() *os.File {
	f, _ := in.source.(*os.File)
	return f
}

// fill adds to the buffer, and returns false at the end of the file.
func (in *Input) fill() bool {
	if in.source == nil || in.ended {
		return false
	}
	in.poll(1)
	if in.prompt != nil {
		in.prompt.flush()
	}
	if in.next > 0 {
		in.buffer, in.next = in.buffer[:copy(in.buffer, in.buffer[in.next:])], 0
	}
	value.CheckLength(len(in.buffer))
	if in.pending != nil {
		in.accept(<-in.pending)
	} else {
		in.buffer = slices.Grow(in.buffer, blockSize)
		in.accept(readBlock(in.source, in.buffer[len(in.buffer):][:blockSize]))
	}
	return true
}

func readBlock(source io.Reader, room []byte) block {
	n, err := source.Read(room)
	return block{room[:n], err}
}

func (in *Input) accept(b block) {
	in.buffer, in.pending = append(in.buffer, b.data...), nil
	if in.ended = b.err == io.EOF; !in.ended {
		system.Check(b.err, "read from", in.name)
	}
}

// ready reports whether a read would not wait. No portable call tells that of
// standard input, so it starts a read in the background.
func (in *Input) ready() bool {
	if in.next < len(in.buffer) || in.ended || in.source == nil || in.file != nil {
		return true
	}
	if p, ok := in.source.(*pipe); ok {
		return p.Len() > 0 || p.writer.closed
	}
	patience := time.Duration(0)
	if in.pending == nil {
		pending, source := make(chan block, 1), in.source
		go func() { pending <- readBlock(source, make([]byte, blockSize)) }()
		in.pending, patience = pending, 10*time.Millisecond
	}
	select {
	case b := <-in.pending:
		in.accept(b)
		return true
	case <-time.After(patience):
		return false
	}
}

// Peek returns the next n bytes, or all that are left. They last until the port is next used.
func (in *Input) Peek(n int) []byte {
	for len(in.buffer)-in.next < n && in.fill() {
	}
	unread := in.buffer[in.next:]
	return unread[:min(n, len(unread))]
}

// Buffered is Peek for as many bytes as it takes no waiting to get.
func (in *Input) Buffered() []byte { return in.buffer[in.next:] }

// Take is Peek that consumes the bytes.
func (in *Input) Take(n int) []byte {
	data := in.Peek(n)
	in.next += len(data)
	in.advance(data)
	return data
}

// end consumes the end of the file.
func (in *Input) end() value.Value {
	in.ended = false
	return value.EOF
}

// peekRune decodes the character that is skip bytes ahead. Its size is 0 at the
// end of the file. It waits for no byte that the character does not need.
func (in *Input) peekRune(skip int) (r rune, size int) {
	for {
		ahead := in.buffer[in.next+min(skip, len(in.buffer)-in.next):]
		if len(ahead) > 0 && ahead[0] < utf8.RuneSelf {
			return rune(ahead[0]), 1
		}
		if utf8.FullRune(ahead) || !in.fill() {
			return utf8.DecodeRune(ahead)
		}
	}
}

// span returns where up to n characters end that start skip bytes ahead.
func (in *Input) span(skip, n int) int {
	for ; n > 0; n-- {
		_, size := in.peekRune(skip)
		if size == 0 {
			break
		}
		skip += size
	}
	return skip
}

// A lineEnd says which sequences end a line.
type lineEnd struct{ linefeed, carriageReturn, pair bool }

// line consumes a line and returns it without its end, or returns false at the end of the file.
func (in *Input) line(ends lineEnd) ([]byte, bool) {
	for at := 0; ; {
		unread := in.buffer[in.next:]
		i := bytes.IndexByte(unread[at:], '\n')
		if ends.carriageReturn || ends.pair {
			i = bytes.IndexAny(unread[at:], "\r\n")
		}
		if i < 0 {
			if at = len(unread); !in.fill() {
				return in.Take(at), at > 0
			}
			continue
		}
		at += i
		switch b := unread[at]; {
		case b == '\r' && ends.pair && bytes.HasPrefix(in.Peek(at + 2)[at:], []byte("\r\n")):
			return in.Take(at + 2)[:at], true
		case b == '\r' && ends.carriageReturn || b == '\n' && ends.linefeed:
			return in.Take(at + 1)[:at], true
		}
		at++
	}
}

func (in *Input) close() {
	if in.file != nil && !in.closed {
		_ = in.file.Close() // nothing is lost with a file that was only read
	}
	in.closed, in.buffer, in.next = true, nil, 0
}

func (in *Input) seek(position int64) {
	if in.source != nil {
		in.seekFile(position)
		in.buffer, in.next, in.ended = in.buffer[:0], 0, false
		return
	}
	if position < 0 {
		position = int64(len(in.buffer))
	}
	in.position, in.next = position, int(min(position, int64(len(in.buffer))))
}

// A scanner is the io.RuneScanner through which read sees a port. It consumes
// a character only on going past it, so that unreading has nothing to undo.
type scanner struct {
	in   *Input
	size int // of the character last read
}

func (s *scanner) ReadRune() (r rune, size int, err error) {
	s.commit()
	if r, s.size = s.in.peekRune(0); s.size == 0 {
		return 0, 0, io.EOF
	}
	return r, s.size, nil
}

func (s *scanner) UnreadRune() error {
	s.size = 0
	return nil
}

func (s *scanner) commit() {
	s.in.Take(s.size)
	s.size = 0
}

func (in *Input) datum(dialect reader.Dialect) (value.Value, error) {
	if in.stream == nil {
		in.scanner.in = in
		in.stream = reader.NewStream(&in.scanner)
	}
	defer in.scanner.commit()
	return in.stream.Next(dialect)
}

// A pipe is the source of the input port that make-pipe makes, and the sink of its output port.
type pipe struct {
	bytes.Buffer
	writer *Output
}

func (p *pipe) Read(room []byte) (int, error) {
	if p.Len() == 0 && !p.writer.closed {
		value.Throw(value.FaultOther, "the pipe is empty and still open, so reading would wait for ever")
	}
	return p.Buffer.Read(room)
}

func (p *pipe) Write(data []byte) (int, error) {
	value.CheckLength(p.Len() + len(data))
	return p.Buffer.Write(data)
}
