package typecheck

import (
	"github.com/tscheme/tscheme/occurrence"
	"github.com/tscheme/tscheme/typecheck/types"
)

// A term is what is known of one value: its type, its visible predicate and its object.
type term struct {
	typ types.Type
	// then and els leave out what the type and the object imply; see visible.
	then, els *occurrence.Prop
	object    *occurrence.Object
	// unlessMissing is the object that the value is, unless it is missing. The dot gives it for a receiver that may be.
	unlessMissing *occurrence.Object
	reveals       *term // of a lambda: the visible predicate of its body
}

// A judgement is what is known of an expression.
type judgement struct {
	term             // its value, unless it has several
	several *several // its values, if it may have any number but one
	// after holds once the expression has returned. It is Absurd if that never happens.
	after *occurrence.Prop
}

type several struct {
	terms []term
	rest  types.Type // the list of any further values
}

func (j judgement) returns() bool { return j.after != occurrence.Absurd }

// terms returns the values of j, and the type of the list of any further ones.
func (j judgement) terms() ([]term, types.Type) {
	if j.several == nil {
		return []term{j.term}, nil
	}
	return j.several.terms, j.several.rest
}

// result returns the types of j's values.
func (j judgement) result() types.Result {
	terms, rest := j.terms()
	r := types.Result{Values: make([]types.Value, len(terms)), Rest: rest}
	for i, t := range terms {
		r.Values[i].Type = t.typ
	}
	return r
}

// following returns j as the end of an expression in which earlier has come to hold.
func (j judgement) following(earlier *occurrence.Prop) judgement {
	j.after = occurrence.And(earlier, j.after)
	return j
}

// never is the judgement of an expression that does not return.
func (c *checker) never() judgement {
	return judgement{term: term{typ: c.u.Nothing}, after: occurrence.Absurd}
}

// failed is the judgement of an expression whose fault has been reported.
func (c *checker) failed() judgement { return c.judge(c.u.Error) }

func (c *checker) judge(t types.Type) judgement { return c.judgeTerm(term{typ: t}) }

func (c *checker) judgeTerm(t term) judgement {
	if c.u.Unfold(t.typ) == c.u.Error {
		return judgement{term: term{typ: c.u.Error}}
	}
	if t.typ == c.u.Nothing {
		return c.never()
	}
	return judgement{term: t}
}

func (c *checker) judgeTerms(terms []term, rest types.Type) judgement {
	if len(terms) == 1 && rest == nil {
		return c.judgeTerm(terms[0])
	}
	return judgement{several: &several{terms, rest}}
}

// judgeResult returns the judgement that has r's types and says no more.
func (c *checker) judgeResult(r types.Result) judgement {
	if v, ok := r.Single(); ok {
		return c.judge(v.Type)
	}
	terms := make([]term, len(r.Values))
	for i, v := range r.Values {
		terms[i].typ = v.Type
	}
	return c.judgeTerms(terms, r.Rest)
}

// visible returns the whole visible predicate of t: what holds if it is true, and if it is false.
func (c *checker) visible(t term) (then, els *occurrence.Prop) {
	switch {
	case t.typ == c.u.Error:
		return nil, nil
	case !c.u.Overlap(t.typ, c.u.False):
		if t.typ == c.u.Nothing {
			return occurrence.Absurd, occurrence.Absurd
		}
		return occurrence.And(t.then, c.env.Is(t.object, c.u.Truthy)), occurrence.Absurd
	case !c.u.Overlap(t.typ, c.u.Truthy):
		return occurrence.Absurd, occurrence.And(t.els, c.env.Is(t.object, c.u.False))
	}
	return occurrence.And(t.then, c.env.Is(t.object, c.u.Truthy)), occurrence.And(t.els, c.env.Is(t.object, c.u.False))
}

// A path is one way through a conditional: what is known on entering it, and its judgement.
type path struct {
	entry *occurrence.Prop
	judgement
}

func (p path) exit() *occurrence.Prop { return occurrence.And(p.entry, p.after) }

