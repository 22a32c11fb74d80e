package types

import "slices"

// The normal form of a type is a union of lines. A line is an intersection of
// three things: atoms that cut across kinds (variables, opaque types, sequences),
// the negations of such atoms, and a set that is split by kind. Within a kind
// that has structure, the set is a union of clauses over that kind's atoms.
//
// Unions are lazy: they only append. Differences are where the size could
// explode, so clauses that a glance shows to be empty or disjoint are dropped at once.
// The parts of an atom stay as they were written, which ties the knot of recursive types.

// A clause is the intersection of pos with the negation of each of neg.
type clause struct{ pos, neg []Type }

// A dnf is a union of clauses.
type dnf []clause

// The kinds that have structure, and their atoms.
const (
	pairKind      = iota // Pair
	objectKind           // Instance, Tuple, Having
	procedureKind        // Func, Parameter, Poly
	recordKind           // Record
	variantKind          // Pair, of a label and a payload
	structuredKinds
)

type byKind struct {
	scalars Scalars
	clauses [structuredKinds]dnf
}

type line struct {
	clause
	byKind
}

// A normal holds at most one line without atoms, which is then its first.
type normal struct{ lines []line }

func everything() byKind {
	return byKind{allScalars(), [structuredKinds]dnf{{{}}, {{}}, {{}}, {{}}, {{}}}}
}

func ofKind(kind int, atoms ...Type) normal {
	var k byKind
	k.clauses[kind] = dnf{{pos: atoms}}
	return normal{[]line{{byKind: k}}}
}

func (u *Universe) normalOf(t Type) normal {
	n := t.info()
	if n.normal == nil {
		form := u.normalise(t)
		if u.Exhausted() {
			return form
		}
		n.normal = &form
	}
	return *n.normal
}

func (u *Universe) normalise(t Type) normal {
	switch t := t.(type) {
	case *Special:
		switch Type(t) {
		case u.Any, u.Error:
			return normal{[]line{{byKind: everything()}}}
		case u.Procedure:
			// Among objects it is its own atom, which holds the applicable structs.
			return unite(slices.Concat(ofKind(procedureKind).lines, ofKind(objectKind, t).lines)...)
		}
	case *Basic:
		return unite(line{byKind: byKind{scalars: t.Scalars}})
	case *Pair:
		return ofKind(pairKind, t)
	case *List:
		form := ofKind(pairKind, u.Pair(t.Elem, t))
		form.lines[0].scalars.kinds = kindNull
		return form
	case *Instance, *Tuple:
		return ofKind(objectKind, t)
	case *Having:
		if t.Step.Kind == VectorLength {
			return u.intersect(u.normalOf(u.Base("VectorTop")), ofKind(objectKind, t))
		}
		return ofKind(objectKind, t)
	case *Func, *Parameter:
		return ofKind(procedureKind, t)
	case *Poly:
		if u.isFunction(t.Body) {
			return ofKind(procedureKind, t)
		}
	case *Record:
		if t.concrete() {
			return ofKind(recordKind, t)
		}
	case *Variant:
		return u.normalVariant(t)
	case *Named, *Rec:
		return u.normalOf(u.Unfold(t))
	case *Union:
		var lines []line
		for _, m := range t.Members {
			lines = append(lines, u.normalOf(m).lines...)
		}
		return unite(lines...)
	case *Intersection:
		return u.normalIntersection(t.Members)
	case *Negation:
		return u.normalIntersection([]Type{t})
	}
	return normal{[]line{{clause{pos: []Type{t}}, everything()}}}
}

// isFunction reports whether t is written as a procedure type.
func (u *Universe) isFunction(t Type) bool {
	switch t := u.Unfold(t).(type) {
	case *Func, *Parameter:
		return true
	case *Poly:
		return u.isFunction(t.Body)
	case *Intersection:
		return all(t.Members, u.isFunction)
	}
	return false
}

