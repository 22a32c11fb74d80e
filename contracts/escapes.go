package contracts

// This file closes the ways around the boundaries: what typed code learns of a
// value by a test, and what it hands to unknown code through the library.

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
	case "error@r7rs":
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

// prefabTest returns ref or, if it names a prefab's predicate, one that also looks at the fields, since any code can make an instance.
func (r *rewriter) prefabTest(ref *core.Ref) core.Expr {
	d := ref.Var.Struct
	if d == nil || !d.Prefab || d.Imported || d.Predicate != ref.Var || d.Params != nil || !isTyped(ref.Var) {
		return ref
	}
	g := r.generator()
	t := g.u.Instance(r.checker.Syntax().Class(d))
	c, o := g.generate(t, inward)
	if o != nil || !c.Flat {
		return ref
	}
	b := &monitor.Boundary{Monitor: r.monitor, Name: ref.Var.Name, At: ref.Span, Typed: r.module.Name, Internal: true}
	return &core.Quote{At: ref.At, Value: b.Site(c).Predicate(ref.Var.Name)}
}

// sharedParameter returns the built-in that ref names. If that is a parameter
// that holds a procedure, untyped code has it too, so it is imported under its type.
func (r *rewriter) sharedParameter(ref *core.Ref) core.Expr {
	if !strings.HasPrefix(ref.Var.Builtin.Type, "(Parameterof (") {
		return ref
	}
	g := r.generator()
	t, ok := r.checker.VarType(ref.Var).(*types.Parameter)
	if !ok || g.traits(t.In)&changes == 0 {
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

func (r *rewriter) noteFickle(predicate *core.Var) {
	if r.definedStruct(predicate) == nil && r.origin(predicate).Builtin == nil {
		r.fickle = append(r.fickle, predicate)
	}
}

// trapDeadBranches makes a branch that was proved dead blame the predicate that the proof may have rested on.
func (r *rewriter) trapDeadBranches(e *core.If) {
	if len(r.fickle) == 0 || !e.DeadThen && !e.DeadElse {
		return
	}
	suspect := r.fickle[len(r.fickle)-1]
	core.Walk([]core.Form{e.Test}, func(e core.Expr) {
		if ref, ok := e.(*core.Ref); ok && slices.Contains(r.fickle, ref.Var) {
			suspect = ref.Var
		}
	})
	b := &monitor.Boundary{Monitor: r.monitor, Name: suspect.Name, At: e.Test.Pos(), Typed: r.module.Name, Untyped: r.module.Name}
	if m := r.origin(suspect).Module; m != nil {
		b.Untyped = m.Name
	}
	if e.DeadThen {
		e.Then, e.DeadThen = applyConstant(at(e.Then), b.Unreachable(e.Then.Pos())), false
	}
	if e.DeadElse {
		e.Else, e.DeadElse = applyConstant(at(e.Else), b.Unreachable(e.Else.Pos())), false
	}
}