// either returns the judgement of an expression that takes path a or path b:
//
//	τ = τa ∪ τb    ψ₊ = (a ∧ a₊) ∨ (b ∧ b₊)    ψ₋ = (a ∧ a₋) ∨ (b ∧ b₋)
func (c *checker) either(a, b path, g *goal) judgement {
	if !a.returns() {
		a, b = b, a
	}
	if !b.returns() {
		return a.following(a.entry)
	}
	var after *occurrence.Prop
	if a.after != nil || b.after != nil {
		after = occurrence.Or(a.exit(), b.exit())
	}
	if g != nil && g.final {
		return c.judgeResult(g.Result).following(after)
	}
	if a.several == nil && b.several == nil {
		t := c.eitherTerm(a, b, a.term, b.term)
		t.typ = c.abridged(t.typ, g)
		return judgement{term: t, after: after}
	}
	if a.typ == c.u.Error || b.typ == c.u.Error {
		return c.failed()
	}
	as, aRest := a.terms()
	bs, bRest := b.terms()
	if len(as) != len(bs) || aRest != nil || bRest != nil {
		return c.judgeResult(c.u.JoinResults(a.result(), b.result())).following(after)
	}
	terms := make([]term, len(as))
	for i := range terms {
		terms[i] = c.eitherTerm(a, b, as[i], bs[i])
	}
	return c.judgeTerms(terms, nil).following(after)
}

// maxResults bounds the constants that the type of a conditional lists, which keeps a long cond linear.
const maxResults = 600

// abridged returns t, or if that lists too many constants a simpler type that still meets g.
func (c *checker) abridged(t types.Type, g *goal) types.Type {
	scalars, ok := t.(*types.Basic)
	switch {
	case !ok || occurrence.Literals(t) <= maxResults:
		return t
	case g.binds() && g.single() != nil:
		return c.u.Meet(c.abridged(t, nil), g.single())
	}
	if hull, ok := scalars.Hull(); ok {
		return c.u.Basic(types.NewScalars(scalars.Kinds(), hull))
	}
	return c.u.Basic(types.NewScalars(scalars.Kinds()))
}

func (c *checker) eitherTerm(a, b path, s, t term) term {
	sThen, sElse := c.visible(s)
	tThen, tElse := c.visible(t)
	viaA, viaB := a.exit(), b.exit()
	joined := term{
		typ:  c.u.Join(s.typ, t.typ),
		then: occurrence.Or(occurrence.And(viaA, sThen), occurrence.And(viaB, tThen)),
		els:  occurrence.Or(occurrence.And(viaA, sElse), occurrence.And(viaB, tElse)),
	}
	if s.object.Same(t.object) {
		joined.object = s.object
	}
	return joined
}

// instantiate returns the judgement of a call with result r, by substituting
// the positional arguments into r's latent predicate and object.
func (c *checker) instantiate(r types.Result, args []term) judgement {
	v, single := r.Single()
	if !single {
		terms := make([]term, len(r.Values))
		for i, v := range r.Values {
			terms[i] = c.instantiateValue(v, args)
		}
		return c.judgeTerms(terms, r.Rest)
	}
	j := c.judgeTerm(c.instantiateValue(v, args))
	if j.then != nil && j.then != occurrence.Absurd && !c.u.Overlap(j.typ, c.u.False) {
		j.after = j.then
	}
	return j
}

func (c *checker) instantiateValue(v types.Value, args []term) term {
	t := term{typ: v.Type}
	if o := v.Object; o != nil && o.Param < len(args) {
		t = c.part(args[o.Param], o.Path...)
		if types.IsGradual(v.Type) && !types.IsGradual(t.typ) {
			t = term{typ: v.Type} // the argument has been cast, and its type forgotten
		} else if !c.u.Subtype(t.typ, v.Type) {
			t.typ = c.u.Meet(v.Type, t.typ)
		}
	}
	if v.Then == nil && v.Else == nil {
		return t
	}
	ofArgument := func(is types.Is) *occurrence.Prop {
		if is.Object.Param >= len(args) {
			return nil
		}
		return c.belongs(c.part(args[is.Object.Param], is.Object.Path...), is.Type)
	}
	t.then = occurrence.And(t.then, occurrence.Instantiate(v.Then, ofArgument))
	t.els = occurrence.And(t.els, occurrence.Instantiate(v.Else, ofArgument))
	return t
}

// part returns what is known of the part of t at the end of a path.
func (c *checker) part(t term, steps ...types.Step) term {
	if len(steps) == 0 {
		return t
	}
	part := term{typ: c.u.Project(t.typ, steps...), object: t.object.Select(steps...)}
	// To follow the length of every vector would only clutter its type.
	if steps[len(steps)-1].Kind == types.VectorLength && c.u.Subtype(c.u.Index, part.typ) {
		part.object = nil
	}
	return part
}

// belongs returns what follows from t's being in the type set.
func (c *checker) belongs(t term, set types.Type) *occurrence.Prop {
	if t.typ == c.u.Error {
		return nil
	}
	if t.object == nil && !c.u.Overlap(t.typ, set) {
		return occurrence.Absurd
	}
	if t.unlessMissing != nil && !c.u.Overlap(set, c.u.Missing) {
		t.object = t.unlessMissing
	}
	return occurrence.And(c.env.Is(t.object, set), c.env.Implied(set, t.then, t.els))
}
