#lang typed/racket/base
;; expect: type-error
;; The import calls the field immutable, but its own module can change it between the test and the use.
(module legacy racket/base (provide (struct-out slot)) (struct slot (item) #:mutable))
(require/typed 'legacy [#:struct slot ([item : (U String Integer)])])
(define (size [s : slot]) (if (string? (slot-item s)) (string-length (slot-item s)) 0)) ; error: argument-mismatch
