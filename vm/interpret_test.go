package vm_test

import (
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// TestDispatchCalls reads the compiler's assembly for the dispatch loop. One helper that is
// not inlined makes Go save pc and fp before every instruction, and nothing else would show it.
func TestDispatchCalls(t *testing.T) {
	out, err := exec.Command("go", "build", "-gcflags=-S", ".").CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	body := regexp.MustCompile(`(?m)^\S+\.\(\*Machine\)\.interpret STEXT.*\n(\t.*\n)+`).Find(out)
	calls := regexp.MustCompile(`\tCALL\t\S*?([^/\s]+)\(SB\)`).FindAllSubmatch(body, -1)
	if len(calls) == 0 {
		t.Fatal("the assembly does not have the expected form")
	}
	// Around these, and the machine's own methods, the loop stores and reloads pc and fp itself.
	expected := []string{"vm.newClosure", "value.NewStruct"}
	for _, call := range calls {
		name := string(call[1])
		if !strings.HasPrefix(name, "runtime.") && !strings.HasPrefix(name, "vm.(*Machine).") && !slices.Contains(expected, name) {
			t.Errorf("interpret calls %s", name)
		}
	}
}
