#lang typed/racket
;; expect: type-error
(require (only-in srfi/1 set-car! set-cdr!))
(define words : (Listof String) '("oak" "walnut"))

(set-car! words 1) ; error: argument-mismatch
(set-cdr! (cons 1 2) 3) ; error: argument-mismatch
(car "oak") ; error: argument-mismatch
(map add1 words) ; error: argument-mismatch
(map add1 '(1) '(2)) ; error: argument-mismatch
(foldl + 0 words) ; error: argument-mismatch
(sort words <) ; error: argument-mismatch
(sort words string<? #:key string-length) ; error: argument-mismatch
(cdr (assoc "oak" '(("oak" . 1)))) ; error: argument-mismatch
(vector-fill! (list->vector words) 0) ; error: argument-mismatch
(set-box! (box "oak") 0) ; error: argument-mismatch
(force 1) ; error: argument-mismatch
