#lang racket
;; expect: ok
(require "../support/check.scm")

(check (match 1 [n #:when (> n 1) 'big] [n (define m (+ n 1)) m]) 2)
(check (match '(1 2) [(list a b) (=> next) (if (> a b) 'descending (next))] [_ 'other]) 'other)
(check (let ([a 'outer]) (match '(1 2) [(list a 3) a] [_ a])) 'outer)
(check (let ([runs 0]) (match (begin (set! runs (+ runs 1)) runs) [0 'zero] [2 'two] [_ runs])) 1)
(check (let loop ([n 100000]) (match n [0 'done] [_ (loop (- n 1))])) 'done)
(check (with-handlers ([exn:misc:match? (λ (e) 'unmatched)]) (match 1 [2 'two])) 'unmatched)
(check-error (match 1))

(check (match* (1 '(2)) [(a (list a)) 'same] [(a (list b)) (+ a b)]) 3)
(check (match/values (values 1 2) [(2 b) b] [(1 b) (- b)]) -2)
(check (map (match-lambda [(cons a _) a] [_ 'atom]) '((1) 2)) '(1 atom))
(check ((match-lambda* [(list) 0] [(list a more ...) more]) 1 2 3) '(2 3))
(check ((match-lambda** [(0 b) b] [(a _) a]) 0 5) 5)
(check-error ((match-lambda** [(a b) a]) 1))

(check (let ([a 1]) (match-let ([(list a) '(10)] [b a]) (list a b))) '(10 1))
(check (match-let* ([(list a) '(10)] [a (+ a 1)]) a) 11)
(check (match-let-values ([((list a) b) (values '(1) 2)]) (list a b)) '(1 2))
(check (match-let*-values ([(a b) (values 1 2)] [((vector c)) (vector (+ a b))]) c) 3)
(check (match-letrec ([(cons even odd) (cons (λ (n) (or (= n 0) (odd (- n 1)))) (λ (n) (and (> n 0) (even (- n 1)))))])
         (even 4))
       #t)
(check (match-letrec-values ([(f (list g)) (values (λ () (g)) (list (λ () 1)))]) (f)) 1)
(check-error (match-let ([(list a) '()]) a))

(match-define (list low (cons high _) others ...) '(1 (2) 3 4))
(match-define-values ((box boxed) _) (values (box 5) 6))
(check (list low high others boxed) '(1 2 (3 4) 5))
(check (let () (match-define (cons a b) '(1 . 2)) (set! a 3) (+ a b)) 5)
(check-error (let () (match-define 1 2) 'unreached))

(define/match (factorial n) [(0) 1] [(n) (* n (factorial (- n 1)))])
(define/match (describe a [b 0] #:c [c 0] . more) [(_ 0 0 '()) 'plain] [(_ _ _ _) (list a b c more)])
(define/match ((adder a) b) [(0 b) b] [(a b) (+ a b)])
(check (list (factorial 5) (describe 1) (describe 1 2 3 #:c 4) ((adder 1) 2)) '(120 plain (1 2 4 (3)) 3))

(define-syntax-rule (unwrap e) (match/derived e (unwrap e) [(box v) v]))
(check (with-handlers ([exn:fail? exn-message]) (unwrap 1)) "unwrap: no matching clause for 1")
