#lang racket/base
(require "entry.rkt")
(provide transfer since)
(define (transfer journal day from to cents)
  (cons (entry day from (- cents)) (cons (entry day to cents) journal)))
(define (since journal day)
  (if (and (pair? journal) (>= (entry-day (car journal)) day))
      (cons (car journal) (since (cdr journal) day))
      '()))
