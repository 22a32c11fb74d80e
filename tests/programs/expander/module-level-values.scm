#lang racket/base
;; expect: ok
;; out: '(1 "two")
;; out: 3
;; out: 4
;; out: 'last
(list 1 "two")
(void)
(begin (define x 3) (values x 4))
(let () 'hidden 'last)
