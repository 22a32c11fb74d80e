package lsp

// Two identifiers mean the same if their bindings are defined at the same place.
// That holds across modules, across analyses, and across the uses of a macro.

import (
	"cmp"
	"maps"
	"slices"

	"github.com/tscheme/tscheme/expander"
	"github.com/tscheme/tscheme/internal/source"
)

// A subject is the binding that a question is about.
type subject struct {
	expander.Mention
	definitions map[place]bool // empty for a built-in
}

// subjectAt returns the binding of the identifier at p, or nil. With inPart, a
// name such as point-x stands for the struct or the field that p is on.
func (a *analysis) subjectAt(p position, inPart bool) *subject {
	found := a.at(p)
	if len(found) == 0 {
		return nil
	}
	s := &subject{found[0], map[place]bool{}}
	if parts := s.Parts; inPart && len(parts) > 0 {
		part := parts[len(parts)-1]
		if offsetOf(a.Unit.File.Text, p) < part.Span.Start {
			part = parts[0]
		}
		part.Global = true
		s.Mention, found = part, []expander.Mention{part}
	}
	s.Global = s.Global || s.Role == expander.FieldRole
	for _, m := range found {
		if m.Definition.Known() {
			s.definitions[a.files.place(m.Definition)] = true
		}
	}
	return s
}

// uses returns the mentions of s in a. With inParts, they include those within longer names.
func (a *analysis) uses(s *subject, inParts bool) (uses []expander.Mention) {
	for _, m := range a.Mentions() {
		switch {
		case inParts && len(m.Parts) > 0:
			for _, part := range m.Parts {
				if s.definitions[a.files.place(part.Definition)] {
					uses = append(uses, part)
				}
			}
		case len(s.definitions) == 0:
			if !m.Definition.Known() && m.Name == s.Name && m.Span.File == a.Unit.File {
				uses = append(uses, m)
			}
		case s.definitions[a.files.place(m.Definition)] && (inParts || m.Name == s.Name):
			uses = append(uses, m)
		}
	}
	return uses
}

// A search is every mention of a subject, with the files that were analysed to find them.
type search struct {
	uses   map[place]expander.Mention
	paths  []string
	errors int
}

// search looks for s in the files at paths and in what they import, as drafts would make them.
func (w *workspace) search(s *subject, inParts bool, paths []string, tried drafts) search {
	found := search{uses: map[place]expander.Mention{}}
	for _, path := range paths {
		var a *analysis
		if d := w.documents[identity(path)]; d != nil && tried == nil {
			a = w.current(d)
		} else {
			a = w.analyse(path, tried)
		}
		uses := a.uses(s, inParts)
		for _, m := range uses {
			found.uses[a.files.place(m.Span)] = m
		}
		if len(uses) > 0 || tried != nil {
			found.paths, found.errors = append(found.paths, path), found.errors+len(a.Problems)
		}
	}
	return found
}

// everywhere finds the mentions of s, which is in d, throughout the workspace.
func (w *workspace) everywhere(d *document, s *subject, inParts bool) search {
	paths := []string{d.path}
	if s.Global && len(s.definitions) > 0 {
		paths = append(paths, slices.DeleteFunc(w.containing(s.Name), func(path string) bool { return path == d.path })...)
	}
	return w.search(s, inParts, paths, nil)
}

func (s search) places() []place {
	return slices.SortedFunc(maps.Keys(s.uses), func(a, b place) int { return cmp.Or(cmp.Compare(a.file, b.file), int(a.start-b.start)) })
}

func (w *workspace) definition(d *document, p params) (any, error) {
	locations, seen := []location{}, map[source.Span]bool{}
	for _, m := range w.current(d).at(p.Position) {
		if m.Definition.Known() && !seen[m.Definition] {
			seen[m.Definition] = true
			locations = append(locations, w.locate(m.Definition))
		}
	}
	return locations, nil
}

func (w *workspace) references(d *document, p params) (any, error) {
	locations := []location{}
	if s := w.current(d).subjectAt(p.Position, false); s != nil {
		found := w.everywhere(d, s, s.Role == expander.FieldRole)
		for _, at := range found.places() {
			if p.Context.IncludeDeclaration || !s.definitions[at] {
				locations = append(locations, w.locate(found.uses[at].Span))
			}
		}
	}
	return locations, nil
}

func (w *workspace) highlights(d *document, p params) (any, error) {
	highlights := []highlight{}
	if s := w.current(d).subjectAt(p.Position, false); s != nil {
		found := w.search(s, false, []string{d.path}, nil)
		for _, at := range found.places() {
			if span := found.uses[at].Span; span.File == s.Span.File {
				highlights = append(highlights, highlight{rangeOf(span)})
			}
		}
	}
	return highlights, nil
}
