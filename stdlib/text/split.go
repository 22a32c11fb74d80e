package text

import (
	"bytes"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// The procedures of racket/string take keywords, so string.scm declares them and these do their work.
var splitting = []prim.Decl{
	{Name: "%string-trim", Args: 6, Type: "(-> Symbol String (U String Regexp False) Any Any Any String)",
		Doc: "Trims a separator, or white space for #f, given left?, right? and repeat?.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			return inNameOf(a, func(a vm.Args) value.Value {
				return value.Text(string(separatorAt(m, a, 1, a[4]).trim(utf8At(a, 0), a[2].IsTrue(), a[3].IsTrue())))
			})
		}},
	{Name: "%string-split", Args: 5, Type: "(-> Symbol String (U String Regexp False) Any Any (Listof String))",
		Doc: "Splits at a separator, or at white space for #f, given trim? and repeat?.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			return inNameOf(a, func(a vm.Args) value.Value {
				return value.List(separatorAt(m, a, 1, a[3]).split(utf8At(a, 0), a[2].IsTrue())...)
			})
		}},
	{Name: "%string-replace", Args: 5, Type: "(-> Symbol String (U String Regexp) String Any String)",
		Doc: "Replaces the first occurrence of a string or pattern, or all of them.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			return inNameOf(a, func(a vm.Args) value.Value { return replaceLiterally(m, a) })
		}},
	{Name: "%string-join", Args: 6, Type: "(-> Symbol (Listof String) String String String String String)",
		Doc: "Joins strings, given the separator and what goes first, before the last string, and last.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return inNameOf(a, joinStrings) }},
}

// The default separator is a run of what \s matches.
const (
	spaces     = " \t\n\f\r"
	whiteSpace = "[" + spaces + "]+"
)

// A separator is the source of a pattern, from which its anchored forms are made.
type separator struct {
	m *vm.Machine
	patternKey
}

func separatorAt(m *vm.Machine, a vm.Args, i int, repeat value.Value) separator {
	s := separator{m: m}
	switch re := regexpOf(a[i]); {
	case a[i] == value.False:
		s.source = whiteSpace
		return s
	case re != nil && !re.Bytes:
		s.source, s.px = re.Source, re.PX
	case a[i].Kind() == value.KindString:
		s.source = escape(a.Text(i), special)
	default:
		panic(value.WrongType("a string or regular expression", a[i]))
	}
	if repeat.IsTrue() {
		s.source = "(?:" + s.source + ")+"
	}
	return s
}

// in starts a search of text, for the separator between two pieces of pattern.
func (s separator) in(text []byte, before, after string) *search {
	if before != "" {
		s.source = before + s.source + after
	}
	return newSearch(s.m, mustCompile(s.m, s.patternKey), text, true)
}

// trim cuts the separator from the ends of text.
func (s separator) trim(text []byte, left, right bool) []byte {
	if s.source == whiteSpace {
		return trimWhiteSpace(text, left, right)
	}
	start, end := 0, len(text)
	if left {
		if spans := s.in(text, "^(?:", ")").Find(0); spans != nil {
			start = spans[1]
		}
	}
	if right {
		if spans := s.in(text, "(?:", ")$").Find(0); spans != nil {
			end = spans[0]
		}
	}
	return text[start:max(start, end)]
}

// trimWhiteSpace spares the usual case a search of the whole text for its right end.
func trimWhiteSpace(text []byte, left, right bool) []byte {
	if left {
		text = bytes.TrimLeft(text, spaces)
	}
	if right {
		text = bytes.TrimRight(text, spaces)
	}
	return text
}

func (s separator) split(text []byte, trim bool) []value.Value {
	if text = s.trim(text, trim, trim); len(text) == 0 {
		return nil
	}
	return s.in(text, "", "").split()
}

func replaceLiterally(m *vm.Machine, a vm.Args) value.Value {
	if a[1] == value.False {
		panic(value.WrongType("a string or regular expression", a[1]))
	}
	s := separatorAt(m, a, 1, value.False).in(utf8At(a, 0), "", "")
	return s.text(s.replace([]byte(escape(a.Text(2), `\&`)), replacing(a[3])))
}

func joinStrings(a vm.Args) value.Value {
	items := a.List(0)
	a.String(1)
	parts := append(make([]value.Value, 0, 2*len(items)+2), a[2])
	for i, item := range items {
		if i > 0 && i == len(items)-1 {
			parts = append(parts, a[3])
		} else if i > 0 {
			parts = append(parts, a[1])
		}
		parts = append(parts, item)
	}
	return value.Concat(append(parts, a[4])).Value()
}
