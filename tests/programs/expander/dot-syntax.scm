#lang racket/base
;; expect: ok
(require "../support/check.scm" tscheme/record)
(define r (record [a (record [b 1])] [f add1]))
(check (list r.a.b (dot r a b) (r.f 1)) '(1 1 2))
(check (let ([r.a (record [b 'own])]) r.a.b) 'own)
(check (let ([dot 'shadowed]) r.a.b) 1)
(define-syntax-rule (deep) r.a.b)
(check (let ([r 'captured]) (deep)) 1)
(check (record-ref (record [c 3] #:extend r) 'c) 3)
(check (variant-case (variant 'k 1) [(j v) 'j] [else other (variant-case other [(k v) v])]) 1)
(check-error (variant-case (variant 'k 1) [(j v) v]))
