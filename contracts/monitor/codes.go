package monitor

import "github.com/tscheme/tscheme/internal/diag"

const (
	codeWrongValue   diag.Code = "wrong-value"   // a value crossed a boundary at a type that it lacks
	codeWrongCall    diag.Code = "wrong-call"    // a call's arguments or results fit no case of the type
	codeWrongAnswer  diag.Code = "wrong-answer"  // a predicate contradicted its type, or its own earlier answer
	codeFailedCast   diag.Code = "failed-cast"   // a value lacks the type that it was cast to
	codeGuardedWrite diag.Code = "guarded-write" // a write would break the type of a container that has crossed
	codeFrozenPair   diag.Code = "frozen-pair"   // a write to a pair that typed code has seen
	codeHiddenValue  diag.Code = "hidden-value"  // a call of or write to what left typed code as Any
)
