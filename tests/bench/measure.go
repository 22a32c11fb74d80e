package main

import (
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

type bench struct {
	dir, tscheme string
	rounds       int
}

// A measure is the wall time and peak resident memory of one run.
type measure struct {
	time  time.Duration
	bytes int64
}

// keep holds on to the faster of two runs.
func (m *measure) keep(other measure) {
	if m.time == 0 || other.time < m.time {
		*m = other
	}
}

// timed runs a command in the scratch directory, and checks what it prints.
func (b bench) timed(answer string, env []string, command ...string) (measure, error) {
	m, out, err := b.output(env, command)
	if err == nil && out != answer {
		err = fmt.Errorf("%s printed %q, not %q", strings.Join(command, " "), out, answer)
	}
	return m, err
}

// selfTimed is timed for a program that prints its own time after its answer; see clocked.
func (b bench) selfTimed(answer string, env []string, command ...string) (measure, error) {
	m, out, err := b.output(env, command)
	if err != nil {
		return m, err
	}
	last, right := strings.CutPrefix(out, answer+"\n")
	if m.time, err = time.ParseDuration(strings.TrimSpace(last) + "ms"); !right || err != nil {
		return m, fmt.Errorf("%s printed %q, not %q and a time", strings.Join(command, " "), out, answer)
	}
	return m, nil
}

func (b bench) output(env, command []string) (measure, string, error) {
	cmd := exec.Command(command[0], command[1:]...)
	var stderr strings.Builder
	cmd.Dir, cmd.Stderr = b.dir, &stderr
	cmd.Env = slices.Concat(cmd.Environ(), env, []string{"XDG_CACHE_HOME=" + b.dir})
	start := time.Now()
	out, err := cmd.Output()
	elapsed := time.Since(start)
	if err != nil {
		return measure{}, "", fmt.Errorf("%s: %w\n%s", strings.Join(command, " "), err, &stderr)
	}
	return measure{elapsed, peakMemory(cmd.ProcessState)}, strings.TrimSpace(string(out)), nil
}

func (b bench) write(name, text string) error {
	return os.WriteFile(filepath.Join(b.dir, name), []byte(text), 0o666)
}

// compare returns a measure for each program on each system; it is zero where the system cannot run the program.
func (b bench) compare(programs []program, systems []system) ([][]measure, error) {
	var results [][]measure
	for _, p := range programs {
		log.Println("running", p.name)
		row, err := b.interleave(p, systems)
		if err != nil {
			return nil, err
		}
		results = append(results, row)
	}
	return results, nil
}

// interleave takes the systems in turn in each round, so that a noisy moment
// harms all alike. With two rounds or more, a compiler's cache is warm in the best.
func (b bench) interleave(p program, systems []system) ([]measure, error) {
	row := make([]measure, len(systems))
	for round := range b.rounds {
		for i, s := range systems {
			file, text := p.name+"-"+s.name+s.extension, s.source(p)
			if text == "" {
				continue
			}
			if round == 0 {
				if err := b.prepare(s, file, text); err != nil {
					return nil, err
				}
			}
			m, err := b.selfTimed(p.answer, s.env, append(slices.Clip(s.command), file)...)
			if err != nil {
				return nil, err
			}
			row[i].keep(m)
		}
	}
	return row, nil
}

func (b bench) prepare(s system, file, text string) error {
	err := b.write(file, text)
	if err == nil && s.compile != nil {
		_, err = b.timed("", s.env, append(slices.Clip(s.compile), file)...)
	}
	return err
}
