#lang racket/base
(provide (struct-out square) (rename-out [area square-area]) (prefix-out unit- side) define-square)
(struct square (side) #:mutable)
(define side 1)
(define (area s) (* (square-side s) (square-side s)))
(define (private-square n) (square (* n side)))
(define-syntax-rule (define-square name n) (define name (private-square n)))
(module+ extra (provide side))
