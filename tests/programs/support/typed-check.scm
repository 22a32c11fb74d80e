#lang typed/racket/base
; check.scm for typed programs. It prints only on failure.
(provide check)

(define-syntax-rule (check expr expected) (compare 'expr expr expected))

(define (compare [expr : Any] [actual : Any] [expected : Any]) : Void
  (unless (equal? actual expected)
    (printf "~s gave ~s, not ~s\n" expr actual expected)))
