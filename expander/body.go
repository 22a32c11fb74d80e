package expander

// A body is expanded in two passes. The first expands each form just far enough
// to see whether it is a definition, and binds the names that it finds. The
// second expands the expressions, which can then refer to all of those names.

import (
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
)

// A body is a definition context: the inside of a lambda, a let or a module.
type body struct {
	scope     *syntax.Scope
	module    *module // set only for the body of a module
	extent    *extent
	spliced   []*syntax.Scope // of the splicing forms that are being scanned
	steps     []step
	forms     []core.Form
	excused   map[string]bool // names whose definition was refused, so that their uses are not
	strangers []*Syntax       // unbound heads of its forms
	outer     *body
	blind     bool // a form that may have bound any name was refused
	complete  bool // no form was refused
}

// A step is the work of one form in the second pass.
type step struct {
	run      func()
	position int
}

// later leaves work for the second pass.
func (x *Expander) later(b *body, run func()) { b.steps = append(b.steps, step{run, x.position}) }

// emit adds a form to the body, in the second pass.
func (b *body) emit(f core.Form) { b.forms = append(b.forms, f) }

// scanAll makes the first pass over forms.
func (x *Expander) scanAll(b *body, forms []*Syntax) {
	for _, s := range forms {
		if b.module != nil {
			b.module.scanned++
			x.position = b.module.scanned
			if x.depth == 0 {
				x.renewBudget()
			}
		}
		if !x.attempt(func() { x.scan(b, s) }) {
			b.excuse(s)
		}
	}
}

func (x *Expander) scan(b *body, s *Syntax) {
	x.descend(s)
	s, head := x.expandHead(s)
	switch {
	case head != nil && head.form != nil && head.form.define != nil && !s.IsIdentifier():
		x.mentionHead(s, head)
		head.form.define(x, b, s)
		return
	case head == nil && s.Head() != nil:
		b.strangers = append(b.strangers, s.Head())
	case head != nil:
		if forms, ok := x.loadedText(b, s, head); ok {
			x.scanAll(b, forms)
			return
		}
	}
	x.later(b, func() { b.emit(x.expr(s)) })
}

// excuse notes the names that the refused form s may have been meant to define.
func (b *body) excuse(s *Syntax) {
	b.complete = false
	if b.excused == nil {
		b.excused = make(map[string]bool)
	}
	if items := s.Items(); len(items) > 1 {
		for s = items[1]; len(s.Items()) > 0; s = s.Items()[0] {
			for _, item := range s.Items() {
				b.excused[item.Name()] = true
			}
		}
		b.excused[s.Name()] = true
	}
}

// secondPass runs the steps that the first pass left.
func (x *Expander) secondPass(b *body) {
	x.judgeStrangers(b)
	for i := 0; i < len(b.steps); i++ {
		if b.module != nil {
			x.position = b.steps[i].position
			if x.depth == 0 {
				x.renewBudget()
			}
		}
		emitted := len(b.forms)
		if !x.attempt(b.steps[i].run) {
			b.complete = false
		}
		if b.module != nil {
			x.noteEffects(b.forms[emitted:])
		}
	}
	b.steps = nil
}

// body expands the definitions and expressions that end the form s.
func (x *Expander) body(s *Syntax, forms []*Syntax) core.Expr {
	if len(forms) == 0 {
		x.malformed(s, s, "a body")
	}
	b := x.enterBody()
	x.scanAll(b, syntax.AddAll(forms, b.scope))
	return x.leaveBody(b, s, forms)
}

// bodyAfter expands a body in the scope of some definitions, which it may shadow.
func (x *Expander) bodyAfter(s *Syntax, definitions, forms []*Syntax) core.Expr {
	b := x.enterBody()
	x.scanAll(b, syntax.AddAll(definitions, b.scope))
	x.later(b, func() { b.emit(x.body(s, syntax.AddAll(forms, b.scope))) })
	return x.leaveBody(b, s, forms)
}

