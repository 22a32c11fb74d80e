package main

import (
	"cmp"
	"errors"
	"io/fs"
	"path/filepath"
	"slices"

	"github.com/tscheme/tscheme/internal/engine"
	"github.com/tscheme/tscheme/internal/loader"
)

// limits are the options that restrict a program.
type limits struct {
	sandbox           bool
	steps             int64
	stack, allocation int64 // in MiB
}

func limitFlags(o *options) {
	o.flags.BoolVar(&o.limits.sandbox, "sandbox", false, "grant no files, processes, environment or network, and set the three limits")
	limit := func(n *int64, name, usage string) {
		o.flags.Int64Var(n, name, 0, usage)
		o.flags.Lookup(name).DefValue = ""
	}
	limit(&o.limits.steps, "max-steps", "stop a program after `N` calls and turns of loops")
	limit(&o.limits.stack, "max-stack", "stop a program whose stack exceeds `MIB` mebibytes")
	limit(&o.limits.allocation, "max-allocation", "stop a program once it has allocated `MIB` mebibytes, garbage included")
}

// restrict applies l to the configuration for the program in the file main.
func (l limits) restrict(c engine.Config, main string) engine.Config {
	m := &c.Machine
	m.Steps, m.StackBytes, m.AllocationBytes = max(0, l.steps), max(0, l.stack<<20), max(0, l.allocation<<20)
	if !l.sandbox {
		return c
	}
	m.AllowFiles, m.AllowProcess = false, false
	m.Steps = cmp.Or(m.Steps, engine.SandboxSteps)
	m.StackBytes = cmp.Or(m.StackBytes, engine.SandboxStack)
	m.AllocationBytes = cmp.Or(m.AllocationBytes, engine.SandboxAllocation)
	c.Files = confined{roots: append(slices.Clip(c.SearchPath), filepath.Dir(loader.Disk{}.Identity(main)))}
	return c
}

// confined is the source files under some directories, wherever links may point.
type confined struct {
	loader.Disk
	roots []string
}

func (c confined) ReadFile(name string) ([]byte, error) {
	for _, root := range c.roots {
		if inside, err := filepath.Rel(c.Identity(root), c.Identity(name)); err == nil && filepath.IsLocal(inside) {
			return c.Disk.ReadFile(name)
		}
	}
	return nil, &fs.PathError{Op: "open", Path: name, Err: errors.New("under --sandbox, source comes only from the program's directory and the search path")}
}
