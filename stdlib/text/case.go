package text

import (
	"slices"
	"strings"
	"unicode"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
	"golang.org/x/text/unicode/norm"
)

// Full case mapping may change a string's length: ß becomes SS. Package unicode has
// only the simple mappings, and linking x/text/cases costs every program a quarter
// of a millisecond. But the special mappings all follow from decompositions.

var stringCases = []prim.Decl{
	{Name: "string-upcase", In: "racket/base", Args: 1, Type: stringMapType,
		Doc: "Converts a string to upper case.", Fn: stringUpcase},
	{Name: "string-downcase", In: "racket/base", Args: 1, Type: stringMapType,
		Doc: "Converts a string to lower case.", Fn: stringDowncase},
	{Name: "string-upcase@r7rs", In: "r7rs/char srfi/13", Args: 1, Opt: 2, Type: rangeToString,
		Doc: "Converts all or part of a string to upper case.", Fn: stringUpcase},
	{Name: "string-downcase@r7rs", In: "r7rs/char srfi/13", Args: 1, Opt: 2, Type: rangeToString,
		Doc: "Converts all or part of a string to lower case.", Fn: stringDowncase},
	{Name: "string-locale-upcase", In: "racket/base", Args: 1, Type: stringMapType,
		Doc: "Converts a string to upper case, whatever the locale.", Fn: stringUpcase},
	{Name: "string-locale-downcase", In: "racket/base", Args: 1, Type: stringMapType,
		Doc: "Converts a string to lower case, whatever the locale.", Fn: stringDowncase},
	{Name: "string-titlecase", In: "racket/base srfi/13", Args: 1, Opt: 2, Type: rangeToString,
		Doc: "Gives each word a capital, and puts the rest in lower case.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return fromRunes(titlecase(runesAt(a, 0, 1))) }},
	{Name: "string-foldcase", In: "r7rs/char racket/base", Args: 1, Type: stringMapType,
		Doc: "Returns the form of a string in which case makes no difference.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return fromRunes(foldedAt(a, 0)) }},
	{Name: "string-ci=?", In: unicodeOps, Args: 1, Rest: true, Type: stringOrderType,
		Doc: "Tests whether strings are all the same, ignoring case.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareFoldedStrings(a, equal) }},
	{Name: "string-ci<?", In: unicodeOps, Args: 1, Rest: true, Type: stringOrderType,
		Doc: "Tests whether strings increase, ignoring case.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareFoldedStrings(a, less) }},
	{Name: "string-ci<=?", In: unicodeOps, Args: 1, Rest: true, Type: stringOrderType,
		Doc: "Tests whether strings never decrease, ignoring case.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareFoldedStrings(a, less|equal) }},
	{Name: "string-ci>?", In: unicodeOps, Args: 1, Rest: true, Type: stringOrderType,
		Doc: "Tests whether strings decrease, ignoring case.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareFoldedStrings(a, greater) }},
	{Name: "string-ci>=?", In: unicodeOps, Args: 1, Rest: true, Type: stringOrderType,
		Doc: "Tests whether strings never increase, ignoring case.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareFoldedStrings(a, greater|equal) }},
	{Name: "string-locale-ci=?", In: "racket/base", Args: 1, Rest: true, Type: stringOrderType,
		Doc: "Tests whether strings are all the same, ignoring case and the locale.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareFoldedStrings(a, equal) }},
	{Name: "string-locale-ci<?", In: "racket/base", Args: 1, Rest: true, Type: stringOrderType,
		Doc: "Tests whether strings increase, ignoring case and the locale.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareFoldedStrings(a, less) }},
	{Name: "string-locale-ci>?", In: "racket/base", Args: 1, Rest: true, Type: stringOrderType,
		Doc: "Tests whether strings decrease, ignoring case and the locale.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareFoldedStrings(a, greater) }},
	{Name: "string-normalize-nfc", In: "racket/base", Args: 1, Type: stringMapType,
		Doc: "Puts a string in Unicode's normal form C.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Text(norm.NFC.String(a.Text(0))) }},
	{Name: "string-normalize-nfd", In: "racket/base", Args: 1, Type: stringMapType,
		Doc: "Puts a string in Unicode's normal form D.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Text(norm.NFD.String(a.Text(0))) }},
	{Name: "string-normalize-nfkc", In: "racket/base", Args: 1, Type: stringMapType,
		Doc: "Puts a string in Unicode's normal form KC.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Text(norm.NFKC.String(a.Text(0))) }},
	{Name: "string-normalize-nfkd", In: "racket/base", Args: 1, Type: stringMapType,
		Doc: "Puts a string in Unicode's normal form KD.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Text(norm.NFKD.String(a.Text(0))) }},
}

const (
	dottedCapitalI = 'İ'
	dotlessI       = 'ı'
	iotaSubscript  = '\u0345'
)

func stringUpcase(_ *vm.Machine, a vm.Args) value.Value {
	return fromRunes(mapFully(runesAt(a, 0, 1), appendUpper))
}
func stringDowncase(_ *vm.Machine, a vm.Args) value.Value {
	return fromRunes(downcase(runesAt(a, 0, 1)))
}

func foldedAt(a vm.Args, i int) []rune { return mapFully(runesAt(a, i, len(a)), appendFolded) }

func compareFoldedStrings(a vm.Args, r relation) value.Value {
	return chain(a, r, foldedAt, slices.Compare)
}

func mapFully(chars []rune, appendMapped func([]rune, rune) []rune) []rune {
	mapped := make([]rune, 0, len(chars))
	for _, r := range chars {
		mapped = appendMapped(mapped, r)
	}
	return mapped
}

// expansion returns the letters whose capitals stand for r's, or nil if r maps to one character.
func expansion(r rune) []rune {
	switch {
	case r < 'ß':
		return nil
	case r == 'ß':
		return []rune("ss")
	case '\u1F80' <= r && r <= '\u1FFC' && unicode.IsLetter(r):
		if base, ok := strings.CutSuffix(norm.NFD.String(string(r)), string(iotaSubscript)); ok {
			return append(mapFully([]rune(norm.NFC.String(base)), appendUpper), iotaSubscript)
		}
	}
	inBlock := r == 'ŉ' || r == 'ǰ' || r == '\u0390' || r == '\u03B0' || r == 'և' ||
		'\u1E96' <= r && r <= '\u1FFC' || '\uFB00' <= r && r <= '\uFB17'
	if inBlock && unicode.IsLower(r) && unicode.ToUpper(r) == r {
		if parts := []rune(norm.NFKD.String(string(r))); len(parts) > 1 {
			return parts
		}
	}
	return nil
}

func appendUpper(out []rune, r rune) []rune {
	parts := expansion(r)
	if parts == nil {
		return append(out, unicode.ToUpper(r))
	}
	for _, part := range parts {
		out = append(out, unicode.ToUpper(part))
	}
	return out
}

// appendTitle keeps only the first of an expansion's letters as a capital: ﬁ becomes Fi.
func appendTitle(out []rune, r rune) []rune {
	parts := expansion(r)
	if parts == nil || unicode.ToTitle(r) != r || unicode.IsTitle(r) {
		return append(out, unicode.ToTitle(r))
	}
	first := slices.IndexFunc(parts, isCased)
	parts[first] = unicode.ToTitle(parts[first])
	return append(out, parts...)
}

func foldChar(r rune) rune {
	switch {
	case r == dottedCapitalI || r == dotlessI:
		return r
	case unicode.Is(unicode.Cherokee, r): // it had only capitals when its folding was fixed
		return unicode.ToUpper(r)
	}
	return unicode.ToLower(unicode.ToUpper(r))
}

func appendFolded(out []rune, r rune) []rune {
	if r == dottedCapitalI {
		return append(out, 'i', '\u0307')
	}
	parts := expansion(unicode.ToLower(r))
	if parts == nil {
		return append(out, foldChar(r))
	}
	for _, part := range parts {
		out = append(out, foldChar(part))
	}
	return out
}

// appendLower maps chars[i], which takes its neighbours to decide for a sigma.
func appendLower(out, chars []rune, i int) []rune {
	switch r := chars[i]; {
	case r == dottedCapitalI:
		return appendFolded(out, r)
	case r == 'Σ' && casedNeighbour(chars, i, -1) && !casedNeighbour(chars, i, +1):
		return append(out, 'ς')
	default:
		return append(out, unicode.ToLower(r))
	}
}

func downcase(chars []rune) []rune {
	mapped := make([]rune, 0, len(chars))
	for i := range chars {
		mapped = appendLower(mapped, chars, i)
	}
	return mapped
}

func titlecase(chars []rune) []rune {
	mapped, inWord := make([]rune, 0, len(chars)), false
	for i, r := range chars {
		if inWord {
			mapped = appendLower(mapped, chars, i)
		} else {
			mapped = appendTitle(mapped, r)
		}
		inWord = isCased(r) || inWord && isCaseIgnorable(r)
	}
	return mapped
}

func isCased(r rune) bool { return isLower(r) || isUpper(r) || unicode.IsTitle(r) }

func isCaseIgnorable(r rune) bool {
	return strings.ContainsRune("'.:·\u0387\u055F\u05F4‘’․‧︓﹒﹕＇．：", r) ||
		unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf, unicode.Lm, unicode.Sk)
}

// casedNeighbour reports whether the word goes on from chars[i] in the direction of step.
func casedNeighbour(chars []rune, i, step int) bool {
	for i += step; 0 <= i && i < len(chars); i += step {
		if !isCaseIgnorable(chars[i]) {
			return isCased(chars[i])
		}
	}
	return false
}
