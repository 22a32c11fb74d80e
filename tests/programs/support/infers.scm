#lang typed/racket/base
;; Checks for typed programs, which print nothing unless they fail.
(provide gives infers raises)

(define-syntax-rule (gives e expected)
  (let ([result e])
    (unless (equal? result expected)
      (printf "~s gave ~s\n" 'e result))))

;; The expression is inferred with no help, and only then held to the type.
(define-syntax-rule (infers e type expected)
  (let ([result e])
    (unless (equal? (ann result type) expected)
      (printf "~s gave ~s\n" 'e result))))

(define-syntax-rule (raises e message)
  (gives (with-handlers ([exn:fail? exn-message]) e "nothing") message))
