#lang racket/base
;; expect: ok
;; Typed code narrows by the answer of a test, so a test whose answer contradicts the types is stopped.
(require "expect.scm")
(module supplies racket/base
  (provide (all-defined-out))
  (define answers '(#t #f))
  (define (token? v) (begin0 (car answers) (set! answers (cdr answers))))
  (define (make-token) 'token))
(module typed typed/racket/base
  (require/typed (submod ".." supplies) [#:opaque Token token?] [make-token (-> Token)])
  (provide fickle generative (struct-out shape) (struct-out adder) size run-job size-of-boxed)
  (define (measure [v : (U Token String)]) : Integer (if (token? v) 0 (string-length v)))
  (define (fickle) (measure (make-token)))

  (define (local-struct)
    (struct cell ([n : Integer]))
    (values (cell 1) (lambda ([v : (U cell String)]) (if (cell? v) (cell-n v) (string-length v)))))
  (define (generative [same? : Boolean]) : Integer
    (let-values ([(a use-a) (local-struct)] [(b use-b) (local-struct)])
      (use-a (if same? a b))))

  (struct shape ([size : Integer]))
  (struct adder ([n : Integer]) #:property prop:procedure (lambda ([self : adder]) (adder-n self)))
  (define (size [v : (U shape (-> Integer))]) : Integer (if (procedure? v) (v) (shape-size v)))

  (struct job ([run : (-> Integer Integer)]) #:prefab)
  (define (run-job [v : Any]) : Integer (if (job? v) ((job-run v) 1) 0))
  (struct (a) boxed ([item : a] [size : Integer]) #:prefab)
  (define (size-of-boxed [v : Any]) : Integer (if (boxed? v) (boxed-size v) 0)))
(require 'typed)

(blames "supplies)" (fickle) "changed its answer")
(gives (generative #t) 1)
(blames "typed)" (generative #f) "another run")

(struct callable shape () #:property prop:procedure (lambda (self) "text"))
(gives (size (shape 2)) 2)
(gives (with-handlers ([exn:fail:contract? (lambda (e) (regexp-match? #rx"is a procedure, but|blaming" (exn-message e)))])
         (size (callable 2)))
       #t)
(gives (with-handlers ([exn:fail:contract? (lambda (e) (regexp-match? #rx"relies on the prop:procedure" (exn-message e)))])
         (struct other adder () #:property prop:procedure (lambda (self) "text"))
         (other 1))
       #t)

(gives (run-job (make-prefab-struct 'job add1)) 2)
(gives (run-job (make-prefab-struct 'job 5)) 0)
(gives (with-handlers ([exn:fail:contract? (lambda (e) (regexp-match? #rx"blaming" (exn-message e)))])
         (run-job (make-prefab-struct 'job number->string)))
       #t)
(gives (size-of-boxed #s(boxed a 3)) 3)
(gives (size-of-boxed #s(boxed a "three")) 0)
