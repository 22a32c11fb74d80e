package expander

import (
	"github.com/tscheme/tscheme/expander/syntax"
	"github.com/tscheme/tscheme/internal/diag"
)

// The limits on expanding one module-level form. Work is counted in nodes of syntax.
const (
	maxDepth        = 100_000
	maxWork         = 50_000_000
	transformerCost = 350 // what a use of a procedural macro adds to that
	stepCost        = 150 // of one macro use, beside what it builds
)

// A budget is what the current module-level form has used up. Once it is
// exhausted, the rest of that form is skipped in silence.
type budget struct {
	work      int
	exhausted bool
}

// descend notes one more level of nesting, until the current attempt ends.
func (x *Expander) descend(s *Syntax) {
	if x.exhausted {
		x.abandon()
	}
	if x.depth++; x.depth > maxDepth {
		x.exhaust(syntaxError(codeEndless, s, "the code is nested more than %d deep after expansion", maxDepth))
	}
}

// spend charges for one use of a macro.
func (x *Expander) spend(use *Syntax, work, size int) {
	if x.work += stepCost + work; x.work > maxWork || size > syntax.MaxSize {
		x.exhaust(syntaxError(codeEndless, use, "the expansion of %s does not seem to end", formName(use)))
	}
}

func (x *Expander) exhaust(d *diag.Diagnostic) {
	x.exhausted = true
	x.fail(d.WithHint("a macro that uses itself needs a case that does not"))
}
