package numeric

import (
	"slices"

	"github.com/tscheme/tscheme/typecheck/types"
)

// An order is a set of ways in which one number may compare with another.
type order uint8

const (
	below order = 1 << iota
	same
	above
	unordered // one is NaN, or they are unequal and one is not real

	anyOrder = below | same | above | unordered
)

// reversed returns the order of b to a, given that of a to b.
func (o order) reversed() order { return o&^(below|above) | o&below<<2 | o&above>>2 }

// related returns the numbers that may stand in order o to some number of b.
func related(o order, b types.Scalars) types.Scalars {
	var out set
	for _, p := range pieces(b) {
		if o&same != 0 {
			equalTo(&out, p)
		}
		if o&below != 0 {
			beyond(&out, p, -1)
		}
		if o&above != 0 {
			beyond(&out, p, 1)
		}
		if o&unordered != 0 {
			if out.kinds |= types.NaN | types.NonReals; p.form >= nan {
				out.addEvery(types.Numbers)
			}
		}
	}
	return out.scalars()
}

func equalTo(out *set, p piece) {
	if p.form == nan {
		return
	}
	out.kinds |= types.FloatComplex // its imaginary part may be 0.0
	switch {
	case !p.isReal():
		out.addEvery(types.Numbers &^ types.NaN)
	case p.side() == 0:
		out.add(point(0))
		out.kinds |= types.FloatZeros
	case p.form == float:
		out.add(p)
		out.addRationals(p.sign)
	default:
		out.add(p)
		out.kinds |= float.kinds(p.sign)
	}
}

// beyond adds the reals that lie strictly in this direction from some number of p.
func beyond(out *set, p piece, direction int) {
	if p.form >= nan {
		return
	}
	out.kinds |= ratio.kinds(direction) | float.kinds(direction)
	behind := p.side() == -direction
	if behind {
		out.kinds |= types.Reals &^ types.NaN
	}
	switch {
	case p.form == integer:
		out.addIntegers(withSign(types.Interval{Lo: types.Offset(withSign(p.Interval, direction).Lo, 1)}, direction))
	case behind:
		out.addIntegers(types.Interval{})
	default:
		out.addIntegers(withinSign(direction))
	}
}

// comparison makes the rule of a primitive that tests whether each argument stands in order o to the next.
func (r rules) comparison(o order) rule {
	return func(args []types.Type, more types.Type) (types.Result, bool) {
		if len(args) < 2 || more != nil {
			return types.Result{}, false
		}
		sets := make([]types.Scalars, len(args))
		for i, arg := range args {
			sets[i] = r.u.Scalars(arg)
		}
		return r.test(o, sets, len(args)), true
	}
}

func (r rules) againstZero(o order) rule {
	return func(args []types.Type, _ types.Type) (types.Result, bool) {
		if len(args) != 1 {
			return types.Result{}, false
		}
		return r.test(o, []types.Scalars{r.u.Scalars(args[0]), exactly(0)}, 1), true
	}
}

// test gives the latent predicate of a chain of comparisons, of which the first n operands are arguments.
func (r rules) test(o order, operands []types.Scalars, n int) types.Result {
	// narrow relates the operands at i and i+1.
	narrow := func(sets []types.Scalars, i int, o order) {
		sets[i] = sets[i].Intersect(related(o, sets[i+1]))
		sets[i+1] = sets[i+1].Intersect(related(o.reversed(), sets[i]))
	}
	facts := func(sets []types.Scalars) types.Prop {
		if slices.ContainsFunc(sets, types.Scalars.IsEmpty) {
			return types.Or{}
		}
		var all types.And
		for i, s := range sets[:n] {
			if !operands[i].Within(s) {
				all = append(all, types.Is{Object: types.Object{Param: i}, Type: r.u.Basic(s)})
			}
		}
		return all
	}
	passed := slices.Clone(operands)
	var failed types.Or
	for i := range len(operands) - 1 {
		narrow(passed, i, o)
		failure := slices.Clone(operands)
		narrow(failure, i, anyOrder&^o)
		failed = append(failed, facts(failure))
	}
	for i := len(operands) - 3; i >= 0; i-- {
		narrow(passed, i, o)
	}
	v := types.Value{Type: r.u.Boolean, Then: facts(passed), Else: failed}
	if len(failed) == 1 {
		v.Else = failed[0]
	}
	return types.Result{Values: []types.Value{v}}
}
