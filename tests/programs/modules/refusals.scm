#lang racket/base
;; expect: syntax-error
(module a racket/base (provide x) (define x 1))
(module b racket/base (provide x) (define x 2))
(module a racket/base) ; error: duplicate-name
(module c racket/base (require (submod ".." a) (submod ".." b))) ; error: import-conflict
(module d racket/base (require (submod ".." a)) (set! x 2)) ; error: cannot-assign
(module e racket/base (require "no-such-file.scm") anything) ; error: module-not-found
(module f racket/base (require racket/lists)) ; error: module-not-found
(module g racket/base (require (only-in (submod ".." a) y))) ; error: not-exported
(module h racket/base (require (submod ".."))) ; error: import-cycle
(module i racket/base (provide nothing)) ; error: unbound-name
(module j racket/base (provide (rename-out [car x] [cdr x]))) ; error: duplicate-name
(module k racket/base (provide (struct-out car))) ; error: bad-syntax
(module l racket/base (provide (all-from-out racket/list))) ; error: module-not-found
(module m racket/base (require 5)) ; error: bad-syntax
(define outer 1)
(module n racket/base outer) ; error: unbound-name
(module o racket/base (require (prefix-in p: racket/list)) first) ; error: unbound-name
(module p racket/base (require (for-syntax racket/list)) first) ; error: unbound-name
