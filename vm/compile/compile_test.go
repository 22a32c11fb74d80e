package compile_test

import (
	"bytes"
	"flag"
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/tscheme/tscheme/internal/engine"
	"github.com/tscheme/tscheme/vm"
)

var programs = flag.Int("programs", 150, "how many programs TestOptimiserKeepsMeaning generates")

func output(t *testing.T, text string, noOpt bool) string {
	t.Helper()
	var out bytes.Buffer
	e := engine.New(engine.Config{Machine: vm.Config{Stdout: &out}, NoOpt: noOpt})
	module, problems := e.LoadText("main.scm", []byte(text))
	if problems.Failed() {
		t.Fatalf("%v in\n%.2000s", problems[0], text)
	}
	if got := e.Run(module, "main"); got.Failure != nil {
		t.Fatalf("%v in\n%.2000s", got.Failure, text)
	}
	return out.String()
}

func TestOptimiserKeepsMeaning(t *testing.T) {
	for seed := range *programs {
		text := randomProgram(uint64(seed))
		if optimised, plain := output(t, text, false), output(t, text, true); optimised != plain {
			t.Fatalf("seed %d printed\n%s\nbut without the optimiser\n%s\nfrom\n%s", seed, optimised, plain, text)
		}
	}
}

// repeat writes text n times, with the count so far in place of §, and one more in place of ¶.
func repeat(n int, text string) string {
	var b strings.Builder
	for i := range n {
		b.WriteString(strings.ReplaceAll(strings.ReplaceAll(text, "§", strconv.Itoa(i)), "¶", strconv.Itoa(i+1)))
	}
	return b.String()
}

func TestHugeProcedures(t *testing.T) {
	const n = 3000
	all, numbers, sum := repeat(n, "x§ "), repeat(n, "§ "), strconv.Itoa(n*(n-1)/2)
	for name, text := range map[string]string{
		"arguments": fmt.Sprintf("(define (f %s) (+ %s)) (display (apply f '(%s)))", all, all, numbers),
		"locals":    fmt.Sprintf("(define (f z) %s (+ %s)) (display (f 0))", repeat(n, "(define x§ (+ z §))"), all),
		"captures":  fmt.Sprintf("(define (f %s) (lambda () (+ %s))) (display ((f %s)))", all, all, numbers),
		"a rotating loop": fmt.Sprintf("(define (f k %s) (if (= k 0) (+ %s) (f (- k 1) %s x0))) (display (f 7 %s))",
			all, all, repeat(n-1, "x¶ "), numbers),
		"deep frames": fmt.Sprintf("(define (f k %s) (if (= k 0) (call/cc (lambda (c) (set! c c) 0)) (max (f (- k 1) %s) (+ %s)))) (display (f 50 %s))",
			all, all, all, numbers),
		"local procedures": fmt.Sprintf("(define (f z) %s (define (g%d) z) (g0)) (display (f 0))", repeat(n, "(define (g§) (+ § (g¶)))"), n),
	} {
		if got := output(t, text, false); got != sum {
			t.Errorf("%s: got %s, want %s", name, got, sum)
		}
	}
}

// The optimiser's promises, as operations that must not be in the bytecode.
func TestWhatIsOptimisedAway(t *testing.T) {
	for body, absent := range map[string][]string{
		"(let loop ([i 0]) (if (< i x) (loop (+ i 1)) i))":                   {"closure", "call"},
		"(for*/sum ([i (in-range 9)] [j (in-range 9)]) (* i j x))":           {"closure", "call"},
		"(let/ec k (for-each (lambda (y) (when (= x y) (k y))) '(1 2)))":     {"closure", "call"},
		"(let walk ([l '(1)]) (if (null? l) x (cons 1 (walk (cdr l)))))":     {"closure"},
		"(let ([s 0]) (do ([i 0 (+ i 1)]) ((= i x) s) (set! s (+ s i))))":    {"cell"},
		"(let-values ([(a b) (if x (values 1 2) (values 3 4))]) (cons a b))": {"receive", "values"},
		"(if (< (* 2 3) 5) (car x) x)":                                       {"car", "mul"},
	} {
		e := engine.New(engine.Config{})
		module, problems := e.LoadText("main.scm", []byte("#lang racket/base\n(define (f x) "+body+")"))
		if problems.Failed() {
			t.Fatal(problems[0])
		}
		var listing strings.Builder
		e.Disassemble(&listing, module)
		for _, op := range absent {
			if strings.Contains(listing.String(), op) || !strings.Contains(listing.String(), "return") {
				t.Errorf("%s should need no %s:\n%s", body, op, &listing)
			}
		}
	}
}
