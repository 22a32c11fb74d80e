package types

import "slices"

// A Call describes the arguments of an application.
type Call struct {
	Args     []Type
	Rest     Type      // the type of a list of further arguments, as for apply; or nil
	Keywords []Keyword // Required is ignored
	Expected *Result   // guides inference, and is not enforced; or nil

	// subtyping marks the call that stands for all those that an arrow allows.
	// Then ? is a type like any other, and a keyword that is not Required may be absent.
	subtyping bool
}

// An outcome is what a call gives for some of its possible argument lists.
type outcome struct {
	args       Type
	result     Result
	chosenLate bool // the result depends on what an argument of type ? turns out to be
}

type callResult struct {
	result Result
	ok     bool
}

// Apply returns the result of calling a value of type fn, and whether every
// such call is well typed. The latent predicates are over the call's Args.
func (u *Universe) Apply(fn Type, c Call) (Result, bool) {
	if HasError(fn) {
		return Returns(u.Error), true
	}
	asArrow := Arrow{Params: c.Args, Rest: c.Rest, Keywords: c.Keywords}
	if c.Expected != nil {
		asArrow.Result = *c.Expected
	}
	k := newKey('c').types(fn).flag(c.Expected != nil).arrow(&asArrow)
	known, ok := u.calls[string(k)]
	if !ok {
		known.result, known.ok = u.apply(fn, c)
		if u.settled() {
			u.calls[string(k)] = known
		}
	}
	known.result.Values = slices.Clone(known.result.Values)
	return known.result, known.ok
}

func (u *Universe) apply(fn Type, c Call) (Result, bool) {
	if c.Rest != nil {
		fixed, tail := u.ListParts(c.Rest)
		if tail == nil || isA[*List](tail) || isA[*Dotted](tail) {
			if u.sub(u.ListWithTail(fixed, tail), c.Rest) {
				c.Args, c.Rest = slices.Concat(c.Args, fixed), tail
			}
		}
	}
	result := Returns(u.Nothing)
	for _, m := range u.Members(fn) {
		outcomes, ok := u.outcomes(u.Callable(m), c)
		one := u.joinOutcomes(outcomes)
		if slices.ContainsFunc(outcomes, func(o outcome) bool { return o.chosenLate }) {
			one = u.blur(one)
		}
		switch unknown := !c.subtyping && u.isVague(m); {
		case unknown && ok:
			one = u.blur(one)
		case unknown:
			one = Returns(u.Unknown)
		case !ok && !u.empty(m):
			return Result{}, false
		}
		result = u.JoinResults(result, one)
	}
	return result, true
}

func (u *Universe) joinOutcomes(outcomes []outcome) Result {
	result := Returns(u.Nothing)
	for _, o := range outcomes {
		result = u.JoinResults(result, o.result)
	}
	return result
}

// blur lets the values of r be used as anything that they might turn out to be.
func (u *Universe) blur(r Result) Result {
	r.Values = mapped(r.Values, func(v Value) Value {
		if !u.isVague(v.Type) {
			v.Type = u.Intersection(v.Type, u.Unknown)
		}
		return v
	})
	return r
}

// Callable returns the Funcs and Polys that t is known to lie within. For a
// union or a type that is not a procedure it returns none.
func (u *Universe) Callable(t Type) []Type {
	switch t := u.Unfold(t).(type) {
	case *Func:
		return []Type{t}
	case *Poly:
		if u.Callable(t.Body) != nil {
			return []Type{t}
		}
	case *Parameter:
		return []Type{u.Func(&Arrow{Result: Returns(t.Out)}, &Arrow{Params: []Type{t.In}, Result: Returns(u.Void)})}
	case *Opaque:
		return u.Callable(t.Bound)
	case *Intersection:
		return slices.Concat(mapped(t.Members, u.Callable)...)
	}
	return nil
}

func (u *Universe) argumentList(c Call) Type { return u.ListWithTail(c.Args, c.Rest) }

