package lsp

// A rename is tried before it is offered: the edited files are analysed again,
// and exactly the edited identifiers must then refer to the binding. So no
// rename captures another name, or is captured, whatever macros are involved.

import (
	"errors"
	"fmt"
	"strings"

	"github.com/tscheme/tscheme/expander"
	"github.com/tscheme/tscheme/reader"
)

// renameable returns the binding at p, or says why it cannot be renamed.
func (w *workspace) renameable(d *document, p params) (*subject, error) {
	s := w.current(d).subjectAt(p.Position, true)
	switch {
	case s == nil || s.Role == expander.ModuleRole:
		return nil, errors.New("there is no name here to rename")
	case !s.Definition.Known():
		return nil, fmt.Errorf("%s is built in", s.Name)
	case s.Definition.Text() != s.Name:
		return nil, fmt.Errorf("%s is made by a macro, at %s", s.Name, s.Definition)
	case !strings.HasSuffix(s.Span.Text(), s.Name):
		return nil, fmt.Errorf("%s is another name for %s, which is defined at %s", s.Span.Text(), s.Name, s.Definition)
	}
	return s, nil
}

func (w *workspace) prepareRename(d *document, p params) (any, error) {
	s, err := w.renameable(d, p)
	if err != nil {
		return nil, err
	}
	s.Span.Start = s.Span.End - int32(len(s.Name))
	return rangeOf(s.Span), nil
}

func (w *workspace) rename(d *document, p params) (any, error) {
	s, err := w.renameable(d, p)
	if err != nil {
		return nil, err
	}
	if forms, problems := reader.ReadString("name", p.NewName); len(problems) > 0 || len(forms) != 1 || forms[0].Symbol() == nil || forms[0].Symbol().Name != p.NewName {
		return nil, fmt.Errorf("%q is not an identifier", p.NewName)
	}
	before := w.everywhere(d, s, true)
	edit, tried, moved := workspaceEdit{map[string][]textEdit{}}, drafts{}, map[place]place{}
	growth := map[string]int32{} // of each file, up to the mention at hand
	for _, at := range before.places() {
		m := before.uses[at]
		if _, ok := tried[at.file]; !ok {
			tried[at.file] = m.Span.File.Text
		}
		after := place{at.file, at.start + growth[at.file], at.end + growth[at.file]}
		// An import may have put a prefix on the name, or given it another.
		if m.Name == s.Name && strings.HasSuffix(m.Span.Text(), s.Name) {
			m.Span.Start = m.Span.End - int32(len(s.Name))
			where := w.locate(m.Span)
			edit.Changes[where.URI] = append(edit.Changes[where.URI], textEdit{where.Range, p.NewName})
			text, longer := tried[at.file], int32(len(p.NewName)-len(s.Name))
			tried[at.file] = text[:int(after.end)-len(s.Name)] + p.NewName + text[after.end:]
			after.end, growth[at.file] = after.end+longer, growth[at.file]+longer
		}
		moved[at] = after
	}
	if !w.preserved(s, before, moved, tried) {
		return nil, fmt.Errorf("renaming %s to %s would change what some names refer to", s.Name, p.NewName)
	}
	return edit, nil
}

// preserved reports whether, in the drafts, s has just the mentions that it had, at the places to which they moved.
func (w *workspace) preserved(s *subject, before search, moved map[place]place, tried drafts) bool {
	renamed := &subject{s.Mention, map[place]bool{}}
	for at := range s.definitions {
		renamed.definitions[moved[at]] = true
	}
	after := w.search(renamed, true, before.paths, tried)
	for _, at := range moved {
		if _, ok := after.uses[at]; !ok {
			return false
		}
	}
	return len(after.uses) == len(moved) && after.errors <= before.errors
}
