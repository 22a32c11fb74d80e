package compile

import (
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
)

const (
	// codeDeadBranch is for reaching, at run time, a branch that the checker proved dead.
	codeDeadBranch diag.Code = "dead-branch"
	// codeMalformed is for a tree that an earlier stage, or this one, should not have made.
	codeMalformed diag.Code = "cannot-compile"
)

func malformed(at source.Span, format string, args ...any) *diag.Diagnostic {
	return diag.Newf(diag.Internal, codeMalformed, at, format, args...)
}
