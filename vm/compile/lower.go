package compile

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// A lowerer turns core forms into nodes. It never changes them, so it inlines a
// procedure by lowering its body again, in a new scope.
type lowerer struct {
	*Compiler
	inLibrary bool // the module being compiled is a chunk, whatever is being inlined
	scope     *scope
	in        *vm.Activation
	depth     int // of inlining
	fuel      int // how many more core nodes the outermost inlined call may copy
}

// A scope says what the locals of one copy of some code stand for.
type scope struct {
	module *core.Module
	outer  *scope
	vars   map[*core.Var]*variable
	joins  map[*core.Join]*variable
}

func (s *scope) bind(v *core.Var, to *variable) *variable {
	if s.vars == nil {
		s.vars = make(map[*core.Var]*variable)
	}
	s.vars[v] = to
	return to
}

func (l *lowerer) bindFresh(v *core.Var) *variable {
	return l.scope.bind(v, &variable{name: v.Name, mutable: v.Assigned, defined: true})
}

func (l *lowerer) bindAllFresh(vars []*core.Var) []*variable {
	fresh := make([]*variable, len(vars))
	for i, v := range vars {
		fresh[i] = l.bindFresh(v)
	}
	return fresh
}

func (l *lowerer) lookup(v *core.Var) *variable {
	for s := l.scope; s != nil; s = s.outer {
		if bound := s.vars[v]; bound != nil {
			return bound
		}
	}
	// Most of what a chunk mentions is for cases that a given program never meets.
	if l.inLibrary && v.Builtin != nil && (v.Builtin.Chunk == nil || !v.Builtin.Chunk.Syntax) {
		return l.unlinked(v.Builtin)
	}
	return l.global(v)
}

func (l *lowerer) site(at source.Span) *vm.Site { return &vm.Site{Span: at, In: l.in} }

func (l *lowerer) activation(name string) *vm.Activation {
	return &vm.Activation{Name: name, Module: l.scope.module.Name, Checked: l.scope.module.Checked()}
}

func void() *constant          { return &constant{value: value.Void} }
func unset() *constant         { return &constant{value: value.Undefined} }
func boolean(b bool) *constant { return &constant{value: value.Bool(b)} }

func then(first, next node) node {
	if _, ok := first.(*constant); ok {
		return next
	}
	return &sequence{first, next}
}

// bare returns e without the forms around it that concern only the checker.
func bare(e core.Expr) core.Expr {
	for {
		switch wrapper := e.(type) {
		case *core.Ann:
			e = wrapper.Expr
		case *core.Inst:
			e = wrapper.Expr
		case *core.Cast: // only the library's, which is trusted
			e = wrapper.Expr
		case *core.Unchecked:
			e = wrapper.Expr
		case *core.MatchClause:
			e = wrapper.Body
		case *core.NoMatch:
			e = wrapper.Body
		case *core.Block:
			if len(wrapper.Forms) > 0 {
				return e
			}
			e = wrapper.Result
		default:
			return e
		}
	}
}

func lambdaOf(e core.Expr) *core.Lambda {
	l, _ := bare(e).(*core.Lambda)
	return l
}

func (l *lowerer) lower(e core.Expr) node {
	switch e := bare(e).(type) {
	case *core.Quote:
		return &constant{value: e.Value}
	case *core.Ref:
		return l.reference(l.lookup(e.Var), e.Span)
	case *core.Set:
		v := l.lookup(e.Var)
		v.mention()
		return &assign{v: v, value: l.lower(e.Value), site: l.site(e.Span)}
	case *core.If:
		return l.conditional(e)
	case *core.Let:
		return l.let(e.Bindings, e.Body)
	case *core.Block:
		return l.block(e)
	case *core.Lambda:
		return l.fillLambda(l.newLambda(e), e)
	case *core.App:
		return l.application(e)
	case *core.Loop:
		return l.loop(e)
	case *core.Join:
		return l.join(e)
	case *core.Jump:
		site := l.site(e.Span)
		return &call{fn: &ref{l.scope.joins[e.To], site}, args: l.lowerAll(e.Args), site: site}
	default:
		panic(malformed(e.Pos(), "%T reached the compiler", e))
	}
}

func (l *lowerer) lowerAll(es []core.Expr) []node {
	nodes := make([]node, len(es))
	for i, e := range es {
		nodes[i] = l.lower(e)
	}
	return nodes
}

