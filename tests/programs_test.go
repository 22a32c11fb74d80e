package tests

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// TestPrograms runs each file under programs/ that says what to expect of it:
//
//	;; expect: ok | runtime-error | syntax-error | type-error | blame    ("a or b" allows either)
//	;; out: TEXT     one for each line of standard output
//	;; err: TEXT     standard error contains TEXT
//	;; blame: TEXT   the "blaming:" line contains TEXT
//	;; line: N       a diagnostic points at line N
//	;; in: TEXT      one for each line of standard input
//
// A line that ends in "; error: CODE" or "; warning: CODE" must get that
// diagnostic, and a file with such marks may get no other. NAME.stdout and
// NAME.stderr, where they exist, are snapshots of the whole stream; -update
// rewrites them. A program that runs must do the same with the optimiser off.
func TestPrograms(t *testing.T) {
	err := filepath.WalkDir("programs", func(path string, d fs.DirEntry, err error) error {
		if err != nil || !slices.Contains([]string{".scm", ".rkt"}, filepath.Ext(path)) {
			return err
		}
		text, err := os.ReadFile(path)
		if p := (program{path, string(text)}); len(p.header("expect")) > 0 {
			t.Run(filepath.ToSlash(path)[len("programs/"):], p.test)
		} else if len(p.header("out")) > 0 {
			t.Errorf("%s gives its output but no status, so it would never run", path)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}

var statuses = map[string]int{"ok": 0, "runtime-error": 1, "syntax-error": 3, "type-error": 4, "blame": 5}

type program struct{ path, text string }

func (p program) header(key string) []string {
	var values []string
	for line := range strings.Lines(p.text) {
		if rest, ok := strings.CutPrefix(line, ";; "+key+":"); ok {
			values = append(values, strings.TrimPrefix(strings.TrimRight(rest, "\r\n"), " "))
		}
	}
	return values
}

func lines(texts []string) string {
	if len(texts) == 0 {
		return ""
	}
	return strings.Join(texts, "\n") + "\n"
}

func (p program) test(t *testing.T) {
	t.Parallel()
	dir, name := filepath.Split(p.path)
	got := run(t, dir, lines(p.header("in")), "run", name)
	defer func() {
		if t.Failed() && got.stderr != "" {
			t.Logf("standard error:\n%s", got.stderr)
		}
	}()

	expect := p.header("expect")[0]
	if !slices.ContainsFunc(strings.Split(expect, " or "), func(word string) bool {
		status, ok := statuses[word]
		return ok && status == got.status
	}) {
		t.Errorf("expected %s, got exit status %d", expect, got.status)
	}
	if !p.snapshot(t, ".stdout", got.stdout) {
		compare(t, "standard output", strings.TrimSuffix(lines(p.header("out")), "\n"), strings.TrimSuffix(got.stdout, "\n"))
	}
	p.snapshot(t, ".stderr", got.stderr)
	p.checkMentions(t, name, got.stderr)
	p.checkMarks(t, name, got.stderr)

	if got.status != statuses["syntax-error"] && got.status != statuses["type-error"] {
		plain := run(t, dir, lines(p.header("in")), "run", "--no-opt", name)
		if plain.status != got.status {
			t.Errorf("with --no-opt the exit status is %d, not %d:\n%s", plain.status, got.status, plain.stderr)
		}
		compare(t, "standard output with --no-opt", got.stdout, plain.stdout)
	}
}

func compare(t *testing.T, what, want, got string) {
	t.Helper()
	if want != got {
		t.Errorf("%s (-want +got):\n%s", what, cmp.Diff(strings.Split(want, "\n"), strings.Split(got, "\n")))
	}
}

// snapshot compares got with the file beside the program, and reports whether there is one.
func (p program) snapshot(t *testing.T, extension, got string) bool {
	path := strings.TrimSuffix(p.path, filepath.Ext(p.path)) + extension
	want, err := os.ReadFile(path)
	if err != nil {
		return false
	}
	if !*update {
		compare(t, path, string(want), got)
	} else if err := os.WriteFile(path, []byte(got), 0o666); err != nil {
		t.Error(err)
	}
	return true
}

func (p program) checkMentions(t *testing.T, name, stderr string) {
	var patterns []string
	for _, text := range p.header("err") {
		patterns = append(patterns, regexp.QuoteMeta(text))
	}
	for _, party := range p.header("blame") {
		patterns = append(patterns, "blaming:.*"+regexp.QuoteMeta(party))
	}
	for _, line := range p.header("line") {
		patterns = append(patterns, regexp.QuoteMeta(name)+":"+line+`:\d+`)
	}
	for _, pattern := range patterns {
		if !regexp.MustCompile(pattern).MatchString(stderr) {
			t.Errorf("standard error lacks /%s/", pattern)
		}
	}
}

var (
	mark    = regexp.MustCompile(`; (error|warning): ([a-z0-9-]+)\b`)
	heading = regexp.MustCompile(`(?m)^(\S+):(\d+):\d+: ([a-z ]+) \[([a-z0-9-]+)\]: `)
)

func (p program) checkMarks(t *testing.T, name, stderr string) {
	var want, got []string
	for i, line := range strings.Split(p.text, "\n") {
		for _, m := range mark.FindAllStringSubmatch(line, -1) {
			want = append(want, fmt.Sprintf("%s:%d: %s %s", name, i+1, m[1], m[2]))
		}
	}
	for _, m := range heading.FindAllStringSubmatch(stderr, -1) {
		severity := "error"
		if m[3] == "warning" {
			severity = m[3]
		}
		got = append(got, fmt.Sprintf("%s:%s: %s %s", m[1], m[2], severity, m[4]))
	}
	if len(want) > 0 {
		slices.Sort(want)
		slices.Sort(got)
		compare(t, "diagnostics", lines(slices.Compact(want)), lines(slices.Compact(got)))
	}
}
