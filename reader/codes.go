package reader

import "github.com/tscheme/tscheme/internal/diag"

// The reader's diagnostics.
const (
	CodeUnclosedBracket   diag.Code = "unclosed-bracket"
	CodeUnexpectedBracket diag.Code = "unexpected-bracket"
	CodeMismatchedBracket diag.Code = "mismatched-bracket"
	CodeUnclosedString    diag.Code = "unclosed-string"
	CodeUnclosedComment   diag.Code = "unclosed-comment"
	CodeMissingDatum      diag.Code = "missing-datum"
	CodeMisplacedDot      diag.Code = "misplaced-dot"
	CodeBadEscape         diag.Code = "bad-escape"
	CodeBadLiteral        diag.Code = "bad-literal"
	CodeBadLabel          diag.Code = "bad-label"
	CodeBadLang           diag.Code = "bad-lang-line"
	CodeLookalike         diag.Code = "lookalike-character"
	CodeTooDeep           diag.Code = "nested-too-deeply"
)
