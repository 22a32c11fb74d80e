package expander

// Builders of core forms. Each takes the place that the form is to have.

import (
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/vm/value"
)

func at(span source.Span) core.At { return core.At{Span: span} }

func constant(span source.Span, v value.Value) core.Expr { return &core.Quote{At: at(span), Value: v} }

func void(span source.Span) core.Expr { return constant(span, value.Void) }

// temporary makes a variable that no identifier can refer to.
func temporary(span source.Span, name string) *core.Var {
	return &core.Var{Name: name, Span: span, Hidden: true}
}

func ref(span source.Span, v *core.Var) *core.Ref { return &core.Ref{At: at(span), Var: v} }

// builtin refers to the library's entry with this full name.
func (x *Expander) builtin(span source.Span, name string) core.Expr {
	b := x.entryNamed(name)
	if b == nil || b.variable == nil {
		x.fail(diag.Newf(diag.Internal, "", span, "the built-in library lacks %s", name))
	}
	x.need(b)
	return ref(span, b.variable)
}

func apply(span source.Span, fn core.Expr, args ...core.Expr) core.Expr {
	return &core.App{At: at(span), Fn: fn, Args: args}
}

// call applies the library's entry with this full name.
func (x *Expander) call(span source.Span, name string, args ...core.Expr) core.Expr {
	return apply(span, x.builtin(span, name), args...)
}

func branch(span source.Span, test, then, otherwise core.Expr) *core.If {
	return &core.If{At: at(span), Test: test, Then: then, Else: otherwise}
}

func definition(span source.Span, e core.Expr, vars ...*core.Var) *core.Define {
	if len(vars) == 1 && !vars[0].Hidden {
		nameProcedure(e, vars[0].Name)
	}
	return &core.Define{DefAt: core.DefAt{Span: span}, Vars: vars, Value: e}
}

// let1 binds one variable.
func let1(span source.Span, v *core.Var, e, body core.Expr) *core.Let {
	return &core.Let{At: at(span), Bindings: []*core.Define{definition(v.Span, e, v)}, Body: body}
}

func procedure(span source.Span, body core.Expr, params ...*core.Var) *core.Lambda {
	return &core.Lambda{At: at(span), Clauses: []*core.Clause{{Span: span, Required: params, Body: body}}}
}

// sequence runs exprs in order, and gives the last, or void if there are none.
func sequence(span source.Span, exprs ...core.Expr) core.Expr {
	switch len(exprs) {
	case 0:
		return void(span)
	case 1:
		return exprs[0]
	}
	block := &core.Block{At: at(span), Result: exprs[len(exprs)-1]}
	for _, e := range exprs[:len(exprs)-1] {
		block.Forms = append(block.Forms, e)
	}
	return block
}

// annotate is (ann e t), or e if t is nil.
func annotate(e core.Expr, t *core.TypeExpr) core.Expr {
	if t == nil {
		return e
	}
	return &core.Ann{At: at(e.Pos()), Expr: e, Type: t}
}

// nameProcedure names the lambda that e gives, if it has no name yet.
func nameProcedure(e core.Expr, name string) {
	for {
		switch f := e.(type) {
		case *core.Let:
			e = f.Body
		case *core.Block:
			e = f.Result
		case *core.Ann:
			e = f.Expr
		case *core.Lambda:
			if f.Name == "" {
				f.Name = name
			}
			return
		default:
			return
		}
	}
}
