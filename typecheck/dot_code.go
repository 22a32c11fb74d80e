package typecheck

// The core forms that a dot becomes, and those for a receiver of type ?.

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/typecheck/types"
	"github.com/tscheme/tscheme/vm/value"
)

func (d *dot) at() core.At                      { return core.At{Span: d.span} }
func (d *dot) variable() *core.Var              { return &core.Var{Name: "receiver", Span: d.span, Hidden: true} }
func (d *dot) read(v *core.Var) core.Expr       { return &core.Ref{At: d.at(), Var: v} }
func (d *dot) constant(v value.Value) core.Expr { return &core.Quote{At: d.at(), Value: v} }

func (d *dot) apply(fn core.Expr, args ...core.Expr) core.Expr {
	return &core.App{At: d.at(), Fn: fn, Args: args}
}

func (d *dot) call(builtin string, args ...core.Expr) core.Expr {
	return d.apply(d.read(d.builtin(builtin)), args...)
}

func (d *dot) procedure(x *core.Var, body core.Expr) core.Expr {
	return &core.Lambda{At: d.at(), Clauses: []*core.Clause{{Span: d.span, Required: []*core.Var{x}, Body: body}}}
}

func (d *dot) selector(way *access) core.Expr {
	x := d.variable()
	return d.procedure(x, way.code(x))
}

func (d *dot) calling(fn *core.Var) func(*core.Var) core.Expr {
	return func(x *core.Var) core.Expr { return d.apply(d.read(fn), d.read(x)) }
}

func (d *dot) withLabel(builtin string) func(*core.Var) core.Expr {
	return func(x *core.Var) core.Expr { return d.call(builtin, d.read(x), d.constant(d.label.Value())) }
}

// isVague reports whether the kind of a value of type t is known only when the program runs.
func (c *checker) isVague(t types.Type) bool {
	return slices.ContainsFunc(c.u.Members(t), func(member types.Type) bool {
		switch member.(type) {
		case *types.Special, *types.Intersection:
			return types.IsGradual(member) && !c.u.Subtype(c.u.Greatest(member), c.u.AnyRecord())
		}
		return false
	})
}

// byValue is the dot of untyped code, which cannot see into typed structs, taught
// those of this module and its imports. It returns nil if that adds nothing.
func (d *dot) byValue(_ types.Type, deep bool) *access {
	var instances []types.Type
	for _, m := range append([]*core.Module{d.module}, d.module.Imports...) {
		for _, form := range m.Body {
			if def, ok := form.(*core.DefineStruct); ok && m.Checked() && !m.Library && !def.Imported {
				instances = append(instances, d.u.Instance(d.syntax.Class(def)))
			}
		}
	}
	structs, anyDepth := d.structsIn(d.u.Union(instances...)), func() core.Expr { return d.constant(value.Int(-1)) }
	if deep && len(structs) > 0 {
		return &access{code: func(x *core.Var) core.Expr {
			return d.call("%descend", d.read(x), d.constant(d.label.Value()), d.fieldLister(structs), anyDepth())
		}}
	}
	var ways []*access
	for _, class := range structs {
		if way, _ := d.ofStruct(d.u.Any, class); way != nil {
			ways = append(ways, way)
		}
	}
	if len(ways) == 0 {
		return nil
	}
	member := func(required bool) *access {
		return &access{code: func(x *core.Var) core.Expr {
			return d.firstOf(ways, x, d.call("%member", d.read(x), d.constant(d.label.Value()), d.constant(value.Bool(required))))
		}}
	}
	return &access{code: func(x *core.Var) core.Expr {
		each := d.call("%dot-each", d.read(x), anyDepth(), d.selector(member(false)), anyDepth())
		return &core.If{At: d.at(), Test: d.call("%nested?", d.read(x)), Then: each, Else: member(true).code(x)}
	}}
}

// firstOf takes the first of the ways whose test x passes.
func (d *dot) firstOf(ways []*access, x *core.Var, otherwise core.Expr) core.Expr {
	for _, way := range slices.Backward(ways) {
		otherwise = &core.If{At: d.at(), Test: way.test(x), Then: way.code(x), Else: otherwise}
	}
	return otherwise
}
