package compile

import (
	"fmt"

	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
)

// codeDeadBranch means that a test changed its answer, and so reached a branch that the checker had proved dead.
const codeDeadBranch diag.Code = "dead-branch"

// malformed reports a tree that an earlier stage, or this one, should not have made.
func malformed(at source.Span, format string, args ...any) *diag.Diagnostic {
	d := diag.Bug(fmt.Sprintf(format, args...))
	d.Span = at
	return d
}
