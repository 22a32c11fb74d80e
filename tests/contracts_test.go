package tests

import (
	"regexp"
	"strings"
	"testing"
)

const crossingProgram = `#lang racket/base
(module typed typed/racket/base
  (provide (all-defined-out))
  (define (walk [n : Integer] [k : (-> Integer (Listof Symbol))]) (k n))
  (define (both [n : Integer] [k : (-> Integer (Values Integer Any))]) (k n))
  (define (double [n : Integer]) (* 2 n)))
(require 'typed)
`

// Each result check that did not merge would keep a frame, and overflow so small a stack.
func TestTailCallsCrossInConstantSpace(t *testing.T) {
	t.Parallel()
	runText(t, crossingProgram+`
		(define (step n) (if (= n 0) '(done) (walk (- n 1) step)))
		(define (pair n) (if (= n 0) (values 1 2) (both (- n 1) pair)))
		(step 200000) (pair 200000)`, "run", "--max-stack", "1").want(t, 0, "'(done)\n1\n2\n")
	runText(t, `#lang tscheme/gradual
		(define (ping [n : Integer] k) : Symbol (if (= n 0) 'done (k (- n 1) ping)))
		(define (pong n k) (k n pong))
		(ping 200000 pong)`, "run", "--max-stack", "1").want(t, 0, "'done\n")
}

func TestContractProfile(t *testing.T) {
	t.Parallel()
	got := runText(t, crossingProgram+"(for ([i (in-range 100)]) (double i))", "run", "--profile-contracts")
	// One crossing is of the procedure itself.
	if row := regexp.MustCompile(`(?m)^101 +[0-9.]+ +double +\(submod main.scm typed\) +main.scm +main.scm:6:12$`); !row.MatchString(got.stderr) {
		t.Errorf("no row for double:\n%s", got.stderr)
	}
	if strings.Contains(got.stderr, "walk") {
		t.Errorf("a row for a binding that never crossed:\n%s", got.stderr)
	}
}

func TestExpandShowsJustTheNeededChecks(t *testing.T) {
	t.Parallel()
	got := runText(t, `#lang tscheme
		(module library typed/racket/base (provide next) (define (next [n : Integer]) (+ n 1)))
		(require/typed 'library [next (-> Integer Integer)])
		(define (f [known : Integer] [unknown : ?]) (cons (next known) (next unknown)))`, "expand")
	if checks := regexp.MustCompile(`\(<.*?\)`).FindAllString(got.stdout, -1); len(checks) != 1 || checks[0] != "(<Integer> unknown)" {
		t.Errorf("the checks are %q in\n%s%s", checks, got.stdout, got.stderr)
	}
}

func TestSandbox(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	save(t, dir, "outside.scm", `(provide secret) (define secret "secret")`)
	save(t, dir, "app/inside.scm", `(provide greeting) (define greeting "hello")`)
	for program, want := range map[string]struct {
		status int
		text   string
	}{
		`(require "inside.scm") (write-string greeting (current-error-port))`: {0, "hello"},
		`(require "../outside.scm") (display secret)`:                         {3, "--sandbox"},
		`(include "../outside.scm")`:                                          {3, "--sandbox"},
		`(open-input-file "app/inside.scm")`:                                  {1, "open-input-file"},
		`(open-output-file "made")`:                                           {1, "open-output-file"},
		`(get-environment-variable "PATH")`:                                   {1, "get-environment-variable"},
		`(let loop () (loop))`:                                                {1, "step"},
		`(make-vector 200000000)`:                                             {1, "alloc"},
	} {
		save(t, dir, "app/main.scm", program)
		run(t, dir, "", "run", "--sandbox", "--max-steps", "100000", "app/main.scm").want(t, want.status, "", want.text)
	}
}
