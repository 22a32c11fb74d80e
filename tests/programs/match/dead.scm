#lang typed/racket
;; A clause that nothing reaches, and here a missing case too, only draws a warning.
;; expect: ok
;; out: 1
(define (twice [light : (U 'red 'green)])
  (match light
    [(or 'red 'green) 1]
    ['red 2])) ; warning: dead-clause

(define (shape [items : (Listof Integer)])
  (match items
    [(vector a) a] ; warning: dead-clause
    [(list _ ...) 0]
    [(cons a _) a])) ; warning: dead-clause

(define (partial [items : (Listof Integer)])
  (match items [(list a) a])) ; warning: missing-case

(twice 'red)
