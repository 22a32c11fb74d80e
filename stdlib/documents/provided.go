package documents

import (
	"io"

	"github.com/tscheme/tscheme/internal/data/charset"
	"github.com/tscheme/tscheme/internal/data/shape"
	"github.com/tscheme/tscheme/stdlib/ports"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/stdlib/stream"
	"github.com/tscheme/tscheme/stdlib/system"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

var providers = []prim.Decl{
	{Name: "%document-load", Type: "(-> Symbol Any (U Path-String Input-Port) Any)", Args: 3,
		Doc: "Loads a file or a port at a provided type, failing in the given name.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			defer system.FailAs(a.Symbol(0).Name)
			return load(m, a, ports.SourceArg(m, a, 2), false)
		}},
	{Name: "%document-parse", Type: "(-> Symbol Any String String Any)", Args: 4,
		Doc: "Loads a string, given a name for it, at a provided type.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			defer system.FailAs(a.Symbol(0).Name)
			return load(m, a, ports.TextSource(a.Text(2), []byte(a.Text(3))), true)
		}},
}

// load converts a source. If that is decoded already, any encoding that it declares is past.
func load(m *vm.Machine, a vm.Args, source ports.Source, decoded bool) value.Value {
	d := vm.NativeArg[*shape.Document](a, 1, "a provided type")
	if d.IsStream() {
		source.Open().Close() // a missing file fails where it is named
		return stream.New(&lines{d, source, a.Symbol(0).Name})
	}
	text, err := shape.Decode(source.Name, source.Bytes(m), d.IsXML() && !decoded)
	check(err, source.Name)
	m.Poll(len(text) / 16)
	v, err := d.Load(source.Name, text)
	check(err, source.Name)
	return v
}

// lines is the source of a stream of JSON Lines.
type lines struct {
	document *shape.Document
	source   ports.Source
	who      string
}

type cursor struct {
	*lines
	file io.Closer
	next func() (value.Value, error)
}

func (l *lines) Open(*vm.Machine) stream.Cursor {
	defer system.FailAs(l.who)
	file := l.source.Open()
	return &cursor{l, file, l.document.Open(l.source.Name, charset.NewReader(file))}
}

func (c *cursor) Next(m *vm.Machine) (value.Value, bool) {
	defer system.FailAs(c.who)
	for {
		m.Poll(1)
		v, err := c.next()
		if err == io.EOF {
			return value.False, false
		}
		if check(err, c.source.Name); v != value.Missing {
			return v, true
		}
	}
}

func (c *cursor) Close() { c.file.Close() }
