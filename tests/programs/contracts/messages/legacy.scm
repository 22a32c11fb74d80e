#lang racket/base
(provide price same)
(define (price seat) (if (< seat 10) 50 "ask at the desk"))
(define (same v) 0)
