// Package large generates big programs, which the tests run and the benchmark times.
package large

import (
	"fmt"
	"strconv"
	"strings"
)

// A Program is source text with what it prints.
type Program struct{ Name, Text, Output string }

// Programs returns one program for each way of being large.
func Programs() []Program {
	const typed = "#lang typed/racket\n"
	return []Program{
		{"10,000 untyped lines", untyped(10_000), "1000"},
		{"100,000 untyped lines", untyped(100_000), "10000"},
		{"a cond of 5,000 clauses",
			"(define (f x) (cond\n" + repeat(5000, "((equal? x \"k§\") §)\n") + "(else #f)))\n(display (f \"k4999\"))", "4999"},
		{"a quoted list of 1,000,000", "(display (length '(" + repeat(1_000_000, "§ ") + ")))", "1000000"},
		{"20,000 typed lines", Typed(20_000), ""},
		{"a literal of 10,000 elements",
			typed + "(define rows '(" + repeat(10_000, "(§ \"s§\" k§)\n") + "))\n(display (apply + (map (lambda ([r : (List Integer String Symbol)]) (car r)) rows)))", "49995000"},
		{"a union of 500, matched",
			typed + repeat(500, "(struct s§ ([n : Integer]))\n") + "(define-type T (U " + repeat(500, "s§ ") + "))\n" +
				"(: f (-> T Integer))\n(define (f t) (match t\n" + repeat(500, "[(s§ n) (+ n §)]\n") + "))\n(display (f (s499 1)))", "500"},
		{"30 nested ors of ands",
			typed + "(define (f " + repeat(30, "[a§ : Any] [b§ : Any] ") + ")\n(if " +
				repeat(30, "(or (and (string? a§) (number? b§) (> (string-length a§) 0))\n") + "#f" + strings.Repeat(")", 30) + " 1 0))\n" +
				"(display (f " + repeat(30, "\"a\" § ") + "))", "1"},
	}
}

// repeat writes text n times, with the count so far in place of §, and one less in place of ¶.
func repeat(n int, text string) string {
	var b strings.Builder
	for i := range n {
		b.WriteString(strings.ReplaceAll(strings.ReplaceAll(text, "§", strconv.Itoa(i)), "¶", strconv.Itoa(i-1)))
	}
	return b.String()
}

func untyped(lines int) string {
	const unit = `(define-record-type item§ (make-item§ key) item§? (key item§-key))
(define (find§ key items)
  (let loop ((items items))
    (cond ((null? items) #f)
          ((and (item§? (car items)) (equal? key (item§-key (car items)))) (car items))
          (else (loop (cdr items))))))
(define total§
  (let* ((wanted (make-item§ "k§"))
         (found (find§ "k§" (list 'other wanted))))
    (if (eq? found wanted) (+ total¶ 1) 0)))
`
	n := lines / strings.Count(unit, "\n")
	return fmt.Sprintf("(define total-1 0)\n%s(display total%d)", repeat(n, unit), n-1)
}

// Typed returns a module of about this many lines that Typed Racket accepts too.
func Typed(lines int) string {
	const unit = `(struct leaf§ ([weight : Integer]))
(struct (A) fork§ ([left : A] [right : A] [label : (U String Symbol #f)]))
(define-type Tree§ (U leaf§ (fork§ Tree§)))
(: weigh§ (-> Tree§ Integer))
(define (weigh§ t)
  (match t
    [(leaf§ w) w]
    [(fork§ l r label) (+ (weigh§ l) (weigh§ r) (width§ label))]))
(: width§ (-> (U String Symbol #f) Integer))
(define (width§ label)
  (cond [(string? label) (string-length label)]
        [(symbol? label) (width§ (symbol->string label))]
        [else 0]))
(: heavy§ (-> (Listof Tree§) Integer (Listof Integer)))
(define (heavy§ trees limit)
  (define weights (map weigh§ trees))
  (for/list : (Listof Integer) ([w (in-list (filter even? weights))] #:when (> w limit))
    (* 2 (- w limit))))
(: mean§ (-> (Listof Integer) Real))
(define (mean§ ns) (if (null? ns) 0 (/ (foldl (lambda ([n : Integer] [sum : Integer]) (+ n sum)) 0 ns) (length ns))))
`
	return "#lang typed/racket\n" + repeat(lines/strings.Count(unit, "\n"), unit)
}
