package tests

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// TestREPL pipes each repl/LANG-NAME.in to the REPL, and compares all that it prints with the .out beside it.
func TestREPL(t *testing.T) {
	inputs, _ := filepath.Glob("repl/*.in")
	if len(inputs) == 0 {
		t.Fatal("there are no sessions")
	}
	for _, path := range inputs {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			input, err := os.Open(path)
			if err != nil {
				t.Fatal(err)
			}
			defer input.Close()
			lang, _, _ := strings.Cut(filepath.Base(path), "-")
			cmd := exec.CommandContext(t.Context(), command, "--lang", lang)
			cmd.Dir, cmd.Stdin = "repl", input
			out, err := cmd.CombinedOutput()
			if err != nil {
				t.Error(err)
			}
			if !(program{path: path}).snapshot(t, ".out", string(out)) {
				t.Error("there is no .out file")
			}
		})
	}
}
