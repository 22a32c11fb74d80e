#lang racket
;; expect: ok
;; What Racket leaves unspecified, or its version 8.7 lacks.
(require "../support/check.scm" racket/hash)

(define table (make-hash '((z . 1) (a . 2) (m . 3))))
(hash-remove! table 'z)
(hash-set*! table 'z 4 'a 5)
(check (hash->list table) '((a . 5) (m . 3) (z . 4)))
(check (set->list (mutable-set 3 1 2)) '(3 1 2))
(check (~a (set 'b "a" 40 2)) "#<set: 2 40 b a>")
(check (hash-filter (hash 'a 1 'b 2) (lambda (key v) (even? v))) (hash 'b 2))

(define (holding-itself) (let ([t (make-hash)]) (hash-set! t 'self t) t))
(check (equal? (holding-itself) (holding-itself)) #t)
(check (~s (holding-itself)) "#0=#hash((self . #0#))")
