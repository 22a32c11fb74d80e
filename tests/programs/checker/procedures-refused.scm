#lang typed/racket
;; expect: type-error
(define (pad [s : String] [width : Integer 8] #:with [with : Char #\space] #:side [side : Symbol]) s)
(pad "a" 1 2 #:side 'left) ; error: argument-count
(pad "a") ; error: keyword-mismatch
(pad "a" #:side 'left #:width 3) ; error: keyword-mismatch
(pad "a" #:side "left") ; error: argument-mismatch
(pad #:side 'left "a" "8") ; error: argument-mismatch
(define (bad-default [n : Integer "one"]) n) ; error: type-mismatch
(: falls-back (->* () (Integer) Integer))
(define (falls-back [n #f]) n) ; error: result-mismatch
(: needs-two (-> Integer Integer Integer))
(define (needs-two a) a) ; error: parameter-mismatch
(: needs-rest (-> Integer * Integer))
(define (needs-rest a . more) a) ; error: parameter-mismatch
(: needs-keyword (-> #:size Integer Integer))
(define (needs-keyword) 1) ; error: parameter-mismatch
(: keyword-is-optional (-> [#:size Integer] Integer))
(define (keyword-is-optional #:size size) size) ; error: parameter-mismatch
(: too-narrow (-> Real Real))
(define (too-narrow [n : Integer]) n) ; error: parameter-mismatch
(: each-arm (case-> (-> Integer Integer) (-> String Integer)))
(define (each-arm v) v) ; error: result-mismatch
(define shadowing (case-lambda [([x : Integer]) x] [more "many"]))
(string-length (shadowing 1)) ; error: argument-mismatch
(+ 1 (values 1 2)) ; error: value-count
(define-values (a b) (values 1 2 3)) ; error: value-count
(define (two) : (Values Integer Integer) 1) ; error: value-count
(apply + 1 '(2 "3")) ; error: argument-mismatch
(apply string-length (ann '("a") (Listof String))) ; error: argument-mismatch
("text" 1) ; error: not-a-procedure
((ann add1 Procedure) 1) ; error: not-a-procedure
((ann #f (U #f (-> Integer)))) ; error: not-a-procedure
(define (escapes) : Integer (let/ec k (k "text") 1)) ; error: result-mismatch
(string-length (let ([v (let/ec k (k 1) "text")]) v)) ; error: argument-mismatch
(define (handles) : Integer (with-handlers ([exn:fail? (lambda (e) (exn-message e))]) 1)) ; error: result-mismatch
(: dotted (All (a ...) (-> a ... a Integer)))
(define (dotted . items) (car items)) ; error: result-mismatch
(struct guarded ([n : Integer]) #:guard (lambda (n name) name)) ; error: result-mismatch
(call-with-values (lambda () (error "none")) (begin (string-length 5) void)) ; error: argument-mismatch
(struct plain ())
(struct callable plain () #:property prop:procedure (lambda (self) 1)) ; error: type-mismatch
