package main

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tscheme/tscheme/internal/diag"
	"github.com/tscheme/tscheme/internal/engine"
	"github.com/tscheme/tscheme/internal/loader"
	"github.com/tscheme/tscheme/internal/source"
)

func checkPaths(o *options) int {
	if len(o.operands) == 0 {
		return o.misuse("needs a PATH")
	}
	relaxCollector(nil)
	files, problems := sourceFiles(o.operands)
	e := engine.New(o.config())
	for _, file := range files {
		_, more := load(e, file)
		problems = append(problems, more...)
	}
	return report(problems)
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
