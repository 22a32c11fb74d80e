#lang typed/racket/base
(require "entry-types.rkt")
(require/typed "entry.rkt" [debit? (-> entry Boolean)])
(provide add-balances! spending)
(: add-balances! (-> (HashTable Symbol Integer) Journal Void))
(define (add-balances! balances journal)
  (for ([e (in-list journal)])
    (hash-set! balances (entry-account e) (+ (entry-cents e) (hash-ref balances (entry-account e) (lambda () 0))))))
(: spending (-> Journal Symbol Integer))
(define (spending journal account)
  (cond [(null? journal) 0]
        [(and (eq? (entry-account (car journal)) account) (debit? (car journal)))
         (- (spending (cdr journal) account) (entry-cents (car journal)))]
        [else (spending (cdr journal) account)]))
