package contracts

import (
	"slices"

	"github.com/tscheme/tscheme/contracts/monitor"
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/typecheck/types"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// structure guards the fields that d inherits across a boundary, and returns the forms to run after d.
func (r *rewriter) structure(d *core.DefineStruct) []core.Form {
	if d.Imported {
		return nil
	}
	switch parent := d.Parent; {
	case parent == nil:
	case r.module.Checked() && parent.Imported && r.generator().typedStruct(parent) == nil:
		r.guardInherited(d, parent, outward)
	case !r.module.Checked() && parent.Imported && r.generator().typedStruct(parent) != nil:
		r.guardInherited(d, r.generator().typedStruct(parent), inward)
	case !r.module.Checked() && !parent.Imported && isTyped(parent.Predicate):
		r.guardInherited(d, parent, inward)
	}
	if !r.module.Checked() {
		return nil
	}

	var after []core.Form
	if d.Descriptor.Module == nil {
		after = append(after, r.bindWitness(d.Descriptor))
	}
	class := r.checker.Syntax().Class(d)
	r.guardCalls(d, class)
	var exposed []int
	var reveal func(value.Caller, value.Value) value.Value
	for i, f := range class.Fields {
		if types.Mentions(f.Type, class.Params...) {
			exposed = append(exposed, i)
		}
		if (d.Transparent || d.Prefab) && reveal == nil && (r.generator().traits(f.Type)&^callsBack != 0 || d.Prefab && f.Mutable) {
			reveal = r.reachable(d, r.generator().u.Any).Site(r.monitor.Protect()).Pass
		}
	}
	if exposed != nil || reveal != nil {
		after = append(after, announce("<protect fields>", d.Descriptor, func(_ *vm.Machine, v value.Value) {
			t, _ := value.Unwrap[*value.StructType](v)
			t.Exposed, t.Reveal = exposed, reveal
		}))
	}
	return after
}

// reachable returns the boundary for a part of d that any code can reach from an instance, with no variable of d's module.
func (r *rewriter) reachable(d *core.DefineStruct, t types.Type) *monitor.Boundary {
	return &monitor.Boundary{
		Monitor: r.monitor, Kind: monitor.Export, Name: d.Name, Type: t, At: d.Span, Typed: r.module.Name, Internal: true,
	}
}

// guardCalls puts a contract on what an instance of d does when it is called.
func (r *rewriter) guardCalls(d *core.DefineStruct, class *types.Class) {
	i := slices.IndexFunc(d.Properties, func(p *core.Property) bool {
		key := core.Operator(p.Key)
		return key != nil && key.Var.Builtin != nil && key.Var.Builtin.Name == "prop:procedure"
	})
	if i < 0 {
		return
	}
	property, field := d.Properties[i], -1
	t := r.checker.ProcedureType(class)
	if index, ok := property.Value.(*core.Quote); ok {
		field = d.Parent.Size() + int(index.Value.Fixnum())
		t = class.Fields[field].Type
	}
	g := r.generator()
	if t == nil {
		t = g.u.Any
	}
	c, o := g.generate(g.erase(t), outward)
	switch {
	case o != nil:
		r.refuse(property.Value.Pos(), d.Name+" cannot be a procedure that any code may call", t, o)
	case c == nil:
	case field < 0:
		property.Value = applyCheck(r.reachable(d, t).Site(c), "provided "+t.String(), property.Value)
	default:
		checks := make([]*monitor.Site, field+1)
		checks[field] = r.reachable(d, t).Site(c)
		addGuard(d, checks)
	}
}

// announce returns a definition of nothing that passes v's value to tell.
func announce(name string, v *core.Var, tell func(*vm.Machine, value.Value)) core.Form {
	f := vm.NewPrimitive(name, value.Arity{Required: 1}, func(m *vm.Machine, a vm.Args) value.Value {
		tell(m, a[0])
		return value.Void
	})
	where := core.At{Span: v.Span}
	unused := &core.Var{Name: "_", Span: v.Span, Module: v.Module, Hidden: true}
	return &core.Define{DefAt: core.DefAt(where), Vars: []*core.Var{unused}, Value: applyConstant(where, f, &core.Ref{At: where, Var: v})}
}

// bindWitness returns the form that lets contracts use the local variable v.
func (r *rewriter) bindWitness(v *core.Var) core.Form {
	return announce("<for contracts>", v, r.generator().witness(v).Bind)
}

// refinements returns the local variables that forms declare as the predicates of refinements.
func (r *rewriter) refinements(forms []core.Form) (local []*core.Var) {
	for _, f := range forms {
		if d, ok := f.(*core.DeclareRefinement); ok && r.module.Checked() {
			r.noteFickle(d.Predicate.Var)
			if v := d.Predicate.Var; v.Module == nil && v.Builtin == nil {
				local = append(local, v)
			}
		}
	}
	return local
}

// guardInherited takes the fields that d inherits from parent across the boundary.
func (r *rewriter) guardInherited(d, parent *core.DefineStruct, way direction) {
	g := r.generator()
	class := r.checker.Syntax().Class(parent)
	unknown := slices.Repeat([]types.Type{g.u.Unknown}, len(class.Params))
	fields := g.u.FieldTypes(g.u.Instance(class, unknown...).(*types.Instance))
	b := r.boundary(monitor.Boundary{
		Kind: monitor.Export, Name: d.Name, Type: g.u.Instance(class, unknown...), At: parent.Span,
		Typed: parent.Predicate.Module.Name, Untyped: r.module.Name,
	})
	if way == outward {
		b.Kind, b.Typed, b.Untyped = monitor.Import, r.module.Name, r.origin(parent.Predicate).Module.Name
	}

	checks := make([]*monitor.Site, len(fields))
	for i, t := range fields {
		c, o := g.generate(t, way)
		if o != nil {
			r.refuse(d.Span, d.Name+" cannot inherit the field "+class.Fields[i].Name, t, o)
		}
		checks[i] = b.Site(nil).Field(class.Fields[i].Name, c)
	}
	addGuard(d, checks)
}

// addGuard takes the first fields of each new instance through checks, after any guard that d has.
func addGuard(d *core.DefineStruct, checks []*monitor.Site) {
	where := at(d)
	if d.Guard == nil {
		d.Guard = &core.Quote{At: where, Value: value.False}
	}
	d.Guard = applyConstant(where, monitor.ConstructorGuard(checks), d.Guard)
}
