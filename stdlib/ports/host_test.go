package ports_test

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/tscheme/tscheme/stdlib"
	"github.com/tscheme/tscheme/vm"
	"github.com/tscheme/tscheme/vm/printer"
	"github.com/tscheme/tscheme/vm/value"
)

// A caller calls a primitive by its name.
type caller func(name string, args ...value.Value) value.Value

// run runs script as one program of a new machine.
func run(c vm.Config, script func(call caller)) vm.Outcome {
	m := vm.New(c)
	return m.Run(vm.NewPrimitive("script", value.Arity{}, func(*vm.Machine, vm.Args) value.Value {
		script(func(name string, args ...value.Value) value.Value { return stdlib.Entry(name).Fn(m, args) })
		return value.Void
	}))
}

func wantFailure(t *testing.T, outcome vm.Outcome, part string) {
	t.Helper()
	if outcome.Failure == nil || !strings.Contains(outcome.Failure.Title, part) {
		t.Errorf("got the failure %v, want one with %q", outcome.Failure, part)
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("no space left") }

func TestFailedWriteIsReported(t *testing.T) {
	for name, script := range map[string]func(caller){
		"at the end": func(call caller) { call("display", value.Text("a")) },
		"on a flush": func(call caller) { call("newline"); call("flush-output") },
		"when full":  func(call caller) { call("display", value.Text(strings.Repeat("a", 1<<20))) },
		"on stderr":  func(call caller) { call("newline"); call("eprintf", value.Text("a")) },
	} {
		t.Run(name, func(t *testing.T) {
			wantFailure(t, run(vm.Config{Stdout: fullDisk{}}, script), "cannot write to stdout: no space left")
		})
	}
}

func TestUnclosedFileIsFlushedAfterAnError(t *testing.T) {
	name := filepath.Join(t.TempDir(), "out")
	outcome := run(vm.Config{AllowFiles: true}, func(call caller) {
		call("display", value.Text("kept"), call("open-output-file@r7rs", value.Text(name)))
		call("write-char", value.Null)
	})
	wantFailure(t, outcome, "expected a character")
	if data, _ := os.ReadFile(name); string(data) != "kept" {
		t.Errorf("the file holds %q", data)
	}
}

// A terminal notes reads among what is written to it.
type terminal struct{ strings.Builder }

func (t *terminal) Read([]byte) (int, error) {
	t.WriteString("<read>")
	return 0, io.EOF
}

func TestStandardPortsKeepTheirOrder(t *testing.T) {
	screen := new(terminal)
	run(vm.Config{Stdin: screen, Stdout: screen, Stderr: screen}, func(call caller) {
		call("display", value.Text("one "))
		call("eprintf", value.Text("two "))
		call("display", value.Text("prompt"))
		call("peek-char")
		call("read-char") // takes the end that was peeked at, without reading again
		call("read-char")
	})
	if want := "one two prompt<read><read>"; screen.String() != want {
		t.Errorf("got %q, want %q", screen.String(), want)
	}
}

func TestInputThatComesAByteAtATime(t *testing.T) {
	var got []value.Value
	run(vm.Config{Stdin: iotest.OneByteReader(strings.NewReader("λa\r\n(b €) c"))}, func(call caller) {
		got = append(got, call("read-char"), call("read-line@r7rs"), call("read"), call("read-string", value.Int(5)))
	})
	if text, want := printer.Brief(value.List(got...)), `(#\λ "a" (b €) " c")`; text != want {
		t.Errorf("got %s, want %s", text, want)
	}
}

func TestCharReadyDoesNotWait(t *testing.T) {
	from, to := io.Pipe()
	var before, first value.Value
	run(vm.Config{Stdin: from}, func(call caller) {
		before = call("char-ready?")
		to.Write([]byte("a"))
		first = call("read-char")
	})
	if before != value.False || first != value.Char('a') {
		t.Errorf("char-ready? gave %s, and read-char %s", printer.Brief(before), printer.Brief(first))
	}
}

func TestNoAccessUnlessGranted(t *testing.T) {
	directory := t.TempDir()
	path, who := value.Text(filepath.Join(directory, "new")), value.Intern("who").Value()
	mode := value.Intern("text").Value()
	for name, args := range map[string][]value.Value{
		"open-input-file@r7rs": {path}, "open-binary-input-file": {path}, "%open-text-input": {who, path},
		"open-output-file@r7rs": {path}, "open-binary-output-file": {path}, "%open-text-output": {who, path},
		"%open-input-file": {who, path, mode}, "%open-output-file": {who, path, mode, value.Intern("replace").Value()},
		"file-exists?@r7rs": {path}, "file-exists?": {path}, "directory-exists?": {path}, "link-exists?": {path}, "file-size": {path},
		"file-or-directory-modify-seconds": {path}, "delete-file": {path}, "delete-directory": {path},
		"make-directory": {path}, "make-directory*": {path}, "make-parent-directory*": {path},
		"rename-file-or-directory": {path, path}, "copy-file": {path, path}, "make-file-or-directory-link": {path, path},
		"resolve-path": {path}, "normalize-path": {path}, "expand-user-path": {value.Text("~")},
		"find-system-path": {value.Intern("home-dir").Value()}, "%directory-list": {who, path},
		"%make-temporary": {who, value.Text("~a"), value.Text(directory), value.False},
		"getenv":          {path}, "putenv": {path, path}, "get-environment-variables": {},
		"system": {path}, "system*": {path}, "find-executable-path": {path},
	} {
		t.Run(name, func(t *testing.T) {
			wantFailure(t, run(vm.Config{}, func(call caller) { call(name, args...) }), "has no access")
		})
	}
}

func TestEndlessPrintingSpendsTheBudget(t *testing.T) {
	ring := value.List(value.Int(1))
	ring.AsPair().Cdr = ring
	wantFailure(t, run(vm.Config{Steps: 10_000}, func(call caller) { call("write-simple", ring) }), "steps")
}
