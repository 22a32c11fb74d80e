#lang typed/racket
;; expect: type-error
(struct point ([x : Integer] [y : Integer]))
(struct circle ([centre : point] [radius : Integer]))
(define-type Shape (U point circle))
(define (left [s : Shape]) (point-x s))
(define (rows [table : (Listof (List Symbol (U Integer String)))]) : (Listof (List Symbol Integer))
  table)
(define (widen [counts : (Vectorof Integer)]) : (Vectorof Real)
  counts)
(define (call [f : (U #f (-> Integer))]) (f))
(define (corner [p : (Pairof (U Integer #f) Integer)]) (+ (car p) (cdr p)))
