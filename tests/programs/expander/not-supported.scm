#lang racket
;; expect: syntax-error
;; err: tscheme has no classes
(define c (class object% (super-new))) ; error: not-supported
(thread (lambda () 1)) ; error: not-supported
(place channel 1) ; error: not-supported
(unit (import) (export)) ; error: not-supported
(provide (contract-out [c any/c])) ; error: not-supported
(chaperone-vector (vector) values values) ; error: not-supported
(module o racket (require racket/serialize)) ; error: not-supported
(module p racket (require (only-in racket/base make-logger))) ; error: not-supported
(module q racket (provide make-logger)) ; error: not-supported
(module m racket (require syntax/parse) (syntax-parse 1)) ; error: not-supported
(module n racket (define/contract (f x) any/c x) (f 1)) ; error: not-supported
