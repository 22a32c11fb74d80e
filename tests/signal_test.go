//go:build unix

package tests

import (
	"bufio"
	"io"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
)

func TestASignalFlushesOutput(t *testing.T) {
	t.Parallel()
	for signal, status := range map[os.Signal]int{syscall.SIGTERM: 143, syscall.SIGINT: 130} {
		cmd := exec.CommandContext(t.Context(), command, "-")
		cmd.Stdin = strings.NewReader(`(require (only-in racket/base sleep)) (sleep 1) (display "ready\n" (current-error-port)) (display "buffered") (let loop () (loop))`)
		var stdout strings.Builder
		cmd.Stdout = &stdout
		pipe, _ := cmd.StderrPipe()
		if err := cmd.Start(); err != nil {
			t.Fatal(err)
		}
		stderr := bufio.NewReader(pipe)
		stderr.ReadString('\n')
		cmd.Process.Signal(signal)
		rest, _ := io.ReadAll(stderr)
		cmd.Wait()
		outcome{cmd.ProcessState.ExitCode(), stdout.String(), string(rest)}.want(t, status, "buffered", "stdin:1:")
	}
}
