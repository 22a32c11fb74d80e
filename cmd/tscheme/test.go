package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/engine"
)

// testPaths runs each file on an engine of its own. A file that was found
// under a directory runs only if it has tests, since a script may do anything.
func testPaths(o *options) int {
	if len(o.operands) == 0 {
		return o.misuse("needs a PATH")
	}
	files, problems := sourceFiles(o.operands)
	status := report(problems)
	var watch *supervisor
	var passed, failed int
	for _, file := range files {
		config := o.config()
		config.Machine.CommandLine = []string{file}
		e := engine.New(config)
		if watch == nil {
			watch = supervise(e, o.maxMemory)
		}
		watch.engine.Store(e)
		result := testFile(e, watch, file, slices.Contains(o.operands, file))
		passed, failed = passed+result.passed, failed+result.failed
		if status == 0 {
			status = result.status
		}
		if watch.signal.Load() != 0 {
			return result.status
		}
	}
	fmt.Printf("%d passed, %d failed\n", passed, failed)
	return status
}

type testResult struct{ passed, failed, status int }

// testFile counts a file that does not load, or does not run to its end, as one more failure.
func testFile(e *engine.Engine, watch *supervisor, file string, named bool) testResult {
	module, problems := load(e, file)
	var r testResult
	if r.status = report(problems); r.status == 0 {
		if !named && !engine.HasTests(module) {
			return r
		}
		// Tests find their data beside them.
		if back, err := os.Getwd(); err == nil && os.Chdir(filepath.Dir(file)) == nil {
			defer os.Chdir(back)
		}
		watch.running.Store(true)
		outcome := e.Run(module, "test")
		watch.running.Store(false)
		r.status = watch.conclude(outcome)
		r.passed, r.failed = e.Tally()
		if outcome.Failure != nil {
			r.failed++
		}
	}
	if r.status != 0 {
		r.failed = max(r.failed, 1)
	} else if r.failed > 0 {
		r.status = diag.Runtime.Status()
	}
	verdict := "ok  "
	if r.status != 0 {
		verdict = "FAIL"
	}
	fmt.Println(verdict, file)
	return r
}
