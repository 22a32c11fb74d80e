package vm

import "github.com/tscheme/tscheme/internal/diag"

// The ways in which a Run fails. An uncaught exception has no code, since its message says what it is.
const (
	// CodeInterrupted means that Ctrl-C, a signal or the host stopped the program.
	CodeInterrupted diag.Code = "interrupted"
	// codeStepLimit means that the program, or a macro, made more calls and loop turns than it was allowed.
	codeStepLimit diag.Code = "step-limit"
	// codeAllocationLimit means that the program allocated more than its host allows.
	codeAllocationLimit diag.Code = "allocation-limit"
	// codeFlush means that buffered output could not be written when the program ended.
	codeFlush diag.Code = "output-failed"
)
