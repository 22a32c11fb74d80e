package types

import "slices"

// FieldStep returns the Step to the field of class that has this place in an instance.
func FieldStep(class *Class, index int) Step {
	for class.Parent != nil && index < len(class.Parent.Fields) {
		class = class.Parent
	}
	return Step{Kind: Field, Class: class, Index: index}
}

// Lift returns the type of the values that have a part at path, and whose part is in t.
// Through Length it may give more than those, to keep the type small.
func (u *Universe) Lift(t Type, path ...Step) Type {
	for _, step := range slices.Backward(path) {
		switch step.Kind {
		case Car:
			t = u.Pair(t, u.Any)
		case Cdr:
			t = u.Pair(u.Any, t)
		case Length:
			t = u.listsOfLength(t)
		case Field:
			t = u.having(FieldStep(step.Class, step.Index), t)
		case VectorLength:
			t = u.having(step, t)
		case Select:
			t = u.Record(Row{[]Labelled{{step.Label, t}}, u.Any})
		case Payload:
			t = u.Variant(Row{Fields: []Labelled{{step.Label, t}}})
		case Force:
			t = u.Construct("Promise", t)
		case Open:
			t = u.Construct("Syntaxof", t)
		}
	}
	return t
}

// maxSpeltLength bounds the lengths of lists that are spelt out pair by pair.
const maxSpeltLength = 12

func (u *Universe) listsOfLength(t Type) Type {
	var members []Type
	for _, i := range u.Scalars(t).ints.intersect(intervals{indexes.interval()}) {
		lo, hi := int(min(i.Lo.Int64(), maxSpeltLength+1)), int(min(i.Hi.Int64(), maxSpeltLength+1))
		if hi > maxSpeltLength {
			members = append(members, u.ListWithTail(slices.Repeat([]Type{u.Any}, lo), u.ListOf(u.Any)))
			break
		}
		for n := lo; n <= hi; n++ {
			members = append(members, u.List(slices.Repeat([]Type{u.Any}, n)...))
		}
	}
	return u.Union(members...)
}

// Project returns the type of the part at path, of those values of t that have one.
func (u *Universe) Project(t Type, path ...Step) Type {
	for _, step := range path {
		t = u.project(t, step)
	}
	return t
}

func (u *Universe) project(t Type, step Step) Type {
	if t == u.Error {
		return t
	}
	if step.Kind == Length {
		return u.listLength(t)
	}
	x := u.Unfold(t)
	if car, cdr, ok := asPair(t, x); ok && step.Kind <= Cdr {
		return pick(step.Kind == Car, car, cdr)
	}
	if variant, ok := x.(*Variant); ok && step.Kind == Payload && variant.Rest == nil && variant.concrete() && !isA[*Var](step.Label) {
		payload, _ := variant.Find(step.Label)
		return pick(payload == nil, u.Nothing, payload)
	}
	if step.Kind == Field {
		step = FieldStep(step.Class, step.Index)
		if instance, ok := x.(*Instance); ok && instance.Class.Extends(step.Class) {
			return u.fieldType(instance, step.Index)
		}
	}
	if step.Kind == Select {
		if field := u.writtenField(x, step.Label); field != nil {
			return field
		}
	}
	at := projection{x, step}
	part := remember(&u.projections, at, func() Type { return u.projectWhole(x, step) })
	if !u.settled() {
		delete(u.projections, at)
	}
	return part
}

type projection struct {
	of   Type
	step Step
}

func (u *Universe) projectWhole(t Type, step Step) Type {
	if union, ok := t.(*Union); ok {
		return u.Join(mapped(union.Members, func(m Type) Type { return u.project(m, step) })...)
	}
	var parts []Type
	u.eachLine(t, func(k byKind, unknown bool) {
		part := u.Join(u.projectKinds(k, step)...)
		parts = append(parts, pick(unknown, u.Meet(u.Unknown, part), part))
	})
	if u.Exhausted() {
		return u.Any
	}
	return u.Join(parts...)
}

func (u *Universe) projectKinds(k byKind, step Step) []Type {
	if step.Label != nil {
		return u.projectRows(k, step)
	}
	var parts []Type
	if step.Kind <= Cdr {
		for _, c := range k.clauses[pairKind] {
			u.eachProduct(c, func(car, cdr Type) { parts = append(parts, pick(step.Kind == Car, car, cdr)) })
		}
		return parts
	}
	owners := u.normalOf(u.Lift(u.Any, step)).lines[0].byKind
	for _, c := range u.intersectKinds(k, owners).clauses[objectKind] {
		if !u.emptyObjects(c) {
			parts = append(parts, u.selected(c, step, u.Meet, u.Subtract))
		}
	}
	return parts
}

