package text

import (
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

const (
	charOrderType = "(-> Char Char * Boolean)"
	charTestType  = "(-> Char Boolean)"
	charMapType   = "(-> Char Char)"
	codePointType = "(-> Char (Integer-Range 0 1114111))"
	categoryType  = "(U 'lu 'll 'lt 'lm 'lo 'mn 'mc 'me 'nd 'nl 'no 'ps 'pe 'pi 'pf 'pd 'pc 'po 'sc 'sm 'sk 'so 'zs 'zp 'zl 'cc 'cf 'cs 'co 'cn)"
)

var characters = []prim.Decl{
	{Name: "char?", In: everywhere, Args: 1, Type: "(-> Any Boolean : Char)",
		Doc: "Tests for a character.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(a[0].IsChar()) }},
	{Name: "char->integer", In: everywhere, Args: 1, Type: codePointType,
		Doc: "Returns the code point of a character.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Int(a.Char(0)) }},
	{Name: "integer->char", In: everywhere, Args: 1, Type: "(-> Integer Char)",
		Doc: "Returns the character with a code point.", Fn: integerToChar},
	{Name: "char=?", In: everywhere, Args: 1, Rest: true, Type: charOrderType,
		Doc: "Tests whether characters are all the same.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareChars(a, equal) }},
	{Name: "char<?", In: everywhere, Args: 1, Rest: true, Type: charOrderType,
		Doc: "Tests whether characters increase.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareChars(a, less) }},
	{Name: "char<=?", In: everywhere, Args: 1, Rest: true, Type: charOrderType,
		Doc: "Tests whether characters never decrease.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareChars(a, less|equal) }},
	{Name: "char>?", In: everywhere, Args: 1, Rest: true, Type: charOrderType,
		Doc: "Tests whether characters decrease.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareChars(a, greater) }},
	{Name: "char>=?", In: everywhere, Args: 1, Rest: true, Type: charOrderType,
		Doc: "Tests whether characters never increase.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareChars(a, greater|equal) }},
	{Name: "char-ci=?", In: unicodeOps, Args: 1, Rest: true, Type: charOrderType,
		Doc: "Tests whether characters are all the same, ignoring case.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareFoldedChars(a, equal) }},
	{Name: "char-ci<?", In: unicodeOps, Args: 1, Rest: true, Type: charOrderType,
		Doc: "Tests whether characters increase, ignoring case.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareFoldedChars(a, less) }},
	{Name: "char-ci<=?", In: unicodeOps, Args: 1, Rest: true, Type: charOrderType,
		Doc: "Tests whether characters never decrease, ignoring case.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareFoldedChars(a, less|equal) }},
	{Name: "char-ci>?", In: unicodeOps, Args: 1, Rest: true, Type: charOrderType,
		Doc: "Tests whether characters decrease, ignoring case.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareFoldedChars(a, greater) }},
	{Name: "char-ci>=?", In: unicodeOps, Args: 1, Rest: true, Type: charOrderType,
		Doc: "Tests whether characters never increase, ignoring case.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareFoldedChars(a, greater|equal) }},
	{Name: "unsafe-char->integer", In: "racket/unsafe/ops", Args: 1, Type: codePointType,
		Doc: "Returns the code point of a character.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Int(a.Char(0)) }},
	{Name: "unsafe-char=?", In: "racket/unsafe/ops", Args: 1, Rest: true, Type: charOrderType,
		Doc: "Tests whether characters are all the same.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareChars(a, equal) }},
	{Name: "unsafe-char<?", In: "racket/unsafe/ops", Args: 1, Rest: true, Type: charOrderType,
		Doc: "Tests whether characters increase.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareChars(a, less) }},
	{Name: "unsafe-char<=?", In: "racket/unsafe/ops", Args: 1, Rest: true, Type: charOrderType,
		Doc: "Tests whether characters never decrease.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareChars(a, less|equal) }},
	{Name: "unsafe-char>?", In: "racket/unsafe/ops", Args: 1, Rest: true, Type: charOrderType,
		Doc: "Tests whether characters decrease.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareChars(a, greater) }},
	{Name: "unsafe-char>=?", In: "racket/unsafe/ops", Args: 1, Rest: true, Type: charOrderType,
		Doc: "Tests whether characters never increase.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareChars(a, greater|equal) }},

	{Name: "char-alphabetic?", In: unicodeOps, Args: 1, Type: charTestType,
		Doc: "Tests for Unicode's Alphabetic property.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(isAlphabetic(a.Char(0))) }},
	{Name: "char-upper-case?", In: unicodeOps, Args: 1, Type: charTestType,
		Doc: "Tests for Unicode's Uppercase property.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(isUpper(a.Char(0))) }},
	{Name: "char-lower-case?", In: unicodeOps, Args: 1, Type: charTestType,
		Doc: "Tests for Unicode's Lowercase property.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(isLower(a.Char(0))) }},
	{Name: "char-whitespace?", In: unicodeOps, Args: 1, Type: charTestType,
		Doc: "Tests for Unicode's White_Space property.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(unicode.IsSpace(a.Char(0))) }},
	{Name: "char-numeric?@r7rs", In: "r7rs/char r7rs/r5rs", Args: 1, Type: charTestType,
		Doc: "Tests for a decimal digit of any script.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(unicode.IsDigit(a.Char(0))) }},
	{Name: "char-numeric?", In: "racket/base", Args: 1, Type: charTestType,
		Doc: "Tests for a digit or other numeral, such as ½.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(unicode.IsNumber(a.Char(0))) }},
	{Name: "char-title-case?", In: "racket/base", Args: 1, Type: charTestType,
		Doc: "Tests for a title-case letter, such as ǅ.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(unicode.IsTitle(a.Char(0))) }},
	{Name: "char-symbolic?", In: "racket/base", Args: 1, Type: charTestType,
		Doc: "Tests for a mathematical, currency or other symbol.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(unicode.IsSymbol(a.Char(0))) }},
	{Name: "char-punctuation?", In: "racket/base", Args: 1, Type: charTestType,
		Doc: "Tests for a punctuation mark.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(unicode.IsPunct(a.Char(0))) }},
	{Name: "char-graphic?", In: "racket/base", Args: 1, Type: charTestType,
		Doc: "Tests for a letter, mark, numeral, punctuation mark or symbol.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(isGraphic(a.Char(0))) }},
	{Name: "char-blank?", In: "racket/base", Args: 1, Type: charTestType,
		Doc: "Tests for a tab or a space within a line.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(isBlank(a.Char(0))) }},
	{Name: "char-iso-control?", In: "racket/base", Args: 1, Type: charTestType,
		Doc: "Tests for a control character.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(unicode.IsControl(a.Char(0))) }},
	{Name: "char-general-category", In: "racket/base", Args: 1, Type: "(-> Char " + categoryType + ")",
		Doc: "Returns Unicode's general category of a character.", Fn: generalCategory},
	{Name: "char-utf-8-length", In: "racket/base", Args: 1, Type: "(-> Char (U 1 2 3 4))",
		Doc: "Counts the bytes that encode a character.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Int(utf8.RuneLen(a.Char(0))) }},
	{Name: "digit-value", In: "r7rs/char", Args: 1, Type: "(-> Char (U (Integer-Range 0 9) False))",
		Doc: "Returns the value of a decimal digit of any script, or #f.", Fn: digitValue},

	{Name: "char-upcase", In: unicodeOps, Args: 1, Type: charMapType,
		Doc: "Returns the upper-case form of a character.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Char(unicode.ToUpper(a.Char(0))) }},
	{Name: "char-downcase", In: unicodeOps, Args: 1, Type: charMapType,
		Doc: "Returns the lower-case form of a character.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Char(unicode.ToLower(a.Char(0))) }},
	{Name: "char-titlecase", In: "racket/base", Args: 1, Type: charMapType,
		Doc: "Returns the title-case form of a character.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Char(unicode.ToTitle(a.Char(0))) }},
	{Name: "char-foldcase", In: "r7rs/char racket/base", Args: 1, Type: charMapType,
		Doc: "Returns the form of a character in which case makes no difference.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Char(foldChar(a.Char(0))) }},
}

func compareChars(a vm.Args, r relation) value.Value { return chain(a, r, vm.Args.Char, cmp.Compare) }

func compareFoldedChars(a vm.Args, r relation) value.Value {
	return chain(a, r, func(a vm.Args, i int) rune { return foldChar(a.Char(i)) }, cmp.Compare)
}

func integerToChar(_ *vm.Machine, a vm.Args) value.Value {
	r := rune(a.Within(0, "code point", 0, unicode.MaxRune))
	if !utf8.ValidRune(r) {
		value.Throw(value.FaultContract, "a surrogate code point is not a character:", a[0])
	}
	return value.Char(r)
}

func isAlphabetic(r rune) bool {
	return unicode.IsLetter(r) || r > unicode.MaxLatin1 && unicode.In(r, unicode.Nl, unicode.Other_Alphabetic, unicode.Other_Uppercase, unicode.Other_Lowercase)
}

func isUpper(r rune) bool   { return unicode.IsUpper(r) || unicode.Is(unicode.Other_Uppercase, r) }
func isLower(r rune) bool   { return unicode.IsLower(r) || unicode.Is(unicode.Other_Lowercase, r) }
func isBlank(r rune) bool   { return r == '\t' || unicode.Is(unicode.Zs, r) }
func isGraphic(r rune) bool { return unicode.IsGraphic(r) && !isBlank(r) }

func generalCategory(_ *vm.Machine, a vm.Args) value.Value {
	r := a.Char(0)
	for name, table := range unicode.Categories {
		if len(name) == 2 && name != "LC" && unicode.Is(table, r) {
			return value.Intern(strings.ToLower(name)).Value()
		}
	}
	return value.Intern("cn").Value()
}

// digitValue relies on Unicode's promise that digits come in runs from 0 to 9.
func digitValue(_ *vm.Machine, a vm.Args) value.Value {
	r := a.Char(0)
	if !unicode.IsDigit(r) {
		return value.False
	}
	first := r
	for unicode.IsDigit(first - 1) {
		first--
	}
	return value.Int((r - first) % 10)
}
