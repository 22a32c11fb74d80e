package contracts

// This file handles require/typed: a typed module's use of variables from elsewhere.

import (
	"github.com/tscheme/tscheme/contracts/monitor"
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/typecheck"
	"github.com/tscheme/tscheme/typecheck/types"
)

// isTyped reports whether v is a module-level variable whose type the checker vouches for.
func isTyped(v *core.Var) bool { return v.Module != nil && v.Module.Checked() && !v.Module.Library }

// isStable reports whether v keeps its first value.
func isStable(v *core.Var) bool { return !v.Assigned && (v.Module == nil || !v.Module.Interactive) }

// resolve returns the variable that v is another name for, or v.
func (p *Pass) resolve(v *core.Var) *core.Var {
	for p.aliases[v] {
		v = p.sources[v]
	}
	return v
}

// origin returns the variable that v is imported from, through any number of contracts.
func (p *Pass) origin(v *core.Var) *core.Var {
	for p.sources[v] != nil {
		v = p.sources[v]
	}
	return v
}

// definedStruct returns the struct whose own predicate v is imported from, or nil.
func (p *Pass) definedStruct(v *core.Var) *core.DefineStruct {
	if v = p.origin(v); v.Struct != nil && v.Struct.Predicate == v && !v.Struct.Imported && !v.Assigned {
		return v.Struct
	}
	return nil
}

// noteImports comes before any contract is made, since a type may depend on a later import.
func (r *rewriter) noteImports() {
	for _, f := range r.module.Body {
		if d, ok := f.(*core.TypedImport); ok {
			r.sources[d.Var] = d.From.Var
		}
	}
	for _, f := range r.module.Body {
		if d, ok := f.(*core.DefineOpaque); ok {
			r.noteFickle(d.Predicate)
		}
	}
}

func (r *rewriter) typedImport(d *core.TypedImport) core.Form {
	definition := &core.Define{DefAt: d.DefAt, Vars: []*core.Var{d.Var}, Value: d.From}
	from := r.resolve(d.From.Var)
	d.From.Var = from
	declared := r.importedType(d)
	var actual types.Type
	// A test for pairs must freeze what it accepts, and what the library keeps must be protected. The contract does both.
	if isTyped(from) || from.Builtin != nil && !from.Builtin.UntypedOnly() && !typecheck.TestsForPair(from) && !typecheck.KeepsArguments(from) {
		actual = r.checker.VarType(from)
	}
	if d.Unsafe || declared == nil || actual != nil && r.generator().proves(actual, declared) {
		r.aliases[d.Var] = isStable(from) && isStable(d.Var)
		return definition
	}

	boundary := r.boundary(monitor.Boundary{
		Kind: monitor.Import, Name: d.Var.Name, Type: declared, At: d.Span, Typed: r.module.Name, Untyped: d.Source,
	})
	if from.Module != nil && !from.Module.Library {
		boundary.Untyped = from.Module.Name
	}
	if isTyped(from) && actual != nil {
		// The two types disagree, so each module is protected from the other's view.
		if out, o := r.generator().generate(actual, outward); o != nil {
			r.refuse(d.Span, d.Var.Name+" cannot be imported at a different type", actual, o)
		} else if out != nil {
			back := r.boundary(monitor.Boundary{
				Kind: monitor.Export, Name: from.Name, Type: actual, At: from.Span, Typed: from.Module.Name, Untyped: r.module.Name,
			})
			definition.Value = applyCheck(back.Site(out), "provided "+actual.String(), definition.Value)
		}
	}

	in, o := r.generator().generate(declared, inward)
	if o != nil {
		r.refuse(d.Span, d.Var.Name+" cannot be imported", declared, o).
			WithHint("give it a simpler type, or add types to " + boundary.Untyped)
	} else if in != nil {
		site := boundary.Site(in)
		if definition.Value == d.From && isStable(from) && isStable(d.Var) {
			r.imports[d.Var] = &crossing{site: site, target: from}
		}
		definition.Value = applyCheck(site, declared.String(), definition.Value)
	}
	return definition
}

// importedType returns the type to check an import against, or nil if there is
// nothing to check. The predicate of an opaque or struct type is right by
// definition, and harmless if it is a struct's own.
func (r *rewriter) importedType(d *core.TypedImport) types.Type {
	u := r.checker.Universe()
	t := r.checker.VarType(d.Var)
	isStructPredicate := d.Var.Struct != nil && d.Var.Struct.Predicate == d.Var
	switch {
	case d.Var.Type != nil:
	case d.Var.Struct != nil && d.Var.Struct.Descriptor == d.Var, r.definedStruct(d.Var) != nil:
		return nil
	case d.Var.Struct == nil || isStructPredicate:
		return u.Func(&types.Arrow{Params: []types.Type{u.Any}, Result: types.Returns(u.Boolean)})
	}
	return t
}

// proves reports whether a typed variable of type actual may be used as declared with no check.
func (g *generator) proves(actual, declared types.Type) bool {
	g.u.Refuel()
	actual, declared = g.identify(actual), g.identify(declared)
	return !types.IsGradual(actual) && !types.IsGradual(declared) && g.u.Subtype(actual, declared)
}

// identify replaces each imported struct or opaque type in t by the typed struct that it really is.
func (g *generator) identify(t types.Type) types.Type {
	syntax := g.checker.Syntax()
	return g.u.Replace(t, func(t types.Type) (types.Type, bool) {
		switch t := t.(type) {
		case *types.Opaque:
			if d := g.structBehind(t); d != nil && isTyped(d.Predicate) {
				return g.u.Instance(syntax.Class(d)), true
			}
		case *types.Instance:
			if d := syntax.StructOf(t.Class); d != nil && d.Imported && g.typedStruct(d) != nil {
				if class := syntax.Class(g.typedStruct(d)); len(class.Params) == len(t.Class.Params) {
					args := make([]types.Type, 0, len(t.Args))
					for _, arg := range t.Args {
						args = append(args, g.identify(arg))
					}
					return g.u.Instance(class, args...), true
				}
			}
		case *types.Func:
			return g.identifyAccessor(t)
		}
		return nil, false
	})
}

// identifyAccessor drops the claim that a result is a field, which names the
// field's struct. Whatever such a claim is made of is an accessor anyway.
func (g *generator) identifyAccessor(t *types.Func) (types.Type, bool) {
	result, single := t.Arrows[0].Result.Single()
	if len(t.Arrows) != 1 || !single || result.Object == nil || len(result.Object.Path) != 1 || result.Object.Path[0].Kind != types.Field {
		return nil, false
	}
	return g.identify(g.u.Func(&types.Arrow{Params: t.Arrows[0].Params, Result: types.Returns(result.Type)})), true
}
