// Package loader finds and reads the files of a program, each once.
package loader

import (
	"errors"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/source"
	"github.com/tscheme/tscheme/reader"
)

// The loader's diagnostics.
const (
	CodeUnreadable diag.Code = "unreadable-file"
	CodeNotUTF8    diag.Code = "not-utf-8"
)

// maxFileSize keeps every offset within a source.Span.
const maxFileSize = 1 << 30

// A Loader remembers the files that it has read. Its methods return a nil Unit
// and no diagnostics for a file that does not exist, since the caller knows
// best how to say so. A file's own diagnostics come with each request for it.
type Loader struct {
	files  Files
	home   string // the main file's directory
	search []string
	units  map[string]loaded // by identity
}

type loaded struct {
	unit   *reader.Unit
	errors diag.List
}

// New makes a Loader that looks for libraries beside the main file, then in search.
func New(files Files, search []string) *Loader {
	return &Loader{files: files, home: ".", search: search, units: map[string]loaded{}}
}

// UnitOf returns what was read from file, or nil if the Loader did not read it.
func (l *Loader) UnitOf(file *source.File) *reader.Unit {
	if file == nil {
		return nil
	}
	return l.units[l.files.Identity(file.Name)].unit
}

// Forget makes later requests read their files again.
func (l *Loader) Forget() { clear(l.units) }

// Main reads the file that the user named.
func (l *Loader) Main(name string) (*reader.Unit, diag.List) {
	l.home = filepath.Dir(name)
	unit, errors := l.read(name, source.Span{})
	if unit == nil && errors == nil {
		errors.Add(diag.New(diag.Module, CodeUnreadable, source.Span{}, "there is no file "+name))
	}
	return unit, errors
}

// Relative reads a module that from names by a path, at the place at.
func (l *Loader) Relative(from *source.File, name string, at source.Span) (*reader.Unit, diag.List) {
	name = Beside(from, name)
	unit, errors := l.read(name, at)
	if stem, ok := strings.CutSuffix(name, ".ss"); ok && unit == nil && errors == nil {
		return l.read(stem+".rkt", at) // as Racket does for programs older than its name
	}
	return unit, errors
}

// Library reads the first file on the search path that is name with one of the extensions.
func (l *Loader) Library(name string, extensions []string, at source.Span) (*reader.Unit, diag.List) {
	for _, dir := range slices.Concat([]string{l.home}, l.search) {
		for _, extension := range extensions {
			if unit, errors := l.read(filepath.Join(dir, name+extension), at); unit != nil || errors != nil {
				return unit, errors
			}
		}
	}
	return nil, nil
}

// Text reads a file afresh without parsing it, for include and load.
func (l *Loader) Text(name string, at source.Span) (*source.File, diag.List) {
	data, err := l.files.ReadFile(name)
	if errors.Is(err, fs.ErrNotExist) || errors.Is(err, syscall.ENOTDIR) {
		return nil, nil
	}
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	if err == nil && len(data) > maxFileSize {
		err = errors.New("it is larger than 1 GiB")
	}
	if err != nil {
		return nil, diag.List{diag.Newf(diag.Module, CodeUnreadable, at, "cannot read %s: %v", name, err)}
	}
	return Decode(name, data)
}

func (l *Loader) read(name string, at source.Span) (*reader.Unit, diag.List) {
	identity := l.files.Identity(name)
	known, ok := l.units[identity]
	if !ok {
		file, errors := l.Text(name, at)
		if file == nil {
			return nil, errors
		}
		unit, more := reader.Read(file)
		known = loaded{unit, slices.Clip(append(errors, more...))}
		l.units[identity] = known
	}
	return known.unit, known.errors
}

// Beside resolves a name that appears in from, which is nil for code that is in no file.
func Beside(from *source.File, name string) string {
	if from == nil || from.Library || filepath.IsAbs(name) {
		return name
	}
	return filepath.Join(filepath.Dir(from.Name), name)
}

// Decode is source.Decode, with a warning if it had to guess.
func Decode(name string, data []byte) (*source.File, diag.List) {
	file, guessed := source.Decode(name, data)
	if !guessed.Known() {
		return file, nil
	}
	return file, diag.List{diag.New(diag.Warning, CodeNotUTF8, guessed, "this file is not UTF-8, so it is read as Windows-1252").
		WithLabel("the first such character").WithHint("save the file as UTF-8")}
}
