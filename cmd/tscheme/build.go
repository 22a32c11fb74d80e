package main

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/engine"
	"github.com/tscheme/tscheme/internal/loader"
)

// A built program is a copy of this executable, then a bundle, the bundle's
// length and bundleMark. Only the copy ever reads it, so the format is free to change.
type bundle struct {
	Main       string
	SearchPath []string
	MaxMemory  uint64
	NoOpt      bool
	Files      loader.Snapshot
}

const (
	bundleMark  = "\x00tscheme bundle\x00"
	trailerSize = 8 + len(bundleMark)
)

func buildFlags(o *options) {
	machineFlags(o)
	o.flags.StringVar(&o.output, "o", "", "write the executable to `EXE`; by default, FILE's name without its extension")
}

func buildProgram(o *options) int {
	if len(o.operands) != 1 || o.operands[0] == "-" {
		return o.misuse("needs one FILE")
	}
	config, main := o.config(), o.operands[0]
	files := loader.Record(config.Files)
	config.Files = files
	if _, problems := engine.New(config).Load(main); report(problems) != 0 {
		return problems.Status()
	}

	output := o.output
	if output == "" {
		output = strings.TrimSuffix(filepath.Base(main), filepath.Ext(main))
	}
	if runtime.GOOS == "windows" && filepath.Ext(output) == "" {
		output += ".exe"
	}
	for name := range files.Contents {
		if (loader.Disk{}).Identity(name) == (loader.Disk{}).Identity(output) {
			return o.misuse("would overwrite the source file " + name + "; name the executable with -o")
		}
	}
	if err := writeExecutable(output, bundle{main, config.SearchPath, o.maxMemory, o.noOpt, files.Snapshot}); err != nil {
		fmt.Fprintf(os.Stderr, "tscheme build: cannot write %s: %v\n", output, err)
		return diag.Runtime.Status()
	}
	return 0
}

// writeExecutable replaces path only once the new file is whole.
func writeExecutable(path string, b bundle) error {
	payload, err := json.Marshal(b)
	if err != nil {
		return err
	}
	self, err := openSelf()
	if err != nil {
		return err
	}
	defer self.Close()
	out, err := os.CreateTemp(filepath.Dir(path), ".tscheme-build")
	if err != nil {
		return err
	}
	defer os.Remove(out.Name())
	tail := slices.Concat(payload, binary.LittleEndian.AppendUint64(nil, uint64(len(payload))), []byte(bundleMark))
	_, err = io.Copy(out, io.MultiReader(self, bytes.NewReader(tail)))
	if err = errors.Join(err, out.Close(), os.Chmod(out.Name(), 0o755)); err != nil {
		return err
	}
	return os.Rename(out.Name(), path)
}

func openSelf() (*os.File, error) {
	path, err := os.Executable()
	if err != nil {
		return nil, err
	}
	return os.Open(path)
}

// ownBundle returns the program that this executable carries, or nil.
func ownBundle() (*bundle, error) {
	self, err := openSelf()
	if err != nil {
		return nil, nil // the plain command must work even where it cannot read itself
	}
	defer self.Close()
	var trailer [trailerSize]byte
	end, _ := self.Seek(-int64(trailerSize), io.SeekEnd)
	if _, err := io.ReadFull(self, trailer[:]); err != nil || string(trailer[8:]) != bundleMark {
		return nil, nil
	}
	size := int64(binary.LittleEndian.Uint64(trailer[:]))
	b := new(bundle)
	return b, json.NewDecoder(io.NewSectionReader(self, end-size, size)).Decode(b)
}

// run gives the whole command line to the program.
func (b *bundle) run() int {
	config := (&options{operands: os.Args, noOpt: b.NoOpt}).config()
	config.Files, config.SearchPath = b.Files.Over(config.Files), b.SearchPath
	e := engine.New(config)
	watch := supervise(e, b.MaxMemory)
	module, problems := e.Load(b.Main)
	if problems.Failed() { // warnings were for whoever built it
		return report(problems)
	}
	watch.running.Store(true)
	return watch.conclude(e.Run(module, "main"))
}
