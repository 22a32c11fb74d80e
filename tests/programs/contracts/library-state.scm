#lang racket/base
;; expect: ok
;; A typed procedure that the library keeps is under its contract, whoever fetches it.
(require "expect.scm" (only-in srfi/69 hash-table-equivalence-function hash-table-ref/default) srfi/64)

(module typed typed/racket/base
  (require (only-in srfi/69 make-hash-table hash-table-set!) srfi/64)
  (provide (all-defined-out))
  (define (same-length? [a : String] [b : String]) (= (string-length a) (string-length b)))
  (define table : (Mutable-HashTable String Integer) (make-hash-table same-length? (lambda ([s : String] . _) 0)))
  (hash-table-set! table "a" 1)
  (define (watch! [r : Test-Runner])
    (test-runner-on-final! r (lambda ([r : Test-Runner]) (test-runner-pass-count r)))
    (test-runner-aux-value! r same-length?))
  (define (install!) (test-runner-factory (lambda ([extra : Integer 0]) (add1 extra) (test-runner-null)))))
(require 'typed)

(define-syntax-rule (refused expression text)
  (gives (with-handlers ([exn:fail:contract? (lambda (e) (regexp-match? text (exn-message e)))]) expression #f) #t))

(gives (hash-table-ref/default table "b" 0) 1)
(refused (hash-table-ref/default table 'b 0) "expected String")
(refused ((hash-table-equivalence-function table) 1 2) "expected String")
(define runner (test-runner-null))
(watch! runner)
(gives ((test-runner-on-final runner) runner) 0)
(refused ((test-runner-on-final runner) 5) "contract violation")
(refused ((test-runner-aux-value runner) 1 2) "expected String")
(install!)
(blames "library-state.scm" ((test-runner-factory) 'x))