// normalIntersection subtracts last, when there is least to subtract from.
func (u *Universe) normalIntersection(members []Type) normal {
	form := u.normalOf(u.Any)
	var negations []*Negation
	for _, m := range members {
		if n, ok := m.(*Negation); ok {
			negations = append(negations, n)
		} else {
			form = u.intersect(form, u.normalOf(m))
		}
	}
	for _, n := range negations {
		if n.literal || !IsGradual(n.Of) {
			form = u.difference(form, u.normalOf(n.Of))
			continue
		}
		// ¬τ = ¬greatest(τ) ∨ (? ∧ ¬least(τ)), so that ? ∧ ¬? is not empty.
		surely := u.difference(form, u.normalOf(u.Greatest(n.Of)))
		perhaps := u.difference(u.intersect(form, u.normalOf(u.Unknown)), u.normalOf(u.Least(n.Of)))
		form = unite(slices.Concat(surely.lines, perhaps.lines)...)
	}
	return form
}

// unite gathers the lines without atoms into one, and drops those that are plainly empty.
func unite(lines ...line) normal {
	out := make([]line, 1, 2)
	var scalars []Scalars
	for _, l := range lines {
		switch {
		case l.isVoid():
		case len(l.pos)+len(l.neg) > 0:
			out = append(out, l)
		default:
			if !l.scalars.IsEmpty() {
				scalars = append(scalars, l.scalars)
			}
			for kind, clauses := range l.clauses {
				out[0].clauses[kind] = append(out[0].clauses[kind], clauses...)
			}
		}
	}
	if out[0].scalars = unionOf(scalars); out[0].isVoid() {
		out = out[1:]
	}
	return normal{out}
}

func (k byKind) isVoid() bool {
	return k.scalars.IsEmpty() && all(k.clauses[:], func(d dnf) bool { return len(d) == 0 })
}

// Once the budget has run out the operations below return anything at all,
// since no goal is proved and no normal form kept after that.

func (u *Universe) intersect(a, b normal) normal {
	var lines []line
	for _, x := range a.lines {
		for _, y := range b.lines {
			if atoms, ok := x.clause.and(y.clause); ok && u.spend(1) {
				lines = append(lines, line{atoms, u.intersectKinds(x.byKind, y.byKind)})
			}
		}
	}
	return unite(lines...)
}

// difference uses x ∖ (A ∧ K) = (x ∖ K) ∨ (x ∧ K ∖ A) for each line of b, with atoms A and kinds K.
func (u *Universe) difference(a, b normal) normal {
	for _, y := range b.lines {
		var lines []line
		for _, x := range a.lines {
			if _, ok := x.clause.and(y.clause); !ok || !u.spend(1) {
				lines = append(lines, x)
				continue
			}
			lines = append(lines, line{x.clause, u.subtractKinds(x.byKind, y.byKind)})
			if escapes := x.clause.minus(y.clause); len(escapes) > 0 {
				both := u.intersectKinds(x.byKind, y.byKind)
				for _, atoms := range escapes {
					lines = append(lines, line{atoms, both})
				}
			}
		}
		a = unite(lines...)
	}
	return a
}

func (u *Universe) intersectKinds(a, b byKind) byKind {
	out := byKind{scalars: a.scalars.Intersect(b.scalars)}
	for kind := range out.clauses {
		for _, x := range a.clauses[kind] {
			if !u.spend(1 + len(b.clauses[kind])/glances) {
				return out
			}
			for _, y := range b.clauses[kind] {
				if both, ok := x.and(y); ok && u.spend(1) {
					out.clauses[kind] = append(out.clauses[kind], both)
				}
			}
		}
	}
	return out
}

// glances is how many comparisons of two clauses count as one step of the budget.
const glances = 32

func (u *Universe) subtractKinds(a, b byKind) byKind {
	out := byKind{scalars: a.scalars.Minus(b.scalars)}
	for kind := range out.clauses {
		for _, x := range a.clauses[kind] {
			out.clauses[kind] = append(out.clauses[kind], u.subtractClauses(x, b.clauses[kind])...)
		}
	}
	return out
}

