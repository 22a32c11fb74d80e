package contracts

// Modules name one type in several ways: by their own aliases, or by importing a struct. Each way has
// its own contract, for its messages, but they share a stamp, so a list is not walked once for each.

import (
	"github.com/tscheme/tscheme/contracts/monitor"
	"github.com/tscheme/tscheme/typecheck/types"
	"github.com/tscheme/tscheme/vm/value"
)

// An outline is all that decides what a contract accepts. Its parts are named as stamps name them.
type outline struct {
	witness  *monitor.Witness
	car, cdr *value.Test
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
		o.car, o.cdr = inStamps(f.Car), inStamps(f.Cdr)
	case *monitor.List:
		o.car, o.list = inStamps(f.Element), true
	default:
		return
	}
	if first := g.outlines[o]; first != nil {
		c.Test.Twin = &first.Test
	} else {
		g.outlines[o] = c
	}
}

func inStamps(c *monitor.Contract) *value.Test {
	if c == nil {
		return nil
	}
	return c.Test.InStamps()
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
	twin.Type, twin.Test.Twin = written, c.Test.InStamps()
	g.spellings[spelling{c, written}] = &twin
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
