#lang typed/racket/base
(define (private [n : Integer]) (+ n 1))
(displayln "loaded")
