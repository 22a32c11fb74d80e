package types

import "slices"

// Domain returns the type of the list of a's positional arguments.
func (u *Universe) Domain(a *Arrow) Type { return u.domainAfter(a, 0) }

// domainAfter returns the type of the list of the arguments that follow the first n.
func (u *Universe) domainAfter(a *Arrow, n int) Type {
	tail := pick(a.Rest == nil, u.Null, a.Rest)
	for range n - len(a.Params) - len(a.Optional) {
		tail = u.project(tail, Step{Kind: Cdr})
	}
	for _, t := range slices.Backward(a.Optional[min(max(n-len(a.Params), 0), len(a.Optional)):]) {
		tail = u.Union(u.Null, u.Pair(t, tail))
	}
	return u.ListWithTail(a.Params[min(n, len(a.Params)):], tail)
}

// ParamTypes returns the types that a wants of n positional arguments, if it takes that many.
func (u *Universe) ParamTypes(a *Arrow, n int) ([]Type, bool) {
	if n == len(a.Params) && a.Rest == nil {
		return a.Params, true
	}
	ts, ok := u.leadingParams(a, n)
	return ts, ok && n >= len(a.Params) && (a.Rest == nil || isA[*List](a.Rest) || u.Accepts(u.Null, u.domainAfter(a, n)))
}

// leadingParams returns the types that a wants of its first n arguments, whatever follows them.
func (u *Universe) leadingParams(a *Arrow, n int) ([]Type, bool) {
	ts := slices.Concat(a.Params, a.Optional)
	for rest := a.Rest; len(ts) < n; rest = u.project(rest, Step{Kind: Cdr}) {
		if rest == nil || rest == u.Nothing || isA[*Dotted](rest) {
			return nil, false
		}
		ts = append(ts, u.project(rest, Step{Kind: Car}))
	}
	return ts[:n], true
}

// ResultList returns the type of the list of the values of r.
func (u *Universe) ResultList(r Result) Type {
	return u.ListWithTail(mapped(r.Values, func(v Value) Type { return v.Type }), r.Rest)
}

// SubResult reports whether the values of a fit those of b. It ignores latent predicates.
func (u *Universe) SubResult(a, b Result) bool { return u.relateResults(a, b, u.Subtype) }

func (u *Universe) relateResults(a, b Result, sub func(s, t Type) bool) bool {
	x, singleA := a.Single()
	y, singleB := b.Single()
	switch {
	case singleA && singleB:
		return sub(x.Type, y.Type)
	case singleA && x.Type == u.Error, singleB && y.Type == u.Error:
		return true
	}
	return sub(u.ResultList(a), u.ResultList(b))
}

func (u *Universe) neverReturns(r Result) bool {
	return slices.ContainsFunc(r.Values, func(v Value) bool { return u.Empty(v.Type) })
}

// JoinResults describes the values of a call that gives a or gives b.
func (u *Universe) JoinResults(a, b Result) Result {
	switch {
	case u.neverReturns(b):
		return a
	case u.neverReturns(a):
		return b
	case len(a.Values) != len(b.Values) || a.Rest != b.Rest:
		return pick(HasError(u.ResultList(a)) || HasError(u.ResultList(b)), Returns(u.Error), u.AnyValues())
	}
	joined := Result{Values: make([]Value, len(a.Values)), Rest: a.Rest}
	for i, x := range a.Values {
		y := b.Values[i]
		v := Value{Type: u.Join(x.Type, y.Type)}
		if x.Then != nil || y.Then != nil || x.Else != nil || y.Else != nil {
			v.Then = either(u.when(x, true), u.when(y, true))
			v.Else = either(u.when(x, false), u.when(y, false))
		}
		if sameObject(x.Object, y.Object) {
			v.Object = x.Object
		}
		joined.Values[i] = v
	}
	return joined
}

// meetResults describes the values of a call that a and b both describe.
func (u *Universe) meetResults(a, b Result) Result {
	switch {
	case a.Rest != nil || b.Rest != nil:
		return pick(a.Rest != nil && u.SubResult(b, a), b, a)
	case len(a.Values) != len(b.Values):
		return Returns(u.Nothing)
	}
	met := Result{Values: make([]Value, len(a.Values))}
	for i, x := range a.Values {
		y := b.Values[i]
		met.Values[i] = Value{u.Meet(x.Type, y.Type), conjoin(x.Then, y.Then), conjoin(x.Else, y.Else), pick(x.Object != nil, x.Object, y.Object)}
	}
	return met
}

