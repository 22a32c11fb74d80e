package expander

// Literals of content types: (xml #:as Name element).

import (
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/internal/diag"
)

// contentLiteral takes the whole element, or just its children.
func (x *Expander) contentLiteral(form, name *Syntax, parts []*Syntax) core.Expr {
	_, m := x.contentType(name)
	if m == nil {
		x.fail(syntaxError(codeBadSyntax, name, "%s is not a content type", name.Name()).
			WithHint("define one with (define-xml-type " + name.Name() + " #:content …)"))
	}
	root := xmlElement{source: form, name: name, children: parts}
	if len(parts) == 1 {
		if e, _ := hole(parts[0]); e == nil && (formName(parts[0]) == name.Name() || m.field(formName(parts[0])) == nil) {
			root = x.parseElement(form, parts[0])
		}
	}
	return spanning(form, x.validElement(form, name, root))
}

func (x *Expander) invalid(at *Syntax, format string, args ...any) {
	x.fail(diag.Newf(diag.Type, codeInvalidContent, at.Span, format, args...))
}

// validElement makes an instance of the content type that typ names, or refuses e.
func (x *Expander) validElement(form, typ *Syntax, e xmlElement) (result core.Expr) {
	x.descend(e.source)
	def, m := x.contentType(typ)
	span, code, v := e.source.Span, &chain{&result}, validator{m, [][]int{{0}}}
	attributes := code.hold("attributes", x.attributes(form, e))
	var content []core.Expr
	values := make(map[*contentField][]core.Expr) // each gives a list
	for _, child := range e.children {
		inner, splices := hole(child)
		label, items := formName(child), core.Expr(nil)
		if splices {
			items = x.expr(inner)
			label = v.spliced(lastLabel(items))
		} else if inner != nil || child.Head() == nil {
			x.invalid(child, "%s needs %s here", typ.Name(), v.expected(v.outcomes[0]))
		}
		if refusing := v.accept(label, splices); refusing != nil && splices {
			x.invalid(child, "%s does not let an element repeat here, so it cannot take a splice", typ.Name())
		} else if refusing != nil {
			x.invalid(child, "%s needs %s here, not %s", typ.Name(), v.expected(refusing), label)
		}
		f := m.field(label)
		list, markup := x.validChild(form, code, f, child, items)
		values[f], content = append(values[f], list), append(content, markup)
	}
	if states := v.unfinished(); states != nil {
		x.invalid(e.source, "%s needs %s at the end of this element", typ.Name(), v.expected(states))
	}

	inherited := []*core.Var{temporary(span, "name"), temporary(span, "attributes"), temporary(span, "content")}
	code.let(definition(span, x.call(span, "%xml-markup", x.xmlName(e.name), read(attributes), x.call(span, "list", content...)), inherited...))
	args := readAll(inherited)
	for _, f := range m.fields {
		switch lists := values[f]; {
		case f.most > 1:
			args = append(args, x.call(span, "append", lists...))
		case lists == nil:
			args = append(args, x.builtin(span, "missing"))
		default:
			args = append(args, x.call(span, "car", lists[0]))
		}
	}
	code.end(apply(span, ref(span, def.Constructor), args...))
	return result
}

// spliced names the elements of a splice: by its last label if the model has that, and otherwise by what may repeat there.
func (v *validator) spliced(label string) string {
	for _, f := range v.fields {
		if v.field(label) == nil && f.most > 1 && v.step(v.outcomes[0], f.label.Name()) != nil {
			return f.label.Name()
		}
	}
	return label
}

// validChild evaluates in code a child that f declares, or the items of a splice.
// It returns expressions for the list of its values and for its markup.
func (x *Expander) validChild(form *Syntax, code *chain, f *contentField, child *Syntax, items core.Expr) (list, markup core.Expr) {
	span := child.Span
	held := &core.Var{Name: f.label.Name(), Span: span, Type: x.annotation(f.typ)}
	if items != nil {
		held.Type = x.annotation(syntax.List(f.typ, x.builtinID(span, "Listof"), f.typ))
		code.let(definition(span, x.call(span, "stream->list@data", items), held))
		return read(held), x.call(span, "%xml-declared", x.xmlName(f.label), read(held))
	}
	e := x.parseElement(form, child)
	_, nested := x.contentType(f.typ)
	var only *Syntax // the child's one hole
	if len(e.children) == 1 {
		only, _ = hole(e.children[0])
	}
	switch {
	case nested != nil && (only == nil || formName(e.children[0]) != "unquote"):
		code.let(definition(span, x.validElement(form, f.typ, e), held))
		markup = read(held)
	case nested != nil:
		code.let(definition(span, x.expr(only), held))
		markup = x.call(span, "%xml-declared", x.xmlName(f.label), x.call(span, "list", read(held)))
	case len(e.children) != 1:
		x.invalid(child, "%s needs one value, of type %s", f.label.Name(), show(f.typ))
	default:
		code.let(definition(span, x.xmlValue(form, e.children[0]), held))
		markup = x.call(span, "%make-xml", x.xmlName(f.label), x.attributes(form, e), x.call(span, "list", read(held)))
	}
	return x.call(span, "list", read(held)), markup
}
