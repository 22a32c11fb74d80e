#lang racket/base
;; expect: runtime-error
;; line: 5
(define (f)
  (define x x)
  x)
(f)
