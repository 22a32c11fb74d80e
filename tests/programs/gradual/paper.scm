#lang tscheme
;; expect: ok
(require "../support/typed-check.scm")
; The examples of Gradual Set-Theoretic Types, in their order.
(define (succ [n : Integer]) : Integer (+ n 1))
(define (flip [b : Boolean]) : Boolean (not b))
(define-syntax-rule (fails? e) (with-handlers ([exn:fail:contract? (lambda (_) #t)]) e #f))

(define (unknown [condition : Boolean] [x : ?]) : ?
  (if condition (succ x) (flip x)))
(check (list (unknown #t 1) (unknown #f #t) (fails? (unknown #t "text")) (fails? (unknown #f 1))) '(2 #f #t #t))

(define (explicit [condition : Boolean] [x : (U Integer Boolean)]) : (U Integer Boolean)
  (if condition (succ (cast x Integer)) (flip (cast x Boolean))))
(check (list (explicit #t 1) (fails? (explicit #t #t))) '(2 #t))

(define (bounded [condition : Boolean] [x : (∩ (U Integer Boolean) ?)]) : (U Integer Boolean)
  (if condition (succ x) (flip x)))
(check (list (bounded #t 1) (bounded #f #f) (fails? (bounded #f 1))) '(2 #t #t))

(: curried (∩ (-> Boolean (-> (∩ Integer ?) Integer)) (-> Boolean (-> (∩ Boolean ?) Boolean))))
(define ((curried condition) x) (if condition (succ x) (flip x)))
(check (list (succ ((curried #t) 1)) (flip ((curried #f) #t)) (fails? ((curried #f) 1))) '(3 #t #t))

(define (overloaded [condition : Boolean]) : (∩ (-> (∩ Integer ?) Integer) (-> (∩ Boolean ?) Boolean))
  (lambda (x) (if condition (succ x) (flip x))))
(check (list (succ ((overloaded #t) 1)) (flip ((overloaded #f) #t)) (fails? ((overloaded #t) #t))) '(3 #t #t))

(define interface (ann (lambda (x) x) (∩ (-> Integer Integer) (-> (Except ? Integer) Boolean))))
(check (list (interface #t) (interface 1) (fails? (interface "text"))) '(#t 1 #t))
