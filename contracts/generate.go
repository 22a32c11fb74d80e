package contracts

// Each type has two contracts. The inward one checks all that the type says. The
// outward one trusts the type, so it is nil unless the value could be misused later:
// a pair, which must be frozen; a mutable container; or a procedure, whose
// arguments go inward.

import (
	"math"
	"slices"

	"github.com/tscheme/tscheme/contracts/monitor"
	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/typecheck/types"
	"github.com/tscheme/tscheme/vm/value"
)

// A direction says which way a value crosses, as seen from typed code.
type direction bool

const (
	inward  direction = true
	outward direction = false
)

// maxTypes bounds the types that one contract is made from, since some recursive types unfold without end.
const maxTypes = 20000

type request struct {
	t   types.Type
	way direction
	// telling is set for the data in an outward union, whose every part must be looked at to tell the members apart.
	telling bool
}

// An obstacle is the part of a type that has no sound check.
type obstacle struct {
	part   types.Type
	reason string
}

// A generator makes contracts from types. Equal requests share one contract, and so one stamp.
type generator struct {
	*Pass
	u *types.Universe

	made        map[request]*monitor.Contract
	terms       map[types.Type]*monitor.Terms
	knownTraits map[types.Type]traits
	// variables holds the type variables that a contract binds. Those of a
	// typed procedure are nil: it is parametric already, so they need no seals.
	variables map[*types.Var]*monitor.Variable
	elements  map[*types.Var]*types.Var // see restElement
	witnesses map[*core.Var]*monitor.Witness
	speeds    map[*monitor.Contract]*monitor.Witness // the struct type that a contract's Test accepts
	outlines  map[outline]*monitor.Contract
	spellings map[spelling]*monitor.Contract

	// These last for one call of generate.
	building map[*monitor.Contract]bool
	telling  bool // see request
	fresh    []request
	obstacle *obstacle
}

func newGenerator(p *Pass) *generator {
	return &generator{
		Pass: p, u: p.checker.Universe(),
		made: map[request]*monitor.Contract{}, terms: map[types.Type]*monitor.Terms{}, knownTraits: map[types.Type]traits{},
		variables: map[*types.Var]*monitor.Variable{}, witnesses: map[*core.Var]*monitor.Witness{},
		elements: map[*types.Var]*types.Var{}, speeds: map[*monitor.Contract]*monitor.Witness{}, building: map[*monitor.Contract]bool{},
		outlines: map[outline]*monitor.Contract{}, spellings: map[spelling]*monitor.Contract{},
	}
}

// generate returns the contract for a value of type t that crosses in the given direction.
func (g *generator) generate(t types.Type, way direction) (*monitor.Contract, *obstacle) {
	g.u.Refuel()
	g.fresh, g.obstacle = g.fresh[:0], nil
	c := g.contract(t, way)
	if g.obstacle == nil {
		return c, nil
	}
	for _, r := range g.fresh {
		delete(g.made, r)
		delete(g.terms, r.t)
	}
	return nil, g.obstacle
}

// refuse records why part has no contract.
func (g *generator) refuse(part types.Type, reason string) *monitor.Contract {
	if g.obstacle == nil {
		g.obstacle = &obstacle{part, reason}
	}
	return nil
}

