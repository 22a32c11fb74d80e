#lang racket/base
(require "entry.rkt")
(provide add-balances! spending)
(define (add-balances! balances journal)
  (for ([e (in-list journal)])
    (hash-set! balances (entry-account e) (+ (entry-cents e) (hash-ref balances (entry-account e) (lambda () 0))))))
(define (spending journal account)
  (cond [(null? journal) 0]
        [(and (eq? (entry-account (car journal)) account) (debit? (car journal)))
         (- (spending (cdr journal) account) (entry-cents (car journal)))]
        [else (spending (cdr journal) account)]))
