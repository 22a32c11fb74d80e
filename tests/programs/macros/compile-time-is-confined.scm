#lang racket/base
;; expect: syntax-error
(require (for-syntax racket/base))
(define-syntax (peek stx) (call-with-input-file "compile-time-is-confined.scm" read))
(peek) ; error: macro-error
(define-syntax (home stx) (datum->syntax stx (getenv "HOME")))
(home) ; error: macro-error
(define-syntax (leave stx) (exit 0))
(leave) ; error: macro-error
(define-syntax (spin stx) (let loop () (loop)))
(spin) ; error: macro-error
