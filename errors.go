package tscheme

import (
	"fmt"
	"strings"

	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/vm"
)

// An Error says why a script was refused or did not finish. It wraps the
// context's error if that stopped the script, or else the error of the host function that did.
// Programs may rely on Status and Code; the wording of Message and Report may change.
type Error struct {
	// Status is what the tscheme command would exit with: 1 for a run-time error or a limit,
	// 3 for a syntax or module error, 4 for a type error, 5 for a contract violation. If Code is "exit", it is the script's own.
	Status       int
	Code         string // "exit", or one that the command "tscheme explain" knows
	File         string // empty if the error has no place
	Line, Column int
	Message      string // one line, without the place
	Report       string // every error in full, as the command would print them

	cause error
}

// Error gives the place and message of the first error.
func (e *Error) Error() string {
	if e.File == "" {
		return e.Message
	}
	return fmt.Sprintf("%s:%d:%d: %s", e.File, e.Line, e.Column, e.Message)
}

// Unwrap returns the Go error that led to e, if one did.
func (e *Error) Unwrap() error { return e.cause }

// refusal returns nil unless problems hold an error.
func (e *Engine) refusal(problems diag.List) error {
	d := problems.FirstError()
	if d == nil {
		return nil
	}
	err := &Error{Status: d.Kind.Status(), Code: string(d.Code), Message: d.Title, Report: diag.Style{}.List(problems)}
	if d.Span.Known() {
		at := d.Span.Position()
		err.File, err.Line, err.Column = d.Span.File.Name, at.Line, at.Col
	}
	switch {
	case d.Kind != diag.Runtime:
	case e.ctx.Err() != nil:
		err.cause = e.ctx.Err()
	case e.cause != nil && strings.HasSuffix(d.Title, e.cause.Error()):
		err.cause = e.cause
	}
	return err
}

// failure returns nil if a run ended normally.
func (e *Engine) failure(outcome vm.Outcome) error {
	if outcome.Failure != nil {
		return e.refusal(diag.List{outcome.Failure})
	}
	if outcome.Exited {
		message := fmt.Sprintf("the script exited with status %d", outcome.Status)
		return &Error{Status: outcome.Status, Code: "exit", Message: message, Report: message + "\n"}
	}
	return nil
}
