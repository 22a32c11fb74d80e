package text

import (
	"bytes"
	"math"
	"slices"

	"github.com/tscheme/tscheme/stdlib/ports"
	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/rx"
	"github.com/tscheme/tscheme/vm/value"
)

// Parts of types. A match gives strings if both the pattern and the input are of characters, and else byte strings.
const (
	anyPattern   = "(U String Regexp Bytes Byte-Regexp)"
	anyInput     = "(" + anyPattern + " (U Path-String Bytes Input-Port))"
	charInput    = "((U String Regexp) Path-String)"
	mixedInput   = "((U Bytes Byte-Regexp) Path-String)"
	byteInput    = "(" + anyPattern + " (U Bytes Input-Port))"
	portInput    = "(" + anyPattern + " Input-Port)"
	matchOptions = " (Integer (U Integer False) (U Output-Port False) Bytes) "
	endOptions   = " (Integer (U Integer False) (U Output-Port False) Bytes Integer) "
	peekOptions  = " (Integer (U Integer False) False Bytes) "
	splitOptions = " (Integer (U Integer False) Bytes) "
	stringGroups = "(U (Pairof String (Listof (U String False))) False)"
	byteGroups   = "(U (Pairof Bytes (Listof (U Bytes False))) False)"
	spanGroups   = "(U (Pairof (Pairof Index Index) (Listof (U (Pairof Index Index) False))) False)"

	matchType = "(case-> (->* " + charInput + matchOptions + stringGroups + ") " +
		"(->* " + mixedInput + matchOptions + byteGroups + ") (->* " + byteInput + matchOptions + byteGroups + "))"
	matchEndType = "(case-> (->* " + charInput + endOptions + "(Values " + stringGroups + " (U Bytes False))) " +
		"(->* " + mixedInput + endOptions + "(Values " + byteGroups + " (U Bytes False))) " +
		"(->* " + byteInput + endOptions + "(Values " + byteGroups + " (U Bytes False))))"
	splitType = "(case-> (->* " + charInput + splitOptions + "(Pairof String (Listof String))) " +
		"(->* " + mixedInput + splitOptions + "(Pairof Bytes (Listof Bytes))) (->* " + byteInput + splitOptions + "(Pairof Bytes (Listof Bytes))))"
)

var matching = []prim.Decl{
	{Name: "regexp-match", In: "racket/base", Args: 2, Opt: 4, Type: matchType,
		Doc: "Lists the first match of a pattern and its groups, or returns #f.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			s, spans := matchOnce(m, a, consumeAlways)
			return s.groups(spans, asText)
		}},
	{Name: "regexp-match-positions", In: "racket/base", Args: 2, Opt: 4, Type: "(->* " + anyInput + matchOptions + spanGroups + ")",
		Doc: "Lists the start and end of the first match and its groups, or returns #f.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			s, spans := matchOnce(m, a, consumeAlways)
			return s.groups(spans, asPositions)
		}},
	{Name: "regexp-match?", In: "racket/base", Args: 2, Opt: 4, Type: "(->* " + anyInput + matchOptions + "Boolean)",
		Doc: "Tests whether a pattern matches anywhere.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			_, spans := matchOnce(m, a, consumeAlways)
			return value.Bool(spans != nil)
		}},
	{Name: "regexp-match-exact?", In: "racket/base", Args: 2, Type: "(-> " + anyPattern + " (U Path-String Bytes) Boolean)",
		Doc: "Tests whether the first match of a pattern is the whole input.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			s, spans := matchOnce(m, a, consumeNever)
			return value.Bool(spans != nil && spans[0] == 0 && spans[1] == len(s.Text) && !s.grow())
		}},
	{Name: "regexp-match/end", In: "racket/base", Args: 2, Opt: 5, Type: matchEndType,
		Doc: "Is regexp-match, and also returns the bytes just before the end of the match.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return matchWithEnd(m, a, asText) }},
	{Name: "regexp-match-positions/end", In: "racket/base", Args: 2, Opt: 5,
		Type: "(->* " + anyInput + endOptions + "(Values " + spanGroups + " (U Bytes False)))",
		Doc:  "Is regexp-match-positions, and also returns the bytes just before the end of the match.",
		Fn:   func(m *vm.Machine, a vm.Args) value.Value { return matchWithEnd(m, a, asPositions) }},
	{Name: "regexp-try-match", In: "racket/base", Args: 2, Opt: 4, Type: "(->* " + portInput + matchOptions + byteGroups + ")",
		Doc: "Is regexp-match on a port, which it leaves as it was if there is no match.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return matchPort(m, a, consumeMatch, asText) }},
	{Name: "regexp-match-peek", In: "racket/base", Args: 2, Opt: 4, Type: "(->* " + portInput + peekOptions + byteGroups + ")",
		Doc: "Is regexp-match on a port, which it leaves as it was.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return matchPort(m, a, consumeNever, asText) }},
	{Name: "regexp-match-peek-positions", In: "racket/base", Args: 2, Opt: 4,
		Type: "(->* " + portInput + peekOptions + spanGroups + ")",
		Doc:  "Is regexp-match-positions on a port, which it leaves as it was.",
		Fn:   func(m *vm.Machine, a vm.Args) value.Value { return matchPort(m, a, consumeNever, asPositions) }},
	{Name: "regexp-split", In: "racket/base", Args: 2, Opt: 3, Type: splitType,
		Doc: "Lists the parts of the input that lie between the matches of a pattern.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return value.List(searchOf(m, a, 4).split()...) }},

	{Name: "%regexp-matches", Args: 6, Type: "(-> Symbol Any Any Any Any Any (Listof Any))",
		Doc: "Lists the gaps and, between them, the groups of every match.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			return inNameOf(a, func(a vm.Args) value.Value { return pieces(searchOf(m, a, 4), (*rx.Matcher).FindNext) })
		}},
	{Name: "%regexp-pieces", Args: 7, Type: "(-> Symbol Any Any Any Any Any Any (Listof Any))",
		Doc: "Is %regexp-matches for the first match to be replaced, or for all of them.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			return inNameOf(a, func(a vm.Args) value.Value { return pieces(searchOf(m, a[1:], 4), replacing(a[0])) })
		}},
	{Name: "%regexp-positions", Args: 6, Type: "(-> Symbol Any Any Any Any Any (Listof Any))",
		Doc: "Lists the positions of the groups of every match.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			return inNameOf(a, func(a vm.Args) value.Value { return allPositions(searchOf(m, a, 4)) })
		}},
	{Name: "%regexp-replace", Args: 8, Type: "(-> Symbol Any Any Any Any Any Any Any (U String Bytes))",
		Doc: "Replaces the first match or all by a template, in the part of the input that is searched.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			return inNameOf(a, func(a vm.Args) value.Value { return replaceByTemplate(searchOf(m, a[2:], 4), a) })
		}},
	{Name: "%regexp-assemble", Args: 5, Type: "(-> Symbol Any Any Any Any (U String Bytes))",
		Doc: "Puts pieces in place of the part of the input that was searched.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return inNameOf(a, assemble) }},
}

