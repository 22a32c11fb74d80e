#lang racket/base
;; expect: syntax-error
(define (area radius) (* raduis radius))
(string-trim " a ")
(lamda (x) x)
(let ([x]) x)
(define-syntax-rule (swap! a b) (let ([t a]) (set! a b) (set! b t)))
(swap! 1)
(define-syntax-rule (twice e) (begin e (agian)))
(twice 1)
(define n : Integer 1)
(ann 1 Integer)
