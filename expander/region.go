package expander

import (
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
)

// A region is a nest of scopes. The for and match forms take their syntax
// apart before they know which scopes each piece will lie in, so they pass a
// piece through its region only when they come to expand it.
type region struct {
	scope
	outer *region
}

func (x *Expander) newRegion() *region { return &region{scope: x.newScope()} }

// inner opens a region whose bindings r does not see.
func (r *region) inner() *region { return &region{r.x.newScope(), r} }

// enter returns s as it stands in r.
func (r *region) enter(s *Syntax) *Syntax {
	if r == nil || s == nil {
		return s
	}
	return r.outer.enter(s).Add(r.Scope)
}

func (r *region) enterAll(forms []*Syntax) []*Syntax {
	if r == nil {
		return forms
	}
	return syntax.AddAll(r.outer.enterAll(forms), r.Scope)
}

func (r *region) bind(b binder) *core.Var { return r.scope.bind(binder{r.outer.enter(b.id), b.typ}) }

func (r *region) expr(s *Syntax) core.Expr { return r.x.expr(r.enter(s)) }

func (r *region) body(s *Syntax, forms []*Syntax) core.Expr { return r.x.body(s, r.enterAll(forms)) }

// after runs forms, which may be definitions, and then what rest makes in their scope.
func (r *region) after(s *Syntax, forms []*Syntax, rest func(*region) core.Expr) core.Expr {
	if len(forms) == 0 {
		return rest(r)
	}
	b := r.x.enterBody()
	inside := &region{scope{r.x, b.scope}, r}
	r.x.scanAll(b, inside.enterAll(forms))
	r.x.later(b, func() { b.emit(rest(inside.inner())) })
	return r.x.leaveBody(b, s, forms)
}

// A chain builds nested forms from the outside in, with no recursion.
type chain struct {
	hole *core.Expr // where the next form goes
}

// let continues in the scope of a definition.
func (c *chain) let(d *core.Define) {
	let := &core.Let{At: at(d.Span), Bindings: []*core.Define{d}}
	*c.hole, c.hole = let, &let.Body
}

// hold continues with the value of e in a temporary.
func (c *chain) hold(name string, e core.Expr) *core.Var {
	v := temporary(e.Pos(), name)
	c.let(definition(e.Pos(), e, v))
	return v
}

// require continues if test is true, and otherwise gives the alternative.
func (c *chain) require(test, otherwise core.Expr) {
	choice := branch(test.Pos(), test, nil, otherwise)
	*c.hole, c.hole = choice, &choice.Then
}

// forbid continues if test is false, and otherwise gives the alternative.
func (c *chain) forbid(test, otherwise core.Expr) {
	choice := branch(test.Pos(), test, otherwise, nil)
	*c.hole, c.hole = choice, &choice.Else
}

func (c *chain) end(e core.Expr) { *c.hole = e }

// spanning gives a chain that starts with a definition the place of the whole form s.
func spanning(s *Syntax, e core.Expr) core.Expr {
	if let, ok := e.(*core.Let); ok {
		let.Span = s.Span
	}
	return e
}

// read refers to v, at the place of its binding.
func read(v *core.Var) core.Expr { return ref(v.Span, v) }

func readAll(vars []*core.Var) []core.Expr {
	refs := make([]core.Expr, len(vars))
	for i, v := range vars {
		refs[i] = read(v)
	}
	return refs
}

// several gives the values of exprs together.
func (x *Expander) several(s *Syntax, exprs []core.Expr) core.Expr {
	if len(exprs) == 1 {
		return exprs[0]
	}
	return x.call(s.Span, "values", exprs...)
}

// callAs calls a built-in on behalf of the form s, so that an error about the arguments names the form.
func (x *Expander) callAs(s *Syntax, name string, args ...core.Expr) core.Expr {
	return apply(s.Span, x.builtin(s.Head().Span, name), args...)
}

// builtinCall returns the full name and the arguments, if e calls a built-in with no keywords.
func builtinCall(e core.Expr) (name string, args []core.Expr) {
	if app, ok := e.(*core.App); ok && app.Keywords == nil {
		if v := variableOf(app.Fn); v != nil && v.Builtin != nil {
			return v.Builtin.Name, app.Args
		}
	}
	return "", nil
}

// variableOf returns the variable that e reads, or nil if it is any other expression.
func variableOf(e core.Expr) *core.Var {
	if r, ok := e.(*core.Ref); ok {
		return r.Var
	}
	return nil
}
