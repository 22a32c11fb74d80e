package typecheck

import "github.com/tscheme/tscheme/internal/diag"

// The checker's diagnostics. Those about types as written are in package typesyntax.
const (
	// An argument does not have the type that the procedure needs.
	ArgumentMismatch diag.Code = "argument-mismatch"
	// A procedure or loop returns something other than its declared result.
	ResultMismatch diag.Code = "result-mismatch"
	// An expression does not have the type of its annotation, or of the variable that it defines.
	TypeMismatch diag.Code = "type-mismatch"
	// set! gives a variable a value outside its type.
	AssignmentMismatch diag.Code = "assignment-mismatch"
	// A lambda's parameters do not agree with the type that it must have.
	ParameterMismatch diag.Code = "parameter-mismatch"
	// A procedure's body does not prove its latent predicate.
	PredicateMismatch diag.Code = "predicate-mismatch"
	// An expression gives the wrong number of values.
	ValueCount diag.Code = "value-count"
	// A call has the wrong number of arguments.
	ArgumentCount diag.Code = "argument-count"
	// A call has a keyword that the procedure lacks, or lacks one that it needs.
	KeywordMismatch diag.Code = "keyword-mismatch"
	// Something that may not be a procedure is called.
	NotAProcedure diag.Code = "not-a-procedure"
	// An index is outside a vector or struct of known size.
	IndexOutOfRange diag.Code = "index-out-of-range"
	// inst is given the wrong number of types, or something that is not polymorphic.
	BadInstantiation diag.Code = "bad-instantiation"
	// A refinement is declared for something that is not a predicate.
	BadRefinement diag.Code = "bad-refinement"
	// Typed code uses a variable of an untyped module.
	UntypedImport diag.Code = "untyped-import"
	// A field is selected from a record that may not have it.
	NoSuchField diag.Code = "no-such-field"
	// A record is extended with a label that it may have already.
	FieldClash diag.Code = "field-clash"
	// The program may be right, but needs an annotation.
	CannotInfer diag.Code = "cannot-infer"
	// The work budget ran out.
	TooComplex diag.Code = "too-complex"
	// A match has no clause for some value. It is an error in #lang tscheme, and otherwise a warning.
	MissingCase diag.Code = "missing-case"
	// No value can reach a clause of a match. It is a warning.
	DeadClause diag.Code = "dead-clause"
	// A condition may be missing but never #f, so it is always true. It is a warning.
	MaybeCondition diag.Code = "maybe-condition"
	// typecheck-fail is reachable, or the expression in assert-typecheck-fail checks.
	ExplicitFailure diag.Code = "explicit-failure"
)
