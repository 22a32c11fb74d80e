package main

import (
	"bytes"
	"errors"
	"io"

	"github.com/peterh/liner"
)

// A lineTracker knows what was written since the last newline.
type lineTracker struct {
	io.Writer
	open []byte
}

// longestPrompt bounds what a lineTracker keeps of a line.
const longestPrompt = 256

func (t *lineTracker) Write(p []byte) (int, error) {
	last := bytes.LastIndexByte(p, '\n')
	if last >= 0 {
		t.open = t.open[:0]
	}
	t.open = append(t.open, p[last+1:min(len(p), last+1+longestPrompt-min(len(t.open), longestPrompt))]...)
	return t.Writer.Write(p)
}

func (t *lineTracker) freshLine() {
	if len(t.open) > 0 {
		io.WriteString(t, "\n")
	}
}

// A keyboard is the standard input of code that runs in the REPL. It reads
// through the line editor, since Ctrl-C could not end a plain read.
type keyboard struct {
	terminal  *terminal
	out       *lineTracker
	interrupt func()
	unread    bytes.Buffer
}

func (k *keyboard) Read(into []byte) (int, error) {
	if k.unread.Len() == 0 {
		// The editor redraws its line, so what the program wrote there becomes the prompt.
		prompt := string(k.out.open)
		io.WriteString(k.out.Writer, "\r")
		line, err := k.terminal.readLine(prompt)
		if errors.Is(err, liner.ErrInvalidPrompt) {
			k.out.freshLine()
			line, err = k.terminal.readLine("")
		}
		if k.out.open = nil; errors.Is(err, errAborted) {
			k.interrupt()
			err = errors.New("interrupted")
		}
		if err != nil {
			return 0, err
		}
		k.unread.WriteString(line + "\n")
	}
	return k.unread.Read(into)
}
