#lang racket/base
;; expect: ok
;; out: 1
;; out: between
;; out: 2
;; out: end
;; A continuation reaches to the end of its module-level form, and no further.
(define k #f)
(call/cc (lambda (c) (set! k c) 1))
(displayln "between")
(k 2)
(displayln "end")
