#lang typed/racket/base
;; expect: type-error
(module legacy racket/base (provide v) (define v 0))
(struct (a) cell ([item : a]) #:mutable)
(require/typed 'legacy
  [(v either) (Listof (U (-> Integer Integer) (-> String String)))] ; error: no-contract
  [(v tester) (-> Any Boolean : (-> Integer Integer))] ; error: no-contract
  [(v overloaded) (case-> (-> (-> Integer Integer) Integer) (-> (-> String String) String))] ; error: no-contract
  [(v unguarded) (Not (Boxof Integer))] ; error: no-contract
  [(v flatten) (All (a) (-> (U a (Listof a)) (Listof a)))] ; error: no-contract
  [(v shared) (All (a) (Pairof (-> a Void) (-> a)))] ; error: no-contract
  [(v peek) (All (a) (-> (cell a) a))] ; error: no-contract
  [(v tagged) (U (List 'a (-> Integer Integer)) (List 'b (-> String String)))]
  [(v arities) (U (-> Integer) (-> String String))])

(: coerce (All (a) (-> Any a a)))
(define (coerce v like) (cast v a)) ; error: no-contract
(define-predicate counters? (Listof (Vectorof Integer))) ; error: no-predicate
