package system

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

const (
	racketPath    = "racket/path"
	pathElement   = "(U Path-String 'up 'same)"
	pathTest      = "(-> Path-String Boolean)"
	pathToPath    = "(-> Path-String Path)"
	withExtension = "(-> Path-String (U String Bytes) Path)"
)

// These work on the text of paths, and never touch a file.
var paths = []prim.Decl{
	{Name: "path?", In: base, Type: "(-> Any Boolean : Path)", Args: 1,
		Doc: "Tests whether a value is a path.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			_, ok := value.Unwrap[Path](a[0])
			return value.Bool(ok)
		}},
	{Name: "path-string?", In: base, Type: "(-> Any Boolean : #:+ Path-String #:- (! Path))", Args: 1,
		Doc: "Tests whether a value is a path, or a string that can be one.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			_, ok := value.Unwrap[Path](a[0])
			return value.Bool(ok || a[0].AsString() != nil && isPathText(a.Text(0)))
		}},
	{Name: "string->path", In: base, Type: "(-> String Path)", Args: 1,
		Doc: "Makes a path of a string.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return newPath(a.Text(0)) }},
	{Name: "bytes->path", In: base, Type: "(-> Bytes Path)", Args: 1,
		Doc: "Makes a path of a byte string.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return newPath(string(a.Bytes(0).Data)) }},
	{Name: "path->string", In: base, Type: "(-> Path String)", Args: 1,
		Doc: "Returns the text of a path.", Fn: pathText},
	{Name: "path-element->string", In: base, Type: "(-> Path String)", Args: 1,
		Doc: "Returns the text of one element of a path.", Fn: pathText},
	{Name: "path-element?", In: racketPath, Type: "(-> Any Boolean : #:+ Path)", Args: 1,
		Doc: "Tests whether a value is a path that is one name.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			p, ok := value.Unwrap[Path](a[0])
			return value.Bool(ok && isElement(string(p)))
		}},
	{Name: "string->path-element", In: base, Type: "(-> String Path)", Args: 1,
		Doc: "Makes a path of a string that is one name.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			if !isElement(a.Text(0)) {
				value.Throw(value.FaultContract, "the string is not one element of a path:", a[0])
			}
			return newPath(a.Text(0))
		}},
	{Name: "path->bytes", In: base, Type: "(-> Path Bytes)", Args: 1,
		Doc: "Returns the bytes of a path.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return value.NewBytes([]byte(vm.NativeArg[Path](a, 0, "a path"))).Value()
		}},
	{Name: "path<?", In: base, Type: "(-> Path Path * Boolean)", Args: 1, Rest: true,
		Doc: "Tests whether paths are in increasing order of their bytes.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			increasing, last := true, Path("")
			for i := range a {
				next := vm.NativeArg[Path](a, i, "a path")
				increasing, last = increasing && last < next, next
			}
			return value.Bool(increasing)
		}},
	{Name: "build-path", In: base, Type: "(-> " + pathElement + " " + pathElement + " * Path)", Args: 1, Rest: true,
		Doc: "Joins a path and relative paths.", Fn: buildPath},
	{Name: "split-path", In: base, Args: 1,
		Type: "(-> Path-String (Values (U Path 'relative False) (U Path 'up 'same) Boolean))",
		Doc:  "Returns a path's directory, its last element, and whether that must be a directory.", Fn: splitPath},
	{Name: "explode-path", In: base, Type: "(-> Path-String (Listof (U Path 'up 'same)))", Args: 1,
		Doc: "Returns the elements of a path.", Fn: explodePath},
	{Name: "absolute-path?", In: base, Type: pathTest, Args: 1,
		Doc: "Tests whether a path starts at a root.", Fn: isAbsolute},
	{Name: "complete-path?", In: base, Type: pathTest, Args: 1,
		Doc: "Tests whether a path means the same in every directory.", Fn: isAbsolute},
	{Name: "relative-path?", In: base, Type: pathTest, Args: 1,
		Doc: "Tests whether a path starts at the current directory.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			return value.Bool(isPathText(anyPathText(a)) && !filepath.IsAbs(anyPathText(a)))
		}},
	{Name: "path->complete-path", In: base, Type: "(->* (Path-String) (Path-String) Path)", Args: 1, Opt: 1,
		Doc: "Puts a directory, by default the current one, before a relative path.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			path := PathArg(a, 0)
			if len(a) > 1 && !filepath.IsAbs(path) {
				path = asDirectory(PathArg(a, 1)) + path
			}
			return newPath(Complete(m, path))
		}},
	{Name: "path->directory-path", In: base, Type: pathToPath, Args: 1,
		Doc: "Ends a path with a separator.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return newPath(asDirectory(PathArg(a, 0))) }},
	{Name: "simplify-path", In: base, Type: "(->* (Path-String) (Any) Path)", Args: 1, Opt: 1,
		Doc: "Removes repeated separators, . and .. from a path, without following links.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return newPath(simplify(PathArg(a, 0))) }},
	{Name: "simple-form-path", In: racketPath, Type: pathToPath, Args: 1,
		Doc: "Completes and simplifies a path.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return newPath(simplify(Complete(m, PathArg(a, 0)))) }},
	{Name: "find-relative-path", In: racketPath, Type: "(-> Path-String Path-String Path)", Args: 2,
		Doc: "Returns the way from the first path to the second, or the second if there is none.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			if way, err := filepath.Rel(PathArg(a, 0), PathArg(a, 1)); err == nil && way != "." {
				return newPath(way)
			}
			return newPath(PathArg(a, 1))
		}},
	{Name: "file-name-from-path", In: racketPath, Type: "(-> Path-String (U Path False))", Args: 1,
		Doc: "Returns the last element of a path, or #f if it is written as a directory.",
		Fn:  func(_ *vm.Machine, a vm.Args) value.Value { return pathOrFalse(fileName(PathArg(a, 0))) }},
	{Name: "path-only", In: racketPath, Type: "(-> Path-String (U Path False))", Args: 1,
		Doc: "Returns the directory part of a path, or #f if it has none.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			path := PathArg(a, 0)
			return pathOrFalse(strings.TrimSuffix(path, fileName(path)))
		}},
	{Name: "path-get-extension", In: racketPath, Type: "(-> Path-String (U Bytes False))", Args: 1,
		Doc: "Returns a file name's extension with its dot, or #f.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return bytesOrFalse(extension(fileName(PathArg(a, 0))))
		}},
	{Name: "filename-extension", In: racketPath, Type: "(-> Path-String (U Bytes False))", Args: 1,
		Doc: "Returns a file name's extension without its dot, or #f.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			return bytesOrFalse(strings.TrimPrefix(filepath.Ext(fileName(PathArg(a, 0))), "."))
		}},
	{Name: "path-has-extension?", In: racketPath, Type: "(-> Path-String (U String Bytes) Boolean)", Args: 2,
		Doc: "Tests whether a file name ends in an extension, given with its dot.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			stem, found := strings.CutSuffix(fileName(PathArg(a, 0)), extensionArg(a, 1))
			return value.Bool(found && stem != "")
		}},
	{Name: "path-replace-extension", In: base, Type: withExtension, Args: 2,
		Doc: "Replaces the extension of a path's last element.", Fn: replaceExtension},
	{Name: "path-replace-suffix", In: base, Type: withExtension, Args: 2,
		Doc: "The older name of path-replace-extension.", Fn: replaceExtension},
	{Name: "path-add-extension", In: base, Type: "(->* (Path-String (U String Bytes)) ((U String Bytes)) Path)", Args: 2, Opt: 1,
		Doc: "Adds an extension, and replaces the dot of the old one by a separator, by default an underscore.",
		Fn: func(_ *vm.Machine, a vm.Args) value.Value {
			stem, old := cutExtension(a)
			if old != "" && len(a) > 2 {
				old = extensionArg(a, 2) + old[1:]
			} else if old != "" {
				old = "_" + old[1:]
			}
			return newPath(stem + old + extensionArg(a, 1))
		}},
	{Name: "current-directory", In: base, Type: "(Parameterof Path-String Path)",
		Doc:   "The directory in which relative paths start.",
		Value: func(m *vm.Machine) value.Value { return currentDirectory(m).Value() }},
}

