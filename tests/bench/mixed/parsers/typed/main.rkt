#lang typed/racket/base
;; Parser combinators: almost every call is of a closure that has crossed, often many times.
(define-type Tokens (Listof (U Integer Symbol)))
(require/typed "tokens.rkt" [sentence (-> Integer Tokens Tokens)])
(require/typed "grammar.rkt" [expression (-> Tokens (U #f (Pairof Integer Tokens)))])
(displayln (time (for/last : Any ([_ (in-range 100)]) (expression (sentence 10 '())))))
