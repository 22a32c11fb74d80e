package system

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"

	"github.com/tscheme/tscheme/stdlib/prim"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/value"
)

// FileArg returns the name by which to open the file that argument i names.
// Every use of a file starts here, since it throws unless the host allows files.
func FileArg(m *vm.Machine, a vm.Args, i int) string {
	path := PathArg(a, i)
	needFiles(m)
	if vm.State[workingDirectory](m).parameter == nil {
		return path
	}
	return Complete(m, path)
}

func needFiles(m *vm.Machine) {
	if !m.AllowFiles {
		value.Throw(value.FaultFile, "this code has no access to files")
	}
}

// Check throws a file error unless err is nil. The action reads as in "cannot open".
func Check(err error, action, name string) {
	if err != nil {
		panic(fileFault(err, action, name))
	}
}

// CheckOpen is Check for opening a file, whose direction is "input" or "output".
func CheckOpen(err error, direction, name string) {
	if err == nil {
		return
	}
	fault := fileFault(err, "open", name)
	if errno, ok := errors.AsType[syscall.Errno](err); ok {
		cause := fmt.Sprintf("%s%s; errno=%d", strings.ToUpper(errno.Error()[:1]), errno.Error()[1:], errno)
		fault.Reported("cannot open "+direction+" file", value.Saying("path", name), value.Saying("system error", cause))
	}
	panic(fault)
}

func fileFault(err error, action, name string) *value.Fault {
	fault := &value.Fault{Kind: value.FaultFile, Message: Failure(err, action, name).Error()}
	if errors.Is(err, fs.ErrExist) {
		fault.Kind = value.FaultFileExists
	}
	return fault
}

// Failure words an error of the operating system, without the name of its call.
func Failure(err error, action, name string) error {
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	return errors.New("cannot " + action + " " + name + ": " + err.Error())
}

const (
	racketFile = "racket/file"
	pathAction = "(-> Path-String Void)"
)

var files = []prim.Decl{
	{Name: "file-exists?@r7rs", In: "r7rs/file", Type: pathTest, Args: 1,
		Doc: "Tests whether a file or directory exists.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			_, err := os.Stat(FileArg(m, a, 0))
			return value.Bool(err == nil)
		}},
	{Name: "file-exists?", In: base, Type: pathTest, Args: 1,
		Doc: "Tests whether a file, other than a directory, exists.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			info, err := os.Stat(FileArg(m, a, 0))
			return value.Bool(err == nil && !info.IsDir())
		}},
	{Name: "directory-exists?", In: base, Type: pathTest, Args: 1,
		Doc: "Tests whether a directory exists.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			info, err := os.Stat(FileArg(m, a, 0))
			return value.Bool(err == nil && info.IsDir())
		}},
	{Name: "link-exists?", In: base, Type: pathTest, Args: 1,
		Doc: "Tests whether a symbolic link exists.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			info, err := os.Lstat(FileArg(m, a, 0))
			return value.Bool(err == nil && info.Mode()&fs.ModeSymlink != 0)
		}},
	{Name: "file-size", In: base, Type: "(-> Path-String Natural)", Args: 1,
		Doc: "Returns the size of a file in bytes.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return value.Int(stat(m, a).Size()) }},
	{Name: "file-or-directory-modify-seconds", In: base, Type: "(-> Path-String Integer)", Args: 1,
		Doc: "Returns when a file or directory last changed, as current-seconds counts.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return value.Int(stat(m, a).ModTime().Unix()) }},
	{Name: "delete-file", In: "r7rs/file racket/base", Type: pathAction, Args: 1,
		Doc: "Deletes a file.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return remove(FileArg(m, a, 0), false) }},
	{Name: "delete-directory", In: base, Type: pathAction, Args: 1,
		Doc: "Deletes an empty directory.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return remove(FileArg(m, a, 0), true) }},
	{Name: "make-directory", In: base, Type: pathAction, Args: 1,
		Doc: "Makes a directory.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			name := FileArg(m, a, 0)
			Check(os.Mkdir(name, 0o777), "make the directory", name)
			return value.Void
		}},
	{Name: "make-directory*", In: racketFile, Type: pathAction, Args: 1,
		Doc: "Makes a directory and those above it, unless they exist.",
		Fn:  func(m *vm.Machine, a vm.Args) value.Value { return makeDirectories(FileArg(m, a, 0)) }},
	{Name: "make-parent-directory*", In: racketFile, Type: pathAction, Args: 1,
		Doc: "Makes the directories above a path, unless they exist.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			return makeDirectories(filepath.Dir(filepath.Clean(FileArg(m, a, 0))))
		}},
	{Name: "rename-file-or-directory", In: base, Type: "(->* (Path-String Path-String) (Any) Void)", Args: 2, Opt: 1,
		Doc: "Moves a file or directory. It replaces what is there only if the third argument is true.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			from, to := FileArg(m, a, 0), FileArg(m, a, 1)
			if _, err := os.Lstat(to); err == nil && !a.Or(2, value.False).IsTrue() {
				Check(fs.ErrExist, "replace", to)
			}
			Check(os.Rename(from, to), "move", from)
			return value.Void
		}},
	{Name: "copy-file", In: base, Type: "(->* (Path-String Path-String) (Any) Void)", Args: 2, Opt: 1,
		Doc: "Copies a file. It replaces what is there only if the third argument is true.", Fn: copyFile},
	{Name: "make-file-or-directory-link", In: base, Type: "(-> Path-String Path-String Void)", Args: 2,
		Doc: "Makes the second path a symbolic link to the first.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			link := FileArg(m, a, 1)
			Check(os.Symlink(PathArg(a, 0), link), "make the link", link)
			return value.Void
		}},
	{Name: "resolve-path", In: base, Type: pathToPath, Args: 1,
		Doc: "Returns what a symbolic link points to, or the path if it is no link.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			if target, err := os.Readlink(FileArg(m, a, 0)); err == nil {
				return newPath(target)
			}
			return newPath(PathArg(a, 0))
		}},
	{Name: "normalize-path", In: racketPath, Type: pathToPath, Args: 1,
		Doc: "Completes and simplifies a path, following symbolic links.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			path := Complete(m, FileArg(m, a, 0))
			if real, err := filepath.EvalSymlinks(path); err == nil {
				return newPath(real)
			}
			return newPath(simplify(path))
		}},
	{Name: "expand-user-path", In: base, Type: pathToPath, Args: 1,
		Doc: "Replaces the ~ that starts a path by the user's home directory.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			path := PathArg(a, 0)
			if path == "~" || strings.HasPrefix(path, "~/") {
				path = systemPath(m, "home-dir") + strings.TrimPrefix(path[1:], "/")
			}
			return newPath(path)
		}},
	{Name: "find-system-path", In: base, Args: 1,
		Type: "(-> (U 'home-dir 'temp-dir 'pref-dir 'cache-dir 'doc-dir 'desk-dir 'orig-dir 'run-file 'exec-file) Path)",
		Doc:  "Returns a well-known path, such as that of 'home-dir or 'temp-dir.",
		Fn:   func(m *vm.Machine, a vm.Args) value.Value { return newPath(systemPath(m, a.Symbol(0).Name)) }},
	{Name: "%directory-list", Type: "(-> Symbol Path-String (Listof Path))", Args: 2,
		Doc: "Returns the sorted names in a directory, failing in the given name.",
		Fn: func(m *vm.Machine, a vm.Args) value.Value {
			defer FailAs(a.Symbol(0).Name)
			directory := FileArg(m, a, 1)
			entries, err := os.ReadDir(directory)
			Check(err, "list", directory)
			names := make([]value.Value, len(entries))
			for i, e := range entries {
				names[i] = newPath(e.Name())
			}
			return value.List(names...)
		}},
	{Name: "%make-temporary", Type: "(-> Symbol String (U Path-String False) Any Path)", Args: 4,
		Doc: "Makes a file, or a directory if the last argument is true, with a new name from a template.", Fn: makeTemporary},
}