func (x *Expander) enterBody() *body {
	x.context = &body{scope: x.world.NewScope(syntax.Local), extent: x.currentExtent(), outer: x.context, complete: true}
	return x.context
}

func (x *Expander) leaveBody(b *body, s *Syntax, forms []*Syntax) core.Expr {
	x.secondPass(b)
	x.context = b.outer
	last := forms[len(forms)-1]
	var result core.Expr
	if n := len(b.forms); n > 0 {
		if result, _ = b.forms[n-1].(core.Expr); result != nil {
			b.forms = b.forms[:n-1]
		}
	}
	switch {
	case !b.complete:
		if result != nil {
			b.emit(result)
		}
		result = &core.Bad{At: at(last.Span)}
	case result == nil && x.plt():
		x.complain(syntaxError(codeBadSyntax, last, "the body of %s must end with an expression", formName(s)))
		result = &core.Bad{At: at(last.Span)}
	case result == nil:
		result = void(last.Span)
	}
	if len(b.forms) == 0 {
		return result
	}
	return &core.Block{At: at(forms[0].Span.To(last.Span)), Forms: b.forms, Result: result}
}

// plain returns id as a definition in b binds it: without the marks of the macro uses and splicing forms that it passed through.
func (b *body) plain(id *Syntax) *Syntax {
	for _, sc := range b.spliced {
		id = id.Remove(sc)
	}
	return id.Prune(syntax.UseSite, b.scope.Age())
}

// own returns the binding that a definition of exactly id has made, or nil.
func (x *Expander) own(b *body, id *Syntax) *binding {
	if e := x.definable(b, id).Own(x.phase); e != nil && !e.Imported {
		return e.Meaning.(*binding)
	}
	return nil
}

// definable is plain, for an identifier that may have been made with no scopes.
func (x *Expander) definable(b *body, id *Syntax) *Syntax {
	if id = b.plain(id); id.World() == nil {
		return id.Add(b.scope)
	}
	return id
}

// declare binds id in b, and returns the binding for the caller to give it a meaning.
func (x *Expander) declare(b *body, id *Syntax) *binding {
	fresh := &binding{id: id, name: id.Name(), home: b.module, extent: b.extent, phase: x.phase}
	x.mention(id, fresh)
	x.ownApp = x.ownApp || fresh.name == "#%app"
	if old := x.own(b, id); old != nil {
		if !x.redefinable(b) {
			d := syntaxError(codeDuplicate, id, "%s is defined twice", id.Name())
			if first := old.place(); first.Known() {
				d.WithRelated(first, "the first definition is here")
			}
			x.complain(d)
			return fresh
		}
		if !b.module.interactive {
			fresh.previous, fresh.since = old, x.position
		}
	}
	entry := x.definable(b, id).Bind(fresh, x.phase)
	if b.module != nil {
		b.module.defined = append(b.module.defined, entry)
	}
	return fresh
}

// define makes the variable that a definition in b gives to id.
func (x *Expander) define(b *body, id *Syntax) *core.Var {
	old := x.own(b, id)
	if b.module != nil {
		if v := x.definedAgain(b.module, old); v != nil {
			x.mention(id, old)
			return v
		}
	}
	v := x.newVariable(b, id)
	if old != nil && old.typeName != nil && old.variable == nil && old.macro == nil {
		x.mention(id, old)
		old.variable = v // a type and a value may share a name
		return v
	}
	if old == nil && b.module != nil {
		x.noteShadow(b, id, v)
	}
	x.declare(b, id).variable = v
	return v
}

// newVariable makes a variable of b, named after id but not yet bound to it.
func (x *Expander) newVariable(b *body, id *Syntax) *core.Var {
	v := &core.Var{Name: id.Name(), Span: id.Span}
	if b.module == nil {
		return v
	}
	if chunk := b.module.chunk; chunk != nil {
		for _, d := range chunk.Decls {
			if d.Name == v.Name {
				v = x.valueBinding(d).variable
				v.Span = id.Span
				return v
			}
		}
	}
	v.Module = x.unit
	return v
}
