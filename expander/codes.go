package expander

import "github.com/tscheme/tscheme/internal/diag"

const (
	// A built-in form is not written as it must be.
	codeBadSyntax diag.Code = "bad-syntax"
	// A name is not defined or imported.
	codeUnbound diag.Code = "unbound-name"
	// A name, keyword, field or label is given twice.
	codeDuplicate diag.Code = "duplicate-name"
	// A form or a name stands where it has no meaning.
	codeMisplaced diag.Code = "misplaced-form"
	// set! targets an import, or a procedure of a struct.
	codeImmutable diag.Code = "cannot-assign"
	// The program uses a part of Racket that tscheme leaves out.
	codeUnsupported diag.Code = "not-supported"
	// A use of a macro fits none of its patterns.
	codeNoRule diag.Code = "no-matching-rule"
	// A pattern or template is malformed, or a transformer gives something other than syntax.
	codeBadMacro diag.Code = "bad-macro"
	// A pattern of match is malformed.
	codeBadPattern diag.Code = "bad-pattern"
	// An XML literal does not follow the content model of its type.
	codeInvalidContent diag.Code = "invalid-content"
	// A macro refuses its use, or compile-time code fails.
	codeMacroError diag.Code = "macro-error"
	// Expansion has reached one of its limits.
	codeEndless diag.Code = "expansion-limit"
	// Compile-time code uses a run-time variable, or the reverse.
	codeWrongPhase diag.Code = "wrong-phase"
	// A type annotation is malformed, repeated, or about nothing.
	codeBadAnnotation diag.Code = "bad-annotation"
	// #lang names no module language.
	codeNoLanguage diag.Code = "unknown-language"
	// The sample of a type provider cannot be read.
	codeNoSample diag.Code = "unreadable-sample"
	// The sample of a type provider is not of its format.
	codeBadSample diag.Code = "malformed-sample"
	// Values of a sample are left as strings, where they may be numbers or dates.
	codeAmbiguousSample diag.Code = "ambiguous-sample"
	// An import names a module that cannot be found.
	codeNoModule diag.Code = "module-not-found"
	// Modules import or include one another.
	codeImportCycle diag.Code = "import-cycle"
	// An import names something that the module does not provide.
	codeNotExported diag.Code = "not-exported"
	// Two modules provide different things under one name.
	codeImportConflict diag.Code = "import-conflict"
)
