#lang typed/racket
;; expect: type-error
; Each fault is reported once, however its value is used afterwards.
(define broken (+ 1 "one")) ; error: argument-mismatch
(define (uses) (string-append broken (car broken) (broken 1)))
(define-values (a b) (broken))
(map (lambda (x) (string-length (+ x a))) broken)
(for/list ([x broken]) (x b))
(match broken [(list x) (+ x 1)])
(define-type Missing (U Integer Strng)) ; error: unbound-type
(define (takes [m : Missing] [l : (Listof Missing)]) : String (if (number? m) (car l) (cdr m)))
(takes 'anything '(at all))
(: each-arm (case-> (-> Integer Integer) (-> Float Float)))
(define (each-arm n) (string-length n) n) ; error: argument-mismatch
(let loop ([i 0] [seen '()])
  (symbol->string i) ; error: argument-mismatch
  (loop (+ i 1) (cons i seen)))