// overlappingResults describes a call that two arms of an overloaded type both
// take. The body was checked apart for each, so they may have given one new box
// different types, and it must be used by only one (Davies and Pfenning,
// Intersection Types and Computational Effects). expected, which may be nil, says which.
func (u *Universe) overlappingResults(a, b Result, expected *Result) Result {
	// Lanvin's curried overloads rely on both types, so gradual procedures are trusted to keep no such state.
	trusted := func(r Result) bool {
		v, single := r.Single()
		return single && IsGradual(v.Type) && u.isFunction(v.Type)
	}
	if !u.takesInput(u.ResultList(a)) || !u.takesInput(u.ResultList(b)) || trusted(a) && trusted(b) {
		return u.meetResults(a, b)
	}
	wanted := func(r Result) bool { return expected != nil && u.SubResult(r, *expected) }
	if u.SubResult(b, a) || wanted(b) && !wanted(a) {
		a, b = b, a
	}
	b.Values = mapped(b.Values, func(v Value) Value {
		v.Type = pick(u.takesInput(v.Type), u.Any, v.Type)
		return v
	})
	return pick(b.Rest != nil, a, u.meetResults(a, b))
}

// takesInput reports whether a value of t may have a part that its type lets one call or write.
func (u *Universe) takesInput(t Type) bool {
	seen := map[Type]bool{}
	var visit func(Type) bool
	visit = func(t Type) bool {
		if seen[t] {
			return false
		}
		seen[t] = true
		switch t := t.(type) {
		case *Func, *Parameter:
			return true
		case *Tuple:
			if t.Class.is(MutableVector) {
				return true
			}
		case *Instance:
			if t.Args != nil && slices.ContainsFunc(u.ClassVariance(t.Class), func(v Variance) bool { return v&Contravariant != 0 }) {
				return true
			}
		case *Named:
			if t.Alias.Body == nil || visit(t.Alias.Body) {
				return true
			}
		}
		return slices.ContainsFunc(slices.Collect(Parts(t)), visit)
	}
	return visit(t)
}

func sameObject(a, b *Object) bool { return a != nil && b != nil && a.equal(*b) }

// when returns what holds of the arguments if the truth of v is as given.
func (u *Universe) when(v Value, truth bool) Prop {
	outcome := pick(truth, u.Truthy, u.False)
	if !u.Overlap(v.Type, outcome) {
		return Or{}
	}
	p := pick(truth, v.Then, v.Else)
	if v.Object != nil {
		return conjoin(p, Is{*v.Object, outcome})
	}
	return p
}

func conjoin(p, q Prop) Prop {
	if p == nil || q == nil {
		return pick(p == nil, q, p)
	}
	return And{p, q}
}

func either(p, q Prop) Prop {
	switch {
	case isAbsurd(p):
		return q
	case isAbsurd(q) || sameProp(p, q):
		return p
	case p == nil || q == nil:
		return nil
	}
	return Or{p, q}
}

func isAbsurd(p Prop) bool {
	or, ok := p.(Or)
	return ok && len(or) == 0
}

func sameProp(p, q Prop) bool { return slices.Equal(key(nil).prop(p), key(nil).prop(q)) }

// path leads from the list of all arguments to o.
func (o Object) path() []Step {
	return slices.Concat(slices.Repeat([]Step{{Kind: Cdr}}, o.Param), []Step{{Kind: Car}}, o.Path)
}

// satisfying returns the argument lists of which p holds, so that implication
// is inclusion. Where it cannot be exact it errs upwards or downwards, as asked.
func (u *Universe) satisfying(p Prop, up bool) Type {
	each := func(p Prop) Type { return u.satisfying(p, up) }
	switch p := p.(type) {
	case Is:
		if !up && slices.Contains(p.Object.Path, Step{Kind: Length}) {
			return u.Nothing
		}
		return u.Lift(p.Type, p.Object.path()...)
	case And:
		return u.Intersection(mapped(p, each)...)
	case Or:
		return u.Union(mapped(p, each)...)
	}
	return u.Any
}
