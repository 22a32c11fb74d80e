#lang typed/racket/base
;; expect: ok
;; require/typed of a typed module adds no wrapper, view or copy if the types agree.
(require "expect.scm")

(module library typed/racket/base
  (provide (all-defined-out))
  (struct point ([x : Integer] [step : (-> Integer point)]))
  (struct handle ([n : Integer]))
  (: start (-> Integer point))
  (define (start n) (point n start))
  (define (start? [f : (-> Integer point)]) (eq? f start))
  (define (open) (handle 1))
  (define (run [f : (-> handle Integer)]) (eq? f handle-n))
  (define (halve [n : Integer]) : Real (/ n 2))
  (define either : (U (-> Integer Integer) (-> String String)) add1))
(require/typed 'library
  [#:struct point ([x : Integer] [step : (-> Integer point)])]
  [#:opaque Handle handle?]
  [start (-> Integer point)]
  [start? (-> (-> Integer point) Boolean)]
  [handle-n (-> Handle Integer)]
  [run (-> (-> Handle Integer) Boolean)]
  [halve (-> Integer Integer)]
  [(halve halve-any) (-> Any Real)]
  [either (U (-> Integer Integer) (-> String String))])

(gives (start? start) #t)
(gives (start? (point-step (start 1))) #t)
(gives (run handle-n) #t)

;; Where they do not, the difference is checked as the program runs.
(gives (halve 4) 2)
(blames "library)" (halve 3) "produced 3/2")
(blames "typed-to-typed.scm" (halve-any "a") "given \"a\"")
