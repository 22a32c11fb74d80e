package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/tscheme/tscheme/internal/engine"
	"github.com/tscheme/tscheme/vm"
)

// options is a parsed command line.
type options struct {
	command  command
	flags    *flag.FlagSet
	operands []string

	include          []string
	lang             string
	output           string
	json, watch      bool
	allowNet         bool
	noOpt            bool
	profileContracts bool
	limits           limits
	profiling        profiling
	maxMemory        uint64 // in MiB
}

func searchFlags(o *options) {
	includeFlag(o)
	o.flags.BoolVar(&o.allowNet, "allow-net", false, "let type providers fetch their samples from URLs, with curl")
}

func includeFlag(o *options) {
	o.flags.Func("I", "also look for libraries under `DIR`; may be repeated", func(dir string) error {
		o.include = append(o.include, dir)
		return nil
	})
}

func compileFlags(o *options) {
	searchFlags(o)
	o.flags.BoolVar(&o.noOpt, "no-opt", false, "turn the optimiser off")
}

func machineFlags(o *options) {
	compileFlags(o)
	o.flags.Uint64Var(&o.maxMemory, "max-memory", defaultMaxMemory, "stop a program whose live data exceeds `MIB` mebibytes")
}

func runFlags(o *options) {
	machineFlags(o)
	profileFlags(o)
	limitFlags(o)
	o.flags.BoolVar(&o.profileContracts, "profile-contracts", false, "afterwards, list the typed boundaries with their crossings and time")
}

func replFlags(o *options) {
	machineFlags(o)
	o.flags.StringVar(&o.lang, "lang", "tscheme", "the module language `NAME`, such as r7rs or typed/racket")
}

func (c command) execute(args []string) int {
	o := &options{command: c, flags: flag.NewFlagSet(c.name, flag.ContinueOnError)}
	o.flags.SetOutput(io.Discard)
	c.flags(o)
	for {
		if err := o.flags.Parse(args); errors.Is(err, flag.ErrHelp) {
			fmt.Print(o.usage())
			return 0
		} else if err != nil {
			return o.misuse(err.Error())
		}
		// Options may follow operands, except that what follows a program belongs to it.
		rest := o.flags.Args()
		if len(rest) == 0 || c.name == "run" || len(rest) < len(args) && args[len(args)-len(rest)-1] == "--" {
			o.operands = append(o.operands, rest...)
			return c.run(o)
		}
		o.operands, args = append(o.operands, rest[0]), rest[1:]
	}
}

func (o *options) usage() string {
	var list strings.Builder
	o.flags.VisitAll(func(f *flag.Flag) {
		argument, help := flag.UnquoteUsage(f)
		if argument != "" && f.DefValue != "" {
			help += " (default " + f.DefValue + ")"
		}
		dashes := "--"[:min(2, len(f.Name))]
		fmt.Fprintf(&list, "  %-22s %s\n", dashes+f.Name+" "+argument, help)
	})
	line := "usage: tscheme " + o.command.name
	if list.Len() > 0 {
		line += " [OPTION]..."
	}
	return strings.TrimSpace(fmt.Sprintf("%s\n%s\n\n%s", strings.TrimSpace(line+" "+o.command.operands), o.command.summary, &list)) + "\n"
}

func (o *options) misuse(what string) int {
	fmt.Fprintf(os.Stderr, "tscheme %s: %s\n%s", o.command.name, what, o.usage())
	return statusUsage
}

// config grants a program all that the user running it has.
func (o *options) config() engine.Config {
	search := o.include
	for _, dir := range filepath.SplitList(os.Getenv("TSCHEME_PATH")) {
		if dir != "" {
			search = append(search, dir)
		}
	}
	return engine.Config{
		Machine: vm.Config{
			Stdin: os.Stdin, Stdout: os.Stdout, Stderr: os.Stderr,
			CommandLine: o.operands, AllowFiles: true, AllowProcess: true, Profile: o.profiling.target(),
		},
		Files:            o.files(),
		SearchPath:       search,
		NoOpt:            o.noOpt,
		ProfileContracts: o.profileContracts,
	}
}
