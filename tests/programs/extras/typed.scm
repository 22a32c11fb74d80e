#lang s-exp typed/racket/base/shallow #:with-refinements
;; expect: ok
;; out: (1 2)
;; out: 3
;; out: #t
(require typed/racket/date)
(module trusting typed/racket/optional
  (require/typed racket/base [values (-> Integer String)])
  (void (values 1)))
(require 'trusting)

(displayln (ann (map assert (ann '(1 2) (Listof (Option Integer)))) (Listof Integer)))
(displayln (+ 2 (syntax-e (cadr (syntax-e (ann #'(a 1) (Syntaxof (Tuple Identifier (Syntaxof Integer)))))))))
(displayln (defined? (current-date)))

(require (for-syntax racket/base) (prefix-in t: typed/racket/base))
(define-syntax Whole (make-rename-transformer #'Integer))
(t:define (datum [n t:: Whole]) t:: Sexp (syntax->datum (ann (datum->syntax #f (list n)) Syntax)))
