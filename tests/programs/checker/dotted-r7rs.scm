#lang typed/r7rs
;; expect: type-error
;; This map stops at the shortest list.
(: shortened (All (a ...) (-> (List a ... a) (List a ... a))))
(define (shortened xs) (map (lambda (x y) x) xs '(1))) ; error: result-mismatch
