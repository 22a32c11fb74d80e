#lang racket/base
;; expect: ok
;; out: 1
;; out: '(a "b")
;; out: 'c
;; out: 2
;; out: ab2
;; out: '#hash((a . 2) (b . 1) (c . 3))
1
(void)
'(a "b")
(values 'c (void) 2)
(values)
(write-string "ab")
(hash 'b 1 'a 2 'c 3)
