#lang tscheme
;; expect: syntax-error
(define r (record [a 1]))
(record [a 1] [a 2]) ; error: duplicate-name
(record ["a" 1]) ; error: bad-syntax
(record [a 1] #:extends r) ; error: bad-syntax
(variant-case r [(k v) 1] [(k w) 2]) ; error: duplicate-name
(variant-case r [else 1]) ; error: bad-syntax
(dot r 1) ; error: bad-syntax
r.a. ; error: bad-syntax
nobody.a ; error: unbound-name
(module plain racket/base (define r 1) r.a) ; error: unbound-name
