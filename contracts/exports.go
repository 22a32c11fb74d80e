package contracts

// This file guards an untyped module's uses of typed variables. It goes by
// references and not by what is provided, so it also finds those that a typed
// module's macros make, and a type needs a contract only if its variable is used.

import (
	"github.com/tscheme/tscheme/contracts/monitor"
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/typecheck/types"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// An export is a typed variable as one untyped module sees it.
type export struct {
	crossing // the site is nil if nothing need be done
	boundary *monitor.Boundary
	typ      types.Type
	guarded  *core.Var // holds the value under its contract, once that is needed
}

// export returns nil unless ref is to a typed variable.
func (r *rewriter) export(ref *core.Ref) *export {
	v := ref.Var
	if !isTyped(v) || r.unsafe[v] || r.definedStruct(v) != nil {
		return nil
	}
	if e, ok := r.exports[v]; ok {
		return e
	}
	t := r.checker.VarType(v)
	if t == nil {
		return nil
	}
	e := &export{crossing: crossing{target: r.resolve(v)}, typ: t, boundary: r.boundary(monitor.Boundary{
		Kind: monitor.Export, Name: v.Name, Type: t, At: v.Span, Typed: v.Module.Name, Untyped: r.module.Name,
	})}
	r.exports[v] = e
	if c, o := r.generator().generate(t, outward); o != nil {
		r.refuse(ref.Span, v.Name+" cannot be used by untyped code", t, o).
			WithRelated(v.Span, v.Name+" is defined here").
			WithHint("provide it at a simpler type, or add types to " + r.module.Name)
	} else if c != nil {
		e.site = e.boundary.Site(c)
	}
	return e
}

// exported returns what an untyped module evaluates in place of ref.
func (r *rewriter) exported(ref *core.Ref) core.Expr {
	e := r.export(ref)
	if e == nil || e.site == nil {
		return ref
	}
	name := "provided " + e.typ.String()
	if !isStable(ref.Var) || r.module.Interactive {
		return applyCheck(e.site, name, ref)
	}
	if e.guarded == nil {
		e.guarded = &core.Var{Name: ref.Var.Name, Span: ref.Span, Module: r.module, Hidden: true}
		r.sources[e.guarded] = ref.Var
		r.prologue = append(r.prologue,
			&core.Define{DefAt: core.DefAt{Span: ref.Span}, Vars: []*core.Var{e.guarded}, Value: applyCheck(e.site, name, ref)})
	}
	return &core.Ref{At: ref.At, Var: e.guarded}
}

// Release returns a result of the typed module from, whose type is t, as the untyped party may have it.
// If the type has no contract, the value leaves as Any.
func (p *Pass) Release(m *vm.Machine, v value.Value, t types.Type, from *core.Module, party string) value.Value {
	c, o := p.generator().generate(t, outward)
	if o != nil {
		c = p.monitor.Protect()
	}
	if c == nil {
		return v
	}
	b := &monitor.Boundary{Monitor: p.monitor, Kind: monitor.Export, Name: "the result", Type: t, At: from.Span, Typed: from.Name, Untyped: party}
	return b.Site(c).Pass(m, v)
}
