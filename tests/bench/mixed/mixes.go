package main

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tscheme/tscheme/reader"
)

type benchmark struct {
	name, dir string
	modules   []string // the files that have two versions
}

// A mix has a bit set for each module that is typed.
type mix uint64

func load(dir string) (*benchmark, error) {
	dir, err := filepath.Abs(dir)
	if err != nil {
		return nil, err
	}
	b := &benchmark{name: filepath.Base(dir), dir: dir}
	files, _ := filepath.Glob(filepath.Join(dir, "typed", "*.rkt"))
	for _, file := range files {
		b.modules = append(b.modules, filepath.Base(file))
	}
	if !slices.Contains(b.modules, "main.rkt") {
		return nil, fmt.Errorf("%s has no typed/main.rkt", dir)
	}
	return b, nil
}

// mixes returns the untyped mix, the typed one, and others up to the given number in all.
func (b *benchmark) mixes(samples int) []mix {
	all := mix(1)<<len(b.modules) - 1
	mixes := []mix{0, all}
	random := rand.New(rand.NewPCG(1, 2))
	for len(mixes) < min(samples, int(all)+1) {
		if m := mix(random.Uint64N(uint64(all))); !slices.Contains(mixes, m) {
			mixes = append(mixes, m)
		}
	}
	return mixes
}

func (b *benchmark) typed(m mix, module string) bool {
	i := slices.Index(b.modules, module)
	return i >= 0 && m>>i&1 != 0
}

func (b *benchmark) describe(m mix) string {
	var names []string
	for _, module := range b.modules {
		if b.typed(m, module) {
			names = append(names, strings.TrimSuffix(module, ".rkt"))
		}
	}
	if names == nil {
		return "none"
	}
	return strings.Join(names, " ")
}

// write lays out one mix in dir, with the benchmark's data beside it.
func (b *benchmark) write(dir string, s system, m mix, edits []string) error {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	if err := os.Symlink(filepath.Join(b.dir, "base"), filepath.Join(dir, "..", "base")); err != nil && !os.IsExist(err) {
		return err
	}
	files, _ := filepath.Glob(filepath.Join(b.dir, "both", "*.rkt"))
	for _, module := range b.modules {
		version := "untyped"
		if b.typed(m, module) {
			version = "typed"
		}
		files = append(files, filepath.Join(b.dir, version, module))
	}
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			return err
		}
		// The suite's require/typed/check is require/typed, unless the module is typed already.
		text := strings.NewReplacer(append(slices.Clip(edits), "require/typed/check", "require/typed", "require-typed-check", "")...).Replace(string(data))
		if text, err = s.adapt(b, m, text); err != nil {
			return fmt.Errorf("%s: %w", file, err)
		}
		if err := os.WriteFile(filepath.Join(dir, filepath.Base(file)), []byte(text), 0o666); err != nil {
			return err
		}
	}
	return nil
}

func forTscheme(_ *benchmark, _ mix, text string) (string, error) { return text, nil }

// forRacket turns require/typed of a typed module into require, because Racket would keep the contracts.
func forRacket(b *benchmark, m mix, text string) (string, error) {
	language, body, _ := strings.Cut(text, "\n")
	forms, problems := reader.ReadString("module", body)
	if problems.Failed() {
		return "", problems[0]
	}
	for _, f := range slices.Backward(forms) {
		if len(f.Items) > 1 && f.Items[0].Span.Text() == "require/typed" {
			if path := f.Items[1].Span.Text(); b.typed(m, strings.Trim(path, `"`)) {
				body = body[:f.Span.Start] + "(require " + path + ")" + body[f.Span.End:]
			}
		}
	}
	return language + "\n" + body, nil
}
