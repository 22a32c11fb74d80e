#lang typed/racket
;; expect: type-error
(define counts : (Mutable-HashTable Symbol Integer) (make-hash))
(hash-set! counts 'a "one") ; error: argument-mismatch
(add1 (hash-ref counts 'a #f)) ; error: argument-mismatch
(hash-ref counts 'a add1) ; error: argument-mismatch
(hash-ref! counts 'a "one") ; error: argument-mismatch
(hash-update! counts 'a add1 "one") ; error: argument-mismatch
(set-add! (set 1) 2) ; error: argument-mismatch
