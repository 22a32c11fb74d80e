#lang typed/racket/base
(provide total stock discounted)
(define (total [prices : (Listof (Pairof Symbol Integer))]) : Integer
  (apply + (map (lambda ([p : (Pairof Symbol Integer)]) (cdr p)) prices)))
(define stock : (Vectorof Natural) (vector 3 4))
(define (discounted [rule : (-> Integer Integer)]) : Integer (+ 1 (rule 100)))
