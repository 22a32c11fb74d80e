#lang typed/racket
;; expect: type-error
(define-type A1 Integr) ; error: unbound-type
(define-type A2 (Listof a)) ; error: unbound-type
(define-type B1 (Listof Integer String)) ; error: type-arguments
(define-type B2 (-> Listof Void)) ; error: type-arguments
(define-type B3 (Integer Integer)) ; error: type-arguments
(define-type B4 (All (f) (f Integer))) ; error: type-arguments
(struct (a) parent ([x : a]))
(define-type B5 (Listof parent)) ; error: type-arguments
(struct child parent ()) ; error: type-arguments
(define-type C1 (Integer -> String Void)) ; error: malformed-type
(define-type C2 (-> Integer * * Void)) ; error: malformed-type
(define-type C3 (Listof (Values Integer))) ; error: malformed-type
(define-type C4 (All (a a) a)) ; error: malformed-type
(define-type C5 (All (a ...) (-> a Void))) ; error: malformed-type
(define-type C6 (All (a) (-> a ... a Void))) ; error: malformed-type
(define-type C7 (-> Boolean : String)) ; error: malformed-type
(define-type C8 (-> Any Boolean : #:+ (String @ 1))) ; error: malformed-type
(define-type C9 (-> #:k Integer #:k String Void)) ; error: malformed-type
(define-type C10 (case-> Integer)) ; error: malformed-type
(define-type C11 (Integer-Range 5 1)) ; error: malformed-type
(define-type C12 (->* Integer Void)) ; error: malformed-type
(define-type C13 (Integer . String)) ; error: malformed-type
(define-type D1 (Channelof Integer)) ; error: unsupported-type
(define-type E1 (U E1 Integer)) ; error: unguarded-recursion
(define-type E2 (Rec t (Not t))) ; error: unguarded-recursion
(define-type (Same a) a)
(define-type E3 (Same E3)) ; error: unguarded-recursion
(define-type E4 (U E5 Void)) ; error: unguarded-recursion
(define-type E5 (U E4 Char))
(define-type E6 (Element E6)) ; error: no-such-part
(define-type (F1 a) (U a (Listof (F1 (Pairof a a))))) ; error: irregular-recursion
(define (use [a : E1] [b : E3] [c : E5] [d : (F1 Integer)]) (list (car a) (car b) (car c) (car d)))
(define-type Dependent (-> ([x : Integer] [y : Integer]) Integer)) ; error: unsupported-type
