#lang typed/racket/base
;; expect: ok
(require "expect.scm")

(module legacy racket/base
  (provide (all-defined-out))
  (define (same v) v)
  (define (constant v) 0)
  (define (nosy v) (if (string? v) "other" v))
  (define first-seen #f)
  (define (hoard v) (unless first-seen (set! first-seen v)) first-seen)
  (define (left a b) a)
  (define (each f l) (map f l))
  (define (search ok? l) (for/first ([x l] #:when (ok? x)) x))
  (define (pass f . args) (apply f args))
  (define (pass-reversed f . args) (apply f (reverse args)))
  (define (pass-fewer f . args) (apply f (cdr args)))
  (define (swap! v) (let ([x (vector-ref v 0)]) (vector-set! v 0 (vector-ref v 1)) (vector-set! v 1 x)))
  (define (clobber! v) (vector-set! v 0 'x))
  (define (fill n x) (make-vector n x))
  (define (reader b) (lambda () (unbox b)))
  (define (fetch h k) (hash-ref h k))
  (define (echo-late v) (lambda () v))
  (define nothing '()))
(require/typed 'legacy
  [same (All (a) (-> a a))]
  [(same same-vector) (All (a) (-> (Mutable-Vectorof a) (Mutable-Vectorof a)))]
  [constant (All (a) (-> a a))]
  [nosy (All (a) (-> a a))]
  [hoard (All (a) (-> a a))]
  [left (All (a b) (-> a b b))]
  [each (All (a b) (-> (-> a b) (Listof a) (Listof b)))]
  [search (All (a) (-> (-> a Boolean) (Listof a) (U a False)))]
  [pass (All (r a ...) (-> (-> a ... a r) a ... a r))]
  [pass-reversed (All (r a ...) (-> (-> a ... a r) a ... a r))]
  [pass-fewer (All (r a ...) (-> (-> a ... a r) a ... a r))]
  [swap! (All (a) (-> (Vectorof a) Void))]
  [clobber! (All (a) (-> (Vectorof a) Void))]
  [fill (All (a) (-> Integer a (Vectorof a)))]
  [reader (All (a) (-> (Boxof a) (-> a)))]
  [fetch (All (k v) (-> (HashTable k v) k v))]
  [echo-late (All (a) (-> a (-> a)))]
  [nothing (All (a) (Listof a))])

(gives (same "a") "a")
(blames "legacy)" (constant "a") "expected a, produced 0")
(gives (nosy "a") "a")
(gives (hoard 1) 1)
(blames "legacy)" (hoard "a"))
(blames "legacy)" (left 1 2) "expected b")
(gives (each add1 '(1 2)) '(2 3))
(gives (list (search even? '(1 2)) (search even? '(1))) '(2 #f))
(gives ((echo-late 'a)) 'a)
(gives nothing '())

(define (label [n : Integer] [s : String]) (format "~a~a" n s))
(gives (pass label 1 "a") "1a")
(blames "legacy)" (pass-reversed label 1 "a"))
(blames "legacy)" (pass-fewer label 1 "a"))

(define letters : (Mutable-Vectorof Symbol) (vector 'a 'b))
(for ([_ (in-range 50001)]) (swap! letters))
(gives letters #(b a))
(blames "legacy)" (clobber! letters))
(gives (eq? (same-vector letters) letters) #t)
(gives (fill 2 'a) #(a a))
(define latest : (Boxof Integer) (box 1))
(define read-latest (reader latest))
(set-box! latest 2)
(gives (read-latest) 2)
(gives (fetch (make-hash '(("a" . 1))) "a") 1)
(gives (fetch (hash "a" 1) "a") 1)
