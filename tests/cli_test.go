package tests

import (
	"encoding/binary"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf16"
)

// want checks the status, the whole output, and parts of standard error.
func (got outcome) want(t *testing.T, status int, stdout string, stderr ...string) {
	t.Helper()
	if got.status != status || got.stdout != stdout {
		t.Errorf("got status %d and output %.200q, want %d and %.200q\n%.2000s", got.status, got.stdout, status, stdout, got.stderr)
	}
	for _, part := range stderr {
		if !strings.Contains(got.stderr, part) {
			t.Errorf("standard error lacks %q:\n%.2000s", part, got.stderr)
		}
	}
	if strings.Contains(got.stderr, "goroutine ") {
		t.Errorf("standard error shows a Go stack:\n%.2000s", got.stderr)
	}
}

func TestCommandLine(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	save(t, dir, "args.scm", "#!/usr/bin/env tscheme\n(write (command-line))")
	save(t, dir, "exit.scm", `(display "kept") (exit 7)`)
	save(t, dir, "app/main.scm", "(import (scheme base) (scheme write) (my lib)) (display answer)")
	save(t, dir, "libs/my/lib.sld", "(define-library (my lib) (export answer) (import (scheme base)) (begin (define answer 42)))")
	save(t, dir, "bad/a.scm", "#lang typed/racket/base\n(require \"c.rkt\")\n(displayln 'ran)\n(+ 1 'a)")
	save(t, dir, "bad/b.scm", "#lang typed/racket/base\n(require \"c.rkt\")")
	save(t, dir, "bad/c.rkt", "#lang typed/racket/base\n(car 1)")
	save(t, dir, "square.scm", "#lang typed/racket/base\n(define (square [n : Integer]) (let* ([m n]) (* m m)))\n(displayln 'ran)")

	for _, c := range []struct {
		args, stdin    string
		status         int
		stdout, stderr string
	}{
		{"run args.scm -I x --help", "", 0, `("args.scm" "-I" "x" "--help")`, ""},
		{"args.scm a", "", 0, `("args.scm" "a")`, ""},
		{"run - a", "(write (command-line))", 0, `("-" "a")`, ""},
		{"-", "(car 1)", 1, "", "stdin:1:1: "},
		{"exit.scm", "", 7, "kept", ""},
		{"run -I libs app/main.scm", "", 0, "42", ""},
		{"run app/main.scm", "", 3, "", "(my lib)"},
		{"check app -I libs", "", 0, "", ""},
		{"check square.scm", "", 0, "", ""},
		{"check bad", "", 4, "", "a.scm:4:"},
		{"run missing.scm", "", 3, "", "there is no file missing.scm"},
		{"run app", "", 3, "", "cannot read app"},
		{"run", "", 2, "", "needs a FILE"},
		{"run --fast args.scm", "", 2, "", "usage: tscheme run"},
		{"chekc", "", 2, "", "did you mean check?"},
		{"--lang cobol", "", 2, "", "cobol"},
	} {
		t.Run(c.args, func(t *testing.T) {
			run(t, dir, c.stdin, strings.Fields(c.args)...).want(t, c.status, c.stdout, c.stderr)
		})
	}

	if got := run(t, dir, "", "check", "bad"); strings.Count(got.stderr, "c.rkt:2:") != 1 {
		t.Errorf("a module that two others import must be reported once:\n%s", got.stderr)
	}
	for args, part := range map[string]string{
		"expand square.scm": "(lambda", "disasm square.scm": "square", "version": "tscheme ", "--help": "disasm", "check --help": "-I DIR",
	} {
		if got := run(t, dir, "", strings.Fields(args)...); got.status != 0 || !strings.Contains(got.stdout, part) || strings.HasSuffix(got.stdout, "ran\n") {
			t.Errorf("tscheme %s: status %d, and output without %q:\n%s%s", args, got.status, part, got.stdout, got.stderr)
		}
	}
}

func TestSearchPathFromTheEnvironment(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	save(t, dir, "libs/my/lib.rkt", "#lang racket/base\n(provide answer) (define answer 42)")
	cmd := exec.Command(command, "-")
	cmd.Stdin = strings.NewReader("(require my/lib) (display answer)")
	cmd.Env = append(cmd.Environ(), "TSCHEME_PATH=nowhere"+string(filepath.ListSeparator)+filepath.Join(dir, "libs"))
	if out, err := cmd.CombinedOutput(); string(out) != "42" {
		t.Errorf("got %q, %v", out, err)
	}
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	t.Parallel()
	const clean = "#lang racket/base\n; café\n(display \"é\n\")\n\t(define (größe x) (car x))\n(größe 1)\n"
	wide, _ := binary.Append(nil, binary.LittleEndian, utf16.Encode([]rune("\uFEFF"+clean)))
	for name, text := range map[string]string{
		"clean":            clean,
		"byte-order mark":  "\uFEFF" + clean,
		"UTF-16":           string(wide),
		"CRLF":             strings.ReplaceAll(clean, "\n", "\r\n"),
		"CR":               strings.ReplaceAll(clean, "\n", "\r"),
		"no final newline": strings.TrimSpace(clean),
		"Windows-1252":     strings.NewReplacer("é", "\xe9", "ö", "\xf6", "ß", "\xdf").Replace(clean),
	} {
		t.Run(name, func(t *testing.T) {
			got := runText(t, text, "run")
			got.want(t, 1, "é\n", "main.scm:5:20: ")
			if warned := strings.Contains(got.stderr, "main.scm:2:6: warning"); warned != (name == "Windows-1252") {
				t.Errorf("only a guess at the encoding gets a warning:\n%s", got.stderr)
			}
		})
	}
}

func TestAFailedWriteIsReported(t *testing.T) {
	t.Parallel()
	reader, closedPipe, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	reader.Close()
	outputs := []*os.File{closedPipe}
	if fullDisk, err := os.OpenFile("/dev/full", os.O_WRONLY, 0); err == nil {
		outputs = append(outputs, fullDisk)
	}
	for _, output := range outputs {
		for _, program := range []string{`(display "a")`, `(display "a") (exit 0)`, `(let loop () (display "a") (loop))`} {
			var stderr strings.Builder
			cmd := exec.CommandContext(t.Context(), command, "-")
			cmd.Stdin, cmd.Stdout, cmd.Stderr = strings.NewReader(program), output, &stderr
			cmd.Run()
			outcome{cmd.ProcessState.ExitCode(), "", stderr.String()}.want(t, 1, "", "error")
		}
		output.Close()
	}
}
