package system

import (
	"os"
	"path/filepath"
	"strings"

	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// A Path names a file or directory. It is never empty, and holds no NUL.
// Like Racket's, it is kept as written: a final separator marks a directory.
type Path string

const separator = string(filepath.Separator)

// Class implements value.Native.
func (Path) Class() string { return "Path" }

// Layout implements value.Printable.
func (p Path) Layout(display bool) value.Layout {
	if display {
		return value.Layout{Open: string(p)}
	}
	return value.Layout{Open: "#<path:" + string(p) + ">"}
}

// Match implements value.Structural.
func (p Path) Match(other value.Native, _ func(a, b value.Value) bool) (mine, theirs []value.Value, ok bool) {
	return nil, nil, other == p
}

// Digest implements value.Structural.
func (p Path) Digest() (uint64, []value.Value) { return value.HashText(string(p)), nil }

func isPathText(text string) bool { return text != "" && !strings.Contains(text, "\x00") }

func newPath(text string) value.Value { return value.Wrap(Path(checkedPath(text))) }

func checkedPath(text string) string {
	if !isPathText(text) {
		value.Throw(value.FaultContract, "a path cannot be empty or hold a NUL character:", value.Text(text))
	}
	return text
}

// PathArg returns an argument that is a path or a string.
func PathArg(a vm.Args, i int) string {
	if s := a[i].AsString(); s != nil {
		return checkedPath(s.String())
	}
	return string(vm.NativeArg[Path](a, i, "a path or a string"))
}

// elementArg is PathArg that also takes the symbols up and same.
func elementArg(a vm.Args, i int) string {
	if s := a[i].AsSymbol(); s != nil && s.Name == "up" {
		return ".."
	} else if s != nil && s.Name == "same" {
		return "."
	}
	return PathArg(a, i)
}

// element is the inverse of elementArg.
func element(name string) value.Value {
	switch name {
	case "..":
		return value.Intern("up").Value()
	case ".":
		return value.Intern("same").Value()
	}
	return newPath(name)
}

func endsInSeparator(path string) bool { return path != "" && os.IsPathSeparator(path[len(path)-1]) }

func asDirectory(path string) string {
	if endsInSeparator(path) {
		return path
	}
	return path + separator
}

// split returns the directory of path, which may be empty, and its last element, which is empty for a root.
func split(path string) (directory, name string, isDirectory bool) {
	trimmed := path
	for endsInSeparator(trimmed) {
		trimmed = trimmed[:len(trimmed)-1]
	}
	directory, name = filepath.Split(trimmed)
	return directory, name, trimmed != path || name == "." || name == ".."
}

// fileName returns the last element of path, or "" if path is written as a directory.
func fileName(path string) string {
	if _, name, isDirectory := split(path); !isDirectory {
		return name
	}
	return ""
}

// extension returns the end of name from its last dot, unless that dot starts the name.
func extension(name string) string {
	if i := strings.LastIndexByte(name, '.'); i > 0 {
		return name[i:]
	}
	return ""
}

func simplify(path string) string {
	simple := filepath.Clean(path)
	if _, _, isDirectory := split(path); isDirectory {
		return asDirectory(simple)
	}
	return simple
}

// workingDirectory holds current-directory once a program has mentioned it.
// Each machine has its own, so none changes the directory of the process.
type workingDirectory struct{ parameter *vm.Parameter }

func currentDirectory(m *vm.Machine) *vm.Parameter {
	w := vm.State[workingDirectory](m)
	if w.parameter == nil {
		start := separator
		if directory, err := os.Getwd(); err == nil && m.AllowFiles {
			start = asDirectory(directory)
		}
		const name = "current-directory"
		convert := vm.NewPrimitive(name, value.Arity{Required: 1}, func(m *vm.Machine, a vm.Args) value.Value {
			return newPath(asDirectory(simplify(Complete(m, PathArg(a, 0)))))
		})
		w.parameter = vm.NewParameter(name, newPath(start), convert)
	}
	return w.parameter
}

// Complete puts the current directory before a relative path.
func Complete(m *vm.Machine, path string) string {
	if filepath.IsAbs(path) {
		return path
	}
	directory, _ := value.Unwrap[Path](currentDirectory(m).Get(m))
	return string(directory) + path
}
