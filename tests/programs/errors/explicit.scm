#lang typed/racket
;; expect: type-error
(define (covered [v : (U String Symbol)])
  (cond [(string? v) 1] [(symbol? v) 2] [else (typecheck-fail v)]))
(define (uncovered [v : (U String Symbol)])
  (cond [(string? v) 1] [else (typecheck-fail v "no case for this" #:covered-id v)])) ; error: explicit-failure
(assert-typecheck-fail (+ 1 "one"))
(assert-typecheck-fail (+ 1 1)) ; error: explicit-failure
