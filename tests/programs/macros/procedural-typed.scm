#lang typed/racket/base
;; expect: ok
;; out: (8 6)
(module powers racket/base
  (require (for-template racket/base))
  (provide unroll)
  (define (unroll x n) (if (zero? n) #'1 #`(* #,x #,(unroll x (- n 1))))))
(require (for-syntax racket/base 'powers))
(define-syntax (power stx)
  (syntax-case stx () [(_ e n) #`(let ([x : Integer e]) #,(unroll #'x (syntax-e #'n)))]))
(define-syntax (define-typed stx)
  (syntax-case stx () [(_ name type e) #'(begin (: name type) (define name e))]))
(define-typed six Natural 6)
(displayln (list (power 2 3) six))
