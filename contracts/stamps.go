package contracts

// Modules name one type in several ways: by their own aliases, or by importing a struct. Each way has
// its own contract, for its messages, but they share a stamp, so a list is not walked once for each.

import (
	"github.com/tscheme/tscheme/contracts/monitor"
	"github.com/tscheme/tscheme/typecheck/types"
)

// An outline is all that decides what a contract accepts. Its parts are the first contracts to have their own outlines.
type outline struct {
	witness  *monitor.Witness
	car, cdr *monitor.Contract
	list     bool
}

// shareStamp gives c, which is complete, the stamp of any earlier contract with the same outline.
func (g *generator) shareStamp(c *monitor.Contract) {
	if !c.Flat || c.Open || c.CallsBack {
		return
	}
	var o outline
	switch f := c.Form.(type) {
	case *monitor.Instance:
		o.witness = f.Of
	case *monitor.Pair:
		o.car, o.cdr = g.firstLike(f.Car), g.firstLike(f.Cdr)
	case *monitor.List:
		o.car, o.list = g.firstLike(f.Element), true
	default:
		return
	}
	if first := g.outlines[o]; first != nil {
		g.twins[c], c.Test.Twin = first, &first.Test
	} else {
		g.outlines[o] = c
	}
}

func (g *generator) firstLike(c *monitor.Contract) *monitor.Contract {
	if first := g.twins[c]; first != nil {
		return first
	}
	return c
}

// spelled returns c, which is complete, under the name that the request was written with.
func (g *generator) spelled(c *monitor.Contract, written types.Type) *monitor.Contract {
	if c == nil || !c.Flat || c.Recursive || c.Type == written {
		return c
	}
	if known := g.spellings[spelling{c, written}]; known != nil {
		return known
	}
	twin := *c
	twin.Type, twin.Test.Twin = written, &g.firstLike(c).Test
	g.spellings[spelling{c, written}], g.twins[&twin] = &twin, g.firstLike(c)
	if w := g.speeds[c]; w != nil {
		g.speeds[&twin] = w
		w.Speed(&twin.Test)
	}
	return &twin
}

type spelling struct {
	of      *monitor.Contract
	written types.Type
}
