package vm

import "github.com/tscheme/tscheme/internal/diag"

// The ways in which a Run fails. An uncaught exception has no code, since its message says what it is.
const (
	codeInterrupted diag.Code = "interrupted"
	codeStepLimit   diag.Code = "step-limit"
	codeFlush       diag.Code = "output-failed"
	codePanic       diag.Code = "machine-panic"
)
