package monitor

// The checks that wait for a call to return form an interned list with no
// contract in it twice. So a loop of tail calls across a boundary soon cycles
// through a few lists that exist already, and runs in constant space.

import (
	"slices"
	"time"

	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// A resultCheck is the check of one Arm's results.
type resultCheck struct {
	call   *call
	exact  bool
	memory *memory // nil unless the check depends on the call
}

// A memory is what a dependent check keeps from the call.
type memory struct {
	scope *scope
	args  []value.Value // if the results make claims about them
	// second marks an overload that matched after another, which is the one to open seals.
	second bool
}

type pendingKey struct {
	resultCheck
	then *pending
}

// A pending is a list of checks, from the inside out.
type pending struct {
	pendingKey
	dependent bool // some check has a memory; such a list is not interned
	handle    *vm.Pending
	merges    []merge // the results of after
	only      *Site   // set if the whole list comes down to one check of one value
}

type merge struct{ inner, both *pending }

func (mon *Monitor) chain(first resultCheck, then *pending) *pending {
	key := pendingKey{first, then}
	dependent := first.memory != nil || then != nil && then.dependent
	if !dependent {
		if p := mon.pending[key]; p != nil {
			return p
		}
	}
	p := &pending{pendingKey: key, dependent: dependent}
	p.handle = vm.NewPending(p)
	if c := first.call; !dependent && !mon.Profile && len(c.results) == 1 && !c.MoreResults.Allowed && c.results[0] != nil {
		if site := c.results[0]; then == nil || site.contract.Flat && then.only != nil && then.only.contract == site.contract {
			p.only = site
		}
	}
	if !dependent {
		if mon.pending == nil {
			mon.pending = make(map[pendingKey]*pending)
		}
		mon.pending[key] = p
	}
	return p
}

// await returns the check of the results of a call with these arguments, or nil.
func (c *call) await(args vm.Args, sc *scope, exact, second bool) *pending {
	if !c.checks {
		return nil
	}
	mon := c.site.boundary.Monitor
	if c.dependent || c.Views {
		kept := &memory{scope: sc, second: second}
		if c.claims() {
			kept.args = slices.Clone(args)
		}
		return mon.chain(resultCheck{c, exact, kept}, nil)
	}
	made := &c.inexact
	if exact {
		made = &c.exact
	}
	if *made == nil {
		*made = mon.chain(resultCheck{call: c, exact: exact}, nil)
	}
	return *made
}

// after returns the list that makes inner's checks and then p's. Either may be nil.
func (p *pending) after(inner *pending) *pending {
	switch {
	case p == nil:
		return inner
	case inner == nil:
		return p
	}
	for _, known := range p.merges {
		if known.inner == inner {
			return known.both
		}
	}

	dependent := p.dependent || inner.dependent
	var checks []resultCheck
	dropped := false
	for _, list := range [...]*pending{inner, p} {
		for ; list != nil; list = list.then {
			if !dependent && slices.ContainsFunc(checks, func(c resultCheck) bool { return c.call.Arm == list.call.Arm }) {
				dropped = true
			} else {
				checks = append(checks, list.resultCheck)
			}
		}
	}
	var both *pending
	for _, c := range slices.Backward(checks) {
		c.exact = c.exact && !dropped
		both = c.call.site.boundary.Monitor.chain(c, both)
	}
	if !dependent {
		p.merges = append(p.merges, merge{inner, both})
	}
	return both
}

// Merge implements vm.ResultCheck.
func (p *pending) Merge(handle *vm.Pending) *vm.Pending {
	inner, ok := handle.Check.(*pending)
	if !ok || p.dependent || inner.dependent {
		return nil
	}
	return p.after(inner).handle
}

// Leave implements vm.ResultCheck.
func (p *pending) Leave(m *vm.Machine, results vm.Args) {
	if s := p.only; s != nil && len(results) == 1 {
		if !s.contract.Test.Accepts(results[0]) {
			results[0] = s.enforce(m, results[0], nil, p.exact)
		}
		return
	}
	for ; p != nil; p = p.then {
		if b := p.call.site.boundary; b.Monitor.Profile {
			start := time.Now()
			p.check(m, results)
			b.charge(0, start)
		} else {
			p.check(m, results)
		}
	}
}

func (r *resultCheck) check(m *vm.Machine, results vm.Args) {
	c := r.call
	if n := len(c.results); len(results) < n || len(results) > n && !c.MoreResults.Allowed {
		c.site.violate(m, breach{fault: miscounted, args: slices.Clone(results), count: n})
	}
	var sc *scope
	if r.memory != nil {
		sc = r.memory.scope
		if r.memory.second && c.dependent {
			results = slices.Clone(results)
		}
	}
	for i, site := range c.results {
		results[i] = site.check(m, results[i], sc, r.exact)
	}
	if c.MoreResults.Allowed {
		c.moreResults.check(m, results[len(c.results):], sc, r.exact)
	}
	if r.memory == nil {
		return
	}
	for i, result := range c.Results {
		c.checkClaims(m, result, results[i], r.memory.args)
	}
	if c.Views {
		sc.ended = true
	}
}

func (c *call) checkClaims(m *vm.Machine, r Result, v value.Value, args []value.Value) {
	claim := r.Else
	if v.IsTrue() {
		claim = r.Then
	}
	if !c.upholds(m, claim, args) || !r.Same.is(v, args) {
		c.site.violate(m, breach{fault: misjudged, failure: failure{got: v}, args: args})
	}
}

func (c *call) upholds(m *vm.Machine, claim *Claim, args []value.Value) bool {
	switch {
	case claim == nil:
		return true
	case claim.All != nil:
		return !slices.ContainsFunc(claim.All, func(part *Claim) bool { return !c.upholds(m, part, args) })
	case claim.Any != nil:
		return slices.ContainsFunc(claim.Any, func(part *Claim) bool { return c.upholds(m, part, args) })
	}
	return claim.Param >= len(args) || c.site.decide(m, claim.Contract, args[claim.Param])
}
