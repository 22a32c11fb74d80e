#lang typed/racket
;; expect: ok
;; out: 'green
(define-type Light (U 'red 'amber 'green))
(define (next [light : Light])
  (match light
    ['red 'green]
    ['blue 'red]
    ['green 'amber]))
(define (head [l : (Listof Integer)])
  (match l [(cons n _) n]))
(next 'red)
