package main

import (
	"bytes"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/engine"
	"github.com/tscheme/tscheme/internal/loader"
	"github.com/tscheme/tscheme/internal/source"
)

func checkFlags(o *options) {
	searchFlags(o)
	o.flags.BoolVar(&o.json, "json", false, "write the diagnostics to standard output, as a JSON array on one line")
	o.flags.BoolVar(&o.watch, "watch", false, "check again whenever a file changes, until interrupted")
}

func checkPaths(o *options) int {
	if len(o.operands) == 0 {
		return o.misuse("needs a PATH")
	}
	relaxCollector(nil)
	if !o.watch {
		_, problems := checkOnce(o, o.files())
		return problems.Status()
	}
	for {
		used := loader.Record(o.files())
		files, problems := checkOnce(o, used)
		if verdict := "no errors"; !o.json {
			if problems.Failed() {
				verdict = "errors above"
			}
			fmt.Fprintf(os.Stderr, "%s: %s; watching for changes\n", time.Now().Format(time.TimeOnly), verdict)
		}
		for !changed(o.operands, files, used.Snapshot) {
			time.Sleep(watchInterval)
		}
	}
}

func checkOnce(o *options, from loader.Files) ([]string, diag.List) {
	files, problems := sourceFiles(o.operands)
	config := o.config()
	config.Files = from
	e := engine.New(config)
	for _, file := range files {
		_, more := load(e, file)
		problems = append(problems, more...)
	}
	if o.json {
		os.Stdout.Write(problems.JSON())
	} else {
		report(problems)
	}
	return files, problems
}

const watchInterval = 200 * time.Millisecond

// changed compares contents, which unlike notifications and times works with every editor and file system.
func changed(paths, files []string, used loader.Snapshot) bool {
	for name, before := range used.Contents {
		if loader.IsURL(name) {
			continue
		}
		if now, err := os.ReadFile(name); (err != nil) != (before == nil) || !bytes.Equal(now, before) {
			return true
		}
	}
	now, _ := sourceFiles(paths)
	return !slices.Equal(now, files)
}

// sourceFiles replaces each directory among paths with the Scheme files under it.
func sourceFiles(paths []string) (files []string, problems diag.List) {
	for _, root := range paths {
		if info, err := os.Stat(root); err != nil || !info.IsDir() {
			files = append(files, root)
			continue
		}
		before := len(files)
		err := filepath.WalkDir(root+string(filepath.Separator), func(path string, d fs.DirEntry, err error) error {
			switch {
			case err != nil:
				return err
			case strings.HasPrefix(d.Name(), ".") && filepath.Clean(path) != filepath.Clean(root):
				if d.IsDir() {
					return fs.SkipDir
				}
			case !d.IsDir() && slices.Contains([]string{".scm", ".sld", ".rkt", ".ss"}, filepath.Ext(path)):
				files = append(files, path)
			}
			return nil
		})
		if err != nil {
			problems.Add(diag.New(diag.Module, loader.CodeUnreadable, source.Span{}, err.Error()))
		} else if len(files) == before {
			problems.Add(diag.New(diag.Module, loader.CodeUnreadable, source.Span{}, "there is no .scm, .sld, .rkt or .ss file under "+root))
		}
	}
	return files, problems
}
