// Package monitor enforces contracts as a program runs. It knows nothing of
// types: package contracts builds a graph of Contracts from each one.
//
// A contract has a direction. An inward one checks a value that typed code is
// about to receive; an outward one protects a value that typed code gives away.
// Typed code is trusted, so the untyped side of the Boundary takes all blame.
//
// An object remembers its contract. Immutable data is stamped, a mutable
// container keeps a guard, and a procedure has one wrapper with a set of layers,
// so crossing again takes constant time and no further space.
package monitor

import (
	"fmt"

	"github.com/tscheme/tscheme/vm/value"
)

// A Contract is a set of values, and what must be done to one as it crosses.
// The nil Contract lets everything pass.
type Contract struct {
	// Test accepts the commonest values that need no further work.
	Test value.Test
	Type fmt.Stringer // for messages
	Form Form

	Flat      bool // every value that passes is left as it is
	Open      bool // it depends on the seals of a call, so no object can remember it
	Recursive bool // it leads back to itself; every cycle in the graph has one such
	Proper    bool // it is Recursive and holds only lists, so no cycle of cdrs passes
	CallsBack bool // it runs a predicate, which might mutate what is being checked
}

// A Form says how a Contract is enforced. That takes two passes, so that a value
// which fails is left unguarded and a union can try its members in turn.
type Form interface {
	// inspect decides all that can be known of v without calling it.
	inspect(w *walk, c *Contract, v value.Value) verdict
	// convert wraps, guards or copies a value that did not fail inspection.
	convert(w *walk, c *Contract, v value.Value) value.Value
}

// A verdict is the result of inspection. The verdict on a whole is the least of its parts'.
type verdict uint8

const (
	fails verdict = iota
	fits          // it passes once it is converted
	holds         // it passes as it is
)

// NewContract makes a contract whose Test accepts nothing yet.
func NewContract(t fmt.Stringer) *Contract {
	return &Contract{Type: t, Test: value.Test{Lo: 1}}
}

// unchanged gives flat forms their convert.
type unchanged struct{}

func (unchanged) convert(_ *walk, _ *Contract, v value.Value) value.Value { return v }
