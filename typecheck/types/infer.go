package types

import (
	"maps"
	"slices"
)

// Type arguments are inferred locally, after Pierce and Turner. Each variable
// gathers a lower and an upper bound, neither of which mentions a variable
// being inferred, and then takes whichever makes the result least.
//
// What an overloaded, polymorphic or arithmetic argument gives depends on what
// it will be given. Such a constraint waits until the others have been gathered,
// and is then applied to the bounds again and again until they stop growing.
//
// Inference only proposes. Its answer is always confirmed by the subtype test.

// An Inference finds the type arguments of one use of a Poly.
type Inference struct {
	u *Universe
	constraints

	result    Result // whose variance picks between the bounds
	subtyping bool   // ? is a type like any other
	literal   bool   // do not widen the lower bound of an invariant variable
	growing   bool   // bounds have kept growing, so they jump ahead
	hidden    []*Var // bound inside the types being related, so no bound may mention them
	conflict  Misfit
	active    []goal
}

// constraints is the part of an Inference that a failed attempt restores.
type constraints struct {
	unknowns []unknown
	shapes   Subst // each dotted, row or label variable that is settled, in terms of further unknowns
	waiting  []waiting
	rows     []rowGoal
}

// An unknown is a variable being inferred.
type unknown struct {
	v            *Var
	lower, upper Type
	pending      *bounds // further lower bounds, once lower is too large to join them one by one
	element      *Var    // if it stands in a pattern, the dotted variable that its bounds may mention
}

type bounds struct {
	first Type
	rest  *bounds
}

// gather joins the pending bounds of each unknown into its lower bound.
func (in *Inference) gather() {
	for i := range in.unknowns {
		x := &in.unknowns[i]
		if x.pending == nil {
			continue
		}
		ts := []Type{x.lower}
		for ; x.pending != nil; x.pending = x.pending.rest {
			ts = append(ts, x.pending.first)
		}
		x.lower = in.u.Union(ts...)
	}
}

// waiting is the constraint that a procedure of type have be usable as want.
type waiting struct {
	have   Type
	want   *Arrow
	hidden []*Var
}

// Infer starts to infer the arguments of p. It returns p's body over
// variables that serve only inferences, and must not outlive this one.
func (u *Universe) Infer(p *Poly) (*Inference, Type) {
	// All inferences for p share one copy, so that they meet the same interned types.
	copied := remember(&u.inferable, p, func() *Poly { return u.Poly(u.Open(p)).(*Poly) })
	in := &Inference{u: u}
	return in, in.open(copied, false)
}

// open adds the variables of p, and of any Poly directly inside it, and returns the body.
func (in *Inference) open(p *Poly, rename bool) Type {
	vars, body := p.Vars, p.Body
	if rename {
		vars, body = in.u.Open(p)
	}
	for _, v := range vars {
		in.add(v, nil)
	}
	if inner, ok := in.u.Unfold(body).(*Poly); ok {
		return in.open(inner, true)
	}
	return body
}

func (in *Inference) add(v, element *Var) *Var {
	in.unknowns = append(in.unknowns, unknown{v: v, lower: in.u.Nothing, upper: in.u.Any, element: element})
	return v
}

func (in *Inference) find(t Type) *unknown {
	for i := range in.unknowns {
		if Type(in.unknowns[i].v) == t {
			return &in.unknowns[i]
		}
	}
	return nil
}

// mentions reports whether any unknown occurs in t.
func (in *Inference) mentions(t Type) bool {
	return slices.ContainsFunc(t.info().free, func(v *Var) bool { return in.find(v) != nil })
}

func (in *Inference) vars() []*Var { return mapped(in.unknowns, func(x unknown) *Var { return x.v }) }

func (in *Inference) snapshot() constraints {
	return constraints{slices.Clone(in.unknowns), maps.Clone(in.shapes), slices.Clip(in.waiting), slices.Clip(in.rows)}
}

// attempt runs f, and forgets its constraints if it fails.
func (in *Inference) attempt(f func() bool) bool {
	before := in.snapshot()
	ok := f()
	if !ok {
		in.constraints = before
	}
	return ok
}

// Constrain requires that s fit t, of which only one may mention the variables being inferred.
// If it cannot, it reports so and requires nothing.
func (in *Inference) Constrain(s, t Type) bool {
	return in.attempt(func() bool { return in.constrain(s, t) })
}

// ConstrainResult is Constrain for the types of several values.
func (in *Inference) ConstrainResult(a, b Result) bool { return in.u.relateResults(a, b, in.Constrain) }

