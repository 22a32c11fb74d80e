package contracts

// Most crossings are direct calls of a procedure from another module. Those need
// no wrapper: (f x) becomes (<Result> (f (<Argument> x))), where each check is
// one instruction, and the call stays one that the compiler can see through.

import (
	"slices"

	"github.com/tscheme/tscheme/contracts/monitor"
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/stdlib"
	"github.com/tscheme/tscheme/typecheck"
)

// A crossing is a variable under a contract.
type crossing struct {
	site   *monitor.Site
	target *core.Var
}

func (r *rewriter) call(e *core.App) core.Expr {
	for i := range e.Args {
		r.expr(&e.Args[i])
	}
	if ref := core.Operator(e.Fn); ref != nil && typecheck.KeepsArguments(ref.Var) {
		return e // the checker has cast the arguments
	} else if ref != nil && e.Keywords == nil {
		if direct := r.directCall(e, ref); direct != nil {
			return direct
		}
	}
	r.expr(&e.Fn)
	return e
}

// directCall returns the call e of ref with its checks in line, or nil if it has none or needs a wrapper.
func (r *rewriter) directCall(e *core.App, ref *core.Ref) core.Expr {
	if !r.module.Checked() {
		if export := r.export(ref); export != nil && export.site != nil && isStable(ref.Var) {
			return r.inline(e, &export.crossing)
		}
		return nil
	}
	if r.checker.Freezes(ref) && len(e.Args) == 1 {
		e.Args[0] = r.freeze(ref, e.Args[0])
		return e
	}
	if tested := r.checker.Tested(ref); tested != nil {
		return r.doubtfulTest(e, ref, tested)
	}
	if leak := r.leak(ref); leak != nil {
		return r.inline(e, leak)
	}
	return r.importedCall(e, ref)
}

func (r *rewriter) importedCall(e *core.App, ref *core.Ref) core.Expr {
	if imported := r.imports[r.resolve(ref.Var)]; imported != nil {
		return r.inline(e, imported)
	}
	return nil
}

func (r *rewriter) inline(e *core.App, c *crossing) core.Expr {
	params, results, ok := c.site.Signature(len(e.Args))
	if !ok || r.options.Profile && c.target.Builtin == nil || results != nil && !r.returnsSimply(c.target, len(results)) {
		return nil
	}
	for i, site := range params {
		if lambda, ok := e.Args[i].(*core.Lambda); ok && r.checkWithin(lambda, site) {
			params[i] = nil
		}
	}

	// A check that freezes or guards must wait until all the arguments are evaluated.
	var bindings []*core.Define
	if last := lastIndex(e.Args, hasEffects); last > 0 && slices.ContainsFunc(params[:last], (*monitor.Site).Marks) {
		for i, arg := range e.Args[:last+1] {
			d := temporaries("argument", 1, arg)
			bindings, e.Args[i] = append(bindings, d), &core.Ref{At: at(arg), Var: d.Vars[0]}
		}
	}
	for i, site := range params {
		e.Args[i] = applyCheck(site, site.Expected(), e.Args[i])
	}

	e.Fn = &core.Ref{At: at(e.Fn), Var: c.target}
	var call core.Expr = e
	if imported := r.imports[c.target]; imported != nil {
		if direct := r.inline(e, imported); direct != nil {
			call = direct
		}
	}
	if call = checkResults(results, call); bindings != nil {
		return &core.Let{At: e.At, Bindings: bindings, Body: call}
	}
	return call
}

// temporaries binds the n values of e.
func temporaries(name string, n int, e core.Expr) *core.Define {
	d := &core.Define{DefAt: core.DefAt{Span: e.Pos()}, Value: e}
	for range n {
		d.Vars = append(d.Vars, &core.Var{Name: name, Span: e.Pos(), Hidden: true})
	}
	return d
}

// checkResults takes the values of e through sites. It is known to have as many.
func checkResults(sites []*monitor.Site, e core.Expr) core.Expr {
	switch len(sites) {
	case 0:
		return e
	case 1:
		return applyCheck(sites[0], sites[0].Expected(), e)
	}
	d := temporaries("result", len(sites), e)
	values := &core.App{At: at(e), Fn: &core.Ref{At: at(e), Var: &core.Var{Name: "values", Builtin: stdlib.Entry("values")}}}
	for i, site := range sites {
		values.Args = append(values.Args, applyCheck(site, site.Expected(), &core.Ref{At: at(e), Var: d.Vars[i]}))
	}
	return &core.Let{At: at(e), Bindings: []*core.Define{d}, Body: values}
}

// checkWithin puts the checks of site inside a lambda that is made only to cross there, if that can be done.
func (r *rewriter) checkWithin(lambda *core.Lambda, site *monitor.Site) bool {
	if len(lambda.Clauses) != 1 {
		return false
	}
	clause := lambda.Clauses[0]
	fixed, untyped := site.Fixed(len(clause.Required))
	if !fixed || clause.Optional != nil || clause.Keywords != nil || clause.Rest != nil {
		return false
	}
	params, results, ok := site.Signature(len(clause.Required))
	checksParams := slices.ContainsFunc(params, func(s *monitor.Site) bool { return s != nil })
	// An untyped lambda may get back to untyped callers, whose arguments must not be taken for typed ones.
	if !ok || untyped && checksParams || results != nil && !newTailSurvey(r.Pass, len(results)).tail(clause.Body) {
		return false
	}
	clause.Body = checkResults(results, clause.Body)
	if checksParams {
		entry := &core.Let{At: at(clause.Body), Body: clause.Body}
		for i, v := range clause.Required {
			given := &core.Var{Name: v.Name, Span: v.Span, Hidden: true}
			checked := applyCheck(params[i], params[i].Expected(), &core.Ref{At: core.At{Span: v.Span}, Var: given})
			entry.Bindings = append(entry.Bindings, &core.Define{DefAt: core.DefAt{Span: v.Span}, Vars: []*core.Var{v}, Value: checked})
			clause.Required[i] = given
		}
		clause.Body = entry
	}
	return true
}

func lastIndex[T any](items []T, wanted func(T) bool) int {
	i := len(items) - 1
	for i >= 0 && !wanted(items[i]) {
		i--
	}
	return i
}

func hasEffects(e core.Expr) bool {
	switch e.(type) {
	case *core.Quote, *core.Ref, *core.Lambda:
		return false
	}
	return true
}