func (g *generator) contract(written types.Type, way direction) *monitor.Contract {
	t := g.u.Unfold(written)
	r := request{t, way, g.telling && way == outward && isData(t)}
	if c, ok := g.made[r]; ok || g.obstacle != nil {
		if g.building[c] {
			c.Recursive = true
			return c
		}
		return g.spelled(c, written)
	}
	if g.fresh = append(g.fresh, r); len(g.fresh) > maxTypes {
		return g.refuse(written, "it unfolds to ever new types")
	}

	has := g.traits(t)
	if way == outward && has&(changes|hides) == 0 {
		if has&stamps == 0 && !(g.telling && has&callsBack == 0) {
			return nil
		}
		if has&(callsBack|instances) == 0 {
			return g.contract(written, inward) // so that the stamp serves in both directions
		}
	}

	c := monitor.NewContract(written)
	c.Flat = has&changes == 0 && (way == inward || has&hides == 0)
	c.Open, c.CallsBack = g.sealed(t), way == inward && has&callsBack != 0
	g.made[r], g.building[c] = c, true
	outer := g.telling
	g.telling = r.telling
	built := g.build(c, t, way)
	g.telling = outer
	delete(g.building, c)
	c.Proper = c.Recursive && g.u.Subtype(t, g.u.ListOf(g.u.Any))
	if built != c {
		// Parts of a recursive type may refer to c already.
		c.Form, g.made[r] = &monitor.Intersection{Members: []*monitor.Contract{built}}, built
	} else {
		g.shareStamp(c)
	}
	return built
}

// isData reports whether the parts of a t are there to be looked at, and never change.
func isData(t types.Type) bool {
	switch t := t.(type) {
	case *types.Pair, *types.List, *types.Record, *types.Variant, *types.Union, *types.Intersection:
		return true
	case *types.Tuple:
		return immutableClass(t.Class)
	case *types.Instance:
		return immutableClass(t.Class) || t.Class.Struct && !hasMutableField(t.Class)
	}
	return false
}

// build completes c and returns it, or returns another contract that does c's work.
func (g *generator) build(c *monitor.Contract, t types.Type, way direction) *monitor.Contract {
	switch t := t.(type) {
	case *types.Special:
		return g.special(c, t, way)
	case *types.Basic:
		return scalars(c, t)
	case *types.Pair:
		c.Form = &monitor.Pair{Car: g.contract(t.Car, way), Cdr: g.contract(t.Cdr, way), Spine: g.u.Subtype(t.Cdr, g.u.ListOf(g.u.Any))}
	case *types.List:
		return g.list(c, t.Elem, way)
	case *types.Dotted:
		if variable := g.variables[t.Var]; variable != nil {
			c.Form = &monitor.Dotted{Variable: variable, Element: g.contract(t.Pattern, way)}
			break
		}
		g.contract(t.Var, way)
		return g.list(c, t.Pattern, way)
	case *types.Union:
		return g.union(c, t, way)
	case *types.Intersection:
		return g.intersection(c, t, way)
	case *types.Negation:
		return g.negation(c, t, way)
	case *types.Var:
		return g.variable(c, t, way)
	case *types.Opaque:
		return g.opaque(c, t, way)
	case *types.Instance:
		return g.instance(c, t, way)
	case *types.Tuple:
		return g.tuple(c, t, way)
	case *types.Record:
		return g.row(c, t, t.Row, way)
	case *types.Variant:
		return g.row(c, t, t.Row, way)
	case *types.Sequence:
		return g.sequence(c, t, way)
	case *types.Parameter:
		return g.parameter(c, t, way)
	case *types.Func:
		return g.function(c, t, t.Arrows, nil, way)
	case *types.Poly:
		return g.polymorphic(c, t, way)
	case *types.Having:
		return g.having(c, t, way)
	default:
		return g.refuse(t, "it is not the type of a value")
	}
	return c
}

func (g *generator) special(c *monitor.Contract, t types.Type, way direction) *monitor.Contract {
	switch {
	case t != g.u.Any && t != g.u.Procedure:
		return nil
	case way == outward:
		return g.monitor.Protect()
	case t == g.u.Procedure:
		return g.received(c, &monitor.Leaf{Has: value.Value.IsProcedure})
	}
	c.Form, c.Test = monitor.Receive{}, monitor.AnyAtom()
	c.Test.Kinds |= 1 << value.KindStruct
	return c
}

// received makes c test form, for a type whose values will go back under Any.
func (g *generator) received(c *monitor.Contract, form monitor.Form) *monitor.Contract {
	c.Form = &monitor.Intersection{Members: []*monitor.Contract{flat(c, form), g.contract(g.u.Any, inward)}}
	return c
}

