package lsp

import (
	"io"
	"io/fs"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tscheme/tscheme/expander"
	"github.com/tscheme/tscheme/internal/engine"
	"github.com/tscheme/tscheme/internal/loader"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/vm"
)

// A workspace is the files as the editor has them.
type workspace struct {
	roots      []string
	searchPath []string
	documents  map[string]*document // by identity
}

// A document is a file that is open in the editor.
type document struct {
	uri, path, text string
	version         int
	analysis        *analysis // nil until it is needed
	published       bool
}

func newWorkspace(searchPath []string) workspace {
	return workspace{searchPath: searchPath, documents: map[string]*document{}}
}

// identity is the same for any two names of a file.
func identity(path string) string { return loader.Disk{}.Identity(path) }

func (w *workspace) set(uri string, version int, text string) {
	path := pathOf(uri)
	w.documents[identity(path)] = &document{uri: uri, path: path, text: text, version: version}
	w.changed(path)
}

func (w *workspace) close(uri string) {
	delete(w.documents, identity(pathOf(uri)))
	w.changed(pathOf(uri))
}

func (w *workspace) changed(path string) {
	file := identity(path)
	w.forget(func(a *analysis) bool { return a.files.asked[file] })
}

func (w *workspace) forget(stale func(*analysis) bool) {
	for _, d := range w.documents {
		if d.analysis != nil && stale(d.analysis) {
			d.analysis, d.published = nil, false
		}
	}
}

func (w *workspace) current(d *document) *analysis {
	if d.analysis == nil {
		d.analysis = w.analyse(d.path, nil)
	}
	return d.analysis
}

// drafts are texts to try in place of files, by identity.
type drafts map[string]string

// analyse analyses the file at path as the editor has it, or as drafts would make it.
func (w *workspace) analyse(path string, tried drafts) *analysis {
	return w.observe(path, tried, func(string, func(string) []expander.Meaning) {})
}

func (w *workspace) observe(path string, tried drafts, observer expander.Observer) *analysis {
	files := w.overlay(tried)
	e := engine.New(engine.Config{Machine: vm.Config{Stdout: io.Discard, Stderr: io.Discard}, Files: files, SearchPath: w.searchPath})
	return &analysis{e.Analyse(path, observer), files}
}

// An overlay is the disk with the editor's texts laid over it. It notes which files are asked for, found or not.
type overlay struct {
	loader.Disk
	texts drafts
	asked map[string]bool
	known map[*source.File]string // identities
}

func (w *workspace) overlay(tried drafts) *overlay {
	o := &overlay{texts: drafts{}, asked: map[string]bool{}, known: map[*source.File]string{}}
	for file, d := range w.documents {
		o.texts[file] = d.text
	}
	maps.Copy(o.texts, tried)
	return o
}

// ReadFile implements loader.Files.
func (o *overlay) ReadFile(name string) ([]byte, error) {
	file := identity(name)
	o.asked[file] = true
	if text, ok := o.texts[file]; ok {
		return []byte(text), nil
	}
	return o.Disk.ReadFile(name)
}

// A place is a span that is the same in every analysis.
type place struct {
	file       string // an identity
	start, end int32
}

func (o *overlay) place(s source.Span) place {
	if _, ok := o.known[s.File]; !ok && s.Known() {
		o.known[s.File] = identity(s.File.Name)
	}
	return place{o.known[s.File], s.Start, s.End}
}

// locate gives a span as the editor knows it.
func (w *workspace) locate(s source.Span) location {
	if d := w.documents[identity(s.File.Name)]; d != nil {
		return location{d.uri, rangeOf(s)}
	}
	return location{uriOf(s.File.Name), rangeOf(s)}
}

// containing returns the open documents, and the Scheme files under the roots, whose text holds name.
func (w *workspace) containing(name string) (paths []string) {
	files := w.overlay(nil)
	consider := func(path string) {
		if !files.asked[identity(path)] {
			if data, err := files.ReadFile(path); err == nil && holds(data, name) {
				paths = append(paths, path)
			}
		}
	}
	for _, d := range w.documents {
		consider(d.path)
	}
	for _, root := range w.roots {
		// What cannot be read cannot refer to anything, so errors are passed over.
		_ = filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
			switch {
			case err != nil:
			case entry.IsDir() && path != root && strings.HasPrefix(entry.Name(), "."):
				return fs.SkipDir
			case !entry.IsDir() && slices.Contains([]string{".scm", ".sld", ".rkt", ".ss"}, filepath.Ext(path)):
				consider(path)
			}
			return nil
		})
	}
	slices.Sort(paths)
	return paths
}

func holds(data []byte, name string) bool {
	file, _ := source.Decode("", data)
	return strings.Contains(file.Text, name)
}
