package contracts

// Typed code narrows by the answer of a test. This file checks the answers that its types cannot vouch for.

import (
	"slices"

	"github.com/tscheme/tscheme/contracts/monitor"
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/typecheck/types"
	"github.com/tscheme/tscheme/vm/value"
)

// doubtfulTest returns the call e of the predicate ref, whose argument has the type tested, or nil to leave it to the other rules.
func (r *rewriter) doubtfulTest(e *core.App, ref *core.Ref, tested types.Type) core.Expr {
	g, d := r.generator(), ref.Var.Struct
	g.u.Refuel()
	// split returns the union of the members of tested that are within set, and that of the others.
	split := func(within func(types.Type) bool) (in, out types.Type) {
		members := g.u.Members(tested)
		return g.u.Union(slices.DeleteFunc(slices.Clone(members), func(m types.Type) bool { return !within(m) })...),
			g.u.Union(slices.DeleteFunc(slices.Clone(members), within)...)
	}

	if ref.Var.Builtin != nil { // it is procedure?
		structs, _ := split(func(m types.Type) bool {
			instance, ok := m.(*types.Instance)
			return ok && instance.Class.Struct && !instance.Class.Applicable
		})
		if structs == g.u.Nothing {
			return nil
		}
		return r.confirm(e, ref, true, g.u.Negation(r.checker.Testable(structs)), monitor.Callable)
	}

	set, doubt := r.checker.SetOf(ref.Var), monitor.Fickle
	if d != nil {
		set, doubt = g.u.Instance(r.checker.Syntax().Class(d)), monitor.Generative
	}
	accepted, others := split(func(m types.Type) bool { return g.u.Subtype(m, set) })
	switch {
	case d != nil && d.Prefab && !g.u.Overlap(others, set) && !types.IsGradual(others):
		return e // the argument's type vouches for the fields
	case d != nil && d.Prefab, d == nil && !slices.Contains(r.fickle, ref.Var):
		return nil
	}
	if others = r.checker.Testable(g.u.Greatest(others)); accepted == g.u.Nothing || others == g.u.Nothing || others == g.u.Any {
		return nil
	}
	return r.confirm(e, ref, false, others, doubt)
}

// confirm returns the test e, with a check that its argument has the type t whenever it gives that answer.
func (r *rewriter) confirm(e *core.App, ref *core.Ref, answer bool, t types.Type, doubt monitor.Doubt) core.Expr {
	c, _ := r.generator().generate(t, inward)
	if c == nil {
		return nil
	}
	check := r.suspect(ref.Var, e).Site(c).Confirm("<"+t.String()+">", doubt)
	argument := temporaries("argument", 1, e.Args[0])
	e.Args[0] = &core.Ref{At: e.At, Var: argument.Vars[0]}
	test := r.importedCall(e, ref)
	if test == nil {
		r.expr(&e.Fn)
		test = e
	}
	confirmed := &core.Block{
		At:     e.At,
		Forms:  []core.Form{applyConstant(e.At, check, &core.Ref{At: e.At, Var: argument.Vars[0]})},
		Result: &core.Quote{At: e.At, Value: value.Bool(answer)},
	}
	var body core.Expr = &core.If{At: e.At, Test: test, Then: confirmed, Else: &core.Quote{At: e.At, Value: value.False}}
	if !answer {
		result := temporaries("answer", 1, test)
		use := func() core.Expr { return &core.Ref{At: e.At, Var: result.Vars[0]} }
		body = &core.Let{At: e.At, Bindings: []*core.Define{result}, Body: &core.If{At: e.At, Test: use(), Then: use(), Else: confirmed}}
	}
	return &core.Let{At: e.At, Bindings: []*core.Define{argument}, Body: body}
}

// suspect returns the boundary that blames the module of a predicate for its answer in test.
func (r *rewriter) suspect(predicate *core.Var, test core.Expr) *monitor.Boundary {
	b := &monitor.Boundary{Monitor: r.monitor, Name: predicate.Name, At: test.Pos(), Typed: r.module.Name, Untyped: r.module.Name}
	if origin := r.origin(predicate); origin.Builtin != nil {
		b.Untyped = ""
	} else if origin.Module != nil {
		b.Untyped = origin.Module.Name
	}
	return b
}

// prefabTest returns ref or, if it names a prefab's predicate, one that also looks at the fields, since any code can make an instance.
func (r *rewriter) prefabTest(ref *core.Ref) core.Expr {
	d := ref.Var.Struct
	if d == nil || !d.Prefab || d.Imported || d.Predicate != ref.Var {
		return ref
	}
	g := r.generator()
	class := r.checker.Syntax().Class(d)
	t := g.u.Instance(class, slices.Repeat([]types.Type{g.u.Unknown}, len(class.Params))...)
	c, o := g.generate(t, inward)
	if o != nil {
		r.problems.Add(diag.Newf(diag.Type, codeNoPredicate, ref.Span, "%s cannot test a field for %s", ref.Var.Name, o.part).
			WithNote(o.reason).WithHint("any code can make a prefab struct; use #:transparent instead"))
		return ref
	}
	b := &monitor.Boundary{Monitor: r.monitor, Name: ref.Var.Name, At: ref.Span, Typed: r.module.Name, Internal: true}
	return &core.Quote{At: ref.At, Value: b.Site(c).Predicate(ref.Var.Name)}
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
	b := r.suspect(suspect, e.Test)
	if e.DeadThen {
		e.Then, e.DeadThen = applyConstant(at(e.Then), b.Unreachable(e.Then.Pos())), false
	}
	if e.DeadElse {
		e.Else, e.DeadElse = applyConstant(at(e.Else), b.Unreachable(e.Else.Pos())), false
	}
}
