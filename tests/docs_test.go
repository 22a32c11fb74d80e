package tests

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var fence = regexp.MustCompile("(?ms)^```(\\w*) ?([^\n]*)\n(.*?)^```$")

// TestDocs runs the examples of each page, in order, in a directory that starts with examples/ in it.
//
//	```scheme FILE   is saved as FILE
//	```scheme        must run without error, as typed/racket if it has no #lang line;
//	                 a line that ends in "; prints TEXT" gives the next line of its output
//	```console       each "$ tscheme …" must print the lines below it, output before errors;
//	                 under the REPL, lines that start with "> " are its input
func TestDocs(t *testing.T) {
	pages, err := filepath.Glob("../docs/*.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, page := range append(pages, "../README.md") {
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			text, err := os.ReadFile(page)
			if err != nil {
				t.Fatal(err)
			}
			dir := t.TempDir()
			if err := os.CopyFS(filepath.Join(dir, "examples"), os.DirFS("../examples")); err != nil {
				t.Fatal(err)
			}
			for _, block := range fence.FindAllStringSubmatch(string(text), -1) {
				switch language, name, body := block[1], block[2], block[3]; {
				case language == "console":
					runTranscript(t, dir, body)
				case name != "":
					save(t, dir, name, body)
				case language == "scheme":
					runSnippet(t, dir, body)
				}
			}
		})
	}
}

func save(t *testing.T, dir, name, text string) {
	t.Helper()
	path := filepath.Join(dir, name)
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

func runSnippet(t *testing.T, dir, program string) {
	if !strings.HasPrefix(program, "#lang") {
		program = "#lang typed/racket\n" + program
	}
	save(t, dir, "snippet.scm", program)
	got := run(t, dir, "", "run", "snippet.scm")
	if got.status != 0 {
		t.Errorf("this example fails:\n%s\n%s", program, got.stderr)
	}
	var want strings.Builder
	for line := range strings.Lines(program) {
		if _, printed, ok := strings.Cut(line, "; prints "); ok {
			want.WriteString(printed)
		}
	}
	if want.Len() > 0 {
		compare(t, "the output of\n"+program, want.String(), got.stdout)
	}
}

func runTranscript(t *testing.T, dir, transcript string) {
	for _, session := range strings.Split("\n"+transcript, "\n$ ")[1:] {
		commandLine, rest, _ := strings.Cut(session, "\n")
		args := strings.Fields(strings.Replace(commandLine, "go run ./cmd/tscheme", "tscheme", 1))
		if args[0] != "tscheme" {
			t.Fatalf("a console block runs only tscheme, not %s", commandLine)
		}
		var input, want strings.Builder
		for line := range strings.Lines(rest) {
			if typed, ok := strings.CutPrefix(line, "> "); ok {
				input.WriteString(typed)
			} else {
				want.WriteString(line)
			}
		}
		got := run(t, dir, input.String(), args[1:]...)
		compare(t, commandLine, strings.TrimSpace(want.String()), strings.TrimSpace(got.stdout+got.stderr))
	}
}
