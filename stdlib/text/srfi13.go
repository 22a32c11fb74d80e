package text

import (
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

const (
	partsTestType   = "(->* (String String) (Integer Integer Integer Integer) Boolean)"
	partsLengthType = "(->* (String String) (Integer Integer Integer Integer) Index)"
	partsSearchType = "(->* (String String) (Integer Integer Integer Integer) (U Index False))"
	takeType        = "(-> String Integer String)"
	padType         = "(->* (String Integer) (Char Integer Integer) String)"
	inPlaceType     = "(->* (String) (Integer Integer) Void)"
	hashType        = "(->* (String) (Integer Integer Integer) Index)"
	unreverseType   = "(->* ((Listof String)) (String Integer) String)"
)

var srfi13 = []prim.Decl{
	{Name: "string=", In: "srfi/13", Args: 2, Opt: 4, Type: partsTestType,
		Doc: "Tests whether two strings, or parts of them, are the same.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Bool(equal.accepts(slices.Compare(twoParts(a))))
		}},
	{Name: "string<>", In: "srfi/13", Args: 2, Opt: 4, Type: partsTestType,
		Doc: "Tests whether two strings, or parts of them, differ.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Bool((less | greater).accepts(slices.Compare(twoParts(a))))
		}},
	{Name: "string<", In: "srfi/13", Args: 2, Opt: 4, Type: partsTestType,
		Doc: "Tests whether two strings, or parts of them, increase.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Bool(less.accepts(slices.Compare(twoParts(a))))
		}},
	{Name: "string<=", In: "srfi/13", Args: 2, Opt: 4, Type: partsTestType,
		Doc: "Tests whether two strings, or parts of them, do not decrease.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Bool((less | equal).accepts(slices.Compare(twoParts(a))))
		}},
	{Name: "string>", In: "srfi/13", Args: 2, Opt: 4, Type: partsTestType,
		Doc: "Tests whether two strings, or parts of them, decrease.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Bool(greater.accepts(slices.Compare(twoParts(a))))
		}},
	{Name: "string>=", In: "srfi/13", Args: 2, Opt: 4, Type: partsTestType,
		Doc: "Tests whether two strings, or parts of them, do not increase.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Bool((greater | equal).accepts(slices.Compare(twoParts(a))))
		}},
	{Name: "string-prefix-length", In: "srfi/13", Args: 2, Opt: 4, Type: partsLengthType,
		Doc: "Counts the characters with which two strings both start.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Int(commonPrefix(twoParts(a))) }},
	{Name: "string-suffix-length", In: "srfi/13", Args: 2, Opt: 4, Type: partsLengthType,
		Doc: "Counts the characters with which two strings both end.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Int(commonSuffix(twoParts(a))) }},
	{Name: "string-prefix?@srfi13", In: "srfi/13", Args: 2, Opt: 4, Type: partsTestType,
		Doc: "Tests whether the first string starts the second.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return isAffix(a, twoParts, commonPrefix) }},
	{Name: "string-suffix?@srfi13", In: "srfi/13", Args: 2, Opt: 4, Type: partsTestType,
		Doc: "Tests whether the first string ends the second.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return isAffix(a, twoParts, commonSuffix) }},
	{Name: "string-contains", In: "srfi/13", Args: 2, Opt: 4, Type: partsSearchType,
		Doc: "Returns the index in the first string where the second occurs, or #f.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return contains(a, twoParts) }},

	{Name: "string-ci=", In: "srfi/13", Args: 2, Opt: 4, Type: partsTestType,
		Doc: "Tests whether two strings, or parts of them, are the same, ignoring case.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Bool(equal.accepts(slices.Compare(twoFoldedParts(a))))
		}},
	{Name: "string-ci<>", In: "srfi/13", Args: 2, Opt: 4, Type: partsTestType,
		Doc: "Tests whether two strings, or parts of them, differ, ignoring case.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Bool((less | greater).accepts(slices.Compare(twoFoldedParts(a))))
		}},
	{Name: "string-ci<", In: "srfi/13", Args: 2, Opt: 4, Type: partsTestType,
		Doc: "Tests whether two strings, or parts of them, increase, ignoring case.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Bool(less.accepts(slices.Compare(twoFoldedParts(a))))
		}},
	{Name: "string-ci<=", In: "srfi/13", Args: 2, Opt: 4, Type: partsTestType,
		Doc: "Tests whether two strings, or parts of them, do not decrease, ignoring case.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Bool((less | equal).accepts(slices.Compare(twoFoldedParts(a))))
		}},
	{Name: "string-ci>", In: "srfi/13", Args: 2, Opt: 4, Type: partsTestType,
		Doc: "Tests whether two strings, or parts of them, decrease, ignoring case.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Bool(greater.accepts(slices.Compare(twoFoldedParts(a))))
		}},
	{Name: "string-ci>=", In: "srfi/13", Args: 2, Opt: 4, Type: partsTestType,
		Doc: "Tests whether two strings, or parts of them, do not increase, ignoring case.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Bool((greater | equal).accepts(slices.Compare(twoFoldedParts(a))))
		}},
	{Name: "string-prefix-length-ci", In: "srfi/13", Args: 2, Opt: 4, Type: partsLengthType,
		Doc: "Counts the characters with which two strings both start, ignoring case.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Int(commonPrefix(twoFoldedParts(a))) }},
	{Name: "string-suffix-length-ci", In: "srfi/13", Args: 2, Opt: 4, Type: partsLengthType,
		Doc: "Counts the characters with which two strings both end, ignoring case.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Int(commonSuffix(twoFoldedParts(a))) }},
	{Name: "string-prefix-ci?", In: "srfi/13", Args: 2, Opt: 4, Type: partsTestType,
		Doc: "Tests whether the first string starts the second, ignoring case.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return isAffix(a, twoFoldedParts, commonPrefix) }},
	{Name: "string-suffix-ci?", In: "srfi/13", Args: 2, Opt: 4, Type: partsTestType,
		Doc: "Tests whether the first string ends the second, ignoring case.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return isAffix(a, twoFoldedParts, commonSuffix) }},
	{Name: "string-contains-ci", In: "srfi/13", Args: 2, Opt: 4, Type: partsSearchType,
		Doc: "Returns the index in the first string where the second occurs, ignoring case, or #f.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return contains(a, twoFoldedParts) }},

	{Name: "%string-mismatch", Args: 8,
		Type: "(-> Symbol Boolean String String Integer (U Integer False) Integer (U Integer False) (Pairof (U -1 0 1) Index))",
		Doc:  "Compares parts of strings, ignoring case if asked; returns their order and the index in the first where they differ.",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return inNameOf(a, mismatch) }},
	{Name: "string-null?", In: "srfi/13", Args: 1, Type: "(-> String Boolean)",
		Doc: "Tests whether a string is empty.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(a.String(0).Len() == 0) }},
	{Name: "string-hash", In: "srfi/13 srfi/69", Args: 1, Opt: 3, Type: hashType,
		Doc: "Returns a hash of a string, below a bound if one is given.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return bounded(hashRunes(runesAt(a, 0, 2)), a, 1) }},
	{Name: "string-hash-ci", In: "srfi/13", Args: 1, Opt: 3, Type: hashType,
		Doc: "Returns a hash of a string that ignores case, below a bound if one is given.", Fn: hashFolded},
	{Name: "string-ci-hash", In: "srfi/69", Args: 1, Opt: 3, Type: hashType,
		Doc: "Returns a hash of a string that ignores case, below a bound if one is given.", Fn: hashFolded},
	{Name: "substring/shared", In: "srfi/13", Args: 2, Opt: 1, Type: "(->* (String Integer) (Integer) String)",
		Doc: "Copies a string from a start up to an end.", Fn: stringCopy},
	{Name: "string-take", In: "srfi/13", Args: 2, Type: takeType,
		Doc: "Returns the first n characters of a string.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			s, n := counted(a)
			return s.Slice(0, n).Value()
		}},
	{Name: "string-drop", In: "srfi/13", Args: 2, Type: takeType,
		Doc: "Returns a string without its first n characters.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			s, n := counted(a)
			return s.Slice(n, s.Len()).Value()
		}},
	{Name: "string-take-right", In: "srfi/13", Args: 2, Type: takeType,
		Doc: "Returns the last n characters of a string.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			s, n := counted(a)
			return s.Slice(s.Len()-n, s.Len()).Value()
		}},
	{Name: "string-drop-right", In: "srfi/13", Args: 2, Type: takeType,
		Doc: "Returns a string without its last n characters.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			s, n := counted(a)
			return s.Slice(0, s.Len()-n).Value()
		}},
	{Name: "string-pad", In: "srfi/13", Args: 2, Opt: 3, Type: padType,
		Doc: "Pads or cuts a string on the left, to a length.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return pad(a, true) }},
	{Name: "string-pad-right", In: "srfi/13", Args: 2, Opt: 3, Type: padType,
		Doc: "Pads or cuts a string on the right, to a length.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return pad(a, false) }},
	{Name: "string-reverse", In: "srfi/13", Args: 1, Opt: 2, Type: rangeToString,
		Doc: "Returns the characters of a string in reverse order.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return fromRunes(reversed(runesAt(a, 0, 1))) }},
	{Name: "string-reverse!", In: "srfi/13", Args: 1, Opt: 2, Type: inPlaceType,
		Doc: "Reverses a string in place.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return inPlace(a, reversed) }},
	{Name: "string-upcase!", In: "srfi/13", Args: 1, Opt: 2, Type: inPlaceType,
		Doc: "Converts each character of a string to upper case, in place.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return inPlace(a, func(chars []rune) []rune { return mapRunes(chars, unicode.ToUpper) })
		}},
	{Name: "string-downcase!", In: "srfi/13", Args: 1, Opt: 2, Type: inPlaceType,
		Doc: "Converts each character of a string to lower case, in place.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return inPlace(a, func(chars []rune) []rune { return mapRunes(chars, unicode.ToLower) })
		}},
	{Name: "string-titlecase!", In: "srfi/13", Args: 1, Opt: 2, Type: inPlaceType,
		Doc: "Gives each word of a string a capital, in place.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return inPlace(a, titlecase) }},
	{Name: "reverse-list->string", In: "srfi/13", Args: 1, Type: "(-> (Listof Char) String)",
		Doc: "Makes a string from a list of characters, last first.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return fromChars(reversed(a.List(0))) }},
	{Name: "string-append/shared", In: "srfi/13", Rest: true, Type: "(-> String * String)",
		Doc: "Joins strings into a new one.", Fn: stringAppend},
	{Name: "string-concatenate", In: "srfi/13", Args: 1, Type: "(-> (Listof String) String)",
		Doc: "Joins a list of strings.", Fn: concatenate},
	{Name: "string-concatenate/shared", In: "srfi/13", Args: 1, Type: "(-> (Listof String) String)",
		Doc: "Joins a list of strings.", Fn: concatenate},
	{Name: "string-concatenate-reverse", In: "srfi/13", Args: 1, Opt: 2, Type: unreverseType,
		Doc: "Joins a list of strings, last first, and then a final string up to an end.", Fn: concatenateReverse},
	{Name: "string-concatenate-reverse/shared", In: "srfi/13", Args: 1, Opt: 2, Type: unreverseType,
		Doc: "Joins a list of strings, last first, and then a final string up to an end.", Fn: concatenateReverse},
	{Name: "string-join@srfi13", In: "srfi/13", Args: 1, Opt: 2,
		Type: "(->* ((Listof String)) (String (U 'infix 'strict-infix 'prefix 'suffix)) String)",
		Doc:  "Joins a list of strings with a delimiter between, before or after them.", Fn: joinByGrammar},
	{Name: "string-replace@srfi13", In: "srfi/13", Args: 4, Opt: 2,
		Type: "(->* (String String Integer Integer) (Integer Integer) String)",
		Doc:  "Replaces the part of a string from a start up to an end by another string.", Fn: splice},
	{Name: "xsubstring", In: "srfi/13", Args: 2, Opt: 3, Type: "(->* (String Integer) (Integer Integer Integer) String)",
		Doc: "Takes a part of a string that repeats without end in both directions.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return cyclicPart(a).Value() }},
	{Name: "string-xcopy!", In: "srfi/13", Args: 4, Opt: 3,
		Type: "(->* (String Integer String Integer) (Integer Integer Integer) Void)",
		Doc:  "Copies an xsubstring into a string, at an index.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			return stringCopyInto(m, vm.Args{a[0], a[1], cyclicPart(a[2:]).Value()})
		}},
	{Name: "substring-spec-ok?", In: "srfi/13", Args: 3, Type: "(-> Any Any Any Boolean)",
		Doc: "Tests for a string with a valid start and end.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Bool(value.Try(func() { substringAt(a, 0, 1) }) == nil)
		}},
	{Name: "check-substring-spec", In: "srfi/13", Args: 4, Type: "(-> Any String Integer Integer Void)",
		Doc: "Fails unless a start and an end are valid for a string.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			substringAt(a, 1, 2)
			return value.Void
		}},
	{Name: "string-parse-start+end", In: "srfi/13", Args: 3,
		Type: "(-> Any String (Listof Integer) (Values (Listof Integer) Index Index))",
		Doc:  "Takes an optional start and end from a list; returns the rest of it, the start and the end.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			rest, start, end := parseRange(a)
			return m.Values(rest, start, end)
		}},
	{Name: "string-parse-final-start+end", In: "srfi/13", Args: 3, Type: "(-> Any String (Listof Integer) (Values Index Index))",
		Doc: "Returns the optional start and end that are all that a list holds.", Fn: parseFinalRange},
}

// twoParts reads the arguments s1 s2 [start1 end1 start2 end2].
func twoParts(a vm.Args) (x, y []rune) { return runesAt(a, 0, 2), runesAt(a, 1, 4) }

// twoFoldedParts folds each character by itself, so that indices keep their meaning.
func twoFoldedParts(a vm.Args) (x, y []rune) {
	x, y = twoParts(a)
	return mapRunes(x, foldChar), mapRunes(y, foldChar)
}

type partsReader func(vm.Args) (x, y []rune)

func mapRunes(chars []rune, f func(rune) rune) []rune {
	return mapFully(chars, func(out []rune, r rune) []rune { return append(out, f(r)) })
}

func reversed[T any](items []T) []T {
	items = slices.Clone(items)
	slices.Reverse(items)
	return items
}

func commonPrefix(x, y []rune) (n int) {
	for n < min(len(x), len(y)) && x[n] == y[n] {
		n++
	}
	return n
}

func commonSuffix(x, y []rune) int { return commonPrefix(reversed(x), reversed(y)) }

func isAffix(a vm.Args, parts partsReader, common func(x, y []rune) int) value.Value {
	x, y := parts(a)
	return value.Bool(common(x, y) == len(x))
}

func contains(a vm.Args, parts partsReader) value.Value {
	x, y := parts(a)
	before, _, found := strings.Cut(string(x), string(y))
	if !found {
		return value.False
	}
	_, start, _ := substringAt(a, 0, 2)
	return value.Int(start + utf8.RuneCountInString(before))
}

func mismatch(a vm.Args) value.Value {
	x, y := runesAt(withoutFalse(a[:5]), 1, 3), runesAt(withoutFalse(a), 2, 5)
	if a[0].IsTrue() {
		x, y = mapRunes(x, foldChar), mapRunes(y, foldChar)
	}
	return value.Cons(value.Int(slices.Compare(x, y)), value.Int(a.Int(3)+commonPrefix(x, y)))
}

func hashRunes(chars []rune) (hash uint64) {
	for _, r := range chars {
		hash = hash*1_000_003 + uint64(r)
	}
	return hash
}

func hashFolded(_ *vm.Machine, a vm.Args) value.Value {
	return bounded(hashRunes(mapFully(runesAt(a, 0, 2), appendFolded)), a, 1)
}

// bounded reduces a hash by the optional bound at argument i, where 0 stands for none.
func bounded(hash uint64, a vm.Args, i int) value.Value {
	hash %= math.MaxInt32
	if i < len(a) && a.Within(i, "bound", 0, math.MaxInt) > 0 {
		hash %= uint64(a.Int(i))
	}
	return value.Int(int(hash))
}

func counted(a vm.Args) (*value.String, int) {
	return a.String(0), a.Within(1, "count", 0, a.String(0).Len())
}

func pad(a vm.Args, left bool) value.Value {
	s, start, end := substringAt(a, 0, 3)
	padded := value.MakeString(a.Length(1), charOr(a, 2, ' '))
	if kept := min(end-start, padded.Len()); left {
		padded.CopyFrom(padded.Len()-kept, s, end-kept, end)
	} else {
		padded.CopyFrom(0, s, start, start+kept)
	}
	return padded.Value()
}

func inPlace(a vm.Args, convert func([]rune) []rune) value.Value {
	s, start, end := substringAt(a, 0, 1)
	checkMutable(a[0])
	chars := convert(s.Runes(start, end))
	if len(chars) != end-start {
		value.Throw(value.FaultContract, "the result would not have the same length as", a[0])
	}
	s.CopyFrom(start, value.FromRunes(chars), 0, len(chars))
	return value.Void
}

func concatenate(_ *vm.Machine, a vm.Args) value.Value { return value.Concat(a.List(0)).Value() }

func concatenateReverse(m *vm.Machine, a vm.Args) value.Value {
	parts := reversed(a.List(0))
	if len(a) > 1 {
		parts = append(parts, stringCopy(m, slices.Concat(a[1:2], vm.Args{value.Int(0)}, a[2:])))
	}
	return value.Concat(parts).Value()
}

func joinByGrammar(_ *vm.Machine, a vm.Args) value.Value {
	delimiter, first, last := a.Or(1, value.Text(" ")), value.Text(""), value.Text("")
	grammar := "infix"
	if len(a) > 2 {
		grammar = a.Symbol(2).Name
	}
	switch empty := a[0].IsNull(); {
	case !slices.Contains([]string{"infix", "strict-infix", "prefix", "suffix"}, grammar):
		panic(value.WrongType("infix, strict-infix, prefix or suffix", a[2]))
	case grammar == "strict-infix" && empty:
		value.Throw(value.FaultContract, "strict-infix cannot join an empty list")
	case grammar == "prefix" && !empty:
		first = delimiter
	case grammar == "suffix" && !empty:
		last = delimiter
	}
	return joinStrings(vm.Args{a[0], delimiter, first, delimiter, last})
}

func splice(_ *vm.Machine, a vm.Args) value.Value {
	s, start, end := substringAt(a, 0, 2)
	return fromRunes(slices.Concat(s.Runes(0, start), runesAt(a, 1, 4), s.Runes(end, s.Len())))
}

// cyclicPart reads the arguments s from [to start end].
func cyclicPart(a vm.Args) *value.String {
	chars := runesAt(a, 0, 3)
	from, length := a.Within(1, "start", math.MinInt/2, math.MaxInt/2), len(chars)
	if len(a) > 2 {
		length = a.Within(2, "end", from, from+value.MaxLength) - from
	}
	if length > 0 && len(chars) == 0 {
		value.Throw(value.FaultContract, "there are no characters to repeat")
	}
	part := value.MakeString(length, 0)
	for i := range length {
		part.Set(i, chars[((from+i)%len(chars)+len(chars))%len(chars)])
	}
	return part
}

func parseRange(a vm.Args) (rest, start, end value.Value) {
	items := vm.Args(a.List(2))
	from, to := items.Range(0, a.String(1).Len())
	return value.List(items[min(2, len(items)):]...), value.Int(from), value.Int(to)
}

func parseFinalRange(m *vm.Machine, a vm.Args) value.Value {
	rest, start, end := parseRange(a)
	if !rest.IsNull() {
		value.Throw(value.FaultContract, "there are arguments after the start and end:", rest)
	}
	return m.Values(start, end)
}
