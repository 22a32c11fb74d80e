// Package tests runs the tscheme command on whole programs.
package tests

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"
)

var update = flag.Bool("update", false, "rewrite the snapshots")

// command is the path of tscheme, built once for all tests.
var command string

func TestMain(m *testing.M) {
	dir, err := os.MkdirTemp("", "tscheme-test")
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	command = filepath.Join(dir, "tscheme")
	status := 1
	if out, err := exec.Command("go", "build", "-o", dir, "../cmd/tscheme").CombinedOutput(); err != nil {
		fmt.Fprintf(os.Stderr, "building the command: %v\n%s", err, out)
	} else {
		status = m.Run()
	}
	os.RemoveAll(dir)
	os.Exit(status)
}

// dependOnSources looks at every source file from inside a test, which is how
// go test learns that its cached result rests on them.
var dependOnSources = sync.OnceValue(func() error {
	return filepath.WalkDir("..", func(path string, d fs.DirEntry, err error) error {
		if err == nil && d.Name() == ".git" {
			return fs.SkipDir
		}
		if err == nil {
			_, err = os.Stat(path)
		}
		return err
	})
})

type outcome struct {
	status         int
	stdout, stderr string
}

// hang is far above what any test needs; it only keeps a loop from stalling the suite.
const hang = 2 * time.Minute

// run runs the command in dir.
func run(t *testing.T, dir, stdin string, args ...string) outcome {
	t.Helper()
	if err := dependOnSources(); err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithTimeout(t.Context(), hang)
	defer cancel()
	var stdout, stderr bytes.Buffer
	cmd := exec.CommandContext(ctx, command, args...)
	cmd.Dir, cmd.Stdin, cmd.Stdout, cmd.Stderr = dir, strings.NewReader(stdin), &stdout, &stderr
	cmd.Env = append(cmd.Environ(), "TSCHEME_PATH=")
	var exit *exec.ExitError
	if err := cmd.Run(); ctx.Err() != nil || err != nil && !errors.As(err, &exit) {
		t.Fatalf("tscheme %s: %v\n%s", strings.Join(args, " "), errors.Join(ctx.Err(), err), &stderr)
	}
	return outcome{cmd.ProcessState.ExitCode(), stdout.String(), stderr.String()}
}

// runText runs a program that the test made.
func runText(t *testing.T, program string, args ...string) outcome {
	t.Helper()
	dir := t.TempDir()
	save(t, dir, "main.scm", program)
	return run(t, dir, "", append(args, "main.scm")...)
}
