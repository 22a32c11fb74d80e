#lang typed/r7rs
;; expect: type-error
;; err: typed code cannot use set-car!
(set-car! (list 1) 2) ; error: argument-mismatch
