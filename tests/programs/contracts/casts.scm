#lang typed/racket/base
;; expect: ok
(require "expect.scm")

(define-type Json (U Real String Boolean (Listof Json) (Immutable-HashTable Symbol Json)))
(define-predicate json? Json)
(gives (map json? (list 1 '("a" (#t)) (hash 'a '(1)) '(a) (hash 'a car))) '(#t #t #t #f #f))
(struct (a) wrap ([item : a]))
(gives (map (make-predicate (wrap Integer)) (list (wrap 1) (wrap 'a) 1)) '(#t #f #f))

(define (any [v : Any]) v)
(gives (+ 1 (cast (any 1) Integer)) 2)
(blames "casts.scm" (cast (any 'a) Integer) "expected Integer, given 'a")
(blames "casts.scm" (cast (any '(1 a)) (Listof Integer)) "the 2nd element")
(gives (exn-message (cast (any (make-exn:fail "a" (current-continuation-marks))) exn:fail)) "a")
(blames "casts.scm" (cast (any 1) exn))

;; A cast cannot be used to break the type that a value had.
(define (halve [n : Integer]) : Real (/ n 2))
(gives ((cast halve (-> Integer Integer)) 4) 2)
(blames "casts.scm" ((cast halve (-> Integer Integer)) 3) "produced 3/2")
(blames "casts.scm" ((cast halve (-> String Real)) "a") "given \"a\"")
(blames "casts.scm" ((cast (any halve) (-> String Real)) "a"))
(define counts : (Vectorof Natural) (vector 1))
(blames "casts.scm" (vector-set! (cast counts (Vectorof Integer)) 0 -1))
(gives (vector-ref (cast (any (vector 1)) (Vectorof Integer)) 0) 1)

(define (local [v : Any] [depth : Integer]) : Any
  (struct mark ())
  (when (> depth 0) (local v (- depth 1)))
  (cast (any (or v (mark))) mark)
  #t)
(gives (local #f 1) #t)
(blames "casts.scm" (local 1 0) "expected mark")
