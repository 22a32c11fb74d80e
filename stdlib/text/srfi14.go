package text

import (
	"math"
	"unicode"
	"unicode/utf8"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

const (
	setsType      = "(-> Char-Set * Char-Set)"
	moreSetsType  = "(-> Char-Set Char-Set * Char-Set)"
	adjoinType    = "(-> Char-Set Char * Char-Set)"
	partitionType = "(-> Char-Set Char-Set * (Values Char-Set Char-Set))"
)

var charSets = []prim.Decl{
	{Name: "char-set?", In: "srfi/14", Args: 1, Type: "(-> Any Boolean : Char-Set)",
		Doc: "Tests for a set of characters.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			_, ok := value.Unwrap[charSet](a[0])
			return value.Bool(ok)
		}},
	{Name: "char-set", In: "srfi/14", Rest: true, Type: "(-> Char * Char-Set)",
		Doc: "Makes a set of the given characters.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Wrap(setOf(each(a, vm.Args.Char))) }},
	{Name: "char-set=", In: "srfi/14", Rest: true, Type: "(-> Char-Set * Boolean)",
		Doc: "Tests whether sets are all the same.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareSets(a, justOne) }},
	{Name: "char-set<=", In: "srfi/14", Rest: true, Type: "(-> Char-Set * Boolean)",
		Doc: "Tests whether each set is within the next.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareSets(a, onlyFirst) }},
	{Name: "char-set-hash", In: "srfi/14", Args: 1, Opt: 1, Type: "(->* (Char-Set) (Integer) Index)",
		Doc: "Returns a hash of a set, below a bound if one is given.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return bounded(hashRunes(setAt(a, 0)), a, 1) }},
	{Name: "char-set-size", In: "srfi/14", Args: 1, Type: "(-> Char-Set Index)",
		Doc: "Counts the members of a set.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Int(setAt(a, 0).size()) }},
	{Name: "char-set-contains?", In: "srfi/14", Args: 2, Type: "(-> Char-Set Char Boolean)",
		Doc: "Tests whether a set has a character.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(setAt(a, 0).has(a.Char(1))) }},
	{Name: "char-set-copy", In: "srfi/14", Args: 1, Type: "(-> Char-Set Char-Set)",
		Doc: "Copies a set.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Wrap(setAt(a, 0)) }},
	{Name: "char-set->list", In: "srfi/14", Args: 1, Type: "(-> Char-Set (Listof Char))",
		Doc: "Lists the members of a set.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return listOf(setAt(a, 0).members(), value.Char) }},
	{Name: "char-set->string", In: "srfi/14", Args: 1, Type: "(-> Char-Set String)",
		Doc: "Makes a string of the members of a set.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return fromRunes(setAt(a, 0).members()) }},
	{Name: "->char-set", In: "srfi/14", Args: 1, Type: "(-> (U Char String Char-Set) Char-Set)",
		Doc: "Makes a set from a character, a string or a set.", Fn: coerceToSet},
	{Name: "list->char-set", In: "srfi/14", Args: 1, Opt: 1, Type: "(->* ((Listof Char)) (Char-Set) Char-Set)",
		Doc: "Makes a set from a list of characters, added to a base set.", Fn: listToSet},
	{Name: "list->char-set!", In: "srfi/14", Args: 2, Type: "(-> (Listof Char) Char-Set Char-Set)",
		Doc: "Is list->char-set.", Fn: listToSet},
	{Name: "string->char-set", In: "srfi/14", Args: 1, Opt: 1, Type: "(->* (String) (Char-Set) Char-Set)",
		Doc: "Makes a set from the characters of a string, added to a base set.", Fn: stringToSet},
	{Name: "string->char-set!", In: "srfi/14", Args: 2, Type: "(-> String Char-Set Char-Set)",
		Doc: "Is string->char-set.", Fn: stringToSet},
	{Name: "ucs-range->char-set", In: "srfi/14", Args: 2, Opt: 2, Type: "(->* (Integer Integer) (Any Char-Set) Char-Set)",
		Doc: "Makes a set from the code points from a start up to an end, added to a base set.", Fn: rangeToSet},
	{Name: "ucs-range->char-set!", In: "srfi/14", Args: 4, Type: "(-> Integer Integer Any Char-Set Char-Set)",
		Doc: "Is ucs-range->char-set.", Fn: rangeToSet},
	{Name: "char-set-adjoin", In: "srfi/14", Args: 1, Rest: true, Type: adjoinType,
		Doc: "Adds characters to a set.", Fn: setAdjoin},
	{Name: "char-set-adjoin!", In: "srfi/14", Args: 1, Rest: true, Type: adjoinType,
		Doc: "Is char-set-adjoin.", Fn: setAdjoin},
	{Name: "char-set-delete", In: "srfi/14", Args: 1, Rest: true, Type: adjoinType,
		Doc: "Removes characters from a set.", Fn: setDelete},
	{Name: "char-set-delete!", In: "srfi/14", Args: 1, Rest: true, Type: adjoinType,
		Doc: "Is char-set-delete.", Fn: setDelete},
	{Name: "char-set-complement", In: "srfi/14", Args: 1, Type: "(-> Char-Set Char-Set)",
		Doc: "Returns the characters that a set lacks.", Fn: setComplement},
	{Name: "char-set-complement!", In: "srfi/14", Args: 1, Type: "(-> Char-Set Char-Set)",
		Doc: "Is char-set-complement.", Fn: setComplement},
	{Name: "char-set-union", In: "srfi/14", Rest: true, Type: setsType,
		Doc: "Returns the characters that are in any of the sets.", Fn: setUnion},
	{Name: "char-set-union!", In: "srfi/14", Rest: true, Type: setsType,
		Doc: "Is char-set-union.", Fn: setUnion},
	{Name: "char-set-intersection", In: "srfi/14", Rest: true, Type: setsType,
		Doc: "Returns the characters that are in all of the sets.", Fn: setIntersection},
	{Name: "char-set-intersection!", In: "srfi/14", Rest: true, Type: setsType,
		Doc: "Is char-set-intersection.", Fn: setIntersection},
	{Name: "char-set-difference", In: "srfi/14", Args: 1, Rest: true, Type: moreSetsType,
		Doc: "Returns the characters that are only in the first set.", Fn: setDifference},
	{Name: "char-set-difference!", In: "srfi/14", Args: 1, Rest: true, Type: moreSetsType,
		Doc: "Is char-set-difference.", Fn: setDifference},
	{Name: "char-set-xor", In: "srfi/14", Rest: true, Type: setsType,
		Doc: "Returns the characters that are in an odd number of the sets.", Fn: setXor},
	{Name: "char-set-xor!", In: "srfi/14", Rest: true, Type: setsType,
		Doc: "Is char-set-xor.", Fn: setXor},
	{Name: "char-set-diff+intersection", In: "srfi/14", Args: 1, Rest: true, Type: partitionType,
		Doc: "Splits the first set into what no other has, and the rest.", Fn: setPartition},
	{Name: "char-set-diff+intersection!", In: "srfi/14", Args: 1, Rest: true, Type: partitionType,
		Doc: "Is char-set-diff+intersection.", Fn: setPartition},

	{Name: "char-set-cursor", In: "srfi/14", Args: 1, Type: "(-> Char-Set Index)",
		Doc: "Returns a cursor at the first member of a set.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Int(setAt(a, 0).next(0)) }},
	{Name: "char-set-cursor-next", In: "srfi/14", Args: 2, Type: "(-> Char-Set Integer Index)",
		Doc: "Returns a cursor at the next member of a set.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Int(setAt(a, 0).next(cursorAt(a) + 1)) }},
	{Name: "char-set-ref", In: "srfi/14", Args: 2, Type: "(-> Char-Set Integer Char)",
		Doc: "Returns the member of a set at a cursor.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Char(cursorAt(a)) }},
	{Name: "end-of-char-set?", In: "srfi/14", Args: 1, Type: "(-> Integer Boolean)",
		Doc: "Tests whether a cursor is past the last member.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(a.Int(0) == endCursor) }},

	{Name: "char-set:lower-case", In: "srfi/14", Type: "Char-Set",
		Doc:   "The lower-case letters.",
		Value: func(*vm.Machine) value.Value { return value.Wrap(fromTables(unicode.Ll, unicode.Other_Lowercase)) }},
	{Name: "char-set:upper-case", In: "srfi/14", Type: "Char-Set",
		Doc:   "The upper-case letters.",
		Value: func(*vm.Machine) value.Value { return value.Wrap(fromTables(unicode.Lu, unicode.Other_Uppercase)) }},
	{Name: "char-set:title-case", In: "srfi/14", Type: "Char-Set",
		Doc:   "The title-case letters.",
		Value: func(*vm.Machine) value.Value { return value.Wrap(fromTables(unicode.Lt)) }},
	{Name: "char-set:letter", In: "srfi/14", Type: "Char-Set",
		Doc:   "The alphabetic characters.",
		Value: func(*vm.Machine) value.Value { return value.Wrap(letters()) }},
	{Name: "char-set:digit", In: "srfi/14", Type: "Char-Set",
		Doc:   "The decimal digits of every script.",
		Value: func(*vm.Machine) value.Value { return value.Wrap(fromTables(unicode.Nd)) }},
	{Name: "char-set:letter+digit", In: "srfi/14", Type: "Char-Set",
		Doc:   "The letters and digits.",
		Value: func(*vm.Machine) value.Value { return value.Wrap(letters().combine(fromTables(unicode.Nd), either)) }},
	{Name: "char-set:graphic", In: "srfi/14", Type: "Char-Set",
		Doc:   "The characters that put ink on paper.",
		Value: func(*vm.Machine) value.Value { return value.Wrap(graphics()) }},
	{Name: "char-set:printing", In: "srfi/14", Type: "Char-Set",
		Doc: "The graphic characters and white space.",
		Value: func(*vm.Machine) value.Value {
			return value.Wrap(graphics().combine(fromTables(unicode.White_Space), either))
		}},
	{Name: "char-set:whitespace", In: "srfi/14", Type: "Char-Set",
		Doc:   "The white space.",
		Value: func(*vm.Machine) value.Value { return value.Wrap(fromTables(unicode.White_Space)) }},
	{Name: "char-set:iso-control", In: "srfi/14", Type: "Char-Set",
		Doc:   "The control characters.",
		Value: func(*vm.Machine) value.Value { return value.Wrap(fromTables(unicode.Cc)) }},
	{Name: "char-set:punctuation", In: "srfi/14", Type: "Char-Set",
		Doc:   "The punctuation marks.",
		Value: func(*vm.Machine) value.Value { return value.Wrap(fromTables(unicode.P)) }},
	{Name: "char-set:symbol", In: "srfi/14", Type: "Char-Set",
		Doc:   "The mathematical, currency and other symbols.",
		Value: func(*vm.Machine) value.Value { return value.Wrap(fromTables(unicode.S)) }},
	{Name: "char-set:hex-digit", In: "srfi/14", Type: "Char-Set",
		Doc:   "The hexadecimal digits, in both cases.",
		Value: func(*vm.Machine) value.Value { return value.Wrap(fromTables(unicode.ASCII_Hex_Digit)) }},
	{Name: "char-set:blank", In: "srfi/14", Type: "Char-Set",
		Doc: "The tab, and the spaces within a line.",
		Value: func(*vm.Machine) value.Value {
			return value.Wrap(fromTables(unicode.Zs).combine(charSet{'\t', '\t' + 1}, either))
		}},
	{Name: "char-set:ascii", In: "srfi/14", Type: "Char-Set",
		Doc:   "The first 128 characters.",
		Value: func(*vm.Machine) value.Value { return value.Wrap(charSet{0, utf8.RuneSelf}) }},
	{Name: "char-set:empty", In: "srfi/14", Type: "Char-Set",
		Doc:   "No characters.",
		Value: func(*vm.Machine) value.Value { return value.Wrap(charSet{}) }},
	{Name: "char-set:full", In: "srfi/14", Type: "Char-Set",
		Doc:   "Every character.",
		Value: func(*vm.Machine) value.Value { return value.Wrap(allChars()) }},
}

func setAt(a vm.Args, i int) charSet { return vm.NativeArg[charSet](a, i, "a char-set") }

func cursorAt(a vm.Args) rune {
	r := rune(a.Within(1, "cursor", 0, unicode.MaxRune))
	if !setAt(a, 0).has(r) {
		value.Throw(value.FaultContract, "the cursor is not at a member of the set:", a[1])
	}
	return r
}

// foldSets combines s with each of the sets in turn.
func foldSets(s charSet, sets vm.Args, keep connective) value.Value {
	for i := range sets {
		s = s.combine(setAt(sets, i), keep)
	}
	return value.Wrap(s)
}

// compareSets tests that no character of any set and the next is in the offending part.
func compareSets(a vm.Args, offending connective) value.Value {
	if len(a) == 0 {
		return value.True
	}
	return chain(a, equal, setAt, func(s, t charSet) int { return min(len(s.combine(t, offending)), 1) })
}

func coerceToSet(m *vm.Machine, a vm.Args) value.Value {
	switch a[0].Kind() {
	case value.KindChar:
		return value.Wrap(setOf([]rune{a[0].Rune()}))
	case value.KindString:
		return stringToSet(m, a)
	}
	return value.Wrap(setAt(a, 0))
}

func listToSet(_ *vm.Machine, a vm.Args) value.Value {
	return foldSets(setOf(each(a.List(0), vm.Args.Char)), a[1:], either)
}

func stringToSet(_ *vm.Machine, a vm.Args) value.Value {
	return foldSets(setOf(runesAt(a, 0, len(a))), a[1:], either)
}

func rangeToSet(_ *vm.Machine, a vm.Args) value.Value {
	start, end := a.Range(0, math.MaxInt)
	s := charSet{rune(min(start, endCursor)), rune(min(end, endCursor))}.combine(allChars(), both)
	if a.Or(2, value.False).IsTrue() && s.size() != end-start {
		value.Throw(value.FaultContract, "some code points of the range are not characters:", a[0], a[1])
	}
	return foldSets(s, a[min(3, len(a)):], either)
}

func setAdjoin(_ *vm.Machine, a vm.Args) value.Value {
	return foldSets(setOf(each(a[1:], vm.Args.Char)), a[:1], either)
}

func setDelete(_ *vm.Machine, a vm.Args) value.Value {
	return value.Wrap(setAt(a, 0).combine(setOf(each(a[1:], vm.Args.Char)), onlyFirst))
}

func setComplement(_ *vm.Machine, a vm.Args) value.Value   { return foldSets(allChars(), a, onlyFirst) }
func setUnion(_ *vm.Machine, a vm.Args) value.Value        { return foldSets(nil, a, either) }
func setIntersection(_ *vm.Machine, a vm.Args) value.Value { return foldSets(allChars(), a, both) }
func setXor(_ *vm.Machine, a vm.Args) value.Value          { return foldSets(nil, a, justOne) }
func setDifference(_ *vm.Machine, a vm.Args) value.Value {
	return foldSets(setAt(a, 0), a[1:], onlyFirst)
}

func setPartition(m *vm.Machine, a vm.Args) value.Value {
	return m.Values(setDifference(m, a), setIntersection(m, vm.Args{a[0], setUnion(m, a[1:])}))
}