// Params returns the types that a wants of n positional arguments. If a is dotted, that settles its length.
func (in *Inference) Params(a *Arrow, n int) ([]Type, bool) {
	return in.u.ParamTypes(in.shapeFor(a, n, nil), n)
}

// shapeFor settles the length of a's dotted variable from n arguments and a list of more.
func (in *Inference) shapeFor(a *Arrow, n int, rest Type) *Arrow {
	if v := in.unshaped(a.Rest); v != nil && (n >= len(a.Params) || rest != nil) {
		extra := n - len(a.Params) - len(a.Optional)
		for ; extra < 0 && rest != nil; extra++ {
			rest = in.u.project(rest, Step{Kind: Cdr})
		}
		in.shape(v, in.u.ListWithTail(slices.Repeat([]Type{in.u.Any}, max(extra, 0)), rest))
	}
	return in.shaped(a)
}

func (in *Inference) shaped(a *Arrow) *Arrow {
	if len(in.shapes) == 0 {
		return a
	}
	return in.u.SubstituteArrow(a, in.shapes)
}

// unshaped returns the variable of t, if t is a Dotted whose length is yet to be inferred.
func (in *Inference) unshaped(t Type) *Var {
	if d, ok := t.(*Dotted); ok && in.find(d.Var) != nil && in.shapes[d.Var] == nil {
		return d.Var
	}
	return nil
}

// An nthElement identifies the unknown for an element of a dotted variable, so that inferences share those too.
type nthElement struct {
	of *Var
	n  int
}

// shape gives the dotted variable v as many elements as the list type like has.
func (in *Inference) shape(v *Var, like Type) {
	u := in.u
	fresh := func(element *Var) Type { return in.element(v, element) }
	fixed, tail := u.ListParts(like)
	fixed = mapped(fixed, func(Type) Type { return fresh(nil) })
	if d, ok := tail.(*Dotted); ok {
		tail = u.Dotted(fresh(d.Var), d.Var)
	} else if tail != nil {
		tail = u.ListOf(fresh(nil))
	}
	in.setShape(v, u.ListWithTail(fixed, tail))
}

// element adds an unknown for one element of the dotted or row variable v.
func (in *Inference) element(v, pattern *Var) Type {
	fresh := func() *Var { return in.u.NewVar(v.Name, false) }
	return in.add(remember(&in.u.elements, nthElement{v, len(in.unknowns)}, fresh), pattern)
}

func (in *Inference) setShape(v *Var, shape Type) {
	if in.shapes == nil {
		in.shapes = Subst{}
	}
	in.shapes[v] = shape
}

// Guess returns t with each variable that has a bound replaced by the lower one, or failing that the upper.
func (in *Inference) Guess(t Type) Type {
	before := in.snapshot()
	defer func() { in.constraints = before }()
	in.attempt(in.settle)
	in.gather()
	guesses := Subst{}
	for _, x := range in.unknowns {
		if x.lower != in.u.Nothing {
			guesses[x.v] = x.lower
		} else if x.upper != in.u.Any {
			guesses[x.v] = x.upper
		}
	}
	return in.u.Substitute(in.u.Substitute(t, in.shapes), guesses)
}

// Open reports whether t mentions a variable being inferred. After Guess, those have no bound yet.
func (in *Inference) Open(t Type) bool { return in.mentions(t) }

// Solve returns the type arguments that meet the constraints and make result least.
func (in *Inference) Solve(result Result) (Subst, bool) {
	in.result = result
	before := in.snapshot()
	defer func() { in.constraints = before }()
	in.conflict = Misfit{}
	ok := in.settle()
	s := in.solution()
	if ok {
		in.conflict.Note = in.u.Inadmissible(in.vars(), s, false)
	}
	return s, ok && in.conflict.Note == ""
}

func (in *Inference) solution() Subst {
	u := in.u
	in.gather()
	result := in.result
	if len(in.shapes) > 0 {
		result = u.SubstituteResult(result, in.shapes)
	}
	s := make(Subst, len(in.unknowns))
	for _, x := range in.unknowns {
		var v Variance
		result.eachType(func(t Type) { v |= u.VarianceIn(t, x.v) })
		switch {
		case x.v.Dotted:
			s[x.v] = u.Null
		case x.v.Sort == RowSort && x.lower == u.Unknown:
			s[x.v] = u.Record(in.lackingAsNeeded(x.v, Row{Rest: u.Any}))
		case x.v.Sort == RowSort && x.lower != u.Error:
			s[x.v] = u.Record(Row{})
		default:
			s[x.v] = in.choose(x, v)
		}
	}
	for v, shape := range in.shapes {
		s[v] = u.Substitute(shape, s)
	}
	return s
}

