package loader

import (
	"io/fs"
	"os"
	"path"
	"path/filepath"
)

// Files is where source comes from.
type Files interface {
	ReadFile(name string) ([]byte, error)
	// Identity gives the same string for any two names of one file.
	Identity(name string) string
}

// Disk is the operating system's files.
type Disk struct{}

// ReadFile implements Files.
func (Disk) ReadFile(name string) ([]byte, error) { return os.ReadFile(name) }

// Identity implements Files.
func (Disk) Identity(name string) string {
	if absolute, err := filepath.Abs(name); err == nil {
		name = absolute
	}
	if real, err := filepath.EvalSymlinks(name); err == nil {
		return real
	}
	return name
}

// Tree is the files of an fs.FS, and nothing outside it. With a nil FS there are none.
type Tree struct{ FS fs.FS }

// ReadFile implements Files.
func (t Tree) ReadFile(name string) ([]byte, error) {
	if name = t.Identity(name); t.FS == nil || !fs.ValidPath(name) {
		return nil, fs.ErrNotExist
	}
	return fs.ReadFile(t.FS, name)
}

// Identity implements Files.
func (Tree) Identity(name string) string { return path.Clean(filepath.ToSlash(name)) }
