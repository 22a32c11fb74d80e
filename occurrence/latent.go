package occurrence

import (
	"slices"

	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/typecheck/types"
)

// Abstract turns half of the visible predicate of a lambda's body into half of
// its latent predicate. Facts about anything but the parameters are dropped.
func (env *Env) Abstract(p *Prop, params []*Object) types.Prop {
	var as alternatives
	for _, c := range env.possible(env.normalise(p)) {
		as = env.include(as, c.keep(func(f fact) bool {
			return slices.Contains(params, &f.v.Object) && !env.u.Subtype(f.v.bound, f.t)
		}))
	}
	latent := types.Or{}
	for _, c := range as {
		var all types.And
		for _, f := range c {
			all = append(all, types.Is{Object: types.Object{Param: slices.Index(params, &f.v.Object)}, Type: f.t})
		}
		switch len(all) {
		case 0:
			return nil
		case 1:
			latent = append(latent, all[0])
		default:
			latent = append(latent, all)
		}
	}
	if len(latent) == 1 {
		return latent[0]
	}
	return latent
}

// An Age tells the Variables that exist at some moment from those made later.
type Age int

// Age returns the present Age.
func (env *Env) Age() Age { return Age(env.variables) }

// Before returns what p says of the Variables that existed at an earlier Age.
// If that is when a lambda was entered, it holds of every call.
func (env *Env) Before(age Age, p *Prop) *Prop {
	var as alternatives
	for _, c := range env.normalise(p) {
		if c = c.keep(func(f fact) bool { return Age(f.v.id) <= age }); len(c) == 0 {
			return nil
		}
		as = env.include(as, c)
	}
	return &Prop{normal: as, normalised: true}
}

// AbstractObject returns o as a part of one of params, or nil if it is not one.
func AbstractObject(o *Object, params []*Object) *types.Object {
	if o == nil {
		return nil
	}
	i := slices.Index(params, &o.root.Object)
	if i < 0 {
		return nil
	}
	return &types.Object{Param: i, Path: o.path}
}

// Instantiate turns half of a latent predicate into half of a visible one.
// argument says what each fact about an argument amounts to.
func Instantiate(latent types.Prop, argument func(types.Is) *Prop) *Prop {
	var p *Prop
	switch latent := latent.(type) {
	case types.Is:
		p = argument(latent)
	case types.And:
		for _, part := range latent {
			p = And(p, Instantiate(part, argument))
		}
	case types.Or:
		p = Absurd
		for _, part := range latent {
			p = Or(p, Instantiate(part, argument))
		}
	}
	return p
}

// Counterexample looks for a way that given could hold here while the latent
// proposition fails of params. It returns a claim that then fails, and the type
// that its object may have instead; or false if given proves the proposition.
func (env *Env) Counterexample(given *Prop, latent types.Prop, params []*Object) (claim types.Is, instead types.Type, found bool) {
	start := env.at
	defer env.MoveTo(start)
	if !env.Assume(given, source.Span{}) {
		return claim, nil, false
	}
	denial := env.deny(latent, func(is types.Is) *Prop {
		if is.Object.Param >= len(params) || params[is.Object.Param] == nil {
			claim, instead = is, env.u.Any
			return nil
		}
		o := params[is.Object.Param].Select(is.Object.Path...)
		if have := env.TypeOf(o); instead == nil && !env.u.Subtype(have, is.Type) {
			claim, instead = is, env.u.Subtract(have, is.Type)
		}
		return env.Is(&o.root.Object, env.u.Negation(env.lift(is.Type, o.path)))
	})
	return claim, instead, env.Assume(denial, source.Span{})
}

// deny returns the negation of latent, given the negation of each of its facts.
func (env *Env) deny(latent types.Prop, denyFact func(types.Is) *Prop) *Prop {
	p := Absurd
	switch latent := latent.(type) {
	case types.Is:
		p = denyFact(latent)
	case types.And:
		for _, part := range latent {
			p = Or(p, env.deny(part, denyFact))
		}
	case types.Or:
		p = nil
		for _, part := range latent {
			p = And(p, env.deny(part, denyFact))
		}
	}
	return p
}
