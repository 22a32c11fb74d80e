package queries

import (
	"strings"

	"github.com/tscheme/tscheme/internal/data/xml"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

var markup = []prim.Decl{
	{Name: "%xml-escape", Args: 2, Type: "(-> String Boolean String)",
		Doc: "Escapes text for XML, as an attribute's value if a flag says so.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Text(escape(a.Text(0), a[1].IsTrue())) }},
	{Name: "%xml-parts", Args: 1, Type: "(-> (Record #:open) (Listof (List (U 'child 'attribute 'text) String Any)))", Fn: xmlParts,
		Doc: "The fields of a record in the order written, each with the part of an element that it stands for, and its name."},
}

func escape(text string, attribute bool) string {
	var b strings.Builder
	for _, r := range text {
		switch {
		case r == '&':
			b.WriteString("&amp;")
		case r == '<':
			b.WriteString("&lt;")
		case r == '>':
			b.WriteString("&gt;")
		case r == '\r':
			b.WriteString("&#13;")
		case attribute && r == '"':
			b.WriteString("&quot;")
		case attribute && r == '\n':
			b.WriteString("&#10;")
		case attribute && r == '\t':
			b.WriteString("&#9;")
		case r < ' ' && r != '\n' && r != '\t', r == 0xFFFE, r == 0xFFFF:
			panic(&value.Fault{Who: "xml", Message: "XML cannot hold the character", Irritants: []value.Value{value.Char(r)}})
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}

func xmlParts(_ *vm.Machine, a vm.Args) value.Value {
	r := a[0].AsRecord()
	if r == nil {
		panic(value.WrongType("a record", a[0]))
	}
	roles := [...]string{value.RoleChild: "child", value.RoleAttribute: "attribute", value.RoleText: "text"}
	var parts []value.Value
	for f, part := range r.Parts(true) {
		name := f.Name()
		if !xml.IsName(name) {
			name = f.Label.Name // a column's heading or a JSON key may have spaces
		}
		if !xml.IsName(name) {
			panic(&value.Fault{Who: "xml", Message: "this label is not an XML name:", Irritants: []value.Value{f.Label.Value()}})
		}
		parts = append(parts, value.List(value.Intern(roles[f.Role]).Value(), value.Text(name), part))
	}
	return value.List(parts...)
}
