// Command mixed measures what boundaries cost. It runs a program in every mix of
// typed and untyped modules, and compares the slowest with the all-untyped one.
//
//	go run ./tests/bench/mixed [-rounds N] [-samples N] [-racket=false] [-set OLD=NEW]... [DIRECTORY]...
//
// A benchmark is laid out as in the gtp-benchmarks suite: typed/ and untyped/ hold the two
// versions of each module, both/ what every mix has, and base/ its data. Its
// main.rkt times itself with time. With no directory, the ones beside this file
// are run. Run it from the project's root on an idle machine.
package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

type options struct {
	rounds, samples int
	edits           []string // old and new text, alternately
}

// A system runs programs.
type system struct {
	name    string
	compile []string // nil if nothing comes before the run
	run     []string
	// adapt rewrites a module of the given mix for the system.
	adapt func(b *benchmark, m mix, text string) (string, error)
}

func main() {
	log.SetFlags(0)
	var o options
	flag.IntVar(&o.rounds, "rounds", 3, "runs of each mix; the fastest counts")
	flag.IntVar(&o.samples, "samples", 32, "mixes to run, chosen with a fixed seed if there are more")
	racket := flag.Bool("racket", true, "run Racket too, if it is installed")
	flag.Func("set", "replace the text `OLD=NEW` in every module, to shrink a workload", func(s string) error {
		old, replacement, ok := strings.Cut(s, "=")
		if !ok {
			return errors.New("expected OLD=NEW")
		}
		o.edits = append(o.edits, old, replacement)
		return nil
	})
	flag.Parse()
	if err := run(o, *racket, flag.Args()); err != nil {
		log.Fatal(err)
	}
}

func run(o options, racket bool, dirs []string) error {
	if len(dirs) == 0 {
		typed, _ := filepath.Glob("tests/bench/mixed/*/typed")
		for _, dir := range typed {
			dirs = append(dirs, filepath.Dir(dir))
		}
	}
	scratch, err := os.MkdirTemp("", "tscheme-mixed")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	if out, err := exec.Command("go", "build", "-o", scratch, "./cmd/tscheme").CombinedOutput(); err != nil {
		return fmt.Errorf("building tscheme: %w\n%s", err, out)
	}
	systems := []system{{name: "tscheme", run: []string{filepath.Join(scratch, "tscheme"), "run", "main.rkt"}, adapt: forTscheme}}
	if _, err := exec.LookPath("racket"); err == nil && racket {
		systems = append(systems,
			system{"racket", []string{"raco", "make", "main.rkt"}, []string{"racket", "main.rkt"}, forRacket})
	}

	fmt.Println("| program | system | mixes | untyped (ms) | typed | median mix | worst mix | typed modules of the worst |")
	fmt.Println("|---|---|---|---|---|---|---|---|")
	for _, dir := range dirs {
		b, err := load(dir)
		if err != nil {
			return err
		}
		mixes := b.mixes(o.samples)
		for _, s := range systems {
			times, err := b.measure(s, mixes, o, filepath.Join(scratch, s.name+"-"+b.name))
			if err != nil {
				return fmt.Errorf("%s on %s: %w", b.name, s.name, err)
			}
			untyped, worst := max(times[0], 1), slices.Max(times)
			median := slices.Sorted(slices.Values(times))[len(times)/2]
			fmt.Printf("| %s | %s | %d | %.0f | %.2f | %.2f | %.2f | %s |\n", b.name, s.name, len(mixes), untyped,
				times[1]/untyped, median/untyped, worst/untyped, b.describe(mixes[slices.Index(times, worst)]))
		}
	}
	return nil
}

// measure returns the time of each mix. The rounds are interleaved, so that a busy spell slows no one mix every time.
func (b *benchmark) measure(s system, mixes []mix, o options, root string) ([]float64, error) {
	dirs := make([]string, len(mixes))
	for i, m := range mixes {
		dirs[i] = filepath.Join(root, strconv.Itoa(i))
		if err := b.write(dirs[i], s, m, o.edits); err != nil {
			return nil, err
		}
		if s.compile != nil {
			if _, err := execute(dirs[i], s.compile); err != nil {
				return nil, fmt.Errorf("with %s typed: %w", b.describe(m), err)
			}
		}
	}

	timing := regexp.MustCompile(`cpu time: (\d+).*\n`)
	times := make([]float64, len(mixes))
	var answer string
	for round := range o.rounds {
		for i, dir := range dirs {
			out, err := execute(dir, s.run)
			if err != nil {
				return nil, fmt.Errorf("with %s typed: %w", b.describe(mixes[i]), err)
			}
			reported, rest := timing.FindStringSubmatch(out), timing.ReplaceAllString(out, "")
			if round == 0 && i == 0 {
				answer = rest
			}
			if reported == nil || rest != answer {
				return nil, fmt.Errorf("with %s typed, expected a time and %q, got %q", b.describe(mixes[i]), answer, out)
			}
			if ms, _ := strconv.ParseFloat(reported[1], 64); round == 0 || ms < times[i] {
				times[i] = ms
			}
		}
	}
	return times, nil
}

func execute(dir string, command []string) (string, error) {
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Dir = dir
	var stderr strings.Builder
	cmd.Stderr = &stderr
	out, err := cmd.Output()
	if err != nil {
		err = fmt.Errorf("%w\n%s", err, &stderr)
	}
	return string(out), err
}
