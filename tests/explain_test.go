package tests

import (
	"io/fs"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/tscheme/tscheme/internal/explain"
)

func TestEachExampleDrawsItsDiagnostic(t *testing.T) {
	for _, topic := range explain.Topics() {
		if len(topic.Example) == 0 {
			continue
		}
		t.Run(string(topic.Code), func(t *testing.T) {
			t.Parallel()
			dir := t.TempDir()
			for _, file := range topic.Example {
				save(t, dir, file.Name, string(file.Data))
			}
			got := run(t, dir, "", "run", "main.scm")
			if first, _, _ := strings.Cut(got.stderr, "\n"); !strings.Contains(first, "["+string(topic.Code)+"]") {
				t.Errorf("the example gives:\n%s", got.stderr)
			}
		})
	}
}

func TestEveryCodeIsExplained(t *testing.T) {
	t.Parallel()
	unused := map[string]bool{}
	for _, topic := range explain.Topics() {
		unused[string(topic.Code)] = true
	}
	declaration := regexp.MustCompile(`\bCode\s+= "([a-z0-9-]+)"`)
	root := os.DirFS("..")
	err := fs.WalkDir(root, ".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") {
			return err
		}
		text, err := fs.ReadFile(root, path)
		for _, m := range declaration.FindAllStringSubmatch(string(text), -1) {
			if _, explained := unused[m[1]]; !explained {
				t.Errorf("%s declares %s, which internal/explain lacks", path, m[1])
			}
			unused[m[1]] = false
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	for code, stale := range unused {
		if stale {
			t.Errorf("%s is explained, but nothing declares it", code)
		}
	}
}
