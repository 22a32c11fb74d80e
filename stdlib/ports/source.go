package ports

import (
	"bytes"
	"io"
	"math"
	"os"

	"github.com/tscheme/tscheme/stdlib/system"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// A Source is a file or a text, which can be read again and again. Its methods throw file errors.
type Source struct {
	Name string // as messages show it
	path string // empty for a text
	text []byte
	copy *io.SectionReader // of a temporary file, which holds a text that is too long for memory
}

// maxInMemory is how much of a port's text a Source holds before it turns to a temporary file.
const maxInMemory = 4 << 20

// TextSource makes a Source that owns text.
func TextSource(name string, text []byte) Source { return Source{Name: name, text: text} }

// SourceArg takes a path or an input port. It reads a port to its end, since only a copy can be read twice.
func SourceArg(m *vm.Machine, a vm.Args, i int) Source {
	if _, ok := value.Unwrap[*Input](a[i]); ok {
		in := InputArg(m, a, i)
		defer in.end()
		if m.AllowFiles && in.source != nil && len(in.Peek(maxInMemory)) == maxInMemory {
			if file := unnamedFile(); file != nil {
				return Source{Name: in.name, copy: in.spill(file)}
			}
		}
		return TextSource(in.name, bytes.Clone(in.Take(math.MaxInt)))
	}
	return Source{Name: system.PathArg(a, i), path: system.FileArg(m, a, i)}
}

// unnamedFile makes a file that is gone once it is collected, or returns nil if the system cannot.
func unnamedFile() *os.File {
	file, err := os.CreateTemp("", "tscheme")
	if err != nil {
		return nil
	}
	if os.Remove(file.Name()) != nil {
		_, _ = file.Close(), os.Remove(file.Name()) // Windows removes no open file
		return nil
	}
	return file
}

// spill writes the rest of the input to file.
func (in *Input) spill(file *os.File) *io.SectionReader {
	var size int64
	for data := in.Take(blockSize); len(data) > 0; data = in.Take(blockSize) {
		_, err := file.Write(data)
		system.Check(err, "make a temporary copy of", in.name)
		size += int64(len(data))
	}
	return io.NewSectionReader(file, 0, size)
}

// Open starts reading.
func (s Source) Open() io.ReadCloser {
	if s.copy != nil {
		return io.NopCloser(io.NewSectionReader(s.copy, 0, s.copy.Size()))
	}
	if s.path == "" {
		return io.NopCloser(bytes.NewReader(s.text))
	}
	file, err := os.Open(s.path)
	system.Check(err, "open", s.Name)
	return file
}

// Bytes returns all the contents, which the caller must not change.
func (s Source) Bytes(m *vm.Machine) []byte {
	if s.path == "" && s.copy == nil {
		return s.text
	}
	const limit = 4 * value.MaxLength
	file := s.Open()
	defer file.Close()
	var contents bytes.Buffer
	if s.copy != nil {
		contents.Grow(int(min(s.copy.Size(), limit)) + bytes.MinRead)
	} else if info, err := os.Stat(s.path); err == nil {
		contents.Grow(int(min(info.Size(), limit)) + bytes.MinRead)
	}
	n, err := contents.ReadFrom(io.LimitReader(file, limit))
	system.Check(err, "read", s.Name)
	if n == limit {
		value.Throw(value.FaultLimit, s.Name+" is larger than the limit of 1 GiB for a file that is read whole")
	}
	m.Charge(int(n))
	return contents.Bytes()
}
