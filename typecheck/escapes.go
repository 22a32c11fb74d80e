package typecheck

// Some calls reach untyped code with no boundary in sight. This file notes them for package contracts.

import (
	"strings"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/typecheck/types"
)

func (c *checker) noteEscapes(k *call) {
	ref := core.Operator(k.head)
	switch {
	case ref == nil:
	case KeepsArguments(ref.Var):
		c.releaseArguments(k, strings.HasSuffix(ref.Var.Builtin.Name, "hash-table"))
	case ref.Var.Builtin != nil && ref.Var.Builtin.Name == "%with-mark" && k.plain(3):
		c.releaseMark(k.args[0], k.args[1])
	case k.plain(1) && k.args[0].checked && c.isDoubtful(ref.Var):
		c.visited(visit{expr: ref, tested: k.args[0].typ})
	}
}

// KeepsArguments reports whether v is a built-in that stores what it is given where untyped code can fetch or call it.
func KeepsArguments(v *core.Var) bool {
	if v.Builtin == nil {
		return false
	}
	switch name := v.Builtin.Name; name {
	case "make-hash-table", "alist->hash-table", "enqueue!", "enqueue-front!", "namespace-set-variable-value!":
		return true
	default:
		return strings.HasPrefix(name, "test-") && strings.HasSuffix(name, "!")
	}
}

// releaseArguments protects the arguments of k, or just the procedures, as if untyped code were given them.
func (c *checker) releaseArguments(k *call, onlyProcedures bool) {
	for _, a := range k.args {
		if ref, ok := a.expr.(*core.Ref); a.checked && (!onlyProcedures || c.u.Overlap(a.typ, c.u.Procedure)) && (!ok || ref.Var.Builtin == nil) {
			c.coerce(slot{a.expr, 0, 1}, a.typ, c.u.Unknown)
		}
	}
}

// releaseMark protects the value of a continuation mark as Any, unless its key has a type and so has a contract of its own.
func (c *checker) releaseMark(key, mark operand) {
	if key.checked && mark.checked && !c.isScalar(mark.typ) && !c.u.Subtype(key.typ, c.u.Base("Continuation-Mark-KeyTop")) {
		c.coerce(slot{mark.expr, 0, 1}, c.u.Any, c.u.Unknown)
	}
}

// isDoubtful reports whether v is a predicate that may answer otherwise than the type of its argument
// implies. Any code can make a prefab, or a child of a struct that is also a procedure; each run of a
// local struct definition makes a new type; and an opaque or refinement predicate may change its mind.
func (c *checker) isDoubtful(v *core.Var) bool {
	switch d := v.Struct; {
	case v.Builtin != nil:
		return v.Builtin.Name == "procedure?"
	case d != nil:
		return d.Predicate == v && (d.Prefab || v.Module == nil)
	}
	return c.SetOf(v) != nil
}

// SetOf returns the opaque or refinement type that the predicate v defines, or nil.
func (c *Checker) SetOf(v *core.Var) types.Type {
	if r := c.refinements[v]; r != nil {
		return r.set
	}
	return c.opaques[v]
}
