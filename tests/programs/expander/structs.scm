#lang racket
;; expect: ok
(require "../support/check.scm")

(struct point (x [y #:mutable]) #:transparent)
(struct point3 point (z) #:transparent)
(check (let ([p (point3 1 2 3)]) (set-point-y! p 5) (list (point? p) (point-y p) (point3-z p))) '(#t 5 3))
(check (struct-copy point (point3 1 2 3) [y 0]) (point 1 0))
(check (struct-copy point3 (point3 1 2 3) [x #:parent point 9] [z 0]) (point3 9 2 0))
(check-error (struct-copy point 5 [x 1] [y 2]))

(define-struct cell (item) #:mutable)
(define-struct (named-cell cell) (name))
(check (let ([c (make-named-cell 1 'n)]) (set-cell-item! c 2) (list (cell-item c) (cell? (cell 1)))) '(2 #t))
(check (equal? (make-cell 1) (make-cell 1)) #f)

(struct open (a) #:inspector #f #:constructor-name new-open)
(struct both (a) #:extra-constructor-name make-both #:transparent)
(check (list (equal? (new-open 1) (new-open 1)) (equal? (both 1) (make-both 1))) '(#t #t))

(struct celsius (degrees) #:guard (lambda (d name) (if (real? d) (exact->inexact d) (error name "bad"))))
(check (celsius-degrees (celsius 1)) 1.0)
(check-error (celsius 'hot))

(struct scaler (factor) #:property prop:procedure (lambda (self n) (* n (scaler-factor self))))
(check ((scaler 2) 21) 42)

(struct tag (name note)
  #:methods gen:custom-write
  [(define (write-proc t port mode) (fprintf port "<~a>" (tag-name t)))]
  #:methods gen:equal+hash
  [(define (equal-proc a b same?) (same? (tag-name a) (tag-name b)))
   (define (hash-proc t code) (code (tag-name t)))
   (define (hash2-proc t code) 1)])
(check (list (format "~a" (tag 'a 1)) (equal? (tag 'a 1) (tag 'a 2))) '("<a>" #t))

(struct entry (key [hits #:auto #:mutable]) #:auto-value 0 #:transparent)
(struct dated entry (day) #:transparent)
(check (let ([e (dated 'k 'monday)]) (list (entry-hits e) (dated-day e) (entry-hits (entry 'k)))) '(0 monday 0))

(struct oops exn:fail (code))
(check (with-handlers ([exn:fail? (lambda (e) (list (exn-message e) (oops-code e)))])
         (raise (oops "bad" (current-continuation-marks) 7)))
       '("bad" 7))

(define-syntax-rule (define-wrapper name) (struct name (item)))
(define-wrapper wrapper)
(check (let () (define-wrapper inner) (inner-item (inner (wrapper-item (wrapper 1))))) 1)

(struct labelled (label run) #:property prop:procedure (struct-field-index run))
(check ((labelled 'l add1) 1) 2)

(require srfi/9)
(define-record-type pair (make-pair a) is-pair? (a pair-a))
(check (pair-a (make-pair 1)) 1)
