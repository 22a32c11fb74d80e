// Command bench runs the project's benchmark programs on tscheme and on
// whichever peers are installed, checks their answers, and prints ratios.
//
//	go run ./tests/bench [-rounds N] [-peers REGEXP] [PROGRAM]...
//
// The programs "start-up" and "check" measure a typed hello-world and the
// checker against Racket, and "selection" records against structs. The program
// "data", which runs only when it is named, measures CSV and JSON beside Python.
// Run it from the project's root on an idle machine.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
)

func main() {
	log.SetFlags(0)
	rounds := flag.Int("rounds", 3, "runs of each program on each system; the fastest counts")
	peers := flag.String("peers", "", "run only the peers whose names match this `regexp`")
	flag.Parse()
	if err := run(*rounds, *peers, flag.Args()); err != nil {
		log.Fatal(err)
	}
}

func run(rounds int, peers string, names []string) error {
	wantedPeer, err := regexp.Compile(peers)
	if err != nil {
		return err
	}
	wanted := func(name string) bool { return len(names) == 0 || slices.Contains(names, name) }
	dir, err := os.MkdirTemp("", "tscheme-bench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	if out, err := exec.Command("go", "build", "-o", dir, "./cmd/tscheme").CombinedOutput(); err != nil {
		return fmt.Errorf("building tscheme: %w\n%s", err, out)
	}
	b := bench{dir: dir, tscheme: filepath.Join(dir, "tscheme"), rounds: rounds}

	systems := b.ours()
	for _, peer := range allPeers() {
		if _, err := exec.LookPath(peer.command[0]); err == nil && wantedPeer.MatchString(peer.name) {
			systems = append(systems, peer)
		}
	}
	programs := slices.DeleteFunc(allPrograms(), func(p program) bool { return !wanted(p.name) })
	if len(programs) > 0 {
		results, err := b.compare(programs, systems)
		if err != nil {
			return err
		}
		printTables(os.Stdout, programs, systems, results)
	}
	if wanted("start-up") {
		if err := b.startUp(); err != nil {
			return err
		}
	}
	if wanted("selection") {
		if err := b.selection(); err != nil {
			return err
		}
	}
	if slices.Contains(names, "data") {
		if err := b.data(); err != nil {
			return err
		}
	}
	if wanted("check") {
		return b.frontEnd()
	}
	return nil
}
