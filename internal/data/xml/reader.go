package xml

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode"

	"golang.org/x/text/encoding/charmap"

	"github.com/tscheme/tscheme/internal/data/charset"
)

// MaxDepth bounds the nesting of elements.
const MaxDepth = 10_000

// An Error is a fault at a line of the input.
type Error struct {
	Line    int
	Message string
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Message) }

// Decode returns a file's text in UTF-8, by its byte-order mark or else its declared encoding.
func Decode(data []byte) ([]byte, error) {
	name := declaredEncoding(data)
	switch key := squeeze(name); key {
	case "", "utf8", "utf16", "utf16le", "utf16be", "ascii", "usascii":
		return io.ReadAll(charset.NewReader(bytes.NewReader(data)))
	case "iso88591", "latin1", "cp1252":
		return charmap.Windows1252.NewDecoder().Bytes(data) // what files that claim Latin-1 are in
	default:
		for _, e := range charmap.All {
			if m, ok := e.(*charmap.Charmap); ok && squeeze(m.String()) == key {
				return m.NewDecoder().Bytes(data)
			}
		}
	}
	return nil, &Error{1, "the encoding " + name + " is not supported; save the file as UTF-8"}
}

// declaredEncoding finds nothing after a byte-order mark, or in UTF-16.
func declaredEncoding(data []byte) string {
	declaration, _, _ := bytes.Cut(bytes.TrimSpace(data[:min(len(data), 200)]), []byte("?>"))
	_, rest, _ := bytes.Cut(declaration, []byte("encoding"))
	parts := strings.FieldsFunc(string(rest), func(r rune) bool { return strings.ContainsRune("=\"' \t\r\n", r) })
	if !bytes.HasPrefix(declaration, []byte("<?xml")) || len(parts) == 0 {
		return ""
	}
	return parts[0]
}

func squeeze(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, name)
}

// Parse returns the root of a document in UTF-8. It drops comments and
// processing instructions, joins adjacent text, and opens no other file.
func Parse(text []byte) (*Element, error) {
	if bytes.IndexByte(text, '\r') >= 0 { // so that every kind of line end is counted
		text = bytes.ReplaceAll(bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n")), []byte("\r"), []byte("\n"))
	}
	if head := text[:min(len(text), len(`<?xml version="1.1"`))]; bytes.HasPrefix(head, []byte("<?xml")) && bytes.Contains(head, []byte("1.1")) {
		text = bytes.Replace(text, []byte("1.1"), []byte("1.0"), 1) // it differs only in the control characters that it admits
	}
	p := &parser{text: text, decoder: xml.NewDecoder(bytes.NewReader(text)), spaces: make(map[string][]string), seen: make(map[Name]bool)}
	p.decoder.CharsetReader = func(_ string, in io.Reader) (io.Reader, error) { return in, nil }
	for {
		p.line, _ = p.decoder.InputPos()
		token, err := p.decoder.RawToken()
		switch {
		case err == io.EOF && len(p.open) > 0:
			e := p.open[len(p.open)-1]
			return nil, &Error{e.Line, "<" + e.Name.String() + "> is never closed"}
		case err == io.EOF && p.root == nil:
			return nil, &Error{p.line, "there is no element"}
		case err == io.EOF:
			return p.root, nil
		case err == nil:
			err = p.take(token)
		}
		if syntax, ok := errors.AsType[*xml.SyntaxError](err); ok {
			return nil, &Error{syntax.Line, explain(syntax.Msg)}
		} else if err != nil {
			return nil, &Error{p.line, strings.TrimPrefix(err.Error(), "xml: ")}
		}
	}
}

func explain(message string) string {
	if strings.HasPrefix(message, "invalid character entity") {
		message += "; write & as &amp;, or define the entity in the DOCTYPE (external entities are not read)"
	}
	return message
}

type parser struct {
	text    []byte
	decoder *xml.Decoder
	line    int
	root    *Element
	open    []*Element
	pending []byte              // text not yet added to the innermost open element
	spaces  map[string][]string // for each prefix, its declarations in force, innermost last
	seen    map[Name]bool       // the attributes of the element being started
}

func (p *parser) take(token xml.Token) (err error) {
	switch t := token.(type) {
	case xml.StartElement:
		return p.start(t)
	case xml.EndElement:
		return p.end(Name{Prefix: t.Name.Space, Local: t.Name.Local})
	case xml.CharData:
		if len(p.open) > 0 {
			p.pending = append(p.pending, t...)
		} else if len(bytes.TrimSpace(t)) > 0 {
			return errors.New("there is text outside the root element")
		}
	case xml.Directive:
		if p.root == nil && p.decoder.Entity == nil {
			p.decoder.Entity, err = entities(string(t), p.text[p.decoder.InputOffset():])
		}
	}
	return err
}

func (p *parser) add(e *Element) {
	parent := p.open[len(p.open)-1]
	if len(p.pending) > 0 {
		parent.Children, p.pending = append(parent.Children, Node{Text: string(p.pending)}), p.pending[:0]
	}
	if e != nil {
		parent.Children = append(parent.Children, Node{Element: e})
	}
}

// Declares returns the prefix whose namespace a declares, if it does.
func (a Attribute) Declares() (prefix string, ok bool) {
	if a.Name.Prefix == "xmlns" {
		return a.Name.Local, true
	}
	return "", a.Name.String() == "xmlns"
}

// space takes a prefix that is not declared to stand for itself.
func (p *parser) space(prefix string) string {
	if declared := p.spaces[prefix]; len(declared) > 0 {
		return declared[len(declared)-1]
	}
	return prefix
}

func (p *parser) start(t xml.StartElement) error {
	e := &Element{Line: p.line, Attributes: make([]Attribute, len(t.Attr))}
	for i, raw := range t.Attr {
		e.Attributes[i] = Attribute{Name{Prefix: raw.Name.Space, Local: raw.Name.Local}, raw.Value}
		if prefix, ok := e.Attributes[i].Declares(); ok {
			p.spaces[prefix] = append(p.spaces[prefix], raw.Value)
		}
	}
	e.Name = Name{t.Name.Space, t.Name.Local, p.space(t.Name.Space)}
	clear(p.seen)
	for i := range e.Attributes {
		name := &e.Attributes[i].Name
		if name.Prefix != "" {
			name.Space = p.space(name.Prefix)
		}
		expanded := Name{Local: name.Local, Space: name.Space}
		if p.seen[expanded] {
			return fmt.Errorf("<%s> has the attribute %s twice", e.Name, name)
		}
		p.seen[expanded] = true
	}
	switch {
	case len(p.open) == MaxDepth:
		return fmt.Errorf("elements are nested above the limit of %d levels", MaxDepth)
	case len(p.open) > 0:
		p.add(e)
	case p.root != nil:
		return errors.New("<" + e.Name.String() + "> is a second root element")
	default:
		p.root = e
	}
	p.open = append(p.open, e)
	return nil
}

func (p *parser) end(name Name) error {
	if len(p.open) == 0 {
		return errors.New("</" + name.String() + "> closes nothing")
	}
	e := p.open[len(p.open)-1]
	if e.Name.String() != name.String() {
		return fmt.Errorf("</%s> does not close <%s> of line %d", name, e.Name, e.Line)
	}
	p.add(nil)
	p.open = p.open[:len(p.open)-1]
	for _, a := range e.Attributes {
		if prefix, ok := a.Declares(); ok {
			p.spaces[prefix] = p.spaces[prefix][:len(p.spaces[prefix])-1]
		}
	}
	return nil
}
