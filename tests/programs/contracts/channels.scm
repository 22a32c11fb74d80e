#lang racket/base
;; expect: ok
;; Mark keys and prompt tags carry values both ways, and weak holders one way.
(require "expect.scm")
(module supplies racket/base
  (provide (all-defined-out))
  (define key (make-continuation-mark-key))
  (define tag (make-continuation-prompt-tag))
  (define (leave v) (abort-current-continuation tag v))
  (define kept "text")
  (define weak (make-weak-box kept)))
(module typed typed/racket/base
  (require/typed (submod ".." supplies)
    [key (Continuation-Mark-Keyof Integer)]
    [tag (Prompt-Tagof Integer (-> Integer Integer))]
    [leave (-> Any Integer)]
    [weak (Weak-Boxof String)])
  (provide own next catching by-default held)
  (define own : (Continuation-Mark-Keyof String) (make-continuation-mark-key))
  (define (next) : Integer (+ 1 (or (continuation-mark-set-first #f key) 0)))
  (define (catching [v : Any]) : Integer
    (call-with-continuation-prompt (lambda () (leave v)) tag (lambda ([n : Integer]) (* n 2))))
  (define (by-default [body : (-> Any)]) : Any
    (call-with-continuation-prompt body (default-continuation-prompt-tag) (lambda ([thunk : (-> Any)]) (thunk))))
  (define (held) (weak-box-value weak)))
(require 'supplies 'typed)

(gives (with-continuation-mark key 1 (next)) 2)
(blames "supplies)" (with-continuation-mark key "one" (next)) "expected Integer")
(gives (with-continuation-mark own "a" (continuation-mark-set-first #f own)) "a")
(blames "channels.scm" (with-continuation-mark own 1 (void)) "expected String")
(gives (catching 4) 8)
(blames "supplies)" (catching "four") "expected Integer")
(gives (by-default (lambda () (abort-current-continuation (default-continuation-prompt-tag) (lambda () 5)))) 5)
(gives (with-handlers ([exn:fail:contract? (lambda (e) (regexp-match? #rx"blaming" (exn-message e)))])
         (by-default (lambda () (abort-current-continuation (default-continuation-prompt-tag) 5))))
       #t)
(gives (held) "text")
