#lang racket/base
;; expect: ok
(require "expect.scm")
(module typed typed/racket/base
  (require typed/racket/unsafe)
  (provide checked)
  (unsafe-provide trusting)
  (define (checked [n : Integer]) n)
  (define (trusting [n : Integer]) n))
(module lax typed/racket/base/no-check
  (provide (all-defined-out))
  (require/typed (submod ".." typed) [checked (-> Any Any)])
  (define (pass [v : Integer]) (checked v))
  (define (coerce v) (cast v Integer)))
(require (only-in 'typed trusting) 'lax)

(gives (trusting 'x) 'x)
(gives (coerce 'x) 'x)
(blames "lax)" (pass 'x))
