#lang racket
;; expect: ok
;; One selection meets more shapes than its cache holds.
(require tscheme/record "../support/check.scm")

(define (k-of r) (record-ref r 'k))
(define rows
  (list (record [k 1]) (record [a 0] [k 2]) (record [k 3] [a 0]) (record [a 0] [b 0] [k 4]) (record [k 5] [z 0]) (record [c 0] [k 6])))
(check (map k-of (append rows (reverse rows))) '(1 2 3 4 5 6 6 5 4 3 2 1))
(check-error (k-of (record [a 1])))
(check-error (k-of 'k))
