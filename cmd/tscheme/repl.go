package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"unicode"

	"github.com/tscheme/tscheme/internal/engine"
)

const replHelp = `Type a definition or an expression; it may span lines.
In a typed language, (: f TYPE) ahead of its definition lets others mention f.

  ,type EXPR   show the type of EXPR without running it
  ,load FILE   run FILE, and make its definitions visible
  ,doc NAME    describe a built-in name
  ,help        show this
  ,quit        leave, as Ctrl-D does

Tab completes a name. Ctrl-C drops the current input, or stops what is running.
`

type repl struct {
	console console
	session *engine.Session
	watch   *supervisor
	lines   int // read so far
	status  int
	done    bool
}

func runREPL(o *options) int {
	if len(o.operands) > 0 {
		return o.misuse("takes no operands; use ,load FILE once inside")
	}
	config := o.config()
	config.Machine.CommandLine = []string{"tscheme"}
	out := &lineTracker{Writer: os.Stdout}
	config.Machine.Stdout = out
	var piped *pipe
	typed := &keyboard{out: out}
	if config.Machine.Stdin = typed; !isTerminal(os.Stdin) || !isTerminal(os.Stdout) {
		piped = newPipe(os.Stdin)
		config.Machine.Stdin = piped
	}
	e := engine.New(config)
	session, problems := e.NewSession(o.lang)
	if problems.Failed() {
		return o.misuse(problems[0].Title)
	}

	r := &repl{session: session, watch: supervise(e, o.maxMemory), console: piped}
	if piped == nil {
		t := newTerminal(session.Complete)
		r.console, typed.terminal, typed.interrupt = t, t, e.Interrupt
		defer t.close()
		r.watch.terminal.Store(t)
		fmt.Printf("tscheme, #lang %s. Type ,help for help.\n", o.lang)
	}
	for !r.done {
		r.step(out)
	}
	return r.status
}

// step reads one entry and acts on it.
func (r *repl) step(out *lineTracker) {
	entry := engine.Entry{Line: r.lines}
	for prompt := "> "; ; prompt = "  " {
		line, err := r.console.readLine(prompt)
		if errors.Is(err, errAborted) {
			return
		}
		if r.done = err != nil; r.done {
			break // what is unfinished gets its error
		}
		r.lines++
		if entry.Text += line + "\n"; !r.session.Incomplete(codeIn(entry.Text)) {
			break
		}
	}
	if strings.TrimSpace(entry.Text) != "" {
		r.console.remember(entry.Text)
		r.watch.running.Store(true)
		r.act(entry, out)
		r.watch.running.Store(false)
		if _, interactive := r.console.(*terminal); interactive {
			out.freshLine()
		}
	}
}

// splitCommand returns the ,command that text starts with, or "", and the offset of what follows.
func splitCommand(text string) (command string, rest int) {
	trimmed := strings.TrimLeft(text, " \t")
	if !strings.HasPrefix(trimmed, ",") {
		return "", 0
	}
	end := strings.IndexFunc(trimmed, unicode.IsSpace) // every entry ends in a newline
	return trimmed[:end], len(text) - len(trimmed) + end
}

// codeIn returns the part of an entry that is Scheme.
func codeIn(text string) string {
	if command, rest := splitCommand(text); command == "" || command == ",type" {
		return text[rest:]
	}
	return ""
}

func (r *repl) act(entry engine.Entry, out *lineTracker) {
	command, rest := splitCommand(entry.Text)
	entry.Start = rest
	operand := strings.TrimSpace(entry.Text[rest:])
	show := func(step engine.Step) bool {
		if r.watch.keyed.Swap(false) {
			out.open = append(out.open, "^C"...) // the terminal echoed it
		}
		if len(step.Problems) > 0 || step.Outcome.Failure != nil || len(step.Shown) > 0 {
			out.freshLine()
		}
		report(step.Problems)
		if status := r.watch.conclude(step.Outcome); step.Outcome.Exited {
			r.status, r.done = status, true
		}
		for _, line := range step.Shown {
			io.WriteString(out, line+"\n")
		}
		return !r.done
	}
	switch {
	case command == "":
		r.session.Eval(entry)(show)
	case command == ",help":
		fmt.Print(replHelp)
	case command == ",quit":
		r.done = true
	case command == ",type" && operand != "":
		show(r.session.TypeOf(entry))
	case command == ",load" && operand != "":
		show(r.session.Load(strings.Trim(operand, `"`)))
	case command == ",doc" && operand != "":
		show(r.session.Describe(operand))
	default:
		fmt.Fprintf(os.Stderr, "%s is not a whole command; ,help lists them\n", strings.TrimSpace(entry.Text))
	}
}
