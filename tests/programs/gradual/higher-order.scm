#lang tscheme/gradual
;; expect: ok
(require "../contracts/expect.scm")
(module legacy racket/base
  (require (only-in r7rs/base set-car!))
  (provide (all-defined-out))
  (define (call f v) (f v))
  (define (spoil! l) (set-car! l 'x))
  (define (poke! v) (vector-set! v 0 'x))
  (struct point (x y))
  (define (both) (values 1 2)))
(require 'legacy)

(define (succ [n : Integer]) : Integer (+ n 1))
(define (twice f x) (f (f x)))
(gives (twice succ 1) 3)
(gives (twice (lambda (s) (string-append s "!")) "a") "a!!")
(blames "higher-order.scm" (twice succ "a") "expected Integer")
(blames "higher-order.scm" (twice 5 1))
(blames "higher-order.scm" (twice cons 1))
(gives (call succ 1) 2)
(blames "higher-order.scm" (call succ 'x))

(define (typed-twice [f : (-> Integer Integer)]) : Integer (f (f 1)))
(define (through v) v)
(gives (typed-twice (through succ)) 3)
(blames "higher-order.scm" (typed-twice (through number->string)) "produced \"1\"")

(define numbers : (Listof Integer) (list 1 2))
(blames "legacy)" (spoil! numbers))
(define counts : (Vectorof Integer) (vector 1))
(blames "legacy)" (poke! counts))
(gives (eq? (through counts) counts) #t)

(define (sum l) (if (null? l) 0 (+ (car l) (sum (cdr l)))))
(gives (sum '(1 2 3)) 6)
(gives (map (lambda (p) (point-x p)) (list (point 1 2))) '(1))
(gives (let-values ([(a b) (both)]) (+ a b)) 3)
(define (swap! v i j)
  (let ([x (vector-ref v i)]) (vector-set! v i (vector-ref v j)) (vector-set! v j x) v))
(gives (swap! (vector 1 'a) 0 1) #(a 1))
(define (count-up table key) (hash-update! table key add1 (lambda () 0)) table)
(gives (hash-ref (count-up (make-hash) 'a) 'a) 1)

;; Casts on results merge, so these tail calls take no space.
(define (ping [n : Integer] k) : Symbol (if (= n 0) 'done (k (- n 1) ping)))
(define (pong n k) (k n pong))
(gives (ping 1000000 pong) 'done)