func (u *Universe) fitsFor(c Call) func(s, t Type) bool {
	if c.subtyping {
		return u.sub
	}
	return u.Accepts
}

// outcomes applies a procedure that has all the types fs, which are Funcs and Polys.
func (u *Universe) outcomes(fs []Type, c Call) ([]outcome, bool) {
	if slices.ContainsFunc(fs, hasRowVariable) {
		// One row for all of a union of records would forget what tells them apart.
		if outcomes, ok := u.caseByCase(fs, c, isA[*Record]); ok {
			return outcomes, true
		}
	}
	var arrows []*Arrow
	var rule *Rule
	for _, f := range fs {
		switch f := f.(type) {
		case *Func:
			for _, a := range f.Arrows {
				if a.mayTake(c) && u.keywordsFit(a, c, u.fitsFor(c)) {
					arrows = append(arrows, a)
				}
			}
			rule = pick(f.Rule != nil, f.Rule, rule)
		case *Poly:
			if a := u.instantiateFor(f, c); a != nil {
				arrows = append(arrows, a)
			}
		}
	}
	if rule != nil && rule.Spreads && len(c.Args) == 0 && c.Rest != nil && !c.subtyping && u.Accepts(c.Rest, u.ListOf(u.Any)) {
		elem := pick(u.isVague(c.Rest), u.Unknown, u.ListElem(c.Rest))
		c.Args, c.Rest = []Type{elem}, u.ListOf(elem)
	}
	outcomes, ok := u.dispatch(arrows, c)
	if !ok && slices.ContainsFunc(fs, isA[*Poly]) {
		return u.caseByCase(fs, c, isA[Type])
	}
	if ok && rule != nil {
		u.sharpen(outcomes, rule, c)
	}
	return outcomes, ok
}

// mayTake counts arguments.
func (a *Arrow) mayTake(c Call) bool {
	return a.Takes(len(c.Args)) || c.Rest != nil && len(c.Args) < len(a.Params)
}

func (u *Universe) keywordsFit(a *Arrow, c Call, fits func(s, t Type) bool) bool {
	passed := func(k Keyword) bool {
		return slices.ContainsFunc(c.Keywords, func(arg Keyword) bool { return arg.Name == k.Name && (arg.Required || !c.subtyping) })
	}
	return all(a.Keywords, func(k Keyword) bool { return !k.Required || passed(k) }) &&
		all(c.Keywords, func(arg Keyword) bool {
			k, ok := a.Keyword(arg.Name)
			return ok && fits(arg.Type, k.Type)
		})
}

// positionalFit relates each positional argument of c to what a wants of it.
func (u *Universe) positionalFit(a *Arrow, c Call, fits func(s, t Type) bool) bool {
	if c.Rest != nil {
		params, ok := u.leadingParams(a, len(c.Args))
		return ok && pairwise(c.Args, params, fits) && fits(c.Rest, u.domainAfter(a, len(c.Args)))
	}
	params, ok := u.ParamTypes(a, len(c.Args))
	if !ok || !pairwise(c.Args, params, fits) {
		return false
	}
	// The elements of any other rest list may depend on each other.
	fixed := min(len(c.Args), len(a.Params)+len(a.Optional))
	return a.Rest == nil || isA[*List](a.Rest) || fits(u.List(c.Args[fixed:]...), u.domainAfter(a, fixed))
}

