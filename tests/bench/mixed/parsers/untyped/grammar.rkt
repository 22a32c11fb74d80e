#lang racket/base
(provide expression)
(require "combinators.rkt")
(define (chain operand operator combine)
  (define (more left)
    (either (bind operator (lambda (_) (bind operand (lambda (right) (more (modulo (combine left right) 10007))))))
            (succeed left)))
  (bind operand more))
(define close (word 'close))
(define factor
  (either number
          (bind (word 'open) (lambda (_) (bind expression (lambda (n) (bind close (lambda (_) (succeed n)))))))))
(define expression (chain (chain factor (word 'times) *) (word 'plus) +))
