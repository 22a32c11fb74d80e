#lang typed/racket/base
;; expect: ok
(require "expect.scm")

(module legacy racket/base
  (provide (all-defined-out))
  (define (call f . args) (apply f args))
  (define (itself f) f)
  (define (call-badly f) (f "text"))
  (define (curried a) (lambda (b) (if (zero? b) 'zero (+ a b))))
  (define (split n) (if (zero? n) 0 (values n (if (odd? n) n 'even))))
  (define (single n) (if (zero? n) (values 1 2) n))
  (define (greet name [mark "!"] #:loud [loud #f]) (if loud 'shout (string-append name mark)))
  (define (twice v) (cond [(string? v) (string-append v v)] [(eqv? v 0) "zero"] [else (* 2 v)]))
  (define (half n) (/ n 2))
  (define (text? v) (or (string? v) (eq? v 'liar)))
  (define (shy? v) (equal? v "yes"))
  (define (never) 'returned)
  (define (with-keywords f) (f 1 #:scale "big"))
  (define (with-unknown-keyword f) (f 1 #:other 2))
  (define (with-too-many f) (f 1 2))
  (define (with-rest f) (f 1 2 'three))
  (define (again k) (k 'wrong)))
(require/typed 'legacy
  [call (-> (-> Integer Integer) Integer Integer)]
  [call-badly (-> (-> Integer Integer) Any)]
  [(itself pass-back) (-> (-> Integer Integer) (-> Natural Real))]
  [curried (-> Integer (-> Integer Integer))]
  [split (-> Integer (Values Integer Integer))]
  [single (-> Integer Integer)]
  [greet (->* (String) (String #:loud Boolean) String)]
  [twice (case-> (-> Integer Integer) (-> String String))]
  [half (case-> (-> Real Real) (-> Integer Integer))]
  [text? (-> Any Boolean : String)]
  [shy? (-> Any Boolean : #:+ String)]
  [(shy? too-shy?) (-> Any Boolean : String)]
  [never (-> Nothing)]
  [with-keywords (-> (-> Integer [#:scale Integer] Integer) Any)]
  [with-unknown-keyword (-> (-> Integer [#:scale Integer] Integer) Any)]
  [with-too-many (-> (-> Integer Integer) Any)]
  [with-rest (-> (-> Integer * Integer) Any)]
  [again (-> (-> Integer Nothing) Integer)])

(define (scale [n : Integer] #:scale [by : Integer 1]) (* n by))
(define (same [n : Integer] [unseen : Integer 0]) n)

(gives (call add1 1) 2)
(gives (equal? (pass-back add1) add1) #t)
(gives (hash-ref (hash (pass-back add1) 'found) add1) 'found)
(blames "legacy)" (call-badly add1) "given \"text\"" "the 1st argument of the 1st argument of call-badly")
(gives ((curried 1) 2) 3)
(blames "legacy)" ((curried 1) 0) "produced 'zero" "the result of the result of curried")
(gives (let-values ([(a b) (split 1)]) (list a b)) '(1 1))
(blames "legacy)" (split 2) "the 2nd result")
(blames "legacy)" (split 0) "expected 2 values, produced 1")
(blames "legacy)" (single 0) "expected 1 value, produced 2")
(gives (list (greet "a") (greet "a" "?" #:loud #f)) '("a!" "a?"))
(blames "legacy)" (greet "a" #:loud #t))
(blames "legacy)" (with-keywords scale) "the #:scale argument")
(blames "legacy)" (with-unknown-keyword scale) "#:other")
(blames "legacy)" (with-too-many same) "2 arguments")
(blames "legacy)" (with-rest +) "'three")
(blames "legacy)" (never) "expected Nothing")
(blames "legacy)" (let/cc k : Integer (again k)) "given 'wrong")

(gives (list (twice 2) (twice "a")) '(4 "aa"))
(blames "legacy)" (twice 0) "expected Integer")
(gives (list (half 4) (half 0.5)) '(2 0.25))
(blames "legacy)" (half 3) "produced 3/2")

(gives (list (text? "a") (text? 1) (shy? "no")) '(#t #f #f))
(blames "legacy)" (text? 'liar) "contradicts")
(blames "legacy)" (too-shy? "no") "contradicts")
