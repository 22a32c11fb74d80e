#lang racket
;; Nothing overflows a stack on a long list.
;; expect: ok
(require "../support/check.scm")

(define size 1000000)
(define items (range size))
(check (length (map add1 items)) size)
(check (foldr + 0 items) (/ (* size (- size 1)) 2))
(check (length (filter even? items)) (/ size 2))
(check (length (flatten (foldl list '() (take items 100000)))) 100000)
(check (match items [(list (? number?) ... final) final]) (- size 1))