func (l *lowerer) reference(v *variable, at source.Span) node {
	v.mention()
	switch known := v.known.(type) {
	case *constant:
		return known
	case *ref:
		return l.reference(known.v, at)
	}
	if v.global != nil && v.defined && !v.mutable && !v.global.Value.IsUndefined() && !l.NoOpt {
		return &constant{value: v.global.Value}
	}
	return &ref{v, l.site(at)}
}

// copyable reports whether n has no effect and always the same value, so that it may stand for a variable.
func (l *lowerer) copyable(n node) bool {
	r, isRef := n.(*ref)
	_, isConstant := n.(*constant)
	return !l.NoOpt && (isConstant || isRef && r.v.defined && !r.v.mutable)
}

func (l *lowerer) conditional(e *core.If) node {
	arm := func(body core.Expr, dead bool) node {
		if dead {
			return l.trap(e.Test, body.Pos())
		}
		return l.lower(body)
	}
	test := l.lower(e.Test)
	if k, ok := test.(*constant); ok && k.value.IsTrue() {
		return arm(e.Then, e.DeadThen)
	} else if ok {
		return arm(e.Else, e.DeadElse)
	}
	return &branch{test, arm(e.Then, e.DeadThen), arm(e.Else, e.DeadElse)}
}

// trap stands for a branch that the checker proved dead. To reach it, the test must have changed its answer.
func (l *lowerer) trap(test core.Expr, at source.Span) node {
	fn := func(m *vm.Machine, _ vm.Args) value.Value {
		culprit := "the test at " + test.Pos().String()
		if app, ok := bare(test).(*core.App); ok {
			if r, ok := bare(app.Fn).(*core.Ref); ok {
				culprit = r.Var.Name
			}
		}
		d := diag.New(diag.Contract, codeDeadBranch, at, culprit+" gave an answer that the types rule out")
		d.Blame = culprit
		m.Violate(d.Title, d.WithLabel("so this branch was never checked").WithRelated(test.Pos(), "the test"))
		return value.Void
	}
	return &primitive{p: vm.AsPrimitive(vm.NewPrimitive("trap", value.Arity{}, fn)), site: l.site(at)}
}

// A binder wraps a body in the bindings that have been made for it.
type binder []func(body node) node

func (b binder) around(body node) node {
	for _, wrap := range slices.Backward(b) {
		body = wrap(body)
	}
	return body
}

// bindValue makes v stand for the value of n.
func (l *lowerer) bindValue(b *binder, v *core.Var, n node, site *vm.Site) {
	bound := l.bindFresh(v)
	if !bound.mutable && l.copyable(n) {
		bound.known = n
		return
	}
	if procedure, ok := n.(*lambda); ok && !bound.mutable {
		bound.lambda, bound.source = procedure, procedure.source
		*b = append(*b, func(body node) node { return &fix{[]*variable{bound}, body} })
		return
	}
	*b = append(*b, func(body node) node { return &let{[]*variable{bound}, false, n, body, site} })
}

func (l *lowerer) let(bindings []*core.Define, body core.Expr) node {
	var b binder
	for _, d := range bindings {
		n, site := l.lower(d.Value), l.site(d.Span)
		if several, ok := n.(*values); ok && d.Rest == nil && len(several.args) == len(d.Vars) {
			for i, v := range d.Vars {
				l.bindValue(&b, v, several.args[i], site)
			}
		} else if len(d.Vars) == 1 && d.Rest == nil {
			l.bindValue(&b, d.Vars[0], n, site)
		} else {
			vars := l.bindAllFresh(formals(d))
			b = append(b, func(body node) node { return &let{vars, d.Rest != nil, n, body, site} })
		}
	}
	return b.around(l.lower(body))
}

func newCode(name string, arity value.Arity) *vm.Code {
	return &vm.Code{Signature: value.Signature{Name: name, Arities: []value.Arity{arity}}, Arity: arity}
}

