package contracts

import (
	"slices"

	"github.com/tscheme/tscheme/contracts/monitor"
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/stdlib/lists"
	"github.com/tscheme/tscheme/typecheck/types"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// A layout gives the types of a container's entries, as monitor.Contents gives their contracts.
type layout struct {
	key, each types.Type
	slots     []types.Type
}

func (g *generator) contents(l layout, way direction) monitor.Contents {
	part := func(t types.Type) *monitor.Contract {
		if t == nil {
			return nil
		}
		return g.contract(t, way)
	}
	contents := monitor.Contents{Key: part(l.key), Each: part(l.each)}
	for _, t := range l.slots {
		contents.Slots = append(contents.Slots, part(t))
	}
	return contents
}

// termsOf returns what the two directions of the mutable type t have in common.
func (g *generator) termsOf(t types.Type, l layout) *monitor.Terms {
	terms := g.terms[t]
	if terms == nil {
		terms = new(monitor.Terms)
		g.terms[t] = terms
		terms.In, terms.Out = g.contents(l, inward), g.contents(l, outward)
	}
	return terms
}

func (g *generator) container(c *monitor.Contract, t types.Type, class *monitor.Contract, l layout, mutable bool, way direction) *monitor.Contract {
	shape := monitor.Shape{Class: class, Inward: bool(way)}
	if instance, ok := t.(*types.Instance); ok {
		shape.Fields = len(instance.Class.Fields)
	}
	switch {
	case !mutable:
		c.Form = &monitor.Immutable{Shape: shape, Contents: g.contents(l, way)}
	case c.Open:
		c.Form = &monitor.Viewed{Shape: shape, Terms: g.termsOf(t, l)}
	default:
		c.Form = &monitor.Guarded{Shape: shape, Terms: g.termsOf(t, l)}
	}
	return c
}

func (g *generator) classTest(class *types.Class) func(value.Value) bool {
	if class.Name == types.MutableVector || class.Name == types.ImmutableVector {
		immutable := class.Name == types.ImmutableVector
		return func(v value.Value) bool { return v.Kind() == value.KindVector && v.Header().Immutable == immutable }
	}
	return func(v value.Value) bool { return g.u.ClassOf(v).Extends(class) }
}

func (g *generator) instance(c *monitor.Contract, t *types.Instance, way direction) *monitor.Contract {
	top := len(t.Class.Params) > 0 && t.Args == nil
	switch {
	case top && way == outward:
		return g.monitor.Protect()
	case t.Class.Struct:
		return g.structure(c, t, way)
	}

	has := g.classTest(t.Class)
	leaf := &monitor.Leaf{Has: has}
	var l layout
	switch {
	case top:
		return g.received(c, leaf)
	case t.Args == nil || g.unconstrained(t):
		c.Form = leaf
		return c
	case g.syntaxTest(t) != nil:
		c.Form = &monitor.Leaf{Has: g.syntaxTest(t)}
		return c
	case lazyClass(t.Class):
		result := g.contract(t.Args[0], way)
		if result == nil && way == outward {
			return nil
		}
		c.Form = &monitor.Lazy{Has: has, Each: result}
		return c
	case channelClass(t.Class):
		return g.channel(c, t, leaf, way)
	case holderClass(t.Class):
		return g.holder(c, t, leaf, way)
	case t.Class.Name == "MPairof":
		l.slots = t.Args
	case len(t.Args) == 2:
		l.key, l.each = t.Args[0], t.Args[1]
	case t.Class.Name == "Setof" || t.Class.Name == "Mutable-Setof":
		l.key = t.Args[0]
	default:
		l.each = t.Args[0]
	}
	return g.container(c, t, flat(c, leaf), l, mutableClass(t.Class), way)
}

// channel makes the contract for a mark key, or for a prompt tag, whose payload is the arguments of its handler.
func (g *generator) channel(c *monitor.Contract, t *types.Instance, class *monitor.Leaf, way direction) *monitor.Contract {
	payload := t.Args[len(t.Args)-1]
	if t.Class.Name == monitor.PromptTagClass {
		handler, ok := g.u.Unfold(payload).(*types.Func)
		switch {
		case ok && len(handler.Arrows) == 1 && handler.Arrows[0].Keywords == nil:
			payload = g.u.Domain(handler.Arrows[0])
		case g.u.Subtype(payload, g.u.Procedure) || c.Open:
			return g.refuse(t, "the type of its handler must be a single arrow")
		default:
			c.Form = class // typed code can neither abort nor handle by it
			return c
		}
	}
	c.Form = &monitor.Channel{Class: t.Class.Name, Inward: bool(way), Type: t, Sent: g.contract(payload, !way), Received: g.contract(payload, way)}
	return c
}

// holder makes the contract for an object whose one part can be looked at, but not replaced.
func (g *generator) holder(c *monitor.Contract, t *types.Instance, class *monitor.Leaf, way direction) *monitor.Contract {
	switch {
	case c.Flat:
		c.Form = &monitor.Holder{Class: flat(c, class), Name: "the contents", Select: soleContents, Part: g.contract(t.Args[0], way)}
		return c
	case way == outward && !c.Open:
		return g.monitor.Protect()
	}
	return g.refuse(t, "what it holds can be neither wrapped nor guarded")
}

func soleContents(v value.Value) (value.Value, bool) {
	if s, ok := value.Unwrap[*syntax.Syntax](v); ok {
		return s.Open(), true
	}
	return lists.WeakContents(v)
}

// having makes the contract for what a test has shown of a struct's field or a vector's length.
func (g *generator) having(c *monitor.Contract, t *types.Having, way direction) *monitor.Contract {
	switch {
	case way == outward:
		return g.monitor.Protect()
	case !c.Flat:
		return g.refuse(t, "only narrowing can establish it")
	}
	form := &monitor.Holder{Part: g.contract(t.Type, way)}
	if step := t.Step; step.Kind == types.Field {
		form.Class, form.Name = g.contract(g.u.Instance(step.Class), way), "the field "+step.Class.Fields[step.Index].Name
		form.Select = func(v value.Value) (value.Value, bool) { return v.AsStruct().Fields()[step.Index], true }
	} else {
		form.Class, form.Name = g.contract(g.u.Base("VectorTop"), way), "the length"
		form.Select = func(v value.Value) (value.Value, bool) { return value.Int(len(v.AsVector().Items)), true }
	}
	c.Form = form
	return c
}

// syntaxTest returns the test for t if that is Syntax or Identifier, and nil for any other type.
func (g *generator) syntaxTest(t *types.Instance) func(value.Value) bool {
	switch {
	case t.Class.Name != "Syntaxof" || t.Args == nil:
		return nil
	case t.Args[0] == g.u.Symbol:
		return func(v value.Value) bool {
			s, ok := value.Unwrap[*syntax.Syntax](v)
			return ok && s.Symbol() != nil
		}
	case t.Args[0] == g.u.Any || t.Args[0] == g.u.Base("Syntax-E"):
		return g.classTest(t.Class)
	}
	return nil
}

func (g *generator) tuple(c *monitor.Contract, t *types.Tuple, way direction) *monitor.Contract {
	has := g.classTest(t.Class)
	leaf := &monitor.Leaf{Has: func(v value.Value) bool { return has(v) && len(v.AsVector().Items) == len(t.Elems) }}
	return g.container(c, t, flat(c, leaf), layout{slots: t.Elems}, mutableClass(t.Class), way)
}

// structure makes the contract for a struct. Untyped code can make or change an
// instance only through procedures that have contracts, so its type is enough,
// but for the fields that checkedFields gives.
func (g *generator) structure(c *monitor.Contract, t *types.Instance, way direction) *monitor.Contract {
	d := g.checker.Syntax().StructOf(t.Class)
	fields := g.checkedFields(t)
	tagged := c
	if fields != nil {
		tagged = flat(c, nil)
	}
	if descriptor := g.descriptor(t.Class); descriptor != nil {
		g.instanceOf(tagged, descriptor)
	} else {
		tagged.Form = &monitor.Satisfies{Predicate: g.witness(d.Predicate)}
	}
	if fields == nil {
		return c
	}
	if d.Imported && g.typedStruct(d) == nil {
		return g.refuse(t, "an untyped struct does not keep its type arguments")
	}

	// An instance that can be mutated must not be copied, nor
	// may a prefab whose predicate is to establish its type.
	mutable := g.mutableStruct(t) || !c.Flat && (d.Prefab && g.unconstrained(t) || hasMutableField(t.Class))
	if mutable && c.Open {
		return g.refuse(t, "the fields of a mutable struct cannot be sealed")
	}
	return g.container(c, t, tagged, layout{slots: fields}, mutable, way)
}

func (g *generator) instanceOf(c *monitor.Contract, descriptor *core.Var) *monitor.Contract {
	w := g.witness(descriptor)
	c.Form, g.speeds[c] = &monitor.Instance{Of: w}, w
	w.Speed(&c.Test)
	return c
}

// checkedFields returns the types of the fields that the constructor's contract
// does not vouch for, with nil for the others: those that depend on type
// arguments, and all those of a prefab, which any code can make. It returns nil
// if the struct has neither.
func (g *generator) checkedFields(t *types.Instance) []types.Type {
	d := g.checker.Syntax().StructOf(t.Class)
	prefab := d.Prefab && !d.Imported
	if t.Args == nil && !prefab {
		return nil
	}
	fields := g.u.FieldTypes(t)
	for i, f := range t.Class.Fields {
		if !prefab && (g.unconstrained(t) || !types.Mentions(f.Type, t.Class.Params...)) {
			fields[i] = nil
		}
	}
	return append(fields, nil)
}

// mutableStruct reports whether t has a mutable field among its checkedFields.
func (g *generator) mutableStruct(t *types.Instance) bool {
	for i, f := range g.checkedFields(t) {
		if f != nil && t.Class.Fields[i].Mutable {
			return true
		}
	}
	return false
}

func hasMutableField(class *types.Class) bool {
	return slices.ContainsFunc(class.Fields, func(f types.ClassField) bool { return f.Mutable })
}

// descriptor returns the variable that holds the run-time type of a struct, or nil if only a predicate knows it.
func (g *generator) descriptor(class *types.Class) *core.Var {
	d := g.checker.Syntax().StructOf(class)
	if d.Imported {
		d = g.definedStruct(d.Predicate)
	}
	if d == nil || d.Predicate.Builtin != nil {
		return nil
	}
	return d.Descriptor
}

// structBehind returns the struct whose predicate defines the opaque type t, unless its instances may need protection.
func (g *generator) structBehind(t *types.Opaque) *core.DefineStruct {
	if d := g.definedStruct(g.checker.PredicateOf(t)); d != nil && t.Bound == g.u.Any && d.Params == nil && d.Predicate.Builtin == nil {
		return d
	}
	return nil
}

// typedStruct returns the typed definition that the imported struct d describes, or nil.
func (g *generator) typedStruct(d *core.DefineStruct) *core.DefineStruct {
	if origin := g.definedStruct(d.Predicate); origin != nil && isTyped(origin.Predicate) {
		return origin
	}
	return nil
}

// witness returns the run-time stand-in for the variable v.
func (g *generator) witness(v *core.Var) *monitor.Witness {
	w := g.witnesses[v]
	if w == nil {
		w = new(monitor.Witness)
		switch {
		case v.Builtin != nil:
			w.Find = func(m *vm.Machine) (value.Value, bool) { return g.options.Library(m, v.Builtin.Name), true }
		case v.Module != nil:
			w.Find = func(m *vm.Machine) (value.Value, bool) { return g.options.Value(m, v) }
		}
		g.witnesses[v] = w
	}
	return w
}

func (g *generator) sequence(c *monitor.Contract, t *types.Sequence, way direction) *monitor.Contract {
	if t.Rest != nil && t.Rest != g.u.ListOf(g.u.Unknown) {
		return g.refuse(t, "how many values each element has is not known")
	}
	if !slices.ContainsFunc(t.Elems, func(elem types.Type) bool { return elem != g.u.Unknown }) && (t.Elems != nil || t.Rest != nil) {
		c.Form = &monitor.Leaf{Has: lists.IsSequence}
		return c
	}
	if t.Elems == nil {
		if way == outward {
			return g.monitor.Protect()
		}
		return g.received(c, &monitor.Leaf{Has: lists.IsSequence})
	}

	// A list, and a string or count that surely fits, stay what they are.
	var known []types.Type
	for _, kind := range []types.Type{g.u.Null, g.u.String, g.u.Bytes, g.u.Natural, g.u.Integer} {
		if g.u.Subtype(kind, t) {
			known = append(known, kind)
		}
	}
	scalar := g.u.Scalars(g.u.Union(known...))
	form := &monitor.Union{Members: []*monitor.Contract{g.contract(g.u.Basic(scalar), inward)}}
	if len(t.Elems) == 1 {
		form.Members = append(form.Members, g.contract(g.u.ListOf(t.Elems[0]), way))
	}
	lazy := &monitor.Lazy{Has: func(v value.Value) bool {
		return !v.IsPair() && !scalar.Contains(v) && lists.IsSequence(v)
	}}
	for _, elem := range t.Elems {
		lazy.Values = append(lazy.Values, g.contract(elem, way))
	}
	other := monitor.NewContract(c.Type)
	other.Form, other.Open = lazy, c.Open
	form.Members = append(form.Members, other)
	c.Form = form
	return c
}

func (g *generator) parameter(c *monitor.Contract, t *types.Parameter, way direction) *monitor.Contract {
	read := &types.Arrow{Result: types.Returns(t.Out)}
	write := &types.Arrow{Params: []types.Type{t.In}, Result: types.Returns(g.u.Unknown)}
	form := &monitor.Parameter{Call: g.contract(g.u.Func(read, write), way), Inward: bool(way)}
	if t.In == t.Out && !c.Open {
		form.Terms = g.termsOf(t, layout{each: t.Out})
	}
	c.Form = form
	return c
}
