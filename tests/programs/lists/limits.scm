#lang racket
;; Where Racket would crash or use up the memory, there is an error to catch.
;; expect: ok
(require "../support/check.scm" racket/unsafe/ops)

(check-error (unsafe-car 1))
(check-error (unsafe-vector-ref #(1) 1))
(check-error (unsafe-vector-set! (vector) 0 0))
(check-error (unsafe-unbox '()))
(check-error (unsafe-struct-ref "text" 0))
(struct sealed (action))
(check-error (unsafe-struct-ref (sealed void) 0))
(check-error (unsafe-struct-set! (sealed void) 0 1))
(check-error (range 1e12))
(check-error (range 0 1 0))
(check-error (make-list 100000000000 0))
(check-error (build-vector 100000000000 values))
(check-error (permutations (range 20)))
(check-error (combinations (range 100)))
(check-error (combinations (range 100) 50))
