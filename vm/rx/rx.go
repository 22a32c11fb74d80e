// Package rx implements the regular expressions of the PLT dialects, #rx and #px.
//
// A pattern is parsed when it is made, and compiled on first use for a small
// backtracking machine that runs over bytes. No Go library serves: package regexp
// lacks backreferences, lookaround and byte patterns, and merely linking regexp2
// adds half a millisecond to the start of every program.
package rx

import (
	"sync"

	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

// A Regexp is an immutable pattern. Many machines may use one at once.
type Regexp struct {
	Source string // UTF-8 text, or the raw bytes of a byte pattern
	PX     bool   // the syntax is that of #px
	Bytes  bool   // it matches bytes, not the UTF-8 encodings of characters
	Groups int    // how many capturing groups it has
	// Lookbehind bounds how many bytes before the start of a match it can look at.
	Lookbehind int

	program func() *program
}

// New parses a pattern.
func New(source string, px, bytes bool) (*Regexp, error) {
	p := parser{rest: source, px: px, bytes: bytes}
	tree, err := p.parse()
	if err != nil {
		return nil, err
	}
	re := &Regexp{Source: source, PX: px, Bytes: bytes, Groups: p.groups, Lookbehind: p.lookbehind}
	re.program = sync.OnceValue(func() *program { return compile(tree, re.Groups) })
	return re, nil
}

// Literal is New as a Value.
func Literal(source string, px, bytes bool) (value.Value, error) {
	re, err := New(source, px, bytes)
	if err != nil {
		return value.False, err
	}
	return value.Wrap(re), nil
}

// Class implements value.Native.
func (re *Regexp) Class() string {
	switch {
	case re.Bytes && re.PX:
		return "Byte-PRegexp"
	case re.Bytes:
		return "Byte-Regexp"
	case re.PX:
		return "PRegexp"
	}
	return "Regexp"
}

// Pattern returns Source as an immutable string or byte string.
func (re *Regexp) Pattern() value.Value {
	v := value.Text(re.Source)
	if re.Bytes {
		v = value.NewBytes([]byte(re.Source)).Value()
	}
	v.Header().Immutable = true
	return v
}

// Layout implements value.Printable.
func (re *Regexp) Layout(bool) value.Layout {
	return value.Layout{Open: pick(re.PX, "#px", "#rx") + printer.Options{}.String(re.Pattern())}
}

// Match implements value.Structural: patterns of one kind with the same source are equal?.
func (re *Regexp) Match(other value.Native, _ func(a, b value.Value) bool) (mine, theirs []value.Value, ok bool) {
	o, ok := other.(*Regexp)
	return nil, nil, ok && o.Source == re.Source && o.PX == re.PX && o.Bytes == re.Bytes
}

// Digest implements value.Structural.
func (re *Regexp) Digest() (hash uint64, parts []value.Value) {
	return 0, []value.Value{re.Pattern()}
}
