package compile

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// structForms returns plain forms that do what d does. At the top of a module
// the type is made now, so that its procedures are constants and can be inlined.
// Anywhere else it is made each time that the definition runs.
func (l *lowerer) structForms(d *core.DefineStruct, topLevel bool) (forms []core.Form) {
	if d.Imported {
		return nil
	}
	at := core.At{Span: d.Span}
	calling := func(fn vm.Func, args ...core.Expr) core.Expr {
		return &core.App{At: at, Fn: &core.Quote{At: at, Value: vm.NewPrimitive(d.Name, value.Arity{Rest: true}, fn)}, Args: args}
	}
	vars, mod := structVars(d), l.scope.module
	open := !mod.Checked() && !mod.Library

	var parent core.Expr = &core.Quote{At: at, Value: value.False}
	if d.Parent != nil {
		parent = &core.Ref{At: at, Var: d.Parent.Descriptor}
	}
	static := topLevel && !mod.Interactive && !slices.ContainsFunc(vars, func(v *core.Var) bool { return v.Assigned })
	parentValue := value.False
	if static && d.Parent != nil {
		parentValue = l.global(d.Parent.Descriptor).global.Value
		_, static = value.Unwrap[*value.StructType](parentValue)
	}
	if static {
		for i, v := range instantiate(l.m, d, parentValue, open, l.inlines) {
			l.definedGlobal(vars[i]).settle(&constant{value: v})
		}
	} else {
		define := func(m *vm.Machine, a vm.Args) value.Value { return m.Values(instantiate(m, d, a[0], open, nil)...) }
		forms = append(forms, &core.Define{DefAt: d.DefAt, Vars: vars, Value: calling(define, parent)})
	}

	if d.Guard != nil || len(d.Properties) > 0 || d.Parent != nil && !mod.Library {
		options := []core.Expr{&core.Ref{At: at, Var: d.Descriptor}, &core.Quote{At: at, Value: value.False}}
		if d.Guard != nil {
			options[1] = d.Guard
		}
		for _, p := range d.Properties {
			options = append(options, p.Key, p.Value)
		}
		forms = append(forms, &core.Define{DefAt: d.DefAt, Value: calling(vm.ConfigureStruct, options...)})
	}
	return forms
}

// structVars lists the variables that d defines, in the order in which instantiate gives their values.
func structVars(d *core.DefineStruct) []*core.Var {
	vars := []*core.Var{d.Descriptor, d.Constructor, d.Predicate}
	for _, f := range d.Fields {
		vars = append(vars, f.Accessor, f.Mutator)
	}
	return slices.DeleteFunc(vars, func(v *core.Var) bool { return v == nil })
}

// instantiate makes a struct type and its procedures. It records how to inline them, unless inlines is nil.
func instantiate(m *vm.Machine, d *core.DefineStruct, parent value.Value, open bool, inlines map[*vm.Primitive]inliner) []value.Value {
	t := structType(m, d, parent)
	t.Typed = !open && !d.Builtin
	results := []value.Value{value.Wrap(t)}
	add := func(procedure value.Value, op vm.Op, field int) {
		p := vm.AsPrimitive(procedure)
		p.Open, results = open, append(results, procedure)
		if inlines != nil && (op != vm.OpStruct || takesAll(d) && !guarded(d)) {
			inlines[p] = inliner{rewrite: func(_ *lowerer, n *primitive, _ core.Operands) node {
				o := n.operation(op, n.args...)
				o.in.Type, o.in.C = t, int32(field)
				return o
			}}
		}
	}
	if d.Constructor != nil {
		add(vm.StructConstructor(d.Constructor.Name, t, d.Takes), vm.OpStruct, 0)
	}
	if d.Predicate != nil {
		add(vm.StructPredicate(d.Predicate.Name, t), vm.OpIfStruct, 0)
	}
	for i, f := range d.Fields {
		index := len(t.Fields) - len(d.Fields) + i
		if f.Accessor != nil {
			add(vm.StructAccessor(f.Accessor.Name, t, index), vm.OpField, index)
		}
		if f.Mutator != nil {
			add(vm.StructMutator(f.Mutator.Name, t, index), vm.OpSetField, index)
		}
	}
	return results
}

func structType(m *vm.Machine, d *core.DefineStruct, parent value.Value) *value.StructType {
	if d.Builtin {
		return m.BuiltinType(d.Name)
	}
	var parentType *value.StructType
	if d.Parent != nil {
		parentType = vm.NativeArg[*value.StructType](vm.Args{parent}, 0, "a struct type as the parent")
	}
	names, mutable := make([]string, len(d.Fields)), make([]bool, len(d.Fields))
	for i, f := range d.Fields {
		names[i], mutable[i] = f.Name, f.Mutator != nil
	}
	t := value.NewStructType(d.Name, parentType, names, mutable)
	t.Transparent, t.Prefab, t.Record = d.Transparent || d.Prefab, d.Prefab, d.Record
	if d.Prefab {
		return m.InternPrefab(t)
	}
	return t
}

// takesAll reports whether the constructor takes every field, in order.
func takesAll(d *core.DefineStruct) bool {
	return d.Takes == nil || len(d.Takes) == d.Size() && slices.IsSorted(d.Takes)
}

// guarded reports whether making an instance may run a #:guard.
func guarded(d *core.DefineStruct) bool {
	switch {
	case d == nil:
		return false
	case d.Imported:
		return d.Origin == nil || guarded(d.Origin)
	}
	return d.Guard != nil || d.Builtin || guarded(d.Parent)
}
