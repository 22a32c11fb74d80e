#lang racket/base
;; expect: ok
(require "expect.scm")
(module typed typed/racket/base
  (provide marking)
  (define count : (Boxof Integer) (box 1))
  (define key : (Continuation-Mark-Keyof (-> Integer Integer)) (make-continuation-mark-key))
  (define (marking [f : (-> Any)]) : Integer
    (with-continuation-mark 'count count (f))
    (with-continuation-mark key (lambda ([n : Integer]) (+ n 1))
      ((assert (continuation-mark-set-first #f key)) (unbox count)))))
(require 'typed)
; Any code can read a mark whose key has no type, so its value leaves as Any.
(gives (marking (lambda () (unbox (continuation-mark-set-first #f 'count)))) 2)
(gives (with-handlers ([exn:fail:contract? (lambda (e) (regexp-match? #rx"cannot be written" (exn-message e)))])
         (marking (lambda () (set-box! (continuation-mark-set-first #f 'count) "s"))))
       #t)