func isElement(text string) bool { return text != "" && fileName(text) == text }

func pathText(_ *vm.Machine, a vm.Args) value.Value {
	return value.Text(string(vm.NativeArg[Path](a, 0, "a path")))
}

// anyPathText is PathArg for the tests that answer #f to a string that is no path.
func anyPathText(a vm.Args) string {
	if s := a[0].AsString(); s != nil {
		return s.String()
	}
	return PathArg(a, 0)
}

func isAbsolute(_ *vm.Machine, a vm.Args) value.Value {
	return value.Bool(isPathText(anyPathText(a)) && filepath.IsAbs(anyPathText(a)))
}

func pathOrFalse(text string) value.Value {
	if text == "" {
		return value.False
	}
	return newPath(text)
}

func bytesOrFalse(text string) value.Value {
	if text == "" {
		return value.False
	}
	return value.NewBytes([]byte(text)).Value()
}

func buildPath(_ *vm.Machine, a vm.Args) value.Value {
	path := elementArg(a, 0)
	for i := 1; i < len(a); i++ {
		next := elementArg(a, i)
		if filepath.IsAbs(next) {
			value.Throw(value.FaultContract, "an absolute path cannot be added to a path:", a[i])
		}
		path = asDirectory(path) + next
	}
	return newPath(path)
}

func splitPath(m *vm.Machine, a vm.Args) value.Value {
	path := PathArg(a, 0)
	directory, name, isDirectory := split(path)
	switch {
	case name == "":
		return m.Values(value.False, newPath(filepath.Clean(path)), value.True)
	case directory == "":
		return m.Values(value.Intern("relative").Value(), element(name), value.Bool(isDirectory))
	}
	return m.Values(newPath(directory), element(name), value.Bool(isDirectory))
}

func explodePath(_ *vm.Machine, a vm.Args) value.Value {
	var elements []value.Value
	for path := PathArg(a, 0); path != ""; {
		directory, name, _ := split(path)
		if name == "" {
			directory, name = "", filepath.Clean(path)
		}
		elements, path = append(elements, element(name)), directory
	}
	slices.Reverse(elements)
	return value.List(elements...)
}

func extensionArg(a vm.Args, i int) string {
	if b := a[i].AsBytes(); b != nil {
		return string(b.Data)
	}
	return a.Text(i)
}

// cutExtension splits the first argument before its extension.
func cutExtension(a vm.Args) (stem, old string) {
	directory, name, _ := split(PathArg(a, 0))
	if name == "" || name == "." || name == ".." {
		value.Throw(value.FaultContract, "the path does not end in a name:", a[0])
	}
	old = extension(name)
	return directory + strings.TrimSuffix(name, old), old
}

func replaceExtension(_ *vm.Machine, a vm.Args) value.Value {
	stem, _ := cutExtension(a)
	return newPath(stem + extensionArg(a, 1))
}
