package lsp

import (
	"net/url"
	"path/filepath"
	"strings"
	"unicode/utf16"

	"github.com/tscheme/tscheme/internal/source"
)

// pathOf returns the file that a URI names. A document that is in no file gets a name that no file has.
func pathOf(uri string) string {
	u, err := url.Parse(uri)
	if err != nil || u.Scheme != "file" {
		return url.PathEscape(uri)
	}
	if filepath.VolumeName(strings.TrimPrefix(u.Path, "/")) != "" {
		u.Path = u.Path[1:]
	}
	return filepath.FromSlash(u.Path)
}

func uriOf(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	return (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}).String()
}

func lineStart(text string, offset int32) int { return strings.LastIndexByte(text[:offset], '\n') + 1 }

func positionOf(file *source.File, offset int32) position {
	p := position{Line: file.Position(offset).Line - 1}
	for _, r := range file.Text[lineStart(file.Text, offset):offset] {
		p.Character += utf16.RuneLen(r)
	}
	return p
}

func rangeOf(s source.Span) textRange {
	return textRange{positionOf(s.File, s.Start), positionOf(s.File, s.End)}
}

// offsetOf converts a position. One beyond the end of its line, or of the text, means that end.
func offsetOf(text string, p position) int32 {
	offset := 0
	for range p.Line {
		length := strings.IndexByte(text[offset:], '\n')
		if length < 0 {
			return int32(len(text))
		}
		offset += length + 1
	}
	column := 0
	for i, r := range text[offset:] {
		if column >= p.Character || r == '\n' {
			return int32(offset + i)
		}
		column += utf16.RuneLen(r)
	}
	return int32(len(text))
}
