package expander

import (
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/internal/diag"
)

// The limits bound the effort spent on a program that is at fault. The fuzz target lowers them.
type limits struct {
	maxDepth, maxWork int // of one module-level form
	maxHints          int // searches for a near name, each of which looks at every name in sight
}

func usualLimits() limits { return limits{maxDepth: 100_000, maxWork: 50_000_000, maxHints: 50} }

// A unit of work is one node built by a template. Other things cost as they take time.
const (
	formCost        = 15
	scopeCost       = 4
	macroCost       = 100
	transformerCost = 200 // on top of macroCost
)

// A budget is what the current module-level form has used up. Once it is
// exhausted, the rest of that form is skipped in silence.
type budget struct {
	work      int // not counting that of the World
	lastUse   *Syntax
	exhausted bool
}

func (x *Expander) renewBudget() { x.budget = budget{work: -scopeCost * x.world.Work} }

// descend notes one more level of nesting, until the current attempt ends.
func (x *Expander) descend(s *Syntax) {
	if x.exhausted {
		x.abandon()
	}
	// A chunk of the library is expanded only once, so it must get to its end.
	if !x.module.core.Library {
		if d := x.host.Interruption(); d != nil {
			x.exhaust(d)
		}
	}
	x.depth++
	x.extent = nil
	x.work += formCost
	if x.lastUse != nil {
		x.checkBudget(x.depth > x.maxDepth)
	} else if x.depth > x.maxDepth {
		x.exhaust(syntaxError(codeEndless, s, "the code is nested more than %d deep", x.maxDepth))
	}
}

// spend charges for one use of a macro, which gave syntax of this size.
func (x *Expander) spend(use *Syntax, work, size int) {
	x.work, x.lastUse = x.work+macroCost+work, use
	x.checkBudget(size > syntax.MaxSize)
}

func (x *Expander) checkBudget(overgrown bool) {
	if overgrown || x.work+scopeCost*x.world.Work > x.maxWork {
		x.exhaust(syntaxError(codeEndless, x.lastUse, "the expansion of %s does not seem to end", formName(x.lastUse)).
			WithHint("a macro that uses itself needs a case that does not"))
	}
}

func (x *Expander) exhaust(d *diag.Diagnostic) {
	x.exhausted = true
	x.fail(d)
}
