package expander

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/reader"
)

var quasiquoteForms = []formDecl{
	{Name: "quasiquote", In: inAll, Usage: "(quasiquote template)", Doc: "Data with holes, also written `template.", expr: (*Expander).quasiquote},
	{Name: "unquote", In: inAll, Doc: "Inside a quasiquote, ,expression is replaced by its value."},
	{Name: "unquote-splicing", In: inAll, Doc: "Inside a quasiquoted list, ,@expression is replaced by the elements of its value."},
}

func (x *Expander) quasiquote(s *Syntax) core.Expr {
	template := x.parts(s, 1, 1)[0].At(s.Span)
	return x.orLiteral(x.quasi(template, 0), template)
}

func (x *Expander) orLiteral(e core.Expr, s *Syntax) core.Expr {
	if e == nil {
		return x.literal(s)
	}
	return e
}

// quasiWord returns the word that starts items, if they are a use of quasiquote or of one of its escapes.
func (x *Expander) quasiWord(items []*Syntax, tail *Syntax) string {
	if len(items) == 2 && tail == nil {
		if word := x.builtinName(items[0]); word == "quasiquote" || word == "unquote" || word == "unquote-splicing" {
			return word
		}
	}
	return ""
}

// quasi expands a template under level inner quasiquotes. It returns nil if that has no holes.
func (x *Expander) quasi(s *Syntax, level int) core.Expr {
	switch s.Shape {
	case reader.List:
		return x.quasiList(s, level)
	case reader.Vector:
		if list := x.quasiItems(s, s.Items(), nil, level); list != nil {
			return x.call(s.Span, "list->vector", list)
		}
	case reader.Box:
		if item := x.quasi(s.Items()[0], level); item != nil {
			return x.call(s.Span, "box-immutable", item)
		}
	case reader.Hash:
		return x.quasiHash(s, level)
	}
	return nil
}

func (x *Expander) quasiList(s *Syntax, level int) core.Expr {
	items, tail := s.Items(), s.Tail()
	switch word := x.quasiWord(items, tail); {
	case word == "quasiquote":
		level++
	case word == "unquote" && level == 0:
		return x.expr(items[1])
	case word != "" && level == 0:
		x.fail(syntaxError(codeMisplaced, s, ",@ can splice only into a list or a vector"))
	case word != "":
		level--
	default:
		// (a . ,b) was read as (a unquote b).
		if n := len(items) - 2; n > 0 && x.quasiWord(items[n:], tail) != "" {
			items, tail = items[:n], s.Drop(n)
		}
	}
	return x.quasiItems(s, items, tail, level)
}

func (x *Expander) quasiItems(s *Syntax, items []*Syntax, tail *Syntax, level int) core.Expr {
	exprs, spliced := make([]core.Expr, len(items)), make([]bool, len(items))
	for i, item := range items {
		if spliced[i] = level == 0 && item.Shape == reader.List && x.quasiWord(item.Items(), item.Tail()) == "unquote-splicing"; spliced[i] {
			exprs[i] = x.expr(item.Items()[1])
		} else {
			exprs[i] = x.quasi(item, level)
		}
	}
	var result core.Expr
	if tail != nil {
		result = x.quasi(tail, level)
	}
	if result == nil && !slices.ContainsFunc(exprs, func(e core.Expr) bool { return e != nil }) {
		return nil
	}
	if tail != nil {
		result = x.orLiteral(result, tail)
	}
	for i, e := range exprs {
		exprs[i] = x.orLiteral(e, items[i])
	}
	end := len(items)
	if result == nil { // the items after the last splice are one call of list
		for end > 0 && !spliced[end-1] {
			end--
		}
		if end < len(items) {
			result = x.call(s.Span, "list", exprs[end:]...)
		} else {
			end--
			result = exprs[end]
		}
	}
	for i := end - 1; i >= 0; i-- {
		if spliced[i] {
			result = x.call(items[i].Span, "append", exprs[i], result)
		} else {
			result = x.call(s.Span, "cons", exprs[i], result)
		}
	}
	return result
}

// quasiHash fills the holes in the values of a table; its keys are literal.
func (x *Expander) quasiHash(s *Syntax, level int) core.Expr {
	items := s.Items()
	args, holes := make([]core.Expr, len(items)), false
	for i, item := range items {
		if i%2 == 1 {
			args[i] = x.quasi(item, level)
		}
		holes = holes || args[i] != nil
		args[i] = x.orLiteral(args[i], item)
	}
	if !holes {
		return nil
	}
	return x.call(s.Span, s.Datum.AsSymbol().Name, args...)
}
