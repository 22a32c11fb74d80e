#lang racket
;; expect: ok
(require "../support/check.scm")

(check (identity 'a) 'a)
(check (list ((const 1)) ((const 1) 2 3)) '(1 1))
(check (list ((thunk 1 2)) ((thunk* 1) 'a 'b)) '(2 1))
(check (list ((negate odd?) 1) ((negate <) 2 1)) '(#f #t))
(check-error (negate 1))
(check (map (conjoin number? odd?) '(a 1 2)) '(#f #t #f))
(check (map (disjoin symbol? odd?) '(a 1 2)) '(#t #t #f))
(check (list ((conjoin) 1) ((disjoin) 1)) '(#t #f))
(check-error (conjoin odd? 1))

(check (map (λ (n) (arity-includes? (list 1 (arity-at-least 3)) n)) (list 1 2 '(1 4) (arity-at-least 5))) '(#t #f #t #t))
(check (list (arity=? '(1 2) '(2 1)) (arity=? (list 0 (arity-at-least 1)) (arity-at-least 0)) (arity=? 1 2)) '(#t #t #f))
(check-error (arity=? 'one 1))

(define (three a b c) (list a b c))
(check (list (((curry three 1) 2) 3) ((curry three 1) 2 3) (curry three 1 2 3)) '((1 2 3) (1 2 3) (1 2 3)))
(check ((((curry three) 1) 2) 3) '(1 2 3))
(check (list ((curry + 1) 2) (((curry list) 1 2) 3) ((curry add1) 1)) '(3 (1 2 3) 2))
(check (list ((curryr three 3) 1 2) (((curryr three 3) 2) 1) ((curryr list 'z) 1)) '((1 2 3) (1 2 3) (1 z)))
(check-error ((curry three 1 2) 3 4))
(check-error (curry 1))
