package compile

import (
	"maps"
	"slices"
	"strings"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// The limits on inlining, in core nodes. Each call in the source pays from its own fuel, so compiling stays linear.
const (
	smallBody       = 40
	higherOrderBody = 120 // a library procedure, when it is given a lambda that it can then call directly
	inlineFuel      = 300
	inlineDepth     = 6
)

// An inlinable is the text of a procedure, with the scope that it closes over.
type inlinable struct {
	lambda *core.Lambda
	scope  *scope
	self   *core.Var // the variable that it is bound to, if it can see that
	active bool      // it is being lowered, so a call of it is recursive
	sizes  []int     // of each clause, once measured
}

func (s *inlinable) size(clause int) int {
	if s.sizes == nil {
		s.sizes = make([]int, len(s.lambda.Clauses))
	}
	if s.sizes[clause] == 0 {
		n := 0
		var measure func(e *core.Expr)
		measure = func(e *core.Expr) {
			if r, ok := (*e).(*core.Ref); ok && r.Var == s.self {
				n = inlineFuel
			}
			if n++; n <= higherOrderBody {
				core.Children(*e, measure)
			}
		}
		c := s.lambda.Clauses[clause]
		for _, p := range c.Optional {
			measure(&p.Default)
		}
		measure(&c.Body)
		s.sizes[clause] = n
	}
	return s.sizes[clause]
}

// exported drops the suffix that tells library entries apart.
func exported(name string) string {
	if at := strings.IndexByte(name, '@'); at > 0 {
		return name[:at]
	}
	return name
}

func (l *lowerer) application(e *core.App) node {
	site := l.site(e.Span)
	if !slices.ContainsFunc(e.Keywords, func(k *value.Symbol) bool { return k != nil }) {
		if direct := lambdaOf(e.Fn); direct != nil && !l.NoOpt {
			if i := clauseFor(direct, len(e.Args)); i >= 0 {
				return l.enter(direct.Clauses[i], l.lowerAll(e.Args), site)
			}
		}
		fn := l.lower(e.Fn)
		return l.apply(fn, l.lowerAll(e.Args), site, e.Operands)
	}
	fn := l.lower(e.Fn)
	n := &call{fn: fn, args: l.lowerAll(e.Args), keywords: e.Keywords, site: site}
	if k, ok := fn.(*constant); ok && k.value == l.entry("apply").value {
		return l.applyWithKeywords(n)
	}
	return n
}

// applyWithKeywords makes (apply f #:k v ... list) a call of keyword-apply.
func (l *lowerer) applyWithKeywords(n *call) node {
	var b binder
	var positional []node
	named := make(map[*value.Symbol]node)
	for i, arg := range n.args {
		v := &variable{name: "argument"}
		b = append(b, func(body node) node { return &let{[]*variable{v}, false, arg, body, n.site} })
		if k := n.keywords[i]; k != nil {
			named[k] = &ref{v, n.site}
		} else {
			positional = append(positional, &ref{v, n.site})
		}
	}
	var keywords []value.Value
	var values []node
	for _, k := range slices.SortedFunc(maps.Keys(named), func(a, b *value.Symbol) int { return strings.Compare(a.Name, b.Name) }) {
		keywords, values = append(keywords, k.Value()), append(values, named[k])
	}
	args := slices.Insert(positional, min(1, len(positional)), node(&constant{value: value.List(keywords...)}), listOf(values, n.site))
	return b.around(l.apply(l.entry("keyword-apply"), args, n.site, core.AnyOperands))
}

// apply makes the best node that it can for a call with no keywords.
func (l *lowerer) apply(fn node, args []node, site *vm.Site, operands core.Operands) node {
	var source *inlinable
	switch fn := fn.(type) {
	case *constant:
		if p := vm.AsPrimitive(fn.value); p != nil && p.Takes(len(args)) {
			return l.primitiveCall(&primitive{p: p, args: args, site: site}, operands)
		}
		source = fn.source
	case *ref:
		if fn.v.defined {
			source = fn.v.source
		}
	}
	if inlined := l.inline(source, args, site); inlined != nil {
		return inlined
	}
	return &call{fn: fn, args: args, site: site}
}

// clauseFor returns the index of the clause that takes n arguments, or -1 if there is none or it has keywords.
func clauseFor(e *core.Lambda, n int) int {
	for i, c := range e.Clauses {
		if len(c.Keywords) > 0 {
			break
		}
		if n >= len(c.Required) && (c.Rest != nil || n <= len(c.Required)+len(c.Optional)) {
			return i
		}
	}
	return -1
}

// inline returns the body of s in place of a call, or nil if that is not worth it.
func (l *lowerer) inline(s *inlinable, args []node, site *vm.Site) node {
	if s == nil || s.active || l.NoOpt || l.depth >= inlineDepth {
		return nil
	}
	i := clauseFor(s.lambda, len(args))
	if i < 0 {
		return nil
	}
	if l.depth == 0 {
		l.fuel = inlineFuel
	}
	limit := smallBody
	if s.scope.module.Library && !l.inLibrary && slices.ContainsFunc(args, isKnownProcedure) {
		limit = higherOrderBody
	}
	if s.size(i) > min(limit, l.fuel) {
		return nil
	}

	outer, in := l.scope, l.in
	l.scope, l.fuel, l.depth, s.active = &scope{module: s.scope.module, outer: s.scope}, l.fuel-s.size(i), l.depth+1, true
	l.in = l.activation(exported(s.lambda.Name))
	if l.in.Caller = site; l.in.Name == "" {
		l.in.Name = "lambda"
	}
	n := l.enter(s.lambda.Clauses[i], args, site)
	l.scope, l.in, l.depth, s.active = outer, in, l.depth-1, false
	return n
}

// enter binds the parameters of c, which takes args, around its body.
func (l *lowerer) enter(c *core.Clause, args []node, site *vm.Site) node {
	var b binder
	for i, v := range c.Required {
		l.bindValue(&b, v, args[i], site)
	}
	args = args[len(c.Required):]
	for _, p := range c.Optional {
		if len(args) > 0 {
			l.bindValue(&b, p.Var, args[0], site)
			args = args[1:]
		} else {
			l.bindValue(&b, p.Var, l.lower(p.Default), site)
		}
	}
	if c.Rest != nil {
		l.bindValue(&b, c.Rest, listOf(args, site), site)
	}
	return b.around(l.lower(c.Body))
}

// listOf conses the values of items.
func listOf(items []node, site *vm.Site) node {
	var list node = &constant{value: value.Null}
	for _, item := range slices.Backward(items) {
		list = &operation{in: vm.Instruction{Op: vm.OpCons, Site: site}, args: []node{item, list}}
	}
	return list
}

func isKnownProcedure(n node) bool {
	switch n := n.(type) {
	case *lambda:
		return true
	case *constant:
		return n.value.IsProcedure()
	case *ref:
		return n.v.defined && n.v.source != nil
	}
	return false
}
