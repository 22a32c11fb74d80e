package stdlib

import (
	"bytes"
	"iter"
	"strings"

	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/stdlib/prim"
)

// The library's Scheme source is cut into chunks at header lines,
//
//	;;> NAME | LIBRARIES | One line of documentation.
//
// of which several in a row share a chunk. Cutting only searches for
// substrings: nothing is read as Scheme until it is used.
const headerMark = ";;> "

// parseChunks returns an entry for each header of file.
func parseChunks(file *source.File) []prim.Decl {
	text := file.Text
	entries := make([]prim.Decl, 0, strings.Count(text, headerMark))
	for at := nextHeader(text, 0); at < len(text); {
		chunk := new(prim.Chunk)
		for strings.HasPrefix(text[at:], headerMark) {
			line, _, _ := strings.Cut(text[at:], "\n")
			at = min(at+len(line)+1, len(text))
			name, rest, _ := strings.Cut(line[len(headerMark):], " |")
			in, doc, _ := strings.Cut(rest, "|")
			entries = append(entries, prim.Decl{Name: name, In: strings.TrimSpace(in), Doc: strings.TrimSpace(doc), Chunk: chunk})
			chunk.Decls = append(chunk.Decls, &entries[len(entries)-1]) // entries never outgrows its capacity
		}
		end := nextHeader(text, at)
		chunk.Span = source.Span{File: file, Start: int32(at), End: int32(end)}
		for _, d := range chunk.Decls {
			d.Type = annotation(text[at:end], d.Name)
			chunk.Syntax = chunk.Syntax || d.Type == ""
		}
		at = end
	}
	return entries
}

// exportedNames yields the exported name of each entry that parseChunks would give, without making them.
func exportedNames(text []byte) iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		for at := 0; ; {
			i := bytes.Index(text[at:], []byte(headerMark))
			if i < 0 {
				return
			}
			startsLine := at+i == 0 || text[at+i-1] == '\n'
			at += i + len(headerMark)
			if name, _, _ := bytes.Cut(text[at:], []byte(" ")); startsLine {
				if name, _, _ = bytes.Cut(name, []byte("@")); !yield(name) {
					return
				}
			}
		}
	}
}

// nextHeader returns the offset of the first header line at or after from, or the end of text.
func nextHeader(text string, from int) int {
	for {
		i := strings.Index(text[from:], headerMark)
		if i < 0 {
			return len(text)
		}
		if from += i; from == 0 || text[from-1] == '\n' {
			return from
		}
		from++
	}
}

// annotation returns T from the form (: name T) that starts a line of chunk, or "".
// The form ends before the next line that is not indented.
func annotation(chunk, name string) string {
	for lineStart := true; ; {
		if rest, ok := strings.CutPrefix(chunk, "(: "); ok && lineStart {
			if rest, ok := strings.CutPrefix(rest, name); ok && rest != "" && rest[0] <= ' ' {
				return strings.TrimSpace(rest[:max(0, strings.LastIndexByte(rest[:indentedEnd(rest)], ')'))])
			}
		}
		_, chunk, lineStart = strings.Cut(chunk, "\n")
		if !lineStart {
			return ""
		}
	}
}

func indentedEnd(text string) int {
	for end := 0; ; end++ {
		i := strings.IndexByte(text[end:], '\n')
		if i < 0 {
			return len(text)
		}
		if end += i; end+1 == len(text) || text[end+1] != ' ' {
			return end
		}
	}
}
