package printer

import (
	"strings"

	"github.com/tscheme/tscheme/vm/value"
)

func (p *printer) list(pair *value.Pair) {
	if prefix, v := p.abbreviation(pair); prefix != "" {
		p.push(task{text: prefix, v: v, quoted: true})
		return
	}
	p.open("(")
	p.push(task{op: opTail, v: pair.Cdr})
	p.push(task{v: pair.Car, quoted: true})
}

func (p *printer) tail(v value.Value) {
	if v.IsNull() {
		p.close(")")
		return
	}
	if pair := v.AsPair(); pair != nil && !p.nodes[v].isLabelled() {
		if prefix, _ := p.abbreviation(pair); prefix == "" {
			p.push(task{op: opTail, v: pair.Cdr})
			p.push(task{spaced: true, v: pair.Car, quoted: true})
			return
		}
	}
	p.push(task{op: opClosing, text: ")"})
	p.push(task{spaced: true, dotted: true, v: v, quoted: true})
}

// abbreviation splits a list such as (quote x), which only print and pretty printing show as 'x.
func (p *printer) abbreviation(pair *value.Pair) (prefix string, v value.Value) {
	head, rest := pair.Car.AsSymbol(), pair.Cdr.AsPair()
	if p.Style < Print && p.marks == nil || head == nil || rest == nil || !rest.Cdr.IsNull() || p.nodes[pair.Cdr].isLabelled() {
		return "", v
	}
	switch head.Name {
	case "quote":
		prefix = "'"
	case "quasiquote":
		prefix = "`"
	case "unquote":
		prefix = ","
	case "unquote-splicing":
		prefix = ",@"
	case "syntax":
		prefix = "#'"
	case "quasisyntax":
		prefix = "#`"
	case "unsyntax":
		prefix = "#,"
	case "unsyntax-splicing":
		prefix = "#,@"
	}
	if s := rest.Car.AsSymbol(); s != nil && strings.HasSuffix(prefix, ",") && strings.HasPrefix(s.Name, "@") {
		prefix += " "
	}
	return prefix, rest.Car
}

// listCall lays out pairs that cannot be quoted as a call of list, cons or list*.
func (p *printer) listCall(pair *value.Pair) value.Layout {
	items, rest := []value.Value{pair.Car}, pair.Cdr
	for rest.IsPair() && !p.nodes[rest].isLabelled() && (p.Limit <= 0 || len(items) <= p.Limit) {
		items, rest = append(items, rest.AsPair().Car), rest.AsPair().Cdr
	}
	switch {
	case rest.IsNull() || p.Limit > 0 && len(items) > p.Limit:
		return callOf("list", items)
	case len(items) == 1:
		return callOf("cons", append(items, rest))
	}
	return callOf("list*", append(items, rest))
}

func callOf(constructor string, items []value.Value) value.Layout {
	return value.Layout{Open: opening("("+constructor, items), Items: items, Close: ")"}
}

func opening(text string, items []value.Value) string {
	if len(items) == 0 {
		return text
	}
	return text + " "
}

func hasParts(v value.Value) bool {
	return v.Kind() >= value.KindPair && v.Kind() <= value.KindNative
}

// layoutOf describes an object other than a pair, or returns false for an atom.
func (p *printer) layoutOf(v value.Value) (value.Layout, bool) {
	switch v.Kind() {
	case value.KindVector:
		return value.Layout{Open: "#(", Close: ")", Items: v.AsVector().Items, Constructor: "vector", Quotable: true}, true
	case value.KindBox:
		return value.Layout{Open: "#&", Items: []value.Value{v.AsBox().Item}, Constructor: "box", Quotable: true}, true
	case value.KindRecord:
		return recordLayout(v.AsRecord()), true
	case value.KindVariant:
		items := []value.Value{v.AsVariant().Label.Value(), v.AsVariant().Payload}
		return value.Layout{Open: "#<variant ", Close: ">", Items: items, Constructor: "variant"}, true
	case value.KindStruct:
		return p.structLayout(v.AsStruct())
	}
	if n, ok := value.Unwrap[value.Printable](v); ok {
		return n.Layout(p.Style == Display), true
	}
	return value.Layout{}, false
}

func recordLayout(r *value.Record) value.Layout {
	l := value.Layout{Open: opening("#<record", r.Fields()), Close: ">", Constructor: "record"}
	for _, i := range r.Shape.Order {
		l.Items, l.Labels = append(l.Items, r.Fields()[i]), append(l.Labels, r.Shape.Fields[i].Label.Name)
	}
	return l
}

func (p *printer) isCustom(v value.Value) bool {
	return p.Custom != nil && v.Kind() == value.KindStruct && v.AsStruct().Type.Writer != nil
}

func (p *printer) structLayout(s *value.Struct) (value.Layout, bool) {
	name, fields := typeName(s.Type), s.Fields()
	switch {
	case p.isCustom(s.Value()):
		return value.Layout{}, false
	case s.Type.Prefab:
		return value.Layout{Open: opening("#s("+name, fields), Close: ")", Items: fields, Constructor: name, Quotable: true}, true
	case p.Dialect == R7RS:
		return value.Layout{Open: opening("#<"+name, fields), Close: ">", Items: fields, Labels: s.Type.Fields}, true
	case s.Type.Transparent:
		return value.Layout{Open: opening("#(struct:"+name, fields), Close: ")", Items: fields, Constructor: name}, true
	}
	return value.Layout{}, false
}

// typeName drops the angle brackets that R7RS programs put around the names of record types.
func typeName(t *value.StructType) string {
	if n := len(t.Name); n > 2 && t.Name[0] == '<' && t.Name[n-1] == '>' {
		return t.Name[1 : n-1]
	}
	return t.Name
}
