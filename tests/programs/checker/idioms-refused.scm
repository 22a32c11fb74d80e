#lang typed/racket
;; expect: type-error
((letrec ([loop (lambda (i) (if (= i 5) i (loop "five")))]) loop) 0) ; error: argument-mismatch

;; A test shows that anything may be read from a vector, but not that anything may be stored.
(define-predicate any-vector? (Vectorof Any))
(define (spoil [v : Any]) (when (any-vector? v) (vector-set! v 0 'x))) ; error: argument-mismatch

;; One box must not be used at two types.
(define shared (ann (box '()) (All (a) (Boxof (Listof a))))) ; error: type-mismatch

(: total (All (a ...) (-> a ... a Void)))
(define (total . items) (for-each add1 items)) ; error: argument-mismatch
