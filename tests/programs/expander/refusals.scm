#lang racket/base
;; expect: syntax-error
(if #t 1) ; error: bad-syntax
(define x 1)
(define x 2) ; error: duplicate-name
(set! car cdr) ; error: cannot-assign
(define (f) (define y 1)) ; error: bad-syntax
(lambda ([a 1] b) a) ; error: bad-syntax
(lambda (#:k a #:k b) a) ; error: duplicate-name
(case-lambda [([a 1]) a]) ; error: bad-syntax
(f #:k) ; error: bad-syntax
(f #:k 1 #:k 2) ; error: duplicate-name
(let ([k #:k]) k) ; error: misplaced-form
(struct s (a))
(set! s-a 1) ; error: cannot-assign
(struct-copy s (s 1) [b 2]) ; error: bad-syntax
(struct t (a a)) ; error: duplicate-name
(struct u (a) #:colour) ; error: not-supported
(let () (require racket/list) 1) ; error: misplaced-form
(define (broken 1) 2) ; error: bad-syntax
(broken 3)
(list (missing-one) ; error: unbound-name
      (missing-two)) ; error: unbound-name
