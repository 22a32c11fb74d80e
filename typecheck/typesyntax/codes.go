package typesyntax

import "github.com/tscheme/tscheme/internal/diag"

const (
	// UnboundType: (: x Integr)
	UnboundType diag.Code = "unbound-type"
	// MalformedType: (: f (-> Integer * * Integer))
	MalformedType diag.Code = "malformed-type"
	// TypeArguments: (: x (Listof Integer String))
	TypeArguments diag.Code = "type-arguments"
	// UnsupportedType: (: x (Object))
	UnsupportedType diag.Code = "unsupported-type"
	// UnguardedRecursion: (define-type T (U T Integer))
	UnguardedRecursion diag.Code = "unguarded-recursion"
	// IrregularRecursion: (define-type (T a) (U a (T (Pairof a a))))
	IrregularRecursion diag.Code = "irregular-recursion"
	// WrongKind: (: f (All (r) (-> (Record #:rest r) r)))
	WrongKind diag.Code = "wrong-kind"
	// LabelClash: (: r (Record [x : Integer] [x : String]))
	LabelClash diag.Code = "label-clash"
	// NoSuchPart: (: x (Element Integer))
	NoSuchPart diag.Code = "no-such-part"
	// FieldType: (struct point (x y)), in a typed module
	FieldType diag.Code = "field-type"
)
