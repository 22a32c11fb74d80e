package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"github.com/tscheme/tscheme/tests/large"
)

func milliseconds(d time.Duration) string { return fmt.Sprintf("%.1f", d.Seconds()*1000) }

// versus times our command and Racket's on one file, in turn, and prints a row.
// Ours is brief, so it runs several times in each round.
func (b bench) versus(title, text, answer, verb string, peer ...string) error {
	const file = "subject.rkt"
	if err := b.write(file, text); err != nil {
		return err
	}
	var ours, theirs measure
	for range b.rounds {
		for spent := time.Duration(0); spent < 200*time.Millisecond; {
			m, err := b.timed(answer, nil, b.tscheme, verb, file)
			if err != nil {
				return err
			}
			ours.keep(m)
			spent += m.time
		}
		if len(peer) == 0 {
			continue
		}
		if _, err := exec.LookPath(peer[0]); err == nil {
			os.RemoveAll(filepath.Join(b.dir, "compiled"))
			m, err := b.timed(answer, nil, append(peer, file)...)
			if err != nil {
				return err
			}
			theirs.keep(m)
		}
	}
	if theirs.time == 0 {
		printRow(os.Stdout, title, milliseconds(ours.time), "", "")
	} else {
		printRow(os.Stdout, title, milliseconds(ours.time), milliseconds(theirs.time), fmt.Sprintf("1/%d", theirs.time/ours.time))
	}
	return nil
}

func (b bench) startUp() error {
	printHeading(os.Stdout, "Start-up: `tscheme run` and `racket` on a hello-world, ms", "language", "tscheme", "racket", "ratio")
	for _, lang := range []string{"typed/racket/base", "typed/racket"} {
		text := "#lang " + lang + "\n(: greet (-> String String))\n(define (greet name) (string-append \"hello, \" name))\n(displayln (greet \"world\"))\n"
		if err := b.versus(lang, text, "hello, world", "run", "racket"); err != nil {
			return err
		}
	}
	return nil
}

func (b bench) frontEnd() error {
	printHeading(os.Stdout, "Large programs: `tscheme check` or `run`, and `raco make`, ms", "program", "tscheme", "raco make", "ratio")
	if err := b.versus("check 2,000 typed lines", large.Typed(2000), "", "check", "raco", "make"); err != nil {
		return err
	}
	for _, p := range large.Programs() {
		verb := "run"
		if strings.HasPrefix(p.Text, "#lang typed") {
			verb, p.Output = "check", ""
		}
		if err := b.versus(verb+" "+p.Name, p.Text, p.Output, verb); err != nil {
			return err
		}
	}
	return nil
}
