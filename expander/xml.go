package expander

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/data/xml"
	"github.com/tscheme/tscheme/reader"
	"github.com/tscheme/tscheme/vm/value"
)

// An xmlElement is (name ([attribute value] ...) child ...), taken apart.
type xmlElement struct {
	source, name *Syntax
	attributes   []*Syntax
	children     []*Syntax
}

func (x *Expander) xmlForm(s *Syntax) core.Expr {
	parts := x.parts(s, 1, many)
	if len(parts) > 1 && parts[0].KeywordName() == "as" {
		return x.contentLiteral(s, x.name(s, parts[1]), parts[2:])
	}
	return x.element(s, x.parseElement(s, x.parts(s, 1, 1)[0]))
}

// hole returns the expression of ,e or ,@e, and whether it is the latter. For other syntax it returns nil.
func hole(s *Syntax) (e *Syntax, splices bool) {
	if name := formName(s); s.IsList() && len(s.Items()) == 2 && (name == "unquote" || name == "unquote-splicing") {
		return s.Items()[1], name == "unquote-splicing"
	}
	return nil, false
}

func (x *Expander) xmlName(name *Syntax) core.Expr {
	if !xml.IsName(name.Name()) {
		x.failf(name, "%s is not an XML name", show(name))
	}
	return constant(name.Span, value.Text(name.Name()))
}

func (x *Expander) parseElement(form, s *Syntax) xmlElement {
	if e, _ := hole(s); e != nil || s.Head() == nil || !s.IsList() {
		x.malformed(form, s, "an element here")
	}
	e := xmlElement{source: s, name: s.Head(), children: s.Items()[1:]}
	if len(e.children) > 0 && e.children[0].IsList() && e.children[0].Head() == nil {
		e.attributes, e.children = e.children[0].Items(), e.children[1:]
	}
	return e
}

func (x *Expander) element(form *Syntax, e xmlElement) core.Expr {
	x.descend(e.source)
	name, attributes := x.xmlName(e.name), x.attributes(form, e)
	return x.call(e.source.Span, "%make-xml", name, attributes, x.call(e.source.Span, "list", x.children(form, e.children)...))
}

func (x *Expander) attributes(form *Syntax, e xmlElement) core.Expr {
	var pairs []core.Expr
	for i, attribute := range e.attributes {
		items := x.list(form, attribute, 2, 2, "an attribute's name and value in brackets")
		if slices.ContainsFunc(e.attributes[:i], func(other *Syntax) bool { return formName(other) == items[0].Name() }) {
			x.fail(syntaxError(codeDuplicate, items[0], "the attribute %s is given twice", items[0].Name()))
		}
		pairs = append(pairs, x.call(attribute.Span, "cons", x.xmlName(items[0]), x.callAs(form, "xml@attribute", x.xmlValue(form, items[1]))))
	}
	return x.call(e.source.Span, "list", pairs...)
}

// xmlValue expands a literal or ,e.
func (x *Expander) xmlValue(form, s *Syntax) core.Expr {
	if e, splices := hole(s); e != nil && !splices {
		return x.expr(e)
	}
	if s.IsIdentifier() {
		x.fail(syntaxError(codeBadSyntax, s, "%s is neither text nor a hole", s.Name()).
			WithHint(`write "` + s.Name() + `" for the text, or ,` + s.Name() + " for the variable"))
	}
	if s.Shape != reader.Atom || s.Keyword() != nil {
		x.malformed(form, s, "text, a number or ,expression here")
	}
	return x.literal(s)
}

func (x *Expander) children(form *Syntax, children []*Syntax) []core.Expr {
	content := make([]core.Expr, len(children))
	for i, child := range children {
		switch e, splices := hole(child); {
		case splices:
			items := x.expr(e)
			if content[i] = x.callAs(form, "xml@hole", items); xml.IsName(lastLabel(items)) {
				content[i] = x.call(child.Span, "%xml-named", constant(child.Span, value.Text(lastLabel(items))), content[i])
			}
		case e == nil && child.IsList():
			content[i] = x.element(form, x.parseElement(form, child))
		default:
			content[i] = x.callAs(form, "xml@hole", x.xmlValue(form, child))
		}
	}
	return content
}

// lastLabel returns the label that e ends in, as b.author does, or "".
func lastLabel(e core.Expr) string {
	if name, args := builtinCall(e); name == "%dot" || name == "%dot*" {
		return args[1].(*core.Quote).Value.AsSymbol().Name
	}
	return ""
}
