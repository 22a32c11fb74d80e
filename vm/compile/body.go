package compile

// A body, of a module or a Block, has the meaning of letrec*. To compile that
// well (Ghuloum and Dybvig, Fixing Letrec), its entries are of two kinds.
// Procedures are lambdas bound to variables that are never assigned; making one
// runs nothing. Every other entry is a step, and steps run in order.
//
// A procedure is made just before the first step that can reach it by mentions.
// A variable is late if a step can reach it before its definition has run.
// Only late variables need a place beforehand and a check on each use.

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/vm"
)

type body struct {
	entries []*entry
	current *entry // which is being lowered
	steps   int
}

type entry struct {
	body *body
	form core.Form
	site *vm.Site

	defines   bool
	vars      []*variable
	rest      bool
	procedure *variable // its one variable, if it is a procedure
	value     node

	step     int // how many steps come before it
	mentions []*entry
	neededAt int // for a procedure, one more than the first step that reaches it; 0 if none does
}

// lowerBody lowers forms and then result, which may be nil, and finds the late variables.
func (l *lowerer) lowerBody(forms []core.Form, result core.Expr, topLevel bool) *body {
	b := &body{}
	for _, f := range forms {
		l.declare(b, f, topLevel)
	}
	if result != nil {
		l.declare(b, result, false)
	}
	for i, e := range b.entries {
		// The procedures between two steps may all count on one another.
		for j := i; j < len(b.entries) && b.entries[j].procedure != nil && !b.entries[j].procedure.defined; j++ {
			l.announce(b.entries[j])
		}
		b.current = e
		l.define(e)
		if mod := l.scope.module; topLevel && !e.defines && mod.PLT && !mod.Interactive && !mod.Library {
			if _, ok := e.form.(core.Expr); ok {
				e.value = l.printed(e.value, e.site)
			}
		}
	}
	b.schedule()
	for _, e := range b.entries {
		for _, v := range e.vars {
			v.entry = nil
		}
	}
	return b
}

// declare adds the entries for f, and puts their variables in scope.
func (l *lowerer) declare(b *body, f core.Form, topLevel bool) {
	e := &entry{body: b, form: f, site: l.site(f.Pos()), step: b.steps, defines: true}
	var vars []*core.Var
	switch f := f.(type) {
	case *core.Define:
		vars, e.rest = formals(f), f.Rest != nil
	case *core.TypedImport:
		vars = []*core.Var{f.Var}
	case *core.DefineStruct:
		for _, part := range l.structForms(f, topLevel) {
			l.declare(b, part, topLevel)
		}
		return
	case core.Expr:
		e.defines = false
	default:
		return // it concerns only types
	}
	for _, v := range vars {
		var bound *variable
		if topLevel {
			bound = l.definedGlobal(v)
		} else {
			bound = l.bindFresh(v)
		}
		bound.entry, bound.defined = e, false
		e.vars = append(e.vars, bound)
	}
	if d, ok := f.(*core.Define); ok && len(vars) == 1 && !e.rest && !e.vars[0].mutable && lambdaOf(d.Value) != nil {
		e.procedure = e.vars[0]
	} else {
		b.steps++
	}
	b.entries = append(b.entries, e)
}

// definedGlobal returns the global that a definition of v fills. Compiling a module again makes new ones.
func (l *lowerer) definedGlobal(v *core.Var) *variable {
	if old := l.globals[v]; old != nil && old.defined && !old.mutable {
		delete(l.globals, v)
	}
	return l.global(v)
}

func formals(d *core.Define) []*core.Var {
	if d.Rest == nil {
		return d.Vars
	}
	return append(slices.Clip(d.Vars), d.Rest)
}

// announce makes a procedure known before its body is lowered.
func (l *lowerer) announce(e *entry) {
	v, source := e.procedure, lambdaOf(e.form.(*core.Define).Value)
	v.defined, v.lambda = true, l.newLambda(source)
	v.source, v.lambda.source.self = v.lambda.source, e.form.(*core.Define).Vars[0]
	if v.global != nil {
		code := v.lambda.clauses[0].code
		code.Open = code.Open || l.scope.module.Library
		v.known = &constant{code.Procedure(), v.source}
	}
}

