#lang typed/racket/base
;; expect: type-error
(define-new-subtype Metres (metres Real))
(define (double [m : Metres]) : Metres (metres (* 2 m)))
(double (metres 2))
(double 2) ; error: argument-mismatch