// A consumption says when a match takes bytes from a port.
type consumption uint8

const (
	consumeNever  consumption = iota
	consumeMatch              // up to the end of the match, if there is one
	consumeAlways             // or else all that was searched
)

// matchOnce reads the arguments pattern input [start end output prefix]. What the match skips goes to the output port.
func matchOnce(m *vm.Machine, a vm.Args, when consumption) (*search, []int) {
	s := searchOf(m, a, 5)
	spans := s.first()
	skipped, end := 0, 0
	switch {
	case when == consumeNever || spans == nil && when == consumeMatch:
		return s, spans
	case spans != nil:
		skipped, end = spans[0], spans[1]
	default:
		for s.grow() {
		}
		skipped, end = len(s.Text), len(s.Text)
	}
	s.consume(end)
	if a.Or(4, value.False).IsTrue() {
		ports.OutputArg(m, a, 4).Print(string(s.Text[s.base:skipped]))
	}
	return s, spans
}

func matchPort(m *vm.Machine, a vm.Args, when consumption, present view) value.Value {
	ports.InputArg(m, a, 1)
	s, spans := matchOnce(m, a, when)
	return s.groups(spans, present)
}

func matchWithEnd(m *vm.Machine, a vm.Args, present view) value.Value {
	count := 1
	if len(a) > 6 {
		count = a.Within(6, "count", 0, math.MaxInt)
	}
	s, spans := matchOnce(m, a, consumeAlways)
	if spans == nil {
		return m.Values(value.False, value.False)
	}
	return m.Values(s.groups(spans, present), fromData(bytes.Clone(s.Text[max(0, spans[1]-count):spans[1]])))
}

func pieces(s *search, next successor) value.Value {
	var items []value.Value
	rest := s.each(next, func(gap []byte, spans []int) { items = append(items, s.text(gap), s.groups(spans, asText)) })
	return value.List(append(items, s.text(rest))...)
}

func allPositions(s *search) value.Value {
	var items []value.Value
	s.each((*rx.Matcher).FindNext, func(_ []byte, spans []int) { items = append(items, s.groups(spans, asPositions)) })
	return value.List(items...)
}

// replaceByTemplate reads the arguments all? template.
func replaceByTemplate(s *search, a vm.Args) value.Value {
	if s.Characters {
		a.String(1)
	}
	return s.text(s.replace(textAt(a, 1), replacing(a[0])))
}

// assemble reads the arguments input start end pieces. The first piece decides the kind of the result.
func assemble(a vm.Args) value.Value {
	bounds, middle := withoutFalse(a[:3]), a.List(3)
	var before, after value.Value
	if data := a[0].AsBytes(); data != nil {
		start, end := bounds.Range(1, len(data.Data))
		before, after = fromData(data.Data[:start]), fromData(data.Data[end:])
	} else {
		s, start, end := substringAt(bounds, 0, 1)
		before, after = s.Slice(0, start).Value(), s.Slice(end, s.Len()).Value()
	}
	if middle[0].Kind() == value.KindString {
		return value.Concat(slices.Concat([]value.Value{before}, middle, []value.Value{after})).Value()
	}
	ends := vm.Args{before, after}
	return joinBytes(slices.Concat(vm.Args{fromData(textAt(ends, 0))}, middle, vm.Args{fromData(textAt(ends, 1))}), nil)
}
