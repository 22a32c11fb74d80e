package typecheck

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/typecheck/types"
)

// declareTypes declares the types of a body, and binds the variables that come with them.
func (c *checker) declareTypes(forms []core.Form, s *scope) {
	for _, f := range forms {
		if d, ok := f.(*core.DeclareRefinement); ok {
			c.declareRefinement(d, forms)
		}
	}
	c.syntax.Declare(forms, c.scope)
	for _, f := range forms {
		switch f := f.(type) {
		case *core.DefineStruct:
			for v, t := range c.syntax.StructBindings(f) {
				c.setBinding(v, &binding{typ: t})
			}
			c.declareProcedure(f)
		case *core.DefineOpaque:
			opaque := c.syntax.Opaque(f)
			c.predicates[opaque], c.opaques[f.Predicate] = f.Predicate, opaque
			c.setBinding(f.Predicate, &binding{typ: c.u.Predicate(opaque)})
		case *core.TypedImport:
			if f.Var.Type != nil {
				c.bindDeclared(s, f.Var, c.syntax.Type(f.Var.Type, c.scope))
			}
		}
	}
}

// A refinement is the set of values that a predicate accepts.
type refinement struct {
	set       types.Type
	predicate types.Type // with the latent predicate that tests for set
}

// declareRefinement gives a predicate its refinement. That comes before the
// body's other types, which may mention it.
func (c *checker) declareRefinement(d *core.DeclareRefinement, forms []core.Form) {
	v := d.Predicate.Var
	if r := c.refinements[v]; r != nil && r.set != c.u.Error {
		return
	}
	t := c.VarType(v)
	for _, f := range forms {
		if def, ok := f.(*core.Define); ok && procedureOf(def) != nil && def.Vars[0] == v {
			t = c.signature(procedureOf(def), nil)
		}
	}
	if v.Type != nil {
		t = c.syntax.Type(v.Type, c.scope)
	}
	if v.Assigned || t == nil || c.refine(v, t) == nil {
		c.errorf(BadRefinement, d.Predicate.Span, "%s cannot define a refinement", v.Name).
			WithNote("that needs a procedure of one argument, which is never assigned and whose type is declared")
		c.refinements[v] = &refinement{c.u.Error, c.u.Error}
	}
}

// refine makes v, whose type is t, the predicate of a refinement. It returns nil if t is not a predicate's type.
func (c *Checker) refine(v *core.Var, t types.Type) *refinement {
	arrows := c.arrowsOf(t)
	if _, poly := c.u.Unfold(t).(*types.Poly); poly || len(arrows) == 0 {
		return nil
	}
	arrow := arrows[len(arrows)-1]
	result, single := arrow.Result.Single()
	if len(arrow.Params) != 1 || !single {
		return nil
	}
	set := c.u.NewOpaque("(Refinement "+v.Name+")", arrow.Params[0])
	if result.Type == c.u.Nothing {
		result.Type = c.u.Any
	}
	result.Then, result.Else = types.Is{Type: set}, types.Is{Type: c.u.Negation(set)}
	r := &refinement{set, c.u.Func(&types.Arrow{Params: arrow.Params, Result: types.Result{Values: []types.Value{result}}})}
	c.refinements[v], c.predicates[set] = r, v
	return r
}

// refinementType returns (Refinement v), or nil if it has not been declared.
// A built-in predicate needs no declaration.
func (c *Checker) refinementType(v *core.Var) types.Type {
	r := c.refinements[v]
	if r == nil && v.Builtin != nil {
		if t := c.VarType(v); t != nil {
			r = c.refine(v, t)
		}
	}
	if r == nil {
		return nil
	}
	return r.set
}

// arrowsOf returns the arrows of a procedure type, inside any All.
func (c *Checker) arrowsOf(t types.Type) []*types.Arrow {
	switch t := c.u.Unfold(t).(type) {
	case *types.Poly:
		return c.arrowsOf(t.Body)
	case *types.Func:
		return t.Arrows
	}
	return nil
}

// propertyName returns the built-in struct property that key names, or "".
func propertyName(key core.Expr) string {
	if ref, ok := key.(*core.Ref); ok && ref.Var.Builtin != nil {
		return ref.Var.Builtin.Name
	}
	return ""
}

// declareProcedure notes how the instances of a struct are called, if its definition says so.
func (c *checker) declareProcedure(d *core.DefineStruct) {
	for _, p := range d.Properties {
		if ann, ok := p.Value.(*core.Ann); ok && propertyName(p.Key) == "prop:procedure" && d.Params == nil {
			c.procedures[c.syntax.Class(d)] = c.syntax.Type(ann.Type, c.scope)
		}
	}
}

