#lang typed/racket
;; expect: syntax-error
;; err: only untyped code can use it
;; line: 6
(require racket/control)
(reset (+ 1 (shift k (k 1))))
