package text

import (
	"bytes"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/tscheme/tscheme/stdlib/ports"
	"github.com/tscheme/tscheme/stdlib/system"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/rx"
	"github.com/tscheme/tscheme/vm/value"
)

// A search runs one pattern over one input. Its offsets are into Text, which
// holds the lookbehind prefix and then the input from its start on.
type search struct {
	*rx.Matcher
	base int // the length of the prefix

	// Positions are reported in characters if the results are strings, and else in bytes.
	// The position of one offset is kept, so that a run of matches counts each character once.
	offset, position int

	port  *ports.Input // nil unless the input is one; Text then grows as the search needs
	start int          // how many of the port's bytes come before Text
	limit int          // and how many Text may hold
}

// newSearch searches all of text; the results are strings if characters is set.
func newSearch(m *vm.Machine, re *rx.Regexp, text []byte, characters bool) *search {
	s := &search{Matcher: re.Matcher(m.Poll)}
	s.Text, s.Characters = text, characters
	return s
}

// searchOf reads the arguments pattern input [start end], and the optional prefix at prefixAt.
func searchOf(m *vm.Machine, a vm.Args, prefixAt int) *search {
	re, bounds := patternAt(m, a, 0), a[:min(4, len(a))]
	if len(bounds) == 4 {
		bounds = withoutFalse(bounds)
	}
	if path, ok := value.Unwrap[system.Path](a[1]); ok {
		bounds = slices.Concat(a[:1], vm.Args{value.Text(string(path))}, bounds[2:])
	}
	s := newSearch(m, re, nil, false)
	switch bounds[1].Kind() {
	case value.KindString:
		input, start, end := substringAt(bounds, 1, 2)
		s.Text, s.Characters, s.position = input.UTF8(start, end), !re.Bytes, start
		if re.Bytes {
			s.position = len(input.UTF8(0, start))
		}
	case value.KindBytes:
		s.Text = subbytesAt(bounds, 1, 2)
		s.position, _ = bounds.Range(2, math.MaxInt)
	default:
		vm.NativeArg[*ports.Input](a, 1, "a string, byte string, path or input port")
		start, end := bounds.Range(2, math.MaxInt)
		s.port, s.limit = ports.InputArg(m, a, 1), end-start
		s.start = len(s.port.Peek(start))
		s.position = s.start
	}
	if prefixAt < len(a) && len(dataAt(a, prefixAt)) > 0 {
		s.base = len(dataAt(a, prefixAt))
		s.Text, s.offset = slices.Concat(dataAt(a, prefixAt), s.Text), s.base
	}
	return s
}

// grow looks a little further into the port, so as not to wait for input that
// the match does not need. It reports whether there was more.
func (s *search) grow() bool {
	if s.port == nil {
		return false
	}
	had := len(s.Text) - s.base
	ahead := s.port.Peek(s.start + min(had+had/2+1, s.limit))
	more := ahead[min(s.start+had, len(ahead)):]
	s.Text = append(s.Text, more...)
	return len(more) > 0
}

// first returns the spans of the first match, or nil.
func (s *search) first() []int {
	for {
		s.HitEnd = false
		if spans := s.Find(s.base); !s.HitEnd || !s.grow() {
			return spans
		}
	}
}

// consume takes a port's bytes up to an offset.
func (s *search) consume(offset int) {
	if s.port != nil {
		s.port.Take(s.start + offset - s.base)
	}
}

// A successor finds the match after one that ran from start to end.
type successor func(m *rx.Matcher, start, end int) []int

// replacing returns the successor for replacing the first match or all. Unlike
// rx.Matcher.FindNext, it never starts two matches in one place.
func replacing(all value.Value) successor {
	return func(m *rx.Matcher, start, end int) []int {
		if !all.IsTrue() {
			return nil
		}
		return m.Find(max(end, start+1))
	}
}

// each visits matches, with the text since the one before. It returns the text after the last.
func (s *search) each(next successor, visit func(gap []byte, spans []int)) (rest []byte) {
	for s.grow() {
	}
	s.consume(len(s.Text))
	end := s.base
	for spans := s.Find(end); spans != nil; spans = next(s.Matcher, spans[0], spans[1]) {
		visit(s.Text[end:spans[0]], spans)
		end = spans[1]
	}
	return s.Text[end:]
}

// text copies data to a string or a byte string.
func (s *search) text(data []byte) value.Value {
	if s.Characters {
		return value.Text(string(data))
	}
	return fromData(bytes.Clone(data))
}

func (s *search) positionOf(offset int) value.Value {
	switch {
	case !s.Characters:
		s.position += offset - s.offset
	case offset >= s.offset:
		s.position += utf8.RuneCount(s.Text[s.offset:offset])
	default:
		s.position -= utf8.RuneCount(s.Text[offset:s.offset])
	}
	s.offset = offset
	return value.Int(max(s.position, 0)) // a group within a lookbehind may lie in the prefix
}

// A view presents one span of a match.
type view func(s *search, start, end int) value.Value

func asText(s *search, start, end int) value.Value { return s.text(s.Text[start:end]) }

func asPositions(s *search, start, end int) value.Value {
	return value.Cons(s.positionOf(start), s.positionOf(end))
}

// groups lists the match and its groups, with #f for those that took no part. It is #f for no match.
func (s *search) groups(spans []int, present view) value.Value {
	if spans == nil {
		return value.False
	}
	list := value.Null
	for i := len(spans) - 2; i >= 0; i -= 2 {
		group := value.False
		if spans[i] >= 0 {
			group = present(s, spans[i], spans[i+1])
		}
		list = value.Cons(group, list)
	}
	return list
}

func (s *search) split() (pieces []value.Value) {
	rest := s.each((*rx.Matcher).FindNext, func(gap []byte, _ []int) { pieces = append(pieces, s.text(gap)) })
	return append(pieces, s.text(rest))
}

// replace returns the input with template in place of the matches.
func (s *search) replace(template []byte, next successor) (out []byte) {
	rest := s.each(next, func(gap []byte, spans []int) {
		out = s.expand(append(out, gap...), template, spans)
		value.CheckLength(len(out))
	})
	return append(out, rest...)
}

// expand appends a template, in which & is the match, \n is group n, \& and \\ are literal, and \$ is nothing.
func (s *search) expand(out, template []byte, spans []int) []byte {
	for len(template) > 0 {
		b, group := template[0], 0
		template = template[1:]
		switch {
		case b == '&':
		case b != '\\':
			out = append(out, b)
			continue
		case len(template) > 0 && strings.IndexByte(`&\$`, template[0]) >= 0:
			out, template = append(out, bytes.TrimPrefix(template[:1], []byte("$"))...), template[1:]
			continue
		default:
			for ; len(template) > 0 && '0' <= template[0] && template[0] <= '9'; template = template[1:] {
				group = min(10*group+int(template[0]-'0'), len(spans))
			}
		}
		if 2*group < len(spans) && spans[2*group] >= 0 {
			out = append(out, s.Text[spans[2*group]:spans[2*group+1]]...)
		}
	}
	return out
}
