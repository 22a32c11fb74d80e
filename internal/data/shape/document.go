package shape

import (
	"bytes"
	"fmt"
	"io"
	"unicode/utf8"

	"github.com/tscheme/tscheme/internal/data/charset"
	"github.com/tscheme/tscheme/internal/data/xml"
	"github.com/tscheme/tscheme/vm/value"
)

// A Document is the type of whole files of one format. Many machines may load with it at once.
type Document struct {
	root  *Shape
	xml   bool
	lines bool // JSON Lines: a stream, of which root is the shape of an element
	name  key  // of the root of XML
}

// Class implements value.Native. Only the code that a provider generates holds a Document.
func (*Document) Class() string { return "Shape" }

// Type returns the type of what d loads, as a datum.
func (d *Document) Type() value.Value {
	if d.lines {
		return Named("Streamof", d.root.datum(nil))
	}
	return d.root.datum(nil)
}

// An Error is input that is malformed, or that does not fit a type.
type Error struct {
	File    string
	Line    int
	Path    string // to the value that does not fit, as in $[3].age
	Message string
}

func (e *Error) Error() string {
	if e.Path == "" {
		return fmt.Sprintf("%s:%d: %s", e.File, e.Line, e.Message)
	}
	return fmt.Sprintf("%s:%d: %s: %s", e.File, e.Line, e.Path, e.Message)
}

// IsXML reports whether d is of XML, and not JSON.
func (d *Document) IsXML() bool { return d.xml }

// IsStream reports whether d is of JSON Lines, which Open reads, and not Load.
func (d *Document) IsStream() bool { return d.lines }

// Load converts UTF-8 text to a value of d's Type.
func (d *Document) Load(file string, text []byte) (value.Value, error) {
	if d.xml {
		return d.loadXML(file, text)
	}
	return d.loadJSON(file, text)
}

// Decode returns a file's text in UTF-8. If declared is set, it heeds an XML declaration.
func Decode(file string, data []byte, declared bool) (text []byte, err error) {
	switch {
	case declared:
		text, err = xml.Decode(data)
	case utf8.Valid(data) && bytes.IndexByte(data[:min(len(data), 4)], 0) < 0:
		text = bytes.TrimPrefix(data, []byte("\ufeff"))
	default:
		text, err = io.ReadAll(charset.NewReader(bytes.NewReader(data)))
	}
	return text, locate(file, err)
}
