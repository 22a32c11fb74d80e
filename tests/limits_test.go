package tests

import (
	"strings"
	"testing"

	"github.com/tscheme/tscheme/tests/large"
)

func TestLargePrograms(t *testing.T) {
	for _, p := range large.Programs() {
		t.Run(p.Name, func(t *testing.T) {
			t.Parallel()
			runText(t, p.Text, "run").want(t, 0, p.Output)
		})
	}
}

func TestLimits(t *testing.T) {
	nest := func(n int, open, inside string) string {
		return strings.Repeat(open, n) + inside + strings.Repeat(")", n)
	}
	for name, c := range map[string]struct {
		program        string
		status         int
		stdout, stderr string
	}{
		"deep recursion":     {"(define (f n) (if (= n 0) 0 (+ 1 (f (- n 1))))) (display (f 10000000))", 0, "10000000", ""},
		"runaway recursion":  {"(define (f n) (+ 1 (f n))) (f 0)", 1, "", "main.scm:1:"},
		"endless macro":      {"(define-syntax m (syntax-rules () ((_) (m)))) (m)", 3, "", "main.scm:1:"},
		"growing macro":      {"(define-syntax m (syntax-rules () ((_ x ...) (m x ... x ...)))) (m 1)", 3, "", "main.scm:1:"},
		"deepening macro":    {"(define-syntax m (syntax-rules () ((_) (list (m))))) (m)", 3, "", "main.scm:1:"},
		"a million brackets": {nest(1_000_000, "(", ""), 3, "", "nested more than"},
		"deepest code":       {"#lang typed/racket/base\n(display " + nest(9000, "(add1 ", "0") + ")", 0, "9000", ""},
		"deepest binding":    {"(define x 0) (display " + nest(9000, "(let ((x (+ x 1))) ", "x") + ")", 0, "9000", ""},
		"huge vector":        {"(make-vector 1000000000000)", 1, "", "limit"},
		"huge integer":       {"(expt 10 (expt 10 12))", 1, "", "limit"},
		"long lists": {`(define a (make-list 1000000 'x))
			(define text (let ((p (open-output-string))) (write a p) (get-output-string p)))
			(display (equal? a (read (open-input-string text))))`, 0, "#t", ""},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			runText(t, c.program, "run").want(t, c.status, c.stdout, c.stderr)
		})
	}
}

// Under a small --max-memory, a program that holds on to what it has passed is stopped.
func TestSpace(t *testing.T) {
	const stream = `(define (from n) (delay (cons n (from (+ n 1)))))
		(define (drop s n) (delay-force (if (= n 0) s (drop (cdr (force s)) (- n 1)))))
		(define (nth s n) (if (= n 0) (car (force s)) (nth (cdr (force s)) (- n 1))))`
	for name, c := range map[string]struct {
		program string
		status  int
		stdout  string
	}{
		"an endless list":     {"(let loop ((l '())) (loop (cons 1 l)))", 1, ""},
		"a lazy stream":       {stream + "(display (nth (from 0) 2000000))", 0, "2000000"},
		"a chain of promises": {stream + "(display (car (force (drop (from 0) 2000000))))", 0, "2000000"},
		"tail calls":          {"(define (f n) (if (= n 0) 'done (call/cc (lambda (k) (apply f (list (- n 1))))))) (display (f 3000000))", 0, "done"},
		"a loop of evals":     {"(do ((i 0 (+ i 1))) ((= i 100000) (display i)) (eval `(let ((x ,i)) (+ x 1)) (interaction-environment)))", 0, "100000"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			got := runText(t, c.program, "run", "--max-memory", "32")
			if got.want(t, c.status, c.stdout); c.status != 0 {
				got.want(t, c.status, c.stdout, "out-of-memory", "main.scm:1:")
			}
		})
	}
}
