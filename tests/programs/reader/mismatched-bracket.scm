#lang racket/base
;; expect: syntax-error
(define (sign n)
  (cond [(< n 0 'negative]
        [else 'other]))
