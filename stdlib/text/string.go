package text

import (
	"bytes"
	"slices"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

const (
	stringOrderType = "(-> String String * Boolean)"
	rangeToString   = "(->* (String) (Integer Integer) String)"
	stringMapType   = "(-> String String)"
)

var stringBasics = []prim.Decl{
	{Name: "string?", In: allStrings, Args: 1, Type: "(-> Any Boolean : String)",
		Doc: "Tests for a string.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Bool(a[0].Kind() == value.KindString) }},
	{Name: "non-empty-string?", In: "racket/string", Args: 1, Type: "(-> Any Boolean : #:+ String)",
		Doc: "Tests for a string of at least one character.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Bool(a[0].Kind() == value.KindString && a.String(0).Len() > 0)
		}},
	{Name: "make-string", In: allStrings, Args: 1, Opt: 1, Type: "(->* (Integer) (Char) String)",
		Doc: "Makes a string of so many copies of a character.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.MakeString(a.Length(0), charOr(a, 1, 0)).Value()
		}},
	{Name: "string", In: allStrings, Rest: true, Type: "(-> Char * String)",
		Doc: "Makes a string of the given characters.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return fromChars(a) }},
	{Name: "string-length", In: allStrings, Args: 1, Type: "(-> String Index)",
		Doc: "Counts the characters of a string.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return value.Int(a.String(0).Len()) }},
	{Name: "string-ref", In: allStrings, Args: 2, Type: "(-> String Integer Char)",
		Doc: "Returns the character at an index.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			s := a.String(0)
			return value.Char(s.At(a.Index(1, s.Len())))
		}},
	{Name: "string-set!", In: allStrings, Args: 3, Type: "(-> String Integer Char Void)",
		Doc: "Replaces the character at an index.", Fn: stringSet},
	{Name: "substring", In: everywhere, Args: 2, Opt: 1, Type: "(->* (String Integer) (Integer) String)",
		Doc: "Copies a string from a start up to an end.", Fn: stringCopy},
	{Name: "string-copy", In: allStrings, Args: 1, Opt: 2, Type: rangeToString,
		Doc: "Copies all or part of a string.", Fn: stringCopy},
	{Name: "string-copy!", In: "r7rs/base racket/base srfi/13", Args: 3, Opt: 2,
		Type: "(->* (String Integer String) (Integer Integer) Void)",
		Doc:  "Copies all or part of a string into another, at an index.", Fn: stringCopyInto},
	{Name: "string-fill!", In: allStrings, Args: 2, Opt: 2, Type: "(->* (String Char) (Integer Integer) Void)",
		Doc: "Fills all or part of a string with a character.", Fn: stringFill},
	{Name: "string-append", In: allStrings, Rest: true, Type: "(-> String * String)",
		Doc: "Joins strings into a new one.", Fn: stringAppend},
	{Name: "string-append-immutable", In: "racket/base", Rest: true, Type: "(-> String * String)",
		Doc: "Joins strings into a new immutable one.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return immutable(value.Concat(a).Value()) }},
	{Name: "string-append*", In: "racket/string", Args: 1, Rest: true,
		Type: "(case-> (-> (Listof String) String) (-> String (Listof String) String) (-> String String (Listof String) String))",
		Doc:  "Is string-append with its last arguments in a list.",
		Fn:   func(_ *vm.Machine, a vm.Args) value.Value { return value.Concat(spread(a)).Value() }},
	{Name: "string->immutable-string", In: "racket/base", Args: 1, Type: stringMapType,
		Doc: "Returns a string that is immutable, copying it if need be.", Fn: toImmutableString},
	{Name: "string->list", In: allStrings, Args: 1, Opt: 2, Type: "(->* (String) (Integer Integer) (Listof Char))",
		Doc: "Lists the characters of all or part of a string.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return listOf(runesAt(a, 0, 1), value.Char) }},
	{Name: "list->string", In: allStrings, Args: 1, Type: "(-> (Listof Char) String)",
		Doc: "Makes a string from a list of characters.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return fromChars(a.List(0)) }},
	{Name: "string->vector", In: "r7rs/base srfi/133", Args: 1, Opt: 2,
		Type: "(->* (String) (Integer Integer) (Mutable-Vectorof Char))",
		Doc:  "Makes a vector of the characters of all or part of a string.", Fn: stringToVector},
	{Name: "vector->string", In: "r7rs/base srfi/133", Args: 1, Opt: 2, Type: "(->* ((Vectorof Char)) (Integer Integer) String)",
		Doc: "Makes a string from all or part of a vector of characters.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			items := a.Vector(0).Items
			start, end := a.Range(1, len(items))
			return fromChars(items[start:end])
		}},
	{Name: "string-prefix?", In: "racket/string", Args: 2, Type: "(-> String String Boolean)",
		Doc: "Tests whether a string starts with another.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			s, prefix := a.String(0), a.String(1)
			return value.Bool(occursAt(s, 0, prefix))
		}},
	{Name: "string-suffix?", In: "racket/string", Args: 2, Type: "(-> String String Boolean)",
		Doc: "Tests whether a string ends with another.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			s, suffix := a.String(0), a.String(1)
			return value.Bool(occursAt(s, s.Len()-suffix.Len(), suffix))
		}},
	{Name: "string-contains?", In: "racket/string", Args: 2, Type: "(-> String String Boolean)",
		Doc: "Tests whether a string contains another.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.Bool(bytes.Contains(utf8At(a, 0), utf8At(a, 1)))
		}},
	{Name: "string=?", In: everywhere, Args: 1, Rest: true, Type: stringOrderType,
		Doc: "Tests whether strings are all the same.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareStrings(a, equal) }},
	{Name: "string<?", In: everywhere, Args: 1, Rest: true, Type: stringOrderType,
		Doc: "Tests whether strings increase.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareStrings(a, less) }},
	{Name: "string<=?", In: everywhere, Args: 1, Rest: true, Type: stringOrderType,
		Doc: "Tests whether strings never decrease.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareStrings(a, less|equal) }},
	{Name: "string>?", In: everywhere, Args: 1, Rest: true, Type: stringOrderType,
		Doc: "Tests whether strings decrease.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareStrings(a, greater) }},
	{Name: "string>=?", In: everywhere, Args: 1, Rest: true, Type: stringOrderType,
		Doc: "Tests whether strings never increase.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareStrings(a, greater|equal) }},
	{Name: "string-locale=?", In: "racket/base", Args: 1, Rest: true, Type: stringOrderType,
		Doc: "Tests whether strings are all the same, by code point whatever the locale.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareStrings(a, equal) }},
	{Name: "string-locale<?", In: "racket/base", Args: 1, Rest: true, Type: stringOrderType,
		Doc: "Tests whether strings increase, by code point whatever the locale.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareStrings(a, less) }},
	{Name: "string-locale>?", In: "racket/base", Args: 1, Rest: true, Type: stringOrderType,
		Doc: "Tests whether strings decrease, by code point whatever the locale.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return compareStrings(a, greater) }},
}

// substringAt returns the string at argument i, and its optional start and end at argument j.
func substringAt(a vm.Args, i, j int) (s *value.String, start, end int) {
	s = a.String(i)
	start, end = a.Range(j, s.Len())
	return s, start, end
}

// runesAt returns the characters of substringAt, which the caller must not change.
func runesAt(a vm.Args, i, j int) []rune {
	s, start, end := substringAt(a, i, j)
	return s.Runes(start, end)
}

// utf8At encodes the string at argument i. The caller must neither change nor keep the result.
func utf8At(a vm.Args, i int) []byte { return a.String(i).UTF8(0, a.String(i).Len()) }

func charOr(a vm.Args, i int, otherwise rune) rune {
	if i < len(a) {
		return a.Char(i)
	}
	return otherwise
}

func fromChars(chars vm.Args) value.Value {
	s := value.MakeString(len(chars), 0)
	for i := range chars {
		s.Set(i, chars.Char(i))
	}
	return s.Value()
}

func fromRunes(chars []rune) value.Value { return value.FromRunes(chars).Value() }

// spread replaces the last argument by its elements.
func spread(a vm.Args) vm.Args { return slices.Concat(a[:len(a)-1], a.List(len(a)-1)) }

func compareStrings(a vm.Args, r relation) value.Value {
	return chain(a, r, vm.Args.String, (*value.String).Compare)
}

func stringAppend(_ *vm.Machine, a vm.Args) value.Value { return value.Concat(a).Value() }

func stringSet(_ *vm.Machine, a vm.Args) value.Value {
	s := a.String(0)
	checkMutable(a[0])
	s.Set(a.Index(1, s.Len()), a.Char(2))
	return value.Void
}

func stringCopy(_ *vm.Machine, a vm.Args) value.Value {
	s, start, end := substringAt(a, 0, 1)
	return s.Slice(start, end).Value()
}

func stringCopyInto(_ *vm.Machine, a vm.Args) value.Value {
	to := a.String(0)
	checkMutable(a[0])
	from, start, end := substringAt(a, 2, 3)
	to.CopyFrom(destination(a, 1, end-start, to.Len()), from, start, end)
	return value.Void
}

func stringFill(_ *vm.Machine, a vm.Args) value.Value {
	s, start, end := substringAt(a, 0, 2)
	checkMutable(a[0])
	for i, fill := start, a.Char(1); i < end; i++ {
		s.Set(i, fill)
	}
	return value.Void
}

func toImmutableString(m *vm.Machine, a vm.Args) value.Value {
	if a.String(0).Immutable {
		return a[0]
	}
	return immutable(stringCopy(m, a))
}

func stringToVector(_ *vm.Machine, a vm.Args) value.Value {
	s, start, end := substringAt(a, 0, 1)
	items := make([]value.Value, end-start)
	for i := range items {
		items[i] = value.Char(s.At(start + i))
	}
	return value.NewVector(items).Value()
}

func occursAt(s *value.String, at int, part *value.String) bool {
	if at < 0 || at+part.Len() > s.Len() {
		return false
	}
	for i := range part.Len() {
		if s.At(at+i) != part.At(i) {
			return false
		}
	}
	return true
}
