package main

import (
	"fmt"
	"os"

	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/profile"
	"github.com/tscheme/tscheme/vm"
)

// profiling is what --profile and --pprof ask for.
type profiling struct {
	table   bool
	file    string
	samples vm.Profile
}

func profileFlags(o *options) {
	o.flags.BoolVar(&o.profiling.table, "profile", false, "afterwards, list the procedures that took the most time")
	o.flags.StringVar(&o.profiling.file, "pprof", "", "write a profile to `FILE`, for go tool pprof")
}

// target returns where the machine is to put samples, or nil if none are wanted.
func (p *profiling) target() *vm.Profile {
	if !p.table && p.file == "" {
		return nil
	}
	return &p.samples
}

// report shows the profile, and returns the command's status given the program's.
func (p *profiling) report(status int) int {
	if p.table {
		fmt.Fprint(os.Stderr, profile.Table(p.samples.Samples))
	}
	if p.file == "" {
		return status
	}
	if err := os.WriteFile(p.file, profile.Pprof(p.samples.Samples), 0o666); err != nil {
		fmt.Fprintln(os.Stderr, "tscheme:", err)
		return max(status, diag.Runtime.Status())
	}
	return status
}
