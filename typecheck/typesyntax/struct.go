package typesyntax

import (
	"fmt"
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/typecheck/types"
)

// Class returns the class that def defines.
func (p *Parser) Class(def *core.DefineStruct) *types.Class {
	defer p.enter()()
	return p.definitionOf(def).class
}

// StructOf returns the definition of class, or nil if it is built in.
func (p *Parser) StructOf(class *types.Class) *core.DefineStruct { return p.structs[class] }

func (p *Parser) defineStruct(d *definition, def *core.DefineStruct, scope *Scope) {
	class := d.class
	if def.Parent != nil {
		parent := p.definitionOf(def.Parent)
		p.start(parent)
		// The parent's parameters are the first of the child's.
		args := p.u.Themselves(d.own)
		if len(args) < len(parent.own) {
			title := fmt.Sprintf("%s needs as many type parameters as its parent %s, which has %d", d.name, parent.name, len(parent.own))
			args = slices.Repeat([]types.Type{p.refuse(diag.New(diag.Type, TypeArguments, def.Span, title))}, len(parent.own))
		}
		class.Parent, class.ParentArgs = parent.class, append(p.u.Themselves(parent.captured), args[:len(parent.own)]...)
		inherited := types.Bind(parent.class.Params, class.ParentArgs)
		for _, f := range parent.class.Fields {
			f.Type = p.u.Substitute(f.Type, inherited)
			class.Fields = append(class.Fields, f)
		}
	}
	class.Applicable = class.Parent != nil && class.Parent.Applicable || slices.ContainsFunc(def.Properties, func(p *core.Property) bool {
		key, ok := p.Key.(*core.Ref)
		return ok && key.Var.Builtin != nil && key.Var.Builtin.Name == "prop:procedure"
	})
	for _, f := range def.Fields {
		class.Fields = append(class.Fields, types.ClassField{Name: f.Name, Type: p.fieldType(def, f, scope), Mutable: f.Mutator != nil})
	}
}

func (p *Parser) fieldType(def *core.DefineStruct, f *core.Field, scope *Scope) types.Type {
	if f.Type != nil {
		return p.parse(f.Type, scope)
	}
	if def.Type != nil && def.Type.Module != nil {
		switch def.Type.Module.Typing {
		case core.Gradual:
			return p.u.Unknown
		case core.Typed:
			return p.refuse(diag.New(diag.Type, FieldType, f.Span, "the field "+f.Name+" needs a type").
				WithHint("write " + f.Name + " : T"))
		}
	}
	return p.u.Any
}

// checkUnsetFields requires a field that the constructor leaves out to allow the #f that it then holds.
func (p *Parser) checkUnsetFields(def *core.DefineStruct, class *types.Class) {
	for i, f := range class.Fields {
		if def.Constructor != nil && def.Takes != nil && !slices.Contains(def.Takes, i) && !p.u.Accepts(p.u.False, f.Type) {
			p.refuse(diag.New(diag.Type, FieldType, def.Span, "the constructor leaves the field "+f.Name+" as #f, which its type does not allow").
				WithHint(fmt.Sprintf("let the constructor take it, or give it the type %s", p.u.Union(f.Type, p.u.False))))
		}
	}
}

// StructBindings returns the types of the variables that def defines.
func (p *Parser) StructBindings(def *core.DefineStruct) map[*core.Var]types.Type {
	u, class := p.u, p.Class(def)
	own := class.Params[class.Captured:]
	self, every := u.Instance(class, u.Themselves(class.Params)...), u.Instance(class)
	bindings := map[*core.Var]types.Type{def.Descriptor: u.Base("Struct-TypeTop"), def.Predicate: u.Predicate(every)}

	constructor := &types.Arrow{Result: types.Returns(self)}
	for _, f := range class.Fields {
		constructor.Params = append(constructor.Params, f.Type)
	}
	if def.Takes != nil {
		constructor.Params = nil
		for _, i := range def.Takes {
			constructor.Params = append(constructor.Params, class.Fields[i].Type)
		}
	}
	bindings[def.Constructor] = u.Poly(own, u.Func(constructor))

	// A predicate cannot tell the type arguments, so the procedures also take an instance whose arguments are unknown.
	invariant := slices.Contains(u.ClassVariance(class), types.Invariant)
	procedure := func(arrow func(instance, field types.Type) *types.Arrow, field, whenUnknown types.Type) types.Type {
		if !types.Mentions(field, class.Params...) {
			return u.Func(arrow(every, field))
		}
		arrows := []*types.Arrow{arrow(self, field)}
		if invariant && whenUnknown != u.Nothing {
			arrows = append(arrows, arrow(every, whenUnknown))
		}
		return u.Poly(own, u.Func(arrows...))
	}
	for i, f := range def.Fields {
		index := len(class.Fields) - len(def.Fields) + i
		field := class.Fields[index]
		read := func(instance, t types.Type) *types.Arrow {
			a := &types.Arrow{Params: []types.Type{instance}, Result: types.Returns(t)}
			// What an import declares immutable may still change, if its own definition allows that.
			if origin := def.Origin.AllFields(); !field.Mutable && (index >= len(origin) || origin[index].Mutator == nil) {
				a.Result.Values[0].Object = &types.Object{Path: []types.Step{types.FieldStep(class, index)}}
			}
			return a
		}
		write := func(instance, t types.Type) *types.Arrow {
			return &types.Arrow{Params: []types.Type{instance, t}, Result: types.Returns(u.Void)}
		}
		bindings[f.Accessor] = procedure(read, field.Type, u.Promote(field.Type, class.Params...))
		if field.Mutable {
			bindings[f.Mutator] = procedure(write, field.Type, u.Demote(field.Type, class.Params...))
		}
	}
	delete(bindings, nil)
	return bindings
}
