#lang racket/base
;; expect: ok
;; out: '(calling display 1 2)
(module quoting racket/base
  (provide (except-out (all-from-out racket/base) #%app) (rename-out [describe #%app]))
  (define-syntax-rule (describe f . arguments) (list 'calling 'f . arguments)))
(module user (submod ".." quoting)
  (display 1 2))
(require 'user)
