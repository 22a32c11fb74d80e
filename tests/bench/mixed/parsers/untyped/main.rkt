#lang racket/base
;; Parser combinators: almost every call is of a closure that has crossed, often many times.
(require "tokens.rkt")
(require "grammar.rkt")
(displayln (time (for/last ([_ (in-range 100)]) (expression (sentence 10 '())))))
