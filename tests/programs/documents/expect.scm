#lang tscheme
;; Checks for typed programs, which print nothing unless they fail.
(provide expect expect-failure)

(define (expect [actual : Any] [wanted : Any]) : Void
  (unless (equal? actual wanted) (printf "got ~v, not ~v\n" actual wanted)))

(define-syntax-rule (expect-failure expression message)
  (expect (with-handlers ([exn:fail? exn-message]) expression) message))
