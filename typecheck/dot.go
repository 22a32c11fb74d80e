package typecheck

// The dot means something different for each kind of receiver, and the static
// type decides which (Cω, section 3.1). So one function, access, gives both the
// type of x.a and the code for it, which replaces the call of %dot once the
// module is known to be sound. Wherever that code tests a value, the type is
// taken from all of the receiver's type that can pass the test.

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/typecheck/types"
	"github.com/tscheme/tscheme/vm/value"
)

// An access is the way to get a label from values of some type.
type access struct {
	typ     types.Type
	code    func(receiver *core.Var) core.Expr
	test    func(receiver *core.Var) core.Expr // picks out the values, if it is for a member of a union
	step    *types.Step                        // if it only reads an immutable field
	partial *types.Step                        // if it reads such a field of some values, and gives missing for the rest
}

// A dot is one use of x.a or x..a.
type dot struct {
	*checker
	span   source.Span
	label  *value.Symbol
	labels []string // all that the search has met, for a suggestion
	vague  bool     // the receiver has type ?, so each field must be cast to that
}

func (c *checker) newDot(e *core.App) *dot {
	return &dot{checker: c, span: e.Span, label: e.Args[1].(*core.Quote).Value.AsSymbol()}
}

// dotRule checks (%dot e 'a), or if deep is set (%dot* e 'a).
func (c *checker) dotRule(k *call, deep bool) judgement {
	receiver, d := c.operand(k, 0, nil), c.newDot(k.app)
	c.operand(k, 1, nil)
	switch t := receiver.typ; {
	case types.HasError(t):
		return c.failed()
	case t == c.u.Nothing:
		return c.never()
	case c.isVague(t):
		c.coerce(slot{k.args[0].expr, 0, 1}, t, c.u.Unknown)
		if c.visited(visit{expr: k.app, have: c.u.Unknown}); deep {
			return c.judge(c.streamOf(c.u.Unknown))
		}
		return c.judge(c.u.Unknown)
	}
	found := d.find(receiver.typ, deep)
	if c.arm != nil && found != nil && !deep {
		d.requireOneMeaning(k.app, receiver.typ)
	}
	c.visited(visit{expr: k.app, have: receiver.typ})
	isRecord := c.u.Subtype(receiver.typ, c.u.AnyRecord()) && (found == nil || found.step != nil)
	switch {
	case !deep && (isRecord || c.isInferredFromUse(receiver.typ)):
		return c.selectField(k)
	case found == nil:
		d.notFound(k)
		return c.failed()
	case found.step != nil:
		return c.judgeTerm(c.part(receiver, *found.step))
	case found.partial != nil:
		return c.judgeTerm(term{typ: found.typ, unlessMissing: cmp.Or(receiver.object, receiver.unlessMissing).Select(*found.partial)})
	}
	return c.judge(found.typ)
}

func (d *dot) find(t types.Type, deep bool) *access {
	if deep {
		return d.descendants(t)
	}
	return d.access(t, true)
}

// requireOneMeaning refuses a dot that two arms of an overloaded procedure would compile differently.
func (d *dot) requireOneMeaning(e *core.App, t types.Type) {
	components := func(t types.Type) (n int, some bool) {
		sequences, _ := d.splitSequences(t)
		if parts, tail := d.tupleParts(d.u.Join(sequences...)); tail == nil {
			n = len(parts)
		}
		return n, len(sequences) > 0
	}
	for _, v := range d.found.visits {
		if v.expr != core.Expr(e) || v.have == nil {
			continue
		}
		mine, here := components(t)
		theirs, there := components(v.have)
		if here && there && mine+theirs > 0 && !d.u.Equivalent(t, v.have) {
			d.errorf(CannotInfer, e.Span, "this dot selects from a list of fixed length in one arm, and from another kind of list in another").
				WithHint("annotate the receiver with a Listof type")
			return
		}
	}
}

// A Member is a label that may follow a dot, with the type of the selection.
type Member struct {
	Label string
	Type  types.Type
}

// Members lists, in order, the labels that x.a accepts for a receiver of type t, or if deep is set x..a.
func (c *Checker) Members(t types.Type, deep bool) (members []Member) {
	probe := &dot{checker: &checker{Checker: c}, label: value.Uninterned("")}
	probe.find(t, deep)
	for _, label := range probe.labelsMet() {
		d := &dot{checker: probe.checker, label: value.Intern(label)}
		if found := d.find(t, deep); found != nil {
			members = append(members, Member{label, found.typ})
		}
	}
	return members
}

