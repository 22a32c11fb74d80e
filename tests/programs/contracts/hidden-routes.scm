#lang racket/base
;; expect: ok
(require "expect.scm" racket/unsafe/ops)
(module typed typed/racket/base
  (provide count-down (struct-out wrap) nested inner-of (struct-out tally) setting make-setting)
  (define-type Chain (Rec R (U Null (Pairof Integer (U Null (Pairof Integer R))))))
  (define (count-down [items : Chain]) : Integer (length items))

  (struct (a) wrap ([item : a]))
  (define (nested) : Any (wrap (wrap (lambda ([n : Integer]) (+ n 1)))))
  (define (inner-of [w : (wrap (wrap (-> Any Any)))]) : Any ((wrap-item (wrap-item w)) "text"))

  (struct tally ([n : Integer]) #:mutable #:transparent)

  (define (make-setting) : (Parameterof (wrap (Mutable-Vectorof String)))
    (make-parameter (wrap (ann (vector "a") (Mutable-Vectorof String)))))
  (define setting (make-setting)))
(module scripts r7rs
  (provide ring)
  (define ring (list 1 2))
  (set-cdr! (cdr ring) ring))
(require 'typed 'scripts)

; A type that holds only lists refuses a cycle, however it is written.
(gives (count-down '(1 2 3)) 3)
(blames "hidden-routes.scm" (count-down ring))

; What left as Any cannot come back at a type of untyped code's choosing, however deep it lies.
(blames "hidden-routes.scm" (inner-of (nested)))

(gives (with-handlers ([exn:fail:contract? (lambda (e) (regexp-match? #rx"must use the mutator" (exn-message e)))])
         (unsafe-struct-set! (tally 1) 0 "one"))
       #t)

; What a typed parameter held before it crossed is not held against its reader, and keeps its type.
(gives (vector-ref (wrap-item (setting)) 0) "a")
(blames "hidden-routes.scm" (vector-set! (wrap-item (setting)) 0 1) "expected String")
