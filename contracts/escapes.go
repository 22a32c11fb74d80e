package contracts

// This file closes the ways around the boundaries that the library opens: the pairs
// that typed code finds by a test, and what it hands to unknown code.

import (
	"slices"
	"strings"

	"github.com/tscheme/tscheme/contracts/monitor"
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/typecheck/types"
)

// freeze returns e, frozen as far as the built-in test looks.
func (r *rewriter) freeze(test *core.Ref, e core.Expr) core.Expr {
	b := &monitor.Boundary{Monitor: r.monitor, Name: test.Var.Name, At: test.Span, Typed: r.module.Name}
	if slices.Contains([]string{"pair?", "cons?", "not-pair?"}, test.Var.Builtin.Exported()) {
		return applyConstant(at(e), b.FreezePair(), e)
	}
	return applyConstant(at(e), b.FreezeSpine(), e)
}

// freezingTest returns the built-in test as a procedure that freezes its argument.
func (r *rewriter) freezingTest(test *core.Ref) core.Expr {
	v := &core.Var{Name: "v", Span: test.Span, Hidden: true}
	body := &core.App{At: test.At, Fn: test, Args: []core.Expr{r.freeze(test, &core.Ref{At: test.At, Var: v})}}
	return &core.Lambda{At: test.At, Name: test.Var.Name, Clauses: []*core.Clause{{Span: test.Span, Required: []*core.Var{v}, Body: body}}}
}

// leak returns the contract for a built-in procedure that passes its arguments
// on to whatever code is running or will run, or nil for any other variable.
func (r *rewriter) leak(ref *core.Ref) *crossing {
	if ref.Var.Builtin == nil {
		return nil
	}
	arm := &monitor.Arm{More: monitor.Extra{Allowed: true, Counted: true}, MoreResults: monitor.Extra{Allowed: true}}
	u := r.checker.Universe()
	switch ref.Var.Builtin.Name {
	case "raise", "raise@r7rs", "raise-continuable", "eval", "eval@r7rs":
		arm.Params = []*monitor.Contract{r.monitor.Protect()}
	case "datum->syntax":
		arm.Params = []*monitor.Contract{nil, r.monitor.Protect()}
	case "error@r7rs", "make-prefab-struct", "exn:fail:read", "make-exn:fail:read", "exn:fail:syntax", "make-exn:fail:syntax":
		arm.More.Each = r.monitor.Protect()
	case "with-exception-handler", "call-with-exception-handler":
		handler, _ := r.generator().generate(u.Func(&types.Arrow{Params: []types.Type{u.Unknown}, Result: u.AnyValues()}), outward)
		arm.Params = []*monitor.Contract{handler}
	default:
		return nil
	}
	c := monitor.NewContract(u.Procedure)
	c.Form = &monitor.Function{Arms: []*monitor.Arm{arm}, Inward: true, Type: u.Procedure}
	b := &monitor.Boundary{Monitor: r.monitor, Name: ref.Var.Name, At: ref.Span, Typed: r.module.Name}
	return &crossing{site: b.Site(c), target: ref.Var}
}

// sharedState returns the built-in that ref names. If that is the default prompt tag, or a parameter
// that may hold a procedure, untyped code has it too, so it is imported under its type.
func (r *rewriter) sharedState(ref *core.Ref) core.Expr {
	decl := ref.Var.Builtin
	if decl.Name != "default-continuation-prompt-tag" && !strings.HasPrefix(decl.Type, "(Parameterof (") && decl.Type != "(Parameterof Any)" {
		return ref
	}
	g := r.generator()
	t := r.checker.VarType(ref.Var)
	if p, ok := t.(*types.Parameter); ok && g.traits(p.In)&(changes|hides) == 0 {
		return ref
	}
	c, o := g.generate(t, inward)
	if o != nil {
		r.refuse(ref.Span, ref.Var.Name+" cannot be used by typed code", t, o)
		return ref
	}
	b := r.boundary(monitor.Boundary{Kind: monitor.Import, Name: ref.Var.Name, Type: t, At: ref.Span, Typed: r.module.Name})
	return applyCheck(b.Site(c), t.String(), ref)
}
