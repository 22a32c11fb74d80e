#lang racket/base
;; expect: ok
;; out: 3
;; out: '(2 3)
;; out: #t
;; out: 'refused
;; out: 42
(define ns (make-base-namespace))
(eval '(define x 1) ns)
(eval '(+ x 2) ns)
(parameterize ([current-namespace ns])
  (namespace-require 'racket/list)
  (eval '(rest (list x 2 3))))
(namespace? ns)
(with-handlers ([exn:fail? (lambda (e) 'refused)]) (eval 'x (make-base-namespace)))
(define-namespace-anchor here)
(define (double n) (* n 2))
(eval '(double 21) (namespace-anchor->namespace here))
