package main

import (
	"bufio"
	"fmt"
	"io"
	"os"

	"github.com/tscheme/tscheme/expander/core"
	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/engine"
	"github.com/tscheme/tscheme/internal/loader"
	"github.com/tscheme/tscheme/internal/source"
)

func runProgram(o *options) int {
	if len(o.operands) == 0 {
		return o.misuse("needs a FILE")
	}
	e := engine.New(o.limits.restrict(o.config(), o.operands[0]))
	watch := supervise(e, o.maxMemory)
	module, problems := load(e, o.operands[0])
	if status := report(problems); status != 0 {
		return status
	}
	watch.running.Store(true)
	status := watch.conclude(e.Run(module, "main"))
	if o.profileContracts {
		e.ReportContracts(os.Stderr)
	}
	return o.profiling.report(status)
}

// load prepares the program in a file, or for "-" on standard input.
func load(e *engine.Engine, name string) (*core.Module, diag.List) {
	if name != "-" {
		return e.Load(name)
	}
	data, err := io.ReadAll(os.Stdin)
	if err != nil {
		return nil, diag.List{diag.Newf(diag.Module, loader.CodeUnreadable, source.Span{}, "cannot read standard input: %v", err)}
	}
	return e.LoadText("stdin", data)
}

func expandFile(o *options) int { return showStage(o, (*engine.Engine).PrintCore) }

func disassembleFile(o *options) int { return showStage(o, (*engine.Engine).Disassemble) }

func showStage(o *options, show func(*engine.Engine, io.Writer, *core.Module)) int {
	if len(o.operands) != 1 {
		return o.misuse("needs one FILE")
	}
	e := engine.New(o.config())
	module, problems := load(e, o.operands[0])
	if status := report(problems); status != 0 {
		return status
	}
	out := bufio.NewWriter(os.Stdout)
	show(e, out, module)
	if err := out.Flush(); err != nil {
		fmt.Fprintln(os.Stderr, "tscheme:", err)
		return diag.Runtime.Status()
	}
	return 0
}
