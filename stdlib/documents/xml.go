package documents

import (
	"github.com/tscheme/tscheme/internal/data/shape"
	"github.com/tscheme/tscheme/internal/data/xml"
	"github.com/tscheme/tscheme/stdlib/ports"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

var xmlPrimitives = []prim.Decl{
	{Name: "read-xml", In: data, Type: "(-> (U Path-String Input-Port) XExpr-Element)", Args: 1,
		Doc: "Reads an XML document as nested lists: (name ((attribute \"value\") ...) child ...).",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			source := ports.SourceArg(m, a, 0)
			return readXML(source.Name, source.Bytes(m), true)
		}},
	{Name: "string->xexpr", In: data, Type: "(-> String XExpr-Element)", Args: 1,
		Doc: "Is read-xml for a string.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return readXML("the text", []byte(a.Text(0)), false) }},
	{Name: "xexpr->string", In: data, Type: "(-> XExpr-Element String)", Args: 1,
		Doc: "Returns the XML text of what read-xml gives, with its special characters escaped.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return value.Text(element(m, a[0], 1).String()) }},
}

func readXML(name string, data []byte, declared bool) value.Value {
	text, err := shape.Decode(name, data, declared)
	check(err, name)
	root, err := shape.ParseXML(name, text)
	check(err, name)
	return xexpr(root)
}

func xexpr(e *xml.Element) value.Value {
	attributes := make([]value.Value, len(e.Attributes))
	for i, a := range e.Attributes {
		attributes[i] = value.List(value.Intern(a.Name.String()).Value(), value.Text(a.Value))
	}
	items := []value.Value{value.Intern(e.Name.String()).Value(), value.List(attributes...)}
	for _, child := range e.Children {
		if child.Element == nil {
			items = append(items, value.Text(child.Text))
		} else {
			items = append(items, xexpr(child.Element))
		}
	}
	return value.List(items...)
}

// element is the inverse of xexpr.
func element(m *vm.Machine, v value.Value, depth int) *xml.Element {
	parts := vm.Args(vm.Args{v}.List(0))
	if len(parts) < 2 {
		panic(value.WrongType("a list of a name, attributes and children", v))
	} else if depth > xml.MaxDepth {
		value.Throw(value.FaultContract, "the element has a cycle, or is nested above the limit of 10000 levels")
	}
	m.Poll(len(parts))
	e := &xml.Element{Name: name(parts)}
	for _, entry := range parts.List(1) {
		attribute := vm.Args(vm.Args{entry}.List(0))
		if len(attribute) != 2 {
			panic(value.WrongType("a list of a name and a string", entry))
		}
		e.Attributes = append(e.Attributes, xml.Attribute{Name: name(attribute), Value: attribute.Text(1)})
	}
	for _, child := range parts[2:] {
		if s := child.AsString(); s != nil {
			e.Children = append(e.Children, xml.Node{Text: s.String()})
		} else {
			e.Children = append(e.Children, xml.Node{Element: element(m, child, depth+1)})
		}
	}
	return e
}

func name(parts vm.Args) xml.Name {
	if !xml.IsName(parts.Symbol(0).Name) {
		value.Throw(value.FaultContract, "XML does not allow the name", parts[0])
	}
	return xml.Name{Local: parts.Symbol(0).Name}
}
