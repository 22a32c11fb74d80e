package expander

// An R7RS script is written as if for a REPL. It may define a name twice, use a
// standard procedure before it defines its own, assign an imported name, and
// rely on load for definitions. It is still expanded as one module, so that its
// other variables stay known; this file makes up the difference.

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
)

// leniency is what is noted about a script while it is expanded.
type leniency struct {
	uses    []use
	effects []int // the positions of the forms that may run code, in order
	shadows []shadow
	copies  []shadow
	missing []*Syntax // unbound identifiers, which are errors unless the script is dynamic
	dynamic bool      // it can evaluate code in its own top level
}

// A use is a reference to, or an assignment of, a module-level or built-in variable.
type use struct {
	slot     **core.Var
	position int
}

// A shadow is a variable of the script that takes the place of an imported one.
type shadow struct {
	own      *core.Var
	imported *binding
	position int
}

func (m *module) lenient() bool { return !m.core.PLT && m.core.Typing == core.Untyped }

func (x *Expander) inScript() bool { return x.module.lenient() && x.phase == 0 }

// redefinable reports whether a name may be defined twice in b.
func (x *Expander) redefinable(b *body) bool {
	return b.module != nil && (b.module.lenient() || b.module.interactive)
}

func (x *Expander) noteUse(slot **core.Var) {
	if v := *slot; x.inScript() && (v.Module != nil || v.Builtin != nil) {
		m := x.module
		m.uses = append(m.uses, use{slot, x.position})
		m.dynamic = m.dynamic || v.Builtin != nil && (v.Name == "load" || v.Name == "interaction-environment")
	}
}

func (x *Expander) noteEffects(forms []core.Form) {
	if x.inScript() && slices.ContainsFunc(forms, runsCode) {
		x.module.effects = append(x.module.effects, x.position)
	}
}

func runsCode(f core.Form) bool {
	switch f := f.(type) {
	case *core.Define:
		return runsCode(f.Value)
	case *core.Lambda, *core.Quote, *core.DefineStruct:
		return false
	}
	return true
}

// noteShadow notes that v, about to be bound to id, may hide an imported variable.
func (x *Expander) noteShadow(b *body, id *Syntax, v *core.Var) {
	if x.inScript() {
		if outer := x.lookup(id); outer != nil && outer.variable != nil && outer.home != b.module {
			b.module.shadows = append(b.module.shadows, shadow{v, outer, x.position})
		}
	}
}

// definedAgain returns the variable of old if a new definition in m is to reuse it.
func (x *Expander) definedAgain(m *module, old *binding) *core.Var {
	switch {
	case old == nil || old.variable == nil || old.variable.Struct != nil:
		return nil
	case old.ahead:
		old.ahead = false
		m.claimed = append(m.claimed, old)
		if x.typed() {
			old.variable.Module = x.unit
		}
	case !x.redefinable(m.body) || x.typed():
		return nil
	case old.variable.Module == x.unit:
		old.variable.Assigned = true
	}
	return old.variable
}

// ownCopy returns the variable that stands for the import b from the start of the script, which assigns it.
func (x *Expander) ownCopy(id *Syntax, b *binding) *core.Var {
	m := x.module
	if i := slices.IndexFunc(m.copies, func(c shadow) bool { return c.imported == b }); i >= 0 {
		return m.copies[i].own
	}
	v := &core.Var{Name: id.Name(), Span: id.Span, Module: x.unit, Assigned: true}
	m.copies = append(m.copies, shadow{own: v, imported: b})
	return v
}

// ahead binds id to a variable of the current module that is not yet defined.
func (x *Expander) ahead(id *Syntax) *core.Var {
	b := x.declare(x.module.body, syntax.Identifier(x.module.context, id.Name()))
	b.variable, b.ahead = &core.Var{Name: id.Name(), Span: id.Span, Module: x.unit}, true
	return b.variable
}

// settle ends a script. It returns the definitions that must come before its first form.
func (x *Expander) settle(m *module) (prelude []core.Form) {
	initialise := func(s shadow) {
		x.need(s.imported)
		s.own.Assigned = true
		prelude = append(prelude, definition(s.own.Span, ref(s.own.Span, s.imported.variable), s.own))
	}
	firstUse := make(map[*core.Var]int)
	for _, u := range m.uses {
		if _, seen := firstUse[*u.slot]; !seen && len(m.shadows) > 0 {
			firstUse[*u.slot] = u.position
		}
		for _, c := range m.copies {
			if *u.slot == c.imported.variable {
				*u.slot = c.own
			}
		}
	}
	for _, c := range m.copies {
		initialise(c)
		x.declare(m.body, syntax.Identifier(m.context, c.own.Name)).variable = c.own
	}
	for _, s := range m.shadows {
		first, used := firstUse[s.own]
		if i, _ := slices.BinarySearch(m.effects, first); used && i < len(m.effects) && m.effects[i] <= s.position {
			initialise(s) // it may be used before its definition has run
		}
	}
	x.settleDynamic(m)
	m.leniency = leniency{}
	return prelude
}

func (x *Expander) settleDynamic(m *module) {
	if !m.dynamic {
		for _, id := range m.missing {
			x.reportUnbound(id)
		}
		return
	}
	for _, e := range m.defined {
		if v := e.Meaning.(*binding).variable; v != nil && v.Struct == nil && v.Module == x.unit {
			v.Assigned = true
		}
	}
}

// loadedText returns the forms that (load "file") at the top of a script would
// evaluate, if the file is there now. Expanding them in place lets the script use their macros.
func (x *Expander) loadedText(b *body, s *Syntax, head *binding) ([]*Syntax, bool) {
	if b.module == nil || !x.inScript() || b.module.interactive || head.name != "load" ||
		head.variable == nil || head.variable.Builtin == nil || !s.IsList() || len(s.Items()) != 2 || x.includes > maxIncludeDepth/10 {
		return nil, false
	}
	name, ok := s.Items()[1].Text()
	if !ok {
		return nil, false
	}
	forms, errors := x.host.Include(s.Span.File, name, false)
	x.includes++
	return syntax.Wrap(b.module.context, forms), len(errors) == 0
}