// flat returns a part of whole that form decides by looking.
func flat(whole *monitor.Contract, form monitor.Form) *monitor.Contract {
	c := monitor.NewContract(whole.Type)
	c.Form, c.Flat = form, true
	return c
}

func scalars(c *monitor.Contract, t *types.Basic) *monitor.Contract {
	isString := func(v value.Value) bool { return v.Kind() == value.KindString }
	c.Form = &monitor.Leaf{Has: t.Contains, Literals: slices.ContainsFunc(t.Exceptions(), isString)}
	c.Test.Kinds = wholeKinds(t)
	if t.Contains(value.False) {
		c.Test.Also = value.False
	}
	for _, i := range t.Intervals() {
		lo, hi := int64(math.MinInt64), int64(math.MaxInt64)
		if i.Lo != nil {
			lo = i.Lo.Int64()
		}
		if i.Hi != nil {
			hi = i.Hi.Int64()
		}
		if (i.Lo == nil || i.Lo.IsInt64()) && (i.Hi == nil || i.Hi.IsInt64()) {
			c.Test.Lo, c.Test.Hi = lo, hi
		}
	}
	return c
}

// wholeKinds returns the representations all of whose values are in t.
func wholeKinds(t *types.Basic) (kinds uint32) {
	excepted := func(k value.Kind) bool {
		return slices.ContainsFunc(t.Exceptions(), func(v value.Value) bool { return v.Kind() == k })
	}
	add := func(k value.Kind, whole bool) {
		if whole && !excepted(k) {
			kinds |= 1 << k
		}
	}
	add(value.KindFlonum, t.Kinds()&types.Floats == types.Floats)
	add(value.KindRatnum, t.Kinds()&types.Ratios == types.Ratios)
	add(value.KindBoolean, t.Contains(value.True) && t.Contains(value.False))
	for _, sample := range []value.Value{value.Null, value.Void, value.EOF, value.Missing, value.Char('a'), value.Text(""), value.Intern("a").Value()} {
		add(sample.Kind(), t.Contains(sample))
	}
	return kinds
}

func (g *generator) list(c *monitor.Contract, elem types.Type, way direction) *monitor.Contract {
	c.Test.Kinds = 1 << value.KindNull
	c.Form = &monitor.List{Element: g.contract(elem, way)}
	return c
}

func (g *generator) variable(c *monitor.Contract, t *types.Var, way direction) *monitor.Contract {
	variable, bound := g.variables[t]
	switch {
	case t.Sort == types.LabelSort && way == outward && variable == nil:
		return nil
	case t.Sort == types.LabelSort && bound && variable == nil:
		return g.contract(g.u.Symbol, way)
	case t.Sort == types.LabelSort:
		return g.refuse(t, "an untyped procedure cannot be checked for working with every label")
	case !bound && way == inward:
		return g.refuse(t, "what a type variable stands for is not known as the program runs")
	case !bound:
		return g.monitor.Protect()
	case variable == nil:
		return nil
	case way == inward:
		c.Form = &monitor.Unseal{Variable: variable}
	default:
		c.Form = &monitor.Seal{Variable: variable}
	}
	return c
}

func (g *generator) opaque(c *monitor.Contract, t *types.Opaque, way direction) *monitor.Contract {
	if way == outward {
		return g.contract(t.Bound, outward)
	}
	if d := g.structBehind(t); d != nil {
		return g.instanceOf(c, d.Descriptor)
	}
	test := flat(c, &monitor.Satisfies{Predicate: g.witness(g.checker.PredicateOf(t))})
	if g.traits(t.Bound)&changes != 0 {
		return g.refuse(t, "its predicate would have to be given a value that is not yet checked")
	}
	c.Form = &monitor.Intersection{Members: []*monitor.Contract{g.contract(t.Bound, inward), test}}
	return c
}