// newLambda makes a lambda that has its Codes, so that calls can refer to them, but no bodies.
func (l *lowerer) newLambda(e *core.Lambda) *lambda {
	mod := l.scope.module
	n := &lambda{own: l.activation(exported(e.Name)), source: &inlinable{lambda: e, scope: l.scope}}
	switch {
	case mod.Library && l.in.Name != "":
		n.own.Name = l.in.Name // the user knows only the procedure that they called
	case e.Name == "":
		n.own.Name = "lambda"
	}
	n.site = &vm.Site{Span: e.Span, In: n.own}

	signature := value.Signature{Name: exported(e.Name), Open: !mod.Checked() && !mod.Library}
	for _, c := range e.Clauses {
		arity := value.Arity{Required: len(c.Required), Optional: len(c.Optional), Rest: c.Rest != nil}
		for _, p := range c.Keywords {
			arity.Keywords = append(arity.Keywords, value.Keyword{Name: p.Keyword, Required: p.Default == nil})
		}
		signature.Arities = append(signature.Arities, arity)
		n.clauses = append(n.clauses, &clause{code: &vm.Code{Arity: arity}})
	}
	if len(e.Clauses) == 0 {
		n.clauses = []*clause{{code: &vm.Code{Arity: value.Arity{Required: 1, Optional: -1}}, body: void()}} // takes no count
	}
	for i, c := range n.clauses {
		if c.code.Signature, c.code.Library = signature, mod.Library; i > 0 {
			n.clauses[i-1].code.Next = c.code
		}
	}
	return n
}

func (l *lowerer) fillLambda(n *lambda, e *core.Lambda) *lambda {
	outer := l.in
	l.in = n.own
	for i, c := range e.Clauses {
		params := l.bindAllFresh(c.Required)
		optional := slices.Concat(c.Optional, c.Keywords)
		arrives := make(map[*core.Param]*variable, len(optional))
		for _, p := range optional {
			if arrives[p] = (&variable{name: p.Var.Name, defined: true}); p.Default == nil {
				arrives[p] = l.bindFresh(p.Var)
			}
			params = append(params, arrives[p])
		}
		if c.Rest != nil {
			params = append(params, l.bindFresh(c.Rest))
		}

		var b binder
		slices.SortStableFunc(optional, func(p, q *core.Param) int { return p.Order - q.Order })
		for _, p := range optional {
			if p.Default != nil {
				site := l.site(p.Default.Pos())
				missing := &operation{in: vm.Instruction{Op: vm.OpIfEqK, Constant: value.Undefined, Site: site}, args: []node{&ref{arrives[p], site}}}
				l.bindValue(&b, p.Var, &branch{missing, l.lower(p.Default), &ref{arrives[p], site}}, site)
			}
		}
		n.clauses[i].params, n.clauses[i].body = params, b.around(l.lower(c.Body))
	}
	l.in = outer
	return n
}

// localProcedure makes the lambda of a Loop or a Join. If own is nil, backtraces do not show it.
func (l *lowerer) localProcedure(name string, params []*core.Var, body core.Expr, own *vm.Activation) *lambda {
	outer := l.in
	if own != nil {
		l.in = own
	}
	code := newCode(name, value.Arity{Required: len(params)})
	code.Open = !l.scope.module.Checked() && !l.scope.module.Library
	c := &clause{code: code, params: l.bindAllFresh(params)}
	c.body = l.lower(body)
	n := &lambda{clauses: []*clause{c}, site: l.site(body.Pos()), own: own}
	l.in = outer
	return n
}

func (l *lowerer) loop(e *core.Loop) node {
	site := l.site(e.Span)
	params, inits := make([]*core.Var, len(e.Params)), make([]node, len(e.Params))
	for i, p := range e.Params {
		params[i], inits[i] = p.Var, l.lower(p.Init)
	}
	var own *vm.Activation
	if e.Form == "let" && !e.Name.Hidden && !l.scope.module.Library {
		own = l.activation(e.Name.Name)
	}
	v := l.bindFresh(e.Name)
	procedure, start := l.localProcedure(v.name, params, e.Body, own), &call{fn: &ref{v, site}, args: inits, site: site}
	if v.mutable {
		return &let{[]*variable{v}, false, unset(), then(&assign{v, procedure, true, site}, start), site}
	}
	v.lambda = procedure
	return &fix{[]*variable{v}, start}
}

func (l *lowerer) join(e *core.Join) node {
	v := &variable{name: "join", defined: true}
	if l.scope.joins == nil {
		l.scope.joins = make(map[*core.Join]*variable)
	}
	l.scope.joins[e] = v
	body := l.lower(e.Body)
	v.lambda = l.localProcedure(v.name, e.Params, e.Target, nil)
	return &fix{[]*variable{v}, body}
}
