package typecheck

import (
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/occurrence"
	"github.com/tscheme/tscheme/typecheck/types"
)

// A goal is what the context expects of an expression. The nil goal expects nothing.
type goal struct {
	types.Result
	demand
	// params are the objects that the latent predicates of Result speak of.
	params []*occurrence.Object
	// final says that the context makes no use of a type more exact than Result.
	final bool
}

// A demand says who needs a type, so that a message can. The zero demand makes
// its goal a hint, which guides inference and need not be met.
type demand struct {
	role     role
	subject  string      // the procedure or variable, as the user knows it
	call     *call       // in place of subject, for an argument of a call
	argument int         // which one
	origin   source.Span // the annotation, if there is one
	whole    types.Type  // the type demanded, if the goal is for a part of it
	// synonyms holds the variables of the polymorphic annotations around this one, whose names also stand for its own.
	synonyms [][]*types.Var
}

type role uint8

const (
	asHint role = iota
	asArgument
	asResult
	asDefinition
	asAnnotation
	asAssignment
	asStatement
)

func newGoal(t types.Type, d demand) *goal { return &goal{Result: types.Returns(t), demand: d} }

// hint returns a goal that suggests t, which may be nil.
func hint(t types.Type) *goal {
	if t == nil {
		return nil
	}
	return newGoal(t, demand{})
}

// binds reports whether g must be met.
func (g *goal) binds() bool { return g != nil && g.role != asHint }

// single returns the type that g expects, or nil unless it expects exactly one value.
func (g *goal) single() types.Type {
	if g == nil {
		return nil
	}
	v, _ := g.Single()
	return v.Type
}

// loosened returns g as a hint.
func (g *goal) loosened() *goal {
	if g == nil || g.role == asStatement {
		return nil
	}
	return &goal{Result: g.Result}
}

// exact returns g for a context that does use the exact type.
func (g *goal) exact() *goal {
	if g == nil || !g.final {
		return g
	}
	exact := *g
	exact.final = false
	return &exact
}

// forPart returns the goal t for a part of g's value. It binds if g does and
// the part must have that type.
func (g *goal) forPart(t types.Type, must bool) *goal {
	if t == nil || !must || !g.binds() {
		return hint(t)
	}
	d := g.demand
	if d.whole == nil {
		d.whole = g.single()
	}
	return newGoal(t, d)
}

// statement is the goal of an expression whose values are dropped.
func (c *checker) statement() *goal {
	return &goal{Result: c.u.AnyValues(), demand: demand{role: asStatement}, final: true}
}

// fit confirms that e, whose judgement is j, meets g. If it does not, fit
// reports that and returns the judgement that g asked for.
func (c *checker) fit(e core.Expr, j judgement, g *goal) judgement {
	if !g.binds() || g.role == asStatement || !j.returns() {
		return j
	}
	if j.typ == c.u.Error {
		return j
	}
	if j.several != nil && g.Rest == nil {
		j = c.counted(j, len(g.Values))
	}
	if want, ok := g.Single(); ok && j.several == nil {
		j.term = c.fitValue(slot{e, 0, 1}, j.term, j.after, want, g)
		return j
	}
	terms, rest := j.terms()
	if rest != nil || g.Rest != nil || len(terms) != len(g.Values) {
		if !c.u.SubResult(j.result(), g.Result) {
			c.wrongValues(e, j, g)
			return c.judgeResult(g.Result)
		}
		return j
	}
	fitted := make([]term, len(terms))
	for i, t := range terms {
		fitted[i] = c.fitValue(slot{e, i, len(terms)}, t, j.after, g.Values[i], g)
	}
	return c.judgeTerms(fitted, nil).following(j.after)
}

// A slot is one of the values of an expression.
type slot struct {
	expr      core.Expr
	index, of int
}

func (c *checker) fitValue(at slot, have term, after *occurrence.Prop, want types.Value, g *goal) term {
	if !c.u.Accepts(have.typ, want.Type) {
		if p := c.asProcedure(have.typ); p != have.typ && c.u.Accepts(p, want.Type) {
			have.typ = p
		} else if have.typ = c.decided(have); !c.u.Accepts(have.typ, want.Type) {
			c.mismatch(at, have, want.Type, g.demand)
			return term{typ: want.Type}
		}
	}
	have.typ = c.coerce(at, have.typ, want.Type)
	if want.Then != nil || want.Else != nil || want.Object != nil {
		c.fitLatent(at.expr, have, after, want, g)
	}
	return have
}

// decided returns the type of t without the truth value that its visible predicate rules out.
func (c *checker) decided(t term) types.Type {
	switch {
	case !c.possible(t.then):
		return c.u.Meet(t.typ, c.u.False)
	case !c.possible(t.els):
		return c.u.Subtract(t.typ, c.u.False)
	}
	return t.typ
}

func (c *checker) possible(p *occurrence.Prop) bool {
	defer c.env.MoveTo(c.env.Here())
	return c.env.Assume(p, source.Span{})
}

// fitLatent confirms that a value returned by e proves the latent predicate of the enclosing procedure.
func (c *checker) fitLatent(e core.Expr, have term, after *occurrence.Prop, want types.Value, g *goal) {
	if types.HasError(have.typ) {
		return
	}
	if o := want.Object; o != nil && (o.Param >= len(g.params) || !have.object.Same(g.params[o.Param].Select(o.Path...))) {
		c.errorf(PredicateMismatch, e.Pos(), "%s must return a part of its argument", g.subject).
			WithLabel("this may be some other value")
		return
	}
	then, els := c.visible(have)
	if claim, instead, found := c.env.Counterexample(occurrence.And(after, then), want.Then, g.params); found {
		c.unproved(e, "true", claim, instead, g)
	} else if claim, instead, found := c.env.Counterexample(occurrence.And(after, els), want.Else, g.params); found {
		c.unproved(e, "#f", claim, instead, g)
	}
}
