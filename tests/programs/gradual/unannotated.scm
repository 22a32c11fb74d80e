#lang tscheme/gradual
;; expect: ok
(require "../support/typed-check.scm")
; A script with no annotations is accepted, and means what it did.
(define (sum l) (if (null? l) 0 (+ (car l) (sum (cdr l)))))
(define (twice f x) (f (f x)))
(define (lookup key table) (cond [(assq key table) => cdr] [else #f]))
(define (lengths words) (map (lambda (w) (string-length w)) words))
(define (total v) (for/sum ([x v]) x))
(define (fill! v x) (for ([i (in-range (vector-length v))]) (vector-set! v i x)) v)
(define (split l) (values (car l) (cdr l)))
(define (through f) (let-values ([(a b) (f '(1 2))]) (cons b a)))
(define (spread f args) (apply f args))
(define (count-up n) (let loop ([i 0] [seen '()]) (if (< i n) (loop (+ i 1) (cons i seen)) seen)))
(define (describe v) (match v [(list a b) (+ a b)] [(? string?) (string-length v)] [_ (- v)]))
(define (tally words)
  (define counts (make-hash))
  (for ([w words]) (hash-update! counts w add1 0))
  counts)
(define (greet name #:with [greeting "hello"]) (string-append greeting " " name))
(define (call-with-keyword f) (f "you" #:with "hi"))
(check (list (sum '(1 2)) (twice add1 1) (twice (lambda (s) (string-append s "!")) "a") (lookup 'a '((a . 1)))) '(3 3 "a!!" 1))
(check (list (lengths '("ab")) (total '(1 2)) (total (vector 3)) (fill! (vector 1 2) 0) (through split)) '((2) 3 3 #(0 0) ((2) . 1)))
(check (list (spread + '(1 2)) (count-up 2) (describe '(1 2)) (describe "a") (describe 1)) '(3 (1 0) 3 1 -1))
(check (list (hash-ref (tally '(a a)) 'a) (call-with-keyword greet) (sort (lengths '("ab" "c")) <)) '(2 "hi you" (1 2)))

; Results computed from ? may be used at any type that they turn out to have.
(define (double n) (* 2 n))
(check (list (list-ref '(a b c) (double 1)) (ann (double 1.5) Float)) '(c 3.0))
