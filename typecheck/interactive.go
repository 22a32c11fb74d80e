package typecheck

// A later entry at the REPL may assign any variable. That widens its type,
// unless some procedure has already been checked against the old one.

import (
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/occurrence"
)

// interactiveObject returns the object of a variable that was defined at the REPL.
// A procedure has none for it, because it may run after an assignment that is yet to be entered.
func (c *checker) interactiveObject(v *core.Var, b *binding) *occurrence.Object {
	if c.within != nil && !c.survey.inline(c.within, nil) {
		c.capture(b)
		return nil
	}
	if v.Assigned {
		return nil
	}
	return b.object
}

func (c *checker) capture(b *binding) {
	if !b.captured {
		b.captured = true
		c.onRollback(func() { b.captured = false })
	}
}

// reopen returns the binding for a variable that an entry assigns, though the entry that defined it did not.
func (c *checker) reopen(v *core.Var, b *binding) *binding {
	reopened := &binding{typ: b.typ, captured: true}
	if v.Type == nil && !b.captured {
		reopened.typ = c.u.Widen(b.typ)
	}
	reopened.cell = &cell{v: v, typ: reopened.typ}
	c.setBinding(v, reopened)
	return reopened
}
