#lang typed/racket
(require (only-in srfi/1 append!))
(provide primes first-after-append!)

(define primes : (Listof Integer) (list 2 3 5))

(define (first-after-append!) : (Listof Integer)
  (let ([numbers : (Listof Integer) (list 1)])
    (append! numbers (list "two"))
    numbers))
