package monitor

import (
	"fmt"
	"slices"

	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// A Function is a procedure that obeys each of its Arms. With none, it cannot be called.
type Function struct {
	Arms   []*Arm
	Inward bool
	// Type is the same in the two directions of one type, so that they can undo each other.
	Type fmt.Stringer
	// Binding is set if each call seals values afresh.
	Binding *Binding
	// Overloaded is set if the number of arguments does not tell the Arms apart.
	Overloaded bool
}

// An Arm is one way to call a procedure.
type Arm struct {
	Params   []*Contract
	Required int
	More     Extra // the arguments after Params
	Keywords []Keyword
	// Domain, in an inward overload, tests the list of arguments that typed code passes.
	Domain *Contract

	Results     []Result
	MoreResults Extra
	// Views is set if arguments are given as views, which need not be kept up
	// once the call returns because nothing in the results can use its seals.
	Views bool
}

// Extra describes any further arguments or results.
type Extra struct {
	Allowed bool
	Each    *Contract // for each one; or
	List    *Contract // for the list of them
	Counted bool      // how many there are depends on type variables, or is unknown
}

// A Keyword is a keyword parameter.
type Keyword struct {
	Name     *value.Symbol
	Contract *Contract
	Required bool
}

// A Result is one returned value, and what its truth or falsity claims of the arguments.
type Result struct {
	Contract   *Contract
	Then, Else *Claim
	Same       *Object // what the result is
}

// An Object is a part of an argument.
type Object struct {
	Param int
	Cars  []bool // the path to it: true for a car, false for a cdr
}

func (o *Object) is(v value.Value, args []value.Value) bool {
	if o == nil || o.Param >= len(args) {
		return true
	}
	part := args[o.Param]
	for _, car := range o.Cars {
		p := part.AsPair()
		if p == nil {
			return false
		}
		if part = p.Cdr; car {
			part = p.Car
		}
	}
	return value.Eqv(v, part)
}

// A Claim is a latent predicate. It holds if All do, or one of Any does, or, if
// there are neither, if the argument Param passes Contract.
type Claim struct {
	Param    int
	Contract *Contract
	All, Any []*Claim
}

func (a *Arm) takes(n int) bool { return n >= a.Required && (a.More.Allowed || n <= len(a.Params)) }

func (a *Arm) keyword(name *value.Symbol) int {
	return slices.IndexFunc(a.Keywords, func(k Keyword) bool { return k.Name == name })
}

func (a *Arm) accepts(positional int, keywords []*value.Symbol) bool {
	if !a.takes(positional) {
		return false
	}
	for _, k := range a.Keywords {
		if k.Required && !slices.Contains(keywords, k.Name) {
			return false
		}
	}
	for _, name := range keywords {
		if a.keyword(name) < 0 {
			return false
		}
	}
	return true
}

func (a *Arm) claims() bool {
	return slices.ContainsFunc(a.Results, func(r Result) bool { return r.Then != nil || r.Else != nil || r.Same != nil })
}

// ChecksResults reports whether anything is left to do when a call by a returns.
func (f *Function) ChecksResults(a *Arm) bool {
	if f.Inward && len(a.Results) != 1 && (len(a.Results) > 0 || !a.MoreResults.Allowed) {
		return true
	}
	return a.Views || a.MoreResults.Each != nil || a.MoreResults.List != nil || a.claims() ||
		slices.ContainsFunc(a.Results, func(r Result) bool { return r.Contract != nil })
}

// idle reports whether a wrapper would have nothing to do for a procedure with this signature.
func (f *Function) idle(s *value.Signature) bool {
	if len(f.Arms) != 1 {
		return false
	}
	a := f.Arms[0]
	if f.ChecksResults(a) || a.More.Allowed || len(a.Keywords) > 0 ||
		slices.ContainsFunc(a.Params, func(c *Contract) bool { return c != nil }) {
		return false
	}
	return f.Inward || !slices.ContainsFunc(s.Arities, func(taken value.Arity) bool {
		return taken.Rest || len(taken.Keywords) > 0 || !a.takes(taken.Required) || !a.takes(taken.Required+taken.Optional)
	})
}

// suits reports whether a procedure with this signature takes every call that a allows.
func (a *Arm) suits(s *value.Signature) bool {
	takes := func(n int) func(value.Arity) bool {
		return func(taken value.Arity) bool {
			return (taken.Takes(n) || a.More.Counted && taken.Required > n) && a.suitsKeywords(taken.Keywords)
		}
	}
	for n := a.Required; n <= len(a.Params); n++ {
		if !slices.ContainsFunc(s.Arities, takes(n)) {
			return false
		}
	}
	return !a.More.Allowed || a.More.Counted || slices.ContainsFunc(s.Arities, func(taken value.Arity) bool { return taken.Rest })
}

func (a *Arm) suitsKeywords(taken []value.Keyword) bool {
	known := 0
	for _, k := range taken {
		i := a.keyword(k.Name)
		if k.Required && (i < 0 || !a.Keywords[i].Required) {
			return false
		}
		if i >= 0 {
			known++
		}
	}
	return known == len(a.Keywords)
}

func (f *Function) inspect(w *walk, c *Contract, v value.Value) verdict {
	s := value.SignatureOf(v)
	if s == nil || slices.ContainsFunc(f.Arms, func(a *Arm) bool { return !a.suits(s) }) {
		return w.miss(c, v)
	}
	if p := planOf(v); p != nil {
		if p.covers(c, w.sharing) {
			return holds
		}
		return fits
	}
	if !(w.site.contract == c && w.site.provided()) && f.idle(s) {
		return holds
	}
	return fits
}

func (f *Function) convert(w *walk, c *Contract, v value.Value) value.Value {
	if f.inspect(w, c, v) != fits {
		return v
	}
	return w.site.within(c).wrap(v, w.scope, w.sharing)
}

// provided reports whether s guards a whole binding. A procedure there is
// always wrapped, so that even a wrong number of arguments is blamed.
func (s *Site) provided() bool { return s.parent == nil && s.boundary.Kind != Cast }

// fixed returns the number of arguments of f, or -1 unless every call takes the same checks.
func (f *Function) fixed() int {
	if len(f.Arms) != 1 || f.Binding != nil {
		return -1
	}
	if a := f.Arms[0]; a.Required == len(a.Params) && !a.More.Allowed && len(a.Keywords) == 0 {
		return a.Required
	}
	return -1
}

// A call holds the sites of one Arm.
type call struct {
	*Arm
	site     *Site
	params   []*Site
	more     extraSites
	keywords []*Site

	results     []*Site
	moreResults extraSites
	checks      bool // something must be done with the results
	dependent   bool // and that needs something from the call
	// Otherwise every call shares one of these.
	exact, inexact *pending
}

type extraSites struct{ each, list *Site }

func (s *Site) extraSites(kind stepKind, e Extra) extraSites {
	role := step{kind: kind}
	return extraSites{s.child(role, e.Each), s.child(role, e.List)}
}

func (e extraSites) check(m *vm.Machine, values []value.Value, sc *scope, exact bool) {
	if e.list != nil {
		checked, _ := value.ListItems(e.list.check(m, value.List(values...), sc, exact))
		copy(values, checked)
	} else if e.each != nil {
		for i, v := range values {
			values[i] = e.each.check(m, v, sc, exact)
		}
	}
}

func (s *Site) prepareCalls() {
	f := s.function
	calls := make([]call, len(f.Arms))
	for i, a := range f.Arms {
		c := &calls[i]
		*c = call{Arm: a, site: s, more: s.extraSites(restStep, a.More), moreResults: s.extraSites(resultsStep, a.MoreResults)}
		for j, param := range a.Params {
			c.params = append(c.params, s.child(step{kind: argumentStep, index: j}, param))
		}
		for _, k := range a.Keywords {
			c.keywords = append(c.keywords, s.child(step{kind: keywordStep, name: k.Name.Name}, k.Contract))
		}
		for j, r := range a.Results {
			if len(a.Results) == 1 && !a.MoreResults.Allowed {
				j = -1
			}
			c.results = append(c.results, s.child(step{kind: resultStep, index: j}, r.Contract))
			c.dependent = c.dependent || r.Contract != nil && r.Contract.Open
		}
		for _, more := range []*Contract{a.MoreResults.Each, a.MoreResults.List} {
			c.dependent = c.dependent || more != nil && more.Open
		}
		c.dependent = c.dependent || a.claims()
		c.checks = f.ChecksResults(a)
	}
	s.calls = calls
}

func (c *call) checkArguments(m *vm.Machine, args vm.Args, keywords []*value.Symbol, sc *scope, exact bool) {
	n := len(args) - len(keywords)
	fixed := min(n, len(c.params))
	for i, site := range c.params[:fixed] {
		args[i] = site.check(m, args[i], sc, exact)
	}
	if c.More.Allowed {
		c.more.check(m, args[fixed:n], sc, exact)
	}
	for i, name := range keywords {
		args[n+i] = c.keywords[c.keyword(name)].check(m, args[n+i], sc, exact)
	}
}

// matches reports whether the arguments select c among overloads.
func (c *call) matches(m *vm.Machine, args vm.Args, keywords []*value.Symbol, sc *scope) bool {
	n := len(args) - len(keywords)
	w := c.site.begin(m, sc)
	defer w.end()
	if c.site.function.Inward {
		return w.inspect(c.Domain, value.List(args[:n]...)) != fails
	}
	for i, v := range args[:n] {
		wanted := c.More.Each
		if i < len(c.Params) {
			wanted = c.Params[i]
		}
		if w.inspect(wanted, v) == fails {
			return false
		}
	}
	for i, name := range keywords {
		if w.inspect(c.Keywords[c.keyword(name)].Contract, args[n+i]) == fails {
			return false
		}
	}
	return w.inspect(c.More.List, value.List(args[min(n, len(c.Params)):n]...)) != fails
}