func (u *Universe) subtractClauses(x clause, ys dnf) dnf {
	if !u.spend(1 + len(ys)/glances) {
		return nil
	}
	// A lone atom only lengthens the clause, so those are taken all at once.
	var compound dnf
	x.neg = slices.Clip(x.neg)
	known := len(x.neg)
	for _, y := range ys {
		switch {
		case x.excludes(y.pos):
		case len(y.pos) != 1 || len(y.neg) != 0:
			compound = append(compound, y)
		case slices.Contains(x.pos, y.pos[0]):
			return nil
		case !slices.Contains(x.neg[:known], y.pos[0]):
			x.neg = append(x.neg, y.pos[0])
		}
	}
	left := dnf{x}
	for _, y := range compound {
		var next dnf
		for _, c := range left {
			if !u.spend(1) {
				return nil
			}
			if _, ok := c.and(y); ok {
				next = append(next, c.minus(y)...)
			} else {
				next = append(next, c)
			}
		}
		left = next
	}
	return left
}

// and returns c ∧ d, unless that is plainly empty.
func (c clause) and(d clause) (clause, bool) {
	if c.excludes(d.pos) || shares(c.pos, d.neg) || shares(c.neg, d.pos) {
		return clause{}, false
	}
	return clause{including(c.pos, d.pos), including(c.neg, d.neg)}, true
}

// minus returns c ∖ d as disjoint clauses: the nth agrees with d on the literals before its nth, and not on that.
func (c clause) minus(d clause) dnf {
	var out dnf
	for i := range len(d.pos) + len(d.neg) {
		var agree clause
		if i < len(d.pos) {
			agree.pos = d.pos[i : i+1]
		} else {
			agree.neg = d.neg[i-len(d.pos):][:1]
		}
		if escape, ok := c.and(clause{agree.neg, agree.pos}); ok {
			out = append(out, escape)
		}
		var ok bool
		if c, ok = c.and(agree); !ok {
			break
		}
	}
	return out
}

// excludes reports whether some atom of c is plainly disjoint from one of atoms.
func (c clause) excludes(atoms []Type) bool {
	for _, p := range c.pos {
		for _, q := range atoms {
			if plainlyDisjoint(p, q, 4) {
				return true
			}
		}
	}
	return false
}

// plainlyDisjoint compares tags, and the scalars in pairs down to the given depth.
func plainlyDisjoint(s, t Type, depth int) bool {
	switch s := s.(type) {
	case *Basic:
		switch t := t.(type) {
		case *Basic:
			return s.disjoint(t.Scalars)
		case *Negation:
			n, ok := t.Of.(*Basic)
			return ok && s.Within(n.Scalars)
		case *Pair, *Instance, *Func:
			return true
		}
		return false
	case *Pair:
		switch t := t.(type) {
		case *Pair:
			return depth > 0 && s != t && (plainlyDisjoint(s.Car, t.Car, depth-1) || plainlyDisjoint(s.Cdr, t.Cdr, depth-1))
		case *Basic, *Instance, *Func:
			return true
		}
		return false
	case *Record:
		t, ok := t.(*Record)
		return ok && recordsPlainlyDisjoint(s, t, depth)
	}
	c, d := classOfAtom(s), classOfAtom(t)
	if c != nil && (isA[*Basic](t) || isA[*Pair](t)) {
		return true
	}
	return c != nil && d != nil && !c.related(d)
}

func shares(as, bs []Type) bool {
	return slices.ContainsFunc(as, func(a Type) bool { return slices.Contains(bs, a) })
}

// including returns as followed by those of bs that it lacks.
func including(as, bs []Type) []Type {
	if len(as) == 0 {
		return bs
	}
	out := slices.Clip(as)
	for _, b := range bs {
		if !slices.Contains(as, b) {
			out = append(out, b)
		}
	}
	return out
}