func (in *Inference) choose(x unknown, v Variance) Type {
	u := in.u
	lower := x.lower
	if IsGradual(lower) && !in.subtyping {
		lower = u.Meet(lower, x.upper)
	}
	switch {
	case v&Contravariant == 0 || lower == u.Error:
		return lower
	case lower == u.Nothing:
		return x.upper
	case v == Contravariant:
		// A waiting procedure may not take all that the upper bound allows.
		return pick(len(in.waiting) > 0, lower, x.upper)
	case in.literal:
		return lower
	case x.upper != u.Any && u.sub(x.upper, lower):
		return x.upper // the same set, but in the words of an annotation
	}
	if wide := u.Widen(lower); u.sub(wide, x.upper) {
		return wide
	}
	return lower
}

// After patientRounds a bound that still grows jumps ahead, and after maxRounds inference gives up.
const (
	patientRounds = 1
	maxRounds     = 12
)

// settle applies the waiting procedures until no bound changes.
func (in *Inference) settle() bool {
	defer func() { in.growing = false }()
	if !in.settleRows() {
		return false
	}
	for round := 0; len(in.waiting) > 0 && round < maxRounds; round++ {
		in.growing = round >= patientRounds+len(in.waiting)
		in.gather()
		before := slices.Clone(in.unknowns)
		for i := 0; i < len(in.waiting); i++ {
			if !in.resume(in.waiting[i]) || !in.settleRows() {
				return false
			}
		}
		if in.gather(); slices.Equal(before, in.unknowns) {
			break
		}
	}
	return true
}

// instantiateFor returns the first arrow of p that can be instantiated to take c
// and give what is expected, or else the first that can take c, or else nil.
func (u *Universe) instantiateFor(p *Poly, c Call) *Arrow {
	start := Inference{u: u, subtyping: c.subtyping}
	body := start.open(p, c.mentions(p.Vars))
	var first *Arrow
	for _, f := range u.Callable(body) {
		f, ok := f.(*Func)
		if !ok {
			continue
		}
		for _, a := range f.Arrows {
			if !a.mayTake(c) {
				continue
			}
			in := start
			in.constraints = start.snapshot()
			if a = in.instantiate(a, c); a == nil {
				continue
			}
			if c.Expected == nil || u.relateResults(a.Result, *c.Expected, u.fitsFor(c)) {
				return a
			}
			first = pick(first == nil, a, first)
		}
	}
	return first
}

func (c Call) mentions(vars []*Var) bool {
	found := false
	look := func(t Type) { found = found || t != nil && Mentions(t, vars...) }
	for _, t := range c.Args {
		look(t)
	}
	for _, k := range c.Keywords {
		look(k.Type)
	}
	if look(c.Rest); c.Expected != nil {
		c.Expected.eachType(look)
	}
	return found
}

// instantiate returns a at type arguments with which it takes c, or nil.
func (in *Inference) instantiate(a *Arrow, c Call) *Arrow {
	u := in.u
	a = in.shapeFor(a, len(c.Args), c.Rest)
	if !u.positionalFit(a, c, in.constrain) || !u.keywordsFit(a, c, in.constrain) {
		return nil
	}
	solve := func() *Arrow {
		s, ok := in.Solve(a.Result)
		if !ok {
			return nil
		}
		at, fits := u.SubstituteArrow(a, s), u.fitsFor(c)
		return pick(u.positionalFit(at, c, fits) && u.keywordsFit(at, c, fits), at, nil)
	}
	if before := in.snapshot(); c.Expected != nil && in.ConstrainResult(a.Result, *c.Expected) {
		if at := solve(); at != nil {
			return at
		}
		in.constraints = before
	}
	if at := solve(); at != nil {
		return at
	}
	in.literal = true
	return solve()
}

// instanceWithin reports whether some instance of p is a subtype of t.
func (u *Universe) instanceWithin(p *Poly, t Type) bool {
	in := Inference{u: u, subtyping: true}
	body := in.open(p, true)
	if !in.constrain(body, t) {
		return false
	}
	s, ok := in.Solve(Returns(body))
	return ok && u.sub(u.Substitute(body, s), t)
}
