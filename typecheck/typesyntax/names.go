package typesyntax

import (
	"slices"
	"strings"
)

// builtinNames has a space on each side of every name.
const builtinNames = " " +
	// Forms.
	"U Un Union ∩ Intersection Not Except Integer-Range All ∀ Rec mu μ -> → ->* case-> case→ " +
	"Values AnyValues List Tuple List* Vector Mutable-Vector Immutable-Vector Refinement Opaque Struct Struct-Type " +
	"Sequenceof Parameterof Parameter pred ? Record Variant Label To From Element Field " +
	// Constructors.
	"Pairof Pair Listof Option Opt Maybe Streamof Vectorof Mutable-Vectorof Immutable-Vectorof Boxof MPairof MListof " +
	"HashTable Mutable-HashTable Immutable-HashTable Weak-HashTable Setof Mutable-Setof Promise Weak-Boxof Ephemeronof " +
	"Syntaxof Sexpof Continuation-Mark-Keyof Prompt-Tagof " +
	// Types.
	"Any Nothing Procedure Boolean True False Null Void EOF Missing Undefined Char String Symbol Keyword Bytes Bytevector " +
	"VectorTop Mutable-VectorTop BoxTop MPairTop HashTableTop Mutable-HashTableTop Weak-HashTableTop Weak-BoxTop " +
	"SequenceTop Mutable-SetTop Struct-TypeTop Prompt-TagTop Continuation-Mark-KeyTop FlVector FxVector Char-Set Date " +
	"Port Input-Port Output-Port Path Path-String Path-For-Some-System Module-Path " +
	"Regexp PRegexp Byte-Regexp Byte-PRegexp Sexp Datum Syntax Syntax-E Identifier " +
	"Continuation-Mark-Set Namespace Namespace-Anchor Environment Parameterization Pseudo-Random-Generator Inspector " +
	"Struct-Type-Property Environment-Variables " +
	// Numbers.
	"Number Complex Real Integer Natural Index Fixnum Byte Zero One Exact-Rational Float Flonum " +
	"Positive-Integer Exact-Positive-Integer Nonnegative-Integer Exact-Nonnegative-Integer Negative-Integer Nonpositive-Integer " +
	"Positive-Byte Positive-Index Positive-Fixnum Nonnegative-Fixnum Negative-Fixnum Nonpositive-Fixnum " +
	"Positive-Exact-Rational Nonnegative-Exact-Rational Negative-Exact-Rational Nonpositive-Exact-Rational " +
	"Positive-Float Nonnegative-Float Negative-Float Nonpositive-Float Positive-Float-No-NaN Negative-Float-No-NaN " +
	"Float-Zero Float-Positive-Zero Float-Negative-Zero Float-Nan " +
	"Positive-Flonum Nonnegative-Flonum Negative-Flonum Nonpositive-Flonum " +
	"Flonum-Zero Flonum-Positive-Zero Flonum-Negative-Zero Flonum-Nan " +
	"Single-Flonum Positive-Single-Flonum Nonnegative-Single-Flonum Negative-Single-Flonum Nonpositive-Single-Flonum " +
	"Single-Flonum-Zero Single-Flonum-Positive-Zero Single-Flonum-Negative-Zero Single-Flonum-Nan Single-Flonum-Complex " +
	"Inexact-Real Positive-Inexact-Real Nonnegative-Inexact-Real Negative-Inexact-Real Nonpositive-Inexact-Real " +
	"Inexact-Real-Zero Inexact-Real-Positive-Zero Inexact-Real-Negative-Zero Inexact-Real-Nan " +
	"Positive-Real Nonnegative-Real Negative-Real Nonpositive-Real Real-Zero " +
	"Exact-Number Exact-Complex Exact-Imaginary Float-Complex Float-Imaginary Inexact-Complex Inexact-Imaginary Imaginary "

// Names lists the built-in types, type constructors and type forms.
func Names() []string { return slices.Collect(strings.FieldsSeq(builtinNames)) }

// IsBuiltin reports whether name is among Names. It builds no table.
func IsBuiltin(name string) bool {
	return !strings.Contains(name, " ") && strings.Contains(builtinNames, " "+name+" ")
}