// structOptions checks the expressions of a struct's #:guard and #:property options.
func (c *checker) structOptions(d *core.DefineStruct) {
	if d.Guard == nil && len(d.Properties) == 0 {
		return
	}
	class := c.syntax.Class(d)
	defer func(outer place) { c.place = outer }(c.place)
	c.scope = c.scope.With(class.Params...)
	args := make([]types.Type, len(class.Params))
	for i, v := range class.Params {
		args[i] = v
	}
	self := c.u.Instance(class, args...)
	arrow := func(result types.Result, params ...types.Type) types.Type {
		return c.u.Func(&types.Arrow{Params: params, Result: result})
	}
	require := func(e core.Expr, option string, t types.Type) {
		c.value(e, newGoal(t, demand{role: asArgument, subject: option}))
	}
	if d.Guard != nil {
		var fields []types.Type
		for _, f := range class.Fields {
			fields = append(fields, f.Type)
		}
		require(d.Guard, "#:guard", arrow(types.Returns(fields...), append(fields, c.u.Symbol)...))
	}
	for _, p := range d.Properties {
		switch name := propertyName(p.Key); name {
		case "prop:custom-write":
			mode := c.u.Union(c.u.Boolean, c.u.Int(0), c.u.Int(1))
			require(p.Value, name, arrow(c.u.AnyValues(), self, c.u.Base("Output-Port"), mode))
		case "prop:equal+hash":
			// The two instances need not have the same type arguments.
			other := c.u.Instance(class)
			recur := arrow(types.Returns(c.u.Boolean), c.u.Any, c.u.Any)
			hash := arrow(types.Returns(c.u.Integer), self, arrow(types.Returns(c.u.Integer), c.u.Any))
			require(p.Value, name, c.u.List(arrow(types.Returns(c.u.Any), self, other, recur), hash, hash))
		case "prop:procedure":
			c.procedureProperty(p.Value, class, self)
		default:
			c.value(p.Key, nil)
			// Whoever has the property's accessor gets the value.
			c.coerce(slot{p.Value, 0, 1}, c.value(p.Value, nil).typ, c.u.Unknown)
		}
	}
}

// procedureProperty checks a prop:procedure: a procedure that takes the instance first, or the index of a field.
func (c *checker) procedureProperty(e core.Expr, class *types.Class, self types.Type) {
	if class.Parent != nil {
		c.errorf(TypeMismatch, e.Pos(), "%s cannot have a prop:procedure of its own", class.Name).
			WithNote("its instances are also of type " + class.Parent.Name + ", which says whether and how they are called")
	}
	var g *goal
	if lambda, ok := e.(*core.Lambda); ok && len(lambda.Clauses) == 1 && len(lambda.Clauses[0].Required) > 0 {
		params := slices.Repeat([]types.Type{c.u.Any}, len(lambda.Clauses[0].Required))
		params[0] = self
		g = hint(c.u.Func(&types.Arrow{Params: params, Result: c.u.AnyValues()}))
	}
	j := c.value(e, g)
	if index, ok := c.u.Singleton(j.typ); ok && index.IsFixnum() {
		i := int(index.Fixnum())
		if class.Parent != nil {
			i += len(class.Parent.Fields)
		}
		if index.Fixnum() < 0 || i >= len(class.Fields) {
			c.errorf(IndexOutOfRange, e.Pos(), "%s has no field %d", class.Name, index.Fixnum())
			return
		}
		j.typ = c.withReceiver(class.Fields[i].Type, self)
	}
	if j = c.fit(e, j, newGoal(c.u.Procedure, demand{role: asArgument, subject: "prop:procedure"})); len(class.Params) == 0 {
		c.procedures[class] = j.typ
	}
}

// withReceiver returns the procedure type t with a first parameter added.
func (c *checker) withReceiver(t, receiver types.Type) types.Type {
	f, ok := c.u.Unfold(t).(*types.Func)
	if !ok {
		return t
	}
	arrows := make([]*types.Arrow, len(f.Arrows))
	for i, a := range f.Arrows {
		arrows[i] = c.withParams(a, append([]types.Type{receiver}, a.Params...))
	}
	return c.u.Func(arrows...)
}

// procedureOfStruct returns the type of the prop:procedure that all values of type t share, or nil.
func (c *checker) procedureOfStruct(t types.Type) types.Type {
	if instance, ok := c.u.Unfold(t).(*types.Instance); ok {
		for class := instance.Class; class != nil; class = class.Parent {
			if p := c.procedures[class]; p != nil {
				return p
			}
		}
	}
	return nil
}

// asProcedure returns the type that an applicable struct has as a procedure, and any other type as it is.
func (c *checker) asProcedure(t types.Type) types.Type {
	f, ok := c.procedureOfStruct(t).(*types.Func)
	if !ok {
		return t
	}
	var arrows []*types.Arrow
	for _, a := range f.Arrows {
		if len(a.Params) > 0 && c.u.Subtype(t, a.Params[0]) {
			arrows = append(arrows, c.withParams(a, a.Params[1:]))
		}
	}
	if len(arrows) == 0 {
		return t
	}
	return c.u.Func(arrows...)
}

// withParams returns a with other required parameters, and a result that no longer speaks of them by position.
func (c *checker) withParams(a *types.Arrow, params []types.Type) *types.Arrow {
	return &types.Arrow{Params: params, Optional: a.Optional, Rest: a.Rest, Keywords: a.Keywords, Result: c.judgeResult(a.Result).result()}
}