func (d *dot) labelsMet() []string {
	slices.Sort(d.labels)
	return slices.DeleteFunc(slices.Compact(d.labels), func(label string) bool { return label == "" || label[0] == '%' })
}

func (d *dot) notFound(k *call) {
	fault := d.errorf(NoSuchField, k.args[1].expr.Pos(), "%s has no field %s", describeReceiver(k.args[0]), d.label.Name)
	labels := d.labelsMet()
	switch nearest := diag.Nearest(d.label.Name, slices.Values(labels)); {
	case nearest != "":
		fault.WithHint("did you mean " + nearest + "?")
	case len(labels) == 0:
		fault.WithNote("it is " + describe(k.args[0].typ))
	case len(labels) <= 2*maxExamples:
		fault.WithNote("it has " + enumerate(labels, "and"))
	}
}

func describeReceiver(a operand) string {
	if text := a.expr.Pos().Text(); a.expr.Pos().InUserCode() && text != "" && !strings.ContainsAny(text, "() \n") {
		return text
	}
	return "this value"
}

// elaborateDot gives e, whose receiver has type t, the code for that type.
func (c *checker) elaborateDot(e *core.App, t types.Type, deep bool) {
	d := c.newDot(e)
	find := d.find
	if d.vague = c.isVague(t); d.vague {
		find = d.byValue
	}
	found, receiver := find(t, deep), d.variable()
	if found == nil {
		return
	}
	code := found.code(receiver)
	if direct, ok := code.(*core.App); ok && found.step != nil {
		e.Fn, e.Args = direct.Fn, append(e.Args[:1], direct.Args[1:]...)
		return
	}
	e.Fn, e.Args = d.procedure(receiver, code), e.Args[:1]
}

// access returns the way to get the label from values of type t, or nil if no member of t has it.
func (d *dot) access(t types.Type, outermost bool) *access {
	var ways []*access
	rest := t // the values that no way so far takes
	add := func(way *access, taken types.Type) {
		if way != nil {
			ways, rest = append(ways, way), d.u.Subtract(rest, taken)
		}
	}
	add(d.ofRecords(t))
	for _, class := range d.structsIn(t) {
		add(d.ofStruct(rest, class))
	}
	add(d.ofDate(t))
	if outermost {
		add(d.ofSequences(rest))
	}
	if len(ways) == 0 {
		return nil
	}
	total := d.u.Empty(rest)
	if total && len(ways) == 1 {
		return ways[0]
	}
	union := &access{typ: d.u.Nothing}
	if !total {
		union.typ = d.u.Missing
	}
	if len(ways) == 1 {
		union.partial = ways[0].step
	}
	for _, way := range ways {
		union.typ = d.u.Join(union.typ, way.typ)
	}
	union.code = func(x *core.Var) core.Expr { return d.firstOf(ways, x, d.constant(value.Missing)) }
	return union
}

func (d *dot) ofRecords(t types.Type) (*access, types.Type) {
	step := selecting(d.u.Label(d.label.Name))
	declared := false
	for _, row := range d.u.Rows(t) {
		d.labels, declared = append(d.labels, row.Names()...), declared || slices.Contains(row.Names(), d.label.Name)
	}
	if !declared {
		return nil, nil
	}
	return &access{typ: d.u.Project(t, step), step: &step, test: d.withLabel("record-has?"), code: d.withLabel("record-ref")},
		d.u.Lift(d.u.Any, step)
}

// structsIn lists the structs that the members of t are known to be, each before its ancestors.
func (c *checker) structsIn(t types.Type) (classes []*types.Class) {
	for _, member := range c.u.Members(t) {
		parts := []types.Type{member}
		if both, ok := member.(*types.Intersection); ok {
			parts = both.Members
		}
		for _, part := range parts {
			if instance, ok := c.u.Unfold(part).(*types.Instance); ok && instance.Class.Struct && !slices.Contains(classes, instance.Class) {
				classes = append(classes, instance.Class)
			}
		}
	}
	slices.SortStableFunc(classes, func(a, b *types.Class) int { return generation(b) - generation(a) })
	return classes
}

func generation(class *types.Class) (n int) {
	for ; class != nil; class = class.Parent {
		n++
	}
	return n
}

