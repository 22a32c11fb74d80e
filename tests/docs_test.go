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
//	                 under the REPL, lines that start with "> " are its input; -update rewrites the output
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
			revised := string(text)
			for _, block := range fence.FindAllStringSubmatch(string(text), -1) {
				switch language, name, body := block[1], block[2], block[3]; {
				case language == "console":
					if got := runTranscript(t, dir, body); *update {
						revised = strings.Replace(revised, block[0], "```console\n"+got+"```", 1)
					} else {
						compare(t, "a transcript", body, got)
					}
				case name != "":
					save(t, dir, name, body)
				case language == "scheme":
					runSnippet(t, dir, body)
				}
			}
			if revised != string(text) {
				save(t, ".", page, revised)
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

// runTranscript returns the transcript with the output that its commands give now.
func runTranscript(t *testing.T, dir, transcript string) string {
	var now strings.Builder
	for _, session := range strings.Split("\n"+transcript, "\n$ ")[1:] {
		commandLine, rest, _ := strings.Cut(session, "\n")
		args := strings.Fields(commandLine)
		if args[0] != "tscheme" {
			t.Fatalf("a console block runs only tscheme, not %s", commandLine)
		}
		now.WriteString("$ " + commandLine + "\n")
		// A REPL is run again for each entry, to learn which part of the output is that entry's.
		var input, shown string
		show := func() {
			got := run(t, dir, input, args[1:]...)
			if added := strings.TrimPrefix(got.stdout+got.stderr, shown); added != "" {
				now.WriteString(strings.TrimSuffix(added, "\n") + "\n")
			}
			shown = got.stdout + got.stderr
		}
		for line := range strings.Lines(rest + "\n") {
			if typed, ok := strings.CutPrefix(line, "> "); ok {
				now.WriteString(line)
				input += typed
				show()
			}
		}
		if input == "" {
			show()
		}
	}
	return now.String()
}