func (l *lowerer) define(e *entry) {
	switch f := e.form.(type) {
	case *core.Define:
		if v := e.procedure; v != nil {
			e.value = v.lambda
			v.source.active = true
			l.fillLambda(v.lambda, lambdaOf(f.Value))
			if v.source.active = false; v.global != nil {
				v.lambda = nil
			}
			return
		}
		e.value = l.lower(f.Value)
	case *core.TypedImport:
		e.value = l.lower(f.From)
	case core.Expr:
		e.value = l.lower(f)
	}
	// This is asked first, so that a variable whose value is itself does not count as defined.
	copyable := len(e.vars) == 1 && !e.rest && l.copyable(e.value)
	for _, v := range e.vars {
		if v.defined = true; copyable && !v.mutable {
			v.known = e.value
		}
	}
}

// mention records that the entry being lowered refers to v.
func (v *variable) mention() {
	if e := v.entry; e != nil && e.body.current != nil {
		e.body.current.mentions = append(e.body.current.mentions, e)
	}
}

func (b *body) schedule() {
	deferred := make(map[int][]*entry) // what late procedures mention, by the step before which they are made
	for _, e := range b.entries {
		if e.procedure != nil {
			continue
		}
		for work := append(deferred[e.step], e.mentions...); len(work) > 0; {
			reached := work[len(work)-1]
			work = work[:len(work)-1]
			switch {
			case reached.procedure == nil:
				for _, v := range reached.vars {
					v.late = v.late || reached.step >= e.step
				}
			case reached.neededAt > 0:
			case reached.step > e.step:
				reached.neededAt, reached.procedure.late = reached.step+1, true
				deferred[reached.step] = append(deferred[reached.step], reached.mentions...)
			default:
				reached.neededAt = e.step + 1
				work = append(work, reached.mentions...)
			}
		}
	}
}

// block lowers a Block to nested lets and fixes.
func (l *lowerer) block(e *core.Block) node {
	b := l.lowerBody(e.Forms, e.Result, false)
	fixes, lates := make([][]*variable, b.steps), make([][]*entry, b.steps)
	var beforehand []*variable
	for _, e := range b.entries {
		switch v := e.procedure; {
		case v != nil && v.late:
			v.lambda = nil
			lates[e.step] = append(lates[e.step], e)
		case v != nil && e.neededAt > 0:
			fixes[e.neededAt-1] = append(fixes[e.neededAt-1], v)
		}
		for _, v := range e.vars {
			if e.assigns(v) {
				v.mutable, v.known, beforehand = true, nil, append(beforehand, v)
			}
		}
	}

	var n node
	for _, e := range slices.Backward(b.entries) {
		switch {
		case e.procedure != nil:
			continue
		case n == nil:
			n = e.value
		default:
			n = e.bind(n)
		}
		for _, late := range lates[e.step] {
			n = late.bind(n)
		}
		if len(fixes[e.step]) > 0 {
			n = &fix{fixes[e.step], n}
		}
	}
	for _, v := range beforehand {
		n = &let{vars: []*variable{v}, value: unset(), body: n, site: b.entries[0].site}
	}
	return n
}

// assigns reports whether e fills a place that v already has. An assigned
// variable has one if its definition might run twice, through a continuation.
func (e *entry) assigns(v *variable) bool {
	switch e.value.(type) {
	case *constant, *lambda:
		return v.global != nil || v.late
	}
	return v.global != nil || v.late || v.mutable
}

// bind returns a node that runs e, and then next.
func (e *entry) bind(next node) node {
	switch {
	case !e.defines:
		return then(e.value, next)
	case len(e.vars) == 1 && !e.rest && e.assigns(e.vars[0]):
		return then(&assign{e.vars[0], e.value, true, e.site}, next)
	}
	vars := slices.Clone(e.vars)
	for i, v := range slices.Backward(e.vars) {
		if e.assigns(v) {
			vars[i] = &variable{name: v.name}
			next = then(&assign{v, &ref{vars[i], e.site}, true, e.site}, next)
		}
	}
	return &let{vars, e.rest, e.value, next, e.site}
}
