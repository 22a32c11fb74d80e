// Package xml reads and writes XML documents as trees.
package xml

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Name is the name of an element or attribute.
type Name struct {
	Prefix, Local string
	Space         string // the namespace that the prefix stands for; only the reader sets it
}

// String is the name as it is written.
func (n Name) String() string {
	if n.Prefix == "" {
		return n.Local
	}
	return n.Prefix + ":" + n.Local
}

// An Attribute is a name with a value. Declarations of namespaces are attributes too.
type Attribute struct {
	Name  Name
	Value string
}

// An Element is never changed once it is built.
type Element struct {
	Name       Name
	Attributes []Attribute
	Children   []Node
	Line       int // where the reader found it
}

// A Node is an element or, if that is nil, text.
type Node struct {
	Element *Element
	Text    string
}

// walk visits what is inside e in document order, and each element again as it is left. It does not recurse.
func (e *Element) walk(enter func(Node), leave func(*Element)) {
	type frame struct {
		*Element
		next int
	}
	for stack := []frame{{e, 0}}; len(stack) > 0; {
		top := &stack[len(stack)-1]
		if top.next == len(top.Children) {
			leave(top.Element)
			stack = stack[:len(stack)-1]
			continue
		}
		child := top.Children[top.next]
		top.next++
		if enter(child); child.Element != nil {
			stack = append(stack, frame{child.Element, 0})
		}
	}
}

// Text returns all the text inside e.
func (e *Element) Text() string {
	if len(e.Children) == 1 && e.Children[0].Element == nil {
		return e.Children[0].Text
	}
	var text strings.Builder
	e.walk(func(n Node) { text.WriteString(n.Text) }, func(*Element) {})
	return text.String()
}

// String writes e, with its text escaped. Its names must satisfy IsName.
func (e *Element) String() string {
	var out strings.Builder
	enter := func(n Node) {
		if n.Element == nil {
			escape(&out, n.Text, false)
			return
		}
		out.WriteString("<" + n.Element.Name.String())
		for _, a := range n.Element.Attributes {
			out.WriteString(" " + a.Name.String() + `="`)
			escape(&out, a.Value, true)
			out.WriteByte('"')
		}
		if len(n.Element.Children) == 0 {
			out.WriteByte('/')
		}
		out.WriteByte('>')
	}
	enter(Node{Element: e})
	e.walk(enter, func(e *Element) {
		if len(e.Children) > 0 {
			out.WriteString("</" + e.Name.String() + ">")
		}
	})
	return out.String()
}

// escape writes text so that a reader gets it back. A character that XML cannot hold becomes U+FFFD.
func escape(out *strings.Builder, text string, inAttribute bool) {
	for _, r := range text {
		switch {
		case r == '&':
			out.WriteString("&amp;")
		case r == '<':
			out.WriteString("&lt;")
		case r == '>':
			out.WriteString("&gt;")
		case r == '"' && inAttribute:
			out.WriteString("&quot;")
		case r == '\r':
			out.WriteString("&#13;")
		case r == '\n' && inAttribute:
			out.WriteString("&#10;")
		case r == '\t' && inAttribute:
			out.WriteString("&#9;")
		case r < ' ' && r != '\n' && r != '\t', r == 0xfffe, r == 0xffff:
			out.WriteRune(utf8.RuneError)
		default:
			out.WriteRune(r)
		}
	}
}

// IsName reports whether text can name an element or attribute.
func IsName(text string) bool {
	for i, r := range text {
		if !unicode.IsLetter(r) && r != '_' && (i == 0 || !unicode.In(r, unicode.Digit, unicode.Mark) && !strings.ContainsRune("-.:", r)) {
			return false
		}
	}
	return text != ""
}
