package stdlib

import (
	"embed"
	"strings"
	"unsafe"

	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/stdlib/prim"
)

// The library's Scheme source is cut into chunks at header lines,
//
//	;;> NAME | LIBRARIES | One line of documentation.
//
// of which several in a row share a chunk. Every start-up builds this index, so
// it only searches for substrings: nothing is read as Scheme until it is used.
const headerMark = ";;> "

// appendChunks appends an entry for each header in the files of sources.
func appendChunks(decls []*prim.Decl, sources *embed.FS) []*prim.Decl {
	files, _ := sources.ReadDir(".") // an embedded tree is always readable
	for _, f := range files {
		data, _ := sources.ReadFile(f.Name())
		text := unsafe.String(unsafe.SliceData(data), len(data)) // data is a private copy
		decls = appendFile(decls, &source.File{Name: "library/" + f.Name(), Text: text, Library: true})
	}
	return decls
}

func appendFile(decls []*prim.Decl, file *source.File) []*prim.Decl {
	text := file.Text
	count := strings.Count(text, headerMark)
	entries, chunks := make([]prim.Decl, count), make([]prim.Chunk, count)
	for at := nextHeader(text, 0); at < len(text); chunks = chunks[1:] {
		chunk, first := &chunks[0], len(decls)
		for strings.HasPrefix(text[at:], headerMark) {
			line, _, _ := strings.Cut(text[at:], "\n")
			at = min(at+len(line)+1, len(text))
			name, rest, _ := strings.Cut(line[len(headerMark):], " |")
			in, doc, _ := strings.Cut(rest, "|")
			entries[0] = prim.Decl{Name: name, In: strings.TrimSpace(in), Doc: strings.TrimSpace(doc), Chunk: chunk}
			decls, entries = append(decls, &entries[0]), entries[1:]
		}
		end := nextHeader(text, at)
		chunk.Span = source.Span{File: file, Start: int32(at), End: int32(end)}
		chunk.Decls = decls[first:len(decls):len(decls)]
		for _, d := range chunk.Decls {
			d.Type = annotation(text[at:end], d.Name)
			chunk.Syntax = chunk.Syntax || d.Type == ""
		}
		at = end
	}
	return decls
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
