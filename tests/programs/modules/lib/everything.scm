#lang racket/base
(require "shapes.scm" (only-in racket/list last) racket/string)
(provide (except-out (all-defined-out) secret)
         (except-out (all-from-out "shapes.scm") unit-side)
         (combine-out (all-from-out racket/list) (all-from-out racket/string)))
(define-syntax-rule (define-hidden) (define open 'hidden))
(define-hidden)
(define open 'open)
(define secret 'secret)
