#lang racket/base
;; expect: syntax-error
;; err: named: expected a name
(require (for-syntax racket/base))
(define-syntax (named stx)
  (syntax-case stx ()
    [(_ id) (if (identifier? #'id) #''id (raise-syntax-error #f "expected a name" stx #'id))]))
(named
 5) ; error: macro-error
(named a b) ; error: macro-error
(define-syntax (crash stx) (car stx))
(crash) ; error: macro-error
(define (helper stx) stx)
(define-syntax (too-early stx) (helper stx)) ; error: wrong-phase
(define-for-syntax hidden 1)
(display hidden) ; error: wrong-phase
(define-syntax (bare stx) (syntax-case stx () [(_ a) a])) ; error: misplaced-form
(define-syntax (nothing stx) (void))
(nothing) ; error: bad-macro
(define-syntax data 5)
(data) ; error: misplaced-form
(define-for-syntax kept #f)
(define-syntax (keep stx) (set! kept (syntax-local-introduce (cadr (syntax->list stx)))) #'0)
(define-syntax (smuggle stx) (syntax-local-introduce kept))
(define (f x) (keep x))
(define (g) (smuggle)) ; error: misplaced-form
