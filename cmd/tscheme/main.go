// Command tscheme checks and runs typed and untyped Scheme programs.
package main

import (
	"fmt"
	"os"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/tscheme/tscheme/internal/diag"
)

// statusUsage is the one exit status that no diagnostic gives.
const statusUsage = 2

// A command is one subcommand.
type command struct {
	name     string
	operands string // for the usage line
	summary  string
	flags    func(*options)
	run      func(*options) int
}

func commands() []command {
	return []command{
		{"run", "FILE [ARG]...", "check a program and run it; FILE may be - for standard input", runFlags, runProgram},
		{"repl", "", "evaluate what you type, and show its type", replFlags, runREPL},
		{"check", "PATH...", "report every error in files or directories; run nothing", checkFlags, checkPaths},
		{"test", "PATH...", "run test submodules, and rackunit and SRFI 64 checks", machineFlags, testPaths},
		{"build", "FILE", "make one executable that holds a program and all its modules", buildFlags, buildProgram},
		{"explain", "[CODE]", "say what a diagnostic means, or list them all", func(*options) {}, explainCode},
		{"expand", "FILE", "print a module's core forms, with its contracts", searchFlags, expandFile},
		{"disasm", "FILE", "print a module's bytecode", compileFlags, disassembleFile},
		{"lsp", "", "serve an editor by the Language Server Protocol", lspFlags, serveEditor},
		{"shape", "DATAFILE...", "print the type that a provider infers from JSON, XML, CSV or SQLite samples", func(*options) {}, printShape},
		{"version", "", "print the version", func(*options) {}, printVersion},
	}
}

func main() {
	reserveStack(false)
	os.Exit(dispatch(os.Args[1:]))
}

// reserveStack grows the stack once, while it is shallow. Each later doubling would
// read the tables of every function on it, and at start-up those are not yet in memory.
//
//go:noinline
func reserveStack(touch bool) byte {
	if touch {
		var frame [96 << 10]byte
		return frame[len(os.Args)]
	}
	return 0
}

func dispatch(args []string) (status int) {
	defer func() {
		if r := recover(); r != nil {
			status = report(diag.List{diag.Bug(r)})
		}
	}()
	if b, err := ownBundle(); err != nil {
		fmt.Fprintln(os.Stderr, "this executable is damaged:", err)
		return diag.Module.Status()
	} else if b != nil {
		return b.run()
	}
	all := commands()
	find := func(name string) int { return slices.IndexFunc(all, func(c command) bool { return c.name == name }) }

	name := "repl"
	switch {
	case len(args) == 0 || strings.HasPrefix(args[0], "--lang"):
	case args[0] == "help" && len(args) > 1 && find(args[1]) >= 0:
		name, args = args[1], []string{"--help"}
	case slices.Contains([]string{"help", "--help", "-help", "-h"}, args[0]):
		fmt.Print(overview(all))
		return 0
	case args[0] == "--version":
		name, args = "version", args[1:]
	case find(args[0]) >= 0:
		name, args = args[0], args[1:]
	case isUnknownCommand(args[0]):
		return unknownCommand(args[0], all)
	default:
		name = "run"
	}
	return all[find(name)].execute(args)
}

// isUnknownCommand tells a mistyped subcommand from the FILE of `tscheme FILE`.
func isUnknownCommand(word string) bool {
	if strings.ContainsAny(word, `./\`) || strings.HasPrefix(word, "-") {
		return false
	}
	_, err := os.Stat(word)
	return err != nil
}

func unknownCommand(word string, all []command) int {
	fmt.Fprintf(os.Stderr, "tscheme: %q is neither a command nor a file", word)
	var names []string
	for _, c := range all {
		names = append(names, c.name)
	}
	if nearest := diag.Nearest(word, slices.Values(names)); nearest != "" {
		fmt.Fprintf(os.Stderr, "; did you mean %s?", nearest)
	}
	fmt.Fprint(os.Stderr, "\n\n", overview(all))
	return statusUsage
}

func overview(all []command) string {
	text := "usage: tscheme [COMMAND] [OPTION]... [OPERAND]...\n\n"
	for _, c := range all {
		text += fmt.Sprintf("  %-9s %s\n", c.name, c.summary)
	}
	return text + "\n`tscheme FILE` is `tscheme run FILE`, and `tscheme` alone is the REPL.\n" +
		"`tscheme COMMAND --help` lists a command's options.\n"
}

func printVersion(o *options) int {
	if len(o.operands) > 0 {
		return o.misuse("takes no operands")
	}
	version := "(devel)"
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		version = info.Main.Version
	}
	fmt.Println("tscheme", version)
	return 0
}
