#lang racket/base
;; expect: ok
;; out: 3
(+ 1 2)