// fieldOf returns the way to read field i of class, in those values of t that are its instances.
func (d *dot) fieldOf(t types.Type, class *types.Class, i int) *access {
	owner := class
	for owner.Parent != nil && i < len(owner.Parent.Fields) {
		owner = owner.Parent
	}
	own := d.syntax.StructOf(owner).Fields
	accessor := own[i-(len(owner.Fields)-len(own))].Accessor
	way := &access{typ: d.u.Any, test: d.calling(d.syntax.StructOf(class).Predicate), code: d.calling(accessor)}
	if result, ok := d.u.Apply(d.VarType(accessor), types.Call{Args: []types.Type{d.u.Meet(t, d.u.Instance(class))}}); ok {
		way.typ = result.Values[0].Type
	}
	if d.vague {
		read := way.code
		way.code = func(x *core.Var) core.Expr { return d.implicitCast(read(x), coercion{from: way.typ, to: d.u.Unknown}) }
	} else if !class.Fields[i].Mutable {
		way.step = new(types.FieldStep(class, i))
		way.typ = d.u.Meet(way.typ, d.u.Project(t, *way.step))
	}
	return way
}

func (d *dot) ofStruct(t types.Type, class *types.Class) (*access, types.Type) {
	for i, f := range slices.Backward(class.Fields) {
		if d.labels = append(d.labels, f.Name); f.Name == d.label.Name {
			return d.fieldOf(t, class, i), d.u.Instance(class)
		}
	}
	return nil, nil
}

func (d *dot) ofDate(t types.Type) (*access, types.Type) {
	date := d.u.Base("Date")
	if !slices.ContainsFunc(d.u.Members(t), func(member types.Type) bool { return d.u.Subtype(member, date) }) {
		return nil, nil
	}
	parts := []string{"year", "month", "day", "hour", "minute", "second"}
	if d.labels = append(d.labels, parts...); !slices.Contains(parts, d.label.Name) {
		return nil, nil
	}
	return &access{typ: d.u.Index, test: d.calling(d.builtin("date?@data")), code: func(x *core.Var) core.Expr {
		return d.call("%member", d.read(x), d.constant(d.label.Value()), d.constant(value.True))
	}}, date
}

func (d *dot) ofSequences(t types.Type) (*access, types.Type) {
	sequences, _ := d.splitSequences(t)
	if len(sequences) == 0 {
		return nil, nil
	}
	all := d.u.Meet(t, d.nestingTop())
	var way *access
	if components, tail := d.tupleParts(all); tail == nil && len(components) > 0 {
		way = d.ofComponents(components)
	} else {
		way = d.ofElements(all)
	}
	if way != nil {
		way.test = d.calling(d.builtin("%nested?"))
	}
	return way, d.nestingTop()
}

func (d *dot) tupleParts(t types.Type) (components []types.Type, tail types.Type) {
	if !d.u.Subtype(t, d.u.ListOf(d.u.Any)) {
		return nil, t
	}
	return d.u.ListParts(t)
}

// ofComponents is for a list of fixed length, which is Cω's anonymous struct.
func (d *dot) ofComponents(components []types.Type) *access {
	var results []types.Type
	var parts []func(*core.Var) core.Expr
	for i, component := range components {
		if way := d.access(component, true); way != nil {
			results, parts = append(results, way.typ), append(parts, func(x *core.Var) core.Expr {
				return d.apply(d.selector(way), d.call("list-ref", d.read(x), d.constant(value.Int(i))))
			})
		}
	}
	switch len(parts) {
	case 0:
		return nil
	case 1:
		return &access{typ: results[0], code: parts[0]}
	}
	return &access{typ: d.u.List(results...), code: func(x *core.Var) core.Expr {
		var items []core.Expr
		for _, part := range parts {
			items = append(items, part(x))
		}
		return d.call("list", items...)
	}}
}

func (d *dot) ofElements(sequences types.Type) *access {
	leaves, depth := d.flattened(sequences)
	way := d.access(leaves, false)
	if way == nil {
		return nil
	}
	elements, fieldDepth := d.flattened(way.typ)
	return &access{typ: d.streamOf(elements), code: func(x *core.Var) core.Expr {
		return d.call("%dot-each", d.read(x), d.constant(value.Int(depth)), d.selector(way), d.constant(value.Int(fieldDepth)))
	}}
}
