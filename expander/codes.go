package expander

import "github.com/tscheme/tscheme/internal/diag"

const (
	codeBadSyntax      diag.Code = "bad-syntax"
	codeUnbound        diag.Code = "unbound-name"
	codeDuplicate      diag.Code = "duplicate-name"
	codeMisplaced      diag.Code = "misplaced-form"
	codeImmutable      diag.Code = "cannot-assign"
	codeUnsupported    diag.Code = "not-supported"
	codeNoRule         diag.Code = "no-matching-rule"
	codeBadMacro       diag.Code = "bad-macro"
	codeBadPattern     diag.Code = "bad-pattern"
	codeMacroError     diag.Code = "macro-error"
	codeEndless        diag.Code = "expansion-limit"
	codeWrongPhase     diag.Code = "wrong-phase"
	codeBadAnnotation  diag.Code = "bad-annotation"
	codeNoLanguage     diag.Code = "unknown-language"
	codeNoSample       diag.Code = "unreadable-sample"
	codeNoModule       diag.Code = "module-not-found"
	codeImportCycle    diag.Code = "import-cycle"
	codeNotExported    diag.Code = "not-exported"
	codeImportConflict diag.Code = "import-conflict"
)
