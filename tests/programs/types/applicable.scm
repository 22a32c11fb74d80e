#lang typed/racket
;; expect: ok
;; out: (1 2)
(struct counter ([n : Integer]) #:property prop:procedure (lambda ([self : counter]) (counter-n self)))
(struct point ([x : Integer]))
(define (value [v : (U counter point)]) : Integer (if (procedure? v) (v) (point-x v)))
(displayln (list (value (counter 1)) (value (point 2))))
