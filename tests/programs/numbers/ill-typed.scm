#lang typed/racket
;; expect: type-error
;; A test of a number proves no more than it shows.

(: size (-> Any Integer))
(define (size x)
  (if (integer? x) (integer-length x) 0)) ; error: argument-mismatch

(: digit (-> Integer Index))
(define (digit n) (if (byte? n) n (char->integer (integer->char (sqrt n))))) ; error: argument-mismatch
