package tests

import (
	"fmt"
	"strings"
	"testing"
)

// TestCheckingStaysWithinBudget holds programs on which a plainer algorithm takes
// exponential time. The work budget is fixed, so to be accepted is to be fast enough.
func TestCheckingStaysWithinBudget(t *testing.T) {
	each := func(n int, format string) string {
		var b strings.Builder
		for i := range n {
			fmt.Fprintf(&b, format+" ", i, i+1)
		}
		return b.String()
	}
	programs := map[string]string{
		"ors of ands about one struct": "(struct s (" + each(30, "[a%d : Integer] [b%d : Integer]") + "))" +
			"(define (f [p : s]) (or " + each(30, "(and (< (s-a%d p) 5) (> (s-b%d p) 0))") + "))",
		"a long match on any value": "(struct a ()) (struct b ()) (define (a-or-b? [v : Any]) (or (a? v) (b? v)))" +
			"(define (f [e : Any]) : (U a b #f) (match e " + each(40, "[`(op%d ,(? symbol?) ,_ ...) #f] [`(,_ op%d) #f]") + "[(? a-or-b?) e] [_ #f]))",
		"nested folds": "(define (f [l : (Listof Integer)]) : Integer (define a0 0) " +
			each(14, "(foldl (lambda (x%d a%d)") + "(+ a14 1)" + closeEach(14, ") a%d l)") + ")",
		"nested loops": "(ann (for*/sum (" + each(30, "[x%d %d]") + ") x0) Natural)",
		"nested recursive procedures": "(ann " + each(20, "(let () (define (f%d [n : Integer]) (if (< n %d) (+ 1 (f%[1]d (+ n 1)))") + "0" +
			closeEach(20, ")) (f%d 0))") + " Natural)",
		"a ring of procedures": each(100, "(define (f%d [n : Integer]) (+ 1 (f%d n)))") + "(define (f100 [n : Integer]) (if (> n 0) (f0 n) 0))",
	}
	for name, text := range programs {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			if got := runText(t, "#lang typed/racket\n"+text, "check"); got.status != 0 {
				t.Errorf("status %d: %.500s", got.status, got.stderr)
			}
		})
	}
}

// closeEach writes format for each of n nested forms, from the innermost out.
func closeEach(n int, format string) string {
	var b strings.Builder
	for i := n - 1; i >= 0; i-- {
		fmt.Fprintf(&b, format, i)
	}
	return b.String()
}
