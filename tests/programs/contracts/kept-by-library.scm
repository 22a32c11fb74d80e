#lang typed/racket/base
;; expect: type-error
(require srfi/69)
(define build make-hash-table) ; error: no-contract