// dispatch cuts the possible argument lists into pieces that each lie wholly
// inside or outside every arrow's domain. A piece gives what all of its arrows
// promise, and a piece that has no arrow is a type error.
func (u *Universe) dispatch(arrows []*Arrow, c Call) ([]outcome, bool) {
	args := u.argumentList(c)
	switch {
	case len(arrows) == 0:
		return nil, false
	case len(arrows) == 1:
		return []outcome{{args: args, result: arrows[0].Result}}, u.positionalFit(arrows[0], c, u.fitsFor(c))
	case HasError(args):
		return []outcome{{args: args, result: Returns(u.Error)}}, true
	}
	if isA[*Dotted](c.Rest) && !IsGradual(args) {
		// To cut such a list by its length would lose the types of its elements.
		if i := slices.IndexFunc(arrows, func(a *Arrow) bool { return u.positionalFit(a, c, u.sub) }); i >= 0 {
			return []outcome{{args: args, result: arrows[i].Result}}, true
		}
	}
	domains := mapped(arrows, u.Domain)
	gradual := !c.subtyping && (IsGradual(args) || slices.ContainsFunc(domains, IsGradual))
	if gradual {
		// The arguments will be cast to the union of the domains.
		domains = mapped(domains, u.Greatest)
		if !u.argumentsMayFit(c, u.Union(domains...)) {
			return nil, false
		}
		args = u.both(u.Greatest(args), u.Union(domains...))
	}
	var outcomes []outcome
	var cut func(piece Type, next int, result *Result) bool
	cut = func(piece Type, next int, result *Result) bool {
		for i := next; i < len(arrows); i++ {
			if u.disjoint(piece, domains[i]) {
				continue
			}
			if !u.sub(piece, domains[i]) {
				if !u.spend(1) || !cut(u.without(piece, domains[i]), i+1, result) {
					return false
				}
				piece = u.both(piece, domains[i])
			}
			met := arrows[i].Result
			if result != nil {
				met = u.overlappingResults(*result, met, c.Expected)
			}
			result = &met
		}
		if result != nil {
			outcomes = append(outcomes, outcome{args: piece, result: *result})
		}
		return result != nil || u.empty(piece)
	}
	ok := cut(args, 0, nil)
	slices.Reverse(outcomes) // so that a joined result lists its members in the order of the arrows
	for i := range outcomes {
		outcomes[i].chosenLate = gradual && len(outcomes) > 1 && IsGradual(u.argumentList(c))
	}
	return outcomes, ok
}

// argumentsMayFit is gradual subtyping for the arguments of c. One of type ?
// would empty the least concretisation of the whole list, so each is also tried alone.
func (u *Universe) argumentsMayFit(c Call, domain Type) bool {
	for i, arg := range c.Args {
		if !u.Accepts(arg, u.Project(domain, Object{Param: i}.path()...)) {
			return false
		}
	}
	return u.Accepts(u.argumentList(c), domain)
}

func hasRowVariable(t Type) bool {
	p, ok := t.(*Poly)
	return ok && slices.ContainsFunc(p.Vars, func(v *Var) bool { return v.Sort == RowSort })
}

// caseByCase splits the first argument that is a union of such members, so that each member may have its own type arguments.
func (u *Universe) caseByCase(fs []Type, c Call, such func(Type) bool) ([]outcome, bool) {
	for i, arg := range c.Args {
		members := u.Members(arg)
		if len(members) < 2 || !all(members, such) {
			continue
		}
		var outcomes []outcome
		for _, m := range members {
			c.Args = slices.Clone(c.Args)
			c.Args[i] = m
			if !u.spend(glances * glances) {
				return nil, false
			}
			some, ok := u.outcomes(fs, c)
			if !ok {
				return nil, false
			}
			outcomes = append(outcomes, some...)
		}
		return outcomes, true
	}
	return nil, false
}

// sharpen adds what rule knows to each outcome.
func (u *Universe) sharpen(outcomes []outcome, rule *Rule, c Call) {
	list := u.argumentList(c)
	if HasError(list) {
		outcomes[0].result = Returns(u.Error)
		return
	}
	var more Type
	if c.Rest != nil {
		more = u.ListElem(c.Rest)
	}
	if more == u.Nothing {
		more = nil
	}
	if len(c.Keywords) > 0 || slices.ContainsFunc(c.Args, u.empty) {
		return
	}
	exact, ok := rule.Result(c.Args, more)
	if !ok {
		return
	}
	for i := range outcomes {
		outcomes[i].result = u.meetResults(exact, outcomes[i].result)
		outcomes[i].chosenLate = !c.subtyping && IsGradual(list)
	}
}
