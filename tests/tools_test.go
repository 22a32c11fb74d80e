package tests

import (
	"bufio"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestBuild(t *testing.T) {
	t.Parallel()
	sources, elsewhere := t.TempDir(), t.TempDir()
	save(t, sources, "app/main.scm", `(import (scheme base) (scheme write) (scheme process-context) (my lib))
		(include "parts/greeting.scm") (display greeting) (write (cdr (command-line))) (exit answer)`)
	save(t, sources, "app/parts/greeting.scm", `(define greeting "hello ")`)
	save(t, sources, "libs/my/lib.sld", "(define-library (my lib) (export answer) (import (scheme base)) (begin (define answer 42)))")
	save(t, sources, "bad.scm", "#lang typed/racket\n(car 1)")
	app := filepath.Join(elsewhere, "app.exe")

	run(t, sources, "", "build", "bad.scm", "-o", app).want(t, 4, "", "bad.scm:2:")
	run(t, sources, "", "build", "-I", "libs", "app/main.scm", "-o", "libs/my/lib.sld").want(t, 2, "", "would overwrite")
	run(t, sources, "", "build", "-I", "libs", "app/main.scm", "-o", app).want(t, 0, "")
	os.RemoveAll(sources)
	cmd := exec.Command(app, "run", "--help")
	cmd.Dir = elsewhere
	if out, _ := cmd.CombinedOutput(); string(out) != `hello ("run" "--help")` || cmd.ProcessState.ExitCode() != 42 {
		t.Errorf("the built program gave %q and %v", out, cmd.ProcessState)
	}
}

func TestTestRunner(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	save(t, dir, "good/sub.rkt", `#lang typed/racket
		(module+ main (displayln "main must not run"))
		(module+ test (require typed/rackunit) (check-equal? (file->string "data.txt") "beside") (check-true #t))`)
	save(t, dir, "good/data.txt", "beside")
	save(t, dir, "good/script.scm", `(display "a script with no tests must not run")`)
	save(t, dir, "good/srfi.scm", "(import (scheme base) (srfi 64))\n(test-begin \"s\") (test-equal 2 (+ 1 1)) (test-end \"s\")")
	save(t, dir, "wrong.rkt", "#lang racket\n(require rackunit)\n(check-equal? (+ 20 1) 42)")
	save(t, dir, "crash.rkt", "#lang racket\n(module+ test (car 1))")

	for _, c := range []struct {
		args   string
		status int
		parts  []string
	}{
		{"good", 0, []string{"ok   " + filepath.Join("good", "sub.rkt"), "3 passed, 0 failed"}},
		{"wrong.rkt good", 1, []string{"wrong.rkt:3:", "21", "42", "FAIL wrong.rkt", "3 passed, 1 failed"}},
		{"crash.rkt", 1, []string{"crash.rkt:2:", "0 passed, 1 failed"}},
	} {
		got := run(t, dir, "", strings.Fields("test "+c.args)...)
		all := outcome{got.status, "", got.stdout + got.stderr}
		if all.want(t, c.status, "", c.parts...); strings.Contains(all.stderr, "must not run") {
			t.Error(all.stderr)
		}
	}
}

func TestCheckWatchesAndWritesJSON(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	save(t, dir, "main.rkt", "#lang typed/racket\n(require \"lib.rkt\")\n(add1 size)")
	save(t, dir, "lib.rkt", "#lang typed/racket\n(provide size) (define size 1)")
	run(t, dir, "", "check", "--json", "main.rkt").want(t, 0, "[]\n")

	cmd := exec.CommandContext(t.Context(), command, "check", "--json", "--watch", "main.rkt")
	cmd.Dir = dir
	out, _ := cmd.StdoutPipe()
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	defer cmd.Wait()
	defer cmd.Process.Kill()
	rounds := bufio.NewScanner(out)
	if rounds.Scan(); rounds.Text() != "[]" {
		t.Fatalf("the first round gave %s", rounds.Text())
	}
	save(t, dir, "new", "#lang typed/racket\n(provide size) (define size 'large)")
	os.Rename(filepath.Join(dir, "new"), filepath.Join(dir, "lib.rkt"))
	type found struct {
		Severity, Code, File    string
		Line, Column, EndColumn int
	}
	var got []found
	rounds.Scan()
	if err := json.Unmarshal(rounds.Bytes(), &got); err != nil || len(got) != 1 || got[0] != (found{"error", "argument-mismatch", "main.rkt", 3, 7, 11}) {
		t.Errorf("after a change to an import: %s", rounds.Text())
	}
}
