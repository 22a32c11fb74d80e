#lang racket/base
;; expect: ok
;; A composable continuation returns its prompt's result unchecked, so a capture never crosses a boundary.
(require "expect.scm")
(module typed typed/racket/base
  (provide tag twice under capture)
  (define tag : (Prompt-Tagof Integer (-> Integer Integer)) (make-continuation-prompt-tag))
  (define (under [body : (-> Integer)]) : Integer (call-with-continuation-prompt body tag (lambda ([n : Integer]) n)))
  (define (capture) : Integer
    (call-with-composable-continuation (lambda ([k : (-> Integer Integer)]) (k (k 1))) tag))
  (define (twice) (under (lambda () (* 2 (capture))))))
(require 'typed)
(define-syntax-rule (refused e) (gives (with-handlers ([exn:fail:contract:continuation? (lambda (_) 'refused)]) e) 'refused))

(gives (twice) 8)
(refused (call-with-continuation-prompt (lambda () (capture) "text") tag values))
(refused (under (lambda () (call-with-composable-continuation (lambda (k) (k 1)) tag))))