func stat(m *vm.Machine, a vm.Args) fs.FileInfo {
	name := FileArg(m, a, 0)
	info, err := os.Stat(name)
	Check(err, "examine", name)
	return info
}

func remove(name string, directory bool) value.Value {
	info, err := os.Lstat(name)
	switch {
	case err != nil:
	case info.IsDir() == directory:
		err = os.Remove(name)
	case directory:
		err = errors.New("it is not a directory")
	default:
		err = errors.New("it is a directory")
	}
	Check(err, "delete", name)
	return value.Void
}

func makeDirectories(name string) value.Value {
	Check(os.MkdirAll(name, 0o777), "make the directory", name)
	return value.Void
}

func copyFile(m *vm.Machine, a vm.Args) value.Value {
	from, to, info := FileArg(m, a, 0), FileArg(m, a, 1), stat(m, a)
	if info.IsDir() {
		Check(errors.New("it is a directory"), "copy", from)
	}
	if old, err := os.Stat(to); err == nil && os.SameFile(info, old) {
		Check(errors.New("the copy would replace it"), "copy", from)
	}
	source, err := os.Open(from)
	Check(err, "open", from)
	defer source.Close()
	flags := os.O_EXCL
	if a.Or(2, value.False).IsTrue() {
		flags = os.O_TRUNC
	}
	target, err := os.OpenFile(to, os.O_WRONLY|os.O_CREATE|flags, info.Mode().Perm())
	Check(err, "create", to)
	_, err = io.Copy(target, source)
	closeErr := target.Close()
	Check(err, "write to", to)
	Check(closeErr, "write to", to)
	return value.Void
}

func systemPath(m *vm.Machine, kind string) string {
	if kind == "run-file" {
		return programName(m)
	}
	needFiles(m)
	var path string
	var err error
	switch kind {
	case "home-dir", "doc-dir", "desk-dir":
		path, err = os.UserHomeDir()
	case "temp-dir":
		return os.TempDir()
	case "pref-dir":
		path, err = os.UserConfigDir()
	case "cache-dir":
		path, err = os.UserCacheDir()
	case "orig-dir":
		path, err = os.Getwd()
	case "exec-file":
		path, err = os.Executable()
		Check(err, "find", kind)
		return path
	default:
		panic(value.WrongType("a kind of path, such as home-dir or temp-dir", value.Intern(kind).Value()))
	}
	Check(err, "find", kind)
	return asDirectory(path)
}

func makeTemporary(m *vm.Machine, a vm.Args) value.Value {
	defer FailAs(a.Symbol(0).Name)
	directory := systemPath(m, "temp-dir")
	if a[2].IsTrue() {
		directory = FileArg(m, a, 2)
	}
	before, after, found := strings.Cut(a.Text(1), "~a")
	if !found {
		value.Throw(value.FaultContract, "the template has no ~a:", a[1])
	}
	if a[3].IsTrue() {
		name, err := os.MkdirTemp(directory, before+"*"+after)
		Check(err, "make a directory in", directory)
		return newPath(name)
	}
	file, err := os.CreateTemp(directory, before+"*"+after)
	Check(err, "make a file in", directory)
	Check(file.Close(), "make a file in", directory)
	return newPath(file.Name())
}
