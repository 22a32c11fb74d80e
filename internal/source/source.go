// Package source holds source text and places in it.
package source

import (
	"fmt"
	"sort"
	"strings"
	"sync"
	"unicode/utf8"
)

// A File is decoded source text: UTF-8, with "\n" as its only line end.
type File struct {
	Name    string // as messages show it
	Text    string
	Library bool // part of the built-in library, so messages prefer the caller's place
	Skipped int  // lines that came before Text, as at the REPL

	once  sync.Once
	lines []int32 // the offset at which each line starts
}

// A Span is the half-open byte range [Start, End) of a file. The zero Span is nowhere.
type Span struct {
	File       *File
	Start, End int32
}

// A Position counts lines and columns from 1, columns in characters.
type Position struct{ Line, Col int }

func (f *File) lineStarts() []int32 {
	f.once.Do(func() {
		f.lines = []int32{0}
		for i := range len(f.Text) {
			if f.Text[i] == '\n' {
				f.lines = append(f.lines, int32(i+1))
			}
		}
	})
	return f.lines
}

// Position converts a byte offset. One inside a character gives that character.
func (f *File) Position(offset int32) Position {
	offset = min(offset, int32(len(f.Text)))
	for 0 < offset && int(offset) < len(f.Text) && !utf8.RuneStart(f.Text[offset]) {
		offset--
	}
	starts := f.lineStarts()
	line := sort.Search(len(starts), func(i int) bool { return starts[i] > offset })
	return Position{f.Skipped + line, 1 + utf8.RuneCountInString(f.Text[starts[line-1]:offset])}
}

// Line returns line n without its line end.
func (f *File) Line(n int) string {
	line, _, _ := strings.Cut(f.Text[f.lineStarts()[n-f.Skipped-1]:], "\n")
	return line
}

// Whole returns the span of all of f.
func (f *File) Whole() Span { return Span{File: f, End: int32(len(f.Text))} }

// Known reports whether s is a place at all.
func (s Span) Known() bool { return s.File != nil }

// InUserCode reports whether s is a place that the user can open.
func (s Span) InUserCode() bool { return s.File != nil && !s.File.Library }

// Position returns where s starts.
func (s Span) Position() Position {
	if s.File == nil {
		return Position{}
	}
	return s.File.Position(s.Start)
}

// Text returns the source text that s covers.
func (s Span) Text() string {
	if s.File == nil {
		return ""
	}
	return s.File.Text[s.Start:s.End]
}

// To returns the span from the start of s to the end of t, or s if t does not follow it.
func (s Span) To(t Span) Span {
	if s.File == t.File && t.End > s.End {
		s.End = t.End
	}
	return s
}

// Contains reports whether t lies within s.
func (s Span) Contains(t Span) bool {
	return s.File == t.File && s.Start <= t.Start && t.End <= s.End
}

// String gives FILE:LINE:COL.
func (s Span) String() string {
	if s.File == nil {
		return "?"
	}
	p := s.Position()
	return fmt.Sprintf("%s:%d:%d", s.File.Name, p.Line, p.Col)
}

// Short gives LINE:COL, for a place in the file that a message is already about.
func (s Span) Short() string {
	p := s.Position()
	return fmt.Sprintf("%d:%d", p.Line, p.Col)
}
