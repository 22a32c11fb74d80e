package typecheck

// Flattening, and the transitive dot x..a.

import (
	"slices"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/typecheck/types"
	"github.com/tscheme/tscheme/vm/value"
)

// maxReach bounds the types that are followed, since a polymorphic struct may lead to ever larger ones.
const maxReach = 2000

// nestingTop holds the values that the dot looks inside.
func (c *checker) nestingTop() types.Type {
	return c.u.Union(c.u.ListOf(c.u.Any), c.u.Base("VectorTop"), c.streamOf(c.u.Any))
}

// splitSequences divides the members of t into the lists, vectors and streams, and the others apart from Missing.
func (c *checker) splitSequences(t types.Type) (sequences, others []types.Type) {
	for _, member := range c.u.Members(t) {
		if c.u.Subtype(c.u.Greatest(member), c.nestingTop()) {
			sequences = append(sequences, member)
			continue
		}
		if _, basic := member.(*types.Basic); basic && c.u.Overlap(member, c.u.Null) {
			sequences, member = append(sequences, c.u.Null), c.u.Subtract(member, c.u.Null)
		}
		others = append(others, c.u.Subtract(member, c.u.Missing))
	}
	return sequences, others
}

// elementsOf returns a type for every element of the sequences in t.
func (c *checker) elementsOf(t types.Type) types.Type {
	if values, ok := c.u.SequenceElems(t); ok && len(values) == 1 {
		return values[0]
	} else if c.u.Subtype(t, c.u.Null) {
		return c.u.Nothing
	}
	return c.u.Any
}

// flattened returns the type of what lies inside the nested sequences of t,
// and how deep they go, which is -1 if there is no bound. A value of unknown
// type that lies above that depth may be looked inside, and so may give anything.
func (c *checker) flattened(t types.Type) (leaves types.Type, depth int) {
	leaves = c.u.Nothing
	for seen := map[types.Type]bool{}; !seen[t]; depth++ {
		if seen[t] = true; depth == maxReach {
			return c.u.Any, -1
		}
		sequences, others := c.splitSequences(t)
		level := c.u.Join(others...)
		if len(sequences) == 0 {
			return c.u.Join(leaves, level), depth
		}
		if c.u.Overlap(level, c.nestingTop()) {
			return c.u.Any, -1
		}
		for i, sequence := range sequences {
			sequences[i] = c.elementsOf(sequence)
		}
		leaves, t = c.u.Join(leaves, level), c.u.Join(sequences...)
	}
	return leaves, -1
}

// A descent finds the fields with one label among all that a type leads to.
type descent struct {
	*dot
	seen    map[types.Type]bool
	pending []types.Type
	found   []types.Type
	structs []*types.Class
	unknown bool // the search meets a value that may hold anything
}

func (d *descent) reach(label string, t types.Type) {
	if d.labels = append(d.labels, label); label == d.label.Name {
		d.found = append(d.found, t)
	}
	if !d.seen[t] {
		d.seen[t], d.pending = true, append(d.pending, t)
	}
}

func (d *descent) enter(t types.Type) {
	leaves, _ := d.flattened(t)
	d.unknown = d.unknown || d.u.Overlap(leaves, d.nestingTop())
	for _, row := range d.u.Rows(leaves) {
		d.unknown = d.unknown || row.Rest != nil
		for _, f := range row.Fields {
			name, named := types.LabelName(f.Label)
			if d.unknown = d.unknown || !named; f.Type != nil {
				d.reach(name, f.Type)
			}
		}
	}
	for _, class := range d.structsIn(leaves) {
		if !slices.Contains(d.structs, class) {
			d.structs = append(d.structs, class)
		}
		for i, f := range class.Fields {
			d.reach(f.Name, d.fieldOf(leaves, class, i).typ)
		}
	}
}

// descendants returns the way to get every field with the label that lies within values of type t, or nil if none does.
func (d *dot) descendants(t types.Type) *access {
	search := &descent{dot: d, seen: map[types.Type]bool{t: true}, pending: []types.Type{t}}
	for ; len(search.pending) > 0 && len(search.seen) < maxReach; search.pending = search.pending[1:] {
		search.enter(search.pending[0])
	}
	if len(search.found) == 0 {
		return nil
	}
	structs := search.structs
	slices.SortStableFunc(structs, func(a, b *types.Class) int { return generation(b) - generation(a) })
	for i, class := range structs {
		// An instance that is known only as its ancestor has type arguments that are not known.
		search.unknown = search.unknown || len(class.Params) > 0 && slices.ContainsFunc(structs[i+1:], class.Extends)
	}
	elements, depth := d.flattened(d.u.Join(search.found...))
	if search.unknown || len(search.pending) > 0 {
		elements = d.u.Any
	}
	return &access{typ: d.streamOf(elements), code: func(x *core.Var) core.Expr {
		return d.call("%descend", d.read(x), d.constant(d.label.Value()), d.fieldLister(structs), d.constant(value.Int(depth)))
	}}
}

// fieldLister makes a procedure that lists the labels and fields of a record, or of one of the structs.
func (d *dot) fieldLister(structs []*types.Class) core.Expr {
	x := d.variable()
	code := d.call("%fields", d.read(x), d.constant(value.Bool(d.vague)))
	for _, class := range slices.Backward(structs) {
		var fields []core.Expr
		for i, f := range class.Fields {
			fields = append(fields, d.call("cons", d.constant(value.Intern(f.Name).Value()), d.fieldOf(d.u.Any, class, i).code(x)))
		}
		code = &core.If{At: d.at(), Test: d.calling(d.syntax.StructOf(class).Predicate)(x), Then: d.call("list", fields...), Else: code}
	}
	return d.procedure(x, code)
}
