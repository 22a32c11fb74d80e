package main

import (
	"fmt"
	"os"
	"os/signal"
	"sync/atomic"
	"syscall"
	"time"

	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/engine"
	"github.com/tscheme/tscheme/vm"
)

// CodeOutOfMemory marks a program that outgrew --max-memory.
const CodeOutOfMemory diag.Code = "out-of-memory"

// A supervisor stops a running program on a signal or when it outgrows its
// memory. It asks the machine to stop, so that output is flushed and the error has a place.
type supervisor struct {
	engine      atomic.Pointer[engine.Engine]
	maxMemory   uint64       // MiB
	running     atomic.Bool  // the machine is running, so it can be asked
	signal      atomic.Int32 // the signal that stopped the program, or 0
	keyed       atomic.Bool  // Ctrl-C was pressed in the REPL
	outOfMemory atomic.Bool
	terminal    atomic.Pointer[terminal] // to be restored on the way out; with one, Ctrl-C ends only the current entry
}

// settled is when the helpers of a long run start. Their threads would be a tenth
// of a short one, and a signal before then is as good as one before the start.
const settled = 20 * time.Millisecond

// patience is how long a program gets to stop. One that is waiting for input never does.
const patience = time.Second

func supervise(e *engine.Engine, maxMemory uint64) *supervisor {
	s := &supervisor{maxMemory: maxMemory}
	s.engine.Store(e)
	relaxCollector(func(live uint64) {
		if live>>20 > maxMemory && s.running.Load() {
			s.outOfMemory.Store(true)
			s.engine.Load().Interrupt()
		}
	})
	// A closed pipe is then a failed write, which is reported like any other.
	signal.Ignore(syscall.SIGPIPE)
	time.AfterFunc(settled, s.awaitSignals)
	return s
}

func (s *supervisor) awaitSignals() {
	signals := make(chan os.Signal, 1)
	for _, wanted := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
		if !signal.Ignored(wanted) { // as under nohup
			signal.Notify(signals, wanted)
		}
	}
	for received := range signals {
		if s.running.Load() {
			s.engine.Load().Interrupt()
		}
		t := s.terminal.Load()
		if t != nil && received == os.Interrupt {
			s.keyed.Store(true)
			continue
		}
		number, _ := received.(syscall.Signal)
		if s.signal.Store(int32(number)); s.running.Load() {
			time.Sleep(patience)
		}
		if t != nil {
			t.close()
		}
		os.Exit(s.signalStatus())
	}
}

// signalStatus is what a shell reports for a process that the signal ended.
func (s *supervisor) signalStatus() int { return 128 + int(s.signal.Load()) }

// conclude reports how a run ended, and returns the exit status.
func (s *supervisor) conclude(outcome vm.Outcome) int {
	if s.outOfMemory.Swap(false) && outcome.Failure != nil {
		outcome.Failure.Code, outcome.Status = CodeOutOfMemory, diag.Runtime.Status()
		outcome.Failure.Title = fmt.Sprintf("the program's live data is above the limit of %d MiB", s.maxMemory)
		outcome.Failure.Hint = "if that is intended, raise the limit with --max-memory"
	}
	if outcome.Failure != nil {
		report(diag.List{outcome.Failure})
	}
	if s.signal.Load() != 0 {
		return s.signalStatus()
	}
	return outcome.Status
}
