#lang racket
;; expect: ok
(require "../support/check.scm")

(check (let* ([p (delay (define x 1) (+ x 1))] [before (promise-forced? p)] [v (force p)])
         (list before v (promise-forced? p)))
       '(#f 2 #t))
(check (list (force (lazy (lazy (delay 1)))) (force (lazy 2))) '(1 2))
(check (let* ([x 1] [p (delay/strict x)]) (set! x 2) (force p)) 1)
(check-error (promise-forced? 1))
(check-error (letrec ([p (delay (force p))]) (force p)))

(define runs 0)
(define failing (delay (set! runs (+ runs 1)) (raise 'failed)))
(define (attempt) (with-handlers ([symbol? values]) (force failing)))
(check (list (attempt) (attempt) runs) '(failed failed 1))
