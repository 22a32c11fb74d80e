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
}

// TextSource makes a Source that owns text.
func TextSource(name string, text []byte) Source { return Source{Name: name, text: text} }

// SourceArg takes a path or an input port. It reads a port to its end, since only a copy can be read twice.
func SourceArg(m *vm.Machine, a vm.Args, i int) Source {
	if _, ok := value.Unwrap[*Input](a[i]); ok {
		in := InputArg(m, a, i)
		defer in.end()
		return TextSource(in.name, bytes.Clone(in.Take(math.MaxInt)))
	}
	return Source{Name: system.PathArg(a, i), path: system.FileArg(m, a, i)}
}

// Open starts reading.
func (s Source) Open() io.ReadCloser {
	if s.path == "" {
		return io.NopCloser(bytes.NewReader(s.text))
	}
	file, err := os.Open(s.path)
	system.Check(err, "open", s.Name)
	return file
}

// Bytes returns all the contents, which the caller must not change.
func (s Source) Bytes(m *vm.Machine) []byte {
	if s.path == "" {
		return s.text
	}
	const limit = 4 * value.MaxLength
	file := s.Open()
	defer file.Close()
	var contents bytes.Buffer
	if info, err := os.Stat(s.path); err == nil {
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
