#lang racket
;; Nothing overflows a stack on a long list.
;; expect: ok
(require "../support/check.scm")

(check (length (map add1 (range 1000000))) 1000000)

(define items (range 50000))
(check (foldr + 0 items) (/ (* 50000 49999) 2))
(check (length (filter even? items)) 25000)
(check (length (flatten (foldl list '() items))) 50000)
(check (match items [(list (? number?) ... final) final]) 49999)
