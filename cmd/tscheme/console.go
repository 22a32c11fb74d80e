package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/peterh/liner"
)

// A console is where the REPL's lines come from.
type console interface {
	readLine(prompt string) (string, error)
	remember(entry string)
}

var errAborted = liner.ErrPromptAborted

// A pipe is input that nobody is typing, so it gets no prompts.
type pipe struct{ in *bufio.Reader }

func newPipe(in io.Reader) *pipe { return &pipe{bufio.NewReader(in)} }

func (p *pipe) readLine(string) (string, error) {
	line, err := p.in.ReadString('\n')
	if line == "" {
		return "", err
	}
	return strings.TrimRight(strings.TrimPrefix(line, "\uFEFF"), "\r\n"), nil
}

func (*pipe) remember(string) {}

// Read serves the program a line at most, so that its buffer takes none of the entries that follow.
func (p *pipe) Read(into []byte) (n int, err error) {
	for n < len(into) && (n == 0 || into[n-1] != '\n') {
		if into[n], err = p.in.ReadByte(); err != nil {
			break
		}
		n++
	}
	return n, err
}

// A terminal edits lines, completes names and keeps a history. Between prompts
// it is in its ordinary mode, so a program can read from it and be interrupted.
type terminal struct {
	line          *liner.State
	ordinary, raw liner.ModeApplier
	history       string // the file, or "" if there is nowhere to keep it
}

func newTerminal(complete func(prefix string) []string) *terminal {
	t := &terminal{history: historyFile()}
	t.ordinary, _ = liner.TerminalMode()
	t.line = liner.NewLiner()
	t.raw, _ = liner.TerminalMode()
	t.line.SetCtrlCAborts(true)
	t.line.SetMultiLineMode(true)
	t.line.SetTabCompletionStyle(liner.TabPrints)
	t.line.SetWordCompleter(func(line string, cursor int) (head string, completions []string, tail string) {
		before, after := string([]rune(line)[:cursor]), string([]rune(line)[cursor:])
		start := strings.LastIndexAny(before, " \t()[]{}'`,\"") + 1
		if start == len(before) {
			return before, []string{"  "}, after // a tab in pasted code is indentation
		}
		return before[:start], complete(before[start:]), after
	})
	if f, err := os.Open(t.history); err == nil {
		t.line.ReadHistory(f)
		f.Close()
	}
	return t
}

func historyFile() string {
	if file, set := os.LookupEnv("TSCHEME_HISTORY"); set {
		return file
	}
	dir, err := os.UserConfigDir()
	if err != nil {
		return ""
	}
	return filepath.Join(dir, "tscheme", "history")
}

func apply(mode liner.ModeApplier) {
	if mode != nil {
		mode.ApplyMode()
	}
}

func (t *terminal) readLine(prompt string) (string, error) {
	apply(t.raw)
	defer apply(t.ordinary)
	line, err := t.line.Prompt(prompt)
	if errors.Is(err, io.EOF) {
		fmt.Println()
	}
	return line, err
}

// remember keeps an entry as one line, so that it is recalled whole, unless
// a comment or string makes its line ends matter. The file is appended to at
// once, so that several REPLs can share it and a crash loses nothing.
func (t *terminal) remember(entry string) {
	lines := strings.Split(strings.TrimSpace(entry), "\n")
	if !strings.Contains(entry, ";") && !stringSpansLines(lines) {
		for i := range lines {
			lines[i] = strings.TrimSpace(lines[i])
		}
		lines = []string{strings.Join(lines, " ")}
	}
	for _, line := range lines {
		t.line.AppendHistory(line)
	}
	if t.history == "" {
		return
	}
	if err := appendLines(t.history, lines); err != nil {
		fmt.Fprintln(os.Stderr, "the history will not be saved:", err)
		t.history = ""
	}
}

func stringSpansLines(lines []string) bool {
	for _, line := range lines {
		if (strings.Count(line, `"`)-strings.Count(line, `\"`))%2 == 1 {
			return true
		}
	}
	return false
}

func appendLines(file string, lines []string) error {
	if err := os.MkdirAll(filepath.Dir(file), 0o700); err != nil {
		return err
	}
	f, err := os.OpenFile(file, os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o600)
	if err != nil {
		return err
	}
	_, err = f.WriteString(strings.Join(lines, "\n") + "\n")
	return errors.Join(err, f.Close())
}

func (t *terminal) close() { t.line.Close() }
