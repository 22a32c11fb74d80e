#lang tscheme
;; expect: type-error
(define (no-empty [l : (Listof Integer)]) (match l [(cons a _) a])) ; error: missing-case
(define (only-guarded [n : Integer]) (match n [n #:when (even? n) n])) ; error: missing-case
(define (one-corner [a : Boolean] [b : Boolean]) (match* (a b) [(#t _) 1] [(_ #t) 2])) ; error: missing-case
(define (either [v : (U (List Integer) (Vector String))]) : Integer
  (match v [(or (list n) (vector n)) n])) ; error: result-mismatch
(define (after-a-guard [v : (U Integer String)]) : Integer
  (match v
    [(? integer? n) #:when (> n 0) n]
    [s (string-length s)])) ; error: argument-mismatch
