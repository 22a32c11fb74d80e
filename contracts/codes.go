package contracts

import "github.com/tscheme/tscheme/internal/diag"

const (
	codeNoContract  diag.Code = "no-contract"  // a value crosses at a type that no run-time check can enforce
	codeNoPredicate diag.Code = "no-predicate" // make-predicate of a type that cannot be decided by looking
)
