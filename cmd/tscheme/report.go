package main

import (
	"os"

	"golang.org/x/term"

	"github.com/tscheme/tscheme/internal/diag"
)

// report shows diagnostics on standard error, and returns the exit status that they call for.
func report(problems diag.List) int {
	if len(problems) > 0 {
		colour := isTerminal(os.Stderr) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
		os.Stderr.WriteString(diag.Style{Colour: colour}.List(problems))
	}
	return problems.Status()
}

func isTerminal(f *os.File) bool { return term.IsTerminal(int(f.Fd())) }
