#lang racket/base
;; Checks that print nothing unless they fail. They mention only built-in names,
;; so typed code can use them too, and no value crosses a boundary on their account.
(require racket/string)
(provide gives blames)

(define-syntax-rule (gives expression expected)
  (let ([got expression])
    (unless (equal? got expected)
      (printf "~s gave ~s\n" 'expression got))))

;; The expression must raise a violation that blames the party and mentions each text.
(define-syntax-rule (blames party expression text ...)
  (let ([message (with-handlers ([exn:fail:contract:blame? (lambda (e) (exn-message e))])
                   expression
                   "no violation")])
    (unless (and (string-suffix? message party) (string-contains? message "blaming: ") (string-contains? message text) ...)
      (printf "~s: ~a\n" 'expression message))))
