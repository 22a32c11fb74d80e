#lang racket/base
;; expect: type-error
(module typed typed/racket/base
  (provide unused used plain)
  (define unused : (U (-> Integer Integer) (-> String String)) add1)
  (define used : (Boxof (U (-> Integer Integer) (-> String String))) (box add1))
  (define plain 1))
(require 'typed)
(displayln plain)
(displayln used) ; error: no-contract
