#lang racket
;; expect: ok
;; An operation that the machine does in line must agree with the procedure, errors included.
(require racket/fixnum racket/flonum)

(define samples
  (list 0 1 -1 2 -7 63 64 -64 3037000500 (sub1 (expt 2 60)) (expt 2 60) (sub1 (expt 2 63)) (- (expt 2 63)) (expt 2 63)
        1/2 0.0 -0.0 1.5 +inf.0 +nan.0 1+2i #\a #\b 'a "ab" #"ab" '() '(1 (2) 3) (vector 1 2) (box 1) #f))

(define (outcome thunk) (with-handlers ([exn:fail? (lambda (e) 'error)]) (list (thunk))))
(define (compare name inlined f . args)
  (unless (equal? (outcome (lambda () (apply inlined args))) (outcome (lambda () (apply f args))))
    (printf "~s differs on ~s\n" name args)))

(define-syntax-rule (unary op ...)
  (for ([x samples]) (compare 'op (lambda (x) (op x)) op x) ...))
(define-syntax-rule (binary op ...)
  (for* ([x samples] [y samples]) (compare 'op (lambda (x y) (op x y)) op x y) ...))
(define-syntax-rule (with-constant k op ...)
  (for ([x samples]) (compare 'op (lambda (x _) (op x k)) op x k) ... (compare 'op (lambda (_ x) (op k x)) op k x) ...))

(unary - add1 sub1 zero? positive? negative? even? odd? not null? pair? symbol? string? char? boolean? vector? box? bytes?
       flonum? exact-integer? real? number? car cdr cadr cddr caddr caadr vector-length string-length char->integer unbox
       first rest abs sqrt exact->inexact flsqrt ->fl)
(binary min max + - * / quotient remainder modulo < <= = > >= bitwise-and bitwise-ior bitwise-xor eq? eqv? equal? char=?
        fx+ fx- fx< fx<= fx= fx> fx>= fl+ fl- fl* fl/ fl< fl<= fl> fl>= vector-ref string-ref bytes-ref)
(for* ([x samples] [y '(0 1 -1 62 63 64 -63 -64 -200 a)])
  (compare 'arithmetic-shift (lambda (x y) (arithmetic-shift x y)) arithmetic-shift x y))
(with-constant 0 + - * / < <= = > >= eqv? vector-ref)
(with-constant 2 + - * / < <= = > >= equal? vector-ref quotient remainder modulo)
(with-constant -1 + - * = quotient vector-ref)
(with-constant 1.5 + - * / < eqv?)
(with-constant #\a char=? eqv?)