// eachLine visits sets that together include t, with its atoms replaced by
// their upper bounds. It says which of them lie within ?.
func (u *Universe) eachLine(t Type, visit func(k byKind, unknown bool)) {
	var expand func(n normal, unknown bool)
	expand = func(n normal, unknown bool) {
		for _, l := range n.lines {
			if len(l.pos) == 0 {
				visit(l.byKind, unknown)
				continue
			}
			bounded := normal{[]line{{byKind: l.byKind}}}
			for _, p := range l.pos {
				bounded = u.intersect(bounded, u.normalOf(u.upperBound(p)))
			}
			expand(bounded, unknown || slices.Contains(l.pos, u.Unknown))
		}
	}
	expand(u.normalOf(t), false)
}

// eachProduct visits products, none empty, whose union is the clause of pairs c.
func (u *Universe) eachProduct(c clause, visit func(car, cdr Type)) {
	var split func(car, cdr Type, neg []Type)
	split = func(car, cdr Type, neg []Type) {
		if u.Empty(car) || u.Empty(cdr) {
			return
		}
		for i, atom := range neg {
			if n := atom.(*Pair); u.spend(1) && u.Overlap(car, n.Car) && u.Overlap(cdr, n.Cdr) {
				split(u.Subtract(car, n.Car), cdr, neg[i+1:])
				split(u.Meet(car, n.Car), u.Subtract(cdr, n.Cdr), neg[i+1:])
				return
			}
		}
		visit(car, cdr)
	}
	car, cdr := u.Any, u.Any
	for _, p := range c.pos {
		car, cdr = u.Meet(car, p.(*Pair).Car), u.Meet(cdr, p.(*Pair).Cdr)
	}
	split(car, cdr, c.neg)
}

// Scalars returns a set, as small as it can find, that includes the scalars of t.
func (u *Universe) Scalars(t Type) Scalars {
	if b, ok := u.Unfold(t).(*Basic); ok {
		return b.Scalars
	}
	var sets []Scalars
	u.eachLine(t, func(k byKind, _ bool) { sets = append(sets, k.scalars) })
	if u.Exhausted() {
		return allScalars()
	}
	return unionOf(sets)
}

// ListElem returns a type for every element of the lists in t.
func (u *Universe) ListElem(t Type) Type {
	var elems []Type
	seen := make(map[Type]bool)
	for work := []Type{t}; len(work) > 0; {
		t, work = work[len(work)-1], work[:len(work)-1]
		if seen[t] {
			continue
		}
		seen[t] = true
		switch x := u.Unfold(t).(type) {
		case *Basic:
		case *List:
			elems = append(elems, x.Elem)
		case *Pair:
			elems, work = append(elems, x.Car), append(work, x.Cdr)
		case *Union:
			work = append(work, x.Members...)
		default:
			// Projection could make new types for ever, but not within the budget.
			if !u.spend(glances) {
				return u.Any
			}
			elems, work = append(elems, u.project(x, Step{Kind: Car})), append(work, u.project(x, Step{Kind: Cdr}))
		}
	}
	return u.Join(elems...)
}

// ListParts describes the list type t as elements that every list in it has,
// and the type of what follows them, which is nil if nothing does.
func (u *Universe) ListParts(t Type) (fixed []Type, tail Type) {
	pairs := u.Pair(u.Any, u.Any)
	for {
		x := u.Unfold(t)
		switch x := x.(type) {
		case *Pair:
			if len(fixed) < maxDepth {
				fixed, t = append(fixed, x.Car), x.Cdr
				continue
			}
		case *List, *Dotted:
			return fixed, x
		}
		switch {
		case HasError(t) || u.empty(t) || len(fixed) >= maxDepth:
			return fixed, t
		case u.sub(t, u.Null):
			return fixed, nil
		case !u.sub(t, pairs):
			return fixed, t
		}
		fixed, t = append(fixed, u.project(t, Step{Kind: Car})), u.project(t, Step{Kind: Cdr})
	}
}

// listLength follows the cdrs of t for as long as they tell lengths apart.
func (u *Universe) listLength(t Type) Type {
	var lengths []Interval
	seen := make(map[Type]bool)
	for n := int64(0); !u.Empty(t); n++ {
		if seen[t] || n > maxExactLength {
			lengths = append(lengths, span{n, MaxIndex}.interval())
			break
		}
		seen[t] = true
		if u.Overlap(t, u.Null) {
			lengths = append(lengths, span{n, n}.interval())
		}
		t = u.project(t, Step{Kind: Cdr})
	}
	return u.Basic(NewScalars(0, lengths...))
}
