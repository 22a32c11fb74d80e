#lang racket/base
;; expect: ok
;; out: before
(dynamic-wind (lambda () (displayln "before")) (lambda () (exit 'any-other-value)) (lambda () (error "not reached")))
