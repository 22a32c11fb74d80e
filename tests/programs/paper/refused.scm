#lang typed-scheme
;; expect: type-error
(define-type-alias Cplx (U Number (cons Number Number)))
(define: (creal [x : Cplx]) : Number (car x)) ; error: argument-mismatch

(: halve ((Refinement even?) -> Integer))
(define (halve n) (quotient n 2))
(halve 4) ; error: argument-mismatch
; No implication between refinements is attempted.
(define: (not-odd [n : Integer]) : Integer (if (odd? n) 0 (halve n))) ; error: argument-mismatch

(define: (sql-safe? [s : String]) : Boolean (not (memv #\' (string->list s))))
(declare-refinement sql-safe?)
(define: (query [name : (Refinement sql-safe? String)]) : String name)
(query "a' or 't'='t") ; error: argument-mismatch
(define limit 10)
(declare-refinement limit) ; error: bad-refinement

(define-type NonEmpty (Pair Integer (Listof Integer)))
(define: none : NonEmpty '()) ; error: type-mismatch
(define: the-numbers : (Listof Number) (filter symbol? (list 'a 1))) ; error: type-mismatch
