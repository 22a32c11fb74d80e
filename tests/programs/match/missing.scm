#lang tscheme
;; expect: type-error
(struct circle ([radius : Real]))
(struct square ([side : Real]))

(define (area [shape : (U circle square)])
  (match shape [(circle r) (* 3 r r)])) ; error: missing-case

(define (sum [items : (Listof Integer)])
  (match items ['() 0] [(list a b more ...) (+ a b)])) ; error: missing-case

(define (either [a : Boolean] [b : Boolean])
  (match* (a b) [(#t _) 1] [(_ #t) 2])) ; error: missing-case

(define (sign [n : Integer])
  (match n [0 'zero] [n #:when (> n 0) 'positive])) ; error: missing-case

(define (misuse [v : (U (List Integer) String)])
  (match v
    [(list n) (string-length n)] ; error: argument-mismatch
    [(? positive?) 0] ; error: argument-mismatch
    [_ 1]))
