#lang racket
;; expect: ok
;; Programs print and match these, so they are Racket's.
(require "../support/check.scm")

(define-syntax-rule (check-message expression line ...)
  (check (with-handlers ([exn:fail? exn-message]) expression) (string-join (list line ...) "\n")))
(struct cell (content))
(define (pair-of a b) (cons a b))
(define (opaque v) (car (list v)))

(check-message (car '()) "car: contract violation" "  expected: pair?" "  given: '()")
(check-message (caddr '(a)) "caddr: contract violation" "  expected: (cons/c any/c (cons/c any/c pair?))" "  given: '(a)")
(check-message (cadar '(a)) "cadar: contract violation" "  expected: (cons/c (cons/c any/c pair?) any/c)" "  given: '(a)")
(check-message (* 2 'two) "*: contract violation" "  expected: number?" "  given: 'two")
(check-message (cell-content "") "cell-content: contract violation" "  expected: cell?" "  given: \"\"")
(check-message (first '()) "first: contract violation" "  expected: (and/c list? (not/c empty?))" "  given: '()")
(check-message (third '(a)) "third: list contains too few elements" "  list: '(a)")
(check-message (list-ref '(a) 4) "list-ref: index too large for list" "  index: 4" "  in: '(a)")
(check-message (vector-ref (vector 'a 'b) 7)
               "vector-ref: index is out of range" "  index: 7" "  valid range: [0, 1]" "  vector: '#(a b)")
(check-message (string-ref "" 0) "string-ref: index is out of range for empty string" "  index: 0" "  string: \"\"")
(check-message (substring "four" 3 1)
               "substring: ending index is smaller than starting index"
               "  ending index: 1" "  starting index: 3" "  valid range: [0, 4]" "  string: \"four\"")
(check-message (hash-ref (hash) '(k)) "hash-ref: no value found for key" "  key: '(k)")
(check-message ((opaque 'f) 1) "application: not a procedure;" " expected a procedure that can be applied to arguments" "  given: 'f")
(check-message ((opaque pair-of) 1)
               "pair-of: arity mismatch;" " the expected number of arguments does not match the given number" "  expected: 2" "  given: 1")
(check-message (add1 ((opaque values)))
               "result arity mismatch;" " expected number of values not received" "  expected: 1" "  received: 0")
(check-message (letrec ([early late] [late 1]) early) "late: undefined;" " cannot use before initialization")

(define (kind-of form)
  (with-handlers ([exn:fail:syntax? (const 'syntax)] [exn:fail:contract:variable? exn:fail:contract:variable-id])
    (eval form (make-base-namespace))))
(check (map kind-of '((if) (let ([a]) a) nowhere (+ 1 (nobody)))) '(syntax syntax nowhere nobody))
